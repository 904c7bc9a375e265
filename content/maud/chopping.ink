// Felling trees: the work she is for. Counts are of finished trees, never of swings.
INCLUDE heartwood.ink

=== first_tree ===
# on: work.finished
# when: action = chop, first.work.finished.chop, axe = hand
# priority: story
# once
One. I shall be counting.
Lower hand at the end of the haft next time. I'm not a spoon.
-> DONE

=== second_tree ===
# on: work.finished
# when: action = chop, count.work.finished.chop = 2, axe = hand
# once
Two. So the first wasn't an accident.
-> DONE

=== any_tree ===
# on: work.finished
# when: action = chop, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 260
Down.
Ash will split if you so much as raise your voice.
I'll allow that one, though it was leaning already.
Watch where it lands, then admire it.
A birch goes over like somebody fainting at a wedding.
Would you mind keeping your eyes open for the last stroke?
Why does it always have to be oak?
Resin. Wipe me on the grass, please. Other side.
Sixty rings, and you can see which summers it didn't care for.
What sort of person leaves a nail in a tree?
Please tell me that you meant it to go that way.
A beech always sighs, as if it had seen this coming.
A beetle has come out to see about his ceiling.
Of notch, back cut and step away, you remembered two.
Hollow all the way up, the old fraud.
You've got the breathing backwards, unless you're doing it for a bet.
Smell that for me, and tell me if it's still like pencils.
Elm has a grain like a family quarrel.
Twelve strokes, of which nine were to the same tree.
Somebody carved a heart on that one, and I'm afraid we've broken it.
Leave the stump level. Someone may have to live in it.
Chips in your hair, chips in your collar, one in your ear.
It held on by a splinter for as long as anyone was watching.
I checked for nests while you were spitting on your hands.
Watch the cut end of that alder, and in a minute you'll see it blush.
Stack it bark side up, so that the rain runs off.
The one behind it has gone very still.
And now there is a bit more sky.
What have you got to grunt about, when I did the sharp part?
Is there any part of a holly that isn't a complaint?
Feet apart. I should like you to keep both.
That will burn well in a year, or badly tonight.
That tree took eighty years to go up and five seconds to come down, and I do think about it.
The ground and I have agreed not to mention the third stroke.
-> DONE

=== wary_tree ===
# on: work.finished
# when: action = chop, axe = hand, regard = wary, count.work.finished.chop >= 3
# priority: ambient
# pick: one
# cooldown: 60
Adequate.
Who taught you? Are they still at large?
You're gripping me as if I might leave.
I have seen it done worse, by a gale.
The whole secret, woodcutter, is to hit the same place twice.
Less shoulder, when we've only just met.
Was it a long apprenticeship? An afternoon?
Do another, so that I know it was on purpose.
By tonight you'll have a blister just under the second finger.
It's customary to look up first.
-> DONE

=== used_tree ===
# on: work.finished
# when: action = chop, axe = hand, regard = used, quiet_seconds >= 8
# pick: one
# cooldown: 600
When did you stop strangling me?
There's a little hop you do before the last stroke.
I had a note ready, and then you did it properly.
We're getting a rhythm, of the kind with a limp.
That came down very nearly where you pointed.
Did you know that you pat the stump afterwards?
Same again, when you are ready.
I saw where that was going to land, and for once so did you.
A stranger going by would take you for a woodcutter.
-> DONE

=== fond_tree ===
# on: work.finished
# when: action = chop, axe = hand, regard = fond, quiet_seconds >= 8
# pick: one
# cooldown: 500
I'd have paid to see that. # mood: fond
I couldn't tell you which of us did that. # mood: fond
{fact("real.season") == "spring":
  I saw you drop that one wide of the primroses. # mood: fond
}
If one must be swung at things, that is how one would like it done. # mood: fond
I was enjoying that so much I forgot to count. # mood: fond
Oh, that was pretty. # mood: fond
How long have you been saying sorry to them under your breath? # mood: fond
I'd know your swing in the dark, among fifty. # mood: fond
Leave that stump where people can see it. # mood: fond
Yes. Like that. Always like that. # mood: fond
You warmed the haft before you started. # mood: fond
-> DONE

=== second_act_tree ===
# on: work.finished
# when: action = chop, axe = hand, act = 2, memory.knows_theatre
# priority: ambient
# pick: one
# cooldown: 200
It took its pause, turned, and fell upstage.
In the theatre, to strike a tree only meant carrying it off.
I could shift our whole canvas forest in forty seconds.
There are two good floorboards in that, and a footstool.
It died better than our tenor.
Right on its mark.
We did that noise with a crate of broken crockery. I still prefer ours.
No curtain call for you. Lie still.
-> DONE

=== third_act_tree ===
# on: work.finished
# when: action = chop, axe = hand, act = 3, not memory.ending
# priority: ambient
# pick: one
# cooldown: 200
What I like about a tree is that you cut it and it's over.
Frost in the heart of that one. It's getting further in. # mood: worried
Stack a bit extra. For whoever. For later.
That one was cold right through, like a key.
One more after this. There's no hurry about the other thing.
I'm trying to remember this properly. The weight, and the little ring at the end. # mood: sad
-> DONE

=== three_unfed ===
# on: work.finished
# when: action = chop, count.work.finished.chop.since.ate >= 3, count.work.finished.chop.since.ate <= 11, hunger_pct <= 60, hunger_pct > 25, quiet_seconds >= 8
# pick: one
# cooldown: 240
I'm only reading out the score, but that's {words(fact("count.work.finished.chop.since.ate"))} trees without a bite. # mood: worried
The woodpile has had more put into it than you have. # mood: worried
That swing had no dinner behind it. # mood: worried
Tree, tree, tree. Try tree, tree, lunch. # mood: worried
You can't keep felling trees on nothing but air and my conversation. # mood: worried
Trees, {words(fact("count.work.finished.chop.since.ate"))}. Mouthfuls in between, none. # mood: worried
Do you suppose the next one will run away while you eat? # mood: worried
-> DONE

=== starved_swing ===
# on: work.finished
# when: action = chop, hunger_pct <= 25, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 300
Your hands are shaking, and I am the thing in them. # mood: worried
I cut that one by myself, with a hungry person attached. # mood: worried
Put me down and pick up something edible. # mood: worried
You leaned on it until it gave up. Go and eat. # mood: worried
No more trees until you have chewed something. # mood: worried
I can hear your stomach through the haft. # mood: worried
That's how toes are lost. Food first. # mood: worried
You looked at that bark as if it might be crust. # mood: worried
You stopped halfway and forgot what you were holding. Eat. # mood: worried
If you'd had any less lunch, that tree would have won. # mood: worried
Spots before the eyes? They aren't berries. Go and get real ones. # mood: worried
I won't be party to another until you've eaten. # mood: worried
-> DONE

=== starved_with_food ===
# on: work.finished
# when: action = chop, hunger_pct <= 35, food >= 2, quiet_seconds >= 8
# pick: one
# cooldown: 900
You're carrying food past your own mouth to hit a tree. # mood: cross
Is the food in your pack there for ballast? # mood: cross
I can hear a meal rolling about on your back. # mood: cross
Your lunch has now been to see several trees. # mood: cross
Put the tree down and open the pack. # mood: cross
The pack is full of dinner and you're full of nothing. Swap. # mood: cross
-> DONE

=== fed_swing ===
# on: work.finished
# when: action = chop, since.ate < 25, hunger_pct >= 70, axe = hand
# priority: ambient
# pick: one
# cooldown: 300
You see what a meal does? # mood: pleased
Sticky fingers, but a much better stroke. # mood: pleased
Fed, you're almost dangerous. # mood: pleased
I felt your dinner arrive in that one. # mood: pleased
I admire anyone who can chew and chop at once. # mood: pleased
-> DONE

=== at_dusk ===
# on: work.finished
# when: action = chop, phase = dusk, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 3300
Last one, while you can still tell tree from shadow.
The rooks were about to go to bed in that.
The sound carries further at this hour. That went to the hills and back.
That's tonight's warmth, cut rather close to tonight.
The cut end is the brightest thing in the wood now.
-> DONE

=== at_night ===
# on: work.finished
# when: action = chop, phase = night, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 2000
I take it that was a tree.
Everything for a mile now knows where we are.
Count your feet, please. Out loud.
People who chop wood in the dark get songs written about them. Short ones.
You've woken a pigeon, and it will tell the others.
Couldn't this have waited one minute, for the sun?
-> DONE

=== in_rain ===
# on: work.finished
# when: action = chop, raining, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 2400
Hold tighter than you think when the haft is wet.
And it emptied every leaf down your neck as it went.
That will hiss on the fire like a bad audience.
Half of what you are carrying off is water.
Sawdust and rain make a sort of porridge, don't they?
-> DONE

=== wimpy ===
# on: work.finished
# when: action = chop, might = wimpy, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 4000
With arms like yours just now, I think it fell out of pity.
We seem to have talked that one down.
Have I got heavier? I haven't got heavier.
Keep at it, and eat. The arms come back.
A determined rabbit would have been through sooner.
-> DONE

=== mighty ===
# on: work.finished
# when: action = chop, might = mighty, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 1700
I went in one side and saw daylight.
I should like to stay on the handle.
Whatever had that poor tree said to you?
That one left before you had finished asking.
I believe I whistled.
Leave some of the ground where it is.
All that arm, and you still stick your tongue out.
-> DONE

=== tired ===
# on: work.finished
# when: action = chop, exhaustion >= 70, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 3000
Please don't yawn while I'm in the air. # mood: worried
Don't look at the log like that. It isn't a pillow. # mood: worried
One of you was going to lie down. I'm glad it was the tree. # mood: worried
Tired arms drop things, and I am things. # mood: worried
-> DONE

=== stressed ===
# on: work.finished
# when: action = chop, stress >= 65, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Who were you thinking of just then? # mood: worried
You went on hitting it after it was down. # mood: worried
Why is your jaw doing half the work? # mood: worried
-> DONE

=== thirsty ===
# on: work.finished
# when: action = chop, thirst >= 60, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 9000
You tried to spit on your hands and nothing came.
That tree had more water in it than you have.
-> DONE

=== hurt ===
# on: work.finished
# when: action = chop, health_pct <= 50, axe = hand, quiet_seconds >= 8
# cooldown: 6000
Where does it hurt, that you wince before I land? # mood: worried
-> DONE

=== first_of_day ===
# on: work.finished
# when: action = chop, today.work.finished.chop = 1, day >= 2, phase = day, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 3300
Everything creaks on the first one, the tree least.
{time_of_day < 150 && not raining:That has knocked the dew off.}
And we're open.
The first one is for finding out where your arms are.
{time_of_day < 150:Now the birds know we're up.}
-> DONE

=== none_yesterday ===
# on: work.finished
# when: action = chop, today.work.finished.chop = 1, yesterday.work.finished.chop = 0, count.work.finished.chop >= 6, axe = hand, since.player.returned > 900, quiet_seconds >= 8
# pick: one
# cooldown: 1500
Not one tree yesterday. I had begun to think of myself as luggage.
Ah, you remember. The sharp end, into the wood.
You may remark that a day off hasn't cost me my edge.
-> DONE

=== big_day ===
# on: work.finished
# when: action = chop, today.work.finished.chop >= 10, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 5000
Are we expecting a shipwright, that we need {words(fact("today.work.finished.chop"))} in one day?
That makes {words(fact("today.work.finished.chop"))} since dawn. Roll your shoulders.
Tree number {words(fact("today.work.finished.chop"))}, and the day not out. The squirrels have called a meeting.
I have {words(fact("today.work.finished.chop"))} down for today. You're allowed other interests.
-> DONE

=== streak ===
# on: work.finished
# when: action = chop, today.work.finished.chop = 1, streak.work.finished.chop >= 4, quiet_seconds >= 8
# pick: one
# cooldown: 1900
In some trades, {words(fact("streak.work.finished.chop"))} days running is a career. # mood: pleased
You've had a tree down every day for {words(fact("streak.work.finished.chop"))} days, as regular as a clock. # mood: pleased
-> DONE

=== after_beaver ===
# on: work.finished
# when: action = chop, axe = hand, since.work.finished.gnaw < 200, quiet_seconds >= 8
# pick: one
# cooldown: 900
Now, isn't a handle a comfort?
You started to lean in with your teeth.
-> DONE

=== after_death ===
# on: work.finished
# when: action = chop, axe = hand, since.respawned < 120, quiet_seconds >= 8
# pick: one
# cooldown: 900
I'd never properly appreciated your hands until they went. # mood: fond
Straight back to work. Well, it's what I would do. # mood: fond
-> DONE

=== away_from_camp ===
# on: work.finished
# when: action = chop, axe = hand, camp_distance >= 3, quiet_seconds >= 8
# pick: one
# cooldown: 5000
The trees out here have never heard of me.
A fine log, and only half the valley to carry it across.
Chopping this far from home counts as touring.
-> DONE

=== heavy ===
# on: work.finished
# when: action = chop, load_pct >= 85, quiet_seconds >= 8
# pick: one
# cooldown: 4000
And where is that one going? Under your hat?
You're now mostly timber.
We could try burning some. Or building. I hear people do.
-> DONE

=== watched_by_tam ===
# on: work.finished
# when: action = chop, here.tam, met.tam, quiet_seconds >= 8
# pick: one
# cooldown: 9000
Is the child well back? Further than that.
You did that one with a flourish because Tam was looking.
-> DONE

=== watched_by_odo ===
# on: work.finished
# when: action = chop, here.odo, met.odo, quiet_seconds >= 8
# once
Odo had that priced before it hit the ground.
-> DONE

=== beside_pip ===
# on: work.finished
# when: action = chop, here.pip, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 6700
That, for anyone small who may be watching, is how it is done. # mood: sly
A hatchet would have been at that until spring. # mood: sly
Did Pip see? I don't care. Did Pip see, though? # mood: sly
-> DONE

=== by_another ===
# on: work.finished
# when: action = chop, axe != hand, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 4000
I heard a tree go without me, and I assume there was a reason.
Do tell me how it went.
I can tell from here that it's a ragged cut.
-> DONE

=== all_gone ===
# on: resource.exhausted
# when: item = WOOD, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 200
That was the last one here. They grow back if you stop looking at them.
Nothing left but stumps. Shall we try next door?
We've run out of forest. Walk on, and let it recover.
You've made a meadow. Give it a day or two.
-> DONE

// Marks out of ten. She has never given a ten.

=== marks_1 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 5, quiet_seconds >= 8, not starving
# once
Four out of ten.
I mark all of them. I've never given a ten, so you needn't fret about it.
-> DONE

=== marks_2 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 14, seen.marks_1, day >= 2, quiet_seconds >= 8, not starving
# once
Five out of ten for that tree, and one of those is for turning up.
-> DONE

=== marks_3 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 26, seen.marks_2, minutes_played >= 24, quiet_seconds >= 8, not starving
# once
Six out of ten. It would have been seven, but you looked round to see if it was seven.
-> DONE

=== marks_4 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 40, seen.marks_3, minutes_played >= 56, memory.knows_six, quiet_seconds >= 8, not starving
# once
Seven out of ten. Hanne took a year to get a seven.
-> DONE

=== marks_5 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 55, seen.marks_4, minutes_played >= 88, quiet_seconds >= 8, not starving
# once
Three out of ten. No, I am teasing. Eight. # mood: sly
-> DONE

=== marks_6 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 70, seen.marks_5, minutes_played >= 120, quiet_seconds >= 8, not starving
# once
Nine out of ten.
I've been over it twice, looking for the fault. Give me time.
-> DONE

=== marks_7 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 85, seen.marks_6, minutes_played >= 152, regard = fond, quiet_seconds >= 8, not starving
# once
Ten out of ten. # mood: fond
It was no better than the last few. I have simply been marking you down so that you would keep trying. # mood: fond
That's the end of the marks. # mood: fond
-> DONE

// The word she will not say. After the first, a step waits for a day's first tree.

=== timber_1 ===
# on: work.finished
# when: action = chop, axe = hand, count.work.finished.chop >= 9, day >= 2, quiet_seconds >= 8, not starving
# once
There's a word that people shout when a tree falls. You'll notice that I don't.
-> DONE

=== timber_2 ===
# on: work.finished
# when: action = chop, axe = hand, seen.timber_1, minutes_played >= 40, quiet_seconds >= 8, not starving, today.work.finished.chop = 1
# once
"Stand clear, please, tree descending." So much more informative than what woodcutters shout.
-> DONE

=== timber_3 ===
# on: work.finished
# when: action = chop, axe = hand, seen.timber_2, minutes_played >= 80, quiet_seconds >= 8, not starving, today.work.finished.chop = 1
# once
Tim...
Nothing. I was thinking of a man called Tim.
-> DONE

=== timber_4 ===
# on: work.finished
# when: action = chop, axe = hand, seen.timber_3, minutes_played >= 144, regard != wary, quiet_seconds >= 8, not starving, today.work.finished.chop = 1
# once
Timber. # voice: whisper
Oh, that's rather good. Why did nobody tell me? # mood: pleased
-> DONE

=== fifty ===
# on: work.finished
# when: action = chop, count.work.finished.chop = 50, quiet_seconds >= 8
# once
Fifty trees. That's a barn, or a very serious bonfire. # mood: pleased
-> DONE

=== hundred ===
# on: work.finished
# when: action = chop, count.work.finished.chop = 100, quiet_seconds >= 8
# once
One hundred. I had prepared a few words, but you have sap on your nose. # mood: pleased
-> DONE

=== two_hundred ===
# on: work.finished
# when: action = chop, count.work.finished.chop = 200, quiet_seconds >= 8
# once
Two hundred, and I could take you round and tell you about each of them. # mood: fond
-> DONE
