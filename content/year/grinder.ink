// A rude knife-grinder breaks her axle here. She has no secret sorrow, and does not improve.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: tracks
# title: A barrow in the ditch
# priority: story
# once
There's a barrow in the ditch, with a grindstone on it, and a woman sitting on top eating an onion.
Don't help, will you? Just stand there with your mouth ajar. It lets the flies have a rest. # speaker: Mrs Gorringe
Are you hurt?
I'm Gorringe. Knives, scissors and shears. My axle's gone, on what I suppose you call a road. # speaker: Mrs Gorringe
Did you make those stumps? I thought a horse had been at them. # speaker: Mrs Gorringe
{companion == "pip":
  Pip: Hello! I'm Pip! I'm a hatchet!
  No, you're not. # speaker: Mrs Gorringe
- else:
  And look at that axe. I've seen a better edge on a bun. # speaker: Mrs Gorringe
  Maud: Tell her that I was ground by Thackray of Culver. # mood: cross
  Thackray's work, that is. He drank. # speaker: Mrs Gorringe
}
I'll be stopping until I'm mended. I shall want dry ground and no conversation. # speaker: Mrs Gorringe
* [You're very welcome.]
  ~ remember("grinder_met", "polite")
  I'm not, and if I were I'd wonder what was wrong with the place. # speaker: Mrs Gorringe
* [You might say please.]
  ~ remember("grinder_met", "stiff")
  I might. I might take up the harp. # speaker: Mrs Gorringe
- Three lengths of sound wood, for the axle. Sound. I'll go through the word with you if you like. # speaker: Mrs Gorringe
{companion == "pip":
  Pip: She must have had something very sad happen to her. I expect we'll find out what, and then she'll cry.
- else:
  Maud: There'll be a sorrow behind that. There always is, in the second act. We have only to wait.
}
She's thrown the onion skin in my hat.
-> DONE

=== axle ===
# on: present
# speaker: Woodcutter
# shows: parcel
# title: Three lengths of wood
# priority: story
# once
~ give("WOOD", -3)
I've brought your wood, Mrs Gorringe.
That one's firewood. That one's an insult to firewood. # wait: 1 # speaker: Mrs Gorringe
That one I'll use, because I'm sixty-eight and can't wait for you to get good. # speaker: Mrs Gorringe
It'll have to dry before I can turn it. So you've got me a while yet, and I hope you're as pleased as I am. # speaker: Mrs Gorringe
Wren: Came about my gutting knife.
You're the ferry? I've heard more chat from a boiled egg. # speaker: Mrs Gorringe
Wren: Yes.
This knife's a disgrace. # speaker: Mrs Gorringe
Wren: Yes.
Hm. There's no sport in her. # speaker: Mrs Gorringe
There's a locket hanging on the barrow. It's worn quite smooth.
{companion == "pip":
  Pip: That's it! That's the sad thing! Ask, but do it with your head on one side. # voice: whisper
- else:
  Maud: There's our sorrow. A soldier, I should say, or a child. Go gently. # voice: whisper
}
* [Who's in the locket?]
  ~ remember("grinder_locket", "asked")
  Me. It's a good likeness. # speaker: Mrs Gorringe
* [I'm sorry for your loss.]
  ~ remember("grinder_locket", "condoled")
  What loss? That's where I keep my mustard. The other side's a picture of me. # speaker: Mrs Gorringe
- But wasn't there a Mr Gorringe?
There still is. He's very happy. I go home every winter and we have a lovely time. # speaker: Mrs Gorringe
You thought I'd had a tragedy, didn't you? They all do. I've had a marvellous life. I just think you're a fool. # speaker: Mrs Gorringe
-> DONE

=== lesson ===
# on: present
# speaker: Woodcutter
# shows: stone
# title: An opinion on your swing
# priority: story
# once
I've been watching you chop. I had to, it was that or look at your washing. # speaker: Mrs Gorringe
You shut your eyes. Just before it lands. # speaker: Mrs Gorringe
I don't.
Every time. You say sorry to it with your face, and then you hit it crooked, and it takes eight goes instead of five. # speaker: Mrs Gorringe
That's three more than the tree needed. Soft-hearted people make a shocking mess. # speaker: Mrs Gorringe
{companion == "pip":
  Pip: You do, a bit. I thought it was so that it would be a surprise.
- else:
  Maud: You do, you know. I've been steering for both of us. I never liked to say.
}
* [Try one with your eyes open.]
  ~ remember("grinder_lesson", "tried")
  ~ change("xp", 10)
  All right. Stand back. # wait: 2
  Oh. It went just where I was looking.
  Don't turn round for a biscuit. A woodpecker can do it. # speaker: Mrs Gorringe
* [I've done well enough so far.]
  ~ remember("grinder_lesson", "refused")
  So has the ditch. # speaker: Mrs Gorringe
  I'll do one my own way, to show her. # wait: 2
  I don't know where that went. I had my eyes shut.
- It's very annoying that she's right.
{companion == "pip":
  Pip: I thought that if you were horrid you had to be wrong as well. Is there no rule?
- else:
  Maud: It's the worst kind. One can do something with a person who's merely offensive.
}
And you hum. It's like living next door to a wasp in a jug. # speaker: Mrs Gorringe
-> DONE

=== too_far ===
# on: present
# speaker: Woodcutter
# shows: card
# title: She goes too far
# priority: story
# once
Who's that child that goes about asking things? I've told it that if it had been any good, it wouldn't have been the understudy. # speaker: Mrs Gorringe
You said that to Tam?
It asked what I thought. It's gone and sat in a barrel. # speaker: Mrs Gorringe
{companion == "pip":
  Pip: Put me down, please. I don't like what I'm thinking, and I've got an edge.
- else:
  Maud: Put me down, {player}. I should not like to be in your hand just now. # mood: cross
}
Well? You've gone a funny colour. Is there something in there, trying to get out? # speaker: Mrs Gorringe
* [Be as rude as you can.]
  ~ remember("grinder_row", "rude")
  Mrs Gorringe, you're a mean old boot, and you only tell the truth because it's the cheapest thing to hit people with.
  And your wheel squeaks. # wait: 2
  The middle part was good. You threw it away with the wheel. # speaker: Mrs Gorringe
* [Say it quietly: not the child.]
  ~ remember("grinder_row", "quiet")
  You can say what you like to me. You'll not say it to Tam, or you'll carry that barrow out on your back.
  It wasn't even true. You've never seen Tam act. # wait: 2
  No. I haven't. That was slovenly. # speaker: Mrs Gorringe
- I'll go and speak to the barrel. # wait: 2 # speaker: Mrs Gorringe
Tam: She says she withdraws it, because she hadn't the evidence? And I've got ears like a tureen?
Tam: What's a tureen? Was that an apology?
I think it's all there is.
{companion == "pip":
  Pip: You were enormous! You kept your eyes open the whole time!
- else:
  Maud: I had something prepared, but yours was shorter. # mood: pleased
}
-> DONE

=== leaves ===
# on: present
# speaker: Woodcutter
# shows: letter
# title: A character reference
# priority: story
# once
The axle's in, and she's got the barrow out on the road. She's been round first, and sharpened everything we own.
That was kind of you.
It was not. I couldn't stand to hear you sawing at the bread. There's a bill. # speaker: Mrs Gorringe
{companion == "pip":
  Pip: She did me! I can cut string! I've been through it twice, and now there's hardly any string!
- else:
  Maud: She's done me, too. I regret to say that it's the best edge I've ever had. I can hear the air going by.
}
And here's a character, in case you ever want a proper job. I give one to everybody. Most of them burn it. # speaker: Mrs Gorringe
"To whom it may concern. I have known this person for some weeks, and it felt longer."
{recall("grinder_met") == "polite": "Would say 'you're welcome' to a flood."|"Has views on manners, and a hat with an onion in it."}
{recall("grinder_locket") == "asked": "Nosy."|"Condoles with mustard."}
{recall("grinder_lesson") == "tried": "Can be taught, if there is nothing else to do."|"Cannot be taught, but I have seen it practising behind a bush."}
{recall("grinder_row") == "rude": "Called me a boot. Shows promise."|"Stood up to me once, and was correct. I have not enjoyed a place less."}
* [We'll miss you.]
  ~ remember("grinder_left", "missed")
  Then you want to get out more. # speaker: Mrs Gorringe
* [Mind the ditch.]
  ~ remember("grinder_left", "ditch")
  Ha! # wait: 1 # speaker: Mrs Gorringe
  That was a cough. # speaker: Mrs Gorringe
- She's going up the road. She'll turn round at the bend, and wave, and we'll see that she cared all along. # wait: 2
She's stopped. She's saying something to a sheep.
The sheep's gone and stood behind a wall.
-> DONE

=== eyes_open ===
# on: callback
# speaker: Woodcutter
# when: days_since.leaves >= 20, form = human
# once
I caught myself with my eyes shut just now, and I distinctly smelled onion.
{companion == "pip":
  Pip: {recall("grinder_left") == "missed": You said we'd miss her, and I do! It's like when a tooth stops!|I hope she did mind the ditch. No, I hope the ditch is all right.}
- else:
  Maud: {recall("grinder_left") == "missed": You told that woman we should miss her, and the maddening thing is that I keep thinking of answers.|"Mind the ditch." I take that out and look at it, on wet days.}
}
-> DONE
