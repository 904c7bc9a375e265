// The Wet Matinée, in late summer: a desert play on a leaking ferry, before a house of one, who has come to see it sink.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: A playbill, damp
# priority: story
# once
"The Wet Matinée. On board the ferry, for one afternoon only: THIRST, a Drama of the Desert."
Why do a desert play on a boat?
{companion == "maud":
  Maud: A mayor once booked us for his regatta, and it was the only piece we had ready.
  Maud: It went down very well. So did the boat. We have been stuck with both ever since.
- else:
  Pip: It's traditional! That's when it went wrong once and everyone was looking!
  Pip: I was in it! I was a thing that floated past!
}
It says here that the part of Captain Strang will be taken by Whoever Is Reading This.
{companion == "maud":
  Maud: I have always been rather proud of that piece of casting.
- else:
  Pip: That's you! Oh, what luck, it might have been anyone!
}
What's he like?
{companion == "maud":
  Maud: He has not had a drink for six days. The one rule is that, whatever happens, nobody mentions the water.
- else:
  Pip: Thirsty! And there's only one rule. Whatever happens, you mustn't mention the water!
}
* [I'll play him stiff and brave.]
  ~ remember("wet_matinee_style", "brave")
  "It's nothing, Sergeant. I never cared for liquids."
* [I'll play him raving.]
  ~ remember("wet_matinee_style", "raving")
  "Lemonade! Who let all this lemonade into the fort?"
-
{companion == "maud":
  Maud: That will carry to the bank. Bring three clay for the seams, there's plenty by the ferry.
- else:
  Pip: I believed every word! And we're to bring three clay from by the ferry, for the holes!
}
-> DONE

=== survey ===
# on: present
# speaker: Woodcutter
# when: met.wren
# shows: oar
# title: The state of the boat
# priority: story
# once
Wren: Been over her, for the Matinée. She'll carry two. Cast's four and a camel.
There's a camel?
Wren: Trestle and a rug. Heaviest thing in it.
Wren: Three seams open when she's loaded. Lump of clay each, on the day. That's if you want to stay dry.
Don't you?
Wren: Never have. Might be interesting.
What's this cork, in the floor?
Wren: Bung. For letting the rain out, when she's ashore. Works both ways. Don't fidget with it.
Wren: Something's got to be left behind. Sand or palm tree. Can't float both.
* [Take the sand. It's a desert.]
  ~ remember("wet_matinee_cargo", "sand")
  Wren: Four sacks. Putting the bottom of the lake in the boat. Saves time, I suppose.
* [Take the palm tree. It'll show from the bank.]
  ~ remember("wet_matinee_cargo", "palm")
  Wren: Eight foot, canvas leaves. That's a sail.
  It's only scenery.
  Wren: Tell the wind.
- -> DONE

=== house ===
# on: present
# speaker: Woodcutter
# when: met.odo
# shows: boot
# title: A man on the bank
# priority: story
# once
Odo: I've found us a house for the Matinée. It's Mr Skerritt, under the green umbrella. Don't startle him.
Mr Skerritt: I'm not a house. I'm fishing.
Any bites? I'm playing the Captain.
Mr Skerritt: You're standing on my maggots.
Odo: Mr Skerritt has had that spot since before the lake. He's a great supporter of the drama.
Mr Skerritt: I can't abide it. Grown people, shouting. I had a tench looking at me last year, and then you lot struck up.
You could fish somewhere else, that day.
Mr Skerritt: I was here first.
* [Is there anything you'd like to see?]
  ~ remember("wet_matinee_house", "asked")
  Mr Skerritt: I like it when the loud one goes under.
  Odo: He means the pathos.
  Mr Skerritt: I mean the bubbles.
* [We'll win you over. You'll see.]
  ~ remember("wet_matinee_house", "boasted")
  Mr Skerritt: My wife said that.
  And did she?
  Mr Skerritt: She lives at her sister's.
- Odo: I've put him down as "a discerning few".
-> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: bunting
# title: The Wet Matinée
# priority: story
# once
~ temp clay = MIN(fact("has.CLAY"), 3)
{clay > 0:
  ~ give("CLAY", -clay)
}
{fact("thread_late") >= 2:
  Odo: Postponed by public demand, and now going ahead in spite of it! # set: wet_matinee
}
Odo: Ladies and gentleman! Thirst! # set: wet_matinee # sound: bell
Mr Skerritt: Keep it down.
{recall("wet_matinee_house") == "boasted":
  Mr Skerritt: And I've not been won over yet. I'm just telling you how it's going.
- else:
  Odo: Patrons are asked not to cast during the love scene.
}
{
- clay == 3:
  Wren: Three seams, all stopped. Lovely job. Pushing off.
- clay > 0:
  Wren: Clay ran out. Stand on that seam, and don't do any walking about. Pushing off.
- else:
  Wren: No clay. Well. Take it briskly. Pushing off.
}
{companion == "maud":
  Maud: Pennant up. Camel steady. And go. # voice: whisper
- else:
  Pip: Flag's up! Camel's on! Be dry, everybody! # voice: whisper
}
Tam: "Captain, is there no end to this burning sand?"
{recall("wet_matinee_style") == "raving":
  "Hush, drummer. The sand is listening. It has my aunt's ears."
- else:
  "Chin up, drummer. It's only warm if you think about it."
}
Odo: "Six days, sir, and not a drop. I'd give my pension for one spoonful."
{
- recall("wet_matinee_cargo") == "palm":
  The wind's got into the palm tree. The desert's doing about four knots. # voice: whisper # sound: wind
- recall("wet_matinee_cargo") == "sand":
  We're very low, with all this sand. A duck's just looked down at me. # voice: whisper
}
Wren: "Caw."
Tam: "The vultures, sir! They're circling!" Could you circle a bit, Wren?
Wren: Am. Only got the one oar.
Odo: "Let them come. They'll find precious little on me." Ow. Something has. Something's got me by the belt.
Mr Skerritt: I'm into a big one.
He's being reeled in, and he's taking the desert with him. # voice: whisper
* ["Stand fast, Sergeant!" Cut the line.]
  ~ remember("wet_matinee_hook", "cut")
  Mr Skerritt: That was a new hook.
  Odo: "It's still with me, sir. I shall carry it to my grave."
* ["It's the call of the dunes." Let him be played.]
  ~ remember("wet_matinee_hook", "played")
  Odo: "I must go, sir. No, I'm back. No, I must go."
  Mr Skerritt: Lost him. Fifteen stone, and nobody'll believe it.
- Odo: "Water, sir. If I could only see water once more before I die." Mind that lily.
Wren: Pike's following us. Don't trail your sword.
Tam: "And so the seventh day dawned, hotter than the last."
{clay == 3: -> dry}
{clay > 0:
  I had to step forward for that line. It's over my ankles. # voice: whisper
- else:
  It's coming in at all three seams, in little arches. It's up to my shins. # voice: whisper
}
-> wet
= dry
Tam: Shouldn't it have started coming in by now? Is it meant to be going this well?
It's act two, and my feet are dry. I've never heard the rest of this. It's terribly long. # voice: whisper
Odo: "Let me tell you, sir, of my boyhood in the wool trade." I've never had to learn past here.
Mr Skerritt: When does it sink?
Wren: Doesn't.
Mr Skerritt: Then what's it for?
He's packing up his rod. The bung's just by my heel. # voice: whisper
* [Kick out the bung.]
  ~ remember("wet_matinee_bung", "kicked")
  Wren: Saw that. # voice: whisper
  It's come up like a fountain in a park. He's putting his rod down again.
  -> wet
* [Finish the play, as written.]
  ~ remember("wet_matinee_verdict", "dry")
  Odo: "...and that, sir, is how we graded the coarser fleeces."
  Tam: "Look, Captain! Is that the fort?" Is that really how it ends? We just get there?
  Wren: "Caw," disappointed. Never got to do that one before. # wait: 1
  Wren: It's a rotten play.
  We've bowed. There's a flat place in the grass where the house was.
  {companion == "maud":
    Maud: The first complete performance ever given. I always wondered, and now I know.
  - else:
    Pip: We got to the end! It's a shame about what was there!
  }
  Tam: Couldn't we have a bit of wet? Just so that it's been?
  Wren's unhooked the pennant, and she's dipping it over the side. Half way. The red's running.
  Wren: There. Captain keeps it. First dry one. Don't do it again.
  ~ keep()
  -> DONE
= wet
~ temp kept = true
Tam: "How my poor lips crack!" Should I hold the drum higher?
Odo: "Dust, sir. Dust as far as the eye can see." There's something in my trouser leg, and it's alive.
There goes the camel. It's swimming rather well. # voice: whisper
Tam: "But Captain, what is that, all round our waists?" That's not in it. I just want to know.
* ["A mirage, drummer. Ignore it."]
  Tam: "It's a very cold one, isn't it, sir?"
  "They are, in these parts."
* ["Sweat, drummer. Honest sweat."]
  Odo: "And the newt, sir?"
  "I have been under a great strain."
* [It's water! We're sinking!]
  ~ kept = false
  Odo: Oh, you've said it. Now I'm wet.
  Tam: It's freezing! Was it this cold before you mentioned it?
  Mr Skerritt: Anybody can sink and say so.
- {
- recall("ending") == "rewritten":
  The Guest's calling from the jetty that he could make it solid. Wren's shaking her head.
- recall("ending") == "book":
  I know Odo's next line, and it's "glub".
}
Wren: She's on the bottom. Chest deep. Last speech, if you're doing it.
I've the flask, with the one last drop in it. Who gets it?
* [Give it to the drummer.]
  ~ remember("wet_matinee_drop", "tam")
  Tam: "For me, sir?" Could you pass it up? I'm on Wren's shoulders.
* [Give it to the Sergeant.]
  ~ remember("wet_matinee_drop", "odo")
  Odo: "Too late, sir. I perish, parched to the..."
  He's gone under. There's just his hat, and a long row of bubbles.
* [Wade over and offer it to the house.]
  ~ remember("wet_matinee_drop", "house")
  "Drink, stranger. You look as if you'd had a dry life."
  Mr Skerritt: Get out of my swim.
- That's the end. We can't bow, or we'd drown. # wait: 2
{
- kept && recall("wet_matinee_drop") == "odo":
  ~ remember("wet_matinee_verdict", "triumph")
  Mr Skerritt: Heh.
  Odo: Did you hear that? I heard it from underneath! That's a standing ovation, from him!
- kept:
  ~ remember("wet_matinee_verdict", "fair")
  Mr Skerritt: Seen worse. It was last year's.
  Odo: "Seen worse"! That's going on the poster!
- else:
  ~ remember("wet_matinee_verdict", "flop")
  Mr Skerritt: You spoilt it. I was starting to feel thirsty, and you spoilt it.
  Wren: He's right. Worst of it.
}
{companion == "maud":
  Maud: All heads above water, and the camel has made the island. Curtain. I should like to be wrung.
- else:
  Pip: I floated past! Did you see? It's the same part, but I found new things in it!
}
Wren: Pennant. Wet to there, look. Captain keeps it.
~ keep()
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: bunting
# title: The Wet Matinée
# priority: story
We've no cast, and I don't like to take the ferry without asking. # set: wet_matinee
{companion == "maud":
  Maud: Then it's the touring version: one Captain, one log, in the shallows. Tie the pennant to a stick.
- else:
  Pip: There's a log! A log's a boat that hasn't been told! Put the flag on a stick!
}
I'm on. It wants to roll. "Six days, and not a drop."
{companion == "maud":
  Maud: More parched. There is a moorhen in, and she has seen it done properly.
- else:
  Pip: There's a moorhen watching! Do it to her!
}
"Nothing but sand, on every..." # wait: 1
It's rolled. I'm sitting on the bottom, with weed on my head.
* ["...side. How I long for a puddle."]
  {companion == "maud":
    Maud: Never dropped a syllable. The moorhen is visibly moved.
  - else:
    Pip: You didn't mention it! I'm thirsty just looking at you!
  }
* [It's in my boots.]
  {companion == "maud":
    Maud: It is in the Captain's boots, and he would have died sooner than say so.
  - else:
    Pip: You mentioned it! Only a bit, though. I don't think she heard.
  }
- Here's the pennant. All the red's run into the white.
~ keep()
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: notice
# title: The notice
# priority: story
# once
Tam: We've been reviewed! It was stuck on a fish hook, on the jetty. Will you read it? I've got water in my ear.
It's a page from his fishing diary. "Wind south-west. Worm. Two roach."
{recall("wet_matinee_hook") == "cut":
  "One hook, stolen."
- else:
  "One sergeant, got away."
}
{
- recall("wet_matinee_verdict") == "triumph":
  "Actors. Loud one under for eleven seconds, a record. Did not look at float for some time."
  Odo: "Did not look at float." I've waited all my life for a notice like that.
- recall("wet_matinee_verdict") == "fair":
  "Actors. Sank at ten past three. New one has a face like a bream but does not give in."
  Tam: Is a bream good? Is it one of the leading fish?
- recall("wet_matinee_verdict") == "dry":
  "Actors. Did not sink. Something about wool. Country going to the dogs."
  Odo: I've had a complaint. It's my first, and I'd hoped it would be about something I'd sold.
- else:
  "Actors. New one said it was water. I knew it was water. Do not need to come out to be told that."
  Wren: Best thing ever written about the theatre.
}
{recall("wet_matinee_bung") == "kicked":
  Wren: And I want my bung.
}
Tam: Should we answer? Do you, with critics?
* [Send him a free ticket for next year.]
  ~ remember("wet_matinee_reply", "ticket")
  Odo: Free? To a man who's there anyway? It's the principle that hurts.
* [Review his fishing.]
  ~ remember("wet_matinee_reply", "review")
  "Slow to start. The worm was good. We did not believe in the second roach."
  Wren: I'll row it over myself.
- -> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: notice
# title: By no demand
# priority: story
"THIRST. Positively the same production." It's the Wet Matinée again, and I'm still the Captain.
{companion == "maud":
  Maud: Odo feels that it wants a novelty. I have allowed him one.
- else:
  Pip: We're allowed one new thing in it! You pick!
}
* [A sandstorm.]
  ~ remember("wet_matinee_novelty", "storm")
  That'll be Tam, with a bag of oatmeal.
* [A second camel.]
  ~ remember("wet_matinee_novelty", "camel")
  For the love interest.
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: bunting
# title: The Wet Matinée
# priority: story
Wren: Problem. Dry summer. Lake's down to a foot, this side. # set: wet_matinee
We've pushed off, and we're just sitting on the mud. It's cracked. It goes on for miles.
Tam: "Is there no end to this burning sand?" Why does that sound so silly, now that it's true?
{recall("wet_matinee_novelty") == "camel":
  Both camels are standing on dry land, looking like trestles.
- else:
  The sandstorm's blown back over Odo. With the heat, he's turning into a biscuit.
}
Odo: "Not a drop, sir." I mean it. Has anybody got a drop?
{recall("wet_matinee_reply") == "review":
  Mr Skerritt: Slow to start. Don't believe in the Sergeant. See how you like it.
- else:
  Mr Skerritt: I've got a ticket here says Wet.
}
{companion == "maud":
  Maud: We have advertised a sinking, {player}, and I don't give refunds.
- else:
  Pip: We've got to sink somehow! Think damp!
}
* [Everybody bend at the knees, slowly.]
  Down we go. Odo's doing the bubbles with his mouth.
  Tam: Is this acting? Is this what it's been all along?
* [Ask to borrow Mr Skerritt's bucket.]
  Mr Skerritt: You'll not borrow it. I'll do it myself.
  He's got all four of us in one throw. There were maggots in it.
- {recall("wet_matinee_verdict") == "triumph":
  Mr Skerritt: Not a patch on the year he went under.
- else:
  Mr Skerritt: Better than your first go. So was my operation.
}
Wren: Everybody out. We're carrying her home.
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.wet_matinee = alive, seen.notice, not memory.festival_wet_matinee, not birthday, not anniversary
# once
Good day, Captain. You look a great deal too moist for the part, but we have a little time.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.wet_matinee = alive, seen.notice, not memory.festival_wet_matinee, not birthday, not anniversary
# once
Captain! I haven't mentioned the water since you left! Oh. Starting from now!
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.wet_matinee = alive, seen.survey, not memory.festival_wet_matinee
# once
Dismissed. Before the Matinée, you might consider which of your socks you are least attached to.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.wet_matinee = alive, seen.house, not memory.festival_wet_matinee
# once
Goodbye! I can't wait for Mr Skerritt to see the Matinée. I think he's only shy!
-> DONE

=== the_house ===
# on: callback
# speaker: Woodcutter
# when: days_since.after >= 60
# once
I passed Mr Skerritt on the bank. I said it was turning colder.
{recall("wet_matinee_verdict") == "flop":
  He said, "That's right, tell everybody." He's not forgotten the Matinée.
- else:
  He said, "Move." But he called me Captain.
}
-> DONE

=== the_camel ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 140
# once
Wren says the camel from the Matinée is wintering on the island, and the ducks have made it some sort of king.
{companion == "maud":
  Maud: It had more presence than most. I shall want it back by the summer, crown or no crown.
- else:
  Pip: I knew it when it was a trestle!
}
-> DONE

=== function keep() ===
{not recall("festival_wet_matinee"):
  ~ give("KEEPSAKE_WET_MATINEE", 1)
}
~ remember("festival_wet_matinee", true)
