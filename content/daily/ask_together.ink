// Callbacks in which Maud puts two of the player's answers together.
INCLUDE heartwood.ink

=== drink_and_cake ===
# on: callback
# when: noted.you_drink >= 9, noted.you_cake >= 9
# once
I've been laying a tray for you, out of the notes.
{
- recall("you_drink") == "tea":
  The tea's had four minutes, and I've turned the handle your way.
- recall("you_drink") == "coffee":
  Coffee, strong enough to take the spoon's weight.
- recall("you_drink") == "chocolate":
  Hot chocolate, with the skin lifted off by someone who asks for no thanks.
- recall("you_drink") == "cold":
  Your cold drink, with the wet running down the outside.
}
{
- recall("you_drink") == "chocolate" && recall("you_cake") == "chocolate":
  And chocolate cake with it. I did query that, but it's what you said, both times.
- recall("you_cake") == "chocolate":
  Then the chocolate cake, cut by a professional.
- recall("you_cake") == "fruit":
  Then the cake, from the side where the fruit's thickest.
- recall("you_cake") == "icing":
  Then a corner piece of cake, for the three sides of icing.
- recall("you_cake") == "savoury":
  Then a slice of pie, sitting on the doily as if it had every right.
}
I can't get it to you, but I wanted you to know that it's there.
-> DONE

=== animal_at_window ===
# on: callback
# when: noted.you_animal >= 10, noted.you_window >= 10
# once
{
- recall("you_animal") == "cat":
  I've put your cat at your window, to see what it makes of the view.
- recall("you_animal") == "dog":
  I've put your dog at your window, to see what it makes of the view.
- recall("you_animal") == "other":
  I've lined your livestock up at your window, to see what they make of the view.
- recall("you_animal") == "passing":
  Those animals you meet in passing must pass your window too. Think of it from their side.
}
{
- recall("you_animal") == "passing" && recall("you_window") == "sky":
  With all that sky it'll be birds, mainly. To them you're a thing in a glass case.
- recall("you_animal") == "passing":
  "There's that one again," they say. "It comes to the front if you wait."
- recall("you_window") == "buildings":
  All those other buildings, and a separate dinner going on in each. It's very hard to bear.
- recall("you_window") == "green":
  The green thing moved at ten past two, and the matter is being looked into.
- recall("you_window") == "street":
  Not one of the people in that road has permission.
- recall("you_window") == "sky":
  The feeling is that it's a very large lid, and one day somebody will take it off and put food in.
}
-> DONE

=== hours_and_waking ===
# on: callback
# when: noted.you_hours >= 8, noted.you_waking >= 6
# once
Your best hour and your way of waking are on facing pages, and they make odd reading.
{
- recall("you_hours") == "morning" && recall("you_waking") == "snooze":
  Best first thing, you said, and yet it takes several alarms. When exactly is first thing?
- recall("you_hours") == "morning":
  You're handed the best of your day the moment you wake, like pudding before the soup.
- recall("you_hours") == "night" && recall("you_waking") == "self":
  You bloom at midnight and wake when you choose. I believe that you may be a duke.
- recall("you_hours") == "night":
  You're at your best at night, and then get fetched out in the morning to answer for it.
  It's hard on the morning one, who never even met the other.
- recall("you_hours") == "middle":
  There's a gap of some hours between your getting up and your arriving.
  Who goes on in the meantime? They're very like you.
- recall("you_hours") == "waiting" && recall("you_waking") == "snooze":
  You've never found your best hour, and I think it may be those nine minutes between alarms.
- recall("you_hours") == "waiting":
  You've never found your best hour, and I wonder if it's the one just before you wake.
  You may be brilliant then, every day, and just missing it.
}
-> DONE

=== tidy_and_lists ===
# on: callback
# when: noted.you_tidy >= 8, noted.you_lists >= 8
# once
{
- recall("you_tidy") == "neat" && recall("you_lists") == "ticks":
  A tidy room and a ticked list. I came across the two entries together, and had to be left alone for a bit.
  If anything happens to me, you're to have the string.
- recall("you_tidy") == "neat":
  Your room's in perfect order, and you never consult a list. How is it done?
  I think the room is the list, and you live in it.
- recall("you_lists") == "ticks":
  You tick your lists so nicely, and yet there's the matter of where your clothes end up.
  I see it now. All the tidiness goes into the paper, and there's none left over.
- recall("you_lists") == "loses":
  You never look at your lists again, and you've a certain amount lying about. I've connected these.
  It's lists, isn't it? Underneath? It's lists all the way down to the carpet.
- recall("you_lists") == "head":
  You keep your list in your head and your things where they fall, and I'd called that two faults.
  But if it's all left out, you can see what wants doing. You've invented the life-size list.
}
-> DONE

=== punctual_and_lost ===
# on: callback
# when: noted.you_punctual >= 7, noted.you_lost >= 7
# once
I set you down in a strange town, from the notes, and told you three o'clock.
{
- recall("you_lost") == "never" && recall("you_punctual") == "late":
  You don't get lost, and you're still late. So you know exactly where you are, and it's at home.
- recall("you_lost") == "never":
  Never lost and never late. It was over so quickly that I had you go back for your hat.
- recall("you_lost") == "wander" && recall("you_punctual") == "late":
  You set off at three, and followed an interesting lane. It's now Thursday, and you keep bees.
- recall("you_lost") == "wander":
  You wandered wherever you liked, and were there in time. I can only think the town moved.
- recall("you_lost") == "ask" && recall("you_punctual") == "late":
  You asked the way of someone who was late for the same thing, and you went in together. It's the best way.
- recall("you_lost") == "ask":
  You asked three people, got there with time in hand, and were asked the way by a fourth.
- recall("you_lost") == "map" && recall("you_punctual") == "late":
  The map said twenty minutes, and you said, "Not the way I do it." It was twenty minutes.
- recall("you_lost") == "map":
  You'd been over the map so often that the real street struck you as a poor likeness.
}
-> DONE

=== cook_and_household ===
# on: callback
# when: noted.you_cook >= 9, noted.you_household >= 7
# once
Now, your cooking, taken together with how many you are at supper.
{
- recall("you_cook") == "eater" && recall("you_household") == "one":
  One for supper, and that one's the audience. Then who is on? Is it toast?
- recall("you_cook") == "eater":
  There's somebody at that table who watches your face on the first mouthful.
  You're a critic, you know, and you've been reviewing nightly.
- recall("you_household") == "one":
  Cook and public are the same person, so there's no keeping the accidents from them.
  And still they come back every night.
- recall("you_cook") == "one":
  They've all had your one dish, then, a good many times.
  One day they'll meet it somewhere else, done properly, and think it's wrong.
- recall("you_cook") == "book":
  Recipes always say "serves four", and I don't believe you're ever exactly four.
  So you've been doing fractions of an egg all this time, and never said.
- recall("you_cook") == "guess":
  You cook by guesswork, in front of witnesses, with no second performance.
  I've known sword swallowers who wouldn't.
}
-> DONE

=== party_and_dancing ===
# on: callback
# when: noted.you_party >= 8, noted.you_dancing >= 8
# once
I gave a party in my head, and asked you, to see how the notes would fit together.
{
- recall("you_party") == "gone" && recall("you_dancing") == "never":
  You minded the coats for ten minutes, and then left in one. A model guest.
- recall("you_party") == "gone":
  You'd gone by nine. But I looked out, and you were doing a little step under the street lamp.
- recall("you_dancing") == "anywhere" && recall("you_party") == "thick":
  We've lost a lampshade and a curate, and everyone's asking who brought you.
- recall("you_dancing") == "anywhere":
  You were quite settled at the side of the room until the band began.
  Somebody's still standing there, holding your plate.
- recall("you_dancing") == "alone":
  You behaved beautifully. Then you went to fetch more glasses, and I heard the pantry floor going.
- recall("you_party") == "thick":
  You stood in the very middle, hardly moving, with everyone going round you.
  It took me a while to place it. You were the maypole.
- recall("you_dancing") == "tap":
  You never left your spot, but one finger danced every dance. It's been asked back.
- recall("you_dancing") == "never":
  You stayed by the wall, and all the tired dancers came and told you their lives.
  I think you had the best evening of anyone.
}
-> DONE

=== pockets_and_mislaid ===
# on: callback
# when: noted.you_pockets >= 10, noted.you_mislaid >= 8
# once
I've laid what's in your pockets beside what you keep losing, and I think I have a case.
{
- recall("you_mislaid") == "time" && recall("you_pockets") == "treasure":
  You lose time and you find small objects. It's a straight swap, about ten minutes to the pebble.
- recall("you_mislaid") == "time" && recall("you_pockets") == "paper":
  You lose track of the time, and those old papers have the dates on. There's your track.
- recall("you_mislaid") == "time":
  You've nothing spare in your pockets, so there's nowhere to put the odd minutes. Naturally they drop.
- recall("you_mislaid") == "thread" && recall("you_pockets") == "paper":
  What you came in for is written on one of those bits of paper. Unfortunately it's been washed.
- recall("you_mislaid") == "thread" && recall("you_pockets") == "treasure":
  You forget what you came in for, and go out with something you've picked up. It sent for you.
- recall("you_mislaid") == "thread":
  You travel so light that you won't even carry a reason from one room to the next.
- recall("you_pockets") == "treasure":
  You lose things, and you pick things up. Somewhere there's a person with your things, missing a pebble.
- recall("you_pockets") == "paper":
  Things vanish, and bits of paper appear. Has it never struck you that they might be receipts?
- else:
  Your pockets have no room for passengers, and your things have taken the hint and gone by road.
}
I don't expect to get a conviction.
-> DONE

=== stories_and_last_page ===
# on: callback
# when: noted.you_stories >= 9, noted.you_last_page >= 6
# once
{
- recall("you_stories") == "mystery" && recall("you_last_page") == "peek":
  You like a mystery, and you look at the end first. I've only just put those together.
  So you sit there the whole way through, knowing, and watching them hand round the tea.
  That's exactly what it's like, being me. # mood: pleased
- recall("you_stories") == "mystery":
  You like a mystery and you won't peep at the end, so you suspect everybody for days.
  I wondered why you'd been looking at the milk like that.
- recall("you_stories") == "facts" && recall("you_last_page") == "peek":
  You like true stories, and you check the end first. But the end of those is now.
  You look up from the book, and there you are. It must be a great relief.
- recall("you_stories") == "facts":
  You like true stories, and you don't skip to the end. So you still hope, don't you?
  You think that this time they may not get on the ship.
- recall("you_last_page") == "stall":
  You like made-up people, and you slow down so as not to finish them. I've thought about that a good deal.
  They don't mind being finished, I believe. They go round to the front and wait for you.
- recall("you_stories") == "hearts" && recall("you_last_page") == "peek":
  You want to know who ends up with whom, and you look. Then you go back and watch them be rude in chapter one.
  It must be like being their aunt.
- recall("you_stories") == "hearts":
  You care who ends up with whom, and you never look ahead. Do you ever back the wrong one?
  I once gave three acts to a man who turned out to be only delivering something.
- recall("you_last_page") == "peek":
  You go off to other worlds, but you check the last page first.
  I call that sensible. One wouldn't go abroad without knowing that there's a boat back.
- else:
  You go off to other worlds without so much as a glance at the last page.
  No map, no return ticket, and dragons. And I worry when you go near the marsh.
}
-> DONE

=== rain_and_travel ===
# on: callback
# when: noted.you_rain >= 8, noted.you_travel >= 8
# once
It rained in the night, and I had you out in it, going along in your usual way.
{
- recall("you_travel") == "home" && recall("you_rain") == "wet":
  You don't go far and you like a wetting, so you just stood outside the door, like a pot plant.
- recall("you_travel") == "home":
  But you don't go far, so you were in again before it had got your name. I gave you the window seat.
- recall("you_travel") == "car" && recall("you_rain") == "wet":
  You like getting wet, and there you were shut in a car, with the rain all on the wrong side.
  I had a window wound down, and you put your arm out.
- recall("you_travel") == "car":
  You were dry in the car, racing two drops down the glass. I had the left one.
- recall("you_travel") == "public" && recall("you_rain") == "ready":
  You got aboard quite dry, among forty steaming people, and had the grace to look ashamed.
- recall("you_travel") == "public":
  You got aboard dripping, and rubbed a hole in the mist on the window. I waved, but you were pulling out.
- recall("you_rain") == "shelter":
  You'd got as far as a doorway when it cleared up here, and I forgot to tell you. Do come out.
- recall("you_rain") == "wet":
  You took the long way on purpose, and went through the middle of every puddle. I ached for your socks.
- recall("you_rain") == "ready":
  On you sailed, under your own small roof. I've never felt less needed.
- recall("you_rain") == "dash":
  You went by so fast that some of the drops had to go back and try again.
}
-> DONE
