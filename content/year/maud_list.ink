// After "rewritten" or "book", Maud works through a list that she made before the last performance.
// Only the company can hear her, so the woodcutter speaks for her to her sister.
INCLUDE heartwood.ink

=== found ===
# on: present
# shows: notice
# title: After the tour
# priority: story
# once
Woodcutter: This was folded up under the leg of the prompt desk. It's your writing.
It'll be a laundry list. Put it back, the desk rocks.
Woodcutter: It says, "After the tour."
Ah. # wait: 2
I did that on the last afternoon, waiting for some glue. We had three weeks to go, and I was going to have a fortnight off.
Woodcutter: "One, stay in bed. Two, learn to swim. Three, the green hat. Four, take up something."
Woodcutter: "Five, answer Mr Hobday. Six, Phyllis." And there's a seven, but the desk's worn a hole in it.
I don't recall a seven. It's of no consequence, as they were all things for a woman with legs.
Woodcutter: {recall("ending") == "book": The play's over, though. It is after the tour.|We're not going anywhere, though. It is after the tour.}
That is a quibble.
Woodcutter: None of them's crossed off. # wait: 1
No. I can feel that from here. # mood: cross
* [We'll do the lot, legs or no legs.]
  ~ remember("list_begun", "ordered")
  You've been getting very managing. I can't think where you pick it up.
* [I'll put it back under the desk, then.]
  ~ remember("list_begun", "dared")
  With nothing crossed off? Where I'd know about it? Give it here, you wicked object. # mood: cross
- One a month, and no more. I don't intend to enjoy myself in a rush.
And we'll take them in order, so that Phyllis is a long way off.
-> DONE

=== bed ===
# on: present
# shows: knitting
# title: Item one
# priority: story
# once
Item one. I've had you lay out the blanket, and I am in it. What happens now?
Woodcutter: Nothing. You stay there.
While it's light? With people going about?
Woodcutter: That's the good part.
I pictured it with a tray. # wait: 2
What was that noise?
Woodcutter: It's being seen to.
It sounded like the bucket. If it's the bucket, it wants turning, there's a weak side.
Woodcutter: You're in bed, Maud.
So I am. How long have I done?
Woodcutter: Nearly a minute.
* [Bring her a tray.]
  ~ remember("list_bed", "tray")
  Woodcutter: Oil, a clean rag, and a daisy in an egg cup.
  You've folded the rag into a swan. I shall get crumbs of rust in the sheets. # mood: pleased
* [Lie down too, and let the bucket go.]
  ~ remember("list_bed", "both")
  Then there's no one on duty at all. In the whole valley. # wait: 2
  How very like falling downstairs, only restful.
- There's a bit of cloud up there that I'm not responsible for. # wait: 3
Woodcutter: Maud?
I wasn't asleep, I don't. But I believe I lost count of something, and I can't tell you what.
Cross it off. No, in a minute.
-> DONE

=== swim ===
# on: present
# shows: paper_boat
# title: Item two
# priority: story
# once
I should like it minuted that I am four pounds of iron.
Woodcutter: You're two pounds of stage as well. And I've got you on a rope.
I stood on the edge of the baths at Culver every summer for six years, holding other people's towels.
I always said that I'd go in when it was less busy.
Woodcutter: It's not busy now.
There's a moorhen. Oh, very well.
* [Lower her in gently.]
  ~ remember("list_swim", "lowered")
  That's cold. That's colder. That's an impertinence. Don't let g # wait: 2
* [Count three, and throw on two.]
  ~ remember("list_swim", "thrown")
  One. You will wait for three, won't you? I've always thought that the whole basis of # wait: 2
- Woodcutter: She's gone straight down. She's standing on her head on the bottom, with her handle waving.
Woodcutter: There's a string of bubbles. I think it's a sentence. I'll haul her up. # wait: 1
Put me back.
Woodcutter: What?
It's green, {player}, and the light comes down in ropes, and not one thing in it knows what time it is.
A perch came and read my maker's name.
Woodcutter: It's not really swimming.
I went in, I moved about, and I came out with weed on me. I've seen it done worse at Culver.
Twice more, and then you're to dry me as I have never been dried.
-> DONE

=== hat ===
# on: present
# shows: parcel
# title: Item three
# priority: story
# once
It was in a window at Market Stoke. Bottle green, with a quill. Seventeen and six.
I went and saw it every day for a week, like a person in hospital, and then I bought a coal scuttle.
Woodcutter: Odo's been through the wardrobe and the whole of his stock. This is what there is.
That's a tea cosy.
Woodcutter: It's green.
And that one came off a pantomime huntsman. I can see where the arrow went.
Woodcutter: Why didn't you buy it?
I wore black. One does, in the wings, so as not to be seen. And it was a hat for being seen in.
I thought that I'd get it when I had done something to be looked at for.
* [The huntsman's, with the quill.]
  ~ remember("list_hat", "quill")
  Tilt it. More. Over the edge, as if I'd just heard something about a duchess.
* [The tea cosy. It fits.]
  ~ remember("list_hat", "cosy")
  My handle comes out at the spout. It might have been made for me, which is a thought that I shall try to forget.
- Now hold me over the water butt. # wait: 2
Well, she looks a perfect fool.
Woodcutter: Shall I take it off?
She looks as if she'd be good fun on a train. No, leave it. I should like to be carried past someone. # mood: pleased
It comes off for trees. I'm not going to be one of those women who work in a hat.
-> DONE

=== painting ===
# on: present
# shows: paint_pot
# title: Item four
# priority: story
# once
"Take up something." I meant watercolours. All the best stage managers retire and do a small grey harbour.
Tie the brush to my head, and move me as I say. Left. Down. Dab. I said dab, that was a prod.
Woodcutter: What's it of?
The hill. Rinse. Now a thin wash, with feeling. # wait: 2
Stand me back. # wait: 1
It's dreadful, isn't it?
Woodcutter: It might be me. I did the moving.
No, you did just as you were told. That's precisely what I asked for. How extraordinary.
I've never been bad at anything, you know. I always found out beforehand, and didn't do it.
* [It looks like a liver.]
  ~ remember("list_picture", "liver")
  It does! It's a liver with a path up it. Oh, I feel quite light-headed. # mood: pleased
* [I think it's lovely.]
  ~ remember("list_picture", "lovely")
  Then you shall have it, and hang it where you'll see it every day, and that will teach you. # mood: sly
- Woodcutter: You'd get better, with practice.
I don't want to get better. If I got better there would be a standard.
Nothing depends on it. No one is waiting to come on. I've made a mess of a hill, and the hill's all right.
Fresh paper, please. I'm going to ruin the lake.
-> DONE

=== hobday ===
# on: present
# shows: letter
# title: Item five
# priority: story
# once
Mr Hobday supplied our rope. He had a shop in Culver, and a way of standing as if he were about to be measured.
He asked me to marry him, at the foot of an invoice. I said that I'd let him know after the tour.
Woodcutter: That's forty years.
He did say that there was no hurry.
Woodcutter: Did you love him?
I liked his rope. I liked the way he coiled it, and never said anything that he hadn't checked.
I used to think about the room over the shop, when we were stuck in a ditch somewhere. It had a fender.
Woodcutter: What were you going to tell him?
I put it on the list in the hope of finding out. # wait: 1
Take a letter. "Dear Mr Hobday, Further to yours of the fourth." Now what?
* [Tell him it would have been yes.]
  ~ remember("list_hobday", "yes")
  "I should have been pleased to." No. Read that back. # wait: 1
  It isn't so, is it? I only wanted the fender. Thank you; I had to hear it in another voice.
* [Tell him it would have been no.]
  ~ remember("list_hobday", "no")
  You're very sure. # wait: 1
  You're right, of course. I knew in the shop. I liked having it in my pocket, and that was shabby of me.
- "The answer is no, and you ought to have had it at the time. It was always very good rope."
Woodcutter: He may not be there to get it.
Then it will be returned, and I'll know that. Second class; we mustn't seem to be throwing ourselves at him.
-> DONE

=== hobday_answers ===
# on: present
# shows: postcard
# title: Hobday and Daughters
# priority: story
# once
Woodcutter: It's from Culver. "Hobday and Daughters, Rope, Twine and Netting."
Daughters. Well, good. That's good. How many?
Woodcutter: "Dear Madam, Father is ninety-one and has asked me to reply. He has been through the books, and cannot place you."
Cannot what?
Woodcutter: "He says that he asked several ladies about that time, as the room was empty. Were you the one with the dog?"
Several. # mood: cross
Woodcutter: "He married Mother that April, and has been very comfortable. We enclose our current prices."
That April! I hadn't been an axe four months!
I have been letting that man down gently for forty years. I've had him at a window, {player}, going grey.
{recall("list_hobday") == "yes": And to think that you nearly had me accept him.|And I called myself shabby. Out loud, in front of you.}
* [Do you want to hit a tree?]
  ~ remember("list_jilted", "tree")
  A big one, with a comfortable look. # wait: 1
  No, it's going off. It's turning into something else. Oh dear, I think it's funny.
* [You didn't ruin his life, then.]
  ~ remember("list_jilted", "relief")
  No. I didn't so much as crease it. # wait: 1
  It's a great weight off, and I'd have liked to be asked before it was taken.
- The one with the dog. I wonder what she said.
Cross him off. And keep the price list; that's very reasonable for sash cord.
-> DONE

=== phyllis ===
# on: present
# shows: letter
# title: Item six
# priority: story
# once
We could go back and do the swimming again.
Woodcutter: It's Phyllis next.
I know who it is. She's my sister. She's six years younger, and she stayed at home.
Mother was ill for a long time, and I was always just about to come. I sent postal orders.
When it was over, Phyllis wrote that I needn't trouble about the funeral, as she knew I had a matinee.
Woodcutter: And did you go?
I had a matinee. # wait: 2
That was in the autumn. I was going to go round after the tour, and stand on the mat.
So as far as she knows, I took offence and never spoke to her again.
Woodcutter: What shall I put?
* [Everything. The rope, the axe and all.]
  ~ remember("list_letter", "all")
  She'll think that it's the most elaborate excuse I've come up with yet. Very well. Begin with the weather; she likes to be led in.
* [Just that you're sorry.]
  ~ remember("list_letter", "sorry")
  With no reasons? I have such good ones. # wait: 1
  But they only start in the December, don't they? I've nothing for the autumn. Put that, then.
- Woodcutter: "Your loving sister"?
"Your sister." She can check that.
Post it now, please, and don't let me see which way you go.
-> DONE

=== phyllis_answers ===
# on: present
# shows: postcard
# title: From Phyllis
# priority: story
# once
Is it long?
Woodcutter: It's a postcard of a gasworks.
That's Phyllis. Go on.
{recall("list_letter") == "all":
  Woodcutter: "Maud. So you are an axe. I cannot say that I am surprised."
- else:
  Woodcutter: "Maud. Yours to hand. The carrier tells me that you are now an axe, which you might have mentioned."
}
Woodcutter: "I had you declared dead in the eleventh year, and got the clock."
She always wanted that clock.
Woodcutter: "I do not forgive you. I have been not forgiving you for so long that it is what I do after lunch."
Woodcutter: "I shall come and have a look at you when my leg allows. Do not get anything in. P." # wait: 2
She's crossed her sevens, in the date. I taught her that.
* [It's a horrible card.]
  ~ remember("list_card", "horrible")
  It is, isn't it? It's exactly like her. I'd been so afraid that she would have mellowed, and I shouldn't know her.
* [She's coming, though.]
  ~ remember("list_card", "coming")
  To view the body. Yes. # wait: 1
  It's two changes and a cart, from there. She's never gone that far to dislike anyone else.
- She won't be able to hear me, you know. She was never in the company.
Woodcutter: I'll say it for you.
You'll say just what I say, and not put any kindness in. She'd spot it at once.
And we must get something in.
-> DONE

=== visit ===
# on: present
# shows: teapot
# title: Phyllis comes
# priority: story
# once
Phyllis: Is that her? She's smaller than I expected. What's that on her head?
Tell her that it's a hat.
Woodcutter: She says it's a hat.
Phyllis: {recall("list_hat") == "cosy": It's a tea cosy.|It's got a hole in it.} I shan't sit, that log's damp. Well, Maud, you've kept your figure.
Tell her that she has Mother's chins.
Woodcutter: She says, you've a look of your mother.
Phyllis: She did not. She said chins. # wait: 1
Phyllis: I turned that woman every two hours for three years. She asked for you every day, and I said you were on your way.
Phyllis: And at the end she thought I was you. And she was so pleased. # wait: 2
Phyllis: That's what I came to say. I've never had anyone to say it to.
Tell her... # mood: sad
Tell her the postal orders were... No. I haven't anything. I've dried, {player}.
* [Tell Phyllis that Maud can't speak.]
  ~ remember("list_visit", "silent")
  Woodcutter: She isn't saying anything. She's tried twice.
  Phyllis: Maud isn't? # wait: 2
  Phyllis: Well. I'd have come years ago, if I had known there'd be that.
* [Say it for her: "I was afraid to come."]
  ~ remember("list_visit", "prompted")
  Woodcutter: She says that she was afraid to come, and it was easier to be busy, and you paid for it.
  {recall("ending") == "book": That was never in your book.|I didn't say that.} # wait: 1
  Don't take it back.
  Phyllis: That's not her wording. But I dare say you had it from her.
- Phyllis: I still don't forgive her. Give her here. # wait: 2
Phyllis: She wants oiling. Hasn't anyone a rag? No, I'll do it, you'll only smear.
She's doing it much too hard. # voice: whisper
Don't stop her. # voice: whisper
-> DONE

=== clock ===
# on: present
# shows: parcel
# title: A heavy parcel
# priority: story
# once
Woodcutter: It's from Phyllis, and it's ticking.
She hasn't. # wait: 1
She has. That's Mother's clock. That's the chip where I hit it with a skipping rope.
Woodcutter: "This is a loan. It loses five minutes a day, and I am sick of the sight of it."
Woodcutter: "I shall want to come and see that it is being wound. Quarterly should do."
{recall("list_visit") == "silent":
  Woodcutter: "You were better company than I remembered. Keep it up."
- else:
  Woodcutter: "Tell the woodcutter that I know who said what, and I am obliged to you both."
}
Woodcutter: "I now have nothing to do after lunch, and have had to take up the piano."
Is that forgiving me, do you think?
* [I think it's as near as she goes.]
  ~ remember("list_clock", "near")
  Yes. It's a family that gets off a stop early and walks.
* [I think it's a clock.]
  ~ remember("list_clock", "clock")
  Quite right. One shouldn't read into things. It's a clock, four times a year, for as long as she can manage the cart.
- Send her one of my pictures. {recall("list_picture") == "liver": The liver.|Not yours; the lake.} She'll loathe it, and it will give her an interest.
Woodcutter: Shall I put the clock right?
Leave it. We were all five minutes late in that house, and I've been making up for it ever since.
Woodcutter: That's six crossed off.
Put it lightly, in pencil. I don't think Phyllis is the kind that gets done.
-> DONE

=== seven ===
# on: present
# shows: notice
# title: Item seven
# priority: story
# once
I can't leave it at six and a hole. Hold the list up to the light.
Woodcutter: There's an F. Then the hole. Then "to", and a bit more hole, and something that ends in "ell".
"Find a way to spell"? "Fetch Odo to the well"? I was never as peculiar as that.
Woodcutter: Hold on, the missing piece is stuck to the desk leg. I've got it here. It's come off backwards.
Well?
Woodcutter: "Find someone to tell." # wait: 2
To tell what?
Woodcutter: That's all there is. There's a full stop.
Oh. Yes. I remember now. It wasn't anything in particular.
One would come back to the digs, and there'd have been a dog on the stage, or a good sunset at a junction. And one would wind the clock.
I thought that I might advertise.
* [You've told me about the perch four times.]
  ~ remember("list_seven", "perch")
  Five. It was a remarkable perch. # wait: 1
  So I did that one first, and out of order, without so much as noticing. How slipshod. # mood: fond
* [Shall I cross it off?]
  ~ remember("list_seven", "kept")
  Certainly not. If it's crossed off, it's over. Put "continuing". # mood: fond
- {recall("list_begun") == "dared": And you'd have put it back under the desk. Or so you let me think.|You said that we'd do the lot, and I thought it was just a thing that people say.}
Woodcutter: The desk's going to rock.
Then get a clean sheet, and we'll start another to go under it. Head it, "During."
-> DONE

// What the stages leave behind.

=== lie_in ===
# on: visit.started
# when: companion = maud, days_since.bed >= 4, seen.bed
# once
{recall("list_bed") == "tray": Come in. I've been up for hours, though I did think about that tray.|Come in. I've been up for hours, and I hope you have; we can't both make a habit of it.}
-> DONE

=== bather ===
# on: visit.started
# when: companion = maud, days_since.swim >= 3, seen.swim
# once
{recall("list_swim") == "thrown": Hello. I've not forgotten that you threw on two, and I'd like it on one next time.|Hello. If I slosh, take no notice; we bathers do.}
-> DONE

=== hatted ===
# on: visit.started
# when: companion = maud, days_since.hat >= 3, seen.hat
# once
You've caught me without my hat. I never thought that I'd have the chance to say so.
-> DONE

=== artist ===
# on: visit.started
# when: companion = maud, days_since.painting >= 5, seen.painting
# once
Stand still a moment. Yes, I could make something quite unrecognisable of you.
-> DONE

=== dog ===
# on: callback
# when: companion = maud, days_since.hobday_answers >= 6
# once
I've been thinking about the one with the dog. I've decided that she turned him down flat, and went to Peru.
{recall("list_jilted") == "tree": I still owe a comfortable tree a visit, by the way.|It's surprising how much room there is, with no man at a window.}
-> DONE

=== no_post ===
# on: visit.started
# when: companion = maud, days_since.phyllis >= 2, not seen.phyllis_answers
# once
Was there anything in the post? I only ask out of an interest in the service.
-> DONE

=== getting_in ===
# on: visit.started
# when: companion = maud, days_since.phyllis_answers >= 3, not seen.visit
# once
{recall("list_card") == "horrible": Oh, it's you. I keep hearing a stick on the path, and composing my face.|Oh, it's you. Would you look at this wood as a stranger might, and tell me if it's dusty?}
-> DONE

=== slow_clock ===
# on: visit.started
# when: companion = maud, days_since.clock >= 3, seen.clock
# once
{recall("list_clock") == "near": You're early, by Mother's clock. Everybody is, and it's making me so much nicer.|By that clock, which is only a clock, you haven't arrived yet. I'll look forward to it.}
-> DONE

=== during ===
# on: callback
# when: companion = maud, days_since.seven >= 5
# once
{recall("list_seven") == "perch": I've something to tell you, and it isn't the perch.|I've something to tell you, under "continuing".}
A leaf came down while you were out, and landed exactly on another leaf.
That's all. It's a great convenience, having you. # mood: fond
-> DONE
