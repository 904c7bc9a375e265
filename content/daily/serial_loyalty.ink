// Odo attempts a loyalty scheme.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: card
# title: An exclusive offer
# priority: story
# once
Odo has put a card in your pack. I watched him do it; he tiptoes like a dresser being moved.
"You have been chosen, from a field of one, to join ODO'S CIRCLE OF FAITHFUL FRIENDS."
"Collect ten stamps and receive A REWARD. One stamp for each act of loyalty. Tick grade required."
* [Gold.]
  ~ remember("loyalty_grade", "Gold")
  "Gold Friends may stand nearer the wagon."
* [Ordinary.]
  ~ remember("loyalty_grade", "Ordinary")
  "Ordinary Friends enjoy all the benefits of not being Gold."
* [Suspicious.]
  ~ remember("loyalty_grade", "Suspicious")
  He's actually printed a box for that, and it's the one he's made biggest.
- He's given you the first stamp for reading so far. It's been done with half a potato.
-> DONE

=== two ===
# on: present
# shows: ticket
# title: A statement of account
# priority: story
# once
"Dear {recall("loyalty_grade")} Friend, your balance has risen to six."
Woodcutter: I haven't done anything.
"For not going to another shop, Monday to Friday, five stamps."
Woodcutter: There isn't another shop.
That has just struck him too, by the look of this blot.
"Introduce a friend and earn a further stamp." Don't look at me like that.
* [Put Maud down.]
  ~ remember("loyalty_friend", "maud")
  Under "Occupation" put "Axe", and under "Interests" put "No".
* [Put down a passing beetle.]
  ~ remember("loyalty_friend", "beetle")
  Walk him through the ink and over the dotted line. It's a better signature than yours.
- -> DONE

=== three ===
# on: present
# shows: notice
# title: A rival establishment
# priority: story
# once
A new shop has opened. "DODO'S. No connection with any other firm. Everything cheaper. Be tempted."
Woodcutter: I passed it. It's a plank, behind Odo's wagon. The man's got a moss beard.
And a coat with a great many pockets?
Woodcutter: He asked me not to look at the coat.
The poor man's testing you, and there's a slip to fill in.
* [Write "I am Odo's customer."]
  ~ remember("loyalty_test", "true")
  He'll have to go behind the wagon and take the beard off to blow his nose.
* [Order one button from Dodo.]
  ~ remember("loyalty_test", "strayed")
  He'll be heartbroken, and he'll have made a sale. # mood: sly
- -> DONE

=== four ===
# on: present
# shows: notice
# title: Terms and conditions
# priority: story
# once
{recall("loyalty_test") == "true":
  "Dodo's has closed, beaten by a loyalty such as he had never seen. Two stamps, and I was not crying."
- else:
  "Dodo's has closed. I have bought him out, at a shocking price. Two stamps for coming back, and we will not speak of the button."
}
With the one for the introduction, that's nine. He's only now seen where this is heading.
"NEW TERMS. The tenth stamp cannot be earned by buying, selling, waving, or remaining in the district."
"Nor on weekdays, nor at weekends. The potato is unwell."
Woodcutter: He hasn't got a reward, has he?
He's never had anyone get to the end of anything. I could hear him all night, turning out drawers.
* [Send the card back, and let him off.]
  ~ remember("loyalty_end", "let_off")
  Say you've enjoyed it, and that nine's a nice number.
* [Write that I can wait as long as it takes.]
  ~ remember("loyalty_end", "waited")
  Put "no hurry". It'll frighten him less than "regards".
- -> DONE

=== five ===
# on: present
# shows: card
# title: The tenth stamp
# priority: story
# once
Your card's come back, by itself, in an envelope with a black border.
{recall("loyalty_end") == "let_off":
  "The Friend has offered to release the firm from its debt. I have been through the terms all night, and I am afraid that is loyalty."
- else:
  "The Friend has offered to wait for ever. I have been through the terms all night, and I am afraid that is loyalty."
}
And there it is in the last square, very faint. You can see where his hand shook.
{recall("loyalty_friend") == "maud":
  "The axe has also reached ten, for a lifetime of calling me a robber to my face and never to anyone else."
  I didn't know he'd noticed. # wait: 1
- else:
  "The beetle has also reached ten, having moved into the wagon. He has been awarded a crumb."
}
"THE REWARD will follow when I have had a lie-down."
-> DONE

=== six ===
# on: present
# shows: parcel
# title: The reward
# priority: story
# once
Three layers of paper, and he'll want them all back.
Woodcutter: It's a jar of jam. And a bill for the jam.
~ give("BERRY_JAM", 1)
And what's that underneath?
Woodcutter: Another card. It's got my name where his should be. "{player}'s Circle. Member, Odo. Grade, {recall("loyalty_grade")}."
Woodcutter: He's stamped all ten himself. He's gone on round the back, and up the edge. # wait: 2
"The holder is entitled to nothing, and will call anyway. The scheme is now closed, the potato having been eaten."
Put that somewhere dry, {player}. I don't think he's printed another. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
Finished for today, and you one stamp to the good. I give that scheme a week before it turns on him.
-> DONE

=== closing_two ===
# on: visit.closing
# when: days_since.two = 0, not seen.three
# once
We're done. There's hammering from behind Odo's wagon, and somebody has been asking where to get moss.
-> DONE

=== closing_five ===
# on: visit.closing
# when: days_since.five = 0, not seen.six
# once
That's everything. I've known Odo a very long while, and I cannot think what he'll put in that parcel.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.six
# shows: parcel
# title: The scheme closes
# priority: story
# once
A parcel from Odo, with my loyalty card on top. There's a stamp in every square, and one in the margin.
"Dear {recall("loyalty_grade")} Friend, the Circle is closed. The management has not the heart."
"A lady has settled for your reward. She said that you would be doing eleven steps for her, and I was to put them on the card."
"That is one over. I have let it stand." # wait: 2
It's jam. I've looked all through the paper, and there isn't a bill.
~ give("BERRY_JAM", 1)
-> DONE
