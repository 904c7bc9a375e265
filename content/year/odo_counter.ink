// Odo stops being a pedlar and opens a shop. A kind word at the opening offends him for a week.
INCLUDE heartwood.ink

=== notion ===
# on: present
# speaker: Odo
# shows: notice
# title: A form from the county
# priority: story
# once
I've had a form from the county. It wants my occupation, in a box the size of a stamp.
I put "travelling salesman", and then I went outside to see how I was getting on.
There's an elder growing through the back wheel. It has had berries. I've sold them.
Woodcutter: You walk up to the stage most days.
That isn't travel, that's pacing.
No, it must be faced. I'm not a pedlar at all. I'm premises. # wait: 1
{companion == "pip":
  Pip: Congratulations! Does it hurt?
- else:
  Maud: He's had a doormat for thirty years. We didn't like to say.
}
So I'm going to do it properly, with a counter and a sign. You're the public. What would you walk towards?
* ["Odo's Emporium."]
  ~ remember("odo_sign", "Odo's Emporium")
  It's longer than the wagon. The "um" will have to go round the side, where people hesitate anyway.
* ["Things."]
  ~ remember("odo_sign", "Things")
  Six letters, and it covers the entire stock. I could kiss you, for the saving in paint.
* ["The Box Office."]
  ~ remember("odo_sign", "The Box Office")
  It's still there, you know, under the green. I should only have to scrape. # wait: 1
  I'll get in some boxes, so that it's true.
- Now, the counter. I shall want four logs, and I'm prepared to let you supply them.
Woodcutter: What are you paying?
You'll be able to tell people that you're in shopfitting.
-> DONE

=== counter ===
# on: present
# speaker: Odo
# shows: parcel
# title: Four logs and a tape measure
# priority: story
# once
~ give("WOOD", -4)
Four, and hardly any of it bark. Take the other end of this tape.
I've never had anything between me and a customer but a little window. I don't know what to do with my legs.
Woodcutter: They go behind it.
All day? Unseen? I could be in slippers.
Now, height. My mother held that a counter should come up to the customer's chin, so that he feels he's asking a favour.
{companion == "pip":
  Pip: Everything comes up to my chin! It's a lovely feeling!
- else:
  Maud: I met his mother. I came away with a colander, and apologised.
}
* [Build it high.]
  ~ remember("odo_counter", "high")
  Oh, that's commanding. I can see your parting. I feel I could refuse you a mortgage.
* [Build it low enough to lean on.]
  ~ remember("odo_counter", "low")
  They'll lean, you know. They'll tell me about their knees. I shall have to work it into the prices.
- And a shelf underneath, for things that are under the counter. I haven't any yet, but I've been practising the look.
I'm having a Grand Opening, and you're to say a few words.
Woodcutter: What sort?
Commercial ones. Nothing about my character. There'll be people there from over the pass, and I have a position.
-> DONE

=== opening ===
# on: present
# speaker: Odo
# shows: shop_sign
# title: The Grand Opening
# priority: story
# once
Come along, come along, I've been holding them back with a ribbon. # wait: 1
Seven people! There's Mr Oake the shepherd, those are two sisters, and the rest came to see what the queue was.
Look at the sign. "{recall("odo_sign")}". I keep going round the back so as to come upon it.
{recall("odo_counter") == "high":
  Woodcutter: All I can see of you is the hat.
- else:
  Woodcutter: The shepherd's leaning on it already.
}
Never mind that. Ladies and gentlemen, our shopfitter!
{companion == "pip":
  Pip: Go on! Use your outdoors face!
- else:
  Maud: Feet apart, and aim at the back sister. # voice: whisper
}
* [Tell them he has a heart of gold.]
  ~ remember("odo_speech", "soft")
  ~ remember("odo_offended", true)
  ~ change("trust.odo", -6)
  Woodcutter: He talks about money, but he doesn't mean it. If you were short, he'd never see you go without.
  Mr Oake: That so? I'm short.
  Woodcutter: They're all saying it. The sisters have got the lantern down. # wait: 1
  Take it. Yes. Pay when you can. No, madam, why should I mind?
  I asked you for one thing. # wait: 1
  The shopfitter is leaving now, ladies and gentlemen. The ribbon is not for sale.
* [Warn them that he's a robber.]
  ~ remember("odo_speech", "robber")
  ~ change("trust.odo", 6)
  Woodcutter: This man once charged me for the shade of his wagon. Count your change, and then count your fingers.
  Mr Oake: He'll not get the better of me.
  Woodcutter: They're rolling up their sleeves. They all want a go.
  "Count your fingers." Oh, I shall have that on the bags.
  One at a time, please! You'll all be disappointed in your turn!
* [Say, "It's open."]
  ~ remember("odo_speech", "short")
  Woodcutter: It's open. # wait: 2
  Mr Oake: Best speech I ever heard.
  I'd allowed twenty minutes. I've a boy coming at the end with a trumpet.
  Well, in you come, then. There isn't an in. Up you come.
-
-> DONE

=== cold ===
# on: present
# speaker: Woodcutter
# when: memory.odo_offended
# shows: card
# title: A card, in the third person
# priority: story
# once
It's a card from Odo. He's usually "Dear Sir or Madam", but this is just "To whom".
"The proprietor of {recall("odo_sign")} has now given credit to twenty-three persons, some of whom came by cart."
"He has been called a dear old thing. He has been patted."
"It took him a lifetime to be thought hard, and it was the only thing he ever made himself."
"The customer's account is closed. The customer may go on buying, but it will be simply shopping."
I meant it nicely.
{companion == "pip":
  Pip: You did! It was the nicest thing I ever saw go wrong!
- else:
  Maud: You did, and it was true. That's two reasons for not saying it to a shepherd.
}
* [Write that I'm sorry.]
  ~ remember("odo_reply", "sorry")
  "Dear Odo, you asked me not to, and I did. I'm sorry."
* [Write that it was true.]
  ~ remember("odo_reply", "true")
  "Dear Odo, I shouldn't have said it, but I can't make it not be so."
-
{companion == "pip":
  Pip: Will he be better by teatime?
- else:
  Maud: Give him a week. He won't part with a grievance until he's had the wear out of it.
}
He's put the full postage on. He's never done that to me before.
-> DONE

=== mended ===
# on: present
# speaker: Odo
# when: memory.odo_offended
# shows: notice
# title: A business call
# priority: story
# once
I am not here. I'm delivering a circular.
{recall("odo_reply") == "sorry":
  Your apology was received. I've been over it with a glass, looking for the excuse, and you seem to have left it out.
- else:
  Your letter was received. It was impertinent, and I've read it only a few dozen times.
}
They've all paid, you know. All twenty-three. One of them brought a cake as well. It's been humiliating.
Woodcutter: What can I do?
You took away my bad name. I should like it back.
{companion == "pip":
  Pip: Where did you last have it?
- else:
  Maud: He wants a notice, {player}. A stinker.
}
* [Write to the paper and complain about him.]
  ~ remember("odo_mend", "letter")
  Woodcutter: "Sir, I have been sold a bucket with no bottom, and charged extra for the drainage."
  Put "shameless". Put "not for the first time". Oh, that's handsome.
* [Storm out of the shop, in front of people.]
  ~ remember("odo_mend", "storm")
  Woodcutter: Fourpence? For that? I'll never come here again!
  Louder on "fourpence". And kick the step as you go, I'll loosen it for you.
- There. I feel the cold coming back into my hands already.
~ remember("odo_offended", false)
~ change("trust.odo", 10)
Your account is reopened. I never ruled it off, as it happens. I couldn't find the ruler.
Woodcutter: It's in your top pocket.
That's a different ruler.
-> DONE

=== trading ===
# on: present
# speaker: Odo
# when: memory.odo_speech != soft
# shows: jar
# title: Under the counter
# priority: story
# once
I've brought you the first figures from {recall("odo_sign")}. Hold them by the edges.
{recall("odo_speech") == "robber":
  They're coming from three parishes to be robbed. One man brought his son, to show him what to look out for.
- else:
  Your speech is being quoted. They say it to each other as they come up the field.
}
{recall("odo_counter") == "high":
  I've had to get a box to stand on. It turns out that the counter comes up to my chin too.
- else:
  And I know about eleven knees. I could draw you some of them.
}
But there's a thing I hadn't bargained for. When I was a pedlar, I was always about to leave.
If a day went badly I'd think, never mind, I shan't see these people again. Now they say, "See you Friday."
* [You could still go, some day.]
  ~ remember("odo_wheels", "kept")
  I'll go on greasing the wheel, then. One likes to have something not to do.
* [You'll get to like Friday.]
  ~ remember("odo_wheels", "settled")
  I'm afraid I shall. I caught myself putting a thing by for one of the sisters.
- Now look left, and look right. This is from under the counter.
~ give("BERRY_JAM", 1)
Woodcutter: It's the same jam as on top.
It's been kept darker. It's on your account.
{companion == "pip":
  Pip: Contraband! I'll act natural! How does it go?
- else:
  Maud: Put it away quickly. He's gone to a lot of trouble to look shifty.
}
-> DONE

=== before_opening ===
# on: visit.closing
# when: companion = maud, days_since.counter = 0, not seen.opening
# once
That's all. You've a speech to make at Odo's opening, and you heard his one condition.
-> DONE

=== before_opening_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.counter = 0, not seen.opening
# once
That's today! You've a speech to make at Odo's opening. I've got a few words you can have, but they're all "hooray".
-> DONE

=== frosty ===
# on: met, talk
# speaker: Odo
# when: who = odo, memory.odo_offended, form = human, not dead
# pick: one
Good day. That's the plain one. It's the only one we stock.
The proprietor is busy. He's looking at this nail.
Was there something? There's a dear old thing here who can serve you.
Prices are as marked. I've nothing funny to say about them.
-> DONE

=== shopkeeping ===
# on: talk, chatter
# speaker: Odo
# when: thread.odo_counter = done, not memory.odo_offended, seen.shopkeeping < 5, form = human, not dead
# cooldown: 180
# pick: one
I turn the card to "Closed" at night, and then I'm on the side that says "Open". It keeps me awake.
I've been asked to join a Chamber of Commerce. It's me and a man who does eggs.
{recall("odo_counter") == "high":I dropped a penny off the counter, and had time to regret it before it landed.|There's a dent coming in the counter, just the shape of a shepherd.}
I've taken up saying "Will that be all?" It's wonderful how often it isn't.
I did the window. Then I went outside and was tempted.
-> DONE

=== bad_name ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.mended >= 12, form = human, not dead
# once
{recall("odo_mend") == "letter":
  They've printed your letter. I've had it framed, and I've sold four of the buckets.
- else:
  People still speak of your storming out. Could you do it again at the quarter? I'd find you a hat to throw down.
}
-> DONE

=== the_wheel ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.trading >= 12, form = human, not dead
# once
{recall("odo_wheels") == "kept":
  I turned the wheel an inch, to keep my hand in. The elder was very good about it.
- else:
  One of the sisters missed a Friday. I stood there with her wool until it got dark. You might have warned me.
}
-> DONE
