// Pip's questions about the player's own days, and what Pip makes of the answers. Pip signs each entry in the notes.
INCLUDE heartwood.ink

=== ask_ceiling ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# priority: story
# once
{fact("days_since.endings.written") <= 7:I'm taking over the questions!}
I spend a lot of time on my back, so: what's your ceiling like?
* [Plain white.]
  ~ note_down("you_ceiling", "plain", "Has a plain ceiling, with room for anything. (Pip)")
  They haven't even started it! You could have anything!
* [There's a crack or a mark I know well.]
  ~ note_down("you_ceiling", "mark", "Has a mark on the ceiling, and they know each other. (Pip)")
  Your very own! And it's always in when you call!
* [It slopes.]
  ~ note_down("you_ceiling", "slope", "Has a ceiling that comes down to say hello. (Pip)")
  It's trying to get a better look at you!
* [That's between me and the ceiling.]
  Quite right, it's seen you asleep.
- -> DONE

=== ceiling_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_ceiling >= 1
# once
I've been thinking about your ceiling, and I've tried ours for comparison.
{
- recall("you_ceiling") == "plain": We had a plain white one all morning, and then a rook went across it. Does yours get rooks?
- recall("you_ceiling") == "mark": Ours has a mark too, but it's only there at night, and it keeps changing shape. Yours sounds more loyal.
- recall("you_ceiling") == "slope": Ours slopes as well! It comes right down to the ground, all the way round! We've got the same one!
}
-> DONE

=== ask_spoon ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
Have you got any relations of mine at home? Who's your favourite, in the drawer?
* [One particular spoon.]
  ~ note_down("you_spoon", "spoon", "Has a best spoon. The others are not to be told. (Pip)")
  I knew you'd be a spoon person, you've got a kind thumb!
* [The scissors.]
  ~ note_down("you_spoon", "scissors", "Is close to some scissors. (Pip)")
  Two of me, holding hands!
* [An odd gadget that does one thing.]
  ~ note_down("you_spoon", "gadget", "Keeps a gadget that does one thing, and lets it. (Pip)")
  And it waits all year, and then it's the only one who can! Oh, I'm going to cry!
* [I don't have favourites.]
  That's what I'd say too, with them listening.
- -> DONE

=== spoon_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_spoon >= 2
# once
I've got a message for your drawer. Have you got room to carry it?
{
- recall("you_spoon") == "spoon": Tell the spoon, "They talk about you at work."
- recall("you_spoon") == "scissors": Tell the scissors I admire how they keep meeting and it never gets awkward.
- recall("you_spoon") == "gadget": Tell the gadget its day will come, and it'll probably be a lemon.
}
-> DONE

=== ask_socks ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
I've only just found out about socks. There's a whole other layer! Do yours match?
* [Always.]
  ~ note_down("you_socks", "match", "Wears socks that agree. (Pip)")
  How do they find each other, in all the world?
* [Hardly ever.]
  ~ note_down("you_socks", "odd", "Wears socks that have only just met. (Pip)")
  So each foot gets its own news!
* [I go without when I can.]
  ~ note_down("you_socks", "bare", "Goes about with the feet out. (Pip)")
  Straight on the floor? You must know so much about it!
* [My feet are private.]
  I shall think of you as stopping at the ankle.
- -> DONE

=== socks_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_socks >= 2
# once
{
- recall("you_socks") == "match": I tried to find two leaves that matched, like your socks. It took all day and they were the same leaf.
- recall("you_socks") == "odd":
  I've worked out where your other socks are. There's somebody going about in them, the opposite way round.
  I hope you meet!
- recall("you_socks") == "bare": I've been going barefoot, like you. I always was, but now I'm doing it on purpose.
}
-> DONE

=== ask_sneeze ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
You did a thing once where your whole face went off. What sort of sneezer are you, at home?
* [Enormous.]
  ~ note_down("you_sneeze", "huge", "Sneezes so that birds leave. (Pip)")
  Do you get any warning, or do you find out with everyone else?
* [Tiny.]
  ~ note_down("you_sneeze", "tiny", "Has a very small sneeze, like a mouse opening a bottle. (Pip)")
  Where does the rest of it go?
* [Several in a row.]
  ~ note_down("you_sneeze", "many", "Sneezes in chapters. (Pip)")
  And nobody knows when to clap!
* [I'd rather not say.]
  Bless you anyway, for later.
- -> DONE

=== sneeze_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_sneeze >= 3
# once
{
- recall("you_sneeze") == "huge": There was thunder a long way off, and I said "Bless you," in case it was you.
- recall("you_sneeze") == "tiny": A seed pod went "tf" next to me, and I thought you'd come early.
- recall("you_sneeze") == "many": The woodpecker did seven in a row, and I thought, that's nothing, I know somebody.
}
-> DONE

=== ask_floor ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
What's under you, mostly, in the provinces? I take an interest, it's where I'd end up.
* [Carpet.]
  ~ note_down("you_floor", "carpet", "Lives on carpet, which is indoor moss. (Pip)")
  Indoor moss! They've thought of everything!
* [Wooden boards.]
  ~ note_down("you_floor", "boards", "Lives on boards, so is always on stage. (Pip)")
  Then you're on all day! Do you get nervous?
* [Something cool and hard.]
  ~ note_down("you_floor", "tiles", "Has a hard floor, good for clanging on. (Pip)")
  Oh, I'd make such a noise on that.
* [I've never looked.]
  As long as it's holding.
- -> DONE

=== floor_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_floor >= 2
# once
I've been planning how I'd arrive, if I was ever dropped at your house.
{
- recall("you_floor") == "carpet": On carpet I'd just go "fup", and lie there being discovered.
- recall("you_floor") == "boards": On your boards I'd do a knock and two bounces, and finish pointing at the door.
- recall("you_floor") == "tiles": On that hard floor I'd go round and round, faster and faster, like a lid. People would come from other rooms.
}
-> DONE

=== ask_buttons ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
Is it true there are buttons that do things? Which is the best one to press?
* [The one that calls a lift.]
  ~ note_down("you_buttons", "lift", "Can fetch a small room with one finger. (Pip)")
  A room comes? To you? And nobody screams?
* [A light switch.]
  ~ note_down("you_buttons", "light", "Does own lighting. (Pip)")
  You do your own dawn! Whenever you like!
* [A doorbell.]
  ~ note_down("you_buttons", "bell", "Likes a doorbell. (Pip)")
  You poke a house and it sings, and then a person comes out!
* [I couldn't choose.]
  No, it wouldn't be fair on the others.
- -> DONE

=== buttons_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_buttons >= 3
# once
I've been pressing things, to see if we've got any buttons here.
{
- recall("you_buttons") == "lift": I leaned on a toadstool for ages, and no room came. But a slug did, so it's connected to something.
- recall("you_buttons") == "light": I pressed a knot in a log, and the sun came out. I haven't dared touch it since.
- recall("you_buttons") == "bell": I tried a snail, like your doorbell. He was in, and then he was further in.
}
-> DONE

=== ask_word ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
I'm collecting words that are nice to say. What kind do you like in your mouth?
* [Round ones, like "plump".]
  ~ note_down("you_word", "round", "Likes a round word. (Pip)")
  Plump. Plump! It sits down at the end!
* [Spiky ones, like "kiosk".]
  ~ note_down("you_word", "spiky", "Likes a word with corners. (Pip)")
  Kiosk! It's got an edge on both ends, it's better than me!
* [Long ones that go on a journey.]
  ~ note_down("you_word", "long", "Likes a word with a lot of stairs. (Pip)")
  The sort where you could have a sandwich halfway!
* [I'm keeping mine.]
  Yes, they wear out if everybody has a go.
- -> DONE

=== word_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_word >= 2
# once
I've found you a word. I had it off Odo, and I've kept it out of the wet.
{
- recall("you_word") == "round": It's "bollard". Take your time with it.
- recall("you_word") == "spiky": It's "skittish". Mind your fingers.
- recall("you_word") == "long": It's "notwithstanding". It doesn't mean anything, it's just three words keeping warm.
}
-> DONE

=== ask_waiting ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
You have to wait for things there, don't you? In rows? What do you do with yourself?
* [Watch the other people.]
  ~ note_down("you_waiting", "watch", "Watches people while waiting. (Pip)")
  A free show, and they've all brought their own costumes!
* [Go off inside my head.]
  ~ note_down("you_waiting", "dream", "Waits on the outside, and is elsewhere on the inside. (Pip)")
  And leave your legs to keep the place!
* [Fidget.]
  ~ note_down("you_waiting", "fidget", "Waits with the whole body. (Pip)")
  So it's a kind of dance, with a shop at the end.
* [Let's not think about queues.]
  Gone! Next, please!
- -> DONE

=== waiting_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_waiting >= 3
# once
I joined a queue! It was ants.
{
- recall("you_waiting") == "watch": I watched the others, like you. The one in front had a crumb, and I've made up her whole life.
- recall("you_waiting") == "dream": I went off inside my head, like you, and when I came back they were using me as a bridge.
- recall("you_waiting") == "fidget": I tried fidgeting, like you, and fell over, and now I'm a diversion.
}
-> DONE

=== ask_bath ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
You get wet on purpose, don't you, and then undo it? What happens while you're in there?
* [I sing.]
  ~ note_down("you_bath", "sing", "Sings when wet. (Pip)")
  Like a kettle!
* [I have my best ideas.]
  ~ note_down("you_bath", "ideas", "Has ideas when watered. (Pip)")
  They must be like seeds, and only need a soak!
* [In, out, done.]
  ~ note_down("you_bath", "quick", "Washes like someone robbing a bank. (Pip)")
  The water must wonder who that was.
* [That door stays shut.]
  I'll wait out here with the towel.
- -> DONE

=== bath_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_bath >= 2
# once
I sat under a drip for an hour, to see what you get out of it.
{
- recall("you_bath") == "sing": You're right, you can't help singing! Mine goes "tink".
- recall("you_bath") == "ideas": And I did have an idea! It was "Move."
- recall("you_bath") == "quick": Your way's better.
}
-> DONE

=== ask_shapes ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
Do you ever see faces in things that haven't got one? I'm asking for personal reasons.
* [All the time.]
  ~ note_down("you_shapes", "faces", "Sees faces in things. Has probably seen mine. (Pip)")
  Then you've been seeing mine! What's it like? Is it keen?
* [I get animals, in clouds.]
  ~ note_down("you_shapes", "clouds", "Finds animals in clouds. (Pip)")
  So that's who they're for!
* [Things look like what they are.]
  ~ note_down("you_shapes", "plain", "Lets things look like themselves. (Pip)")
  That must be such a rest for them.
* [Pass.]
  Passed! With honours!
- -> DONE

=== shapes_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_shapes >= 4
# once
{
- recall("you_shapes") == "faces": There's a tree here that looks as if it's just remembered the oven. I wouldn't have seen it, before you told me about faces.
- recall("you_shapes") == "clouds":
  I got one of your cloud animals! It was a sheep. # wait: 1
  I'm told that's the easy one.
- recall("you_shapes") == "plain":
  I tried your way, and looked at a stone until it only looked like a stone.
  It was the best one I've ever seen. I had to stop.
}
-> DONE

=== ask_carrying ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
How do you carry your things about, when you haven't got a pack? I think about the passengers.
* [A bag on my back.]
  ~ note_down("you_carrying", "back", "Carries things on the back, where they can see where they have been. (Pip)")
  So they see everywhere just after you've finished with it!
* [A bag at my side.]
  ~ note_down("you_carrying", "side", "Carries things at the side, like a friend. (Pip)")
  That's the best seat, you get the swing.
* [In my arms, dropping some.]
  ~ note_down("you_carrying", "arms", "Carries everything at once, and most of it arrives. (Pip)")
  And the ones you drop get to see a new place!
* [Never you mind.]
  I never do, it's my gift!
- -> DONE

=== carrying_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_carrying >= 3
# once
If I ever came to the provinces, I've decided how I'd travel.
{
- recall("you_carrying") == "back": In the bag on your back, with my head out, telling you what you'd missed.
- recall("you_carrying") == "side": In the bag at your side, and I'd bump you once for "Look" and twice for "Dog".
- recall("you_carrying") == "arms": On top of the armful. I'd be the one you hold on with your chin.
}
-> DONE

=== ask_toast ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
Explain toast. You've got bread, which is finished, and then you do it again. How far do you go?
* [Barely warm.]
  ~ note_down("you_toast", "pale", "Likes toast that has only been told about the fire. (Pip)")
  Just enough to give it a fright!
* [Golden.]
  ~ note_down("you_toast", "gold", "Likes toast golden, and knows the moment. (Pip)")
  And you know when? From outside?
* [Nearly black.]
  ~ note_down("you_toast", "dark", "Likes toast that has been through something. (Pip)")
  You like it to have lived!
* [I'm not a toast person.]
  No, you're much bendier.
- -> DONE

=== toast_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_toast >= 2
# once
{
- recall("you_toast") == "pale": The sky was just your toast this morning, very early. Hardly done at all.
- recall("you_toast") == "gold": I've found a leaf exactly the colour of your toast. I've been guarding it from butter.
- recall("you_toast") == "dark": There's a bit of last night's fire that I've put by for your breakfast. Woodcutters like it that way, I told the ants.
}
-> DONE

=== ask_first_time ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13
# once
It's for my list. Have you done anything lately that you'd never done before? Tiny counts double.
* [I tasted something new.]
  ~ note_down("you_first_time", "taste", "Has lately tasted a new thing. (Pip)")
  And your tongue had been there all that time, not knowing!
* [I went a way I'd never been.]
  ~ note_down("you_first_time", "way", "Has lately gone a new way. (Pip)")
  And it was all there, ready? With both sides?
* [I learned how to do something.]
  ~ note_down("you_first_time", "learned", "Can do a thing now that could not be done before. (Pip)")
  So there's more of you than there was!
* [Nothing I can think of.]
  You've never not thought of it in front of me before. That'll do.
- -> DONE

=== first_time_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_first_time >= 3
# once
Your first is on my list now, between a newt and a new kind of drizzle.
{
- recall("you_first_time") == "taste": I've put, "Woodcutter tasted a thing." The newt's very impressed, he only has the one dinner.
- recall("you_first_time") == "way": I've put, "Woodcutter went a different way, and still came out here."
- recall("you_first_time") == "learned": I've put, "Woodcutter learned something," and left a big space, for when you're showing off.
}
-> DONE

=== ask_dent ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 9
# once
Ever since the oak I've been interested in damage. Have you got a thing you like better for being a bit broken?
* [Something chipped.]
  ~ note_down("you_dent", "chipped", "Is loyal to something chipped. (Pip)")
  So there's a bit of it somewhere else, having adventures.
* [Something worn soft.]
  ~ note_down("you_dent", "worn", "Has worn something soft, by liking it. (Pip)")
  You did that just by liking it? Be careful with me!
* [Something with a knack to it.]
  ~ note_down("you_dent", "knack", "Owns something that only works for those who know how. (Pip)")
  And only you know where to thump. That's as good as a language.
* [Not that I'd tell.]
  No, it might be sensitive.
- -> DONE

=== dent_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_dent >= 3
# once
I've started a club, for things that have had something happen to them.
{
- recall("you_dent") == "chipped": Your chipped one's in. It needn't come to meetings, it only has to go on holding things.
- recall("you_dent") == "worn": Your soft one's the president. It's the only member that got in through kindness.
- recall("you_dent") == "knack": Your one with the knack is on the door. Nobody's got in yet.
}
-> DONE

=== ask_stick ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
When you see a really good stick, lying there, with nobody's name on it. What do you do?
* [Pick it up, obviously.]
  ~ note_down("you_stick", "take", "Picks up a good stick. (Pip)")
  Obviously! Oh, I'm in safe hands!
* [Admire it and walk on.]
  ~ note_down("you_stick", "admire", "Admires a stick and leaves it for the next person. (Pip)")
  And it lies there all day thinking, "Somebody looked."
* [I don't notice sticks.]
  ~ note_down("you_stick", "miss", "Has all the sticks still to come. (Pip)")
  Then you've got them all still to come!
* [No comment.]
  That's what the stick says.
- -> DONE

=== stick_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_stick >= 2
# once
{
- recall("you_stick") == "take": I've seen a stick you'd want. It's got a handle end and a pointing end, and I've told it you're often by.
- recall("you_stick") == "admire": I told a stick about you admiring sticks, and it's moved itself nearer the path.
- recall("you_stick") == "miss": I've picked out a beginner's stick for you. It's brown, and it's lying down. No hurry.
}
-> DONE

=== ask_hiding ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
Tam's taught me hide-and-seek, and I won by two days. Which are you better at?
* [Hiding.]
  ~ note_down("you_hiding", "hide", "Is good at hiding. May be doing it now. (Pip)")
  Are you doing it now? You're not very... oh, you're not.
* [Seeking.]
  ~ note_down("you_hiding", "seek", "Is good at finding people. (Pip)")
  That's a comfort, to someone my size.
* [I giggle and give myself away.]
  ~ note_down("you_hiding", "giggle", "Cannot hide, for joy. (Pip)")
  Because it's so lovely knowing where you are when they don't!
* [I'm sitting this one out.]
  You can be Home, then. It's the best part.
- -> DONE

=== hiding_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_hiding >= 4
# once
{
- recall("you_hiding") == "hide": I looked for you everywhere, after you'd gone, as you're so good at hiding. Then I remembered the provinces. That's brilliant.
- recall("you_hiding") == "seek": I got under a dock leaf earlier and wasn't a bit worried, because I know somebody who's good at seeking.
- recall("you_hiding") == "giggle": There's a stream here that's just like you. It gets behind the rushes, and then it can't keep it in.
}
-> DONE

=== ask_machine ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
There are things in your house that hum, aren't there? Which one's the most alive?
* [The fridge.]
  ~ note_down("you_machine", "fridge", "Lives with a fridge, which mutters. (Pip)")
  A little winter in a cupboard! Does it have somebody to go in front with the light?
  Woodcutter: It does have a light.
  Oh, good.
* [The pipes.]
  ~ note_down("you_machine", "pipes", "Has pipes that knock. (Pip)")
  And do you ever say, "Come in"?
* [The thing I'm talking to you on.]
  ~ note_down("you_machine", "this", "Keeps us in a thing that hums. (Pip)")
  We're in a thing? Is it a nice one? Is it tin?
* [It's all very quiet, thanks.]
  They're probably shy.
- -> DONE

=== machine_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_machine >= 3
# once
{
- recall("you_machine") == "fridge": When your fridge does that shudder and goes quiet, I think that's it finishing a thought. I do the same.
- recall("you_machine") == "pipes": I've been working out what your pipes are saying. I think it's "Hot water coming through, mind your backs."
- recall("you_machine") == "this": I've been trying to keep still, now I know we're in a thing you hold. Tell me if I tickle.
}
-> DONE

=== ask_size ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
If you could be another size for an afternoon, which way would you go?
* [Small as a beetle.]
  ~ note_down("you_size", "small", "Would like an afternoon at beetle size. (Pip)")
  Come down! I'll show you round, I know everyone!
* [Tall as a tree.]
  ~ note_down("you_size", "tall", "Would like an afternoon as tall as a tree. (Pip)")
  You'd have to wear a sign, or you'd chop yourself.
* [This size suits me.]
  ~ note_down("you_size", "same", "Is the right size already. (Pip)")
  It does! It goes right to your edges!
* [I'll think about it.]
  Take your time, they've got all the sizes in.
- -> DONE

=== size_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_size >= 3
# once
I've planned your afternoon.
{
- recall("you_size") == "small": We start at the foxglove, go up the inside, and have tea on a mushroom. Bring a coat, in case of a raindrop.
- recall("you_size") == "tall": You stand by the pass and tell me what's over it. Then you put me on a cloud for a second, and then take me off.
- recall("you_size") == "same": You stay that size, and sit on something that fits, and I come too. It took me hours.
}
-> DONE

=== ask_collecting ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
I've got a collection! It's a seed. Do you keep a lot of one thing?
* [Stones, shells, things I find.]
  ~ note_down("you_collecting", "found", "Brings home bits of outside. (Pip)")
  So your house is slowly turning into a beach!
* [Books, or pictures, or tunes.]
  ~ note_down("you_collecting", "works", "Collects things that people made up. (Pip)")
  All those people, and they don't even need feeding!
* [Not on purpose, but they mount up.]
  ~ note_down("you_collecting", "accident", "Is being collected by some objects. (Pip)")
  Then I think they're collecting you.
* [Nothing to declare.]
  Go through, then!
- -> DONE

=== collecting_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_collecting >= 5
# once
Bad news about my collection. It's come up.
{
- recall("you_collecting") == "found": Do your stones ever do that? You'd better look behind them.
- recall("you_collecting") == "works": I suppose yours do that too, only in your head.
- recall("you_collecting") == "accident": That must be how yours mount up! Have you been watering them?
}
-> DONE

=== ask_wind ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip
# once
What do you do when it's really windy? I whistle, but it isn't up to me.
* [Lean into it.]
  ~ note_down("you_wind", "lean", "Leans on the wind. (Pip)")
  And it holds you up? It's never offered, with me.
* [Stay in and listen.]
  ~ note_down("you_wind", "listen", "Likes wind from the inside of a wall. (Pip)")
  All that fuss, and you with a cushion.
* [Get cross about my hair.]
  ~ note_down("you_wind", "hair", "Has words with the wind about hair. (Pip)")
  It only wants to see how it would look the other way!
* [Depends on the wind.]
  Yes, you have to take them as you find them.
- -> DONE

=== wind_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_wind >= 3
# once
A wind came through on its way to the provinces, so I had a word.
{
- recall("you_wind") == "lean": I said, if somebody leans on you, that's my friend, so don't suddenly stop.
- recall("you_wind") == "listen": It's going to do the low note at your window. It's been practising on a bottle.
- recall("you_wind") == "hair": It says it's sorry about your hair, and it's going to do it again.
}
-> DONE

=== ask_names ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13
# once
Do you give names to things that haven't asked? I've just done all the nettles.
* [Yes, lots of things.]
  ~ note_down("you_names", "lots", "Names things. They are probably grateful. (Pip)")
  That's how it starts, you know. Somebody said "Pip" near me once.
* [One special thing has a name.]
  ~ note_down("you_names", "one", "Has one thing with a name. (Pip)")
  Don't tell me it. I'll just nod to it, in general.
* [No, a chair's a chair.]
  ~ note_down("you_names", "none", "Calls a chair Chair. (Pip)")
  And a lovely name, too.
* [That's a secret.]
  The best ones are.
- -> DONE

=== names_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_names >= 4
# once
{
- recall("you_names") == "lots": With all those names, you'd better say good night to the whole room at once, or you'll never get to bed.
- recall("you_names") == "one": If your one with the name ever starts thinking, it'll be on a Tuesday. Just say hello, and don't ask it to cut anything.
- recall("you_names") == "none": I've tried it your way, and called a fern Fern. It turned round!
}
-> DONE

=== ask_copying ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 12
# once
Did you ever try to be somebody else? Like I did?
* [Yes, somebody I knew.]
  ~ note_down("you_copying", "knew", "Once tried to be somebody they knew. It happens to the best of us. (Pip)")
  Did they notice? I'd have loved her to notice.
* [Somebody out of a story.]
  ~ note_down("you_copying", "story", "Once tried to be somebody out of a story. (Pip)")
  That's harder. They never show you them doing their laces.
* [I'm still doing it, a bit.]
  ~ note_down("you_copying", "still", "Is partly borrowed, like everyone. (Pip)")
  Well, I like whoever it's coming out as.
* [I'll keep that to myself.]
  That's a good person to keep it to.
- -> DONE

=== copying_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_copying >= 3
# once
I've been thinking about how we both tried being other people.
{
- recall("you_copying") == "knew": I bet you've still got one of their words, or the way they shut a door. I think that's allowed. I think it's a tip.
- recall("you_copying") == "story": Somewhere there's a person in a story who'd give anything to be real and have your afternoon.
- recall("you_copying") == "still": I expect somebody's doing you, you know. Somebody small, from behind. They'll have got the walk.
}
-> DONE

=== ask_looking ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13
# once
If I came to where you live, and you could only say "Look" once, what would you point at?
* [A view I know.]
  ~ note_down("you_looking", "view", "Would show me a view. (Pip)")
  All of it at once? I'd need holding up.
* [Something small that nobody notices.]
  ~ note_down("you_looking", "small", "Would show me something nobody else has noticed. (Pip)")
  Oh, you've been one of us all along.
* [A person.]
  ~ note_down("you_looking", "person", "Would show me a person. (Pip)")
  Do they know they're what you'd point at?
* [You'd have to come and see.]
  I'll start hopping.
- -> DONE

=== looking_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_looking >= 2
# once
{
- recall("you_looking") == "view": Next time you're at your view, stay one breath longer than you meant to. That one's mine.
- recall("you_looking") == "small": I keep thinking about your small thing that nobody notices. It's up to two now.
- recall("you_looking") == "person": I've put your person on my list. I had to leave the name blank, so I've drawn you pointing.
}
-> DONE

=== ask_tomorrow ===
# on: question
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# once
What's the next nice thing? It doesn't have to be big, I only like to know there's one on the way.
* [Something to eat.]
  ~ note_down("you_tomorrow", "food", "Was looking forward to something to eat. (Pip)")
  It's out there now, not knowing how much it's going to be liked.
* [Seeing somebody.]
  ~ note_down("you_tomorrow", "somebody", "Was looking forward to somebody. (Pip)")
  And you might be theirs!
* [Getting into bed.]
  ~ note_down("you_tomorrow", "bed", "Was looking forward to bed. (Pip)")
  And there's one of those every day! What a system!
* [I haven't spotted it yet.]
  Then it'll be a surprise one. I'll keep a lookout from this end.
- -> DONE

=== tomorrow_callback ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_tomorrow >= 3
# once
{
- recall("you_tomorrow") == "food": I expect you've had that nice thing to eat by now. I looked forward to it too, and I thought it was delicious.
- recall("you_tomorrow") == "somebody": I've been picturing you and your somebody, just at the bit where you each see it's the other one.
- recall("you_tomorrow") == "bed": I thought of you getting into bed, and that bit where your feet go down to the cold end and come back.
}
-> DONE
