// Monster meat, and the warnings before a change. The beasts have a file each.
INCLUDE heartwood.ink

=== first_meat ===
# on: picked_up, creature.killed
# when: at_hand.MONSTER_MEAT >= 1, count.ate.MONSTER_MEAT = 0, form = human, not seen.prompter.supper
# once
That's monster meat. One helping is a meal. Two, close together, is a change of shape.
I'm not going to tell you what to do. I'm going to watch.
-> DONE

=== first_warning ===
# on: curse.changed
# when: rising, not transforming, axe_held, count.ate.MONSTER_MEAT <= 1
# priority: urgent
That's one helping of monster. A second within four minutes will turn you into a beast. # mood: worried # voice: warning
-> DONE

=== warning ===
# on: curse.changed
# when: rising, not transforming, axe_held, count.ate.MONSTER_MEAT >= 2
# priority: urgent
# pick: one
You know what a second helping does, so have a berry instead. # mood: worried # voice: warning
{recall("ending") != "book":
  Something has just looked up, inside you. No more of that for a while. # mood: worried # voice: warning
}
Your ears moved. Leave the second helping unless you mean it. # mood: worried # voice: warning
Stop there and it will pass. Go on and it will have fur, or feathers. # mood: worried # voice: warning
{recall("ending") != "book":
  I can hear somebody warming up. No more monster, unless you want them on. # mood: worried # voice: warning
}
{recall("ending") != "book":
  Somebody is waiting in the wings, and one more bite brings them on. # mood: worried # voice: warning
}
Your shadow has just changed its mind. Eat something ordinary next. # mood: worried # voice: warning
Put the rest away for four minutes. I shall count them. # mood: worried # voice: warning
Your grip has gone strange. One more and you will not have one. # mood: worried # voice: warning
Halfway to a beast. If that is not the plan, stop chewing. # mood: worried # voice: warning
-> DONE

=== warning_hungry ===
# on: curse.changed
# when: rising, not transforming, axe_held, hunger_pct <= 40, count.ate.MONSTER_MEAT >= 2
# priority: urgent
# pick: one
# cooldown: 600
I know you are hungry. But a second helping turns you, and you come back hungrier. Find berries. # mood: worried # voice: warning
Needs must. Make the next mouthful something that grew. # mood: worried # voice: warning
-> DONE

=== warning_with_food ===
# on: curse.changed
# when: rising, not transforming, axe_held, food >= 3, count.ate.MONSTER_MEAT >= 2
# priority: urgent
# pick: one
# cooldown: 900
Monster meat, with proper food in the pack. Eat that next, or you'll be growing a tail. # mood: cross # voice: warning
You had a choice of dishes and took the one that twitched. Stop at one. # mood: cross # voice: warning
-> DONE

=== warning_in_company ===
# on: curse.changed
# when: rising, not transforming, axe_held, company >= 1, count.ate.MONSTER_MEAT >= 2, memory.ending != book
# priority: urgent
# cooldown: 900
Not another, in front of people. They knew the ones you turn into. # mood: worried # voice: warning
-> DONE

=== warning_old_hand ===
# on: curse.changed
# when: rising, not transforming, axe_held, count.form.changed >= 8, regard != wary, count.ate.MONSTER_MEAT >= 2
# priority: urgent
# pick: one
# cooldown: 900
You like it, I think. Very well. One more to change, and mind where I land. # voice: warning
If you are going to, get clear of the fire first. If not, stop now. # voice: warning
-> DONE

=== passed ===
# on: curse.changed
# when: not rising, not transforming, new = 0, form = human, not dead, not asleep, since.form.changed > 10, since.respawned > 10
# pick: one
# cooldown: 120
The monster meat has worn off, and you're all woodcutter again.
{recall("ending") != "book":That's your four minutes, and whoever was stirring has sat back down.}
Your shadow fits again, so the meat must have worn off.
That's the monster digested, and no harm done but to your breath.
-> DONE

=== carrying ===
# on: idle, moved
# when: has.MONSTER_MEAT >= 2, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6700
Speaking purely as the inventory, there's enough monster in that pack to make a beast of you.
That purple meat has moved to the other side of the bag.
Keep the monster meat away from the berries, or it'll give them ideas.
-> DONE

=== back_first ===
# on: form.changed
# when: to = human, count.form.changed.human = 1, not dead
# priority: story
# once
And that's you again, by the way. Ask me about it when you've stopped shaking.
-> DONE

=== back ===
# on: form.changed
# when: to = human, not dead
# pick: one
Arms, legs, hat. All returned.
And who have we now? Oh, good.
Try those thumbs on me, and see if they still work.
Upright, please. It comes back with practice.
{recall("ending") != "book":Somebody has been keeping your place warm.}
Say something with consonants in it.
-> DONE

=== back_fond ===
# on: form.changed
# when: to = human, regard = fond, not dead, memory.ending != book
# pick: one
# cooldown: 500
I'm always glad to see them, and gladder when it is you. # mood: fond
Hello, {player}. I was fairly sure you would be back. # mood: fond
There's a moment, in between, when there is nobody. I don't care for it. # mood: fond
-> DONE

=== often ===
# on: form.changed
# when: to = human, today.form.changed.human >= 2, not dead
# pick: one
# cooldown: 900
{Words(fact("today.form.changed.human"))} changes in a day. We had a man who did that, but he had a dresser.
Do stay for a bit, this time. I had things to tell you.
-> DONE

=== full_set ===
# on: form.changed
# when: to = human, count.form.changed.beaver >= 1, count.form.changed.moose >= 1, count.form.changed.goose >= 1, not dead, memory.ending != book
# priority: story
# once
That's all three you have been, now. Edwin, Constance, Beatrix.
I used to get them into one cart. I never thought to get them into one woodcutter.
-> DONE

=== wearing_off ===
# on: wereness.low
# when: form != human
# pick: one
It's wearing thin. Finish what you are doing.
Nearly time. Think about where you would like to have knees.
I can see a bit of woodcutter showing through.
-> DONE

=== by_nerves ===
# on: idle, moved, work.finished
# when: seen.back_first, stress >= 60, stress < 75, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 900
The beasts can smell it when you're wound this tight. A tale tonight would help. # mood: worried
Fretting lets a beast in as surely as the meat does, so get those shoulders down. # mood: worried
-> DONE
