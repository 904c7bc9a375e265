// Wren takes the rag off the ferry bell, and finds out what it is to be sent for.
INCLUDE heartwood.ink

=== complaint ===
# on: present
# speaker: Wren
# shows: umbrella
# title: A complaint
# priority: story
# once
Mrs Thrale's followed me from the jetty. I thought you might like a turn.
Mrs Thrale: Three hours I stood there. In drizzle. With a goose egg for my sister.
Mrs Thrale: There's a bell. I pulled it. It went "fup".
It's got a rag on.
Mrs Thrale: And there she sat, on the island, looking at a reed. I could see her doing it.
Mrs Thrale: I don't care who she used to be. I used to be a size six. It's a ferry, and I shall write to the county.
Woodcutter: She's gone. She's left a dent in the path. # wait: 1
She's right. Horrible woman.
Woodcutter: Why is there a rag?
Same note as the five-minute bell. I hear it, and my stomach goes on without me.
{companion == "pip":
  Pip: Where does it go? Does it bring anything back?
- else:
  Maud: It's a B flat. I rang it at her for twenty years, and she was sick every night. She thought I didn't know.
}
* [We could change the note.]
  ~ remember("wren_bell", "changed")
  Can you? # wait: 1
  Lump of clay in it, I suppose. Bring it down to something that's never met me.
* [You could get used to it.]
  ~ remember("wren_bell", "same")
  Could I. # wait: 1
  Got used to eels.
- Rope's rotten, either way. Bring three lots of flax. Don't hurry.
-> DONE

=== untied ===
# on: present
# speaker: Wren
# shows: bell
# title: The rag comes off
# priority: story
# once
~ remember("bell_untied", true)
~ give("FIBER", -3)
Good flax. Hold the end, I'll plait. Brought the bell up. Didn't want the lake watching.
That's the rope. Now the rag.
It was a stocking. Good one. # wait: 1
Knot's gone to stone. Give me an edge.
{companion == "pip":
  Pip: Me! I've always wanted to open something!
- else:
  Maud: I'll do it. Small stroke, {player}, and mind her thumb.
}
There. Doesn't it look bare.
{recall("wren_bell") == "changed":Clay's in. Should be lower. Could be anything.|No clay. Just as it was.}
One of us has to pull it.
* [Ring it for her.]
  ~ remember("wren_rang", "you")
  Don't count me in. # sound: bell # wait: 2
* [Hand her the rope.]
  ~ remember("wren_rang", "herself")
  Never been on this end. # sound: bell # wait: 2
-
{recall("wren_bell") == "changed":
  Sounds like a cow in a cupboard. Don't feel a thing.
  Thought I'd be gladder. It was a lovely note.
- else:
  Oh, there it goes. Knees. Hands. What's my first line. # wait: 1
  And nothing happens. Nobody's out there. It's just five minutes, and then it's some more.
}
Woodcutter: Are you all right?
Going to sit behind that bush for a bit. Then I'll hang it up.
-> DONE

=== wanted ===
# on: present
# speaker: Wren
# shows: oar
# title: Wren, asleep standing
# priority: story
# once
Can't stop. It'll go in a minute. # wait: 1
Thirty-four crossings on Monday. Word's got round that it works.
Boys ring it and run off. A man rang to ask if this was the bell.
Mrs Thrale goes over twice a day. Not for the sister. They've fallen out. She goes to not call on her.
Woodcutter: You don't have to come every time.
It's a call. Never missed a call.
Got up in the night and rowed across for a sheep. It had been scratching itself on the rope.
{companion == "pip":
  Pip: Did it say where it wanted to go?
- else:
  Maud: I trained that into her. I was rather proud of it, at the time. # mood: worried
}
Look at my hands. # wait: 1
You started this. Think of something.
* [Put up a board, with hours.]
  ~ remember("wren_rule", "hours")
  Ten till four. Like a bank.
  And outside that I just hear it, and stay sat? # wait: 1
  Might need sitting on.
* [Make them ring, and then wait till you're ready.]
  ~ remember("wren_rule", "ready")
  Keep the house waiting. On purpose.
  There was a woman at Harrogate did that. We hated her. She lived to be a hundred.
- There it goes. # sound: bell
No. That's my ears.
-> DONE

=== twice ===
# on: present
# speaker: Wren
# shows: teapot
# title: Two rings
# priority: story
# once
You came. Wondered if it'd carry. # wait: 1
{recall("wren_rule") == "hours":
  Board's up. Mrs Thrale came at five past four. I looked at a reed.
- else:
  Let it ring for Mrs Thrale, and finished my tea. Then had another.
}
She's written to the county. Happiest I've seen her.
Woodcutter: I heard it go twice. Who wanted the boat?
Nobody. That was me.
Been thinking. All those years, a bell meant that I was wanted. Never struck me it would go the other way.
{recall("wren_rang") == "herself":It was you handing me the rope.|Watched you pull it. Didn't look hard.}
So. Once is the ferry. Twice is me.
Woodcutter: What does twice mean?
Nothing's wrong. There's tea.
{companion == "pip":
  Pip: What's three? Can three be me? I'll think of something to need!
- else:
  Maud: She has never sent for anyone in her life. Don't make a face, you'll frighten it off. # voice: whisper
}
* [I'll come whenever I can.]
  ~ remember("wren_twice", "come")
  When you can't, don't. It keeps. It's terrible tea.
* [I'll knock twice on a tree, to answer.]
  ~ remember("wren_twice", "knock")
  And not even have to talk. # wait: 1
  That's the best offer I've had.
- ~ give("HERB_TEA", 1)
Here. Brought it with me, in case you didn't.
-> DONE

=== after_untied ===
# on: visit.closing
# when: companion = maud, days_since.untied = 0, not seen.wanted
# once
That will do. The ferry has a working bell, and the public has not yet found out.
-> DONE

=== after_untied_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.untied = 0, not seen.wanted
# once
That's today! Wren's got a bell that works. I expect nobody will bother her with it.
-> DONE

=== heard_twice ===
# on: callback
# when: companion = maud, days_since.twice >= 9
# once
{recall("wren_twice") == "knock":Two rings from the lake, while you were out. A woodpecker answered for you, and I believe they've been at it since.|Two rings from the lake, while you were out. She says it keeps. From what I know of her tea, it may outlast us.}
-> DONE

=== heard_twice_pip ===
# on: callback
# speaker: Pip
# when: companion = pip, days_since.twice >= 9
# once
{recall("wren_twice") == "knock":Wren rang twice while you were away, so I did the knocks! I had to fall off something, and then get put back!|Wren rang twice while you were away! I shouted that you'd come when you could. She rang once more, quietly. I think that's "Mm".}
-> DONE

=== on_call ===
# on: talk, chatter
# speaker: Wren
# when: thread.wren_bell = done, not memory.wren_offended, seen.on_call < 4, form = human, not dead
# cooldown: 180
# pick: one
{recall("wren_bell") == "changed":Clay fell out of the bell. Heard the old note. Put it back, but not straight away.|Bell went, and I only thought, "Bell." Took me an hour to notice.}
Mrs Thrale's made it up with the sister. Sister's asked me to row slower.
{recall("wren_rule") == "hours":Four o'clock's a good time. Never saw it coming before.|Kept a curate waiting a quarter of an hour. He said it was worth it.}
Still got the rag. Do the rowlocks with it. Comedown for a stocking.
-> DONE
