// What Talk finds when no plot is waiting: short exchanges heard once, then pools of single lines.
INCLUDE heartwood.ink

=== tall_man ===
# on: talk
# when: seen.talk_strangers.name, act = 1, form = human, not dead
# once
Woodcutter: Who was the tall man?
A colleague.
Woodcutter: He knew what I was going to say.
He knows what everyone's going to say. It's made him very bad at parties.
-> DONE

=== how_do_you_see ===
# on: talk
# when: seen.talk_strangers.terms, form = human, not dead
# once
Woodcutter: How do you see? You've no eyes.
An axe has an eye. It's the hole that the handle goes through. It also has a cheek, a beard, a heel and a toe.
Woodcutter: So you see with the hole.
I've no idea. How do you?
-> DONE

=== does_it_hurt ===
# on: talk
# when: count.work.finished.chop >= 6, day >= 2, form = human, not dead
# once
Woodcutter: Does it hurt? When I hit the tree?
When you hit it properly it's like getting a sum right.
Woodcutter: And when I don't?
Like a stair that isn't there. You're running at about two sums to a stair.
-> DONE

=== the_list ===
# on: talk
# when: minutes_played >= 14, seen.talk_strangers.terms, form = human, not dead
# once
Woodcutter: What's actually on the list?
Things to be done, things that were done wrong, and who has had dinner.
Woodcutter: How long is it?
The first item is "Get more string", and it's from before the old king died.
* [Did you ever get the string?]
  ~ remember("string", true)
  One never has got the string, {player}. That's how one knows that one's alive.
* [What's the last item?]
  "Explain list." I can cross that off. Thank you, that was lovely.
- -> DONE

=== string ===
# on: talk
# when: memory.string, has.FIBER >= 8, form = human, not dead
# once
How much flax is that you're carrying? Twist a bit of it for me. Now the other way.
Woodcutter: It's just string.
It's more string. # wait: 1
Item one. I never thought I'd see the day. I don't know what to do with myself. # mood: pleased
~ change("regard", 2)
-> DONE

=== do_you_sleep ===
# on: talk
# when: count.woke >= 2, form = human, not dead
# once
Woodcutter: What do you do while I'm asleep?
I go through old hotels. I start at the front door and see how far I can get.
I had the whole of the Mitre last night, except for what was on the landing. It was either a fern or an aunt.
-> DONE

=== calling_a_cue ===
# on: talk
# when: memory.knows_theatre, act >= 2, form = human, not dead
# title: How to call a cue
# once
I'll teach you to call a cue. First "Stand by", so that they're ready. Then the thing. Then "Go", and never before.
Try it on that leaf. The one that's nearly off.
Woodcutter: Stand by, leaf.
* [Go!]
  ~ remember("cue_style", "early")
  Early. It's still there, and now it doesn't respect you.
* [Wait for it.]
  ~ remember("cue_style", "patient")
  ~ change("regard", 2)
  Woodcutter: ...Go. # wait: 1
  And there it goes. You see? You don't make it happen. You know when it's going to, and you keep it company.
- -> DONE

=== the_wig ===
# on: talk
# when: memory.knows_theatre, minutes_played >= 28, form = human, not dead
# once
Woodcutter: You said there was one good wig.
Gerald. He played kings, widows and, on one occasion, a dog.
If two people needed him in the same scene, one of them had to be heard from the garden.
Woodcutter: Where is he now?
He got out of the wardrobe the second spring. I believe he's raised several families of wrens.
-> DONE

=== worst_night ===
# on: talk
# when: memory.knows_theatre, minutes_played >= 42, form = human, not dead
# once
Woodcutter: What's the worst that ever went wrong? Apart from the obvious.
A corpse got hiccups, at Market Harbury. Constance was mourning him at the time.
She looked down and said, "Even now, he struggles," and knelt on him.
We kept it in.
-> DONE

=== ever_act ===
# on: talk
# when: scenes.winter_guest >= 2, form = human, not dead
# once
Woodcutter: Did you never want to act?
I went on once, as a nun, to take a ladder off.
Four hundred faces, all wanting something. I thought, how do they get any work done?
{fact("acted.maud") > 0:
  Woodcutter: You've been on with me.
  I've been propped in a costume. I regard it as storage.
}
-> DONE

=== miss_most ===
# on: talk
# when: regard != wary, memory.knows_theatre, minutes_played >= 56, form = human, not dead
# once
Woodcutter: What do you miss? About having a body?
Taking my shoes off.
I thought it would be grander things. But it's that, at about one in the morning, sitting on a hamper.
* [Take your own boots off, and describe it.]
  ~ remember("boots_off", true)
  ~ change("regard", 3)
  Woodcutter: Left one's coming. It's sort of sighing. Now the toes are finding out that they're separate.
  Slower. # mood: fond
* [What don't you miss?]
  Knees. Whoever designed them had never been on tour.
- -> DONE

=== twenty_questions ===
# on: talk
# when: minutes_played >= 35, regard != wary, form = human, not dead
# title: A game
# once
We used to play a game on the wagons. I think of something, and you get three questions.
- (ask)
* [Is it alive?]
  On and off.
  -> more
* [Is it bigger than a loaf?]
  Yes, though not always cleverer.
  -> more
* [Is it near here?]
  I couldn't very well be nearer.
  -> more
- (more)
{more < 3: -> ask}
Woodcutter: Is it me?
It's always whoever is driving. It keeps them awake.
-> DONE

=== why_not_leave ===
# on: talk
# when: act = 2, minutes_played >= 49, form = human, not dead, memory.knows_six
# once
Woodcutter: Could I leave? If I wanted?
Any day. You're not in the programme. It's the road by the lookout, and it's downhill.
Woodcutter: Could I take you?
Hanne tried. At the top of the pass I got heavier, until she was dragging a furrow. We came back and had our tea.
-> DONE

=== trees_mind ===
# on: talk
# when: count.work.finished.chop >= 30, form = human, not dead
# once
Woodcutter: Do you think that the trees mind?
I asked my haft once. It was an oak for two hundred years and a floor for ten.
Woodcutter: What did it say?
It hasn't finished. So far I have "On the whole".
-> DONE

=== finisher_again ===
# on: talk
# when: memory.finisher = yes, scenes.winter_guest >= 6, form = human, not dead, not memory.ending
# once
You told me once that you like to see a job through.
If you ever find that you don't want to see this one through, I shan't quote it at you. I only wanted that said.
-> DONE

=== verdict_again ===
# on: talk
# when: memory.verdict, memory.told_tam, form = human, not dead
# once
I've been thinking over what you said, when I told you about the rope.
{
- recall("verdict") == "right": That I saved a child's life. I bit your head off. But I take it out and look at it sometimes.
- recall("verdict") == "wrong": Right to cut it, wrong not to tell. Well, now I've told. I keep feeling about for the rest of the weight.
- else: That you didn't know what you'd have done. I do. I've seen you go for a falling spoon.
}
-> DONE

=== early_days ===
# on: talk
# when: act = 1, form = human, not dead
# priority: ambient
# pick: one
Yes? If it's about the talking, I've no plans to stop.
You needn't hold me up to your face. I can hear from down there.
I don't do riddles, wishes or buried treasure. People always ask.
Most people start with the weather. Go on, I'll wait.
You have the look of someone about to ask if I'm magic. I am three and a half pounds.
Ask me something practical. I'm very good on damp.
We've not been introduced long enough for a silence like that.
If you're wondering whether you've gone mad, you'd have made up someone nicer.
Thumb round the haft, not along it. Was there something else?
I'm still deciding about you. It's going to committee.
-> DONE

=== any_time ===
# on: talk
# when: form = human, not dead
# priority: ambient
# pick: one
Present.
Nothing to report. I've checked it twice.
I was in the middle of counting something. No, it's gone. It may have been those.
You've a leaf in your hair. Leave it, it's the only thing you own that's in season.
Is this a chat? I like to know, so that I can stop listening for the point.
Say that again with your head up. No, it was no better, but I could hear it.
I had a thought about an hour ago that would have interested you.
You do a little cough before you speak, like someone wiping their feet.
If it's an idea, have something to eat and see if it's still there.
When did you last look at your bootlaces? I only ask because I have.
{phase == "day" && not raining:I was just thinking how well that cloud was managed.}
Talk if you like. I can worry and listen at the same time.
There's a beetle who's been going the same way as us since this morning. I think he's unemployed.
You've begun saying "we". I'm not correcting it, I'm just keeping count.
I've been trying to remember the word for the little bit of wood that stops a door. It's "doorstop". What a disappointment.
One of your pockets has been clicking. I'd like it looked into.
-> DONE

=== shop ===
# on: talk
# when: memory.knows_theatre, form = human, not dead
# priority: ambient
# pick: one
Never whistle backstage. Somebody will take it for a signal and lower a forest on you.
We did snow with torn-up bad notices. We never ran short.
Thunder is a sheet of tin, rain is peas in a drum, and a horse is two people who've fallen out with the management.
An actor will tell you that he can ride, fence and swim. Find out before the river scene.
The best sound in the world is three hundred people stopping unwrapping things.
I once ran a whole shipwreck with mumps.
Stage blood is beetroot and treacle. We had to stop doing murders in the wasp season.
If you drop something on stage, pick it up. If you leave it, it's the only thing they'll watch.
A Wednesday afternoon in a fishing town, six in the house and one of them a dog. Best we ever played it.
People think that the curtain is there to hide us. It's so we can have a minute without them.
Every landlady in the kingdom had the same picture of a stag. I think there was only one, and it went on ahead.
There's no such thing as a quick change. There's only a slow one with more screaming.
-> DONE

=== at_ease ===
# on: talk
# when: regard = fond, form = human, not dead
# priority: ambient
# pick: one
I'd nothing to say either. Let's have it together.
You've worn a place on the haft that doesn't fit anybody else.
Go on, tell me something I already know. I like your version.
{axe == "hand":I knew you were going to speak. Your grip clears its throat.}
I've stopped comparing you to the others. It was getting unfair on them.
This is about the time of day when I used to feel the stump coming on. It hasn't, lately.
No notes. Don't let it go to your head.
If I'd had you on tour, I'd have given you the seat away from the draught.
-> DONE

=== after_dark ===
# on: talk
# when: phase = night, form = human, not dead
# priority: ambient
# pick: one
Keep your voice down. There's no reason, it just suits the hour.
About now we'd be folding the sea and putting it in its basket.
We always left one lamp burning on an empty stage. They say it's for ghosts. It's for shins.
If you can't sleep, I can recite the contents of the number two hamper. Nobody has got past the sashes.
Things said at this time of night don't go on the list.
{not raining:That star has been in the wrong place since I first noticed it. I've no one to report it to.}
-> DONE

=== wet ===
# on: talk
# when: raining, not sheltered, form = human, not dead
# priority: ambient
# pick: one
Could we have this conversation under something?
I'd answer, but the rain is running into my eye, and I've only the one.
Speak up. I'm being played like a xylophone.
-> DONE

=== empty_stomach ===
# on: talk
# when: hunger_pct <= 25, form = human, not dead
# priority: ambient
# pick: one
I can't hear you over your stomach. Let it finish, then feed it.
No conversation until you've eaten. That's a rule; I've just made it.
Whatever it is, the answer's dinner.
-> DONE

=== last_days ===
# on: talk
# when: act = 3, memory.knows_rope, not memory.ending, form = human, not dead
# priority: ambient
# pick: one
I keep starting to not tell you something, and then remembering that I have.
It's odd. I feel about a pound lighter. Does it show in the swing?
Carry me the long way round today, if it's no trouble. I want to check on some things.
I never noticed how many greens there are. I'd had them all down as "green".
We needn't talk about it. Tell me about hens.
He's stood in that ice house for forty years and never once asked how long it would be. I've had leads who couldn't do five minutes.
Sabe would have liked you. She'd have had you worked out by lunch, but she'd have liked you.
-> DONE

=== to_the_beaver ===
# on: talk
# when: form = beaver, memory.ending != book
# priority: ambient
# pick: one
{fact("since.work.finished.gnaw") < 40:Not with your mouth full, Edwin.}
I got "sixteenth of an inch", and the rest was teeth.
Less chat, Edwin, and more timber. You know what you're like on an empty stomach.
{fact("since.work.finished.gnaw") < 40:Yes, it is a nice bit of ash. Is the woodcutter all right in there?}
-> DONE

=== to_the_moose ===
# on: talk
# when: form = moose, memory.ending != book
# priority: ambient
# pick: one
I felt that one in my wedge, Constance.
No, I don't want to talk about it. You always ask.
A little less chest, dear. There are birds nesting.
-> DONE

=== to_the_goose ===
# on: talk
# when: form = goose, memory.ending != book
# priority: ambient
# pick: one
I've heard it, Beatrix. It's the one about the bishop.
No, there's been no post.
Honk once if you're the woodcutter. That was four. Hello, Beatrix.
-> DONE

=== to_the_ghost ===
# on: talk
# when: dead
# priority: ambient
# pick: one
I can hear you. It's like being spoken to by a draught.
We'll discuss it when you've a body to stand there and be sorry in.
Yes, you can see through your hands. Everybody does that. Come back now, please.
Don't go wandering. I can't count you if you spread.
-> DONE
