// Oh, Marjorie!. A musical comedy, with fourteen numbers. The band parts are lost, and so is the band.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = oh_marjorie, step = found
# speaker: Woodcutter
# title: Fourteen numbers
Wren: It's been in the bottom of the boat since we came. Only thing that ever kept the water out. It's the sugar.
"Oh, Marjorie! A Musical Comedy." It says it needs twenty-six players and a harp.
{companion == "pip":
  Pip: Songs! In the middle of talking! Do people know they're doing it?
- else:
  Maud: We had a man with a cornet, and he left at Sallow. The tunes aren't written down. It just says "Gaily".
}
* [Hum what I think it might be.]
  Wren: That's the one. That's all fourteen.
* [Ask what the plot is.]
  Wren: Cowman loves Marjorie. Marjorie's a duchess. Turns out so's he.
- -> DONE

=== casting ===
# on: production
# when: play = oh_marjorie, step = cast
# speaker: Woodcutter
# title: Marjorie
Wren: I can sing it. Don't want to. But I can, and I'd hate to hear it done wrong.
Odo: I have a light, true soprano. It's never been asked for. I've kept it in its box for forty years.
He's let out a bit of it. It's lovely. It's like finding a canary in a sideboard.
Tam: Can I be the band? All twenty-six? What does a harp say?
{companion == "pip":
  Pip: Do it again, Odo! Where's it coming from?
- else:
  Maud: I don't know what to tell you. I've never been so unsettled.
}
* [Wren is Marjorie.]
  ~ give_part("wren")
  Odo: No, quite right. Back in the box. It's used to the box.
* [Odo is Marjorie.]
  ~ give_part("odo")
  Wren: Well. Didn't want it. Said so. Don't know why I'm holding this oar so hard.
- -> DONE

=== minds ===
# on: production
# when: play = oh_marjorie, step = minds
# speaker: Woodcutter
# title: In the wings
{star == "wren":
  Odo's been singing Marjorie's songs behind the wagon, very softly, to the horse.
  Odo: I'm only keeping it aired. It cost nothing, you know, that voice. It's the one thing I was ever just given.
- else:
  Wren's been singing Marjorie's songs out on the lake, at five in the morning, where she thinks it doesn't carry.
  Wren: Wasn't me. Was a grebe.
}
* [There's an echo in the dairy song. It needs a second voice, offstage.]
  ~ make_amends(12)
  ~ review(1, "The echo in the dairy was so beautiful that Marjorie was seen to stop and listen.")
  {star == "wren":
    Odo: Unseen? And only the last three words? I'll make them the three they go home with.
  - else:
    Wren: Last three words of every line. Nobody looking. That's my ideal part.
  }
* [Ask them to keep it down.]
  ~ review(-1, "Somebody outside was singing the same songs, a bar ahead.")
  {star == "wren":
    Odo: Certainly. The horse will be disappointed, but he's had his money's worth.
  - else:
    Wren: I'll tell the grebe.
  }
- -> DONE

=== job_band ===
# on: production
# when: play = oh_marjorie, step = job, job = band
# speaker: Woodcutter
# title: The orchestra
{
- way == "kitchen":
  Eight spoons, in order of size. It's a scale, if you leave out the one I eat with.
- way == "mouth":
  Tam: Is it "oom-pah" or "oom-pa"? Does it matter, if I'm a flute?
- else:
  Twelve pipes in a row. When the wind gets in them it plays the first number by itself.
}
Tam: Who conducts me? Can I do it with my foot?
* [Follow the singer.]
  Tam: Wherever they go? Even if it's wrong? That's loyal, isn't it?
* [Make the singer follow you.]
  Tam: So I'm in charge? Of how fast everybody feels things?
- -> DONE

=== job_cow ===
# on: production
# when: play = oh_marjorie, step = job, job = cow
# speaker: Woodcutter
# title: The cow
{
- way == "built":
  She nods on the beat. If you sing flat she seems to be agreeing out of kindness.
- way == "dog":
  He's the right colours. I'll have to sing it kneeling.
- else:
  If you lean on her she gives a low G. I've written her a part.
}
{companion == "pip":
  Pip: What's she called? She's got to be called something, she's got eyelashes!
- else:
  Maud: She'll need a name, for the programme.
}
* [Buttercup.]
  She looks like one who's heard that before.
* [Also Marjorie.]
  That'll give the love song a bit of suspense.
- -> DONE

=== job_supper ===
# on: production
# when: play = oh_marjorie, step = job, job = supper
# speaker: Woodcutter
# title: Something for the throat
{
- way == "tea":
  They've had two pots. Tam's gone up a third.
- way == "water":
  They've gargled the whole of the opening chorus. It's the best it's gone.
- else:
  One spoonful each. A glass has gone in the wardrobe wagon.
}
Tam: Should we stop talking, to rest our voices? Starting when? Who'll say?
* [Silence until the first night.]
  Tam's written "How long is that?" on a slate.
* [Sing everything, to keep them warm.]
  Tam: Could you pass the bread? Is there any more? # voice: sing
- -> DONE

=== job_moon ===
# on: production
# when: play = oh_marjorie, step = job, job = moon
# speaker: Woodcutter
# title: The moon
{
- way == "goose":
  Tam: It's right at the top! How did you tie the knot? Was it with your neck?
- way == "moose":
  Tam: It's stuck on something! Is it meant to be edge on?
- else:
  Tam: Is it rising or setting? Will it be all right if they step over it?
}
{companion == "pip":
  Pip: It's only a tray! I know it's only a tray, and I feel all funny!
- else:
  Maud: There's no tune so bad that a moon won't get it through.
}
* [Sing to it.]
  Tam: Was that the tune? It's the first time I've heard it with so many teeth.
* [Bask.]
  Tam: You do look romantic. Is that allowed, in that shape?
- -> DONE

=== rehearsal ===
# on: production
# when: play = oh_marjorie, step = rehearsal
# speaker: Woodcutter
# title: The dance
There's a dance. It says, "They express their feelings with their feet."
{star == "wren":
  Wren: Mine are saying "Get off."
- else:
  Odo: I'm very light, you know, once I'm moving. It's stopping that runs into money.
}
I've only ever done the one step, and it's for getting out of the way of a tree.
* [Build the whole dance on that step.]
  ~ review(1, "The dance, in which both parties leap aside from nothing and look up, is being done in Sallow already.")
  Step, look up, shout "Timber", and run. It's got something.
* [Try to learn a proper waltz.]
  ~ review(-1, "The Cowman waltzed like someone carrying a wardrobe downstairs.")
  One, two, sorry. One, two, sorry.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = oh_marjorie, step = trouble, made.band = mouth
# speaker: Woodcutter
# title: The band has lost its voice
Tam's been saying "tiddly pom" for three weeks, and this morning nothing came out.
There's a note: "Is this what happened to Nell? Only hers was pretend, wasn't it?"
{companion == "pip":
  Pip: The whole orchestra's got a sore throat! All twenty-six!
- else:
  Maud: Honey, a scarf, and no guilt. I've been here before, and I did it badly.
}
* [Teach the audience to be the band.]
  ~ review(2, "We were divided into trombones and violins, and have never enjoyed ourselves so much.")
  Tam's going to conduct them. It's the same job, with more people to ask.
* [Do it with no accompaniment.]
  ~ review(-1, "There were long gaps in the songs, during which the singers counted.")
  It's very bare. You can hear what the words are.
- -> DONE

=== trouble ===
# on: production
# when: play = oh_marjorie, step = trouble
# speaker: Woodcutter
# title: The tune has got out
The big tune's got out. The carrier's whistling it. They're sick of it in Sallow, and we haven't opened.
{star == "wren":
  Odo: I may have sold a few copies. One has to do something with one's evenings.
- else:
  Wren: Sound carries, over water. Might have been the grebe.
}
* [Write a new one, tonight.]
  ~ review(1, "We came prepared to groan at the famous song, and were given another, which is worse to get rid of.")
  It's the old one backwards. It's better. It ends by setting off.
* [Let them join in.]
  They'll know it better than we do. We can follow them.
- -> DONE

=== scene_one ===
# on: stage
# play: oh_marjorie
# act: 1
# scene: 1
# cast: Cowman, Marjorie, Band
# when: first_night = oh_marjorie
# title: Morning in the Dairy
Band: Tiddle-iddle-um, and a harp, and a harp, and is it now? It's now! # animation: curtain # set: field # prop: overalls, robes, tabard
Cowman: Oh, I get up at four, and I'm down on the floor, with my head in the side of a cow. # voice: sing
Cowman: And I've never been kissed, but it's not on the list, and I haven't the time for it now. # voice: sing
{star == "wren":
  Marjorie: I am only a maid, and I'm not very paid. Don't look at the crest on my pail. # voice: sing # animation: enter
- else:
  Marjorie: I'm a slip of a thing, and I'm here for the spring, and my jewels are not for sale! # voice: sing # animation: enter
}
{fact("made.cow") == "dog":
  Band: Is the cow meant to be scratching?
}
{hunger_pct <= 60:
  Band: Was that the tuba? I didn't do the tuba.
}
Cowman: What's your name?
Marjorie: Marjorie.
Band: Here it comes! Is everybody holding on to something?
* [Rhyme it with "larger, he".]
  ~ review(1, "The rhyme for ‘Marjorie’ was waited for with dread, and received with a roar.")
  Cowman: Oh, Marjorie! If a man's heart were larger, he would have to keep it in a shed! # voice: sing
* [Rhyme it with "margarine", and swallow the end.]
  Cowman: Oh, Marjorie! You're better than margari... and spread as far, when all is said! # voice: sing
- Marjorie: Nobody has ever said that to me. At the castle. Where I once delivered milk.
{might == "mighty":
  Marjorie: You may lift me now. Not so high. Not so high!
}
{last_beast == "goose":
  Band: Was that top note supposed to be a honk? Shall I do one too?
}
* [Go for the high note.]
  ~ review(1, "The Cowman attempted a note that was not there, and by sheer honesty arrived at it.")
  Cowman: Oh, Mar-jor-EEE! # voice: sing
  Band: The cow's fallen over! Is that the end of the number?
* [Speak it, with feeling.]
  ~ review(-1, "The climax of the song was spoken, like a man reading a gas bill.")
  Cowman: Oh. Marjorie.
  Band: Shall I still do the cymbals?
- Marjorie: He must never know that I own Shropshire. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: oh_marjorie
# act: 1
# scene: 2
# cast: Cowman, Marjorie, Band
# when: first_night = oh_marjorie
# title: The Harvest Ball
Band: Oom-pah-pah, oom-pah-pah, is anyone dancing, pah-pah? # animation: curtain # set: field # prop: overalls, robes, tabard
Cowman: I found this in the butter. It's a coronet.
{star == "wren":
  Marjorie: Yes. All right. I'm a duchess. It's not catching.
- else:
  Marjorie: It's true! I have nine thousand a year, and I would give up a hundred of it for you!
}
Cowman: Then it's goodbye. A cowman can't marry Shropshire.
Band: Is this the sad one? Shall I use the wet spoon?
{fact("visits_from.bass") > 0:
  Band: Did somebody in the audience just say "Pom"? It was in exactly the right place!
}
* [Sing the sad one to the cow.]
  ~ review(1, "The farewell to the cow is the only thing of its kind that has made us cry.")
  Cowman: It's you and me, old girl, and the bucket, and the dawn. You never said you were a cow in disguise. # voice: sing
  Marjorie: I am listening behind this churn, and I wish I had never been born. # voice: sing
* [Skip to the happy one.]
  ~ review(-1, "The lovers were parted for eleven seconds, which was not enough for us to mind.")
  Band: Already? But I haven't turned over! Oom! Wait! Pah!
- Marjorie: Stay! What is that mark on your arm, in the shape of Herefordshire?
Cowman: I've always had it. I was found in a hatbox, with a deed.
* [Claim my estates.]
  Cowman: Then I'm a duke, and it's all right to love you!
  Marjorie: We shall be adjoining!
* [Say it's only a burn from the copper.]
  ~ review(1, "The Cowman's refusal to be a duke is not in the original, and is a great improvement.")
  Cowman: It's a scald. I'm nobody. You'll have to want me anyway.
  Marjorie: That's not in the... Yes. Go on, then. I do.
- Band: Everybody! Oh, Marjorie! Is it over? Can I breathe in? # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = oh_marjorie, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "Oh, Marjorie." That's the whole notice. You can hear how they're saying it.
  Tam: But a farmer's asked if we'll sing it in his barley, mornings. He says the crows haven't been back. Is that touring?
- verdict == "mixed":
  "Some of the tunes were new to us, and some, we think, to the singers."
- verdict == "hit":
  "We came out humming, and have been asked to stop."
- else:
  "Five encores. The last was given in the road, to people who had gone home and come back in their nightshirts."
}
{praise != "":
  "{praise}" # id: oh_marjorie.praise
}
{blame != "":
  "{blame}" # id: oh_marjorie.blame
}
{companion == "pip":
  Pip: I know all the words! There aren't many!
- else:
  Maud: I despise that kind of thing. Oh, Mar-jor-ie. I despise it.
}
* [Hum it once more.]
  That's done it. That's in for the winter.
* [Swear never to sing again.]
  I've sworn. It came out to the tune.
- -> DONE
