// The county paper prints Wren's obituary, and she is in no hurry to correct it.
INCLUDE heartwood.ink

=== obituary ===
# on: present
# speaker: Wren
# shows: notice
# title: A cutting, with a black edge
# priority: story
# once
Came round some bait. Read it.
Woodcutter: "We regret to record the death, some years ago, of the actress Wren." Wren, this says you're dead.
Go on. It gets better.
Woodcutter: "She is believed to have been lost in Portugal. Those who saw her never forgot it, and are now mostly dead also."
Half a column. Man who invented a mangle got a whole one.
Woodcutter: "She was chiefly noted for her gaiety."
That's where I had to sit down.
{companion == "pip":
  Pip: I'm so sorry! Were you close?
- else:
  Maud: Four errors, and they've left out the tour of the north. Who passed this? # mood: cross
}
Thing is, I slept ten hours. Woke up, thought: that's that done. Nobody's waiting for me to come back and be marvellous.
Didn't know I'd been keeping it warm.
* [You ought to write and tell them.]
  ~ remember("wren_dead", "write")
  "Sir, I am not." Suppose so.
  Haven't a stamp. Might not have one for some time.
* [Stay dead for a bit.]
  ~ remember("wren_dead", "stay")
  Just for the rest. Week or two.
  If anyone asks, you were very cut up.
- One snag. Says at the bottom there's a Society.
-> DONE

=== pilgrim ===
# on: present
# speaker: Wren
# shows: flowers
# title: A man with a wreath
# priority: story
# once
This is Mr Pobjoy. He's the Society. I'm rowing him about.
Mr Pobjoy: Honorary Secretary. I am tracing her last known movements. This person has been no help at all.
{recall("wren_dead") == "write":Still no stamp. # voice: whisper}
Mr Pobjoy: I never saw her myself, which I feel has kept my judgement clear. I have two hundred and six programmes.
Mr Pobjoy: She was a tiny woman, you know. Tiny, and always laughing.
Heard she was tall.
Mr Pobjoy: That was technique. Do mind the wreath, my good woman, you're dripping on it.
Mr Pobjoy: Her famous pause in the second act signified the decline of agriculture. I have a pamphlet.
Might have had a bit of ham in her teeth.
Mr Pobjoy: I don't expect a boatwoman to understand.
{companion == "pip":
  Pip: But she's... but that's... I'm going to burst, and I'm solid!
- else:
  Maud: It was ham. I have it in the report. # voice: whisper
}
Mr Pobjoy: You, there. You look as if you'd been here for ever. Did you know her?
* [She was the best there was.]
  ~ remember("wren_tribute", "best")
  Mr Pobjoy: "Rustic tribute." I shall tidy up the grammar.
  Never saw her at her best, though, did you. # wait: 1
  Woodcutter: I've seen her tie up a boat.
* [She was good to sit with.]
  ~ remember("wren_tribute", "company")
  Mr Pobjoy: That's of no use to me whatever.
  No. # wait: 1
  Put it in, though.
- Mr Pobjoy: There is to be a stone. I shall want two bunches of herbs for the unveiling; rosemary, if they run to it here.
-> DONE

=== unveiling ===
# on: present
# speaker: Wren
# shows: stone
# title: The unveiling
# priority: story
# once
~ give("HERB", -2)
Brought the herbs? I'm to hand them to him. Getting threepence.
Thought it'd be funny. There's eleven come. One's been crying since the pass.
Mr Pobjoy: "To Wren. Her laughter is stilled." I shall now speak for fifty minutes.
That one. Old girl in the green. She was a kitchen maid at Buxton. Came six nights, up in the gallery.
Told me in the boat. Didn't know me, I'm the wrong age. Said it's why she left the kitchen. She's had a whole life on it. A shop, and Canada.
Said she always meant to write and say. Now it's too late, and she can't forgive herself. # wait: 2
I said, "Mind the step."
{companion == "pip":
  Pip: It isn't too late, though. It's only too late because we're being quiet.
- else:
  Maud: This has stopped being a rest, Wren. That woman is paying for it.
}
If I stand up, it all comes back. Being her. Being looked at to see if it's still there.
Give me a cue. I'll take either.
* [Stand up, and tell them all.]
  ~ remember("wren_risen", "all")
  Hold the herbs. # wait: 1
  I AM NOT DEAD. I HAVE BEEN DOING THE BOAT. # wait: 2
  Woodcutter: That's come back off the mountain.
  Mr Pobjoy: Nothing like her. Far too tall.
* [Just tell the woman in green.]
  ~ remember("wren_risen", "one")
  Yes. Hold the herbs. # wait: 2
  Woodcutter: She's sat down by her. She's said about four words. The old lady's hit her with a glove, and now she's holding on.
  Mr Pobjoy: Might we have quiet at the back? I am coming to the agriculture.
-
-> DONE

=== living ===
# on: present
# speaker: Wren
# shows: letter
# title: The late Wren
# priority: story
# once
{recall("wren_risen") == "all":
  Paper's printed a correction. "We regret that Wren is alive."
  Mr Pobjoy's stayed loyal to the dead one. Says I've no feeling for her.
- else:
  Still dead, officially. Get a wreath every month. Goat comes for it.
}
Her name's Ida. In the green. She's written. Eight pages, all the things she'd meant to say.
Read it in the middle of the lake. Had to ship oars.
Always thought it went nowhere. You say it, they clap, they find their coats. Turns out one of them took it to Canada.
{companion == "pip":
  Pip: Things do keep going when they're out of sight! I've been telling everybody!
- else:
  Maud: We never saw them after the doors. It's the one part of the evening I had no list for.
}
She's got a granddaughter. Wants to go on the stage. Mumbles. Ida says would I.
* [Teach her.]
  ~ remember("wren_pupil", "yes")
  In the boat, then. Me at the oars, her on the island. If I can hear her, she gets fetched.
* [You don't owe anyone that.]
  ~ remember("wren_pupil", "no")
  No. I don't, do I. # wait: 1
  I'll say she can come and fish. If she happens to breathe properly, that's her lookout.
- Kept the stone. Good for gutting on. Scratched out the laughter.
Woodcutter: What does it say now?
{recall("wren_tribute") == "company":"Good to sit with." It's flat on top, so it's true of both of us.|"Ties up a boat." Best notice I ever had.}
-> DONE

=== after_pilgrim ===
# on: visit.closing
# when: companion = maud, days_since.pilgrim = 0, not seen.unveiling
# once
That's all. She means to attend her own memorial, and I've never known her get through one of those in a small part.
-> DONE

=== after_pilgrim_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.pilgrim = 0, not seen.unveiling
# once
That's today! Wren's going to her own unveiling. I do hope she doesn't miss herself too much.
-> DONE

=== deceased ===
# on: met, talk
# speaker: Wren
# when: who = wren, seen.obituary, not seen.unveiling, form = human, not dead
# pick: one
Can't complain. Not in my position.
Had a lie-in. It's expected, of the late.
Heron doesn't know. Don't tell him.
-> DONE

=== alive ===
# on: talk, chatter
# speaker: Wren
# when: thread.wren_late = done, seen.alive < 4, form = human, not dead
# cooldown: 180
# pick: one
{recall("wren_pupil") == "yes":Heard the girl from the island. One word. It was "cold". Fetched her.|Girl came to fish. Said "maggot" so it reached the far bank. Nothing to do with me.}
Wrote back to Ida. Two pages. Had to lie down.
Mr Pobjoy's sent the pamphlet. It's good on agriculture.
Laughed, the other day. Hope it doesn't get about. They'd only say they were right.
-> DONE
