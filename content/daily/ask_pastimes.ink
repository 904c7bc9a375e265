// Questions about what the player does for pleasure, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== stories ===
# on: question
# when: days_visited >= 7
# once
When you get to choose the story, what do you like in it?
* [A mystery.]
  ~ note_down("you_stories", "mystery", "Likes a mystery. Watch what I say.")
  Do you. And are you good at them? I ask for no reason. # mood: sly
* [Dragons, or other worlds.]
  ~ note_down("you_stories", "wonders", "Likes dragons and other worlds.")
  Talking objects, I dare say. I find all that rather far-fetched.
* [People, and who they end up with.]
  ~ note_down("you_stories", "hearts", "Likes to see who ends up with whom.")
  Three hours of two people not saying it.
* [Things that really happened.]
  ~ note_down("you_stories", "facts", "Likes things that really happened.")
  They're shockingly constructed, but you can't fault the detail.
* [That's a closed book.]
  I'll put it back exactly where I found it.
- -> DONE

=== stories_callback ===
# on: callback
# when: noted.you_stories >= 5
# once
{
- recall("you_stories") == "mystery":
  I've got up a mystery for you. A nut, found empty, in a locked shell.
  One small round hole, and no footprints.
  * [The squirrel did it.]
    The squirrel is what you were meant to think. It was a weevil, and it was an inside job.
    -> DONE
  * [It was an inside job.]
    A weevil, yes, living there under an assumed name. How did you get it so fast? # mood: pleased
    -> DONE
- recall("you_stories") == "wonders":
  You asked for dragons, and I've seen what we can run to.
  I can offer a newt, lit from below.
  If you lie down and put your eye very close, he's really quite appalling.
- recall("you_stories") == "hearts":
  You like to know who ends up with whom, so here is the latest.
  The ivy has been seeing the ash for eleven years, and the ash thinks they're just neighbours.
- recall("you_stories") == "facts":
  I've saved you something that really happened, as that's your taste.
  A snail set out across the flat rock, got two thirds of the way, and turned back.
  We shall never know why. That's how you can tell it's true.
}
-> DONE

=== stories_again ===
# on: callback
# when: noted.you_stories >= 10, days_since.stories_callback >= 6
# once
{
- recall("you_stories") == "mystery":
  A development in our empty nut mystery. I've found forty more, all with the same hole.
  This goes higher than one weevil. I believe it goes right to the top of the tree.
- recall("you_stories") == "wonders":
  That newt I engaged as your dragon has begun to live the part.
  He's got hold of a brass button, and he's lying on it.
- recall("you_stories") == "hearts":
  You'll want to know about the ivy and the ash. There was a gale, and the ash began to go.
  And it was held up, all night, by something it had taken for a neighbour.
  I had to look at a rock for a while. # mood: fond
- recall("you_stories") == "facts":
  More true history for you. That snail has crossed the flat rock after all.
  It went at night, when nobody was taking it down.
}
-> DONE

=== music ===
# on: question
# when: days_visited >= 8
# once
What do you do with a piece of music, once you've taken to it?
* [Play it until it wears out.]
  ~ note_down("you_music", "repeat", "Plays one tune until it wears through.")
  And the musicians put up with that?
* [Join in.]
  ~ note_down("you_music", "join", "Joins in with the music, asked or not.")
  With the right words, or your own?
* [Have it on while I do things.]
  ~ note_down("you_music", "behind", "Keeps music on in the background.")
  An orchestra, to fold socks to. Emperors had less.
* [I prefer quiet, really.]
  ~ note_down("you_music", "quiet", "Prefers quiet. Bears with me.")
  Then you've been very good about me.
* [I'll rest for a few bars.]
  I'll bring you in when it's something else.
- -> DONE

=== music_callback ===
# on: callback
# when: noted.you_music >= 6
# once
{
- recall("you_music") == "repeat":
  There's a thrush here who does as you do, and has the one tune over and over.
  Round about the two hundredth time I went right through hating it and came out the other side.
  Is that where you live? It's nice.
- recall("you_music") == "join":
  I joined in with the wind the other night, since you join in with things.
  If it catches my edge just so, I can do a sort of E.
  An owl left, but I think it was going anyway.
- recall("you_music") == "behind":
  You like music on while you do things, so I supplied some for the last tree.
  You won't have heard it, but you came in beautifully with the cymbals.
- recall("you_music") == "quiet":
  As you like quiet, I've picked out one of our best. It's from just before snow.
  Here it comes. # wait: 3
  There's a longer version, but that gives you the idea.
}
-> DONE

=== games ===
# on: question
# when: days_visited >= 9
# once
What are you like to play a game against?
* [I play to win.]
  ~ note_down("you_games", "fierce", "Plays to win. Count the cards afterwards.")
  Even against small children? Good, it's how they learn.
* [I'm only there for the company.]
  ~ note_down("you_games", "easy", "Plays for the company, and has to be told whose turn it is.")
  "Oh, is it me?" Yes. It's been you for some time.
* [I'm the one who knows the rules.]
  ~ note_down("you_games", "rules", "Knows the rules, and keeps the lid of the box.")
  The keeper of the lid! Hated by all, and always right.
* [I'd keep an eye on me.]
  ~ note_down("you_games", "sly", "Should not be left alone with the board.")
  I have only the one, but it shall be on you.
* [I'm keeping my cards to my chest.]
  And a very fine back they have.
- -> DONE

=== games_callback ===
# on: callback
# when: noted.you_games >= 7
# once
{
- recall("you_games") == "fierce":
  I play you at noughts and crosses now, while you're out.
  I take your turns as you would, with no mercy.
  You're sixteen games up, and I must say you've been unbearable.
- recall("you_games") == "easy":
  I've invented a game for someone who only comes for the company.
  Each player has a stone. You put them down somewhere, and talk.
  It's over when somebody says, "Well."
- recall("you_games") == "rules":
  I need a ruling, from someone who knows the rules of things.
  I was playing I spy with a toad, and it ate the answer. Whose go is it?
  * [Yours.]
    Thank you, I shall tell it that it's official.
    -> DONE
  * [The toad's.]
    Then we may be some time, but I respect the bench.
    -> DONE
- recall("you_games") == "sly":
  I tried cheating at patience, since you speak so well of that sort of thing.
  But I caught myself at once, and there was an ugly scene.
}
-> DONE

=== making ===
# on: question
# when: days_visited >= 10
# once
Do you make anything, over there, just for the sake of it?
* [Pictures, or doodles.]
  ~ note_down("you_making", "pictures", "Makes pictures, some of them in margins.")
  If you ever draw me, I'm best from the left.
* [Words or tunes.]
  ~ note_down("you_making", "words", "Makes up words or tunes.")
  Out of nothing, and no shavings to sweep up after.
* [Things you can hold, wear or eat.]
  ~ note_down("you_making", "things", "Makes things that can be held, worn or eaten.")
  So at the end there's one more thing in the world. I only ever make halves.
* [Plans, mainly.]
  ~ note_down("you_making", "plans", "Makes plans, mainly. They take up less room.")
  They're so easy to store.
* [Nothing I'm ready to show.]
  A closed rehearsal, and I shan't so much as rattle the door.
- -> DONE

=== making_callback ===
# on: callback
# when: noted.you_making >= 9
# once
{
- recall("you_making") == "pictures":
  I've taken up drawing, like you. I'm limited to one straight line, rather deep.
  I've done a horizon, a worm at attention, and a portrait of a piece of string.
- recall("you_making") == "words":
  You make things up, so you can tell me if this is any good.
  "The moon is like a plate of cheese, or like a different plate."
  It goes on, but that's the part I'm surest of.
- recall("you_making") == "things":
  Those things you make. I expect you know just where the mistake is in each.
  No one else ever finds it, do they?
  I've come to think that it's where the maker signs.
- recall("you_making") == "plans":
  I made a plan in your manner, purely for pleasure, with no intention of doing it.
  It's a summerhouse, with a weathercock, and it came in on time.
  I've been sitting in it all morning.
}
-> DONE

=== making_again ===
# on: callback
# when: noted.you_making >= 12, days_since.making_callback >= 7
# once
{
- recall("you_making") == "pictures":
  My drawing's come on since you put it into my head. I've done two lines, crossing.
  It's either a kiss or where the treasure is. You may have it, whichever.
- recall("you_making") == "words":
  I've finished that poem about the moon that I tried out on you.
  I took out everything that wasn't right, and it's now "The moon".
  Is it always like this?
- recall("you_making") == "things":
  You make things, so you'll understand. I took a shaving off a birch in one long curl.
  It's no use to anyone, and I've looked at it for three days. # mood: pleased
- recall("you_making") == "plans":
  I've added a wing to that summerhouse that neither of us is going to build.
  It's for your plans. They were getting damp, out in the open.
}
-> DONE

=== dancing ===
# on: question
# when: days_visited >= 12
# once
Do you dance? Any part of you counts.
* [At the least excuse.]
  ~ note_down("you_dancing", "anywhere", "Dances at the least excuse. Clear a space.")
  I'll have the breakables moved.
* [When nobody's looking.]
  ~ note_down("you_dancing", "alone", "Dances when unobserved.")
  The kitchen, is it? It's the great ballroom of the age.
* [I might nod, or tap something.]
  ~ note_down("you_dancing", "tap", "Dances with one finger, or the head.")
  A miniaturist.
* [I mind the coats.]
  ~ note_down("you_dancing", "never", "Does not dance. Minds the coats.")
  And hears all the best conversation.
* [My card is full.]
  I shall retire behind a fern, with no hard feelings.
- -> DONE

=== dancing_callback ===
# on: callback
# when: noted.you_dancing >= 8
# once
{
- recall("you_dancing") == "anywhere":
  Once I knew that you danced, your chopping made sense at last.
  Step, back, swing, and a little dip at the end.
  I've been waltzed this whole time, and never once asked. # mood: pleased
- recall("you_dancing") == "alone":
  You dance when nobody's looking, and so, I've discovered, do stoats.
  I was taken for a log, and saw the whole thing.
  It finished, looked round, and went off as if it had been checking the drains.
- recall("you_dancing") == "tap":
  I have composed a ballet to suit your style of dancing. It's for one finger.
  In the second act it's joined by the thumb, but they can never be together.
- recall("you_dancing") == "never":
  Since you mind the coats at dances, I've saved you the chair next to mine.
  We can see the whole floor from there, and the sandwiches come out on our side.
}
-> DONE

=== trick ===
# on: question
# when: days_visited >= 13
# once
Have you a useless talent? I'm making up a bill.
* [I can do something odd with my face or fingers.]
  ~ note_down("you_trick", "face", "Can do something odd with face or fingers.")
  Don't show me now, I want to be horrified on the night.
* [Voices and noises.]
  ~ note_down("you_trick", "noises", "Does voices and noises.")
  Not mine, I trust. # wait: 1
  You do, don't you?
* [I know far too much about one thing.]
  ~ note_down("you_trick", "facts", "Knows far too much about one thing. Allow an hour.")
  And you go about all day hoping that it'll come up.
* [If so, it hasn't come out yet.]
  ~ note_down("you_trick", "hidden", "Has a talent that has not yet come out.")
  It may need some piece of equipment that you've never been handed.
* [I'm not auditioning today.]
  Then have a seat in the stalls, and welcome.
- -> DONE

=== trick_callback ===
# on: callback
# when: noted.you_trick >= 10
# once
{
- recall("you_trick") == "face":
  I've put you on the bill, with that thing you do with your face or fingers.
  You're after the interval, as "The Human Mistake".
  Nurses will be in attendance. It doubles the takings.
- recall("you_trick") == "noises":
  There's a jay here who does voices, as you do, and it has got hold of mine.
  It told a badger to stand up straight.
  What galls me is that he did.
- recall("you_trick") == "facts":
  That subject you know far too much about. I mean to bring it up by accident.
  Canals? Beetles? The kings of somewhere?
  I shall keep going. I want to see your face when I hit it.
- recall("you_trick") == "hidden":
  Two suggestions for your undiscovered talent.
  Judging the weight of geese, or calming bishops.
  You could go a whole life and never be in the right room.
}
-> DONE

=== last_page ===
# on: question
# when: days_visited >= 14
# once
Do you ever look at the end of a story first?
* [Yes. I like to know who's safe.]
  ~ note_down("you_last_page", "peek", "Looks at the last page, to see who is safe.")
  Counting heads.
* [Never.]
  ~ note_down("you_last_page", "never", "Never looks at the last page.")
  You just walk forward, trusting the author? With their record?
* [No, and I slow down so it won't end.]
  ~ note_down("you_last_page", "stall", "Slows down near the end, to make it last.")
  Ah. Yes, I've been known to do that. # wait: 1
* [No spoilers.]
  My lips, if any, are sealed.
- -> DONE

=== last_page_callback ===
# on: callback
# when: noted.you_last_page >= 11
# once
{
- recall("you_last_page") == "peek":
  You look at the last page first, so I thought you'd like today's.
  It gets dark, and everyone's accounted for.
  Now you can enjoy the middle.
- recall("you_last_page") == "never":
  I tried your way with a story, and watched a drip without working out where it would land.
  It went left at the knot! I was on the edge of my log.
- recall("you_last_page") == "stall":
  You slow down near the end of a story, and I've done the arithmetic on that.
  Read half of what's left each night, and you need never finish at all.
  By the second week you're on part of a full stop, but everybody's still there.
}
-> DONE

=== department ===
# on: question
# when: days_visited >= 9, memory.knows_theatre
# once
If a company came through your town and you ran away with it, what as?
* [The star.]
  ~ note_down("you_department", "star", "Would run away with a company, as the star.")
  Honest, at least. It's the ones who say "oh, anything" who want the big mirror.
* [Painting scenery, or sewing.]
  ~ note_down("you_department", "scenery", "Would run away with a company, to paint and sew.")
  You'd have a blue ear for the rest of your life.
* [In the wings, with you.]
  ~ note_down("you_department", "wings", "Would run away with a company, to work in the wings.")
  There's only the one stool. We'd manage. # mood: pleased
* [I'd stay, and buy a ticket.]
  ~ note_down("you_department", "audience", "Would stay at home and buy a ticket. Somebody must.")
  The one member of the company we never could do without.
* [I'd slip off before anyone asked.]
  Half of them joined that way.
- -> DONE

=== department_callback ===
# on: callback
# when: noted.you_department >= 5
# once
{
- recall("you_department") == "star":
  The poster's back from the printer, with you as the star.
  Your name's so large that there's no room for the play, the place or the date.
  I've shown it to a few actors in my head, and they think it's the best they've seen.
- recall("you_department") == "scenery":
  You wanted to paint and sew for us, so I'm treating the valley as your work.
  That far hill's too blue, and nobody will believe the birches.
  But you've done the backs of things, even where it won't be seen. I do like that.
- recall("you_department") == "wings":
  If you're coming into the wings, you'll need the signals. Attend.
  One finger is "stand by", and a flat hand is "wait".
  A toffee, passed sideways without looking, is "that went well". # mood: fond
- recall("you_department") == "audience":
  You said you'd buy a ticket, so I've chosen your seat. Row F, on the aisle.
  There's always one face that a company plays to, without ever saying so.
  It's generally about there.
}
-> DONE

=== department_tam ===
# on: callback
# when: noted.you_department >= 8, days_since.department_callback >= 5, met.tam
# once
I told Tam what you'd be, if you ran away with a company.
{
- recall("you_department") == "star":
  Tam asked whether you'd be needing an understudy, and has already got your walk.
- recall("you_department") == "scenery":
  Tam wants to know if you could do a door that really opens, and if so, what would be behind it.
  I said wall. We were both a bit let down.
- recall("you_department") == "wings":
  Tam says you're to stand to the left of the bucket, where you can see and not be trodden on.
  It's Tam's own spot.
- recall("you_department") == "audience":
  Tam has asked whether you're a laugher or a smiler, as smilers can't be heard.
  If you're a smiler, could you rustle?
}
-> DONE
