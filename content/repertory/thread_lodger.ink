// After "rewritten": the Guest has never seen a flower open. Eight conversations, one a valley day.
// "thread" names the next, and "thread_day" is the day of the last. An errand takes the repertory's day too.
INCLUDE heartwood.ink

=== request ===
# on: talk
# when: memory.ending = rewritten, memory.rep, not memory.thread, dawns_since.thread_day >= 1, form = human, not dead
# title: A small request
# priority: story
# once
The lodger has been standing behind you for ten minutes, waiting for a gap. Out with it, dear.
Guest: It is only that the Child has put a jam jar on the table, with some green sticks in it, and everyone says how pretty they were.
Guest: I have often come across these sticks. I gather that they do something, just before I arrive.
Woodcutter: You've never seen a flower?
Guest: I have seen a great many shut ones. I had supposed that they were a kind of button.
* [We'll find you an open one.]
  Guest: You are very good. I should not need it for long.
* [They're not all that much.]
  Guest: That is kind, and you have looked at that dandelion twice while saying it.
- Right. Object: one flower, open, seen by Winter. I've had harder props, though I can't at present think when.
~ remember("thread", "describe")
~ remember("thread_day", day)
-> DONE

=== describe ===
# on: talk
# when: memory.thread = describe, dawns_since.thread_day >= 1, form = human, not dead
# title: A flower, from hearsay
# priority: story
# once
First, the cheap way. You describe one, and he'll draw it on the flat of my blade.
Guest: I am ready. Is it a large animal?
* [It's like a small sun on a stalk.]
  ~ remember("lodger_drawing", "sun")
  Guest: Low down, and going in at four. Yes, I know the sun. There.
  He's drawn a pale smudge with a leg.
* [It's like a hand, opening.]
  ~ remember("lodger_drawing", "hand")
  Guest: They do not open, in my experience. They go into pockets. There.
  That is a mitten on a pole.
* [It's like a snowflake that stays.]
  ~ remember("lodger_drawing", "flake")
  Guest: That stays! But how does it know that it is beautiful? There.
  It's exquisite, it has six sides, and it's a snowflake.
- Guest: And what is the colour of it? I have white, grey, and a blue that I keep for shadows.
Woodcutter: Yellow.
Guest: Yellow. # wait: 1
Guest: No, I am afraid it is only a noise.
Then tomorrow we go to the orchard and creep up on a daisy. Somebody wipe me.
~ remember("thread", "stalk")
~ remember("thread_day", day)
-> DONE

=== stalk ===
# on: talk
# when: memory.thread = stalk, dawns_since.thread_day >= 1, place = orchard, form = human, not dead
# title: Stalking a daisy
# priority: story
# once
There's one, by Marl's third tree, wide open and suspecting nothing. How do we bring him up? # voice: whisper
* [Very slowly, from downwind.]
  Guest: I am generally told that I creep up on people. This is October. This is the first week of November.
  It's seen him.
* [All at once, at a run.]
  Guest: I have done it once or twice, in April. It was not liked. Now? # sound: wind
  That's the daisy shut, and the water butt, and I think a wasp.
* [Disguised as the woodcutter.]
  Guest: Good morning. I am partial to logs. I have a normal temperature.
  It isn't fooled, and I'm not sure that I'm flattered on your behalf.
- Guest: There was an edge of pink, as it closed. Was that part of it?
Woodcutter: That's the back.
Guest: I have seen the back of a flower. Well. That is a great deal more than I had at breakfast.
It feels him coming, that's the trouble. He leaks at the hands. Make him some mittens, {player}, as thick as you like.
~ give("MITTEN_PATTERN", 1)
~ remember("thread", "mittens")
~ remember("thread_day", day)
~ remember("rep_day", day)
-> DONE

=== mittens ===
# on: talk
# when: memory.thread = mittens, dawns_since.thread_day >= 1, has.GUEST_MITTENS >= 1, form = human, not dead
# title: Mittens
# priority: story
# once
~ give("GUEST_MITTENS", -1)
Guest: For me? But I am what they are for.
Put them on. Thumbs at the top.
Guest: Oh. # wait: 1
Guest: It is all staying in. Is this what I am like? I am perishing.
* [You can take them off.]
  Guest: No, no. I think that I ought to know. I have been shaking hands with people.
* [Stamp your feet. It helps.]
  Guest: So that is what they are doing! I had always taken it for applause.
- Woodcutter: Here's a buttercup. I've kept it in my hat. Come slowly.
It's holding. It's holding. Another yard, and don't...
Guest: Ahh.
...breathe. # mood: sad
Guest: I am so sorry. I was going to say how nice it was, and I began too early.
Keep the mittens. Wren will be glad of them on Thursdays.
~ remember("thread", "tam")
~ remember("thread_day", day)
-> DONE

=== cross_day ===
# on: talk
# speaker: Tam
# when: memory.thread = tam, dawns_since.thread_day >= 1, axe_near, form = human, not dead
# title: Two who stop short
# priority: story
# once
Why's everybody running about after flowers for him? Did anyone run about getting me a birthday?
Maud: It's a cross day. It's on the rota.
Guest: The Child is quite right. I came for you, and you have been kept in ever since. I do not think that I have said I am sorry.
Are you?
Guest: I believe so. It is like the mittens, but further in.
* [Leave them to it.]
  Woodcutter: I'll be over here, looking at this plank.
* [You two have something in common.]
  What? Him? Is it the ears?
- So you always have to stop just before the good bit? And everyone tells you how lovely it is?
Guest: Every year.
And do they say, "You're not missing much"?
Guest: They say that it is mostly mud.
They told me it was mostly spots! # wait: 1
Has anyone tried him from a long way off? What about the lookout? Do I have to think of everything, even when I'm cross?
~ change("trust.tam", 4)
~ remember("thread", "lookout")
~ remember("thread_day", day)
-> DONE

=== from_afar ===
# on: talk
# when: memory.thread = lookout, dawns_since.thread_day >= 1, place = lookout, form = human, not dead
# title: From a safe distance
# priority: story
# once
A mile and a quarter, with the wind against him. Nothing can possibly shut from here. Point him at the meadow.
Guest: There is a speck. It is not white, or grey. Oh, it goes right in at the eye, like a trumpet! Is that yellow?
Woodcutter: That's yellow.
Guest: It is moving. It has stopped by the wagon. It is selling something to a crow.
That's Odo's waistcoat. # wait: 1
* [Tell him it's a flower.]
  ~ remember("lodger_told", "fib")
  Woodcutter: Some of them do walk about a bit.
  Guest: You are a poor liar, and I shall treasure it. Nobody has ever thought me worth deceiving.
* [Tell him the truth.]
  ~ remember("lodger_told", "truth")
  Woodcutter: The flowers are too small from here. I'm sorry. It's the right colour, though.
  Guest: Then I have had the colour, and the back. One might almost assemble it.
- Guest: How green it all is, where I am not. You can see the exact shape of me, by what is left out.
That's enough view. Down we go, before he starts thinking. # mood: worried
~ remember("thread", "packing")
~ remember("thread_day", day)
~ remember("rep_day", day)
-> DONE

=== packing ===
# on: talk
# when: memory.thread = packing, dawns_since.thread_day >= 1, form = human, not dead
# title: The key on the table
# priority: story
# once
He's left his key on the table, with the mittens folded on top. There he goes, by the spring. After him!
Guest: Please do not trouble. I thought I would slip off by myself, without a lantern, so that it should not count.
Guest: I saw it from the rock. You would all have so much more of everything.
* [You're on the rota for Tuesday.]
  ~ remember("lodger_stays", "rota")
  Guest: Could somebody else not do the butter?
  Woodcutter: Not like you do.
* [I asked you to stay. It stands.]
  ~ remember("lodger_stays", "asked")
  Guest: You did not know then what I cost.
  Woodcutter: I did. I said so to Tam the same night.
* [Maud, you tell him.]
  ~ remember("lodger_stays", "maud")
  I once thought that everyone would be better off if I went out of a door. I was overruled, and it's been very pleasant.
- Guest: I have never turned back. I go on, round the world, until I come to the same place. I am not sure how it is done.
You stop, you put one foot behind the other, and you feel a fool. Tomorrow will do; stand there tonight and get used to the idea.
~ remember("thread", "footprints")
~ remember("thread_day", day)
-> DONE

=== footprints ===
# on: talk
# when: memory.thread = footprints, dawns_since.thread_day >= 1, form = human, not dead
# title: What comes up behind
# priority: story
# once
He's still where we left him, with his back to us. Stand by, Winter. About turn, and go.
Guest: Left foot. Dear me. So this is where I have been. # wait: 1
Guest: Somebody has dropped something in my footprints. In every one, all the way back to the door.
Woodcutter: They're snowdrops.
Guest: They are hanging their heads. I had better not come any nearer.
* [Go right up to them.]
  Guest: It has not shut. I am breathing on it. Why does it not shut?
* [Pick one, and bring it to him.]
  Guest: Not in my bare hand, it will... it is still open. It is quite comfortable. Why is it comfortable?
- Because it's yours, you great draught. They won't come up unless you've been. # mood: fond
Guest: Always? Everywhere that I have left?
Every year, about a step behind you. You've never once looked round.
Guest: There is a little green mark inside. And right in the middle, look, very small. # wait: 2
Guest: Yellow.
{recall("lodger_drawing") == "flake":
  Woodcutter: I said it was like a snowflake that stays.
}
One flower, open, seen by Winter. Tick it off, {player}, and then go and put his key back on its nail.
~ give("SNOWDROP", 1)
~ give("MITTEN_PATTERN", -1)
~ remember("thread", "done")
-> DONE
