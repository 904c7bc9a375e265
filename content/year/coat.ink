// The woodcutter passes on a story that was told in confidence, and has to mend it. An excuse makes it take longer.
INCLUDE heartwood.ink

=== confided ===
# on: present
# speaker: Woodcutter
# shows: scarf
# title: The hurdle-maker
# priority: story
# once
Hob Sallis has come over for hazel rods. He makes hurdles. He's the biggest man I ever saw, and he's hardly said ten words.
We've been cutting side by side, and now he's sat down, and he's turning his cap round.
Hob Sallis: You're easy to be quiet with. I'll tell you a thing, if you like. I've not told it.
Hob Sallis: I was coming home by the moor, one night, and there was a bear by the path. Stood up, with its arms out.
Hob Sallis: So I went up a thorn tree. And I stopped there till morning. I talked to it. I told it I'd a mother.
Hob Sallis: I sang it a hymn, about four o'clock. I threw it my sandwiches.
What happened?
Hob Sallis: It got light. It was my coat. I'd hung it there myself, on the way out. # wait: 2
Hob Sallis: I've not been able to wear it since. We don't get on.
{companion == "pip":
  Pip: Oh, that's the best thing I ever heard. Oh, I've got to lie down, and I am. # voice: whisper
- else:
  Maud: Don't laugh. Bite something. Oh, the sandwiches. # voice: whisper
}
* [It could happen to anyone.]
  ~ remember("coat_heard", "kindly")
  Hob Sallis: D'you think so? That's a load off. I thought it could only happen to me.
* [I won't tell a soul.]
  ~ remember("coat_heard", "promised")
  Hob Sallis: I know you won't. I'd not have thought to ask.
- Hob Sallis: It's better for being out. Like a splinter.
He's gone off with his rods, whistling. It is a wonderful story. It's got a shape, and everything.
-> DONE

=== told ===
# on: present
# speaker: Woodcutter
# shows: lantern
# title: A good house
# priority: story
# once
The carrier's stopped to rest his horse, with five passengers, all wet and cross. One's asked if I'm the one who tells the tales.
I've given them two of my best, and they've sat there like puddings.
The carrier: Haven't you got a funny one? Something that really happened?
There's a little girl with toothache, who's been crying since Culver.
I do know one. It's right there in my mouth. And before I've thought, I've said, "There was a man coming home by the moor."
{companion == "pip":
  Pip: {player}? Isn't that Hob's? # voice: whisper
- else:
  Maud: That's not ours, {player}. # voice: whisper
}
But they've all looked up.
* [Change his name, and tell it.]
  ~ remember("coat_told", "renamed")
  I've called him Bob. I've made him a very big man who makes, oh, gates. No one could tell.
* [Tell it properly, with the voice and the hymn.]
  ~ remember("coat_told", "voiced")
  I've got his voice exactly. I didn't know that I had it. I've put in a second hymn.
* [Stop, and say that it's a friend's secret.]
  ~ remember("coat_told", "hinted")
  I've said, "No, I mustn't, Hob would never forgive me." # wait: 1
  The carrier: Hob Sallis? Go on. You can't leave it there.
  And I couldn't.
- They're howling. The carrier's had to get down and hold on to the wheel. The little girl's forgotten which side it was.
It's the best I've ever told anything. I feel about ten feet tall.
The carrier: "I've a mother!" Oh, dear. Wait till they hear that at the Plough. # wait: 2
There they go. You can hear them right down the hill, doing the sandwiches.
{companion == "pip":
  Pip: It was very funny. I laughed. I don't feel as if I've had anything nice, though.
- else:
  Maud: Beautifully timed. I have no other notes that you'd care for.
}
-> DONE

=== comes_back ===
# on: present
# speaker: Woodcutter
# shows: parcel
# title: The rods come back
# priority: story
# once
There's a bundle of hazel rods on the path. They're the ones I gave him. And there's Hob, behind them.
Hob Sallis: I'll not be needing these. I've not been to market.
Hob Sallis: They hang coats on my gate. There was five this morning. The children go by with their arms out.
Hob Sallis: I'd been going to ask Lizzie Marsh to the supper. She was very nice. She said, would I be bringing anyone, or was it at the cleaner's.
{
- recall("coat_told") == "renamed": Hob Sallis: Bob, you called me. Big Bob, that makes gates. That fooled them for as long as it takes to say.
- recall("coat_told") == "voiced": Hob Sallis: They do my voice. They've got it off you. And I never sang but the one hymn.
- else: Hob Sallis: They say you didn't want to tell it. They say you said my name first, so they'd know who you were being loyal to.
}
Hob Sallis: {recall("coat_heard") == "promised": You said not a soul. I'd not even asked.|You said it could happen to anyone. But it's me you said it happened to.}
Hob Sallis: I'd only the one story, and I gave it to you. # wait: 2
{companion == "pip":
  Pip: I can't find anything good about this. I've looked all round it. # voice: whisper
- else:
  Maud: Stand still and have it. # voice: whisper
}
* [I did it to be liked. I'm sorry, Hob.]
  ~ remember("coat_answer", "sorry")
  Hob Sallis: Aye. Well. # wait: 1
  Hob Sallis: That's the truth, anyhow. It doesn't get the coats off my gate.
* [They're laughing with you, really.]
  ~ remember("coat_answer", "excuse")
  Hob Sallis: I'd have to be laughing, for that.
  Hob Sallis: I thought you'd just been careless. I'd come over ready to say so. I'll not come again.
- He's gone. He didn't slam anything, or shout. I wish he were the sort who did.
-> DONE

=== shut_door ===
# on: present
# speaker: Woodcutter
# when: memory.coat_answer = excuse
# shows: card
# title: Not at home
# priority: story
# once
I've walked over to Hob's, with a pie. There were seven coats on the gate, and one had a paper face.
He was in. I could see him, trying to be behind the dresser.
I said, through the door, that it would all blow over, and that it showed how fond of him people were.
He's pushed a card out underneath. It's one of his trade ones. "H. Sallis, Hurdles." He's put on the back, "No thank you."
{companion == "pip":
  Pip: You keep telling him that it isn't so bad. But he's the one who's in it.
- else:
  Maud: That's twice you've told that man what he feels. You might try telling him what you did.
}
It was only a story. I tell them all the time. The little girl had toothache. # wait: 2
She'd stopped crying before I got to the tree. I saw that she had, and I went on.
* [Say that, through the door.]
  ~ remember("coat_door", "spoken")
  Hob, I knew it was yours, and I spent it, because they were looking at me. There's no more to it. I'm sorry. # wait: 2
  The dresser's creaked.
* [Write it on the card, and push it back.]
  ~ remember("coat_door", "written")
  "It was yours and I spent it. My fault, all of it." I've had to go round the edge. # wait: 2
  It's been pulled in from the other side.
- I've taken the coats off the gate, and left the pie.
It's a long way home, with seven coats.
-> DONE

=== market ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: Market day
# priority: story
# once
~ give("WOOD", -4)
Hob has had no wood cut since all this, so I've split him some, and carried it to market. His pitch was empty. I've stood in it.
There's a crowd already. They know who I am. They're calling out for the coat.
{companion == "pip":
  Pip: You can't get it back in, can you? It's like bees.
- else:
  Maud: You can't unsay it. You can only give them something that they'd rather have.
}
I've got up on the wood. I've said that I told a thing I'd been trusted with, and here's one of my own, to pay for it.
I've never told this to anyone.
* [The time you curtseyed to a bishop's horse.]
  ~ remember("coat_paid", "horse")
  How I was sent to meet the bishop, and it was foggy, and I gave the whole speech of welcome to his horse.
  And how, when I found out, I was too shy to stop. And I showed it round the school.
* [The year you waved back at a scarecrow.]
  ~ remember("coat_paid", "scarecrow")
  How there was someone in Dunnock's field who waved to me every morning, when I was sixteen. And I got to depend on it.
  And how I washed my neck, and went across with some flowers.
- They're crying with it. A man's had to be taken out. My ears feel as if they'd been boiled.
So this is what it's like from inside. It's not a bit like being laughed with.
The carrier: Wait till they hear that at the Plough!
And I've said one more thing. That a man who thinks it's a bear, and sings to it, and gives it his supper, is the man I'd want on a moor.
That didn't get a laugh. A woman with a basket of eggs went rather pink.
There's someone very large behind the pump, with his cap pulled down.
-> DONE

=== mended ===
# on: present
# speaker: Woodcutter
# shows: scarf
# title: Hob, in a coat
# priority: story
# once
Hob's come for rods. He's wearing it.
It's a big, brown, shaggy thing, and when he lifts his arms I very nearly go up a tree.
Hob Sallis: You see?
I do. I really do.
Hob Sallis: They've left off my gate. {recall("coat_paid") == "horse": They're all busy neighing outside your aunt's.|They've put a scarecrow at your turning, with a ring on.}
Hob Sallis: Lizzie Marsh came round with some eggs. She asked which hymn.
{recall("coat_answer") == "excuse":
  Hob Sallis: I ate the pie. I wasn't going to, after the first thing you said. It was the second thing I ate it for.
- else:
  Hob Sallis: You said sorry straight off, and no trimmings. I was too sore to use it then, but it kept.
}
Are we all right, Hob?
Hob Sallis: About three parts. # wait: 1
Hob Sallis: I'll cut alongside you. I'll not be telling you anything for a bit.
* [That's fair.]
  ~ remember("coat_end", "fair")
  Hob Sallis: It is. I worked it out.
* [What would make it four?]
  ~ remember("coat_end", "asked")
  Hob Sallis: Time, and you not asking.
- We've cut a good heap. He's said, "Mind your thumb," and I've said, "Ta."
{companion == "pip":
  Pip: That's a good story, how it all came right. Who shall we tell? # wait: 1
  Pip: Oh. No. I see.
- else:
  Maud: There's a very good tale in all this, you know.
  No, there isn't.
  Maud: No. Quite right. # mood: fond
}
-> DONE

=== four_parts ===
# on: callback
# speaker: Woodcutter
# when: days_since.mended >= 24, form = human
# once
Hob was over again. {recall("coat_end") == "asked": I didn't ask.|We did a whole row without a word.} And just as he was going, he told me a thing.
{companion == "pip":
  Pip: What was it? Was it funny?
- else:
  Maud: And was it a good one, as they go?
}
It's the best I ever heard. # wait: 2
Looks like rain.
-> DONE
