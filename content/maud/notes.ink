// After the "written" ending the axe is silent. These are the notes that Maud left where they would be needed.
INCLUDE heartwood.ink

=== lying_about ===
# on: idle, arrived
# when: memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 200
"You have stopped. I thought you might, just here. Five minutes."
"This one is under a stone because I wanted you to have looked under a stone."
{fact("real.season") == "spring":"The smell is hawthorn. You will not have met it before."}
"Item: blanket. Air it."
{fact("days_since.endings.written") < 45:"If it is very quiet, that is not something wrong. That is what it was like before I started."}
{recall("pip_owl") == 0:"Somebody should tell the owl. It will be waiting for me."}
"I have left the woodpecker to you. Do not let him get above himself."
"Measure Tam against the stage door on the first of the month. Use a pencil. Press hard."
"You may oil the axe, but do not talk to it in front of Odo."
"I was going to put something wise here. Have you got a clean shirt?"
"Your bootlace is undone. I am guessing, but I like the odds."
"The Prompter says this is the two hundredth note, and would I like to stop. I would not."
"Go and see somebody today. Take jam."
"It is all right to have had a nice day."
-> DONE

=== in_the_tree ===
# on: work.finished
# when: action = chop, memory.ending = written, form = human
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 100
"Lower hand at the end of the haft. I am still not a spoon."
"Yes, there was a note in the tree. I have had a long time to plan this."
"I expect that was a good one. Give yourself nine out of ten."
"It will feel lighter without me. It is the same three and a half pounds."
"Plant one for every five. Ask at the orchard how."
"You may shout 'Timber' now. I shall not hear, and I shall know."
"Look up first. Somebody has to say it."
"This ring will be wider than the last. Do look."
-> DONE

=== in_the_bush ===
# on: work.finished
# when: action = pick, memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 200
"These will go out of season now. It is inconvenient, and it is what we wanted."
"Underneath, where the lazy do not look. You see? You looked."
"Leave some for the hedgehog."
-> DONE

=== with_the_food ===
# on: ate
# when: item != MONSTER_MEAT, memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 200
"If you have found this, you are eating. Carry on."
"Do not eat the note."
"Nobody told you to do that. I am extremely pleased."
"Sit down to it. Use a spoon. You have enough of them, or should."
-> DONE

=== by_the_water ===
# on: drank
# when: memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 400
"While you are down there: your neck."
"That is this year's snow. I saw it off myself."
-> DONE

=== peckish ===
# on: hunger.falling
# when: level = hungry, memory.ending = written
# speaker: Note
# pick: one
"I have put this where your belt will be by about now. Lunch."
"You are hungry. I do not need to be there to know it."
-> DONE

=== hungry ===
# on: hunger.low, starving.started
# when: memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"EAT. I have had the Prompter do it in capitals."
"If you have found this one, things are serious. Food, now."
"I did not go up that pass for you to starve. Eat something."
"Berries, bush, mouth. You know the order."
-> DONE

=== famished ===
# on: hunger.falling
# when: level = famished, memory.ending = written
# speaker: Note
# priority: urgent
"This is the bottom of the pack and of my patience. Eat at once."
-> DONE

=== thirsty ===
# on: need.high, need.critical, need.maxed
# when: need = thirst, memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"Drink. Spring, river or lake. I have made this one short as your mouth is dry."
"Water, now. Then read this again and feel foolish."
-> DONE

=== tired ===
# on: need.high, need.critical, need.maxed
# when: need = exhaustion, memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"If the letters are swimming, go to sleep."
"Bed. Nobody is keeping watch, so pick somewhere with a fire."
-> DONE

=== fraught ===
# on: need.high, need.critical
# when: need = stress, memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"You are fretting. Sleep, or tell the fire a tale. It was always half for the fire."
"Shoulders. Then a rest, before you grow feathers."
-> DONE

=== hurt ===
# on: health.low
# when: memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"You are badly hurt. Get away, eat, rest. Be brave some other time."
"Stop reading and get somewhere safe."
-> DONE

=== bleeding ===
# on: wounded, part.severed
# when: memory.ending = written, bleeding
# speaker: Note
# priority: urgent
# pick: one
# cooldown: 60
"Bandage. Two flax, one herb. Do not use this paper."
"Press on it, get clear, bind it."
-> DONE

=== threatened ===
# on: creature.threatens
# when: memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"Behind you, probably. Fight or run."
"If it has teeth, get to a fire. If it has thorns, get further."
"Hit it or leave. Do not stand there missing me."
-> DONE

=== alight ===
# on: fire_damage.started
# when: memory.ending = written
# speaker: Note
# priority: urgent
"If this note is on fire, so are you. Water."
-> DONE

=== moonlit ===
# on: lunar_burn.started
# when: memory.ending = written
# speaker: Note
# priority: urgent
"If you can read this by the moon, move. It burns here."
-> DONE

=== wood ===
# on: beaverness.low
# when: memory.ending = written
# speaker: Note
# priority: urgent
"The Beaver still needs feeding, with or without Edwin. Gnaw a tree."
-> DONE

=== purple ===
# on: curse.changed
# when: rising, not transforming, memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"That is one. A second will still change you."
"Wrapped round the purple meat, on purpose. Stop at one unless you mean it."
-> DONE

=== changed ===
# on: form.changed
# when: to != human, memory.ending = written
# speaker: Note
# pick: one
"They have gone home. It is only the costume. Bring it back clean."
"I do not know how you are holding this, but well done."
"It will feel roomy. That is where they used to be."
-> DONE

=== changed_back ===
# on: form.changed
# when: to = human, memory.ending = written, not dead
# speaker: Note
# pick: one
"Count your fingers. I make it ten."
"There you are. I always said that, so I am saying it."
-> DONE

=== died ===
# on: died
# when: memory.ending = written
# speaker: Note
# priority: urgent
# pick: one
"I hoped that you would never find this one. Get up. It is not your cue."
"No. Go back. I am not ready for visitors."
-> DONE

=== dusk ===
# on: phase.changed
# when: to = dusk, memory.ending = written, form = human, not dead, not asleep
# speaker: Note
# priority: ambient
# pick: one
"Light the fire before you need it."
"This was my favourite part. Have it for me."
"The evenings will not all be the same length now. That is normal. Do not report it."
"If you see a small light, high up, it is only me, working."
-> DONE

=== bed ===
# on: slept
# when: memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
"Good night. One woodcutter. All in."
"Under the pillow, naturally. Go to sleep."
-> DONE

=== morning ===
# on: woke
# when: memory.ending = written, not dead
# speaker: Note
# priority: ambient
# pick: one
"Good morning. This is your call."
"You moved. That is all I ever wanted, in the mornings."
"Breakfast, then feelings."
-> DONE

=== rain ===
# on: rain.started
# when: memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 400
"Bring the axe in anyway."
"This will have run. It said: collar."
-> DONE

=== put_down ===
# on: axe.dropped, axe.stored
# when: memory.ending = written
# speaker: Note
# cooldown: 600
"It is only an axe now, and you may leave it where you like. You put it down gently, did you not?"
-> DONE

=== the_stage ===
# on: arrived
# when: place = stage, memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
# cooldown: 600
"Put on something with a dentist in it."
"The squeak is upstage left. Leave it. It is how I shall know the place."
-> DONE

=== the_orchard ===
# on: arrived
# when: place = orchard, memory.ending = written, quiet_seconds >= 8
# speaker: Note
# once
"Marl dug one more hole than he had trees for. You might put something in it."
-> DONE

=== back ===
# on: player.returned
# when: seconds >= 900, memory.ending = written, not new_day
# speaker: Note
# pick: one
# priority: story
"You have been away, and I hope it was somewhere with people in it."
"Welcome back. This note has been perfectly happy."
"I do not know how long you have been. Paper is no good at that. Hello."
"Everything is where you left it, including me."
"This one is for when you have been somewhere else. Have a drink and look in the pack."
-> DONE

=== told ===
# on: tale.told, performance.finished
# when: memory.ending = written, since.story.ended.cutscene > 30, performer != tam, performer != odo
# speaker: Note
# pick: one
"I shall have missed that. I expect you rushed the middle, and I expect it was lovely."
"No notes. (This is one, but you understand me.)"
-> DONE
