// Backstage at The End, to Begin With: who the Latter is, three letters in the wrong order, and the days between.
INCLUDE heartwood.ink

=== revive ===
# on: production
# when: play = the_end_to_begin_with, step = revive
# speaker: Woodcutter
# title: The previous production
We're doing the backwards play again. Mr Thripp says this one comes before the last.
He's sent fresh wax for the first page, and a card. "An early work. I was a child."
{star == "odo":
  Odo's to be the Latter, and Tam's passing on what there is to know.
  Tam: Seventy's easy, you just think before you sit. But can you do seven? Have you got it anywhere?
  Odo: I had a marble once. I let a boy hold it, and took no deposit.
  Tam: That's it! Can you do that face again?
- else:
  Tam's to be the Latter, and Odo's passing on what there is to know.
  Odo: Seven you can do on your head, and I believe it's called for. It's seventy that costs.
  Tam: How do you stay cross for fifty years? Don't you forget?
  Odo: Constantly. One has to be ashamed of having forgotten, and start again.
}
The trouble is that we all know what's under the wax now.
* [We'll have to forget it on purpose.]
  Wren: That's acting. Rest is just carrying trays.
  I've made a start. I've forgotten where I put the page.
* [We'll know, and let it show a little.]
  Wren: Be worse, that way. Go in the first minute, at the teapot.
  She's gone to put a second handkerchief in the apron.
- -> DONE

// Who the Latter is.

=== a_name_in_the_margin ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: A slip of the pen
# once
Tam: Who's Dennis?
Tam: Only it says "the Latter" all the way through, and then on page thirty it says "Dennis".
It does, too. "Dennis turns away, in that jersey."
Tam: And why does it say what he's like at sums? That's not a stage direction, is it?
I took it to Mr Thripp. He dealt me three cards without looking.
"My work has no sources." "The author does not exist." "It is a misprint for Destiny."
Destiny turns away, in that jersey?
He went to deal another, and it was his library ticket. He's called Colin.
{companion == "pip":
  Pip: There's a Dennis at the seed shop in Sallow! He's got a jersey! It might be a coincidence!
- else:
  Maud: There's a Dennis behind the counter at the seed shop in Sallow. It's a very noticeable jersey.
}
* [Give him back the ticket, and say nothing.]
  ~ remember("the_end_to_begin_with_colin", "kept")
  I said that I'd found this, and it must belong to some Colin.
  He looked at me for the first time. He's got quite an ordinary face, from the front.
* [Say, "What happened, Colin?"]
  ~ remember("the_end_to_begin_with_colin", "asked")
  He wrote on the back of one, for once. It took him a good while.
  "It was his kite." Then he put his cape over his head, like a parrot.
- -> DONE

=== the_seed_shop ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile, seen.a_name_in_the_margin
# speaker: Woodcutter
# shows: seed_pot
# title: Half a pound of beans
# once
I've been to the seed shop in Sallow. I had to buy beans, to have a reason.
Dennis is large and calm, and the jersey's got a ship on it.
I asked if he knew a Mr Thripp. He said, "Col? Is he all right? He's not been in."
I asked about the fifty years of silence. He counted on his fingers, and made it five months.
He'd thought Col had a sore throat.
He does remember the kite. He said, "Oh, Col," when it went, and he may have said it sharply.
He's made another since. It's been behind the door for months, waiting for a second person.
{companion == "pip":
  Pip: So it's a whole tragedy, and only one of them's in it!
- else:
  Maud: Ninety pages, out of "Oh, Col." I'd hate to see what he'd do with a real remark.
}
{recall("the_end_to_begin_with_colin") == "asked":
  And I've still got that card in my pocket, with the pencil on the back.
- else:
  And I'm not supposed to know there's a Colin at all.
}
* [Tell Dennis how badly it's been taken.]
  ~ remember("the_end_to_begin_with_dennis", "told")
  I went back in and told him. He stood with the scoop in the air.
  He said, "All this time? By himself?" He gave me far too many beans.
* [Just leave a copy of the play on the counter.]
  ~ remember("the_end_to_begin_with_dennis", "read")
  I went back in and left it by the scales, all but the sealed page.
  He said that he's not a great reader, and he generally looks at the end first. I said he'd get on well.
- -> DONE

=== dennis_calls ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile, seen.the_seed_shop
# speaker: Woodcutter
# shows: card
# title: Cards all over the ground
# once
Dennis came to a rehearsal, on his half day. It didn't go well.
{recall("the_end_to_begin_with_dennis") == "told":
  He walked straight up and said, "Col, you daft lump, I was never cross."
- else:
  He'd read it twice. He said, "Col, it's ever so good, but I was never cross."
}
Mr Thripp went white. He held up "I do not know this person."
Then "The public is not admitted." Then "No milk today," but he meant it.
Dennis said, "Right you are," and picked up his cap, and went.
Wren: Cruellest thing you could tell him. Built a house on that.
Wren: If Dennis wasn't cross, then he's just a boy who stayed away. For nothing.
Wren: Know the feeling. Rather be unforgiven. It's got more dignity.
He threw the whole pack at the wall afterwards. I've been picking them up.
There's one worn soft, that I've never seen him use. It says, "Sorry about the kite."
* [Put that one back on top of the pack.]
  ~ remember("the_end_to_begin_with_card", "top")
  He deals without looking. It'll come up the next time he's asked anything.
  Wren: Low trick. Hope it's not the coalman.
* [Go and ask Dennis if he could manage to be a bit cross.]
  ~ remember("the_end_to_begin_with_card", "cross")
  Wren: That's it. Give the boy something to be let off.
  Wren: Send him to me first. Face like that, he'll need coaching.
- -> DONE

=== four_oclock ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile, seen.dennis_calls
# speaker: Woodcutter
# shows: kite
# title: Something over the hill
# once
Dennis came back. He'd got a long flat parcel, and he stood in front of Mr Thripp like a wardrobe.
{recall("the_end_to_begin_with_card") == "top":
  He said, "Shall I go away again?" and Mr Thripp dealt him the top card, with a sneer.
  Then he saw which it was. He made a grab, but Dennis is taller.
  Dennis read it, and said, "That's all right," and put it away in the jersey.
- else:
  He said, "I've been thinking, and I'm livid. That was a good kite." He'd got it written on his hand.
  Mr Thripp shut his eyes. You never saw anybody so thankful.
  Dennis kept it up for nearly a minute. Then he said, "That's me done, if you are."
}
Tam: And then he talked! Did you hear? What was it he said?
He said, "Is that the new one? You've got the bridle too short."
Tam: Is that all? After all that? Shouldn't it have been more like the play?
They've been up the hill ever since. The cape's on a gorse bush.
Tam: Will he still be a genius, now he's happy?
* [Ask him if he wants to change the ending.]
  I shouted up to him. He shouted back that it stays as it is.
  He says it's what would have happened, and people ought to be warned.
  Tam: So it's fifty years that nobody has to have? Can we keep them?
* [Leave them to it.]
  {recall("the_end_to_begin_with_colin") == "kept":
    There's a card been left for me. "Some Colin is obliged to you."
  - else:
    There's a card been left for me. "You asked what happened. Nothing, it turns out."
  }
  There's another under it. "Your second act remains an embarrassment."
  Tam: Oh, good. He's not been damaged.
- -> DONE

// Three letters, last first.

=== forgiven ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: A letter marked "3"
# once
It's from a Miss Pellam, at Ottery. I've never heard of her.
"Dear Manager. I have slept on it, and I forgive you."
"We both said things. I said them, and you, I felt, implied them."
"I withdraw ‘hyena’. Please do not open the jar."
"Let us never speak of this again. Yours, in friendship, at last."
There's a 3 in the corner. It's been to Upper Fenning, by the postmarks, and there's no sign of 1 or 2.
Odo: It's the play. It's got into the post.
It's a queer thing, but I do feel better. I hadn't known it was weighing on me.
{companion == "pip":
  Pip: I'm so glad you've made it up! What jar?
- else:
  Maud: I should like to know more about the jar.
}
* [Write and say how sorry I am.]
  ~ remember("the_end_to_begin_with_pellam", "sorry")
  I've put that I don't know what came over me. It's perfectly true.
  Odo: Never admit liability before you've seen the goods.
* [Write and say that I forgive her too.]
  ~ remember("the_end_to_begin_with_pellam", "forgave")
  I've put that "hyena" did sting, but I'm prepared to be big about it.
  Odo: That's bold. You may turn out to have burned her house down.
- -> DONE

=== hyena ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile, seen.forgiven
# speaker: Woodcutter
# shows: jar
# title: A letter marked "2", and a jar
# once
Here's Miss Pellam's second, that she wrote before she forgave me. The nib's crossed in two places.
"Eleven days, and not a line. I see how it is."
"I have known cold people. I was at school with a girl who became a dentist."
"But for sheer, sleek, grinning indifference, you are a hyena."
"I send you what you deserve. I made it myself."
{recall("the_end_to_begin_with_pellam") == "sorry":
  And I've apologised for this. I wish I'd been a bit less handsome about it.
- else:
  I'm glad I got my forgiving done beforehand. I don't think I could now.
}
Wren: Hurts, does it? Knowing it comes out all right?
It does, though. I've been going about thinking of things to say back.
The jar's brown, and the lid's tied down with wire. It's slightly warm.
* [Open it.]
  ~ remember("the_end_to_begin_with_jar", "opened")
  It's chutney. I've had as much as would go on a match. # wait: 1
  I can hear colours. I've had to lie down, and my hat's come off by itself.
  Wren: Woman can certainly express herself.
* [Do as her later self asks, and leave it shut.]
  ~ remember("the_end_to_begin_with_jar", "shut")
  She's sorry by now. It wouldn't be fair to go and read it.
  I've buried it, a good way from any roots.
  Wren: Mark the spot. People dig.
- -> DONE

=== the_first_letter ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile, seen.hyena
# speaker: Woodcutter
# shows: postcard
# title: A letter marked "1"
# once
It's come. It's what began it all, and the whole company's turned out to hear.
Odo: I have sixpence on a lawsuit.
Wren: Proposal of marriage. Nothing else makes chutney like that.
It's on mauve paper, with a kitten.
"Dear Manager. You do not know me. I saw your bill, and thought the lettering very nice."
"That is all. I know how busy you must be."
"Please do not on any account trouble to reply." # wait: 2
Odo: And you didn't. You brute.
She's so cheerful in it. She's no idea what we're going to go through.
{recall("the_end_to_begin_with_jar") == "opened":
  I've only just got the feeling back in my tongue.
- else:
  There's a bare patch come where I buried the jar, about a yard across.
}
* [Answer it by return, as if it were the only one.]
  "Dear Miss Pellam. How kind. I do the letters with a stick. Do write again."
  Wren: Whole thing'll start over.
  I know. But I've been through the worst with her, and I'd like to be introduced.
* [Respect her wishes.]
  I've not troubled to reply. It's the first thing she ever asked of me.
  {recall("the_end_to_begin_with_pellam") == "sorry":
    Odo: And you've apologised for it already. That's the only time I've seen it done on credit.
  - else:
    Odo: She'll be getting your pardon about now. I should expect a number 4, and a larger jar.
  }
- -> DONE

// The rest stand alone.

=== refunds_first ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: pay_table
# title: Trouble at the box office
# once
Odo's lying down, with a wet ticket on his forehead. He's been reading the contract.
Odo: Clause twelve. "The whole evening shall proceed in reverse." I thought that it meant the art.
Odo: They come in, and I give them a penny. Each. Out of the box.
Then they pay you on the way out.
Odo: When they've seen it! Who ever paid for a thing that he'd seen?
Odo: For two hours my money will be sitting in the dark, in other people's trousers.
{verdict == "flop":
  Odo: And after our last! They'll be over the hedge like deer.
- else:
  Odo: I tried it with Wren, for practice. I held out the penny, and she had to break my grip.
}
{companion == "pip":
  Pip: And they get their ices back at the interval! Who's going to hold the bowl?
- else:
  Maud: Wait until he gets to the ices.
}
* [Tell him to trust them, and put a hat by the gate.]
  Odo: Trust. I've heard of it. It's what people have instead of a receipt.
  Odo: They might put in less. # wait: 1
  Odo: They might put in more. There'd be nothing to stop them. Help me up.
* [Point out that, backwards, he ends the night with it all still to sell.]
  Odo: Every seat? Clean, and in the book, with the perforations whole?
  Odo: And me just unlocking, with the whole evening before me.
  He's asked to be left alone with that for a bit.
- -> DONE

=== manifesto ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: The manifesto
# once
Mr Thripp has started a movement. It's called Formerism, and I found it pinned to my back.
"The following are abolished. Plot. Scenery. Wednesday. The word ‘nice’. Uncles."
"Also breakfast, except last thing at night."
Tam: I've joined! I was the only one who came, so I'm the masses. Is that good?
Tam: But then I asked what we were for, and he expelled me. So now I'm a rival school.
Tam: Then he expelled himself, for being too popular. So who's got the paste?
{companion == "pip":
  Pip: I'm on the list! "Hatchets, enthusiasm of." I've never been abolished before!
- else:
  Maud: "Stage managers." Between "sonnets" and "stairs". We'll see who finds his coat for him.
}
There's a space at the bottom, for the signatures of the leading minds of the age.
Tam: If you join mine, you can abolish one thing. Or bring one in. Which do you want?
* [Abolish wet sleeves.]
  Tam: When it runs down inside? While you're washing? Can we really?
  It's gone round the company, and everybody's signed. So has the carrier.
  There's one more at the very bottom, in a disguised hand, on a card.
* [Bring back uncles.]
  Tam: All of them? Or just the ones who find pennies in your ear?
  Mr Thripp has denounced it as a betrayal of everything.
  He had to cut it short. One had come to take him out to lunch.
- -> DONE

=== answers_first ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: Answers first
# once
It's an exercise. One of us gives an answer, and the next has to find what the question was.
Wren: Only on the left side.
Odo: Is the Bishop ripe? My turn. Fourpence.
Wren: Anything. Too easy. Tam.
Tam: I have to say an answer? Without a hook on the end? Just leave it lying there?
We've waited. Tam's walked round in a small ring, and taken a breath.
Tam: Yes. # wait: 2
Tam: Oh, that's strange. It's like getting off a boat.
It's me to find the question. Tam's looking at me rather hard.
* ["Have you got a frog in that pocket?"]
  Tam: How did you know? Was it moving?
  Odo: It's been looking at me since Wren's go.
  That's a point to me, and the frog's to start the next round.
* ["Are you happy here?"]
  ~ change("trust.tam", 4)
  Tam: That's not fair, is it? I'd already said it. I didn't get to think.
  Do you want to change it?
  Tam: No. # wait: 1
  Wren: That's two. Sit the child down.
- -> DONE

=== walking_backwards ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: tracks
# title: Footprints, going the wrong way
# once
We've all to go about backwards, to get it into our legs. I've been in the same ditch twice.
Wren's the only one who can do it. She goes along like a swan on a string.
Wren: It's rowing. Pick something you're leaving. Keep it straight, and you'll get there.
What about what's behind me? In front of me?
Wren: Find out when it hits you. Same as forwards, if people were honest.
{
- last_beast == "moose":
  Wren: And stop allowing for antlers. Haven't got them on.
- last_beast == "beaver":
  Wren: And stop feeling about with your tail. Haven't got it on.
- else:
  Wren: And stop trying to see round your own neck.
}
{companion == "pip":
  Pip: I'll tell you if there's anything coming! Ooh, that was one!
- else:
  Maud: I've travelled this way on your shoulder since we met. Now I can see where we're going, and I don't care for it.
}
Wren: Go on, then. Pick your mark.
* [Steer by Wren.]
  I went sixty yards without a wobble. She got smaller and smaller, and never moved.
  I'd not known that you could leave a person and look at them the whole time.
  Then I went through the carrier's washing.
  Wren: Could have called out. Didn't like to spoil it.
* [Steer by that sheep.]
  It went well until the sheep did.
  I've been round in a long curve, through a hedge, and in at the back of a golden wedding.
  As I was facing the door, they thought I was just leaving, and gave me cake.
  ~ change("hunger", 10)
  Wren: Never steer by anything with legs.
- -> DONE

=== before_the_first_line ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: toy_theatre
# title: A boy who wants a word
# once
A boy called Wilf's been watching rehearsals from under a bench. He's followed me, and he looks ill.
Wilf: Who stops it?
Wilf: They're seventy, and then they're twenty, and then they're seven. What if nobody stops it?
The curtain comes down.
Wilf: That's only cloth. It could be going on behind. Six. Five.
Wilf: I'm eight. I've been sat near it for three days. I've not got much to spare.
Wilf: This tooth was looser on Monday. It's going back in.
He's not being funny. He's got hold of my coat with both hands.
{companion == "pip":
  Pip: I wasn't anybody for ages, before, and it didn't hurt! Is that helping? It isn't, is it?
- else:
  Maud: Don't tell him it's only a play. He's noticed that's what people say when it isn't.
}
* [Measure him against a stick, and give him the stick.]
  I've cut a notch. He's to check every morning, and if he's under it we'll close the show.
  Wilf: You'd close it? With all the tickets?
  The same day. I've cut it a hair low, but he needn't know that.
* [Give him the job of stopping it.]
  After the last line, you say "That's far enough." Nothing can go on once that's said.
  Wilf: That's far enough. # voice: whisper
  Wilf: That's FAR ENOUGH. Oh. The tooth's come out.
- -> DONE

=== unchopping ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: leaf_pile
# title: A bag of chips
# once
Mr Thripp feels that I'm too forwards, as a person. He's set me to put a tree back.
I picked a birch that I'd had down last week. I'd most of it still by me.
I stacked the logs in order, and tied the branches on. The chips took longest.
Then I had to swing away from it, forty times, and look less and less tired.
{companion == "pip":
  Pip: I found the last chip! It was in your ear! It went just under the second branch!
- else:
  Maud: I have never been so embarrassed in front of a tree.
}
And I finished by walking up to it, and patting it, and thinking, "That one'll do."
I always do that. I'd never noticed, until it came last.
{tree_planted:
  I went and had a look at my own afterwards. I didn't pat it.
- else:
  It was a nice tree. It had a sort of lean, as if it were listening.
}
He's sent a card. "You begin to be less obvious."
It's still standing, with string round it. A chaffinch has been in, and come out looking thoughtful.
* [Leave it up as long as it'll stay.]
  That's a week's firewood, stood in a wood, pretending.
  I go round that way now. We don't refer to it.
* [Take it down again, and say thank you this time.]
  ~ give("WOOD", 2)
  I only had to pull the string. It came down ready stacked.
  I've said it. It's the first that's ever had the chance to hear it beforehand.
- -> DONE

=== what_it_means ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: Explanations, twopence
# once
Odo's bought a black jersey. He's been explaining the play to people, at twopence a head.
Odo: The kite is the Bank Rate. The Waitress is the sea. I should have thought that was plain.
Yesterday you said the Waitress was Death.
Odo: That was the fourpenny one.
Odo: Come closer. I haven't the least idea. I've never got past the stage directions without a lozenge.
Odo: But I said "Ah, yes" at the first reading, and I've had to keep up the payments.
Odo: And now the author's been to hear me. He took notes. He's putting the Bank Rate in the programme.
{companion == "pip":
  Pip: I thought it was about two people who were sorry! Have I been enjoying it wrong?
- else:
  Maud: That's how it's always done. I've known a whole school of thought start from a man not liking to ask.
}
What do you think it's about? For nothing?
Odo: For nothing? I think it's a shame they didn't make it up sooner. But you can't sell that.
* [Have that printed in the programme instead.]
  ~ review(1, "The programme note was one sentence long, and is the only one that we have ever found to be true.")
  Odo: Under my name? It's practically naked.
  Odo: Put "A Scholar". And I'm keeping the jersey.
* [Pay twopence, and ask what I am.]
  Odo: You? You're the Collapse of the Wool Trade.
  It's odd, but it's helped. I know what to do with my arms now.
- -> DONE

=== going_the_same_way ===
# on: production
# when: play = the_end_to_begin_with, step = meanwhile
# speaker: Woodcutter
# shows: flowers
# title: Two seats near the door
# once
A woman came to ask for two seats near the door, in case her husband gets restless.
She'd heard what the play does. She said that he's been doing it for three years.
He lost the grandchildren first, and then the shop. Last winter he went past their wedding.
She said that was a bad week. But now he's about twenty-two, and he's started noticing her.
He was waiting a little way off, with his hair wetted down.
He took me aside, and asked if I knew whether that lady was spoken for.
{companion == "pip":
  Pip: And he's picked the same one. Out of everybody. Twice.
- else:
  Maud: The same one, both directions. I'd call that a good memory.
}
She wanted to know how ours comes out. She said she'd like some idea of what's ahead.
I said it ends with them meeting. She thought about it, and said that she could do that.
He's still waiting for my answer.
* [Tell him that I think he's in with a chance.]
  He said, "Go on. A girl like that?" He's pulled up some flowers, with the roots on.
  She's acted surprised. She's better than any of us.
* [Take him over, and introduce them.]
  I gave both their names. It's the same name, and he said that was a good sign.
  She said, "How do you do," and he said, "Better, now."
  She told me after that it's what he said the first time.
- -> DONE
