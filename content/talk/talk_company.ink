// Act two: the actors, the rehearsals, and what the tales add up to.
INCLUDE heartwood.ink

=== seventh ===
# on: talk
# when: act >= 2, form = human, not dead, not memory.ending
# title: The seventh
# priority: story
# once
I keep coming back to your first scene. You were audible, you were upright, and you wiped one table for some time.
{
- recall("nerves") == "sick": And you weren't sick. I had a spot picked out.
- recall("nerves") == "eager": You also enjoyed it, which we'll try to keep from showing.
}
It's not the worst first scene I've had from a woodcutter.
* [There were others?]
  Did you think the grip wore itself to that shape?
* [Was it the best?]
  Third.
  Woodcutter: Out of how many?
- You're my seventh. Jory, Fitch, Hanne, Marl, Sabe, Col. Not all of them acted.
* [What happened to them?]
  Six different things. Nobody was eaten, so you can take that look off.
* [Do you miss them?]
  ~ change("regard", 2)
  I know where each of them got to. I keep it up to date.
- They're easier to tell on the spot. Carry me round the valley and I'll say when we come to one.
{fact("seen.tam.costume") == 0:
  Meanwhile the second scene wants a Child, so {fact("here.tam"):ask Tam, who is trying not to look available|go and ask Tam, at the stage}. Allow an hour.
}
~ remember("knows_six", true)
-> DONE

=== edwin ===
# on: talk
# when: count.picked_up.TORN_BEAVER >= 1, memory.knows_theatre, form = human, not dead, not memory.ending
# title: Edwin
# priority: story
# once
That Beaver skin from the dam. Did you see the seam under the tail? Edwin did that himself, in an interval.
He acted because we were short. What he was, really, was our carpenter. He built the stage in nine hours.
He never left a thing half done. He once finished a stranger's sneeze.
And he was three lines from the end of his part when the curtain fell.
* [So that's why he built the dam.]
  Forty years, and the river will keep arriving. He can't get to the end of it.
* [What were the three lines?]
  ~ remember("asked_three_lines", true)
  "Well. That's that. Mind the step." # mood: sad
  It isn't great literature. He'd have liked to say it, though.
- Are you a finisher, {player}?
* [I like to see a job through.]
  ~ remember("finisher", "yes")
  Yes, I thought you might. That's what worries me.
* [I've left a few things lying.]
  ~ remember("finisher", "no")
  So have I. One, mainly.
- ~ remember("knows_beasts", true)
-> DONE

=== constance ===
# on: talk
# when: count.picked_up.TORN_MOOSE >= 1, memory.knows_theatre, form = human, not dead, not memory.ending
# title: Constance
# priority: story
# once
Constance would want it known that the Moose was never meant to have a tear there.
Six feet tall, contralto. When she whispered, people in the next town said "What?"
She held that there was nothing so bad it wasn't improved by walking straight up to it.
Wolves, bailiffs, a doctor's letter. She opened other people's, to save them the wait.
She's been tramping that moor ever since, looking for whatever did this to us, so as to have a word.
* [Has she ever found it?]
  She's come within an arm's length. Several times. # wait: 1
  It's hard to see what's just beside you, with antlers.
* [You sound scared of her.]
  I'm scared of her being understanding.
- If you had something hard to hear, how would you want it?
* [Straight out, all at once.]
  ~ remember("bad_news", "straight")
  Straight out. I'll make a note.
* [Sitting down, after supper.]
  ~ remember("bad_news", "gently")
  Sitting down, fed. I'll make a note.
- Woodcutter: Is there something?
It's a general note.
~ remember("knows_beasts", true)
-> DONE

=== beatrix ===
# on: talk
# when: count.picked_up.TORN_GOOSE >= 1, memory.knows_theatre, form = human, not dead, not memory.ending
# title: Beatrix
# priority: story
# once
There's a pocket in the Goose, under the left wing. I know what's in it without looking.
One coach ticket, inside seat, for the morning after.
Beatrix was leaving us. She'd had an offer from a proper theatre with a roof.
She was the funniest woman I ever saw, and she never once enjoyed a town until we were out of it.
Every autumn she gets as far as the pass. Then it's her cue, or she thinks it might be, and she turns round.
* [Leave the ticket where it is.]
  ~ remember("ticket", "kept")
  ~ change("regard", 2)
  Yes. Sew round it.
* [Wouldn't it be kinder to throw it away?]
  ~ remember("ticket", "doubted")
  Very likely. I've done one kind thing for people without asking them, and I'm not starting on another.
- She gave me her notice in rhyme. I hadn't got round to accepting it.
~ remember("knows_beasts", true)
-> DONE

=== rival ===
# on: talk
# when: count.picked_up.PIP >= 1, form = human, not dead, not memory.ending
# title: About the hatchet
# priority: story
# once
A word about the hatchet.
It is a property. It was made to be carried across the back of act one by someone pretending to want kindling.
It has never been a person, and it has no business being so pleased about everything.
* [You're the only axe for me.]
  ~ make_promise("only_axe", "", "equipped.PIP", 960)
  I hadn't raised the question. But since you have: two days without taking it in hand, and I'll believe you.
* [I think Pip admires you.]
  ~ remember("stood_up_for_pip", true)
  It admires gravel. # wait: 1
  What did it say, exactly?
* [Are you jealous?]
  ~ change("regard", -1)
  Of a pound and a quarter? # mood: cross
- Keep it dry, anyway. It doesn't know to ask.
-> DONE

=== first_act_notes ===
# on: talk
# when: scenes.winter_guest = 3, form = human, not dead
# title: Notes on act one
# priority: story
# once
That's one whole act. Do you want your notes with sugar or without?
* [Without.]
  ~ remember("notes", "plain")
  You look at your feet on every entrance, you say "hearth" as if it had a bone in it, and you're good.
  Woodcutter: What was the last one?
  I don't repeat notes.
* [With, please.]
  ~ remember("notes", "sugared")
  Your feet are lovely, and I quite see why you keep looking at them.
  And when you opened that door, I forgot to think about the next cue. That's happened twice in my life.
- Act two needs the Moose, off the moor, and the Goose, from the island.
There's no hurry. I mean that. You could take years.
-> DONE

=== stalling ===
# on: talk
# when: scenes.winter_guest = 4, form = human, not dead
# title: No hurry
# priority: story
# once
I've been thinking that we might do act one again. Polish it.
Or there's a comedy about a dentist that I've always thought underrated.
* [You don't want to finish this play.]
  ~ remember("called_her_out", true)
  I want it finished more than I've ever wanted anything.
  It's only the end I object to.
* [We can go slowly, if you like.]
  ~ change("regard", 3)
  That's what Marl said, and he meant it, and I let him go slowly for eleven years.
  No. Don't let me. But thank you.
- It's the Goose's scene next. It's the funny one, and after it there aren't any more.
-> DONE

=== one_night ===
# on: talk
# when: seen.tale_late.no_ending, form = human, not dead, not memory.ending
# title: The same night
# priority: story
# once
{fact("here.tam"):
  Take me a little way off from Tam. That will do. # voice: whisper
}
These tales of yours. A man asleep on some coats. A ticket too few, a sheep too many.
You do know what they are?
* [They're all the same night.]
  ~ change("regard", 3)
  They're all the same two hours. Somebody has cut it up small, so as to be able to carry it.
* [They're only my aunt's stories.]
  They're my Thursday, {player}. Every one. She's put hats on us, but I'd know us anywhere.
- Two of the company were outside when the curtain fell. One was Mr Lacey, who had a cough.
What's your aunt's name?
Woodcutter: Nell. You have to lean in to hear her. She's always been that way.
She has not. She could reach the back of a cattle market. # mood: sad
Nell played the Child, two hundred nights. That night she came to me pointing at her throat, and I sent Tam on.
And she was shamming. To give Tam a turn. Oh, the silly, generous little... # wait: 1
Is she well? Does she eat?
* [She keeps hens, and she's happy most days.]
  ~ remember("aunt", "happy")
  Hens. Good. Most days is a very decent run.
* [She lays one place too many at midwinter.]
  ~ remember("aunt", "waiting")
  Then somebody ought to tell her that it wasn't her doing. It'll have to be someone with legs.
- I don't suppose you came here by such an accident as you think. She's been giving you directions since you were four.
~ remember("knows_one_night", true)
-> DONE
