// The Winter Guest, act one. The first role in each cast is the woodcutter's.
INCLUDE heartwood.ink

=== the_inn ===
# on: stage
# play: winter_guest
# act: 1
# scene: 1
# cast: Keeper
# when: memory.knows_theatre, axe_near
# title: The Last Inn
Maud: Beginners, please. Stand by, what's left of the curtain. And go. # animation: curtain # set: inn # prop: fire, woodpile, ham
Keeper: This is the last inn before the pass. There is no first inn after it.
Keeper: Six beds, five blankets, one ham. I have had that ham so long that I tell it things.
Keeper: Tonight is the longest night of the year, and I have counted what we have to get through it.
Keeper: Logs, ninety. Candles, twelve. Flour, to the second knuckle. It is enough, if nobody comes.
Keeper: And nobody will come. Who would be out in that? # sound: wind
Keeper: My mother left me this house with one rule, and it is painted over the door, where I cannot get at it.
Keeper: "Whoever knocks."
Keeper: That is all it says. I have often thought there must have been more, and she ran out of door.
Keeper: So I bank the fire, and I wipe the table, and I... and I...
Prompter: "And I put a light in the window."
Keeper: And I put a light in the window. Which is a stupid thing to do, if you hope that nobody will come. # prop: fire, woodpile, ham, candle
Keeper: I do it every night. # wait: 1
Maud: And lights down. Don't move. That was a scene. # mood: pleased
~ remember("act", 2)
-> DONE

=== the_child ===
# on: stage
# play: winter_guest
# act: 1
# scene: 2
# cast: Keeper, Child
# when: axe_near, seen.tale_early.one_over
# title: The Child Who Would Not Go to Bed
Maud: Act one, scene two. The Child on the stairs. Go. # animation: curtain # set: inn # prop: fire, woodpile, ham, candle
Keeper: I put you to bed.
Child: It didn't take. Who's the light for?
Keeper: Nobody.
Child: Was it for nobody when I came?
Keeper: You did not come. You were left, in a fish basket, and somebody else did the knocking.
Child: Did you want me?
Keeper: I wanted fish.
Child: But after?
Keeper: After, it was too late to want. It would have been like wanting my own feet. Mind that lantern, it is the only one. # prop: fire, woodpile, ham, candle, lantern
Child: When can I carry it? Outside, by myself, in the real dark?
Keeper: When you are older.
Child: I'm older than when I asked last.
Keeper: Then when there is somebody who needs seeing down the path. There. And there never is, so go to bed.
Child: Is that a promise?
Keeper: It is whatever will get you up those stairs.
Child: That's a promise, then. What was that? # sound: knock # wait: 1
Keeper: That was the ham.
Maud: Lights. I always hated that promise. It goes by so fast, and they all laugh at the ham.
-> DONE

=== first_knock ===
# on: stage
# play: winter_guest
# act: 1
# scene: 3
# cast: Keeper, Child, Beaver
# when: axe_near, seen.tale_early.last_nail
# title: The First Knock
Maud: Scene three. Stand by, Beaver. Tail through the door before you shut it. Go. # animation: curtain # set: inn # prop: fire, woodpile, ham, candle, caller
Child: It's knocking again. Low down. # sound: knock
Keeper: We are full!
Child: "Whoever knocks."
Keeper: I should never have taught you to read. Come in, then.
Beaver: Your door sticks. Good evening. It wants a whisker off the bottom. There. # animation: enter # prop: fire, woodpile, ham, candle, open_door
Keeper: You have eaten my door.
Beaver: Eased it. The river's stopped, you know. Froze solid, halfway through going by. I can't work with that. # prop: fire, woodpile, ham, candle
Child: Haven't you got a house?
Beaver: I've the finest house on the water. Sixteen rooms. I couldn't possibly sleep in it, it isn't finished.
Child: When will it be?
Beaver: Well, I've only the landing to do. And then the landing will show up the hall.
Keeper: A bed is fourpence.
Beaver: I've no money. I could look at that stair.
Keeper: Everybody looks at that stair. Sit down. Child, cut the gentleman some ham, thin enough to read through.
Beaver: It's a funny thing. All the way here I'd a feeling there was someone behind me. Walking slowly, so as not to seem to hurry me.
Keeper: Logs, eighty-four. Candles, eleven. It is enough, if nobody else comes. # sound: wind
Maud: Curtain. End of act one. Somebody ought to be selling oranges. # animation: curtain # sound: applause
-> DONE
