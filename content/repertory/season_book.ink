// After "book", once the repertory is done: the woodcutter learns the Prompter's trade, one lesson a valley day.
INCLUDE heartwood.ink

=== the_trade ===
# on: talk
# when: memory.ending = book, memory.rep = done, dawns_since.rep_day >= 1, form = human, not dead
# title: A prompter at large
# priority: story
# once
The season's over, and you've a book with everybody's next line in it and nobody on the stage.
Ambrose just stood about in the dark, being accurate. I think that we might do better.
People dry all the time, you know, out in the open, with no play to blame. They get as far as "I only wanted to say..."
* [And I could give them the rest.]
  If they've truly lost it. If they have it and don't like the look of it, that's private.
* [Isn't that cheating?]
  It's their own line. You'd only be picking it up and running after them, like a glove.
- We'll take them one at a time. Odo has been opening and shutting his mouth at Wren since about the old king's funeral.
~ remember("rep_day", day)
-> DONE

=== odo ===
# on: talk
# when: seen.the_trade, dawns_since.rep_day >= 1, form = human, not dead
# title: Odo dries
# priority: story
# once
Well? You were behind that barrel for an hour.
Woodcutter: He'd taken her some tea. He said, "I was just passing, and I thought you might like to..." and then he went grey.
And what has the book got?
Woodcutter: Two columns. One's "buy this". The other's "have this".
He'd have taken the first by himself, in another second. Which did you give him?
* ["Have this."]
  ~ remember("prompted_odo", "have")
  Woodcutter: He said it before he'd seen what it was. Then he had to sit on a bollard.
  And Wren?
  Woodcutter: She said, "Get two cups."
* [Neither. I coughed.]
  ~ remember("prompted_odo", "cough")
  Woodcutter: It put him off "buy". He stood there a bit longer, and he got to the other by himself.
  A cough! Ambrose took twenty years to discover the cough. # mood: pleased
- I shall have to put them down on one line of the list, and it will throw out the whole page.
~ remember("rep_day", day)
-> DONE

=== tam ===
# on: talk
# when: seen.odo, dawns_since.rep_day >= 1, form = human, not dead
# title: Tam dries
# priority: story
# once
{recall("prompted_odo") == "have":Odo has been telling people that he was tricked into it, and buying biscuits.|Odo thinks he did it all himself, and has put up the price of advice.}
But what was that with Tam, this morning? Tam knows everybody's lines.
Woodcutter: Everybody else's. The carrier asked, "And what do you want to do with yourself?" and there wasn't a sound.
And Tam looked round at you.
Woodcutter: It's all there, Maud. It goes on for pages. It's ever so good.
* [I said I'd lost the place.]
  ~ remember("prompted_tam", "lost")
  A prompter who lies! Well, it's a new school.
* [I said, "Take your time."]
  ~ remember("prompted_tam", "time")
  That child's had forty years of time, and it's the first that anyone has said whose it was.
- Is it a vet? No, don't. Is it anything with a roof? No. Is there a vest in it?
Woodcutter: There's a vest in it.
Then I don't need to know any more. # mood: fond
~ remember("rep_day", day)
-> DONE

=== stranger ===
# on: talk
# when: seen.tam, dawns_since.rep_day >= 1, form = human, not dead
# title: One of the sixty-one
# priority: story
# once
{recall("prompted_tam") == "lost":Tam has offered to help you find the place, and keeps looking in the wrong half on purpose.|Tam has taken up bees, until Thursday.}
There's an old man on the third bench, and he's been there since dawn with a ticket. It's one of ours. It's the buff, from the night.
Woodcutter: He came with his wife. She always wanted to know how it ended. He's walked over to find out, so that he can tell her.
Where is she?
Woodcutter: In the churchyard at Over Sallow. He's trying to think how he'll put it, and he's stuck at the door.
* [Give him the line.]
  Woodcutter: "The child was all right, Edie." # wait: 2
  He's saying it over. He's putting his hat on. That's all he wanted, out of nine scenes.
* [Go and sit by him.]
  Woodcutter: I didn't say anything. Tam went by with a bucket, and he looked, and he said, "Hasn't that child grown?" # wait: 2
  And that's what he'll tell her. It's a better curtain than ours.
- Odo is refunding the ticket. Don't stare, it'll put him off.
~ remember("rep_day", day)
-> DONE

=== postcard ===
# on: talk
# when: seen.stranger, dawns_since.rep_day >= 1, form = human, not dead
# title: From a long way on
# priority: story
# once
There's frost on the inside of the book. Just the one page, in ferns, and they're spelling something.
Woodcutter: "My dear successor, we have reached the other end of the year, and it turns out to be joined on."
Woodcutter: "My companion has never had anyone to point things out to, and I have never not known what they were going to be, so we get along very slowly."
Woodcutter: "We expect to be passing in November. I cannot stop, but I shall be the part that goes round the side of the house."
Woodcutter: "Is M. well? You need not answer, I only like to have asked it out loud."
* [Breathe on the page, and write "Yes."]
  Put "Very". Put "M. laughed on Tuesday", he likes to keep it up to date.
* [Let Maud answer.]
  Hold me to it, edge on, I'm cold enough to write. There. No, you may not read it, and I know that you have.
- It's melting. Well, he never did care to be quoted. # wait: 1
We'll leave the side gate off the latch, in November.
~ remember("rep_day", day)
-> DONE

=== margins ===
# on: talk
# when: seen.postcard, dawns_since.rep_day >= 1, form = human, not dead
# title: In the margin
# priority: story
# once
You've been using my pencil. I can tell by the way you don't look at it.
Woodcutter: His notes stop at the door. It seemed a pity to leave the edges bare.
The book has everything that anyone says. What is there left to put?
Woodcutter: How it was. It never has that. It's got you saying "Eat something" four hundred times, and you'd think that they were all the same.
Read me one, then. A short one.
* ["M. cross. Meant the other thing."]
  That could be any day. You'll have to start putting dates. # mood: fond
* ["Sun on the blade. Nobody spoke."]
  I remember that. I had something ready, too, and I thought, no, leave it.
- Somebody will have that book after you, a long while on, and they'll skip all the print and read the sides.
Woodcutter: I did.
Then write clearly. And go and stand in the light, what you can get of it; you've finished your apprenticeship.
~ change("regard", 3)
-> DONE
