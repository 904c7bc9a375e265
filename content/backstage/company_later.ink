// The company's own news, when it has become part of the valley. Each stands alone.
INCLUDE heartwood.ink

=== lost_property ===
# on: production
# when: step = meanwhile, not play, first_nights >= 8
# speaker: Woodcutter
# shows: umbrella
# title: What they leave behind
# once
Tam's turned out the lost property. It's taken over a whole bench.
Eleven umbrellas, thirty gloves, a set of teeth and a trombone.
Tam: And a crutch. How did they get home?
Odo: I've been meaning to put that on the bills.
Tam's sorted it by play. The comedies are mostly buttons.
Tam: And after the sad ones it's umbrellas. Even when it was raining. Why would that be?
Wren: Didn't notice they were getting wet.
Wren: Better than a notice, that. Count the umbrellas.
{companion == "pip":
  Pip: What about the trombone? What did we do to him?
- else:
  Maud: I once had a man leave his mother. That was a very fine production.
}
* [Lay it all out by the road, to be claimed.]
  It had gone by evening, except the teeth.
  Three people tried them, though.
* [Keep it for props.]
  Tam: So they might come and see their own glove, acting?
  Odo: They'll bring the whole family. We must lose more of their things.
- -> DONE

=== named_after_us ===
# on: production
# when: step = meanwhile, not play, first_nights >= 9
# speaker: Woodcutter
# shows: cake
# title: Named after us
# once
A couple have been to show me a baby. They met in our queue, and they want to name it after the company.
Odo: All of it?
They'd thought Odo Wren Tam, and then whatever I'm called.
It's a girl. She's the colour of ham, and she's looking at me like a critic.
Wren: Can't do that to her. She's done nothing.
The father says that they owe it all to us. The play was so late starting that they'd had to talk.
Odo: That was the night I lost the key. I've always felt that it was meant.
They've handed her to me. She weighs about the same as a good mallet.
{companion == "pip":
  Pip: She's newer than me! I'm not the newest! I'll have to set an example!
- else:
  Maud: Support the head. It's the same as with me.
}
* [Suggest that they call her after the queue.]
  They're trying "Queenie". She's sneezed, which they're taking as a yes.
  Odo: I shall still expect her to look after me when I'm old.
* [Give her a free seat for life.]
  Odo: For life? Look at her! She might go on for ninety years!
  He's written out the ticket, though. He's made it very small, so that she can hold it.
- -> DONE

=== moth_in_wardrobe ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: moth
# title: The wardrobe is reviewed
# once
We've got moth. Wren's been through the hampers, and brought me the casualties.
Wren: Had the whole of a king. Left the buttons.
Wren: Went through two tragedies. Didn't touch the farce.
Odo: They've had the seat out of everything I've worn. I can't help feeling that it's a comment.
I asked what they'd had of mine.
Wren: One nibble. Then went on to a sack.
I know it's silly to mind.
Tam: Perhaps they're saving you? Like the best potato?
There's one on the lid now, too full to fly.
{companion == "pip":
  Pip: They eat where it's most worn! So it's where people acted hardest! Oh. Sorry.
- else:
  Maud: They go for sweat. It merely shows that you make it look easy.
}
* [Pack everything in cedar shavings.]
  I've planed a sackful. The moths have walked out in a body.
  I put one on my own coat as it passed. It got off.
* [Darn the holes in red, and be proud of them.]
  It's taken all week. Odo's breeches look like a bad case of measles.
  Wren's put a small darn on my sleeve, where there wasn't a hole.
- -> DONE

=== playing_theatres ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: toy_theatre
# title: Playing at us
# once
I came on some children behind a hedge, playing theatres. I kept still and watched.
They weren't doing a play. They were doing us getting one ready.
One had a cushion up his jersey, and was charging the others to sit down.
One stood a long way off and said, "No."
The smallest had a stick, and kept talking to it, and then saying, "Sorry."
It took me a while to place that one.
She scratched her neck, and said, "Well, I suppose we could do it the other way." They all groaned.
I don't do that. I've just noticed where my hand is.
{companion == "pip":
  Pip: Who was the stick? Was it good? Did it get the excitement?
- else:
  Maud: And how was the stick? I hope it was brief.
}
They'd quarrelled over who had to be me. Then I found that it was over who got to.
* [Step out, and ask if I can play.]
  They said that I could be a tree.
  I was told twice that I wasn't doing it right, and then she cut me down.
* [Creep away, and leave some real tickets in the hedge.]
  They've been found. I heard the one with the cushion selling them.
  Odo's asked for his name, with a view to the future.
- -> DONE

=== the_cougher ===
# on: production
# when: step = meanwhile, not play, first_nights >= 11
# speaker: Woodcutter
# shows: jar
# title: The cough
# once
There's a man who coughs. He's been at every first night, and always in the quiet bit.
Wren's had me find out where he lives. I took some honey, to make it look friendly.
He was very pleased. He said it's nothing, it only comes on when he's about to cry.
He was brought up not to, so he does that instead.
I've been back, and told Wren.
Wren: Every time?
Every time. He says that she's given him a shocking year.
Wren: Been wishing that man dead since the first play.
Wren: Didn't cough last time. Not till the very end. # wait: 1
Wren: What did I do wrong?
* [Tell him that he's allowed to cry, in the dark.]
  He's had a practice, at home. It's like a cow in a culvert.
  Wren: Ask him to go back to the cough.
* [Leave him be, and move him to the front.]
  Wren: Row A. Where I can see his chest.
  She's gone over her part, and marked three places with a small "c".
- -> DONE

=== worn_step ===
# on: production
# when: step = meanwhile, not play, first_nights >= 12
# speaker: Woodcutter
# shows: stone
# title: A dip in the boards
# once
There's a puddle on the stage, where there never used to be. It's about the size of a plate.
I went to see what was wrong with the board. It's been worn hollow.
It's just behind the curtain, on the left, where nobody acts.
Tam: Isn't that where you stand? Before you go on? When you do the thing with your feet?
What thing?
Tam: Like a hen on a hot roof? Didn't you know? We time the overture by it.
That's oak. I've been frightened through a quarter of an inch of oak.
Wren's shown me another, on the far side. It's a good deal deeper.
Wren: Mine. Doesn't wear off, you know. Only down.
{companion == "pip":
  Pip: You've made a dent in the theatre! It'll remember you!
- else:
  Maud: I've a place like that on my haft. It's your thumb.
}
* [Put in a new board.]
  It's beautifully flat. I stood on it, and felt that I'd no business there.
  I've kept the old one. I may take it on with me.
* [Leave it, and drill a hole for the rain.]
  My heels go into it like eggs into a cup.
  Tam's picked a spot alongside, and is making a start.
- -> DONE

=== wrong_play ===
# on: production
# when: step = meanwhile, not play, first_nights >= 12
# speaker: Woodcutter
# shows: postcard
# title: The one with the canary
# once
A woman's come eleven miles to thank us. She says that one of our plays changed her life.
She gave notice the next morning, and now she keeps goats.
I asked which. She said, the one where the old man lets the canary go.
We've never done one with a canary.
Tam: Could it have been a hen? Could the old man have been Wren?
She did us the speech. "The door was never locked, my dear, it was only shut."
Wren: That's good. Wish I'd said it.
Odo: I remember her now. She slept from the first scene to the last. I nearly charged her for a room.
She's waiting, with a cheese that she's brought us.
{companion == "pip":
  Pip: She made it up herself! In our seat! Does that count as ours?
- else:
  Maud: We supplied the dark and the murmuring. It's more than some managements do.
}
* [Tell her that it was her own dream.]
  She thought about it. She said, "Then I gave up a good post on my own advice?"
  She's gone off rather tall. She forgot to leave the cheese.
* [Thank her, and take the cheese.]
  ~ change("hunger", 15)
  She's asked when we'll be reviving it. I said that it's hard to get the canary.
  Tam's been asking her for the rest of the lines, just in case.
- -> DONE

=== day_off ===
# on: production
# when: step = meanwhile, not play, first_nights >= 13
# speaker: Woodcutter
# shows: basket
# title: No shop
# once
We've had a day out, with a rule. Nobody was to mention the theatre.
We took a basket up the hill, and sat down, and looked at the view.
It was quiet for eleven minutes.
Odo: I said that it was a nice hill. I thought that was safe.
Wren: Said it was a bit far upstage.
So that was a penny. Then the sun came out from behind a cloud, and Tam said, "Late."
We tried talking about what we used to talk about. Nobody could think what it had been.
I said a few things about larch.
Then a shepherd went along the skyline, very slowly, and stopped, and took off his hat.
Tam: Was it wrong that we clapped? He did look round, didn't he?
* [Give up, and give the sunset notes.]
  We thought the pink was overdone, and that it didn't know when to get off.
  It's the best day out that I've had in years.
* [Hold them to it until dark.]
  In the end Odo told us about a rabbit he had as a boy. None of us had ever heard of it.
  Wren: Good, that. Could use it. Drat. Here's my penny.
- -> DONE

=== asked_for_advice ===
# on: production
# when: step = meanwhile, not play, first_nights >= 14
# speaker: Woodcutter
# shows: letter
# title: How is it done?
# once
Here's a letter from a place called Nether Wick. They've a barn, and five people, and they want to start a company.
"We are told that you are the one to ask. Kindly say how it is done."
I've looked behind me.
I've been at it since breakfast, and I've put "Dear Sirs."
Odo: Tell them to get the money first.
Wren: Tell them not to.
Tam: Tell them to have a spare of everybody? And to let the spare go on sometimes?
I keep thinking that there must be a proper way, and we'll come to it when things settle down.
{companion == "pip":
  Pip: Tell them to get a hatchet! It needn't talk! It might, though!
- else:
  Maud: There's no proper way. I looked for it for years, and it was only ever the next thing.
}
* [Write down everything that's gone wrong.]
  It's come to thirty pages. It reads like the history of a shipwreck.
  They've answered by return. They say that it sounds wonderful, and they start on Monday.
* [Write, "Fix a date, and feed them."]
  It looked a bit bare, so I've sent it wrapped round a bag of nails.
  Wren: That's all of it, actually. Annoying.
- -> DONE

=== empty_house ===
# on: production
# when: step = meanwhile, not play, first_nights >= 15
# speaker: Woodcutter
# shows: lamp
# title: Nothing on
# once
I went up to the theatre for a mallet, when there was nothing on. There was a man in the fourth row.
It was Mr Gedge, with his hat on his knee.
Mr Gedge: I'm not here officially. I come on my way home, sometimes. I can pay.
I said that there wasn't anything to see.
Mr Gedge: No. I don't care for the plays, to be frank. People keep coming on.
Mr Gedge: But I like it just before. And it's always just before, when it's empty.
I sat down, a few seats along. I'd never looked at it without a list.
A bit of rope was turning round. The curtain breathed in, and thought better of it.
Mr Gedge: That's a good bit. It did that last week.
{companion == "pip":
  Pip didn't say anything for four whole minutes, and was very proud afterwards.
- else:
  Maud said, very low, "Stand by," and didn't say who to.
}
* [Stay until he goes.]
  It was about half an hour. He said that he thought it had been one of the better ones.
  I came away without the mallet.
* [Go round, and raise the curtain on nothing.]
  I took it up slowly, and held it, and let it down.
  Mr Gedge: Yes. Thank you. A little sensational, perhaps, but I'm glad to have seen it once.
- -> DONE
