// The Goose, who was Beatrix: a comedian with a coach ticket for the morning after.
INCLUDE heartwood.ink

=== first ===
# on: form.changed
# when: to = goose, first.form.changed.goose, from != goose, not dead, memory.ending != book
# priority: urgent
# once
Oh, not the Goose. Hello, Beatrix. # voice: warning
Woodcutter, you can't work or fight, but you are fast and you float. She stays while you keep moving. # voice: warning
-> DONE

=== arrives ===
# on: form.changed
# when: to = goose, memory.ending != book
# priority: urgent
# pick: one
Beatrix. Leaving already? # voice: warning
Feathers. Everywhere. Every time. # voice: warning
Hello, Beatrix. Yes, I've heard the one about the bishop. # voice: warning
And there go the hands. Hold on to me with something. # voice: warning
And honk to you, Beatrix, I'm sure. # voice: warning
Where to, Beatrix? No, I know. Anywhere. # voice: warning
She always got a laugh just by coming on. I'm not giving her one. # voice: warning
Feet first, then the neck. It's the neck I can't watch. # voice: warning
-> DONE

=== arrives_by_fire ===
# on: form.changed
# when: to = goose, fire_lit, count.form.changed.goose >= 2, memory.ending != book
# priority: urgent
# cooldown: 600
Mind the fire, Beatrix. You know what you look like next to one. # voice: warning
-> DONE

=== arrives_in_danger ===
# on: form.changed
# when: to = goose, in_danger, memory.ending != book
# priority: urgent
# cooldown: 200
The Goose can't fight, so do what you do best, Beatrix, and leave. # mood: alarmed # voice: warning
-> DONE

=== arrives_often ===
# on: form.changed
# when: to = goose, count.form.changed.goose >= 3, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 900
For someone who wants to be elsewhere, Beatrix, that is {words(fact("count.form.changed.goose"))} times you have been here. # voice: warning
Another farewell appearance. # voice: warning
-> DONE

=== arrives_act_two ===
# on: form.changed
# when: to = goose, act >= 2, count.form.changed.goose >= 2, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 600
You're late, Beatrix. It's a comfort that some things keep. # voice: warning
The coach has gone, Beatrix. I'm sorry. I tell you every time. # voice: warning
They still laugh in the places you left for it. # voice: warning
-> DONE

=== arrives_act_three ===
# on: form.changed
# when: to = goose, act = 3, not memory.ending, count.form.changed.goose >= 2, not dead, from = human
# priority: urgent
# pick: one
# cooldown: 600
Seven o'clock, from the crossroads, inside seat. I haven't forgotten your coach, Beatrix. # mood: sad # voice: warning
One more act, Beatrix. Then we shall see about your luggage. # mood: sad # voice: warning
-> DONE

=== arrives_fond ===
# on: form.changed
# when: to = goose, regard = fond, count.form.changed.goose >= 2, memory.ending != book
# priority: urgent
# cooldown: 900
Bring this one back, Beatrix. I am asking. # mood: worried # voice: warning
-> DONE

=== running ===
# on: moved
# when: form = goose, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 20
Slower. No. Well, I asked.
That looked a nice place, for the second I had of it.
Must the feet slap so?
Is there a destination, or only a direction?
She packed like this, too.
I am an axe, being carried by a goose.
Left, Beatrix. Your other wing.
You hissed at a thistle.
{fact("real.season") != "winter":We've overtaken a bee.}
It's no better over here, is it? On we go.
My whole head is full of down.
She runs with her neck out, so that some of her arrives sooner.
If you must flap, warn me.
Somebody should be drawing a map of this.
-> DONE

=== running_act_two ===
# on: moved
# when: form = goose, act >= 2, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 200
She kept her hat on in the dressing room. Eight years, and never unpacked.
She could get a laugh out of putting down a cup. Then she would go and read the timetable.
She always took the chair nearest the door, even in a tent.
She used to send us postcards from the town we were all in.
-> DONE

=== afloat ===
# on: moved
# when: form = goose, terrain = lake, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 60
Water. Under me. A great deal. Don't do anything funny.
I am three and a half pounds of iron, Beatrix. Bear that in mind if you feel like dabbling.
-> DONE

=== fording ===
# on: moved
# when: form = goose, terrain = river, memory.ending != book, quiet_seconds >= 8
# cooldown: 6000
We're going sideways. Is that the river's idea or yours?
-> DONE

=== night_flight ===
# on: moved
# when: form = goose, phase = night, memory.ending != book, quiet_seconds >= 8
# cooldown: 6000
A white thing, honking through the dark. This is how legends start.
-> DONE

=== fading ===
# on: wereness.low
# when: form = goose
# priority: urgent
# pick: one
The Goose is nearly done. Be on dry land, on the side you want. # mood: worried # voice: warning
Feathers coming loose. If there's water to cross, cross it now. # mood: worried # voice: warning
Pick somewhere to be a person, and go there now. # mood: worried # voice: warning
{recall("ending") != "book":
  She's about to leave you wherever you are. Make it somewhere with berries. # mood: worried # voice: warning
}
-> DONE

=== gone ===
# on: form.changed
# when: from = goose, to = human, not dead, count.form.changed.human >= 2, memory.ending != book
# pick: one
And she is off, without the body. She'll be so pleased.
Cough. There. That was the last feather.
Do you know where we are? She never leaves a note.
You can stop flapping, they're only arms.
-> DONE

=== gone_far ===
# on: form.changed
# when: from = goose, to = human, not dead, camp_distance >= 4, count.form.changed.human >= 2, memory.ending != book
# pick: one
# cooldown: 600
Miles from home, on foot. That's Beatrix all over.
She does the going. The coming back she leaves to staff.
-> DONE

=== after ===
# on: idle, moved
# when: form = human, not dead, since.form.changed.goose < 500, since.form.changed > 40, memory.ending != book, since.story.ended.conversation > 90
# priority: ambient
# pick: one
# cooldown: 900
You've been facing south ever since you were the Goose. # mood: worried
Leave that feather behind your ear, it's jaunty.
That laugh just now had a honk in it.
-> DONE
