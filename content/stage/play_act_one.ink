// The Winter Guest, act one. The first role in each cast is the woodcutter's.
// What each choice is remembered as, and where it comes back, is in docs/story-spoilers.md.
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
Maud: "Business with ham." That's all the book gives you. Do something. # voice: whisper
* [Tell the ham your troubles.]
  ~ remember("ham", "confidant")
  Keeper: I had a letter in the autumn. It was for somebody else, but I answered it.
  Keeper: You need not look like that. Who has called on you, since you were a pig?
  Maud: In my day we only dusted it. Go on. # voice: whisper # mood: pleased
* [Give the ham a name.]
  ~ remember("ham", "named")
  Keeper: Move up, Bernard. You have had the warm hook since harvest.
  Maud: Bernard. # voice: whisper
  Keeper: Bernard was in acorns, before his trouble. We do not speak of it.
  Maud: It's gone on the props list now. You'll have to live with him. # voice: whisper
* [Take a bite out of it.]
  ~ remember("ham", "bitten")
  Keeper: One mouthful would never be missed. From the back, where it... ow.
  {hunger_pct <= 40:
    Maud: It's plaster. This is what comes of going on without your dinner. # voice: whisper # mood: cross
  - else:
    Maud: It's plaster. It has toured nine counties without anybody trying that. # voice: whisper
  }
  Keeper: It is a ham that keeps. My grandfather broke a tooth on it, and spoke of it warmly to the end.
- Keeper: My mother left me this house with one rule, and it is painted over the door, where I cannot get at it.
Keeper: "Whoever knocks."
* [Leave it at that, as written.]
  ~ remember("door_rule", "bare")
  Keeper: That is all it says. I have often thought there must have been more, and she ran out of door.
  Keeper: I have looked round the side.
* [Say how you think it went on.]
  ~ remember("door_rule", "feet")
  Keeper: I knew my mother, and I believe the rest of it was "can wipe their feet".
  Prompter: It was not, but I met the author's mother, and you are very close.
  Keeper: I have put down a mat, to be on the safe side.
* [Try knocking, to hear how it sounds.]
  ~ remember("door_rule", "knocked")
  Keeper: Some nights I go round and do it myself. # sound: knock # wait: 1
  Keeper: And I think, oh, who can that be? And for as long as it takes to get back in, it might be anybody.
  Maud: That's not in it. Why isn't that in it? # voice: whisper
- {recall("ham"):
- "named":
  Keeper: So I bank the fire, and I say good night to Bernard, and I... and I...
- "bitten":
  Keeper: So I bank the fire, and I count my teeth, and I... and I...
- else:
  Keeper: So I bank the fire, and I wipe the table, and I... and I...
}
Maud: You've dried. Everybody does. Take the prompt or swim for it. # voice: whisper
* [Take the prompt.]
  ~ remember("prompts", recall("prompts") + 1)
  ~ remember("window", "prompted")
  Prompter: "And I put a light in the window."
  Keeper: And I put a light in the window. Which is a stupid thing to do, if you hope that nobody will come. # prop: fire, woodpile, ham, candle
  Keeper: I do it every night. # wait: 1
* [Do what you would do at home.]
  ~ remember("window", "own")
  Keeper: And I stand about. And I think that if I were out there, I should like to see where the house was.
  Keeper: So I put this here. It is not for anyone. It is only where the candle goes. # prop: fire, woodpile, ham, candle # wait: 1
  Prompter: Not one word of it right, and the candle exactly on its mark.
* [Look at Maud.]
  ~ remember("window", "maud")
  Maud: Don't look at me, I'm not here. Window. Candle. Window! # voice: whisper # mood: alarmed
  Keeper: And something in the wall tells me to put a light in the window. # prop: fire, woodpile, ham, candle
  Keeper: It is an old house, and it is generally right. # wait: 1
- {recall("window"):
- "own":
  Maud: And lights down. Don't move. A good deal of that was the scene. # mood: pleased
- "maud":
  Maud: And lights down. Don't move. That was a scene, and I appear to have been in it. # mood: pleased
- else:
  Maud: And lights down. Don't move. That was a scene. # mood: pleased
}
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
{fact("playing.Child"):
- "tam":
  Tam: Is that go for me? Actually me? # voice: whisper
- "odo":
  Odo: I'm nine, and it's half fare. Nobody look at the knees. # voice: whisper
- "wren":
  Wren: These were never my lines. I can say these. # voice: whisper
- "maud":
  Maud: That's me. I'm cueing myself, in a nightgown. Not a word. # voice: whisper # mood: cross
- else:
  Child: Enter Child, rubbing its eyes.
  Maud: It's reading out the directions. They all do. Act round it. # voice: whisper
}
Keeper: I put you to bed.
Child: It didn't take. Who's the light for?
{recall("window"):
- "own":
  Keeper: That is where the candle goes.
  Child: Did it go there the night I came?
- "maud":
  Keeper: You had better ask the wall.
  Child: I have. It says go to bed. Was there a light when I came?
- else:
  Keeper: Nobody.
  Child: Was it for nobody when I came?
}
{recall("door_rule"):
- "feet":
  Keeper: You did not come. You were left, in a fish basket, and you are the only one who has ever stayed on the mat.
- "knocked":
  Keeper: You did not come. You were left, in a fish basket. I had gone round to knock, and I very nearly stood in you.
- else:
  Keeper: You did not come. You were left, in a fish basket, and somebody else did the knocking.
}
Child: Did you want me?
* [Say it as written: "I wanted fish."]
  ~ remember("wanted", "fish")
  Keeper: I wanted fish.
  Child: But after?
  Keeper: After, it was too late to want. It would have been like wanting my own feet.
* [Just say yes.]
  ~ remember("wanted", "yes")
  Keeper: Yes. # wait: 2
  {fact("playing.Child"):
  - "tam":
    ~ change("trust.tam", 5)
    Tam: It's meant to be fish. I haven't got a line for yes. Could you do it again, so I can think of one?
  - "odo":
    Odo: Just like that? Without seeing the other children? You'll never get a price that way.
  - "wren":
    ~ change("trust.wren", 5)
    Wren: Oh. It could have been done in one word, all that time.
  - "maud":
    Maud: You've cut four lines and a laugh. Give me a moment. It's the nightgown, it's tight. # mood: sad
  - else:
    Child: Pause for laugh about fish.
  }
  Keeper: I had the basket up the stairs before I had thought what to call you. You were Haddock for a week.
* [Tell the whole story of that night.]
  ~ remember("wanted", "story")
  Keeper: It was raining upwards. I opened the door to complain, and there you were, under a dock leaf, looking me over.
  Child: What did I think?
  Keeper: You thought I would do until the weather cleared.
  Child: Has it?
  Keeper: Not that I have mentioned.
- {recall("wanted"):
- "yes":
  Keeper: And that is enough of that. Take your sleeve out of the lantern, it is the only one. # prop: fire, woodpile, ham, candle, lantern
- "story":
  Keeper: That is the very lantern I found you by, so do not drop it. # prop: fire, woodpile, ham, candle, lantern
- else:
  Keeper: Mind that lantern, it is the only one. # prop: fire, woodpile, ham, candle, lantern
}
Child: When can I carry it? Outside, by myself, in the real dark?
Keeper: When you are older.
Child: I'm older than when I asked last.
* [Promise, to get the Child to bed.]
  ~ remember("lantern_promise", "given")
  Keeper: Then when there is somebody who needs seeing down the path. There. And there never is, so go to bed.
  Child: Is that a promise?
  Keeper: It is whatever will get you up those stairs.
  Child: That's a promise, then.
* [Refuse to promise anything.]
  ~ remember("lantern_promise", "withheld")
  Keeper: You may be as old as you like. I shall not say when, because you would remember.
  Prompter: "When there is somebody who needs seeing down the..."
  Keeper: I heard. I am not saying it.
  Child: Then I'll promise it to myself. When somebody needs seeing down the path. That's binding, I've spat.
* [Promise to carry it together.]
  ~ remember("lantern_promise", "together")
  Keeper: When somebody needs seeing down the path, you shall hold the lantern, and I shall hold you.
  Child: That's not by myself.
  Keeper: I shall be very quiet. You may think of me as a sort of coat.
  Child: All right. But I'm in front.
- Child: What was that? # sound: knock # wait: 1
{recall("ham"):
- "named":
  Keeper: That was Bernard, turning over.
- "bitten":
  Keeper: That was the ham. It has not been itself since I bit it.
- else:
  Keeper: That was the ham.
}
{recall("lantern_promise"):
- "given":
  Maud: Lights. I always hated that promise. It goes by so fast, and they all laugh at the ham.
- "withheld":
  Maud: Lights. So it gets said anyway. I did wonder. # mood: sad
- else:
  Maud: Lights. Two on one lantern. Nobody ever thought of that.
}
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
{recall("ham"):
- "named":
  Child: Bernard's knocking again. Low down, and from outside. # sound: knock
- "bitten":
  Child: That's never the ham. Unless it's sent for its relations. # sound: knock
- else:
  Child: It's knocking again. Low down. # sound: knock
}
Keeper: We are full!
{fact("playing.Child") == "wren":
  Wren: Not that line. I'll point. # voice: whisper # animation: point
- else:
  Child: "Whoever knocks."
}
{recall("door_rule"):
- "feet":
  Keeper: I should never have taught you to read. Come in, then, and there is a mat.
- "knocked":
  Keeper: And I am indoors, so it cannot be me. Good heavens. Come in.
- else:
  Keeper: I should never have taught you to read. Come in, then.
}
Beaver: Your door sticks. Good evening. It wants a whisker off the bottom. There. # animation: enter # prop: fire, woodpile, ham, candle, open_door
Keeper: You have eaten my door.
{fact("playing.Beaver"):
- "odo":
  Beaver: Eased it. Twopence for the easing, and I'm not charging for the call-out, though it's night rates. # prop: fire, woodpile, ham, candle
- "tam":
  Beaver: Eased it? I mean, eased it. Sorry, I've never had teeth before. Are they meant to whistle? # prop: fire, woodpile, ham, candle
- "wren":
  Beaver: Eased it. River's stopped. I don't care for water that lies there and looks at you. # prop: fire, woodpile, ham, candle
- "maud":
  Beaver: Eased it. Across the grain, one stroke. I don't expect it to be noticed. # prop: fire, woodpile, ham, candle
- else:
  Beaver: Eased it, with quiet pride, crossing left. Does not cross left. # prop: fire, woodpile, ham, candle
}
Child: Haven't you got a house?
Beaver: I've the finest house on the water. Sixteen rooms. I couldn't possibly sleep in it, it isn't finished.
Child: When will it be?
{fact("playing.Beaver"):
- "odo":
  Odo: Sixteen rooms, standing empty? At fourpence? That's... I'm sorry, it's driven the line clean out. # voice: whisper
- "tam":
  Tam: I know this. I know everybody's. Why is it only the Child's that are coming? # voice: whisper
- "wren":
  Wren: Gone. I was always slicing bread for this bit. # voice: whisper
- "maud":
  Maud: Stand by, wind. No. That's my other job. What do I say? # voice: whisper # mood: alarmed
- else:
  Maud: Its head's come round the wrong way. It won't speak until somebody does something. # voice: whisper
}
* [Cover for the Beaver.]
  ~ remember("beaver_dried", "covered")
  Keeper: I know his sort. He has only the landing to do. And then the landing will show up the hall.
  Beaver: It will. It's a shocking hall. How did you know?
  Keeper: I have been about to paint this kitchen for eleven years.
  {fact("playing.Beaver"):
  - "odo":
    ~ change("trust.odo", 8)
    Odo: I owe you a line. I don't like it, but it's in the book. # voice: whisper
  - "tam":
    ~ change("trust.tam", 8)
    Tam: Did you just understudy me? # voice: whisper
  - "wren":
    ~ change("trust.wren", 8)
    Wren: Neat. # voice: whisper
  - "maud":
    ~ change("regard", 2)
    Maud: That never happened, and thank you. # voice: whisper
  }
* [Leave it to the Prompter.]
  ~ remember("beaver_dried", "prompted")
  ~ remember("prompts", recall("prompts") + 1)
  Prompter: "Well, I've only the landing to do."
  Beaver: Only the landing. And then the stairs will want to match, and by then it's time to do the roof again.
  Child: Who's that in the corner?
  Keeper: Damp. Pay no attention, it only encourages it.
  Beaver: I've never known it so far up a wall.
* [Call a cue yourself: thunder.]
  ~ remember("beaver_dried", "thunder")
  Woodcutter: Thunder, go. # sound: thunder # voice: whisper
  Child: What did he say? I couldn't hear for the weather.
  Keeper: He said Thursday.
  Beaver: Did I? Thursday! That's the first time I've ever had a date. I feel quite ill.
- {recall("beaver_dried"):
- "prompted":
  Keeper: A bed is fourpence, or threepence next to the damp.
  Beaver: I haven't either. I could look at that stair.
- "thunder":
  Keeper: Then you had better lie down. Until Thursday, it is fourpence a night.
  Beaver: I'm paid on completion, so I've never had any. I could look at that stair.
- else:
  Keeper: A bed is fourpence.
  Beaver: I've no money. I could look at that stair.
}
* [Give him the ham, thinly.]
  ~ remember("beaver_paid", "ham")
  {recall("ham") == "named":
    Keeper: Everybody looks at that stair. Child, cut the gentleman some Bernard, and do not let him see the knife.
  - else:
    Keeper: Everybody looks at that stair. Sit down. Child, cut the gentleman some ham, thin enough to read through.
  }
  Beaver: That's beautiful work. Is it a veneer?
  Keeper: It is supper.
* [Set him to work on the stair.]
  ~ remember("beaver_paid", "stair")
  Keeper: Third from the top. It has squeaked since my mother's time.
  Child: Not that one! That's how I know you're coming up to look at me.
  Beaver: I'll do the other twelve, then, and tune that one.
* [Forbid him to mend anything.]
  ~ remember("beaver_paid", "rest")
  Keeper: The price is that you sit there, with that shelf crooked, and do nothing about it.
  Beaver: All night? Couldn't I owe you the fourpence? # wait: 1
  Beaver: Oh. Is this what chairs are like? I've made so many.
- Beaver: It's a funny thing. All the way here I'd a feeling there was someone behind me. Walking slowly, so as not to seem to hurry me.
{recall("beaver_paid"):
- "stair":
  Keeper: Logs, eighty-four. Candles, eleven. Stairs, thirteen, and one in tune. It is enough, if nobody else comes. # sound: wind
- "rest":
  Keeper: Logs, eighty-four. Candles, eleven. I can see you looking at that shelf. It is enough, if nobody else comes. # sound: wind
- else:
  Keeper: Logs, eighty-four. Candles, eleven. It is enough, if nobody else comes. # sound: wind
}
Maud: Curtain. End of act one. Somebody ought to be selling oranges. # animation: curtain # sound: applause
-> DONE
