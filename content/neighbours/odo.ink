// Odo, the pedlar, once the box office. He prices everything, and his books are one out.
INCLUDE heartwood.ink

=== account ===
# on: talk
# speaker: Odo
# when: act >= 2, form = human, not dead
# title: Opening an account
# priority: story
# once
So you're the new Keeper. I caught some of it on the wind. I'd put it at threepence; fourpence with a hat.
I was front of house, when there was a house to be in front of. Now general goods.
You'll be wanting bodies for the big scenes. I have mannequins, or you can make your own out of wood and flax, and break my heart.
That advice is a ha'penny. I'll open you an account.
* [That's a fine coat.]
  ~ remember("paid_odo_a_compliment", true)
  ~ change("trust.odo", 8)
  A compliment! Unsolicited, good condition. I can allow you a ha'penny on that, and we're square. What a pleasure to deal with you.
* [I haven't any money.]
  ~ change("trust.odo", 4)
  Nobody has. There's been no coin in this valley for forty years but the one night's takings, and I can't touch those.
  It's the prices I like. The money only ever got in the way.
- Goodbye is free, but I don't do it with any warmth.
-> DONE

=== one_out ===
# on: talk
# speaker: Odo
# when: seen.account, seen.tale_early.last_nail, form = human, not dead, not memory.ending
# title: One out
# priority: story
# once
You look like someone who can't add up. That's valuable; you won't have been put off by experience. Cast your eye over this.
Tickets sold, sixty-one. Pennies in the box, sixty-one. Persons through the door, sixty-two.
I've done it in chalk, in ink and in beans. I have done it from the bottom up, and once, in a fever, sideways.
Woodcutter: Did you let somebody in for nothing?
That is a foul thing to say to a man in front of his stock. # wait: 1
He'd no coat money, no hat money, nothing. He just stood there looking at the lamps. He said, "Is it warm inside?"
And that same night it all went wrong. One penny, in a lifetime. You can't tell me that's a coincidence.
* [It was a kind thing to do.]
  ~ remember("called_odo_kind", true)
  Keep your voice down! I have a position.
* [I could pay his penny for him.]
  ~ remember("offered_the_penny", true)
  ~ change("trust.odo", 6)
  Then I'd have sixty-two pennies and sixty-one tickets. But it's handsomely meant. I'll put it under Sundries.
- I've never given away so much as the time since. It's twenty past, and that's a farthing.
-> DONE

=== balanced ===
# on: talk
# speaker: Odo
# when: seen.one_out, memory.met_guest, form = human, not dead
# title: The books balance
# priority: story
# once
Woodcutter: Odo, I've met your tall gentleman. He was Winter.
I let in the Winter. To a heated building. On the nod. # wait: 1
So it was me. I always thought so, but I'd hoped to be overcharging myself.
Woodcutter: He went on, though. He played the Guest, all night.
What's that to do with... say that again. He went on? He had lines?
Then he wasn't public. He was cast! Cast don't pay! He should never have been in that column at all!
Sixty-one tickets. Sixty-one pennies. Sixty-one persons. # wait: 2
Oh, look at it. Look at it lying there, all level.
* [So you never gave anything away after all.]
  No. No, I didn't, did I? Forty years I've thought I had it in me. # wait: 1
* [He'd have come in anyway. You made him welcome.]
  ~ change("trust.odo", 10)
  I did, didn't I? It went right through me. I've often thought I'd like to feel it again, if it weren't so dear.
- Here. Take this bottle. It's good for the heart. No, put your things away, there's no... it isn't...
It's free. Quick, before I see you.
~ remember("odo_balanced", true)
~ give("HEARTENING", 1)
-> DONE

=== closing_down ===
# on: talk
# speaker: Odo
# when: memory.ending, memory.ending != rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: Closing the account
# priority: story
# once
I found a grey hair this morning. First new stock I've had in forty years.
I could go anywhere now. I got as far as the pass, and thought, who's going to overcharge that woodcutter? Some stranger?
{recall("ending") == "written":
  She had an account with me, you know. One pencil, never collected. I've been trying to put a figure on her, for the books.
  I've left it blank. It's the only blank in forty years, and it's the only entry I'm sure of.
- else:
  He left owing me for a candle. Never lit it. He said he just liked to know he could. I've written it off; it took all afternoon.
}
-> DONE

=== season_tickets ===
# on: talk
# speaker: Odo
# when: memory.ending = rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: Season tickets
# priority: story
# once
A play that never closes! Do you know what you've done? You've invented the season ticket, and I've got the season.
He's on the staff now. I have him sit by the fish.
I did think I might have liked to be old. I'd been putting by for it. But there, it'll keep. Everything does.
-> DONE

=== first_meeting ===
# on: met
# speaker: Odo
# when: who = odo, first, form = human, not dead
# priority: story
# once
A customer! Stand still, let me enjoy it. Odo's the name. Looking is free for the first minute.
-> DONE

=== greeting ===
# on: met
# speaker: Odo
# when: who = odo, not first, not memory.odo_offended, days_since.courtship.wedding != 0, form = human, not dead
# priority: ambient
# pick: one
Good day to you. That's the plain one; I do a "splendid to see you" at twopence.
Ah, my public.
You've come just in time. Everything's about to go up.
You're walking like someone with a full pack. Let me relieve you.
Back again! That's a penny off for loyalty, and a penny on for wear to the grass.
I was just thinking about you. No charge, I'd have been thinking anyway.
-> DONE

=== trusted_greeting ===
# on: met
# speaker: Odo
# when: who = odo, not first, trust.odo >= 25, not memory.odo_offended, form = human, not dead
# priority: ambient
# pick: one
{fact("seen.odo_counter.opening") == 0:There's my best customer. It's a small field, but you've won it fairly.}
For you, today, the real prices.
I had you down at one and six when you came. I wouldn't take a guinea now.
-> DONE

=== asked ===
# on: talk
# speaker: Odo
# when: not memory.odo_offended, form = human, not dead
# priority: ambient
# pick: one
Conversation's a penny a yard. Gossip is dearer, as I have to make it myself.
My mother sold me my first pair of shoes. I've never forgotten it. She saw me coming.
That sunset last night? Ninepence, and I've seen worse go for a shilling.
I don't say money is everything. I say it's a way of telling everything apart.
I've a soft spot for a well-carved spoon. Don't spread it about, it weakens my position.
{(recall("ending") == 0 || recall("ending") == "rewritten") && fact("seen.odo_counter.opening") == 0:A tinker comes to the top of the pass, and we shout. It's not commerce as I knew it.}
From my window you only saw hands. I could tell you who was in love from how they asked for two.
{fact("seen.letters_near.odo_five") == 0:Twenty years on the road, and I never saw one of our plays. Somebody had to mind the box.}
You want my opinion? New, or will second-hand do?
-> DONE

=== stocktaking ===
# on: chatter
# speaker: Odo
# cooldown: 180
# pick: one
Bandages! Salt! Boots, in pairs or by arrangement!
{phase == "day" && not raining:One cloud, slightly used. Twopence. Gone. Should have moved quicker.}
{phase == "day" && not raining:That blackbird's been giving it away all morning. It ruins things for the rest of us.}
Buttons, nine. Buttons, nine. It's a steady line, buttons.
{fact("seen.odo_debt.bailiff") == 0:Everything must go! It won't, but it must.}
Depreciation. There it goes again. You can hear it, on a still day.
If I sold me to myself, I'd beat me down.
-> DONE

=== the_sum ===
# on: chatter
# speaker: Odo
# when: not memory.odo_balanced, not memory.ending, seen.account, seen.the_sum < 4
# cooldown: 180
# pick: one
Fifty-nine, sixty, sixty-one. And carry the... no.
Suppose one of them was two short people. No, that makes it worse.
One out. It's not the amount, it's the draught it lets in.
-> DONE

=== solvent ===
# on: chatter
# speaker: Odo
# when: memory.odo_balanced, seen.solvent < 5
# cooldown: 180
# pick: one
Sixty-one, sixty-one, sixty-one. I only do it for the tune.
I gave a squirrel a nut just now. I had to lie down afterwards, but I did it.
What do people think about, when it adds up?
{time_of_day < 150 && not raining:Lovely morning. Have it. Go on, have it.}
-> DONE

=== sees_a_beast ===
# on: met, form.changed, talk
# speaker: Odo
# when: here.odo, form != human, not dead
# cooldown: 240
# pick: one
No livestock near the goods! I don't care who you were.
Breakages must be paid for, by whichever of you has pockets.
I could get sixpence a head for a look at you. Hold that pose.
Whoever wore that last still owes me for a pie.
-> DONE

=== watched ===
# on: performance.heard
# speaker: Odo
# when: who = odo, here.odo, since.performance.finished.scene > 30
# cooldown: 600
# pick: one
Fivepence. I went up a penny in the middle, at the bit where it went quiet.
I had something in my eye there. I shall be invoicing.
All that, and nobody on the door. It's like watching a tap run.
-> DONE

=== hears_whisper ===
# on: heard
# speaker: Odo
# when: who = odo, mode = WHISPER
# pick: one
{fact("seen.odo_counter.counter") == 0:If it's under the counter you want, I'll have to get a counter.|Under the counter? Certainly. Mind your head.} # voice: whisper
Discretion is extra. # voice: whisper
-> DONE

=== hears_speech ===
# on: heard
# speaker: Odo
# when: who = odo, mode = NORMAL
# pick: one
Was that an offer? It had the shape of one.
I hear you! Orders by voice are payable on collection!
Talk's cheap. I've looked into it, and there's no margin.
-> DONE

=== hears_scream ===
# on: heard
# speaker: Odo
# when: who = odo, mode = SCREAM
# pick: one
Whatever it is, I sell something for it!
That's cracked a jar! That's on your account!
-> DONE

=== offers ===
# on: trade.offered
# speaker: Odo
# when: who = odo
# pick: one
I'm robbing myself here. Look away, it's not a nice thing to watch.
I had another party interested in this, but it was a badger.
Today only. As it was yesterday.
{fact("seen.odo_counter.opening") == 0:I wouldn't show this to just anybody. I've tried, and there's only you.}
One careful owner, and I'm sick of the sight of him.
Don't look at what you'd be giving. It only upsets people.
Here's a bargain. I don't know how it got in with the rest.
You've the face of someone who needs this. No charge for the face.
This has been in the window so long that it's started giving directions.
I was keeping this for a bishop, but you've got here first.
Feel the weight of that. No, that's enough, you're wearing it out.
Slight fire damage, or it will have if nobody takes it by Friday.
My mother would turn in her grave at this price, and I'd have to pay to have her turned back.
-> DONE

=== sold ===
# on: traded
# speaker: Odo
# when: who = odo, not gift
# pick: one
Done! And so, in a small way, have you been.
A pleasure. I've included that.
No returns, no refunds, and no looking at it in a good light until you're home.
Oh, that's better. That's like getting a stone out of a shoe and selling it.
-> DONE

=== given ===
# on: traded
# speaker: Odo
# when: who = odo, gift
# pick: one
And in return? Nothing? I haven't a column for this.
A present. You're a menace to the whole system. Thank you.
I shall put it under Sundries, and go and look at it when nobody's about.
You've left the price off. People do, when it's a present, and it's torture.
-> DONE

=== too_mean ===
# on: trade.refused
# speaker: Odo
# when: who = odo
# pick: one
Ha! Very good. I'd pay to hear that again, though not as little as that.
I've been insulted by experts, and they brought more.
Put something else on the heap, and we'll both pretend that it was there all along.
-> DONE

=== turned_down ===
# on: trade.declined
# speaker: Odo
# when: who = odo
# pick: one
Quite right. I'd have thought less of you.
You'll wake in the night and think of it.
{fact("seen.odo_counter.opening") == 0:I'll put it back in the window. I'll have to get a window.}
No? That's a penny for the disappointment.
-> DONE
