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
Mrs Gorringe: Don't help, will you? Just stand there with your mouth ajar. It lets the flies have a rest.
Are you hurt?
Mrs Gorringe: I'm Gorringe. Knives, scissors and shears. My axle's gone, on what I suppose you call a road.
Mrs Gorringe: Did you make those stumps? I thought a horse had been at them.
{companion == "pip":
  Pip: Hello! I'm Pip! I'm a hatchet!
  Mrs Gorringe: No, you're not.
- else:
  Mrs Gorringe: And look at that axe. I've seen a better edge on a bun.
  Maud: Tell her that I was ground by Thackray of Culver. # mood: cross
  Mrs Gorringe: Thackray's work, that is. He drank.
}
Mrs Gorringe: I'll be stopping until I'm mended. I shall want dry ground and no conversation.
* [You're very welcome.]
  ~ remember("grinder_met", "polite")
  Mrs Gorringe: I'm not, and if I were I'd wonder what was wrong with the place.
* [You might say please.]
  ~ remember("grinder_met", "stiff")
  Mrs Gorringe: I might. I might take up the harp.
- Mrs Gorringe: Three lengths of sound wood, for the axle. Sound. I'll go through the word with you if you like.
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
Mrs Gorringe: That one's firewood. That one's an insult to firewood. # wait: 1
Mrs Gorringe: That one I'll use, because I'm sixty-eight and can't wait for you to get good.
Mrs Gorringe: It'll have to dry before I can turn it. So you've got me a while yet, and I hope you're as pleased as I am.
Wren: Came about my gutting knife.
Mrs Gorringe: You're the ferry? I've heard more chat from a boiled egg.
Wren: Yes.
Mrs Gorringe: This knife's a disgrace.
Wren: Yes.
Mrs Gorringe: Hm. There's no sport in her.
There's a locket hanging on the barrow. It's worn quite smooth.
{companion == "pip":
  Pip: That's it! That's the sad thing! Ask, but do it with your head on one side. # voice: whisper
- else:
  Maud: There's our sorrow. A soldier, I should say, or a child. Go gently. # voice: whisper
}
* [Who's in the locket?]
  ~ remember("grinder_locket", "asked")
  Mrs Gorringe: Me. It's a good likeness.
* [I'm sorry for your loss.]
  ~ remember("grinder_locket", "condoled")
  Mrs Gorringe: What loss? That's where I keep my mustard. The other side's a picture of me.
- But wasn't there a Mr Gorringe?
Mrs Gorringe: There still is. He's very happy. I go home every winter and we have a lovely time.
Mrs Gorringe: You thought I'd had a tragedy, didn't you? They all do. I've had a marvellous life. I just think you're a fool.
-> DONE

=== lesson ===
# on: present
# speaker: Woodcutter
# shows: stone
# title: An opinion on your swing
# priority: story
# once
Mrs Gorringe: I've been watching you chop. I had to, it was that or look at your washing.
Mrs Gorringe: You shut your eyes. Just before it lands.
I don't.
Mrs Gorringe: Every time. You say sorry to it with your face, and then you hit it crooked, and it takes eight goes instead of five.
Mrs Gorringe: That's three more than the tree needed. Soft-hearted people make a shocking mess.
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
  Mrs Gorringe: Don't turn round for a biscuit. A woodpecker can do it.
* [I've done well enough so far.]
  ~ remember("grinder_lesson", "refused")
  Mrs Gorringe: So has the ditch.
  I'll do one my own way, to show her. # wait: 2
  I don't know where that went. I had my eyes shut.
- It's very annoying that she's right.
{companion == "pip":
  Pip: I thought that if you were horrid you had to be wrong as well. Is there no rule?
- else:
  Maud: It's the worst kind. One can do something with a person who's merely offensive.
}
Mrs Gorringe: And you hum. It's like living next door to a wasp in a jug.
-> DONE

=== too_far ===
# on: present
# speaker: Woodcutter
# shows: card
# title: She goes too far
# priority: story
# once
Mrs Gorringe: Who's that child that goes about asking things? I've told it that if it had been any good, it wouldn't have been the understudy.
You said that to Tam?
Mrs Gorringe: It asked what I thought. It's gone and sat in a barrel.
{companion == "pip":
  Pip: Put me down, please. I don't like what I'm thinking, and I've got an edge.
- else:
  Maud: Put me down, {player}. I should not like to be in your hand just now. # mood: cross
}
Mrs Gorringe: Well? You've gone a funny colour. Is there something in there, trying to get out?
* [Be as rude as you can.]
  ~ remember("grinder_row", "rude")
  Mrs Gorringe, you're a mean old boot, and you only tell the truth because it's the cheapest thing to hit people with.
  And your wheel squeaks. # wait: 2
  Mrs Gorringe: The middle part was good. You threw it away with the wheel.
* [Say it quietly: not the child.]
  ~ remember("grinder_row", "quiet")
  You can say what you like to me. You'll not say it to Tam, or you'll carry that barrow out on your back.
  It wasn't even true. You've never seen Tam act. # wait: 2
  Mrs Gorringe: No. I haven't. That was slovenly.
- Mrs Gorringe: I'll go and speak to the barrel. # wait: 2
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
Mrs Gorringe: It was not. I couldn't stand to hear you sawing at the bread. There's a bill.
{companion == "pip":
  Pip: She did me! I can cut string! I've been through it twice, and now there's hardly any string!
- else:
  Maud: She's done me, too. I regret to say that it's the best edge I've ever had. I can hear the air going by.
}
Mrs Gorringe: And here's a character, in case you ever want a proper job. I give one to everybody. Most of them burn it.
"To whom it may concern. I have known this person for some weeks, and it felt longer."
{recall("grinder_met") == "polite": "Would say 'you're welcome' to a flood."|"Has views on manners, and a hat with an onion in it."}
{recall("grinder_locket") == "asked": "Nosy."|"Condoles with mustard."}
{recall("grinder_lesson") == "tried": "Can be taught, if there is nothing else to do."|"Cannot be taught, but I have seen it practising behind a bush."}
{recall("grinder_row") == "rude": "Called me a boot. Shows promise."|"Stood up to me once, and was correct. I have not enjoyed a place less."}
* [We'll miss you.]
  ~ remember("grinder_left", "missed")
  Mrs Gorringe: Then you want to get out more.
* [Mind the ditch.]
  ~ remember("grinder_left", "ditch")
  Mrs Gorringe: Ha! # wait: 1
  Mrs Gorringe: That was a cough.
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
