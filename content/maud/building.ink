// Building, step by step, and each finished building.
INCLUDE heartwood.ink

=== begun ===
# on: building.progressed
# when: step = 1, quiet_seconds >= 8
# pick: one
# cooldown: 600
One piece down and {words(fact("left"))} to go. It looks like litter, but they all do.
There? You're sure? Then there.
It's much more exciting without a plan, isn't it?
People will soon be wanting to know what it is.
So this is the site. I'd pictured it a foot to the left.
Count your materials now, while it's only embarrassing.
One piece always looks so lonely.
{Words(fact("left"))} steps to go. I'll call them.
-> DONE

=== going_up ===
# on: building.progressed
# when: left >= 2, step >= 2
# priority: ambient
# pick: one
# cooldown: 20
Left a bit. My left.
Is that level? Put a berry on it. There goes the berry.
I'd know the note of your thumb anywhere.
It's starting to look deliberate.
Hit that peg again, it's only pretending.
{Words(fact("left"))} more, by my count.
You've a piece over. That's either thrift or the roof.
Stand back and squint. Better, isn't it?
Don't lean on it yet.
Everything has a dull middle, and this is it.
Call that gap ventilation.
That log has come on a good deal since I knew it as a tree.
-> DONE

=== as_edwin_would ===
# on: building.progressed
# when: count.form.changed.beaver >= 1, step >= 3
# priority: ambient
# pick: one
# cooldown: 500
Edwin would have dovetailed that. Edwin would still be at it at midnight.
You've started holding pegs in your mouth. I know where you got that.
-> DONE

=== nearly ===
# on: building.progressed
# when: left = 1
# priority: ambient
# pick: one
# cooldown: 60
One more. Don't get artistic.
Last piece next. This is when people drop things.
-> DONE

=== on_an_empty_stomach ===
# on: building.progressed
# when: hunger_pct <= 35, quiet_seconds >= 8
# pick: one
# cooldown: 300
It will look very well, with you lying in front of it. Eat. # mood: worried
Builders stop for lunch. It's what they're known for. # mood: worried
-> DONE

=== in_the_dark ===
# on: building.progressed
# when: phase = night, quiet_seconds >= 8
# cooldown: 6000
I look forward to seeing what this is in the morning.
-> DONE

=== campfire ===
# on: building.constructed
# when: building = CAMPFIRE
# pick: one
Another hearth. Nothing will start a fight while it's lit.
A ring of stones, and suddenly this is somewhere.
-> DONE

=== chest ===
# on: building.constructed
# when: building = STORAGE_CHEST
# pick: one
A chest. For logs, stones and things that can't talk.
{fact("count.building.constructed.STORAGE_CHEST") > 1:More storage. We're becoming people of property.}
-> DONE

=== shelter ===
# on: building.constructed
# when: building = SHELTER
# pick: one
Do you know how long it is since I had a roof? # mood: pleased
Let it rain. I should positively like it to. # mood: pleased
-> DONE

=== workbench ===
# on: building.constructed
# when: building = WORKBENCH
In a week you won't be able to see that bench for things.
-> DONE

=== forge ===
# on: building.constructed
# when: building = FORGE
I'll admire the forge from over here, if it's all the same to you.
-> DONE

=== remedy_table ===
# on: building.constructed
# when: building = ALCHEMY_TABLE
Little pots, all in a row. Labels to the front, please. Oh, that's soothing.
-> DONE

=== garden ===
# on: building.constructed
# when: building = FARM_PLOT
# pick: one
People who plant things are generally thinking of staying. I draw no conclusion.
Now the berries come to us.
-> DONE

=== well ===
# on: building.constructed
# when: building = WELL
Hold me with both hands when you look down that well.
-> DONE

=== wall ===
# on: building.constructed
# when: building = WOODEN_WALL
Nothing gets in now without a ticket.
-> DONE

=== road ===
# on: building.constructed
# when: building = ROAD
# pick: one
A road, from here to very nearly there.
Walk up and down it once. You know you want to.
-> DONE

=== bridge ===
# on: building.constructed
# when: building = BRIDGE
Over the water with dry feet and no feathers. That's civilisation.
-> DONE

=== settlement ===
# on: idle, arrived
# when: place = camp, count.building.constructed >= 3, form = human, not dead, quiet_seconds >= 12
# once
{Words(fact("count.building.constructed"))} things built. When you came, the whole estate was me and a stump. # mood: pleased
-> DONE

=== put_away ===
# on: stored
# when: item != AXE
# priority: ambient
# pick: one
# cooldown: 90
Heavy things at the bottom.
A place for everything. I could weep.
-> DONE

=== taken_out ===
# on: withdrew
# when: item != AXE
# priority: ambient
# pick: one
# cooldown: 200
Shut the lid after you.
See? Just where you left it. That's the whole thrill of a chest.
-> DONE

=== safe_place ===
# on: safe_place.set
# cooldown: 60
So if the worst happens, this is where you'll come back to life.
-> DONE
