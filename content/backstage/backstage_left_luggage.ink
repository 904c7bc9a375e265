// Backstage at Left Luggage. The company mimes a dog and cannot be rid of it, and the public takes the title at its word.
INCLUDE heartwood.ink

=== the_dog ===
# on: production
# when: play = left_luggage, step = meanwhile, not memory.luggage_dog
# speaker: Woodcutter
# shows: paw_prints
# title: It followed Tam home
# once
Tam's coming along with one arm stuck out in front, in jerks.
Tam: I was only practising walking against the wind.
Tam: And then it started pulling. Is it a dog?
There's nothing there, Tam. Get down, sir! Look at my trousers!
Wren: You've done it now. You reacted.
Odo: I refuse to see it. I've never seen anything without being paid.
Odo: What's it doing to my bag?
Wren: Can't just stop, either. Once three people have looked at the same place.
{companion == "pip":
  Pip: It thinks I'm a stick! I'm being fetched!
- else:
  Maud: I allow no animals backstage. I don't see that its not existing makes it any better.
}
Wren: Need to settle the height. We're all patting different dogs.
* [Pat it down by my ankle.]
  ~ remember("luggage_dog", "small")
  It's a terrier. It's got one ear inside out, and it hates Odo.
  Odo: It's mutual. Look at its nasty little lack of a face.
* [Pat it up by my ribs.]
  ~ remember("luggage_dog", "large")
  It's a wolfhound. It's leaning on me, and I'm going over.
  Odo: Have you any idea what a thing that size doesn't eat?
- Tam: Can we call him Parcel? He knows it, look! Can he stay?
It's not to go on the beds.
-> DONE

=== sheep_worrying ===
# on: production
# when: play = left_luggage, step = meanwhile, seen.the_dog, days_since.the_dog >= 2
# speaker: Woodcutter
# shows: tracks
# title: A complaint about Parcel
# once
Mr Oake the shepherd's come about Parcel, the dog we've been miming.
Mr Oake: Been at my ewes.
He can't have, Mr Oake. There's no such dog.
Tam just throws a stick, and watches it come back.
Mr Oake: Ewes watch it too.
{recall("luggage_dog") == "small":
  Mr Oake: Sixty of them, all picking their feet up.
- else:
  Mr Oake: Sixty of them, flat against the wall, looking at something this high.
}
Mr Oake: And my Fly's took to him. Leaves half her dinner.
Tam: He's only playing! He's never actually touched one, has he?
Mr Oake: That's what they all say.
{companion == "pip":
  Pip: He was with me the whole time! I think!
- else:
  Maud: Sixty sheep. It's the best house this company has ever convinced.
}
* [Promise to keep him tied up.]
  ~ remember("luggage_dog_kept", "tied")
  I've taken two turns round nothing, and finished with a bowline.
  Mr Oake: That's a granny.
  I've done it again, and he's given it a tug, and nodded.
* [Offer to have him trained to sheep.]
  ~ remember("luggage_dog_kept", "trained")
  Mr Oake's put two fingers in his mouth, and not whistled.
  We've all watched something go round the hill.
  Mr Oake: Runs wide. But he's got an eye.
  Mr Oake: Send him up mornings. I'll not pay.
- -> DONE

=== lost_dog ===
# on: production
# when: play = left_luggage, step = meanwhile, seen.sheep_worrying, days_since.sheep_worrying >= 2
# speaker: Woodcutter
# shows: notice
# title: Lost
# once
There's a bill been put up. It says "LOST", over a blank space.
It's a good likeness.
{recall("luggage_dog_kept") == "tied":
  Tam: I went to untie Parcel, and the lead just came. There was no weight on it.
  Tam: Did I do it wrong?
- else:
  Tam: Parcel didn't come back from the sheep.
  Tam: I knelt down and got ready, and nothing knocked me over.
}
Odo: But that's easily mended. Here, boy! Look, I've got him.
Tam: That isn't him. # wait: 1
Odo: No. No, it isn't, is it? Shoo.
Tam: I forgot about him, you see. For a whole afternoon.
Tam: I was learning something, and I didn't leave room.
Tam: Where do they go, when you do that?
{companion == "pip":
  Pip: I was forgotten for years. It doesn't hurt. You just wait.
- else:
  Maud: Don't say it was only pretend. That child knows precisely what it was.
}
* [Go out and search, properly.]
  ~ remember("luggage_dog_lost", "searched")
  We've done both banks, calling with no sound. My throat's quite sore.
  Wren found a place in the reeds where nothing had been lying. It was still warm.
  Tam: So he's all right? He's just all right somewhere else?
* [Put his bowl out, and wait with Tam.]
  ~ remember("luggage_dog_lost", "waited")
  We've sat either side of it. I've changed the water twice.
  Tam: Is this what the Passenger's doing? I thought it was just standing.
  It's mostly this, I think.
- Odo's added "Reward" to the bill. He's put a real figure.
-> DONE

=== found_dog ===
# on: production
# when: play = left_luggage, step = meanwhile, seen.lost_dog, days_since.lost_dog >= 2
# speaker: Woodcutter
# shows: basket
# title: A man with one arm out
# once
Here's Mr Skerritt, who fishes, and can't abide the theatre. He's walking in jerks.
Mr Skerritt: I've come to say I haven't got your dog.
{recall("luggage_dog_lost") == "searched":
  Mr Skerritt: So you can stop trampling my reeds with your mouths open.
- else:
  Mr Skerritt: So you can take that bowl in. It's making him restless.
}
Mr Skerritt: There's no such animal. It's a lot of grown people being silly. Sit.
Tam: Parcel! Oh, hasn't he got fat? What have you been giving him?
Mr Skerritt: Nothing. And the crusts off it.
{recall("luggage_dog") == "small":
  Mr Skerritt: He doesn't get in my basket, and he doesn't keep my feet warm.
- else:
  Mr Skerritt: He doesn't take up the whole punt, and he doesn't keep the wind off.
}
Mr Skerritt: First company I've had that doesn't frighten the fish.
{companion == "pip":
  Pip: He's scratching its ears! He doesn't know he's doing it!
- else:
  Maud: Look at that left hand. People study for years.
}
* [Let Parcel choose between them.]
  They've stood well apart, and we've all watched the ground between. # wait: 2
  Tam's eyes went first. Slowly, across to Mr Skerritt's boots.
  Tam: There, he's picked. You won't forget him? Not even for an afternoon?
  Mr Skerritt: I've nothing else on.
* [Ask to borrow him back for the play.]
  ~ review(1, "The station dog, which was not there, was called for at the end and would not come.")
  Mr Skerritt: Evenings only. And I'll have to sit in the front, or he'll fret.
  Tam: But won't you have to watch us?
  Mr Skerritt: I shall be watching the dog.
  He's claimed the reward, too. Odo's mimed it into his hand.
- -> DONE

=== the_office ===
# on: production
# when: play = left_luggage, step = meanwhile, not memory.luggage_office
# speaker: Woodcutter
# shows: trunk
# title: Taken at our word
# once
Our bills are up. They just say LEFT LUGGAGE, with an arrow.
The carrier: Two hatboxes, a cello, a mangle and a carpet bag.
What's all this?
The carrier: We've wanted one of these for years. I've told everyone.
But it's only a play. I'm not a real porter.
I just stand about, and fail to lift things.
The carrier: You'll have been with the railway some time, then.
{
- might == "mighty":
  I've handed him back the mangle, and he's tipped me a penny.
- fact("made.station") == "sheep":
  He's seen our station. He says they don't all run to a sheep.
- else:
  He's one of those who can drive off while you're talking.
}
{companion == "pip":
  Pip: They've all got labels on! They all know who they are! Can I have one?
- else:
  Maud: Other people's things, and you can't go home. That was my whole career.
}
* [Write out tickets, and do it properly.]
  ~ remember("luggage_office", "tickets")
  I've cut five tallies, and split them. The owner gets half.
  Tam: Can I do the shelf? Is it by size, or by how sad they look?
* [Hand the whole thing over to Odo.]
  ~ remember("luggage_office", "odo")
  Odo: People pay me, and I don't give them anything, and then they take it away again?
  Odo: I've been in the wrong trade all my life.
  Odo: Leave me a moment. I want to be with the mangle.
- The carpet bag's got no name on.
It only says, "To be called for. Perhaps."
-> DONE

=== item_twenty ===
# on: production
# when: play = left_luggage, step = meanwhile, seen.the_office, days_since.the_office >= 2
# speaker: Woodcutter
# shows: ticket
# title: Item twenty
# once
People are still leaving luggage with us.
Now a family going to market has left a grandfather.
{recall("luggage_office") == "odo":
  Odo: He's a bulky item. It's a penny more if he needs turning.
- else:
  Tam: I've given him half the tally. Can he collect himself?
}
His label says, "Deaf. Do not let him tell you about the railway."
He sat on the shelf and watched me practise with a trunk.
After a bit he got down.
He moved my feet. He knocked my cap further back.
Then he picked up a trunk that wasn't there, and I saw the brass corners on it.
Wren: Fifty years at Culver Junction. It's on his watch.
{companion == "pip":
  Pip: It had something loose inside! I heard it slide! How did he do the sound with his back?
- else:
  Maud: He isn't acting. He has simply never put it down.
}
* [Ask him for a lesson.]
  ~ review(1, "The Porter's walk was pronounced correct by a very old man in the front row, aloud.")
  It's all in the knees, and in looking as though it were going to a good home.
  We kept on until the family came.
  Behind their backs he handed me the trunk. I've had to find somewhere to keep it.
* [Let him tell me about the railway.]
  It took three hours, at the top of his voice.
  A swan got into the booking hall, about halfway.
  It wasn't dull at all. I think they've only ever heard the beginning, a great many times.
  When the family came, he hid behind the cello.
  I said we'd have a look, but things do go astray.
- -> DONE

=== called_for ===
# on: production
# when: play = left_luggage, step = meanwhile, seen.item_twenty, days_since.item_twenty >= 2
# speaker: Woodcutter
# shows: parcel
# title: To be called for
# once
We've shut the luggage office.
Everything's been fetched but the carpet bag, and now a woman's come for that.
She's about fifty. She's stood looking at it for some time.
She says she packed it twelve years ago, to go and be a cook on a ship.
It's been under the bed since, while she kept house for her brother.
She sent it ahead, to see if it would go.
{recall("luggage_office") == "odo":
  Odo: There's tenpence to pay. Or nothing, if it's going on. That's a regulation I've just had.
- else:
  She's brought her half of the tally. It's been held so tight that it hardly fits mine.
}
The coach stops at the top road. Her brother's is the other way.
She's asked me what I'd do.
{companion == "pip":
  Pip: Ship! Ship! Sorry. I know it's not up to me. Ship, though.
- else:
  Maud: You're the Porter. He has no lines.
}
* [Shoulder the bag, and wait to see which way she walks.]
  She set off towards her brother's, and I came along behind.
  At his gate she shouted where the tea was kept.
  Then we had to run for the coach. She beat me easily.
* [Put the bag in her hand.]
  She opened it, and there wasn't a thing that would fit her now.
  She laughed until she had to sit on it. We're to have it for costumes.
  She went down the path with her hands in her pockets. I couldn't see which way she turned.
- She tipped me sixpence. I've put it through the books as a notice.
-> DONE

=== off_duty ===
# on: production
# when: play = left_luggage, step = meanwhile
# speaker: Woodcutter
# shows: teapot
# title: Wren has something to say
# once
Wren: There you are, I was hoping I'd catch you, isn't it funny weather, or is it just me?
Wren?
Wren: It's this dumb show, you see, it's being quiet all day for a living, it takes all the pleasure out of it.
Wren: I get home and I've no silence left, I've used it up at work, I told a heron about my feet.
{recall("odo_wren_wed"):
  Odo: I married a quiet woman. I've just heard about my whistling.
- else:
  Odo: We crossed the lake four times, so that she could finish.
}
Wren: And I've never really cared for reeds, I don't know why I look at them, it's gone on too long to stop.
{companion == "pip":
  Pip: I can't get a word in! Is this what it's like? Is this what I'm like? It's wonderful!
- else:
  Maud: She went like this once before, after a month as a statue.
  Maud: Get her away from anyone she might be frank with.
}
* [Quick, ask what she thinks of me.]
  Wren: Oh, well, I thought you'd last a week, and you eat like a gate, and you hum.
  Wren: And when I see your smoke go up across the water I think, good, that's everyone, and I get on.
  Wren: There. Run out. # wait: 1
  Wren: Didn't say any of that.
* [Lend her some of my own silence.]
  I've sat down next to her, and started one off.
  It's only a plain one, but it's roomy.
  Wren: That's kind, that's a very nice one, my aunt had one like it, she...
  Wren: Oh, there it is. # wait: 3
  Wren: Better. Have it back to you by the weekend.
- Odo: I've taken it all down. I shan't sell it. I just like to have something put by.
-> DONE

=== two_words ===
# on: production
# when: play = left_luggage, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: A penny a word
# once
We're practising. It's a penny in the hat for anyone who speaks.
I'm let off, because I've to guess what they want.
{star == "tam":
  Here's our Passenger, Tam, at a run, flapping. Odo's close behind.
- else:
  Here's Odo, running for once, and Tam after him, flapping.
}
Now it's something small, with a point on.
Now it's a great many of them. Now it's cross.
{companion == "pip":
  Pip: Is it knitting? Is it a hedgehog's birthday? I love this!
- else:
  Maud: I've got it. I shan't spoil the game, but I should hurry.
}
* [Guess that it's the title of a play.]
  Tam's lain down and is beating the ground. So I'm warm.
  Is it "The Angry Tailors"?
* [Guess that it's something to eat.]
  Tam's wobbling a hand. Partly. Something to eat comes into it, further back.
  Is it gooseberries? Are they coming here?
- Odo's gone purple. He's got a penny out, and put it back.
Wren's come by, at a good pace, with her coat over her head.
She's dropped in a penny without stopping.
Wren: Bees.
* [Run.]
  We're all under the backcloth. It seems Tam sat on the nest.
  Odo's been stung five times, and it hasn't cost him a thing.
* [Say that it didn't look like bees, and show them how.]
  You want to do it with the eyes, following one about. Like this.
  Then you slap your neck. Like this. Ow.
  They're all clapping, from a distance. It's the best I've ever been.
- -> DONE

=== revive ===
# on: production
# when: play = left_luggage, step = revive
# speaker: Woodcutter
# title: The return half
The dumb show's going on again.
I've been through my lines, and they've all come back.
{star == "tam":
  Odo's brushed the Passenger's hat, and held it out to Tam.
  Tam: For me? Do I start being quiet now, or can I use these up first?
  Tam: Is it heavy? Does it itch?
  Odo: It's a shilling to... no. It has a way of getting into you, that part. Take it.
- else:
  Tam's put the Passenger's hat on Odo, without asking a thing.
  Odo: It's a little small.
  Odo: What did you do with it all, in there? Everything you weren't saying?
  Tam: Have you looked in the band? I wrote them down. Could you answer some, when you've time?
}
Wren: Still the Guard. Never really stopped.
{companion == "pip":
  Pip: I'm going to be silent this time! Starting from the end of this!
- else:
  Maud: Another month of no one talking. I must have been very good.
}
* [See if the door's still where we left it.]
  I've found it with my nose. It's swollen a bit, with standing.
  Wren: Wants a drop of nothing on the hinges.
* [Clear everything out, and imagine it fresh.]
  We've carried it all outside, and had a bonfire. It took four trips.
  Wren's warming her hands. I think she's kept back the mantelpiece.
- -> DONE
