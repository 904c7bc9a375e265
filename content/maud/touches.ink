// What she says when she is poked, and of whatever is touched and held. All are urgent: a touch is answered at once.
INCLUDE heartwood.ink

=== first_poke ===
# on: poked
# when: first.poked
# priority: urgent
# once
Did you just poke me? # mood: alarmed
I only ask so that I can write down the time.
-> DONE

=== poked_once ===
# on: poked
# when: today.poked = 1, not first.poked, form = human, not dead, not in_danger
# priority: urgent
# pick: one
Yes?
Accounted for.
That end is my face, since you're exploring.
Still an axe, but thank you for checking.
I was in the middle of a thought, and now it has rolled under something.
Is this about anything in particular?
You have sap on that finger.
Most people begin with good morning.
-> DONE

=== poked_again ===
# on: poked
# when: today.poked >= 2, today.poked <= 3, not in_danger
# priority: urgent
# pick: one
I felt the first one.
If it's a code, I haven't been sent the book.
Half an inch to the left and we'd be looking for a bandage.
Nothing comes out, you know, however often you press.
Were you like this with the furniture at home? # mood: sly
I can do this all day, having nowhere to put my hands either.
Go and try that on a thistle.
-> DONE

=== poked_often ===
# on: poked
# when: today.poked >= 4, today.poked <= 6, not in_danger
# priority: urgent
# pick: one
That makes {words(fact("today.poked"))}, and it is going on the list. # mood: cross
I have been struck against oak with more consideration. # mood: cross
One of us is sharp, {player}, and I'd like you to think about which. # mood: cross
Fingers are issued in tens, with no replacements. # mood: sly
There's a woodpecker over the way who would love to hear about your methods.
Right. I am going to look at that hill until you've finished. # mood: cross
-> DONE

=== poked_past_bearing ===
# on: poked
# when: today.poked >= 7, today.poked <= 10
# priority: urgent
# pick: one
The axe is unavailable. Kindly leave your poke with the stump.
I am being an ordinary tool now, and you can't prove otherwise.
La, la, la, what a lovely day to be inanimate.
When I rust, it will start there, and we shall both know why. # mood: sad
Whoever is doing that, the woodcutter will be back shortly and is very large.
-> DONE

=== poked_into_giving_in ===
# on: poked
# when: today.poked >= 11, today.poked <= 14
# priority: urgent
# pick: one
Hh. No. That was the wind, I don't have a ticklish place. # mood: alarmed
Up a bit, then, if you must. There's been an itch there since the frost. # mood: pleased
Stop it, you'll make me laugh, and it loosens the wedge. # mood: pleased
Oh, very well: poke. There, I've done one back, in spirit. # mood: sly
-> DONE

=== poked_all_day ===
# on: poked
# when: today.poked >= 15
# priority: urgent
# pick: one
You have polished a small bright patch, and I can see the sky in it.
I've stopped counting, which has never happened before. I feel quite light.
With this much perseverance you could have had a barn up.
I suppose it's a sort of conversation. # mood: fond
-> DONE

=== hundredth_poke ===
# on: poked
# when: count.poked >= 100, today.poked <= 3, regard != wary
# priority: urgent
# once
That's a hundred pokes, or a little over. I had meant to prepare a few words.
They were going to be "stop it", but I find I'd notice if you did. # mood: fond
-> DONE

=== poked_when_fond ===
# on: poked
# when: today.poked = 1, regard = fond, form = human, not dead, not in_danger
# priority: urgent
# pick: one
Hello, you. # mood: fond
Here, as ever, on the end of your arm. # mood: fond
I know that one. That's the one that means nothing is the matter. # mood: fond
-> DONE

=== poked_by_a_ghost ===
# on: poked
# when: dead, today.poked <= 3
# priority: urgent
# pick: one
That went straight through, and it was like swallowing a draught. # mood: sad
Get your body back and you may poke me as much as you like. # mood: worried
-> DONE

=== poked_by_the_beaver ===
# on: poked
# when: form = beaver, today.poked <= 6
# priority: urgent
# pick: one
Not the handle. I saw you look at the handle. # mood: alarmed
-> DONE

=== poked_by_the_moose ===
# on: poked
# when: form = moose, today.poked <= 6
# priority: urgent
# pick: one
With an antler, that counts as a blow. # mood: cross
-> DONE

=== poked_by_the_goose ===
# on: poked
# when: form = goose, today.poked <= 6
# priority: urgent
# pick: one
Peck steel, by all means, and see who comes off better. # mood: sly
-> DONE

=== poked_in_danger ===
# on: poked
# when: in_danger
# priority: urgent
# pick: one
Not me, {player}. The one with the teeth. # mood: alarmed
-> DONE

=== poked_in_company ===
# on: poked
# when: here.pip, today.poked >= 2, today.poked <= 6
# priority: urgent
# pick: one
Do it to Pip, who would take it for a knighthood. # mood: sly
-> DONE

=== first_question ===
# on: pointed
# when: thing = tree, first.pointed, resource.WOOD >= 1, form = human
# priority: urgent
# once
That is a tree. I can see we're going to start from the beginning.
Hold a finger on anything else and I'll tell you what I think of it. I generally think something.
-> DONE

=== tree ===
# on: pointed
# when: thing = tree, resource.WOOD >= 1
# priority: urgent
# pick: one
It leans a little to the right, so stand a little to the left.
Sixty years to get that tall, and it has never once looked down.
Knock first. If anything knocks back, choose another.
Sound all through, with a knot at shoulder height that I am not looking forward to.
People suppose that I dislike trees, but you can't work so closely with anyone and not feel something.
They come back very quickly here. I've asked, and they just rustle.
I make it two logs, a quantity of twigs and one extremely surprised beetle.
See how the moss has all gone round the back, to be out of the way?
-> DONE

=== tree_at_night ===
# on: pointed
# when: thing = tree, resource.WOOD >= 1, phase = night
# priority: urgent
# pick: one
It looks bigger in the dark, but it's the same tree with nothing to do.
Somebody is asleep in the third fork up, so let's not.
-> DONE

=== tree_in_rain ===
# on: pointed
# when: thing = tree, resource.WOOD >= 1, raining
# priority: urgent
# pick: one
Wet bark throws the blade. Plant your feet, and think of me.
-> DONE

=== tree_gone ===
# on: pointed
# when: thing = tree, resource.WOOD = 0
# priority: urgent
# pick: one
That is a stump, and I have had enough of those. Give it a minute.
-> DONE

=== tree_to_the_beaver ===
# on: pointed
# when: thing = tree, resource.WOOD >= 1, form = beaver
# priority: urgent
# pick: one
I know what you see, and I'd only ask you to chew with your mouth shut.
-> DONE

=== fire ===
# on: pointed
# when: thing = fire, fire_lit
# priority: urgent
# pick: one
All my best work ends up in there.
A fire is the only colleague I've had who does better for being left alone.
Near enough to warm your knees, far enough that I can't smell my handle.
Listen to it, eating with its mouth open.
The smoke follows whoever is talking, which I take as a review.
Look long enough and you'll see a face. It's nobody, but they're always pleased to see you.
-> DONE

=== fire_low ===
# on: pointed
# when: thing = fire, fire_lit, fire_fuel < 90
# priority: urgent
# pick: one
It's down to mumbling, and a log would cheer it up.
I've seen more flame on a birthday cake. # mood: worried
-> DONE

=== fire_out ===
# on: pointed
# when: thing = fire, not fire_lit
# priority: urgent
# pick: one
At present it is a ring of stones with a past.
Cold ash, one log wanted, apply within.
There's always one coal left at the bottom, hoping somebody will ask.
-> DONE

=== tent ===
# on: pointed
# when: thing = bed, place = camp
# priority: urgent
# pick: one
It sleeps one, or two if the second is an axe.
The patch over the door was a shirt, and the shirt was a flour sack.
That guy rope has tripped everyone who ever lived here, and I've come to respect it.
You talk in your sleep, chiefly about turnips.
I lie just inside the flap and listen to the weather make up its mind.
-> DONE

=== bedroll ===
# on: pointed
# when: thing = bed, place != camp
# priority: urgent
# pick: one
Wherever you put it down, there will be one stone. It travels ahead.
Shake it out first, and apologise to whatever leaves.
A blanket and some optimism, which is all that most beds are.
-> DONE

=== bed_when_tired ===
# on: pointed
# when: thing = bed, exhaustion >= 60
# priority: urgent
# pick: one
You've been looking at that the way a dog looks at a sausage. In you get. # mood: worried
-> DONE

=== water ===
# on: pointed
# when: thing = water
# priority: urgent
# pick: one
Cold enough to make your teeth ring. I'm told that's the attraction.
Drink all you like, only do it at arm's length from me.
It has been saying the same thing for years, and it still hasn't got to the verb.
I saw my reflection there once, and thought: who is that with the marvellous edge?
Upstream of the boots, please, always upstream of the boots.
Water and I have an understanding, which is that it's trying to eat me very slowly.
-> DONE

=== water_when_thirsty ===
# on: pointed
# when: thing = water, thirst >= 60
# priority: urgent
# pick: one
It goes in the front of your face. Do try it, you sound like a hinge. # mood: worried
-> DONE

=== patch_berry ===
# on: pointed
# when: thing = patch, which = BERRY
# priority: urgent
# pick: one
The red ones are ripe, the green ones are rude, and the one that moves is a ladybird.
Leave the top few for the blackbird, who was here first and mentions it.
One for the pack and one for you is not the system, but I've seen it work.
That bush has fed every soul who came through here and never had so much as a card.
-> DONE

=== patch_fiber ===
# on: pointed
# when: thing = patch, which = FIBER
# priority: urgent
# pick: one
Flax: blue for one morning, and string for the rest of its life.
Pull from the root, and think what a lot of shirt is standing there.
-> DONE

=== patch_herb ===
# on: pointed
# when: thing = patch, which = HERB
# priority: urgent
# pick: one
The furry one is for cuts and the shiny one is for soup, or else it's the other way about.
Rub a leaf and tell me what it smells of. Go slowly, I like to get it right.
-> DONE

=== patch_mushroom ===
# on: pointed
# when: thing = patch, which = MUSHROOM
# priority: urgent
# pick: one
They weren't there last night, and I distrust anything that can keep so quiet.
Those are the safe sort. The other sort are better dressed.
-> DONE

=== patch_apple ===
# on: pointed
# when: thing = patch, which = APPLE
# priority: urgent
# pick: one
Twist, and if it wants to come, it will. That goes for most things.
Every one has a wasp's name on it, so look before you bite.
-> DONE

=== patch_fish ===
# on: pointed
# when: thing = patch, which = FISH
# priority: urgent
# pick: one
There's one down there as long as my handle who has been turning down worms for years.
Fishing is sitting still with an excuse, and you could do with the practice.
-> DONE

=== patch_hide ===
# on: pointed
# when: thing = patch, which = HIDE
# priority: urgent
# pick: one
Somebody lives down there, and I'd rather we didn't learn their name.
-> DONE

=== patch_clay ===
# on: pointed
# when: thing = patch, which = CLAY
# priority: urgent
# pick: one
It's mud with ambitions, and it gets everywhere. Wipe me afterwards.
-> DONE

=== patch_peat ===
# on: pointed
# when: thing = patch, which = PEAT
# priority: urgent
# pick: one
A thousand years of moss, lying down on top of itself. It burns like an old sock.
-> DONE

=== patch_sand ===
# on: pointed
# when: thing = patch, which = SAND
# priority: urgent
# pick: one
Get that hot enough and you can see through it, which I've always thought showing off.
-> DONE

=== patch_salt ===
# on: pointed
# when: thing = patch, which = SALT
# priority: urgent
# pick: one
There was a sea here once, and it left without clearing up.
-> DONE

=== patch_stone ===
# on: pointed
# when: thing = patch, which = STONE
# priority: urgent
# pick: one
Before you get any ideas about what to hit it with: no.
It has been thinking of rolling downhill since before there was a hill.
-> DONE

=== patch_ore ===
# on: pointed
# when: thing = patch, which = ORE
# priority: urgent
# pick: one
That may be a relation. We haven't kept in touch.
-> DONE

=== patch_coal ===
# on: pointed
# when: thing = patch, which = COAL
# priority: urgent
# pick: one
Trees, a very long time after anybody could have done anything for them.
-> DONE

=== patch_gem ===
# on: pointed
# when: thing = patch, which = GEM
# priority: urgent
# pick: one
Very pretty, and it has never cut so much as a sandwich.
-> DONE

=== any_patch ===
# on: pointed
# when: thing = patch
# priority: urgent
# pick: one
Take what you need and leave it looking as though nobody had.
It's free, apart from the bending.
-> DONE

=== food ===
# on: pointed
# when: thing = food, which != MONSTER_MEAT
# priority: urgent
# pick: one
I have never eaten, but I've watched a great deal of it and I have notes.
Sit down for it. Food eaten walking only goes to the legs.
You've laid a cloth, out here, with nobody to see but me. I do notice. # mood: pleased
It has been in the pack with your spare socks, and is bearing up.
Chew. I can hear when you don't.
-> DONE

=== food_when_hungry ===
# on: pointed
# when: thing = food, which != MONSTER_MEAT, hunger_pct <= 40
# priority: urgent
# pick: one
Asking me about it is not one of the ways of eating it. # mood: cross
-> DONE

=== monster_meat ===
# on: pointed
# when: thing = food, which = MONSTER_MEAT
# priority: urgent
# pick: one
Nothing that is good for you is that colour. # mood: worried
I'm fairly sure it was facing the other way a moment ago.
One portion is a mistake, and two is a change of career.
It has a corner to itself because the other food complained.
-> DONE

=== remedy ===
# on: pointed
# when: thing = remedy
# priority: urgent
# pick: one
On the part that hurts, and now, rather than when you've finished being brave. # mood: worried
It will sting, you will say a word, and I shall not have heard it.
-> DONE

=== lying ===
# on: pointed
# when: thing = lying, which != AXE
# priority: urgent
# pick: one
Somebody put that down for a moment. That's how it always starts.
I'd pick it up myself, but you see how I'm placed.
It's yours if you can carry it, and your back's if you can't.
I have lain about in the grass a good deal, and I can tell you that it's hoping.
A place for everything, and that isn't it.
-> DONE

=== lying_herself ===
# on: pointed
# when: thing = lying, which = AXE
# priority: urgent
# pick: one
A fine old axe, one careful owner wanted. # mood: sly
That's me, in the grass. I'm glad we've both noticed. # mood: cross
-> DONE

=== bench ===
# on: pointed
# when: thing = bench
# priority: urgent
# pick: one
The stump, the mallet, and a saucer of bent nails: the whole of local industry.
Measure twice, and then ask me, because I was watching.
Everything you make there comes out a little like a spoon.
The mallet doesn't talk. I've tried, on long evenings.
Shavings are the best part, and nobody ever keeps them.
Cut away from yourself, and away from me, and otherwise please yourself.
-> DONE

=== signpost ===
# on: pointed
# when: thing = signpost
# priority: urgent
# pick: one
One arm says This Way and the other says Or Else This Way.
The distances were put on by somebody with very long legs.
Wherever we go, there it is, and I have never once seen it overtake us.
None of the arms says Out. I noticed that quite early on.
Choose somewhere with a roof, if you're taking requests.
-> DONE

=== path ===
# on: pointed
# when: thing = path
# priority: urgent
# pick: one
Left foot, right foot, and I'll see to the conversation.
It's farther than it looks and shorter coming back.
A path is only a great many people having had the same idea.
Mind the third stone, which rocks.
-> DONE

=== path_in_danger ===
# on: pointed
# when: thing = path, in_danger
# priority: urgent
# pick: one
An excellent direction. Let's discuss it from the other end. # mood: alarmed
-> DONE

=== seat ===
# on: pointed
# when: thing = seat
# priority: urgent
# pick: one
The smooth place in the middle took a great many evenings.
You sit differently when there's a tale coming, like someone about to carry a full pan.
I could have split that log years ago, but it turned out to have a vocation.
Prop me at the end, facing you. I like to see the hands.
-> DONE

=== stage ===
# on: pointed
# when: thing = stage, not memory.knows_theatre
# priority: urgent
# pick: one
Some boards, with a roof on. I couldn't tell you a thing about it.
Watch the second plank from the front. Or so I'd imagine.
Whoever hung that curtain knew her business, is all I'll say.
-> DONE

=== stage_known ===
# on: pointed
# when: thing = stage, memory.knows_theatre
# priority: urgent
# pick: one
Twenty feet by fourteen, and I've seen it hold an ocean. # mood: fond
There's a spot down left where a whisper reaches the back bench. I'll show you some day.
It wants sweeping. It always wanted sweeping, even just after.
I can't look at it without wanting to tell somebody they have five minutes.
-> DONE

=== ferry ===
# on: pointed
# when: thing = ferry
# priority: urgent
# pick: one
I sink, {player}. I mention it once, and then I shall just go very quiet. # mood: worried
Flat bottom, dry seat, and a bailing tin that I wish looked less used.
Step into the middle, sit down at once, and hold me as you would a baby.
The bell has a rag round its clapper and is heard all the same.
-> DONE

=== scales ===
# on: pointed
# when: thing = scales
# priority: urgent
# pick: one
Watch the thumb.
Both pans are honest, and they've simply never agreed.
Swap whatever you please, so long as it isn't listening. # mood: sly
-> DONE

=== glint ===
# on: pointed
# when: thing = glint
# priority: urgent
# pick: one
Something winked at me in there, and I'd like to know its intentions.
Look under things, then behind things, then at the first thing again.
It may be treasure or it may be a wet leaf. I've been thrilled by both.
-> DONE

=== notebook ===
# on: pointed
# when: thing = notebook
# priority: urgent
# pick: one
That's the show report, for your day in the provinces. One word will do, and so will none.
It doesn't go to the management. I am the management, and it stops with me.
-> DONE

=== bookmark ===
# on: pointed
# when: thing = bookmark
# priority: urgent
# pick: one
I've kept the place. I always keep the place.
We stopped in the middle, and I have been holding my breath in so far as I can.
-> DONE

=== present ===
# on: pointed
# when: thing = present
# priority: urgent
# pick: one
It was there when the light came, and I have been extremely good about not looking.
I know what it is, and you'll get nothing from my face. # mood: sly
Well, go on. Some of us have been staring at it for hours.
-> DONE

=== you ===
# on: pointed
# when: thing = you, form = human, not dead, not asleep
# priority: urgent
# pick: one
One woodcutter, fair condition, some wear at the elbows.
There's a leaf in your hat. It's been there so long that I think of it as staff.
Shoulders down. No, those are your ears.
You squint when you're counting and hum when you're lost.
That scarf was knitted by someone who expected you to keep growing.
I mostly see you from underneath the chin, and it's a dependable chin.
-> DONE

=== you_when_fond ===
# on: pointed
# when: thing = you, form = human, not dead, not asleep, regard = fond
# priority: urgent
# pick: one
I'd know that grip anywhere, in the dark, among hundreds. # mood: fond
You'll do. Don't go repeating it. # mood: fond
-> DONE

=== you_asleep ===
# on: pointed
# when: thing = you, asleep
# priority: urgent
# pick: one
Asleep, with your mouth open, like a small cave. # voice: whisper
-> DONE

=== you_as_a_ghost ===
# on: pointed
# when: thing = you, dead
# priority: urgent
# pick: one
I can see the hills through you, and it doesn't suit either of you. # mood: sad
-> DONE

=== you_as_the_beaver ===
# on: pointed
# when: thing = you, form = beaver, not dead
# priority: urgent
# pick: one
Mainly teeth, with a paddle bringing up the rear.
-> DONE

=== you_as_the_moose ===
# on: pointed
# when: thing = you, form = moose, not dead
# priority: urgent
# pick: one
I've never had such a view, or so many low branches.
-> DONE

=== you_as_the_goose ===
# on: pointed
# when: thing = you, form = goose, not dead
# priority: urgent
# pick: one
A pillow with a grievance. The scarf is how I know it's you.
-> DONE

=== about_odo ===
# on: pointed
# when: thing = neighbour, which = odo
# priority: urgent
# pick: one
Don't ask him how he is unless you've brought change.
Everything he owns is on his back or in his head, and he knows the weight of both.
He once tried to sell me a handle. I was wearing one at the time.
-> DONE

=== about_wren ===
# on: pointed
# when: thing = neighbour, which = wren
# priority: urgent
# pick: one
She says about nine words a day, so don't make her spend them on the weather.
Watch her with a rope some time. It's like hearing a thing said properly.
Stand near her and say nothing, and she'll think you a marvellous talker.
-> DONE

=== about_tam ===
# on: pointed
# when: thing = neighbour, which = tam
# priority: urgent
# pick: one
Answer the first question, and the next four will be along directly.
That child has been ready for anything since before breakfast.
Somebody ought to see about those cuffs. # mood: worried
-> DONE

=== about_pip ===
# on: pointed
# when: thing = neighbour, which = pip
# priority: urgent
# pick: one
A hatchet. I believe they're used for kindling. # mood: cross
I was never that shiny, and if I was, I kept it to myself.
Quite a good little edge, as it happens. You are not to pass that on.
-> DONE

=== about_anyone ===
# on: pointed
# when: thing = neighbour
# priority: urgent
# pick: one
It's rude to point. Go and say hello, and I'll tell you what I think afterwards.
I never discuss people while they're in the picture.
-> DONE

=== about_the_gloamer ===
# on: pointed
# when: thing = creature, which = gloamer
# priority: urgent
# pick: one
It's a bit of dusk that has come loose. They go to pieces near a good fire.
Don't stare, it only gives it a shape to live up to.
-> DONE

=== about_the_hare ===
# on: pointed
# when: thing = creature, which = hare
# priority: urgent
# pick: one
All ears and second thoughts.
It has heard every word we've said since Tuesday.
-> DONE

=== about_the_crow ===
# on: pointed
# when: thing = creature, which = crow
# priority: urgent
# pick: one
He's pricing your buttons.
Crows never forget a face, so do something pleasant with yours.
-> DONE

=== about_the_boar ===
# on: pointed
# when: thing = creature, which = boar
# priority: urgent
# pick: one
A barrel of bad temper on four teaspoons. Give it the path. # mood: worried
It can't turn quickly, and it has never had to learn.
-> DONE

=== about_the_wolf ===
# on: pointed
# when: thing = creature, which = wolf
# priority: urgent
# pick: one
Stand tall, move slowly, and try to look like a lot of trouble to eat. # mood: worried
That is not a dog, however it holds its head.
-> DONE

=== about_the_thornback ===
# on: pointed
# when: thing = creature, which = thornback
# priority: urgent
# pick: one
A hedge with opinions, and no end of it that I'd care to start on. # mood: worried
-> DONE

=== about_the_frostling ===
# on: pointed
# when: thing = creature, which = frostling
# priority: urgent
# pick: one
I can feel that one in my rivets. Keep your fingers in your sleeves. # mood: worried
-> DONE

=== about_any_creature ===
# on: pointed
# when: thing = creature
# priority: urgent
# pick: one
It lives here and we're visiting, so let it speak first.
-> DONE

=== poked_afterwards ===
# on: poked
# when: memory.ending = written
# priority: urgent
# speaker: Note
# pick: one
"If you are poking the axe, I am sorry to have missed it."
"It will not answer, but I have left a shine on the place where you always do that."
"Yes? (I have put this one under the binding, where your finger goes.)"
"That is one more for the list. You will have to keep it yourself now."
-> DONE

=== pointed_afterwards ===
# on: pointed
# when: memory.ending = written
# priority: urgent
# speaker: Note
# pick: one
"You were going to ask me what I think of that. What do you think of it?"
"Whatever it is, I expect I was rude about it once and liked it really."
"I could not label everything. Look at it for a bit on my behalf."
-> DONE

=== tree_afterwards ===
# on: pointed
# when: thing = tree, memory.ending = written
# priority: urgent
# speaker: Note
# pick: one
"This one leans to the right. You knew that. I only wanted to be the one to say it."
-> DONE

=== fire_afterwards ===
# on: pointed
# when: thing = fire, memory.ending = written
# priority: urgent
# speaker: Note
# pick: one
"Small sticks first, and sit on the side where I used to be. It is out of the smoke."
-> DONE

=== you_afterwards ===
# on: pointed
# when: thing = you, memory.ending = written
# priority: urgent
# speaker: Note
# pick: one
"One woodcutter, good condition. Returned with thanks."
-> DONE
