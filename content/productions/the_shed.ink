// The Shed. A quiet play. Two grown children clear out their father's shed, and nothing else happens.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_shed, step = found
# speaker: Woodcutter
# title: An exercise book
It's in pencil. There's no title, only "Shed" on the cover, and that might be where it was kept.
It's two people sorting out screws. I've read ten pages standing up, and I don't know why.
{companion == "pip":
  Pip: There's no sword in it, or anything. Why have you gone quiet?
- else:
  Maud: That's Jory's writing. My first. Nine years, and he never said a thing, and all the time he was doing this.
}
* [Read the end.]
  One of them says, "Do you want this?" and the other says, "No." Then they keep it.
* [Put it inside my coat.]
  It doesn't seem like a thing to carry in the open.
- -> DONE

=== casting ===
# on: production
# when: play = the_shed, step = cast
# speaker: Woodcutter
# title: The one who stayed
Wren: The Elder. Stayed home and did the nursing. Doesn't mention it, every minute.
Odo: I'd like to read for that. I shan't make a joke. I had a father with a shed.
Nobody's said anything. He's taken his hat off.
Tam: I'm just the one from next door, who comes for the ladder. Is it all right that I don't understand it?
{companion == "pip":
  Pip: They both really want it. It's not fun wanting, this time, is it?
- else:
  Maud: She'll be perfect. He might be something else. It's a real risk, and I shan't take it for you.
}
* [Wren is the Elder.]
  ~ give_part("wren")
  Odo: Yes. That's the sound choice. I'd have bought that one myself.
* [Odo is the Elder.]
  ~ give_part("odo")
  Wren: Good. No, it is. I'd only have been marvellous.
- -> DONE

=== minds ===
# on: production
# when: play = the_shed, step = minds
# speaker: Woodcutter
# title: What was in it
{star == "wren":
  Odo's brought a tobacco tin, and put it on the edge of the stage. It's full of bent nails.
  Odo: He straightened them, evenings. Never used one. I thought whoever does it might like to have them by.
- else:
  Wren's been at the back for every rehearsal. She's never done that, for a thing she's not in.
  Wren: Never went home for mine. Had a matinée. Thought I might get to do it here.
}
* [Ask them to tell me about him.]
  ~ make_amends(12)
  ~ review(1, "There were small things in it that nobody could have made up.")
  {star == "wren":
    It took two hours. He never once said what anything cost.
  - else:
    It was about forty words. I've put six of them in the play.
  }
* [Say that I'm sorry, and get on.]
  {star == "wren":
    Odo: Of course. You've a lot to do. I'll leave the tin.
  - else:
    Wren: Yes. Get on. That's what I did.
  }
- -> DONE

=== job_shed ===
# on: production
# when: play = the_shed, step = job, job = shed
# speaker: Woodcutter
# title: The shed
{
- way == "built":
  I built it in a day, and I've spent three rubbing the places he'd have touched.
- way == "inn":
  It's a bit grand. He'll have to have come down in the world.
- else:
  It's off the north side of an old hide. It's got the grey you can't paint.
}
Tam: There's a nail by the door with nothing on it. Shall I hang something there?
* [His cap.]
  Tam: Does anybody touch it? No? All the way through? Oh.
* [No. Leave the nail.]
  Tam: But then they'll wonder what was... oh. Is that how it's done?
- -> DONE

=== job_things ===
# on: production
# when: play = the_shed, step = job, job = things
# speaker: Woodcutter
# title: His things
{
- way == "made":
  The hardest was stopping halfway through the spoon.
- way == "props":
  He's had a more interesting life than the script lets on.
- else:
  It's my own jar of odd screws. I didn't know it looked like that, from outside.
}
{companion == "pip":
  Pip: This jar says "String, too short to use". Is that the funny bit or the sad bit?
- else:
  Maud: There's a jar marked "Too short to use". It's bits of string. Is that a laugh?
}
* [It's a laugh.]
  They'll need one about there. It'll let the next thing in.
* [Don't point it out.]
  Somebody in the fourth row will see it by themselves, and have to go outside.
- -> DONE

=== job_tea ===
# on: production
# when: play = the_shed, step = job, job = tea
# speaker: Woodcutter
# title: The flask
{
- way == "brewed":
  It steams. You can't act steam.
- way == "empty":
  I keep finishing mine and then having some more of it.
- else:
  It's only tea with too much sugar. That's the whole secret. I was years learning it.
}
Tam: There's three mugs on the shelf. But there's only two of you, aren't there?
* [I get three down, and put one back.]
  Tam: Without saying anything? Do you have to do that every night?
* [You have the third.]
  Tam: His? Am I allowed? Will I know it's his?
- -> DONE

=== job_tree ===
# on: production
# when: play = the_shed, step = job, job = tree
# speaker: Woodcutter
# title: The pear tree
{
- way == "moose":
  Tam: You didn't spill any earth. There's still a nest in it. Does she know she's moved?
- way == "beaver":
  Tam: It's gone a bit limp. Should there be two things dead in it?
- else:
  Tam: Is that the tree? Is it a long way off?
}
{companion == "pip":
  Pip: It's come to be in a play! It doesn't even have to do anything!
- else:
  Maud: It goes back afterwards, where it came from. I want that understood.
}
* [Stand under it a while.]
  Tam: You look like something on a tin. Shall I leave you?
* [Eat a pear.]
  Tam: That was in the second scene. Never mind. Was it nice?
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_shed, step = rehearsal
# speaker: Woodcutter
# title: Doing nothing
I keep acting. I pick up a hinge, and I can feel my face telling everybody about it.
{star == "wren":
  Wren: Just sort the screws. Really sort them. There's four sizes.
- else:
  Odo: I find if I really count them, the other thing comes up by itself. I don't care for it. But it comes.
}
We've been at it an hour. I've got all the inch-and-a-quarters in one lid.
* [Really sort the screws.]
  ~ review(1, "We have never seen people so entirely occupied, or known so well what they were not saying.")
  I forgot there was a play. Then I found one he'd painted the head of, and I had to stop.
* [Put in one good cry, to be safe.]
  ~ review(-1, "There was an outburst in the first scene, after which there was nowhere to go.")
  It's a relief. It's a bit like scratching.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_shed, step = trouble, made.things = props
# speaker: Woodcutter
# title: The fish
Nobody can get past the rubber fish. I lift it out of the box, and say "He kept everything", and we all go.
Tam: Could he have been a conjuror? On the side? Without telling you?
{companion == "pip":
  Pip: It squeaks! I'm sorry! I know he's dead!
- else:
  Maud: You can cut it, or you can earn it.
}
* [Keep it. Neither of them knows why he had it, and they never will.]
  ~ review(2, "There was a rubber fish, which was never explained. We have since found one of our own father's, so to speak.")
  They laugh till it turns into the other thing. It's the best minute in it.
* [Hide it behind the paint tins.]
  ~ review(-1, "Something was trodden on during the long silence, and squeaked.")
  It'll be all right so long as nobody steps back.
- -> DONE

=== trouble ===
# on: production
# when: play = the_shed, step = trouble
# speaker: Woodcutter
# title: Nobody is booking
We've sold nine seats. People ask what it's about, and I say, "A shed."
{star == "wren":
  Odo: I could put "A Shocking Discovery" on the bills. They do find a dead wasp. I'd like it to be seen, that's all.
- else:
  Wren: Could tell them on the ferry. They can't get off. I'd only say, "You should go."
}
* [Tell people the truth, one at a time.]
  ~ review(1, "The house was small, and had been asked personally, and we have not known one listen so.")
  Thirty-one. They've all got a look of having had a shed.
* [Bill it as a mystery.]
  ~ review(-1, "A large audience waited all evening for the body.")
  We've sold out. I feel as if I'd put a hat on him.
- -> DONE

=== scene_one ===
# on: stage
# play: the_shed
# act: 1
# scene: 1
# cast: Younger, Elder, Neighbour
# when: first_night = the_shed
# title: Keep, Burn, Ask
Elder: Three heaps. Keep, burn, and ask somebody. # animation: curtain # set: bare # prop: overalls, tweeds, oilskins
Younger: What's this?
Elder: It's the thing off the old mangle.
Younger: We haven't had the mangle since I was six.
{star == "wren":
  Elder: No. # wait: 2
- else:
  Elder: He thought it might come back. # wait: 1
}
{hunger_pct <= 60:
  Elder: You've not eaten. You never do, when you come.
}
{might == "mighty":
  Elder: You've got his shoulders. You didn't have, at the funeral.
}
{last_beast == "goose":
  Elder: Stand still. You've been looking at that door since you got here.
}
* [Put it on "burn".]
  Elder: Right.
  Elder: I'll just put it at the edge of burn.
* [Put it on "ask somebody".]
  ~ review(1, "The heap for asking somebody grew all evening, and we slowly understood that there was nobody to ask.")
  Elder: Ask who?
  Younger: Well, D... # wait: 2
  Younger: I'll put it there for now.
- Neighbour: Sorry. Is it a bad time? Only he had our ladder. There's no hurry. Mum said to say there's no hurry. # animation: enter
Elder: It's behind the door. He's mended it.
Neighbour: Was it broken?
Elder: Not very.
Younger: I would have come more. It's the two changes, and then the bus.
* [Leave it at that.]
  ~ review(1, "The line about the bus was left lying where it fell.")
  Elder: It's a bad bus. # wait: 2
* [Explain properly.]
  ~ review(-1, "The Younger explained, and we had already understood.")
  Younger: I felt that I was never able to be what he wanted, and so I stayed away, out of a kind of fear.
  Elder: Yes. Pass me that tin.
- Neighbour: Shall I take it now, or come back when you've finished being quiet? # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_shed
# act: 1
# scene: 2
# cast: Younger, Elder, Neighbour
# when: first_night = the_shed
# title: The Top Shelf
Elder: That's the light going. There's only the top shelf. # animation: curtain # set: bare # prop: overalls, tweeds, oilskins
Younger: It's timetables. It's all bus timetables. There must be twenty years.
{star == "wren":
  Elder: He liked to know when you'd not be coming.
- else:
  Elder: They're free, you see. He'd get the new one every spring. He'd say, "They've taken off the 4.10."
}
Younger: He's marked the connections.
{fact("visits_from.spoon_woman") > 0:
  Elder: That's a spoon he started. It's thick in the neck. Somebody out there's blowing her nose.
}
* [Ask why nobody told me.]
  Elder: You'd have come. And he'd have known why.
* [Ask what it was like, at the end.]
  ~ review(1, "The Elder was at last asked, and the answer took four lines, and we would not have had it longer.")
  Elder: Nobody's asked me that. They ask if it was peaceful.
  Elder: It was mostly washing. He called me by your name, the last week.
  Younger: I'm sorry.
  Elder: I answered. He was so pleased you'd come. # wait: 3
- Neighbour: I've brought the ladder back. Mum says we've got one. She says this one must be his. # animation: enter
Elder: Put it on "keep".
Younger: There's nothing on "burn". We've been all day.
Elder: Do you want this? It's the thing off the mangle.
* ["No."]
  ~ review(1, "It ends with the word ‘No’, and a hand held out. We walked home the long way.")
  Younger: No. # wait: 1
  Younger: Give it here.
* ["Yes. I'll treasure it always."]
  ~ review(-1, "The last line had been improved.")
  Elder: It's only off the mangle.
- Elder: You'll want to go, if you're to get the ten past. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_shed, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "Two people tidied a shed. We could have stayed at home and done so."
  Tam: But they did, didn't they? The carrier says everyone's been clearing theirs. He's had six loads, and a man cried on him.
- verdict == "mixed":
  "Not much happens, and some of it is very good."
- verdict == "hit":
  "We have no fault to find, and have written to our brother."
- else:
  It's only three lines. "Go and see it. Take the person you are not speaking to. There is a bus."
}
{praise != "":
  "{praise}" # id: the_shed.praise
}
{blame != "":
  "{blame}" # id: the_shed.blame
}
{companion == "pip":
  Pip: I haven't got a father, or a shed. Why did it work on me?
- else:
  Maud: Nine years he carried me about, and I thought there was nothing going on in him. I'd like that put in the programme.
}
* [Put the exercise book back behind the bellows.]
  I've written "Performed" on it, and the date. In pencil.
* [Write to my aunt.]
  I've only put about the weather. She'll know.
- -> DONE
