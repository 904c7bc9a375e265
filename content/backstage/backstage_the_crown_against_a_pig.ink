// Backstage at The Crown Against a Pig. The company tries a case of its own, about a cake, and Wren studies from a real sow.
INCLUDE heartwood.ink

=== the_seed_cake ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, not memory.pig_defence
# speaker: Woodcutter
# shows: cake
# title: Odo against Tam
# once
Odo's lost a seed cake.
Before this play he'd only have shouted. Now he's laid an information.
Odo: One cake, left to cool overnight. At dawn, one plate.
Odo: And the accused, beside it, with a dustpan.
Tam: Is it me? Am I the accused? Do I stand anywhere special?
{star == "odo":
  Odo: I'd try it myself, but I'm told the judge can't be the victim.
- else:
  Odo: And the accused can't be the Judge this time. I've looked it up.
}
Wren: I'll sit. Make a change from the dock.
Tam, did you eat it?
Tam: Do I have to say? Isn't there a thing where I don't?
{companion == "pip":
  Pip: Tam never did! Tam asks before eating a blackberry! Asks the bush!
- else:
  Maud: That child has never declined a question, from either end. Take the case.
}
I appear for the defence.
* [Plead that there never was any cake.]
  ~ remember("pig_defence", "no_cake")
  Can this cake be produced? I say it's a plate, and always was.
  Odo: I held it in my arms! It had a little split on top!
  Wren: Crown to prove cake.
* [Vow to find the brute who really did it.]
  ~ remember("pig_defence", "brute")
  I shall drag the real thief into the light, and ask no mercy.
  Tam: Do you have to? Couldn't you ask for a bit?
  Wren: No mercy. Noted.
- Wren: Adjourned. Prisoner's bailed, in the sum of one conker.
-> DONE

=== the_witness ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, seen.the_seed_cake, days_since.the_seed_cake >= 2
# speaker: Woodcutter
# shows: lantern
# title: Call the carrier
# once
The court's sitting again about Odo's cake.
The carrier was passing that night, and he's been called against Tam.
The carrier: I saw it all. I'd only stopped to look in at a window.
{recall("pig_defence") == "no_cake":
  The carrier: There was a cake all right. I smelt the caraway.
- else:
  The carrier: And you're right about a brute. It didn't even use a knife.
}
The carrier: Little figure, it was, in the moonlight, going along with a dustpan.
Odo: The Crown rests. The Crown would like to sit down and be fanned.
{companion == "pip":
  Pip: Ask him a thing! Do the walking up and down! Turn round suddenly!
- else:
  Maud: He's dying to tell you something else. Find the hole, and stand back.
}
* [Ask what the little figure was following.]
  ~ remember("pig_clue", "figure")
  The carrier: Oh, the big one. Didn't I say?
  The carrier: Great slow thing in a blanket, with its arms out. Chewing.
  The carrier: Snoring, too, which I thought was clever.
* [Ask which way the crumbs went.]
  ~ remember("pig_clue", "crumbs")
  The carrier: Off through the trees, in a line.
  The carrier: The little one was sweeping them up from the far end.
  The carrier: And a boot mark you could have bathed a baby in.
- So there was another party! A large, greedy, shambling party!
Wren: Sensation in court.
I've never enjoyed anything so much. I've asked them to write down "shambling".
Tam: Can I change my plea?
Tam: Can I be guilty, please, before you get any better at this?
-> DONE

=== caraway ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, seen.the_witness, days_since.the_witness >= 2
# speaker: Woodcutter
# shows: boot
# title: Fresh evidence
# once
I've been working on the cake case.
I shook out my blanket, to spread the papers on.
It rattled. It's caraway seeds. # wait: 1
{recall("pig_clue") == "figure":
  I've put it on, and looked at myself in the bucket.
  There's a great slow thing in there, with its arms out.
- else:
  I've had a look at my boot. You could bathe a baby.
}
{
- last_beast == "beaver":
  I did dream I was the Beaver, and had found a soft log.
- last_beast == "moose":
  I did dream I was the Moose, and the pondweed was very rich.
- else:
  I did dream I was at a wedding, and no one else came.
}
{companion == "pip":
  Pip: You did go for a walk! I thought you knew!
- else:
  Maud: You were out for half an hour. I took it for a private matter.
}
Tam: Oh. I swept the path, but how could I do the blanket with you in it?
You've stood trial for me.
Tam: I'm the understudy, aren't I? You weren't able to go on. You were asleep.
Tam: Couldn't you just get me off? You were doing so well.
* [Go straight to Odo, and own up.]
  ~ remember("pig_cake", "owned")
  I've told him. He shut his eyes, like a man in a warm bath.
  Odo: It can't be settled privately. I've had a waistcoat made for the verdict.
* [Save it for my closing speech.]
  ~ remember("pig_cake", "speech")
  I'll get you off, Tam. I'm going to cross-examine myself until I crack.
  Tam: Will you be gentle? You don't know what you're like.
- The worst of it is, I don't even like seed cake.
-> DONE

=== judgement ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, seen.caraway, days_since.caraway >= 2
# speaker: Woodcutter
# shows: pie
# title: Judgement
# once
It's the last day of the cake case.
{recall("pig_cake") == "speech":
  I called myself, and asked where I was that night, and kept on asking.
  I had to run round the bucket between question and answer.
  On the fifth lap I broke down.
- else:
  I've pleaded guilty to eating it in my sleep.
  Odo's made his speech anyway. It had the cake's early life in it.
}
Wren: Tam's discharged. Have your conker.
Wren: Don't take the blame for people, it spoils them.
{recall("pig_defence") == "brute":
  Wren: As for you. Counsel asked for no mercy. Very persuasive, I thought.
- else:
  Wren: As for you. Said there was no cake. With the cake inside you.
}
Wren: Sentence is, bake another. Anything to say?
{companion == "pip":
  Pip: I'm a character witness! It's a lovely character! It just eats things!
- else:
  Maud: I can say for you that you came back and wiped your feet.
}
* [Take my punishment.]
  I've baked it. It's come out dark, and rather dense, and it rings.
  Odo: I've tried a corner. I wish to appeal against the sentence.
  Wren: Refused. You wanted justice. Eat it up.
* [Ask where he got the makings of the first.]
  Odo: That's hardly... the flour was lying about. On Wren's shelf.
  Wren: Was it. And the caraway?
  Tam: Is that where my garden went? Is it his turn now? Can I be the police?
-
~ review(1, "Counsel spoke of guilt like one who had lately been all round it.")
I've tied my foot to the bed, for the future.
I woke up with the bed outside the baker's.
-> DONE

=== from_life ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, not memory.pig_sow
# speaker: Woodcutter
# shows: apples
# title: Studying from life
# once
Wren's come by, and everyone's moved round to the other side of her.
Wren: Been at Mr Oake's. He's got a sow.
Wren: Lie next to her, two hours a day.
Is that for the part?
Wren: Had it all wrong. Was playing her sorry. They're never sorry.
Wren: Watch. This is her hearing a bucket. # wait: 2
She didn't move at all. But it all went to one end of her.
Wren: This is her thinking about last year.
That's the same as lying down.
Wren: That's the hard one.
{companion == "pip":
  Pip: Do her being pleased! Oh, you are! How long have you been?
- else:
  Maud: She did this with a nun once. The nun felt quite second-rate.
}
Wren: No name. Oake says better not. Feels rude, working so close.
* [Give her one. Call her Portia.]
  ~ remember("pig_sow", "named")
  Wren: Portia. Yes. She'll not answer to it, but she'll know she isn't.
  She's gone off saying it over, with her pockets full of apples.
* [Mr Oake's right. Better not.]
  ~ remember("pig_sow", "nameless")
  Wren: No. Keep it professional. Call her "my colleague".
  She's borrowed a stick with a rough end, for her colleague's back.
- -> DONE

=== a_real_brief ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, seen.from_life, days_since.from_life >= 3
# speaker: Woodcutter
# shows: notice
# title: Market day
# once
{recall("pig_sow") == "named":
  Wren: Portia's going to market. The sow I've been studying. You've got a speech. Use it.
- else:
  Wren: My colleague's going to market. Oake's sow. Not attached. Only you've got that speech.
}
She's brought Mr Oake along.
So I've taken hold of my coat, and given him the whole defence.
I've never done the forty children better. A pigeon stopped to listen.
Mr Oake: Very nice.
Mr Oake: She's the rent, though. # wait: 1
Mr Oake: I get up to her in the night. I like her better than you do.
Mr Oake: She's still the rent.
There's nothing in the play about rent.
{companion == "pip":
  Pip: But you did the speech. It's supposed to work after the speech.
- else:
  Maud: He's right, you know. It's a great nuisance when they are.
}
* [Offer to cut him the rent in firewood.]
  ~ remember("pig_sow_fate", "kept")
  Mr Oake: That's a fair stack. That's about as high as the chapel.
  I'll fit it in. I needn't sit down so much.
  Wren: I'll carry.
* [Tell Wren that it's his pig, and his living.]
  ~ remember("pig_sow_fate", "sold")
  Wren: Know it is. Eat bacon myself. Just wanted it said by a lawyer.
  Mr Oake: Come up the night before. She sleeps better with you there.
  Wren: Yes. All right.
- Mr Oake: What happened to the forty, in the end? No. I know what happened.
-> DONE

=== the_sty ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile, seen.a_real_brief, days_since.a_real_brief >= 3
# speaker: Woodcutter
# shows: basket
# title: Back from Mr Oake's
# once
{recall("pig_sow_fate") == "kept": -> reprieved}
The sow's gone. Wren walked beside the cart as far as the bridge.
Wren: She liked the ride. Never been anywhere. Looked at everything.
Wren: Oake paid his rent. Then mended a wall that was all right.
{recall("pig_sow") == "named":
  Wren: Said her name at the bridge. Ear went. Might have been a fly.
- else:
  Wren: Glad we didn't name her. Had one ready, mind. Shan't say what.
}
I'm sorry. I could have cut the wood, and paid him.
Wren: For that one. There's a cartful every week.
{companion == "pip":
  Pip: Is it all right if I don't think of anything good about it?
- else:
  Maud: Put the next rehearsal back. Say that I'm being oiled.
}
Wren: Still got her, in a way.
Wren: The bucket. Thinking about last year. No one else has.
* [Ask to see her hearing the bucket.]
  Wren's lain down where she was. # wait: 3
  There she is. The whole sow, ears and all, expecting something nice.
  Wren: That's going in. Every night. Let them look at her.
* [Offer to call off the play.]
  Wren: Don't be soft. She gets off, in the play.
  Most nights. It depends on me, rather.
  Wren: Then learn your lines.
- She's given me back the apples she didn't use.
-> DONE
= reprieved
That's the last load up to Mr Oake's.
The sow's paid for, and I can't close my hands.
{might == "mighty":
  Mr Oake: Never saw wood come so quick. Can't get at my own door.
- else:
  Mr Oake: Didn't think you'd finish. Lost a shilling on it.
}
I went to the sty, after. I didn't want thanks.
I only thought there might be a look.
Wren: There was.
She bit me. She walked the whole length of the sty to do it.
{recall("pig_sow") == "named":
  Wren: Portia doesn't know she's been saved. Thinks you're the noise.
- else:
  Wren: My colleague doesn't know she's been saved. To her you're a leg.
}
{companion == "pip":
  Pip: She's going to be horrible for years and years! We did that!
- else:
  Maud: I've kept a good many actors in work, and that's about the usual acknowledgement.
}
Mr Oake: She's yours by rights. Where d'you want her?
* [She can stay where she is, and be visited.]
  Mr Oake: I'll get up to her in the night, then. Same as before.
  He's blown his nose, and said that it's the sawdust.
* [She can come to the theatre, as Wren's understudy.]
  Tam: Shall I show her where we wait? Is she good at it?
  Wren: She's lain down across the only door. She'll go far.
- Wren: Let's see that bite. Mm. Been doing it with the wrong teeth.
-> DONE

=== under_oath ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: The whole truth
# once
Odo showed us how to take the oath, and then we broke for tea.
No one thought to let him off.
Odo: I sold a woman a kettle, and told her about the seam.
Odo: The hair restorer is pond. The other hair restorer is the same pond.
Can't you just stop?
Odo: I gave my word. I've so seldom used it that it's as good as new.
{star == "odo":
  Odo: And I only wanted to be the Judge because the seat's higher, and I'm going thin on top.
- else:
  Odo: And the child's a better Judge than I'd have been. Oh, stop me!
}
{companion == "pip":
  Pip: Odo, am I really worth fourpence? Oh, he's eating his hat!
- else:
  Maud: Only Counsel can release him. There's no hurry, of course.
}
* [Ask what he really thinks of my acting.]
  Odo: You stand like a wardrobe, and you drop your ends.
  Odo: And I leave the box office to watch. With the money in it. Unlocked.
* [Ask what he's overcharged me, in all.]
  Odo: Four pounds, two shillings. I only do it so that you'll argue.
  Odo: And that lucky button was off your own coat.
* [Ask nothing. It wouldn't be fair.]
  ~ change("trust.odo", 4)
  Odo: That's the most decent thing I ever saw, and I think you're a fool.
  Odo: I'd have had your whole life, and sold it in parts.
- No further questions. The witness may stand down.
Odo: What a relief. None of that was true, naturally. How well you're looking!
-> DONE

=== summonses ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: Excuses
# once
Odo had the handbills got up to look like a summons for jury service.
We've had a sackful of answers.
"I cannot attend, as I am expecting a calf."
"Kindly excuse my husband, who agrees with whoever spoke last."
"I know the pig socially."
{
- verdict == "flop":
  "I attended your last proceedings, and understood that to count as time served."
- verdict == "triumph":
  "I could not be impartial, having cheered at your last."
- else:
  "Mr Finch is dead, and will be until the end of the month."
}
Odo: Not one booking. I can't understand it. I put "Fail not at your peril."
There's one who didn't write.
He's walked fourteen miles, and he's standing over there in his funeral suit.
He can't read, so a neighbour told him. He's sick with worry.
{companion == "pip":
  Pip: He's brought his own cup. He didn't know if they'd have cups.
- else:
  Maud: That's what comes of clever printing. Go and put it right.
}
* [Tell him it's only a play, and make Odo pay his fare.]
  He went red, right up into his hair.
  He said he'd thought it might be.
  Odo: Here's the fare. And the day's wages. Please don't thank me.
  He wouldn't have a free ticket. He said he'd been made a fool of for nothing already.
* [Swear him in, and keep him a seat for the night.]
  I've said it's a play, but we need one steady man.
  He's asked if the pig's been fed, and whether she understands the charge.
  Wren: First one who has. Put him where I can see him.
- -> DONE

=== the_entry ===
# on: production
# when: play = the_crown_against_a_pig, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: A discrepancy
# once
Tam's been writing off to ask about registers. The Registrar's come in person.
Registrar: I have a Tam here who must be over fifty. Where is the party?
Tam: Here? Is that really me? Who's that blot?
Registrar: That is your weight. This will not do.
Registrar: Either the book is wrong or you are, and the book is bound in calf.
{recall("ending") == "rewritten":
  Tam: I've been twelve and three quarters for a good while. Is there a column for that?
- else:
  Tam: I did stop for forty years, but I've started again. Is there a column for that?
}
Registrar: There is Born, Married and Dead. We do not cater for intervals.
{
- fact("made.exhibit") == "spoon":
  I've shown him our own register. He's stirred his tea with it.
- fact("made_well.exhibit"):
  I've shown him our chewed register. He had to be given water.
- else:
  I've told him our plot. He says some things are not for comedy.
}
{companion == "pip":
  Pip: Am I in it? Look under Hatchets! No? Then I'm not late for anything!
- else:
  Maud: You've been practising at the law. Let's see if it lifts anything.
}
* [Submit that he should change the date.]
  Registrar: Alter an entry? I could find that a fly had walked on it.
  Registrar: I have known flies do a whole decade.
  Tam: So I'm born later now? But then who was it that knew all those people?
  Tam's asked for the old date on a slip of paper, to keep.
* [Submit that the book's right, and Tam's owed the difference.]
  Registrar: Forty birthdays, in arrears. It is irregular, but it is arithmetic.
  Registrar: The party may also keep a public house, and is excused from school.
  Tam: Can I have one a week? Can I try being twenty-one on Saturday?
- Registrar: And keep that person in the snout away from the volume.
Wren: Only smelling it.
-> DONE

=== revive ===
# on: production
# when: play = the_crown_against_a_pig, step = revive
# speaker: Woodcutter
# title: A retrial
The pig's to be tried again.
I said I thought you couldn't be, for the same thing.
Wren: Ate it again.
{star == "odo":
  Odo: The case comes before a higher court. I've put a cushion on it.
  Tam: Shall I leave you my notes? There are two hundred questions I didn't get to.
  Odo: My dear colleague, I don't propose to find anything out. I shall simply judge.
- else:
  Tam: Is it really me this time? Can I overrule Odo? From now?
  Odo: I retire with a spotless record.
  Odo: You'll find a slot in the bench, on the right. It's for petitions.
  Tam: Why does it jingle?
}
{companion == "pip":
  Pip: I hope she gets off! I know I've seen it, but she might not have!
- else:
  Maud: It's a new jury. They haven't been moved by you yet.
}
* [Go through my old brief.]
  It's all here. I've written "Louder" on every page, and on one, "Not at the pig."
  Wren: Stand by that one.
* [Burn it, and meet my client afresh.]
  Good day, madam. Tell me in your own words what happened.
  She's rolled over, and shut her eyes. I believe her completely.
- -> DONE
