// Backstage at The Frontier. A real sentry comes to scoff, the two Generals fall out, and other news.
INCLUDE heartwood.ink

=== corporal_inspects ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: boot
# title: Inspected
# once
I've been shouted at by an old woman with a stick. My knees are still at attention.
She walked into rehearsal and said, "What's that? A hat stand?"
Her name's Corporal Ibbs. She did eight years on a real frontier, up some mountain.
She says I stand like a person who's going to be let off soon.
{
- fact("made.boxes") == "one":
  She saw the umbrella, and had to be given water.
- fact("made.boxes") != "":
  She got into one of our boxes, and said that it was a palace and we were soft.
- else:
  I said our boxes hadn't come yet. She said that part was accurate.
}
Wren: Called me a wet week. Quite took to her.
She says the play's lies. You never think about the other one.
Then she said that ours stands too near. "Mine was seven feet. He'd a cough."
{companion == "pip":
  Pip: She said "mine"! Did you hear? She doesn't think about him, and he's hers!
- else:
  Maud: Fifty years on, and she has it to the foot. No, she never thinks of him.
}
* [Ask her to drill me.]
  ~ remember("the_frontier_corporal", "drill")
  She's left me these boots to practise in. There's a dried pea in each.
  You keep your weight on the back of the heel, and give up hope from the ankles.
  She's coming again, to see if I've got worse.
* [Ask her to sit in, and say whenever it's wrong.]
  ~ remember("the_frontier_corporal", "notes")
  Wren: No need to ask. Fifty-two times already, by my count.
  Was there any of it that she let alone?
  Wren: The bread. Looked in her bag, all through the bread.
- -> DONE

=== corporal_whistles ===
# on: production
# when: play = the_frontier, step = meanwhile, seen.corporal_inspects
# speaker: Woodcutter
# shows: card
# title: Half a tune
# once
{recall("the_frontier_corporal") == "drill":
  Corporal Ibbs stood me in a corner, forgot me, and began to whistle.
- else:
  Corporal Ibbs ran out of things that were wrong, and began to whistle.
}
It was five notes, going down. It sounded like the end of something.
I asked how it began. She said, "That's not my half."
The other sentry did five going up, every dusk. One night she answered.
Eight years, they did that. They never had a word in common.
Then one dusk it was a different man. There'd been some fighting, lower down.
Tam: But what happened to him? Didn't she ask?
There was no one she was allowed to ask. She doesn't know his name.
I got her to do his five, in the end. Tam's written them on this card.
{companion == "pip":
  Pip: It goes up and stays there. It's like a stair with no landing. I don't like it.
- else:
  Maud: Fifty years standing by, and no cue. And I had her down as an old trout. # mood: sad
}
* [Ask Wren to whistle his half on the ferry.]
  ~ remember("the_frontier_tune", "ferry")
  Wren: Get all sorts, crossing. Some from over there. Can't promise.
  Don't tell the Corporal. She'd have us both shot.
* [Ask Odo to send it round the pedlars.]
  ~ remember("the_frontier_tune", "pedlars")
  Odo: It'll be over the mountains in a week. We did it once with a rumour about nutmeg.
  Odo: Five notes, no name. I don't know what to charge for that, so I'd better not.
- -> DONE

=== corporal_answered ===
# on: production
# when: play = the_frontier, step = meanwhile, seen.corporal_whistles
# speaker: Woodcutter
# shows: postcard
# title: The other five notes
# once
{recall("the_frontier_tune") == "ferry":
  Wren: That half tune of the Corporal's. Did it mid-lake. Girl with a rucksack finished it.
  Wren: From over there. Didn't even look up. Made her write down what she knew.
- else:
  Odo: News of the Corporal's half tune. A man in buttons whistled it in a market, over the mountains.
  Odo: The entire fish queue finished it. One of them has sent this card.
}
"Everybody in our town knows this. It is for calling children in at dusk."
"The mother does the first part, and you do the second, to show that you are coming."
"We had it from the old schoolmaster, who had one arm and a cough. He died last spring."
Tam: But the second part's hers, isn't it? She made it up. So how did it get there?
He carried it home. # wait: 2
"He said that it was by two people. We thought it was a joke."
{companion == "pip":
  Pip: He was alive the whole time! And now he's not. Which do I feel first?
- else:
  Maud: One year. We've missed him by one year. I do hate a late cue.
}
Tam: Are you going to tell her? All of it?
* [All of it. She'd want a full report.]
  ~ remember("the_frontier_report", "full")
  I'll stand up straight, and give it in order, and not be kind.
  Tam: Shall I come, and hold something?
  Bring a chair. She won't sit on it, but she can despise it.
* [Only that he got home.]
  ~ remember("the_frontier_report", "part")
  She's had him dead for fifty years. She might have him alive for a bit.
  Tam: What if she asks?
  Then I'll tell her. I've folded the card just above the spring.
- -> DONE

=== corporal_stands_down ===
# on: production
# when: play = the_frontier, step = meanwhile, seen.corporal_answered
# speaker: Woodcutter
# shows: button
# title: The Corporal's button
# once
I've been to tell Corporal Ibbs about her sentry, and the town that whistles their tune.
{recall("the_frontier_report") == "full":
  She heard it all at attention. At "last spring" she said, "Typical. No stamina."
- else:
  I said that he got home. She said, "You've folded that card. When was it?" So I told her.
}
Then she said, "A schoolmaster. I always thought he was a plumber."
She had me whistle the second half, the way that they do it over there.
They've got her fourth note wrong. A whole town. She's livid.
Wren: Took her over the lake myself. One bag. Going to put them right.
It's three days, and two trains. She's never been across, you know. Only up to it.
She's left me a tunic button, and a note. "For the hat stand. You are slightly better."
{companion == "pip":
  Pip: She'll get there at dusk, and it'll start up out of all the doors!
- else:
  Maud: Some woman is going to call a child in, and get a corporal.
}
* [Put the tune in the play, with the right fourth note.]
  ~ review(1, "The sentries had ten notes between them, five each, and we have been unable to whistle either half alone.")
  {star == "wren":
    Wren: I'll go up. You come down. Leave it late, some nights.
  - else:
    Tam: Do I get his half? What if I do it, and one night you don't?
  }
  I'll always do it. I shall have to learn to whistle with a dry mouth.
* [Leave the tune alone. Sew on the button.]
  It's been borrowed enough. It's got a job already, getting children in.
  Wren: Wrong army, that button. Wrong size, too.
  It's going on the inside.
- -> DONE

=== generals_differ ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: The other General
# once
Odo: A word, in confidence. I can't work with the other General.
You are the other General. You turn the hat round.
Odo: That's what makes it so hard to avoid him.
Odo: I leave that hat dry, and I get it back damp. And he's been at my peppermints.
Hang on, he's turning it.
Odo: Has that old fool been talking about me? Those were captured peppermints.
Odo: I'm the better part, you know. I'm only ever spoken of. It's called mystery.
{companion == "pip":
  Pip: Turn back! I want to see his face when he hears what you said!
- else:
  Maud: I've seen this with doubling. We had a man who was both twins, and one of them drank.
}
Odo: One of us must have the peg by the mirror. The management will kindly say which.
* [Our General has the peg.]
  ~ remember("the_frontier_peg", "ours")
  Odo: I see. Favouritism. You'll be hearing from my government.
  Round it goes.
  Odo: Thank you. I knew I could rely on you. Did he take it badly? I do hope so.
* [Their General has the peg.]
  ~ remember("the_frontier_peg", "theirs")
  Odo: A wise choice. When we've won, you shall be spared.
  Round it goes.
  Odo: You needn't say anything. I was there. My own sentry!
- -> DONE

=== generals_at_war ===
# on: production
# when: play = the_frontier, step = meanwhile, seen.generals_differ
# speaker: Woodcutter
# shows: notice
# title: Hostilities
# once
Tam: Must I keep carrying the Generals' notes? It's right round Odo every time.
{recall("the_frontier_peg") == "ours":
  Tam: Theirs has sawn through the peg, because of not getting it. Wasn't ours surprised?
- else:
  Tam: Ours has buttered the peg, because of not getting it. Wasn't theirs surprised?
}
How can he be surprised?
Odo: He's extremely cunning. He waits until I'm thinking of something else.
Odo: Last night he made me an apple-pie bed. I had to sleep in it. But then, so had he.
You look worn out, Odo.
Odo: It's the expense. I sell one of them a pea-shooter, and then naturally the other must have two.
Odo: I've never done such trade, and I'm eightpence down. I can't see where it's going.
{companion == "pip":
  Pip: Who's winning? I've been cheering for both and I've gone dizzy!
- else:
  Maud: That's the best account of a war that I've heard, and it's not in the script.
}
* [Confiscate the hat between rehearsals.]
  ~ remember("the_frontier_hat", "taken")
  Odo: But then which shall I be?
  You'll be Odo.
  Odo: That little man? The one who sells to both sides? I hardly like to be left with him.
* [Put the hat on him sideways.]
  ~ remember("the_frontier_hat", "sideways")
  There. Now neither of them's in front.
  Odo: Oh, that's peaceful. That's very... Avast.
  Tam: Is that an Admiral? Have you given them a navy?
- -> DONE

=== generals_treat ===
# on: production
# when: play = the_frontier, step = meanwhile, seen.generals_at_war
# speaker: Woodcutter
# shows: pay_table
# title: The peace conference
# once
We've put out a table, for Odo's two Generals to make it up. There's one chair.
{recall("the_frontier_hat") == "taken":
  Odo: I've had some days without the hat, and they've been writing to me. Both want money.
- else:
  Odo: They're ready to talk. It's the Admiral. He sings, and neither of them can stand it.
}
Wren: I'm neutral. Brought sandwiches.
Odo: We demand the peg, the peppermints and an apology.
Odo: Never. We demand the same, but first.
It's been going on for an hour. He's worn a red ring round his forehead.
Wren: What started it?
Odo: He left the hat damp. # wait: 1
Wren: That's the inside, Odo. Same inside, both ways round.
{companion == "pip":
  Pip: They've had the same head all along! Does everybody who's fighting know about this?
- else:
  Maud: Thirty years of diplomacy generally gets to about there.
}
* [Have them shake hands.]
  Odo: Very well. But he's offering the left. It's a calculated insult.
  It's the only one he's got free. He's managed it, with a sort of wring.
  Odo: Clammy. I always knew he would be. Still, it's peace.
* [Find them a common enemy.]
  I'm cutting four of the General's lines. I haven't decided whose.
  Odo: You'll do nothing of the kind. My gallant colleague and I have never heard such impudence.
  Wren: That's done it. You'll want to check your bed.
- -> DONE

=== snail_crosses ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: snail
# title: An incursion
# once
Odo: I have a prisoner. He was taken at rehearsal, dashing for the frontier.
{
- fact("made.line") == "white":
  He's got our white clay all down his underneath.
- fact("made.line") == "string":
  He's brought a bit of the frontier with him. It's stuck to his foot.
- else:
  He was halfway over the chalk mark. He'd been halfway since the top of the scene.
}
Odo: No papers. Two periscopes. And he was attempting to export a house.
Tam: I'm defending. Can a person be said to have left home, if he's in it?
Odo: The front of him has emigrated. The back's a deserter.
Tam: But which country is he from? Has anyone asked him?
Odo: He's been questioned for an hour. He went indoors.
{companion == "pip":
  Pip: He's drawn his own line! It's silver! It's much nicer than ours, and it goes round things!
- else:
  Maud: He's the only one of you who's taken that scene at the proper pace.
}
* [Declare him a country.]
  He's got a roof and a border, and he keeps himself to himself.
  Odo: Then this is a state visit. Good heavens. And I've had him in a matchbox.
  Tam: Should we give a banquet? Is there any lettuce?
  Odo: He's annexing my cuff. Don't provoke him.
* [Deport him to the side he was making for.]
  There. That's saved him about a day.
  Tam: He's having a look at it. Do you think it's all he hoped? # wait: 2
  He's turning round.
  Odo: A double agent. I never doubted it.
- -> DONE

=== halted ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: tracks
# title: It works
# once
The carrier: There you are. I've had to come on foot. You come and start my horse.
What's the matter with her?
The carrier: You are. You were behind a hedge, going "Halt" in different voices.
I was practising. It's my first line. I did think the last one had something.
The carrier: She's an old army horse. She's been stood in the lane two hours, with her chin in.
The carrier: There's a hay cart behind her, and the doctor, and a man with a wedding cake.
{might == "mighty":
  The carrier: And a mile off they've stopped the mill. You want to mind that chest.
}
The carrier: She won't take it from me. It's got to be the same officer. What comes after "Halt"?
Nothing does. It's a play where no one goes anywhere.
{companion == "pip":
  Pip: You've convinced a horse! They're the hardest! They don't even get the jokes!
- else:
  Maud: It's the best notice you've had, and it's holding up a wedding.
}
* [Shout "Pass, friend" from here.]
  Pass, friend! # wait: 2
  The carrier: That's her. I can hear the harness. That's a nice steady trot, that is.
  The carrier: And I'm not on it. Oh, thank you very much.
* [Shout "Charge", to make up the time.]
  Charge! # wait: 2
  The carrier: She's not heard that since she was four. # wait: 1
  That'll be the gate. And I think that softer one was the cake.
- -> DONE

=== learning_to_hate ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: call_sheet
# title: A list of my faults
# once
The Enemy's having trouble hating me, and has had to make a list.
{star == "wren":
  Wren: One. You hum. Two. You say "Well, now" before you sit down.
  Wren: Three. You get into a boat as if it had done something.
- else:
  Tam: Number one, you're sometimes in the way of things. Is that too strong?
  Tam: Number two, you say "In a minute", and is it ever?
}
That's fair. That's all quite fair.
{
- last_beast == "beaver":
  The next is that I look at other people's furniture, and swallow.
- last_beast == "moose":
  The next is that I still go through doors sideways, and expect to be admired.
- last_beast == "goose":
  The next is that I hissed at a child over a crust. It was my crust.
- else:
  The next is that I smell of bonfire and think that it's a personality.
}
Is that the lot? Oh, it goes over the page.
{star == "wren":
  Wren: Last one. You'll go, some day. Seasonal work. And you'll be nice about it.
- else:
  Tam: The last one's that you could leave, if you liked. And I wouldn't be asked, would I?
}
That's not a fault. That hasn't even happened.
{companion == "pip":
  Pip: I don't think it's a hating list any more. I think it went wrong at the bottom.
- else:
  Maud: You'll find that's the one they act from. I had it on all seven lists of mine.
}
* [Say that I've no plans to go.]
  {star == "wren":
    Wren: There. Nice about it. Now I've nothing to work with.
  - else:
    Tam: Haven't you? Oh, bother. Now I'll have to do it all on "In a minute", won't I?
  }
  I could hum more.
  Or I could be late with something. It's not much to build a war on.
* [Say nothing. It's good for the scene.]
  Well, now. # wait: 2
  {star == "wren":
    Wren: Yes. That's it. Could push you in the lake.
  - else:
    Tam: Oh, it's working. It's gone all hot behind my nose. Is this what they have in wars?
  }
  We'll run it while it's fresh. I'll say the other thing afterwards.
- -> DONE

=== not_banned ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: From the county censor
# once
Odo: It's come! I sent the script to the county, to be banned.
"Dear Sirs, I have read The Frontier, and can find nothing in it to object to."
Odo: Read on. He's working up to it.
"It is a pleasant little piece, and might be done by schools."
Odo: Schools! It's been burned in two capitals! I underlined the worst parts for him!
"My wife and I both laughed at the General, who is so like the other side's."
Wren: That's what they all think. Till they meet at the interval.
{companion == "pip":
  Pip: I'll ban it! I don't mind! What do I do, just say?
- else:
  Maud: "Pleasant." I've had a theatre shut by dragoons, and felt less insulted.
}
Odo: Two hundred bills, saying "THE PLAY THEY TRIED TO STOP". What am I to do with them?
* [Try to stop it myself, so that they're true.]
  I don't think we should do this play.
  Wren: Overruled.
  Odo: Was that your utmost? Would you swear to it? Then they go up tonight.
* [Write back, and say which side the General's really on.]
  I'll put that he's ours, and drawn from a person in the county offices.
  Odo: Don't say which. Let them all go and look in the glass.
  Wren: Be banned by Monday. Then how do we put it on?
  I hadn't got as far as that. I'll leave off the stamp.
- -> DONE

=== the_password ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: key
# title: The password
# once
Tam: I've locked the property basket, because of the war. What's the password?
You haven't told me it.
Tam: Well, no. How could I, until I knew it was you? Wouldn't that be just what they'd want?
My dinner's in that basket.
{hunger_pct <= 60:
  Tam: Was that your stomach? It's not that, but it was closer than Odo got.
- else:
  Tam: Isn't that exactly what a spy would have in it?
}
Wren: Been guessing since it started. Done all the fish.
Tam: You can have a clue. It's a thing that no enemy would ever think of saying.
{companion == "pip":
  Pip: I know it! I was there! I'm not going to say it! It's got an S in!
- else:
  Maud: In my companies it was always "Maud says". It opened everything.
}
* ["Please."]
  Tam: No. That was yesterday's. Wren got it by accident, so I had to change it.
  Then I'm sorry, Tam, I give up.
  Tam: That's it! "I'm sorry"! And "I give up" is tomorrow's! Who have you been talking to?
  I'm under arrest. But I'm allowed my dinner, as a prisoner.
* [Ask Tam for the password, sharply. I'm the Sentry.]
  Who goes there? Give the word.
  Tam: "I'm sorry"! Oh. Oh, that's not fair, is it? You did the voice.
  Wren: All the fish. And it was that.
  Tam: Would you have got to it, in the end?
  Wren: After the birds.
- -> DONE

=== two_anthems ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: bunting
# title: Two national anthems
# once
Each country needs an anthem. Odo and Tam have written one apiece, in secret.
Odo: Ours first. Kindly stand.
Odo: O land of hills and moderate rain, thy like shall not be seen again! # voice: sing
Tam: But that's my tune! And how did you get my rain?
Let's hear theirs.
Tam: O land of moderate rain and hills, whose foes shall all have nasty chills! # voice: sing
Odo: Barbarous. You can hear the difference at once. Mine brings a lump to the throat.
Wren: It's what the carrier sings. About the sausage.
{
- fact("visits_from.bass") > 0:
  We could get Mr Umber to put a pom under one of them. But then they'd both want it.
- else:
  So it is. I wondered why I felt patriotic and peckish.
}
{companion == "pip":
  Pip: I'd die for both of them! Not very much! But a bit each!
- else:
  Maud: There are only three anthems in the world. The other two are slower.
}
* [Have them sung at the same time.]
  ~ review(1, "Both anthems were sung at once, with hatred, and proved to be in harmony.")
  They've started. They're glaring, and each is trying to be louder.
  Odo's had to go underneath, to be heard. Tam's gone up over the top. # wait: 1
  Wren: Pity. It's lovely.
* [Have theirs sung backwards.]
  Tam: Chills nasty have all shall foes whose! Does that sound abroad enough? # voice: sing
  Odo: It's got a wild, sad grandeur. Why do they get that one?
  He wants to change sides. He says it's only the hat.
- -> DONE

=== the_spy ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: paper_boat
# title: Intelligence
# once
I keep finding these, folded small. "The Enemy will pause on page six. Be ready. A Friend."
"The Enemy has a new way of looking at the jam. Destroy this."
They've all been right. I've been getting my lines in like a person who's clever.
And here's the one who didn't get the part, with ink on one thumb.
{passed_over == "wren":
  Wren: Squid. # wait: 1
  It's a lake, Wren.
  Wren: All right. Watch the child practise, from the boat. Can't help it.
  Wren: Seemed a waste, noticing all that and no one to tell.
- else:
  Tam: What ink? Isn't this just the colour my thumb's going?
  The last one ended in a question mark, Tam.
  Tam: I only hide in the reeds while she practises. I'd have learned it anyway, wouldn't I?
  Tam: Isn't it a bit like being in it, if I know what's coming and you do it?
}
{companion == "pip":
  Pip: A real spy! And it's one we know! I thought they'd be strangers!
- else:
  Maud: Every understudy is in the secret service. Most haven't anyone to report to.
}
* [Tell my spy to take it all to the Enemy, as notes.]
  You've seen more in that part than anyone. It's the Enemy who could use it.
  {passed_over == "wren":
    Wren: To the child's face? "You're good on page six"? Rather be shot at dawn.
  - else:
    Tam: Give Wren a note? Me? Could I do it in a false beard?
  }
  I'm back to not knowing what's coming. I expect it'll look like acting.
* [Ask what the Enemy's been told about me.]
  {passed_over == "wren":
    Wren: Everything. Been doing both sides since Friday. You scratch before you speak.
  - else:
    Tam: How did you know I did both? Only that you scratch before your lines. Was it secret?
  }
  So we've each been waiting for what the other one's about to do.
  That's why page six took a quarter of an hour.
- -> DONE

=== shoulder_arms ===
# on: production
# when: play = the_frontier, step = meanwhile
# speaker: Woodcutter
# shows: oar
# title: What the Sentry carries
# once
The Sentry has to be armed, and the Enemy's got the only spare oar.
So at rehearsal I took what I had, and pointed it.
{star == "wren":
  Wren only looked at the edge, and then at me. We went on to the next bit.
- else:
  Tam went on smiling, but took one step back. I don't think Tam knew about the step.
}
{companion == "pip":
  Pip: I've been wanting to talk about that. I didn't like it.
  Pip: I thought I would! I'd been practising glinting!
  Pip: But I'd never seen a person from that end. They've no bark on at all.
  You've been very quiet since.
  Pip: I've always known I was sharp. I thought it was just for sticks.
- else:
  Maud: You will not do that again.
  It was only pretending.
  Maud: You were. I can't. I'm exactly as sharp in a play as out of one.
  Maud: In all these years I have never been aimed at a colleague.
  Maud: I could see just where I'd go. One can't help it. It's like reading.
}
I should have asked. I forget that you're a weapon, to look at.
* [The Sentry can carry a leek.]
  I'll hold it as if it might go off.
  {companion == "pip":
    Pip: Can I teach it to glint? I shan't be needing mine.
  - else:
    Maud: Get two. They wilt under the lamps, and I won't have a limp deterrent.
  }
  An oar against a leek. It'll still keep us apart for eleven years.
* [Carry my friend, but never point. Let the Sentry disobey.]
  I'll start to, and then find that I'm cutting the bread.
  {companion == "pip":
    Pip: Oh, yes! Everybody will think I'm going to be awful, and I'll be lunch!
  - else:
    Maud: That's a liberty with the text. Thin slices, and wipe me afterwards. # mood: fond
  }
  I've crossed it out in the script. I went over it twice.
- -> DONE

=== revive ===
# on: production
# when: play = the_frontier, step = revive
# speaker: Woodcutter
# title: The changing of the guard
The Frontier's going on again. The peace didn't hold, but then the last page did warn us.
Odo: There's to be a new Enemy. I've informed both governments, and neither had noticed the old one.
{star == "tam":
  Wren: Post's yours. Draught's from the left. Sentry sniffs when moved. Ignore it.
  Tam: Is there anything I should go on being cross about? From your time?
  Wren: Had the bigger half of the bread, once. Never said. Keep it warm for me.
- else:
  Tam: I've come to be relieved. Is that what it's called? Even if you aren't?
  Wren: That's what it's called. Anything to hand over?
  Tam: Only that the Sentry's shadow comes across about four. Will you be nice to it?
}
I'd only just got used to the edge of the last one.
{companion == "pip":
  Pip: You can't be enemies with just anybody! It takes ages to get that close!
- else:
  Maud: Same war, same Sentry, new foe. It's the most lifelike thing we've done.
}
* [Salute the old Enemy off the field.]
  I'm not allowed to look, so I'm saluting straight ahead, and hoping.
  {star == "tam":
    Wren: Got the elbow. It'll do.
  - else:
    Tam: Was that for me, or have you got the sun in your eyes? Can I have it anyway?
  }
* [Challenge the new one at once.]
  Halt. Who goes there?
  {star == "tam":
    Tam: Foe! Is that right? I've never been asked before. Can you do it again?
  - else:
    Wren: Nobody goes. That's the play. Move up a bit.
  }
- -> DONE
