// The Get-Out, in late winter: a race against the record of forty-one minutes, and then a question at the gate.
// The time is added up from the player's own load and their choices.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: trunk
# title: A trunk, and a stack of labels
# priority: story
# once
Here's a trunk with its lid up. Is one of us going somewhere?
{companion == "maud":
  Maud: All of us. It's the Get-Out. In the dead of winter we pack the entire concern, against the clock, and haul it to the gate.
- else:
  Pip: Everyone! It's the Get-Out! We pack every single thing, as fast as we can, and take it to the gate!
}
And then?
{companion == "maud":
  Maud: Then we bring it back. A company that can't leave is only a village.
- else:
  Pip: Then we bring it home again! It's so that we know we're staying on purpose!
}
{companion == "maud":
  Maud: The record is forty-one minutes. It is mine, and I don't expect it to be troubled.
- else:
  Pip: The record's forty-one minutes. It's hers. It's chalked inside the lid, look, with a box round it.
}
What do I do?
{companion == "maud":
  Maud: Carry. So come with your own pack nearly empty. Put things down, or in a chest; every log is a minute.
- else:
  Pip: You carry! So come with hardly anything in your pack. You can put it all down first, it won't mind!
}
{companion == "maud":
  Maud: And you may set the order of loading. It's the only part that takes a brain.
- else:
  Pip: And you get to say what goes on the cart first!
}
* [Big things first, and fill in the gaps.]
  ~ remember("get_out_order", "big")
  Like building a wall.
* [Whatever's nearest, and keep moving.]
  ~ remember("get_out_order", "nearest")
  Like leaving a fire.
- -> DONE

=== labels ===
# on: present
# speaker: Woodcutter
# when: met.tam
# shows: card
# title: Labels to write
# priority: story
# once
Tam: Will you do labels with me? I've done From on all of them. What do I put for To?
What do you usually put?
Tam: The same as From. But I do it last, and a bit slowly, in case. Is that silly?
Tam: I used to know all the towns. You'd wake up, and the window would be on the other side. Did you ever have that?
Once or twice.
Tam: Did you like it? I can't remember if I did. I remember being sick on a bassoon.
Tam: Look at this one. "Spare Weather, Box 2 of 3." Do we have to take that? It weighs more than me, and there's no key.
What happened to the other two?
Tam: Nobody knows. Isn't that why we've never dared leave it?
* [It comes. Everything comes.]
  ~ remember("get_out_box", "take")
  Tam: Will you have the end that hums?
* [We'll leave it behind, just this once.]
  ~ remember("get_out_box", "leave")
  Tam: Can we? Should I tell it, or would it be kinder just to go?
- Tam: Here's yours. Shall I leave To empty, till the day?
-> DONE

=== nerves ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren
# shows: parcel
# title: A parcel, tied four times
# priority: story
# once
Wren: Come and look at this. He's tied the same parcel four times.
Odo: I'm perfectly well. I always go a bit grey before the Get-Out. It's the string.
Wren: It's the gate.
Odo: Well, it's a barbarous custom. We all stand there, and it's asked, out loud. "Anyone for the road?"
And everyone says no.
Odo: Everyone has so far! That's not a guarantee, it's just a run of luck!
Odo: And now there's you, with legs, and a trade, and people elsewhere. One doesn't know what you'll say. It's very bad for the stomach.
* [I could tell you now, if it would help.]
  ~ remember("get_out_odo", "offered")
  Odo: Don't! It doesn't count before the gate. I'd only have it to worry about twice.
* [You'll have to wait and see.]
  ~ remember("get_out_odo", "wait")
  Odo: Oh, that's nice. That's five times I'll be tying this.
- Wren: Say what's true, on the day. That's all it's for. He'll live.
Wren: And when the cart sticks at the ford, don't push. Rock it.
-> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: trunk
# title: The Get-Out
# priority: story
# once
~ temp clock = 12
{fact("thread_late") >= 2:
  Wren: Been sat on these trunks a while. No sense going nowhere without you. # set: get_out
}
{companion == "maud":
  Maud: I have the watch. Nobody runs, nobody stops, nobody says "where does this go". Stand by. And go. # set: get_out # sound: bell
- else:
  Pip: I'm the clock! I've learnt all the numbers up to fifty specially! Ready, steady, one! # set: get_out # sound: bell
}
{
- load_pct <= 25:
  I've nothing on my back, so I can take a hamper under each arm.
  Odo: Look at that! It's like watching a wardrobe skate!
- load_pct <= 60:
  ~ clock += 3
  I can manage one hamper, with what I'm carrying already.
  Odo: Must you bring your own things? We've plenty of things.
- else:
  ~ clock += 7
  I've got so much in my own pack that I can only take a spoon.
  Odo: That's not staff, that's freight! Put a label on it!
}
{recall("get_out_order") == "big":
  Flats, throne, trunks. Now the little things, down the cracks. It's going together like a nut.
- else:
  ~ clock += 2
  Cushions, crockery, hats. That was quick. Now there's only the throne, and it'll have to go on the crockery.
  Wren: All off. Start again.
}
Tam: Has anyone got the moon? Shall I unhook it? Could nobody take the ladder for a minute?
Odo: Ladder's on! Moon's on! Who's put the thunder in with the eggs?
Wren: Oars. Bailer. Spare bailer. That's me packed.
Odo: A whole life, and it goes under one arm. I don't know whether to pity her or take notes.
{recall("get_out_box") == "leave":
  We're leaving the Spare Weather. It's started to tick, in a hurt sort of way.
- else:
  ~ clock += 2
  Here's the box marked Spare Weather. It's humming, and one corner's wet.
}
{companion == "maud":
  Maud: {Words(clock)} minutes.
- else:
  Pip: {Words(clock)}! That's minutes!
}
Odo: Wait! The kettle's still on! It's just coming to the boil!
* [Pack it as it is.]
  ~ clock += 10
  ~ remember("get_out_kettle", "hot")
  It's in with the wigs. There's steam coming out of the keyhole.
* [Stop, and have the tea.]
  ~ clock += 15
  ~ remember("get_out_kettle", "tea")
  Nobody's ever drunk anything so fast. Wren's crying, and says it's the heat.
- Ropes on. That's everything. Isn't it?
Wren: Custom is, one goes back for a last look. Costs two minutes.
* [Go back and look.]
  ~ clock += 2
  ~ remember("get_out_look", "looked")
  One sock, one spoon. And Tam, on top of the arch, where the ladder was.
  Tam: I did ask, didn't I? Should I have asked twice?
  Jump. I've got you.
* [No time. Go.]
  ~ clock += 6
  ~ remember("get_out_look", "forgot")
  We're making wonderful speed. It's so quiet, too. Nobody's asked me anything for... # wait: 1
  Wren: Ladder.
  I've run back. Tam was still up there, waving nicely.
- Tam: Do I count as luggage now? Can I ride on the moon?
Odo: You can ride on anything that's insured. Heave!
Odo's in the shafts, and we're rolling. Down the track, past the pond, into the ford.
And not out of the ford.
Tam: Is it meant to lean like that? Why's the throne getting off?
* [Everybody push.]
  ~ clock += 17
  It's gone in deeper. Again. Again. There, it's out, and I've left a boot in its place.
* [Rock it.]
  ~ clock += 13
  Back, and forward. Back, and forward. It's walked out by itself, like a cow.
  Wren: That's it.
* [Unload, carry it all over, and load again.]
  ~ clock += 21
  It's the sensible way. I've had plenty of time to think so.
- Last hill. There's the gate. Touch it, Tam! # wait: 1
~ remember("get_out_minutes", clock)
{
- clock < 41:
  {companion == "maud":
    Maud: {Words(clock)} minutes. # wait: 2
    Maud: Of course, I had four wagons. And it was dark. And I believe that this watch has been near a magnet. # mood: cross
  - else:
    Pip: {Words(clock)}! That's less than forty-one! We've beaten... # wait: 1
    Pip: Oh. We'll have to rub hers out. # mood: sad
  }
- clock == 41:
  {companion == "maud":
    Maud: Forty-one. To the second. I can't decide whether that is a tribute or an impertinence.
  - else:
    Pip: Forty-one! The same as her! It's like walking in her footprints, if she'd had feet!
  }
- else:
  {companion == "maud":
    Maud: {Words(clock)} minutes. Very creditable. I am trying not to sound pleased. # mood: pleased
  - else:
    Pip: {Words(clock)}! That's even more than hers! Oh, is it the other way?
  }
}
Now everybody's stopped talking. You can see the road from here, going off white between the hedges.
Behind us there's just some flat places in the frost. You'd not know that anyone had been. # wait: 2
{
- recall("ending") == "rewritten":
  The Guest's holding the gate open. He says that he's seen what's out there, and it's mostly him.
- recall("ending") == "book":
  The page has their answers on it already. Where mine goes, there's a blot.
}
{companion == "maud":
  Maud: Company is packed and standing. Anyone for the road?
- else:
  Pip: I have to ask it now. I'm going to do it without any bounce. Anyone for the road?
}
{recall("get_out_odo") == 0:
  Odo's shut his eyes.
- else:
  Odo's got that parcel out, and he's tying it again.
}
Wren: Not this year.
Tam: Not this year? I mean, not this year.
Odo: Not at these prices.
They're all being careful not to look at me. # wait: 1
* [Not this year.]
  ~ remember("get_out_answer", "stay")
  Odo: Well, naturally. I never gave it a thought. Has anyone a paper bag?
* [One day, perhaps. Not today.]
  ~ remember("get_out_answer", "one_day")
  Wren: Good answer. It's what ours means.
* [I'd like to see round the bend first.]
  ~ remember("get_out_answer", "bend")
  Wren: Go on, then. We'll hold the cart.
  It's two hundred steps. # wait: 3
  There's another bend, and a bucket in a hedge. I've come back.
  Tam: What sort of bucket? Will you tell it properly, later?
-
{companion == "maud":
  Maud: Then it's a get-in. Turn the cart round. I hear that this next place is very quiet, but they say the woodcutter's good.
- else:
  Pip: Nobody! Then turn round, everyone, we're booked at a valley! It's just there!
}
Tam: Here's your label. I've filled in To. Doesn't it look a long way, written down?
~ keep()
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: trunk
# title: The Get-Out
# priority: story
There's only our own camp to pack. Blanket, kettle, spoon. # set: get_out
{companion == "maud":
  Maud: It's the principle that takes the time. Go.
- else:
  Pip: I'll time you! Go! Have you gone?
}
{load_pct <= 25:
  Done, and up the track at a trot. Here's the gate.
- else:
  Done. I'm carrying so much else that it's more of a wade. Here's the gate, at last.
}
The road's all white. There's not a mark on it. # wait: 2
{companion == "maud":
  Maud: I am obliged to ask, and you're not obliged to be polite. Anyone for the road?
- else:
  Pip: Now I ask the question, and you can say anything. Anyone for the road?
}
* [Not this year.]
  {companion == "maud":
    Maud: No. Well, I have heard of a clearing near here, with a stump.
  - else:
    Pip: Then I know a wonderful place! We've just come from it!
  }
* [I'll put one foot on it.]
  There. That's one mark. It can be getting on without me.
  {companion == "maud":
    Maud: Many a tour has been shorter.
  - else:
    Pip: You've been abroad! Part of you!
  }
- I've written my label. It's the same on both lines.
~ keep()
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: trunk
# title: Unpacking
# priority: story
# once
Everything's back from the Get-Out, and nothing's where it was.
Tam: Isn't it lovely? I woke up, and the window was on the other side!
{recall("get_out_look") == "forgot":
  Tam: And I've put a label on myself, for next time. Not that I minded. Can you read it from the ground?
}
{recall("get_out_kettle") == "hot":
  Odo: Every wig we own has gone into ringlets. The judge looks like a spaniel.
- else:
  Odo: I've still no skin on my tongue. I can't taste a thing. It's a great economy.
}
{recall("get_out_box") == "leave":
  Wren: That box we left. Snowed on itself while we were out. Just the lid.
}
{recall("get_out_minutes") < 41: -> record}
There's the time to chalk inside the lid, under the forty-one.
* [Put the true time.]
  ~ remember("get_out_chalk", "true")
  {Words(recall("get_out_minutes"))}. It gives us something to aim at.
* [Put "Ford", and leave it at that.]
  ~ remember("get_out_chalk", "ford")
  Wren: That's what most of them say, further down.
- -> DONE
= record
There's the time to chalk inside the lid. There's only room for one number in the box.
{companion == "maud":
  Maud: Go on. I was ungracious at the gate, and I should like to get the next bit over.
- else:
  Pip: It's her four. She did it with a little foot on. I don't mind, I'm only telling you what it's like.
}
* [Rub it out, and put ours.]
  ~ remember("get_out_chalk", "ours")
  {companion == "maud":
    Maud: Good. I should have despised you otherwise. I trained that crew, so it's mine in any case.
  - else:
    Pip: She'd have said to, wouldn't she? She hated a thing being out of date. Can I keep the dust?
  }
* [Draw a second box, for one cart, by daylight.]
  ~ remember("get_out_chalk", "both")
  {companion == "maud":
    Maud: That is a transparent piece of tact. Make mine the upper one.
  - else:
    Pip: Two boxes! Then nobody's been beaten, they've just got a neighbour!
  }
- -> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: trunk
# title: The trunk is out
# priority: story
The trunk's open for the Get-Out. Inside the lid it says what we did it in, that first time.
{companion == "maud":
  Maud: {Words(recall("get_out_minutes"))}, whatever the chalk says. Travel light, and let us have a plan for that ford.
- else:
  Pip: It was {words(recall("get_out_minutes"))}! Empty your pack again! And what shall we do about the ford?
}
* [Lay planks across it.]
  ~ remember("get_out_ford", "planks")
  I'll borrow them from the back of the castle.
* [Take it at a run.]
  ~ remember("get_out_ford", "run")
  We won't tell Odo until he's in the shafts.
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: trunk
# title: The Get-Out
# priority: story
Fog. I can't see the cart, but I keep handing things to it, and they keep being taken. # set: get_out
{load_pct <= 25:
  Odo: Who's that going by so fast? Stop it, you're making a draught.
- else:
  Odo: I've loaded something large and lumpy, and it said "Oof". Was that you?
}
{recall("get_out_ford") == "planks":
  We're over the ford. I'm told that it was by the planks.
- else:
  We've taken the ford at a run. Twice, I think.
}
Tam: Shouldn't we have got to the gate by now? What was that thing we went through, that squeaked? # wait: 2
Wren: We're on the road.
Odo: We've left? Without being asked? I never agreed to this! What's the currency?
{recall("get_out_answer") == "bend":
  It's all right. Here's my bucket, in the hedge. I know these parts.
- else:
  It can't be more than thirty yards. It feels just the same, only foreign.
}
{companion == "maud":
  Maud: Then the question must be put the other way about. Anyone for the valley?
- else:
  Pip: I'll have to ask it backwards! Anyone for the valley?
}
* [Me.]
  Wren: Quick, that.
* [What's it like? I've heard mixed things.]
  Tam: There's a stage, and a lake, and don't they all sit up and wait for each other?
  Odo: And a very reasonable shop.
  We might try it for a year.
- Wren: Turn the cart. Follow the squeak.
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.get_out = alive, seen.notice, not memory.festival_get_out, not birthday, not anniversary
# once
Don't be alarmed if I look at you oddly. With the Get-Out coming, I see everyone as a shape to go behind the throne.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.get_out = alive, seen.notice, not memory.festival_get_out, not birthday, not anniversary
# once
I've packed for the Get-Out! It didn't take long. I thought about my things, and then I was ready!
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.get_out = alive, seen.notice, not memory.festival_get_out, load_pct > 25
# once
That's the day. You clank, {player}. Put some of it down before the Get-Out, or we shall be loading you.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.get_out = alive, seen.notice, not memory.festival_get_out, load_pct > 25
# once
Goodbye! Your pack's still very full, for the Get-Out. I'm not hinting, I'm just underneath it all.
-> DONE

=== the_answer ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 70
# once
{
- recall("get_out_answer") == "bend":
  Tam's had me tell the bucket again, from the Get-Out. It's got a handle now, and a past.
- recall("get_out_answer") == "one_day":
  Odo's been very attentive since I said "one day" at the gate. He's offered me a ten-year lease on a spoon.
- else:
  I went by the gate, and the road's all cow parsley. I still think I gave the right answer at the Get-Out.
}
-> DONE

=== the_weather ===
# on: callback
# speaker: Woodcutter
# when: days_since.labels >= 130
# once
Tam's found the key to that box of Spare Weather. There was nothing in it but one mild afternoon.
{companion == "maud":
  Maud: So that's where it went. I had it down for a wedding in the north, and we had to use drizzle.
- else:
  Pip: Was that the one we had? I thought it smelt of trunk!
}
-> DONE

=== function keep() ===
{not recall("festival_get_out"):
  ~ give("KEEPSAKE_GET_OUT", 1)
}
~ remember("festival_get_out", true)
