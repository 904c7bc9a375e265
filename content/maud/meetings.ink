// The neighbours, as she sees them. Only her owner hears these.
INCLUDE heartwood.ink

=== tam_first ===
# on: moved, idle
# when: count.met.tam = 1, since.met.tam < 200, not here.tam, form = human, not dead, quiet_seconds >= 12, company = 0, act = 1
# once
That was Tam. Be kind, and don't ask how old. # mood: sad
-> DONE

=== odo_first ===
# on: moved, idle
# when: count.met.odo = 1, since.met.odo < 200, not here.odo, form = human, not dead, quiet_seconds >= 12, company = 0
# once
Odo will trade for nearly anything. But if he says good day, ask what it costs.
-> DONE

=== wren_first ===
# on: moved, idle
# when: count.met.wren = 1, since.met.wren < 200, not here.wren, form = human, not dead, quiet_seconds >= 12, company = 0
# once
You mustn't mind Wren. That was chatty.
-> DONE

=== tam ===
# on: met
# when: who = tam, not first, memory.ending != book, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 300
Here come the questions.
That child needs a haircut, and always will.
Tam has seen us. Look as if you'd been hoping for it.
Ask if Tam has eaten. Casually.
Tam has had that scab on that knee for as long as I can remember.
-> DONE

=== tam_after_rope ===
# on: met
# when: who = tam, memory.knows_rope, not memory.told_tam, not memory.ending, form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 700
Don't look at me like that in front of Tam. # mood: sad
Always so pleased to see us. It would be easier otherwise. # mood: sad
-> DONE

=== tam_told ===
# on: met
# when: who = tam, memory.told_tam, days_since.tam.the_truth < 45, form = human, not dead, not asleep
# priority: ambient
# cooldown: 900
Tam waved. To me, I think. Was it to me?
-> DONE

=== odo ===
# on: met
# when: who = odo, not first, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 300
Hand on your purse. You haven't one? He'll sell you one.
Odo has already guessed the weight of your pack.
Odo has nineteen pockets, and knows what's in eighteen.
-> DONE

=== wren ===
# on: met
# when: who = wren, not first, not memory.ending, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 300
That was a nod. From Wren, that's a brass band.
{not recall("wren_forgiven") && recall("ending") == 0:I see Wren still wears the one glove.}
Leave the silence alone, she's using it.
Look how Wren stands, as if the lake had paid to come in.
-> DONE

=== as_a_beast ===
# on: met
# when: form != human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 300
{recall("ending") != "book":They know who you've got on. Give them a moment.}
No, don't try to say hello. It comes out dreadfully.
-> DONE

=== tam_goes ===
# on: parted
# when: who = tam, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 4000
Tam walks off as if carrying something that mustn't spill.
Tam has three questions left over, and they'll keep.
-> DONE

=== odo_goes ===
# on: parted
# when: who = odo, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 4000
You can hear Odo's buttons rattling for half a mile.
Odo can't be well, leaving without charging for it.
-> DONE

=== wren_goes ===
# on: parted
# when: who = wren, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 4000
Now that's an exit, and she was only going to look at a boat.
It's quieter when she's gone. I don't know how she does it.
-> DONE

=== bargain ===
# on: traded
# when: not gift, quiet_seconds >= 4
# pick: one
# cooldown: 4000
Done, and nobody crying.
I'd have held out for a bit of string as well.
Check it before we're out of sight.
-> DONE

=== bargain_with_odo ===
# on: traded
# when: who = odo, not gift, quiet_seconds >= 4
# pick: one
# cooldown: 300
He's smiling. Go back over it.
You were robbed, but with great skill, and it's nice to see him happy.
-> DONE

=== bargain_with_tam ===
# on: traded
# when: who = tam, not gift, quiet_seconds >= 4
# cooldown: 400
If you got the better of that, give some back.
-> DONE

=== gift ===
# on: traded
# when: gift, quiet_seconds >= 4
# cooldown: 120
For nothing? That was nicely done. # mood: fond
-> DONE

=== gift_to_odo ===
# on: traded
# when: who = odo, gift
# once
You've given Odo something free. Look at him. He's no column for it. # mood: sly
-> DONE

=== refused ===
# on: trade.refused
# pick: one
# cooldown: 60
Well, it was rather a mean offer.
I'd have blushed, if I could do it without a forge.
-> DONE

=== offered ===
# on: trade.offered
# when: form = human
# priority: ambient
# pick: one
# cooldown: 400
Count it on your fingers if you like, I shan't look.
You're allowed to say no. It's a short speech.
-> DONE

=== declined ===
# on: trade.declined
# when: quiet_seconds >= 8
# cooldown: 9000
You turned that down firmly and politely, and I could only have managed the first.
-> DONE

=== trusted ===
# on: trust.changed
# when: from < 25, to >= 25, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 200
I believe they're starting to like you. It crept up on me the same way. # mood: pleased
You're being trusted. Carry it level. # mood: pleased
-> DONE

=== shouted ===
# on: said
# when: mode = SCREAM
# pick: one
# cooldown: 60
They heard that at the pass.
From the stomach, not the throat. You'll be hoarse by supper.
-> DONE

=== whispered ===
# on: said
# when: mode = WHISPER
# pick: one
# cooldown: 120
Whisper all you like, I'm only a foot away.
Is it a secret? I'm dreadfully good at those.
-> DONE

=== spoke ===
# on: said
# when: mode = NORMAL, company = 0
# cooldown: 200
If that was for me, I agree. If it was for the trees, don't get attached.
-> DONE
