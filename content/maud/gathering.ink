// Work that is done without her: picking, fishing, trapping, digging and mining.
INCLUDE heartwood.ink

=== first_berries ===
# on: work.finished
# when: item = BERRY, first.work.finished.BERRY
# once
Berries do nothing in the pack, mind. You have to eat them.
-> DONE

=== berries ===
# on: work.finished
# when: item = BERRY, quiet_seconds >= 8
# pick: one
# cooldown: 900
Leave the red ones until they've made up their minds.
Did you think that one wouldn't have thorns?
The best are underneath, where the lazy don't look.
One for the pack, one for the ground.
You pick berries as if you were arresting them.
{fact("real.season") != "winter":There's a wasp with a prior claim.}
I'll just hang here being sharp, shall I?
That bush has hold of your sleeve and wants a word.
A fair handful, and only one earwig.
Not on top of the logs. Oh, well. Jam.
{recall("ending") == 0 || recall("ending") == "rewritten":Nobody has ever asked why these are ripe all year.}
Did you know that you pick with your little finger out?
Always one just too far in. Leave it. Leave it. There, now you're scratched.
Shake the leaves first, in case of tenants.
That makes a small meal or a large stain.
-> DONE

=== berries_hungry ===
# on: work.finished
# when: item = BERRY, hunger_pct <= 45, quiet_seconds >= 8
# pick: one
# cooldown: 700
Eating them is the half that people forget. # mood: worried
Picking isn't eating, however close they stand. # mood: worried
Do eat one, I can hear you dribbling. # mood: worried
You can skip the part where you carry them about. # mood: worried
Those go in your mouth, which is just under your nose. # mood: worried
A handful in you is worth two in the bush. # mood: worried
-> DONE

=== berries_ahead ===
# on: work.finished
# when: item = BERRY, hunger_pct >= 80, count.hunger.low >= 1, quiet_seconds >= 8
# pick: one
# cooldown: 5000
Who is this person, picking berries before they're needed? # mood: pleased
Is this foresight? Let me look at it. # mood: pleased
So running empty did teach you something. # mood: pleased
-> DONE

=== berries_hoard ===
# on: work.finished
# when: item = BERRY, food >= 20, quiet_seconds >= 8
# pick: one
# cooldown: 4000
That's {words(fact("food"))} things to eat in one bag. Is there a siege?
The ones at the bottom are wine by now.
You could open a stall.
-> DONE

=== berries_dark ===
# on: work.finished
# when: item = BERRY, phase = night, quiet_seconds >= 8
# pick: one
# cooldown: 6000
If it wriggles, it isn't one.
In this dark, the way to tell is that the ones that hurt are thorns.
-> DONE

=== berries_rain ===
# on: work.finished
# when: item = BERRY, raining, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Ready washed.
Every one comes with its own cold drip, for your cuff.
-> DONE

=== berries_fond ===
# on: work.finished
# when: item = BERRY, regard = fond, phase = day, quiet_seconds >= 8
# pick: one
# cooldown: 4000
You leave the low ones for the hedgehog, don't you? # mood: fond
{not raining:
  You turned me round so that I faced the sun. # mood: fond
}
-> DONE

=== berries_act_two ===
# on: work.finished
# when: item = BERRY, act >= 2, memory.knows_theatre
# priority: ambient
# pick: one
# cooldown: 500
We dyed a cardinal with those, once. He ran in the second act.
Two of those, rubbed in, and you've a healthy complexion from row F.
-> DONE

=== flax ===
# on: work.finished
# when: item = FIBER
# priority: ambient
# pick: one
# cooldown: 60
That will be string one day, after a good deal of persuading.
Pull from the root, and keep your temper.
There's a shirt in that, a very long way in.
Most things can be mended with enough of this.
Who's the bouquet for?
It had a blue flower once, for about a morning.
Keep the ends together, or we'll be here all night with the knots.
Nobody ever had too much string.
-> DONE

=== herb ===
# on: work.finished
# when: item = HERB, quiet_seconds >= 8
# pick: one
# cooldown: 2400
That herb is either for cuts or for mutton.
Pinch the top out and it will come again.
Now you smell like a linen cupboard.
Two of those and a fire make tea.
Not the one next to it. The one next to it is for enemies.
-> DONE

=== mushroom ===
# on: work.finished
# when: item = MUSHROOM, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Brown cap, buff gills. Pass.
I distrust anything that comes up overnight.
Twist a mushroom, never tug, and it may not notice.
A slug has had the first bite and left no complaint.
Two of those, a herb and a fire, and you could call it stew.
-> DONE

=== apple ===
# on: work.finished
# when: item = APPLE, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Lift it and turn it, and if it's ready it'll come.
Leave the top one. That's always left.
I shall mention only once that these trees are not for chopping.
-> DONE

=== apple_marl ===
# on: work.finished
# when: item = APPLE, memory.knows_marl, quiet_seconds >= 8
# pick: one
# cooldown: 400
He said they'd be at their best in twenty years. He was out by one. # mood: sad
Marl would have polished that on his waistcoat and then given it away. # mood: sad
-> DONE

=== fish ===
# on: work.finished
# when: item = FISH, quiet_seconds >= 8
# pick: one
# cooldown: 3300
That trout looks as though it had been about to say something.
You're wet to the armpits, and it's five inches long.
It'll be a foot by supper, the way you'll tell it.
If fishing is standing still, I could have done it.
The heron has gone off to think about his career.
Cook that one. For me.
-> DONE

=== trap ===
# on: work.finished
# when: action = trap, quiet_seconds >= 8
# pick: one
# cooldown: 5000
That's half a pair of boots.
Carry that hide downwind of me.
Something has lost its coat, and you've gained a smell.
-> DONE

=== dig ===
# on: work.finished
# when: action = dig, quiet_seconds >= 8
# pick: one
# cooldown: 3000
Thank you for not digging with me.
Do remember where you've left that hole.
You've interrupted a worm.
-> DONE

=== clay ===
# on: work.finished
# when: item = CLAY, quiet_seconds >= 8
# pick: one
# cooldown: 9000
You'll be finding that clay in your ears for a week.
That made a very rude noise coming out.
-> DONE

=== peat ===
# on: work.finished
# when: item = PEAT, quiet_seconds >= 8
# pick: one
# cooldown: 9000
It gives me no pleasure to say that peat burns longer than wood.
A thousand years to make, and you'll warm your socks on it.
-> DONE

=== sand ===
# on: work.finished
# when: item = SAND, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Keep that sand in a different pocket from me and from lunch.
Some of that is in your boot for life.
-> DONE

=== mine ===
# on: work.finished
# when: action = mine
# priority: ambient
# pick: one
# cooldown: 60
That noise goes right through my head. I am mostly head.
Rock doesn't even fall over nicely.
Sparks. If you ever try that with me, we're finished.
No grain, no smell, no conversation.
It was quite happy where it was, and it weighs the same as a goose.
Shut your eyes for the chips. Not for the swing.
-> DONE

=== ore ===
# on: work.finished
# when: item = ORE, quiet_seconds >= 8
# pick: one
# cooldown: 6000
I never know where to look with ore. It's one's relations, undressed.
To think that could be a spoon one day, or somebody.
-> DONE

=== coal ===
# on: work.finished
# when: item = COAL, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Coal is only a tree that nobody got round to.
You've wiped your face. I wish you hadn't.
-> DONE

=== gem ===
# on: work.finished
# when: item = GEM, quiet_seconds >= 8
# pick: one
# cooldown: 400
Oh, now. Hold it up. A real one never looks as good as paste, does it? # mood: pleased
Put that somewhere without a hole in it. # mood: pleased
-> DONE

=== salt ===
# on: work.finished
# when: item = SALT, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Keep that salt well away from my edge, please.
That will take the mischief out of monster meat, if you can cook.
-> DONE

=== bare_bushes ===
# on: resource.exhausted
# when: item = BERRY, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 300
That's the bushes stripped. There will be more along presently.
Remember that these bushes are bare, before you're hungry and counting on them.
The blackbird has seen what you've done to his bushes, and is taking it badly.
-> DONE

=== bare ===
# on: resource.exhausted
# when: item != BERRY, item != WOOD, form = human
# priority: ambient
# pick: one
# cooldown: 200
You've had the lot. It comes back, given peace.
Scraping won't make more.
-> DONE

=== only_picking ===
# on: work.finished
# when: action = pick, count.work.finished.pick.since.work.finished.chop >= 8, axe = hand
# priority: ambient
# pick: one
# cooldown: 900
I don't wish to push myself forward, but I am an axe.
All this picking. Have the trees offended you?
-> DONE

=== too_full ===
# on: pack.full
# when: form = human
# pick: one
# cooldown: 200
It won't go in. It's on the ground, by your foot.
Full. Drop something, or build a chest, or grow.
There's a limit, and the seams have found it.
You can't carry the whole valley. Some of it has to be stood on.
Something must stay behind. Don't look at me.
No room. It's lying there, looking at you.
-> DONE
