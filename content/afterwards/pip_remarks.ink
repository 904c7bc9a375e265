// Pip on everyday things. The pools change with "pip_step": see pip_grows.ink.
INCLUDE heartwood.ink

=== delivered ===
# on: received
# speaker: Pip
# when: memory.ending = written, here.pip, item = PIP, count.picked_up.PIP = 0
# priority: story
# once
Hello! I'm Pip! I've been left something in a will, and I think it's you!
-> DONE

=== chop_copying ===
# on: work.finished
# speaker: Pip
# when: memory.ending = written, here.pip, action = chop, not memory.pip_resigned, form = human
# priority: ambient
# pick: one
# cooldown: 60
Timber! Was that too late? It looked like it already knew.
I've a note on your swing, and it's "Wow"!
Bend your... one of those things you've got two of!
That's a tree down. I'll put it under T, when I've learned T.
I give that six out of five. I'm told I have to be harsh.
Stand by, tree! Oh. Well, stand by, the next one.
She'd have found something wrong with that, and I'm so sorry, I can't.
I did the noise along with you, inside.
Is it heavier with nobody in it, or lighter? You needn't say.
Look up first! Now! Retrospectively!
-> DONE

=== chop_own ===
# on: work.finished
# speaker: Pip
# when: memory.ending = written, here.pip, action = chop, memory.pip_step >= 13, form = human
# priority: ambient
# pick: one
# cooldown: 60
Look, there's a piece of sky that's never been let in before.
That middle ring's never seen daylight. Hello! You were a twig!
Smell that. That's been shut in there since before Tam.
You do a little nod to them, afterwards. Did you know?
Everything small round that stump has just had very good news.
Leave me the thin bits, I'll go through them later.
That one came down like somebody getting into a bath.
The outside ring's a different shape from all the rest. It was trying something.
I used to want to do that. Now I like being where I can see your face.
A woodlouse has come out to ask what's happened to the upstairs.
-> DONE

=== picking ===
# on: work.finished
# speaker: Pip
# when: memory.ending = written, here.pip, action = pick, item = BERRY, form = human
# priority: ambient
# pick: one
# cooldown: 90
You just ask the bush with your hand, and it lets you!
One for the pack, one for the pack, one for your chin.
That one was hiding, and it was so nearly good at it.
Who does the filling?
Leave the little green one, it's in the middle of something.
Your fingers have gone a lovely colour. Is it for an occasion?
-> DONE

=== fishing ===
# on: work.finished
# speaker: Pip
# when: memory.ending = written, here.pip, action = fish
# priority: ambient
# pick: one
# cooldown: 90
There was a whole person in that water, and it never said!
It's shinier than me. I'm going to be big about it.
So the string's a sort of question, and that's the answer?
-> DONE

=== eat_copying ===
# on: ate
# speaker: Pip
# when: memory.ending = written, here.pip, item != MONSTER_MEAT, not memory.pip_resigned, form = human
# priority: ambient
# pick: one
# cooldown: 90
Eat something! Oh, you are! I'm getting so good at this!
Chew it forty times! Or five, and then lots!
Elbows! I don't know what about them.
I'm ticking off lunch. I've ticked it right through the leaf.
Where does it go? No, don't tell me, she never asked.
That's a meal, so that's one worry I can take off and hang up.
Don't talk with your mouth full! I'll do it for you!
-> DONE

=== eat_own ===
# on: ate
# speaker: Pip
# when: memory.ending = written, here.pip, item != MONSTER_MEAT, memory.pip_step >= 13, form = human
# priority: ambient
# pick: one
# cooldown: 90
What's it like? Start from the outside and work in.
Your ears move when you chew. I've been saving that up.
That was sunshine once, and now it's going to be you going for a walk.
You shut your eyes for the first bite, every time.
I wasn't even going to remind you, and look at you go.
There's a crumb on your collar that I'd like to be introduced to.
If it wants cutting in half, I'm free.
-> DONE

=== drinking ===
# on: drank
# speaker: Pip
# when: memory.ending = written, here.pip, form = human
# priority: ambient
# pick: one
# cooldown: 200
You put it on the inside! That's where I've been going wrong!
There was another you in the water, and you both had the same idea.
That was a cloud last week. It's done very well for itself.
I love the "ahh". Is it compulsory?
-> DONE

=== fire_copying ===
# on: fire.tended
# speaker: Pip
# when: memory.ending = written, here.pip, not memory.pip_resigned
# priority: ambient
# pick: one
# cooldown: 90
Mind the fire! Mind it more! That's beautifully minded.
I'm to say it's smoking. I think it looks distinguished.
Not too near, I'm told I've got a melting point.
It's eaten that already! Should I be telling it to chew?
Fire, go! It went! Did you see me do that?
-> DONE

=== fire_own ===
# on: fire.tended
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13
# priority: ambient
# pick: one
# cooldown: 90
There's a blue one at the bottom who never gets any of the credit.
Turn me a bit, I like to have it all down one side.
That spark got as far as the branch. That's the record.
It's never done that shape before, and there, it never will again.
All those summers coming back out of the log, one at a time.
-> DONE

=== fire_sinking ===
# on: fire.low
# speaker: Pip
# when: memory.ending = written, here.pip, not asleep
# pick: one
# cooldown: 300
The fire's getting shorter! Is it meant to, or does it want a log?
It's gone all red and confidential. I think it needs wood.
Somebody should feed that fire, and I've looked round, and it's you!
-> DONE

=== rain_copying ===
# on: rain.started
# speaker: Pip
# when: memory.ending = written, here.pip, not memory.pip_resigned
# priority: ambient
# pick: one
Rain! Collar! Hood! Roof! I don't know the order!
I didn't call this. Somebody's going on without a cue.
You'll catch your death! Don't, though! Let it go past!
I'm supposed to complain about rust now, but it's so tickly.
-> DONE

=== rain_own ===
# on: rain.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13
# priority: ambient
# pick: one
Hold me out flat and listen. I'm an instrument.
Every one of those has come a mile to land on exactly that.
Here come the snails, with all their luggage.
The whole path's going dark in spots, and soon the spots will win.
-> DONE

=== after_rain ===
# on: rain.stopped
# speaker: Pip
# when: memory.ending = written, here.pip, not asleep
# priority: ambient
# pick: one
It's finished, but nobody's told the trees.
Everything's been given a clean shirt!
There's a drip on your nose with the entire valley in it, upside down.
Can we go round by the puddles? I'd like to see how they've turned out.
-> DONE

=== dusk_copying ===
# on: phase.changed
# speaker: Pip
# when: memory.ending = written, here.pip, to = dusk, not memory.pip_resigned, form = human, not dead
# priority: ambient
# pick: one
Lights going down! I didn't touch anything!
This is your half-hour call for the dark! I don't know how long a half-hour is!
Dusk. I'm going to have a try at wistful, so don't be alarmed.
It's getting to the time when you look at the axe. I'll be just here.
Has everybody got a fire? Hands up who hasn't got a fire.
-> DONE

=== dusk_own ===
# on: phase.changed
# speaker: Pip
# when: memory.ending = written, here.pip, to = dusk, memory.pip_step >= 13, form = human, not dead
# priority: ambient
# pick: one
Look behind you, quick, the hill's gone pink.
The day birds are handing over. There's always one who stays on chatting.
Your shadow's got all the way to the trees without you.
I've got the last bit of sun on my edge. I'll hold it as long as I can.
They've never used that green before, just above the orange.
-> DONE

=== nightfall ===
# on: phase.changed
# speaker: Pip
# when: memory.ending = written, here.pip, to = night, form = human, not dead
# priority: ambient
# pick: one
They've left the little lights on for us again.
It's all still there, you know. I checked once, with a moth.
Everything sounds nearer in the dark. Hello, river.
I'm not frightened, I'm just keeping very close to your leg.
-> DONE

=== morning_copying ===
# on: woke
# speaker: Pip
# when: memory.ending = written, here.pip, not memory.pip_resigned, not dead, not in_danger
# priority: ambient
# pick: one
This is your call! You're wanted on the ground, standing up!
You were all there the whole time. I went round you twice.
You said "Mm" in your sleep, and I've taken it down.
Up! Wash! Other things! It's all on my list!
-> DONE

=== morning_own ===
# on: woke
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13, not dead, not in_danger
# priority: ambient
# pick: one
There you are. You've got the pattern of the ground on your cheek.
I dreamed I was a weathercock, and I was marvellous.
I've only seen three things so far, and I waited for you for the rest.
Your hair's had an idea in the night.
-> DONE

=== bedtime ===
# on: slept
# speaker: Pip
# when: memory.ending = written, here.pip, not dead
# priority: ambient
# pick: one
Good night! I'll be as quiet as a... I'll think of it quietly. # voice: whisper
Off you go. Bring me back something. # voice: whisper
I'm by your left hand, if you need an edge. # voice: whisper
Shh, everybody. Yes, you, the entire forest. # voice: whisper
-> DONE

=== arrive_copying ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, not memory.pip_resigned, form = human
# priority: ambient
# pick: one
# cooldown: 120
We're here! Count your legs!
Wipe your feet! On the outdoors!
I'd have said "left" back there, if I'd known which it was.
All off! Have you got everything? Have you got me?
That journey took exactly as long as it did. I timed it.
-> DONE

=== arrive_own ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13, form = human
# priority: ambient
# pick: one
# cooldown: 120
Stand still a moment and let it get used to us.
Somebody's been here with very small feet, in a hurry, in a circle.
It sounds different on this side. Greener, with a bit of stone in.
I liked the part of the walk where you went round the beetle.
From down here it's mostly stalks, and they're first-rate.
-> DONE

=== at_the_stage ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, place = stage, form = human
# priority: ambient
# pick: one
# cooldown: 300
I used to lie on a table just there, inside a drawing of myself.
Grass is coming up between the boards, and it's got no lines at all.
Tread on the squeak for her. There.
-> DONE

=== at_the_smithy ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, place = smithy, form = human
# priority: ambient
# pick: one
# cooldown: 300
This is where I had my first thought! It was "Oh!"
It's all got so much smaller, and I haven't even grown.
-> DONE

=== at_the_ferry ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, place = ferry, form = human
# priority: ambient
# pick: one
# cooldown: 300
Would I float? Don't find out.
The lake keeps coming up to the edge and thinking of something else.
-> DONE

=== at_the_icehouse ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, place = icehouse, form = human
# priority: ambient
# pick: one
# cooldown: 300
It's dripping in there. It sounds like somebody learning the piano.
He left it very tidy. I expect he was made to.
-> DONE

=== at_the_lookout ===
# on: arrived
# speaker: Pip
# when: memory.ending = written, here.pip, place = lookout, form = human
# priority: ambient
# pick: one
# cooldown: 300
You can see the pass from here. We can look for as long as you want.
Everywhere I've ever been is under your thumb!
-> DONE

=== making ===
# on: crafted
# speaker: Pip
# when: memory.ending = written, here.pip, form = human
# priority: ambient
# pick: one
# cooldown: 120
That wasn't anywhere, and now it's there!
Is that how I happened? Was there a tongue sticking out?
Hello, new thing! Don't try to think yet, just enjoy it.
It's got a bit of your thumbprint on. That's how it'll know you.
-> DONE

=== idle_copying ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = copying
# priority: ambient
# pick: one
# cooldown: 60
Posture! There, I've been wanting to use that.
I've drawn up a rota. You're on all of it.
In my day... no, this is my day. It's going really well!
I'm being silent in a meaning way. Can you tell what it means? I can't!
Tut. I've only got the one so far, the other's coming.
How did she do that look without a face? I've got the same amount of face!
Somebody round here ought to be wearing a scarf.
I've been raising an eyebrow at you for ten minutes. You'll have to take my word.
Five minutes, everybody! Until what? It's so exciting!
I tried a sigh, and it came out as a sort of ping.
-> DONE

=== idle_low ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = doubting
# priority: ambient
# pick: one
# cooldown: 60
I was going to say something of hers, and I've put it back.
You can talk to the axe, you know. I'll look at this fern.
Is missing somebody a thing you finish, or is it more like weather?
I found a note and I didn't read it. I'm saving it for a worse day.
It's a big valley for two, when one's this size.
I was thrilled just now by accident. I hope that's all right.
What did you two use to do in this bit?
There's a place on your shoulder that's worn shiny. I don't want it, I only noticed.
I've got a feeling like being left out in the rain, but it's dry.
If you wanted to sit down, I'd be very good at that with you.
-> DONE

=== idle_looking ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = looking
# priority: ambient
# pick: one
# cooldown: 60
Look! No, it's gone. But it was ever so good.
That ant's carrying another ant. Is it ill, or is it royalty?
First time that cloud's been over. I'm putting it down as a natural.
There's a spider here who's done the corner wrong and is going with it.
Two leaves have been tapping each other all day. I think it's serious.
I've run out of numbers for my list, so the next one's called Gerald.
A bee went into that flower and came out backwards with its trousers full!
Nobody's ever stood exactly there, with exactly that hair.
That mushroom wasn't here when I started this sentence. Well, nearly.
Do you know there's a kind of moss with tiny lamp-posts?
-> DONE

=== idle_own ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# priority: ambient
# pick: one
# cooldown: 60
I haven't got anything to say. It's nice, isn't it? It's like a shelf.
She'd have hated that cobweb. I'm enjoying it for both of us.
You laughed at something, a while back, and didn't look round to see if it was allowed.
I think I'm getting a patina. Don't make a fuss.
When I'm old I'm going to be exactly like this, but people will call it wisdom.
Your turn. You find one, and I'll do the being amazed.
I like it that you're slow. Things have time to come out.
There's a seedling in the old stump, right in the slot.
I was made to be seen from a long way off, and I've ended up close to. What luck.
Some days I don't think about being tin from morning till night.
That bird's carrying a twig twice its own length, and it's got to get it round a corner.
Do you think the hill knows it's got a view?
There's a caterpillar measuring me. I hope it's for something nice.
I found one of her notes being used as a nest. It says "Wipe your feet", and they do.
When you scratch your ear, the other one goes up to see.
{fact("real.season") == "spring" || fact("real.season") == "summer":A dandelion's just let go of everything, and it looks so much better for it.}
I've been under this leaf twice now. I'm becoming a regular.
I wonder what Edwin's sandpapering at this very moment.
The wind's turned all the leaves over to look for something.
If you listen past the birds there's another lot of birds, and I think it goes on like that.
I had a sad thought and a beetle at the same time, and there was room for both.
Your patch has got a patch. They grow up so fast.
Who do you suppose had the idea for feathers? I bet they ran all the way home.
That stone's been keeping one side dark for a thousand years. Let's not.
-> DONE

=== remembers_word ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_word = adequate, memory.pip_step >= 3
# priority: ambient
# once
That is the most adequate butterfly I have ever seen in my LIFE.
-> DONE

=== remembers_laces ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_fault = laces, memory.pip_step >= 13
# priority: ambient
# once
Your lace has drawn a wiggly line the whole way here. I'm glad I never cured you.
-> DONE

=== remembers_hum ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_fault = hum, memory.pip_step >= 13
# priority: ambient
# once
You were humming again. It's got a new bit, that goes up.
-> DONE

=== remembers_crusts ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_fault = crusts, memory.pip_step >= 13
# priority: ambient
# once
The beetle who gets your crusts has brought his mother to see you.
-> DONE

=== remembers_walk ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_walk = long, memory.pip_step >= 20
# priority: ambient
# once
You went straight through nine and ten just then, and out the other side.
-> DONE

=== remembers_pride ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_walk = proud, memory.pip_step >= 20
# priority: ambient
# once
You've started carrying me the proud way too. I didn't like to mention it, in case you stopped.
-> DONE

=== remembers_strawberry ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_wrong = corrected, memory.pip_step >= 20
# priority: ambient
# once
The strawberry's had another strawberry. I've had to add a P.S.
-> DONE

=== remembers_go ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_keepsake = go, memory.pip_step >= 21
# priority: ambient
# once
Stand by. That's all, I was only airing it. How's yours?
-> DONE

=== remembers_moon ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_tale = moon, phase = night
# priority: ambient
# once
I've got the whole moon in me tonight, if there is one. I looked up, like the puddle.
-> DONE

=== remembers_house ===
# on: idle
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_house = clapped, memory.pip_end
# priority: ambient
# once
That beetle's been impossible ever since you clapped.
-> DONE

=== chat_copying ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, not memory.pip_resigned, form = human, not dead
# priority: ambient
# pick: one
Is it a query? I'm open for queries!
I can give you two minutes, and then all the other ones.
Come into my office. It's this side of the dandelion.
Whatever it is, the answer's "Not in those boots."
You spoke to me first! I'm going to have that framed!
Do you want advice? I've got "Mind out" and "Well, really."
-> DONE

=== chat_own ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13, form = human, not dead
# priority: ambient
# pick: one
Oh good, I was just hoping it would be you.
Tell me something small. The smallest you've got.
I've been wondering whether worms know about birds, or if it's always a surprise.
Do you ever feel your own handle? From inside? No, I suppose you're all handle.
Shall we both think about her for a bit, and then have a look at that log?
I've decided my favourite colour is wet.
Ask me anything. I still won't know, but I've got much better at wondering.
You've got a question face on, and an answer face underneath it.
-> DONE
