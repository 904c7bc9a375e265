// Odo closes on Wednesday afternoons, and takes up something that he is bad at.
INCLUDE heartwood.ink

=== order ===
# on: present
# speaker: Odo
# shows: notice
# title: Early closing
# priority: story
# once
The county's written again. It seems that premises must shut for one afternoon a week. It's for my welfare.
I tried it. I turned the card round and stood behind it until it was evening.
Woodcutter: You're meant to go and do something.
What for?
Woodcutter: Not for anything.
I don't follow. # wait: 1
{companion == "pip":
  Pip: I can show you! I've never done anything for anything!
- else:
  Maud: It's no use looking at me. I had an afternoon off once, and relabelled the fuses.
}
Well, I've been through the stock for things that are no use, and it comes down to two.
A cornet, taken in part exchange for a ladder. And a box of paints with all the blue gone.
* [The cornet.]
  ~ remember("odo_pastime", "cornet")
  Three buttons. Well, I know buttons.
* [The paints.]
  ~ remember("odo_pastime", "paints")
  I shall have to stick to overcast subjects.
- Wednesdays, then. Bring me three berries, and I'll show you how far I've got.
Woodcutter: What are the berries for?
{recall("odo_pastime") == "cornet":The lip. I've read that it swells.|Red. I've just looked, and that's gone too.}
-> DONE

=== cornet ===
# on: present
# speaker: Odo
# when: memory.odo_pastime = cornet
# shows: bell
# title: A first hearing
# priority: story
# once
~ give("BERRY", -3)
Thank you. I'll have them after, when I can feel my face.
This is "The Ash Grove". I'll nod when it begins, as there's some breathing first. # wait: 2
Woodcutter: Is something caught in it?
That was the first four bars. Here's where it goes up. # wait: 2
Woodcutter: All the rooks have left.
{companion == "pip":
  Pip: It's like a cow finding out something! Do it again!
- else:
  Maud: I have cued a shipwreck with less. # mood: alarmed
}
Do you know, I looked up from it last Wednesday and three hours had gone? I hadn't counted any of them.
But I've no ear, so I can't tell. You've always dealt straight with me. Is it good?
* [It's very good.]
  ~ remember("odo_verdict", "flattered")
  Is it? Is it really? I thought it might be, from how it hurt.
  But then it's worth something. Then I oughtn't to be wasting it on Wednesdays.
* [It's dreadful.]
  ~ remember("odo_verdict", "frank")
  Ah. # wait: 1
  No, that's useful. One wouldn't want to go on pouring time into it. I'll give it a rub and put it back in the window.
-
-> DONE

=== paints ===
# on: present
# speaker: Odo
# when: memory.odo_pastime = paints
# shows: paint_pot
# title: A private view
# priority: story
# once
~ give("BERRY", -3)
Thank you. Squash them in this lid, and I'll just finish the sky. There. Stand well back. Further.
Woodcutter: It's a good ham.
It's the lake.
Woodcutter: What's that, on the bone?
That's Wren. # wait: 1
{companion == "pip":
  Pip: I like how it's still wet whichever way up you hold it!
- else:
  Maud: We had a backcloth like that. We used it for Hell, and once for Margate.
}
I sat down to do one reed, and when I looked up three hours had gone. I hadn't counted any of them.
But I've no eye, except for prices. You've always dealt straight with me. Is it good?
* [It's very good.]
  ~ remember("odo_verdict", "flattered")
  Is it? Is it really? I did think there was something about the gravy. The ripples.
  But then there's money in it. Then it ought to be put before the public.
* [It's dreadful.]
  ~ remember("odo_verdict", "frank")
  Ah. # wait: 1
  No, that's useful. One wouldn't want to go on pouring time into it. I'll wash the brush and put it back in the window.
-
-> DONE

=== exposed ===
# on: present
# speaker: Odo
# when: memory.odo_verdict = flattered
# shows: ticket
# title: Money refunded
# priority: story
# once
I sold tickets. On your recommendation. Eighteen, at twopence.
{recall("odo_pastime") == "cornet":
  They were very quiet until the part where it goes up. Then one of the sisters began to shake.
- else:
  I hung all twelve along the wagon. They were very quiet, until one of the sisters asked the price of the ham.
}
It went along the row. They were trying so hard not to, that's what I can't forgive.
I gave refunds. I've never given one. I didn't know which way to hold the money.
You said, "Very good." I asked you particularly.
{companion == "pip":
  Pip: I said it was good too, but I meant that I was having a nice time.
- else:
  Maud: He did ask, {player}. One says, "What an evening," and keeps walking.
}
* [I lied. You looked so happy.]
  ~ remember("odo_amends", "happy")
  I was happy. You might have told me that instead. I'd no more idea of it than of the other.
* [I'm sorry. I'll take the blame in public.]
  ~ remember("odo_amends", "blame")
  "The management was misled by a woodcutter." Yes. In a good big type.
  It won't give me my Wednesday back.
- I've put it under the bed. I can feel it through the mattress.
-> DONE

=== idle ===
# on: present
# speaker: Odo
# when: memory.odo_verdict = frank
# shows: notice
# title: Reduced to clear
# priority: story
# once
I'm just taking this ticket round. "{recall("odo_pastime") == "cornet":Cornet|Paints}, one owner, no talent."
A man nearly bought it, but I found I'd told him it was haunted.
Woodcutter: What do you do on Wednesdays?
I stand behind the card. It's quite all right. I've got to know the back of it very well.
You were perfectly correct, you know. I had a second opinion from Crake, and she had to be given water.
{companion == "pip":
  Pip: But you'd lost three hours! Don't you want to go and look for them?
- else:
  Maud: You gave him the right answer. I think he may have asked the wrong question.
}
* [I said it was dreadful. I didn't say stop.]
  ~ remember("odo_amends", "carry_on")
  It's generally understood. One doesn't go on stocking a line that's no good.
  Does one? # wait: 1
* [I miss it. The valley's too tidy.]
  ~ remember("odo_amends", "missed")
  You can't miss it. You had your hand over your mouth.
  Is there a demand, then, for things being awful?
- I'll have to think. I'll put "Reserved" on it in the meantime.
-> DONE

=== afternoon ===
# on: present
# speaker: Odo
# shows: flowers
# title: Closed
# priority: story
# once
Sh. I'm shut. I've come out here where there's no passing trade.
{
- recall("odo_amends") == "happy": I've thought over what you said, about my looking happy. I checked in a spoon, and there's something in it.
- recall("odo_amends") == "blame": Your apology has gone down very well. Several people have asked what else you're wrong about.
- recall("odo_amends") == "carry_on": You didn't say stop. I've been back over the conversation, and it isn't there.
- else: I've decided to meet the demand.
}
So I've got it out again, and I've made a discovery. I'm not getting any better.
Everything else I ever did, I improved at, and then it was work.
But this is quite safe! There's no danger of its ever being worth a penny!
{recall("odo_pastime") == "cornet":
  I've brought a comb and paper, in case of company. Or you can just suffer.
- else:
  I've brought a second brush, in case of company. Or you can sit, and be a ham.
}
* [Join in.]
  ~ remember("odo_wednesday", "joined")
  Oh, that's shocking. Oh, you've a real lack of gift. Go on, go on, I'll catch you up. # wait: 2
* [Lie in the grass and put up with it.]
  ~ remember("odo_wednesday", "audience")
  Don't tell me what you think. I can't say what a luxury that is. # wait: 2
-
{companion == "pip":
  Pip: I'll do the words! There aren't any! That's never stopped me!
- else:
  Maud: I shall not be giving notes. I want that minuted. # mood: fond
}
Woodcutter: What time is it, Odo?
I haven't the least idea. Have it for nothing.
-> DONE

=== after_verdict ===
# on: visit.closing
# when: companion = maud, memory.odo_verdict, days_since.order >= 0, not seen.exposed, not seen.idle
# once
We're done. Odo believed you, you know. We shall be seeing what comes of that.
-> DONE

=== after_verdict_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, memory.odo_verdict, days_since.order >= 0, not seen.exposed, not seen.idle
# once
That's all for today! I wonder what Odo's doing with what you told him. He took it away very carefully.
-> DONE

=== amateur ===
# on: talk, chatter
# speaker: Odo
# when: thread.odo_half_day = done, not memory.odo_offended, seen.amateur < 4, form = human, not dead
# cooldown: 180
# pick: one
{recall("odo_pastime") == "cornet":I've found a fourth note. I don't think it's one of the official ones.|I've been given some blue. It's made no difference, I'm glad to say.}
A woman wanted a candle last Wednesday, and I said, "Tomorrow." I felt like a duke.
{recall("odo_wednesday") == "joined":You've not been practising, I hope? We were so well matched.|The grass has kept your shape, where you put up with me. I perform to that.}
The egg man has taken up the bassoon. He's rather good, poor fellow.
-> DONE
