// Questions about the player among other people, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== party ===
# on: question
# when: days_visited >= 12
# once
There's a party, and you've been got to it. Where do I look for you?
* [In the thick of it.]
  ~ note_down("you_party", "thick", "At a party, is in the thick of it.")
  I'll follow the noise.
* [In a corner, with one person.]
  ~ note_down("you_party", "corner", "At a party, finds one person and a corner.")
  Getting to the bottom of something, while the rest only paddle.
* [Near the food.]
  ~ note_down("you_party", "food", "At a party, stands by the food.")
  Everybody has to come by sooner or later. It's how crocodiles do it.
* [On my way home.]
  ~ note_down("you_party", "gone", "At a party, has already left.")
  With that first lovely breath of cold air on the step.
* [I send my regrets.]
  Received, and stood on the mantelpiece.
- -> DONE

=== party_callback ===
# on: callback
# when: noted.you_party >= 4
# once
{
- recall("you_party") == "thick":
  The rooks had a party, and I studied the one in the middle, as that's where you'd be.
  It said "Ha!" to everybody, and they all went home feeling witty.
  So it's a kind of public service.
- recall("you_party") == "corner":
  One person and a corner, you said, is your idea of a party.
  And here are we, well away from the crowd, talking by the hour.
  Is this a party? Have I been at a party? # mood: alarmed
- recall("you_party") == "food":
  As you'll be standing by the food at parties, I've a job for you.
  There's always one last thing on the plate that everyone's too polite to take.
  I've seen them lie there till midnight, thinking it was something they'd said.
- recall("you_party") == "gone":
  For when you next want to leave a party, a trade secret.
  You pick up an empty dish and walk out briskly, as if it were needed.
  I did it for years. I ended up with a very good set of dishes.
}
-> DONE

=== neighbours ===
# on: question
# when: days_visited >= 13
# once
How are you with the people who live round about?
* [We stop and talk.]
  ~ note_down("you_neighbours", "know", "Stops and talks to the neighbours.")
  So it takes you half an hour to reach the corner.
* [We nod.]
  ~ note_down("you_neighbours", "nod", "Is on nodding terms with the neighbours.")
  Upwards or downwards? No, don't tell me, it's too intimate.
* [I've made up names for them.]
  ~ note_down("you_neighbours", "names", "Knows the neighbours by names of own invention.")
  So much more use than the real ones.
* [I hardly see a soul.]
  ~ note_down("you_neighbours", "strangers", "Seldom sees a neighbour.")
  They may say the same of you, in a thrilled whisper.
* [I'll keep the fence up, there.]
  And a handsome bit of timber it is.
- -> DONE

=== neighbours_callback ===
# on: callback
# when: noted.you_neighbours >= 7
# once
{
- recall("you_neighbours") == "know":
  I tried stopping for a talk, the way you do with your neighbours. I chose the mole.
  We agreed that it had been wet, and that it might be again.
  Nothing was conveyed at all, and I felt better for hours. What is in it?
- recall("you_neighbours") == "nod":
  I do envy you and your neighbours that nod.
  The last time I nodded to someone, it took a branch off.
- recall("you_neighbours") == "names":
  If you've made up names for your neighbours, they'll have one for you.
  "Old Thoughtful", perhaps, or "Always Carrying Something".
- recall("you_neighbours") == "strangers":
  You hardly see your neighbours, and I have never once seen our badger.
  But there's a path worn, and some mornings he's put his bedding out to air.
  I find it's quite enough.
}
-> DONE

=== presents ===
# on: question
# when: days_visited >= 15
# once
Someone hands you a parcel, nicely wrapped. How do you get in?
* [I tear it open.]
  ~ note_down("you_presents", "rip", "Tears parcels open.")
  Straight through, with the grain. I couldn't have done it better.
* [Carefully, to save the paper.]
  ~ note_down("you_presents", "peel", "Unwraps carefully, and saves the paper.")
  While everybody watching ages a year.
* [I shake it and guess first.]
  ~ note_down("you_presents", "shake", "Shakes a parcel and guesses first.")
  Remind me never to give you a trifle.
* [I'd rather open it on my own.]
  ~ note_down("you_presents", "later", "Likes to open parcels in private.")
  Where you needn't do the face.
* [Let's keep that under wraps.]
  With a bow on.
- -> DONE

=== presents_callback ===
# on: callback
# when: noted.you_presents >= 9
# once
{
- recall("you_presents") == "rip":
  I saw a squirrel go at a pine cone the way you go at a parcel.
  Bits everywhere, and all for one seed, and then it looked round for the next.
  The tree had spent two years on that wrapping, and I never saw it so pleased.
- recall("you_presents") == "peel":
  That paper you save from parcels. Do you ever use it, or is it too good?
  I knew one sheet that went round the same six people for a decade.
  In the end we were giving each other things that would fit it.
- recall("you_presents") == "shake":
  Since you like to guess at parcels, I've wrapped one in my head. Here, shake it.
  It slides, and then there's a small clonk.
  * [A pencil box.]
    It was going to be a potato, but yours is better, so it's that.
    -> DONE
  * [A potato.]
    It is! Oh, you've been peeping. # mood: pleased
    -> DONE
- recall("you_presents") == "later":
  You like to open things on your own, so here's something for afterwards.
  Don't look at it until you've gone. # wait: 1
  It's just that I think you're doing rather well. There, put it in your pocket.
}
-> DONE

=== praise ===
# on: question
# when: days_visited >= 18, regard != wary
# once
What do you do when somebody says something nice about you? Purely for reference.
* [Say thank you.]
  ~ note_down("you_praise", "thanks", "Can take a compliment, standing up.")
  And nothing else? No wriggling? Where did you train?
* [Explain why they're wrong.]
  ~ note_down("you_praise", "argue", "Disputes compliments. Bring evidence.")
  With dates and examples, I expect.
* [Go hot and change the subject.]
  ~ note_down("you_praise", "squirm", "Cannot be complimented head on.")
  Yes. Isn't that an interesting stone?
* [Keep it for years.]
  ~ note_down("you_praise", "keep", "Keeps compliments for years.")
  Wrapped in tissue, and only got out when there's nobody in.
* [Oh, I couldn't say.]
  Then I'll spare your blushes.
- -> DONE

=== praise_callback ===
# on: callback
# when: noted.you_praise >= 6
# once
{
- recall("you_praise") == "thanks":
  You can take a compliment, so I've been practising it your way, on my own.
  I say, "What a fine edge," and then I say, "Thank you."
  I've twice got through it without adding, "It wants oiling."
- recall("you_praise") == "argue":
  As you argue with compliments, I've prepared one that will stand up in court.
  You have come here on a number of occasions, and each time the day was improved.
  I have the dates, and a crow who will swear to it.
- recall("you_praise") == "squirm":
  You can't be complimented to your face, so I'm going to address this log.
  Log, somebody I know is very good company, and has a kind way of listening.
  That's all, log. You may go hot if you wish.
- recall("you_praise") == "keep":
  I hadn't known that you keep compliments for years. I'd have made mine of better stuff.
  Here's one in oak. You notice things, and it makes them feel worth the trouble.
  That should see you through several winters. # mood: fond
}
-> DONE

=== praise_again ===
# on: callback
# when: noted.you_praise >= 12, days_since.praise_callback >= 8
# once
You told me what you do with a compliment, and now I've had one myself.
A moth spent the whole night on my blade, under the impression that I was the moon.
{
- recall("you_praise") == "thanks":
  I said "Thank you", as you would, and left it at that. It was lovely. # mood: pleased
- recall("you_praise") == "argue":
  I began explaining that it was mistaken, and heard how much I sounded like you, and stopped.
- recall("you_praise") == "squirm":
  I did as you do, and talked about the damp until it left.
- recall("you_praise") == "keep":
  I'm keeping it, as you do. I thought I'd get it out on wet Mondays. # mood: fond
}
-> DONE

=== laugh ===
# on: question
# when: days_visited >= 11
# once
What makes you laugh? The real one, with the noise in it.
* [Terrible jokes.]
  ~ note_down("you_laugh", "puns", "Laughs at terrible jokes. Do not encourage.")
  And there was I, taking pains.
* [Things going wrong.]
  ~ note_down("you_laugh", "falls", "Laughs when things go wrong, provided nobody is hurt.")
  You'd have loved my career.
* [One particular person.]
  ~ note_down("you_laugh", "person", "Has one person who can always do it.")
  And they needn't even finish the sentence, I suppose.
* [Knowing that I mustn't.]
  ~ note_down("you_laugh", "solemn", "Laughs when it is not allowed. Seat near the door.")
  The shoulders go first. I've seen it take out a whole funeral.
* [I'm keeping a straight face.]
  And very well, too.
- -> DONE

=== laugh_callback ===
# on: callback
# when: noted.you_laugh >= 5
# once
{
- recall("you_laugh") == "puns":
  I've made you one of your terrible jokes. I want it understood that I took no pleasure in it.
  Why did the woodcutter give up on the riddle?
  * [I don't know. Why?]
    Stumped. # wait: 1
    -> DONE
  * [Stumped?]
    Days, that took me. Days. # mood: cross
    -> DONE
- recall("you_laugh") == "falls":
  I wish you'd been here, with your taste for things going wrong.
  A pigeon landed, with great dignity, on a branch that we'd had the day before.
- recall("you_laugh") == "person":
  That person who makes you laugh has reminded me of mine.
  All she ever did was look at me and say, "Mutton."
  I can't remember why. It's still working, though. # mood: pleased
- recall("you_laugh") == "solemn":
  You only laugh when you mustn't, so I am declaring a solemn occasion.
  We're gathered here in memory of a twig. He was a thin twig, and he leaves no leaves.
  I can see your shoulders.
}
-> DONE

=== goodbyes ===
# on: question
# when: days_visited >= 20
# once
How are you at saying goodbye? At doors, I mean, and gates.
* [Quick, and no looking back.]
  ~ note_down("you_goodbyes", "quick", "Says goodbye once and goes.")
  You'd be surprised how few people can manage a clean exit.
* [It takes me several goes.]
  ~ note_down("you_goodbyes", "long", "Says goodbye in instalments.")
  Once in the room, once in the hall, and then the real conversation on the step.
* [I wave till they're out of sight.]
  ~ note_down("you_goodbyes", "wave", "Waves until there is nothing left to wave at.")
  And it's always such a long straight road.
* [I'd rather slip away.]
  ~ note_down("you_goodbyes", "slip", "Slips away without a goodbye. No offence meant or taken.")
  So that people turn round, and there's just a warm chair.
* [Let's stick to hellos.]
  Hello, then.
- -> DONE

=== goodbyes_callback ===
# on: callback
# when: noted.you_goodbyes >= 8
# once
{
- recall("you_goodbyes") == "quick":
  There's only one goodbye quicker than yours, and it's the kingfisher's.
  By the time you know he's going, there's only a blue feeling where he was.
  Nobody has ever thought he didn't enjoy himself.
- recall("you_goodbyes") == "long":
  I've worked out why your goodbyes take so many goes.
  It's the coat. People can say anything, once they have their coat on.
  If I gave parties I'd hand them out on arrival.
- recall("you_goodbyes") == "wave":
  You wave people out of sight, and I was generally the one on the cart.
  We do look, you know. We say we won't, and then at the bend we do.
  It's a great thing to see a small arm still going.
- recall("you_goodbyes") == "slip":
  I tried to catch the daylight leaving, since it slips off the way you do.
  I watched it the entire time, and I still couldn't tell you when it went.
  It's a way of not interrupting, isn't it?
}
-> DONE

=== quarrel ===
# on: question
# when: days_visited >= 22
# once
When you're cross with somebody, how would they know?
* [I tell them.]
  ~ note_down("you_quarrel", "say", "When cross, says so.")
  In words? To the person? What a short way round.
* [I go very quiet, or very polite.]
  ~ note_down("you_quarrel", "quiet", "When cross, goes quiet and polite.")
  "No, nothing's the matter." Oh, that's a cold wind.
* [Cupboards get shut firmly.]
  ~ note_down("you_quarrel", "bang", "When cross, is heard in the cupboards.")
  Percussion. It does carry.
* [I think of what to say two days later.]
  ~ note_down("you_quarrel", "later", "When cross, has the perfect reply two days later.")
  And I'm sure that it's devastating.
* [Let's not start.]
  Pax. We never began.
- -> DONE

=== quarrel_callback ===
# on: callback
# when: noted.you_quarrel >= 10
# once
{
- recall("you_quarrel") == "say":
  I tried your method, and told the damp frankly that I was cross with it.
  It's made no difference to the damp.
  But I'd been hinting for years, and I hadn't known how much of the day that took.
- recall("you_quarrel") == "quiet":
  You go quiet when you're cross, so I've had to sort your silences.
  I have tired, thinking, chewing, and looking at a bird.
  I don't believe I've had the cross one yet. I'd like to keep the set incomplete.
- recall("you_quarrel") == "bang":
  It's struck me that you've no cupboards to bang here, should you be cross.
  Then I thought, what do we do all day? # wait: 1
  I hope it's been a help.
- recall("you_quarrel") == "later":
  You think of your reply two days late, so I've had an idea for an office.
  People would hand in their answers, and we'd match them with somebody who was just starting that quarrel.
  Nothing would be wasted.
}
-> DONE
