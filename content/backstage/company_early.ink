// The company's own news, after its first few plays: a subscriber, a cat, and learning to be manager.
INCLUDE heartwood.ink

=== blue_or_green ===
# on: production
# when: step = meanwhile, not play, first_nights >= 1
# speaker: Woodcutter
# shows: call_sheet
# title: Ask the manager
# once
I've been asked thirty-four things since I put my boots on.
Tam: Where do you want the ladder? Are we insured for swans? Is a gallon a lot?
Odo: A man is offering us two hundred left gloves. I need a yes or a no.
Wren: Blue or green?
Blue or green what?
Wren: Can't say. He's waiting.
{companion == "pip":
  Pip: Say both! No, don't, that's pond!
- else:
  Maud: Never ask what. A manager needn't be right, so long as it's quick.
}
* [Blue.]
  ~ remember("company_colour", "blue")
  She's looked me up and down, slowly.
  Wren: Brave. Takes longer, blue.
* [Green.]
  ~ remember("company_colour", "green")
  She's shut one eye, and held her thumb up at me.
  Wren: Well. You'll not be seen in a wood.
- I've been all over the theatre since, and nothing's changed colour.
Odo: Nor will it, for a good while. I must say, I'd never have dared.
Tam: Did you really pick that one? Without even seeing it?
I've said no to the gloves. I wanted one I understood.
-> DONE

=== noises_off ===
# on: production
# when: step = meanwhile, not play, first_nights >= 1
# speaker: Woodcutter
# shows: pie
# title: Noises off
# once
Odo: There has been a complaint from the back row. It concerns your stomach.
It's not loud.
Odo: A woman went home to get her washing in.
Tam: Didn't you know? It goes just before your long speeches. I take my cue from it.
{hunger_pct <= 50:
  It's just done it. A pigeon's left a tree.
- else:
  It's quiet now. It's had something, and it knows it's being talked about.
}
Wren: Carries better than you do. Comes from lower down.
{companion == "pip":
  Pip: I ride right next to it! It's got a sad one, and one like a gate!
- else:
  Maud: I've hung beside it for months. It has range, but it won't take direction.
}
* [Hide food about the scenery.]
  ~ remember("company_stomach", "fed")
  ~ change("hunger", 15)
  There's a bun in the clock now, and cheese behind the second door.
  I've tried it through, crossing to each in turn, as if I were troubled.
  Wren: Best moves you've ever had. Looked like you wanted something.
* [Put it on the strength, as Effects.]
  ~ remember("company_stomach", "billed")
  ~ change("trust.odo", 3)
  Odo: Distant gunfire, heavy furniture and the sea. It saves us a drum.
  He's put it in the programme, two lines above me.
  Odo: You'll have to keep off porridge. It muffles the artist.
- Odo: There is also the matter of the wax pear.
I knew by the second bite.
Odo: There are five.
-> DONE

// Mrs Thrale subscribes.

=== subscriber ===
# on: production
# when: step = meanwhile, not play, first_nights >= 1
# speaker: Woodcutter
# shows: ticket
# title: A subscriber
# once
Mrs Thrale: I suppose you're the management. I'd hoped it was the other one, with the waistcoat.
Mrs Thrale: I wish to subscribe. Twelve plays, in advance. There's the money, and I've bitten it for you.
Odo: Money, for plays that don't exist. I have dreamed of this. I must sit down.
Did you like the last one, then?
Mrs Thrale: I did not. But my sister's got a pew with her name on.
Mrs Thrale: I want a seat that's mine when I'm not in it.
{companion == "pip":
  Pip: She's paid to be cross twelve times! She must really believe in us!
- else:
  Maud: Take care. A customer goes home afterwards. A subscriber is more like damp.
}
* [Give her the middle of the front row.]
  ~ remember("company_seat", "front")
  Mrs Thrale: I shall see right up your noses. Well, it's as well to know.
  She's near enough to hand us things.
* [Give her the end of the back row.]
  ~ remember("company_seat", "back")
  Mrs Thrale: I shall have to speak up, from there.
  I said she needn't speak at all. She thought that was very funny.
- I've burnt THRALE into it with a poker.
Mrs Thrale: It's "Mrs". And bigger. She's short-sighted, my sister.
-> DONE

=== subscriber_builds ===
# on: production
# when: step = meanwhile, not play, first_nights >= 2, days_since.subscriber >= 3
# speaker: Woodcutter
# shows: teapot
# title: Improvements
# once
Mrs Thrale's been making her seat comfortable. It began with a cushion.
Then it was a hook for her bag, and a shelf for under the hook.
Tam: Did you know she's got a doormat? Do I wipe going in, or coming out?
{recall("company_seat") == "front":
  Now there's a hat stand. The six rows behind have been watching our feet.
- else:
  Now there's a step, to see over. It's got a smaller step, for getting on it.
}
Mrs Thrale: I've come about the draught. It gets me whenever that curtain goes up.
It has to go up.
Mrs Thrale: All the way?
Odo: I've been through her receipt. It says "a seat". I never thought to say how high.
{companion == "pip":
  Pip: It's got a geranium! It's the nicest house in the valley!
- else:
  Maud: This is how boxes began. Nobody planned them. It was just one woman and a rug.
}
* [Build her three walls and be done with it.]
  ~ remember("company_thrale_box", "walls")
  It took all my good planks. It's like a sentry box with a frill.
  Mrs Thrale: It'll do. I shall be at home on first nights, from seven.
* [Tell her: one cushion, like everyone else.]
  ~ remember("company_thrale_box", "cushion")
  Mrs Thrale: One. Very well. You didn't say what size.
  It's come on the carrier's cart. I think it used to be a bed.
- She's left me a note of when the geranium's to be watered.
-> DONE

=== subscriber_talks ===
# on: production
# when: step = meanwhile, not play, first_nights >= 3, days_since.subscriber_builds >= 3
# speaker: Woodcutter
# shows: notice
# title: A running commentary
# once
Mrs Thrale comes every night of a run now, and she's started joining in.
It isn't heckling. It's more the way you'd talk to a stove.
Wren: Came on. "She's aged." Sat down. "That's right, have a rest."
Odo: I had only said good evening, and she said, "Liar."
Tam: But weren't you, in that one? Wasn't it meant to be a surprise?
Mrs Thrale: I'm told you wanted a word. I can't think why. I never open my mouth.
She means it. She's no idea it comes out.
{companion == "pip":
  Pip: I do that! I thought everyone's thinking was on the outside!
- else:
  Maud: The galling thing is that I'd written down the same notes.
}
* [Tell her, as kindly as I can.]
  ~ remember("company_thrale_talk", "told")
  Mrs Thrale: Aloud? # wait: 2
  Mrs Thrale: Not in chapel as well?
  She's gone a dull red, and asked the way out, though she knows it.
* [Say nothing, and have the cast leave gaps.]
  ~ remember("company_thrale_talk", "gaps")
  I said I only wanted to admire her hat.
  Mrs Thrale: That's civil. Soft in the head, poor thing, and those boots.
  She thinks she stopped at "civil".
- Wren: Been alone in that house a long time. Expect it started with the clock.
-> DONE

=== subscriber_quiet ===
# on: production
# when: step = meanwhile, not play, first_nights >= 4, days_since.subscriber_talks >= 3
# speaker: Woodcutter
# shows: jar
# title: Not a word
# once
{recall("company_thrale_talk") == "told":
  Mrs Thrale sat through our last night with a toffee in, so as not to speak.
- else:
  Mrs Thrale had a throat for our last night, and sat there in a flannel, dumb.
}
We were dreadful. We kept stopping for her.
Odo: I told a whopper in the second scene, and it simply went by. I felt unloved.
Tam: Did you hear the man asking who everyone was? Doesn't she usually say?
Eleven people have written in. They want to know why we've cut the old woman.
Mrs Thrale: I've been stopped in the street. I've been told I was "missed". What is meant by it?
{companion == "pip":
  Pip: It's when there's a hole, and it's your shape!
- else:
  Maud: She's a chorus. The Greeks had to pay fifteen people for that.
}
* [Put her in the programme.]
  ~ remember("company_thrale_end", "billed")
  I've shown her the proof. "Remarks by Mrs Thrale."
  Mrs Thrale: In print. My sister's only ever been in brass.
  Mrs Thrale: I'll want six copies, and one put through her door by mistake.
* [Just ask her to carry on as she was.]
  ~ remember("company_thrale_end", "asked")
  Mrs Thrale: I'll do as I please. I've paid.
  Mrs Thrale: Nobody's asked me to go on talking since Thrale was courting. Don't cry, you old fool.
  I've looked at a tree, and not heard it.
- Mrs Thrale: And that last one was too long.
-> DONE

// A cat who goes on.

=== cat ===
# on: production
# when: step = meanwhile, not play, first_nights >= 1
# speaker: Woodcutter
# shows: paw_prints
# title: In the wig box
# once
One of the wigs has bitten Odo.
Odo: I had it half on. It's a grey tom, with one ear, and no ticket.
I've brought him away in the box. He's looking at me like a bailiff.
Tam: Doesn't every theatre have a cat? Isn't it the law? What do they do?
Odo: Mice, in theory. I showed him one. He moved his foot, to let it by.
{fact("visits_from.cat") > 0:
  He's no relation to the fat one who calls. He doesn't even trouble to lie.
- else:
  He's been in a lot of fights, mostly as the place they happened.
}
Wren: Don't like him. He's got presence.
{companion == "pip":
  Pip: He's rubbing his face on me! On the sharp end! He's so brave, or so stupid!
- else:
  Maud: He may stay if he keeps off the stage. I say that for the record.
}
* [Take him on, at a sprat a week.]
  ~ remember("company_cat", "paid")
  ~ change("trust.tam", 3)
  Odo: Then he goes in the books. I shall put him under Overheads, where I found him.
  Tam: Is that his name, then? Overheads?
* [Put him out, firmly.]
  ~ remember("company_cat", "put_out")
  ~ change("trust.odo", 3)
  I carried him over the brook. He was back before I was.
  Odo: There's no getting rid of it, and it only goes up. I shall call him Overheads.
- He's gone to sleep on our best ringlets.
Wren: Keeps off my side. Tell him.
-> DONE

=== cat_goes_on ===
# on: production
# when: step = meanwhile, not play, first_nights >= 2, days_since.cat >= 3
# speaker: Woodcutter
# shows: paw_prints
# title: An entrance
# once
Wren: Want a word. About that cat.
Overheads went on, during our last run, in the middle of her big speech.
Wren: Had them. Had them in my hand. Not a breath in the place.
He walked down to the front, sat, and put one leg straight up.
Tam: Wasn't it a long wash? Did you know they did between the toes?
Wren: Got a round. For a leg. Twenty years, and I never thought of it.
Wren: Third time, too. Never Odo's speeches. Only mine.
Odo: I can't say I've been troubled. It's almost pointed.
{companion == "pip":
  Pip: Perhaps he's a fan! I'd show you my leg, if I had one!
- else:
  Maud: I knew a tenor who did much the same. We had to nail his shoes down.
}
* [Shut him in the hamper during plays.]
  ~ remember("company_cat_on", "hamper")
  ~ change("trust.wren", 4)
  We've tried it. I sat on the lid, and he came and sat beside me.
  Wren: Thanks for trying. Get a better hamper.
* [Tell her to act him off the stage.]
  ~ remember("company_cat_on", "duel")
  Wren: Him or me, then.
  She's borrowed my whetstone. I think it's only for the look of the thing.
- They've just passed each other, and neither one looked.
-> DONE

=== cat_billed ===
# on: production
# when: step = meanwhile, not play, first_nights >= 3, days_since.cat_goes_on >= 3
# speaker: Woodcutter
# shows: notice
# title: With the cat
# once
Word's got round about Overheads, and Odo's had bills done. The cat's in red.
{recall("company_cat_on") == "hamper":
  Odo: "No Hamper Can Hold Him." I've sold a special matinée, to the doors.
- else:
  Odo: "Woman Against Beast." I've sold a special matinée, to the doors.
}
Ninety people came, all going "puss, puss, puss". He never stirred out of the wigs.
Tam: Was it wrong to put the sardine in Wren's pocket? Should we have told her?
Wren: Yes.
Odo: They're coming back for their money, or their cat. Now, I have here a grey muff.
It's got one ear sewn on, and a length of black thread.
{companion == "pip":
  Pip: It's very like him! It's got the same way of not caring!
- else:
  Maud: I've sent on worse understudies, but never one with a lining.
}
* [Send on the muff.]
  ~ remember("company_muff", "on")
  Halfway across, it caught on a nail and turned inside out.
  A child had to be taken home.
  Odo: The rest thought it was the best trick they ever saw. They want it nightly.
* [Give them their money back.]
  ~ remember("company_muff", "refund")
  ~ change("trust.wren", 4)
  I paid it out myself, while Odo lay down with a cloth on his face.
  Six of them stayed to see the play, since they'd come.
  Wren: Good six.
- He came out when they'd all gone, and walked across the stage, and washed.
-> DONE

=== cat_explained ===
# on: production
# when: step = meanwhile, not play, first_nights >= 4, days_since.cat_billed >= 3
# speaker: Woodcutter
# shows: basket
# title: Why he does it
# once
Tam: Can I show you my chart? It's every time the cat's gone on. Is it too big?
It's on the back of a roll of sky.
Tam: He goes on at night, doesn't he? And when we're at dinner? And in Wren's speeches?
Tam: But never if there's a cough, or a toffee paper. So doesn't he just hate people?
Tam: Doesn't he only come out when he thinks they've all gone home?
Nobody's spoken. Wren's put down her tea.
Wren: Full house. And he thought it was empty. # wait: 2
Wren: Three times.
{companion == "pip":
  Pip: You made a hundred people sound like nobody! That's the most there is!
- else:
  Maud: I've seen her get eleven calls and a tiara. That's the better notice.
}
* [Chalk up the cat's entrances, as a score.]
  ~ remember("company_cat_end", "score")
  It's on the wall by the stage door. Wren, three. The rest of us, none.
  Odo: I had him as far as the wings once. Then I noticed, and said so.
* [Ask her how it's done.]
  ~ remember("company_cat_end", "taught")
  ~ change("trust.wren", 4)
  Wren: Say it to one of them. Quietly. The rest try to overhear.
  I've tried it. He put out his one ear, and took it in again.
- {recall("company_cat") == "paid":
  She's put him up to two sprats, out of her own pocket.
- else:
  She's left a sprat by the wig box. She says it fell there.
}
Wren: Still don't like him.
-> DONE

=== evening_back ===
# on: production
# when: step = meanwhile, not play, first_nights >= 2, not production, verdict != hit, verdict != triumph
# speaker: Woodcutter
# shows: ticket
# title: A dissatisfied customer
# once
{verdict == "flop":
  Since the notice, people have been very gentle with me. All but one.
- else:
  The notice said parts of it were good. Here's Mr Oake, who came for the other parts.
}
Mr Oake: I saw your play.
I'm sorry. Odo does the refunds, if you can catch him.
Mr Oake: Don't want the penny. I want the two hours.
Mr Oake: I'm sixty-six. I'd been saving them.
{companion == "pip":
  Pip: Where do we keep them? Are they in the hamper?
- else:
  Maud: It's the only honest complaint there is. I've always dreaded one of them thinking of it.
}
* [Work two hours for him.]
  ~ remember("company_oake", "worked")
  ~ change("hunger", -5)
  I've done his sheep's feet, while he sat on the wall with a watch.
  He didn't do anything with the time. He just had it.
  Mr Oake: That's more like it. I could follow that.
* [Ask him what was wrong with it.]
  ~ remember("company_oake", "asked")
  He's told me. He started at the curtain going up, and did all the voices.
  He'd got it by heart, he hated it so much. He's right about the middle.
  Mr Oake: That's another two hours. That's four you owe.
- Mr Oake: When's the next?
You're never coming again?
Mr Oake: Got to. Can't leave it on that one.
-> DONE

=== admirers ===
# on: production
# when: step = meanwhile, not play, first_nights >= 3, not production, verdict != flop, verdict != mixed
# speaker: Woodcutter
# shows: letter
# title: The post, in a sack
# once
{verdict == "triumph":
  The post's come in a sack. It's all about the play, and some of it's scented.
- else:
  We've had twenty letters about the play, and not one's a bill.
}
Odo: I have a proposal of marriage, and a query about my trousers. From the same hand.
Tam: Mine says, "Never change." Is that an order? Who do I ask?
Wren's using hers to level a table.
There's one for me. I've been saving it.
"Dear Woodcutter, I could not take my eyes off you."
"You have exactly the build for getting a wardrobe down a stair. Are you free on the tenth?"
{companion == "pip":
  Pip: You moved her! And now you can move her wardrobe!
- else:
  Maud: People take different things from a performance.
}
* [Go and shift the wardrobe.]
  ~ remember("company_admirer", "went")
  ~ change("mightiness", 5)
  She couldn't wait for the tenth. She'd asked the neighbours in, and put out chairs.
  They went quiet at the turn of the stair. When I got it through, a man stood up.
  I've never been so good, and the paper wasn't there.
* [Send a signed picture.]
  ~ remember("company_admirer", "picture")
  Tam's drawn me, and I've put "With warm regards" across the legs.
  The carrier's brought her answer. "Thank you. It is still upstairs."
  She's enclosed a picture of the wardrobe, signed.
- I've kept the letter. I fold it so it stops at "eyes off you".
-> DONE

=== three_sizes ===
# on: production
# when: step = meanwhile, not play, first_nights >= 3
# speaker: Woodcutter
# shows: knitting
# title: A fitting
# once
Wren does the wardrobe, since nobody else will, and she's come at me with a tape.
Wren: Took your coat in. You had a dinner. Let it out. You went and missed one.
{
- might == "mighty":
  Wren: Now look. Tape won't meet. Like measuring a haystack.
- might == "wimpy":
  Wren: Now look. Tape goes round twice. Where d'you put it all?
- else:
  Wren: Middling today. Don't trust it. You're on your way somewhere.
}
Wren: That seam's been unpicked so often it opens when it sees me.
She's turned back the collar. It's full of names, in marking ink, each one crossed out.
There's a Ferris, and a Lacey, and one that's just "Big Alice".
Wren: All stayed one size. Had some consideration.
{companion == "pip":
  Pip: I've always been a small! It's very restful!
- else:
  Maud: That coat has been a king, a sofa and the back half of a storm. It can manage you.
}
* [Promise to stay the size I am.]
  ~ remember("company_coat", "promised")
  Wren: Right. Sewing it shut, then. Double thread.
  She's done it with me inside. I'm to send word if I feel a meal coming on.
* [Suggest pleats, like a concertina.]
  ~ remember("company_coat", "pleats")
  ~ change("trust.wren", 3)
  She's put in twelve. It fits whatever I do, but it breathes when I sit down.
  Wren: B flat. Could be worse.
- She's written me in the collar, under Big Alice.
Wren: Pencil. Till I know how much of you there is.
-> DONE

=== old_floor ===
# on: production
# when: step = meanwhile, not play, first_nights >= 4, seen.mending.boards
# speaker: Woodcutter
# shows: hen
# title: What was on the old floor
# once
Since the new floor, Odo's been forgetting. He comes on, looks down, and stops.
Odo: It is not forgetting. I never knew them. They were on the boards.
Odo: Every part, in pencil. Why do you think I'm so good at shame?
Tam: Is that why you died on your face? Were you reading?
Odo: I had the whole of my curtain speech round one knot. Where has it all gone?
I let Mr Oake have the old boards. He's made a hen house.
{companion == "pip":
  Pip: The hens have got all his lines! They'll be so good by now!
- else:
  Maud: I always knew. I used to have the stage swept a little harder when he'd annoyed me.
}
* [Take him to copy it out.]
  ~ remember("company_floor", "copied")
  ~ change("trust.odo", 4)
  He's been in with a candle. It's all nailed up in a new order.
  Odo: "Ladies and gentlemen, I am your long-lost mother, and the drains are at fault."
  Odo: You know, it's tighter.
* [Make him learn his words like the rest of us.]
  ~ remember("company_floor", "learnt")
  ~ change("trust.tam", 3)
  Tam's heard him through his curtain speech fifty times. He's done it with his chin up.
  Odo: Good heavens. Is that what it looks like from here? Do they all face this way?
  He's had to be given a glass of water.
- I've since found some very small writing on the back of my neckerchief.
-> DONE
