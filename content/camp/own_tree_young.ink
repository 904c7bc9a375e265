// The first months of the player's tree: a decision about once a week. A stage that asks for a mark mends what went wrong.
INCLUDE heartwood.ink

=== stake ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Which way the wind blows
# priority: story
# once
{tree_name} is lying over at an angle. There's hardly any wind. I think it's just heard about it.
{companion == "pip":
  Pip: It's bowing! Is it finished? Do we clap?
- else:
  Maud: It wants a stake. I say that as someone whose whole family is in the stake business.
}
* [Tie it to a stake.]
  ~ tend_tree("stake")
  There. It looks as if it's been arrested.
  {companion == "pip":
    Pip: It's got a friend! A dead one, but they're very close.
  - else:
    Maud: It'll grow straight, and resent you. That's all anyone can do.
  }
* [Let it find its own way up.]
  ~ tend_tree("lean")
  It's come back about halfway, and it seems to think that's upright.
  {companion == "pip":
    Pip: I'll stand crooked too, so it doesn't feel odd.
  - else:
    Maud: That'll be there in a hundred years, you know. People will say it was the gales.
  }
- -> DONE

=== hare ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Tooth marks
# priority: story
# once
Something's been eating the dandelions, in a line, and the line's heading for {tree_name}.
{companion == "pip":
  Pip: Maybe it only wants to look. With its teeth.
- else:
  Maud: Hare. They take the bark off all the way round, and that's that. It's no way to fell a tree. There's no follow-through.
}
* [Weave a hurdle round it.]
  ~ tend_tree("wattle")
  That's an afternoon's hazel. It's a better wall than I've got.
* [Heap thorns round it.]
  ~ tend_tree("thorns")
  I've been bitten a dozen times, to save it being bitten once.
* [Leave the hare a cabbage leaf, and trust to its honour.]
  ~ tend_tree("nibbled")
  I turned my back to fetch the leaf. # wait: 1
  There's a white patch on the stem as big as my thumb. It's had the leaf as well.
  {companion == "pip":
    Pip: It said thank you! I think. It had its mouth full.
  - else:
    Maud: It's not all the way round. It'll live. Come back to it when you've stopped looking like that.
  }
- -> DONE

=== nibbled ===
# on: present
# when: place = camp, tree_has.nibbled
# speaker: Woodcutter
# shows: own_tree
# title: A dressing
# priority: story
# once
The place where the hare had it is weeping a bit. I keep wanting to blow on it.
{companion == "pip":
  Pip: Does it hurt? It isn't saying. I'd be saying.
- else:
  Maud: I've made ten thousand of those, and I never once went back to look.
}
* [Bind it with a strip of my shirt.]
  ~ tend_tree("bandage")
  I've done a bow. It doesn't need a bow.
* [Plaster it with clay.]
  ~ tend_tree("clay")
  That's got my thumbprint in it. It'll be there when the thumb's gone.
- It's put out a bud, just above. I'm taking that as no hard feelings.
-> DONE

=== label ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A name on it
# priority: story
# once
A man went by on the path and called {tree_name} "that stick".
{companion == "pip":
  Pip: He didn't know! How could he know? We should put a sign!
- else:
  Maud: It wants billing. Nobody's a stick with their name up.
}
* [Carve a wooden label.]
  ~ tend_tree("label_wood")
  I started too big. The last few letters go down the side.
* [Scratch it on a slate.]
  ~ tend_tree("label_slate")
  It looks very official. I nearly took my hat off.
* {fact("met.odo")} [Have the free tin one from Odo.]
  ~ tend_tree("label_tin")
  It says "{tree_name}" quite small, and then "by arrangement with ODO" the rest of the way.
- I've read it out, so it knows.
-> DONE

=== leaders ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Two tops
# priority: story
# once
{tree_name} has two shoots at the top, exactly as high as each other, and neither's giving way.
{companion == "pip":
  Pip: It's having twins! At the same end!
- else:
  Maud: Two leads. I've seen it close a show. Pinch one out with your nail, and I'll look at the view.
}
* [Keep the left one.]
  ~ tend_tree("lead_left")
  It came off like a pea pod. The other's already looking as if it was always going to be him.
* [Keep the right one.]
  ~ tend_tree("lead_right")
  I've put the loser in my hatband. It's the nearest thing to a pension.
* [Keep them both.]
  ~ tend_tree("fork")
  They can have half the sky each.
  {companion == "pip":
    Pip: Nobody lost! I didn't know you could do that!
  - else:
    Maud: Then you'll have a fork. Well, somebody will sit in it one day, and think it was put there for them.
  }
- -> DONE

=== tie ===
# on: present
# when: place = camp, tree_has.stake
# speaker: Woodcutter
# shows: own_tree
# title: Too tight
# priority: story
# once
The string's gone into the bark. {tree_name} has been getting fatter on both sides of it, and never said.
{companion == "pip":
  Pip: Ow. Ow, ow. I'm saying it for it.
- else:
  Maud: That's the trouble with support. It's exactly right on the day.
}
* [Take the stake away altogether.]
  ~ tend_tree("waist")
  It wobbled. I had both hands out. # wait: 1
  It's standing. It'll always have a waist there.
* [Tie it again, over a sock.]
  ~ tend_tree("sock")
  It's one of my red ones. I'll just have to take turns with the other.
- -> DONE

=== leaning ===
# on: present
# when: place = camp, tree_has.lean
# speaker: Woodcutter
# shows: own_tree
# title: Further over
# priority: story
# once
{tree_name} has gone over another inch. It's looking into my porridge.
{companion == "pip":
  Pip: It wants to see what we're doing! We should do something!
- else:
  Maud: It's after the light. They all lean towards the light, dear, it's only that most have the manners to do it slowly.
}
* [Give it a crutch.]
  ~ tend_tree("crutch")
  A forked stick, under the arm. It's taken to it like an old colonel.
* [Let it lean.]
  ~ tend_tree("lean")
  I'll move the porridge.
- -> DONE

=== bed ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Something at its feet
# priority: story
# once
It's all bare mud round {tree_name}, where I've stood about looking at it.
{companion == "pip":
  Pip: It's got no socks on! The other trees have all got moss!
- else:
  Maud: It wants dressing. Nothing tall, and nothing that sings.
}
* [Put in marigolds.]
  ~ tend_tree("marigolds")
  They're the colour of the fire. It'll look lit from below.
* [Put in forget-me-nots.]
  ~ tend_tree("forget_me_nots")
  They're a bit pointed, as a message. But they're a lovely blue.
* [Put in one small sprig of mint.]
  ~ tend_tree("mint")
  It's only a little one. It can't do any harm.
  {companion == "pip":
    Pip: It smells like being awake!
  - else:
    Maud: No. That's what they said at Harbury, and now it's called Mintbury.
  }
- -> DONE

=== mint ===
# on: present
# when: place = camp, tree_has.mint
# speaker: Woodcutter
# shows: own_tree
# title: The mint
# priority: story
# once
The mint's reached the tent. There's some coming up through the kettle.
I can only find {tree_name} by knowing where it is.
{companion == "pip":
  Pip: It's so happy! Should anything be that happy?
- else:
  Maud: I shan't say anything. I'd just like it minuted that I'm not.
}
* [Dig it all up, and keep a bit in a bucket.]
  ~ tend_tree("mint_bucket")
  That was six barrowloads. It's sitting in the bucket looking at the rim.
* [Fight it with foxgloves.]
  ~ tend_tree("foxgloves")
  They've got the height. It's a truce, anyway, and my hands will smell of it for life.
- -> DONE

=== first_cut ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: The first cut
# priority: story
# once
There's a shoot low down on {tree_name}, going straight out sideways. A forester would have that off.
It's too thick for my thumbnail.
{companion == "pip":
  Pip: Me? On our own tree? But I know it!
- else:
  Maud: I see. I wondered when we'd come to it.
  Maud: I've never been asked to take a piece off something that we'd be seeing again. # wait: 1
}
* [Take it off, close and clean.]
  ~ tend_tree("prune_low")
  One stroke. It hardly shook.
  {companion == "pip":
    Pip: I said sorry going in, and sorry coming out. Did it hear both?
  - else:
    Maud: That's the best cut I ever made, and I feel sick. Is it looking at me? # mood: worried
  }
* [Let it stay.]
  ~ tend_tree("low_limb")
  I'll be stepping over that for the rest of my life.
  {companion == "pip":
    Pip: Oh, good. Oh, good. I'd gone all blunt.
  - else:
    Maud: You will. I'm obliged to you. Don't make anything of it. # mood: fond
  }
- -> DONE

=== lodging ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Rooms to let
# priority: story
# once
A blue tit's been all over {tree_name}, looking for the way in.
It thinks a tree's a thing with a hole. It's been round the back twice.
{companion == "pip":
  Pip: We could be landlords! I'll do the rules! No rules!
- else:
  Maud: Give it a hole of its own, before it asks me to make one.
}
* [Make it a proper box.]
  ~ tend_tree("box")
  It's got a roof, and a door the size of a shilling. I'd live there.
* [Hang up an old boot.]
  ~ tend_tree("boot")
  It's been in at the top and looked out of the toe. It likes a through draught.
* [Hang up the jam kettle, unwashed.]
  ~ tend_tree("kettle")
  There's a bit left in the bottom. That'll be a nice welcome for somebody.
- -> DONE

=== tenant ===
# on: present
# when: place = camp, not tree_has.kettle
# speaker: Woodcutter
# shows: own_tree
# title: The lodger
# priority: story
# once
The blue tit's moved in. She's brought some moss, and a good deal of my blanket.
She's sitting on the twig outside, shouting. I think something's not included that she thought was.
{companion == "pip":
  Pip: She lives in our tree! She's got an address, and it's us!
- else:
  Maud: It's a perch she wants, or a meal. It's always one or the other, with the small ones.
}
* [String up some nuts.]
  ~ tend_tree("nuts")
  She's eating them upside down. So are her relations. I didn't know she had relations.
* [Put up a dish for a bath.]
  ~ tend_tree("bath")
  She's been in, and now the water's everywhere else, and she's half the size.
- -> DONE

=== wasps ===
# on: present
# when: place = camp, tree_has.kettle
# speaker: Woodcutter
# shows: own_tree
# title: Not a blue tit
# priority: story
# once
The kettle's humming, and it isn't on the fire.
~ tend_tree("wasps")
There's a grey thing like a turnip growing out of the spout, and I've been told to keep my distance by thirty people.
{companion == "pip":
  Pip: We've got hundreds of lodgers! We're a hotel!
- else:
  Maud: Jam. In a tree. I did think of speaking, but I wanted to see.
}
I'll have to think what to do. I'll think from over here.
-> DONE

=== wasps_out ===
# on: present
# when: place = camp, tree_has.wasps
# speaker: Woodcutter
# shows: own_tree
# title: Notice to quit
# priority: story
# once
I haven't been able to get near {tree_name} for days. I've been waving to it.
It's a cold dawn, and they're all indoors with their feet up. It's now or never.
* [Cork the spout, and carry the kettle over the hill.]
  ~ tend_tree("box")
  I've never walked so smoothly. I took the cork out with a long string.
  I've put up a plain box in its place. Washed.
* [Hang a bigger nest beside it, made of paper.]
  ~ tend_tree("paper_nest")
  They came out, and saw what had moved in next door, and packed.
  The blue tit's taken the paper one. She thinks she did it.
-
{companion == "pip":
  Pip: I'll miss them. Not any one of them. Just the noise.
- else:
  Maud: Only two stings. I've had worse notices.
}
-> DONE

=== water ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Forty hatfuls
# priority: story
# once
I've been watering {tree_name} with my hat. It's forty trips, and the hat's never the same.
{companion == "pip":
  Pip: It drinks with its feet! I've been watching the wrong end!
- else:
  Maud: There's such a thing as plumbing. We had real rain in act two, with a man on a ladder.
}
* [Stand a barrel by it, to catch the rain.]
  ~ tend_tree("barrel")
  There's an inch in it already, and something's living in the inch.
* [Make a little wheel, to lift water from the spring.]
  ~ tend_tree("wheel")
  It brings up a spoonful at a time, and goes "tock". I could watch it all day. I have.
- -> DONE

=== feed ===
# on: present
# when: place = camp, met.odo
# speaker: Woodcutter
# shows: own_tree
# title: Something to bring it on
# priority: story
# once
Odo: That tree's undersized. I say it as a friend, so there's no charge.
Odo: What you want is Odo's Arboreal Imperative. One capful. It was tried on a broom, and the broom had pears.
What's in it?
Odo: Confidence, chiefly. And something I got off a tanner.
{companion == "pip":
  Pip: The bottle's hot. Should it be hot? The cork's trying to leave.
- else:
  Maud: Wood ash does as well, and we make our own.
}
* [Give it ash from our own fire.]
  ~ tend_tree("fed")
  That's its own relations, when you think. It's gone greener already, so it doesn't.
  Odo: Free. There's no competing with it. It ought to be illegal.
* [Try a capful.]
  ~ tend_tree("scorched")
  It's gone in with a hiss. # wait: 1
  Half the tree's turned brown.
  Odo: That's the old growth making way. I'd be off now, but I'm leaving.
- -> DONE

=== scorched ===
# on: present
# when: place = camp, tree_has.scorched, met.odo
# speaker: Woodcutter
# shows: own_tree
# title: After the Imperative
# priority: story
# once
{tree_name} is still brown down one side. Odo's been standing behind the tent for some time.
Odo: I was passing, with this bucket. I'm admitting nothing. I had a geranium once, that's all.
* [Let him do the watering.]
  ~ tend_tree("rinsed")
  He's done sixty buckets, and never counted one out loud.
  Odo: It's coming green. Look, there. Is that green? I'm putting it down as green.
* [Cut the burnt side out.]
  ~ tend_tree("prune_right")
  ~ tend_tree("rinsed")
  It's lopsided, but it's all alive.
  Odo: I'll take the bit away. No, I shan't sell it. I shall just have it by me.
- -> DONE

=== beaver ===
# on: present
# when: place = camp, count.form.changed.beaver >= 1
# speaker: Woodcutter
# shows: own_tree
# title: A professional interest
# priority: story
# once
I woke up with my mouth watering, and I'd been dreaming about {tree_name}.
It's the Beaver. He only wants to look. He says he could tidy it up a bit, round the bottom.
{companion == "pip":
  Pip: He's in you now? Hello! Don't eat our tree!
- else:
  Maud: He's never left a thing half done in his life. That's what I'm afraid of.
}
* [Let him near it, just for a minute.]
  ~ tend_tree("gnawed")
  I only shut my eyes. There's a taste like pencils. # wait: 1
  He's been a third of the way through, and he's stopped. He's never stopped before. He's shaking.
* [Give him a heap of other sticks to think about.]
  ~ tend_tree("stockade")
  I've come to, and there's a little stockade round it, with a gate. It's beautifully done.
  I think it's to keep himself out.
- -> DONE

=== gnawed ===
# on: present
# when: place = camp, tree_has.gnawed
# speaker: Woodcutter
# shows: own_tree
# title: Making good
# priority: story
# once
{tree_name} creaks now. There's a bite out of it like an apple.
The Beaver's been at the back of my head for days, with his hat in his paws.
{companion == "pip":
  Pip: Can we put the bits back? I saved them!
- else:
  Maud: You can bridge it with its own twigs, top to bottom. Or there's iron. I've been held together with iron for years.
}
* [Bridge it with twigs.]
  ~ tend_tree("stitches")
  Five of them, tucked under the bark at both ends. My teeth did the points. It was the least he could do.
* [Put an iron hoop round it.]
  ~ tend_tree("hoop")
  Off the old barrel. It looks like something that's been in the wars, and won.
- It's stopped creaking.
-> DONE

=== graft ===
# on: present
# when: place = camp
# speaker: Woodcutter
# shows: own_tree
# title: Somebody else's twig
# priority: story
# once
There's a bundle of twigs come with the carrier, in wet moss. You cut a slit and bind one in, and the tree takes it for its own.
It shouldn't work, on a tree like {tree_name}. But it's that sort of valley.
{companion == "pip":
  Pip: You can put a different tree on a tree? Can you put a different me on me?
- else:
  Maud: It's recasting, that's all. The apple's from Marl's orchard. The third one's a walking stick.
}
* [The apple.]
  ~ tend_tree("graft_apple")
  Bound and waxed. It's got one apple on already. I think it brought it with it.
* [The pear.]
  ~ tend_tree("graft_pear")
  It's taken. It hangs a bit apart from the rest, like a lodger at Sunday dinner.
* [The walking stick.]
  ~ tend_tree("graft_dead")
  It's got a ferrule, but you never know. # wait: 1
  No. It's a walking stick, up a tree.
- -> DONE

=== dead_graft ===
# on: present
# when: place = camp, tree_has.graft_dead
# speaker: Woodcutter
# shows: own_tree
# title: It has not taken
# priority: story
# once
I've been looking at that walking stick every morning for a bud. I found one today, and it was a ladybird.
{companion == "pip":
  Pip: Maybe it's shy. Maybe it's growing on the inside.
- else:
  Maud: It's had its career. You can't ask it to go back to juveniles.
}
* [Try again, with a wild rose.]
  ~ tend_tree("graft_rose")
  That's taken before I'd finished the knot. It's been waiting for a chance like this.
* [Leave it, and hang my spare hat on it.]
  ~ tend_tree("graft_hat")
  Now it's a success. It was only in the wrong line of work.
- -> DONE
