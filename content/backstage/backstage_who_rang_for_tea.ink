// Backstage at Who Rang for Tea?: the reader who has the last page, the case of the seed cake, and other enquiries.
INCLUDE heartwood.ink

=== well_wisher ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: An unsigned letter
# once
I've had a letter with no stamp. It's made of words cut out of a seed catalogue.
"I have the last page. Do not look for me. Hardy perennial."
I think that last bit was just stuck to the rest.
Wren: How much do they want?
It doesn't ask for anything. It says, "Is the Secretary being played as nice? She is NOT nice."
Wren: That's not a blackmailer. That's a reader.
Every word's been cut out with nail scissors, very straight. It must have taken all night.
{companion == "pip":
  Pip: It's the page thief! They've got the ending at home! They can look at it whenever they like!
- else:
  Maud: Same scissors as the stub. First they mutilate the book, and now they're sending notes.
}
"Replies may be left in the hollow gatepost."
* [Leave a reply, and don't watch who comes.]
  ~ remember("tea_reader", "trusted")
  I've put, "She is being played as tired. Why do you ask?"
  Wren: Could hide in the ditch.
  I could. I've walked off with my back to it, whistling, so they'll know it's safe.
* [Leave a reply, and sprinkle flour round the gatepost.]
  ~ remember("tea_reader", "tracked")
  It's how the Tuner would do it. I've used half a bag.
  Wren: And when you've caught them?
  I hadn't got that far. In the book it's the curtain.
- -> DONE

=== two_sisters ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile, seen.well_wisher
# speaker: Woodcutter
# shows: tracks
# title: Who has the last page
# once
{recall("tea_reader") == "tracked":
  I followed the flour from the gatepost. Small boots and a stick, all the way to the almshouses.
  She was sitting on the step, sponging her hem. She said, "I suppose you think you're clever."
- else:
  There's been another letter in the gatepost, in real handwriting. "You did not peep. I had a mirror out."
  It asked me to call at the almshouses, and so I have.
}
She's a Miss Ada Prewitt. She's the one who sent us the play, and cut the end off.
There are two chairs by her fire, and she didn't offer me the other.
She and her sister Win read mysteries aloud, for fifty years. They always stopped a page short.
Then they'd argue for a week, with a shilling on it. Ada said the Secretary. Win said the Nephew.
Win died on the fourth day. # wait: 2
Ada's never read the page. She keeps it in the tea caddy, with the shilling.
{companion == "pip":
  Pip: So it's still the fourth day. It's been the fourth day all this time.
- else:
  Maud: She's stopped it just before the end, so that nobody has to go. Well. I'm in no position.
}
She asked me who I thought it was.
* [I said the Secretary, to be kind.]
  ~ remember("tea_sided", "ada")
  She said, "Oh. Do you?" And her face went out like a lamp.
  Then it was all about the weather. I don't think agreeing was what she wanted.
* [I said the Nephew.]
  ~ remember("tea_sided", "win")
  She said I had the brains of a boiled pudding, and had I even read page forty?
  She went pink, and got out the good biscuits. I wasn't let go for two hours.
- -> DONE

=== the_caddy ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile, seen.two_sisters
# speaker: Woodcutter
# shows: teapot
# title: Miss Prewitt's caddy
# once
The carrier's brought a tea caddy, tied up with tape. It's Miss Prewitt's. The last page is in it.
{recall("tea_sided") == "win":
  "You argue nearly as badly as my sister. It has unsettled me. I have had the lid off twice."
- else:
  "Since you agree with me, I suppose that it is settled. I had not expected to feel so flat."
}
"You have a play to get on. Read it, and tell me or not, as you think best."
Odo: That's the only copy in the county. I could get you a guinea just for the smell of it.
Tam: It'd say who really did it? And then whatever we do would be wrong?
Wren: Or right. That'd be worse.
It's folded in eight. I can see the back of a capital letter, through the paper.
{companion == "pip":
  Pip: I want to know so much that my rivet hurts. But it's got their shilling on top.
- else:
  Maud: As stage manager I require a complete script. I am not, just now, speaking as stage manager.
}
* [Send it back unread. It's hers to finish, and I'll sit with her.]
  ~ remember("tea_page", "read")
  I've tied the tape again. I've put that I'll bring the peppermints, and look out of the window.
  Odo: There goes a guinea.
  Wren: Ask for the other chair. She might be ready to have it sat in.
* [Keep it shut, and write to say that Win was right.]
  ~ remember("tea_page", "kept")
  I've put that I needn't look, as any fool can see it was the Nephew. I've given six reasons.
  Tam: But isn't the fourth one silly? Won't she be furious?
  I hope so. I've worked hardest on that one.
- -> DONE

=== the_shilling ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile, seen.the_caddy
# speaker: Woodcutter
# shows: postcard
# title: A shilling on it
# once
{recall("tea_page") == "read":
  I've been to Miss Prewitt's, for the reading of the last page. I looked at a water butt.
  It took her about a minute. She said, "Well, of all the," and turned it over, in case there was more.
  Then she put her hat on, and I gave her my arm to the churchyard.
  She was a good while at her sister's stone. I could hear her going through the evidence.
  A shilling's changed hands. I didn't see if she put it down or picked it up.
  Now there's a card. "The page has gone to light the fire. You must manage by yourselves."
  "I have begun another, with a poisoned bishop. It is no use silently. Are you free on Fridays?"
- else:
  Miss Prewitt's answered my letter about the Nephew. It's fourteen pages, with a diagram.
  "Your fourth reason is the stupidest thing I have heard since my sister's, and it is the same one."
  "She also thought that a man could get from the bath to the piano without dripping."
  "I had forgotten how she said it. It came back as I read yours. She used to wave the toast."
  The ink's run a bit, there. Then she calls me a turnip.
  There's a card pinned to the end. "Keep the caddy shut. I make it the fifth day now."
  "I shall expect your reply on Friday, and you had better bring it yourself."
}
{companion == "pip":
  Pip: You've got a Friday! I've never known anyone who was given one!
- else:
  Maud: I'll put it on the call sheet. "Miss Prewitt, to be contradicted."
}
* [Go, and put a shilling of my own on it.]
  I've had to borrow it from Odo. He asked what the security was, and I said I was sure to be wrong.
  She's bitten it, and put it under the clock.
  I've been given the other chair. It's got a dip in it, a bit smaller than me.
* [Send Tam, who has more questions than I have.]
  Tam's been, and came back after dark, smelling of peppermint.
  Tam: She says I'm impertinent, and haven't understood a word. She says the same time next week.
  Tam: Is it all right that she called me Win, once? I didn't like to stop her.
- -> DONE

=== seed_cake ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: cake
# title: The case of the seed cake
# once
There's been a crime. We'd a real seed cake for the tea tray, with one slice out, for the look.
Now there's a third of it gone. It was in a tin, with a flat iron on the lid.
I've called everybody together. I've got the Tuner's bag, so it fell to me.
Odo: I have never taken a slice of that cake. I'll swear it on the cash box.
Wren: Never had a slice.
Tam: I haven't had a slice either. Does it sound less true, going last?
I listened hard, and they were all in tune. That's the queer part.
The cut was a bit ragged, so I've trimmed it, to see the marks better. There weren't any.
{companion == "pip":
  Pip: It was done with a blade! I want it known that I was with you!
- else:
  Maud: Three denials, in very nearly the same words. I'd think about the words.
}
* [Keep an eye on Odo.]
  ~ remember("tea_suspect", "odo")
  Odo: Me? Because I'm stout? That's not detection, that's tailoring.
  I've written him down. He's asked for a copy.
* [Keep an eye on Wren.]
  ~ remember("tea_suspect", "wren")
  Wren: Do. It's dull work.
  She's looked straight at me, and got something out of a tooth.
* [Keep an eye on Tam.]
  ~ remember("tea_suspect", "tam")
  Tam: Really? Will you follow me? Shall I go slowly?
  I've never seen a suspect so pleased.
- -> DONE

=== shadowing ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile, seen.seed_cake
# speaker: Woodcutter
# shows: boot
# title: Following a suspect
# once
The seed cake's down to half, and I've been following my suspect. I went from tree to tree.
{
- recall("tea_suspect") == "odo":
  Odo crept out with a bag, and went round behind the theatre. I jumped on him at the poor box.
  Odo: It isn't what it looks like. I was taking it out.
  He was putting it in. It was fourpence, and he's done it every week for years.
  Odo: If this gets about, I'm finished. People will expect things.
- recall("tea_suspect") == "wren":
  Wren went off into the reeds, with something under her coat. I crawled up on her.
  Wren: Heard you a mile off. Thought it was a cow in trouble.
  It was a book. "The Duke's Shy Governess." She's got forty of them, in an eel trap.
  Wren: Nobody dies. He always turns out to have been fond of her. Say one word.
- else:
  Tam went off into the wood, looking behind. I found a hollow tree, with a cushion in it.
  Tam: It's where I go to not be ready. Is that against the law?
  Tam just sits there for ten minutes, and doesn't know anybody's lines.
  Tam: What if there was a cue, and people knew I'd been in a tree?
}
There wasn't a crumb anywhere. I'd found something out, but it wasn't mine.
The book doesn't warn you of that. You lift a stone for one thing, and there's a person under it.
{companion == "pip":
  Pip: I thought secrets would all be bad ones. That one was only shy.
- else:
  Maud: Every company has three or four of those. I've always made a point of coughing at corners.
}
* [Tear the page out of my notebook.]
  ~ remember("tea_secret", "torn")
  I've handed it over. It only said "Went left", but it was taken very seriously.
  I went back and looked at the cake again. It was crooked, so I saw to that.
  I'm no further on.
* [Tell one of my own, to make it level.]
  ~ remember("tea_secret", "swapped")
  I've said that I apologise to trees. Not all. The ones I'd got to know.
  We shook hands on it, and went home by different paths.
  I looked in on the cake, and neatened it. It does seem to get smaller.
- -> DONE

=== all_of_us ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile, seen.shadowing
# speaker: Woodcutter
# shows: cake
# title: The cake is explained
# once
There's one piece of the seed cake left. It's so thin you can read the plate through it.
I've sent for everybody, because I know who did it. You all said you'd never had a slice.
Odo, what do you do when you see a cake cut crooked?
Odo: Well, one squares it off. That's not eating, it's bookkeeping.
Wren: He leaves it leaning. I only make it plumb.
Tam: And then there's a seed sticking out, isn't there? And then the hole where the seed was?
So that's three of you, twice a day. But it doesn't come to a whole cake. I've done the sum.
{recall("tea_secret") == "swapped":
  Wren: Heard a voice at that tin, one night. Saying sorry to it.
- else:
  Wren: Who's been examining it? Every day? With a knife?
}
Oh. # wait: 2
{companion == "pip":
  Pip: It was the detective! I saw you every time! I thought it was police work!
- else:
  Maud: Eleven trimmings. I'd have spoken, but you seemed so close to an arrest.
}
* [Give myself up, and bake another.]
  ~ review(1, "The tea tray bore a real cake, at which the whole cast looked with a guilt that we have never seen equalled.")
  I'll do a round one again. And we'll cut it with a ruler, before witnesses.
  Odo: It'll be out by a hair. I shan't be able to sleep.
* [Share out what's left, so that we're all in it.]
  I've cut it in four. It was like dividing a stamp.
  Tam: Isn't yours a bit crooked? Shall I just...?
- -> DONE

=== odds ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: pay_table
# title: Odo is taking bets
# once
Odo's come by with a slate. He's taking bets on who did it.
Odo: Evens the Nephew, two to one the Secretary. Fifty to one the piano.
{star == "odo":
  But you are the Nephew.
  Odo: And I've been looking shifty in the village all week, at my own expense. It's brought in eleven shillings.
- else:
  Does Tam know?
  Odo: Tam's been asked not to help any more old ladies over the road. It was ruining the price.
}
Odo: Now, it has come to my notice that the result is more or less up to you.
Odo: I make no suggestion. I only mention that nobody has backed the corpse.
He's put a pork pie down next to me, and he's looking at the sky.
{companion == "pip":
  Pip: He's dropped his pie! Odo! You've dropped it ever so carefully!
- else:
  Maud: That is a bribe. It's yesterday's, so he doesn't think you'll be difficult.
}
* [Give back the pie. I'll go where the clues go.]
  Odo: An honest detective. It's the one thing I hadn't laid off.
  He's rubbed out all the prices, and he's sucking the chalk.
  Odo: I shall have to watch it like anybody else. Not knowing. Is that what they pay for? It's horrible.
* [Eat the pie, and promise nothing.]
  ~ change("hunger", 15)
  Odo: Then we understand each other.
  I said it was a good pie.
  Odo: Yes, but in what sense? Was that a wink? You can't just eat it! There's a code!
- -> DONE

=== leaving_early ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: A lady wants to be told
# once
There's a lady bearing down on me, holding a ticket out in front like a summons.
Mrs Thrale: You're the piano person. I have to leave at the interval, for my sister's leg. Who did it?
I said I didn't know for certain.
Mrs Thrale: Don't be arch. I always read the end first. I won't be led up the garden by an author.
Mrs Thrale: I once liked a man for two hundred pages, and he'd put his wife in the rockery.
Mrs Thrale: I had knitted while I liked him. I had to unpick it.
{companion == "pip":
  Pip: She just wants to know who it's safe to be fond of!
- else:
  Maud: There's one in every house. They're generally the ones who've been surprised at home.
}
Mrs Thrale: Well? I have paid for a whole murder, and I am only getting half.
* [Whisper that it's the spaniel.]
  Mrs Thrale: I thought so. It's always the one who doesn't say anything.
  Mrs Thrale: I shan't trouble to come at all, now. You may have the ticket back, and I'll have the sixpence.
  She's off to tell her sister. I've a feeling I'll be hearing about that dog.
* [Tell her that she can safely like the Tuner.]
  Mrs Thrale: You're sure? You haven't a brother who was wronged? You're not really left-handed?
  I said I'd do some harm with a piano, but I wouldn't mean it.
  Mrs Thrale: Hm. I shall bring the grey wool, then. It is possible that the leg can wait.
- -> DONE

=== winking ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: Murder by winking
# once
Tam's come round with four cards in a hat, and Odo and Wren behind.
Tam: Whoever gets the spot is the murderer, and kills people by winking. Isn't it nearly rehearsing?
We're sitting in a ring. I've looked at my card, and it's got the spot.
I've just remembered that I can't wink. Both of them go.
Wren: Something in your eye?
Odo's died. I hadn't looked at him. He says it was a twitch of Tam's, and he's not getting up again.
Odo: It's the first lie-down I've had today. Tell my creditors.
{companion == "pip":
  Pip: I've been winking the whole time! It's just the light on my edge, but I mean it!
- else:
  Maud: I can see your card, and so can the crows. Hold it against your chest.
}
Tam's staring at me, hoping to be killed.
* [Hold one eye open with my finger, and do it.]
  Tam: Oh! Was that it? Am I? Oh, the pain! Is this a good place?
  It's lasted four minutes, and taken in a bush. There were two false endings.
  Wren: Only us left. Baffling.
* [Try for Wren instead.]
  I've shut both eyes at her, hard. When I opened them she was lying on her side, quite peaceful.
  Wren: Took it as meant.
  Tam: But then who can it be? There's only you and me. Is it me? Shall I look at my card again?
- -> DONE

=== not_guilty ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: lantern
# title: How to be innocent
# once
Tam's been walking beside me for a while, without asking anything. Here it comes.
{star == "tam":
  Tam: I have to do the Nephew both ways, don't I? In case he did it, and in case he didn't?
- else:
  Tam: I'm learning the Nephew both ways, in case Odo's ill. Guilty and not. Will you look?
}
Tam: This is if he did it.
It's very good. It's nothing at all, only being helpful, and watching people's faces to see if they know.
Tam: And this is if he didn't.
It's the same. # wait: 1
Tam: It is, isn't it? I had forty years of thinking I'd spoiled the play. I only know the one.
Tam: What do people do, who haven't done anything? Where do they put their hands?
{companion == "pip":
  Pip: I've never done anything! Look at me! No, that's no good, I haven't got hands.
- else:
  Maud: That's my work, that face. Go on, {player}. I can't teach it, I never had the other either. # mood: sad
}
* [They get bored. They think about their dinner.]
  Tam: While there's a body? And nobody minds?
  Tam's had a go. There's been a yawn, and a look out of a window that isn't there.
  Tam: I thought about dumplings. I forgot to see if you were cross. Is that it? It's very roomy.
* [They get angry when they're blamed. Try it. You broke my saw.]
  Tam: Did I? I'm sorry, I... no. No, I didn't. I never touched your saw!
  It came out quite flat at the end. There wasn't a question in it anywhere.
  Tam: Can you accuse me of something else tomorrow? Something bigger?
- -> DONE

=== herrings ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: basket
# title: A delivery of fish
# once
I told Odo the play needed a few more red herrings. I was pleased with myself for knowing the term.
The carrier: Two hundredweight. Where d'you want them? My horse won't look at me.
Odo: You said a few, but there's a break in the price at a barrel.
They really are red. I didn't know there were real ones.
Wren: Smoked a month. Keep for ever. That's the trouble with them.
I've explained that it means a thing that leads you the wrong way.
The carrier: Well, I've the Sallow foxhounds behind me, and they were meant to be at Cray.
{fact("visits_from.cat") > 0:
  The cat with two homes has turned up, and is applying for a third.
}
{companion == "pip":
  Pip: What were we talking about? Before the fish? It works!
- else:
  Maud: Never use a figure of speech to a man with a wholesaler.
}
* [Put one in the play, on the mantelpiece.]
  Wren: Who finds it?
  I do. I look at it for a good while, and say, "No, that's nothing to do with it."
  Odo: That's one. Have you any thoughts about the other six hundred?
* [We'll eat them.]
  ~ change("hunger", 20)
  I've had two. It's like biting a salted boot that's been in a fire.
  Wren: Grows on you. Round about the fortieth.
  Nobody will be able to creep up on anybody in this play. We'll have to say it's the floods.
- -> DONE

=== confession ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: A man gives himself up
# once
A man stopped me a while ago. Sixty or so, in his best suit, with a little case packed.
He'd heard I could tell a lie by the pitch. He said he'd sooner come in than be fetched.
I said it was only a play. He said they always say that, to put you at your ease.
His hat was going round and round in his hands.
It was the Sallow show, twenty-two years back. He won the cup for a marrow.
He'd filled it with water, through a straw. His friend Albert came second.
Albert's been so nice about it ever since. Albert brings it up at parties, how good that marrow was.
He hasn't been able to grow so much as a radish. He'd brought the cup, wrapped in a vest.
{companion == "pip":
  Pip: He was shaking! Over a marrow! It must have gone on growing, inside him.
- else:
  Maud: Twenty-two years. It isn't the size of the thing. It's the carrying it level.
}
* [I sent him to tell Albert.]
  He asked if he couldn't have prison.
  I walked him to the gate. Albert heard him out, and went very red, and fetched something from the shed.
  It was a straw. Albert's had been full of water too. They're not speaking, and they both look ten years younger.
* [I said he'd served his time, and took the cup in charge.]
  He asked for it in writing. I put, "Twenty-two years. Discharged," and struck the tuning fork.
  He sat down on his case and cried. Then he asked if it was too late for beans.
  So I've a silver cup that belongs to Albert, and I've started avoiding Albert.
- -> DONE

=== blunt_instrument ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: A blunt instrument
# once
I'm going over my lines. There's a place where I rule out the other weapons.
"It was not the poker. It was not the axe from the woodshed, which is a blunt instrument."
I'm meant to hold one up, there. I thought, as I've got one by me.
{companion == "pip":
  Pip: I'm in it? I'm a suspect? What did I do?
  Nothing. That's the line. I pick you up, and say it wasn't you.
  Pip: Oh. Couldn't it be me for a bit? Couldn't they think so, just till the interval?
  Pip: I'd never really. But nobody's ever looked at me and moved their chair.
- else:
  Maud: Read that again.
  It's only what it says here. "A blunt instrument."
  Maud: I have been called a tartar, a dragon, and once, by a baritone, a post. I let those go.
  Maud: And I'm cleared on the ground that I couldn't have managed it. I could have done him in one. # mood: cross
}
It's only the one line. I could change it.
* [Make it "the axe, which has an alibi".]
  {companion == "pip":
    Pip: Where was I? Was I at a dance?
    You were with a lady, and you won't give her name.
    Pip: I won't! They can do what they like to me! Is it the trowel?
  - else:
    Maud: Which is what?
    You were in the corner all evening, where you always are, and everybody was relying on you.
    Maud: That would stand up. You may hold me a little higher than you were going to.
  }
* [Make it "the axe, which would not have needed a bookcase".]
  {companion == "pip":
    Pip: Ooh. Say it again, and put me down slowly.
    I've laid Pip on the ground, and taken a step back.
    Pip: A beetle went round me! Did you see? He went right round!
  - else:
    Maud: And then a pause, and you put me down with both hands.
    Like that?
    Maud: Further from the Nephew. Let them think it's for his sake. # mood: pleased
  }
- -> DONE

=== deductions ===
# on: production
# when: play = who_rang_for_tea, step = meanwhile
# speaker: Woodcutter
# shows: button
# title: Reading a sleeve
# once
The Tuner can tell all about a person from their cuffs. I've been trying it on Wren.
I said, "You've lately been near water, and you've had bad news from India."
Wren: Half.
Wren: It's not cuffs. I get people twenty minutes in a boat, facing me. Stand still.
{
- last_beast == "beaver": Wren: Splinter in your front teeth. You've been the Beaver, and left something nearly finished.
- last_beast == "moose": Wren: Still ducking for branches that are a yard over you. Moose, last time.
- last_beast == "goose": Wren: Keep checking where south is. That's the Goose, not quite worn off.
- else: Wren: One shoulder's lower. That's only chopping.
}
{
- hunger_pct <= 50: Wren: Belt's in a hole. You've looked at my bait twice.
- else: Wren: You've eaten. Standing up, and some of it's in your collar.
}
{tree_planted:
  Wren: One knee's greener than the other. You kneel to that tree of yours, when you think nobody's by.
- else:
  Wren: Both knees clean. You've planted nothing yet.
}
{companion == "pip":
  Wren: And you walk with one hand out. So the little one doesn't knock on gateposts.
  Pip: Is that what that hand's for? I thought it just lived there!
- else:
  Wren: And you carry her on the side away from the weather. Change over when the wind does.
  Maud: Nonsense. Do you? I thought that was the way the path went.
}
Wren: There's one more. Needn't have it.
* [Let me have it.]
  Wren: Came for a season. Used to keep your pack strapped, even at night.
  Wren: That strap's holding up a bit of scenery now. Has been for months.
  I hadn't noticed. I'd have said it was about somewhere.
* [Leave me one that I don't know.]
  Wren: Wise. It's a nice one. It'll keep.
  Now I keep looking at my cuffs. There's a thread, and a bit of egg.
  Wren: Not the egg.
- -> DONE

=== revive ===
# on: production
# when: play = who_rang_for_tea, step = revive
# speaker: Woodcutter
# title: The case is reopened
We're doing "Who Rang for Tea?" again. A later will has turned up, and there's a different Nephew in it.
{star == "tam":
  Tam: Me? Do I get the debts as well? Has Odo left any?
  Odo: I had eighty thousand pounds for a month, and never touched the capital. Try to be worthy of it.
- else:
  Odo: At last. I always felt that the estate had gone to the wrong branch.
  Tam: Shall I show you where I stood to be suspected? There's a bit of the carpet that's worn.
}
{
- recall("tea_culprit") == "nephew": Wren: Whole valley knows the Nephew did it.
- recall("tea_culprit") == "secretary": Wren: Whole valley knows I did it. Still get let off my change.
- else: Wren: Whole valley knows the old man did it himself.
}
That was last time. I'm choosing the clues afresh, so it might be anybody.
{companion == "pip":
  Pip: Poor Sir Hector! He'd only just got over it!
- else:
  Maud: They'll sit there knowing the answer, with their arms folded. I do love a sitting target.
}
* [Put "With a New Murderer" on the bills.]
  Wren: Can't promise that.
  Then I'll put "Possibly". I've room, if I do it up the side.
* [Say nothing, and let them think they know.]
  Wren: They'll bring friends. To whisper it to.
  I'll leave a good gap after "And the name of that person is". They can say it out loud.
- -> DONE
