// Carving, cooking and every other recipe, and eating or using what was made.
INCLUDE heartwood.ink

=== carving ===
# on: crafted
# when: kind = carving
# priority: ambient
# pick: one
# cooldown: 15
Fine work, for a felling axe. Nobody ever asks how I do it.
Blow the dust off, and we'll see what it is.
Still ten fingers? Then it's a success.
It was inside that log all along, hoping for someone else.
Away from the thumb. Always away from the thumb.
From the back of the hall, that would be perfect.
I like the side you haven't done.
-> DONE

=== spoon_1 ===
# on: crafted
# when: item = CARVED_SPOON, first.crafted.CARVED_SPOON
# once
A spoon. Or a very small oar.
-> DONE

=== spoon_2 ===
# on: crafted
# when: item = CARVED_SPOON, count.crafted.CARVED_SPOON >= 2, seen.spoon_1, quiet_seconds >= 4
# once
Another spoon. You have the one mouth.
-> DONE

=== spoon_3 ===
# on: crafted
# when: item = CARVED_SPOON, count.crafted.CARVED_SPOON >= 3, seen.spoon_2, quiet_seconds >= 4
# once
{Words(fact("count.crafted.CARVED_SPOON"))} spoons. Is there something you'd like to talk about?
-> DONE

=== spoon_4 ===
# on: crafted
# when: item = CARVED_SPOON, count.crafted.CARVED_SPOON >= 5, seen.spoon_3, quiet_seconds >= 4
# once
A few more spoons and a whole company could sit down together. # mood: sad
No, go on. You never know. # mood: sad
-> DONE

=== bird ===
# on: crafted
# when: item = CARVED_BIRD, quiet_seconds >= 4
# pick: one
# cooldown: 15
It's a bird. I knew at once, when you told me.
That one looks as though it has had bad news.
A wooden bird. It can sit in a tree and feel related.
-> DONE

=== whistle ===
# on: crafted
# when: item = CARVED_WHISTLE, quiet_seconds >= 4
# pick: one
# cooldown: 15
Blow that near a stage and I shall fall on your foot.
Two notes, and I dislike them equally.
-> DONE

=== boat ===
# on: crafted
# when: item = CARVED_BOAT, quiet_seconds >= 4
# pick: one
# cooldown: 15
It'll float. Which way up is its own affair.
A boat for a mouse with nothing to lose.
-> DONE

=== likeness ===
# on: crafted
# when: item = CARVED_AXE, first.crafted.CARVED_AXE
# once
Who is that meant to be?
My head is not that big. Is it? Turn it round. # wait: 1
You've put in the nick. Well. Don't lose it. # mood: fond
-> DONE

=== mask ===
# on: crafted
# when: item = CARVED_MASK, quiet_seconds >= 4
# pick: one
# cooldown: 15
A mask. Be careful what you put on, round here.
I've worked with that face. He drank.
-> DONE

=== mannequin ===
# on: crafted
# when: item = MANNEQUIN, quiet_seconds >= 4
# pick: one
# cooldown: 15
Silent, punctual and stands where it's put: I've waited years for that actor.
A wooden actor, and it never held any of the others back.
Hang a costume on that and it can take a part.
Don't name it. You've named it, haven't you?
-> DONE

=== idol_beaver ===
# on: crafted
# when: item = IDOL_BEAVER, quiet_seconds >= 4, memory.ending != book
# pick: one
# cooldown: 15
That's Edwin to the life. He'd want to redo the base.
Bite that and he'll be here directly, so have trees ready.
-> DONE

=== idol_moose ===
# on: crafted
# when: item = IDOL_MOOSE, quiet_seconds >= 4, memory.ending != book
# pick: one
# cooldown: 15
You've caught her chin. Keep that for when something needs telling off.
Constance, pocket size. She would hate it.
-> DONE

=== idol_goose ===
# on: crafted
# when: item = IDOL_GOOSE, quiet_seconds >= 4, memory.ending != book
# pick: one
# cooldown: 15
Beatrix. Button the pocket.
One bite of that and you can cross the lake. I shall have my eyes shut.
-> DONE

=== costume_beaver ===
# on: crafted
# when: item = COSTUME_BEAVER
# priority: story
# once
The tail's on straight. He'd go over your stitches with a rule, and then he'd nod.
-> DONE

=== costume_moose ===
# on: crafted
# when: item = COSTUME_MOOSE
# priority: story
# once
Hold it up. Higher. Yes, that's where her head was. # mood: sad
-> DONE

=== costume_goose ===
# on: crafted
# when: item = COSTUME_GOOSE
# priority: story
# once
Mended. Leave whatever is sewn in the wing. It's hers.
-> DONE

=== first_cooking ===
# on: crafted
# when: kind = meal, first.crafted.meal
# once
Cooking. I hardly dared hope. It goes a good deal further than raw. # mood: pleased
-> DONE

=== cooking ===
# on: crafted
# when: kind = meal
# priority: ambient
# pick: one
# cooldown: 30
Is it meant to be that colour? Then it's done.
Steam. I can nearly smell that.
You've a smut on your nose and a dinner. Good trade.
The black parts are flavour.
Who is washing up? I only ask because it's never me.
Hot food. We'll be having napkins next.
-> DONE

=== jam ===
# on: crafted
# when: item = BERRY_JAM, quiet_seconds >= 4
# pick: one
# cooldown: 3000
Three berries go in and nearly four come out. Jam is the only magic I trust.
Don't lick the spoon, it's as hot as a forge. There. I did say.
It has set. So has your sleeve.
Label it. You think you'll remember.
-> DONE

=== stew ===
# on: crafted
# when: item = MUSHROOM_STEW, quiet_seconds >= 4
# pick: one
# cooldown: 6000
It's gone "blup". That's stew for "ready".
Brown all the way down. Excellent.
-> DONE

=== tea ===
# on: crafted
# when: item = HERB_TEA, quiet_seconds >= 4
# pick: one
# cooldown: 200
Did you warm the pot? There's no pot. I withdraw the question.
Tea. Stand me near it.
-> DONE

=== salted ===
# on: crafted
# when: item = SALT_MEAT, quiet_seconds >= 4
# cooldown: 400
The salt has had the monster out of that, so eat as much as you like.
-> DONE

=== pie ===
# on: crafted
# when: item = KEEPERS_SUPPER, quiet_seconds >= 4
# cooldown: 400
We had a pie like that on the props table, and it never once lasted to the interval.
-> DONE

=== remedy ===
# on: crafted
# when: kind = remedy
# priority: ambient
# pick: one
# cooldown: 200
Good. May it go stale in the pack.
It smells dreadful, so there's probably something in it.
Put it where you can reach it with either hand. You may not get to choose.
We'll make an aunt of you yet.
Green, and it bubbles. You'll get well just to avoid it.
I do like a stocked cupboard.
-> DONE

=== bandage ===
# on: crafted
# when: item = BANDAGE, not bleeding, quiet_seconds >= 4
# pick: one
# cooldown: 400
A bandage, made before the cut. I may have to sit down. # mood: pleased
Roll it tight. I always carried three. # mood: pleased
-> DONE

=== tool ===
# on: crafted
# when: kind = tool, item != IRON_AXE, quiet_seconds >= 4
# pick: one
# cooldown: 1700
A colleague. It needn't expect to be spoken to.
It does one thing. I suppose some people like that.
That can go in the pack, as the hand is taken.
I was called handy once, and I didn't care for it.
Does it talk? No? Then it can stay.
You'll have so many tools that you'll need one for finding them.
-> DONE

=== weapon ===
# on: crafted
# when: kind = weapon
# priority: ambient
# pick: one
# cooldown: 300
I hope that's for show.
The dangerous end goes away from you. I like to be thorough.
And what was wrong with hitting things with me?
-> DONE

=== clothing ===
# on: crafted
# when: kind = clothing
# priority: ambient
# pick: one
# cooldown: 300
The seam wanders, but then so do you.
Put it on, then. It's no use to the bag.
They'll be able to see those stitches from the gallery.
One arm's longer. Stand accordingly.
It'll give with wear. It had better.
You bit the thread. Everybody's mother tells them not to.
Dressed by your own hand. It does show, but bravely.
-> DONE

=== hat ===
# on: crafted, equipped
# when: item = FUR_HAT
# once
Oh, it has flaps.
-> DONE

=== boots ===
# on: equipped
# when: item = WALKING_BOOTS
# once
They squeak. I shall know where you are, at least.
-> DONE

=== gloves ===
# on: equipped
# when: item = WORK_GLOVES
# once
Gloves. Very sensible. I'd got used to the hands, that's all.
-> DONE

=== jewel ===
# on: crafted
# when: kind = jewel, quiet_seconds >= 4
# pick: one
# cooldown: 4000
Finery. And where are we going in that?
It catches the light, and before long it'll catch a bramble.
Very pretty. The magpies will want to know where you live.
-> DONE

=== metal ===
# on: crafted
# when: kind = material, quiet_seconds >= 4
# pick: one
# cooldown: 5000
Stand back from that. It's hot for much longer than it looks.
I remember that heat. One isn't the same afterwards.
It goes in as dirt and comes out with a future.
Tongs. Use the tongs. Thank you.
-> DONE

=== fine_work ===
# on: crafted
# when: rarity != common, rarity != uncommon, quiet_seconds >= 4
# pick: one
# cooldown: 200
Did you make that? I was here, and I still want to ask. # mood: pleased
That's better than it needed to be. I do like that in a thing. # mood: pleased
Sign it. # mood: pleased
-> DONE

=== learned ===
# on: recipe.learned
# when: form = human, quiet_seconds >= 8
# pick: one
# cooldown: 9000
Say that recipe over once, before it falls out.
When that recipe went into your head, I heard the rest move up.
-> DONE

=== eat_cooked ===
# on: ate
# when: item = BERRY_JAM, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 3000
Jam off a finger, naturally.
Jam with no bread under it. We live like emperors.
You'll stick to me for the rest of the day.
Scrape round the rim. That's the cook's share.
-> DONE

=== eat_roast ===
# on: ate
# when: item = ROAST_MEAT, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Grease to the ears. You look ten years younger.
That'll stay with you till evening.
-> DONE

=== eat_trout ===
# on: ate
# when: item = GRILLED_FISH, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Lift the backbone out whole. Oh, bad luck.
Crisp skin. Don't tell me. No, do.
-> DONE

=== eat_stew ===
# on: ate
# when: item = MUSHROOM_STEW, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
You've gone quiet and pink.
That's the first thing you've eaten that I'd call a meal.
-> DONE

=== eat_apple ===
# on: ate
# when: item = APPLE, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
What a crack. It's the nearest you come to my line of work.
Throw the core somewhere with a bit of sun.
-> DONE

=== eat_baked ===
# on: ate
# when: item = BAKED_APPLE, form = human, quiet_seconds >= 8
# cooldown: 6000
The middle is hotter than the sun. It always is. Wait.
-> DONE

=== eat_pie ===
# on: ate
# when: item = KEEPERS_SUPPER, form = human, quiet_seconds >= 8
# cooldown: 400
That was written to serve five.
-> DONE

=== drink_tea ===
# on: ate
# when: item = HERB_TEA, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 200
Both hands round it. That's most of the medicine.
Nothing has ever been made worse by that.
-> DONE

=== apples_of_home ===
# on: ate
# when: item = APPLE, memory.comfort = apples, form = human, quiet_seconds >= 8
# once
Are they like the ones at home? No. Well, they never are. Have another. # mood: fond
-> DONE

=== soup_of_home ===
# on: ate
# when: item = MUSHROOM_STEW, memory.comfort = soup, form = human, quiet_seconds >= 8
# once
It isn't the soup you told me about. But it's in the same family. # mood: fond
-> DONE

=== toast_of_home ===
# on: ate
# when: item = BERRY_JAM, memory.comfort = toast, form = human, quiet_seconds >= 8
# once
All it lacks is your toast. I've been trying to think how one grows toast. # mood: fond
-> DONE

=== dosed ===
# on: used
# when: kind = remedy, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 6700
Hold still and let it work.
Pull whatever face you like, so long as it's done.
Make another of those when you can, since you will keep needing them.
-> DONE
