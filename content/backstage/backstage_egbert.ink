// Between the calls of Egbert. Two good lines that have no business in it, the reign of Hygiene, and the labour of being bad.
INCLUDE heartwood.ink

=== good_lines ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: Something wrong on page 212
# once
Wren's brought me page two hundred and twelve. She's holding it by the corner.
Wren: Read from the grease trap.
"The grease trap should be emptied once a week, or oftener, if it begins to reek."
Wren: Go on.
"All night the rain goes looking for the sea, and tries each door, and does not wait for me." # wait: 2
Then it's back to the grease trap.
Odo: That's not bad. That's not bad at all. How did it get in?
Wren: Been awake with it. Came here to be dreadful, and I get that.
{companion == "pip":
  Pip: It's made me want to go and stand somewhere! Is it meant to do that?
- else:
  Maud: It's like finding a pearl in a boot. You can't walk on it, and it isn't yours.
}
* [Write and ask the Alderman about it.]
  ~ remember("egbert_rain", "asked")
  I've put that we were struck by the rain, and has he any more like it.
  Odo: Careful. If he finds out how it's done, we're ruined.
* [Say nothing, and gabble it.]
  ~ remember("egbert_rain", "gabbled")
  I've tried it fast, with a bucket on my head. It still comes through.
  Wren: Worse, in the bucket. Lonelier.
- The writing's the same as the rest. It's only pressed a bit harder.
-> DONE

=== the_copyist ===
# on: production
# when: play = egbert, step = meanwhile, seen.good_lines
# speaker: Woodcutter
# shows: umbrella
# title: Left by a Miss Lyle
# once
A Miss Lyle has been, and run off without her umbrella. She copies for the Alderman.
{recall("egbert_rain") == "asked":
  She opens his post. She'd had my letter up her sleeve ever since, and it had gone soft.
- else:
  She'd been passing, and heard two lines about rain coming out of a bucket. She had to sit down in the road.
}
I never saw anybody so frightened. She asked if I'd sent for the constable yet.
There was a blot on his page, she said, and she couldn't read what was under it.
He'd gone to look at a culvert. It was raining. So she put something.
Wren: Put something.
She's been twenty years at the Town Hall, with a mother. She thinks that it's forgery.
I asked if she'd ever put anything else. She said only at home, in a hatbox. In three hatboxes.
{companion == "pip":
  Pip: She said sorry to me! She said sorry to the stump!
- else:
  Maud: I've met two poets. The other one also looked as if he'd run over a dog.
}
She wants the lines taken out before he hears them.
* [Take them out, and ask to see the hatboxes.]
  ~ remember("egbert_lyle", "hatbox")
  I'll send word with the umbrella. I'll say it's the price of my silence.
  Wren: That's blackmail. Ask for the bottom one, they hide the best.
* [Tell her that she has to own up to him.]
  ~ remember("egbert_lyle", "confess")
  I'll send word with the umbrella. I'll say I'll come too, and wait on the stairs.
  Wren: Hard. Right, I expect. Glad it's not my stairs.
- -> DONE

=== under_the_blot ===
# on: production
# when: play = egbert, step = meanwhile, seen.the_copyist
# speaker: Woodcutter
# shows: letter
# title: From the Town Hall
# once
The Alderman's written, about Miss Lyle and her two lines of rain.
{recall("egbert_lyle") == "confess":
  She did own up. I was on the stairs, and I heard her knees.
  "Miss Lyle has made a statement, and been given water. I have known since the first draft."
- else:
  We took them out, as she asked, and he's noticed. He counts.
  "Page 212 is two lines short. They are Miss Lyle's. I have always known it."
}
"They are weak, of course. Rain does not look for the sea. It is conducted there."
"But I left them in to encourage her. We cannot all have the gift."
Odo: Oh, the dear man. Oh, I could shake him.
"With application she may in time be able to tackle a real subject, such as gas."
He's put what was under the blot. It begins, "A smaller trap will serve a smaller sink."
{companion == "pip":
  Pip: He's being kind the wrong way up! And it still works!
- else:
  Maud: Wrong in every particular, and he has behaved perfectly. I've known it the other way round.
}
* [Write back that she's the better poet.]
  ~ remember("egbert_truth", "told")
  I've put it plainly. It took four goes to get it so plain.
  Odo: To the man who signs the cheque. Let me just hold it a moment, before it's posted.
* [Suggest that he gives her an afternoon a week, to practise.]
  ~ remember("egbert_truth", "afternoon")
  I've said that she's a long way from gas, and will need the time.
  Odo: On full pay, put. I've never seen a swindle with so little in it for anybody present.
- -> DONE

=== miss_lyle_in_print ===
# on: production
# when: play = egbert, step = meanwhile, seen.under_the_blot
# speaker: Woodcutter
# shows: parcel
# title: A thin book
# once
Here's a very thin book, in the same grey covers as the Drainage Report.
It's "Surface Water, and Other Poems", by E. Lyle. Printed by order of the Committee.
{recall("egbert_truth") == "told":
  He's done a preface. "I am told by a woodcutter that these are better than mine."
  "I have read them six times, and cannot see it. I have therefore had them printed, so that others may check."
- else:
  He's done a preface. "These exercises were done on her afternoons off, at the ratepayers' expense."
  "The reader will notice a steady improvement. The last one mentions a pipe."
}
{recall("egbert_lyle") == "hatbox":
  I know some of them from the bottom hatbox. She's left out the one about her mother.
- else:
  There's one called "The Stairs". I'm in it, as a cough.
}
Odo: Fourteen copies sold. That's enormous, for poetry. She'll be insufferable.
Wren's taken it off me, and gone and faced a tree.
Wren: Page six. Don't talk to me.
Miss Lyle's put in a note. She says that we may do as we like with the rain now.
{companion == "pip":
  Pip: She's only said sorry twice! And once was for the stamp!
- else:
  Maud: One good couplet, in that play. It'll either sink us or show how deep we are.
}
* [Say it on the night, as well as I can.]
  ~ review(1, "There were two lines about rain, and a hush, and then the grease trap. We have never been dropped from such a height.")
  Wren: Stand still for it. Then straight on to the grease. Don't let them get their coats off.
  I'll look at the back row. That's where she'll be, behind something.
* [Leave it in her book, where it's among friends.]
  Then it's "A smaller trap will serve a smaller sink", as he first meant it.
  Odo: Ah, that's the stuff. It's like getting back into one's own bath.
- -> DONE

=== hygiene_inspects ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: washing_line
# title: An inspection
# once
Tam's been working on the part of Hygiene, and has come round with one white glove on.
Tam: I thought I should find out what she does all day. Could I see your hands? And the other sides?
Tam: Is that a mole, or can it be moved?
{
- last_beast == "beaver":
  Tam: Why is there bark between your teeth? When were you last the Beaver? And not since?
- last_beast == "moose":
  Tam: Is this pondweed, behind your ear? Is it from the Moose? Has it rooted?
- else:
  Tam: Did you know there's a feather down your neck? Was it yours?
}
Tam: What's this cloth for?
That's the pan, and my face, and getting hot things off the fire.
Tam: In which order? # wait: 1
It's been carried away on a stick.
{companion == "pip":
  Pip: Do me! I've got sap in places I can't even see!
- else:
  Maud: I've been saying this since the stump, but I hadn't a glove.
}
Tam: Nobody's ever done what I said before. Is it always this nice? May I do the others?
* [Make Tam Inspector to the whole company.]
  ~ remember("egbert_hygiene", "badge")
  I've cut a badge out of a lid. It's been handed back to be washed.
  Tam: What are my powers? Shall I just find out as I go?
* [Say that it's only a part, and to leave it on the stage.]
  ~ remember("egbert_hygiene", "secret")
  Tam: Of course. Only you wouldn't mind if things got cleaner? By themselves? At night?
  I said I supposed not. I've a feeling that I've signed something.
- -> DONE

=== hygiene_reigns ===
# on: production
# when: play = egbert, step = meanwhile, seen.hygiene_inspects
# speaker: Woodcutter
# shows: teapot
# title: Wren's teapot
# once
Wren and Odo have come to see me. They're both very pink, and they squeak.
{recall("egbert_hygiene") == "badge":
  Odo: That badge has condemned my cheese. It was given an hour to leave the district.
- else:
  Odo: Something comes in the night, and boils things. I woke up with a parting.
}
Odo: My antiques have been washed! They're just things now!
Wren's put her teapot down in front of me. It's white inside.
Wren: Forty years, that brown. Never needed to put tea in.
Tam: Isn't it lovely? It took five hours. Did you know there was a pattern?
Wren: Knew there was a pattern. Was getting rid of it.
Tam: But it was dirt, wasn't it? Have I done wrong? How can it be wrong if it's cleaner?
{companion == "pip":
  Pip: I've been done too! I keep sliding out of things!
- else:
  Maud: Forty years of never being any trouble. It had to come out somewhere.
}
* [Tam should have asked. Hand in the glove.]
  ~ remember("egbert_teapot", "glove")
  ~ change("trust.wren", 4)
  Tam: Yes. I see. Shall I fold it?
  It's been folded very small. Tam's gone off, walking on the clean parts of the path.
  Wren: Well. Won. Don't care for it.
* [It was dirt. Wren will have to start again.]
  ~ remember("egbert_teapot", "upheld")
  ~ change("trust.tam", 4)
  Wren: Will I.
  She's picked up the pot and left. She forgot the lid, and she's not coming back for it.
  Tam: I was right, wasn't I? Is this what it feels like?
- -> DONE

=== hygiene_falls ===
# on: production
# when: play = egbert, step = meanwhile, seen.hygiene_reigns
# speaker: Woodcutter
# shows: tracks
# title: Small black footprints
# once
Something's come up the path, black from head to foot. It's asking questions, so it's Tam.
{recall("egbert_teapot") == "glove":
  Tam: You know I had no glove, and nothing to do? So I thought, what made the teapot brown?
- else:
  Tam: You know Wren's not been speaking to me? More than usual? So I thought, what made the teapot brown?
}
Tam: And it's the water, isn't it? From the peat? So I went to the marsh for some strong.
Tam: Did you know that the green part isn't a lawn?
It's in both ears. But the jug's been held up clear the whole way.
Tam: I lay there a bit, after. It was warm, and it went "glup". Is it wrong that I did it again?
Wren's come to look. She's smelt the jug.
Wren: North end, by the alders. That's the right stuff. Two hundred pots, and it'll start to take.
Tam: Could I drink some of them?
Wren: You'll drink half.
{companion == "pip":
  Pip: There's a newt in your pocket! He looks as if he's been sent for!
- else:
  Maud: That child has been kept aired for forty years. It's good to see some wear.
}
* [Fetch the soap.]
  Tam: Could you leave one knee? Just until I've shown Odo?
  I've left the knee. It took three buckets to find out where it stopped.
* [Let Hygiene go on with a tidemark.]
  ~ review(1, "Hygiene had the dirtiest neck that we have seen on any stage, and spoke as one who knew the enemy.")
  Tam: Won't they notice? When I say, "Wash your hands"?
  Wren: Point when you say it. Let them see the nails.
- -> DONE

=== catching ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: It is catching
# once
I've had so much of Egbert in my head, it's getting into everything I've said.
Odo: I have it too. It came on after tea. I sold a man a mop, and said, "For thee."
Tam: Is it like mumps? And will it go away? Or is it...
Wren: Stop there, Tam. You'll only make it worse.
Tam: Then are we going to have to die in verse?
Wren: Walked into that.
{companion == "pip":
  Pip: I haven't got it! I'm completely fine! I'm talking in my ordinary... line! Oh, no!
- else:
  Maud: I am immune. I've worked with bards before. Now one of you go out and shut the... hatch.
}
Odo: There is a cure. You end upon a word for which no rhyme has ever yet been heard.
They're looking at me. I must pick with care. There's something building up. It's in the air.
* [Say "orange".]
  Orange. # wait: 2
  Odo: Door... no. Porr... no. Oh, it's lifting. Oh, thank heaven, I'm quite flat.
  Tam: Is that prose? Is this? Hasn't it got a lot of room in it?
  We've all sat and said dull things for a bit, of different lengths.
* [Say "culvert".]
  Culvert. # wait: 2
  Tam: But page sixteen? "The foe, in dust, lay pulvered"?
  Odo: He's been there first! The fiend has stopped the hole!
  Wren: That's us till bed, then. Pass the sugar bowl.
- -> DONE

=== naturally ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: Notes on my acting
# once
The company's been giving each other marks for badness. I wasn't meant to see the sheet.
Odo's got six, and Wren's got seven with a query. I've got ten.
Wren: It's a compliment. Been studying you. That thing with the arms.
What thing with the arms?
Odo: As if you'd been asked to mind them for a friend! How long did it take to work up?
I haven't started being bad yet. I was going to learn the words first. # wait: 2
Odo: Ah.
{
- verdict == "hit" || verdict == "triumph":
  That's how I did the last play. They clapped. I thought it was for the usual reason.
- verdict == "flop":
  That's how I did the last play. I'd been blaming the scenery.
- else:
  That's how I've done all of them.
}
{companion == "pip":
  Pip: I love your arms! You never know where they'll be!
- else:
  Maud: You stand there and mean it, and forget that you have limbs. I've seen worse methods knighted.
}
* [Ask Wren to show me how it's properly done.]
  ~ change("trust.wren", 4)
  She's moved my elbow an inch. I look like a statue of a person who's founded something.
  Wren: That's right. That's how everybody does it.
  Wren: Put it back. I miss it.
* [Go off and be hurt for a while.]
  I've gone and stood behind a tree. I'm not going to make anything of it.
  Odo: Look, look, even from the back! One shoulder! Oh, I beg your pardon.
  I stayed twenty minutes. When I came out they'd left a bun, and changed it to an eight.
- -> DONE

=== the_smell ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: jar
# title: Do not open
# once
Miasma's to have a real smell. There's a jar been got ready, with a stone on the lid.
{star == "odo":
  Odo: It's all from stock. Cabbage water, a returned egg, and something I was left in a will.
  Wren: Amateur. No bottom to it. Wants eel.
- else:
  Wren: Bilge, mostly. Eel. Thing I found in the eel.
  Odo: It's crude. I'd have given it a top note of wet dog, but I wasn't cast.
}
Tam: Why's the jar warm? Was it that shape when you started?
It has to be passed by the management. That's me. They've all moved round to the windward side.
{companion == "pip":
  Pip: I've always wanted a nose, and now I'm going to see what I'm missing!
- else:
  Maud: I have no nose, and I should like to be put further off.
}
* [Lift the lid a crack.]
  It's not so bad. It's a bit like... # wait: 2
  I've been to my first school. I saw the pegs.
  Tam: Can you hear me? How many fingers? Why have your eyebrows gone straight?
  I've passed it, for use with the lid on. It can be carried across at the back.
* [Have it buried, and act the smell instead.]
  We've put it four feet down. I've shown them how I'll reel when it's meant to reach me.
  Odo: That's not a stench, that's a draught. Reel from the knees.
  I've reeled till I fell over, and they say that's nearly cabbage.
  Tam: Should the worms all be leaving like that? In a line?
- {tree_planted:
  I'm going to go and put my face in my own tree for a bit.
- else:
  A crow's flown over, and thought better of it, and flown back.
}
-> DONE

=== an_admirer ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: basket
# title: Mr Skerritt's creel
# once
Mr Skerritt, who fishes, has come and put his creel down on my foot.
Mr Skerritt: I can hear you lot from my peg. Rubbish, all of it.
Mr Skerritt: Except this one.
This one?
Mr Skerritt: It's got facts in. You know where you are. Man says he'll lay a pipe, and he lays it.
Mr Skerritt: "The joints were sealed with tar and hempen twine." I had to put my rod down.
{
- fact("made.cuts") != "":
  Mr Skerritt: And you've cut the bit about the silt. Butchers.
- else:
  Mr Skerritt: Six hours, they tell me. It's not enough to do the silt justice.
}
Mr Skerritt: Only there's one of you keeps laughing. What's funny?
{companion == "pip":
  Pip: It's me! I'm sorry! It's whenever anybody says "flange"! # voice: whisper
- else:
  Maud: All those plays, and we've finally reached him. With this. # voice: whisper
}
* [Tell him that we think it's a bad play.]
  Mr Skerritt: Do you. And what was that one you liked? Winter comes to tea?
  Mr Skerritt: Never happened. This happened. I've been down it.
  Mr Skerritt: You want to ask yourself where yours goes, before you sneer.
  I have been asking myself. I don't like to think it's the lake.
* [Say that it's a cough that's going round.]
  ~ give("FISH", 1)
  Mr Skerritt: That's your drains. You'd think you'd have learned something.
  Mr Skerritt: I'll be in the front. Anybody coughs, I've a landing net.
  He's left me a fish. He says it's not for me, it's for the King.
- -> DONE

=== night_man ===
# on: production
# when: play = egbert, step = meanwhile
# speaker: Woodcutter
# shows: lantern
# title: A very old lantern
# once
An old man stopped by, with a shuttered lantern. He stood a long way off, from habit.
He was the night man in Sallow, before the drains. He took it all away in a cart.
Thirty-one years, between midnight and five, with sacking on the wheels so as not to wake anyone.
He'd heard there was a play about it. He wondered who was being him.
I went through all four hundred pages. I went slowly, so that he'd see me looking.
There's half a line. "The former method, which was not so good." # wait: 1
He said no, that was fair. It wasn't.
He said that the horse was called Duchess, and she knew every door.
{companion == "pip":
  Pip: He never woke anybody up. Not once. So nobody knew he was good at it. # mood: sad
- else:
  Maud: In the dark, on time, and never noticed. He'd have made a stage manager.
}
* [Have a cart cross the back of the stage, without a sound.]
  He's shown Tam how to bind the wheels. He had it done in a minute, without looking.
  We tried it, and not one of the company saw it go by.
  He said that was it exactly. He's left us the lantern.
* [Don't promise him anything. Ask him to sit down.]
  It took three askings to get him as near as the next log.
  He told me the whole round, door by door, and who was good for a slice of cake on the wall.
  They're nearly all dead. When he'd gone I found the lantern, and I never heard him go.
- -> DONE

=== revive ===
# on: production
# when: play = egbert, step = revive
# speaker: Woodcutter
# title: The smell returns
We're doing Egbert again. The Alderman says that he's had letters, and he's taken them for requests.
{star == "wren":
  Odo: I hand on the rags, Wren. I haven't washed them. I regard it as goodwill.
  Wren: Watched you every night. Thought, I could do that worse.
  Odo: Many have thought so. It's keeping it up that tells.
- else:
  Wren: Your go, Odo. Wrung all I could out of her. Strained an eyeball.
  Odo: I shan't attempt your effects. I shall simply do my sincere best.
  Wren: That's not fair. Can't compete with that.
}
Tam: What if we've got better, since? Without noticing? Can it be undone?
{companion == "pip":
  Pip: I've been saving up a groan! It's had ages to get big!
- else:
  Maud: A bad thing done twice is a tradition. Do try not to polish it.
}
* [Try the great speech, to see how it's kept.]
  "O Pipe!" It's all still there. It's gone off a bit more, if anything.
  {star == "wren":
    Wren: Lovely. Stand back, I'm going to waft.
  - else:
    Odo: Is that my cue? I'll come in early, to be on the safe side.
  }
* [Forbid anyone to look at the script.]
  We'll go on what we remember. Nobody could make it worse by guessing.
  Tam: But I know all of it, don't I? Who do I see about that?
- -> DONE
