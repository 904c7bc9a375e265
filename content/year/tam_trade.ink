// Tam tries a job that is not standing by. The player says which.
INCLUDE heartwood.ink

=== wanted ===
# on: present
# speaker: Tam
# shows: notice
# title: Situations vacant
# priority: story
# once
I've been reading the paper that the fish came in. Did you know there's a whole page of people who are wanted?
Not in case of anything. Just wanted, straight off, from Monday.
"Strong boy." "Plain cook." "Person to take away a piano." I could cover any of those, but could I be one?
Woodcutter: What do you like doing, when nobody's off?
I like getting to the end of a road and there being a face. And I like things that can't say what's the matter, so you have to watch.
The carrier won't go up to the top farms any more, because of his knee. And there's a duck at the ford that walks in a circle.
{companion == "pip":
  Pip: Do both! Post the duck!
- else:
  Maud: One or the other. Doubling is how we lost Mr Lacey's trousers.
}
* [Take the letters to the top farms.]
  ~ remember("tam_trade", "post")
  And I wouldn't have to learn them? I'd just hand them over, shut? What a waste, though. Yes!
* [Find out what's wrong with the duck.]
  ~ remember("tam_trade", "animals")
  Do you think it'll see me? Should I make an appointment, or just be on the circle?
- I'll need a bag, won't I? Nobody believes you without a bag. Could you get me three lots of flax?
-> DONE

=== bag ===
# on: present
# speaker: Tam
# shows: parcel
# title: The bag
# priority: story
# once
~ give("FIBER", -3)
Is it finished? Can I look inside? It goes all the way down!
Woodcutter: Didn't your others?
They were stuffed with newspaper and sewn up. I carried the Doctor's for two years, and it was a brick.
Woodcutter: Over the head, and one arm through. How's the strap?
It pulls a bit. Is that the responsibility?
{recall("tam_trade") == "post":I've got three letters and a seed catalogue. One's for a Mr Garth, at the very top. The carrier says to put it on the wall and run.|I've put in some rag, a spoon and half a biscuit. What else do they have? Is it mostly a warm hand and looking serious?}
{companion == "pip":
  Pip: There's a loop on the side that's exactly my size. I'm not asking. I'm only noticing.
- else:
  Maud: Check it before you leave and again when you arrive. Things change in a bag.
}
Who tells me when to start?
* [I will. Go.]
  ~ remember("tam_started", "cued")
  Thank you. I'll try the next one by myself.
* [Nobody. You just set off.]
  ~ remember("tam_started", "alone")
  In the middle of nothing? While people are still talking? But how would I know that it was the right... # wait: 1
  Woodcutter: Tam's gone.
-
-> DONE

=== bad_news ===
# on: present
# speaker: Tam
# when: memory.tam_trade = post
# shows: letter
# title: A letter with a black edge
# priority: story
# once
I'm giving the bag back. It's not the bag's fault.
There was one for Mr Garth with a black edge. I thought it was smart. I ran all the way up, and I said, "Look what you've got!"
It was his sister. # wait: 2
He read it at the gate. I waited for the speech, and there wasn't one. He said, "That's the hens not fed," and then he didn't go and feed them.
When I'm the Messenger I go off straight after. Nobody'd written me an exit. So I fed the hens.
Woodcutter: And then?
Then I sat on the step until it got dark, and he sat on the other one. Wasn't that stupid? I didn't say a single thing that helped.
{companion == "pip":
  Pip: The hens were helped.
- else:
  Maud: I have seen that scene played by two knights of the theatre, and neither of them thought of the hens.
}
* [It would have come anyway. It was better that it came with you.]
  ~ remember("tam_carried_on", true)
  Was it? Even with "Look what you've got"? # wait: 1
  There's a seed catalogue for him on Friday. I suppose somebody's got to.
* [Leave the bag here a while. It'll keep.]
  ~ remember("tam_rested", true)
  You won't let anyone go on for me? Just leave it not being done?
  Woodcutter: Just that.
-
-> DONE

=== the_hare ===
# on: present
# speaker: Tam
# when: memory.tam_trade = animals
# shows: paw_prints
# title: The leveret
# priority: story
# once
Will you take the bag? I've washed the spoon.
The duck was easy, it was only a thorn. So I thought that I could do it. And then Mr Garth's dog brought in a baby hare.
I did the rag, and the warm hand. I did milk off the spoon every hour. It was getting on so well, it bit me.
And this morning it was the same shape, and it had stopped. # wait: 2
I've died such a lot, and I never knew that you don't get up for the bow. I knew. But I did wait.
Woodcutter: They hardly ever live, that small. My aunt never reared one.
Then why did it bite?
{companion == "pip":
  Pip: Maybe it felt well enough to, for a bit. That was you, that bit.
- else:
  Maud: Because it was warm and fed, and had the strength to be ungrateful. That was your doing.
}
* [There'll be another one who needs you.]
  ~ remember("tam_carried_on", true)
  There is already. There's a hen with a cough. I told her I'd retired, and she just stood there, coughing.
* [Leave the bag here a while. It'll keep.]
  ~ remember("tam_rested", true)
  And if something limps past, I only have to be sorry, like anyone else?
  Woodcutter: For as long as you like.
-
-> DONE

=== wages ===
# on: present
# speaker: Tam
# shows: button
# title: Mr Garth comes down
# priority: story
# once
Mr Garth: Is this where the child lives? I've not been down this hill in six years, and it's not improved.
{
- recall("tam_rested") && recall("tam_trade") == "post": Mr Garth: I've had no post for a week. I don't want any. But I like to be there, not wanting it, when it comes.
- recall("tam_rested"): Mr Garth: I've a ewe gone lame, and I'm told the practice is shut. Over a hare. I've lost forty lambs in a night, and opened in the morning.
- recall("tam_trade") == "post": Mr Garth: Comes up my lane in all weathers, asking questions. I've had to find out what I think about clouds.
- else: Mr Garth: Cured my hen. I'd been looking forward to that hen.
}
Is it a complaint, Mr Garth? Shall I get something to stand on?
Mr Garth: It's fourpence. It's what it comes to. And there'll be fourpence next month, so you'd best be there to earn it.
Who's it for? Who was I being?
Mr Garth: What's the child talking about?
Woodcutter: It's for you, Tam. For being Tam, with a bag. # wait: 2
Mr Garth: Don't snivel on it, it's a good one. Good day. Your gate wants oil.
{companion == "pip":
  Pip: He came all the way down to be rude! He must love you!
- else:
  Maud: Top of the bill, and paid in coin. I never managed both in one week.
}
What do you do with it? Does it go off?
* [Save it for something big.]
  ~ remember("tam_wages", "saved")
  How many fourpences is a horse?
* [Spend it all, today, on something you'll regret.]
  ~ remember("tam_wages", "spent")
  Odo's got a yard of liquorice that's been there since the old king. Do you think it's still for sale?
- Where's my bag? Did you keep it dry?
-> DONE

=== on_the_round ===
# on: talk, chatter
# speaker: Tam
# when: thread.tam_trade = done, seen.on_the_round < 5, form = human, not dead
# cooldown: 180
# pick: one
{recall("tam_trade") == "post":Did you know you can tell a bill by the way it lies in the bag?|Did you know a cow can be embarrassed? You have to look at the hedge while you do it.}
{recall("tam_trade") == "post":Mr Garth's written a letter. It's to the seed people, and it's very rude, but it's a start, isn't it?|The duck came back. There's nothing wrong with her. Can they just visit?}
{recall("tam_wages") == "saved":I've got enough for one leg of a horse. Which would you get first?|Is my tongue still black? I do regret it. It's lovely.}
I can't stop, I'm expected. Did you hear that? Shall I say it again?
I've worn a hole in my boot, from going to real places.
-> DONE
