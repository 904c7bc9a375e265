// A learned woman digs up the woodcutter's rubbish and is wrong about all of it, to the end.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: stone
# title: A trench
# priority: story
# once
There's a string round the place where I throw things, and a lady in it up to her knees.
Dr Strake: Keep back, please! You are standing on the Late Period.
It's where I empty the pan.
Dr Strake: Strake, of the Institute. I have been looking for the Stump People for twenty-two years, and they laughed at me.
Dr Strake: And here it all is. Hundreds of wooden altars, cut off at the knee, every one facing upwards.
Those are stumps. I did them.
Dr Strake: The local people often have some such tradition.
Dr Strake: Now, this was buried with great ceremony, under a layer of porridge. A bag for the soul, with a hole for it to get out.
That's my sock.
{companion == "pip":
  Pip: But what if it's both? You don't know what it did before you had it!
- else:
  Maud: Three thousand years old, and I told you to darn it when it was new.
}
* [Show her the other sock.]
  ~ remember("dig_sock", "shown")
  Dr Strake: And you wear one to this day! On the foot! Oh, how the great faiths come down in the world.
* [Ask what they were like, these people.]
  ~ remember("dig_sock", "asked")
  Dr Strake: Tall, grave and fearless. They had no word for "lunch".
  I'd like to have met them.
- Dr Strake: You may hold the end of the tape. Try not to have any ideas, they get into the soil.
-> DONE

=== king ===
# on: present
# speaker: Woodcutter
# shows: button
# title: The King
# priority: story
# once
Dr Strake: I have found their king. Not the man himself, but I have his dent.
That's where I sit.
Dr Strake: You will observe that he was eight feet tall, and carried everywhere.
How can you tell?
Dr Strake: There are no footprints of an eight-foot man. It's a matter of training.
Dr Strake: He ruled alone, but for a god in the shape of an axe, to whom he sacrificed berries. It told him what to do all day.
{companion == "pip":
  Pip: That's nearly right! That's the most frightening one yet!
  Dr Strake: And that is a votive model, made for a child. It would have been thought to speak.
  Pip: I do speak!
  Dr Strake: Yes, that's just the sort of thing that it would have been thought to say.
- else:
  Maud: I don't know that we should dismiss the woman altogether. # mood: pleased
  Dr Strake: A minor god. Of nagging, or possibly drains.
  Maud: Fill in the trench. Don't wait for her to get out. # mood: cross
}
Dr Strake: All I lack is their writing. One inscription, and Professor Mudge will have to eat his review.
* [Scratch something on a stone, and bury it for her.]
  ~ remember("dig_stone", "forged")
  I've put "HELLO", and the date, so that there can't be any mistake. It's only a joke.
* [Give her your old shopping list, and say what it is.]
  ~ remember("dig_stone", "list")
  It's mine, Dr Strake. I wrote it. It says "lard, string, lard".
  Dr Strake: Of course it does. Hold it by the edges.
- She's gone into her tent, and she's singing.
-> DONE

=== translation ===
# on: present
# speaker: Woodcutter
# shows: book
# title: The inscription
# priority: story
# once
Dr Strake: I have cracked it. It took four nights, and the key was to read it upside down.
{recall("dig_stone") == "forged":
  It says "HELLO". I put it there. I'm sorry, it was meant to be funny.
  Dr Strake: It says, "I, Olleh, King of Stumps, have conquered the lake." The numbers are his wives.
- else:
  It says "lard, string, lard".
  Dr Strake: It says, "We come from the dark. We are briefly tied together. We return to the dark."
  That's rather good. I only wanted lard.
}
Dr Strake: The Institute is coming out in a wagonette to hear me read my paper. Mudge is coming.
Odo: And I have the catering, and the genuine replica soul bags. I'm going to need all your socks.
Odo, it isn't true.
Odo: I don't sell truth, I haven't the storage.
Dr Strake: I've given up a good deal for the Stump People, you know. A house. A man called Leonard. # wait: 1
Dr Strake: One does sometimes wake at four and think, suppose it's only some person's rubbish? And then one has a biscuit.
{companion == "pip":
  Pip: They're going to laugh at her, aren't they? All in a row, out of a wagonette.
- else:
  Maud: She's going on in front of the critics with no play. I've seen it, and one doesn't forget the noise.
}
* [Try once more to tell her, kindly.]
  ~ remember("dig_warned", "told")
  Dr Strake, it is some person's rubbish. I'm the person. I'd like you to know before they come.
  Dr Strake: That's what the voice says! Word for word! Do have a biscuit.
* [Help her to get ready.]
  ~ remember("dig_warned", "helped")
  I'll sweep the altars, then. And I'll put the king's dent back; I've been sitting in it crooked.
- Dr Strake: You have been a great help, for a person of no period.
-> DONE

=== paper ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: The Institute arrives
# priority: story
# once
There are twelve of them, on a row of stumps, with rugs. She's read for an hour, and she did the king's voice.
Now a small dry man has stood up. That'll be Mudge. He's got my sock on the end of a pencil.
He says that it's machine-knitted, and the porridge is still damp. He's asking if there's anyone here who lives locally.
They've all turned round.
{companion == "pip":
  Pip: You can't do a fib, you go red from the ears in. But look at her hands. # voice: whisper
- else:
  Maud: It's your line. I can't give you this one. # voice: whisper
}
* [Tell them the plain truth.]
  ~ remember("dig_witness", "truth")
  It's my sock. They're my stumps. I've been here about as long as the porridge.
  But she found every single thing I ever lost, and put them in order. No one's ever taken so much trouble over me.
  Dr Strake: You hear that? "My stumps." After three thousand years, "MY stumps"!
* [Say only that the king was a quiet sort.]
  ~ remember("dig_witness", "loyal")
  I can't speak for the dates. But whoever it was got up every day and did their best, and was fond of berries.
  Dr Strake: And how could a simple woodcutter know that? How, unless it was remembered?
- Dr Strake: Gentlemen, I have been blind. They never died out. THIS is the Stump People. # wait: 2
She's pointing at me. One of them's started drawing my ear.
Mudge is saying that it's the most ridiculous thing he ever heard, and I'm plainly a Beaker.
Odo: They've split six and six, and they're hitting each other with rugs. I've sold out.
There isn't one person here who thinks I'm from now.
-> DONE

=== label ===
# on: present
# speaker: Woodcutter
# shows: postcard
# title: From the museum
# priority: story
# once
It's a postcard from the county museum, with a picture of my sock. It's got a case to itself, and a rope.
"Dear Survival, The book is out, and has been attacked in three languages. I have never been so happy."
"Mudge has written one against it. We are to debate at Culver, and he has asked if I would care to dine first."
{recall("dig_sock") == "shown": "You are on page 90, with the second bag, performing the Rite of Showing."|"You are on page 90, asking what your own people were like. Readers have wept."}
{recall("dig_witness") == "truth": "Your speech is given in full, as an example of a myth."|"Your lament for the king is being set to music."}
{recall("dig_warned") == "told": "I no longer wake at four. I think that it helped to hear it said by someone so obviously mistaken."|"I shall not forget that you swept the altars. It was instinct, of course, but I was touched."}
"Please do not change in any way, as it would spoil the index."
She's wrong about every single thing, and it's all come out beautifully.
{companion == "pip":
  Pip: Then what's being right for?
  Bridges, mostly.
- else:
  Maud: It's very bad for one's character to watch. I've been right for years, and never once been asked to dine.
}
* [Leave something good for the next one who digs.]
  ~ remember("dig_end", "buried")
  A spoon, a conker and half a comb, in a ring. That should get someone a professorship.
* [Bury a note: "This was only a woodcutter."]
  ~ remember("dig_end", "note")
  There, in a jar, in plain capitals. # wait: 1
  They'll read it upside down, won't they?
- I've still only got the one sock.
-> DONE

=== pilgrim ===
# on: callback
# speaker: Woodcutter
# when: days_since.label >= 16, form = human
# once
A student's walked out from Culver to watch me eat. He asked me to do it as I would if he weren't there.
{recall("dig_end") == "buried": He's found the half a comb. I had to help him to a log.|He's found my note in the jar. He says that "only" was a title, like "Sir".}
{companion == "pip":
  Pip: I told him I was votive! He gave me a penny!
- else:
  Maud: He bowed to me, and asked about his drains. # mood: cross
}
-> DONE
