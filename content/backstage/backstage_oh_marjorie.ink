// Between the calls of Oh, Marjorie! The cornet who walked out at Sallow, a real Marjorie, and what singing does to people.
INCLUDE heartwood.ink

=== cornet_part ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: parcel
# title: A band part
# once
One of the lost band parts has come in the post. It's marked "Cornet".
There's no tune in it. It's only the bits that go between.
Odo: That's Lionel Quennell. He left us at Sallow, forty years ago, owing for valve oil.
One note's been ringed so often that the pencil's gone through.
Wren: Top C. End of the big number. He split it.
Tam: Was that the noise like a gate? When they had to take the baby out?
Wren: Got up and walked off. We thought he'd gone for a glass of water.
There's a slip with it. "I hear you are doing the piece. I suppose people still talk."
{companion == "pip":
  Pip: He's been blushing for longer than I've been sharp!
- else:
  Maud: I held the curtain twelve minutes for that man. I still have him down as late.
}
* [Write that nobody remembers it.]
  ~ remember("oh_marjorie_cornet_told", "forgotten")
  Tam: But we all do, don't we? Shall I try and stop?
  I've put, "What note?" and underlined it. It looks a bit loud.
* [Write that they remember it perfectly.]
  ~ remember("oh_marjorie_cornet_told", "remembered")
  Wren: Put in about the gate. He'll know if you're sparing him.
  I've put the gate, and the baby. It's the unkindest letter I ever blotted.
- Odo: And the valve oil. Just lightly, as a postscript.
-> DONE

=== cornet_answers ===
# on: production
# when: play = oh_marjorie, step = meanwhile, seen.cornet_part
# speaker: Woodcutter
# shows: letter
# title: Mr Quennell replies
# once
Mr Quennell has answered, about the note he split. It's on paper from a gravel firm.
{recall("oh_marjorie_cornet_told") == "forgotten":
  "I gave up music for that note, and a Miss Ferris, and went into gravel."
  "I have woken at three with it every night. And you tell me it was not noticed."
  Wren: You've taken away his life's work.
  I've had to start a fresh letter, saying that it was horrible.
- else:
  "Thank you. My family have always told me that I imagined it."
  "It was more like a peacock than a gate, but you were not there."
  Wren: He's right. It had a tail on it.
  He says he's slept till eight, for the first time since.
}
Over the page, he's still got the cornet. It's in the loft, under a weight.
"I have twice come as far as your signpost, and been unwell in the hedge."
Tam: Does he want another go? Is that what the hedge means?
{companion == "pip":
  Pip: The signpost's nearly here! He's done all the long part!
- else:
  Maud: Give him a time and a place. A frightened man can't do anything with "whenever you like".
}
* [Ask him to play it on the stage, in front of us all.]
  ~ remember("oh_marjorie_cornet_where", "stage")
  Tam: Shall I be the other twenty-five, and lead up to it?
  Wren: I'll stand by the door. Not to stop him. Just be wide.
* [Offer him the middle of the lake, with nobody listening.]
  ~ remember("oh_marjorie_cornet_where", "lake")
  Wren: I'll row. Don't count as anybody, rowing.
  Tam: And he can't walk out, can he? Is that why?
- -> DONE

=== cornet_comes ===
# on: production
# when: play = oh_marjorie, step = meanwhile, seen.cornet_answers
# speaker: Woodcutter
# shows: trunk
# title: The cornet case
# once
Mr Quennell's been, with the cornet. He's eighty, and he shook so that the case rattled.
He looked at Tam for a good while, and asked if it was the same one.
{recall("oh_marjorie_cornet_where") == "stage":
  We sat in the front row, and Tam led up to the top C.
  He split it. It was the same split exactly. Wren said it was like hearing from home.
  He stood up, and he looked at the door. Then he sat down and turned over.
  Tam: Wasn't it lovely, the six bars after? The way they come downstairs?
- else:
  Wren rowed him out past the island, and they were gone for an hour.
  All that we saw was the ducks get up.
  Tam: Did he get the top C? Wren? Did he, though?
  Wren: Was looking at my oars. There's six more bars after it. He played those.
}
They never got those, in Sallow. He'd taken them with him when he went.
{companion == "pip":
  Pip: All that time he was only in the middle!
- else:
  Maud: Quennell, cornet. Present. I've waited some time to rub that out.
}
He's asked, without looking at me, whether the band is full.
* [Give him the top C, however it comes out.]
  ~ review(1, "An elderly cornet went for one note, hit the two on either side of it, and stayed to the end.")
  He says that he can't promise to miss it. I've said we'll take the risk.
  Tam: Then I'm only twenty-five? What shall I do with the spare breath?
* [Give him a seat, and let him hear it from the front.]
  He's taken one in the middle of a row, where it's hard to get out.
  Tam: And he's left me the mute! Was it a present, or a hint?
- Odo: He paid for the valve oil. I hardly know what to do with my mornings.
-> DONE

=== real_marjorie ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: umbrella
# title: A complaint about the title
# once
Here's Mrs Thrale. She's been pointing at me since the bend.
Mrs Thrale: Are you responsible for this? Do you know what my first name is?
I'm beginning to.
Mrs Thrale: I was sixteen when that song came out. I had it from butchers.
Mrs Thrale: I had it at my own wedding, from the vicar, under his breath.
Mrs Thrale: It took thirty years to die down. I dropped a fish last week, and a boy went, "Oh..."
{companion == "pip":
  Pip: Oh, what? What did he go? Is there more? # voice: whisper
- else:
  Maud: Your foot's tapping. Stand on it with the other one. # voice: whisper
}
{fact("made.cow") != "":
  Mrs Thrale: And I am told that it's sung across a cow.
}
Mrs Thrale: You'll call her something else, or I shall take steps.
* [Promise to try some other names.]
  ~ remember("oh_marjorie_thrale", "promised")
  Mrs Thrale: Try Hilda. My sister's a Hilda, and nothing has ever happened to her.
  I've written it on my hand.
* [Say that it's Marjorie or nothing.]
  ~ remember("oh_marjorie_thrale", "refused")
  Mrs Thrale: Then I choose nothing. There are more of us than you think.
  I didn't know that there was an us.
- She's gone off down the path. She's trying very hard not to walk in time.
-> DONE

=== the_marjories ===
# on: production
# when: play = oh_marjorie, step = meanwhile, seen.real_marjorie
# speaker: Woodcutter
# shows: notice
# title: Signed, Marjorie
# once
{recall("oh_marjorie_thrale") == "promised":
  We've tried the song with Hilda in it, as I promised. There's a note left over.
  Tam: "Oh, Hi-i-lda"? Doesn't it sound as if she's fallen down something?
  Word's got round, too. There's a petition come, to have it put back.
- else:
  Mrs Thrale has taken steps. She's called a meeting of every Marjorie in three parishes.
  Tam: How did they take the register? Did it go quickly?
  It went against her. They've sent a petition, to say that we're to sing up.
}
It's got seventeen signatures, and it looks like one person practising.
They were all christened after the song. One says it's the only reason her parents met.
Mrs Thrale: Chits. Not one of them over fifty. They've never suffered for it.
Mrs Thrale: I was Marjorie when it was just a name. I had it from an aunt, with a sideboard.
{companion == "pip":
  Pip: So you're the first! You're the one they're all copies of!
- else:
  Maud: She's been outvoted by herself, seventeen times. Go carefully.
}
Mrs Thrale: Well? What do you propose to do about me?
* [Print that it's about no living Marjorie.]
  ~ remember("oh_marjorie_programme", "denied")
  Mrs Thrale: In capitals. With my address, so that they know who it's not about.
  That's half the programme. Tam will have to be "and Band".
* [Print that she's the original.]
  ~ remember("oh_marjorie_programme", "original")
  Mrs Thrale: That is a barefaced lie. Would it be on the front?
  I've said it could be. She's told me not to dare, and how to spell Thrale.
- -> DONE

=== marjorie_notes ===
# on: production
# when: play = oh_marjorie, step = meanwhile, seen.the_marjories
# speaker: Woodcutter
# shows: card
# title: Mrs Thrale has notes
# once
Mrs Thrale's got hold of a proof of the programme. She's got a new hat, as well.
{recall("oh_marjorie_programme") == "denied":
  Mrs Thrale: Since you denied it, the whole of Sallow's certain that it's me.
  Mrs Thrale: They think I had a past, with a cowman. I've been given a chair in the draper's.
- else:
  Mrs Thrale: I've been asked to open a bazaar. As the original.
  Mrs Thrale: The other Marjories have sent a cushion. I've told them what was wrong with it.
}
Mrs Thrale: So I've been listening at your door, and it won't do. It's nothing like me.
{star == "wren":
  Mrs Thrale: That ferrywoman has no sparkle. I was known for my sparkle.
  Wren: I'll see if there's any in the boat.
- else:
  Mrs Thrale: I am being played by a pedlar. I never had that much neck.
  Odo: Madam, I've been giving you the best years of your life.
}
Mrs Thrale: And I shouldn't have had the cowman. I'd have looked round Shropshire first.
{companion == "pip":
  Pip: But it didn't happen to her! Did it? She's making me remember it!
- else:
  Maud: In a month she'll recall what the cow was called.
}
* [Offer her a bow at the end.]
  Mrs Thrale: I shall be taken by surprise. I'll want a step, and the light from the left.
  She's practised being surprised. It's put up a pigeon.
* [Remind her that she wanted it stopped.]
  Mrs Thrale: Stopped? My song? I should like to see you try.
  Mrs Thrale: I've written to the county about you once, and I've kept the blotter.
- The carrier's gone by, whistling something else. She's set off after him to ask why.
-> DONE

=== humming_jar ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: jar
# title: The humming jar
# once
Odo's brought round a jar. It's a button every time that you hum the big tune.
Odo: It's for the company's sanity. I take a small commission on the buttons.
Wren: Down to string, myself. Did it in my sleep.
I'm the only one who hasn't paid, and they've come to see about it.
Tam: We're not allowed to touch you, are we? Only to start it, and stop?
Tam: Oh, Mar-jor... # voice: sing # wait: 2
It's just hanging there. It's like a tree that's cut through and hasn't gone.
* [Finish it. I can't bear it.]
  ...Ie. # voice: sing
  Oh, that's better. That's like getting a boot off.
  Odo: One button. I'll have the top one, it's hardly been worn.
  Wren: Four seconds. Odo did two.
* [Hold out, and think about logs.]
  Ash. Beech. Elm, which is a beast to split.
  Wren: Oh, Mar-jor... # voice: sing
  Odo: Oh, Mar-jor... oh, have pity, one of you. Ie! Ie! # voice: sing
  * * [Claim the jar.]
      Thirty-one buttons. They've all gone home holding themselves shut.
  * * [Give them their buttons back.]
      They were so grateful that they hummed. It's full again.
- {companion == "pip":
  Pip: I've been doing it the whole time! I haven't got any buttons, so it's free!
- else:
  Maud: If you hear anything from me in the night, it is the haft drying out.
}
-> DONE

=== second_oboe ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: call_sheet
# title: Trouble in the band
# once
Tam's brought me a list of the band. All twenty-six have got names now.
Tam: Have you a minute? It's about Mr Plimmer, the second oboe. Did you know he's unhappy?
Tam, you're Mr Plimmer.
Tam: Only on the left side. And he has to sit by the trombone, doesn't he? After what was said?
What was said?
Tam: How would I know? Wasn't I being the harp?
{
- fact("made.band") == "kitchen":
  It seems the trombone has had the big spoon since we started, and won't share.
- fact("made.band") == "whittler":
  It seems the trombone has been using Mr Plimmer's pipe, and not wiping it.
- else:
  It seems they've only the one mouth between them, and the trombone leaves it wet.
}
{companion == "pip":
  Pip: I like Mr Plimmer! He always says good morning, just after Tam does!
- else:
  Maud: It's always the oboes. It's the pressure on the brain.
}
* [Give Mr Plimmer a solo.]
  Tam: Nee. Nee-nee. Nee. # voice: sing
  Tam: Did you see him go pink? But what am I to tell the first oboe?
  I've been asked to step behind a bush and see the first oboe. It's taken a while.
* [Sack the trombone.]
  I've told him. I didn't know where to look, so I picked the right ear.
  Tam: He took it well, didn't he? With five children?
  I've taken him back on. He's got a rise.
- Tam: And could the violas have a word tomorrow? They wouldn't tell me what about.
-> DONE

=== the_kiss ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: Behind the hat
# once
Page forty says, "They kiss, behind his hat, for sixteen bars." We've been putting it off.
{star == "wren":
  Wren: Hat up. Closer. Now we just stop here. They do the rest, out front.
- else:
  Odo: Hat up, please. Nothing takes place, you understand. It's sold entirely on the wrapper.
}
It's quite private, behind a hat. It smells of my head.
{
- last_beast == "moose":
  There's light coming in at two holes, from when I was the Moose.
- last_beast == "beaver":
  There's less cover than there was. I had some of the brim, as the Beaver.
- else:
  There's a goose feather in the lining, and it's going up my nose.
}
Tam: Shall I start the sixteen? Slowly, or as if there's a train?
{
- recall("odo_wren_wed") && star == "wren":
  Odo: As the husband, I should like to see both that woodcutter's hands.
- recall("odo_wren_wed"):
  Wren: That's my husband you've got in there. Have him back by six.
- star == "wren":
  Odo: I should have lifted one foot. I merely mention it.
- else:
  Wren: Can see both your ears. They don't look in love.
}
That's only three bars. What do people do, in here?
* [Ask for a secret.]
  {star == "wren":
    Wren: Did this sixty nights with a tenor. We got through a whole book on bees. # voice: whisper
    Wren: Never spoke, outside the hat. Best friend I had. # voice: whisper
  - else:
    Odo: I've never had sixteen bars of anybody's attention without a tray round my neck. # voice: whisper
    Odo: I can't think of a thing to say. Isn't it restful? # voice: whisper
  }
  We've gone over. Tam's had to go round again.
* [Get out a sandwich.]
  ~ change("hunger", 10)
  We've had half each. It's hard to chew without moving the brim.
  Tam: Why's the hat going up and down? Is that passion?
  We've come out with crumbs on, looking thoroughly satisfied.
- {companion == "pip":
  Pip: I was on your belt! I saw everything! I'll never tell how little it was!
- else:
  Maud: Quite convincing. The ones who mean it always drop the hat.
}
-> DONE

=== cow_trouble ===
# on: production
# when: play = oh_marjorie, step = meanwhile, made.cow
# speaker: Woodcutter
# shows: tracks
# title: Hoofmarks
# once
{fact("made.cow") == "dog":
  The carrier's come about his dog. He's brought him, on a halter.
  The carrier: What have you done to him? He was a good ratter. Now he stands in fields.
  The carrier: He lies down before rain. I threw him a stick, and he looked at it over a gate.
  I only told him to think heavy.
  The carrier: He comes in at four to be milked! I have to go through the motions, or he won't settle!
- else:
  A calf's got through a hedge, and found our wooden cow, and moved in underneath.
  The carrier: That's one of Hob Sallis's. Her mother won't have her. Kicks.
  The carrier: Look at her, leaning on it. It's planks! Wait till they hear that at the Plough!
  It's the first one that's ever stood still for her.
  The carrier: Well, she'll get nothing out of it but splinters. What'll you do?
}
{companion == "pip":
  Pip: It's such good acting that it's got out and happened!
- else:
  Maud: This is why I never cared for animals in a piece. They don't know when it's down.
}
* [Let it go on until we close.]
  {fact("made.cow") == "dog":
    The carrier: Then you can pay for his hay. He doesn't eat it, he just likes it by him.
    I've scratched him where the horns would be.
    He's had a long think, and said something with an M in it.
  - else:
    I've hung a bottle underneath, with the finger of a glove on it.
    It needs filling five times a day, and I have to keep out of sight and low.
    The carrier: Oh, do the noise again. Let me get my brother.
  }
* [Break it gently that it's only a play.]
  {fact("made.cow") == "dog":
    I've got down and shown him his own feet. Then I said, "Rats."
    One ear's gone up. He's ashamed of it, but it's up.
    The carrier: There's my boy! You can have him for rehearsals, but he's not to take it home.
  - else:
    I've taken the head off, and shown her the pegs.
    She's had a good look. Then she's come round and leaned on me.
    The carrier: That's you suited. They live twenty years, you know.
  }
- He's driven off laughing so that the horse looked round.
And I've to keep a straight face, and sing a love song across all that.
-> DONE

=== top_of_the_voice ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: scarf
# title: Odo's muffler
# once
Odo's come with his throat wrapped up. He waited until the others had gone.
{star == "odo":
  Odo: I've been taking stock of Marjorie's notes, before I'm asked to deliver.
- else:
  Odo: I know it's Wren's part. I only go through it to check the stock.
}
{recall("ending") == "rewritten":
  Odo: There's a wobble on the A. I had it the night we stopped, from a cold.
  Odo: I've practised for weeks, and every morning it's back as it was.
  Odo: Nothing of ours wears out, you see. I hadn't thought that nothing wears in.
- else:
  Odo: There was a B flat, at the very top. I had it out once a year, to look at.
  Odo: It was there when we started getting older. I went up for it today, and there's just the shelf.
  Odo: I never spent it, you see. I thought that was how one kept things.
}
I don't know what to say, so I've moved up.
{companion == "pip":
  Pip: I'd lend you one of mine. I've got far too many up there. # voice: whisper
- else:
  Maud: Don't tell him that it doesn't matter. He knows what things are worth. # voice: whisper
}
* [Ask to hear what there is.]
  ~ change("trust.odo", 6)
  Odo: What, damaged? As seen?
  He's sung the dairy song, straight through. When he came to the place, he went on.
  Odo: Yes. Well. It's a good serviceable voice.
  Odo: I'd have liked you to have had the other.
* [Offer to move the whole song down a bit.]
  ~ change("trust.odo", 3)
  Odo: A reduction. I've never held one.
  He's tried it two notes lower, and it all fits. Nobody would know.
  Odo: No, nobody would. That's very sensible.
  Odo: I'll just go on knowing by myself for a day or two.
- He's wound the muffler back on, and gone to open up.
-> DONE

=== number_seven ===
# on: production
# when: play = oh_marjorie, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: Number seven
# once
Two pages of the score were stuck together. There's a song in there that we've never done.
It's number seven, "Isn't It Nice When It's Nice?"
Tam: What's it about? Does it say any more than that?
There's a verse about when it isn't. They don't care for it so much.
Wren: Stuck those myself. Fish glue. Thought it would last.
Odo: It stopped the show at Culver! People came back to see if they'd heard correctly!
Wren: Had to skip, Odo. With a hoop.
Odo: You were enchanting! I sold forty hoops!
They've both folded their arms, and I'm being looked at from two sides.
{companion == "pip":
  Pip: But it IS nice when it's nice! Why has nobody said so before?
- else:
  Maud: I supplied the glue. I'm not a neutral party.
}
* [Put it back in, hoop and all.]
  ~ change("trust.odo", 4)
  ~ review(1, "A number to the effect that it is nice when it is nice has left us unable to think of any objection.")
  {star == "wren":
    Wren: Right. But I'll do it as a threat.
  - else:
    Wren: He can skip, then. I'll be on the lake. Under it, if it carries.
  }
  Odo: I believe I may have a hoop or two left. Three hundred and sixty, in fact.
* [Ask Wren if there's any glue left.]
  ~ change("trust.wren", 4)
  Wren: Always carry it.
  Odo: Vandals. That song never had a thought in its head, and you've killed it.
  Tam: So it goes six, eight? Shall I leave a little silence, where it was nice?
- -> DONE

=== revive ===
# on: production
# when: play = oh_marjorie, step = revive
# speaker: Woodcutter
# title: The other Marjorie
It's Oh, Marjorie! again. I'd only just got it out of my head.
{star == "wren":
  Odo: I've taken the frock in, and aired the pail. She's yours, Wren. She likes to be hurried in the second verse.
  Wren: Don't want it. What key?
  Odo: You've been learning it, you wicked woman. You've got your breaths pencilled on your cuff.
- else:
  Wren: Your turn, Odo. Here's the pail. Get that voice out of its box.
  Odo: Now? In front of people? I'd got so comfortable, being overlooked.
  Wren: Heard you through the wagon. Every night I was on. You were better in the slow one.
}
Tam: Do I get the same twenty-six? Will they remember me?
{companion == "pip":
  Pip: It's starting up in me again! It was only having a lie down!
- else:
  Maud: You've to fall in love with a different person, on the same beat. It's often done.
}
* [Court this Marjorie just as I did the last.]
  {star == "wren":
    Wren: You're singing to where his hat was. I'm up here.
  - else:
    Odo: You needn't flinch when you take my hand. I haven't got an oar in it.
  }
  I'll have to chalk a new mark on the cow.
* [Start from nothing, as if we'd never met.]
  I've said good morning, and asked if she's come far.
  {star == "wren":
    Wren: Shropshire. Don't ask me anything else.
  - else:
    Odo: Oh, la! No, wait, I've gone too soon. Ask me again.
  }
- -> DONE
