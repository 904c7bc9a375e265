// The Frontier. Two sentries, one painted line, and a war that may be over.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_frontier, step = found
# speaker: Woodcutter
# title: Nailed up
It's a sentry box, all by itself in the heather. The play's on the wall, a page to a nail.
There are two soldiers and a stripe. One's ours and one's theirs, and it doesn't say which.
{companion == "pip":
  Pip: What's it a line between? It's the same moor on both sides! I've checked!
- else:
  Maud: It was banned in two countries, each for favouring the other. I've always wanted to do it.
}
* [Take it down in order.]
  The last page is the same as the first. I thought I'd gone wrong.
* [Stand in the box a minute.]
  You do start to feel that somebody's coming.
- -> DONE

=== casting ===
# on: production
# when: play = the_frontier, step = cast
# speaker: Woodcutter
# title: The Enemy
Wren: The Enemy. Stands there eleven years, six feet away. I know how that's done.
Tam: But shouldn't the Enemy be young? Wouldn't they have sent somebody who didn't know why?
Odo: I'm the General. Both Generals. It's the same hat, turned round.
{companion == "pip":
  Pip: I don't want you to have an enemy! Can it be one you like?
- else:
  Maud: With Wren it's a marriage. With Tam it's a crime. They're both the play.
}
* [Wren is the Enemy.]
  ~ give_part("wren")
  Tam: So I'm not even the enemy? What's less than that? Neutral?
* [Tam is the Enemy.]
  ~ give_part("tam")
  Wren: Fair. They do send children. Wish I'd not thought of that.
- -> DONE

=== minds ===
# on: production
# when: play = the_frontier, step = minds
# speaker: Woodcutter
# title: A line of their own
{star == "wren":
  Tam's chalked a ring on the grass, and is standing in it.
  Tam: It's a country. You can't come in. Have you anything to declare? Like being sorry?
- else:
  Wren's laid an oar across the path to the ferry. She says it's just where she keeps it.
  Wren: Can step over if you like. It'd be an incident.
}
* [Open talks. Offer them the bugle, the drum and the distant guns.]
  ~ make_amends(12)
  ~ review(1, "The distant war was done by one person with a drum, and came a little nearer whenever the sentries were happy.")
  {star == "wren":
    Tam: The whole war? From behind the curtain? Can I make it stop whenever I want?
  - else:
    Wren: Guns, a long way off. Wet sail and a mallet. Terms accepted.
  }
* [Go round.]
  ~ review(-1, "The war was not audible, and one wondered why they did not go home.")
  {star == "wren":
    Tam: That's my sea you're in.
  - else:
    It's added ten minutes to getting anywhere. Neither of us has mentioned it.
  }
- -> DONE

=== job_boxes ===
# on: production
# when: play = the_frontier, step = job, job = boxes
# speaker: Woodcutter
# title: The sentry boxes
{
- way == "pair":
  I cut both from the one tree. The same knot goes through the two of them.
- way == "one":
  We'll have it on alternate days.
- else:
  There's a ledge at the back that isn't in any drawings. There always is.
}
Odo: What colours? I've a lot of red and white, or I can do you white and red.
* [Red and white for us, white and red for them.]
  Odo: People have died for less. It's the same tin.
* [Both grey. They've faded.]
  Odo: That's no paint at all. That's a very bitter play.
- -> DONE

=== job_line ===
# on: production
# when: play = the_frontier, step = job, job = line
# speaker: Woodcutter
# title: The line
{
- way == "white":
  It goes over the footlights, up the aisle and through the middle of seat fourteen.
- way == "string":
  It moves when anyone walks by. We've gained a yard since lunch.
- else:
  Blue tickets and buff. I've let each lot think the others paid less.
}
{companion == "pip":
  Pip: What about the person in the middle seat? Which are they?
- else:
  Maud: Somebody will be sitting on it. There's always one.
}
* [Give them two programmes.]
  They'll have to clap with one hand for each.
* [Leave that seat empty.]
  It's the best in the house. Everybody'll look at it.
- -> DONE

=== job_rations ===
# on: production
# when: play = the_frontier, step = job, job = rations
# speaker: Woodcutter
# title: The rations
{
- way == "jam":
  I've had to make it twice. There were raids.
- way == "wood":
  It's got a good crust.
- else:
  It's a hare that was shot on one side and fell on the other. That's in the play now.
}
Odo: Is there duty on it? Going across?
* [Yes. One bite.]
  Odo: Payable to the General. I'm beginning to see the point of war.
* [They do it when you're not looking.]
  Odo: I shall look away for a very exact length of time.
- -> DONE

=== job_barrier ===
# on: production
# when: play = the_frontier, step = job, job = barrier
# speaker: Woodcutter
# title: The barrier
{
- way == "beaver":
  Odo: I breathed on it, and it's gone up. Thirty feet. All that skill, to stop people going anywhere.
- way == "moose":
  Odo: Well, it's closed. Nobody could say it's not closed.
- else:
  Odo: It's far more effective, I grant you. But you're also in the play.
}
{companion == "pip":
  Pip: Can I go under it? Am I abroad? It's just the same!
- else:
  Maud: It's a lovely thing, and it's for saying no. I feel a kinship.
}
* [Cross the frontier.]
  Odo: Papers? No. No pockets. Animals never have any trouble.
* [Refuse to let Odo through.]
  Odo: I have a pass. I wrote it myself. Oh, very well, how much?
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_frontier, step = rehearsal
# speaker: Woodcutter
# title: Six feet apart
We've to stand side by side for the whole play, and never look at each other.
{star == "wren":
  Wren: Can tell what you're doing by your breathing. You've got an itch. Left knee.
- else:
  Tam: Can I look at your shadow? That comes over my side, in the afternoons. Is it a prisoner?
}
It's odd. I've never known so much about anybody.
* [Never look, until the very end.]
  ~ review(1, "They looked at each other once. We had been waiting for it for an hour without knowing.")
  I've got a crick from not. It'll be worth it.
* [Sneak a look now and then.]
  ~ review(-1, "The sentries kept glancing at each other, like people at a dance.")
  It's friendlier. There doesn't seem so much in the way.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_frontier, step = trouble, real.season = autumn
# speaker: Woodcutter
# title: Leaves
The leaves keep blowing in, and covering up the frontier. By the second scene nobody knows where it is.
Odo: I've been invading for ten minutes. I only came on to inspect.
{companion == "pip":
  Pip: The trees are doing it on purpose! They don't believe in it!
- else:
  Maud: You can sweep, or you can listen to what the building's telling you.
}
* [Let it be buried, and have them go on guarding it.]
  ~ review(2, "The leaves slowly hid the line, and the two went on not crossing it. We understand that this was the wind's idea.")
  We step over it just the same. It's in our legs.
* [Sweep between every speech.]
  ~ review(-1, "A good deal of the evening was sweeping.")
  Each of us does our own side, on to the other's.
- -> DONE

=== trouble ===
# on: production
# when: play = the_frontier, step = trouble
# speaker: Woodcutter
# title: Sides
It's got out of the play. Everyone who sits on the left at rehearsals has stopped lending things to the right.
{star == "wren":
  Tam: I only said our side had the better view. And then they said something about our benches. Did I start it? How do you stop?
- else:
  Wren: Said the left side coughed more. It's true. Now there's a flag.
}
* [Make the whole audience change sides at the interval.]
  ~ review(1, "At the interval we were made to cross over, and found the enemy's seats still warm, and very like our own.")
  They'll have to climb over each other. It's hard to hate somebody whose knee you've had.
* [Let it run. It's good for bookings.]
  ~ review(-1, "There was a fight in the stalls, which had the larger audience.")
  We've sold out both halves. They're bringing their own turnips.
- -> DONE

=== scene_one ===
# on: stage
# play: the_frontier
# act: 1
# scene: 1
# cast: Sentry, Enemy, General
# when: first_night = the_frontier
# title: Nothing to Report
Sentry: Halt. # animation: curtain # set: bare # prop: tabard, oilskins, tailcoat
Enemy: I wasn't moving.
Sentry: It's six o'clock. I have to say it.
{star == "wren":
  Enemy: Eleven years. You've never once said it as if you meant me.
- else:
  Enemy: Is it always like this? They told me you had tails. Do you keep it down your trouser leg?
}
{hunger_pct <= 60:
  Enemy: Your stomach has crossed the line. I shall have to report it.
}
{might == "mighty":
  Enemy: They're feeding you better. Or there are two of you in there.
}
{last_beast == "goose":
  Enemy: You were seen flying over our positions. Don't deny it, you dropped something.
}
Sentry: They've sent me bread again. Nothing on it.
Enemy: Jam. Nothing under it.
* [Put the bread down on the line, and study the horizon.]
  ~ review(1, "The passing of the bread, by two people who were not doing so, was as exciting as a battle.")
  Enemy: Some jam has fallen on a foreign object. I am pushing half of it back.
  Sentry: I shall destroy the evidence.
* [Eat it dry, for my country.]
  Sentry: It's very good. It's how we like it.
  Enemy: So is this. It's going up my sleeve.
- General: Stand up, that man! Is that the enemy? He looks very close. Has he been that close all along? # animation: enter
General: I bring good news. After talks, the frontier has been moved one yard to the left.
Sentry: Then I'm on their side, sir.
General: So you are. Good heavens. Seize yourself.
* [Change hats with the Enemy, and carry on.]
  ~ review(1, "The exchange of hats was done with full ceremony, and changed nothing, and was not meant to.")
  Enemy: It's warm.
  Sentry: Halt.
* [Make a speech about the folly of war.]
  ~ review(-1, "We were told that war is foolish, which we had been enjoying finding out.")
  General: Yes, yes, we all know that. It's no reason to stop.
- General: I must go and tell the other General. He will be furious. I shall need my hat the other way round. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_frontier
# act: 1
# scene: 2
# cast: Sentry, Enemy, General
# when: first_night = the_frontier
# title: Peace
General: It's over. It has been over for six years, it seems. The letter went to the wrong side. # animation: curtain # set: bare # prop: tabard, oilskins, tailcoat
Sentry: Who won, sir?
General: It doesn't say. You may both go home. I am to be a statue. # animation: exit
{star == "wren":
  Enemy: Well. # wait: 2
- else:
  Enemy: Home? Which way is it? I came in the dark. Is there anybody there who knows what I'm like?
}
{fact("visits_from.surveyor") > 0:
  Sentry: There's a lady in the audience measuring the line. She makes it three feet longer on the way back.
}
Sentry: I suppose I could step over it now.
Enemy: I suppose you could.
* [Step over it.]
  Sentry: So this is abroad. You've got a thistle.
  Enemy: I've often thought of mentioning it.
* [Ask the Enemy to come over here.]
  ~ review(1, "Neither would be first, and they crossed at last together, and so were still on opposite sides.")
  Enemy: On three.
  Sentry: Now you're there, and I'm here.
  Enemy: It's the same distance.
- Enemy: I don't know what you look like. I've only had the edge.
* [Turn, and look.]
  ~ review(1, "‘I thought you'd be taller.’ ‘I am, on my own side.’ It does not look much, written down.")
  Sentry: I thought you'd be taller. # wait: 2
  Enemy: I am, on my own side.
* [Go home without looking.]
  ~ review(-1, "The Sentry went off without turning round, and we felt that we had been robbed, though it may have been art.")
  Sentry: Better not. I might know you again.
  Enemy: Yes. You've forgotten your bread.
- Enemy: It's six o'clock.
Sentry: Halt. # wait: 1
Enemy: Thank you. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_frontier, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "Two persons stood still for an hour, and so did the clock."
  Odo: But both halves of the house agree about it. They've not agreed on anything since the bridge. There's talk of a joint dinner.
- verdict == "mixed":
  "The left of the house liked it, and the right did not. We sat in the middle."
- verdict == "hit":
  "A small, dry, funny play, which we find that we cannot put down."
- else:
  "Sallow and Cray have been disputing a ditch for ninety years. On Monday they filled it in." They've sent us the spade.
}
{praise != "":
  "{praise}" # id: the_frontier.praise
}
{blame != "":
  "{blame}" # id: the_frontier.blame
}
{companion == "pip":
  Pip: I've rubbed out the line. I kept a bit, in case anyone misses it.
- else:
  Maud: Banned in two countries, and a hit in a wood. It's about the right size for a wood.
}
* [Scrub the line off the stage.]
  It's gone. I still step over it.
* [Leave it to wear away.]
  It'll take about as long as the real ones do.
- -> DONE
