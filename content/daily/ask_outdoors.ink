// Questions about the player's streets and skies, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== travel ===
# on: question
# when: days_visited >= 7
# once
How do you get about, mostly, in the provinces?
* [Under my own steam.]
  ~ note_down("you_travel", "self", "Gets about under own steam.")
  Never cancelled, and it goes from right outside the door.
* [Bus or train.]
  ~ note_down("you_travel", "public", "Travels by bus or train, to a timetable.")
  To a timetable! Oh, tell me it has footnotes. # mood: pleased
* [By car.]
  ~ note_down("you_travel", "car", "Travels by car, which I understand to be a sofa in a hurry.")
  That's the carriage where they've forgotten the horse and nobody likes to say.
* [I don't go far.]
  ~ note_down("you_travel", "home", "Does not go far. Resident company.")
  A resident company, which is what everyone on the road is dreaming of.
* [By secret ways.]
  Then I never saw you pass.
- -> DONE

=== travel_callback ===
# on: callback
# when: noted.you_travel >= 3
# once
{
- recall("you_travel") == "self":
  You go about under your own steam, you said, so I watched for it.
  On a cold morning there is a little, at the mouth. I'd taken it for a figure of speech.
- recall("you_travel") == "public":
  I've started a service, so as to understand your buses and trains.
  It's a leaf, and it leaves the bend in the stream at ten past.
  So far it's been early, late, and eaten by a duck. Have I got the idea?
- recall("you_travel") == "car":
  I believe I've grasped your car. It's a small room that you take with you.
  So you never really go out at all; you change what's in the windows.
  I used to do that with a painted cloth and two men.
- recall("you_travel") == "home":
  You don't go far, and nor did I for years, so here's a question between experts.
  Have you found that the patch gets bigger?
  By the end I had a north and a south to one dandelion.
}
-> DONE

=== water ===
# on: question
# when: days_visited >= 8
# once
If you set off to find some water, outdoors, what would you come to first?
* [The sea.]
  ~ note_down("you_water", "sea", "Nearest water is the sea.")
  Right at the edge! Do be careful when you step back to look at things.
* [A river or a canal.]
  ~ note_down("you_water", "river", "Nearest water is on its way somewhere.")
  Water with an appointment.
* [A lake or a pond.]
  ~ note_down("you_water", "still", "Nearest water keeps still.")
  Is there a duck in charge?
* [A puddle, with luck.]
  ~ note_down("you_water", "puddle", "Nearest water is a puddle, when available.")
  A touring lake. Two nights only.
* [I'd rather not be put on the map.]
  "Here be woodcutters", and no more.
- -> DONE

=== water_callback ===
# on: callback
# when: noted.you_water >= 5
# once
{
- recall("you_water") == "sea":
  Our river must come out in your sea eventually, so I've sent you something.
  It's a chip of birch, and I said a few words to it.
  Allow some weeks, and don't expect it to remember them.
- recall("you_water") == "river":
  It's occurred to me that your river, or canal, may be related to ours.
  I asked, but it was rushing off somewhere, and only said what it always says.
- recall("you_water") == "still":
  You have still water near you, so you get two skies for the upkeep of one.
  I compared our two, at the lake, and the lower one's better rehearsed.
- recall("you_water") == "puddle":
  I owe your local puddle an apology, having now looked into some of ours.
  One of them had the entire moon in it, with room to spare.
  I don't see what the sea does that's so much cleverer.
}
-> DONE

=== water_wren ===
# on: callback
# when: noted.you_water >= 8, days_since.water_callback >= 5, met.wren
# once
I mentioned your nearest water to Wren, as it's her subject.
{
- recall("you_water") == "sea":
  She said, "The sea," and then, some time later, "No other side."
  I think it shocked her, professionally.
- recall("you_water") == "river":
  She asked who takes people over. I said I believed there were bridges.
  She's forgiven me now, but it was a quiet afternoon.
- recall("you_water") == "still":
  She nodded, and said, "Keeps what you tell it."
  That's five words. You should have them framed.
- recall("you_water") == "puddle":
  She thought about your puddle for a good while, and said, "Short crossing."
  And I'd swear that the corner of her mouth went. # mood: pleased
}
-> DONE

=== bird ===
# on: question
# when: days_visited >= 7
# once
Which bird do you see most of, where you are?
* [Pigeons.]
  ~ note_down("you_bird", "pigeon", "Local bird is the pigeon.")
  Walking about with their hands behind their backs, inspecting things.
* [Gulls, crows, something loud.]
  ~ note_down("you_bird", "loud", "Local bird is large and has a grievance.")
  Every district has its critics.
* [Little ones. I don't know their names.]
  ~ note_down("you_bird", "small", "Local birds are small and have not been introduced.")
  They don't know them either, and it hasn't held them back.
* [I don't inform on birds.]
  They'll remember that, when the time comes.
- -> DONE

=== bird_callback ===
# on: callback
# when: noted.you_bird >= 2
# once
{
- recall("you_bird") == "pigeon":
  I've had a word with a wood pigeon about its relations in your district.
  It says they went off to town to better themselves, and they never write.
  Which is rich, from that family.
- recall("you_bird") == "loud":
  I listened to a crow for an hour, to find out what your loud birds are so cross about.
  As far as I can tell it's only saying, "I'm here! Are you?"
  It's very much what I say, with a worse voice.
- recall("you_bird") == "small":
  I've named your little birds for you, since nobody else was going to.
  The Lesser Hedge Fidget, the Common Gone, and Mrs Armitage.
  You'll know Mrs Armitage when you see her.
}
-> DONE

=== bird_again ===
# on: callback
# when: noted.you_bird >= 10, days_since.bird_callback >= 6
# once
{
- recall("you_bird") == "pigeon":
  That wood pigeon has been back, asking about the cousins where you live.
  Is it true that they have statues put up specially for them?
  I said that I understood it was.
- recall("you_bird") == "loud":
  I've begun answering the crow, now I know what your loud birds are after.
  It says it's here, I say so am I, and we leave it there until morning.
  I've had friendships with less in them.
- recall("you_bird") == "small":
  You remember Mrs Armitage, whom I named for you among the small birds?
  I've seen her here, with a Common Gone. I make no comment, but they had a twig. # mood: sly
}
-> DONE

=== stars ===
# on: question
# when: days_visited >= 9
# once
On a clear night, how many stars do they give you?
* [More than I could count.]
  ~ note_down("you_stars", "lots", "Gets the full allowance of stars.")
  Nobody's ever tried properly, that's all.
* [A handful.]
  ~ note_down("you_stars", "few", "Gets a handful of stars. Principals only.")
  Just the principals, then, and no chorus.
* [None. The sky just glows.]
  ~ note_down("you_stars", "glow", "Gets no stars, only a glow.")
  Somebody has left the house lights on. # mood: cross
* [I forget to look.]
  ~ note_down("you_stars", "unsure", "Has not checked on the stars lately.")
  They go on whether or not there's anyone in.
* [I'll leave you in the dark.]
  Where I do my best work.
- -> DONE

=== stars_callback ===
# on: callback
# when: noted.you_stars >= 6
# once
{
- recall("you_stars") == "lots":
  I've made a start on counting those stars of yours, as we seem to have the same set.
  Two thousand and six, and then one fell off.
  Does that count as a resignation?
- recall("you_stars") == "few":
  It bothered me, your getting only a handful of stars.
  I picked the five brightest, and told them they're doing the provinces as well.
  If they look tired, it's the travelling.
- recall("you_stars") == "glow":
  That glow you have instead of stars. It's lamps, isn't it, thousands of them?
  And every one lit so that somebody could find their way, or their slippers.
  I'd been feeling sorry for you, and now I'd rather like to see it.
- recall("you_stars") == "unsure":
  As you forget to look at the stars, I've been doing it for both of us.
  All present. One of the red ones was flickering, but it's been like that for ages.
}
-> DONE

=== rain ===
# on: question
# when: days_visited >= 7
# once
It comes on to rain, and you're out in it. What sort of person are you?
* [The sort with an umbrella or a hood.]
  ~ note_down("you_rain", "ready", "Is ready for rain.")
  I could have stood under you all these years.
* [The sort who makes a dash for it.]
  ~ note_down("you_rain", "dash", "Makes a dash for it when it rains.")
  With your shoulders up, as if that made you narrower.
* [The sort who waits in a doorway.]
  ~ note_down("you_rain", "shelter", "Waits out the rain in doorways.")
  You meet such a good class of person in a doorway.
* [The sort who gets wet and likes it.]
  ~ note_down("you_rain", "wet", "Gets rained on, on purpose. Does not rust.")
  Spoken like someone with no iron parts.
* [The sort who changes the subject.]
  Lovely and mild for the time of year, isn't it?
- -> DONE

=== rain_callback ===
# on: callback
# when: noted.you_rain >= 4
# once
{
- recall("you_rain") == "ready":
  It's well known that it never rains on a person who's ready for it.
  So you've probably been keeping your whole street dry for years, without a word of thanks.
- recall("you_rain") == "dash":
  I've done the sum on whether you get less wet by dashing through rain.
  You get less on top and more in front.
  So it's really a matter of which side of you has to meet people.
- recall("you_rain") == "shelter":
  You wait out the rain in doorways, and I watched two finches and a vole do it under a ledge.
  Nobody spoke, and one of them kept putting out a foot to see.
- recall("you_rain") == "wet":
  Last time it rained I tried liking it, as you do.
  There was one drop, just behind the head, that ran the whole way down.
  I shan't be taking it up, but I see what you mean.
}
-> DONE

=== lost ===
# on: question
# when: days_visited >= 10
# once
You're in a strange town and you've lost your way. What now?
* [I ask somebody.]
  ~ note_down("you_lost", "ask", "When lost, asks.")
  And do you listen to the answer, or just nod until it stops?
* [I study the map.]
  ~ note_down("you_lost", "map", "When lost, consults the map, turning it as needed.")
  Turning it round until it agrees with you.
* [I keep going and see what turns up.]
  ~ note_down("you_lost", "wander", "When lost, carries on and calls it exploring.")
  Which would explain how you came to be here.
* [I don't get lost.]
  ~ note_down("you_lost", "never", "Does not get lost. It is the towns that move.")
  No, of course, it's the town that has been put in the wrong place.
* [You've lost me.]
  Then we'll go back to the last thing we both recognised.
- -> DONE

=== lost_callback ===
# on: callback
# when: noted.you_lost >= 8
# once
{
- recall("you_lost") == "ask":
  Those people you stop, when you're lost. Do you know what you do for them?
  I was asked once, in Saltby, and I knew! Second left, after the pump.
  I was taller for the rest of the day.
- recall("you_lost") == "map":
  I hear that provincial maps have a dot on them that says where you are.
  How does it know? Who's moving it?
  I can only think there's someone like me, under the table, with a magnet.
- recall("you_lost") == "wander":
  I let my mind get lost the way you do, and just kept going.
  I set out from firewood, and came out at a girl I sat next to when I was six.
  She had a green ribbon. I'd no idea she was still in there.
- recall("you_lost") == "never":
  Since you never get lost, I've started giving directions from you.
  The river's to the left of you, and the mountain's a fair way behind you.
  It's played havoc with the map, but I always know where the middle is.
}
-> DONE

=== tree ===
# on: question
# when: days_visited >= 12
# once
Is there a particular tree in your life? You can tell me, I'm off duty.
* [One I pass all the time.]
  ~ note_down("you_tree", "pass", "Passes a certain tree, and would notice if it went.")
  And you've never spoken.
* [One I've climbed, or played under.]
  ~ note_down("you_tree", "climbed", "Once had the run of a certain tree.")
  So you've known one from the inside. I only ever get the ankles.
* [One that gives me something to eat.]
  ~ note_down("you_tree", "fruit", "Knows a tree that provides refreshments.")
  Cupboard love, but it's lasted longer than most.
* [They're all just trees to me.]
  ~ note_down("you_tree", "no", "Has no particular tree. Professional detachment.")
  Much the safest, in our line.
* [I'm not giving an axe its address.]
  No. In your place, nor would I. # mood: sly
- -> DONE

=== tree_callback ===
# on: callback
# when: noted.you_tree >= 9
# once
{
- recall("you_tree") == "pass":
  That tree you're always passing must have its own view of things.
  Trees are slow, so I expect you come out as a sort of flicker.
  Twice a day, about so high. It would miss the flicker.
- recall("you_tree") == "climbed":
  The tree you used to play in, or under, has put on a ring for every year since.
  But the one from that year is still in there, exactly as it was.
  I've seen inside a good many, and they never throw anything away.
- recall("you_tree") == "fruit":
  That tree that feeds you has terms, you know.
  It gives you the fruit on the understanding that you'll carry the seed somewhere nice.
  Have you been keeping your end up?
- recall("you_tree") == "no":
  You said they were all just trees, so I've tried to see them that way.
  Tree, tree, tree, the one with the elbow, tree, poor old Wilfred.
  It's no good, I've been here too long.
}
-> DONE

=== pace ===
# on: question
# when: days_visited >= 11
# once
When you go along with other people, where are you?
* [Out in front.]
  ~ note_down("you_pace", "front", "Goes in front, and has to be called back.")
  Stopping at every corner to look patient.
* [In the middle, talking.]
  ~ note_down("you_pace", "middle", "Goes in the middle, where the talk is.")
  With no idea how you got there or how to get back.
* [At the back, looking at things.]
  ~ note_down("you_pace", "back", "Goes at the back, looking at things. Count twice.")
  You're the reason I count twice.
* [I'd sooner go by myself.]
  ~ note_down("you_pace", "alone", "Prefers to go alone, at the correct speed.")
  It's the only way to be sure that everyone's going the right speed.
* [I'll sit this one out.]
  Mind the bags, then, and we'll pick you up on the way home.
- -> DONE

=== pace_callback ===
# on: callback
# when: noted.you_pace >= 5
# once
{
- recall("you_pace") == "front":
  You go in front, and it's come to me that you get all the cobwebs.
  Everyone behind you thinks that the world just hasn't any.
- recall("you_pace") == "middle":
  You go in the middle, so I watched some ducks to see what the middle one's for.
  It doesn't steer and it doesn't keep watch.
  But take it out, and you've got two lots of ducks.
- recall("you_pace") == "back":
  I ride over your shoulder, facing the way we came, so I'm at the back like you.
  Have you noticed that things come out again, once the front has gone by?
  They think it's over. We get all the best rabbits.
- recall("you_pace") == "alone":
  You'd sooner go along by yourself, you said, and yet you take me everywhere.
  I've concluded that I'm either luggage or an exception.
  Don't tell me which. I'm enjoying both.
}
-> DONE
