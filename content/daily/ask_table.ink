// Questions about what the player eats, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== breakfast ===
# on: question
# when: days_visited >= 7
# once
What do you do about breakfast, when I'm not there to bring it up?
* [The same thing every day.]
  ~ note_down("you_breakfast", "same", "Has the same breakfast every day. A long run.")
  A long run, and still pulling them in.
* [Whatever there is.]
  ~ note_down("you_breakfast", "whatever", "Breakfasts on whatever is found.")
  So you did come to me with some training.
* [I eat it on the move.]
  ~ note_down("you_breakfast", "moving", "Takes breakfast on the move, and leaves a trail.")
  I could track you by the crumbs, then, if it came to it.
* [I start eating later on.]
  ~ note_down("you_breakfast", "later", "Opens later in the day.")
  Some of the best houses don't open until noon.
* [Ask me after lunch.]
  That's a no with a napkin on, and I accept it.
- -> DONE

=== breakfast_callback ===
# on: callback
# when: noted.you_breakfast >= 2
# once
{
- recall("you_breakfast") == "same":
  The same breakfast every day. I couldn't resist laying yours end to end.
  In ten years it would reach from here to the far side of the wood.
  And you'd walk along it, I suppose, perfectly content.
- recall("you_breakfast") == "whatever":
  I tried to think of the worst "whatever there is" that I ever breakfasted on.
  Cold trifle, off a drum, in a moving cart.
  And now I find it's on my list of the best, as well.
- recall("you_breakfast") == "moving":
  Somewhere along your morning route there's a sparrow who lives on your breakfast.
  He'll have told his family that he's in transport.
- recall("you_breakfast") == "later":
  I have been over the word "breakfast", and it says nothing about mornings.
  It's merely whatever you eat first.
  So you've never missed one in your life, and I've amended the record.
}
-> DONE

=== cook ===
# on: question
# when: days_visited >= 7
# once
Can you cook? I mean with a roof on, and a choice of pans.
* [Yes, if I follow the recipe.]
  ~ note_down("you_cook", "book", "Cooks by the book.")
  Somebody took the trouble to write it down, and you do what it says. I could weep. # mood: pleased
* [Yes, by guesswork.]
  ~ note_down("you_cook", "guess", "Cooks by guesswork. No two performances alike.")
  So if it's marvellous, it can never happen again.
* [I have one dish.]
  ~ note_down("you_cook", "one", "Has one dish, and stands by it.")
  The cuckoo has one song, and people write to the papers about it.
* [I'm more of an audience.]
  ~ note_down("you_cook", "eater", "Leaves the cooking to others, and attends the results.")
  And where would cooks be without you? Up to their necks in it.
* [What happens in the kitchen stays there.]
  Often on the ceiling.
- -> DONE

=== cook_callback ===
# on: callback
# when: noted.you_cook >= 4
# once
{
- recall("you_cook") == "book":
  As you follow recipes, I've written you one.
  "Take one tree. Reduce. Serve hot."
  I can't see why cookery books run so long.
- recall("you_cook") == "guess":
  I tried your way of cooking on a sum, and put in about as many sevens as felt right.
  It was wrong, but it had far more flavour than the real answer.
- recall("you_cook") == "one":
  Here is the week's programme for your one dish.
  Monday, the dish. Tuesday, the dish by popular demand.
  By Sunday it's a farewell appearance, and on Monday we revive it.
- recall("you_cook") == "eater":
  You said you were more of an audience, at meals, and I remembered a cook I knew.
  She'd stand behind the door to hear the first mouthful go quiet.
  Four hours' work, for that. She said that it was plenty.
}
-> DONE

=== best_bit ===
# on: question
# when: days_visited >= 7
# once
There's one bit on your plate that's better than the rest. When do you eat it?
* [First.]
  ~ note_down("you_best_bit", "first", "Eats the best bit first, in case of fire.")
  In case of fire, I suppose.
* [I save it for last.]
  ~ note_down("you_best_bit", "last", "Saves the best bit for last. Do not clear the plate early.")
  And guard it with your forearm, I hope.
* [A little with every mouthful.]
  ~ note_down("you_best_bit", "spread", "Makes the best bit last the whole plate.")
  That takes planning! You'd have made a quartermaster.
* [I don't discuss tactics.]
  No, you never know who's at the next table.
- -> DONE

=== best_bit_callback ===
# on: callback
# when: noted.you_best_bit >= 3
# once
{
- recall("you_best_bit") == "first":
  You eat the best bit first, and I've seen the cunning of it.
  Once it's gone, something else is the best bit, and you eat that.
  You've never had anything but the best bit in your life!
- recall("you_best_bit") == "last":
  I saved up a piece of news, the way you save the best bit at dinner.
  It's gone cold, rather. It was about a newt.
- recall("you_best_bit") == "spread":
  I tried your trick of making the best bit last, on a sunset.
  A little look, then some mud, then another little look.
  It came out exactly even, and I've seldom enjoyed mud so much.
}
-> DONE

=== loathing ===
# on: question
# when: days_visited >= 8
# once
Which food would you like to see abolished?
* [Anything slimy.]
  ~ note_down("you_loathing", "slimy", "Will not eat anything slimy.")
  Food should stay where it's put.
* [A certain vegetable.]
  ~ note_down("you_loathing", "greens", "Is not on speaking terms with a certain vegetable.")
  Don't name it. It knows.
* [Anything I can smell from next door.]
  ~ note_down("you_loathing", "smelly", "Objects to food that can be smelt from next door.")
  The kind that comes into a room ahead of the plate.
* [None. I'll eat anything.]
  ~ note_down("you_loathing", "nothing", "Will eat anything. A joy to cater for.")
  Where were you when I had a stone of tripe to place?
* [I don't like to speak ill of a dinner.]
  Somewhere a turnip has breathed out.
- -> DONE

=== loathing_callback ===
# on: callback
# when: noted.you_loathing >= 5
# once
{
- recall("you_loathing") == "slimy":
  I was explaining your views on slimy food, and hadn't noticed the slug.
  I said that you only meant to eat. It seemed, on reflection, to be all in favour.
- recall("you_loathing") == "greens":
  That vegetable you can't abide has been tried in its absence.
  It pleaded that it had been boiled for forty minutes by somebody who didn't love it.
  I've banished it anyway, but it wasn't a comfortable afternoon.
- recall("you_loathing") == "smelly":
  Your ban on strong-smelling food brought back a cheese I once travelled with.
  We put it on the roof, and then in a cart behind.
  In the end we sent it on ahead, and found the town had been cleared for us.
- recall("you_loathing") == "nothing":
  Anything, you said. You'd eat anything. Very well.
  Jellied eel, cold porridge, the skin off a custard, the custard off a sleeve.
  Stop me when I reach something. No? Remarkable.
}
-> DONE

=== cup ===
# on: question
# when: days_visited >= 8
# once
Is there a cup that's yours? One that it would be wrong for a visitor to get?
* [Yes, an enormous one.]
  ~ note_down("you_cup", "huge", "Drinks from an enormous cup. Both hands.")
  So that you can say you've only had the one.
* [Yes, and it's seen better days.]
  ~ note_down("you_cup", "battered", "Has a battered cup, and knows which side to drink from.")
  And you know which side to drink from without looking.
* [Yes, with a picture or words on.]
  ~ note_down("you_cup", "picture", "Has a cup with something on it, long since stopped seeing it.")
  It has the one remark, and it makes it every morning. I've worked with people like that.
* [Any cup will do.]
  ~ note_down("you_cup", "any", "Will drink from any cup. No favourites.")
  What a happy cupboard it must be, with no favourites.
* [My cupboard is closed to the public.]
  I'll admire it from the road.
- -> DONE

=== cup_callback ===
# on: callback
# when: noted.you_cup >= 6
# once
{
- recall("you_cup") == "huge":
  Your enormous cup has been growing in my mind.
  It began as a pint. It now has steps down into it, and a man who hires out boats.
- recall("you_cup") == "battered":
  I've a nick near my heel that I was always rather ashamed of.
  Then you told me about your battered cup, and how it's the one you reach for.
  I've been wearing the nick on the outside. # mood: pleased
- recall("you_cup") == "picture":
  If cups in the provinces can have things written on them, I should like one.
  I've got the wording down to "PUT THIS BACK".
- recall("you_cup") == "any":
  You'll take any cup, you said, but I expect that you take the one in front.
  So there's one at the back who has been ready for years.
  I'm not asking you to do anything. I just think about it.
}
-> DONE

=== heat ===
# on: question
# when: days_visited >= 9
# once
How much pepper can you stand? The fierce red sort.
* [The more the better.]
  ~ note_down("you_heat", "fierce", "Likes food that fights back.")
  You sit there weeping and call it delicious. It's the same with tragedy.
* [Enough to know it's there.]
  ~ note_down("you_heat", "some", "Likes enough pepper to know it is there.")
  A small speaking part.
* [None, thank you.]
  ~ note_down("you_heat", "mild", "Prefers a dinner that comes quietly.")
  One doesn't sit down to be attacked.
* [I'll pass the pepper.]
  Passed, and neatly.
- -> DONE

=== heat_callback ===
# on: callback
# when: noted.you_heat >= 7
# once
{
- recall("you_heat") == "fierce":
  The pepper plant went to endless trouble to make itself uneatable.
  Thousands of years of work, and then you come along and ask for more.
  I keep picturing its face.
- recall("you_heat") == "some":
  You like just enough pepper to know it's there, and I've tried that with my remarks.
  Did you notice, a little while ago, a faint warmth at the back of "good"?
- recall("you_heat") == "mild":
  An imaginary colonel was rude about your going without pepper.
  I said that anyone can taste a bonfire, but it takes an ear to hear a potato.
  He's gone off to think.
}
-> DONE

=== washing_up ===
# on: question
# when: days_visited >= 10
# once
The meal's over and there are the dishes, looking at you. What happens?
* [I do them straight away.]
  ~ note_down("you_washing_up", "now", "Washes up at once.")
  Before they've had time to organise.
* [I leave them to soak.]
  ~ note_down("you_washing_up", "soak", "Leaves things to soak.")
  "Soak." Yes, I've heard it called that.
* [A machine does them.]
  ~ note_down("you_washing_up", "machine", "Has a machine for the dishes. Find out if it talks.")
  A machine! Is it spoken to nicely?
* [Somebody else sees to it.]
  ~ note_down("you_washing_up", "other", "The dishes are somebody else's department.")
  You go out, and you come back, and the scene's been changed.
* [Let's draw a tea towel over that.]
  Drawn, and tucked in at the corners.
- -> DONE

=== washing_up_callback ===
# on: callback
# when: noted.you_washing_up >= 3
# once
{
- recall("you_washing_up") == "now":
  If you wash up at once, and dirty it all again next meal, your plates never get a day off.
  They must be in wonderful training.
- recall("you_washing_up") == "soak":
  I have been looking at the lake in the light of your washing-up.
  Do you suppose that somebody, long ago, had a very large pan?
- recall("you_washing_up") == "machine":
  I can't work out where your dish machine keeps its arms.
  I've given it six, in rubber gloves, folded when not in use.
  And I've had to add a small window, for it to stare out of while it works.
- recall("you_washing_up") == "other":
  Whoever does your dishes has been on my mind, as one of my own kind.
  We come on when it's over, in an apron, and by morning it never happened.
  I've put them in the programme, under "with thanks to".
}
-> DONE

=== washing_up_pip ===
# on: callback
# when: noted.you_washing_up >= 8, days_since.washing_up_callback >= 5, met.pip
# once
I made the mistake of telling Pip about your washing-up.
{
- recall("you_washing_up") == "now":
  It wants to know if it can be done straight away too, and has been lying hopefully near water.
- recall("you_washing_up") == "soak":
  It now says "I'm soaking" whenever it's asked to do anything.
  It's the first sign of intelligence I've seen.
- recall("you_washing_up") == "machine":
  It keeps asking whether the machine has a ride for hatchets.
- recall("you_washing_up") == "other":
  It thinks Somebody Else is a person, and the most wonderful it's ever heard of.
  It wants to be Somebody Else when it grows up. So do we all, I said.
}
-> DONE
