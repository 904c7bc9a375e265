// A plant that grows towards voices, and gives back one thing that it has heard.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: seed_pot
# title: One seed
# priority: story
# once
A pot, one seed, and a packet that the tinker threw in because he couldn't read it either.
"EAVESDROP. Hardy annual. Sow anywhere. Needs no sun. Keep well..." and then it's torn.
Woodcutter: Watered?
Very likely. Thumb it in, and say a few words; one does at a launch.
* ["Take your time."]
  ~ remember("seed_words", "Take your time")
  Which is more than I've ever said to anybody.
* ["Mind your head."]
  ~ remember("seed_words", "Mind your head")
  Sound advice for anyone coming up through a floor.
- Did the earth just move a little? Towards you?
-> DONE

=== two ===
# on: present
# shows: sprout
# title: Two small leaves
# priority: story
# once
Do those two leaves, one on each side, remind you of anything?
Woodcutter: They've got lobes.
Say something from over there. # wait: 1
Woodcutter: Hello?
It turned. "Keep well informed", that's what the packet said. It lives on talk. # mood: alarmed
Then it had better have a proper diet.
* [I'll tell it stories.]
  ~ remember("seed_diet", "stories")
  Nothing with a goat in it, at that age.
* [You can read it the list.]
  ~ remember("seed_diet", "list")
  Nobody has ever wanted it from the beginning. # mood: pleased
- -> DONE

=== three ===
# on: present
# shows: seedling
# title: Coming on nicely
# priority: story
# once
{recall("seed_diet") == "stories":
  Your stories have given it a wandering sort of stem, which goes off and then remembers something.
- else:
  The list has brought it up dead straight, with its leaves in order of importance.
}
Woodcutter: It's put on two inches overnight. Nobody's talking then.
No. # wait: 1
Woodcutter: And it's leaning right over towards where I stand you.
There'll be a draught.
* [Move the pot away from her at night.]
  ~ remember("seed_bed", "moved")
  Much the best thing. Not too far; it's used to me.
* [Leave it where it is.]
  ~ remember("seed_bed", "left")
  It's nothing to me where a vegetable sleeps.
- -> DONE

=== four ===
# on: present
# shows: seedling
# title: A bud
# priority: story
# once
There's a bud like a little shut trumpet, and the tinker has found the other half of the packet.
"Flowers once. On opening, repeats the first thing that it heard, and the thing that it has heard most."
How very unnecessary. # mood: worried
{recall("seed_bed") == "moved":
  Woodcutter: It's grown all the way back to you, along the ground.
- else:
  Woodcutter: It's got a tendril round your handle.
}
You know, they often do better for being pinched out. I could have that off in a moment.
Woodcutter: Maud.
I merely mention it as a gardener.
-> DONE

=== five ===
# on: present
# shows: bloom
# title: It opens
# priority: story
# once
It's going. Couldn't we be somewhere else? There's a tree I've been meaning to show you.
Woodcutter: It said, "{recall("seed_words")}." In my voice, only green.
Charming. That'll be all, I expect.
Woodcutter: Wait, there's more. It's you. It's very quiet. # wait: 2
Woodcutter: "Still breathing. Good. Goodnight, then."
It's a routine check. I do it once, when you've dropped off. # wait: 1
{recall("seed_diet") == "stories":
  Woodcutter: It heard that more than all my stories?
- else:
  Woodcutter: It heard that more than the whole list?
}
Once an hour, then. Save the seed, and we'll sow it somewhere deaf. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's everything sown and done. "Keep well" what, though? It's going to nag at me.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
You may go. If that bud should meet with an accident, I was here all the time. No, I shan't touch it. # mood: sly
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: bloom
# title: The eavesdrop flowers
# priority: story
# once
That seed in the pot has flowered, all in a rush, since the thaw. It's like a little trumpet.
The tinker says they give back what they've heard, just the once. It stood by Maud at night.
It's opening. # wait: 2
"Blanket's on. Still breathing. Good. Goodnight, then." # voice: whisper # wait: 3
That was her voice. She must have said it over me when I was asleep.
Goodnight, Maud.
-> DONE

// The same story, for a game in which it begins after Maud has gone.

=== opening_pip ===
# on: present
# speaker: Pip
# when: companion = pip, here.pip
# shows: seed_pot
# title: One seed
# priority: story
# once
The tinker's left us a pot of nothing!
Woodcutter: There's a seed. And half a packet. "EAVESDROP. Hardy annual. Needs no sun. Keep well..." and then it's torn.
Keep well! That's nice of it. You too, packet.
Is that all of it? That crumb? And there's a whole plant folded up in there?
Woodcutter: So they say.
I'm called after one of those, and I'd never seen one. I thought it would have more of a face.
Woodcutter: It goes in the dark now, and we leave it.
On its own? Then say something first, so it's got that to be going on with.
* ["Take your time."]
  ~ remember("seed_words", "Take your time")
  But not all of it. Leave us some.
* ["Mind your head."]
  ~ remember("seed_words", "Mind your head")
  Yes, there's a ceiling, and you have to go through it.
- Look. The earth's tipped up a bit, on your side. Like when a dog hears a paper bag.
-> DONE

=== two_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: sprout
# title: Two small leaves
# priority: story
# once
It's up, and it's got ears! I know they're leaves. But look at them!
Woodcutter: They've got lobes.
Go over there and say something.
Woodcutter: Hello?
It turned! Now me. HELLO! It's fallen over. Now it's got up again, and it's an inch taller!
Woodcutter: "Keep well informed." That's what the packet said. It lives on talk.
It eats talking? And it's come to me? # wait: 1
{player}, I don't think anything's ever wanted more.
Woodcutter: It ought to have a proper diet.
* [I'll tell it stories.]
  ~ remember("seed_diet", "stories")
  And I'll do the pudding, which is me saying what I thought of them.
* [You can tell it everything you've noticed.]
  ~ remember("seed_diet", "noticed")
  Everything? From the start? Plant, get comfortable. First there was a shelf.
- It hasn't said "Not now" once.
-> DONE

=== three_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: seedling
# title: Coming on nicely
# priority: story
# once
{recall("seed_diet") == "stories":
  It's gone all wandery from your stories. That loop is where you forgot about the miller.
- else:
  It's got a leaf for everything I've told it. We've had to move the kettle.
}
Woodcutter: It put on two inches in the night. Nobody's talking then.
No.
Woodcutter: That was a short answer.
I'm trying them out.
Woodcutter: And it's leaning right over, towards where I put you down.
Is it? Look, a bird! Oh, it's gone. It was a really distracting one.
* [Move the pot away from Pip at night.]
  ~ remember("seed_bed", "moved")
  Good idea. How far? I only ask so I know how much to speak up. Not that I do.
* [Leave it where it is, and don't ask.]
  ~ remember("seed_bed", "left")
  Thank you. For nothing in particular.
- I've got a secret, by the way. That's all I can tell you. It's my first, and it's very heavy.
-> DONE

=== four_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: seedling
# title: A bud
# priority: story
# once
It's made a little trumpet, with the end done up. What's that you've got?
Woodcutter: The other half of the packet. It was in the tinker's boot.
Woodcutter: "One bloom only, which says back what it heard first, and what it heard oftenest."
Out loud?
{recall("seed_bed") == "moved":
  Woodcutter: It's been creeping over to your side at night. I can see the track.
- else:
  Woodcutter: It's been sleeping with a leaf over you.
}
But I told it in confidence. It had ears, I never thought to look for a mouth. # mood: worried
I feel cold all down my edge. Is this being embarrassed? People do this all the time?
Woodcutter: I could nip the bud off.
No! It's worked so hard. But you might be cross, or you might go quiet, and I don't know which is worse.
* [I'll put my fingers in my ears.]
  ~ remember("seed_promise", "ears")
  Right in? Show me. Yes, that looks thorough.
* [Whatever it is, I won't be cross.]
  ~ remember("seed_promise", "kind")
  You can't know that. But it's nice that you've said it without checking.
- Perhaps it'll only have heard "Look". I do say that a fair amount.
-> DONE

=== five_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: bloom
# title: It opens
# priority: story
# once
It's undoing. It's undoing now. I'm not ready, I was going to be in the pack.
Woodcutter: That was me. "{recall("seed_words")}." I sound like a lettuce.
{recall("seed_promise") == "ears":
  Fingers! No. No, take them out. If you're going to not hear it, I'd rather you heard it.
- else:
  You did say you wouldn't be. I'm just reminding you, in case it's slipped.
}
Woodcutter: It's you. I've never heard you so quiet. # wait: 2
Woodcutter: "One woodcutter. Blanket's on. That's everyone, Maud. Goodnight."
I know she can't hear. It's only that it used to get done, and then it didn't, and you were just lying there uncounted.
I don't do it in her voice. I tried, and it wasn't any good. # wait: 1
Have you gone quiet?
* [Yes. The good sort.]
  There's a good sort? That's going to make things much harder to tell.
* [It's not everyone. You've left out one hatchet.]
  Oh. Do I go in? # wait: 1
  Two, then. I'll have to learn it all again.
- Woodcutter: It's dropped a seed.
Keep it dry. And a long way from me.
-> DONE
