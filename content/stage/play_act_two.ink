// The Winter Guest, act two. No scene needs more than four bodies: the woodcutter, Maud and two mannequins.
INCLUDE heartwood.ink

=== second_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 1
# cast: Keeper, Child, Moose
# when: axe_near, seen.tale_middle.coach
# title: The Second Knock
Maud: Act two. The Moose comes in sideways, we've lost two doors that way. Go. # animation: curtain # set: inn # prop: fire, woodpile, ham, candle, caller
Child: That wasn't a knock. That was the whole wall. # sound: thunder
{fact("playing.Moose"):
- "odo":
  Moose: I do not knock. I announce, and announcements are extra. Who is in charge here, and what is the damage? # animation: enter # prop: fire, woodpile, ham, candle, open_door
- "tam":
  Moose: I do not knock, I announce! Who is in charge here? And could they lift my antlers up a bit, so I can see them? # animation: enter # prop: fire, woodpile, ham, candle, open_door
- "wren":
  Moose: I do not knock. # animation: enter # prop: fire, woodpile, ham, candle, open_door # wait: 1
  Maud: Constance used to bellow that. It's far worse quiet. # voice: whisper
- "maud":
  Moose: I do not knock. I announce. Who is in charge here, since for once it is not me? # animation: enter # prop: fire, woodpile, ham, candle, open_door
- else:
  Moose: I do not knock. I announce. Magnificently. Mind the lintel. # animation: enter # prop: fire, woodpile, ham, candle, open_door
  Maud: It didn't mind the lintel. Stand it up again and carry on. # voice: whisper
}
{recall("door_rule"):
- "feet":
  Keeper: This is my house, and that was my mat, and there is nothing wrong.
- "knocked":
  Keeper: This is my house. I knock at it myself, and I have never had a complaint.
- else:
  Keeper: This is my house, and there is nothing wrong.
}
Moose: How much flour? # prop: fire, woodpile, ham, candle
* [Lie, as written.]
  ~ remember("flour", "lied")
  Keeper: Plenty.
  Moose: Show me on your finger. # wait: 1
  Moose: I see. And does the calf know?
  Keeper: The Child knows what is suitable.
  Child: It's to the second knuckle. And the roof's going, and you cry in the cellar on Sundays.
  Keeper: I am checking the beer.
* [Tell her the truth at once.]
  ~ remember("flour", "owned")
  Keeper: Nine days, if I say that I ate in the kitchen. The roof is going. On Sundays I cry in the cellar.
  Moose: Oh. I generally have to drag it out of people. I had set aside the evening.
  Child: I was going to tell her about the cellar. I'd been saving it.
  Keeper: I told you that I was checking the beer.
  Child: We've never had any beer.
* [Ask what she has come down here to avoid.]
  ~ remember("flour", "turned")
  Keeper: Never mind my flour. What is a person of your size doing indoors?
  Moose: I ask the questions.
  Keeper: You have snow on your back, madam, and none on your front. You have been walking away from something.
  Moose: That is the rudest thing that was ever said to me. Do sit by me at supper.
  Child: It's to the second knuckle, anyway. If anybody still wants to know.
- {recall("flour"):
- "owned":
  Moose: Well, it is on the table, however it got there. How do you feel?
  Keeper: Like a drawer that has been turned out.
  Moose: Then here is mine. There is something up on the tops that I cannot stare out.
- "turned":
  Moose: Nobody does. I have been found out, and I intend to enjoy it. Ask me again.
  Keeper: Why did you come down from the tops?
  Moose: I did not come down, I backed down. There is something up there that I cannot stare out.
- else:
  Moose: There. Now it is on the table, and we can all walk round it. Is that not better?
  Keeper: No.
  Moose: No, it never is, at first. I have come down from the tops because there is something up there that I cannot stare out.
}
Moose: I stood in front of it for three days. It was perfectly civil. It waited until I had finished, and then it was on both sides of me.
Child: Were you frightened?
Moose: Extremely. I recommend it. One sees every twig.
{
- fact("playing.Moose") == "wren" and fact("trust.wren") >= 15:
  Wren: Next bit's hard. Look at me, not the corner. # voice: whisper
- fact("playing.Moose") == "odo" and fact("trust.odo") >= 15:
  Odo: I've your next line on my cuff, if you want it. Trade price. # voice: whisper
- fact("playing.Child") == "tam" and fact("trust.tam") >= 25:
  Tam: This is where people dry. Shall I stand nearer? # voice: whisper
}
Moose: Now you, Keeper. What frightens you? Quickly, before you can make it nice.
* [Give your own answer.]
  ~ remember("keeper_fears", "own")
  {recall("fear"):
  - "dark":
    Keeper: The dark. Not what is in it. Only that it goes on so far, and does not know I am there.
  - "water":
    Keeper: Deep water. The way it closes over a stone, and then looks as if nothing had been said.
  - "forgotten":
    Keeper: That somebody will pass this house one day and say, "Did anyone ever live there?"
  - else:
    Keeper: That I shall count it all, and count it right, and it will make no difference.
  }
  Moose: Yes. That is a real one. Put it down here by mine, and they can keep each other company.
  Child: Mine's earwigs.
  Moose: Also sound.
* [Dry, and take the prompt.]
  ~ remember("keeper_fears", "prompted")
  ~ remember("prompts", recall("prompts") + 1)
  Prompter: "Five blankets, madam."
  Keeper: Five blankets, madam, and six beds. One night the house will be full, and I shall have to look at them all and pick.
  Moose: And whom do you pick?
  Keeper: I have been sleeping under the rug for years, to get used to it.
* {fact("count.form.changed.moose") > 0} [Answer as one moose to another.]
  ~ remember("keeper_fears", "moose")
  Keeper: I have been a moose, madam. I stared out a boulder, and all the while my knees were going.
  Moose: Nobody is supposed to know about the knees.
  Keeper: It is why there are four. So that they can take turns.
  Moose: Calf, leave the room. We are going to have a small sherry.
* [Stare her out instead.]
  ~ remember("keeper_fears", "stared")
  Child: Why has everybody stopped? # wait: 2
  {fact("playing.Moose"):
  - "odo":
    Odo: I can't afford this. I'm blinking. Put it down as a draw.
  - "tam":
    Tam: Is it cheating if my eyes are watering? Have I lost? Was it close?
  - "wren":
    Wren: I look at a lake for a living. Take your time.
  - "maud":
    Maud: I have no eyelids, {player}. Think it through.
  - else:
    Maud: You are trying to outstare a mannequin. I'll give it another four seconds. # voice: whisper
  }
  Keeper: Very well. It is that one of these nights somebody will ask me that, and wait.
  Moose: Thank you. That will do to be going on with.
- {recall("keeper_fears"):
- "prompted":
  Keeper: Logs, seventy. Candles, nine. Take the two end beds, madam. The rug is spoken for.
- "moose":
  Keeper: Logs, seventy. Candles, nine. Sherry, gone. You may have both the end beds, and a bolster for the knees.
- "stared":
  Keeper: Logs, seventy. Candles, nine, or eighteen; my eyes have not come back yet. Take both the end beds.
- else:
  Keeper: Logs, seventy. Candles, nine. You may have both the end beds, and we will put something under the middle.
}
{
- fact("promise.dry") == "broken":
  Maud: Lights. "The roof is going" always gets to me, since that night in the rain. No matter.
- regard == "wary":
  Maud: Lights. You were all audible.
- else:
  Maud: Lights. Constance used to get a round on "every twig". Leave room for it next time.
}
-> DONE

=== third_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 2
# cast: Keeper, Beaver, Moose, Goose
# when: axe_near, seen.tale_middle.one_sheep_over
# title: The Third Knock
Maud: Scene two. This is the funny one, so nobody try to be. Go. # animation: curtain # set: inn # prop: fire, few_logs, ham, candle, caller
Goose: I'm not stopping. # sound: knock # animation: enter # prop: fire, few_logs, ham, candle, open_door
Keeper: Then why did you knock?
Goose: To say so. Is this the south?
* [Let the Beaver break it to her.]
  ~ remember("goose_told", "north")
  Beaver: It's the north.
  Goose: I thought it looked familiar. I've been leaving since September. There were two hundred of us, and I went back for my other hat.
  Moose: Sit down, madam, and admit that you have been left behind.
  Goose: I have not been left behind. I'm extremely early for them coming back.
* [Tell her that it is.]
  ~ remember("goose_told", "south")
  Keeper: It is. Welcome to the south.
  Goose: At last! What's all that white?
  Keeper: Blossom.
  Moose: I will not stand here and... why is the Beaver fanning me?
  Beaver: It's the heat. Go along with it, she's only got one hat.
  Goose: Well, it's been spoilt. I knew it when nobody came.
* {fact("count.form.changed.goose") > 0} [Answer her in Goose.]
  ~ remember("goose_told", "honk")
  Keeper: Honk. Ahonk, hnk.
  Goose: They never! By the second lake? And they waited how long?
  Moose: What did you tell her?
  Keeper: That the others hung back a whole day for her. Or that her tail is on fire. It is all in the neck.
  Goose: A whole day. And I always thought they found me tiring.
- {recall("goose_told"):
- "south":
  Keeper: There is soup. We serve it cold here, on account of the climate. # prop: fire, few_logs, ham, candle, soup
- "honk":
  Keeper: There is soup. Gaa. I beg your pardon, it is hard to stop. # prop: fire, few_logs, ham, candle, soup
- else:
  Keeper: There is soup. # prop: fire, few_logs, ham, candle, soup
}
{fact("playing.Goose"):
- "odo":
  Goose: Is it included? Then I'll just stand in it a moment. Oh, you should see the south! Warm mud, a penny a bucket!
- "tam":
  Goose: Can I stand in it? Oh, you should see the south! Is the mud warm? I say it is. I've never actually been anywhere.
- "wren":
  Goose: I'll stand in it. # wait: 1
  Maud: She got a laugh. Wren did. Look at her, she doesn't know where to put it. # voice: whisper # mood: pleased
- "maud":
  Goose: I'll just stand in it a moment. Briefly, and somebody dry me afterwards. Oh, the south. The frogs come to you.
- else:
  Goose: Stands in soup. Oh, you should see the south. Wistful. Frogs.
}
{recall("goose_told"):
- "south":
  Beaver: But you're in it. Isn't it all you hoped?
  Goose: It's ghastly. Now I'm here, all I can think of is the north. That light! There'd be some dear little inn!
  Keeper: I am told it is very like this one.
  Goose: Then I shall miss them both. Would you all mind sitting just as you are, so that I can have been happy here?
- "honk":
  Beaver: Will you go on after the others?
  Goose: And spoil it? They've never liked me so much. No, I shall think of them from this dear old inn, where I spent so much of my life.
  Keeper: You have been here four minutes.
  Goose: And where have they gone? Do all sit just as you are, so that I can have been happy here.
- else:
  Beaver: What's it like when you get there?
  Goose: Ghastly. All one can think of is the north. That light! That dear little inn!
  Keeper: You have never been to this inn.
  Goose: No, but I shall miss it dreadfully. Would you all mind sitting just as you are, so that I can have been happy here?
}
* [Sit just as you are.]
  ~ remember("goose_kept", "sat")
  Beaver: I've a leg up. Can I put it down?
  Goose: No, that's how I remember you. # wait: 2
  Goose: There. Oh, those were the days.
* [Call Maud's cue for her: firelight, up.]
  ~ remember("goose_kept", "cue")
  Woodcutter: Fire up a point, slowly. Go. # voice: whisper
  {regard == "wary":
    Maud: I give the cues. It was the right one, which makes it worse. # voice: whisper # mood: cross
  - else:
    Maud: Half a second before I would have. It's better there. # voice: whisper # mood: pleased
  }
  Goose: Oh, don't. If it's going to be as nice as that I shall have to notice it now.
* [Tell her that she could be happy here today.]
  ~ remember("goose_kept", "now")
  Keeper: You could do it now, you know. While it is going on.
  Goose: What, with everybody watching? How does one start?
  Beaver: I believe you put down whatever you're holding.
  Goose: Wait. Wait. No. Yes! No, it's gone. But I saw where it went in.
- {recall("goose_kept"):
- "cue":
  Moose: I thought it was the firelight, but she is shaking.
- "now":
  Moose: If that is happiness, it is very like shaking.
- else:
  Moose: She is shaking.
}
Goose: It's only that I looked down, coming over. And there's nothing behind me. No fields, no road. It's all been put away.
Goose: And there's a man walking along the edge of it, with his hat in his hand. # wait: 1
Keeper: Logs, fifty-one. Candles, six. Somebody take that light out of the window. # wait: 1
* [Change your mind, as written.]
  ~ remember("candle", "left")
  Keeper: No. Leave it.
  Moose: He will see it.
  Keeper: That is what it is for. I have only just found out.
* [Let them take it out.]
  ~ remember("candle", "out")
  Beaver: There. That's snug. You'd not know there was a house. # prop: fire, few_logs, ham, soup # wait: 2
  Goose: I steered by that for eleven miles. I only mention it.
  Keeper: Oh, give it here. # prop: fire, few_logs, ham, candle, soup
* [Stand there until you are prompted.]
  ~ remember("candle", "prompted")
  ~ remember("prompts", recall("prompts") + 1)
  Prompter: "No. Leave it." I am so sorry. I have often wished it were otherwise.
  Keeper: Leave it, then. It seems that I always do.
- {recall("candle"):
- "out":
  Maud: Lights. Beatrix would have put it back too. She'd have complained, but she would. # mood: sad
- "prompted":
  Maud: Lights. It's a short line. Everybody finds it hard to get to. # mood: sad
- else:
  Maud: Lights. Well done, Beatrix, wherever you've got to. # mood: sad
}
-> DONE

=== fourth_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 3
# cast: Keeper, Child, Moose, Beaver
# when: axe_near, memory.knows_one_night, memory.knows_sabe
# title: The Fourth Knock
Maud: Scene three. We've no Guest, so the tall man will read in, and you'll shake hands with the air. Go. # animation: curtain # set: inn # prop: fire, few_logs, ham, candle
{recall("goose_told") == "south":
  Child: Everyone's in. The Goose is sunbathing in the bread crock. It's nice, isn't it? It's like having people.
- else:
  Child: Everyone's in. The Goose is asleep in the bread crock. It's nice, isn't it? It's like having people.
}
{recall("goose_kept"):
- "cue":
  Keeper: It is the firelight. It makes anybody look like family. # sound: knock # wait: 2
- "now":
  Keeper: It is. There, I have done it while it was going on. # sound: knock # wait: 2
- else:
  Keeper: It is like having mice. # sound: knock # wait: 2
}
{fact("playing.Beaver"):
- "odo":
  Odo: I know that knock. He did it on my shutter, very gently, with one knuckle. # voice: whisper
- "tam":
  Tam: Who did the knock? We're all on. Maud, who's doing the knock? # voice: whisper
- "wren":
  Beaver: Lovely knock. Same as last time.
- "maud":
  Maud: I hadn't cued that yet. Never mind. Go on. # voice: whisper # mood: worried
- else:
  Beaver: That's a lovely knock. That's someone who knows wood. Trembles.
  Maud: It is trembling. They don't, as a rule. # voice: whisper # mood: worried
}
Moose: Keeper, I have never in my life advised anyone not to open a door.
Keeper: And do you now?
Moose: I am merely mentioning that I never have.
{recall("beaver_paid"):
- "stair":
  Beaver: I've some stair left over. I could have it boarded up before he knocks again.
- "rest":
  Beaver: I'd get out of my chair for this. Six planks, and you'd never know there'd been a door.
- else:
  Beaver: I could have it boarded over in a minute. You'd never know there'd been one.
}
* [Look up at what is painted over it.]
  ~ remember("fourth_door", "opened")
  Child: It's only the two words. It doesn't say "unless".
  Keeper: No. And she could have got it in, if she had written smaller.
  Keeper: If I leave him out there, he will still be out there. And this will be a house where we sat and listened to him.
* [Tell the Beaver to board it up.]
  ~ remember("fourth_door", "boarded")
  Keeper: Do it.
  Beaver: There. Dovetailed. It's the only thing I ever finished. # wait: 2
  Child: He isn't knocking any more. He's just standing there, in case we're busy.
  Beaver: I don't like it. It's a lovely job and I don't like it.
  Keeper: Nor do I. Take it down.
* [Put it to the house.]
  ~ remember("fourth_door", "voted")
  Keeper: It is your flour too. Hands up for leaving him out. Or hooves. # wait: 1
  Moose: I find that I was on that step myself, on Tuesday.
  Beaver: I was only scratching my ear.
  Child: I was in a basket.
  Keeper: Then it is nobody's fault, and I shall tell you so when it goes wrong.
- Maud: You needn't go to the door alone. It's only blocking. # voice: whisper
* [Ask who will come with you.]
  -> who_stands_by
* [Ask Maud to keep talking.]
  ~ remember("stood_by", "maud")
  {
  - fact("count.promise.broken") > fact("count.promise.kept"):
    Maud: You've told me a few things that didn't come off. I'm telling you this, and it will: I shan't stop. # voice: whisper
  - regard == "fond":
    Maud: I'm here. I'm here the whole way. Left foot. There's a good woodcutter. # voice: whisper # mood: fond
  - else:
    Maud: Four paces, and a loose board at the third. That's all I have. I'll say it twice. # voice: whisper
  }
  Keeper: Listen to that. The old house, settling.
* [Go alone.]
  ~ remember("stood_by", "alone")
  Keeper: Stand behind me, all of you. It is my door.
  Moose: I am a good deal wider than you. I shall show at the edges.
  Child: You've got your apron on inside out.
  Keeper: He will have to take us as he finds us.
- (door)
{recall("fourth_door"):
- "boarded":
  Keeper: Good evening, sir. I am sorry about the hammering. # sound: wind # prop: fire, few_logs, ham, candle, open_door, at_door
- "voted":
  Keeper: Good evening, sir. We were all just saying that we hoped somebody would call. # sound: wind # prop: fire, few_logs, ham, candle, open_door, at_door
- else:
  Keeper: Good evening, sir. You have come a long way. # sound: wind # prop: fire, few_logs, ham, candle, open_door, at_door
}
{recall("candle") == "out":
  Prompter: "I have come the way I always come. There was a light, and then there was not, and then somebody put it back."
- else:
  Prompter: "I have come the way I always come. But there has never been a light in the window."
}
{recall("flour"):
- "owned":
  Keeper: I had better tell you at once that the flour is nearly gone, and so is the roof.
- "turned":
  Keeper: We have very little, and a moose who has been driven off her mountain.
- else:
  Keeper: We have very little.
}
Prompter: "I know. I am afraid that was me."
{recall("door_rule") == "feet":
  Keeper: Whoever knocks. Never mind the mat. Give me your hand, sir, there is a step.
- else:
  Keeper: Whoever knocks. Give me your hand, sir, there is a step.
}
Maud: Just the air, remember. Hold it for two and let go.
Woodcutter: Maud. # animation: snow # camera: close
Woodcutter: Maud, there's a hand. # animation: shiver # wait: 1 # prop: embers, few_logs, ham, candle, open_door, at_door, cold, snow
Maud: Curtain. Curtain! Let go of it, {player}! # mood: alarmed # animation: curtain # camera: wide
~ remember("act", 3)
-> DONE

= who_stands_by
Keeper: I should not object to company. As far as the mat. # wait: 1
{
- fact("here.wren") and fact("trust.wren") >= 20:
  ~ remember("stood_by", "wren")
  Wren: Me. I know where he stands.
  Wren: I've got your apron strings. If I pull, come.
- fact("here.odo") and fact("trust.odo") >= 20:
  ~ remember("stood_by", "odo")
  Odo: Doors are front of house. I'll come. Nobody ask me what it's costing.
  Odo: That noise is my small change. I'm perfectly calm.
- fact("here.tam") and fact("trust.tam") >= 35:
  ~ remember("stood_by", "tam")
  Tam: Can I? I'll hold your other hand, so you've got a warm one to compare.
  Maud: Behind the Keeper, Tam. Further. Further than that. # mood: worried
- else:
  ~ remember("stood_by", "nobody")
  Moose: We are all with you in spirit.
  Maud: They don't know you well enough yet. I've got you from here. Walk. # voice: whisper
}
-> door
