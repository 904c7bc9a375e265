// Answers given in other conversations come back here, once time has passed or the moment suits them.
INCLUDE heartwood.ink

=== right ===
# on: talk
# when: memory.said_right, memory.knows_rope, form = human, not dead
# once
I've wondered what Jory would have said, if I'd told him about the rope.
Woodcutter: "Right."
Yes. Nine years I kept it from him, to be spared that.
-> DONE

=== questions ===
# on: talk
# when: memory.asks_questions, scenes.winter_guest >= 5, form = human, not dead
# once
At the smithy I told you to keep on asking things. You've been taking me at my word.
It's like having a room turned out. I object the whole time, and then there's somewhere to sit.
-> DONE

=== told_properly ===
# on: talk
# when: memory.wants_truth, memory.knows_door, form = human, not dead, not memory.ending
# once
I did think of insulting you until you left, as I did with Hanne. I had something about your ears.
But you'd been so tiresome at the ferry about wanting the truth. So you got that instead.
Woodcutter: What about my ears?
Nothing. That was the difficulty.
-> DONE

=== apple_wind ===
# on: talk
# when: memory.sat_with_her, place != orchard, phase = dusk, form = human, not dead
# once
The wind's from the orchard. You can just get the leaves.
You didn't say anything, that day. I've had a lot of things said to me, and I go back to that one most.
-> DONE

=== snoring ===
# on: talk
# when: memory.snores, today.woke >= 1, place = camp, form = human, not dead
# once
You stopped snoring in the night, for fourteen seconds.
Woodcutter: Sorry.
Then you said "turnip" and carried on. I've never been so glad of a vegetable.
-> DONE

=== geese_over ===
# on: talk
# when: memory.glad_for_col, place != island, phase = day, scenes.winter_guest >= 6, form = human, not dead, not raining
# once
Geese, very high. Don't look, you'll only encourage him.
You said he sounded happy, and I've moved him. He was under Losses. He's under Transfers now.
-> DONE

=== letter_from_sabe ===
# on: talk
# when: memory.letter_to_sabe, scenes.winter_guest >= 7, form = human, not dead
# title: An answer from Sabe
# priority: story
# once
Woodcutter: There's a letter come, by the tinker. It's addressed to "The Axe".
{fact("here.tam") && not recall("told_tam"):
  Not so near Tam. Round the other side of that bush. # voice: whisper
}
You read it. No, don't. Yes, go on. # mood: worried
Woodcutter: "Dear Maud. I know I did not imagine it. I only said so to give you a chance to contradict me."
Woodcutter: "I teach arithmetic now. When a child won't answer, I wait. I am known for it."
Woodcutter: "It was a very long winter and I was angry for six years. Who did you cut it for? I always thought Tam. Love, Sabe."
She's put "love". # wait: 1
Woodcutter: There's a P.S. "The shelf was not level. You never said."
{recall("called_it_cruel"):
  You called it cruel, and it was, and she's put "love" anyway. I don't see how both can go in the same column.
- else:
  It was out by a quarter of an inch. I slid, all one winter. I felt I deserved it.
}
Put it somewhere dry. Put it next to me.
~ change("regard", 3)
-> DONE

=== not_quiet ===
# on: talk
# when: memory.her_promise, memory.met_guest, form = human, not dead, not memory.ending
# once
I promised at the hut that I'd never go quiet on you. I've wanted to, these last days. It's like wanting to lie down in snow.
So this is me not doing it. I've nothing to add. I'm just making the noise.
-> DONE

=== sixth_note ===
# on: talk
# when: memory.shy_of_singing, memory.knows_door, form = human, not dead, not memory.ending
# title: The sixth note
# priority: story
# once
You never did give me the rest of that tune. I said it was nice to have something to look forward to.
I find I'm getting through my things to look forward to. I wondered if I might have it now.
* [Sing it.]
  ~ remember("sings", true)
  ~ change("regard", 3)
  Woodcutter: There's one more log, and there's one more light, and the door's on the latch there still. # voice: sing
  So it goes up. All this time I thought it would go down. # mood: fond
* [Afterwards. I'm keeping it for afterwards.]
  That's blackmail. I taught you that. # mood: sly
- -> DONE

=== ninth_of_june ===
# on: talk
# when: memory.asked_her_birthday, seen.talk_about_you.many_happy_returns, phase != day, form = human, not dead
# once
Woodcutter: You're having a company birthday too. I've decided.
I issue them, I don't have them. What's that you're doing? Is that oil?
Woodcutter: It's off a fish. Hold still.
I said I don't make a fuss. # wait: 1
You've missed a bit. Left. There. # mood: fond
~ change("regard", 3)
-> DONE

=== reply_from_home ===
# on: talk
# when: memory.wrote_home, minutes_played >= 133, form = human, not dead
# once
Your message got home. The tinker brought back an answer from your aunt; he had to lean in for it.
It's "Theatrical people?" and then she had to sit down. And then it's "Is there a short woman with pencils?"
Short. # mood: cross
-> DONE

=== sycamore ===
# on: talk
# when: memory.asked_about_stump, place = camp, minutes_played >= 56, form = human, not dead
# once
You've been cutting round that sycamore. I never told you which one it was.
Woodcutter: It's the only one that leans.
It's very inefficient of you. Don't stop.
~ change("regard", 2)
-> DONE

=== a_bit_of_quiet ===
# on: talk
# when: memory.needs_quiet, since.axe.rejoined >= 480, form = human, not dead
# once
You said once that you needed a bit of quiet. I've been saving some up. Here. # wait: 5
That's all there is. It doesn't keep.
-> DONE

=== night_report ===
# on: talk
# when: memory.asked_who_watches, today.woke >= 1, form = human, not dead
# once
Since you asked who keeps watch, you may as well have the report.
One owl, two false owls, and a hedgehog who looked at you for a long time and went away a changed man.
-> DONE

=== front_row ===
# on: talk
# when: memory.knows_she_listens, today.tale.told >= 1, form = human, not dead
# once
You tell them differently since I let on that I listen. You leave gaps for me.
It's very bad technique. You'll never be able to do them for anyone else. # mood: fond
-> DONE

=== hurt_much ===
# on: talk
# when: memory.made_light_of_dying, since.died >= 900, form = human, not dead
# once
I snapped at you, when you said that dying didn't hurt much. I've been meaning to say that I'm glad it didn't.
-> DONE

=== small_things ===
# on: talk
# when: memory.shrugged, count.promise.kept.since.promise.broken >= 1, form = human, not dead
# once
You told me that a promise was only a small thing. And then you went and kept one.
I've had to reopen your file. It's a great nuisance, and I'm delighted.
~ change("regard", 3)
-> DONE

=== turning_up ===
# on: talk
# when: memory.promises_less, since.promise.broken >= 1400, form = human, not dead
# once
You were going to promise less and turn up. I've been watching, and here you keep being.
-> DONE

=== less_sharp ===
# on: talk
# when: memory.called_her_sharp, regard != wary, form = human, not dead
# once
You asked me to be less sharp. I've let four things go by since. Did you notice?
Woodcutter: I can't say I did.
No. That's what's so thankless about it.
-> DONE

=== patient_cue ===
# on: talk
# when: memory.cue_style, scenes.winter_guest >= 7, form = human, not dead
# once
{recall("cue_style") == "early":
  That leaf you gave an early cue to. It came down this morning. I think it was making a point.
- else:
  I've been thinking of how you waited for that leaf. If you ever wanted a trade, you could do mine.
}
-> DONE

=== other_boot ===
# on: talk
# when: memory.boots_off, phase = night, place = camp, minutes_played >= 84, form = human, not dead
# once
If you were thinking of taking your boots off tonight, I'm not doing anything.
Woodcutter: The right one's got a wet sock in it.
Oh, a wet sock. Start from the laces. # mood: pleased
-> DONE

=== mind_the_step ===
# on: talk
# when: memory.asked_three_lines, memory.ending = book, form = human, not dead
# once
Did you hear, just as the curtain came down? From the direction of the dam.
Woodcutter: Somebody said, "Well. That's that. Mind the step."
He took it a bit fast. But he'd been holding it in.
-> DONE

=== inside_seat ===
# on: talk
# when: memory.ticket, memory.ending = book, form = human, not dead
# once
The pocket under the Goose's wing is empty. And Odo says that a coach stopped at the pass, with a very old man driving.
{recall("ticket") == "kept":
  It's as well you sewed round it. They're strict about tickets.
- else:
  And you wanted to throw it away. I shan't mention that more than once a year.
}
-> DONE

=== three_goodbyes ===
# on: talk
# speaker: Note
# when: memory.ending = written, seen.talk_afterwards.first_note, axe_near
# once
"The costumes will be only costumes now. They will still try you on. It is habit, like a chair being warm." # sound: page
{recall("asked_three_lines"):
  "If you were listening at the curtain you will have heard Edwin say 'Mind the step.' I hope somebody did."
}
{recall("ticket") == "kept":
  "Look in the Goose's pocket. I think you will find that the ticket has been used."
}
{recall("in_ink"):
  "You are still in ink. I am taking the list with me."
}
{recall("ends_with_breakfast"):
  "You said that it ends with breakfast. It can still. Go and have it."
}
"Constance will want to know whether I faced it. Tell her I was facing the front the whole way. M."
-> DONE

=== what_it_said ===
# on: talk
# when: memory.stood_up_for_pip, here.pip, scenes.winter_guest >= 4, form = human, not dead
# once
You told me that the hatchet admires me. I've been listening, and it's perfectly true. It's begun saying "I'll make a note."
It has nothing to make one on. It just says "Note!" and is happy.
I may have been overcomplicating things.
-> DONE

=== the_end_of_it ===
# on: talk
# when: memory.called_her_out, memory.knows_door, form = human, not dead, not memory.ending
# once
You said I didn't want to finish the play. Back when I was going on about the dentist.
It was a disgraceful thing to say to a stage manager, and I knew then that you'd be the one I'd have to tell.
-> DONE

=== aunt_again ===
# on: talk
# when: memory.aunt, seen.tale_late.rope, form = human, not dead
# once
{recall("aunt") == "happy":
  I keep thinking of Nell with hens. I expect she gives them all the good lines.
- else:
  That extra place your aunt lays at midwinter. Does she put a bun on it?
  Woodcutter: Yes. How did you know?
  I ordered the buns. # mood: sad
}
-> DONE

=== after_the_answer ===
# on: talk
# when: memory.answer, memory.heard_the_offer, form = human, not dead, not memory.ending
# once
{
- recall("answer") == "carry": You said you'd carry me. I shan't hold you to it. I only like to take it out and look at it.
- recall("answer") == "another": You wanted another way, and now you've been offered two. Isn't it beastly? I've always hated a menu.
- else: You asked why I'd told you and none of the others. I gave you a reason. The real one's shorter, and you'll get it when it's due.
}
-> DONE

=== keeping_hers ===
# on: talk
# when: memory.her_last_promise, memory.called_the_half, form = human, not dead, not memory.ending
# once
{recall("her_last_promise") == "truth":
  You wanted to be told when I was frightened. It's coming and going. It's gone at the moment; you had your thumb in the right place.
- else:
  I'd like it noticed that I haven't coughed, hinted or looked at anything in a particular way. It's killing me.
}
-> DONE

=== second_notes ===
# on: talk
# when: memory.notes, scenes.winter_guest = 5, form = human, not dead
# once
{recall("notes") == "plain":
  Notes on the Goose scene, without sugar, as you like them. You trod on two laughs. One of them may live.
- else:
  Notes on the Goose scene, with sugar, as before. How generous of you to come in early on those laughs, and save everyone the trouble.
}
-> DONE

=== how_it_is_today ===
# on: talk
# when: memory.book_feels, seen.talk_afterwards.ambrose, form = human, not dead
# once
{recall("book_feels") == "lonely":
  I said I'd ask every day. Is it lonely?
  Woodcutter: Less, when you ask. I can see it coming from breakfast, and I look forward to it.
- else:
  Am I still in tune?
  Woodcutter: You go a bit flat on page four hundred. It's my favourite part.
}
{recall("margins") == "read":
  Go on, then. Today's margin.
  Woodcutter: "M. has a cold. Magnificent."
}
-> DONE

=== standing_order ===
# on: talk
# when: memory.said_it_back, seen.talk_afterwards.lodger, form = human, not dead
# once
That thing we each said. I take it yours also stands until cancelled?
Woodcutter: It stands.
Good. I like to do a stock check.
-> DONE

=== sorry_for_him ===
# on: talk
# when: memory.pities_winter, scenes.winter_guest = 7, form = human, not dead
# once
You gave him the mustard line very gently. You're still sorry for him.
He noticed. There's frost on your side of the stage in the shape of a thank-you.
-> DONE

=== what_fear_tried ===
# on: talk
# when: memory.fear_was, memory.knows_rope, form = human, not dead
# once
In your story, Fear tried being {recall("fear_was") == "small":very small|somebody she loved}, and the big woman saw him off.
It's what he tried on me, too. I didn't look. I just kept him, and fed him, and called him Tact.
-> DONE
