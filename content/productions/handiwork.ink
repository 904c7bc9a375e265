// What the woodcutter makes for The Winter Guest.
INCLUDE heartwood.ink

=== woodpile ===
# on: production
# when: play = winter_guest, job = woodpile
# speaker: Woodcutter
# title: The inn's woodpile
That's five logs, split small, so they'll look like a winter's worth from the front.
Maud: Bark side out. They're to be counted by the audience, later on, so make them countable.
* [Why would anyone count them?]
  Maud: Because they go down. It's that kind of play.
* [Put the best one at the bottom.]
  Maud: That'll be the last one left. You've an instinct for this, and I'm sorry to see it.
- -> DONE

=== sign ===
# on: production
# when: play = winter_guest, job = sign
# speaker: Woodcutter
# title: The inn sign
I've planed a board, and I've a saucer of berries. What's the place called?
Maud: It never had a name. It's the last one before the pass, so nobody needed to ask for it.
* [Paint a snowflake.]
  Maud: In red. Well, it'll be remembered.
* [Paint a bed.]
  Maud: That's a table with a swelling. But anyone cold enough will take the meaning.
- I've licked the brush, and I find I'm hungry.
-> DONE

=== door ===
# on: production
# when: play = winter_guest, job = door
# speaker: Woodcutter
# title: The inn's door
Six logs, and it's a door. It's odd to knock on something I knew as a tree.
Maud: Again. Lower down. It has to take four different knocks, and be a different door for each.
* [Give it a bolt.]
  Maud: You may. It's never shot. That's the whole trouble with the family.
* [Give it only a latch.]
  Maud: That's how the old one was. I didn't tell you that. # mood: fond
- -> DONE

=== first_supper ===
# on: production
# when: play = winter_guest, job = first_supper
# speaker: Woodcutter
# title: Supper for the company
Tam: Is that for me? Do understudies get supper? Don't I just wait, in case you can't finish yours?
Maud: A company that isn't fed is only a queue. Sit down, child. Tell Tam to sit down.
* [Give Tam the spoon.]
  Tam: The actual spoon? What will you use? Is that what fingers are for?
* [Make Tam say when.]
  Tam: When what? Oh! Do I have to? What if I never do?
- The pot's clean, and I never got any. I'd better find something.
-> DONE

=== boards ===
# on: production
# when: play = winter_guest, job = boards
# speaker: Woodcutter
# title: New boards
Maud: Third from the front, and the two by the trap. You know which. You laid them.
Maud: Look at that. Not a hair between them, and he hasn't measured.
* [Go on, and do the whole stage.]
  Maud: No. Leave it. Edwin, the rest are sound. Put that down.
* [Slap it with my tail.]
  Maud: Yes, it's a good floor. It always was. # mood: fond
- -> DONE

=== bench ===
# on: production
# when: play = winter_guest, job = bench
# speaker: Woodcutter
# title: A settle for the inn
It's a settle. I've sat on it, and it has.
Maud: It's to hold a Beaver, a Moose and a Goose, who aren't speaking. How long have you made it?
* [Long enough for three.]
  Maud: Then they'll have to touch. Good. That's act two done for us.
* [Long enough for four.]
  Maud: Who told you there'd be four? # mood: worried
  It just seemed to want another foot.
- -> DONE

=== beam ===
# on: production
# when: play = winter_guest, job = beam
# speaker: Woodcutter
# title: The roof beam
Maud: Knees, Constance. It took six men and a bishop to get that up, the first time.
Maud: Left a bit. Your other left. And down. # wait: 1
Maud: It's gone home like a drawer. Forty years in the wet, and it remembered.
* [Bellow.]
  Maud: Yes, that's the note. There's dust coming down that I knew as a girl.
* [Stand under it, to see that it holds.]
  Maud: She always did that. She'd stand under anything she thought might fall on someone else.
- -> DONE

=== second_supper ===
# on: production
# when: play = winter_guest, job = second_supper
# speaker: Woodcutter
# title: Something hot
Odo: I smelt it from the road. What are you asking?
It's for the company. It's free.
Odo: I'm only front of house. We never counted as company. We had ours afterwards, standing up, out of the urn.
* [You count.]
  Odo: I do, constantly. Oh. I see. Well, just half a cup.
* [Then stand up to drink it.]
  Odo: That's more like it. That's very like old times. Is there a bun?
  There isn't, and now I can't stop thinking about one.
-
-> DONE

=== lantern ===
# on: production
# when: play = winter_guest, job = lantern
# speaker: Woodcutter
# title: The lantern on the island
Maud: There, on the dead branch. Somebody threw it as far as they could, and it was a good arm.
Maud: By the ring, Beatrix. Don't swing it. It's only a lantern, it never did anything.
* [Look in at the glass.]
  Maud: The candle's never been lit. No. It didn't get that far.
* [Make off with it, southwards.]
  Maud: The stage is the other way. I know. I'd like to, as well.
- -> DONE

=== shutters ===
# on: production
# when: play = winter_guest, job = shutters
# speaker: Woodcutter
# title: Shutters
Two shutters, with flax for hinges. They'd keep out anything but a draught.
Maud: It's a draught that's coming.
* [Cut a heart in each.]
  Maud: So it can see in. Well, it's manners.
* [Leave them blind.]
  Maud: Thank you. I never liked that window. One kept counting who was outside it.
- -> DONE

=== third_supper ===
# on: production
# when: play = winter_guest, job = third_supper
# speaker: Woodcutter
# title: Something put by
Two pots, with a cloth on. I've written "For After" on them.
Maud: After what?
Just after. There's generally one.
* [Put a spoon with them for everybody.]
  Maud: You've put out one too many. No, leave it. I like to be counted.
* [Have a scrape of the pan.]
  Maud: Have a proper meal. I want you fed for this.
- -> DONE

=== rope ===
# on: production
# when: play = winter_guest, job = rope
# speaker: Woodcutter
# title: A new curtain rope
Three strands, laid left-handed. I've done it where she could see, and taken my time.
Maud: That's a better rope than the last. # wait: 1
Maud: You might keep me at the other side of the stage from it.
* [I'll keep you where I always do.]
  Maud: Then you're a fool, and I shall try to deserve it. # mood: fond
* [Would you do it again?]
  Maud: Yes. That's why I mention it.
- -> DONE
