// Nesta lights the lamps of a town a long way off. The last on her list is here.
INCLUDE heartwood.ink

=== noticed ===
# on: idle
# when: not met.nesta, form = human
# priority: story
# once
Somebody has left a street lamp in the meadow. It's on your map, if you care to go and be under it.
-> DONE

=== meeting ===
# on: talk
# speaker: Nesta
# when: form = human, not dead
# title: Number four hundred
# priority: story
# once
Mind the kerb. It's the only one for thirty miles, so people don't expect it.
Nesta. Corporation lamplighter. I do three hundred and ninety-nine in the town, and then I set off for this one.
Woodcutter: Why is there a lamp here at all?
It's on the plan. Look: the town was going to come this way. # image: town-plan.svg
They put up the far end first, to give it something to aim at. Then it went and grew towards the railway.
* [Couldn't you leave this one out?]
  I did, once. Lay awake all night, knowing just where it was dark. # image: none
* [It's a good lamp.]
  ~ change("trust.nesta", 8)
  ~ remember("nesta_praised_lamp", true)
  It is! Never had a dog near it. # image: none
- Only the Committee wants it down. A lamp has to serve the public, and all I've had is moths.
So I've written them a play. If there's a play about a thing it's Heritage, and they can't touch it.
You'd be the Moth. Here's your wings, and paper for my shade. Knock that together with a bit of wood, and I'll see you on the stage.
~ give("COSTUME_MOTH", 1)
~ give("LAMP_PAPER", 1)
-> DONE

=== passing_the_time ===
# on: talk
# speaker: Nesta
# when: seen.meeting, not seen.verdict
# pick: one
Have you got your lines? Mine's mostly standing, so I'm well up in it.
The Committee's sending a Mr Gudgeon. He once closed a bench.
If you've lost that paper I have more, but it'll have to be a swap. It's Corporation stock.
-> DONE

=== by_day ===
# on: chatter
# speaker: Nesta
# when: phase = day
# pick: one
All this sun. No craft in it.
That'd have been the fishmonger's, where the rabbit is.
Two hundred and six wants a new mantle. I can feel it from here.
-> DONE

=== after_dark ===
# on: chatter
# speaker: Nesta
# when: phase != day
# pick: one
There. Now it's a street.
Go on, stand in it. It's paid for.
I always say goodnight to the last one. It gets passed back.
-> DONE

=== humbug ===
# on: ate
# when: item = HUMBUG
# pick: one
You crunched. I heard it through the handle.
Striped food. Nothing in nature has ever meant well by stripes.
-> DONE

=== verdict ===
# on: talk
# speaker: Nesta
# when: seen.moth.closing_time, form = human, not dead
# title: The Committee
# priority: story
# once
Don't look round. He's been measuring the pavement since breakfast.
Mr Gudgeon: I attended the entertainment. I have to tell you that it is not Heritage. Heritage is much longer.
Mr Gudgeon: However. I lost my way afterwards, in a bog, for some hours. And I saw a light, and walked towards it. # wait: 1
Mr Gudgeon: It appears that I am the public.
{recall("moth_chose") == "moon":
  And you flew off and left me, in front of everybody. He cried, you know. He says it was the bog.
- else:
  So it stays, same as you did. I'm putting that in the log, under Incidents.
}
{recall("nesta_praised_lamp"): You said it was a good lamp before it was official. I shan't forget that.}
Have the rest of the bag. I must be off by four, or I'll be late for number one.
~ give("HUMBUG", 3)
~ change("trust.nesta", 15)
-> DONE

=== afterwards ===
# on: talk
# speaker: Nesta
# when: seen.verdict
# pick: one
He's been back twice. Brings a flask, and says he's inspecting.
There's talk of a four hundred and one. By the bog.
People ask what the play meant. I tell them it meant leave my lamp alone.
-> DONE
