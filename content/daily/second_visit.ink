// What Maud has saved for a second visit in one day. It may be at any hour, anywhere in the valley.
INCLUDE heartwood.ink

=== worst_knot ===
# on: second_visit
# when: memory.ending != written
I found a length of twine while you were out, with one knot in it, and I've been trying to think what it was to remember.
* [To buy more twine.]
  Then it has used up the last of itself saying so. That's service.
* [Untie it and see.]
  Woodcutter: There's just twine.
  And now a man in the next county can't think why he came upstairs.
* [Tie a second one.]
  To remember the first. That's how offices begin.
- -> DONE

=== ants ===
# on: second_visit
# when: memory.ending != written
Since you were last here, two ants have had hold of the same crumb, from opposite ends.
They live in the same nest. I've told them.
* [Break it in half.]
  They've each dropped their half and gone to fight over the other. Thank you, Solomon.
* [Leave them to it.]
  There goes a third, underneath, with the crumb. They're still pulling.
- -> DONE

=== what_am_i_looking_at ===
# on: second_visit
# when: memory.ending != written
A game, as you've come twice. I'm looking at something beginning with H.
* [A hill.]
  No. It's your hand. It's nearly always your hand.
* [My hand.]
  Well, that was short. I've a very limited outlook.
* [I give up.]
  Hand. I could have done T for thumb, but I thought I'd start you gently.
- -> DONE

=== the_snail ===
# on: second_visit
# when: memory.ending != written
A snail set off across my blade after you left, and has just reached the edge.
He's looking over. I think he expected more.
* [Lift him down.]
  Back where he began. He'll tell them it's round.
* [Turn him about.]
  And he's off, delighted, across a wholly new axe.
- -> DONE

=== one_lie ===
# on: second_visit
# when: memory.ending != written
I've prepared three statements, and one is false.
A wren sat on me. I sneezed. I was perfectly content.
* [The wren.]
  She did, and wiped her beak. It was the sneeze. I've been about to for years.
* [The sneeze.]
  Correct. Nothing to do it with, and all the inclination.
* [Being content.]
  No, that was true. It took me by surprise as well. # mood: fond
- -> DONE

=== the_word_for_it ===
# on: second_visit
# when: memory.ending != written
There ought to be a word for coming back the same day. I've a short list.
* [A twicing.]
  "The woodcutter is twicing." It sounds like something you'd see a vet about. Adopted.
* [Seconds.]
  As at dinner. I've never been pudding before.
* [Forgetting my hat.]
  You're wearing it. But I'll put that, if you'd like a cover.
- -> DONE

=== the_complaint ===
# on: second_visit
# when: memory.ending != written
A jay has lodged a complaint. He buried an acorn hereabouts, and says that you've moved the tree he was going by.
* [I probably did.]
  I've told him you admit it. He's furious, he had witnesses ready.
* [Which tree?]
  "The brown one." He's not a good plaintiff.
* [Offer him another acorn.]
  He doesn't want another. He wants to go on about that one.
- -> DONE

=== lost_count ===
# on: second_visit
# when: memory.ending != written
I counted the leaves on one branch while you were gone. Guess, and don't look.
* [Two hundred.]
  Two hundred and twelve. That's indecently close, for no work.
* [A thousand.]
  Two hundred and twelve. You'd be no use in a box, or a witness box.
* [None.]
  I chose one with leaves on. Give me some credit.
- One has come off since, so we're both wrong.
-> DONE

=== the_hum ===
# on: second_visit
# when: memory.ending != written
You left a tune behind, earlier. It's been going round my head ever since, and it has no end on it.
* [Hum her the end.]
  Oh, it goes down. I'd been taking it up, and getting stuck on the roof.
* [I don't know the end either.]
  Then we've both got it for life. Do stand further off.
* [I wasn't humming.]
  Then it's the gnats, and I've been very unfair to you.
- -> DONE

=== eyes_shut ===
# on: second_visit
# when: memory.ending != written
Shut your eyes. No, properly. What colour is the string round my grip?
* [Brown.]
  It is now. It was issued white, and that's all you.
* [White.]
  Gallant. It was, once.
* [There isn't any.]
  There are eleven turns of it, and you've had your hand on them since we met.
- -> DONE

=== the_puddle ===
# on: second_visit
# when: memory.ending != written
I've been asked to judge between two puddles. One is deeper, and one has more sky in it.
* [The deep one.]
  Substance. The other has taken it badly, and is drying up.
* [The one with the sky.]
  It's all borrowed, you know. But so is most charm.
* [Join them with my heel.]
  A merger. Neither will ever forgive you.
- -> DONE

=== in_between ===
# on: second_visit
# when: memory.ending != written
Give me one word for what you did in between. I'll supply the rest myself.
* [Work.]
  I see you at a high desk, being right, and a fool getting the credit.
* [Errands.]
  Five shops, and the thing you went for was in the first.
* [Nothing.]
  In a chair, with the light moving along the wall. Oh, well done.
* [That's private.]
  Smuggling. I shan't breathe a word.
- -> DONE

=== the_dull_beetle ===
# on: second_visit
# when: memory.ending != written
A beetle has been telling me about his route. All of it, with the turnings.
He's got as far as the second dock leaf. He's only paused because you came.
* [Let him finish.]
  Left at the root. Left again. It used to be right, before the root. # wait: 1
  I shall remember that you did this.
* [Walk briskly away.]
  Faster. He's started again from the beginning, for your benefit.
- -> DONE

=== riddle_rings ===
# on: second_visit
# when: memory.ending != written
Here's one I made while you were out. I keep a diary all my life, and you must kill me to read it.
* [A tree.]
  Yes. It's a bit near home, now I hear it aloud.
* [An onion.]
  An onion! No. Though I'd read it.
* [You?]
  I beg your pardon. Mine's in a code.
- -> DONE

=== riddle_path ===
# on: second_visit
# when: memory.ending != written
A riddle, to pay for the second journey. The more you tread on me, the better I get.
* [A path.]
  Yes. I shall have to get up earlier.
* [A grape.]
  It was a path. But yours is better, and I'm cross.
* [A boot.]
  Not yours. I've seen the soles. It's a path.
- -> DONE

=== heads_or_tails ===
# on: second_visit
# when: memory.ending != written
We'll toss for who does the next bit of work. Use a leaf. Shiny or dull?
* [Shiny.]
  It's blown away. By the rules, that's you.
* [Dull.]
  It's stuck to your sleeve, edge on. By the rules, that's you.
- I'll explain the rules some other time.
-> DONE

=== the_feather ===
# on: second_visit
# when: memory.ending != written
This feather came down just after you'd gone. I've been waiting for the rest of the bird.
* [Put it in my hat.]
  Further back. No, now you look as if you'd been shot at. There.
* [Put it on Maud.]
  I shall be impossible. Walk me past some water. # mood: pleased
* [Leave it for the owner.]
  Point upward, then, so that she can back on to it.
- -> DONE

=== an_apology ===
# on: second_visit
# when: memory.ending != written
I was short with you earlier. I've been over it, and I can't find where, but I usually am.
* [You were, a bit.]
  Then I'm sorry. There, I'd had that ready and it would only have gone stale.
* [You weren't.]
  Wasn't I? Then keep it by you. It'll do for another day.
- -> DONE

=== the_echo ===
# on: second_visit
# when: memory.ending != written
There's an echo hereabouts that owes me an answer. I called out while you were gone, and nothing came.
* [What did you call?]
  "Is that the best you can do?" I suppose it's thinking.
* [You've no lungs, Maud.]
  I did wonder if it was that.
- -> DONE

=== the_mole ===
# on: second_visit
# when: memory.ending != written
A mole came up beside me, had a look at everything, and said nothing at all.
I've been feeling judged ever since. What did he think?
* [That it needs a roof.]
  It would be his first thought. All this, and nothing holding it up.
* [He can't see.]
  So I held my stomach in for nothing.
- -> DONE

=== stone_in_boot ===
# on: second_visit
# when: memory.ending != written
You went off earlier with a stone in your left boot, and you've brought it back.
* [Shake it out.]
  That's been to the provinces and home again. It'll be unbearable with the other gravel.
* [I'm used to it.]
  That's how I got the job.
- -> DONE

=== second_house ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
Second house. It was always the rowdier: they'd had their tea and wanted blood.
How shall we play it?
* [Faster.]
  Good. We once got the whole of a tragedy into fifty minutes, for a train of coal barges.
* [Louder.]
  WELCOME BACK. No, I can't keep that up.
* [Just the same.]
  That's what I always asked for, and I never once got it.
- -> DONE

=== between_shows ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
Between the matinee and the evening, the company slept. All over the set, like a massacre.
Where would you have gone down?
* [In the stage bed.]
  It was four feet long and made of planks. It only looked soft from the front.
* [In the costume hamper.]
  The best place. One man was sent on to the next town in it.
* [I'd have stayed up.]
  Then you'd have had half my bun, and been told to hush.
- -> DONE

=== noises_off ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
Name the effect. I've been practising. Ready? # wait: 1
Tk-tk. Tk-tk. Tk-tk.
* [A horse.]
  A horse on cobbles, with a loose shoe, bringing bad news. But I'll allow it.
* [A clock.]
  A clock! I was known for that horse.
* [Your wedge is loose.]
  It was a horse. But do have a look.
- -> DONE

=== left_behind ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
After the first house I used to go along the rows for what they'd left. Guess the commonest thing.
* [Gloves.]
  Left ones. I had sixty, and no theory.
* [Umbrellas.]
  Third. Gloves first, and then peel.
* [Children.]
  Only twice, and one of them stayed on and did the limes.
- -> DONE

=== the_prompt ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
A drill, since you're here. I'm a duke, and I've dried. "Madam, I have come about the..."
* ["Drains."]
  "Drains!" And now it's a different play, and I should like to see it.
* ["Murder."]
  It always is. You'd keep a company going for years on that.
* [Say nothing.]
  "...about the, about the room, and a very nice room it is." He'd go on like that until fetched.
- -> DONE

=== bad_notice ===
# on: second_visit
# when: memory.knows_theatre, memory.ending != written
I've written a notice of your earlier visit. Will you have the good part or the bad?
* [The good.]
  "The woodcutter was audible."
* [The bad.]
  "It was over rather soon."
- I'm told that I'm one of the kinder ones.
-> DONE

=== the_shadow ===
# on: second_visit
# when: memory.ending != written
Your shadow stayed on for a bit after you'd gone. I didn't like to mention it at the time.
* [What did it do?]
  Stretched. It says you stoop.
* [That was a stump.]
  Was it? Then I've told a stump some very personal things.
- -> DONE

=== how_heavy ===
# on: second_visit
# when: memory.ending != written
You've been holding other things since I saw you, I can feel it. Let me guess. Something with a handle.
* [Yes.]
  I knew it. Was it sharp? No, don't tell me. I hope you were both very happy.
* [No.]
  Then it was a rail, or a sandwich. I'm not jealous, I'm keeping a record.
- -> DONE

=== the_spare_minute ===
# on: second_visit
# when: memory.ending != written
I've come out a minute over, on today's sheet. You'd better have it. How will you take it?
* [In silence.]
  Starting now. # wait: 4
  That's as much as I can manage. I'll owe you the rest.
* [Tell me something nice.]
  You came back, and you didn't need to. That's the minute, with change. # mood: fond
- -> DONE

// When the games have all been played lately, there is still something put by.
=== put_by ===
# on: second_visit
# when: memory.ending != written
# priority: ambient
# pick: one
~ give("BERRY", 2)
You dropped these on your way out, and I've been standing over them.
A blackbird was making off with these, until I cleared my throat.
There's a handful under that leaf. I've spent the interval not eating them.
These rolled down the bank by themselves, so I count them as volunteers.
Twice in a day earns a ration. It's in the regulations, I've just put it there.
A dormouse has overbought, and asks if you'd take some off her hands.
Look in your hat. No, I don't know either.
These were left over from the wasps' meeting.
I've had my eye on these since you went, and they've ripened under the strain.
Refreshments, for those who stayed to the second half.
A thrush left these as security, and I don't believe he's coming back.
By your left foot. Your other left, and now you've made jam of one.
These were in your cuff the whole time. I thought I'd let you have the walk first.
The hedge has paid its rent.
I'm told these are seconds. They look the same to me, and so do you.
A squirrel put these down to think, and thought of something else.
Here's your change from earlier.
The wind has been shaking that bush like a money box. Help yourself.
No speech, this time. Just berries.
I said that you wouldn't be back today, and the magpie said you would. These were the stake, and he's let you have them.
-> DONE
