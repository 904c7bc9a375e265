// The named places. A first visit only hints: the six woodcutters are told of in conversation.
INCLUDE heartwood.ink

=== stage_first ===
# on: arrived
# when: place = stage, form = human, not dead
# priority: story
# once
Go round by the steps. Nobody climbs on from the front.
Twenty feet by fourteen, and a squeak upstage left. At a guess. # mood: sad
-> DONE

=== stage ===
# on: arrived
# when: place = stage, seen.stage_first, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
The nettles have got the best seats again.
Somebody has swept the stage, as somebody always has.
Step over the curtain, please.
{company == 0:Even empty, it looks as if it's listening.}
My handle aches here, like a tooth near its gap.
-> DONE

=== stage_working ===
# on: arrived
# when: place = stage, act = 2, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 3000
Have we brought the costumes, or are we just visiting?
You've stopped creeping when you come here.
No whistling, no peacock feathers, and no real cheese. The last is my own rule.
Oh, I have missed the smell of wet rope and fright.
-> DONE

=== stage_last_act ===
# on: arrived
# when: place = stage, act = 3, not memory.ending, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 300
There's frost on the door upstage. Only on the handle. # mood: sad
Not many more times up these steps. # mood: sad
I know every nail in it, and I still look to see if it's there. # mood: sad
-> DONE

=== stage_at_night ===
# on: arrived
# when: place = stage, phase = night, seen.stage_first, form = human, not dead, quiet_seconds >= 8
# cooldown: 9000
Say good evening. You always do, to a dark stage.
-> DONE

=== wardrobe_first ===
# on: arrived
# when: place = wardrobe, form = human, not dead
# priority: story
# once
On its side, with the door open, and the good velvet in there.
{recall("knows_theatre"):The apron's the blue one. I'd know it anywhere, I hemmed it.|Look for a blue apron. I happen to think there might be one.}
-> DONE

=== wardrobe ===
# on: arrived
# when: place = wardrobe, seen.wardrobe_first, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 300
The moths have had the kings and left the peasants.
That sleeve waves at everyone.
The smell of mothballs is always the last thing to go.
-> DONE

=== wagon_first ===
# on: arrived
# when: place = wagon, form = human, not dead
# priority: story
# once
Touch nothing. If you sneeze here, you've bought a handkerchief.
-> DONE

=== wagon ===
# on: arrived
# when: place = wagon, seen.wagon_first, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Count your fingers going in and coming out.
Odo has put up the price of the step.
That wheel hasn't turned in years, and Odo still greases it.
-> DONE

=== ferry_first ===
# on: arrived
# when: place = ferry, form = human, not dead
# priority: story
# once
The ferry. Speak softly here, and don't ring the bell.
I said goodbye to somebody on that jetty. It's a good jetty for it. # mood: sad
-> DONE

=== ferry ===
# on: arrived
# when: place = ferry, seen.ferry_first, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Have you noticed that the gaps in these planks are exactly my width?
I'm told it smells of tar and weed here, and I take it on trust.
That boat is always just about to leave, and always there.
-> DONE

=== ferry_hanne ===
# on: arrived
# when: place = ferry, memory.knows_hanne, form = human, not dead
# priority: ambient
# once
You could hear Hanne from here to the far bank. It was the only way she ever reached a note.
-> DONE

=== island_first ===
# on: arrived
# when: place = island, not dead
# priority: story
# once
The island. Watch where you tread, it's all either nest or worse.
Don't move the clothes on the rock. Somebody might want them. # mood: sad
-> DONE

=== island ===
# on: arrived
# when: place = island, seen.island_first, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6000
As far from everything as you can get without being nearer to something.
With water on every side, I feel like the last biscuit.
-> DONE

=== island_col ===
# on: arrived
# when: place = island, memory.knows_col, not dead, quiet_seconds >= 8
# once
He folded that shirt. All summer I told him to fold his things, and he chose then. # mood: sad
-> DONE

=== dam_first ===
# on: arrived
# when: place = dam, not dead
# priority: story
# once
Oh, Edwin. It's got a cornice.
There's something brown stuffed in that leak. Pull it out, it's ours.
-> DONE

=== dam ===
# on: arrived
# when: place = dam, seen.dam_first, form = human, not dead, quiet_seconds >= 8, memory.ending != book, since.fled > 60
# pick: one
# cooldown: 6000
Edwin has added a handrail.
The river gave in years ago, and Edwin hasn't noticed.
-> DONE

=== dam_as_beaver ===
# on: arrived
# when: place = dam, form = beaver, quiet_seconds >= 8, memory.ending != book
# once
Yes, Edwin, it's very fine. No, I can't see where it's out. Nobody could.
-> DONE

=== moor_first ===
# on: arrived
# when: place = moor, not dead
# priority: story
# once
This is where Constance comes to have it out with the wind.
She's left her costume on the thorn. Fetch it down.
-> DONE

=== moor ===
# on: arrived
# when: place = moor, seen.moor_first, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 9000
That thorn tree is the only one I'd be ashamed to cut.
Hold on to your hat, and then to me. No, me first.
-> DONE

=== moor_as_moose ===
# on: arrived
# when: place = moor, form = moose, quiet_seconds >= 8, memory.ending != book
# once
Go on, Constance. Give it the low one. I'll hold on.
-> DONE

=== orchard_first ===
# on: arrived
# when: place = orchard, form = human, not dead
# priority: story
# once
Oh, the trees have grown. # mood: sad
Take all the apples you want. Walk round the long mound, please. # mood: sad
-> DONE

=== orchard ===
# on: arrived
# when: place = orchard, seen.orchard_first, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 6700
These trees want pruning, and I couldn't.
{fact("real.season") == "autumn":Wasps in the windfalls, drunk as lords.}
It's always a little warmer here.
-> DONE

=== orchard_marl ===
# on: arrived
# when: place = orchard, memory.knows_marl, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Hello, Marl. This is the new one. Yes, I know, but coming on. # mood: fond
Pull that dock off him, would you? He couldn't abide dock. # mood: fond
-> DONE

=== smithy_first ===
# on: arrived
# when: place = smithy, form = human, not dead
# priority: story
# once
I had my handle replaced here. I'd sooner not look at what's over the door.
-> DONE

=== smithy ===
# on: arrived
# when: place = smithy, seen.smithy_first, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 6000
Every tong on its hook. There was a man who understood hooks.
Ore and coal here, and a forge to spoil them in.
-> DONE

=== smithy_jory ===
# on: arrived
# when: place = smithy, memory.knows_jory, form = human, not dead, quiet_seconds >= 8
# once
Jory would have liked you. He'd not have said. You'd have found your boots mended.
-> DONE

=== lookout_first ===
# on: arrived
# when: place = lookout, form = human, not dead
# priority: story
# once
There. The whole valley, and you can cover our camp with a thumb.
I have been left up here before, so keep hold.
-> DONE

=== lookout ===
# on: arrived
# when: place = lookout, seen.lookout_first, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 9000
From here it all looks as though somebody meant it.
That's near enough to the edge. I have one already.
-> DONE

=== lookout_fitch ===
# on: arrived
# when: place = lookout, memory.knows_fitch, form = human, not dead, quiet_seconds >= 8
# once
You can still see the line Fitch took. The gorse never grew back.
-> DONE

=== hut_first ===
# on: arrived
# when: place = hut, form = human, not dead
# priority: story
# once
We needn't stay long. There's a good bench, and a lantern. # mood: worried
Don't read the wall. # mood: worried
-> DONE

=== hut ===
# on: arrived
# when: place = hut, seen.hut_first, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# cooldown: 9000
It's still dry inside, having been built by somebody who did everything properly.
-> DONE

=== hut_sabe ===
# on: arrived
# when: place = hut, memory.knows_sabe, form = human, not dead, quiet_seconds >= 8
# once
I've thought of a number of things I could have said to Sabe. Any of them would have done. # mood: sad
-> DONE

=== stones_first ===
# on: arrived
# when: place = stones, not dead
# priority: story
# once
I don't like it here. Never come at full moon. The light burns. # mood: worried
And don't count them. I have, and it doesn't come out. # mood: worried
-> DONE

=== stones ===
# on: arrived
# when: place = stones, seen.stones_first, not memory.ending, form = human, not dead, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 6000
Those stones always stop talking just as we arrive.
Do get what you came for, and let's not keep these stones waiting.
-> DONE

=== icehouse_first ===
# on: arrived
# when: place = icehouse, not memory.ending, not dead, not memory.met_guest
# priority: story
# once
If you meet anybody in there, be polite, and don't shake hands. # mood: worried
-> DONE

=== icehouse ===
# on: arrived
# when: place = icehouse, count.arrived.icehouse >= 2, not memory.ending, form = human, not dead, memory.met_guest, quiet_seconds >= 8, since.fled > 60
# pick: one
# cooldown: 9000
It's so cold in here that my head has gone tight on the haft.
Forty years, and he has never once put his feet on the furniture.
-> DONE

=== regular_at_the_ferry ===
# on: arrived
# when: place = ferry, count.arrived.ferry >= 6, form = human, not dead, quiet_seconds >= 8
# once
We've been down to this jetty so often that the ducks have stopped getting up.
-> DONE

=== regular_at_the_stage ===
# on: arrived
# when: place = stage, count.arrived.stage >= 20, act = 2, form = human, not dead, quiet_seconds >= 8
# once
You've worn a path to the stage door, where there wasn't a path, or a door. # mood: fond
-> DONE

=== cursed_tonight ===
# on: arrived, moved
# when: cursed_here, days_to_full_moon = 0, phase = dusk, not dead
# priority: urgent
# cooldown: 60
Not here, not tonight. The full moon burns on this ground. Leave before dark. # mood: alarmed # voice: warning
-> DONE
