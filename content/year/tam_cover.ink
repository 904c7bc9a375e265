// The understudy gets an understudy, and must decide whether he ever goes on.
INCLUDE heartwood.ink

=== applicant ===
# on: present
# speaker: Tam
# shows: hats
# title: Tam's understudy
# priority: story
# once
Something's following me. Don't look. It's behind the water butt, in a balaclava.
Noll: I'm Noll.
He's seven. He's from the mill. He saw me practising the Child, and now he comes every day and stands where I've just been.
Noll: I know all the words.
He doesn't. He knows the noises that they make. What does he want?
Woodcutter: I think he wants to be your understudy.
But you can't have one of those for one of those, can you? Where would it stop?
{companion == "pip":
  Pip: With somebody very small indeed! I'm free!
- else:
  Maud: It's irregular. But if you were ever off, we should have nobody for anybody.
}
Noll: I've brought my own sandwich.
* [Teach him properly. You know how it's done.]
  ~ remember("tam_teaches", "properly")
  I do, don't I? First, Noll, you find somewhere that you're not in the way. No, that's the way. That's the way too.
* [Let him tag along, and see what sticks.]
  ~ remember("tam_teaches", "loosely")
  Most things seem to. Is that jam?
- He'll need something to practise with, for the lantern. Something that isn't on fire. Could you bring a log?
-> DONE

=== ready ===
# on: present
# speaker: Tam
# shows: lantern
# title: Noll is ready
# priority: story
# once
~ give("WOOD", -1)
Give him the log. Chin up, Noll. Don't swing it. Now look back. # wait: 2
{recall("tam_teaches") == "properly":That's a week of mornings, that look. I did it with a chalk line.|I never showed him that. He's got it off me like a cold.}
Noll: Was that right? When do I do it with people?
When I'm ill.
Noll: When are you ill?
I never have been. Go and eat your sandwich. # wait: 2
He's there before me every day. He's got a place on the bench. He looks at me when I sneeze, and then he's ashamed of hoping.
I know that look from the inside. I didn't know it showed.
{companion == "pip":
  Pip: How long did you have to wait, before you got a go?
  Two years. And then somebody had a sore throat that she hadn't got.
- else:
  Maud: It showed. Nell could see it from the stage, with the lights in her eyes.
}
There's a showing on Saturday, for the mill people. It's my part. It's the only thing I've ever had that was. Is it wicked to feel so well?
* [You could have a sore throat, on Saturday.]
  ~ remember("tam_gives_way", "throat")
  I could, couldn't I? I've seen it done beautifully.
* [Tell him the truth: that he's ready, and it's his turn.]
  ~ remember("tam_gives_way", "truth")
  With nobody ill? Just give it to him, and stand there being perfectly all right? That's much harder.
* [It's your part. You're allowed to keep it.]
  ~ remember("tam_gives_way", "own")
  Am I? Thank you. # wait: 2
  Oh, bother. Now that I'm allowed, I don't think I can.
-
-> DONE

=== night ===
# on: present
# speaker: Tam
# shows: ticket
# title: From the front
# priority: story
# once
{
- recall("tam_gives_way") == "throat": I've got a scarf on, and I've been croaking since breakfast. I winked at him. Do you think he saw? # voice: whisper
- recall("tam_gives_way") == "truth": I said, "You're on, and I'm quite well." He was sick in the fire bucket, so I think that he's pleased. # voice: whisper
- else: I got as far as putting the costume on. Then I saw him folding my coat, so carefully. So we swapped. # voice: whisper
}
Is this where people sit? There's no room on the benches. Will you share my bucket? It's not that bucket.
I've never been round this side. Is that all it is? You can't see the string! # wait: 1
Oh, it's a house. It looks as if it's warm in there.
Woodcutter: Here he comes.
He's early. He's got the lantern in the wrong hand. He's left out "Father". Why isn't anyone stopping it?
Woodcutter: Look at the miller.
Why's he doing that with his hat? Is he crying? But it was wrong! # wait: 2
{companion == "pip":
  Pip: Ssh! I want to see if the little boy's all right!
- else:
  Maud: It generally is wrong, Tam. They've never minded. It's the great secret of the front of house. # voice: whisper
}
Here's the exit. Go on, Noll. Nine, ten. He's done it in fourteen, his legs are so short. # wait: 2
Is that the end? Is that what I've been doing to people?
* [Every time.]
  Nobody said. They only said, "Well done."
* [Clap, Tam. It's what we do on this side.]
  Like this? It stings! How long do you go on for? I'm not going to be the one who stops.
- ~ change("trust.tam", 10)
-> DONE

=== alternate ===
# on: present
# speaker: Tam
# shows: card
# title: Turn about
# priority: story
# once
Noll: I've brought you a card. I did the horse.
It says, "Thank you for having my turn." That's not quite it, Noll, but I'll keep it.
{recall("tam_gives_way") == "throat":
  Noll: I knew you weren't poorly. You winked.
  Did you mind?
  Noll: No. I thought you'd got something in your eye as well.
- else:
  Noll: Mam says you could have kept it, and you didn't, and I'm to remember that when I'm big.
}
We're going to take it in turns. He has the wet days and I have the dry ones. There's a rota, with both our names the same size.
So there'll be nights when I'm not on, and I'm not waiting to be. What are those called?
Woodcutter: Evenings.
{companion == "pip":
  Pip: I have those! I look at a log and think about it!
- else:
  Maud: I've heard them well spoken of.
}
What should I do with the first one?
* [Come and sit by our fire.]
  ~ remember("tam_evening", "fire")
  Do I bring anything? Do I have to be good?
* [Nothing at all. See what turns up.]
  ~ remember("tam_evening", "nothing")
  All right. I'll get there early.
- Noll: There's a little girl behind the water butt.
Oh, no. Has she got a sandwich?
-> DONE

=== evenings ===
# on: talk, chatter
# speaker: Tam
# when: thread.tam_cover = done, days_since.alternate != 0, seen.evenings < 4, form = human, not dead
# cooldown: 180
# pick: one
Noll's put in a bit where he falls over. It gets a round. Should I be pleased as well as furious?
{recall("tam_evening") == "fire":I came to your fire, but you'd dropped off. I stayed anyway. Was that a visit?|I had an evening. A hedgehog went by. Are they all as eventful as that?}
I heard myself say, "We didn't do it like that in my day." Who was I being?
The little girl's called Ivy. She's covering Noll. We're going to need a longer bench.
-> DONE
