// Promises, and what she makes of the way they are kept.
// Each waits for a lull, so that they do not come on one another's heels.
INCLUDE heartwood.ink

=== rain ===
# on: talk
# when: count.rain.started >= 1, day >= 2, seen.talk_strangers.terms, form = human, not dead, since.story.ended.conversation >= 45
# title: On rain
# priority: story
# once
Now that the sky has shown what it can do, a word about iron.
In your hand, I don't mind rain. It's company. It's being left lying in it that I can't bear.
It starts as a sort of freckle. You can feel it thinking.
* [I won't leave you out in it. I promise.]
  ~ make_promise("dry", "", "axe.rained_on", 1440)
  I'll take three days on account.
* [What about all those years in the stump?]
  ~ remember("asked_about_stump", true)
  There was a sycamore that leaned over a little. I never said anything, in case it was an accident.
  It's the one tree here that I won't point out to you.
- -> DONE

=== left ===
# on: talk
# when: count.axe.rejoined >= 1, form = human, not dead, since.story.ended.conversation >= 45, minutes_played >= 12
# title: Left lying
# priority: story
# once
You went off without me. You're allowed to. I want to be clear that it's allowed.
It's only that I can't turn round, so whatever is behind me stays behind me for the whole time.
* [I'll keep you with me. I promise.]
  ~ make_promise("together", "", "axe.left", 1440)
  Three days. After that you may want a rest from me, and I'll quite see why.
* [I needed a bit of quiet.]
  ~ remember("needs_quiet", true)
  {recall("came_for") == "quiet":You did tell me, the first day.|Then say so.} Just stand me facing the way that you'll come back.
* [I forgot you.]
  ~ change("regard", -1)
  Well, that's honest. I'd have preferred a wolf.
- -> DONE

=== tired ===
# on: talk
# when: exhaustion >= 65, seen.talk_strangers.terms, form = human, not dead, since.story.ended.conversation >= 45
# title: Bed
# priority: story
# once
What's seven eights?
Woodcutter: Fifty... it's a kind of bird.
When did you last lie down?
* [I'll sleep soon. I promise.]
  ~ make_promise("bed", "slept", "", 480)
  Before this time tomorrow, and lying down. Leaning doesn't count.
* [Who'll keep watch?]
  ~ remember("asked_who_watches", true)
  ~ change("regard", 2)
  I haven't had an eyelid since before you were born. Who do you think's been doing it?
- -> DONE

=== no_tales_lately ===
# on: talk
# when: count.tale.told >= 2, since.tale.told >= 1200, form = human, not dead, since.story.ended.conversation >= 45, since.player.returned > 600, memory.knows_theatre
# title: Evenings
# priority: story
# once
You've not told one of your stories for a night or two. I hadn't noticed. The fire mentioned it.
* [I'll tell you one soon. I promise.]
  ~ make_promise("tale", "tale.told", "", 960)
  Tonight or tomorrow, then. It needn't be new. I like knowing where the bumps are.
* [I thought you only put up with them.]
  ~ remember("knows_she_listens", true)
  I ran two thousand performances and never saw one from the front. You're the only thing I've ever been the audience for.
- -> DONE

=== back_from_the_dead ===
# on: talk
# when: count.respawned >= 1, form = human, not dead, since.story.ended.conversation >= 45
# title: About your death
# priority: story
# once
About your death. I'm not going to go on about it.
{recall("ending") != 0 || not recall("knows_theatre"):
  The valley doesn't hold with people leaving that way. So you'll always come back.
- else:
  The valley won't let anyone leave in the middle of the play, not even that way. So you'll always come back.
}
I know that perfectly well, and it's no help at all. There's a moment when your hand opens.
* [I'll be more careful. I promise.]
  ~ make_promise("alive", "", "died", 1440)
  Three days without dying. Most people manage it without being asked.
* [It didn't hurt much.]
  ~ remember("made_light_of_dying", true)
  I wasn't asking how it was for you. # mood: cross
* [I could hear you, the whole time.]
  ~ change("regard", 3)
  Then I hope you'll forget some of it. I was under strain.
- -> DONE

=== broken ===
# on: talk
# when: count.promise.broken >= 1, form = human, not dead, since.story.ended.conversation >= 45
# title: A broken promise
# priority: story
# once
You made me a promise and it didn't hold. I'd like to close the entry. What shall I put?
* [Put that I'm sorry.]
  ~ change("regard", 4)
  ~ remember("apologised", true)
  "Sorry." No "but"? That's rare. I've had sorries from actors that ran to three acts and left me owing them.
  Closed. I don't go back over closed ones.
* [Put that I shouldn't have promised.]
  ~ change("regard", 2)
  ~ remember("promises_less", true)
  That's sound. Promise less and turn up; it's the whole of my religion.
* [It was only a small thing.]
  ~ change("regard", -3)
  ~ remember("shrugged", true)
  They're all small. I was using it to find out about the big ones. # mood: sad
- -> DONE

=== kept ===
# on: talk
# when: count.promise.kept >= 3, form = human, not dead, since.story.ended.conversation >= 45
# title: Reliable
# priority: story
# once
That's {words(fact("count.promise.kept"))} promises made and kept. I've had to rule a new column.
{recall("apologised"):
  There was the other one, but that's closed, and I can't even find the page.
}
In the profession we had a word for people like you. It didn't go on the posters, but it's who we sent for.
* [What was the word?]
  "Reliable." Don't cry, it's only a word. # mood: fond
* [Do I get to ask for one back?]
  ~ remember("owed_a_promise", true)
  You do. Keep it by you until it's something that matters.
- ~ change("regard", 3)
-> DONE

=== calling_it_in ===
# on: talk
# when: memory.owed_a_promise, memory.knows_door, form = human, not dead, not memory.ending, since.story.ended.conversation >= 45
# title: The one she owes
# priority: story
# once
Woodcutter: You owe me a promise. You said to keep it until it mattered.
I did. I rather hoped that you'd spend it on something like not mentioning your feet.
* [Promise you won't decide it for me.]
  ~ remember("her_last_promise", "hands_off")
  Not by so much as a cough. Oh, that's a hard one. You've been paying attention.
* [Promise you'll tell me if you're frightened.]
  ~ remember("her_last_promise", "truth")
  I promise. # wait: 2
  I'm frightened. There, that's kept. You can have it again whenever you like.
- -> DONE

=== cold_shoulder ===
# on: talk
# when: regard = wary, day >= 9, form = human, not dead, since.story.ended.conversation >= 45, minutes_played >= 60
# title: Getting on
# priority: story
# once
We've had time to get each other's measure, and I don't think we're getting on as well as we might. Some of that is me.
I don't take to people quickly. I've taken to several, and then there's all the business of their going.
* [What would help?]
  ~ change("regard", 5)
  Eat before I have to tell you. Keep me out of the wet. If you say you'll do a thing, do it.
  It's not much of a list. I had a cat once with the same one.
* [You could be less sharp.]
  ~ change("regard", 3)
  ~ remember("called_her_sharp", true)
  I'm an axe, {player}. # wait: 1
  But I take the note.
- -> DONE

=== ink ===
# on: talk
# when: regard = fond, named, form = human, not dead, since.story.ended.conversation >= 45
# title: In ink
# priority: story
# once
A small administrative matter. I keep the list in pencil, you know. In my head, but in pencil.
It's because people come and go, and it saves crossing out.
I was going through it last night and I find that you're in ink. I don't know when that happened.
* [Can it be changed?]
  No. That's what ink is.
* [Who else is in ink?]
  Thirteen. It's a shocking number for someone who was being careful.
- That's all. Carry on with what you were doing. # mood: fond
~ remember("in_ink", true)
-> DONE
