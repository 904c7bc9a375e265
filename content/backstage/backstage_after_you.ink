// Backstage at After You: Mr Platt walks to the Pole, the company faces the tent flap, and the days between.
INCLUDE heartwood.ink

=== revive ===
# on: production
# when: play = after_you, step = revive
# speaker: Woodcutter
# title: The second expedition
We're going back to the Pole. Odo's found the tin, and it's still got the smell in it.
{star == "wren":
  Wren's the Navigator this time. Tam's handing over the compass.
  Tam: It sticks at north-east, and you have to breathe on it. Will you talk to it sometimes?
  Wren: Will. Anything else?
  Tam: When you go outside, it's longer than you think before they come. But they do come.
- else:
  Tam's the Navigator this time. Wren's handing over the compass.
  Wren: Points at the stove, mostly. Humour it.
  Tam: How did you keep it in, about the Pole? Three whole weeks?
  Wren: Easy. It's the saying that takes practice.
}
Odo: Why does anyone go twice? We know that there's nothing there.
* ["I never saw it. I was doing up my boot."]
  Odo: And you'll be doing it up again. It's on page sixty.
  I know. I've put a double knot in, all the same.
* ["It's the only time we all lie down together."]
  Odo: That's a disgusting reason.
  He's already in, on the side away from the flap.
- -> DONE

// Mr Platt walks to the Pole.

=== platt_sets_out ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: boot
# title: A correction from Mr Platt
# once
Mr Platt: Platt. I walk. I've been reading your bill, and I think there's a misprint.
Mr Platt: A hundred and four days, for four hundred miles. That's under four a day.
They had blizzards.
Mr Platt: I've had drizzle. You just don't stop for it.
Mr Platt: I've paced round your theatre, and it's twenty laps to the mile.
Mr Platt: So I propose to do the Pole on my free afternoons. Eight thousand laps.
{companion == "pip":
  Pip: An explorer! A real one! And we'll be able to see him the whole way!
- else:
  Maud: He'll be crossing behind every love scene we do until Doomsday.
}
Mr Platt: I shall want one thing from the base party. I leave it to you which.
* [I'll lay him depots of sandwiches.]
  ~ remember("after_you_platt", "depots")
  Mr Platt: Egg, if it's no trouble. Under a stone, every fiftieth lap.
  Mr Platt: Not cress. I had cress at Cray, and lost a minute.
* [I'll keep count for him, in chalk.]
  ~ remember("after_you_platt", "count")
  Mr Platt: In fives, please, with the stroke going down to the right.
  Mr Platt: Some do it going up. I've never felt I could trust the total.
- He's shaken my hand, and said that he doesn't know when we'll meet again.
It was about a minute.
-> DONE

=== platt_in_the_waste ===
# on: production
# when: play = after_you, step = meanwhile, seen.platt_sets_out
# speaker: Woodcutter
# shows: postcard
# title: Word from the interior
# once
Mr Platt's sent a postcard. He handed it to me himself, going by.
"Lap 3,106. Country much the same. Passed a water butt."
He won't speak to us now. He says that we're a hundred and fifty miles away.
{recall("after_you_platt") == "depots":
  "Found your depot. Wept, briefly. It was cress."
- else:
  "I keep seeing a figure with a piece of chalk. I am told this is common."
}
Tam: He's worn a trench, have you seen? He's in it up to the shins.
Tam: And he leans now, even when he's stopped. Will he always go to the left?
There's more up the side. "I have begun to wonder why I came. This has not happened before."
Tam: Can't we do anything? He's only just there.
* [Have Tam go by in the distance, as a bear.]
  ~ remember("after_you_platt_met", "bear")
  Tam wore the hearthrug, and stood up once and sniffed.
  Mr Platt lay on his face for a quarter of an hour. He got up ten years younger.
  The next card just says, "BEAR."
* [Walk a few laps behind him, saying nothing.]
  ~ remember("after_you_platt_met", "company")
  I did sixty. He never looked round, but he held a bramble back.
  There's been another card since.
  "Have had the feeling that there is one more of me than I can count. Not unpleasant."
- -> DONE

=== platt_turns_back ===
# on: production
# when: play = after_you, step = meanwhile, seen.platt_in_the_waste
# speaker: Woodcutter
# shows: tracks
# title: The footsteps have stopped
# once
It went quiet round the theatre, and I found Mr Platt sitting in his trench. I've brought him away.
Mr Platt: Seven thousand, seven hundred and sixty. Twelve miles short.
Mr Platt: It's the heel. I've never had a heel. I've always rather looked down on people who did.
{recall("after_you_platt_met") == "bear":
  Mr Platt: And I can't lie out there, with that animal about.
- else:
  Mr Platt: Even the other one's stopped coming. The one behind.
}
Mr Platt: I'd like you to tell Mrs Platt that I was making good time.
She's by the gate, with a flask. She's been knitting there since lap two thousand.
Mr Platt: Yes, but tell her.
I asked him how it felt, and he had a long look inside.
Mr Platt: A bit of a nuisance.
It's the very line from the play. I've never once got it like that.
* [Put him on the sledge, and haul him.]
  ~ remember("after_you_platt_end", "hauled")
  Mr Platt: It wouldn't count.
  It counts for stores. You can go as stores.
  Mr Platt: I should have to be written on. Very well. Put "Perishable".
* [Pad the boot with moss, and tell him he's wasting daylight.]
  ~ remember("after_you_platt_end", "walked")
  Mr Platt: That's a hard thing to say to a man. # wait: 1
  Mr Platt: It's quite true, though. It's what I'd say.
  He's up. He's set off at a limp, bearing left.
- -> DONE

=== platt_arrives ===
# on: production
# when: play = after_you, step = meanwhile, seen.platt_turns_back
# speaker: Woodcutter
# shows: cairn
# title: Lap eight thousand
# once
{recall("after_you_platt_end") == "hauled":
  Mr Platt's reached the Pole. I pulled him to the last yard, and he got off and did that himself.
- else:
  Mr Platt's reached the Pole, on his own feet, with moss coming out of one of them.
}
It turns out to be just behind the theatre, by the water butt. He's come to report.
Mr Platt: A hundred and eleven days, allowing for the afternoons. So your bill's correct. I withdraw.
{recall("after_you_platt") == "depots":
  Mr Platt: I ate the last depot there. I've come round to cress.
- else:
  Mr Platt: Your chalk makes it one more than I do. I expect I went past, and you didn't like to say.
}
What was it like?
Mr Platt: Well, I'd been by it eight thousand times. But I'd not been to it.
Mr Platt: There's a fern, growing out of the wall. Quite small. I stood there some time.
Mr Platt: I didn't note how long.
* [Ask him to say a few words before the play.]
  ~ review(1, "A gentleman who had been to the Pole spoke first, for eight seconds, about a fern. It set the tone.")
  Mr Platt: I could give them the times.
  Just the fern, I think.
* [Name the place after him.]
  I've painted it on the side. "Platt's Butt."
  Mr Platt: That's handsome. Mrs Platt may want it reworded.
- Mr Platt: Well, I mustn't stand about. It's four hundred miles back.
He's gone off the other way round. It ought to straighten him.
-> DONE

// The tent flap.

=== the_late_cue ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: call_sheet
# title: Cue forty-one
# once
There's a place in the second scene where the Navigator walks out into the snow.
We've tried it five times, and the wind's never come. Everyone just sits there.
{companion == "pip":
  Pip: It's my cue. I say "Go", and then the wind goes, and then the Navigator does.
  Pip: I get as far as the G.
  Pip: I know it's only round the back. I've been and looked. There's a bucket.
  Pip: But it's white, and they're being brave, and they say it so nicely. She said it nicely.
- else:
  Maud: There's a fault in the cue sheet.
  I've looked, and it's written in quite plain. It's been gone over several times.
  Maud: Then there's a fault in the light. # wait: 1
  Maud: One of the house goes out into the winter, and I'm to say when. I find it sticks.
}
We can't cut it. It's what the fetching back is for.
* [Tie a line to the Navigator, and make the other end fast to the haft.]
  ~ remember("after_you_flap", "line")
  It's only button thread. It won't show from the front.
  {companion == "pip":
    Pip: I'd feel them on the end of it? The whole time? Like a fish?
    Pip: Go. Oh! That was just a practice. Go. Go!
  - else:
    Maud: That's entirely unprofessional. Use a bowline.
    Maud: Two tugs for "All well". Tell them it's for the timing.
  }
* [Change the word. It needn't be "Go".]
  ~ remember("after_you_flap", "word")
  I've rubbed it out, and put "Back soon".
  {companion == "pip":
    Pip: Back soon. Back soon! I can say that all day!
    Pip: And then it has to be true, because it's a cue!
  - else:
    Maud: That isn't a cue, it's a note for the milkman.
    Maud: Leave it. I didn't say rub it out.
  }
- We'll try it again next time. I've not told the others why.
-> DONE

=== wren_spoils_it ===
# on: production
# when: play = after_you, step = meanwhile, seen.the_late_cue
# speaker: Woodcutter
# shows: scarf
# title: A line that is not in it
# once
{recall("after_you_flap") == "line":
  The wind comes on time now, with the thread. So today we got as far as the flap.
- else:
  "Back soon" works. The wind came on the dot, and today we got as far as the flap.
}
{star == "tam":
  Tam folded the mittens, and stood up, and put one foot outside.
- else:
  Tam was walking it through, so that Wren could see it from the front.
}
And Wren said, "Don't." It took a slate off.
She's come to find me since. She's brought the slate.
Wren: Never put in a word in my life. Not one. Known for it.
Wren: Child, door, snow. Came up by itself.
Wren: Forty years late, and the wrong play.
What did Tam say?
Wren: Asked if it was a new bit. Asked if there'd be more.
* [Tell her to say it at every rehearsal, until it's used up.]
  ~ remember("after_you_dont", "again")
  Wren: Might be a good many in there.
  We've plenty of slates.
  Wren: Quieter, then. I'll work down.
* [Tell her that Tam might like to hear the rest.]
  ~ remember("after_you_dont", "rest")
  ~ change("trust.wren", 4)
  Wren: Isn't any rest. "Don't. Stay here. I'll go." # wait: 2
  That's the rest.
  Wren: So it is. Where's the child got to?
- -> DONE

=== behind_the_flap ===
# on: production
# when: play = after_you, step = meanwhile, seen.wren_spoils_it
# speaker: Woodcutter
# shows: lantern
# title: What is outside
# once
Tam: Can I ask something? Why does everybody go funny at the flap?
{recall("after_you_dont") == "again":
  Tam: Wren's said "Don't" thirty times. Yesterday she said it quite gently, and gave me a pear.
- else:
  Tam: Wren told me three things, very fast, and then did up my top button. Was that all of them?
}
Tam: Is it because of me, and the other time? Because I've done something about it.
Tam took me round the back, to where the Navigator waits to be fetched.
There's a stool there now, and a rug, and a lantern. There's a jar of nuts.
There's a sign, too. It says "OUTSIDE. Not as bad as you think."
Tam: It's for whoever's going. But mostly it's so you can all picture it. Does it help?
{companion == "pip":
  Pip: Do you think there was a stool? Where she went?
  Tam: Wouldn't she have had one sent on ahead?
- else:
  Maud: Forty years I've had that child outside a door in my head. I never once thought of a rug.
  Tam: Does Maud like it? Would she want a different colour?
}
* [Sit on the stool, and have Tam come and fetch me.]
  It's dim, and you can hear the others being sorry. Then there's a hand on your sleeve.
  Tam: There you are. Isn't that the best bit? When they come after you?
* [Add a second stool.]
  Tam: But only one goes out, don't they?
  It's for whoever does the fetching. We might not want to come straight in.
- {recall("after_you_flap") == "line":
    I've found the thread since, wound up neatly. It's not been asked for.
  - else:
    I've seen the cue sheet since. It says "Go" again, and under that, "Nuts".
  }
-> DONE

// The rest stand alone.

=== a_trifle_snug ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: A table of equivalents
# once
Odo's made it a penny fine to complain. It's to get us into the way of the play.
He's issued a card. "Fresh" is cold, "a bore" is a broken leg, and "rather a bore" is death.
So this morning I passed him standing by a cart, and asked how he did.
Odo: I said that I was a trifle detained.
I said that was nice, and went on. I passed him again about an hour later.
Odo: I said that I'd known roomier boots. I don't see how I could have put it more strongly.
The wheel was on his foot.
Odo: Wren went by twice. She said, "Bearing up?" and I said, "Oh, you know."
{companion == "pip":
  Pip: I thought you were just looking at the cart! With tears in your eyes!
- else:
  Maud: Two hours under a cart to save a penny. And it's his own penny.
}
* [Put a penny in the box for him.]
  Odo: That's paid for, is it? I may go ahead? Stand back.
  It lasted four minutes. I didn't know he'd been to sea.
  Odo: Thank you. I believe there's a farthing's worth left. I'll keep it for the stairs.
* [Add a word to the card, for when it's real.]
  We've settled on "Help".
  Odo: It's a bit bald. What's it the equivalent of?
  It's not. I've had to go through that with him twice.
- -> DONE

=== the_makers_write ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: From the biscuit works
# once
It's from Gosling and Daughter, who make biscuits. The paper's got little holes pricked in it.
"We learn that in your play three starving persons decline a biscuit for a hundred days."
"You will see how this looks."
"Our Captain's Thin has been eaten by people who were not hungry at all."
"We enclose some small alterations, and would send a crate."
They've put in a line for when the Navigator's toes come off. "And yet how crisp it stays!"
{fact("made.biscuit") == "log":
  Odo: Wait until they hear that it's played by a piece of larch.
- else:
  Odo: It's not even one of theirs. They simply felt got at.
}
Odo: Still, a crate. One could say a good deal, for a crate.
* [Write back that it's refused because it's so precious.]
  I've put that three people each think it's too good for them.
  Odo: Oh, that's wicked. That's the best advertisement I ever heard.
  Odo: "Gosling's. You First." They'll have it on every wall in the county, and we shan't see a penny.
* [Send for a sample, before deciding.]
  ~ change("hunger", 15)
  There was one in the envelope, as it turns out. I'd taken it for the stiffening.
  I've got it down. It's like eating a quiet afternoon.
  Odo: Then the play's accurate, and they haven't a case.
- -> DONE

=== the_dog_team ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: paw_prints
# title: The dogs have come
# once
The script has twenty-four sledge dogs, half wolf, heard howling in the distance.
Odo: I've got you the first instalment. Her name is Mrs Patterson.
She's a spaniel. She's about the shape of a bolster, and she came in a wheelbarrow.
Odo: She has the wolf in her. It's a long way in.
Tam: Mush? Mrs Patterson? Would you like to mush?
She's looked at Tam, and sighed, and rolled over on the harness.
{last_beast == "goose":
  She's opened one eye at me, though. She's a gun dog, and she knows what I've been.
- else:
  I've tried a howl, to give her the idea. She's moved further off.
}
Tam: It says we have to eat the dogs in the tenth week. Has anyone told her?
We've all dropped our voices. Odo's put his hands over her ears, which takes both.
* [Change it. The dogs go home by an earlier boat.]
  Tam: With a note? And a packed lunch?
  Odo: It makes no sense whatever, and I'd have resigned otherwise.
  Mrs Patterson has slept through her reprieve.
* [Try her on the sledge instead of in front of it.]
  We've had a turn up and down, the three of us pulling. She faces forward, with her ears streaming.
  At the far end she let out a long, thin, terrible howl.
  Odo: That's because we've stopped. Pick up the rope.
- -> DONE

=== dinners ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: pie
# title: The dinner game
# once
Explorers lie in the dark and order dinners. We've been having a go, for practice.
You say a dish each, and the first stomach to make a noise loses.
Odo: A pork pie. Another's. Left unattended, with the jelly just beginning to give.
Wren: Toast. Made on a fork. Burnt at one corner.
Tam: The skin off a rice pudding? When you've been told you can have it, and it isn't time yet?
Odo: That child is a professional.
{
- hunger_pct <= 40:
  I've lost. I lost at "pork". It's still going on, and Wren's asked if there's a drain near.
- hunger_pct <= 70:
  I'm holding on, but there's something turning over down there, like a dog in a basket.
- else:
  I've just eaten, so it's like hearing about other people's holidays.
}
It's my turn, anyhow.
* [My aunt's fried bread, with the egg let into it.]
  I did the edge going brown, and the way she tips the fat over with a spoon.
  I got as far as cutting into the yolk. There was a noise like three gates.
  Wren: Draw. Who's got a pan?
  ~ change("hunger", 25)
  We've had two each. It's set the play back a week.
* [The biscuit. Just that, but a whole one.]
  Nobody's spoken. I can hear them all going round the rim.
  Tam: With all its corners? All to yourself?
  Odo: There's no need to be coarse.
- -> DONE

=== well_well ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: teapot
# title: Too long in the tent
# once
We've been rehearsing with our knees touching, and Wren and Odo have come to me separately, together.
Wren: He says "Well, well." Every time he sits down.
Odo: It's a pleasantry.
Wren: Then there's a gap. Then he says the third one.
Odo: And she breathes. In, and then, when you've quite given up hope, out.
Wren: Lie there waiting for the third well. Thought about where I'd put the body.
Odo: She folds her crusts. Who folds a crust? What's it in aid of?
{companion == "pip":
  Pip: And you click! When you swallow! I've never minded, I'm only joining in!
- else:
  Maud: I've known a company survive fire and bailiffs, and break up over a sniff.
}
The real ones had a hundred days of it. These two have had about six hours.
* [Make them swap habits for a day.]
  Wren: Well, well. # wait: 2
  Odo: Go on. Go on, woman. Oh, this is unspeakable.
  Wren: Saving it.
* [Forbid all three: wells, crusts and audible breathing.]
  It held for one rehearsal. Halfway through, Wren sat up and shook him.
  Wren: Thought he'd died. Couldn't hear him being annoying.
  Odo: I was touched, and then I was bruised. Well, well.
- -> DONE

=== last_letter ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: parcel
# title: A reply from my aunt
# once
The Commander writes a last letter home. I can't pretend to write, so I did a real one, to my aunt.
"The end cannot be far. We have eaten the candles. Give my boots to a deserving person."
Tam: It had an address on, and it was just lying there. Wasn't I meant to?
Here's the answer. It's come by the fast carrier, with a parcel.
"Dear child. I was sorry to hear that you are dying. The hens are off lay."
"You were always like this when you missed a meal."
"I have promised the boots to Mr Lumb, so let me know either way."
It's a dozen boiled eggs, each in its own sock.
There's a bit on the back, and the pen's gone through. "If it is true I am coming. Do not move."
Tam: Oh. Shall I run? How fast is an aunt?
* [Send word at once that it's only a play.]
  ~ change("hunger", 20)
  I've put "ALIVE. ACTING. KEEP BOOTS." Tam's gone off with it like a hare.
  I've had an egg. She'd written the date on it, and a kiss, and crossed out the kiss.
* [Write her the rest of it, with all the things I'd have said.]
  I've put at the top that I'm perfectly well. Then I've gone on as if I weren't.
  It's come to four sides. It seems a waste to keep that sort of thing for the Pole.
  Tam: Shall I post this one, or is it real?
- -> DONE

=== slow_at_thumbs ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: knitting
# title: A pair of mittens
# once
An old man stopped me, and asked if we were the people doing the Pole.
He'd a pair of mittens in a paper bag. Grey, double thickness, never worn.
His sister went with one of the real ones, as the doctor. He was eleven.
He was knitting these for her, and he was slow at thumbs, and the ship sailed.
He asked if ours get home. I said that they do.
He said, "All three?" and I said, all three. He said that was a good idea.
He doesn't want a ticket. He only wondered if we could use them.
{companion == "pip":
  Pip: It wasn't because of the mittens. Did you tell him? It wouldn't have been the mittens.
- else:
  Maud: Sixty years he's thought it was the thumbs.
}
One's a good deal longer than the other.
* [Wear them in the play, all the way to the ship.]
  ~ review(1, "The Commander wore a child's bad knitting, and kept looking at it. We do not know why this was so hard to bear.")
  I told him they'd be going there and back, every night.
  He asked me to let him know if they were warm enough.
  I've sent a note already. I said that I'd never had better.
* [Ask him to put them on.]
  He said they weren't for him. I said that she'd have told him to, being a doctor.
  They fitted. He'd made them big, for a grown-up.
  He went off holding them a little way out from his sides.
- -> DONE

=== penguins ===
# on: production
# when: play = after_you, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: Mrs Thrale has booked
# once
Mrs Thrale: I have taken four seats, and I wish to know when the penguins come on.
There aren't any. It's the other Pole.
Mrs Thrale: I don't see that that's my concern.
Mrs Thrale: I've told my sister there will be penguins. She is coming from Culver, with her leg.
It's more about courage, and what people don't say.
Mrs Thrale: I can get that at home.
Mrs Thrale: Who chose this Pole? Was there a meeting?
{companion == "pip":
  Pip: I could be one! I've got no knees, and I'm happy to be here!
- else:
  Maud: Never argue geography with a block booking.
}
* [Promise her one, very far off.]
  There'll be a speck on the backcloth, at the left. It'll have lost its way.
  Mrs Thrale: What will it be doing?
  Keeping still, and not saying what it feels.
  Mrs Thrale: Then I shall bring my glasses, and if it's a nail I shall write to the county.
* [Stand firm, and offer her money back.]
  Mrs Thrale: Certainly not. I shall come, and I shall sit there not seeing them.
  Mrs Thrale: You'll feel it, from the stage. I've been told that it carries.
  She's gone off with her arms straight down, rocking a little from side to side.
  I've not said a word. I'd like that noted.
- -> DONE
