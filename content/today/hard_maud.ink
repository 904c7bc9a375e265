// A hard day gets company, in the way that the player likes it. No counsel, no diagnosis and no cheering up.
INCLUDE heartwood.ink

=== asks ===
# on: day.told
# when: how = hard, not again, not memory.you_low, not seen.ask_inward.low
# once
Hard. I'm sorry, {player}. # mood: sad
What do you like people to do, on a day like this?
* [Let me go on about it.]
  ~ note_down("you_low", "listen", "On a bad day, likes to be listened to.")
  Then go on, aloud or not. I've nowhere to be, and I shan't improve it.
* [Talk about something else.]
  ~ note_down("you_low", "distract", "On a bad day, likes a change of subject.")
  Woodlice have fourteen legs, and I've never seen one hurry. That's to be going on with.
* [Just be about, and not say much.]
  ~ note_down("you_low", "near", "On a bad day, likes somebody near and quiet.")
  I'm about.
* [Leave me be for a bit.]
  ~ note_down("you_low", "alone", "On a bad day, likes to be left be.")
  I will. You know where I am.
* [I don't know.]
  No. Well, it's written down, and that's all that has to happen.
- -> DONE

=== several ===
# on: day.told
# when: how = hard, not again, hard_days >= 3, not seen.hard_pip.several
# priority: story
# once
{
- recall("you_low") == "listen": I'm listening, and I'll go on listening. One thing first.
- recall("you_low") == "distract": I'll change the subject directly. One thing first.
- recall("you_low") == "alone": I'll leave you be in a moment. One thing first.
- else: I'm here, and staying. One thing, and then I'll be quiet.
}
That's several hard days now. I hope somebody in the provinces has been told too. # mood: fond
I'm glad to be told. I shan't say it again.
-> DONE

=== hard ===
# on: day.told
# when: how = hard, not again
# pick: one
I'm sorry. It's written down. # mood: sad
Hard. Thank you for saying.
Then nothing here needs doing well today.
I've put it as you said it, and added nothing.
Ah. One of those. # mood: sad
You came anyway. I've noted that as well.
I wish it hadn't been.
You don't have to be good company. I never am.
That's a heavy word for four letters. I have it now.
No notes today.
I believe you.
The trees can wait. They're known for it.
I'd take an end of it, if it had ends.
All right. I know now.
I've no remark for that, and I shan't go looking for one.
Come as you are, then.
That's allowed on this page. It's what the page is for.
Oh, {player}. # mood: sad
-> DONE

=== listen ===
# on: day.told
# when: how = hard, not again, memory.you_low = listen
# pick: one
Go on, then. From wherever it started, and don't tidy it.
I'm listening. You needn't do it aloud; I can hear it in the handle.
Tell it in any order. I'll not ask what you should have said.
I've put the pencil down. This part isn't for the notes.
All of it, please, including the bit that sounds petty.
Take as long as it took, if you like.
Say the worst part twice. It generally wants saying twice.
You have the floor, and there's no one on after you.
I shall be on your side throughout. I mention it to save time.
Start with the thing you've been saying over to yourself on the way here.
You can be unfair, you know. I shan't pass it on.
Mm. And then? # mood: worried
If you run out of words, I'll listen to the rest anyway.
I'm all ears, for a thing with one eye. Go on.
-> DONE

=== listen_who ===
# on: day.told
# when: how = hard, not again, memory.you_low = listen
Out with it. Was it people, or things?
* [People.]
  They never. # mood: cross
  * * [They did.]
      And you having to stand there with a face on. Go on, I've all day.
  * * [They didn't mean to.]
      No. It lands just the same, though. Go on.
* [Things. One after another.]
  And each too small to complain of by itself. I'll have them all, in order.
* [It was me, mostly.]
  Then I'll hear it from you, and I shan't join in.
* [I can't say what it was.]
  Then tell me round the edge of it. I'll keep still.
- -> DONE

=== listen_when ===
# on: day.told
# when: how = hard, not again, memory.you_low = listen
When did it turn?
* [It was like that when I woke.]
  Before you'd so much as had a say. And then all the rest to get through.
* [It was going well, and then it wasn't.]
  No! With no warning? # mood: cross
  Tell me the minute before, and then the minute after.
* [It's been coming for a while.]
  So you've had the waiting as well. Begin as far back as you want.
- -> DONE

=== listen_size ===
# on: day.told
# when: how = hard, not again, memory.you_low = listen
Is it the kind you want to shout, or the kind you want to mutter?
* [Shout.]
  There's a mile of trees that way, and none of them knows anyone. I'll do the "No!"
* [Mutter.]
  Bring me up by your collar, then. There. I shan't miss a word.
* [I've gone over it enough.]
  Then I'll take it as heard, every bit.
- -> DONE

=== distract ===
# on: day.told
# when: how = hard, not again, memory.you_low = distract
# pick: one
Noted. Now: a snail has thousands of teeth, and look what it does with them. Lettuce.
Right. Who first looked at a nettle and thought, soup? And what had they tried before?
Something else, then. I knew a dog that would only go upstairs backwards.
Down it goes. Have you ever seen a baby pigeon? Nor has anyone. I've a file on it.
So. There's a word for the smell of rain, and none for the smell of string.
I see. Ducks, now. Underneath, I'm told, they're perfectly dry.
Other business: I've been ranking the spoons I have known. A horn one leads.
We'll leave that there. I once saw a man carry a door four miles, and knock at the other end.
Then here's a puzzle. Where does a stream keep its place, overnight?
Very well. My aunt kept a drawer labelled "String too short to use". It was full.
Moving on. Cows all face one way in a field, and I want to know who tells them.
Next item. A landlady of mine ironed the newspaper, and then wouldn't have it read.
Elsewhere: an ant went by with a crumb, and came back with the same crumb. Inquiries continue.
Turning the page. Sheep can know fifty faces, and look how little they do with it.
-> DONE

=== distract_eggs ===
# on: day.told
# when: how = hard, not again, memory.you_low = distract
Then it's time for why eggs are that shape.
Roll one, and it comes round in a circle and back to you. So it can't leave a ledge.
I've known very few people so well designed.
-> DONE

=== distract_wednesdays ===
# on: day.told
# when: how = hard, not again, memory.you_low = distract
I'll get down the man who was afraid of Wednesdays.
He stayed in bed for them, with his hat on. Thirty years, and nothing ever happened to him on one.
He considered that proof.
-> DONE

=== distract_fish ===
# on: day.told
# when: how = hard, not again, memory.you_low = distract
Different subject. Do fish get thirsty?
* [They must do.]
  And never able to say when they've started drinking, or stopped. No wonder they stare.
* [Of course not.]
  Then they've never enjoyed a glass of water. All that, and wasted on them.
* [Only the sea ones.]
  That is the right answer, and I'd been saving it. I'll have to go on to eels.
- -> DONE

=== near ===
# on: day.told
# when: how = hard, not again, memory.you_low = near
# pick: one
I'm here.
Lean me where you can see me. That's all I'll be doing.
We'll just stand, then.
Move up. There.
I'm not going anywhere. That's not only the lack of legs.
Keep hold of the handle, if you like. It's warm by now.
No talking. I'll start.
I'll look at the same bit of ground as you.
Beside you, on the left.
I'll see to the quiet. You needn't do any of it.
Still here. I'll not keep saying so.
Let's listen to that branch for a while.
Here, {player}. # mood: fond # voice: whisper
Sit, or chop. I'll be the same either way.
I've nothing to say, and I'll say it close by.
Shoulder, I think. Put me up on it, and we'll stop like that.
-> DONE

=== alone ===
# on: day.told
# when: how = hard, not again, memory.you_low = alone
# pick: one
Understood. I'm an ordinary axe until further notice.
There's a plate outside the door. Those are my footsteps, going away.
I'll be facing the other way.
Right. The wood's yours.
I've some counting to do, over here.
Noted, and the book's shut.
I shan't ask. Not later, either.
Go in as far as you like. I'm being the hedge.
No one will be let through. I'll say you're in a meeting.
I'll leave the lamp, and go.
Take the long way. I shan't notice the time.
Consider me hung on a nail.
Door's closed. I did it quietly.
You'll not be looked at.
When you want me, cough. Not before.
Off I go, so far as I'm able.
-> DONE
