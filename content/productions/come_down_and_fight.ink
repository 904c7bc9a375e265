// Come Down and Fight. A pirate romance, put on by people who are frightened of heights and of the swords.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = come_down_and_fight, step = found
# speaker: Woodcutter
# title: On a high ledge
There's a script up here, pinned to a post with a dagger. It's right at the edge.
I've fetched it on my stomach.
"Come Down and Fight! A Romance of the Spanish Main."
An Admiral's been chasing a pirate for eleven years. Each keeps letting the other get away.
"The Captain springs laughing to the topmast." That's page one. On page two there's no hands.
{companion == "pip":
  Pip: It's all up ropes, with sharp things! I'm a sharp thing, and I feel a bit sick!
- else:
  Maud: Six fights and a forty-foot drop. And I have a company that sits down to do stairs.
}
There's a cast list from last time. Three of the names are crossed out.
* [Pull out the dagger, with a flourish.]
  It came out all at once. I've screamed, and thrown it in a bush.
  Still, it was a sort of flourish.
* [Practise springing, on a molehill.]
  Ha! Ha, ha!
  You can see a surprising long way from here. I'm coming down backwards.
- -> DONE

=== casting ===
# on: production
# when: play = come_down_and_fight, step = cast
# speaker: Woodcutter
# title: The Admiral
I'm the pirate Captain. Two of them want to hunt me down and marry me.
Odo: I have the figure for an Admiral. The swords will be drawn on, I take it? In pencil?
Wren: Been afloat forty years. Mine by rights. How high's this mast?
Odo: She can't stand on a doormat without going green.
Wren: He shuts his eyes to cut cheese.
Tam: I'm the Lookout, aren't I? Could I look out from underneath something?
{companion == "pip":
  Pip: One's scared of up, and one's scared of sharp! Between them they're one brave person!
- else:
  Maud: She won't climb and he won't fence. It's a matter of which half of the play you want.
}
* [Wren is the Admiral.]
  ~ give_part("wren")
  Wren: Good. Not frightened. Knees always do that.
  Odo: What a blow. What a bitter blow. I believe I could manage some lunch.
* [Odo is the Admiral.]
  ~ give_part("odo")
  Odo: Have at you! Not now. I meant in general.
  Wren: Sea level for me, then. Suits.
- -> DONE

=== minds ===
# on: production
# when: play = come_down_and_fight, step = minds
# speaker: Woodcutter
# title: Put ashore
{star == "wren":
  Odo's been relieved for two days. Now it's worn off, and he's come to see me.
  Odo: It's one thing to be a coward. It's another to have it taken as read.
  Odo: I had been going to surprise everyone. I'd bought the ointment.
- else:
  Wren's been standing on an upturned bucket, by herself, where she thought it wouldn't show.
  Wren: Got up to a count of twelve. Was saving it to tell you.
  Wren: No use for it now. Just a woman on a bucket.
}
I'd thought I was letting them off. It seems they wanted to be made to.
There's a job going, though. The rope that I swing on has another end.
Whoever holds it has my whole weight, and the worst view in the house.
* [Ask them to hold my rope.]
  ~ make_amends(12)
  ~ review(1, "The rope was held by a person in the wings whose face was the most thrilling thing in the play.")
  {star == "wren":
    Odo: Your life, in my hands? With no deposit?
    Odo: Nobody has ever lent me anything so large.
  - else:
    Wren: Rope, I know. Rope, from the ground, I know very well.
    Wren: Won't drop you. Never lost a passenger.
  }
* [Say that they're well out of it.]
  ~ review(-1, "A voice from the wings said ‘I could have done that’ each time that anyone left the floor.")
  {star == "wren":
    Odo: So I am. I shall sit in perfect safety, and make remarks.
  - else:
    Wren: Yes. Safe as anything. Thanks.
  }
  I've tied the rope to a nail instead. It's not the same.
- -> DONE

=== job_mast ===
# on: production
# when: play = come_down_and_fight, step = job, job = mast
# speaker: Woodcutter
# title: The mast
{
- way == "stepped":
  It's twelve feet, with a barrel on top. It was quite short while it was lying down.
- way == "chalked":
  I've chalked it on the floor. We're to lie on our sides and wriggle along it.
- else:
  It's got a stair inside, with a banister. From the front you'd swear it was dangerous.
}
Tam: Is that my nest, at the end? Do crows know about this?
Wren: You're a woodcutter. Must be up trees all day.
No. Why does she think I cut them down?
{companion == "pip":
  Pip: So you can look at the tops safely! I always wondered!
- else:
  Maud: Seven woodcutters, and I finally learn the motive.
}
Tam: Who's going to try it first? Shall we go by height, so that it's you?
* [Go along it with my eyes shut.]
  I've been going for ages. The air's getting thin. Tell my aunt I was cheerful.
  Tam: Shall I tell you when your other foot's started?
* [Send my hat first.]
  It's gone to the far end on a pole, and come back unharmed.
  Wren: Looks older.
- -> DONE

=== job_swords ===
# on: production
# when: play = come_down_and_fight, step = job, job = swords
# speaker: Woodcutter
# title: The swords
{
- way == "whittled":
  They're limewood, rubbed with white clay. They wouldn't cut custard, but they look as if they'd like to.
- way == "leeks":
  They're leeks. I picked the two with the least point.
- else:
  They're real iron, with the edges rolled over. They ring like a dropped tray.
}
I've laid them out, and we've all gone to look at them from over here.
Odo: That one moved.
Tam: Which end do I give to people? Is there a polite way to be attacked?
Odo: I don't see why the quarrel can't be settled by correspondence.
But I carry an axe all day, and I never turn a hair.
{companion == "pip":
  Pip: That's different! I'm a friend! We don't know who these are!
- else:
  Maud: I have been introduced. Those have not.
}
* [Give them names, to get used to them.]
  That's Muriel, and that's Little Dennis.
  Odo: It helps, oddly. I couldn't be killed by a Muriel. One would hear of it.
* [Put a cork on each point.]
  Odo: And a cork on the cork, if you would.
  Tam: Now they look like something for getting a cat down. Can I hold one?
- -> DONE

=== job_coat ===
# on: production
# when: play = come_down_and_fight, step = job, job = coat
# speaker: Woodcutter
# title: The Captain's coat
{
- way == "scarlet":
  It's berry red, with cuffs like buckets. It goes on swaggering after I've stopped.
- way == "apron":
  It's my overalls, with a skull pinned on. The skull's come out rather anxious.
- else:
  It's tarred, as it would be at sea. I've put a bandage in every pocket, ready rolled.
}
Wren: Stand like a pirate.
I've put my feet apart, and my fists on my hips.
Wren: Now stop apologising with your eyebrows.
Wren: Not a brave person, a pirate. Just one who's too far out to swim back.
I can do that. I've been that since the casting.
There's a bit of stuff over, and two places it could go.
* [Make an eyepatch.]
  That's half the drop gone. Why did nobody tell me?
  Wren: Why they wore them. Some had two.
* [Pad the seat.]
  It's three inches thick. I've sat down hard, to try it, and come up again.
  Wren: Do me one. Say it's for a friend.
- -> DONE

=== job_plank ===
# on: production
# when: play = come_down_and_fight, step = job, job = plank
# speaker: Woodcutter
# title: The plank
{
- way == "beaver":
  Tam: You did that with your teeth? It's so thin at the end! Why does it keep nodding?
  Odo: It's a lovely bit of work. It's like being shown round one's own grave by a craftsman.
- way == "moose":
  Tam: Were you testing it? Is it meant to be in two halves?
  Odo: It now goes out eleven inches. I call that a humane length.
- else:
  Tam: You walked right off the end, and just carried on! Isn't that cheating?
  Odo: And it's still a twig. You've not so much as taken the leaves off.
}
Odo: What's underneath, when one steps off?
Tam: A mattress, and then the floor. And then rock, I think, for thousands of miles?
Odo: I was happy with "mattress".
{companion == "pip":
  Pip: You're not frightened at all, like this! Can you save some for later?
- else:
  Maud: Not a tremor. I cast the wrong one of you.
}
* [Go to the very end, and bounce.]
  Tam: Oh, don't! Oh, I can feel it in my feet! How is it getting into my feet?
  Odo: You'll remember this when you're yourself, and have to lie down.
* [Nudge Odo towards it.]
  Odo: No. Thank you. I've seen it. I have a wide circle of creditors who depend on me.
  Tam: Shall I tell him that he's holding your ear?
- -> DONE

=== rehearsal ===
# on: production
# when: play = come_down_and_fight, step = rehearsal
# speaker: Woodcutter
# title: By numbers
It's the great duel. We've got it down to fifty minutes.
I say, "I'm going to do the high one now." Then I wait until that's all right.
{star == "wren":
  Wren: Ready. No. Floor's gone a long way off. Ready.
- else:
  Odo: Is that your high one or my high one? Don't show me! Describe it.
}
Tam: It says "like lightning". Is there a slow kind?
We've touched swords once, by accident. We both said sorry, and had a biscuit.
{companion == "pip":
  Pip: You keep staring at each other! To see what's coming! It looks ever so soppy!
- else:
  Maud: You've not taken your eyes off each other for an hour. I've had lovers who did less.
}
It's only terror. But I suppose that from the front there's no telling.
* [Keep it slow, and never look away.]
  ~ review(1, "The duel was fought very slowly, eye to eye, with heavy breathing. We did not know where to look.")
  High. Low. Turn. Our noses are nearly touching, and I can hear two hearts.
  Tam: Should I be here for this?
* [Shut our eyes, and get it over quickly.]
  ~ review(-1, "The duel lasted four seconds, and the parties were at opposite ends of the ship.")
  There. I hit something, and it hit me back.
  Tam: That was the wall. Do you want to know who won?
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = come_down_and_fight, step = trouble, made_well.mast
# speaker: Woodcutter
# title: Still aloft
Tam went up to the crow's nest after breakfast, to get it over with. It's now teatime.
Tam: I'm not stuck! I'm only being thorough! Is there any more looking out to do?
Odo: I've sent up a sandwich on a pole. I've offered a shilling. I can't think what else there is.
Wren: I'd go. Told my legs. They've not answered.
Tam: Could the play come up here? Or could I live here, and you'd write?
{companion == "pip":
  Pip: Cut it down! No! Don't! It's just all I know!
- else:
  Maud: Not the axe. I felt you think it.
}
* [Climb up, and be frightened together.]
  ~ review(2, "The Captain and the Lookout came down the mast one rung apart, counting, and the whole house counted too.")
  It's taken twenty minutes, and I've left fingermarks in the wood.
  Tam: You're much worse than me, aren't you? Shall I help you down?
  We came down nicely, with Tam telling me where my feet were. We're keeping it in.
* [Lower the mast gently, and leave it lower.]
  ~ review(-1, "The Lookout sighted land from a height of three feet, some time after we had.")
  We've tipped it over by inches, and poured Tam out on the mattress.
  Tam: Thank you. Was I nearly about to be brave? I'll never know now, will I?
- -> DONE

=== trouble ===
# on: production
# when: play = come_down_and_fight, step = trouble
# speaker: Woodcutter
# title: The bill
The bills have come from the printer. Odo wrote the wording before he'd seen the swords.
"SEE the Captain's Leap of DEATH! Forty Feet! No Net! No Mattress! No Refunds!"
Odo: I was carried away. One begins with a capital letter, and it leads to others.
It's sold every seat. The undertaker's taken two, on the aisle.
The most I've jumped off so far is a hassock.
{star == "wren":
  Wren: Did the hassock well, though. Everyone said.
- else:
  Odo: And I'm to catch you. I'd forgotten that, in the heat of composition.
}
{companion == "pip":
  Pip: Does it say whose feet? I could do forty of mine, if I had any!
- else:
  Maud: It doesn't say forty feet all at once. Always read a bill as an enemy would.
}
* [Do four feet, ten times, and mean every one.]
  ~ review(1, "The forty-foot leap was paid in ten instalments, and by the last we were standing on our seat.")
  Odo: On easy terms! Why, it's perfectly honest. I feel quite strange.
  I've done the first. It's no better for knowing that there are more.
* [Throw a bolster down, in my hat.]
  ~ review(-1, "The Captain fell forty feet, burst, and walked on from the other side picking off feathers.")
  It went beautifully. It's got more dash than I have.
  Odo: Don't let it take a bow. It will want paying.
- -> DONE

=== scene_one ===
# on: stage
# play: come_down_and_fight
# act: 1
# scene: 1
# cast: Captain, Admiral, Lookout
# when: first_night = come_down_and_fight
# title: A Sail
Lookout: Sail ho! Or is it a cloud? Could one of you check? I've got my eyes shut. # animation: curtain # set: sea # prop: cloak, tailcoat, oilskins
Captain: 'Tis the Admiral! Eleven years on my heels, and always that same blue coat. Is my hair all right?
{fact("made.mast") == "chalked":
  Lookout: You're standing on the mast, Captain. And on my sleeve.
}
{star == "wren":
  Admiral: Prepare to be boarded. Slowly. Is there a step? # animation: enter
- else:
  Admiral: Yield, sea wolf! And point that thing at the floor while I'm talking! # animation: enter
}
Admiral: I had your letter. You swore to have my liver by spring. I keep it under my pillow.
Captain: And I yours. Nobody else has ever called me a blot.
{might == "mighty":
  Admiral: You've filled out since Trinidad. I shall need a longer rope.
}
Admiral: Come down and fight!
* [Take the rope in both hands, and swing.]
  ~ review(1, "The Captain swung across the deck with a cry that we can only call sincere.")
  Captain: Death or glory! Oh, no. Oh, no, no, no. Ha! # sound: wind
  Admiral: You may let go now. You've arrived. That's my neck.
* [Come down backwards, feeling for each rung.]
  ~ review(-1, "The terror of the seas descended like an aunt leaving a hayloft.")
  Captain: Tremble, dog! Am I near the bottom? Tremble!
  Admiral: Left a bit.
- Lookout: They've drawn! I can hear them rattling! Have they started, or is that just their hands?
{fact("made.swords") == "leeks":
  Admiral: Toledo steel, Captain. Mind, there's some earth on it.
}
Admiral: High. Low. High. Why did you not sink me off Cuba? You had the wind.
Captain: Low. Turn. Why did you leave the cell unlocked, with a packed lunch in it?
Lookout: The Admiral's dropped the sword! Is that in it? That's not in it, is it?
* [Pick it up, and hand it back, handle first.]
  ~ review(1, "A sword was dropped and given back, and both hands stayed on it rather longer than was needed.")
  Captain: Yours, I think. I'll not have it end like that. I'll not have it end.
  Admiral: Same time tomorrow, then. Villain. # wait: 2
* [Kick it overboard, and my own after it.]
  ~ review(-1, "Both swords were got rid of in the first scene, with a relief that was felt in the gallery.")
  Captain: There! Now we shall have to sit down.
  Admiral: We've five more fights. I suppose we could point.
- Lookout: Here's the whole navy coming! Captain, you're taken! Can I be taken too, if it's downstairs? # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: come_down_and_fight
# act: 1
# scene: 2
# cast: Captain, Admiral, Lookout
# when: first_night = come_down_and_fight
# title: The Plank
Lookout: Dawn, and sharks! Six of them! Why are they all looking at us? # animation: curtain # set: sea # prop: cloak, tailcoat, oilskins
Admiral: The King's order. You're to walk the plank. I have read it forty times, for a misprint.
{
- fact("made.plank") == "beaver":
  Captain: A pretty plank. See how it goes up and down. See how it keeps on doing that.
- fact("made.plank") == "moose":
  Captain: 'Tis a short walk, at least. I seem to have done most of it.
- else:
  Captain: I have been sent to my death before, but never along a twig.
}
{last_beast == "goose":
  Lookout: Couldn't you fly off, Captain? Like you did the other day?
}
Admiral: Any last words? Take your time. Take years.
* [Go to the very end, and tell the truth.]
  ~ review(1, "‘I have been frightened the whole time,’ said the Captain, and we never believed an actor so entirely.")
  Captain: I've been frightened the whole time. Every rope, and every wave.
  Captain: I only took to piracy because you'd have to come after me. # wait: 2
* [Laugh at death, from the thick end.]
  ~ review(-1, "The Captain defied the deep while holding on to a rail, and to part of the Admiral.")
  Captain: Ha! I spit upon your sharks! Would you bring one over?
  Lookout: Shall I tell them it'll be a while?
-
{star == "wren":
  Admiral: Stay there. Coming out. Don't talk to me, and don't breathe.
- else:
  Admiral: Hang the King! Hang the pension! I'm coming out there, and I shall be doing it on all fours!
}
Lookout: They're both on it! It's bending! Does anyone know what it's meant to take?
Admiral: Eleven years, and I never thought what I'd do if I caught you.
Captain: There's an island down there. It has one tree, and it's quite a low one.
Admiral: It's a long way to the water.
* [Hold out my hand, and go on three.]
  ~ review(2, "They jumped hand in hand, on about the seventh ‘three’. It was a yard at most, and our heart has not come down yet.")
  Captain: One. Two. Two and a bit. Are you looking?
  Admiral: Only at you. It's that or the floor.
  Captain: Three! # wait: 2
* [Suggest that we get married where we are, and go back in.]
  ~ review(-1, "The lovers reversed along the plank, and were understood to have taken a bungalow.")
  Captain: Or we could say we'd jumped.
  Admiral: I could put it in the log. Back a bit. Mind my hand.
- Lookout: And they never went up anything again! Is that the end? Will one of you remember I'm here? # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = come_down_and_fight, step = verdict
# speaker: Woodcutter
# title: The notice
The paper's come. We're reading it on the ground, all of us, lying flat.
{
- verdict == "flop":
  "We have seen more reckless conduct at a whist drive."
  Odo: But the county wants it for the schools, as a lesson in taking care.
- verdict == "mixed":
  "Some of the buckles were swashed. Others were left done up."
  Odo: I undid all that I could reach.
- verdict == "hit":
  "The lovers trembled, paled and clung. We had not known that passion could make the teeth chatter."
  Odo: Nobody is to tell them.
- else:
  "Any fool can do it who is not afraid. We have now seen it done properly, and have run away to sea."
  Odo: They've only got as far as Cray. Still, it's the gesture.
}
{praise != "":
  "{praise}" # id: come_down_and_fight.praise
}
{blame != "":
  "{blame}" # id: come_down_and_fight.blame
}
{companion == "pip":
  Pip: Nobody got cut! Nobody got dropped! I was ready to scream all night, and I've still got it!
- else:
  Maud: One splinter, and that was got from the programme. I may sleep.
}
Tam: So are we brave now? Does it last, or is it like a haircut?
* [Stand on a chair, to see.]
  No. It's just the same. It's horrible up here.
  Tam: But you got on it without being asked, didn't you?
* [Put the swords away, at the very back.]
  I've wrapped them in a blanket, and put a trunk on top.
  Odo: I shall miss them, in a way. As one misses a tooth.
- -> DONE

=== poster_come_down_and_fight ===
# on: pointed
# when: thing = ornament, which = poster_come_down_and_fight
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The pirate one! You hung it ever so low! Was that as far as you'd go?
- else:
  Maud: Come Down and Fight. I notice that you put it up without a ladder.
}
-> DONE
