// The Crown Against a Pig. A trial. The accused has eaten the parish register, and you are for the defence.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_crown_against_a_pig, step = found
# speaker: Woodcutter
# title: Pink tape
It's in the fork of an apple tree, tied up like a lawyer's. One corner's been eaten.
"The Crown Against a Pig. From the Assize Rolls." It says it's all true. They really used to.
{companion == "pip":
  Pip: What did the pig do? Is it bad? I'm already on its side!
- else:
  Maud: They did. With a jury, and a little suit for the pig. There are two endings, and the house votes.
}
* [Look at the charge.]
  It ate the parish register. So nobody in the village can prove they were born.
* [Look at the bite.]
  It's been got at by the defendant.
- -> DONE

=== casting ===
# on: production
# when: play = the_crown_against_a_pig, step = cast
# speaker: Woodcutter
# title: The bench
Odo: I've always felt I should be a judge. It's the only shop where they bring the customers in under guard.
Tam: But isn't a judge just someone who asks questions, and everybody has to answer? Has to? By law?
Wren: I'll be the pig. She's got one line, and she lies down for the rest.
{companion == "pip":
  Pip: Whoever it is gets a hammer! A sort of blunt me!
- else:
  Maud: One can be bought and the other can't be stopped. It's a fair picture of the bench.
}
* [Odo is the Judge.]
  ~ give_part("odo")
  Tam: Can I appeal? Who to? Is it him?
* [Tam is the Judge.]
  ~ give_part("tam")
  Odo: A child. Over a man who has been in court eleven times, in one capacity or another.
- -> DONE

=== minds ===
# on: production
# when: play = the_crown_against_a_pig, step = minds
# speaker: Woodcutter
# title: Contempt
{star == "odo":
  Tam's served me with a paper. It's in crayon, and it begins "Whereas".
  Tam: Did you consider my application on its merits? What were they? Could I have them in writing?
- else:
  Odo's sitting in the public gallery, eating nuts, and saying "Wrong" at intervals.
  Odo: I'm merely a ratepayer. I'm entitled to be disgusted from any seat in the house.
}
* [We need a foreman of the jury, to get the verdict out of the audience.]
  ~ make_amends(12)
  ~ review(1, "The jury, which was ourselves, was handled by its foreman like a flock by a good dog.")
  {star == "odo":
    Tam: I go along the rows and ask everybody what they think? Everybody? And it's a job?
  - else:
    Odo: Going among the public with a hat. Yes. I could bring something to that.
  }
* [Rule it out of order.]
  ~ review(-1, "There were interruptions from the gallery, some of them better than the play.")
  {star == "odo":
    Tam: Can I object? I'm going to. Shall I tell you when?
  - else:
    Odo: Wrong.
  }
- -> DONE

=== job_dock ===
# on: production
# when: play = the_crown_against_a_pig, step = job, job = dock
# speaker: Woodcutter
# title: The court
{
- way == "oak":
  The bench is so high that I feel guilty just sanding it.
- way == "sty":
  The pig'll feel at home. It's the Judge who looks as if he's been caught at something.
- else:
  It's the same knot I'd use for a boar. Wren's tested it, and asked to be let out for tea.
}
Wren: Straw in the dock, or not? She's not been convicted.
* [Clean straw, and a cushion.]
  Wren: Jury'll think she's got money.
* [Bare boards.]
  Wren: Good. I'll shift about on them. Quietly. Where they can see.
- -> DONE

=== job_gown ===
# on: production
# when: play = the_crown_against_a_pig, step = job, job = gown
# speaker: Woodcutter
# title: Wig and gown
{
- way == "flax":
  With this on I can say "Quite so" and it sounds like six guineas.
- way == "mop":
  I should have wrung it out. It's running down my submissions.
- else:
  He's lent me the gown, and the wig, and he thinks he's done well out of it.
}
{companion == "pip":
  Pip: You need a thing to do! They all hold their own coats!
- else:
  Maud: What will you do with your hands? They all have something.
}
* [Grip my lapels.]
  It's like being arrested by myself. I feel very sure of things.
* [Take off a pair of spectacles, slowly.]
  I'll have to keep putting them back on, to have them ready.
- -> DONE

=== job_exhibit ===
# on: production
# when: play = the_crown_against_a_pig, step = job, job = exhibit
# speaker: Woodcutter
# title: Exhibit A
{
- way == "bound":
  I've had to do the chewing myself. I've eaten most of the Hendersons.
- way == "spoon":
  If I say "this register" firmly enough, it ought to go through.
- else:
  I got interested. There's a family called Oake who've been marrying the same two people since the flood.
}
Wren: How far did she get? Should know. It's my stomach.
* [As far as the marriages.]
  Wren: So they're all born, and nobody's wed. That's motive for half the village.
* [Only the burials.]
  Wren: Then nobody's dead. They ought to thank her.
- -> DONE

=== job_jury_box ===
# on: production
# when: play = the_crown_against_a_pig, step = job, job = jury_box
# speaker: Woodcutter
# title: The jury box
{
- way == "beaver":
  Wren: Twelve. All different. That one's for someone with a bad hip. How did you know?
- way == "moose":
  Wren: It's the right length. It's the ends. And the middle.
- else:
  Wren: Comfortable. Can't see over the side. May not matter, for a jury.
}
{companion == "pip":
  Pip: Can I be on the jury? I've already decided!
- else:
  Maud: Twelve good seats and true. Wipe your chin.
}
* [Try every seat.]
  Wren: That's contempt. But you do look like a foreman.
* [Plead guilty.]
  Wren: Not you. Though I'd believe it.
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_crown_against_a_pig, step = rehearsal
# speaker: Woodcutter
# title: Cross-examination
I've to question the pig for five minutes, and she doesn't answer. Wren just looks at me.
I broke down at the second question, and admitted I'd never liked the vicar.
{star == "odo":
  Odo: I could fine her for silence. Or you for asking. It's all the same fund.
- else:
  Tam: Can I ask her some? Why did you do it? What did it taste like? Are you sorry? Is it nice, being a pig?
}
* [Learn the law properly.]
  ~ review(1, "A solicitor present tells us that the defence was sound, and that he means to use it.")
  It turns out a pig can't steal what it's been left alone with. It's called "bailment". I'm quite angry now.
* [Rely on passion.]
  ~ review(-1, "Counsel shouted a good deal, and at one point appeared to be prosecuting.")
  I've broken the rail. I'm not sure what I was saying, but I meant it.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_crown_against_a_pig, step = trouble, visits_from.pig >= 1
# speaker: Woodcutter
# title: A real one
The truffle pig's come to watch the rehearsal. She's sat through the whole of the evidence.
Now she's climbed in the dock with Wren, and she won't come out.
Wren: Thinks it's a real case. Come to stand by me.
* [Let her stay, as the prisoner's mother.]
  ~ review(2, "The prisoner's mother, who wept real tears and ate the Judge's notes, was the success of the evening.")
  Wren: She's put her trotter on my hand. I may not get through this.
* [Have her removed.]
  ~ review(-1, "A pig was demonstrating outside, and had the sympathy of the queue.")
  It took four of us. She went limp.
- -> DONE

=== trouble ===
# on: production
# when: play = the_crown_against_a_pig, step = trouble
# speaker: Woodcutter
# title: Got at
{star == "odo":
  Somebody's been round the whole audience with a petition. They've all signed. They've found her not guilty, and we don't open for two days.
  Tam: I only asked what they thought! Is that tampering? Is it still, if they enjoyed it?
- else:
  Somebody's been round the whole audience with free bacon. They're going to find her guilty before they've sat down.
  Odo: It's a sample. If it puts ideas in people's heads, that's the nature of bacon.
}
* [Tell the house, in the first speech, that they've been got at.]
  ~ review(1, "We were accused to our faces of being a packed jury, and sat up wonderfully.")
  They'll bend over backwards now. It's the fairest trial she could have.
* [Say nothing, and hope.]
  ~ review(-1, "The verdict was called out, by several voices, during the overture.")
  I'll just have to be so good that they forget what they think.
- -> DONE

=== scene_one ===
# on: stage
# play: the_crown_against_a_pig
# act: 1
# scene: 1
# cast: Counsel, Judge, Pig
# when: first_night = the_crown_against_a_pig
# title: The Case for the Crown
{star == "odo":
  Judge: Silence in court. Silence is sixpence. Prisoner, you are charged that you did eat the parish of Sallow, from 1604 to date. # animation: curtain # set: castle # prop: cloak, robes, snowsuit
- else:
  Judge: Is everybody here? Is that the prisoner? Did you eat the parish register? Why is nobody writing this down? # animation: curtain # set: castle # prop: cloak, robes, snowsuit
}
Pig: (Says nothing.)
Counsel: My client reserves her defence, my lord. She is lying on it.
Judge: The effect is that no one in Sallow was born, and I am told that the doctor has been called out to several.
{fact("made.exhibit") == "spoon":
  Judge: And this is the register? It seems to have been licked.
}
{hunger_pct <= 60:
  Judge: Counsel will stop looking at the prisoner in that way.
}
* [Submit that if nobody was born, there is nobody to complain.]
  ~ review(1, "The point that an unborn village cannot prosecute was taken amid cheers.")
  Counsel: Where was your lordship christened?
  Judge: At Sallow.
  Counsel: Then I must ask who is speaking.
* [Submit that it was another pig.]
  ~ review(-1, "The theory of the second pig was weak, and Counsel knew it.")
  Judge: The prisoner has a bookmark hanging out of her.
  Counsel: It is a common complaint.
- Judge: I shall take that under my wig. Call the prisoner's character.
{might == "mighty":
  Judge: And Counsel will kindly not lean on the court. It is moving.
}
{last_beast == "goose":
  Counsel: I object! I hiss! I beg your pardon, I only object.
}
Counsel: She has had forty children, my lord, and has been told where none of them went.
* [Leave that in the air.]
  ~ review(1, "At the mention of the forty children a butcher left the building.")
  Judge: Yes. Well. That is not before the court. # wait: 2
  Pig: (Looks at the Judge.)
* [Follow it with a joke about sausages.]
  Counsel: Though I believe they are still linked.
  Pig: (Looks at Counsel. Asks, without speaking, for another.)
- Judge: We shall adjourn for luncheon. Nobody is to have the ham. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_crown_against_a_pig
# act: 1
# scene: 2
# cast: Counsel, Judge, Pig
# when: first_night = the_crown_against_a_pig
# title: The Verdict
Judge: It appears that the book was left in the sty by the verger, who was using it to keep the gate open. # animation: curtain # set: castle # prop: cloak, robes, snowsuit
Counsel: Then it was put before her in her own dining room.
{star == "odo":
  Judge: In my experience, whoever has eaten a thing has accepted the terms.
- else:
  Judge: So whose fault is it? Can it be nobody's? Is there a form for that?
}
Counsel: My lord, the whole history of this parish is now inside one pig. I say that it has never been in better hands.
* [Ask that she be made the register.]
  ~ review(1, "The proposal that the pig be kept in the vestry, and consulted, struck us as no more than justice.")
  Judge: She would have to be preserved.
  Counsel: Alive, my lord.
  Judge: I was coming to that.
* [Throw myself on the mercy of the court.]
  Judge: Get off. It is only meant for one.
- Judge: Has the prisoner anything to say?
Pig: It was the first time that anybody gave me something with people in it. # wait: 2
Pig: I thought that it was so I should know you. I went as slowly as I could.
{fact("visits_from.stick_gatherer") > 0:
  Judge: The old woman in the gallery will stop saying that it fell.
}
* [Rest my case.]
  ~ review(1, "Counsel had the sense to say nothing after the pig.")
  Judge: Members of the jury? # wait: 1
  Judge: Not guilty. You need not all have stood on the seats.
* [Sum up for twenty minutes.]
  ~ review(-1, "The closing speech undid much of the good, and one juror asked if Counsel could be hanged instead.")
  Judge: Members of the jury? Wake that one. # wait: 1
  Judge: Guilty, but they do not want anything done about it.
- Pig: There was a Mary Oake, in 1711. She was very good. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_crown_against_a_pig, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "We find the play guilty, and recommend no mercy." They've printed our names under "Police Court".
  Wren: Real magistrate's been. Wants it done for first offenders. Says it'll put them off.
- verdict == "mixed":
  "Not proven." They say it had its moments, and they were adjourned.
- verdict == "hit":
  "A just and lively proceeding. We have gone off pork."
- else:
  "Sallow has made the pig a freeman." They mean Wren. She can drive herself over the bridge without paying.
}
{praise != "":
  "{praise}" # id: the_crown_against_a_pig.praise
}
{blame != "":
  "{blame}" # id: the_crown_against_a_pig.blame
}
{companion == "pip":
  Pip: I knew she didn't do it! I mean she did, but I knew!
- else:
  Maud: One speech, lying down, in a snout. And that's what they'll remember of us in fifty years.
}
* [Send in my fee.]
  One apple. She's paid it, with a bite out.
* [Hang up the wig.]
  It's still got a point it wants to make.
- -> DONE
