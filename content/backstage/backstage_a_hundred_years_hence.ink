// Backstage at A Hundred Years Hence. The future answers a letter, Odo books a century ahead, and other news.
INCLUDE heartwood.ink

=== tin_answers ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: A reply from the future
# once
Tam: You know the play's tin, that's not to be opened for a century?
Tam: I left it at the stones, with a letter in. Was it bad to peep?
What did you put?
Tam: "Dear Future, what is it like?" And look what was there instead!
It's on a bit of a feed bag. "Dear child of long ago. Thank you for yours."
"It is much the same. It has been wet."
"I am sorry that you are dead. Yours faithfully, A Man."
{companion == "pip":
  Pip: It's come backwards through all those years and it still smells of sheep!
- else:
  Maud: I've read a good many prophecies, and that's the first I've believed.
}
Tam: There's room for one more question. What do we most need to know?
* [Ask whether there are still trees.]
  ~ remember("a_hundred_years_hence_asked", "trees")
  Tam: And if he says no? Will you stop?
  I'll have to think about it. Put "Roughly how many?"
* [Ask whether people are happy.]
  ~ remember("a_hundred_years_hence_asked", "happy")
  Tam: Isn't that rather personal? We've only just been dead.
  Put "on the whole".
- Tam's run off with it. I didn't know the future was so near that you'd run.
-> DONE

=== tin_again ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, seen.tin_answers
# speaker: Woodcutter
# shows: parcel
# title: The future sends a parcel
# once
Tam: The future's written again! Will you read it? My hands have gone.
{recall("a_hundred_years_hence_asked") == "trees":
  "There are plenty of trees. Some fool keeps cutting them, but they are gaining."
  So there's still a woodcutter. I feel for whoever it is.
- else:
  "I cannot speak for people. I was happy on the fourth, for about an hour, on a gate."
  That's not bad. I'd been afraid that it would be all the time.
}
"We have many inventions. There is a thing for foot rot that you paint on."
"I do not know how I missed your second letter. It must have been under the first."
"I expect it was cold in your day. I enclose a sock. I know it is no use."
Tam: It's the same sort of sock as ours! Haven't they got any further?
{companion == "pip":
  Pip: That sock hasn't been knitted yet! Its sheep hasn't been born! Let me hold it!
- else:
  Maud: That's this year's wool. I say nothing. I merely have an eye for wardrobe.
}
"Please put if you got to grow up. I have been wondering."
{recall("ending") == "rewritten":
  Tam: Oh. I'm not going to, am I? Does he have to know?
- else:
  Tam: Oh. What do I say? I don't know yet, do I?
}
* [Put that you had a long life, and enjoyed it.]
  ~ remember("a_hundred_years_hence_life", "long")
  Tam: Can I have had a boat? And gone deaf, and been a terror?
  Have two boats. It's all over and done with, for him.
* [Put that it's going well so far.]
  ~ remember("a_hundred_years_hence_life", "so_far")
  Tam: And then just stop? Won't he think something happened?
  It's what's true. I'd put a kiss, to soften it.
- -> DONE

=== tin_shepherd ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, seen.tin_again
# speaker: Woodcutter
# shows: flowers
# title: A shepherd with a question
# once
Here's Mr Oake, the shepherd, with a bunch of something. He's got one sock on.
Mr Oake: You get about. Have you come across an old grave? Name of Tam. No surname.
Mr Oake: I found a tin at the stones. Hundred years old, it says. There was letters in.
And you answered them.
Mr Oake: It seemed rude not to. I've been round three churchyards.
{recall("a_hundred_years_hence_life") == "long":
  Mr Oake: Lived to a great age. Had boats. It'll be a big stone, I should think.
- else:
  Mr Oake: "Going well so far." And no more after. I've been off my food.
}
We've a Tam in the company, you know.
Mr Oake: It'll be a family name.
Mr Oake: I've never been the future before. It's made me keep the hut tidier.
{companion == "pip":
  Pip: He's the Man! He's now! I'm going to burst, put your thumb on me! # voice: whisper
- else:
  Maud: Each thinks that the other's a century off. I've seen marriages run on it. # voice: whisper
}
* [Tell him that the letters were written this month.]
  ~ remember("a_hundred_years_hence_shepherd", "told")
  Mr Oake: This month. # wait: 2
  Mr Oake: Then I'm not the future. I'm just a man who's told a live child about foot rot.
  He's gone off very red. He's walking quicker than he came, though.
* [Say that I'll see the flowers get to the right place.]
  ~ remember("a_hundred_years_hence_shepherd", "spared")
  Mr Oake: You know it, then? Is it a nice spot? Is it quiet?
  It's hardly ever quiet.
  Mr Oake: Near the road. Ah, well. That one would like to see what's going by.
- -> DONE

=== tin_last ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, seen.tin_shepherd
# speaker: Woodcutter
# shows: knitting
# title: The other sock
# once
{recall("a_hundred_years_hence_shepherd") == "told":
  Tam: Mr Oake gave me this. Did you know he was the future?
  Tam: He said, "You're alive, then," and I said, "Aren't you early?" Was that all right?
  It's the other sock. What happened then?
  Tam: We couldn't think of anything. Why's it so much harder when they're there?
- else:
  Tam: Another sock's come. Can I tell you something? The future's Mr Oake.
  Tam: I saw him at the tin. Were those flowers from him, too?
  They were. He thinks you've been dead for years. It's meant a lot to him.
  Tam: I know. I hid behind a stone, so as not to spoil it. Was that haunting?
}
Tam: I'd got so many more things to ask. Is it any good asking a person who's only now?
He's had sixty more birthdays than you. That's most of a century.
Tam: So he does know what it's like? Being later?
{companion == "pip":
  Pip: Everybody old is from the future! And they just walk about!
- else:
  Maud: It's the only method of getting there that I've known to work. It's very slow.
}
* [Keep writing. Leave the dates off.]
  Tam: "Dear Man. What do your knees do, and when does it start?" Is that a good one?
  He'll need both sides of the bag.
  Tam: And if I meet him on the road, I'll just nod, shall I? Like a descendant?
* [Ask him to tell the Citizen what the future's like.]
  ~ review(1, "The Citizen, asked about the world to come, said that it had been wet. We have never heard a likelier forecast.")
  Tam: By letter? Could he be in the programme? "Adviser on the Future"?
  Wren: Had his notes already. Came by dog. "Less silver. More mud."
  Wren: Best direction I've had.
- -> DONE

=== seats_sold ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: Advance booking
# once
Odo: Feel that. Best card. "Admit one to A Hundred Years Hence, a hundred years hence."
You're selling seats for a hundred years' time?
Odo: So that people can see whether it came true. A penny each. I've sold forty.
But they'll all be dead.
Odo: No coughs, no complaints. It's the audience I've always dreamed of.
{
- verdict == "flop":
  Odo: And after our last, people like to feel that there's a good long gap.
- verdict == "triumph":
  Odo: And after our last, they're afraid that it'll sell out.
- else:
  Odo: They ask if it'll be any good. I say that we'll have had time to rehearse.
}
{companion == "pip":
  Pip: I could go! If I'm kept dry! Is there a half price for hatchets?
- else:
  Maud: It's either fraud or faith. In a box office it's so hard to tell.
}
Odo: It only wants the manager's signature. There, under "Weather permitting".
* [Sign, and mean it.]
  ~ remember("a_hundred_years_hence_signed", "meant")
  There. And I've crossed out the bit about the weather.
  Odo: You've pressed rather hard. It's only a formality, you know.
  I've said there'll be a play. I don't see that it matters when.
* [Make him sign them himself.]
  ~ remember("a_hundred_years_hence_signed", "odo")
  Odo: Personally liable? For a century? By all means. What could be safer?
  He's done all forty, with a flourish.
  He slowed down a bit, towards the end.
- -> DONE

=== seats_disputed ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, seen.seats_sold
# speaker: Woodcutter
# shows: umbrella
# title: Row F
# once
Mrs Thrale: I have a seat for a hundred years' time. It is behind a pillar.
Odo: Madam, with the greatest respect, you are hardly likely to...
Mrs Thrale: To what? # wait: 1
Odo: To notice the pillar.
Mrs Thrale: It is not for me. It's in my will. It goes to my niece's baby's baby, if she has one.
Mrs Thrale: She'll be about seventy. She'll have my hip. She is not to be put in a draught.
{recall("a_hundred_years_hence_signed") == "meant":
  Mrs Thrale: This is your signature, I think. I can feel it from the back.
- else:
  Mrs Thrale: The pedlar has signed it, and I have had it witnessed by a dean.
}
Odo: You don't mean that she'll come?
Mrs Thrale: We always come. We are a family that has paid.
{companion == "pip":
  Pip: She isn't born, and she's already annoyed! I can't wait to meet her!
- else:
  Maud: I know that woman. She'll arrive at ten past, and want the plot explained.
}
* [Move her to the front row.]
  ~ remember("a_hundred_years_hence_seat", "front")
  Mrs Thrale: She'll get a stiff neck. But she'll be seen, and that's the main thing.
  Odo's writing it in the plan. He's asked how the child will spell her name.
* [Promise her a cushion.]
  ~ remember("a_hundred_years_hence_seat", "cushion")
  Mrs Thrale: Horsehair. Not feather. Feathers will bring on her chest.
  Odo's made a note. He's looking at it as though it had moved.
- -> DONE

=== seats_honoured ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, seen.seats_disputed
# speaker: Woodcutter
# shows: seed_pot
# title: Odo meets his obligations
# once
Odo: I haven't slept. Forty people coming in a century, and nothing to sit on.
{recall("a_hundred_years_hence_seat") == "front":
  Odo: I keep seeing Mrs Thrale's descendant. In the front row. Standing.
- else:
  Odo: I have the cushion for Mrs Thrale's descendant. I've nothing to put under it.
}
Our benches won't last that long. You'd want oak, and you'd want to start it now.
Odo: So I'm told. What do you suppose is in this pot?
Odo: Forty acorns. I gave a boy a penny each. That's the entire takings.
{recall("ending") == "rewritten":
  Odo: And the way things are with us, I shall very likely be on the door. There's no escape.
- else:
  Odo: I shan't even be there to tear the tickets. I've swindled myself.
}
{tree_planted && tree_kind == "oak":
  Mine will be there to show them how. It's had a start.
}
{companion == "pip":
  Pip: Those are the seats? They're tiny! They've got their own hats!
- else:
  Maud: It's the earliest I've ever known a get-in begin. I approve.
}
* [Plant them in rows, with an aisle.]
  Then they needn't be felled. People can sit against them.
  Odo: Numbered? Could they be numbered? And a gap at F, where the pillar is?
  Odo: Oh, but now every seat's behind a pillar. Every seat is a pillar.
  She'll have something to complain of. It'd be a shame if she came for nothing.
* [Plant them anyhow, and leave a note for the woodcutter.]
  "These are for benches. Take the crooked ones first. Mind your feet."
  Odo: Put that they're paid for. Put it twice.
  I've put, "Have something to eat before you start."
  It's the first time I've written to anyone in my own line of work.
- -> DONE

=== forty_winks ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: web
# title: How long was I asleep?
# once
I only shut my eyes to go over the Sleeper's lines. Why is there a cobweb on me?
Odo: It stirs! Be calm, stranger. I am Odo the Fourth. You knew my great-grandfather.
You've got flour in your eyebrows.
Odo: We all have, now. It's the fashion.
Tam: And I only happen to look like Tam. Guess who's on the stamps?
Wren: Lake's gone. I drive a tram.
{companion == "pip":
  Pip: I am an ancient relic! I've been told not to giggle for a hundred years!
- else:
  Maud: I take no part in this. I will say that the century has dragged.
}
Odo: There's the matter of your account. With interest, it comes to a little more than the world.
* [Believe every word, and ask what became of them all.]
  Was Odo happy, in the end? I never told him what I thought of him.
  Odo: He... what did you think of him? Roughly?
  It's too late now. I'd have liked him to know. # wait: 1
  Odo: It's flour! It's been ten minutes! What was it?
  I'm still a bit sleepy. It's gone.
* [Say that I'll try another hundred, and lie down.]
  Tam: You can't! What about rehearsal? What about the first night?
  You said I'd missed it. How did it go?
  Wren: Ran for years. Tam went on for you.
  Tam: Did I? Was I good? Why didn't anyone tell me?
- -> DONE

=== no_feelings ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: feather
# title: Testing the Citizen
# once
Wren: Citizen's had her feelings out. Need to know it'll hold. Try and get one.
Tam: I've done the feather, and a sad poem about a pit pony. Is she allowed to be this good?
Odo: I showed her what I charge for rope. Not a flicker. I've had bishops cry out.
She's standing there like a bottle of milk.
{companion == "pip":
  Pip: I told her she's my favourite ferry! She said, "Noted"! I got a feeling instead!
- else:
  Maud: She once played through a fire in the gallery. You'll need to go in low.
}
Tam: You've got one go. What will you try?
* [Do my aunt's hen, finding a worm too big for it.]
  You start with the neck. Then there's the moment when it thinks it's winning.
  Tam: Why are you going backwards? Is the worm doing that?
  Wren: Poultry has been discontinued. # wait: 2
  Wren: Excuse me.
  She's walked off, very straight. There's a noise like a pump being primed.
* [Tie a boat knot, wrong, and leave it where she can see.]
  There. That'll hold a ferry, I should think. Near enough.
  Odo: Her eyelid's going.
  I might do all hers like that, as a surprise.
  Wren: Give it here. Give it here. Who taught you? Are they living?
  Tam: Eighteen seconds! Which feeling was that? Has it got a name?
- -> DONE

=== patent_feller ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: The Patent Feller
# once
A firm's heard we're doing the future, and wants a page in the programme.
"Brunt's Patent Steam Feller. Does the work of twelve men. Needs no breakfast."
"Why keep a woodcutter?" And there's a drawing of one, leaning on something.
{might == "mighty":
  They've not done the arms justice. But it's my lean.
- else:
  It's quite like. They've even got the patch.
}
I thought it was only in the play, this sort of thing. It says they've got one at Cray.
It does forty trees a day. I don't know what you'd think about, at that speed.
{companion == "pip":
  Pip: It's got two hundred teeth! I've only got the one. Do you wish I had more?
  No. I'd never get a word in.
- else:
  Maud: Does it say who tells it when it's standing on the wrong side?
  It says, "Entirely silent but for the engine."
}
They're offering five shillings. That's all our silver paint.
* [Take the money, and print it.]
  It's a fair question. People can look at me and make up their minds.
  There's some small writing here. "Burns thirty-eight trees a day."
  I'll ask the printer to do that bit larger. As a courtesy.
* [Send it back, and take the page myself.]
  "Woodcutter. Does the work of one. Stops if there's a nest."
  I've not put an address. They can follow the noise.
  The future will have to be grey, and we'll tell them that it shines.
- -> DONE

=== wont_go_to_bed ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: candle
# title: A girl who won't go to bed
# once
The baker's been to see me, with his youngest. She's five, and won't lie down.
She saw us rehearse the start, where I nod off and lose everybody.
He didn't raise his voice. He just held her up, so that I could see the eyes.
I said it was only a story. She said, "How do you know, till you've woken up?"
I'd no answer. I've been a bit slow getting off to sleep myself, since.
Tam: Couldn't we tell her it hardly ever happens?
Wren: "Hardly" is what she'd hear.
{companion == "pip":
  Pip: I've sat up and watched lots of nights! They've all had ends on!
- else:
  Maud: She wants a stage manager. All she's asking is who's got the time.
}
* [Put her on the call sheet, for seven tomorrow.]
  "Miss Dilly Crouch, to be called at seven, without fail, by the management."
  Tam: And if she's not up, we all come and bang things?
  That's it. No one's ever let sleep a century who's wanted for something.
  It does mean that I've to be outside a bakery at seven. Possibly for years.
* [Give her a candle end, to prove it by.]
  It burns eight hours. Her father can stand it in a basin.
  Wren: Still warm when she wakes, it's only tomorrow.
  Tam: What if it's a different candle, and they've been changing it all that time?
  Tam, you're not to go near the bakery.
- -> DONE

=== already_invented ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: lamp
# title: One of the marvels
# once
Odo: Page twelve is going too far. "She touches the wall, and a lamp lights." They'll hoot.
They've got that at the chemist's in Sallow.
Odo: Got what?
That. It's a little knob. It's been there since I was at school.
Wren: And page twenty? Talking down a wire?
Post office. # wait: 2
I forget, with these two. They were forty years in this valley, waiting for a curtain.
Odo: I've been playing it for laughs. I'd worked up a face.
Wren: Thought you were the Sleeper. Been giving you notes.
{companion == "pip":
  Pip: You didn't miss it, though. It's all still out there. It's only had a head start.
- else:
  Maud: I did that. Don't say anything. I only want it entered. # mood: sad
}
* [Take them to Sallow, to work the knob.]
  Wren: Would he let us? Without buying anything?
  Odo: I shall buy a lozenge. One lozenge, and I intend to have the good of that wall.
  Wren: Might try the wire, too. Only everyone I'd want was old then.
* [Ask her how the Sleeper ought to take it.]
  ~ review(1, "The Sleeper did not gape at the marvels, but pretended to have heard of them, which was dreadful to see.")
  Wren: Not amazed. You've been doing amazed.
  Wren: Say, "Oh, yes, those." Then look for somewhere to put your hands.
  She's doing it now. I'm ashamed of how carefully I'm watching.
- -> DONE

=== the_pill_rolls ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile, made.dinner
# speaker: Woodcutter
# shows: mouse
# title: A week's dinners
# once
Tam: You know the line, "Do not drop it, it rolls"? Did you know it's true?
Which pill was it?
Tam: Sunday dinner. It went down a crack, and guess who was underneath?
It's a mouse. He's lying on his back in Tam's cap, looking at nothing.
{
- fact("made.dinner") == "gravel":
  Ours are only gravel. He can't have eaten it. He's got both arms round it.
  Wren: Heard the play, though. Thinks he's provided for.
- fact("made.dinner") == "rolled":
  That was most of a pot of jam, boiled down. He's perfectly round.
  Wren: First of his family to see the future. Doesn't look keen.
- else:
  That was the roast, two veg and a pudding. I made it for a person my size.
  Wren: Just got to the pudding. You can see it go across his face.
}
Tam: He won't need to look for food for a month, will he? What's he going to do all day?
{companion == "pip":
  Pip: He could take up the harp! He could find out what he's really like!
- else:
  Maud: It's the problem of leisure. I never thought to see it with whiskers.
}
* [Hide crumbs about, to give him an occupation.]
  One under the step, one in the wig box, and a hard one behind the thunder.
  Tam: But he doesn't need them. Isn't that just making up work?
  Wren: Careful. That's the theatre.
* [Let him enjoy it.]
  I've made him a sort of sofa, out of a glove.
  Tam: There's six more come up through the crack. Why are they all looking at the pill box?
  Wren: Word's got round. Sit on the lid.
- -> DONE

=== machine_practises ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: boot
# title: Being looked after
# once
My boots have been done up for me. I was in them, and I never felt a thing.
The Machine's been practising. It's been just behind me since I got up.
{star == "tam":
  Tam: You were going to sneeze, so I've done it for you. Was that how you'd have liked it?
  Tam: And I've thought your next thought. It was about string. Shall I get rid of it?
- else:
  Odo: Your sneeze is important to us, and has been dealt with.
  Odo: You recently sat on a log. Would you like to see some other logs?
}
{hunger_pct <= 60:
  It's had my dinner for me, too, to save me the trouble.
- else:
  It blew on my dinner. Each spoonful.
}
I'm getting to like it. I stood at a gate just now, and waited.
{companion == "pip":
  Pip: It said "Look out" before I could! That's mine! I'd been saving up for it!
- else:
  Maud: It told you to mind your feet. I believe that's my line. # mood: cross
}
* [Ask it where the switch is.]
  {star == "tam":
    Tam: Are you sure? Are you sure you're sure? Will you say why you're leaving?
  - else:
    Odo: We are sorry to lose you. Switching off is done in person, at Cray, on alternate Wednesdays.
  }
  I've pressed its nose, and it's run down.
  Now. Boots. It's left over right, and then something about a rabbit.
  It'll come back to me.
* [Tell it to go and enjoy itself for me.]
  {star == "tam":
    Tam: As you? What do you do? Do I just stand near a tree, with my mouth a bit open?
  - else:
    Odo: Certainly. I have your preferences on file. It's chiefly standing near trees.
  }
  It's gone to do it. I can see it from here.
  It's got its hands behind its back, and it's sighing.
  I'd no idea I had such a nice time.
- -> DONE

=== last_tree ===
# on: production
# when: play = a_hundred_years_hence, step = meanwhile
# speaker: Woodcutter
# shows: seedling
# title: The label for the last tree
# once
Tam: I'm doing the museum's card, for the last tree. Will you check it?
"TREE. An early form of plank."
"It stood on one leg, and is thought to have been a kind of slow fountain."
Tam: It has to be wrong, doesn't it? They've only got the one.
"It was worshipped by woodcutters, who knocked, but were not let in."
I don't know that that one is wrong.
{
- tree_planted && tree_kind == "pine":
  Tam: I went and studied your pine. I've put, "Used for storing needles."
- tree_planted && tree_kind == "willow":
  Tam: I went and studied your willow. I've put, "Some were put in upside down."
- tree_planted:
  Tam: I went and studied the one you planted. I've put, "Often kept as a pet."
- else:
  Tam: I went and studied one for an hour. I've put, "Shy."
}
{companion == "pip":
  Pip: Do one for me! "Small hatchet, probably a king!"
- else:
  Maud: I've seen what they put under axes. "Ritual object." I suppose I am, by now.
}
Tam: There's a line left, for one true thing. What wouldn't they be able to guess?
* [It went on raining under them, after the rain had stopped.]
  Tam: So they kept you dry first, and wet you later? Was that any use?
  No. But you'd not get it from a plank.
  Tam: Then I'll do that line in ink, shall I? So it lasts?
* [Each kind made a different noise in the wind.]
  Tam: Did they? Do they, I mean? Which is which?
  Pine's the sea. Birch is a frying pan. Oak's a person turning over in bed.
  Tam: Why did you never say? What else have you got that you're not telling the museum?
- -> DONE

=== revive ===
# on: production
# when: play = a_hundred_years_hence, step = revive
# speaker: Woodcutter
# title: The new model
We've got the future out again. It's been under the stage, and it's dated a bit.
Wren: Still a hundred years off. Thought we'd have gained on it.
{star == "odo":
  Tam: So Odo's the Machine now? Shall I show him where you can scratch, and where it leaks?
  Odo: Larger, costlier, and with several features removed. We in the trade call it an improvement.
  Tam: What happens to the old one? Do I go in a drawer, with my string wound round me?
- else:
  Odo: I hand over the Machine. There's fourpence down the back of it, which I have counted.
  Tam: It still smells of you. Will I know everything straight away, or does it have to warm up?
  Odo: One never knows anything. One says it in a level voice.
}
{companion == "pip":
  Pip: It's the same outside and a new person inside! It's the opposite of getting a handle!
- else:
  Maud: A revival of a prophecy. I don't know which tense to call it in.
}
* [Bill it as "New and Improved".]
  {star == "odo":
    Tam: Improved? Couldn't it say "Different"? Or "Also Good"?
  - else:
    Odo: I coined that phrase. I never knew until now that it had a back end.
  }
  I'll do "Improved" in the smaller brush.
* [Keep the old Machine on, as the new one's mother.]
  {star == "odo":
    Tam: Do I get a shawl? Can I ask why he never sends a message?
  - else:
    Odo: In a corner, under a cloth, saying that in my day we had levers. I accept.
  }
  Wren: Now that I believe.
- -> DONE
