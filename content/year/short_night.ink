// The Short Night, at midsummer: a quiet vigil. Tea decides how much of it the player sees, and Tam has asked to be woken.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: candle
# title: A new candle
# priority: story
# once
Here's a candle that's never been lit. It's got a paper round it: "Short Night only."
{companion == "maud":
  Maud: At midsummer we came down so late, and left so early, that it wasn't worth paying for beds.
  Maud: So we sat in a field. After a few years it turned out to be a custom.
- else:
  Pip: That's the one where nobody goes to bed! The night's so small that you can see both ends!
  Pip: They used to leave the props basket open, so I've been, in a way.
}
What do you do?
{companion == "maud":
  Maud: Light that at sunset. Blow it out at sunrise. In between there is no programme.
- else:
  Pip: You light it when the sun goes, and blow it out when it's back. And in the middle there's nothing at all!
}
I'm not much good after supper.
{companion == "maud":
  Maud: I have noticed. Bring herb tea: two herbs, at the fire. Chewing them raw gets you about half way.
- else:
  Pip: Then bring herb tea! It's two herbs and a fire! You can chew them raw, but it wears off!
}
Where shall we sit?
* [In the long grass.]
  ~ remember("short_night_seat", "grass")
  {companion == "maud":
    Maud: We shan't see much, but we'll hear everything that's going on in it.
  - else:
    Pip: It'll be a forest, for me!
  }
* [On the brow of the hill.]
  ~ remember("short_night_seat", "hill")
  {companion == "maud":
    Maud: Then we'll have the sun a minute before the rest of the valley. Try not to be smug.
  - else:
    Pip: We'll get the morning before anyone's used it!
  }
- -> DONE

=== favour ===
# on: present
# speaker: Woodcutter
# when: met.tam
# shows: card
# title: A favour, in pencil
# priority: story
# once
Tam: Can I ask you something, about the Short Night? Do you know what the sun coming up is like?
Haven't you seen it?
Tam: I've seen it when it's up. But not from the other side, not having come all the way through. Is it different?
Tam: I always get as far as the cold bit. And then there's a coat over me, and it's breakfast.
Tam: They say, "You looked so peaceful." Why is that a reason?
They mean it kindly.
Tam: I know. Isn't that what makes it so hard to do anything about?
Tam: So if I drop off, will you wake me? However I look?
* [I promise.]
  ~ remember("short_night_word", "promised")
  Tam: Even if I say I'm awake? Even if I say it quite crossly, with reasons?
  Even then.
* [I'll try. I may be asleep myself.]
  ~ remember("short_night_word", "try")
  Tam: That's honest, isn't it? Could you try with tea in it?
- Tam: I'm going to practise now. If you see me lying down, will you take it as a rehearsal?
-> DONE

=== warning ===
# on: present
# speaker: Woodcutter
# when: met.wren, met.odo
# shows: paper_boat
# title: A word from Wren
# priority: story
# once
Wren: Short Night. Two things.
Wren: Odo does his talk. About one in the morning. "Buttons I Have Stocked."
Is it funny?
Wren: No.
Is it sad, then?
Wren: It's buttons. In order. Saw it bring down an owl.
What's the other thing?
Wren: About three, it goes quiet. Properly. Water stops. Birds haven't started. # wait: 1
Wren: Don't care for it. Never have. I go and see to the boat.
Does the boat need seeing to?
Wren: No.
* [I could sit by you, at three.]
  ~ remember("short_night_wren", "sit")
  Wren: Didn't ask.
  Wren: Left side. That ear's better.
* [I'll not notice, if you go.]
  ~ remember("short_night_wren", "go")
  Wren: Good. Most people come after me with a blanket.
- -> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: candle
# title: The Short Night
# priority: story
# once
{
- fact("has.HERB_TEA") > 0:
  ~ give("HERB_TEA", -1)
  ~ remember("short_night_drink", "tea")
- fact("has.HERB") > 0:
  ~ give("HERB", -1)
  ~ remember("short_night_drink", "leaves")
- else:
  ~ remember("short_night_drink", "none")
}
{fact("thread_late") >= 2:
  Wren: Not the shortest, now. It'll do. We waited. # set: short_night
}
There goes the last of the sun. Who's got the match? # set: short_night
{companion == "maud":
  Maud: Candle, go. That is the only cue tonight. # voice: whisper
- else:
  Pip: It's lit. I'm going to use my small voice. I've been saving it. # voice: whisper
}
{recall("short_night_seat") == "hill":
  You can see the whole valley going blue, from the bottom up, like a jug filling.
- else:
  The grass is over our heads, sitting down. It's still warm at the roots.
}
{
- recall("short_night_drink") == "tea":
  I've brought tea. I'll make it last.
- recall("short_night_drink") == "leaves":
  I didn't get as far as tea, but I've a leaf to chew.
- else:
  I've brought nothing to keep me up. I'll just sit on something sharp.
}
Tam: Is it night yet? There's still a green bit. When does the green bit go?
Wren: Doesn't. Slides along behind the hills. Comes up as tomorrow.
Tam: So it's the same one? All this time, it's just been going round the back? # wait: 2
Eleven o'clock. Bats.
Midnight. The bats have gone in. # wait: 2
Tam: Who's dropped a bit of the green? Down there, by your boot?
Wren: Glow-worm. She's calling. Gets about a fortnight.
Tam: Why isn't anyone coming?
They are. They're all walking round our candle.
Odo: Undercut by a larger firm. It's how my uncle went.
* [Hold your hat in front of the candle.]
  ~ remember("short_night_worm", "hat")
  Now I can't see any of you. Only her. # wait: 3
  Wren: There's one. Look at him run.
* [Carry her a little way off, on a dock leaf.]
  ~ remember("short_night_worm", "leaf")
  She's lit up the whole inside of my hand. You can see where the bones go. # wait: 2
  Wren: That'll do. There's one turning round.
- Tam: She's gone out. Is she all right?
Wren: That's what it looks like when it's worked.
{
- recall("ending") == "rewritten":
  The Guest's at the far end of the field, so as not to chill us. He's never seen a night this size.
- recall("ending") == "book":
  Nobody's about to say anything. It's the first blank page I've had.
- recall("ending") == "written":
  I've laid the axe where it can see the candle. Nobody's remarked on it.
}
Odo: Since there's a lull. My first button was a plain horn four-hole, in the half-inch.
Odo: This was followed by the same, in the five-eighths.
* [Ask him what came next.]
  ~ remember("short_night_buttons", "asked")
  ~ change("trust.odo", 3)
  Odo: Nobody's ever... well. You would think the three-quarter. But no. It was the half-inch again.
* [Watch the candle, and let it wash over you.]
  ~ remember("short_night_buttons", "drifted")
  Odo: ...which brings us to the shank, about which there is a good deal of loose talk...
- {recall("short_night_drink") == "none": -> slept}
Two o'clock. Tam's gone, in the middle of asking what a toggle was.
Odo's put himself under. He'd reached bone. # wait: 2
And now it's stopped. Everything. I can hear the candle. # wait: 3
Wren: There it is. # voice: whisper
{recall("short_night_wren") == "sit":
  Wren: You said left side. # voice: whisper
  I'm here.
- else:
  She's got one foot under her, to go. She hasn't gone.
}
Wren: It's like when you've said your line. And the next one doesn't come. And you think, it's not going to. # voice: whisper
* [Hum something, very low.]
  ~ remember("short_night_three", "hummed")
  Wren: Flat. # wait: 2
  Wren: Didn't say stop.
* [Wait it out with her.]
  ~ remember("short_night_three", "waited")
  I'm counting her breaths. They're a long way apart. # wait: 4
  Wren: Still horrible. But that's the furthest I've got.
- ~ change("trust.wren", 4)
{recall("short_night_drink") == "leaves":
  That leaf's wearing off. I'll just rest one eye.
  -> slept
}
One bird. It's only said the one word. # wait: 2
Wren: Late.
The hills have got edges. There's dew on Odo.
{companion == "maud":
  Maud: Two minutes to sunrise. That child has not slept so soundly in years, {player}. I only mention it. # voice: whisper
- else:
  Pip: It's coming! But look at Tam. I've never seen Tam not being ready. # voice: whisper
}
* [Wake Tam.]
  ~ remember("short_night_dawn", "woke")
  ~ change("trust.tam", 5)
  Tam: I'm awake. Go away. I've seen it. I hate you. What?
  Look over there. # wait: 3
  Tam: Oh. It doesn't come up at all, does it? We go down to meet it. # wait: 2
  Tam: I feel dreadful. Is this what it costs? Isn't it cheap?
* [Put your coat over Tam.]
  ~ remember("short_night_dawn", "coat")
  ~ change("trust.tam", -3)
  Here it is. One bead, and then the whole rim. # wait: 3
  It's gone all over Tam's face, and Tam's not stirred.
  Wren: Peaceful.
  Yes.
  Wren: That's what we always say.
- -> morning
= slept
~ remember("short_night_dawn", "slept")
I'm not asleep. I'm only listening with my eyes shut. # wait: 3
{recall("short_night_drink") == "none":
  Odo: ...mother-of-pearl, which I have always thought showy... # voice: whisper # wait: 2
  Wren: Three o'clock. Woodcutter? # voice: whisper # wait: 2
  Wren: No. Well. See to the boat. # voice: whisper # wait: 3
}
Why's it so bright? Whose coat is this?
Tam: Did you miss it too? Wren, what was it like?
Wren: Came up. Round.
Odo: I had one eye open. Gilt, about the inch and a quarter, no holes.
{companion == "maud":
  Maud: It came in on the left, dead on time, and lit you both from the feet up. I let it run.
- else:
  Pip: It was like when the lid comes off the basket! Only for everybody!
}
That's three different sunrises, and I've a pattern of grass on my face.
* [I'll have Wren's.]
  Wren: Wise. Keeps.
* [Tam, let's make up our own.]
  Tam: Can it have been green? Can it have made a noise like a gate?
  I heard it distinctly.
- -> morning
= morning
Wren: Candle.
It's hardly shorter. All that, and it's only taken a thumb's width. There's a grass seed got into the wax.
~ keep()
{companion == "maud":
  Maud: Blow. And the nights draw in from here, so nobody need get above themselves.
- else:
  Pip: Can I blow it out? No, I can't. You do it, and I'll do the face.
}
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: candle
# title: The Short Night
# priority: story
Sun's down, and the candle's lit. It's just us. # set: short_night
{companion == "maud":
  Maud: Two is a quorum. You needn't make conversation. # voice: whisper
- else:
  Pip: I'm going to be quiet all night. Starting after this. # voice: whisper
}
There's a green streak in the sky that won't go out. It's creeping along behind the hills. # wait: 2
* [Lie back, and count stars.]
  Thirty-one. It's not dark enough for the rest to bother.
* [Shut your eyes, and count sounds.]
  Water. A moth on the candle paper. My own collar. Something small, chewing.
- {fact("has.HERB_TEA") > 0:
  ~ give("HERB_TEA", -1)
  That's the last of the tea, and that's a bird. And there's the rim of it, already. # wait: 2
  {companion == "maud":
    Maud: There. You have seen a day put away and got out again. Few people check.
  - else:
    Pip: It's the same sun! I recognise it!
  }
- else:
  I'll just rest my... why is it light? # wait: 2
  {companion == "maud":
    Maud: You missed very little. It went well, and I had you to look at.
  - else:
    Pip: You missed it! But it shone on you anyway, I made sure!
  }
}
The candle's only a thumb shorter. There's a grass seed in the wax.
~ keep()
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: feather
# title: Flattened grass
# priority: story
# once
You can still see where we sat. There are four dents, and a drip of wax.
{
- recall("short_night_dawn") == "coat": -> coat
- recall("short_night_dawn") == "woke":
  Tam: Did I say I hated you? Wren says I did. Was it good? Did I sound as if I meant it?
  You did.
  Tam: I keep looking at the sun and thinking, I knew you when you were that big. Does that wear off?
- else:
  Tam: I've been thinking. If we both slept, neither of us was left out, were we? Isn't that nearly as good?
  I'm sorry I couldn't wake you.
  Tam: Did you know that you talk? You said "five-eighths", and then you laughed.
}
Tam: It does it every day, doesn't it? Why do we only go once?
* [We could go again, just us.]
  ~ remember("short_night_end", "again")
  Tam: On an ordinary one? When it's not expecting anybody?
* [Once is what makes it the Short Night.]
  ~ remember("short_night_end", "once")
  Tam: Like cake? I've never really believed that about cake.
- -> DONE
= coat
Tam: Here's your coat. I've folded it. Was it a good one?
It was, rather.
{
- recall("short_night_word") == "promised":
  Tam: You promised, didn't you? I said "however I look", and you said "even then"?
- recall("short_night_word") == "try":
  Tam: You said you'd try unless you were asleep. Were you asleep?
  No.
- else:
  Tam: Did you know I've never seen it? Did nobody tell you I'd been trying for years?
}
Tam: I'm not complaining. I'm only asking what I'd have to do to be believed. # wait: 2
* [You looked so peaceful.]
  ~ remember("short_night_end", "peaceful")
  Tam: Yes. I expect I did.
  Tam: Could I have a few days of not being very chatty? And then will you knock for me, early, without my asking?
* [It was yours, and I took it. I'm sorry.]
  ~ remember("short_night_end", "again")
  ~ change("trust.tam", 5)
  Tam: Nobody's ever said that. They've always said the other thing.
  Tam: Will you owe me one, then? A sunrise? Can I have it in writing?
- -> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: candle
# title: The candle, got out
# priority: story
I've got the Short Night candle out. At this rate it'll see us all through.
{companion == "maud":
  Maud: Herb tea, if you mean to see the end. And Odo has finished buttons, so he is taking requests.
- else:
  Pip: Tea, remember! And Odo's run out of buttons! He says we can pick what's next!
}
* [Ask for "String".]
  ~ remember("short_night_talk", "string")
  He says it's a long subject.
* [Ask for "Lids".]
  ~ remember("short_night_talk", "lids")
  He says that it covers a good deal.
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: candle
# title: The Short Night
# priority: story
Cloud, right across. We'll have to take the sunset on trust. # set: short_night
{recall("short_night_dawn") == "woke":
  Tam: I've seen it already, so shall I do the waking this time? Who wants to be hated?
- else:
  Tam: I slept all afternoon on purpose, and I've got a thistle down my back. Who needs waking this time?
}
{recall("short_night_talk") == "string":
  Odo: String divides broadly into the hairy and the smooth.
- else:
  Odo: The lid, as we know it, begins with the plate.
}
It's come on to drizzle. We're all under the one oilskin, with the candle in the middle. # wait: 2
Wren: Three o'clock. Can't hear the quiet, for the rain.
{recall("short_night_three") == "hummed":
  Wren: Hum anyway.
- else:
  Wren: Nearly miss it.
}
{fact("has.HERB_TEA") > 0:
  ~ give("HERB_TEA", -1)
  There's a mouthful of tea each. The black's going grey, but there's no telling where the sun is.
- else:
  Tam: Wake up. Wake up? You look ever so peaceful, and I don't care. It's getting grey, but where's the sun?
}
{companion == "maud":
  Maud: It will have to be called. You do it, {player}.
- else:
  Pip: It doesn't know when to come on! Tell it, {player}!
}
* [Now.]
  Nothing. And then a blackbird, as if it had been waiting to be asked.
* [Let's give it five more minutes.]
  Nobody's moved. It's broad day, really. It's warm under here. # wait: 2
- That's another thumb's width.
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.short_night = alive, seen.notice, not memory.festival_short_night, not birthday, not anniversary
# once
I've been timing your yawns, with the Short Night in mind. On present form you'll last until ten past eleven.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.short_night = alive, seen.notice, not memory.festival_short_night, not birthday, not anniversary
# once
This is my small voice, for the Short Night. Can you hear it? THEN I'LL DO IT SMALLER! # voice: whisper
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.short_night = alive, seen.favour, not memory.festival_short_night, has.HERB_TEA = 0
# once
That's all. Tam is counting on you for the Short Night, and you are counting on tea that you haven't made.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.short_night = alive, seen.favour, not memory.festival_short_night, has.HERB_TEA = 0
# once
Go and get some sleep in, for the Short Night! And we've no tea yet. I looked, I fell in the pot.
-> DONE

=== the_sunrise ===
# on: callback
# speaker: Woodcutter
# when: days_since.after >= 40, memory.short_night_end != once
# once
I knocked for Tam before it was light, the other day, and we went up the hill with some bread.
It wasn't much of a sunrise. Tam's asked me not to say so.
{recall("short_night_dawn") == "coat":
  {companion == "maud":
    Maud: Then that's paid. I was wrong to mention how the child was sleeping, and you may tell Tam that I said so.
  - else:
    Pip: So you're square! I'm sorry I whispered. I thought peaceful was the best thing you could be.
  }
}
-> DONE

=== the_glow_worm ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 85
# once
Wren showed me a grub under a stone, with two specks of green on its tail. She says it's from the Short Night.
{recall("short_night_worm") == "hat":
  She says it owes everything to my hat.
- else:
  It was under the very dock where I put its mother.
}
-> DONE

=== the_buttons ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 150
# once
I couldn't sleep, a while back, so I tried going through Odo's buttons from the Short Night.
{recall("short_night_buttons") == "asked":
  Only I got to where it's the half-inch again, and lay there wondering why.
- else:
  I never reached the five-eighths. He ought to bottle it.
}
-> DONE

=== function keep() ===
{not recall("festival_short_night"):
  ~ give("KEEPSAKE_SHORT_NIGHT", 1)
}
~ remember("festival_short_night", true)
