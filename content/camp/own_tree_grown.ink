// The rest of the tree's first year.
INCLUDE heartwood.ink

=== spread ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Out or up
# priority: story
# once
The branches are still soft enough to bend. Whichever way I tie them now, that's the way they'll think of for themselves.
{companion == "pip":
  Pip: Which is better? Don't say it depends. It always depends!
- else:
  Maud: Wide, and you'll have shade. Tall, and you'll be seen from the pass. It's the old question: a living or a name.
}
* [Hang stones on them, to spread it.]
  ~ tend_tree("spread")
  It's got its arms out like somebody carrying two buckets. There'll be room for a table under that.
* [Tie them in, to send it up.]
  ~ tend_tree("reach")
  It looks as if it's about to dive. I'll be able to find my way home by it.
- -> DONE

=== climber ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A hanger-on
# priority: story
# once
There are three little tendrils feeling about at the foot of {tree_name}. There's only room for one.
{companion == "pip":
  Pip: They want a cuddle! All of them! Look at them reaching!
- else:
  Maud: As soon as anyone gets on, there's somebody who knew them at school.
}
* [The honeysuckle.]
  ~ tend_tree("honeysuckle")
  It's gone round twice while I watched. It smells like somebody coming in from a dance.
* [The runner bean.]
  ~ tend_tree("beans")
  It's not romantic, but you can't eat honeysuckle with bacon.
* [The ivy.]
  ~ tend_tree("ivy")
  It's very quiet and polite. It says it won't need much.
- -> DONE

=== ivy ===
# on: present
# when: place = camp, tree_has.ivy
# speaker: Woodcutter
# shows: own_tree
# title: It will not need much
# priority: story
# once
The ivy's got to the top. It's answering to "{tree_name}".
{companion == "pip":
  Pip: Where's our tree gone? It's wearing a whole other tree!
- else:
  Maud: I know this play. By the third act it's got the keys and the old man's in the attic.
}
* [Cut it through at the root.]
  ~ tend_tree("ivy_cut")
  {companion == "pip":
    Pip: Take that! Sorry. No, take it!
  - else:
    Maud: With pleasure. Oh, it's nice to be on the tree's side for once.
  }
  It's left a pattern all up the bark, like a stocking does.
* [Clip it to a collar, and keep it there.]
  ~ tend_tree("ivy_collar")
  It can have as far as my knee. We've both signed.
- -> DONE

=== knot ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A likeness
# priority: story
# once
There are two knots on the trunk, side by side, and a crease underneath. I can't stop seeing it.
It only wants a touch with the knife.
{companion == "pip":
  Pip: It's got a face! Is it going to be somebody? Was that how I started?
- else:
  Maud: If it starts talking, one of us is leaving.
}
* [Make it smile.]
  ~ tend_tree("face_glad")
  It looks like someone who's just remembered there's cake.
* [Make it asleep.]
  ~ tend_tree("face_asleep")
  I've caught myself putting the kettle down quietly.
* [Make it disapprove.]
  ~ tend_tree("face_cross")
  I hardly had to do anything. It's very like somebody.
  {companion == "pip":
    Pip: Oh. It's her. Can we leave it a minute? I'd just like to be looked at like that.
  - else:
    Maud: I can't think who. It's a fine, intelligent face. # mood: sly
  }
- -> DONE

=== crossing ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A squeak
# priority: story
# once
There's a noise at night like a wet finger on a plate. It's two branches of {tree_name}, rubbing.
One's got to go, or they'll both be raw.
{companion == "pip":
  Pip: I've been practising on a dead one, with my eyes open.
- else:
  Maud: I'm getting used to this. I don't like how used I'm getting. I lay awake planning the angle.
}
* [Take the left.]
  ~ tend_tree("prune_left")
  There's a window there now, with the hills in it.
* [Take the right.]
  ~ tend_tree("prune_right")
  It's let the evening in. It falls just where I sit.
* [Lash them together, so they grow into one.]
  ~ tend_tree("lashed")
  They can't rub if they can't get away. It's how my aunt and uncle managed.
- -> DONE

=== swing ===
# on: present
# when: place = camp, met.tam
# speaker: Woodcutter
# shows: own_tree
# title: Will it bear?
# priority: story
# once
Tam: Is that branch strong enough for a swing? Not for me. For a person of about my weight?
Tam: I've never had a go on one. There's one in The Miller's Ward, but it's painted. Do they really go both ways?
{companion == "pip":
  Pip: I'll test it! I weigh a pound and a half!
- else:
  Maud: That branch is four months old. I know timber, and I'd want another hand's width.
}
* [Hang it on the thick branch, close in.]
  ~ tend_tree("swing")
  Tam: It does go both ways! It keeps on! Who's doing it? Am I doing it?
* [Hang it right out on the end, for a better swing.]
  ~ tend_tree("swing_broken")
  Tam: I can see the ferry! I can see the... # wait: 1
  There was a crack. Tam's in the ferns, and so's some of the branch.
  Tam: Is that how you get off?
- -> DONE

=== swing_mended ===
# on: present
# when: place = camp, tree_has.swing_broken, met.tam
# speaker: Woodcutter
# shows: own_tree
# title: One rope
# priority: story
# once
The swing's been dangling by a corner ever since. Tam's brought the branch a card.
Tam: Was it my fault? I did think heavy thoughts, at the top. Can it be mended, or is it a lesson?
It was mine. I put it where I'd have liked it.
* [Splint the branch, and hang it close in.]
  ~ tend_tree("swing")
  Tam: It's lower. It's better lower. You can enjoy it, instead of just being amazed.
* [Make the ropes into a ladder.]
  ~ tend_tree("ladder")
  Tam: What's at the top? Just being up? Can I stay until it gets ordinary?
- -> DONE

=== hollow ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A hollow
# priority: story
# once
There's a hollow between two roots of {tree_name}, about the size of a loaf. It's dry inside, and it's been swept.
{companion == "pip":
  Pip: It's got a pocket! What do trees keep?
- else:
  Maud: Nobody leaves a hole alone for long. You'd better say what it's for, before somebody else does.
}
* [Fit it with a little door.]
  ~ tend_tree("door")
  Red, with a tack for a knob. I'd only just hung it when it was shut from inside.
* [Make it a letter box.]
  ~ tend_tree("letter_box")
  There's something in it already. It's a leaf, with a hole in. I'll have to think how to answer.
- -> DONE

=== top ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: The last time I can reach
# priority: story
# once
If I stand on the barrow, I can just get hold of the very top of {tree_name}. Next week I shan't.
Anything I tie there now is going up for good.
{companion == "pip":
  Pip: Put me! No, don't. No, do! No.
- else:
  Maud: A house flies a flag when there's a show on. I merely mention it.
}
* [A red pennant.]
  ~ tend_tree("pennant")
  I've let go, and it's sprung up, and that's the last I'll ever touch of that bit.
* [A tin weathercock.]
  ~ tend_tree("vane")
  It's swung round, and it's pointing at a big black cloud. It seems very keen.
- -> DONE

=== lightning ===
# on: present
# when: place = camp, tree_has.vane
# speaker: Woodcutter
# shows: own_tree
# title: Struck
# priority: story
# once
There was a bang in the night, and I saw my own bones. # sound: thunder
~ tend_tree("struck")
{tree_name} has a white stripe from top to bottom, and the weathercock's a sort of spoon.
{companion == "pip":
  Pip: It's still warm. Is it alive? Put your ear on it. Is it?
- else:
  Maud: Tin, on the highest point. And I watched you do it, and thought how nice it looked. I'm losing my grip. # mood: worried
}
It's alive. There's a bud on the very edge of the burn.
* [Run a wire down to the ground, for next time.]
  ~ tend_tree("wire")
  It can go down the outside, like any other tradesman.
* [Fill the scar with yellow wax.]
  ~ tend_tree("gilded")
  It shines when the sun's low. You'd think it had been given something.
- -> DONE

=== seat ===
# on: present
# when: place = camp, met.wren
# speaker: Woodcutter
# shows: own_tree
# title: Shade for one
# priority: story
# once
There's a patch of shade under {tree_name} as big as a person. Wren's standing in it.
Wren: Was walking by. It fitted.
Wren: Don't sit, as a rule. Not on land. Nothing to do with your arms.
{companion == "pip":
  Pip: She's the first person who's ever used the shade!
- else:
  Maud: She's been there twenty minutes. She came the long way round, to be walking by.
}
* [Build a bench, with room for two.]
  ~ tend_tree("bench")
  Wren: That's a lot of bench.
  She's sat at one end. After a bit she's moved her coat off the other.
* [Set up a thwart from an old boat.]
  ~ tend_tree("thwart")
  She's sat down on it, facing backwards, and her hands have gone to the right place.
  Wren: Making good time.
- -> DONE

=== nest ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Unlicensed building
# priority: story
# once
There's a heap of sticks in the top of {tree_name}, like a hat that's been sat on. It's rooks.
One of the sticks is my spoon.
{companion == "pip":
  Pip: They're so bad at it! They've dropped more than they've got! I love them!
- else:
  Maud: They only build in a tree that's going to last. It's the best survey you can get.
}
* [Let them stay.]
  ~ tend_tree("rooks")
  They start at five, and it's all committee. But I've never had my judgement backed before.
* [Put up a straw rook, to say it's taken.]
  ~ tend_tree("straw_rook")
  They've been very civil to him. One's brought him a worm. They've gone next door, so as not to crowd him.
- -> DONE

=== merchant ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A red cross
# priority: story
# once
Somebody's painted a red cross on {tree_name}. There's a ticket: "Lot 17. Poles."
I know that mark. I've felled hundreds with that mark on. I never thought about who'd been watering them.
{companion == "pip":
  Pip: I bit him. I didn't know I was going to. He says it's the wrong wood anyway, and he's sorry, and can he have his hat.
- else:
  Maud: It's a mistake, it's the wrong side of the boundary. I've told him so. He's never been told by an axe, and he's gone to lie down.
  Maud: I'd have refused, you know. I'd have come off the handle. # wait: 1
}
It won't wash off.
* [Paint it into a star.]
  ~ tend_tree("star")
  Four more strokes. Now it looks as if it's got the best dressing room.
* [Paint it into a bird.]
  ~ tend_tree("painted_bird")
  It's a cross between a bird and a cross. But it's going up.
- -> DONE

=== fungus ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Shelves
# priority: story
# once
{tree_name} has grown three shelves. They're fungus, on an old stub, as hard as a hoof.
{companion == "pip":
  Pip: It's making furniture! By itself! It doesn't need us at all!
- else:
  Maud: They only eat what's dead already. It's a respectable trade, like biography.
}
* [Keep a candle on the top one.]
  ~ tend_tree("shelf_candle")
  It's just the height for reading, if I had anything to read.
* [Keep my cup there.]
  ~ tend_tree("shelf_cup")
  That's the first time I've known where it is.
- -> DONE

=== bees ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Room for a trade
# priority: story
# once
It's big enough now to keep something besides birds. I've had two offers, both by humming.
{companion == "pip":
  Pip: What's the second one? Is it me? I hum!
- else:
  Maud: One makes honey and the other makes a noise. I know which I'd have, and I know which you will.
}
* [Hang a straw hive in it.]
  ~ tend_tree("hive")
  {fact("real.season") == "winter":
    They've moved in all in one lump, with their eyes shut. You can hear them, with an ear to the straw.
  - else:
    They've gone in like people getting on a coach. The whole tree's purring.
  }
* [String a wind harp in it.]
  ~ tend_tree("harp")
  Three wires on a bent stick. It only knows one chord, but it means it.
- -> DONE

=== root ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Something to trip on
# priority: story
# once
A root's come up across my path. I've fallen over it every morning this week, in the same words.
{companion == "pip":
  Pip: It's coming to see us! It's only got as far as the elbow!
- else:
  Maud: You were here first. On the other hand it'll be here last.
}
* [Paint it white, like the edge of a step.]
  ~ tend_tree("root_white")
  Now I can see just what it is I'm falling over.
* [Build a little bridge over it.]
  ~ tend_tree("root_bridge")
  Two steps up and two steps down. I've started going that way when I don't need to.
- -> DONE

=== lights ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Finding it in the dark
# priority: story
# once
I walked into {tree_name} last night. I said "Sorry", and then I said "Oh, it's you."
{companion == "pip":
  Pip: It doesn't know where it is either! All night! We should tell it!
- else:
  Maud: Anything that stands on a dark stage gets a light on it. That's not sentiment, it's the insurance.
}
* [String jars along the branches, with a stub in each.]
  ~ tend_tree("jars")
  It's like having a very small town overhead.
* [Hang one big paper moon.]
  ~ tend_tree("paper_moon")
  It's always full, and it doesn't do anything to me.
- -> DONE

=== mistletoe ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A gift from a thrush
# priority: story
# once
There's a green ball high up in {tree_name} that isn't {tree_name}. A thrush wiped his beak there.
It's mistletoe. It's living on us.
{companion == "pip":
  Pip: Our tree's got a tree! We're grandparents!
- else:
  Maud: It takes a tenth and does nothing but be seen at parties. Every success has one.
}
* [Let it stay.]
  ~ tend_tree("mistletoe")
  I've noticed people going round that side of the camp. And one or two not going round.
* [Cut it out, and make a wreath of it.]
  ~ tend_tree("wreath")
  It can do the same job lower down, for nothing.
- -> DONE

=== dial ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: What o'clock
# priority: story
# once
The shadow of {tree_name} touches the tent when I wake up, and the woodpile when I want my dinner. It's never been wrong.
{companion == "pip":
  Pip: It's a clock! It's been a clock all along, and we've been using it as a tree!
- else:
  Maud: I've called this camp by guesswork for long enough. Mark it off.
}
* [Set up a stone for each meal.]
  ~ tend_tree("dial")
  Breakfast, dinner and tea. On a dull day I'll just have to eat all the time.
* [Put up a bell, to ring when it gets there.]
  ~ tend_tree("dinner_bell")
  I have to watch for the shadow and then ring it myself. But it's nice to be called.
- -> DONE

=== hoard ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: For whoever digs
# priority: story
# once
There's a gap between two roots that'll have closed by spring. Whatever I put in now, {tree_name} will keep until it falls.
{companion == "pip":
  Pip: It's like posting a letter to later!
- else:
  Maud: That's two hundred years, if nobody like me comes along. Mind your spelling.
}
* [A list of everyone here.]
  ~ tend_tree("cairn")
  I've put the axe in with the people. I've piled some stones on top.
  {companion == "pip":
    Pip: You put her first. And then me! With a capital!
  - else:
    Maud: I saw where you put me. # mood: fond
  }
* [A note saying "Mind the root."]
  ~ tend_tree("marker")
  It's the one thing I really know. I've stuck a little flag there, so they can fall over that too.
- -> DONE

=== outgrown ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Too big for hares
# priority: story
# once
A hare came by this morning, and looked at {tree_name}, and didn't even slow down.
It doesn't need guarding. I don't know when that happened. I'd have liked to be told.
{companion == "pip":
  Pip: But what do we do now? Do we just like it?
- else:
  Maud: No, they don't tell you. One night you're standing by with the book, and they simply know it.
}
* [Put a ring of white stones there instead.]
  ~ tend_tree("stones")
  They don't keep anything out. They're just to show it was somebody's.
* [Put up a little fence anyway, with the gate open.]
  ~ tend_tree("picket")
  It's not for the tree. I know it's not for the tree.
- -> DONE

=== height ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Over the top
# priority: story
# once
{tree_name} has got its head out above the other trees. It's getting weather that nobody else has had yet.
I could take the tip out, and it'd thicken, and stay with us. Or not.
{companion == "pip":
  Pip: What can it see? Ask it what it can see!
- else:
  Maud: I've no advice. I've only ever dealt with the other end.
}
* [Take out the tip.]
  ~ tend_tree("topped")
  It's put out three where there was one. It's going to be a comfortable sort of tree.
* [Let it go on.]
  ~ tend_tree("reach")
  There's a leaf up there I'll never meet.
- -> DONE

=== seedling ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Two leaves
# priority: story
# once
There's a thing under {tree_name} with two leaves. I nearly had it out for a weed.
It's the same leaf. It's exactly the same leaf, only it would go on a stamp.
{companion == "pip":
  Pip: It's had a Pip! That's what they're called! That's actually what they're called!
- else:
  Maud: Well. I've been the end of a great many trees. I don't think I was ever at the start of one before, and now it's two. # mood: fond
}
* [Leave it where it is.]
  ~ tend_tree("seedling")
  It's in the shade, but it's the family shade.
* [Pot it up, for whoever comes after me.]
  ~ tend_tree("seedling_pot")
  I've written "Dig one more hole than you need" on the pot.
- -> DONE
