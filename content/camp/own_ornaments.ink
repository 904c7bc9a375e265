// What is remembered of each thing at the camp, when it is touched.
INCLUDE heartwood.ink

=== spoon ===
# on: pointed
# when: thing = ornament, which = spoon
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You made that out of a log! It was in there all along, being a spoon!
- else:
  Maud: One log went into that, and most of the log is still on the ground.
}
-> DONE

=== bird ===
# on: pointed
# when: thing = ornament, which = bird
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You carved that one. I say good morning to it with the others, so it won't feel different.
- else:
  Maud: You whittled that with your tongue out. It's the only bird here that lets me finish a sentence.
}
-> DONE

=== whistle ===
# on: pointed
# when: thing = ornament, which = whistle
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You made that! When it's windy it practises by itself.
- else:
  Maud: Your own work. The wind gets a better note out of it than you did.
}
-> DONE

=== boat ===
# on: pointed
# when: thing = ornament, which = boat
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the boat you made. It's sailing very slowly, on air.
- else:
  Maud: Two logs and a twist of flax, and it's never been so far from the sea.
}
-> DONE

=== mask ===
# on: pointed
# when: thing = ornament, which = mask
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You carved that face. I keep waiting for it to have its turn.
- else:
  Maud: You made that at the bench, and tried it on, and I said it was an improvement.
}
-> DONE

=== likeness ===
# on: pointed
# when: thing = ornament, which = likeness
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's her. You got the look just before she says something.
- else:
  Maud: You did that from life, and I held still. The chin's a libel. Leave it where I can see it.
}
-> DONE

=== airing ===
# on: pointed
# when: thing = ornament, which = airing
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The peg from the Airing! It's holding on to something again. It looks so relieved.
- else:
  Maud: From the Airing. Forty years of costumes on one line, and that's who held them.
}
-> DONE

=== understudies ===
# on: pointed
# when: thing = ornament, which = understudies
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's from when everybody was somebody else! I was still me, but nobody could tell.
- else:
  Maud: Understudies' Day. That came out of the hat, and you went the colour of it.
}
-> DONE

=== short_night ===
# on: pointed
# when: thing = ornament, which = short_night
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: From the Short Night! There's lots of night left in it.
- else:
  Maud: The Short Night's candle. A whole night, and it cost a thumb of wax.
}
-> DONE

=== wet_matinee ===
# on: pointed
# when: thing = ornament, which = wet_matinee
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the Wet Matinée! The red bit ran away into the white bit.
- else:
  Maud: From the Wet Matinée. I don't believe it's dry yet.
}
-> DONE

=== treasury ===
# on: pointed
# when: thing = ornament, which = treasury
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Your pay! From Treasury! It's worth more as a decoration, Odo says.
- else:
  Maud: Your wages, from Treasury. It's the first time I've known them go up.
}
-> DONE

=== ghost_light ===
# on: pointed
# when: thing = ornament, which = ghost_light
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the Ghost Light's. It's for anyone who's not here, so they can see.
- else:
  Maud: From the Ghost Light. So that nobody comes back to a dark house.
}
-> DONE

=== longest_night ===
# on: pointed
# when: thing = ornament, which = longest_night
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: From the longest night. I listen to it sometimes, just in case.
- else:
  Maud: The knocker, from the longest night. If it ever goes, we answer.
}
-> DONE

=== get_out ===
# on: pointed
# when: thing = ornament, which = get_out
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The Get-Out! We went all the way to here!
- else:
  Maud: From the Get-Out. All packed, and addressed to where we were standing.
}
-> DONE

=== poster_guest ===
# on: pointed
# when: thing = ornament, which = poster_guest
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the big play! The one everything's about!
- else:
  Maud: That bill was printed forty years ago. I've only had to change the date.
}
-> DONE

=== poster_pellow ===
# on: pointed
# when: thing = ornament, which = poster_pellow
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: We did that one! I knew who it was the whole time, and I was wrong.
- else:
  Maud: Lord Pellow. We put that on, and the stage is still standing.
}
-> DONE

=== poster_ferry ===
# on: pointed
# when: thing = ornament, which = poster_ferry
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one with the boat! I felt sick, it was so good.
- else:
  Maud: Two Hundred Yards. It felt longer, and I mean that as praise.
}
-> DONE

=== poster_queen ===
# on: pointed
# when: thing = ornament, which = poster_queen
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The queen one! I bowed at the wrong people for days.
- else:
  Maud: Queen Ingrith. A tin crown, and for an hour nobody knew it.
}
-> DONE

=== poster_own ===
# on: pointed
# when: thing = ornament, which = poster_own
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You wrote that! Out of your head! And it stayed out!
- else:
  Maud: Your own play, with your own name on it. I've checked the spelling most days.
}
-> DONE

=== kite ===
# on: pointed
# when: thing = ornament, which = kite
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the kite that ran away! It's tied on, but only as a favour.
- else:
  Maud: That came down on us one morning, looking for somebody to hold it.
}
-> DONE

=== bottle ===
# on: pointed
# when: thing = ornament, which = bottle
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: There's a good day in there. You can't see it, but you can't see this one either.
- else:
  Maud: Air from a very good day. It came with no date, and I've stopped minding.
}
-> DONE

=== button ===
# on: pointed
# when: thing = ornament, which = button
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The crow gave you that! He looks at it when he thinks we're out.
- else:
  Maud: From the crow, for one crust. He comes by to see that you still have it.
}
-> DONE

=== holed_stone ===
# on: pointed
# when: thing = ornament, which = holed_stone
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the stone for seeing one thing at a time!
- else:
  Maud: You looked at everything through that, the day it turned up. Including me.
}
-> DONE

=== warship ===
# on: pointed
# when: thing = ornament, which = warship
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's from the Admiral's war! It's a prisoner, but it likes it here.
- else:
  Maud: One of the Admiral's. Taken in action, and dried flat.
}
-> DONE

=== umbrella ===
# on: pointed
# when: thing = ornament, which = umbrella
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's where the little cloud lived. I hope it's being rain somewhere nice.
- else:
  Maud: We had a cloud in that. I still look under it when it rains.
}
-> DONE

=== toy_theatre ===
# on: pointed
# when: thing = ornament, which = toy_theatre
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The mouse theatre! It's dark at the moment. That means shut.
- else:
  Maud: The mice's house. They did us in it, and I've never been so well cast.
}
-> DONE

=== teapot ===
# on: pointed
# when: thing = ornament, which = teapot
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Mrs Abney's teapot! It keeps all its tea to itself.
- else:
  Maud: From Mrs Abney, for not being a spoon. It's the nearest she comes to a kiss.
}
-> DONE

=== postcard ===
# on: pointed
# when: thing = ornament, which = postcard
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Our post! I've read it lots of times. It's still blank!
- else:
  Maud: The postman's last item. I've a feeling it's Upper Fenning.
}
-> DONE

=== vestry_key ===
# on: pointed
# when: thing = ornament, which = vestry_key
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The magpie's key! If anyone asks, I'm a spoon.
- else:
  Maud: Received from a magpie. Somewhere a whole choir is changing in the porch.
}
-> DONE

=== goat_bell ===
# on: pointed
# when: thing = ornament, which = goat_bell
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the goat's! When it rings I still hide the flax.
- else:
  Maud: Off the goat. Now nobody knows where she is, and we all sleep worse.
}
-> DONE

=== cold_candle ===
# on: pointed
# when: thing = ornament, which = cold_candle
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: From the ghost! I put my face in it when it's hot.
- else:
  Maud: The grey lady's. It's been burning since the old king, and you could keep butter in it.
}
-> DONE

=== mud_nest ===
# on: pointed
# when: thing = ornament, which = mud_nest
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one that fell down. She did a better one straight after.
- else:
  Maud: The martin's first attempt. Five hundred journeys, and she never mentions it.
}
-> DONE

=== bouquet ===
# on: pointed
# when: thing = ornament, which = bouquet
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The running lady threw that! You're still next!
- else:
  Maud: You caught that from the bride. It had done ninety miles.
}
-> DONE

=== bee_jar ===
# on: pointed
# when: thing = ornament, which = bee_jar
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The bees gave us that! It's got summer in, if you put your nose right inside.
- else:
  Maud: Presented by the bees. I still want to know how they did the lid.
}
-> DONE

=== red_paint ===
# on: pointed
# when: thing = ornament, which = red_paint
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the painter's! He's gone on to green.
- else:
  Maud: Mr Voysey's red. There are thirty counties of apple left in it.
}
-> DONE

=== peacock_feather ===
# on: pointed
# when: thing = ornament, which = peacock_feather
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: From the peacock! I've won two staring matches with it. It let me.
- else:
  Maud: The peacock's. It's the only part of him that ever looked at anyone else.
}
-> DONE

=== far_boot ===
# on: pointed
# when: thing = ornament, which = far_boot
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the boot that's been everywhere! It's having a look now.
- else:
  Maud: Mr Platt's boot, having its first look round. I've not asked which way it came.
}
-> DONE

=== balloon_flags ===
# on: pointed
# when: thing = ornament, which = balloon_flags
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: We got those for flying! They spell something, but only from above.
- else:
  Maud: For valour, at eleven feet. I was there, with my eyes shut.
}
-> DONE

=== straw_scarf ===
# on: pointed
# when: thing = ornament, which = straw_scarf
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: He gave us that so it wouldn't flap at his bird!
- else:
  Maud: The scarecrow's. It's frightened nothing since, and I think it's happier.
}
-> DONE

=== portrait_web ===
# on: pointed
# when: thing = ornament, which = portrait_web
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The spider did that! It's you! You're the wonky one!
- else:
  Maud: The spider's portrait of you. It's the wrong spoke that makes the likeness.
}
-> DONE

=== bass_lantern ===
# on: pointed
# when: thing = ornament, which = bass_lantern
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's from the pom man! Pom.
- else:
  Maud: Mr Umber's. It gutters once every sixteen bars.
}
-> DONE

=== fallen_basket ===
# on: pointed
# when: thing = ornament, which = fallen_basket
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Old Bet dropped that on purpose by accident!
- else:
  Maud: That fell. Three weeks' work, and it fell right at your feet.
}
-> DONE

=== icicle ===
# on: pointed
# when: thing = ornament, which = icicle
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The baby winter made that! It hasn't dripped once. It's trying so hard.
- else:
  Maud: From the cold snap. Early work. It'll be worth something after the great frost.
}
-> DONE

=== storage_chest ===
# on: pointed
# when: thing = building, which = STORAGE_CHEST
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You built that out of eight logs! It's where things go to be later.
- else:
  Maud: Eight logs, and you measured none of them. The lid shuts out of pity.
}
-> DONE

=== shelter ===
# on: pointed
# when: thing = building, which = SHELTER
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You made that! Three walls! It's the most indoors I've ever been.
- else:
  Maud: Twelve logs and some flax. You put the roof on last, and it rained until you did.
}
-> DONE

=== workbench ===
# on: pointed
# when: thing = building, which = WORKBENCH
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You built the bench, so you could build things! What did you build it on?
- else:
  Maud: Ten logs. You could have done with a bench to make it on.
}
-> DONE

=== forge ===
# on: pointed
# when: thing = building, which = FORGE
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You carried all those stones! I came out of one of those. It smells like being new.
- else:
  Maud: Fifteen stones, carried by hand. I was born in one of those, and I don't care to go in.
}
-> DONE

=== alchemy_table ===
# on: pointed
# when: thing = building, which = ALCHEMY_TABLE
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's your medicine table! You made it, and then it made a smell.
- else:
  Maud: Twelve logs and two pots of clay, and it's been making your eyes water ever since.
}
-> DONE

=== farm_plot ===
# on: pointed
# when: thing = building, which = FARM_PLOT
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You put berries in the ground and it gave you more! Does it work with hatchets?
- else:
  Maud: You buried six good berries there, on purpose, while hungry. I was impressed.
}
-> DONE

=== well ===
# on: pointed
# when: thing = building, which = WELL
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You dug that! There's another Pip at the bottom, and he agrees with everything.
- else:
  Maud: Fourteen stones, and you dropped me down it only once.
}
-> DONE

=== wooden_wall ===
# on: pointed
# when: thing = building, which = WOODEN_WALL
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: We did the points on those! Nothing's got in since, except everybody.
- else:
  Maud: Sixteen logs, and I put the point on every one.
}
-> DONE

=== road ===
# on: pointed
# when: thing = building, which = ROAD
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You made a road! It goes from here to just there!
- else:
  Maud: Six stones. It's the only road I know that you can see both ends of.
}
-> DONE

=== bridge ===
# on: pointed
# when: thing = building, which = BRIDGE
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: You built a bridge! I like going over it and coming back.
- else:
  Maud: Sixteen logs of bridge. One day there may be something under it.
}
-> DONE

=== any_ornament ===
# on: pointed
# when: thing = ornament, not in_danger, companion = maud
# pick: one
I remember that arriving. It's looked at home ever since.
-> DONE

=== any_ornament_pip ===
# on: pointed
# when: thing = ornament, not in_danger, companion = pip
# speaker: Pip
# pick: one
I remember when we got that! I said, "Oh!"
-> DONE

=== unfinished ===
# on: pointed
# when: thing = building, which = CAMPFIRE, companion = maud
# priority: urgent
# pick: one
That will be a fire, when you've finished arranging it.
-> DONE

=== unfinished_pip ===
# on: pointed
# when: thing = building, which = CAMPFIRE, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
That's going to be a fire! It doesn't know yet.
-> DONE

=== first_up ===
# on: ornament.placed
# when: first.ornament.placed
# speaker: Woodcutter
# priority: story
# once
{companion == "pip":
  Pip: It's up! It's not for anything! It's just there because we like it!
- else:
  Maud: So we're dressing the set. I wondered when you'd notice that you live here.
}
-> DONE

=== hung ===
# on: ornament.placed
# when: hung, not moved, companion = maud
# pick: one
A little to the left. No, that's the tree growing. Leave it.
{tree_name} is taking that very well.
It'll be a foot higher by the month's end, so say your goodbyes.
That's flown. Tie it off.
-> DONE

=== hung_pip ===
# on: ornament.placed
# when: hung, not moved, companion = pip
# speaker: Pip
# pick: one
It's going round and round! It's showing everybody!
{tree_name} has got an earring!
Now it's a fruit!
-> DONE

=== set ===
# on: ornament.placed
# when: not hung, not moved, companion = maud
# pick: one
On its mark. I'll chalk round it.
There. It looks as if it had been there first, and we'd camped by it.
One more thing to dust, and I haven't the arms.
-> DONE

=== set_pip ===
# on: ornament.placed
# when: not hung, not moved, companion = pip
# speaker: Pip
# pick: one
That's its place! It didn't have one, and now it does!
I'll say good night to it with the rest.
-> DONE

=== moved ===
# on: ornament.placed
# when: moved, companion = maud
# pick: one
Better. I didn't like to say.
That's how it starts. I knew a designer who moved one chair for six years.
-> DONE

=== moved_pip ===
# on: ornament.placed
# when: moved, companion = pip
# speaker: Pip
# pick: one
It's got a new view!
Oh, that's much more there.
-> DONE

=== struck ===
# on: ornament.removed
# when: companion = maud
# pick: one
Struck, and wrapped. It's not a judgement on it.
There's a shape in the air where that was.
-> DONE

=== struck_pip ===
# on: ornament.removed
# when: companion = pip
# speaker: Pip
# pick: one
It's only having a rest. I've told it.
-> DONE

=== any_building ===
# on: pointed
# when: thing = building
# pick: one
You built that, and it has been too polite to fall down.
-> DONE

=== poster_not_before_the_bishop ===
# on: pointed
# when: thing = ornament, which = poster_not_before_the_bishop
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one with no trousers! I had to be explained it!
- else:
  Maud: Four doors, and you went through every one of them twice.
}
-> DONE

=== poster_the_third_stair ===
# on: pointed
# when: thing = ornament, which = poster_the_third_stair
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the frightening one. Can we hang it facing the other way?
- else:
  Maud: The Third Stair. I've had the lamp left on since, for your sake.
}
-> DONE

=== poster_left_luggage ===
# on: pointed
# when: thing = ornament, which = poster_left_luggage
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The quiet one! I did the whole of it without saying anything, nearly!
- else:
  Maud: Left Luggage. The only show I ever ran where nobody dried.
}
-> DONE

=== poster_the_crown_against_a_pig ===
# on: pointed
# when: thing = ornament, which = poster_the_crown_against_a_pig
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's when Wren was a pig! She was so dignified!
- else:
  Maud: The pig trial. I still think there were grounds for appeal.
}
-> DONE

=== poster_oh_marjorie ===
# on: pointed
# when: thing = ornament, which = poster_oh_marjorie
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Oh, Mar-jor-ee! Sorry. It just comes out.
- else:
  Maud: Oh, Marjorie. I had that tune in my head for a month, and I haven't a head.
}
-> DONE

=== poster_egbert ===
# on: pointed
# when: thing = ornament, which = poster_egbert
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The drains one! It was so bad! Can we do it again?
- else:
  Maud: Egbert. I keep it up as a warning to shipping.
}
-> DONE

=== poster_the_mortgage ===
# on: pointed
# when: thing = ornament, which = poster_the_mortgage
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: Sssss! That's for the Squire! It's a nice thing, when it's him!
- else:
  Maud: The Mortgage. They hissed so hard that the lamps went out.
}
-> DONE

=== poster_the_shed ===
# on: pointed
# when: thing = ornament, which = poster_the_shed
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one where nothing happened, and everybody cried.
- else:
  Maud: The Shed. I don't want to talk about it. Leave it where it is.
}
-> DONE

=== poster_a_hundred_years_hence ===
# on: pointed
# when: thing = ornament, which = poster_a_hundred_years_hence
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one about later! I hope it's like that! Not all of it!
- else:
  Maud: The future. I notice they still had somebody to do the props.
}
-> DONE

=== poster_the_frontier ===
# on: pointed
# when: thing = ornament, which = poster_the_frontier
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one with the line! I was on both sides!
- else:
  Maud: The Frontier. You can still see the line, if the light's low.
}
-> DONE
