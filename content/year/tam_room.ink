// Tam has slept in a costume basket for forty years, and would like something to shut.
INCLUDE heartwood.ink

=== basket ===
# on: present
# speaker: Tam
# shows: basket
# title: Where Tam sleeps
# priority: story
# once
Do you know anything about wicker? Is it meant to have a hole where the feet go?
Woodcutter: Whose basket is this?
It's Cloaks and Sundries. I'm under Sundries.
Woodcutter: You sleep in it?
Only at night. It's handy, isn't it? If anyone's taken ill, I'm already in with the clothes.
{companion == "pip":
  Pip: I've got a whole stump! I didn't know I had more than you! I feel sick!
- else:
  Maud: It was for one night, at Sallow, when the lodgings were full. I wrote "temporary" beside it. # wait: 1
  Maud: I have been copying that word forward ever since. # mood: sad
}
The carrier's girl has a room. She says that when she's had enough of people she goes in it. And they stay outside! How do they know to?
There's the paint store, that's empty. And there's the loft over the flies, but it's got an owl.
* [The paint store. It's dry, and near the others.]
  ~ remember("tam_room", "store")
  Will I dream in colours? It's mostly Forest Green in there, and a bit of Blood.
* [The loft. You can see the road from it.]
  ~ remember("tam_room", "loft")
  Who tells the owl? Could it be you? It looks at me as if I'd dried.
- It hasn't got a door, though. Is it still a room, or only a place where the wall gives up?
Woodcutter: I'll bring three logs.
-> DONE

=== door ===
# on: present
# speaker: Tam
# shows: key
# title: A door that isn't scenery
# priority: story
# once
~ give("WOOD", -3)
Why are you doing the back of it? Nobody sees the back.
Woodcutter: You will.
Oh. It's all front, then? Both sides? # wait: 1
Woodcutter: Hold it up to the hinge. Bit higher. There. Try that.
It doesn't wobble. The wall doesn't go in and out when I shut it! Is that safe?
{companion == "pip":
  Pip: I did the edge! That's my edge! You'll be touching it every day!
- else:
  Maud: It opens upstage, and it masks. I couldn't have drawn it better.
}
What do I put on it? The stars used to have a star, but I don't want people expecting anything.
* [Just "Tam".]
  ~ remember("tam_door", "name")
  Without "for" anybody after it? It looks very short. Is that all there is of me?
  Woodcutter: That's the whole thing.
* ["Knock."]
  ~ remember("tam_door", "knock")
  And then they have to wait until I say? I'd be giving the cue?
  Woodcutter: Every time.
- I'm going in now. You needn't stay. Will you stay, though, so that there's someone to be outside? # wait: 3
Are you still there?
Woodcutter: Yes.
It's wonderful. I can't see you at all.
-> DONE

=== too_quiet ===
# on: present
# speaker: Tam
# shows: candle
# title: Back in the basket
# priority: story
# once
You won't be hurt, will you? I've been sleeping in the basket again. I go in at the door, and then I come out when it's dark.
Woodcutter: What's wrong with it?
Nothing! It's the best room there is. Only, did you know that a room goes on all night?
{recall("tam_room") == "loft":The owl goes out to work, and then there's only me, and a long way down.|The tins tick when they cool. I keep thinking that it's a person, being tactful.}
In the basket I could hear if I was wanted. What if they call me, and I'm in there being private?
Woodcutter: Has anyone ever called you in the night?
No. But I always knew that they hadn't. # wait: 2
{companion == "pip":
  Pip: I'm like that about the kindling. I wake up and check it's not being split without me.
- else:
  Maud: It's a reasonable point. No dressing room is complete without a way of being fetched from it.
}
* [We'll run a string down, with a bell on your end.]
  ~ remember("tam_sleeps", "bell")
  And if it doesn't ring, that's you saying I'm not wanted? All night? That's so thoughtful.
* [Take the basket in with you.]
  ~ remember("tam_sleeps", "basket")
  Can you have a thing inside another thing, and be in both? Why did nobody say?
- I'll try it for a week. If I'm at breakfast with a pattern on my face, don't mention it, will you?
-> DONE

=== at_home ===
# on: present
# speaker: Tam
# shows: teapot
# title: Tam is at home
# priority: story
# once
{recall("tam_door") == "knock":You've got to do what it says. No, properly. Now wait.|That's my name. You can read it while you're waiting.} # wait: 2
Who is it?
Woodcutter: You can see me through the knot.
I know, but who is it? # wait: 1
Come in! Mind the shelf. That's my stone, and that's my other stone. They aren't for anything. They aren't in a play.
{recall("tam_sleeps") == "bell":The bell's never gone once. I slept until the sun was on the wall, and I didn't know what scene it was.|I keep my socks in the basket now. I was getting out of it in my sleep, so I thought I'd better be told.}
Will you have some tea? It's water. Will you have a bun? It's plaster, but there's a real one behind it.
{companion == "pip":
  Pip: I've never been a visitor! Do I admire things? What a lovely floor!
- else:
  Maud: I have amended the list. You are under T.
}
What do we do now? I've only seen it done in first acts, and then a man comes in with a telegram.
* [We sit, and I say it's a nice room.]
  And I say, "Oh, it's a dreadful mess"? I'll have to get some more things.
* [Whatever you like. It's your room.]
  Then could we both read, and not talk? I've always wanted to ignore a guest.
- And afterwards I'm going to ask you to leave. Not nastily. I've just never had anywhere to ask it from.
-> DONE

=== settled ===
# on: talk, chatter
# speaker: Tam
# when: thread.tam_room = done, seen.settled < 4, form = human, not dead
# cooldown: 180
# pick: one
I've got a third stone. Is that a collection, or am I just untidy?
I lost a sock in my own room. It was there the whole time, being mine.
{recall("tam_room") == "loft":The owl's left me a present. Do I have to keep it? It's got a tail.|I rolled against the wall in the night. Is my back still Forest Green?}
I was sent to my room yesterday. I asked to be. It's no punishment, is it?
-> DONE
