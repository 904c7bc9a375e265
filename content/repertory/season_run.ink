// After "rewritten", once the repertory is done: Maud pays what the long run owes, one debt a valley day.
INCLUDE heartwood.ink

=== accounts ===
# on: talk
# when: memory.ending = rewritten, memory.rep = done, dawns_since.rep_day >= 1, form = human, not dead
# title: What we owe
# priority: story
# once
Now that the trunk's empty, I've been doing the accounts, and I don't mean Odo's kind.
I'm here because five people aren't somewhere else. Edwin, Beatrix, Constance, Tam and the tall man.
Woodcutter: It was me that chose.
And me that's had the benefit, so we'll go halves. We can't let them out, but a play that goes on for ever has room for anything.
* [We'll write each of them a scene.]
  The one they'd have had, if they had gone home. Yes, I hoped that you'd think of that; I've sharpened a pencil.
* [Can a debt like that be paid?]
  No. But it can be called on, with a cake, which is how most of them are managed.
- Edwin first, as he'll have been standing there with his coat off since the curtain.
~ remember("rep_day", day)
-> DONE

=== edwin ===
# on: talk
# when: seen.accounts, dawns_since.rep_day >= 1, form = human, not dead
# title: Edwin's scene
# priority: story
# once
I gave Edwin a stool to finish every night, and he's found out that it's the same stool.
He's been leaving it on the step, in pieces, with the pieces numbered.
Woodcutter: He doesn't want to finish a thing. He wants it to stay finished.
Then it'll have to be something that I can't strike. What do we give him?
* [A step, for the lodger's door.]
  ~ remember("owed_edwin", "step")
  Trodden on twice a day, and never once thought about. That's fame, to a carpenter.
* [Your own handle. Let him sign it.]
  ~ remember("owed_edwin", "haft")
  It was his board before it was my haft. There's a rough place that he's been looking at for forty years, and I had better lie still.
- Write it in. "The Beaver runs his thumb along it, and can find nothing further to do."
Woodcutter: What does he say then?
"That's that." Give him a whole page for it, he'll want to come at it slowly. # mood: fond
~ remember("rep_day", day)
-> DONE

=== beatrix ===
# on: talk
# when: seen.edwin, dawns_since.rep_day >= 1, form = human, not dead
# title: Beatrix's scene
# priority: story
# once
{recall("owed_edwin") == "step":Edwin's step is in, and he's gone to sleep on it.|Feel that, just under the head. Smooth as an egg, and a very small E.}
Beatrix is harder. She wants to be somewhere else, and we've only got here.
Woodcutter: She never liked a place till she'd left it. You told me.
So I did. Go on, you've got your thinking ear up.
* [Tell her this is the place she's left.]
  ~ remember("owed_beatrix", "left")
  Put a sign on the far side of the lake, saying "Abroad", and let her look back at us from it. Oh, she'll be so homesick. She'll love it.
* [Move the valley while she's asleep.]
  ~ remember("owed_beatrix", "moved")
  A new cloth every Monday, and everyone in a different hat. It's all that touring ever was, apart from the damp.
- She'll see through it, of course.
Woodcutter: Will she say?
She's a comedian. She'll see through it, and she'll play it for all it's worth, and one night she'll forget to see through it.
~ remember("rep_day", day)
-> DONE

=== constance ===
# on: talk
# when: seen.beatrix, dawns_since.rep_day >= 1, form = human, not dead
# title: Constance's scene
# priority: story
# once
{recall("owed_beatrix") == "left":A postcard has come from across the lake. She says that we look enchanting, and she's never coming back until Friday.|We're Portugal this week, so if you meet a goose, be Portuguese.}
Constance won't have a scene. She says that she has spent forty years looking for whoever did this, and she'd like her interview.
Woodcutter: With the lodger?
She's had him. He apologised so nicely that she had to go and push over a tree. No, she means me. # mood: worried
* [I'll hold you up to her.]
  At eye level, please, and don't let me wobble.
* [She'll have to see me too.]
  Side by side on the mat, then, like two boots.
- Woodcutter: She's there, by the thorn. She's looking. # wait: 2
Constance, I cut it, and I'd cut it again, and I should have told you the same night. # wait: 2
Woodcutter: She's shut one eye.
That's never been seen. I believe that we've been let off with a wink, and I need to be put down somewhere flat.
~ remember("rep_day", day)
-> DONE

=== tam ===
# on: talk
# when: seen.constance, dawns_since.rep_day >= 1, form = human, not dead
# title: Tam's scene
# priority: story
# once
I've begun Tam's eleven times. There's no scene that makes up for thirteen.
Woodcutter: What did you get, at thirteen?
Spots, a key, and being allowed to stay up. It doesn't sound much, laid out.
Woodcutter: We can't do the spots.
No. # wait: 1
No, but we can do the rest, can't we? It isn't the being older that one wanted, it's people behaving as if one were.
* [Give Tam a key.]
  ~ remember("owed_tam", "key")
  And not ask where it's been used. I shall have to bite right through my wedge.
* [Let Tam call the show, one night a week.]
  ~ remember("owed_tam", "corner")
  From my corner? With my pencil? Yes. Oh, that hurt, so it must be the right one.
- And we'll have a birthday every year, and put the number up by one, whatever the doorpost says.
Somebody who's been twelve for that long ought to be very good at fourteen.
~ remember("rep_day", day)
-> DONE

=== prompter ===
# on: talk
# when: seen.tam, dawns_since.rep_day >= 1, form = human, not dead
# title: The Prompter's scene
# priority: story
# once
{recall("owed_tam") == "key":Tam came in at ten past nine, and I said, "Nice walk?" and nothing else whatever.|Tam called the show last night, and was early on the thunder. It was better early.}
That leaves the tall man, who only ever wanted to shut that book, and you've given him one with no back cover.
Woodcutter: He could shut it anyway. At night, say.
In the middle? With a thing going on?
Woodcutter: Most people do. You put something in it, and it waits.
Fifty years, and I don't suppose that anybody has ever given him a bookmark. What have we got?
* [A goose feather.]
  Then it'll always be trying to get to another chapter, and he'll enjoy the company.
* [The end of the curtain rope.]
  The clean end. Yes. It stopped the play once, and it may as well do it for a living. # wait: 1
- Leave it on his stool, and come away. # wait: 2
Woodcutter: What was that?
That was a book, closing. And that's a very tall man, going out of doors to sit in the sun. # mood: fond
~ remember("rep_day", day)
-> DONE

=== balance ===
# on: talk
# when: seen.prompter, dawns_since.rep_day >= 1, form = human, not dead
# title: One over
# priority: story
# once
Five debts, five scenes, and I've been over the column and it's one out. It's always one out, in this valley.
There's somebody else who was only here for a season.
Woodcutter: I'm not stuck, though. I can go over the pass whenever I like.
I know. You go every day, to the provinces, and then you turn up again. I've been entering it under Income.
So what would your scene be? You can have anything that we've got the hats for.
* [This one.]
  This? Two people in a wood, doing the accounts? It has no shape at all. # wait: 1
  It would run for years.
* [I'll tell you when I think of it.]
  Then I'll leave a page, and we shall both have something to look forward to.
- Carried forward. # mood: fond
~ change("regard", 3)
-> DONE
