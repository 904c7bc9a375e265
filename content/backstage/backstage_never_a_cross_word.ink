// Backstage at Never a Cross Word: a child writes to the Dragon, the puppets move at night, and the days between.
INCLUDE heartwood.ink

=== revive ===
# on: production
# when: play = never_a_cross_word, step = revive
# speaker: Woodcutter
# title: He has done it again
We're getting the puppets out again. I did wonder if it would work, with everybody friends.
I needn't have. We've been doing a new jigsaw, a harbour, and we only went to let the cat in.
Odo: It was a reflex. It was the end of a funnel.
{star == "tam":
  Tam's the Witch this time. Wren's handing her over.
  Wren: Stick's in the left hand. He ducks to the right.
  Tam: What if I forgive him too early?
  Wren: Think about the funnel.
- else:
  Wren's the Witch this time. Tam's handing her over.
  Tam: She's still warm. Do you want my list of things to say to him?
  Wren: Got my own.
  Tam: Is that all of it, or is that the index?
}
* [Ask Odo if he did it for the sake of the play.]
  Odo: I should love to say so. May I say so?
  He may not. He's gone to look out the Dragon.
* [Confess that I left the piece by his hand.]
  Odo: A trap! I was led on! I demand that it goes in the Baker's part.
  So now they're all three not speaking to me. It should be a good run.
- -> DONE

=== dragon_post ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: A letter for the Dragon
# once
There's a letter in the booth, in crayon. It's addressed to "Dragon, the Theatre".
"Dear Dragon. I saw you practise. I did a bad thing too and I have not said. From Dot, 5."
Odo: It's nothing to do with me. I merely happen to be the arm.
He's read it four times.
Odo: What can one do, at five? She's not had the opportunities.
Odo: And why come to him? There's a perfectly good Baker, with a clear conscience.
I said that's probably why.
{companion == "pip":
  Pip: You'd want to ask a person who's done one! They know the way!
- else:
  Maud: Nobody confesses to the innocent. They're so tiring about it.
}
Odo: He'll have to reply. He can't hold a pen, so I suppose it falls on me.
* [Have the Dragon ask what she did.]
  ~ remember("never_a_cross_word_dot", "asked")
  Odo: "Dear Madam. Kindly send particulars." Is that too warm?
  I've got him to add a scorch mark.
* [Have the Dragon say that he knows how it feels.]
  ~ remember("never_a_cross_word_dot", "knows")
  Odo: "It sits just under the collar, and is worse at night." So I should imagine.
  He didn't have to stop and think at all.
- -> DONE

=== dragon_advises ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, seen.dragon_post
# speaker: Woodcutter
# shows: button
# title: Particulars
# once
Dot's written to the Dragon again. There's something small in the envelope.
{recall("never_a_cross_word_dot") == "asked":
  "Here are the ticklers. I cut the eye off my brother's bear."
- else:
  "Yes it is worse at night. I cut the eye off my brother's bear."
}
"I wanted to see if he could still see me. They think it was the dog. Here it is."
It's a brown glass one. It's looking at Odo.
Odo: She's sent me the evidence. I'm a receiver of stolen eyes.
Odo: My advice would be to sit tight. Say that the bear had it coming. Get indignant.
Is that working, for him?
Odo: It's early days. # wait: 1
Odo: The dog's been sent to sleep in the shed. She's drawn it. She's drawn the rain.
* [Have the Dragon tell her to own up.]
  ~ remember("never_a_cross_word_advice", "own")
  Odo: "Say it at once, it only gets bigger." The hypocrisy of that reptile.
  He's put the eye back in, wrapped in a bit of his own handkerchief.
* [Have the Dragon offer a bargain. He will if she will.]
  ~ remember("never_a_cross_word_advice", "bargain")
  Odo: That's a contract. That's binding. Still, she's five, she'll never go through with it.
  He's signed with a claw. He looks like a man who's lent too much.
- -> DONE

=== dragon_owes ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, seen.dragon_advises
# speaker: Woodcutter
# shows: flowers
# title: Dot has done it
# once
Dot came in person. She's about as high as the shelf, and she wouldn't talk to anyone but the Dragon.
Odo had to put him on, and crouch behind a barrow.
She said she'd told. She'd had no pudding, and her brother cried, and the dog's back indoors.
The bear's got his eye again, a bit lower down.
Odo: The Dragon asked if it had been very dreadful. Purely out of interest.
She said it was like being sick. You think you'll die, and then you want toast.
{recall("never_a_cross_word_advice") == "bargain":
  Then she said, "Now you," and folded her arms.
- else:
  Then she asked how it had gone when he did his.
}
Odo: He said that he was saving it for the performance. She said, "I'll be at the front."
She's left him some dandelions, for after.
Odo: I've been dunned by experts. I have never felt anything like it.
* [Put her name on the middle of the front bench.]
  ~ review(1, "A very small person in front said ‘Go on’ to the Dragon, in the tone of a colleague.")
  Odo: Not the middle. Oh, very well. Give her a cushion, so that she can see me suffer.
* [Offer to hear him practise.]
  Odo: Certainly not. # wait: 1
  Odo: You might see that there's toast, though. On the night.
- -> DONE

=== puppets_moved ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: toy_theatre
# title: Who moved them?
# once
We leave the puppets on three nails, well apart. This morning they were all on one.
The Witch had her head on the Dragon's chest. The Baker had an arm round both.
Wren: Not funny.
Odo: I quite agree. I find it in very poor taste, and I resent agreeing.
Tam: It wasn't me. Could they have done it themselves? Do they know we're not friends?
I hung them apart again. It felt like something a bailiff would do.
It's the third time now. Yesterday they were sharing a crust.
The day before, the Witch had been tucked up in the Dragon's wing, with her boots off.
{companion == "pip":
  Pip: I didn't see! I was asleep! I don't sleep, but I was facing the wall!
- else:
  Maud: I know who, and I'm not saying. I've a professional regard for good stage management.
}
* [Sprinkle flour on the floor, and catch whoever it is.]
  ~ remember("never_a_cross_word_watch", "flour")
  I've done it evenly, right up to the nails.
  They've all said that it's a good idea, and all had a careful look at where it goes.
* [Sit up tonight, behind the hamper.]
  ~ remember("never_a_cross_word_watch", "sat")
  I've told nobody. I've only asked where the blanket's kept.
  All three have asked me, separately, if I'm a heavy sleeper.
- -> DONE

=== puppets_watched ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, seen.puppets_moved
# speaker: Woodcutter
# shows: tracks
# title: Three sets of feet
# once
I know who's been moving the puppets together at night.
{recall("never_a_cross_word_watch") == "flour":
  It's all in the flour, as plain as a programme.
- else:
  I saw it all from behind the hamper, with a dead leg.
}
Wren came first. She moved the Witch one nail along, and went away.
Then Odo, in his socks. He moved the Dragon one nail, and stood there a bit.
Then Tam, who did the Baker's arms.
So each of them only does a little, and finds the rest done in the morning.
They each think that the puppets are meeting them halfway.
Wren: Any news? About the nails?
She's asked it looking at a tree.
{companion == "pip":
  Pip: It's everybody! It's the nicest crime I ever heard of!
- else:
  Maud: Three conspirators, and not one knows there's a conspiracy.
}
* [Say that it must be the draught.]
  ~ remember("never_a_cross_word_told", "draught")
  Wren: Thought so. Gets in everywhere, that draught.
* [Tell her that she isn't the only one.]
  ~ remember("never_a_cross_word_told", "told")
  Wren: Him? In his socks? # wait: 1
  Wren: Changes nothing. Which socks?
- -> DONE

=== one_nail ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, seen.puppets_watched
# speaker: Woodcutter
# shows: key
# title: One nail
# once
Two of the puppets' nails have gone. There's only the middle one left.
Odo: I needed them. There's been a run on nails.
{recall("never_a_cross_word_told") == "told":
  Wren: Floor's cold, nights. For a man in socks. Saves him the walk.
  Odo: I can't think what she means. Who has been talking?
- else:
  Wren: Just as well. With that draught.
  Odo: It's a shocking draught. I've lain awake listening to it.
}
So they'll have to hang together. It's only a matter of storage.
Tam: Does this mean that we've made it up?
Wren: No.
Odo: Certainly not. They may do as they please in their own time.
Tam: So they're friends, and we're just who they work with?
* [Knock in a big peg underneath, for our coats.]
  There's three coats on it now, and mine. The sleeves have got mixed up.
  Everyone's seen, and nobody's sorted them.
* [Go and hang them up myself, and say good night to them.]
  The Witch has slid down into the crook of his wing.
  I said that we'd be along as soon as we could.
- -> DONE

=== too_frightening ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: Mrs Thrale on fairy tales
# once
Mrs Thrale: I've read your fairy tale, on behalf of the children, and it won't do.
I said that we could tone down the Witch.
Mrs Thrale: Tone her down? Nobody is eaten.
Mrs Thrale: In my day a stepmother was rolled downhill in a barrel of nails. We had it with our milk.
Mrs Thrale: I didn't sleep until I was eleven, and it has made me what I am.
I said I could see that.
Mrs Thrale: And what have you? Two people being hurt in their feelings. It's morbid.
Mrs Thrale: A child can get over a wolf. It knows that there isn't one at home. # wait: 1
{companion == "pip":
  Pip: Did they not speak, at your home? Is that why you like wolves?
- else:
  Maud: That's the first thing she's said that I'd have paid for.
}
* [Promise her that they make it up in the end.]
  Mrs Thrale: Do they? Out loud? In front of the child?
  Mrs Thrale: How very far-fetched. I'll take one seat, at the back.
* [Offer to have something eaten.]
  We've settled on a beetle, in the first scene, with a crunch.
  Mrs Thrale: Give it a name first, and a family. Do the thing properly.
- -> DONE

=== baker_speaks ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: pie
# title: The Baker has views
# once
I've been keeping out of the quarrel. I'm the manager, and I see both sides.
But I was darning the Baker, with him on my hand, and he said, "I did the whole windmill."
I said there was no need to bring that up.
He said, "Three weeks, that windmill. And who went for the cake? Who always goes for the cake?"
He's got a nasty little voice. I don't know where he gets it.
He says that I'm sick of being fair, and I'd like to be sulked round for once.
I said that was enough. He said, "And your porridge is lumpy."
{companion == "pip":
  Pip: I didn't know you minded! You said you didn't! I believed your big face!
- else:
  Maud: I've been wondering where you were keeping it.
}
I hadn't known, myself. I'm quite shaken.
* [Let him say it to the company.]
  He gave them five minutes. I looked at the floor, and apologised for him.
  Wren: Good windmill, that. Should have said.
  Odo's been and got a cake. He went himself.
* [Take him into the woods, and let him shout.]
  He had a good go at some beeches.
  Then he went limp, and it was only my hand. It felt as if it had been washed.
- -> DONE

=== nolls_review ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: An expert is called
# once
We've had Noll in to watch, as he's nearer the age. He's brought a list.
Noll: Why doesn't the Witch magic the oven?
There's a silence in the booth.
Noll: Why doesn't the Baker get matches?
Odo: Matches are a penny a box, young man. It's a poor district.
Noll: If he's got no legs, how did he get there?
They've all got legs. They're just further down than you can see.
Noll: I looked. It's just you lot.
I asked if there was anything that he did believe.
Noll: When they're cross. That's real. And the snail.
* [Put in a line to explain the matches.]
  The Baker now says, "Alas, matches have not been invented."
  Noll: Then how does he know what they're called?
* [Ask him what he'd do about the oven.]
  Noll: Oh, I'd get a dragon. Obviously.
  Noll: I only said why doesn't he. I didn't say I wanted him to.
- -> DONE

=== squeaker ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: bell
# title: The squeaker
# once
An old showman's sold us a squeaker. It's two bits of tin that you keep at the back of your mouth.
It gives you the proper puppet voice. He said that you're not a professional until you've swallowed it twice.
Odo had first go. He was in the middle of a remark about ingratitude, and he hiccupped.
Odo: I am perfectly well, and I wish to be taken seriously.
It's like being addressed by a duck in a drainpipe.
Odo: There's nothing amusing about it. I have been deeply wounded by this company.
Wren's got her whole scarf in her mouth.
Tam: Could you say "deeply wounded" again? Could you say "invoice"?
It's very hard to stay angry with him. We're all doing our best.
* [Thump him on the back.]
  It's shot out, and stuck in a post. He's finished the sentence in his own voice.
  Wren: Oh. It's him again. Pity.
* [Ask him for the whole history of his wrongs.]
  He gave us twenty minutes. Wren had to be laid on her side.
  He coughed it up at the end, and said that he'd never been so well listened to.
- -> DONE

=== jigsaw_lid ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: parcel
# title: The scene of the crime
# once
Nobody's touched the jigsaw since. It's on its tray, under a cloth, like a person.
Tam's asked me to come and look at it, as a witness.
Tam: Which one was it? I thought I'd always know. Was it that one?
It's all just sky. It's very well done. You can't see a join that's any different.
Tam: I'd picked what to wear. I was going to press it with my thumb. Is that silly?
Tam: What does it sound like, when it's the last? Is it a different click?
I said that only Odo knows.
Tam: And he can't even tell anyone, can he? He's had it all by himself, and he can't enjoy it.
{companion == "pip":
  Pip: That's the saddest click in the world!
- else:
  Maud: It's the usual trouble with stolen goods.
}
* [Prise one out, and let Tam put it back.]
  Tam did it with a thumb, slowly.
  Tam: No. It knows, doesn't it? It's been in before.
* [Send Tam to ask Odo what it sounded like.]
  Tam was gone a good while.
  Tam: He says it didn't make any noise at all. He says he's been listening for it ever since.
- -> DONE

=== dormouse ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, made.puppets != potatoes
# speaker: Woodcutter
# shows: mouse
# title: The Dragon is occupied
# once
Odo went to put the Dragon on, and the Dragon was warm.
Odo: And then it took hold of my finger. From inside.
There's a dormouse in the head. She's chewed up the lining, and made a very good job of it.
You can see her through the nostril, with her tail over her face.
Tam: Is that what's stuck in his throat? Has it been true all along?
Odo: She's paying nothing. She has the whole first floor.
We've tried a scene, very gently. The Dragon snored in the Witch's big speech.
{star == "tam":
  Tam: Was that you or her? Because if it's her I don't mind?
- else:
  Wren: Best he's ever listened.
}
They've had to do the whole quarrel in whispers. It sounded like people planning a surprise.
* [Move her into a mitten, asleep.]
  It took all of us, and a spoon. Nobody breathed.
  Odo: He feels very empty now. I'd got used to having something in mind.
* [Let her stay, and rehearse quietly.]
  Odo: You are a wicked, selfish old woman. Mind the draught, you'll wake her.
  He's been carrying that arm about like a full cup.
- -> DONE

=== message_by_puppet ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: basket
# title: The Witch goes shopping
# once
Wren needed lamp oil, and Odo's the only one who sells it. She's not been speaking to him.
So she borrowed the Witch, and held her up over the counter.
Wren: Witch wants a pint of oil.
Odo: I had to go and fetch the Dragon. I wasn't going to be the only one there in person.
They've both come to tell me about it. It seems that the puppets got chatting.
Wren: Asked after his chest. I wouldn't have.
Odo: He told her that he's not been sleeping. I was mortified. It's nobody's business.
Odo: And then he gave her the oil! Gave it! With me standing there!
Wren: She's asked him to supper. Don't know what she's thinking of.
{companion == "pip":
  Pip: Can you go too? Will they need carrying?
- else:
  Maud: You'll both have to attend, I suppose. As transport.
}
* [Say that they'd better go along, to keep an eye on them.]
  Odo: I shall eat nothing. Or only what he leaves.
  Wren: It's dumplings. She's making him eight.
* [Rule that the puppets aren't to leave the theatre.]
  Wren: Supper's in the booth, then. Kneeling.
  Odo: You can't keep young people apart. It only makes them worse.
- -> DONE

=== old_hand ===
# on: production
# when: play = never_a_cross_word, step = meanwhile, made.puppets != potatoes
# speaker: Woodcutter
# shows: trunk
# title: Whose they were
# once
A very old woman stopped me. She'd heard that we had some heads out of a hatbox.
She and her sister worked them, at fairs, for thirty years.
I said that they must have got on well. She laughed until she had to hold the gate.
They fought from Monday to Saturday. The dent in the Dragon is about a man called Arthur.
The script was her sister's idea of a joke.
She asked if she could try the Witch. Her hand went in like a foot into a slipper.
The Witch looked round, quite sharp, and drew a breath to say something to the left.
There wasn't anybody on the left. # wait: 2
She said that's what she misses. She's got so many good answers now.
* [Put on the Dragon, and say "You're late."]
  She said, "I'm late? I'm late? That's rich," and we were off.
  I got called things that had been kept in lavender for years. She went away with a colour in her cheeks.
* [Ask her for one of the answers, for the play.]
  ~ review(1, "The Witch had one retort so perfect that it must have taken years.")
  It's "I'd sooner be wrong than be you being right."
  She said to leave a gap after it. Her sister would have wanted to throw something.
- -> DONE

=== crocodile ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: bunting
# title: The crocodile
# once
Odo's got a crocodile. It came in a job lot, and he says that you can't do puppets without one.
There's no crocodile in the story.
Odo: There never is. That's the beauty of him. He just arrives.
We've tried him in the tea party. He came up slowly, looked at everyone, and went down again.
It's the best thing in the play.
Tam: What does he want? Whose side is he on?
Wren: Liked him. Didn't say anything. Didn't finish anything.
We've tried him again, in the sad part. It's better still.
Then we all looked at our hands, to see who'd been working him.
{companion == "pip":
  Pip: It wasn't me! I haven't got an inside!
- else:
  Maud: Every hand in the company accounted for. I'd rather not go into it.
}
* [Look under the shelf.]
  It's the carrier's little girl. She's been in the booth since the weekend, she says, on and off.
  She's asked for a penny a show, and no lines.
* [Don't look. Leave a bun out.]
  The bun's gone. There's a small, jammy mark on the crocodile's sleeve.
  Odo: I've put him on the bill as "Himself".
- -> DONE

=== rules_of_war ===
# on: production
# when: play = never_a_cross_word, step = meanwhile
# speaker: Woodcutter
# shows: call_sheet
# title: Rules for the booth
# once
I've had to put up some rules. It was that or a bucket of water.
"One. No pinching below the shelf."
"Two. The Dragon is not to sigh while others are speaking."
"Three. The spell is Abracadabra. It is not a list."
Odo: I object to Two. That's how he breathes.
Wren: Add one. No humming the tune he hummed. That night.
Tam: And can nobody say "piece"? Or "peace"? Because you can't tell which it is?
They've been at it all afternoon. We're up to sixty-one, with sub-sections.
They've had their heads together over one pencil. Odo's been sent for more paper, and went.
{companion == "pip":
  Pip: They're having such a nice time! Shall I tell them?
- else:
  Maud: It's the happiest I've seen them. Don't on any account point it out.
}
* [Say that there's room for just one more rule.]
  They've all gone still. Nobody'll be the one to write it.
  Odo: I'll just go and stand over there, with my hands in my pockets.
* [Break one myself, to see what happens.]
  I said "jigsaw".
  They turned on me as one. It was lovely to see.
- -> DONE
