// The Prompter's visits, in the order in which they come.
INCLUDE heartwood.ink

=== opening ===
# on: game.started
# speaker: Prompter
# title: Beginners, please
# cutscene
# priority: story
# once
A valley, at this very time of year. A clearing, a stump, and in the stump an axe. # animation: curtain # sound: wind # set: stump
Enter a woodcutter, who has come for one season's work and expects nothing... # animation: enter # set: arrival
Woodcutter: Nothing, er...
"Untoward." Do go on. You take hold of the handle, and you pull. # animation: point # set: pull
Maud: Cold hands. Who let you in? # mood: cross # camera: close # set: pulled
Woodcutter: The axe is talking.
Maud: The axe is called Maud. Ignore the tall man, he's leaving. # camera: wide
{ earlier_runs > 0:
  She has forgotten the plot; they all do, between runs. I have left her the notes on you. It seemed a waste not to.
}
For the present. # animation: exit
Maud: Now. That is a tree. Show me what you do about it.
-> DONE

// After the first tale, or else at nightfall or on waking.
=== supper ===
# on: tale.told, phase.changed, woke
# when: to != dusk, count.phase.changed >= 1, form = human, not dead, not asleep, axe_near, not memory.ending
# speaker: Prompter
# title: A late supper
# cutscene
# priority: story
# once
Forgive the hour. It is the custom here to send something round to a newcomer's dressing room, and flowers are out of season. # animation: enter # prop: supper
Woodcutter: It's meat. It's a bit...
"Purple." Yes. There are two portions. One will merely disagree with you; the second will put the opposite case.
Maud: Tell the rest of it. # mood: cross
Eat both together and you will be somebody else for a minute or two. You will come back hungry, and otherwise just as you were.
It will happen sooner or later, for the moon insists, and I have always thought it kinder to rehearse. # animation: bow
Your servant, Maud. You are looking very sharp. # animation: exit
Maud: He never lies. I want you to know that it's the worst thing about him.
~ give("MONSTER_MEAT", 2)
-> DONE

=== company ===
# on: performance.finished
# when: scenes.winter_guest >= 1, scenes.winter_guest < 6
# speaker: Prompter
# title: Company
# cutscene
# priority: story
# once
Thank you. You cannot know what it is to hear that page turn. # animation: enter # sound: page
I am the Prompter. I hold the book, I follow with my finger, and when somebody is lost I tell them what comes next. # prop: book
My finger has been on the same line for forty years, and I should like, without wishing to hurry anyone, to move it.
Woodcutter: So you want me to do the whole...
"Play." Three acts, three scenes to each. You will need a Child, a Beaver, a Moose and a Goose, and one other.
Maud: We'll see how we go. # mood: cross
We always do, Maud. We have seen how we go on several occasions.
Listen, woodcutter. A pedlar has looked up from his sums, and down at the water somebody has stopped rowing. # sound: bell # prop: none
You have been heard. I am afraid that you are now in the company. # animation: exit
-> DONE

=== interval ===
# on: phase.changed, tale.told
# when: phase != day, scenes.winter_guest >= 3, act = 2, form = human, not dead, not asleep, axe_near
# speaker: Prompter
# title: The interval
# cutscene
# priority: story
# once
It is usual, in an interval, to stand about and say what one thinks so far. May I? # animation: enter
I think that you have been wondering whether I am the villain.
Woodcutter: Well, you're very...
"Tall." And I stand where the light isn't, and I finish your sentences. In your place I should have no doubt of it.
But a prompter may not speak until someone has dried, which is our word for forgetting a line.
He sits two yards from the disaster, knowing everything, and waits to be needed.
There is a person here who has been trying to get out one line for a very long time.
I could give it to her. But she has not forgotten it, you see, and so it would be an impertinence.
Maud: It's late. # mood: cross
It is, remarkably. Good night to you both. # animation: exit
-> DONE

=== false_spring ===
# on: phase.changed, tale.told
# when: phase != day, scenes.winter_guest >= 5, act = 2, form = human, not dead, not asleep, axe_near
# speaker: Prompter
# title: Properties
# cutscene
# priority: story
# once
I have brought you a primrose. I picked it last April. Do look closely. # animation: enter # camera: close # prop: primrose
Woodcutter: It's very nice. It's got no...
"Smell." No. Nor has the blossom; and the cuckoo, if you attend, is always the same cuckoo, and slightly early.
The valley does its best. It has seen a spring, and it gets one up every year from memory.
But the real one cannot come on until the previous season has made his exit, and he is waiting for a cue.
Maud: Nobody has complained. # camera: wide
Nobody under forty has anything to compare it with.
I do not say this to wound. I was fond of April, that is all; I used to read out of doors. # animation: exit
-> DONE

=== last_act ===
# on: performance.finished
# when: scenes.winter_guest >= 6, not memory.ending, not memory.choice
# speaker: Prompter
# title: The last act
# cutscene
# priority: story
# once
Put that hand under your arm. The feeling will come back in a minute or two, and you will wish it had not. # animation: enter
That is the end of act two. One other woodcutter got so far, and none has got further.
Woodcutter: It's snowing. Only on the...
"Stage." Yes. He has heard his cue, and he is a very conscientious performer. # animation: snow # prop: snow
For the last act you will want the Guest's coat, which is in the ice house. You will find that the way is open now.
I ought to mention that he is in it.
Maud: That's enough. # mood: worried
It is nearly enough. Call on me first, woodcutter, at the standing stones. I should like you to have seen the book. # animation: exit
-> DONE

// These two also answer Talk, for a player who arrived as a beast or without Maud.
=== stones ===
# on: arrived, talk
# when: place = stones, act = 3, form = human, not dead, axe_near, not memory.ending
# title: The book
# cutscene
# priority: story
# once
Prompter: How good of you. I come here because they sit so still, and never cough. # animation: enter
Prompter: This is the book. You need not be careful of it; it has been rained on for forty years and will not take the hint. # sound: page # prop: book
Prompter: Here is the last page, and here is my finger. Would you read what is under it?
Woodcutter: "One of the house goes out with him, carrying the lantern. The door shuts. The eaves drip."
Prompter: And then "Curtain", and we all go to supper. It is seventeen words. I have known people say more in their sleep.
Woodcutter: Where do they go? The one with the lantern?
Prompter: The book does not say. I have held it up to the light.
Maud: And you'd still have it played. # mood: cross
Prompter: I would have it ended, Maud. A story that is not allowed to end does not stay as it was. It only stays.
Prompter: He is expecting you at the ice house. Knock, though there is no need. He appreciates it. # animation: exit # prop: none
~ remember("saw_the_book", true)
-> DONE

=== guest ===
# on: arrived, talk
# when: place = icehouse, act = 3, form = human, not dead, axe_near, not memory.ending
# title: The ice house
# cutscene
# priority: story
# once
Woodcutter: Hello? I've come about a coat. # sound: knock
Woodcutter: There's someone sitting on the ice, with his hat on his knees. He's got snow on his shoulders. # animation: snow # prop: guest_seated, snow
Woodcutter: He's standing up. He's standing up because we've come in. # prop: guest, snow
Prompter: He has no words but those in the play, so I had better do the honours. The woodcutter; the Winter. # animation: enter
Woodcutter: The actor who plays...
Prompter: Not the actor. # wait: 2 # camera: close
Prompter: He was passing, that night, as he does. He heard a door, a fire, and somebody saying his part was not yet filled.
Prompter: Nobody had ever written him an invitation before. He learned it on the way across the field.
Maud: Good evening. I'm sorry you've been kept. # mood: worried # camera: wide
Woodcutter: He's bowing to her. He's taking off the coat and folding it. There isn't anything... it's just cold, in the shape of a man. # animation: shiver # prop: cold, folded_coat, snow
Prompter: Hang it on a mannequin when you are ready, and he will be in it. He has never missed an entrance. # animation: exit
Maud: Pick it up and take me home, {player}. I'll tell you by the fire. All of it. # prop: folded_coat
~ remember("met_guest", true)
-> DONE

=== offer ===
# on: phase.changed, talk
# when: memory.knows_door, form = human, not dead, not asleep, axe_near, not memory.ending
# title: The Prompter dries
# cutscene
# priority: story
# once
Prompter: She has told you, then. I am glad. I have had my finger under that line so long that I had begun to think it was mine. # animation: enter
Prompter: I want it played as written. But I have never let you believe a false thing, and you believe there is no other way.
Prompter: The Keeper might say something that is not in the book. I should hate it, and it would work. The play would simply never close.
Prompter: Or somebody might take the book from me. I am one of the house, like anyone; it is only that I cannot put it down. # prop: book
Prompter: Whoever took it would hold it always. You would stand a little out of the light, and never again be surprised by a remark.
{
- recall("prompts") >= 3:
  ~ remember("prompter_offered", "corner")
  Prompter: You have had {words(recall("prompts"))} lines from me, and caught each before it landed. That is the ear. It cannot be taught.
  Prompter: So I offer you the corner as well: the stool, the cushion, and a private list of who coughs.
- recall("prompts") == 0:
  ~ remember("prompter_offered", "eyes")
  Prompter: But you have never asked me for so much as a comma, and I do not think that you were made for following with a finger.
  Prompter: So I offer you what I never offered an actor. At the door I shall shut my eyes, and whatever you say, I shall not know that it is wrong.
- else:
  ~ remember("prompter_offered", "time")
  Prompter: You have sometimes wanted me and sometimes not, which is how I should have liked to be treated by everybody.
  Prompter: So I offer you time. When you come to the door I shall not hurry you by a breath, if it takes another forty years.
}
{
- fact("count.promise.broken") > 0:
  Prompter: I am bound to mention that you have been known to break a promise, and that this one does not come apart. You might find it a rest.
- fact("count.promise.kept") >= 3:
  Prompter: It is only a promise, kept every minute. You have kept {words(fact("count.promise.kept"))} to Maud; I was following.
}
Woodcutter: And you'd go out with him. Would you mind? # prop: none
Prompter: I should be... I think that I should be very... # wait: 2 # camera: close
Woodcutter: Frightened.
Prompter: Thank you. So that is what it feels like. What a useful service. # camera: wide
Prompter: I was going to say "interested" as well. I have always wondered what comes after a last page. # animation: exit
Maud: Fifty years I've known that man, and I never saw him lose a word before.
{regard == "fond":
  Maud: Don't take it just to keep me. I'd know, and I'd be so glad, and I'd never forgive either of us. # mood: worried
- else:
  Maud: It's a fair offer. Read it twice, as you never do with anything.
}
~ remember("heard_the_offer", true)
-> DONE
