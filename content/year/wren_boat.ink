// The ferry is rotten, and Wren will not hear of it. A new one is built, and the old one put somewhere.
INCLUDE heartwood.ink

=== soft ===
# on: present
# speaker: Wren
# shows: parcel
# title: A piece of the ferry
# priority: story
# once
You know wood. What's this?
Woodcutter: It was oak. It's more like cake now. Where's it from?
Nowhere. Found it.
Woodcutter: It's got your paint on.
Came off in a passenger's hand. He was leaning. It's only the one bit.
Woodcutter: Let me see her. # wait: 2
Woodcutter: My thumb goes in here. And here. Wren, this plank's being held on by the weed.
It's good weed.
{companion == "pip":
  Pip: I can see the lake through it! It's a boat with a window!
- else:
  Maud: I condemned a staircase once that was sounder than this, and it was painted on.
}
She's always taken a bit of water. It's how she knows where she is.
Go on, then. You've got the face on.
* [She's finished. You need a new one.]
  ~ remember("wren_boat_plan", "new")
  She can hear you. # wait: 1
  You cut things down for a living. Course you'd say that.
  Go away. Come back with wood.
* [We could try a patch.]
  ~ remember("wren_boat_plan", "patch")
  That's what I thought. Just a patch.
  Knew you'd know. I'll get the tar on.
-
-> DONE

=== sunk ===
# on: present
# speaker: Wren
# when: memory.wren_boat_plan = patch
# shows: oar
# title: An oar, by itself
# priority: story
# once
Patch held. # wait: 1
Rest of her came off it.
Woodcutter: Where?
Thirty yards out. Had Mrs Thrale aboard, and a crate of hens.
Got the hens on the oar. Got Mrs Thrale by the collar. Swam.
{recall("wren_let_go"):Didn't let go. Thought of you.|Kept my hand under her head. She complained the whole way.}
{companion == "pip":
  Pip: You rescued someone! And it was someone you don't even like! That counts double!
- else:
  Maud: All out, and no one hurt? Count the hens again. # mood: worried
}
Dragged the old girl up the bank, after. She's in two minds. One each end.
You knew, didn't you. When you said patch.
* [I knew. I didn't want to be the one.]
  ~ remember("wren_patch", "knew")
  No. Nor me. That's why I asked you.
  Pair of cowards. Might have been the hens.
* [I hoped it would do.]
  ~ remember("wren_patch", "hoped")
  So did I. Doesn't float, hoping.
- Next time I ask you something, tell me.
Six logs. I've borrowed a raft till then. It's a door.
-> DONE

=== building ===
# on: present
# speaker: Wren
# shows: basket
# title: Ribs and shavings
# priority: story
# once
~ give("WOOD", -6)
That's straight stuff. You picked it over.
Been taking her lines off with string. Every inch. Want the new one the same.
Woodcutter: She's two inches shorter on the left.
Yes.
Woodcutter: That's why she pulls towards the reeds.
I pull the other way. It's why I've got this shoulder. We met in the middle.
{companion == "pip":
  Pip: I'm a bit shorter on one side! It's called the edge!
- else:
  Maud: Edwin built her in an afternoon, out of a drawbridge. He always meant to go back and do the left.
}
If we make her true, I'll have to learn to row again. If we don't, we're building a mistake on purpose.
You're holding the saw.
* [Build her true.]
  ~ remember("wren_boat_build", "true")
  Straight across. # wait: 1
  I'll miss the reeds. There's a warbler expects me.
* [Keep the two inches.]
  ~ remember("wren_boat_build", "crooked")
  Not everyone would measure that so carefully. # wait: 1
  Bit more off. There. Now she's wrong.
- Pass the nails. No, keep them in your mouth. Suits us both.
-> DONE

=== launch ===
# on: present
# speaker: Wren
# shows: bunting
# title: The launch
# priority: story
# once
She's on the slip. Come on. Wouldn't do it without you. Couldn't, she's heavy. # wait: 1
Same paint. From the bank you'd never know.
Wants a name. Old one never had one. It was just "her", and now that's taken.
* [The Second Act.]
  ~ remember("wren_boat", "Second Act")
  Where it generally goes wrong. # wait: 1
  Be nice to get through one.
* [The Heron.]
  ~ remember("wren_boat", "Heron")
  He'll be unbearable.
* [The Sit In The Middle.]
  ~ remember("wren_boat", "Sit In The Middle")
  Save me saying it. Won't need to speak at all, some days.
- No champagne. Cold tea. Stand clear.
I name this boat the {recall("wren_boat")}. May she be dull. Push. # wait: 2
{companion == "pip":
  Pip: She's in! She's staying on top! How does she know to?
- else:
  Maud: And she's on. Not a ripple, and dead on her mark. # mood: pleased
}
{recall("wren_boat_build") == "true":
  Gone round in a circle. That's me, not her. Shoulder's still arguing with the last one.
- else:
  Straight for the reeds. Oh, you beauty.
}
Feet are dry. Don't know what to do with the tin.
Woodcutter: You're not looking at the bank.
No. She's on it. I'll get to that.
-> DONE

=== old_one ===
# on: present
# speaker: Wren
# shows: lantern
# title: The old boat
# priority: story
# once
Can't leave her on the bank. She watches me go by with the other one.
Worked it out. Hundred and seventy thousand crossings. Never got anywhere, and never once let me think so.
I said things in that boat. Out in the middle. Things I'd not tell a person.
Woodcutter: What did she say?
Leaked.
{companion == "pip":
  Pip: That's what I'd do, if I could!
- else:
  Maud: It's more than I ever managed.
}
Odo's offered fourpence, as kindling. Took his hat off to say it. What would you do?
* [Stand her on end, for a seat out of the wind.]
  ~ remember("wren_old_boat", "seat")
  Facing the water. Room for two, if they don't gesture.
  She'd keep it off me for a change. Take that end. Gently, that's the end that comes off. # wait: 2
  There. Same smell.
* [Sink her in the middle, for the pike.]
  ~ remember("wren_old_boat", "sunk")
  She's been trying to get down there for years.
  Help me with the stones, then. We'll tow her out. # wait: 2
  No bubbles. Very professional. I'll be going over her twelve times a day.
- Kept the rowlock. Don't say anything.
Woodcutter: I wasn't going to.
I know. It's why you get asked.
-> DONE

=== after_launch ===
# on: visit.closing
# when: companion = maud, days_since.launch = 0, not seen.old_one
# once
Finished. One boat on, and one still to be got off. She'll want you for that.
-> DONE

=== after_launch_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.launch = 0, not seen.old_one
# once
That's today, and we've had a boat! The old one's still on the bank, though. Wren keeps not looking at it.
-> DONE

=== new_boat ===
# on: talk, chatter
# speaker: Wren
# when: thread.wren_boat = done, seen.new_boat < 4, form = human, not dead
# cooldown: 180
# pick: one
{recall("wren_old_boat") == "seat":Sat in the old boat through a whole shower. She leaks from the top now.|Pike's moved in to the old boat. Sits in the middle. Didn't have to tell him.}
{recall("wren_boat_build") == "true":Other shoulder's coming up. I'll be a pair by spring, or the one after.|Passenger said she pulls to the left. Said yes, it was very expensive.}
Still bail. Nothing in the tin. Rests the mind.
Told the {recall("wren_boat")} something, out in the middle. Small thing. See how she takes it.
-> DONE

=== tell_me ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, memory.wren_patch, days_since.old_one >= 10, form = human, not dead
# once
This hat. Is it finished?
Woodcutter: Yes.
There. Wasn't hard. # wait: 1
Keeping it, mind.
-> DONE
