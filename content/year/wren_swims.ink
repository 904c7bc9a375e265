// The ferrywoman cannot swim. Letting go of her too soon costs a week of her company.
INCLUDE heartwood.ink

=== admission ===
# on: present
# speaker: Wren
# shows: boot
# title: Wet to the neck
# priority: story
# once
Don't ask. # wait: 1
Went in. Off the end of the jetty. Reaching for a hat.
Woodcutter: Are you hurt?
It's four feet deep there. Found that out after about a minute.
Longest minute I've had. And I've done verse.
Can't swim.
Woodcutter: But you're the ferry.
That's why I'm so good at it.
{companion == "pip":
  Pip: Nor can I! I go straight down, pointing the way!
- else:
  Maud: It's on her card. "Rides, fences, swims." I have had her down as swimming since she was seventeen. # mood: alarmed
}
Everyone says they swim. You say it to get the job.
Had a child in the boat last week. Leaning over. I thought, if he goes, I'll just be another thing to fish out.
Haven't carried a child since. Told them it's the caulking.
* [I'll teach you.]
  ~ remember("wren_swim_why", "offered")
  Was afraid of that.
* [What do you want to do?]
  ~ remember("wren_swim_why", "asked")
  Move to a hill. # wait: 2
  Learn. Blast you.
- There's a warm spring comes up behind the island. Same all year, like soup left out.
I'll want a line round me. Four lots of flax. And nobody's to know.
-> DONE

=== lesson ===
# on: present
# speaker: Wren
# shows: paper_boat
# title: The first lesson
# priority: story
# once
~ give("FIBER", -4)
Tie it twice. Now tie that to something. Right. Lead on, before I think. # wait: 2
It's up to my waist. That's plenty. People have drowned in less, I've a list.
Woodcutter: Lie back. I've got my hand under your head.
It's in my ears. Is it meant to be in my ears?
Woodcutter: Look at the sky.
Seen it.
{companion == "pip":
  Pip: I'm on the bank! I'm guarding your boots! They're being very good!
- else:
  Maud: Breathe from the ribs, Wren. You used to reach the gallery on less.
}
You won't let go.
Woodcutter: I won't.
Say it again. I don't do this. I don't lean on things. # wait: 2
Woodcutter: She's floating. She doesn't know it. There's no weight on my hand at all. # voice: whisper
* [Take the hand away, so she'll see she can.]
  ~ remember("wren_let_go", true)
  ~ remember("wren_offended", true)
  ~ change("trust.wren", -8)
  Woodcutter: Look, Wren. No hands. You're doing it by your...
  Woodcutter: I've got you. I've got you. Stand up, it's only to your waist. Cough. # wait: 2
  You said.
  Woodcutter: You were floating.
  You said twice. # wait: 1
  Untie me.
* [Keep it there.]
  ~ remember("wren_held", true)
  ~ change("trust.wren", 8)
  Woodcutter: Still here. # wait: 2
  There's a heron going over. Never seen the underneath.
  Your arm'll be dead.
  Woodcutter: It is.
  Bit longer.
-
-> DONE

=== returned ===
# on: present
# speaker: Woodcutter
# when: memory.wren_let_go
# shows: parcel
# title: The line, returned
# priority: story
# once
It's the flax line. It's been washed, dried and coiled, and left where I'd fall over it.
There's no note. # wait: 1
I went down to the jetty. She said, "Fare's a penny." There's never been a fare.
She was floating, though. It's how my aunt taught me. It's how everybody's taught.
{companion == "pip":
  Pip: Did you like it, when your aunt did it?
- else:
  Maud: And how did you take it, when your aunt let go?
}
I didn't speak to her till harvest. # wait: 1
{companion == "pip":
  Pip: I think it's the saying you wouldn't. If you'd said you might, it would only have been water.
- else:
  Maud: She can forgive a ducking. But she asked for a cue to be held, and was told that it would be.
}
* [Send the line back, with a knot for each promise.]
  ~ remember("wren_sorry", "knots")
  Two knots. And I'll leave the end loose, for her to do as she likes with.
* [Go and sit on the jetty, and say nothing.]
  ~ remember("wren_sorry", "sat")
  I'll take the far end. I'll keep going back until she tells me not to.
-
{companion == "pip":
  Pip: How long does sorry take to get there?
- else:
  Maud: Allow a week. She's slow to boil, and it's the same going down.
}
-> DONE

=== again ===
# on: present
# speaker: Wren
# when: memory.wren_let_go
# shows: paper_boat
# title: Wren, with a towel
# priority: story
# once
{recall("wren_sorry") == "knots":Got your knots. Undid one. Took me days.|You make a lot of noise, saying nothing. Jetty creaks.}
Wasn't the water. I'd stopped holding myself up. First time since I was small. And that's when.
Woodcutter: I'm sorry. I thought I knew better.
You did know better. Not the point. # wait: 1
Been going by myself. Knee deep. Getting nowhere. So it's you or the heron.
New rule. I say when.
* [You say when.]
  Right.
* [Even if it takes all year?]
  Bring a sandwich.
- ~ remember("wren_offended", false)
~ change("trust.wren", 10)
Come on, then. # wait: 2
Woodcutter: Hand's there.
I know. I can feel it being sorry. # wait: 2
{companion == "pip":
  Pip: I'm not saying anything! This is me not!
- else:
  Maud: Stand by. # voice: whisper
}
Not yet.
Not yet. # wait: 2
Not today. But that was nearly a when.
-> DONE

=== afloat ===
# on: present
# speaker: Wren
# shows: feather
# title: Twelve strokes
# priority: story
# once
Come and stand in the lake. Got something to show you. Usual place, usual hand. # wait: 2
{recall("wren_held"):You never let go. Kept waiting for it. Everyone does, it's how it's taught.|You've been very good. It's been like lying on a bishop.}
So. # wait: 1
When.
Woodcutter: It's away. She's turning over. She's going! It's a sort of walk, with her chin up.
Woodcutter: Ten. Eleven. Twelve. She's got hold of the island.
{companion == "pip":
  Pip: She swam! She swam! Her hat's not even wet!
- else:
  Maud: "Rides, fences, swims." That's one of the three. # mood: pleased
}
Hated it. Every stroke.
Could get to a child, though. If it fell in close, and was patient.
I'll be carrying them again. Mothers keep asking after the caulking.
* [Tell them the truth.]
  ~ remember("wren_swim_told", "told")
  Forty years of passengers. They'll go grey.
  Might do them good. Half of them can't either. I can tell by how they hold the side.
* [It can stay between us.]
  ~ remember("wren_swim_told", "secret")
  Good. Like having a secret that's come out right. Only had the other kind.
- Now come and get me. I only learnt there.
-> DONE

=== before_lesson ===
# on: visit.closing
# when: companion = maud, days_since.admission = 0, not seen.lesson
# once
That's the day. Flax for Wren, and I shall be going through the rest of those cards.
-> DONE

=== before_lesson_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.admission = 0, not seen.lesson
# once
That's all! We need flax for Wren's secret. I haven't told anyone, and I've met two beetles.
-> DONE

=== distant ===
# on: met, talk
# speaker: Wren
# when: who = wren, memory.wren_offended, form = human, not dead
# pick: one
Ferry's a penny.
Busy.
Mind the rope.
-> DONE

=== swimmer ===
# on: talk, chatter
# speaker: Wren
# when: thread.wren_swims = done, seen.swimmer < 4, form = human, not dead
# cooldown: 180
# pick: one
Twenty strokes. Still hate it. Go every day.
{recall("wren_swim_told") == "told":Got a class now. Shepherd, two sisters and a curate. I don't let go.|Passenger asked if I swim. Said yes. Felt like lying, out of habit.}
Met the pike. At his level. Neither of us knew where to look.
Lake's different, now I've been in. Like a neighbour you've seen in a vest.
-> DONE

=== the_hat ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.afloat >= 14, form = human, not dead
# once
Boy's cap blew in. Went after it. Didn't think till I was back.
{recall("wren_swim_why") == "asked":You asked what I wanted. It was that.|You said you'd teach me. Well. You did.}
-> DONE
