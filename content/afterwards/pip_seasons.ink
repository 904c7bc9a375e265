// The sixteen seasonal callers of daily/presents.ink, as Pip sees them. They wait a little after the ending.
INCLUDE heartwood.ink

=== spawn ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = spring, days_since.letters_away.basket >= 4
# shows: jar
# title: A jar of eyes
# priority: story
# once
Put me right up against the jar. Closer. Oh! They're all looking at me!
Woodcutter: Those aren't eyes, Pip. Each one's a frog.
Which part?
Woodcutter: All of it. The dot.
But where's it keeping the legs? Has it been told? Is there a drawing in there that it works from?
Woodcutter: It just knows.
I had to be made by a man with a pattern, and he still got my hole off centre.
{fact("seen.presents.spawn"): Woodcutter: Maud said that I wasn't to name any.}
* [Name them, if you like.]
  ~ remember("pip_spawn", "named")
  Dot. Dot. Dot. Big Dot. Dot. Susan. Dot.
  I've lost my place. Have I done you? You look like a Dot.
* [Let's get them to the pond.]
  ~ remember("pip_spawn", "poured")
  Pour slowly, then. They've only ever been in a rut and a jar, and they think that's the two places.
- Woodcutter: They've all gone in together, in one lump.
That's how I'd want to go anywhere.
-> DONE

=== bumblebee ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = spring, real.season_day >= 15, days_since.letters_away.basket >= 9
# shows: boot
# title: A noise in a boot
# priority: story
# once
Your spare boot's started thinking! That's just how I sounded!
Woodcutter: It's a bumblebee. She's been asleep all winter, and she's too cold to fly.
Then what's the noise for?
Woodcutter: She's running her wings without going anywhere, to warm up.
So she's shivering on purpose until it turns into flying. I wonder what mine would turn into.
Look, she's come out on the toe. She's wearing a whole bear.
* [Let her sit on you, Pip. You've been in the sun.]
  ~ remember("pip_bee", "warmed")
  Oh. Oh, she's going right through me. I can feel it in my rivet. # wait: 1
  Wwwe're a mmmusical instrument!
* [Breathe on her, gently.]
  ~ remember("pip_bee", "breathed")
  She's put one leg up. I think that's "thank you", or else "that's near enough".
- Woodcutter: There she goes. Straight into a tree.
And straight on again, as if the tree had said something silly!
I'm still humming a bit. Don't touch me, I want to see how long it lasts.
-> DONE

=== primroses ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = spring, real.season_day >= 35, days_since.letters_away.basket >= 14
# shows: flowers
# title: What a smell is
# priority: story
# once
You've had your nose in those primroses for ages. What's in there?
Woodcutter: The smell. They never had one here, before.
I haven't got smelling. I've got seeing, hearing and being picked up. Can you do it in one of those?
* [It's like a very quiet yellow.]
  ~ remember("pip_primrose", "seeing")
  But they're that already! So they look how they smell? How honest!
* [It's like humming in another room.]
  ~ remember("pip_primrose", "hearing")
  And you don't know the tune, but you know they're not cross. Yes. I've had that.
* [It's like being picked up with warm hands.]
  ~ remember("pip_primrose", "holding")
  From a flower? And people just walk past?
- Have another go, and I'll watch your eyebrows. # wait: 2
There! The left one! I got a bit of it then!
{fact("seen.presents.primroses"):
  Woodcutter: I wore one under her binding, once. I wasn't to refer to it.
  Then put one there again, and we'll neither of us refer to it all day.
- else:
  Woodcutter: She'd have liked these. She waited a long time for them.
  Then don't pick the rest. She might be getting them from underneath.
}
I'm going to tell people I've smelled one. I'll say I had help.
-> DONE

=== cuckoo ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = spring, real.season_day >= 55, days_since.letters_away.basket >= 19
# shows: feather
# title: A very large baby
# priority: story
# once
That feather's off the baby in the hedge. Have you seen him? He's wearing the nest like an egg cup.
His mother has to stand on his head to feed him.
Woodcutter: She's not his mother, Pip. She's a dunnock. He's a cuckoo.
Does she know?
Woodcutter: I shouldn't think so. His real one put him there and pushed out what was in it.
Pushed them where? # wait: 1
Oh. # mood: sad
I was enjoying him, and now I don't know where to put it.
* [He didn't ask to be left there.]
  ~ remember("pip_cuckoo_chick", "excused")
  No. He only woke up and was hungry. That's all I did, and I got you.
* [You can like him and think it's rotten.]
  ~ remember("pip_cuckoo_chick", "both")
  At once? Is there room? # wait: 1
  There is, just. It's like having a stone in with the sandwiches.
- Here she comes with another caterpillar. She looks so tired, and so proud of the size of him.
~ give("FEATHER", 1)
Keep the feather. I don't want it, but I want to know where it is.
-> DONE

=== strawberries ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = summer, days_since.letters_away.basket >= 4
# shows: basket
# title: The underneath of summer
# priority: story
# once
Lie down. No, right down, with your ear in the grass. Now look along.
Woodcutter: Strawberries! There are dozens. I've been walking over them.
They hang under the leaves, so they're only for short people. It's me, a vole and a slug, and we've all been very discreet.
This is what it's like where I live. It's all ceilings, and some of them are red.
Woodcutter: They've got their seeds on the outside.
Their pips! On the outside! Where everyone can see how well they're doing!
* [Cut one in half for me.]
  ~ remember("pip_strawberry", "cut")
  Me? It's a real job? Stand back! # wait: 1
  It's more of a jam. But it's in two places!
* [Leave the vole his share.]
  ~ remember("pip_strawberry", "shared")
  His are the ones with a bite out. He goes round first thing and signs them.
- ~ give("BERRY", 3)
Don't get up yet. You've never been my height before, and you've got quite a different chin.
-> DONE

=== hawk_moth ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = summer, real.season_day >= 15, days_since.letters_away.basket >= 9
# shows: moth
# title: Pinned down by a moth
# priority: story
# once
Don't pick me up. I'm being slept on. # voice: whisper
Woodcutter: It's a hawk moth. She's pink.
She came in the night, because I had the moon on me. She went round and round, telling me how far she'd come.
I didn't like to say that I wasn't it.
Woodcutter: How long have you been keeping still?
Since then. I've got an itch, and I haven't even got skin.
* [Tell her the truth when she wakes.]
  ~ remember("pip_moth", "told")
  "Madam, I'm a hatchet. But I've met the moon, and it would have liked you."
* [Let her think she got there.]
  ~ remember("pip_moth", "let")
  She'd be the first one who ever had. She could tell the others it's smaller than it looks, and says hello.
- Woodcutter: I'll slide her on to this leaf. There.
She's left some dust on me, in the shape of where she was.
Do you think the real one's only got it on from somewhere else, too?
Woodcutter: It has, as it happens. From the sun.
Then I was it! I was doing exactly the same job!
-> DONE

=== glow_worm ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = summer, real.season_day >= 35, days_since.letters_away.basket >= 14
# shows: lantern
# title: A green light
# priority: story
# once
There's a beetle in the dark of that old lantern with her end alight, and she won't let me get help.
Woodcutter: She's a glow-worm. It doesn't burn. She puts it on so that she can be found.
Who by?
Woodcutter: She doesn't know yet.
So she just sits there, being as much as she can, in case? # wait: 1
How long has she been waiting?
Woodcutter: Some nights. She's low down, and the grass is long.
* [Carry her to the top of the bank.]
  ~ remember("pip_glow", "carried")
  Both hands! Oh, your fingers have gone green at the cracks. You look like you've had an idea.
* [Stand behind her, Pip, and shine it back.]
  ~ remember("pip_glow", "doubled")
  Now there's two of her! One's a bit dented, but he can take his pick.
- Woodcutter: Here's a small brown one, flying very badly. He's come down beside her.
Is that him? He's nothing much.
Woodcutter: She's put her light out.
Oh, no! Doesn't she like him? # wait: 1
Oh. She doesn't need it. We should look at something else now, shouldn't we?
-> DONE

=== swift ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = summer, real.season_day >= 55, days_since.letters_away.basket >= 19
# shows: feather
# title: A bird on the ground
# priority: story
# once
I've been keeping this bird company. He's the same shape as me, and he can't get up either.
Woodcutter: He's a young swift. They never land, as a rule. He won't know what the ground is.
I've been explaining. I said it's like the sky, but it stops you.
I showed him moss, and a crumb. He was polite, but he kept looking over my shoulder.
I thought he might like to stay, if I made it sound good enough.
Woodcutter: He can't, Pip. He'd die of it.
I know. I'd got to that by myself, I was just going the long way round.
* [You give him the word.]
  ~ remember("pip_swift", "word")
  Hold him up, then. Higher. Right, you: that blue part, all of it. Off you go. # wait: 2
* [I'll lift you both, so you can see.]
  ~ remember("pip_swift", "lifted")
  One in each hand. Oh, there's a draught up here with places in it. # wait: 2
- Woodcutter: He's away.
Which one is he? They're all screaming. That one? That one?
I can't tell him from the others. That means it worked.
-> DONE

=== conker ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = autumn, days_since.letters_away.basket >= 4
# shows: parcel
# title: Armed, but friendly
# priority: story
# once
I've been attacked! It came out of that tree with no warning, and it's got spikes all over!
Woodcutter: It's a conker. Look, it's split. Have a look inside.
It's got a bed in there. It's got a white bed, made to measure.
And it's all polished. Who for? It was in the dark!
Woodcutter: They just come like that.
There's a face in it. A long thin one, with a rivet. # wait: 1
Is that me? Am I that handsome, or is it the conker?
* [It's you.]
  ~ remember("pip_conker", "you")
  Well! I'd have spoken to me sooner if I'd known.
* [It's a bit of both.]
  ~ remember("pip_conker", "both")
  Then we'd better go about together.
- Woodcutter: The shine goes off, you know, in a day or two.
Then turn it round, and let it have a look at everything while it can. That's a hill. That's {player}.
And put the spiky part back on the path. It did the whole job, and never gets taken home.
-> DONE

=== windfalls ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = autumn, real.season_day >= 15, days_since.letters_away.basket >= 9
# shows: apples
# title: Letting go
# priority: story
# once
I've been watching one apple since it got light, to catch it deciding.
Four others have gone while I wasn't looking. They wait till you blink, and I don't even.
Woodcutter: It doesn't decide. The stalk just wears through.
That's what it would tell you.
It's been up there its whole life, and it's never touched anything. It must think it's a sort of bird.
* [Wait with Pip.]
  ~ remember("pip_apple", "waited")
  Don't look as if you're waiting. Look as if you've come about the gate. # wait: 3
  THERE! Did you see? It went a tiny bit up, first!
* [Give the branch a nudge.]
  ~ remember("pip_apple", "nudged")
  It's gone! It's gone, I saw it! And it looked so surprised! # wait: 1
  Why are you whistling?
- Woodcutter: It's rolled right up to you.
Hello. This is down. Most of us end up here, and there's a lot going on.
~ give("APPLE", 4)
You can have the other four. I don't know them.
-> DONE

=== jay ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = autumn, real.season_day >= 35, days_since.letters_away.basket >= 14
# shows: feather
# title: Asked to mind something
# priority: story
# once
Something dreadful's happened. I've been trusted.
A jay came and buried an acorn right next to me. Then he looked at the acorn, and he looked at me, and he looked at the acorn.
Woodcutter: He's using you to remember the place. They go by stones and stumps.
I'm a landmark! And I've moved! I hopped over here to tell you!
He'll come back in the snow and dig next to me, and there'll be nothing there but wherever I am!
* [We'll put a stone where you were.]
  ~ remember("pip_jay", "stone")
  A thin one, with a cheerful look. There. I wouldn't know us apart.
* [I'll carry an acorn, and drop it by you if he comes.]
  ~ remember("pip_jay", "carried")
  So wherever he finds me, he'll be right! He'll think he's a genius!
- Woodcutter: He's left you a feather.
It's got little blue stairs on it. That's wages, isn't it?
~ give("FEATHER", 1)
I wonder how many other people are steering by me. I'd better be careful how I go about.
-> DONE

=== hedgehog ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = autumn, real.season_day >= 55, days_since.letters_away.basket >= 19
# shows: leaf_pile
# title: Good night until spring
# priority: story
# once
The hedgehog's gone into that heap, and I was in the middle of telling him something. When's he coming out?
Woodcutter: Spring.
But he'll miss winter! Doesn't he know it's on?
Woodcutter: He's never seen one. None of them have.
So he thinks the year goes leaves, then straight on to flowers. He must think we all look awful very suddenly.
Put me on top, I want to listen. # wait: 2
His heart's going. Then you could go for a walk. Then it goes again.
* [Save up the winter, and tell him afterwards.]
  ~ remember("pip_hedgehog", "saved")
  All of it, in order! He won't believe the part where the puddles have lids.
* [Finish what you were saying. Quietly.]
  ~ remember("pip_hedgehog", "finished")
  "...and it turned out to be the same worm." # voice: whisper
  There. He can be laughing at that till the thaw.
- More leaves on the windy side, please. I'll tell everyone who goes by that it's taken.
-> DONE

=== snow_figure ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = winter, days_since.letters_away.basket >= 4
# shows: snow_figure
# title: A new person
# priority: story
# once
I've made someone! I did it by falling over in the same place a lot, and pushing.
Woodcutter: It's very good. Who is it?
I don't know, we've only just met. I've been doing most of the talking.
It's odd, isn't it? That was all sky, and now it's got a front and a back.
Woodcutter: You know that it won't stay, Pip.
Yes, I've told it. I thought it should hear it from family.
So it's got about a week, and I want it to have a really full life. What should it do first?
* [Have a career.]
  ~ remember("pip_snow", "career")
  Give it that twig. There, it's a conductor. Look how the trees are all waiting for it to start!
* [See the world.]
  ~ remember("pip_snow", "travel")
  Turn it round a bit. That's the north. Bit more. That's your washing. It's been everywhere!
- Woodcutter: And afterwards?
It goes down to the lake, and up, and round, and it might be on your hat by next year.
So be nice to any that lands on you. We may know it.
-> DONE

=== icicle ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = winter, real.season_day >= 15, days_since.letters_away.basket >= 9
# shows: icicle
# title: Water, stopped
# priority: story
# once
That drip was on its way to the ground, and it's been stopped, and all the ones behind have run into it.
Woodcutter: It's an icicle.
It's a queue!
It's got a point, and it shines, and it hangs on a hook all day. {player}, I think it might be a relation.
Hold me behind it. # wait: 1
Oh, you've gone thin and upside down. The whole wood's in there. It's got everything we've got, only narrower.
* [Challenge it to a duel.]
  ~ remember("pip_icicle", "duel")
  On guard! # sound: bell
  I won. I've never won. It's in three bits, and I feel terrible, and I'd like to do the next one.
* [Wait for the drip at the end.]
  ~ remember("pip_icicle", "drip")
  It's getting fat. It's wobbling. It's been at the front of that queue all night. # wait: 2
  Right on my nose! It was coming to see me!
- Woodcutter: They grow from the top down, you know, and go from the bottom up.
So the first one in is the last one out. Like her, with the theatre.
-> DONE

=== fox ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = winter, real.season_day >= 35, days_since.letters_away.basket >= 14
# shows: paw_prints
# title: Learning to read
# priority: story
# once
The snow's been telling on everybody! Look, it's got where they went and everything!
That's fox, I can read that. It's the same word over and over, but he's very neat.
That's you, going to the woodpile. That's you remembering your gloves.
But there's one I can't get. It goes slot, slot, slot, slot, and then a mess.
It's been following me all morning, and whenever I turn round it's stopped just behind me.
Woodcutter: Pip. Hop once, and look back. # wait: 2
Oh! I've got handwriting!
And the fox has been along beside it. He's stopped at every one, and here he's sat down.
Woodcutter: He's trying to work out what you are.
* [Give him something to think about.]
  ~ remember("pip_fox", "puzzled")
  Carry me to the middle of that clean bit, and I'll do one slot, and you carry me off. He'll never sleep again.
* [Sign it, so that he knows.]
  ~ remember("pip_fox", "signed")
  P. I. The other P's fallen over, but so did I, so it's accurate.
- I thought I didn't weigh enough to make a difference to anything. And there it all is, right back to the tree.
-> DONE

=== ladybirds ===
# on: present
# speaker: Pip
# when: memory.ending = written, real.season = winter, real.season_day >= 55, days_since.letters_away.basket >= 19
# shows: book
# title: A full house
# priority: story
# once
I've got lodgers. Look in the crack where my head goes on. Carefully!
Woodcutter: Ladybirds. Five of them, fast asleep.
They came out of that bit of bark when it fell open. There were lots more, but I only had the five places.
It's why I've been hopping so smoothly. Did you notice? I've been doing it with my knees.
Woodcutter: You haven't any knees.
That's what's made it so tiring.
* [Put them back with the others.]
  ~ remember("pip_ladybirds", "returned")
  Yes. They'd want to wake up with people they know. Use a grass, and do the small one last.
  It's very roomy in here now. I can hear the wind in it.
* [Keep them until spring. I'll carry you level.]
  ~ remember("pip_ladybirds", "kept")
  Like soup! And one warm day they'll all walk out of my neck, and people will scream!
- Woodcutter: They say it's lucky if one lands on you.
It is! I was there when it happened, and I felt lucky straight away!
-> DONE
