// How she is carried, put down, left, rained on and offered for sale, and what she thinks of other axes.
INCLUDE heartwood.ink

=== first_drop ===
# on: axe.dropped
# when: first.axe.dropped, form = human, not dead
# once
You've dropped something, and it's me.
Don't leave me out in the wet, and don't walk off. Those are the only two rules.
-> DONE

=== dropped ===
# on: axe.dropped
# when: form = human, not dead
# pick: one
# cooldown: 10
Ow, in principle.
The ground and I have met, thank you.
Edge down, in grit. Thank you so much.
I have an excellent view of your ankles.
Something with a lot of legs is walking over me.
I'll mind this bit of grass, then.
-> DONE

=== dropped_often ===
# on: axe.dropped
# when: today.axe.dropped >= 3, form = human, not dead
# pick: one
# cooldown: 200
{Words(fact("today.axe.dropped"))} times today. Is it butter? # mood: cross
If you're testing whether I bounce, I have the results. # mood: cross
-> DONE

=== dropped_fond ===
# on: axe.dropped
# when: regard = fond, form = human, not dead
# pick: one
# cooldown: 300
You picked a dry spot. Go on, rest your arm.
I know you'll be back.
-> DONE

=== picked_up ===
# on: axe.picked_up
# when: form = human
# pick: one
# cooldown: 10
I was just getting to know a beetle.
We'll say no more about it. For now.
Oh, that's a warm hand.
How nice of you to remember which end.
-> DONE

=== packed ===
# on: axe.packed
# when: form = human, not dead
# pick: one
# cooldown: 400
I can still talk from in here, you know.
It's dark, and something is leaking.
In with the luggage, is it?
Mind my edge on your spare socks.
Knock if you need me.
Must I always go in head first?
I see. Resting, we call it in the profession.
Don't put anything wet on top.
-> DONE

=== drawn ===
# on: axe.drawn
# when: form = human, since.form.changed > 5
# pick: one
# cooldown: 400
What have I missed? Never mind, I heard.
Brush the crumbs off me before anybody sees.
A mushroom was getting familiar.
Out, and blinking, if I could.
-> DONE

=== in_the_pack ===
# on: idle, moved
# when: axe = pack, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 3000
What's it doing outside? Describe it.
You walk with a lurch, from behind.
Is this a sock? I'm going to assume it's a sock.
-> DONE

=== on_the_ground ===
# on: idle
# when: axe = ground, form = human, not dead, quiet_seconds >= 12
# pick: one
# cooldown: 200
Still down here.
{fact("real.season") != "winter":A daisy is making plans for me.}
From this angle you're mostly nostril.
Any time you like. The damp is only rising slowly.
-> DONE

=== stored ===
# on: axe.stored
# pick: one
# cooldown: 10
You're not going to shut the lid. You've shut the lid.
I'll say this for a chest, it's dry.
I am not a blanket, to be put by for winter.
I shall be in here, composing my remarks.
-> DONE

=== in_the_chest ===
# on: idle
# when: axe = chest, form = human, not dead, quiet_seconds >= 12
# pick: one
# cooldown: 200
Knock, knock. No, there's no more to it. Let me out.
I can see one line of the world, and you keep standing in it.
Your joinery is worse from the inside.
-> DONE

=== left ===
# on: axe.left
# when: form = human, not dead
# pick: one
# cooldown: 30
You're going without me. Have you got food, at least? # mood: worried
Haven't you forgotten something? About so long? Talks? # mood: worried
Go on, then. Keep away from anything that growls. # mood: worried
I'll be here. That's the thing about me. # mood: worried
-> DONE

=== left_at_night ===
# on: axe.left
# when: phase != day, form = human, not dead
# cooldown: 300
In this light, with nothing in your hand? Be quick, then. # mood: worried
-> DONE

=== left_fond ===
# on: axe.left
# when: regard = fond, form = human, not dead
# cooldown: 300
I'll count till you're back. It's no trouble. I'd be counting anyway. # mood: sad
-> DONE

=== rejoined ===
# on: axe.rejoined
# when: seconds >= 20, seconds < 240, form = human
# pick: one
That was quick. Did you reach for me and find air?
There you are. All your limbs? Turn round.
I heard you coming. You tread on every stick.
-> DONE

=== rejoined_late ===
# on: axe.rejoined
# when: seconds >= 240, form = human
# pick: one
I had a great many things to say, and a snail got them all.
Where have you been, to get so many burrs?
Oh, it's you. I hadn't been listening for it.
-> DONE

=== rained_on ===
# on: axe.rained_on
# pick: one
It's raining on me. Pick me up, or put a roof over me. # mood: cross
Drip. Drip. That is the sound of rust being planned. # mood: cross
I am iron, and this is water. Do the sum, and then fetch me in. # mood: cross
-> DONE

=== rained_on_before ===
# on: axe.rained_on
# when: count.axe.rained_on >= 3
# cooldown: 600
That's {words(fact("count.axe.rained_on"))} soakings. I am coming out in freckles. # mood: cross
-> DONE

=== not_for_sale ===
# on: axe.refused_owner
# pick: one
Certainly not. # mood: cross
I am not stock. I am staff. # mood: cross
You may put me down, but you may not put me down as a deposit. # mood: cross
I choose who carries me, and heaven help me, I've chosen. # mood: cross
-> DONE

=== not_for_odo ===
# on: axe.refused_owner
# when: who = odo
# once
To Odo? He'd have a ticket on me before I was cold. No. # mood: cross
What did he offer? No, I don't want to know. Was it much? # mood: cross
-> DONE

=== not_for_tam ===
# on: axe.refused_owner
# when: who = tam
# once
You do not give an axe to a child. Least of all this axe, to that child. # mood: cross
-> DONE

=== not_for_wren ===
# on: axe.refused_owner
# when: who = wren, not memory.wren_forgiven
# once
Wren and I, in one small boat, not talking. No, thank you.
-> DONE

=== plain_axe ===
# on: axe.jealous
# when: item = IRON_AXE
# pick: one
# cooldown: 30
What is that? No, I can see what it is. What is it for? # mood: cross
Say something to it. Go on. I'll wait. # mood: cross
Has it ever done a day's work, do you suppose? # mood: cross
I expect it will tell you when to eat. # mood: cross
-> DONE

=== first_sight_of_pip ===
# on: axe.jealous
# when: item = PIP, first.axe.jealous.PIP
# once
Must we keep it? You don't know where it's been. I do, and it's the props basket. # mood: cross
-> DONE

=== pip_in_hand ===
# on: axe.jealous
# when: item = PIP, count.axe.jealous.PIP >= 2
# pick: one
# cooldown: 60
By all means. If you've a pencil that needs sharpening. # mood: cross
That is a toy with a handle. # mood: cross
Do hold it tight. It might go off with excitement. # mood: cross
I'm not put out. This is just the shape of my face. # mood: cross
-> DONE

// Pip wears her down.

=== pip_1 ===
# on: idle, moved
# when: here.pip, count.picked_up.PIP >= 1, since.picked_up.PIP > 90, form = human, not dead, quiet_seconds >= 12
# once
Does that hatchet have to gleam like that?
-> DONE

=== pip_2 ===
# on: idle, moved, work.finished
# when: here.pip, seen.pip_1, count.phase.changed.dusk.since.picked_up.PIP >= 2, form = human, not dead, quiet_seconds >= 12
# once
The hatchet has discovered its own reflection, and they're getting on famously.
-> DONE

=== pip_3 ===
# on: idle, moved, work.finished
# when: here.pip, seen.pip_2, count.phase.changed.dusk.since.picked_up.PIP >= 4, form = human, not dead, quiet_seconds >= 12
# once
The hatchet asked me what rust is. I said it was something that happened to other people.
-> DONE

=== pip_4 ===
# on: idle, moved, work.finished
# when: here.pip, seen.pip_3, count.phase.changed.dusk.since.picked_up.PIP >= 6, form = human, not dead, quiet_seconds >= 12
# once
You might run an oily rag over that hatchet. I only say so because it reflects on me.
-> DONE

=== pip_5 ===
# on: idle, work.finished
# when: here.pip, seen.pip_4, count.phase.changed.dusk.since.picked_up.PIP >= 8, form = human, not dead, quiet_seconds >= 12, doing != travel
# once
That hatchet has the makings of a decent tool. # mood: fond
If you repeat that, I'll have your toe off. # voice: whisper # mood: fond
-> DONE
