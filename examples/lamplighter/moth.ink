// The Moth and the Lamp, by Nesta. The first role in `cast` is the woodcutter's.
INCLUDE heartwood.ink

=== lighting_up ===
# on: stage
# play: the_moth_and_the_lamp
# act: 1
# scene: 1
# cast: Moth=COSTUME_MOTH, Lamp=COSTUME_LAMP
# when: seen.nesta.meeting
# title: Lighting-up Time
Moth: At last! Eleven fields I have crossed, and they all told me that I'd never reach the Moon. # animation: curtain # set: field
Lamp: Ah.
Moth: You're smaller than I expected. And you have a number.
Lamp: There's something that you ought to know.
Moth: My mother set out for you, and her mother. We have a family saying. It is "Nearly there."
{fact("playing.Lamp") == "nesta": Lamp: Pause, with feeling. Oh, I'm not meant to read that bit.}
* [Ask what it was going to say.]
  ~ remember("moth_asked", true)
  Moth: What ought I to know?
  Lamp: That the glass is hot. Stay a little way off, and tell me about the fields.
* [Go round it, rejoicing.]
  Moth: Round I go! And round! It's just as good from the back! # animation: bow
  Lamp: Nobody has ever seen the back.
- Lamp: I'll tell it tomorrow. One night as the Moon can't do any harm. # voice: whisper
-> DONE

=== closing_time ===
# on: stage
# play: the_moth_and_the_lamp
# act: 1
# scene: 2
# cast: Moth=COSTUME_MOTH, Lamp=COSTUME_LAMP
# title: The Other One
Lamp: Nine nights of cloud, and I haven't said a word. And now the wind's getting up. # animation: curtain # set: field # sound: wind
Moth: Moon, don't be alarmed. There's another of you. # shadow: moon # animation: point
Lamp: That's the real one. I'm a lamp. I belong to the Corporation.
{recall("moth_asked"):
  Moth: So that's what you were going to say. And I went on for six hours about clover.
- else:
  Moth: But I've been round you four thousand times.
}
Lamp: You'd better go, while it's clear. Straight up, and keep the owl on your left.
* [Set out for the Moon.]
  ~ remember("moth_chose", "moon")
  Moth: I have to try. It's the saying, you see. But how shall I find my way back?
  Lamp: Look down. I'll be the only thing for thirty miles.
* [Stay by the lamp.]
  ~ remember("moth_chose", "lamp")
  Moth: Does that one come every night?
  Lamp: No. It has a week off, and a lot of half days.
  Moth: Then I don't think much of it.
- Moth: Leave the light on, would you? # wait: 1
Lamp: It's all I do. # animation: bow # sound: applause
-> DONE
