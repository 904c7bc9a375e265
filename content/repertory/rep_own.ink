// The woodcutter's own play, as it is made up: a hero from Tam, a villain from Odo and an ending from Wren.
// The "own_" memories are spoken as they are kept, by the scenes in rep_own_scenes.ink.
INCLUDE heartwood.ink

=== hero ===
# on: talk
# speaker: Tam
# when: memory.rep = own_hero, dawns_since.rep_day >= 1, form = human, not dead
# title: A hero from Tam
# priority: story
# once
You're writing one? A whole one? Out of your head? Doesn't it leave a hole?
It has to be somebody we've got the clothes for. Shall I tip out the hamper? Who do you like?
* [The scarecrow.]
  ~ remember("own_hero", "Scarecrow")
  ~ remember("own_dress", "straw")
  Who's stood in one place for years, being ready? Why do I feel I know this person?
* [The snowman.]
  ~ remember("own_hero", "Snowman")
  ~ remember("own_dress", "snowsuit")
  So there's a hurry on, from the very first line? Oh, that's clever. Did you mean it to be?
* [The one who sweeps up.]
  ~ remember("own_hero", "Sweeper")
  ~ remember("own_dress", "overalls")
  Who only ever comes on when it's over? And this time it's the beginning?
- And what does the {recall("own_hero")} want? It has to be one thing, and you have to be able to point at it.
* [The moon.]
  ~ remember("own_want", "moon")
  To keep? Where would you put it? No, don't tell me, is that scene three?
* [The last pudding in the world.]
  ~ remember("own_want", "pudding")
  What happened to the others? Was it us?
* [A key, to find out what it opens.]
  ~ remember("own_want", "key")
  Not the door first? Can you want things in that order?
- And where's it all happen? We've three cloths, if you don't count the one with the stain.
* [A castle.]
  ~ remember("own_set", "castle")
  Good, it's still up from the Queen, isn't it?
* [A field.]
  ~ remember("own_set", "field")
  Just a field? So it'll all have to be acting?
* [The sea.]
  ~ remember("own_set", "sea")
  Will they have a boat, or shall we just not bring it up?
- {
- recall("ending") == "written": She never saw this one, did she? It'll be the first thing we've done that she doesn't know. Is that sad or is it exciting? Can it be both?
- recall("ending") == "rewritten": Can there be a part for somebody's back half? Only I've promised the lodger he'll see a horse, and we've lost the front.
- else: Is it in the book yet? Is it coming up as you say it, like a rash?
}
You'll want a friend for them to talk to. It'll have to be the back of the horse, all right? Everything else has moth.
~ remember("rep", "own_rival")
~ remember("rep_day", day)
-> DONE

=== rival ===
# on: talk
# speaker: Odo
# when: memory.rep = own_rival, dawns_since.rep_day >= 1, form = human, not dead
# title: A villain from Odo
# priority: story
# once
A {recall("own_hero")} who wants the {recall("own_want")}. And then gets it? That's a purchase. For a play, somebody has to be in the way.
As it happens I carry three lines in wickedness, all shop-soiled.
* [The Baron, with the moustache.]
  ~ remember("own_rival", "Baron")
  ~ remember("own_disguise", "cloak")
  The classic. Folds flat, laughs at nothing, and the moustache comes ready twirled.
* [The Dragon.]
  ~ remember("own_rival", "Dragon")
  ~ remember("own_disguise", "scales")
  It's the Serpent, wrung out, but who's to know?
* [The Ghost.]
  ~ remember("own_rival", "Ghost")
  ~ remember("own_disguise", "sheet")
  Very economical. No meals, and it does its own doors.
- Now, the motive's sold separately. Why won't the {recall("own_rival")} hand it over?
* [Nobody would visit otherwise.]
  ~ remember("own_motive", "lonely")
  Keeps a thing just so that people will come and ask the price. # wait: 1
  I don't know where you writers get these far-fetched ideas.
* [It's broken, and that's a secret.]
  ~ remember("own_motive", "broken")
  Damaged goods, and can't face the customer. Oh, that's horror, that is. I shan't sleep.
* [Sheer wickedness. It's a hobby.]
  ~ remember("own_motive", "hobby")
  An amateur! They're the worst, they undercut everybody.
- {
- recall("ending") == "written": No charge. She used to say I'd give something away one day and it would be the start of a slide. Well, whee.
- recall("ending") == "rewritten": That's fourpence, or I'll take a percentage. Of a play that runs for ever, I'll take a very small one.
- else: That'll be... go on, you say it, you've got it there. Really? As little as that? I'm going soft.
}
~ remember("rep", "own_ending")
~ remember("rep_day", day)
-> DONE

=== finish ===
# on: talk
# speaker: Wren
# when: memory.rep = own_ending, dawns_since.rep_day >= 1, form = human, not dead
# title: An ending from Wren
# priority: story
# once
Heard you'd caught it. Sit in the boat. It helps.
Woodcutter: There's a {recall("own_hero")}, and a {recall("own_rival")} who's got the {recall("own_want")}. Then I'm stuck.
There's only three endings. You get it. You share it. Or you find you can do without.
{
- recall("ending") == "written": You've done the last one. You needn't again, unless it's a help.
- recall("ending") == "rewritten": You've done the middle one. We're all still in it.
- else: You'll know which. Say it anyway. It's different out loud.
}
* [They get it.]
  ~ remember("own_end", "won")
  Good. Somebody should.
* [They share it.]
  ~ remember("own_end", "shared")
  Harder than it sounds. Put in who has it Thursdays.
* [They do without.]
  ~ remember("own_end", "spared")
  Mm. Give them something small instead. It has to be small.
- Then a last line. Plain. Something you'd really say.
* ["Mind how you go."]
  ~ remember("own_last", "Mind how you go.")
  They'll take that home with them.
* ["Well, that's that done."]
  ~ remember("own_last", "Well, that's that done.")
  Edwin would weep.
* ["Is anybody else hungry?"]
  ~ remember("own_last", "Is anybody else hungry?")
  Every play ends with that. Yours'll be the first to admit it.
- Name it and it's finished. That's the awful part.
* [After the hero.]
  ~ remember("own_title", "The {recall("own_hero")}'s Day Off")
* [After the prize.]
  ~ remember("own_title", "Much Obliged for the {prize()}")
* [After the horse.]
  ~ remember("own_title", "Half a Horse Is Better")
- Woodcutter: "{recall("own_title")}."
I'd go to that. # wait: 1
Here. Dry paper. Write it down before it turns into something else.
~ give("SCRIPT_OWN", 1)
~ remember("rep", "own_dress")
~ remember("rep_day", day)
-> DONE

=== casting ===
# on: talk
# speaker: Tam
# when: memory.rep = own_dress, count.crafted.COSTUME_HORSE >= 1, form = human, not dead
# title: The author attends
# priority: story
# once
Is that the horse? It's very good, isn't it? You hardly miss the front.
I've read "{recall("own_title")}" nine times. Did you know you spell "suddenly" three ways? Are they different speeds?
We've never had a living author. What are we supposed to do with you?
* [Stick to my words exactly.]
  ~ remember("own_author", "strict")
  Even where it says, "Something funny here"? Shall I say that with feeling?
* [Change whatever you like.]
  ~ remember("own_author", "easy")
  Really? Oh, now I don't want to. Is that how you get people to behave?
- {
- recall("ending") == "written": There aren't any cues written in, are there? So who says go? # wait: 1
  Should it be you?
- recall("ending") == "rewritten": The Prompter's asked for a copy, did he tell you? He wants to be surprised and then check.
- else: So you wrote it, and you're in it, and you're prompting it? If you dry, who'll you be cross with?
}
Do you feel sick? Is it in your knees? That's right, that's where it goes.
~ remember("rep", "own_play")
~ remember("rep_day", day)
-> DONE

=== notes ===
# on: talk
# when: memory.rep = own_notes, dawns_since.rep_day >= 1, memory.ending != written, form = human, not dead
# title: Author, author
# priority: story
# once
The Advertiser first, since you've been pretending not to look at it since dawn. # sound: page
-> advertiser ->
Now mine. The middle sags, the horse has all the best lines, and nobody would really say that to a {recall("own_rival")}.
{
- recall("own_end") == "won": And when the {recall("own_hero")} got the {recall("own_want")}, I missed a cue. I was watching.
- recall("own_end") == "shared": And when they agreed to go halves, I missed a cue. I was watching.
- else: And when the {recall("own_hero")} walked away from it, I missed a cue. I was watching.
}
* [You never miss a cue.]
  Twice, now, in my whole career, and I stand by both. # mood: fond
* [I'll fix the middle.]
  You'll leave it alone. People need somewhere to unwrap their toffees.
- {recall("ending") == "rewritten":
  Guest: I have been thinking about the horse all night. I believe that this is what is meant by having enjoyed oneself.
  That's four plays in the trunk, inside one that never stops. I call that a theatre.
- else:
  Woodcutter: It's in the book now. In print, like the others. There's pencil beside it, and it's in my writing.
  What does it say? No, keep it. Margins are private.
}
I've put it at the bottom of the trunk, where we keep the ones we mean to do again.
~ remember("rep", "done")
~ remember("rep_day", day)
-> DONE

=== notes_left ===
# on: talk
# speaker: Note
# when: memory.rep = own_notes, dawns_since.rep_day >= 1, memory.ending = written, form = human, not dead
# title: No notes
# priority: story
# once
-> advertiser ->
Woodcutter: And there's one from her. It was in the bottom of the trunk, under the paper. # sound: page
"This is for the morning after your own play. I have not the least idea what it was."
"I have tried guessing. I think there is a horse in it, since there is nothing else left in the hamper, but beyond that I am in the dark."
"You cannot imagine what a luxury that is. Somewhere there has been a first night, and I did not have to worry about it."
* [Tell her about it.]
  Woodcutter: It was about a {recall("own_hero")}. There was a {recall("own_rival")}, and the {recall("own_want")}. They laughed in the right places.
  "If you have just told me the plot, thank you. I expect I liked the middle."
* [Just hold the paper.]
  Woodcutter: There's a long gap here. She's had him leave half the page. # wait: 2
- "No notes. M." # wait: 2
{fact("here.pip"):
  Pip: None? Not even one? Oh. That's the biggest one there is, isn't it? # voice: whisper
}
~ remember("rep", "done")
-> DONE

=== advertiser ===
Woodcutter: "'{recall("own_title")}' is by a local woodcutter, and has been cut very cleanly."
{
- recall("own_motive") == "lonely": Woodcutter: "I had not expected to be sorry for a {recall("own_rival")}, and have since been to see my sister."
- recall("own_motive") == "broken": Woodcutter: "On getting home I owned up about the gravy boat."
- else: Woodcutter: "It is a pleasure to see a villain who enjoys the work. My husband hissed until his teeth moved."
}
Woodcutter: "All down the pass, people were saying it to each other: '{recall("own_last")}'"
->->

=== function prize() ===
{recall("own_want"):
- "moon":
  ~ return "Moon"
- "pudding":
  ~ return "Pudding"
- else:
  ~ return "Key"
}
