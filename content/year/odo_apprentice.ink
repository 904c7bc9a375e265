// Odo takes an apprentice, who is rude, and better at it. The player decides whether she stays.
INCLUDE heartwood.ink

=== applicant ===
# on: present
# speaker: Odo
# shows: card
# title: "Boy wanted"
# priority: story
# once
I put a card up at {recall("odo_sign")}. "Boy wanted, willing and respectful." This is what came.
Crake: Jessamy Crake. Fourteen. Who's this?
This is our best customer.
Crake: Doesn't look it. Those boots have been wet since they were bought.
{companion == "pip":
  Pip: Do me! Do me!
  Crake: Tin.
  Pip: She got it in one!
- else:
  Maud: I should like to see her references.
  Crake: And that axe has had a new handle. It's not even all the same axe.
}
She's been sent home from a dairy, a draper's and a school.
Crake: The school was wrong about something.
But she looked along my shelves once, and told me what I'd paid for everything. To the farthing. I had to go and sit in the flax.
I'm taking her on trial. Only, where do I put her?
* [On the counter.]
  ~ remember("crake_post", "counter")
  Facing the public? With that side?
  {recall("odo_counter") == "high":
    Crake: They won't see me over it. They'll just hear what I think.
  - else:
    Crake: They can stop leaning on it, for a start.
  }
* [In the back, with the books.]
  ~ remember("crake_post", "books")
  Crake: I've seen them. He does little faces in the noughts.
  Those are a form of audit.
- I shall teach her to sell. Carve me a spoon for the lesson, would you? I'm not risking stock.
Crake: Is that one going to take long? It looks as if it takes long.
-> DONE

=== lesson ===
# on: present
# speaker: Odo
# shows: parcel
# title: The spoon lesson
# priority: story
# once
~ give("CARVED_SPOON", -1)
{recall("crake_post") == "counter":
  Takings are up by a third. People buy things to make her stop looking at them.
- else:
  She's been through the books, and it seems that I've been paying myself rent. I'm in arrears.
}
Now, the spoon. Thank you. We shall each sell it back to you, and you'll say who did it better. Attend, Crake.
I hardly like to show you this. It's by a local artist, who works only when it's too dark to chop.
See how it's thicker on one side? That's for people who favour a cheek.
You'll be old one day, and there'll be soup, and you'll think: I was offered the very thing. # wait: 1
{companion == "pip":
  Pip: Buy it! Oh, buy it, before we're old!
- else:
  Maud: I watched you make that, and I very nearly want it.
}
Crake: Give it here. Have you got that spoon?
Woodcutter: Not now.
Crake: Penny. # wait: 1
That's all? Where's the soup? Where's the approach of death?
* [Odo did it better.]
  ~ remember("crake_lesson", "odo")
  ~ change("trust.odo", 4)
  Crake: He took two minutes. I could have done thirty people.
  Crake: So it's the lying you like. Right. I can do lying.
* [Crake did it better.]
  ~ remember("crake_lesson", "crake")
  Crake: Told you. All that matters is they hand it over.
  That is not all that... well, it's most of... we'll go into it another time.
- Woodcutter: Can I have the spoon back?
Neither of us has seen a penny. It's going in my tea.
-> DONE

=== bottle ===
# on: present
# speaker: Odo
# shows: bottle
# title: A bottle of pond
# priority: story
# once
Smell that. No, there's no joke coming. Smell it.
Woodcutter: It's pond.
The shepherd's old dog is poorly. He came down to ask if we had anything, and I was out.
She filled this behind the wagon, and wrote a label. She had his watch for it.
{recall("crake_lesson") == "odo":
  Crake: I told him a story. I did the soup and everything. You both said that was better.
- else:
  Crake: He handed it over, didn't he? You both said that was the thing.
}
He sat up three nights giving it to her off a spoon.
I have overcharged every soul I ever met, and every one of them knew it. That's what makes it manners.
Crake: The dog got better.
The dog got better by herself, and he's coming to thank us. # wait: 2
{companion == "pip":
  Pip: I don't like this one. Can it be a different day?
- else:
  Maud: I've seen him angry twice. He goes quite thin.
}
I can't think straight. You had a hand in teaching her. You say.
* [She tells the shepherd herself, and stays.]
  ~ remember("crake", "kept")
  Crake: I'd rather be sacked.
  I dare say. Get your coat. You'll carry the watch, and I'll walk behind.
* [Send her home.]
  ~ remember("crake", "sacked")
  Crake: Good. It's a stupid shop.
  Crake: That's four places. She said if it got to four I needn't come back. # wait: 1
  Woodcutter: Who said?
  Crake: Mind your business.
  I'll take the watch up myself.
-
-> DONE

=== kept ===
# on: present
# speaker: Odo
# when: memory.crake = kept
# shows: notice
# title: Indentures
# priority: story
# once
She told him. It took her eleven words, and she was sick in the hedge afterwards.
Woodcutter: What did he say?
Nothing. He wound the watch. He goes to the egg man now, for everything, and I don't suppose he'll be back.
Crake: I said I was sorry. It's meant to work.
It isn't a coupon.
Crake: I've been taking the dog a bone, Mondays. He doesn't come to the door. It's a waste of a bone.
Woodcutter: Will you stop?
Crake: No.
So I've drawn up her papers. Three years, all found. There's a space for one rule, and I thought that the witness might put it in.
* ["The customer must be in on it."]
  ~ remember("crake_rule", "in_on_it")
  Crake: So I say, "This is too dear," and then I sell it them?
  With a twinkle. We'll work up to the twinkle.
* ["Never sell to anyone who's frightened."]
  ~ remember("crake_rule", "frightened")
  Crake: That's when they'd pay most.
  Yes. That's how you can tell.
- Crake: Sign there. Is that your writing? I thought something had died on it.
{companion == "pip":
  Pip: She's staying! I'm going to be insulted for three years!
- else:
  Maud: I give it a year before she's running the county. Keep on the right side of her, if you can find it.
}
-> DONE

=== rival ===
# on: present
# speaker: Odo
# when: memory.crake = sacked
# shows: notice
# title: A plank at the pass
# priority: story
# once
She didn't go home. I've had it from the tinker.
She's at the top of the pass with a plank and two bricks, selling bootlaces. She sleeps in the salt hut.
Everything's a farthing less than mine. She stops my customers on the way down and tells them what I paid.
Woodcutter: Is she cheating them?
She is not. She's got a sign: "NO MEDICINE". # wait: 1
It's cold up there. I don't know why I mention it. It'll be bad for the laces.
{companion == "pip":
  Pip: We did that, didn't we? I was there. I was on our side.
- else:
  Maud: We were entitled to do it. I've never found that much help at night.
}
She won't take anything from me. I sent up a blanket, and it came back with a price on.
* [Ask her to come back.]
  ~ remember("crake", "returned")
  Woodcutter: Write that I was too quick, and the place is still there.
  She'll want more money, and an apology, and my stool.
  I'll go and dust it.
* [Be her wholesaler. Let her beat you down.]
  ~ remember("crake", "rival")
  Trade terms! She couldn't call that charity. I could lose a stove to her, over several weeks.
  She'll have half my business in a year. # wait: 1
  I taught her, you know. You might tell people that.
-
-> DONE

=== after_bottle ===
# on: visit.closing
# when: companion = maud, days_since.bottle = 0, not seen.kept, not seen.rival
# once
We'll stop there. Odo will tell us what became of that girl when he can do it in his usual voice.
-> DONE

=== after_bottle_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.bottle = 0, not seen.kept, not seen.rival
# once
That's the end of today. I'm going to think about Crake until Odo tells us what happened.
-> DONE

=== master ===
# on: talk, chatter
# speaker: Odo
# when: thread.odo_apprentice = done, memory.crake != rival, not memory.odo_offended, seen.master < 4, form = human, not dead
# cooldown: 180
# pick: one
Crake's out with the deliveries. You can tell by the birds coming back.
She said "please" this week. It was in "please yourself", but it's a start.
{recall("crake") == "returned":She came back for a penny more and my stool. I stand, now. It's said to be good for one.|The shepherd has bought a candle. He didn't speak, but he let her wrap it.}
I have staff. I say it over to myself, when she's been particularly horrible.
-> DONE

=== competitor ===
# on: talk, chatter
# speaker: Odo
# when: memory.crake = rival, not memory.odo_offended, seen.competitor < 4, form = human, not dead
# cooldown: 180
# pick: one
Crake's got a second plank. That's a chain.
She's beaten me out of a stove, two blankets and a door. I put up a wonderful fight.
I had a note from the pass. It said, "Your string is rubbish, send more."
Competition is the life of trade. I hadn't known that it would be so personal.
-> DONE

=== the_rule ===
# on: callback
# when: companion = maud, days_since.kept >= 15
# once
{recall("crake_rule") == "frightened":I hear Crake refused to sell a nervous man a mousetrap. That's your rule. She went round and dealt with the mouse in person.|Crake now says "You're being robbed" with every purchase. That's your rule, less the twinkle.}
-> DONE

=== the_rule_pip ===
# on: callback
# speaker: Pip
# when: companion = pip, days_since.kept >= 15
# once
{recall("crake_rule") == "frightened":Crake wouldn't sell a man a mousetrap, because he was scared of the mouse! She went round and shouted at it for free!|Crake's been practising her twinkle! Two people have asked if she's got something in it!}
-> DONE
