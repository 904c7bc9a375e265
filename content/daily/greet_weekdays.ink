// Greetings for each day of the player's week. The plain pools hold thirteen apiece, which is a whole season,
// and must be true at any hour, in any place and in any act.
INCLUDE heartwood.ink

=== monday ===
# on: visit.started
# when: real.weekday = monday
# pick: one
I've ruled a fresh page, it being Monday.
Come in, and shut the weekend behind you.
Has anyone in the provinces ever said, "Oh good, Monday"? Then let me be the first.
I like a Monday, before any of the week has been dropped.
Here you are at the top of the week, where the view is.
Monday used to mean wet sheets in every yard, and cold mutton.
Good Monday to you. It isn't an expression, but I'm hoping it will catch on.
Mind how you go on a day named after the moon.
Hello! No, that's too much for a Monday. Hello.
Would you sign for this week? It's just been delivered.
Poor Monday, always on first, to a cold house.
Take your Monday off and hang it on that branch.
This week's notices are as follows: mind your feet, and I'm pleased to see you. # mood: pleased
-> DONE

=== tuesday ===
# on: visit.started
# when: real.weekday = tuesday
# pick: one
Tuesday is the plain bun of the week. I like a plain bun.
There you are, with a bit of Tuesday on your sleeve.
As nobody expects anything of a Tuesday, we can do as we like.
Is it Tuesday all over the provinces, or only your part?
Got anything that wants gluing? It's a Tuesday sort of job.
I have you down for Tuesday, and here you both are. # mood: pleased
Second day of the week, when one finds out what Monday meant by it.
I once lost an entire Tuesday in a town with two clocks. This may be it.
Come along in, it's only Tuesday, nobody's dressed up.
What do people do with a Tuesday nowadays? We used to darn.
A small, brown, serviceable day, and they call it Tuesday.
Most of what I'd like to have over again happened on some Tuesday or other. Hello. # mood: fond
Tuesday's call is for one woodcutter, in own clothes.
-> DONE

=== wednesday ===
# on: visit.started
# when: real.weekday = wednesday
# pick: one
Wednesday, and as far to go back as to go on.
Hello, you've caught me trying to spell Wednesday.
Welcome to the middle of the week, where the jam is.
It was always early closing on a Wednesday, but I've stayed open for you.
Stand just there and you'll keep the week from tipping either way.
Who put that first D in Wednesday, and has it ever had a line?
Two days behind us, two in front, and the weekend looking over the fence.
Here's my Wednesday visitor. # mood: pleased
If the week were a log, today is where I'd hit it.
Are Wednesdays green to you? A landlady put the idea in my head.
Wednesday already, or only Wednesday? I can do either voice.
Wednesday: the week's interval, so stretch your legs.
I've folded the week in half, and you're standing on the crease.
-> DONE

=== thursday ===
# on: visit.started
# when: real.weekday = thursday
# pick: one
Thursday. I always count everything twice on a Thursday, so hold still.
Ah, good, somebody to get through Thursday with.
For a day named after thunder, Thursday came in very quietly.
It's Thursday where you live, and Friday is in the wings, coughing.
I had a bad Thursday once, and the rest have been trying to make it up to me.
Market day, in half the towns I ever knew. Can you hear any pigs?
By Thursday a week has been worn in and stopped pinching.
Present, upright, and on a Thursday: three ticks.
Come and tell me what sort of Thursday they've sent you.
Does today feel like a Friday to you? It's a trick Thursday has.
Thursday, when the loaf begins to think of becoming pudding.
Never top of the bill, and never late, so a hand for Thursday, please.
You do improve a Thursday, I've noticed. # mood: pleased
-> DONE

=== friday ===
# on: visit.started
# when: real.weekday = friday
# pick: one
Friday, with its hat already on.
In you come, and bring that Friday air with you.
Friday's pay day, so here's a "well done" to be going on with.
Do the provinces still walk faster on a Friday?
I was told never to start anything on a Friday, so let's just continue.
Friday's here, and whatever isn't done is turning into next week's.
I still listen for the winkle man on a Friday.
Hello, and congratulations on reaching the thin end of the week.
Five days down, counting Friday, which I do.
Even the beetles knock off early on a Friday.
Undo one button, it's Friday.
For everybody's favourite, Friday stays remarkably unspoilt.
You find me doing Friday's adding-up, with nine beetles over.
-> DONE

=== saturday ===
# on: visit.started
# when: real.weekday = saturday
# pick: one
Saturday, and of all the places you might have gone, you've come here.
I've put on my Saturday edge.
Is there a band playing anywhere near you? There ought to be, on a Saturday.
Saturday always smelled of oranges and wet coats.
Here comes Saturday, with its pockets full of errands.
A full house this Saturday, now that you're in it. # mood: pleased
It's bath night by the old calendar, but I shan't enquire.
What's a Saturday for, in your part of the provinces?
The widest day of the week, Saturday. You can get a wardrobe through it.
Think of all the people being married in tight shoes this Saturday.
I can hear Saturday going on behind you.
Wipe the week off your boots, this is Saturday.
Walk on as if you owned the place, everyone does on a Saturday.
-> DONE

=== sunday ===
# on: visit.started
# when: real.weekday = sunday
# pick: one
Sunday, so I shall be finding fault in a lower voice.
Come in slowly, it's Sunday.
Are the clocks ticking louder where you are? They do that on a Sunday.
The last of the week, and I've saved you the crust.
A Sunday caller, and me with sap all down my front.
Can you smell cabbage? I always can, on a Sunday.
Nothing on today's sheet but your name and the word "Sunday".
If there's such a thing as an armchair in your Sunday, give it my regards.
Sunday is when I go through the week and take the pins out.
They named it for the sun, who doesn't always attend.
Sunday, the bottom of the page, with Monday showing through.
What would you say to a Sunday stroll, with an axe, like respectable people?
A long, loose, slippered sort of day, Sunday.
-> DONE

// Once she has admitted to the theatre, she can say what each day was on tour.

=== monday_on_tour ===
# on: visit.started
# when: real.weekday = monday, memory.knows_theatre
# pick: one
Monday meant a new town, a new hall, and a man who'd gone home with the key.
We never had a good house on a Monday until you. # mood: pleased
-> DONE

=== tuesday_on_tour ===
# on: visit.started
# when: real.weekday = tuesday, memory.knows_theatre
# pick: one
Tuesday was when the notice came out in the local paper, and I hid it.
On tour, this was the day we'd finally found where the draught came from.
-> DONE

=== wednesday_on_tour ===
# on: visit.started
# when: real.weekday = wednesday, memory.knows_theatre
# pick: one
Wednesday is matinee day: forty old ladies and one paper bag.
I used to wash the company's collars on a Wednesday, between the murder and the wedding.
-> DONE

=== thursday_on_tour ===
# on: visit.started
# when: real.weekday = thursday, memory.knows_theatre
# pick: one
On Thursdays we changed the bill, and somebody always came on in Wednesday's beard.
By Thursday of any tour the landlady had begun marking the jam.
-> DONE

=== friday_on_tour ===
# on: visit.started
# when: real.weekday = friday, memory.knows_theatre
# pick: one
Every Friday I paid the company out of a toffee tin, in order of need.
Friday audiences laugh before you've said it, so wait for them.
-> DONE

=== saturday_on_tour ===
# on: visit.started
# when: real.weekday = saturday, memory.knows_theatre
# pick: one
Two houses on a Saturday, and a pie in between, eaten over a towel.
Saturday was when the gallery threw things, some of them quite fresh.
-> DONE

=== sunday_on_tour ===
# on: visit.started
# when: real.weekday = sunday, memory.knows_theatre
# pick: one
Sunday was for travelling, four wagons nose to tail and me on the last, watching for what fell off.
All over the country on a Sunday, actors used to wave to each other from carts.
-> DONE

=== thursday_of_the_rope ===
# on: visit.started
# when: real.weekday = thursday, memory.knows_rope
# once
It was a Thursday, you know, the night of the rope.
This is the first one since that I've simply thought, "Oh, Thursday." # mood: fond
-> DONE
