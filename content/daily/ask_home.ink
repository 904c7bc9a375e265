// Questions about where the player lives, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== seat ===
# on: question
# when: days_visited >= 7
# once
Where do you put yourself, as a rule, when you come to see me?
* [In bed, or on it.]
  ~ note_down("you_seat", "bed", "Receives me in bed, like royalty.")
  Kings used to do business that way. Carry on, Your Majesty.
* [In my usual seat.]
  ~ note_down("you_seat", "chair", "Has a usual seat, and it knows the shape.")
  And if somebody else is in it, do you stand nearby, being pleasant?
* [On the way to somewhere.]
  ~ note_down("you_seat", "moving", "Visits while on the way to somewhere else.")
  You mean that I'm travelling? At this moment, possibly? # mood: alarmed
* [Wherever I've come to a stop.]
  ~ note_down("you_seat", "anywhere", "Visits from wherever the legs gave out.")
  Like a dropped glove.
* [That would spoil the mystery.]
  Then you arrive from nowhere, which is always effective.
- -> DONE

=== seat_callback ===
# on: callback
# when: noted.you_seat >= 3
# once
{
- recall("you_seat") == "bed":
  If you visit from bed, there may be people asleep nearby!
  And here I am, shouting about timber. Is this better? # voice: whisper
- recall("you_seat") == "chair":
  Your usual seat has made me quite homesick for my stump.
  It had a slot in it and woodlice, but I never lent it to a soul.
- recall("you_seat") == "moving":
  If you bring me along on your journeys, I must have covered miles by now.
  I've been telling the trees. They've never been anywhere, and it's going down very badly.
- recall("you_seat") == "anywhere":
  Since you might be anywhere when you call, I've taken to guessing.
  Today I have you on a bottom stair, with one shoe on.
  Don't say. I'm keeping my own score, and I'm doing very well.
}
-> DONE

=== noise ===
# on: question
# when: days_visited >= 7
# once
When everything's stopped for the night, at your end, what can you still hear?
* [Traffic.]
  ~ note_down("you_noise", "traffic", "Goes to sleep to traffic.")
  At that hour! Where can they all have left to get to?
* [Other people, through the wall.]
  ~ note_down("you_noise", "people", "Can hear other lives through the wall.")
  All the tune and none of the words. It's the best way to have people.
* [Something humming or ticking.]
  ~ note_down("you_noise", "hum", "Lives with something that hums or ticks in the night.")
  There's always one thing in a house that thinks it's on duty.
* [Wind, wildlife, or nothing at all.]
  ~ note_down("you_noise", "quiet", "Has quiet nights, give or take the wind and the wildlife.")
  Then you'll know how loud one moth can be.
* [I'll keep my nights to myself.]
  And I'll tiptoe past them.
- -> DONE

=== noise_callback ===
# on: callback
# when: noted.you_noise >= 4
# once
{
- recall("you_noise") == "traffic":
  I tried hearing our river as your night traffic.
  All those carts, nose to tail, every one loaded with water and late for the sea.
  I was asleep in ten minutes, and I don't sleep.
- recall("you_noise") == "people":
  You can hear people through your wall, and it's only just struck me that walls work both ways.
  Somebody may know it's bedtime because you've dropped your shoe.
- recall("you_noise") == "hum":
  That thing that hums or ticks at your place all night. I've decided it's a colleague.
  Up till all hours, never thanked, only noticed if it stops.
  Give it my regards, in passing.
- recall("you_noise") == "quiet":
  Your nights are so quiet that I went looking for what's at the bottom of ours.
  Under the wind there's the river, and under the river there's a sort of creak.
  It turned out to be me.
}
-> DONE

=== tidy ===
# on: question
# when: days_visited >= 7
# once
If I called on you with no warning, what would I find?
* [Everything in its place.]
  ~ note_down("you_tidy", "neat", "Keeps everything in its place. Could be left in charge.")
  Say it again, slowly. # mood: pleased
* [Piles. But I know what's in them.]
  ~ note_down("you_tidy", "piles", "Files by the pile, and knows what is in each.")
  Oldest at the bottom, I suppose, as with rocks.
* [Tidy, apart from one chair.]
  ~ note_down("you_tidy", "chair", "Tidy, except for the chair, which wears the clothes.")
  Ah, the chair. Not dirty enough to wash, not clean enough to go home.
* [You might not find me.]
  ~ note_down("you_tidy", "chaos", "Lives somewhere under it all.")
  I'd call out, and you could wave something.
* [You'd find the door shut.]
  And I'd leave a card, and think the better of you.
- -> DONE

=== tidy_callback ===
# on: callback
# when: noted.you_tidy >= 3
# once
{
- recall("you_tidy") == "neat":
  I held you up to this forest as an example. Everything in its place, I said.
  The forest's position is that the floor is the place.
- recall("you_tidy") == "piles":
  I watched a squirrel use your system of piles. It lost about one in three.
  But that's where oaks come from, so I'd keep an eye on your bottom layers.
- recall("you_tidy") == "chair":
  That chair of yours, with the clothes on. Does it become a person after dark?
  I shared a room with one that did, and by the end of the week I was saying good night.
- recall("you_tidy") == "chaos":
  I had meant to be firm about the state of your room.
  Then I looked round at where I live. Leaves everywhere, things growing on things.
  And people walk miles to see it.
}
-> DONE

=== plant ===
# on: question
# when: days_visited >= 7
# once
How do plants get on, in your care? I ask as the other side.
* [They thrive.]
  ~ note_down("you_plant", "thrive", "Plants thrive. Does not mention me in front of them.")
  And you come here and do this.
* [They have short, eventful lives.]
  ~ note_down("you_plant", "perish", "Plants lead short, eventful lives.")
  So we're in the same line of work, only you do it with a watering can.
* [One hangs on, somehow.]
  ~ note_down("you_plant", "one", "Has one plant that hangs on regardless.")
  Out of spite, which is very nourishing.
* [I've never been left in charge of one.]
  ~ note_down("you_plant", "never", "Has never been left in charge of a plant.")
  A clean record! There aren't many in forestry.
* [No comment, in front of the trees.]
  Very tactful. That birch repeats everything.
- -> DONE

=== plant_callback ===
# on: callback
# when: noted.you_plant >= 5
# once
{
- recall("you_plant") == "thrive":
  I let it be known in the wood that plants do well with you.
  Nothing was said, but I thought a fern leaned.
- recall("you_plant") == "perish":
  About your late plants. Consider the beech.
  It drops ten thousand seeds a year and rears, on average, none.
  You're well up on the professionals.
- recall("you_plant") == "one":
  I can't get your one surviving plant out of my mind.
  Stuck in the same spot for years, hardly watered, and still holding opinions.
  I can't think who it reminds me of.
- recall("you_plant") == "never":
  As you've never had a plant, I've put you in charge of some moss.
  It's behind the third rock, and your duties are to leave it entirely alone.
  So far you've been outstanding.
}
-> DONE

=== plant_again ===
# on: callback
# when: noted.you_plant >= 12, days_since.plant_callback >= 7
# once
{
- recall("you_plant") == "thrive":
  Word has got round about your way with plants. An acorn has come up by the woodpile.
  Of all the addresses! I can only think that it's asking for you.
- recall("you_plant") == "perish":
  I held a short service for your departed plants.
  I said they had been green, and then brown, and had given their pots to others.
- recall("you_plant") == "one":
  I've given your surviving plant a long-service award.
  It's a drop of dew. I had to accept it on the plant's behalf, and now I've a rust spot.
- recall("you_plant") == "never":
  A report on that moss I put you in charge of. It has advanced by a quarter of an inch.
  I'm thinking of giving you a lichen. # mood: pleased
}
-> DONE

=== oldest ===
# on: question
# when: days_visited >= 10
# once
What's the oldest thing you own? Present company excepted.
* [A toy.]
  ~ note_down("you_oldest", "toy", "Oldest possession is a toy, retired with honours.")
  Worn bald in one place, I hope.
* [A book or a picture.]
  ~ note_down("you_oldest", "book", "Oldest possession is made of paper, and has lasted.")
  Paper's tougher than it looks. It gets that from its mother.
* [Something I still wear.]
  ~ note_down("you_oldest", "clothes", "Oldest possession is still being worn.")
  And anyone who tries to throw it out will have you to deal with.
* [Something that was someone else's first.]
  ~ note_down("you_oldest", "handed", "Oldest possession was somebody else's first.")
  One does notice the change of hands.
* [I'd like to keep that one private.]
  Old things do better out of the light.
- -> DONE

=== oldest_callback ===
# on: callback
# when: noted.you_oldest >= 6
# once
{
- recall("you_oldest") == "toy":
  Your old toy and I have a lot in common, I find.
  Carried everywhere by one leg, told everything, occasionally left in a field.
  It's good work, if you can get it.
- recall("you_oldest") == "book":
  That old paper treasure of yours was very likely a tree once.
  So one of my family had a hand in it. # wait: 1
  We so seldom hear how they got on.
- recall("you_oldest") == "clothes":
  A puzzle, about that old thing you wear. If every thread were mended in turn, would it be the same garment?
  I have a personal interest in the answer being yes.
- recall("you_oldest") == "handed":
  You've a thing that was someone else's first, and I can tell you how it feels about that.
  For a year it thinks that you're holding it wrong.
  Then one day it can't remember the other way. # mood: fond
}
-> DONE

=== stairs ===
# on: question
# when: days_visited >= 7
# once
Are there stairs between your bed and the street? I'm drawing a plan.
* [None. It's all on the level.]
  ~ note_down("you_stairs", "level", "Lives on the level.")
  You could be delivered on castors.
* [A flight or so.]
  ~ note_down("you_stairs", "flight", "Lives a flight or so from the ground.")
  Just enough to forget what you went up for.
* [Lots, or a lift.]
  ~ note_down("you_stairs", "many", "Lives a long way up.")
  Do birds go by underneath? I shouldn't know where to look.
* [Leave me off the plan.]
  I'll put a tasteful shrub there instead.
- -> DONE

=== stairs_callback ===
# on: callback
# when: noted.you_stairs >= 2
# once
{
- recall("you_stairs") == "level":
  With no stairs, where do you leave things that are on their way up?
  And where does one sit, to overhear?
  I've had to add three steps to your plan, leading nowhere, for the look of it.
- recall("you_stairs") == "flight":
  Which of your stairs creaks? The plan looked so bare without one.
  I've made it the fourth. If it's any other, one of us has had the builders in.
- recall("you_stairs") == "many":
  I worked out how high up you live, in trees, and you're roughly a rook.
  It explains why you never mind my being swung about.
  You must think of all this as the cellar.
}
-> DONE

=== covers ===
# on: question
# when: days_visited >= 12
# once
I know how you sleep here, like dropped washing. How is it done in the provinces?
* [Buried, with just a nose out.]
  ~ note_down("you_covers", "burrow", "Sleeps buried, with a nose left out for air.")
  So one would have to prod the heap and listen.
* [With one foot out of the covers.]
  ~ note_down("you_covers", "foot", "Sleeps with one foot posted outside.")
  On sentry duty, I suppose.
* [Across as much bed as there is.]
  ~ note_down("you_covers", "sprawl", "Sleeps across all the bed available.")
  Well, it's there to be used.
* [Round and round, all night.]
  ~ note_down("you_covers", "turning", "Sleeps by turning over until morning.")
  Like a joint on a spit. At least you'll be done evenly.
* [That's between me and the pillow.]
  And a pillow never talks.
- -> DONE

=== covers_callback ===
# on: callback
# when: noted.you_covers >= 5
# once
{
- recall("you_covers") == "burrow":
  There's a dormouse near here who sleeps as you do, buried to the nose.
  He keeps it up for seven months, and is very well thought of.
- recall("you_covers") == "foot":
  Is it always the same foot that you leave out of the covers?
  I've drawn up a rota, in case the other one would like to see the world.
- recall("you_covers") == "sprawl":
  I measured a hollow where a deer had slept, and thought of you and your sprawling.
  Eight feet across, for quite a small deer.
  I believe some creatures only reach their full size when no one's looking.
- recall("you_covers") == "turning":
  If you turn over all night, and always the same way, you must be getting somewhere.
  I make it three miles a year. Have you tried leaving a note of the direction?
}
-> DONE

=== household ===
# on: question
# when: days_visited >= 14
# once
How many for supper, at yours, on an ordinary night? No names.
* [Just me.]
  ~ note_down("you_household", "one", "One for supper, and gets both ends of the loaf.")
  Both ends of the loaf, and nobody moving the scissors.
* [Two or three of us.]
  ~ note_down("you_household", "few", "Two or three for supper.")
  Few enough to know who had the last of the butter.
* [A crowd.]
  ~ note_down("you_household", "crowd", "A crowd for supper. Has a good reach.")
  That accounts for your reach.
* [It depends on the night.]
  ~ note_down("you_household", "varies", "Numbers for supper vary. Peel extra.")
  The caterer's nightmare. I'll put "some".
* [I'll leave you guessing.]
  I'll cater for twelve, as I do for everything.
- -> DONE

=== household_callback ===
# on: callback
# when: noted.you_household >= 7
# once
{
- recall("you_household") == "one":
  You sup on your own, and I've remembered the best meal I ever had like that.
  A boiled egg, a book propped on the teapot, and rain.
  I've been to banquets I couldn't tell you a thing about.
- recall("you_household") == "few":
  With two or three at your table, I suppose that you each have your own place.
  And was there ever a meeting about it? There never is.
  Somebody sat down once, and it became the law.
- recall("you_household") == "crowd":
  I watched a dozen starlings on one crust, to get an idea of your suppers.
  Everyone shouted, one stood in the food, and they all left together the best of friends.
- recall("you_household") == "varies":
  For your suppers of no fixed number, I have perfected a stew.
  For each extra person you add a cup of water and a more confident manner.
}
-> DONE

=== door ===
# on: question
# when: days_visited >= 9
# once
Somebody knocks, and you weren't expecting it. What do you do?
* [Go and see who it is.]
  ~ note_down("you_door", "answer", "Answers the door, just like that.")
  Just like that, with no idea what's in the scene!
* [Keep very still.]
  ~ note_down("you_door", "freeze", "When knocked for, impersonates an empty house.")
  Breathing through the mouth, and avoiding the loud floorboard.
* [Peep first.]
  ~ note_down("you_door", "peep", "Peeps before opening.")
  Always have a look at the house before you go on.
* [Let someone else get it.]
  ~ note_down("you_door", "leave", "Leaves the door to other people.")
  It's called delegating, and I've built a career on it.
* [I'm not at home to that question.]
  So beautifully done that I almost went away.
- -> DONE

=== door_callback ===
# on: callback
# when: noted.you_door >= 4
# once
{
- recall("you_door") == "answer":
  A woodpecker started up nearby, and I thought what you would do about a knock.
  So I called, "Come in!"
  It's been trying to ever since.
- recall("you_door") == "freeze":
  I saw a hare hear a twig go, and do just what you do when there's a knock.
  It even had your expression.
  The twig went away in the end, so the method's sound.
- recall("you_door") == "peep":
  Have you ever thought how your peeping looks from the doorstep?
  One curtain, moving half an inch, by itself.
  You may be the most interesting thing on that person's round.
- recall("you_door") == "leave":
  You leave the door to someone else. But suppose that they're leaving it to you?
  There could be a man on your step who came about the gutters in the spring of last year.
}
-> DONE
