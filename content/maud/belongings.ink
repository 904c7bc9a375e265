// Things found, worn and put down, and the secrets of the named places.
INCLUDE heartwood.ink

=== apron ===
# on: picked_up
# when: item = COSTUME_KEEPER
# priority: story
# once
The Keeper's apron. Shake it out. Gently.
{recall("knows_theatre"):Forty years in a ditch, and it's still got the creases I put in it.|Take it to the stage some time, if you're passing. It's nothing to me.}
-> DONE

=== greatcoat ===
# on: picked_up
# when: item = COSTUME_GUEST
# priority: story
# once
Carry it at arm's length, and not next to the food. # mood: worried
-> DONE

=== torn_beaver ===
# on: picked_up
# when: item = TORN_BEAVER
# priority: story
# once
Trust Edwin to stop a leak with his own costume. Flax and a little wood will mend it.
-> DONE

=== torn_moose ===
# on: picked_up
# when: item = TORN_MOOSE
# priority: story
# once
Not a mark on the back of it, since she never turned it on anything. You'll want flax and two hides.
-> DONE

=== torn_goose ===
# on: picked_up
# when: item = TORN_GOOSE
# priority: story
# once
Tip the eggshell out. To mend that you'll want plenty of flax, and clay for the beak.
-> DONE

=== boot ===
# on: picked_up
# when: item = OLD_BOOT
# once
{not recall("knows_fitch"):
  Somebody left that in a hurry. I may have been the hurry.
- else:
  If you ever meet a man with the other one, tell him I was only agreeing with him.
}
-> DONE

=== lantern ===
# on: picked_up, crafted
# when: item = LANTERN
# once
A lantern. Hold it up and the gloamers keep off.
Hold it in the other hand, would you? Away from me. Thank you. # mood: sad
-> DONE

=== wearing_apron ===
# on: equipped
# when: item = COSTUME_KEEPER
# pick: one
# cooldown: 200
It ties at the back. You look as if you might have a room free.
You stand differently in that. Everyone does.
-> DONE

=== wearing_nightshirt ===
# on: equipped
# when: item = COSTUME_CHILD
# once
It comes to your ribs. Don't breathe in, it's been ironed.
-> DONE

=== wearing_greatcoat ===
# on: equipped
# when: item = COSTUME_GUEST, not memory.ending
# pick: one
# cooldown: 200
That coat is for a mannequin. Take it off while you can still feel the buttons. # mood: worried
I can't feel your hand through that sleeve. # mood: worried
-> DONE

=== wearing_beaver ===
# on: equipped
# when: item = COSTUME_BEAVER
# once
A beaver you can take off. What will they think of next?
-> DONE

=== wearing_moose ===
# on: equipped
# when: item = COSTUME_MOOSE
# once
There's room in the chest for two more of you. She used all of it.
-> DONE

=== wearing_goose ===
# on: equipped
# when: item = COSTUME_GOOSE
# once
No, your arm goes up the neck. Now make it look at me. Oh, don't. # mood: pleased
-> DONE

=== dressing ===
# on: equipped
# when: item != AXE, item != PIP, item != IRON_AXE, form = human, slot != OFF_HAND, slot != MAIN_HAND
# priority: ambient
# pick: one
# cooldown: 120
Turn round. Yes, that'll do.
Very fetching. The trees won't know where to look.
-> DONE

=== gleaning ===
# on: picked_up
# when: item != AXE, item != PIP, form = human
# priority: ambient
# pick: one
# cooldown: 120
You don't know where that's been. I do, and it's all right.
In it goes, with the rest of the museum.
Pockets were invented by somebody just like you.
-> DONE

=== littering ===
# on: dropped
# when: item != AXE, item != PIP, form = human
# priority: ambient
# pick: one
# cooldown: 90
Is that where that lives now?
Somebody will trip on that, and I know who.
I'll remember where it is. One of us ought to.
-> DONE

=== meat_dropped ===
# on: dropped
# when: item = MONSTER_MEAT, form = human
# cooldown: 600
Good. Kick some leaves over it. # mood: pleased
-> DONE

=== food_dropped ===
# on: dropped
# when: item = BERRY, hunger_pct <= 50
# cooldown: 600
You are hungry, and you're throwing food on the floor. # mood: cross
-> DONE

=== nothing_found ===
# on: searched
# when: not found
# priority: ambient
# pick: one
# cooldown: 20
You've found nothing, but very thoroughly.
If there's anything here, it's better at this than you.
A woodlouse. I shouldn't count it.
-> DONE

=== tally ===
# on: discovered
# when: secret = tally
# once
Those notches are other people's days. You needn't start a row, I count yours for you.
-> DONE

=== stub ===
# on: discovered
# when: secret = stub
# once
A ticket for the back row, and they'd still have heard every word.
-> DONE

=== cough_bottle ===
# on: discovered
# when: secret = cough_bottle
# once
"One spoonful," it says. He never could take direction.
-> DONE

=== initials ===
# on: discovered
# when: secret = initials
# once
Those were carved with me, and I made a nice job of the H. # mood: sad
-> DONE

=== nest ===
# on: discovered
# when: secret = nest
# once
So that's where all the buttons went.
-> DONE

=== toolbox ===
# on: discovered
# when: secret = toolbox
# once
His mallet. Take it. He'd sooner it was used than kept dry.
-> DONE

=== tin ===
# on: discovered
# when: secret = tin
# once
{not recall("knows_marl"):
  I knew the man who buried that. He was always putting things in the ground. # mood: sad
- else:
  He told me that tin was for string. # mood: sad
}
-> DONE

=== sketch ===
# on: discovered
# when: secret = sketch
# once
{not recall("knows_jory"):
  I know that handwriting. There was never very much of it.
- else:
  I asked him once if it could be done. He never said he'd worked it out.
}
-> DONE

=== shelf ===
# on: discovered
# when: secret = shelf
# once
{not recall("knows_sabe"):
  Bandages, for a stranger. Yes, she was like that. Put the log back as you found it. # mood: sad
- else:
  For whoever came next. After how I'd behaved, she did that. # mood: sad
}
-> DONE

=== icehouse_door ===
# on: discovered
# when: secret = icehouse_door
# once
Yes. That's a door. I'd been hoping it was more ivy. # mood: worried
-> DONE

// Something that the play needs had gone, and is back.

=== returned ===
# on: item.returned
# when: item != AXE, item != PIP
# priority: story
I counted the properties last night, and we were short. So I had words.
Look in your pack: the {name_of(item)}. It doesn't leave the company again.
-> DONE

=== returned_herself ===
# on: item.returned
# when: item = AXE
# priority: story
I have been an ingredient. I didn't care for it, and I've come back. # mood: cross
-> DONE

=== returned_pip ===
# on: item.returned
# when: item = PIP
# priority: story
I've fetched the hatchet back. It was too quiet, and I couldn't think.
-> DONE
