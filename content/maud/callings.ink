// What Maud makes of each calling, and of what it has the woodcutter wear.
INCLUDE heartwood.ink

=== chosen ===
# on: class.chosen
# when: form = human, not dead
# priority: story
{fact("class"):
- "SOLDIER": That is a saucepan. I shall say "helmet" in company, but we both know.
- "SCOUT": A hat three brothers have grown out of. The youngest always comes home with the kingdom, so I'll allow it.
- "HUNTER": Green, with a feather. Now the trees can see you coming.
- "ARTISAN": You have a shaving behind your ear. No, leave it. It's the nearest you have to a diploma.
- "ENGINEER": You folded that hat yourself, and the corners are square. I'm rather moved.
- "MEDIC": There's a hedge on your head. I take it some of it is for coughs.
- "MERCHANT": Three coins in your hatband. Odo will have valued them from across the valley.
- "RESEARCHER": Even your hat is asking something.
- "HEAVY_SOLDIER": An iron coat! At last, somebody else who has to think about rain.
- "STEALTH_SOLDIER": I didn't hear you put that tail on. I suppose that's the qualification.
- "COMMANDER": A flag, and one axe to rally to it. Very well. Present.
- "RANGER": In that cloak I shall keep mistaking you for work.
- "SNIPER": You've kept the apple. I hope you gave the head back.
- "PATHFINDER": Seven leagues a step, and you carry the boot. Wise. We'd be out of the valley by the second sneeze.
- "BEASTMASTER": Fur, feather and antler, all on one back. That's the first time those three have shared a dressing room quietly.
- "TRAPPER": Mind that loop near low branches. I don't want to see you catch yourself.
- "POACHER": I have not seen that trout, and I shall go on not seeing it until supper.
- "SMITH": A leather apron. Before you get ideas, I am the shape I mean to be.
- "CHEF": You're wearing the pot. It will certainly never boil now.
- "JEWELER": There's a magpie at your shoulder, and it's looking at my edge.
- "TECHNICIAN": That cog is the piece left over, isn't it? From what? No, don't tell me.
- "ARTILLERIST": A catapult that size, and not a window for miles. How you must suffer.
- "ARCHITECT": Bring a ladder into my company and you'll be asked to do the lights.
- "SURGEON": I'm sure that bone is for reference. I'd only like to hear that its owner had finished with it.
- "APOTHECARY": You clink. Which is the blue one for? You don't know either.
- "FIELD_MEDIC": A bell of your own! One ring for beginners, two for a stretcher.
- "NEGOTIATOR": A white flag, carried in advance. It does save time.
- "SMUGGLER": Turnips. Yes. And the basket is a hand deeper outside than in, because of the turnips.
- "CARAVAN_MASTER": We toured nine plays with less than that on your back, and one of them had a ship.
- "SCHOLAR": Two books and a lit candle, just behind your collar. I shall be watching that instead of sleeping.
- "ALCHEMIST": It's still straw. It is the best straw I ever saw, and I want that noted.
- "NATURALIST": So the robin travels with us now. Ask it what they say about me in the hedge.
- else: I don't know that part. Play it confidently and nobody else will either.
}
-> DONE

=== worn_in ===
# on: idle
# when: count.class.chosen >= 1, since.class.chosen > 900, form = human, not dead, not asleep
# once
I've stopped noticing the hat. I noticed that this morning, and had a good look at it.
-> DONE
