// Pip on a hard day, without one exclamation. See hard_maud.ink.
INCLUDE heartwood.ink

=== asks ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, not memory.you_low, not seen.ask_inward.low, not seen.hard_maud.asks, memory.ending = written, here.pip
# once
Oh. A hard one. # mood: sad
I don't want to do it wrong. What do you like people to do?
* [Let me go on about it.]
  ~ note_down("you_low", "listen", "On a bad day, likes to be listened to. (Pip)")
  Go on and on. I won't put anything in the gaps.
* [Talk about something else.]
  ~ note_down("you_low", "distract", "On a bad day, likes a change of subject. (Pip)")
  Bees have five eyes. I don't know where they keep the other three. I've got more like that.
* [Just be about, and not say much.]
  ~ note_down("you_low", "near", "On a bad day, likes company, and quiet. (Pip)")
  Like this? # voice: whisper
* [Leave me be for a bit.]
  ~ note_down("you_low", "alone", "On a bad day, likes to be left be. (Pip)")
  I'll be at the bottom of the pack. It won't mean I've gone.
* [I don't know.]
  That's all right. We can both not know.
- -> DONE

=== several ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, hard_days >= 3, not seen.hard_maud.several, memory.ending = written, here.pip
# priority: story
# once
{
- recall("you_low") == "listen": I'm going to listen to all of it. Can I say one thing before?
- recall("you_low") == "distract": I've got a subject ready. There's just one thing before it.
- recall("you_low") == "alone": I'm going to leave you be. There's just one thing, on my way.
- else: I'm staying right here. I've only got one thing to say.
}
There've been a few hard ones now. I hope somebody in the provinces has been told too. # mood: fond
I like being told. That's all, and I won't keep on.
-> DONE

=== hard ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.ending = written, here.pip
# pick: one
Oh. I'm sorry, {player}. # mood: sad
I've written it small, so it doesn't take up any more of you.
Thank you for telling me. I know it's not the fun one to say.
I won't be bouncy. It's no trouble.
You don't have to do a face for me.
I wish I was bigger. I don't know what for.
That one's in the book now, and I'm minding it.
Hard. I know that word from knots.
You still came. I saw.
We don't have to look at anything today.
I haven't got a thing to say. I've got a lot of meaning it.
All right. I've got it. You can let go of the word.
I didn't draw anything next to it.
I like you on these ones too.
That's not what I wanted for you. # mood: sad
I'll go at whatever speed you're going.
I've turned my shiny side down.
It sounds heavy. I heard it land.
-> DONE

=== listen ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = listen, memory.ending = written, here.pip
# pick: one
Tell me. I've emptied my whole head for it.
Start anywhere. I don't know what order things go in anyway.
I'm listening. That's what this face is.
You can do the voices, if there were voices.
Say all of it, even the bits that go round twice.
I won't say "at least". I've been practising not.
Go on. I'm on your side, and I haven't even heard it yet.
You can tell it in your head, if you'd rather. I'll keep up.
I've got until for ever, so don't do the short one.
And then what? # mood: worried
It doesn't have to make sense. I'm used to that, from me.
If you stop, I'll wait, in case it's only a gap.
Tell me the bit you haven't had room to say.
I won't fix it. I'm only going to hear it.
-> DONE

=== listen_who ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = listen, memory.ending = written, here.pip
Was it one big thing, or lots of little ones?
* [One big thing.]
  Tell me one side of it, then. We can walk round to the others.
* [Lots of little ones.]
  Like gravel. Give me them one at a time.
  * * [They sound silly, out loud.]
      I once minded a raindrop for a whole day. Go on.
  * * [There are too many.]
      Just the top ones, then. I'll know the rest are there.
* [It wasn't anything. It just was.]
  Then tell me what the just was like.
- -> DONE

=== listen_noises ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = listen, memory.ending = written, here.pip
I've got some noises for the gaps. Which would you like?
* [Outraged.]
  They didn't. They did? Oh, they never. # mood: cross
  That's it warmed up. Off you go.
* [Sorry.]
  Oh. Oh, no. # mood: sad
  That one's not even a noise, it's just what I think.
* [None, thanks.]
  Then it's all gap, and it's all yours.
- -> DONE

=== listen_worst ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = listen, memory.ending = written, here.pip
Is it still going on, or has it stopped and left you with it?
* [Still going on.]
  Then tell me as far as it's got. It doesn't need an end.
* [It's stopped.]
  But you've still got the ringing. I get that, after a knot. Tell me the ringing.
* [I can't tell.]
  Say it to me anyway, and we needn't decide.
- -> DONE

=== distract ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = distract, memory.ending = written, here.pip
# pick: one
Right. Did you know a slug has a hole in its side, just for breathing? I watched it for an hour.
New subject. If you dug up a hole and moved it, would it be the same hole?
So, owls. Under all that, they're mostly leg.
Here's one. Every stick has two ends, and if you break it to get rid of one, you get four.
Something else, then. I think moles believe it's always night, and that they're up very late.
I've been wondering who taught spiders the first corner.
Other news: the big stone has a smaller stone. I don't know how long that's been going on.
Listen to this. Butterflies taste with their feet. So they've tasted me.
Changing it now. What's the back of a rainbow like? Is it just struts?
I've been naming the ants. They're all called Gerald so far.
Here's a thing. Your shadow's never seen the sun. You're always in the way.
Different thing. A caterpillar goes to soup in there, and then remembers how to be something else.
I've a question about hats. Is the head in the hat, or is the hat on the head? They can't both be in charge.
Meanwhile, a squirrel has buried the same nut three times. I think it just likes the patting.
-> DONE

=== distract_frogs ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = distract, memory.ending = written, here.pip
Then it's time for whether frogs have knees.
* [They must have.]
  They have. They keep them up by their ears, and they haven't got ears either, not on the outside.
* [Surely not.]
  They have, though. They're nearly all knee. The frog's just where the knees meet.
- -> DONE

=== distract_echo ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = distract, memory.ending = written, here.pip
I'll tell you about my experiment. I said half a word to the echo, to see if it'd finish it.
It said the same half.
So either it doesn't know, or we're both waiting.
-> DONE

=== distract_snail ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = distract, memory.ending = written, here.pip
I've been following a race between a snail and a patch of sun.
The sun was ahead, and then it went in. The snail doesn't know it's won.
I'm going to tell it when it gets here, in about a week.
-> DONE

=== near ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = near, memory.ending = written, here.pip
# pick: one
Here I am. # voice: whisper
I'll be the thing against your leg.
I'm doing the quiet now. It starts after this.
You can hold me. I don't need to be for anything.
Next to you. That's all.
I'll breathe when you do. Pretend breathing.
We'll be two things on a log.
I've come a bit closer. You might not have seen.
I'm not waiting for you to talk. I'm just here.
Same patch of grass as you.
I'll keep this side warm.
Shh, me. # voice: whisper
I'll stay till you move, and then I'll stay there.
There's nothing I need to point at.
Put your thumb on the flat bit, if you want. It's what it's for.
Me too. Here, I mean.
-> DONE

=== alone ===
# on: day.told
# speaker: Pip
# when: how = hard, not again, memory.you_low = alone, memory.ending = written, here.pip
# pick: one
All right. I'm going behind my tree.
I'll be under the spare socks.
Not peeping. Starting now.
I've got a beetle to see to. It'll take ages.
You have the outdoors. I'll have the pack.
I'll be a plain hatchet for a bit. I know how, I used to be one.
I've left you a berry on a leaf. You don't have to have seen it.
Going. You needn't say bye.
I'll tell the birds you're out.
I won't count how long.
I'm turning round. It takes me a minute, but it's happening.
No questions. I've put them all in a bag.
It's your quiet. I won't get any on me.
I'll be where you left me, whenever that is.
I've shut the notebook, and I'm sitting on it.
Tiptoe, tiptoe. That was me leaving. # voice: whisper
-> DONE

=== note_hard ===
# on: day.told
# speaker: Note
# when: how = hard, not again, memory.ending = written, not here.pip
# pick: one
"For a hard day. I am sorry. I have nothing to add, and I have sat here some time not adding it."
"If it has been hard, nothing on any other sheet applies today."
"Hard, then. Keep this one in your hand a while. It is the nearest I can get."
-> DONE
