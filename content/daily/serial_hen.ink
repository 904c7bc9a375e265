// A hen arrives, "to be called for". It needs the player to know who the aunt is.
// Later instalments have four clauses, so that they come before a new serial or a seasonal caller.
INCLUDE heartwood.ink

=== opening ===
# on: present
# when: days_visited >= 33, memory.knows_one_night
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
# when: days_since.opening >= 2, axe_near, form = human, not dead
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
# when: days_since.two >= 2, axe_near, form = human, not dead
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
# when: days_since.three >= 2, axe_near, form = human, not dead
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
# when: days_since.four >= 3, axe_near, form = human, not dead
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
