// The company's own news, once it is a going concern: the beasts' terms, an actor who does not exist, and imitators.
INCLUDE heartwood.ink

// The beasts have views on being stagehands.

=== demands ===
# on: production
# when: step = meanwhile, not play, first_nights >= 5
# speaker: Woodcutter
# shows: feather
# title: From the undersigned
# once
I woke up with a pencil in my fist, and this on my chest. It isn't my writing.
It's three people's. One presses very hard, and one keeps going off the edge.
"We, the undersigned, were engaged as artists. We have been used as a crane."
"The Beaver is never let finish. The Moose is only sent for when a thing is heavy."
"The Goose has been up in that roof, and would like to know who dusts."
It's signed with a bite, a dent and a smear.
Tam: Can you get a letter from your own insides? Did it need a stamp?
{companion == "pip":
  Pip: But the people went home! It's only the costumes! The costumes have got opinions!
- else:
  Maud: A part picks things up from whoever wore it. Those three have picked up the rule book.
}
They want their names in the programme, a proper dinner, and a bow.
* [Write back that I'll look into it.]
  ~ remember("company_beasts", "stalled")
  I left it under my hat, and had a nap. There's an answer.
  "That is what managers say." They've underlined it through to the hat.
* [Write back that they live here rent free.]
  ~ remember("company_beasts", "rent")
  I left it under my hat, and had a nap. There's an answer.
  "We have seen the accommodation."
- Odo: A dispute in which you are both sides. I don't see how we can avoid paying twice.
My left foot's just kicked my right.
-> DONE

=== go_slow ===
# on: production
# when: step = meanwhile, not play, first_nights >= 6, days_since.demands >= 3
# speaker: Woodcutter
# shows: notice
# title: Working to rule
# once
{recall("company_beasts") == "rent":
  The beasts didn't care for my remark about rent. I've had another note in the night.
- else:
  The beasts have noticed that I haven't looked into it. I've had another note in the night.
}
"We shall do the plays, being professionals. All little extras are withdrawn."
I didn't know there were any extras.
Then I put up a shelf, and left it with one bracket, and didn't mind.
Then a small dog looked at me, and I apologised and went round by the field.
Then I couldn't find the field.
Tam: So finishing's the Beaver? And standing your ground's the Moose? And the Goose knows the way?
Tam: Which bit's you?
{companion == "pip":
  Pip: You're the one who carries me! And the sandwiches! That's two things!
- else:
  Maud: I remember you as you arrived. It's all coming back, like a smell.
}
* [Hold out. I managed before.]
  ~ remember("company_strike", "held")
  I've made a whole stool by myself. It took all day, and it's not a good stool.
  There was a note on it, after my nap. "Leg." They can't bear to watch.
* [Send in some bark, as a gesture.]
  ~ remember("company_strike", "bark")
  I've eaten a bit of willow, with pondweed, and a side of grass.
  Something inside went quiet, like a meeting when the tea comes in.
- Wren: Found you by the lake, walking north. Said you were going south. Get it settled.
-> DONE

=== arbitration ===
# on: production
# when: step = meanwhile, not play, first_nights >= 7, days_since.go_slow >= 3
# speaker: Woodcutter
# shows: pay_table
# title: Round the table
# once
I've had talks with the beasts. Wren took the chair, and I took the other four.
I'd to drop off in each one in turn, and Tam took down what I said.
Tam: Shall I read the minutes? "The Moose looked at the Chair." That's the first page.
Tam: "The Beaver ate the agenda, and moved that it was finished." Is that how you spell the noise?
Tam: "The Goose sent apologies." But she was there, wasn't she?
Wren: Came down to one thing, in the end. Wasn't the dinner.
Wren: They do the job, and it's you gets thanked. They've never heard the clapping.
{recall("company_strike") == "held":
  Wren: They thought more of you for the stool. Not as a stool.
- else:
  Wren: Willow went down well. They'd like it younger.
}
{companion == "pip":
  Pip: They've only ever seen it with the seats empty! They must think we're doing terribly!
- else:
  Maud: No stagehand ever has. I used to get it through a wall, like a neighbour's party.
}
* [Offer them my own bow.]
  ~ remember("company_terms", "bow")
  I'm to stand there at the end, and think of nothing, and let them come up.
  Wren: Thinking of nothing. They said you'd be equal to it.
* [Offer them a night of their own.]
  ~ remember("company_terms", "night")
  There'll be no play. The curtain goes up on what they've built, and it's looked at.
  Odo: Scenery, with no actors in the way. I've had people ask for it.
- We've shaken on it. I had to use both hands, and a foot.
-> DONE

=== beasts_bow ===
# on: production
# when: step = meanwhile, not play, first_nights >= 8, days_since.arbitration >= 3
# speaker: Woodcutter
# shows: flowers
# title: The stagehands' call
# once
{recall("company_terms") == "bow":
  The beasts have had their bow. I stood there, and thought of nothing.
- else:
  The beasts have had their night. Sixty people looked at scenery, and then I was pushed on.
}
I didn't change. I just went to the back, like giving up the window seat.
Tam: Did you know your eyes went one at a time? Do you want to hear what you did?
Tam: First you knelt down in the middle of the clapping and fixed a nail. Was that the Beaver?
Odo: Then you stared at them until they stood. I've never seen an ovation got by menaces.
And the Goose?
Wren: Made for the door. Got one foot out.
Wren: Then came back. Took six calls. We had to lower the curtain on her.
{companion == "pip":
  Pip: I clapped! I haven't got the parts, so I fell over twice!
- else:
  Maud: Late on, overlong and no discipline. It was exactly like old times. # mood: fond
}
There was a note in my fist when I woke. "Extras restored. What does the management want?"
* [Ask them to stop eating my pencils.]
  ~ remember("company_beasts_end", "pencils")
  "Agreed." It's written with a very short, wet one.
* [Ask which bit is me.]
  ~ remember("company_beasts_end", "me")
  They were a long nap over that.
  "The bit that asked us what we wanted. Also the snoring."
- I've been back and put the other bracket on that shelf.
-> DONE

// Mr Trestle is a name on the bill, and nothing else.

=== trestle ===
# on: production
# when: step = meanwhile, not play, first_nights >= 5
# speaker: Woodcutter
# shows: call_sheet
# title: A fifth name
# once
Odo: I've been looking at our bill. Four names. It reads like a family grave.
Odo: No company of standing has fewer than five. I propose to engage a gentleman who isn't there.
What would he do?
Odo: Voices off. The body, when it's a bolster. Whoever has just left the room.
Tam: Would he need a peg? Can I be his understudy?
Odo's looking about for a name. He's got as far as a table.
Odo: Trestle. Mr Lionel Trestle. I can see him, can't you? Greying, with a past.
{companion == "pip":
  Pip: I can't wait to not meet him!
- else:
  Maud: Every company has one. Ours was a Mr Batten, and he was the only one never late.
}
* [Put him at the bottom, in small type.]
  ~ remember("company_trestle", "small")
  Odo: "And Lionel Trestle." Oh, that's cunning. Everyone looks at the "and".
  I'd meant it to be modest.
* [If we're lying, put him at the top.]
  ~ remember("company_trestle", "top")
  ~ change("trust.wren", -2)
  Wren: Above me.
  Wren: No, it's fine. Been under worse. Been under men who were there.
- The milk's been left out, and a hammer's missing.
Odo: I'm afraid that will be Trestle. I'll speak to him.
-> DONE

=== trestle_admired ===
# on: production
# when: step = meanwhile, not play, first_nights >= 6, days_since.trestle >= 3
# speaker: Woodcutter
# shows: parcel
# title: Socks for Mr Trestle
# once
There's a parcel for Mr Trestle. That's the third, and we made him up.
It's socks. "To one who does so much with so little. From a Well-Wisher, The Laurels."
Odo: He was the man who'd just gone out, in our last. People felt it very much.
The carrier: Is he about? Only I had a drink with him at the Plough. Lovely man.
You can't have.
The carrier: Well, he'd just left. But the seat was warm.
{recall("company_trestle") == "top":
  Wren: Woman on the ferry asked what he's like to work under.
- else:
  Wren: Woman on the ferry says it's a scandal, keeping him at the bottom.
}
Tam: And what did you say about him?
Wren: Said he's generous. Gives you a lot of room.
{companion == "pip":
  Pip: I think he's my favourite! Is that all right? You're my favourite that there is!
- else:
  Maud: He has never given a bad performance. I can't say that of anyone with legs.
}
* [Write and thank her, as Trestle.]
  ~ remember("company_socks", "wrote")
  I only meant to put two lines. He's got a bad knee now, and a brother at sea.
  It's four sides. I didn't know he'd been so unhappy.
* [Wear the socks, and say nothing.]
  ~ remember("company_socks", "worn")
  They're much too long. She sees him as a tall man.
  I've caught myself walking like him.
- Odo: I've had to put his salary up. We'd lose him, otherwise.
-> DONE

=== trestle_taxed ===
# on: production
# when: step = meanwhile, not play, first_nights >= 7, days_since.trestle_admired >= 3
# speaker: Woodcutter
# shows: book
# title: The accounts are examined
# once
Mr Gedge: I'm acting for the county today. It's about a Mr Trestle, who has paid no tax.
Mr Gedge: I have your books here. He is your best-paid artist. He's had three rises and a bicycle.
Odo: It had to go down as something. It was that or admit to a profit.
There's no such person. We got him off a table.
Mr Gedge: That's very commonly said. It's a different form, and he'd have to sign it.
{recall("company_socks") == "wrote":
  Mr Gedge: And I have a letter of his, from a lady. I was sorry to hear about the knee.
- else:
  Mr Gedge: And those are his socks. They're marked. I shan't ask how you came by them.
}
Mr Gedge: It's eleven shillings, or I take his effects. I can wait. I've brought an egg.
{companion == "pip":
  Pip: Poor Mr Trestle! And he doesn't even know!
- else:
  Maud: Forty years I've said it. You may lie to the public, but never in columns.
}
* [Pay it, out of Odo's bicycle.]
  ~ remember("company_tax", "paid")
  ~ change("trust.odo", -2)
  Odo: I had only been on it twice.
  Mr Gedge: That's met. He can now vote, and is liable for juries.
* [Let him take the effects.]
  ~ remember("company_tax", "effects")
  He's listed one peg, one bolster, and the room that Trestle had just gone out of.
  Mr Gedge: I can't lift that last, so I've put a seal on it.
- Mr Gedge: I saw him once, you know, at Culver. As a younger man. He was very fine.
He's eaten the egg, and taken the shell away with him.
-> DONE

=== trestle_arrives ===
# on: production
# when: step = meanwhile, not play, first_nights >= 8, days_since.trestle_taxed >= 3
# speaker: Woodcutter
# shows: hats
# title: A gentleman to see you
# once
A man's walked up with a cardboard suitcase. Greying. He looks as if he's got a past.
He said, "I believe you have some letters for me. I am Lionel Trestle."
Odo: He's not. He can't be. I was there when he wasn't born.
{recall("company_tax") == "paid":
  Odo: But if I say so, we've put a table on the voters' roll.
- else:
  Odo: But if I say so, I've sworn a false bolster to the county.
}
{recall("company_socks") == "wrote":
  He's even got the knee. He's been lodging at The Laurels, and reading up.
- else:
  He looked at my ankles, and said, "I'll have those when you've done."
}
Wren: Know the type. Actor. Not worked in years. Saw a name going spare.
His cuffs have been inked, where they've frayed. His hand's not steady on the case.
Tam: Should I tell him I'm his understudy? I know all his silences.
{companion == "pip":
  Pip: He's shorter than he wasn't!
- else:
  Maud: It's the best audition I ever saw. He's had nothing to eat since yesterday, either.
}
* ["You're late, Mr Trestle."]
  ~ remember("company_impostor", "kept")
  He shut his eyes for a second. Then he said the roads were shocking, and where was his peg?
  We've tried him out. He's not as good as when he wasn't here.
* [Give him the name, a dinner and the coach fare.]
  ~ remember("company_impostor", "sent")
  I've written him a character. "Never once in the way."
  He ate with his arm round the plate, and asked which coach went farthest.
- Odo: He has asked about his back pay. I did make him too well.
-> DONE

=== trestle_remembers ===
# on: production
# when: step = meanwhile, not play, first_nights >= 9, days_since.trestle_arrives >= 6
# speaker: Woodcutter
# shows: book
# title: A life in the theatre
# once
{recall("company_impostor") == "kept":
  Mr Trestle left us for the city, without a word. It was a week before we noticed.
- else:
  Mr Trestle stayed on that coach as far as the city, and it seems he's been taken up.
}
Now he's brought out a book. It's called "Just Gone: A Life".
Tam: Are we in it? Is there an index? Am I under T?
We're on page ninety. "For a time I ran a small theatre in a wood, single-handed."
"To fill out the bill I invented four colleagues, and grew quite attached to them."
"There was a miser, a ferrywoman, a child, and a sort of woodcutter."
"The last, I admit, was never convincing."
Odo: Invented! By my own table! And he's getting six shillings a copy!
Wren: Says I was his finest creation. Well. He's not a fool.
{companion == "pip":
  Pip: I'm not in it! So I must be real! I'll look after you all!
- else:
  Maud: He's left out the stage manager. So he has been in the profession.
}
* [Write to the publisher that we exist.]
  ~ remember("company_trestle_end", "wrote")
  They've sent a printed card. They get a great many letters from his characters.
* [Put "As invented by Lionel Trestle" on the bills.]
  ~ remember("company_trestle_end", "billed")
  ~ change("trust.odo", 4)
  A lady's come from the city and pinched me. She says it's wonderfully done.
- There was a parcel with the book. No note, just a hammer.
It's the one that went missing, before he was anyone. I've decided not to think about it.
-> DONE

// The Cray Amateurs do whatever the company did, a fortnight later.

=== cray ===
# on: production
# when: step = meanwhile, not play, first_nights >= 5
# speaker: Woodcutter
# shows: notice
# title: A bill from Cray
# once
The carrier: Seen this? It's all over Cray. They've got a company of their own now.
"The Cray Amateurs." It's our last play. It's our bill, too, with the same blot.
The carrier: They do whatever you did, a fortnight after. Saves people the hill.
Tam: Is that who those four were? In the second row, with the notebooks and the tape measure?
Odo: I took them for admirers. I let one of them draw my ear.
The carrier: They're ever so exact. They've a man comes in specially to do where you dropped the tray.
That was an accident.
The carrier: Well, it takes him three rehearsals.
{companion == "pip":
  Pip: There's another us! Is there another me? Is it nice?
- else:
  Maud: In my day one stole the play and had the decency to ruin it differently.
}
* [Send them a stiff letter.]
  ~ remember("company_cray", "letter")
  I've put that it's a liberty, and they should be ashamed.
  The carrier's been back with the answer. It says it's a liberty, and we should be ashamed.
* [Send them our good wishes, and a cake.]
  ~ remember("company_cray", "cake")
  It sank a bit in the middle, but I sent it.
  The carrier's been back with a cake. They've got the dip exactly.
- Odo: They are charging a penny more. I can forgive the rest.
-> DONE

=== cray_seen ===
# on: production
# when: step = meanwhile, not play, first_nights >= 6, days_since.cray >= 3
# speaker: Woodcutter
# shows: ticket
# title: As others see us
# once
We've been over to Cray to see the Amateurs do us. We wore hats.
Wren: Mine's the postmistress. Says three words, then looks at a wall for a minute. Absurd.
Wren: What? # wait: 2
Odo: Mine counts the house during his own death. You can see his lips move. It's a libel.
Tam: Mine's forty-five, and a butcher. Does my voice really go up at the end?
I thought they were all very like. Then mine came on.
He's a dentist. He stood there with his arms hanging, like a horse waiting to be shod.
Before each line he looked down at his hip, and listened to it, and nodded.
{companion == "pip":
  Pip: That's where I go! He had a spoon there! I'm being played by a spoon!
- else:
  Maud: He had a coal shovel in his belt. I thought she underplayed it.
}
And the house leaned forward. They liked him. They wanted him to be all right.
* [Go round afterwards and shake his hand.]
  ~ remember("company_dentist", "met")
  He knew me at once. We stood there, both waiting for the other to start.
  He said I was the hardest thing he'd done, and I should have that back tooth seen to.
* [Go home and learn to stand differently.]
  ~ remember("company_dentist", "changed")
  I've been practising with one hand on my chest and a foot forward.
  Wren: Stop it. Dentist's more like you than that.
- Odo: Eighty-four in, by the way. I happened to notice.
-> DONE

=== cray_trap ===
# on: production
# when: step = meanwhile, not play, first_nights >= 7, days_since.cray_seen >= 3
# speaker: Woodcutter
# shows: boot
# title: Something for the notebooks
# once
Odo: I have a plan for the Cray Amateurs, and it is beneath me. I'm very pleased with it.
Odo: We give a private rehearsal, and leave a gap in the hedge. We put in something idiotic.
Odo: They copy it, they're laughed out of Cray, and we never did it at all.
Tam: Isn't that lying? Or is it all right if it's got moves?
{recall("company_dentist") == "met":
  I don't like to. He was so nice about my tooth.
- else:
  I hear the dentist's got my new way of standing already. That settles it.
}
Wren: Has to be in the sad part. And we do it properly, or they'll smell it.
{companion == "pip":
  Pip: A trick! I've never been dishonest! Do I have to do a face?
- else:
  Maud: I can't be party to this. It'll want to be slower than you think.
}
* [At the saddest moment, I take off one boot.]
  ~ remember("company_trap", "boot")
  Wren told me my son was drowned. I undid the lace, and pulled it off, and held it.
  Then I put it on the table, and we both looked at it.
* [At the saddest moment, we all face the back.]
  ~ remember("company_trap", "backs")
  Wren told me my son was drowned. We turned round, one by one, and studied the wall.
  We did the whole rest of the scene to it.
- You could hear four pencils going in the hedge.
Odo: Perfectly ridiculous. I nearly burst. Didn't you nearly burst?
Wren: Mm. # wait: 1
She's gone off by herself, frowning.
-> DONE

=== cray_triumph ===
# on: production
# when: step = meanwhile, not play, first_nights >= 9, days_since.cray_trap >= 6
# speaker: Woodcutter
# shows: letter
# title: The Cray method
# once
That nonsense we planted on the Cray Amateurs has been in a city paper.
{recall("company_trap") == "boot":
  "The father removes one boot. We have never seen grief before; we had only seen acting."
- else:
  "They turn their backs on us. We have never seen grief before; we had only seen faces."
}
A professor's been down. It's called the Cray Method, and there's to be a summer school.
Odo: It was a swindle! It was my swindle! Is there no protection for an honest man?
Wren: Knew it was good. Felt it go in. Didn't like to say.
Tam: Can't we do it too? Or would that be copying?
And here's a letter from the dentist. It's the first thing they've sent that wasn't ours.
"They keep asking what we shall do next. We do not know. We have never known."
"I have not slept. Please, when is your next rehearsal, and may we have the same hedge?"
{companion == "pip":
  Pip: They've got to the front and there's nobody to follow! That happened to me with some ducks!
- else:
  Maud: So they've had a success, and they're terrified. Now they're a company.
}
* [Leave the gap in the hedge.]
  ~ remember("company_cray_end", "hedge")
  I've put a plank there, to sit on, and a bit of roof.
  They cough now, when a scene's too long. We've started to rely on it.
* [Tell him to do the stupidest thing he can think of.]
  ~ remember("company_cray_end", "own")
  I've said to do it slowly, and that it's all we did.
  They're putting on a thing about teeth. Odo's going over, with a notebook.
- We tried our own trick once, for a few friends. They said it was a pity to imitate Cray.
-> DONE

=== doorknob ===
# on: production
# when: step = meanwhile, not play, first_nights >= 5
# speaker: Woodcutter
# shows: button
# title: Who's got the doorknob
# once
There's a game in this company that nobody told me about. I found out on stage.
Odo shook my hand, in a tender scene, and left a china doorknob in it.
Tam: Didn't you know? You have to pass it on without the house seeing. Isn't it in your contract?
Tam: And whoever has it at the curtain washes up. Didn't you wonder?
Wren: Been going since before the wagon. Had it passed to me in a kiss, once.
Odo: I have received it in a baby, a writ and a boiled pudding.
They've let me off till now because I was new. I've still got it. It's been days.
{companion == "pip":
  Pip: It counts offstage too, if they take it willingly! I'm not supposed to know! I'm so good at secrets!
- else:
  Maud: I forbade it in writing. I may mention that it counts offstage, if they take it willingly.
}
* [Ask Odo what he'd give me for this bag.]
  ~ remember("company_knob", "odo")
  ~ change("trust.odo", 3)
  Odo: Unseen? Well, let me feel the weight. It's round, it's cold, it's about... oh.
  Odo: Oh, you viper. Through my profession.
* [Ask Wren to hold my tea.]
  ~ remember("company_knob", "wren")
  ~ change("trust.wren", 3)
  She's taken it. She's drunk some, to annoy me. It's just touched her lip.
  Wren: Huh. Thirty years since I was got.
- They've all shaken my hand, very warmly, and said I'm one of them now.
There's something in my sleeve.
-> DONE

=== under_the_chandelier ===
# on: production
# when: step = meanwhile, not play, first_nights >= 7, seen.mending.chandelier
# speaker: Woodcutter
# shows: lamp
# title: Twelve empty seats
# once
Nobody will sit under the chandelier. There's a round hole in the audience, twelve seats across.
Odo: I've marked them down twice. I have tried calling them the Crystal Circle.
Mr Oake: It's me that started it. I'll own that. I don't like a thing being up.
It's on a chain. I hung it myself.
Mr Oake: I had a bough come down on a ewe once. Still day. She was looking at me.
Mr Oake: I see it tremble, when you shout. I've not heard a word since it came.
He's turning his cap round and round. He isn't being awkward; he's grey.
{companion == "pip":
  Pip: I'd be scared too, only I'm usually the thing that comes down!
- else:
  Maud: Don't tell him it's safe. He's been told. It only gives him two things to think about.
}
* [Take him up the ladder to see the bolt.]
  ~ remember("company_chandelier", "bolt")
  He felt all round it, and hung on it, and gave it another quarter turn.
  Mr Oake: I'll want to do that before every play.
  He's got his own spanner now, on a nail. People wait for him to nod.
* [Sleep under it myself, where people can see.]
  ~ remember("company_chandelier", "slept")
  I lay down in the middle, with half of Sallow looking in. It's very big, from there.
  It ticks. I'd not known that. I never shut my eyes.
  Mr Oake: You looked how I feel. I'll sit by you, at the edge. That's a comfort, that is.
- Odo: That's one reassured. I'm lending the other eleven saucepans.
-> DONE

=== scene_dock ===
# on: production
# when: step = meanwhile, not play, first_nights >= 8
# speaker: Woodcutter
# shows: trunk
# title: No more room
# once
The scenery store won't shut. Every play we've done is in there, leaning.
{
- fact("opened.egbert") > 0:
  You go in through Egbert's sewer, on your hands and knees.
- fact("opened.not_before_the_bishop") > 0:
  You go in through the Bishop's doors, and they all still slam.
- else:
  You go in sideways, breathing out.
}
{
- fact("opened.the_third_stair") > 0:
  The third stair's at the back. It creaked an hour before I got there.
- fact("opened.left_luggage") > 0:
  The Porter's trunk is at the back. I still can't pass it without straining.
- else:
  There's a bit at the back that nobody's seen since the second play.
}
{
- fact("opened.the_mortgage") > 0:
  And the Widow's snow has got into everything. It was in my egg.
- fact("opened.oh_marjorie") > 0:
  And Marjorie's moon keeps rolling out, and has to be fetched from the lane.
- else:
  And something's nesting in the sky.
}
Odo: One of us must be ruthless. I'd do it myself, but it's all stock.
Tam: If we throw a play's things away, did it still happen?
Wren: Burnt mine, after every run. Only way. Warm, too.
{companion == "pip":
  Pip: It's like the inside of a head! Ours! All in together!
- else:
  Maud: Scenery is firewood that's been told it is a palace. It's kinder not to let it brood.
}
* [Break up the worst of it for the fire.]
  ~ remember("company_store", "burnt")
  ~ give("WOOD", 3)
  I've kept three logs' worth. The rest went up green and violet, from the paint.
  Tam said the lines for each bit as it caught. Wren stood well back, with something under her coat.
* [Let the valley take what it likes.]
  ~ remember("company_store", "given")
  It had all gone in an hour. There's a pigsty at Cray with battlements.
  The baker's got a window with a sunset in it. He says it's improved his marriage.
- The door shuts now. I keep opening it, to look at the room.
Odo: Don't get attached to it. I have been offered a job lot of thrones.
-> DONE

=== temper ===
# on: production
# when: step = meanwhile, not play, first_nights >= 9
# speaker: Woodcutter
# shows: teapot
# title: The manager shouts
# once
I lost my temper at the theatre. I didn't know I had it with me.
It was only a paint pot, left on the steps. It was about the fortieth thing.
{might == "mighty":
  I said I carried this whole company, and I was holding most of it at the time.
- else:
  I said I carried this whole company. My voice cracked in the middle.
}
I said Odo was a till in a waistcoat. I said Wren's pauses were just her being slow.
Then Tam asked if I was all right, and I said, "Can't you ever stop asking things?"
Tam's been here ten minutes now, with my tea.
Tam: This is your tea. It has sugar in. The weather is quite usual. # wait: 2
It's horrible. It's like a brook that's been put in a pipe.
{companion == "pip":
  Pip: You were very loud and not true. I didn't like it. I'm still here, though.
- else:
  Maud: Every manager is allowed one. But you went for the smallest, and you know it.
}
* [Say I'm sorry, in front of everyone.]
  ~ remember("company_temper", "sorry")
  ~ change("trust.odo", 2)
  ~ change("trust.wren", 2)
  Odo gave me a receipt. Wren took a long time answering, on purpose.
  Tam: That is quite all right. It is. Is it? Was it me? Can I stop now?
* [Ask Tam a question, and wait.]
  ~ remember("company_temper", "asked")
  ~ change("trust.tam", 4)
  I asked what I should have said instead.
  Tam: Couldn't you have said you were tired? Did you think we'd mind? Don't you know we can carry things?
- There's been about sixty more since, all saved up. I've answered every one.
It was my paint pot.
-> DONE
