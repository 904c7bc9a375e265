// Backstage at Not Before the Bishop. Mrs Thrale takes the Curate for a real one, and an old Curate writes about a hop.
INCLUDE heartwood.ink

=== the_new_curate ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, not memory.bishop_thrale
# speaker: Woodcutter
# shows: umbrella
# title: A parishioner
# once
I've been wearing the Curate's collar about, to soften it.
Here's Mrs Thrale, off the ferry, with no spectacles on.
Mrs Thrale: You'll be the new curate. I have sat on my glasses.
Well, the thing is...
Mrs Thrale: Don't preach. I want you to speak to that woodcutter.
Mrs Thrale: Bang, bang, all hours. Chips on the path. Talks to the tools.
{
- last_beast == "goose":
  Mrs Thrale: And keeps a goose, which has been very personal about my hat.
- last_beast == "moose":
  Mrs Thrale: And keeps some sort of elk. It looked in at me, upstairs.
- else:
  Mrs Thrale: And something has been at my gatepost, with its teeth.
}
{companion == "pip":
  Pip: They sound awful! I hope we never meet them!
- else:
  Maud: You have about four seconds in which this is still a misunderstanding.
}
* [Promise to have a stern word.]
  ~ remember("bishop_thrale", "stern")
  I shall be very severe. I've had my eye on that person.
  Mrs Thrale: Good. Mention the walk. It's a slouch with boots on.
* [Say there's good in that woodcutter.]
  ~ remember("bishop_thrale", "loyal")
  There's a fine nature there, under the sawdust. Handsome, in some lights.
  Mrs Thrale: You're young. You'd see good in a wasp.
- Mrs Thrale: You'll come to tea, and report. And you'll bring the creature with you.
Both of us? At the same time?
Mrs Thrale: I have three cups.
She's said good day to a post, and gone. I could have just taken the collar off.
-> DONE

=== three_cups ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, seen.the_new_curate, days_since.the_new_curate >= 2
# speaker: Woodcutter
# shows: teapot
# title: Tea for three
# once
I've been to tea at Mrs Thrale's, as the curate and as me.
I'd like to lie down.
Tam: Did it work? I held the collar in the passage, and all I saw was legs.
The curate kept going out to fetch the woodcutter.
Then the woodcutter went to see what was keeping the curate.
{recall("bishop_thrale") == "stern":
  She wanted to hear the stern word.
  So I shouted at myself in the scullery until I answered back.
- else:
  She wanted to see this fine nature.
  So the curate offered to have me split all her logs.
}
{hunger_pct <= 60:
  There were two slices of cake, and each of us said the other should have them.
- else:
  I had two teas. She says the curate has the better manners.
}
Tam: Was that when you came in by the window, with the collar on your wrist?
I said I was minding it for a friend.
{companion == "pip":
  Pip: I liked the curate best! No offence! Can we all meet up?
- else:
  Maud: Fourteen entrances, and not one late. You never do that for me.
}
Now she wants us both every week. That curate's got to go.
* [Send the curate to the islands.]
  ~ remember("bishop_curate_fate", "islands")
  I've written that I'm called to some distant puffins, and sail at once.
  Tam: Shall I deliver it? Should I be out of breath, or crying?
* [Give the curate something catching.]
  ~ remember("bishop_curate_fate", "mumps")
  I've written that it's mumps, and I'm not to be looked at.
  Tam: Doesn't that mean the woodcutter's got it too? You've been so close.
- There. I can't see how that could possibly lead to anything.
-> DONE

=== taken_higher ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, seen.three_cups, days_since.three_cups >= 2
# speaker: Woodcutter
# shows: hats
# title: Over the curate's head
# once
Our Bishop's trying on the hat, and here comes Mrs Thrale.
She still thinks I'm a curate, so I've got behind the robes.
Mrs Thrale: My lord. I thought so, from the shape.
Mrs Thrale: What have you done with my curate?
{recall("bishop_curate_fate") == "islands":
  Mrs Thrale: Puffins! When there are people here with real gutters.
- else:
  Mrs Thrale: Mumps! I have six pints of broth, and nowhere to pour it.
}
{star == "odo":
  Odo: Madam, I have hundreds. I could do you another, in the same size.
- else:
  Wren: Curates come. Curates go. It's tidal.
}
Mrs Thrale: I want that one. Who is that breathing behind you?
{companion == "pip":
  Pip: It's no one! Keep still, no one, you're doing really well!
- else:
  Maud: Stay down. There's no cupboard, so you'll have to be thin.
}
* [Whisper to the Bishop to give in.]
  ~ remember("bishop_ruling", "restored")
  {star == "odo":
    Odo: You shall have your curate back, good as new. There's a small charge for carriage.
  - else:
    Wren: You'll have your curate. I'll see to the miracle.
  }
  Mrs Thrale: With a ladder. And old clothes.
* [Whisper to the Bishop to blame the woodcutter.]
  ~ remember("bishop_ruling", "penance")
  {star == "odo":
    Odo: I blame the woodcutter. There must be a penance. Have you a preference?
  - else:
    Wren: Woodcutter's doing. All of it. Been too lenient there.
  }
  Mrs Thrale: Then the woodcutter can do my gutters. And the henhouse, on both knees.
- She's kissed the ring, and gone.
{star == "odo":
  Odo: She tested it with her teeth. What a wonderful woman.
- else:
  Wren: She's never once said thank you in the boat. Might keep the hat.
}
It came to me after. She stepped over two roots and a snail.
-> DONE

=== the_spectacles ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, seen.taken_higher, days_since.taken_higher >= 2
# speaker: Woodcutter
# shows: basket
# title: I can explain
# once
{recall("bishop_ruling") == "restored":
  The curate's made a wonderful return, and done Mrs Thrale's gutters.
- else:
  I've done my penance at Mrs Thrale's. It spread to the drain.
}
Now she's come after me with a list. I can't go on.
Mrs Thrale, there isn't any curate.
Mrs Thrale: Of course there isn't. That collar says "Starch" on the back.
You knew? But you'd sat on your glasses.
Mrs Thrale: They're for reading.
Mrs Thrale: I've been three years trying to get those gutters seen to.
{recall("bishop_thrale") == "stern":
  Mrs Thrale: I did enjoy the scullery. I had a neighbour in the larder, listening.
- else:
  Mrs Thrale: "Handsome in some lights." I've told that to everyone I know.
}
{companion == "pip":
  Pip: She was acting! The whole time! Without being asked!
- else:
  Maud: Not a flicker, through all that. And I've been wasting my life on professionals.
}
* [Ask her to come and give us notes.]
  ~ review(1, "The lies were told with a haunted look that can only have been got from life.")
  Mrs Thrale: Here's one now. You look pleased when you get away with it.
  Mrs Thrale: A liar should look like a person carrying a full basin downstairs.
  I've tried it. It's the face I've had on ever since I met her.
* [Send her a bill for the gutters.]
  Mrs Thrale: By all means. Who shall I say it's from? I'd want to tell the constable the right name.
  I've thought it over, and it was a gift from the Church.
  Mrs Thrale: I thought it might be.
- Mrs Thrale: You've missed a bit over the porch.
-> DONE

=== the_hop ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, not memory.bishop_hop
# speaker: Woodcutter
# shows: letter
# title: From an old Curate
# once
A letter in violet ink, from Mr Lionel Quill, at the Actors' Almshouses.
"I hear that you are attempting the Curate. I played him two thousand times."
"You will be bad."
"However. On the words 'Which chair?' one hops, and looks up to the left."
"It is not in the book. It has been done since the Flood. It is Traditional."
{verdict == "flop":
  "I had your last notice read to me twice. It did me good."
- else:
  "Do not send me any jam. People are always sending jam."
}
Tam: Why does he hop? Has he trodden on something? What's up there?
It doesn't say. There's a diagram, but it's only of the leg.
{companion == "pip":
  Pip: I hop all the time! I never knew I was Traditional!
- else:
  Maud: I've had six Curates, and four did that. I blamed the boards.
}
* [Do the hop, as told.]
  ~ remember("bishop_hop", "kept")
  Which chair? Hop. Look.
  Tam: It isn't funny, is it? But doesn't it look as if it was once?
  I'll write and say it's in, and ask what I'm looking at.
* [Write back that I won't hop without a reason.]
  ~ remember("bishop_hop", "refused")
  "Dear Mr Quill, I work with an axe, and don't care to leave the ground for nothing."
  Tam: Will he be cross? Can I be here when it comes?
  I'll open it at arm's length, with a stick.
- There's a line on the back. "Damson, if you must."
-> DONE

=== the_hop_traced ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, seen.the_hop, days_since.the_hop >= 3
# speaker: Woodcutter
# shows: postcard
# title: Tam makes enquiries
# once
Mr Quill's answered about the Curate's hop.
{recall("bishop_hop") == "kept":
  "You are not looking AT anything. You are looking. Higher."
- else:
  "A reason! I suppose you want a reason for Wednesday."
}
Tam: So I wrote to some other Curates. Was twenty too many?
Tam: This one was told it's a mouse. This one says it's Greek.
Tam: This one's in a hot country, and they've put a step there specially.
Odo: It was a nail at Cray. I've sold that nail several times.
Tam: But then I asked who they all had it from. Do you see?
It's all laid out, with wool between.
Every bit of wool ends at the same card.
Tam: Before Mr Quill, no one hopped at all. So why does he say it's the Flood?
{companion == "pip":
  Pip: He made it up! Out of his own leg!
- else:
  Maud: An actor, giving away the credit? He's hiding something.
}
* [Ask him, straight out.]
  ~ remember("bishop_quill", "asked")
  "Dear Mr Quill, it was you. We've got wool. What's up on the left?"
  Tam: Shouldn't we put something soft at the end? Like "Yours"?
  I've put "Yours", and underlined it.
* [Say nothing, and send damson jam.]
  ~ remember("bishop_quill", "jam")
  He's taken trouble not to be found. I'll just send the jar.
  Odo: I have a damson. It was a plum, but it's had a hard year.
  Tam: And not ask? At all? Can I at least put a curl on the label?
- -> DONE

=== up_on_the_left ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile, seen.the_hop_traced, days_since.the_hop_traced >= 3
# speaker: Woodcutter
# shows: ticket
# title: Gallery, left
# once
Mr Quill again, about the hop. He's pinned on an old gallery ticket.
{recall("bishop_quill") == "asked":
  "You are an impertinent hewer of wood. Very well."
- else:
  "That was not damson. But I hear that you know, and have not crowed. So."
}
"There was a Miss Ames, who sold programmes in the gallery."
"She was too short to see over the rail."
"If I left the ground, she could get the top of my head. So I left it."
"The manager asked what the devil that was. I said it was Traditional."
"We were married for thirty-four years."
"She never did see the rest of the play."
"Since she died I have written to every Curate I hear of."
"I like to think that most nights, somewhere, some fool is going up."
{companion == "pip":
  Pip: I can't see over things either. It's lovely when people come up.
- else:
  Maud: Four of mine did it, and I gave every one of them a note to stop. # mood: sad
}
* [Hop for Miss Ames, as high as I can.]
  ~ review(1, "At one point the Curate sprang into the air and smiled at the roof. We cannot say why we liked it.")
  {might == "mighty":
    I've had a go, and come down with a bird's nest.
  - else:
    I've had a go. She'd have got me down to the eyebrows.
  }
  I'll tell him how high. He'll say it was higher in his day.
* [Write it into the book, so it can't be lost.]
  ~ review(1, "The text was given entire, including the celebrated hop.")
  It's in the margin, in ink. "Curate hops, and looks for Miss Ames."
  Whoever has the book next can wonder who she is. They'll still have to look.
- There's a bit more. "You will still be bad."
-> DONE

=== double_take ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile
# speaker: Woodcutter
# shows: boot
# title: How to notice a bishop
# once
Wren's stood a boot on end, and put a paper hat on it.
Wren: That's the Bishop. You see him.
Wren: You go on with your day. Then you've seen him.
Good afternoon, my lord. Aah!
Wren: No. That's just meeting a bishop.
Wren: News has to go down to your feet and walk back.
{star == "wren":
  Wren: It'll be me you're doing it at. Don't want to stand there all night.
- else:
  Wren: Be harder with Odo. He'll wave.
}
{companion == "pip":
  Pip: Hello, boot! Hello again, boot! It's just as good the second time!
- else:
  Maud: She once saw a man in act one, and dropped the tray in act two.
}
* [Count three, and whip round.]
  One, two, three. Oh! Something's gone in my neck.
  Wren: Head stuck like that?
  I can see behind me on one side.
  Wren: Keep it till we open. Best thing you've done.
* [Just wait until it comes by itself.]
  Afternoon, my lord. Now, I must get some more twine.
  {hunger_pct <= 60:
    I could eat an egg. I could eat two, and the hen.
  - else:
    I wonder if fish get thirsty. There's no way of asking.
  }
  That's MY BOOT. When did you get it off me? # mood: alarmed
  Wren: There. Like that, but about a bishop.
- I've had to ask the Bishop to step down. My sock's wet through.
-> DONE

=== in_service ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile
# speaker: Woodcutter
# shows: washing_line
# title: The Maid is practising
# once
Tam's living the part of the Maid, who does exactly what she's told.
I wasn't warned.
Tam: Please, I've laid the table. It's on its side, under a blanket.
Tam: And I've answered the door. Was "No" all right? It didn't say much.
I did say to hang up everything that was wet.
Tam: Yes, and the soup's nearly all through.
Tam: Shall I do the fish next, or are they still using the lake?
Odo: I asked that child to keep an eye on my stock.
Odo: There's a potato on it.
{companion == "pip":
  Pip: I said "Carry on" and I got carried on! For ages! It was lovely!
- else:
  Maud: I said "Strike the set", from habit. You'll find the dent on the prompt side.
}
Now, Tam. I'm going to say one thing, very carefully.
* ["Take the rest of the day off."]
  Tam: Off what?
  Off the... no. Tam, put the call sheet down. Put the scissors down.
  Tam: There! Where shall I put it? It's only a little bit, it's mostly the evening.
  It's in my pocket. I'll have it some time when I'm tired.
* ["Make yourself at home."]
  Tam: What out of?
  I didn't think of that. Whatever's lying about, I suppose.
  {tree_planted:
    I've been to look. There's a sacking Tam under my tree at the camp.
  - else:
    I've been to look. There's a sacking Tam in my bed.
  }
  Odo: Does it ask questions? No? I'll give you threepence.
- -> DONE

=== jelly ===
# on: production
# when: play = not_before_the_bishop, step = meanwhile
# speaker: Woodcutter
# shows: cake
# title: A schism
# once
Odo and Wren have come to me by different paths.
It's about what goes in a trifle.
Odo: Jelly. Without jelly it's just a wet cake with ambitions.
Wren: No jelly. Never has been. Jelly's for people who can't face sponge.
{
- fact("made.trifle") == "mud":
  Ours is made of mud. They've both told me it's the principle.
- fact("made_well.trifle"):
  Ours is made already, and it's only for sitting in.
- else:
  We haven't made ours yet, and it's only going to be sat in.
}
{recall("odo_wren_wed"):
  Odo: One marries a person. One thinks one has been shown all the rooms.
- else:
  Odo: All those years in one company. I lent that woman a spoon.
}
Wren: He puts silver balls on it, too. Like eating a bicycle.
Odo: My mother put jelly!
Wren: Your mother watered it. # wait: 1
It's gone very quiet. Odo's buttoning his coat, one button at a time.
{companion == "pip":
  Pip: I thought it was a funny quarrel. When did it stop? I wasn't ready.
- else:
  Maud: It's always the comedies. A tragedy's as friendly as a picnic.
}
* [Rule for jelly.]
  ~ change("trust.odo", 3)
  Odo: Thank you. She did water it.
  Odo: You could read through it. I learned my letters that way.
  Wren: Shouldn't have said it. Still wrong, though.
* [Rule against jelly.]
  ~ change("trust.wren", 3)
  Wren: Right. Don't feel as good as I expected.
  Odo: I shall be having mine at home, in future, with the blind down.
* [Mention that I like it with banana.]
  Wren: Come away, Odo.
  Odo: Yes. Take my arm. Don't look round, it's only done for attention.
- -> DONE

=== revive ===
# on: production
# when: play = not_before_the_bishop, step = revive
# speaker: Woodcutter
# title: A new Bishop
We're doing the farce again. There's still custard in the script.
{star == "odo":
  Wren: Your turn, Odo. Hat's in the box. It pulls to the left.
  Odo: I've had the gaiters on underneath all this while, just in case.
  Wren: Know you have. You creak.
- else:
  Odo: I am retiring to the country.
  Odo: Wren has the hat, the ring and the goodwill of the business.
  Wren: What are all these bits of paper in the lining?
  Odo: Jokes. That one's for if a baby cries.
}
{companion == "pip":
  Pip: And you lose your trousers again? You'd think you'd have learned!
- else:
  Maud: You all know where the laughs were. That's the danger. They move.
}
There ought to be some sort of ceremony, for changing bishops.
* [Have the old one crown the new one.]
  {star == "odo":
    Wren's put it on him like a lid on a churn.
    Odo: I can't see a thing. I forgive you all, wherever you are.
  - else:
    Odo's lowered it on to her, and now he can't seem to open his hands.
    Wren: Take your time. I'll walk about, and you can come too.
  }
* [Have them both go in the cupboard, and see who comes out.]
  There's been some bumping, and a low voice saying "Elbow."
  Tam: Why have they both come out as the Maid? What am I going to wear?
- Places, please. Walk, while you still can.
-> DONE
