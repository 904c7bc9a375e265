// Backstage at The Third Stair. Sounds begin to come an hour early, and the two Landladies compete to frighten the woodcutter.
INCLUDE heartwood.ink

=== early_tree ===
# on: production
# when: play = the_third_stair, step = meanwhile, not memory.stair_tree
# speaker: Woodcutter
# shows: stone
# title: The stone has been moved
# once
The stone's been left off the script. I expect that's nothing.
A while ago I heard a tree come down.
Twelve strokes, a cough, and the crash.
It was my cough. I went to look, and there was a dead ash, standing up.
It's the one I'd been meaning to do next.
Wren: How long ago?
Getting on for an hour.
Wren: Same as the stair, then. Plays leak.
Wren: Had a sea story once that gave us all barnacles.
{companion == "pip":
  Pip: I heard me shout "Timber!" I haven't shouted it yet.
- else:
  Maud: The seventh was off the line. I know my own work.
}
* [Go and fell it, on time.]
  ~ remember("stair_tree", "felled")
  I've been, and I'm back. It took twelve strokes. I tried not to cough.
  It made no noise. It went over like a picture of a tree.
  Wren: Well. It had been paid for.
* [Sit on my hands until the hour's gone.]
  ~ remember("stair_tree", "spared")
  There. That's the hour, and I never touched it. So much for that.
  Wren: Can see your ash from here. Could, I mean. # wait: 2
  It's lying down. Neither of us heard a thing.
  And I've got such a tickle in my throat.
- Wren: If you hear me fall in the lake, say.
-> DONE

=== early_scream ===
# on: production
# when: play = the_third_stair, step = meanwhile, seen.early_tree, days_since.early_tree >= 2
# speaker: Woodcutter
# shows: bell
# title: Odo is expecting a scream
# once
Noises are still coming an hour before they happen.
We've all just heard Odo scream.
Odo: I had a mouthful of bun. It can't be held against me.
Wren: Long one. Went up at the end.
Odo: So I've shut up shop, and taken off everything with a pin in it.
Odo: I shall stay by you.
{recall("stair_tree") == "spared":
  I haven't told him that sitting still didn't save the ash tree.
- else:
  I've told him to get it done, as I did with the ash.
}
That was fifty-eight minutes ago. He's got a saucepan on his head.
{companion == "pip":
  Pip: Maybe it's a happy scream! Maybe you're given a pony, very suddenly!
- else:
  Maud: Stand by, Odo. I'm sorry, it just comes out.
}
* [Pinch him, so that it's only a pinch.]
  ~ remember("stair_scream", "pinched")
  His mouth's wide open, and there's not a sound coming out. # wait: 2
  Odo: That was it? That's all it was for?
  Odo: It might have been anything, and you made it a pinch.
  Odo: I call that a real kindness. You've broken the skin.
* [Take his mind off it, with talk of trade.]
  ~ remember("stair_scream", "trade")
  Many people about, Odo, while you've been shut?
  Wren: Only a coach party. Forty of them, wanting souvenirs. Knocked for ages.
  There he goes. It's very odd with no sound.
  You can see right down to the bun.
- Wren: Went up at the end, look.
-> DONE

=== early_shout ===
# on: production
# when: play = the_third_stair, step = meanwhile, seen.early_scream, days_since.early_scream >= 2
# speaker: Woodcutter
# shows: lantern
# title: My own voice
# once
I've heard another of those early noises, and this one isn't funny.
It was me, shouting "Tam, get back!"
I've never sounded like that. Then something heavy.
Tam: But if the shout's been used, it won't sound when you need it?
Tam: So I shan't hear. And I shan't get back.
Tam: Is that right? Have I worked it out right?
You've worked it out right. It's nearly the hour.
{companion == "pip":
  Pip: I don't like this play any more. Do something. You're the tall one. # mood: worried
- else:
  Maud: Don't think about the noise. Think about where that child is standing. # mood: worried
}
* [Take hold of Tam's coat, and don't let go.]
  ~ remember("stair_shout", "held")
  We've gone out in the open, well below Odo's barrel. It's got a chock under it.
  It had a chock under it. # wait: 2
  I shouted, and nothing came. So I threw the coat, with Tam in it.
  The barrel's gone through where we were, as quiet as a cloud.
  Tam: Was that the heavy thing? Was the heavy thing me?
* [Tell Tam to watch my face, and nothing else.]
  ~ remember("stair_shout", "watched")
  We've gone down the path, Tam walking backwards.
  There's a dead bough up there that I never noticed.
  My mouth's going, and there's nothing in it. # wait: 2
  Tam's jumped clear. The bough's gone a foot into the path, without a sound.
  Tam: I know everybody's lines, don't I? I only needed to see you start.
- Tam: Why are you sitting down? Is it over? Are those your teeth?
That stone's going back on the script. Then I'll find a bigger one.
-> DONE

=== about_an_hour ===
# on: production
# when: play = the_third_stair, step = meanwhile, seen.early_shout, days_since.early_shout >= 2
# speaker: Woodcutter
# shows: leaf_pile
# title: One left over
# once
The stone's back on the script, and noises come when they should.
I keep dropping spoons, for the pleasure of it.
{recall("stair_shout") == "held":
  Tam: Could you let go of my coat soon? I'd like to wash it.
- else:
  Tam: Can I stop watching your face now? I keep walking into things.
}
There's just one left over.
I heard it at the camp, as I was putting the stone on, and it's never come.
An old person sat down on my log, slowly, with a stick.
{
- tree_kind == "pine":
  And there was wind in a pine, right overhead, a long way up.
  Mine's nothing like that size.
- tree_planted:
  And there were leaves going, right overhead, a long way up.
  My tree's nothing like that size.
- else:
  And their knee clicked, just where mine's begun to.
}
Then they laughed. It was my laugh, with most of the teeth out.
Wren: Play only says about an hour.
{companion == "pip":
  Pip: There was a little voice, too, saying "Mind how you go." It sounded so sensible! Who was that?
- else:
  Maud: There was another voice, telling them to sit up. I thought it had worn very well.
}
* [Wonder what the joke was.]
  I keep trying things, to see if that's it.
  Wren: Don't. You'll want it fresh.
  Tam: Can I ask you every year or so, if you've heard it yet?
* [Go and put a back on that log.]
  I've given it a slope, and a notch for the stick.
  Tam: Isn't it rather low for you?
  It is at present.
- -> DONE

=== the_wager ===
# on: production
# when: play = the_third_stair, step = meanwhile, not memory.stair_rule
# speaker: Woodcutter
# shows: card
# title: Notice of intent
# once
I've been handed a card with a black edge.
It says, "You have been chosen."
{star == "wren":
  Tam: Wren's the Landlady, but who's really more frightening? Shouldn't we know?
- else:
  Wren: Tam's the Landlady. No complaint. Just like to know who's more frightening.
}
Wren: One go each. Whoever gets the most out of you.
Why me? Odo's frightened of everything.
Odo: I'm no use as an instrument. I go straight to the top and stick.
Odo: I'm holding the stakes.
Odo: You're to carry this mug of water everywhere. We measure what's left.
{companion == "pip":
  Pip: Tell me when it's over, and I'll come and protect you!
- else:
  Maud: I could empty that with five words. But I'm staff.
}
Tam: You can have one rule. What would you like us not to do?
* [No jumping out.]
  ~ remember("stair_rule", "jumping")
  Wren: Jumping out. As if we were children.
  Tam: Is that really the worst you can think of? Oh, good.
* [Nothing after dark.]
  ~ remember("stair_rule", "dark")
  Wren: Suits me. Anyone can do it in the dark.
  Tam: So afterwards you won't even be able to look forward to morning? Are you sure?
- When does it start?
Wren: Started when you took the card.
That's half an inch gone already.
-> DONE

=== wrens_go ===
# on: production
# when: play = the_third_stair, step = meanwhile, seen.the_wager, days_since.the_wager >= 2
# speaker: Woodcutter
# shows: oar
# title: Wren's go
# once
Wren's had her turn at frightening me.
I'd like to tell it while there are people about.
{recall("stair_rule") == "dark":
  It was broad noon, as agreed. She rowed me over, mug and all.
- else:
  No jumping, as agreed. She just rowed me over, mug and all.
}
Just as we pushed off, she held the boat a moment longer.
As you would for one more.
And it went down an inch at the back.
She said, "Mind the wet seat." Mine was dry.
She rowed the whole way as if it were heavy.
At the other side she handed me out. Then she handed out the other one.
{companion == "pip":
  Pip: I moved up for it. I didn't know what else to do.
- else:
  Maud: I counted heads twice. I had hoped to be done with that.
}
Odo: Two inches left in the mug, and a tooth mark.
* [Wish it good day, and ask nothing.]
  ~ remember("stair_passenger", "greeted")
  Wren: That's civil. He says you've a kind face. Says he's always thought so.
  Odo: Inch and a half.
* [Make her tell me how she did it.]
  ~ remember("stair_passenger", "asked")
  Wren: Bucket on a string, under the stern. Let it fill.
  That's a weight off. That's really very simple.
  Wren: Yes. Found the bucket after, on the jetty. Never tied it on.
- Tam: Is it me next? Could you top that up? I'll need the room.
-> DONE

=== tams_go ===
# on: production
# when: play = the_third_stair, step = meanwhile, seen.wrens_go, days_since.wrens_go >= 2
# speaker: Woodcutter
# shows: jar
# title: Tam's go
# once
It's Tam's turn to frighten me.
The mug's full, and I've got both hands round it.
Tam: I haven't thought of anything, sorry. Did you sleep all right?
Tam: You looked as if you did.
Tam: Who's that who comes and tucks your foot back in?
Tam: I thought you knew her. She's got your other sock.
{recall("stair_passenger") == "greeted":
  Odo: Inch and a half. A dead heat with the boat. Manager's ruling.
- else:
  Odo: Two inches. That's level with Wren's bucket. The manager must decide.
}
* [Wren's was worse.]
  ~ change("trust.wren", 3)
  Tam: That's fair. Shall I tell the lady she can stop, then?
* [Tam's was worse.]
  ~ change("trust.tam", 3)
  Wren: Agreed. Been keeping my own feet in since the first sentence.
- Well, that's over. What do I owe you for the mug, Odo?
Odo: Oh, don't trouble about that. Don't trouble about your account. Not now.
Odo: You just enjoy the time. Is there anything you'd fancy? A grape? # wait: 2
I've dropped it. It's all down my legs. Odo, what have you heard?
Odo: Bone dry! I believe the stakes go to the house.
Odo: And it's fivepence for the mug.
{companion == "pip":
  Pip: He patted you! For nothing! I'll see it whenever I shut my eyes!
- else:
  Maud: The grape was going too far. I had started on the announcement.
}
-> DONE

=== a_true_account ===
# on: production
# when: play = the_third_stair, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: A true account
# once
Mr Gedge, who lists things for a living, has heard about our ghost.
Mr Gedge: I thought you might like the facts. I have one at home.
Mr Gedge: It comes through the wall at ten past two.
Mr Gedge: Or rather, through where the hatch was, before they moved the hatch.
What does it look like?
Mr Gedge: It carries its head. Now, it was a two-foot hatch.
Does it speak?
Mr Gedge: It tells me where some gold is.
Mr Gedge: They'd moved it to get the dresser in, you see. The hatch.
{
- fact("visits_from.ghost") > 0:
  I've mentioned my grey lady. He's asked what width she was.
- fact("made.stair") == "chair":
  He's seen our staircase. He says it's a very fair chair.
- else:
  Tam came to listen, and is asleep standing up, like a horse.
}
{companion == "pip":
  Pip: But what happened about the hatch? Don't stop him, he's nearly there!
- else:
  Maud: Somewhere there's a poor soul who dreads ten past two.
}
* [Ask about the gold.]
  Mr Gedge: I didn't catch it. I was showing it where the runners had been.
  Mr Gedge: It comes less often, now.
  Mr Gedge: Last time it held its head round the door, saw me up, and withdrew it.
* [Ask if he's never been afraid.]
  Mr Gedge: Once. It missed a night. I sat there until six with the measurements.
  Mr Gedge: It was only the clocks had changed.
  Mr Gedge: I didn't say anything, but I think it knew.
- Mr Gedge: You may use any of that, if you disguise the dresser.
-> DONE

=== does_he_come ===
# on: production
# when: play = the_third_stair, step = meanwhile
# speaker: Woodcutter
# shows: candle
# title: An enquiry about seats
# once
A letter's come for the box office. Odo's passed it over in silence.
"Dear Sirs, I hear your play is about a woman who listens for a step."
"I should like to know if he comes."
"Mine went for a sailor, and it is sixteen years in March."
"I do not mind being frightened."
"I only do not want to sit through it if he doesn't."
It's signed Mrs E. Dunnock. She's put in a stamp.
Odo: We never give away the ending. It's my one rule that isn't money.
{star == "wren":
  Wren: Been playing her as odd. She's not odd, is she?
- else:
  Tam: I've been doing her spooky. Should I just be doing her tired?
}
{companion == "pip":
  Pip: Can't we say yes, and then make it be yes?
- else:
  Maud: Put it in the first line. She'll be reading it standing up.
}
* [Tell her the whole ending.]
  ~ review(1, "The Landlady was not played as a bogey, but as a person who had aired a bed. It was far worse.")
  I've copied out the last page, and said it's not the same every night.
  Odo: I saw nothing. She can have the end of the row, by the door.
  Odo: She's asked for two seats, you know. It's on the back. I shan't sell the other.
* [Offer to go and read it to her, at home.]
  ~ review(1, "The Lodger trod softly throughout, like one who had been in such a house.")
  I've been. There's a pair of boots by the fender, freshly blacked.
  She stopped me two pages from the end, and said that would do nicely.
  She liked them where they were, all still listening.
  Going out, I trod on her loose board. I saw her face.
- -> DONE

=== revive ===
# on: production
# when: play = the_third_stair, step = revive
# speaker: Woodcutter
# title: The keys of the house
I went to get the ghost story out again.
It was already out, and open at the first page.
{star == "wren":
  Tam: It's your house now, Wren. Here are the keys.
  Tam: Did you know there's one more than we made?
  Wren: What's it open?
  Tam: I never liked to find out. It's the warm one.
- else:
  Wren: House is yours, Tam. Shawl's on the nail.
  Wren: Don't shake it, it's taken months to get like that.
  Tam: Is there anything I should know? Anything that isn't in the book?
  Wren: If it's already swinging when you go for it, wait.
}
Odo: I remember the ending, so it holds no terrors. This blanket is stock.
{companion == "pip":
  Pip: It's all right now I know what's coming! Oh. Oh, that's worse.
- else:
  Maud: Half the house will know what's coming. They'll be the ones who can't bear it.
}
* [Read it through now, all together.]
  We've sat in a ring, with our backs to the middle.
  Odo: Whoever has my hand, it's very cold, and thank you.
* [Put it off until we're feeling braver.]
  We've all agreed to go and do something noisy.
  Wren: Page has turned over. It's starting without us.
- -> DONE
