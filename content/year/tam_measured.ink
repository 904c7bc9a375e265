// On the first of each month Tam stands against the stage door. Only where the play has ended, and Tam can grow.
INCLUDE heartwood.ink

=== first ===
# on: present
# speaker: Tam
# shows: notice
# title: Against the stage door
# priority: story
# once
{fact("real.day") == 1:It's the first of the month. Have you got a pencil?|I know it's not the first of the month, but could we have one to start off with? Have you got a pencil?}
{companion == "pip":
  Pip: It's in her notes! "Measure Tam against the stage door. Press hard."
- else:
  Maud: Heels to the door. It goes in the book monthly from now on, with the lamp oil.
}
There's a mark here already. It's been gone over so often that it's a groove. Is that me?
Woodcutter: That's you, forty times. Stand flat.
I am flat. Is it bad? You've gone quiet.
Woodcutter: I can get my thumbnail between.
Between me and me? # wait: 2
What do we write by it?
* [The date.]
  ~ remember("tam_marks", "date")
  And it'll be a different one next time, and a different place? Both?
* [Something that happened this month.]
  ~ remember("tam_marks", "news")
  Put "Wrists".
-
-> DONE

=== second ===
# on: present
# speaker: Tam
# shows: boot
# title: Two inches
# priority: story
# once
I'm ready. I'm against it. Go on, I think you'll be surprised.
Woodcutter: Two inches. In a month.
Is that good?
Woodcutter: You're also leaning forward a bit, and rustling.
It's only the second act of The Ferryman's Daughter. Half in each boot. I didn't want you to have come all this way for nothing.
* [Boots off. I'd come for nothing, too.]
  Would you? What if there's none at all? # wait: 1
  Woodcutter: A quarter of an inch.
  And that's all mine? No paper in it?
* [I'll mark both, and label the top one "Ambition".]
  ~ remember("tam_ambition", true)
  Then I'll have something to catch up with, won't I? Don't let it move.
- {companion == "pip":
  Pip: Do me! Oh. Still hatchet.
- else:
  Maud: And the second act is to be aired before it goes back.
}
-> DONE

=== third ===
# on: present
# speaker: Tam
# shows: card
# title: No change
# priority: story
# once
Well? You've had the pencil there for ages.
Woodcutter: It's on the same line.
Do it again. # wait: 1
Woodcutter: It's the same, Tam.
It's stopped, hasn't it? That was all there was. It was only what had got stuck in the pipe.
I'd started wanting things. I'd been looking at a bicycle.
{companion == "pip":
  Pip: It can't have stopped! She went all that way so it wouldn't!
- else:
  Maud: Nobody is to panic until I've said so. {player}, you know about things that grow. # mood: alarmed
}
* [Trees do it in bursts. In between, they're making root.]
  ~ remember("tam_pause", "roots")
  Underneath, where it doesn't show? My feet have been hot.
* [Hold out your hand. Your nails want cutting.]
  ~ remember("tam_pause", "nails")
  They do! They're filthy! I only did them a fortnight ago! So it's still on, it's just gone round by the ends?
- Will you draw the line again anyway? On top? So it knows we came.
-> DONE

=== fourth ===
# on: present
# speaker: Tam
# shows: sprout
# title: All at once
# priority: story
# once
I don't want to know. I've shut my eyes. Just do it, and if it's the same, say "Lovely weather."
Woodcutter: Three quarters of an inch.
Is that a kind of weather? # wait: 1
Three quarters? {recall("tam_pause") == "roots":It was roots! You said it was roots!|It's come back in from the nails!}
Is that why I keep knocking over the jug? I reach for it, and I get there too soon.
I've hit my head on the same beam every morning this week. I've been going under that beam since before you were born.
{companion == "pip":
  Pip: You're coming up like rhubarb! I can nearly hear it!
- else:
  Maud: I'll have the beam padded. I have waited a long time to write that down.
}
* [Does it hurt?]
  In the shins, at night. I lie there and think, good.
* [Mind the jug.]
  Which? Oh. Was that one yours?
-
-> DONE

=== fifth ===
# on: present
# speaker: Tam
# shows: washing_line
# title: The Child's coat
# priority: story
# once
Do I have to take the coat off, to be measured? Only I don't think I can.
Woodcutter: Half an inch. Put your arms down.
These are down.
It's my old coat, from the play. It went at the back this morning, while I was yawning. It made a noise like a critic.
I've never worn anything out from the inside before. Is it my fault? It was so good to me.
{companion == "pip":
  Pip: It's like a chrysalis! You don't tell the butterfly off!
- else:
  Maud: It was cut for one season, with no turnings. It has had forty. Nobody is to apologise to it.
}
* [We could let it out, with a strip of curtain.]
  ~ remember("tam_coat", "let_out")
  A red stripe, down each side? And another when I need it? I'll be like one of your stumps. You'll be able to count me.
* [Hang it up for whoever's small next.]
  ~ remember("tam_coat", "hung")
  Can I leave something in the pocket for them? There's a toffee I've been saving since the interval.
- Now will you pull? From the cuffs. I'll hold on to the door.
-> DONE

=== sixth ===
# on: present
# speaker: Tam
# shows: hats
# title: Under protest
# priority: story
# once
Do we have to? It's a bit babyish, isn't it? Being stood against things.
Woodcutter: We can leave it.
I didn't say leave it. Why does everybody always think they know what I mean?
Woodcutter: Shall I get the pencil, then?
I don't care. # wait: 2
You're pressing on my hair. I'd got it how I wanted it.
Woodcutter: A quarter. More, if you stood up straight.
This is how I stand now.
{companion == "pip":
  Pip: Is Tam broken? # voice: whisper
- else:
  Maud: Sullen, round-shouldered and unjust. Right on schedule. # voice: whisper # mood: pleased
}
* [Say nothing, and put the pencil away.]
  Is that it? Aren't you even going to write it down? I grew that specially.
* [I like the hair.]
  No, you don't. # wait: 1
  Which side?
- You'll come next month, though. I mean, I expect I'll be around.
-> DONE

=== seventh ===
# on: present
# speaker: Tam
# shows: key
# title: Your turn
# priority: story
# once
I was horrible last time, wasn't I? I could hear it going on. I couldn't find where it turned off.
Woodcutter: Half an inch. That'll be what it was.
Can I do you? I've brought the bucket to stand on. Heels in. No talking. # wait: 2
There. That's you. Do you want to see where you were last month?
Woodcutter: I'd be in the same place.
Every month? And you don't mind? I minded dreadfully.
How do you tell that you're getting on, then, if there's nothing to put a pencil on?
* [I know more people than I did.]
  ~ remember("tam_measured_you", "people")
  I'll put that sideways, then. You've got wider.
* [I can't, always.]
  ~ remember("tam_measured_you", "unsure")
  Then I'll keep an eye on it for you. You're quicker to sit down with people. I'll put that.
- {companion == "pip":
  Pip: Put me on, too! Down there! By the boot scraper!
- else:
  Maud: Two foot four, if anyone is collecting. I was five foot six, and I carried it better than either of you.
}
-> DONE

=== eighth ===
# on: present
# speaker: Tam
# shows: bell
# title: The latch
# priority: story
# once
You'll have to move the pencil. There's a hinge where I've got to.
Woodcutter: So there is. I'll put it on the brass.
And look what I can do. Are you watching? Without the bucket? # wait: 1
That's the top bolt. I've never touched it before. It's got a little picture of a lion on, did you know? All this time?
What else is up here? Is there a whole lot of things that you've all been seeing, and not mentioning?
* [Mostly dust.]
  It's lovely dust. Look, I've written my name in it.
* [Try the top of the wardrobe wagon.]
  What's there? Is it where you all put things that I'm not to have? # wait: 1
  It is, isn't it? Is my catapult still good, do you think?
- {companion == "pip":
  Pip: I only see things when I'm being swung. It's mostly sky, and then log.
- else:
  Maud: I shall have to find a higher shelf. I give it until the spring after next.
}
-> DONE

=== ninth ===
# on: present
# speaker: Tam
# shows: postcard
# title: As tall as Nell was
# priority: story
# once
There's another mark here, under the paint. I've been watching it come down to meet me. It's got an N.
Woodcutter: That'll be my aunt.
At thirteen. She did it herself, the week we came. I used to think that it was as high as people went.
Go on, then. # wait: 2
Woodcutter: You're over it. By about a straw.
Oh. I thought I'd be pleased.
She always went in front, you see. If there was a dog, or a manager. Who goes in front now?
{companion == "pip":
  Pip: I can! If you throw me!
- else:
  Maud: She was terrified of that manager. She used to be sick in my wastepaper basket, and then go and stand in front of you.
}
* [You take turns.]
  Do we? I could do the dogs. I'm good with dogs.
* [Write and tell her. She'll want to be overtaken.]
  Will she? I'll send her the straw.
- Don't paint over hers, will you? I want to keep seeing it go by.
-> DONE

=== tenth ===
# on: present
# speaker: Tam
# shows: cake
# title: Where it all goes
# priority: story
# once
Can you do it while I'm eating? I can't really stop.
Woodcutter: Three eighths. What's that?
It was a loaf. I've been working it out. I've had thirty loaves since last time, and a ham, and all that's come of it is three eighths.
Where's the rest? It can't all be in my feet.
Woodcutter: Some goes on running about.
And some goes on thinking, doesn't it? I've started having thoughts that go on for more than a day. I've got one now about whether fish know it's raining.
{companion == "pip":
  Pip: Oh, no. Now I've got it.
- else:
  Maud: The catering has doubled. I've entered it under Building Works.
}
* [They know. They come up for it.]
  Do they? Oh, that's finished it. Now I'll have to get another.
* [Keep at it, and tell me when you know.]
  It might take years. I've got some, though, haven't I?
- Were you going to eat that? No, that. In your other pocket.
-> DONE

=== eleventh ===
# on: present
# speaker: Tam
# shows: letter
# title: Already done
# priority: story
# once
You're not to be upset. I've done it already. I woke up and it was the first, so I did it with a book on my head.
Woodcutter: It's a good straight line.
It's a quarter. And then I went off to see about something, and I forgot that I'd done it until I saw your pencil.
I forgot! I used to think about it all month!
Is it all right? That I'm getting used to it? It cost such a lot, and I'm just going about in it, like a vest.
{companion == "pip":
  Pip: I think that's what she got it for. For every day. She didn't like things kept for best.
- else:
  Maud: That's what it was for, Tam. I should be very annoyed to find it kept for best.
}
* [I'll go over it anyway, to press hard.]
  Will you? I did do it a bit faint. I think I was leaving you some.
* [Then I'll just initial it.]
  Like a bank! Do I owe you anything?
-
-> DONE

=== twelfth ===
# on: present
# speaker: Tam
# shows: ring
# title: A year of pencil
# priority: story
# once
That's twelve, isn't it? Come and look from back here. It's like a little ladder.
{recall("tam_marks") == "news":"Wrists." "Jug." "Horrible." It's the best thing I've ever been in.|All those dates, and not one of them twice.}
{recall("tam_ambition"):And there's "Ambition", right down in the middle. I went past it and never noticed. Is that usual?}
There's where it stopped, the thick one. {recall("tam_coat") == "let_out":There's where I got my first stripe.|There's where I came out of the coat.}
Woodcutter: Four inches, all told.
Is that all? It felt like a mile. I could cover it with my hand. # wait: 1
I've just covered it with my hand. There's the groove, underneath, that was forty years. And it's only a line.
{companion == "pip":
  Pip: She said to press hard. I think it was so she could feel it, from wherever it is.
- else:
  Maud: I have kept a great many books. I think that door is the only one I'd go back into a fire for. # mood: fond
}
How much door is there left?
* [Plenty.]
  And then there's the wall, isn't there? And then it's just outdoors.
* [When you run out, I'll make a taller one.]
  Would you? Don't start yet. I want to see how I come out.
- You keep the pencil. I'll do the standing. Same time next month?
-> DONE

=== afterwards ===
# on: met, talk
# speaker: Tam
# when: who = tam, thread.tam_measured = done, real.day = 1, days_since.twelfth >= 20, form = human, not dead
# cooldown: 3600
# pick: one
It's the first! I've done the door. Do you want to go over it, or do you trust me?
Another eighth. I'm slowing down, aren't I? Is that so I don't overshoot?
Pencil? Heels in. There. You hardly had to bend.
-> DONE
