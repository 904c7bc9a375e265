// Talk after each ending. After "written" it finds the notes that Maud left.
INCLUDE heartwood.ink

=== first_note ===
# on: talk
# when: memory.ending = written
# speaker: Note
# title: The first note
# priority: story
# once
"You have just spoken to an axe. I thought you might. Nobody saw." # sound: page
"There are a great many of these. The Prompter has a beautiful hand and I have had the nights free."
"They are not me. Do not go treating them as me. But they are accurate, and some of them are about lunch."
"You will be wondering whether you chose right. I said no notes on that, and I meant it."
"I will only say that I was carried very steadily. M."
-> DONE

=== note_on_the_list ===
# on: talk
# when: memory.ending = written, seen.first_note, since.performance.finished.scene >= 800
# speaker: Note
# title: Handing over
# priority: story
# once
"Handing over. Tam will need new boots before long, and then every year. Isn't that marvellous?" # sound: page
"Wren should be asked to things. She will say no. It is the asking that does her good."
{
- recall("wish") == "house": "You wanted a small house. Door on the south. You can leave out the hook, or not."
- recall("wish") == "road": "You wanted to see down the road. Start at five in the morning, and sit on top of the luggage."
- recall("wish") == "this": "You said you wanted more of this. I said I would ask again. I am asking."
- else: "You never told me what you wanted afterwards. It is afterwards. Have a think."
}
"Go and see your aunt. Tell her from me that she may speak up now."
"He comes round every year, you know, and someone has to go in front with the light."
"So when you get the first frost, and it is exactly on time, that is me. M."
-> DONE

=== notes ===
# on: talk
# when: memory.ending = written
# speaker: Note
# priority: ambient
# pick: one
"If you are reading this, you have stopped work to talk. Good. Five minutes."
"Whatever you just said, I expect I would have said 'Hm.'"
"This one is blank on purpose. It is one of our silences."
"Tell that to a person. There are three within walking distance."
"I do not know what the weather is, but you are not dressed for it."
"Yes. But eat first."
"I had a very good remark for this occasion, and the Prompter has blotted it."
"You may be feeling better. That is allowed, and I shall not take it personally."
{fact("met.pip"):"Be patient with the hatchet. If you repeat this I shall deny it."}
"Item: you did not drop me once when it mattered."
"Stand up straight. I am only guessing, but I have never been wrong."
"There is no last note. I have had them shuffled."
-> DONE

=== long_run ===
# on: talk
# when: memory.ending = rewritten, form = human, not dead
# title: A long run
# priority: story
# once
I've been thinking about the company. Constance will approve, as it was the most alarming thing you could have done.
Edwin will take it hard. So I'm giving him a scene in which he finishes a stool. Every night, a whole stool.
And we must write Beatrix a journey. She'll go off left with a suitcase and send postcards. It won't be the same, and she'll know.
Woodcutter: And you?
I said a thing before the curtain, under the impression that it was an occasion.
* [You needn't say it again.]
  I shan't. It stands until cancelled.
* [I'm the same about you.]
  ~ change("regard", 5)
  ~ remember("said_it_back", true)
  Yes, I know, it's been all over your grip for ages. # wait: 1
  Thank you for putting it in writing. # mood: fond
- -> DONE

=== lodger ===
# on: talk
# when: memory.ending = rewritten, seen.long_run, since.performance.finished.scene >= 800, form = human, not dead
# title: The lodger
# priority: story
# once
A report on the lodger. He's been put on the rota. He can't do the washing-up, it sets.
But the butter has never kept so well, and yesterday he asked Tam what a joke was for.
I let him out for an hour at dawn, and he came back early and stood on the step. Just to be let in.
* [Did I do right?]
  No notes. I promised. But the primroses have very nearly got a smell, and nobody had to die of it.
* [What's the next play?]
  There's only the one, now, and it goes on for ever. But I don't see why the inn shouldn't be visited by a dentist.
- -> DONE

=== held_over ===
# on: talk
# when: memory.ending = rewritten, form = human, not dead
# priority: ambient
# pick: one
We're in act nineteen. I'm told there's a wedding coming, but not whose.
I had my last words all ready, and now I keep using them up on things like "Mind that root."
Tam was angry yesterday, from two until four. It was very well sustained.
The Prompter has started reading ahead and gasping. It's most unprofessional.
I'm going to be here tomorrow. I keep coming across it, like money in a coat.
Our lodger has done ferns on the inside of the kettle.
I've ordered more string. It seemed worth it, now.
Some mornings I think about the door. Then you sneeze, and I think about handkerchiefs.
-> DONE

=== surprise ===
# on: talk
# when: memory.ending = book, form = human, not dead
# title: Out of the light
# priority: story
# once
Woodcutter: "Marmalade."
Marmalade. Oh, bother. I'd been working up to that since the curtain. # mood: cross
What's it like? Truthfully.
* [Like hearing a song I know. I still like it.]
  ~ remember("book_feels", "song")
  Then I'll try to keep in tune.
* [It's lonely, a bit.]
  ~ remember("book_feels", "lonely")
  ~ change("regard", 3)
  It would be. He never said, and I never asked him, and I'm not making that mistake twice. I'll ask every day.
- I give you notice that I mean to say something that isn't in there. It may take years.
Woodcutter: It says you do, on page nine hundred.
Does it say what?
Woodcutter: No. There's just a gap, and then it says I laugh.
Well, then. That's something to get up for. # mood: pleased
-> DONE

=== ambrose ===
# on: talk
# when: memory.ending = book, seen.surprise, since.performance.finished.scene >= 800, form = human, not dead
# title: In the margin
# priority: story
# once
Woodcutter: There's pencil in the margins. All the way through. It's his.
Cuts, I suppose.
Woodcutter: No. It's things like, "M. very good here." "M. tired tonight." "M. laughed."
He never said a word. # wait: 1
Woodcutter: He couldn't. You hadn't dried.
Fifty years, two yards apart, in the dark. # mood: sad
* [Shall I read you the rest?]
  ~ remember("margins", "read")
  One a day. And don't do the voice.
* [I can rub them out.]
  ~ remember("margins", "kept")
  You'll do nothing of the kind. That's company property.
- -> DONE

=== empty_costume ===
# on: talk
# when: memory.ending = book, form != human
# priority: ambient
# pick: one
It's only you in there now, isn't it? I keep wanting to ask after the others.
You've got the walk, but they took the opinions with them.
-> DONE

=== known_lines ===
# on: talk
# when: memory.ending = book, form = human, not dead
# priority: ambient
# pick: one
Haddock. No? Not even slightly?
You're moving your lips. It's very off-putting.
Go on, then, what am I about to say? Well, I'm not going to now. Oh, that's in there too, is it?
{phase == "day" && not raining:Come round to the sunny side. I know it makes no difference. It does to me.}
I thought that if I didn't know myself how the sentence was going to wheelbarrow.
How is it today? I said I'd keep an eye on you, and you're getting harder to keep one on.
You let me finish, just then, though you knew. He never got the knack of that.
I wonder how far they've got. He'll be telling the Winter the word for "thaw".
-> DONE
