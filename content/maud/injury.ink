// Wounds, burns and ailments, and death, which is not the end of anything here.
INCLUDE heartwood.ink

=== hurt ===
# on: hurt
# when: form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 2000
I'll say "ouch" for you, as you're busy. # mood: worried
Still up? Good. # mood: worried
That'll be purple by supper. # mood: worried
Don't stand where it's hitting. # mood: worried
I felt that through the handle. # mood: worried
-> DONE

=== hard_blow ===
# on: hurt
# when: amount >= 10, health_pct <= 55, form = human, not dead, health_pct > 25
# pick: one
# cooldown: 40
You can't take many more of those. Think about leaving. # mood: alarmed
That's half of you gone, or near it. Running is allowed. # mood: alarmed
-> DONE

=== low ===
# on: health.low
# when: not dead
# priority: urgent
# pick: one
You're badly hurt. Get away from whatever it is, and eat. # mood: alarmed # voice: warning
A quarter of you left. Stop, and put right whatever is doing it. # mood: alarmed # voice: warning
No more heroics. Safety, food, rest. # mood: alarmed # voice: warning
I can feel your pulse in the haft and I don't care for it. Get somewhere safe. # mood: alarmed # voice: warning
-> DONE

=== low_from_thirst ===
# on: health.low
# when: thirst >= 100, not dead
# priority: urgent
It's the thirst that's doing this, and it has nearly finished. Water. # mood: alarmed # voice: warning
-> DONE

=== low_from_tiredness ===
# on: health.low
# when: exhaustion >= 100, not dead
# priority: urgent
You are dying of being awake. Lie down this instant. # mood: alarmed # voice: warning
-> DONE

=== low_from_bleeding ===
# on: health.low
# when: bleeding, not in_danger, not dead
# priority: urgent
You've lost too much. Bandage it now, and then keep still. # mood: alarmed # voice: warning
-> DONE

=== low_in_a_fight ===
# on: health.low
# when: in_danger, not dead
# priority: urgent
# pick: one
Run. Now. I'll be ashamed for both of us later. # mood: alarmed # voice: warning
You're losing. Flee. # mood: alarmed # voice: warning
Get off. Get off the stage. Run. # mood: alarmed # voice: warning
-> DONE

=== passed_off ===
# on: effect.ended
# when: effect = poisoned, not dead
# cooldown: 900
That's the poison out. You're a much better colour, as colours go.
-> DONE

=== sight_back ===
# on: effect.ended
# when: effect = blinded, not dead
# cooldown: 900
Can you see? You missed nothing. I'd have said.
-> DONE

=== thawed ===
# on: effect.ended
# when: effect = chilled, not dead
# cooldown: 900
There's blood in your fingers again. I was getting chilblains.
-> DONE

=== held ===
# on: health.held
# cooldown: 120
That ought to have finished you. Don't ask why it didn't, just mend. # mood: worried
-> DONE

=== scratched ===
# on: wounded
# when: severity = light, form = human, not dead, health_pct > 50
# pick: one
# cooldown: 6000
A scratch. It'll close by itself if you don't fiddle.
It's only a scratch, but do try not to leak on me.
-> DONE

=== bleeding ===
# on: wounded
# when: severity != light, form = human, not dead, not in_encounter
# priority: urgent
# pick: one
# cooldown: 45
You're bleeding. Use a bandage. Two flax and a herb make one. # mood: worried # voice: warning
That won't stop for being ignored. Bind it when you're clear. # mood: worried # voice: warning
Press on it. Get away, and get it dressed. # mood: worried # voice: warning
That red belongs on the inside. Bandage. # mood: worried # voice: warning
That cut needs dressing, as soon as nothing is biting you. # mood: worried # voice: warning
-> DONE

=== bleeding_with_bandage ===
# on: wounded
# when: severity != light, has.BANDAGE >= 1, form = human, not dead, not in_encounter
# priority: urgent
# pick: one
# cooldown: 200
There's a bandage in the pack. This is its big moment. # mood: worried # voice: warning
You're bleeding, and you have a bandage. Introduce them. # mood: worried # voice: warning
-> DONE

=== dressed ===
# on: wound.closed
# when: dressed, not dead
# pick: one
# cooldown: 60
Over, under, tuck. Very neat.
That's stopped it. Keep it out of the mud.
-> DONE

=== mended ===
# on: healed
# when: amount >= 5, health_pct < 95, form = human, not in_danger, quiet_seconds >= 3, since.health.low >= 180
# pick: one
# cooldown: 240
That has put a bit of you back. # mood: pleased
You've stopped holding your side, and I don't think you've noticed.
Is it knitting? I thought I heard it knitting.
I can take you off the sick list and put you on the getting-along list.
Your grip has just come back, one finger at a time. # mood: pleased
-> DONE

=== mended_from_the_brink ===
# on: healed
# when: since.health.low < 180, health_pct > 25, form = human, not in_danger
# pick: one
# cooldown: 240
That's better. I had started composing something for the headstone. # mood: worried
You're out of danger, so I shall now go back to being cross.
Stay just as you are until that has soaked in. # mood: worried
-> DONE

=== mended_whole ===
# on: healed
# when: health_pct >= 95, since.hurt < 600, form = human, not in_danger, quiet_seconds >= 3
# pick: one
# cooldown: 600
Good as new, apart from the shirt. # mood: pleased
Turn round and let me see. No, you'd never know. # mood: pleased
-> DONE

=== closed ===
# on: wound.closed
# when: not dressed, not dead
# priority: ambient
# pick: one
# cooldown: 60
It's closed by itself. You were lucky, and I'm writing "lucky".
Scabbed over. Don't pick.
-> DONE

=== severed ===
# on: part.severed
# when: not dead
# priority: urgent
# pick: one
Something has come off. Don't look. Get clear and bind it. A night's sleep will put it back. # mood: alarmed # voice: warning
You've dropped a piece. Run now, and sleep till dawn, and it will find you. # mood: alarmed # voice: warning
-> DONE

=== restored ===
# on: part.restored
# when: not dead
# cooldown: 30
All present. Give it a waggle.
-> DONE

=== fainted ===
# on: fainted
# when: not dead
# priority: urgent
Wake up. Wake up. This is no place for it. # mood: alarmed # voice: warning
-> DONE

=== came_to ===
# on: came_to
# when: not dead
# pick: one
Oh, you're back. How many axes am I holding up?
You went out like a lamp. Get up slowly.
-> DONE

=== on_fire ===
# on: fire_damage.started
# priority: urgent
# pick: one
You're alight. Get to water, or get a salve on it. # mood: alarmed # voice: warning
That smell is you. Put it out. # mood: alarmed # voice: warning
Fire. On you. Water, quickly. # mood: alarmed # voice: warning
-> DONE

=== by_the_bottle ===
# on: fire_damage.started
# when: since.used.FIRE_DRAUGHT < 5
# priority: urgent
# cooldown: 600
You drank it. It said "fire" on it, and you drank it. Get to water. # mood: alarmed # voice: warning
-> DONE

=== put_out ===
# on: fire_damage.stopped
# when: not dead
# cooldown: 30
Out. You're only smouldering, and some people pay for that.
-> DONE

=== moonburn ===
# on: lunar_burn.started
# priority: urgent
# pick: one
The moonlight burns here. Get off this ground, or under a roof. # mood: alarmed # voice: warning
Move. The moon has an edge in this place. Anywhere else will do. # mood: alarmed # voice: warning
Out of the light, now. One step in any direction. # mood: alarmed # voice: warning
-> DONE

=== moonburn_over ===
# on: lunar_burn.stopped
# when: not dead
# cooldown: 60
It's only moonlight again. Let's not go back and check.
-> DONE

=== whole ===
# on: penalty.lifted
# when: not dead
# pick: one
That's the last of the grave out of you. # mood: pleased
Full measure again. Do try to keep it. # mood: pleased
-> DONE

=== queasy ===
# on: effect.started
# when: effect = queasy, not dead, quiet_seconds >= 4
# pick: one
# cooldown: 1500
You've gone green, which is why people cook things.
Face away from me, if it comes to that.
Raw meat. Your stomach is sending it back to the kitchen.
That gurgle had a question mark on it. Cook the next one.
Breathe through your nose and think about something dry.
I'd say I told you so, but you look as if you know.
-> DONE

=== poisoned ===
# on: effect.started
# when: effect = poisoned, not dead
# priority: urgent
# pick: one
# cooldown: 60
Poison. Get out of range and wait it out, or take a bitter draught. # mood: worried # voice: warning
That thorn had something on it. Get clear before you get another. # mood: worried # voice: warning
-> DONE

=== blinded ===
# on: effect.started
# when: effect = blinded, not dead
# cooldown: 60
Can't see? Stand still. I'll do the looking until it clears. # mood: worried
-> DONE

=== dazed ===
# on: effect.started
# when: effect = dazed, not dead, quiet_seconds >= 4
# cooldown: 120
That rang your bell. There's only one of me, whatever you're seeing.
-> DONE

=== chilled ===
# on: effect.started
# when: effect = chilled, not dead
# cooldown: 120
That cold goes to the bone. I know it of old. Hot tea shifts it. # mood: worried
-> DONE

=== moonstruck ===
# on: effect.started
# when: effect = moonstruck, not dead
# cooldown: 60
It's left a splinter of moon in you. Get clear. It will burn, and then it will pass. # mood: worried
-> DONE

=== well_fed ===
# on: effect.started
# when: effect = well_fed, not dead, quiet_seconds >= 4
# cooldown: 6000
I'd like "Well Fed" on a banner, carried in front of you. # mood: pleased
-> DONE

=== barkskin ===
# on: effect.started
# when: effect = barkskin, not dead, quiet_seconds >= 4
# cooldown: 900
You've gone all over bark. Keep away from me, I have instincts.
-> DONE

=== first_death ===
# on: died
# when: first.died
# priority: urgent
# once
~ remember("died_of", fact("cause"))
No. No, get up. # mood: sad # voice: warning
Ah. There you are, a bit to the left of yourself. # mood: sad # voice: warning
It isn't final, here. Nothing is. Come back when you're ready, and I'll be with you. # mood: sad # voice: warning
-> DONE

=== death ===
# on: died
# priority: urgent
# pick: one
~ remember("died_of", fact("cause"))
Oh, {player}. # mood: sad # voice: warning
I do hate this part. Come back when you can. # mood: sad # voice: warning
And down. I saw it coming and I hadn't a hand to put out. # mood: sad # voice: warning
I know it doesn't last. It doesn't seem to help. # mood: sad # voice: warning
-> DONE

=== death_counted ===
# on: died
# when: count.died >= 3
# priority: urgent
# cooldown: 900
~ remember("died_of", fact("cause"))
That's {words(fact("count.died"))}. It's the one count I'd like to lose. # mood: sad # voice: warning
-> DONE

=== death_by_hunger ===
# on: died
# when: cause = hunger, count.died >= 2
# priority: urgent
# cooldown: 600
~ remember("died_of", fact("cause"))
For want of a berry. Come back, and we'll start with lunch. # mood: sad # voice: warning
-> DONE

=== death_with_food ===
# on: died
# when: cause = hunger, food >= 1, count.died >= 2
# priority: urgent
# cooldown: 600
~ remember("died_of", fact("cause"))
With food in the pack. With food in the pack. Come back here so that I can shout at you. # mood: cross # voice: warning
-> DONE

=== death_by_thirst ===
# on: died
# when: cause = thirst, count.died >= 2
# priority: urgent
# cooldown: 600
~ remember("died_of", fact("cause"))
In a valley with a lake in it. Oh, come back. # mood: sad # voice: warning
-> DONE

=== death_by_wolf ===
# on: died
# when: cause = wolf, count.died >= 2
# priority: urgent
# cooldown: 600
~ remember("died_of", fact("cause"))
I hope you give it indigestion. Come back, and keep by the fire. # mood: sad # voice: warning
-> DONE

=== ghost ===
# on: ghost.lingered
# pick: one
I can see the hedge through you, and it doesn't improve either of you.
You keep trying to pick me up. It's all right. I know you are.
No hunger, no blisters. I can see the appeal, but don't settle.
Saying "whoo" isn't compulsory.
It's very quiet without your breathing. I'd been using it to keep time.
That's two of us without a body. One of us can do something about it.
Whenever you like. Your boots are getting cold.
A moth has just gone through your head and come out thoughtful.
Do your feet touch? They look about an inch off.
You've drifted. Come back down where I can talk to you.
It's no good sighing without the equipment.
I never know where to look. You're equally everywhere.
The grass isn't bending under you. I didn't know I'd miss that.
There's a body waiting, as soon as you ask for it.
-> DONE

=== ghost_theatre ===
# on: ghost.lingered
# when: memory.knows_theatre
# pick: one
# cooldown: 3000
We did ghosts with flour and a green lamp. You're a little underdone.
You've had your death scene. It's bad form to hang about after.
-> DONE

=== first_return ===
# on: respawned
# when: first.respawned
# priority: story
# once
Solid. Good. There's a bit less of you than there was, but rest will bring it back.
We won't speak of it. I shall, but we won't.
-> DONE

=== returned ===
# on: respawned
# pick: one
Breathe in. Now out. Keep that up.
From the top, then.
Warm again. Hold on to me a minute. It's for your balance.
Nothing has moved, except you.
-> DONE

=== return_worn ===
# on: respawned
# when: count.died >= 3, health_penalty > 0.3
# cooldown: 600
You come back thinner every time. Sleep it off before you try anything. # mood: worried
-> DONE

=== close_call ===
# on: idle, moved
# when: health_pct <= 45, not in_danger, hunger_pct >= 40, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
You're mending. Stay fed and don't annoy anything.
Small steps. You're held together with good intentions.
Does it hurt when you do that? Then I needn't finish.
-> DONE

=== flames_take_hold ===
# on: fire_damage.changed
# when: intensity = full, water_here
# priority: urgent
# cooldown: 300
It's caught properly now, and you are standing next to water. In. # mood: alarmed # voice: warning
-> DONE
