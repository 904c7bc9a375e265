// The first four tales, which the woodcutter brought into the valley and takes for ordinary stories.
INCLUDE heartwood.ink

=== sleeper ===
# on: tale
# when: axe_near, memory.ending != written
# title: The Man Who Slept Through It
{fact("seen.tale_early.sleeper") > 0:
  Maud: The coats again? Good. I'll come in where I did before.
}
My aunt had this from a man who mended umbrellas. # shadow: umbrella
There was a fellow once with a cough, and one important thing to do. # shadow: man
All he had to do was knock at a door, at nine o'clock, in a good coat. # shadow: door
* [He takes something for the cough.]
  Well, he didn't want to cough on the step. So he took a spoonful of something brown. # shadow: bottle
  It did him so much good that he took the rest of the bottle.
* [He tries everything for the cough.]
  Well, he didn't want to cough on the step. He tried goose grease, and a hot onion, and standing on his head. # shadow: man
  Then he found a bottle of something brown, that said "One spoonful", and he hadn't a spoon. # shadow: bottle
  So he guessed. It came out about a bottle.
* {hunger_pct <= 50} [He has had no supper, like some people.]
  Well, he'd had no supper, and the only thing in the place with any body to it was the cough mixture. # shadow: bottle
  It tasted of treacle and burnt toast. You'd have finished it yourself. I would, just now.
  Maud: I don't doubt it. There are bushes for that.
- Then he sat down on a heap of coats, only to do up his shoe. # shadow: sleeper
When he woke it was morning, and he ran all the way, getting his sorries in order. # shadow: runner
* [Everybody is kind about it.]
  And he met a woman on the road who said, "Oh, you were wonderful last night." # shadow: crowd
  And a farmer said, "That knock! It went right through me."
  Everyone he met said it was the best thing he had ever done.
* [Nobody will let him get a word in.]
  He got as far as "I'm so", and a woman on the road said, "Gifted! I know! I saw you!" # shadow: crowd
  A farmer shook his hand, and said, "Why, it's warmed up. Last night you froze the pump."
  They all said he'd knocked on the stroke of nine, and it was the best thing he had ever done.
-
{
- fact("here.tam"):
  Tam: Did somebody go on for him? Was it their first time?
- fact("here.odo"):
  Odo: So he drew the wage and never did the work. I like a happy story.
- fact("here.pip") && fact("met.pip"):
  Pip: I've been under coats! It's lovely!
}
Maud: What sort of coats? # mood: worried # shadow: sleeper
Just coats. Anyway, he never had the heart to tell them, and he lived to be ninety.
But every night of his life he sat up until nine, with his shoes done up. # shadow: clock
In case whoever it was came round to be thanked. # wait: 1 # shadow: winter
Maud: Ninety. Well. I'm glad the cough cleared up.
-> DONE

// From here on, a new tale waits for an evening with no tale in it yet and, after this one, no scene.
=== lent_voice ===
# on: tale
# when: seen.sleeper, day >= 2, since.tale.told >= 200, axe_near, memory.ending != written
# title: The Girl Who Lent Her Voice
{fact("seen.tale_early.lent_voice") > 0:
  Maud: I know about the throat now. I shall be shocked anyway; it's a pity to waste it.
}
This is one my aunt only tells if she's shelling peas and needn't look at you.
There were two children, and one song, and only the elder was ever asked to sing it. # shadow: children
The younger knew every note. Stood behind the door each night, with the mouth going.
{fact("here.tam"):
  Tam: Did the younger one know the harmony too? I expect so, don't you?
}
* [The elder thinks of it all by herself.]
  So the elder thought, where's the harm? And on the night of the feast she pointed to her throat and shook her head. # shadow: table
* [The elder catches her at it.]
  One night the elder opened that door too quick, and there was the little one, stuck on a high note with no noise in it. # shadow: door
  Neither of them said a word. But she lay awake, and on the night of the feast she pointed to her throat and shook her head. # shadow: table
* {fact("skill.STORYTELLING") >= 3} [Do the elder's dumb show.]
  So on the night of the feast the elder goes to the woman in charge, like this. Hand here. Eyes like a calf. # shadow: table
  And a little cough, with a brave smile after it.
  Maud: Yes. That's how it's done. That would take anybody in. # mood: worried
- There was nothing wrong with her throat. She'd just folded up her voice and slipped it in the other one's pocket. # shadow: children
Then she went outside and stood on a bucket, to watch through the window. # shadow: girl_on_bucket
And the younger one sang, and it was... # shadow: singer
* [...perfect.]
  ~ remember("the_song", "perfect")
  Perfect. Better than she'd ever done it. She was a bit put out, up on her bucket.
  She thought, "I never knew that bit was sad." And she held on to the sill, and hoped it would go on for ever. # shadow: girl_on_bucket
* [...too fast, and much too loud.]
  ~ remember("the_song", "loud")
  Too fast and much too loud, and so happy that the old men had to look in their hats.
  The fiddler gave up and just waved it past. And out on the bucket, somebody was jumping up and down. # shadow: fiddle
- But just before the last verse, the shutters blew to. And when she got them open there was nobody there. # shadow: window
No feast, no house. A field with some frost on it. # shadow: field
So she never got her voice back, because you can't ask for a thing back from someone who hasn't finished with it.
She's got by on a whisper. She says it's enough for hens. # shadow: hen
{
- fact("here.wren"):
  Wren: Generous. They never count the cost, at that age.
- fact("here.odo"):
  Odo: Lent, with nothing in writing. Oh, the poor child.
- fact("here.pip") && fact("met.pip"):
  Pip: She can have some of mine! I've got loads!
}
Maud: There was nothing wrong with her throat? # mood: alarmed
It's only a story.
Maud: Yes. Put another log on. # shadow: none
-> DONE

=== one_over ===
# on: tale
# when: seen.lent_voice, act >= 2, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Miser's One Good Deed
{fact("seen.tale_early.one_over") > 0:
  Maud: The toll gate. Keep your voice down, he has very good ears for the word "penny".
}
There was a man kept a toll gate, so mean that he breathed in more than he breathed out. # shadow: gate
* [Tell how he treated his mother.]
  Penny a head. He'd charged his own mother, and when she was carried back through he charged the bearers. # shadow: pennies
  {fact("here.odo"):
    Odo: It's a perfectly ordinary arrangement. They were six separate people.
  }
* [Tell how he spent his evenings.]
  Penny a head. Of an evening he'd get them all out and call the register. # shadow: pennies
  He had one candle, and he kept it for reading the price on the box of candles.
  {fact("here.odo"):
    Odo: I don't see what's funny. It's a very good price.
  }
* {fact("has.TICKET") > 0} [Show them the ticket you found.]
  Penny a head, and he gave you one of these. Only he tore it first, so that you couldn't get the good of it twice. # shadow: pennies
  He kept the corners, and stuffed a pillow.
  Maud: Put that away before it blows into the fire. It's the wrong colour for a toll gate. # mood: worried
- One bitter night he'd taken sixty-one pennies, and was just pulling down the flap, when there was one more.
A tall gentleman, with no luggage. He stood looking in at the lights on the other side. # shadow: winter
"Penny," says the miser. And the gentleman turns out his pockets, and there's nothing in them but a bit of sleet.
Now nobody knows why. It may have been the way he was looking at the lights. # shadow: window
But the miser says, "Oh, go on. Quick, before I see you." # shadow: gate
It's the only thing he ever gave away. And he felt it go right through him, warm, like soup. # shadow: soup
Maud: And was he rewarded?
Well, that's what's odd. In most stories it'd be a king in disguise. # shadow: crown
In this one, all the flowers die, and the clocks stop, and he's left there for ever with his sums one out. # shadow: wilted_flower
{
- fact("here.tam"):
  Tam: But the gentleman got in? Did he like it, do you think?
- fact("here.pip") && fact("met.pip"):
  Pip: What's a penny? Can you be friends with it?
}
* [My aunt says the moral is: charge everybody.]
  ~ remember("miser_moral", "charge")
  But she says it while she's cutting you a second slice. # shadow: pudding
  And if you hold out a penny for it, she hits you with the cloth.
  Maud: Then I shall go by the cloth.
  {fact("here.odo"):
    Odo: Sound woman. I'd like to hear no more about the slice.
  }
* [I think he was right, whatever came of it.]
  ~ remember("miser_moral", "right")
  You can't go by what comes of things. The gentleman was cold, and he let him in. # shadow: winter
  If I had a gate, I'd like to think there was one night I'd be that bad at it. # shadow: gate
  Maud: If you ever meet such a man, you might tell him that.
  {fact("here.odo"):
    Odo: It's the smoke. You've built this fire very carelessly.
  }
- -> DONE

=== last_nail ===
# on: tale
# when: seen.one_over, scenes.winter_guest >= 2, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Last Nail
{fact("seen.tale_early.last_nail") > 0:
  Maud: Do it just as you did, mistakes and all. I like correcting it.
}
Death came for a carpenter, and the carpenter said, through a mouthful of nails, "Let me just finish this." # shadow: death
And Death, who gets a lot of screaming, thought that was reasonable. He sat down on a trestle.
It was a floor. Lovely job. Forty boards, and thirty-nine were down. # shadow: carpenter
The carpenter puts in the last board and picks up the last nail. And he stops, and squints along it. # shadow: nail
"That first one's lifted," he says. "It's the damp." So he goes back and does the first one.
And that shows up the second.
* [Death makes himself useful.]
  Death held the other end of the string for him. After a year or two he was making the tea. # shadow: teapot
  He got quite good at mitres. There was a war on somewhere, and nobody could understand why it wasn't taking.
* [Death tries to hurry him.]
  Death said, "It looks all right to me." And the carpenter said, "Get down here and look along it." # shadow: death
  So Death got down, with his cheek on the boards. And after a bit he said, "Oh, that's going to bother me now."
* {might == "mighty"} [Death has a go with the hammer. Show them how.]
  Death said, "Give it here," and swung it like this, from the heels, the way he does kings. # shadow: death
  The nail went through the board, the joist and a good deal of the county. # shadow: nail
  The carpenter never said a word. He only went and got another joist.
* {fact("since.form.changed.beaver") < 960} [Tell how it feels. You've had it in your teeth.]
  It's like a seed in your tooth, a board that's out. You can feel it from the next room. You can feel it asleep. # shadow: nail
  I don't know how I know that. I've only had it since I was the Beaver.
-
{
- fact("here.odo"):
  Odo: Is he paid by the job or by the hour? It makes all the difference to whether it's a tragedy.
- fact("here.tam"):
  Tam: Couldn't somebody hide the ruler?
- fact("here.pip") && fact("met.pip"):
  Pip: I know a nail! We don't speak, but I know him!
}
People think that the carpenter was being cunning. He wasn't. He'd have loved to be done. He dreamed about sweeping up. # shadow: carpenter
He only couldn't say "That's that" when it wasn't.
They're still there. If you hear tapping at night, and then a sort of sigh, the sigh is Death. # shadow: death
Maud: Forty-two boards.
What?
Maud: It's a better number for a floor. And he hummed. Put in that he hummed. # shadow: carpenter
* [Put it in.]
  He hummed.
  Always the same bit, through the nails, like a bee in a tin.
  Maud: That's him. # mood: sad # shadow: beaver
* [Ask her what he hummed.]
  What did he hum?
  Maud: The first half of a hymn. He would never go on to the second until he had the first one right.
  That's in, then.
  Maud: Thank you. That's him to the life. # mood: sad # shadow: beaver
- -> DONE
