// A hen arrives, "to be called for". It needs the player to know who the aunt is.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: hen
# title: A hen, labelled
# priority: story
# once
There is a hen following us. She has a luggage label on her leg and the manner of a bishop.
Woodcutter: It's been rained on. All I can make out is "TO BE CALLED FOR".
Then you had better call for her.
Woodcutter: Chook! Chook-chook! HEN! # wait: 1
Not a flicker. She's looking in your pack now, and she doesn't think much of the folding.
* [She can sleep on my coat.]
  ~ remember("hen_bed", "coat")
  She had already come to that conclusion.
* [She sleeps outside, like a hen.]
  ~ remember("hen_bed", "outside")
  You tell her. I'll watch.
- -> DONE

=== two ===
# on: present
# shows: hen
# title: The inspection
# priority: story
# once
{recall("hen_bed") == "coat":
  She's been through your coat, and put everything with a hole in it to one side.
- else:
  I see that she slept in your bed, and that you slept outside, like a hen.
}
Since then she's looked in the pot, behind your ears and at the underside of both boots.
And she stands over you at meals until you've finished. That is my job. # mood: cross
Woodcutter: She reminds me of somebody.
Here she comes again, so what are you going to show her?
* [Stand up straight and look well fed.]
  ~ remember("hen_shown", "best")
  She isn't fooled by the cheeks, but she likes to see the effort.
* [Let her see me as I am.]
  ~ remember("hen_shown", "true")
  She's made a small noise, like a drawer shutting.
- -> DONE

=== three ===
# on: present
# shows: hen
# title: Called for
# priority: story
# once
We've tried shouting, whistling and a saucepan, and she's sat on my head throughout. I think she's deaf.
Woodcutter: Don't wake her, she's just dropped off. Poor old girl. Come on, then. # voice: whisper
She's up. She's at your feet. She's standing to attention. What did you do?
Woodcutter: I only whispered. # wait: 2
Who do we know that keeps hens, {player}, and never raises her voice?
Woodcutter: Marjorie? You're Aunt's Marjorie. You were an egg when I left.
Fifteen miles, to see if you were wearing a vest. Nell always did know how to send somebody on. # mood: fond
-> DONE

=== four ===
# on: present
# shows: hen
# title: The return journey
# priority: story
# once
Marjorie has been standing on the road since dawn, facing home. I think the inspection's over.
The tinker will give her a lift. There's room on the back of the label for about five words.
* ["Am well. Have a friend."]
  ~ remember("hen_message", "friend")
  "Colleague" wouldn't fit, I suppose. No, leave it, you've written it now.
* ["Still telling your stories."]
  ~ remember("hen_message", "stories")
  She'll like that better than news.
- Is there a corner left? Put a small M, and "You were very good in rehearsal."
Woodcutter: That's more than five.
Then go down the leg. # wait: 1
Goodbye, Marjorie. You were thorough, and I can't say fairer. # voice: whisper
-> DONE

=== five ===
# on: present
# shows: parcel
# title: The inspector's report
# priority: story
# once
Woodcutter: It's Aunt's writing. It's very small, even on paper.
{recall("hen_shown") == "best":
  Woodcutter: "Marjorie says you puffed out your cheeks. You did that when you were four."
- else:
  Woodcutter: "Marjorie says you look like a hedge and seem happy. I will take that."
}
{recall("hen_message") == "friend":
  Woodcutter: "I am glad about the friend. I know that M. Do as she says, it saves time."
- else:
  Woodcutter: "Keep telling them. I only ever told them so that one would get back. I know that M."
}
Woodcutter: "Tell her I have read the leg a great many times." # wait: 2
Is there any more?
Woodcutter: Just apples, and "Wear a vest."
~ give("APPLE", 3)
Well, you heard her. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's the day complete, apart from the hen. Somebody sent her, you know, and I mean to find out who.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
We've finished here. She'll be over the pass by now, making her report, and I'd give a lot to hear it.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: parcel
# title: The hen goes home
# priority: story
# once
The hen with the label took herself off home, and now there's a parcel from my aunt. It was her hen, of course.
"Marjorie was sent to see how you were. She says you have gone quiet and keep turning to your left to say things."
"I know what that is. I did it for years."
"Say them anyway. I have started saying mine out loud, and have frightened the postman." # wait: 1
It's all in big letters. She's sent apples.
~ give("APPLE", 3)
-> DONE

// The same story, for a game in which it begins after Maud has gone.

=== opening_pip ===
# on: present
# speaker: Pip
# when: companion = pip, here.pip
# shows: hen
# title: A hen, labelled
# priority: story
# once
Don't turn round, but we're being followed by a cushion.
Woodcutter: It's a hen.
Is it? I've only had them described. Look at her eye! It doesn't approve of anything!
Woodcutter: She's got a label on her leg. It's been rained on. "TO BE CALLED FOR."
I'll do it, I'm loud. HEN! HEN! IT'S US! # wait: 1
She's walked over me. She put her whole foot on my face, {player}. I think we're going to be friends.
Woodcutter: She's got her head in my pack.
She's taken your other shirt out and she's just staring at it. Where's she going to sleep?
* [She can sleep on my coat.]
  ~ remember("hen_bed", "coat")
  She's on it already. How did she know what you'd say?
* [She sleeps outside, like a hen.]
  ~ remember("hen_bed", "outside")
  That's very firm. Say it again when she's looking, and see if it comes out the same.
- I wonder who's lost her. They must be having such an easy time.
-> DONE

=== two_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: hen
# title: The inspection
# priority: story
# once
{recall("hen_bed") == "coat":
  She's been right through your coat, and made a pile of the holes.
- else:
  Was it nice outside? She says your bed's lumpy. She didn't say it, she stood on the lump.
}
Woodcutter: She watched me eat my supper. Every spoonful, up and down.
And she's been behind your ears. I didn't know there was anything there!
Woodcutter: She reminds me of someone.
Is it Maud? I thought that. But Maud told you what was wrong, and this one's saving it up.
I had my inspection while you were asleep. She pecked me once and I went "tink".
Woodcutter: Did you pass?
I think I'm being referred. Quick, she's coming back. What are you going to show her?
* [Stand up straight and look well fed.]
  ~ remember("hen_shown", "best")
  That's wonderful! You look like a person who's been blown up with a straw!
* [Let her see me as I am.]
  ~ remember("hen_shown", "true")
  She's having a long look at the part that's sad. Now she's sat on your foot.
- I'd love to know where it all goes. She hasn't got a pencil.
-> DONE

=== three_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: hen
# title: Called for
# priority: story
# once
I've tried every name there is. I've done Alice to Zebedee, and then I did vegetables.
Woodcutter: You've tried them all at the top of your voice.
That's where I keep it.
Woodcutter: Hush, she's just dropped off. Poor old girl. Come on, then. # voice: whisper
She's up! She's run to your boot! She's standing like a soldier! What did you say?
Woodcutter: Nothing. I only said it quietly. # wait: 2
Woodcutter: My aunt keeps hens. She's never raised her voice in her life. Marjorie? You were an egg when I left.
You've got a relation! And she's walked here, on those!
Can I try? How do you make it go small?
* [Pretend there's a baby asleep.]
  ~ remember("hen_whisper", "baby")
  Whose? Where did we get it? Sorry. Marjorie. # voice: whisper
* [Say it as if it's only for her.]
  ~ remember("hen_whisper", "hers")
  Marjorie. This one's not for anybody else. # voice: whisper
- She looked at me. With the good eye. # voice: whisper # wait: 1
I had no idea there was all this room down here. # voice: whisper
-> DONE

=== four_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: hen
# title: The return journey
# priority: story
# once
Marjorie's standing in the road with her back to us. Have I done something?
Woodcutter: She's facing home. She's seen what she came for.
But I've only just got quiet enough to talk to her.
Woodcutter: The tinker will give her a lift. There's room on the label for about five words.
Five! I can't even say hello in five!
* ["Lost a friend. Am managing."]
  ~ remember("hen_message", "managing")
  Are you? Oh, good. I'd been wondering, and I didn't like to shout it.
* ["Still telling your stories."]
  ~ remember("hen_message", "stories")
  That's only four. Can I have the other one?
- Put "Pip". Down the leg, if there's no room. She needn't know what it is.
Woodcutter: It's on.
Goodbye, Marjorie. Thank you for standing on me. # voice: whisper # wait: 1
She didn't look back. It's the way their necks are made, I expect.
-> DONE

=== five_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: apples
# title: The inspector's report
# priority: story
# once
It's a box, and it smells of somebody's loft, and the writing's like ants a long way off!
Woodcutter: That's Aunt.
{recall("hen_shown") == "best":
  Woodcutter: "Marjorie says you puffed out your cheeks. You did that when you were four, and it did not work then."
- else:
  Woodcutter: "Marjorie says you look like a hedge, and are eating. The second is the main thing."
}
{recall("hen_message") == "managing":
  Woodcutter: "I am sorry about your friend. I managed for years. You can leave off now and then, and it is still there after."
- else:
  Woodcutter: "Keep telling them. If there is a gap where a person used to interrupt, leave it in."
}
Woodcutter: "What is a Pip? She goes to the woodshed every night and sits by the chopper."
She doesn't. Does she? Read it again. # wait: 1
{recall("hen_whisper") == "baby":
  Not so loud. You'll wake that baby. # voice: whisper
- else:
  Read it as if it's only for me. # voice: whisper
}
Woodcutter: The rest is apples, and "Wear a vest."
~ give("APPLE", 3)
What shall we tell her I am?
* [A colleague.]
  A colleague! With two Ls? I've never had so many letters!
* [Family.]
  Oh. # wait: 2
  Then I'm related to a hen. This is the best day there's been.
- Ask if the vest means me as well.
-> DONE
