// The Winter Guest, act three. The Guest is cast last, so that a mannequin wears his coat.
INCLUDE heartwood.ink

=== the_stay ===
# on: stage
# play: winter_guest
# act: 3
# scene: 1
# cast: Keeper, Beaver, Goose, Guest
# when: axe_near, memory.knows_rope
# title: The Guest Stays
Maud: Act three. The coat has filled out; don't stare. Keep a yard from him and pick up your cues. Go. # animation: snow # set: frozen_inn # prop: fire, few_logs, ham_bone, candle, snow
{recall("candle"):
- "out":
  Keeper: Logs, nineteen. Candles, two. Nine weeks ago I had that light out of the window, and I put it back.
- "prompted":
  Keeper: Logs, nineteen. Candles, two. It has been the same night for nine weeks, and I am told that I go on.
- else:
  Keeper: Logs, nineteen. Candles, two. It is the ninth week of the longest night.
}
{recall("fourth_door") == "boarded":
  Guest: I do hope I am not in the way. I have so admired the nail holes round the door.
- else:
  Guest: I do hope I am not in the way.
}
* [Be the perfect host.]
  ~ remember("guest_seated", "away")
  Keeper: Not at all, sir. Would you care to sit further from the fire? It keeps going out. # prop: embers, few_logs, ham_bone, candle, snow
  Guest: It does that. I have always wanted to see one close to, and they always seem to have just finished.
  Keeper: They are a good deal like this, sir, but orange.
* [Give him your own chair, by the fire.]
  ~ remember("guest_seated", "close")
  Keeper: Come and sit here. If you are quick you may see some of it.
  Maud: A yard, I said. # voice: whisper # mood: alarmed
  Guest: Oh, it moves! Nobody told me that it... ah. I am so sorry. Was it a young one? # prop: embers, few_logs, ham_bone, candle, snow
  Keeper: There will be another in the morning.
* [Hand him a tea towel.]
  ~ remember("guest_seated", "towel")
  Keeper: You are, a little. You might dry.
  Guest: Might I? I have never been asked to help. Is it meant to stand up by itself, the cloth?
  Keeper: No, sir. And that was the fire you leaned on. # prop: embers, few_logs, ham_bone, candle, snow
  Guest: I have done one spoon.
- {
- recall("beaver_paid") == "stair":
  Beaver: I've burnt the stair. All but the one that squeaks.
- recall("beaver_paid") == "rest":
  Beaver: I've burnt my chair. And I'd just got the knack of it.
- else:
  Beaver: I've burnt the stair. I'd only just got it right.
}
{fact("playing.Goose"):
- "odo":
  Goose: I could do you a very reasonable passage to the coast, sir. I'd go so far as to lose on it.
- "tam":
  Goose: Have you tried the coast? Do you remember me? I had a lantern. I've been in a different part.
- "wren":
  Goose: There's the coast. I'd row you. You needn't give me your hand.
- "maud":
  Goose: I hear the coast is lovely just now. For a tall man. I could have you packed in forty-one minutes.
- else:
  Goose: I hear the coast is lovely just now. Hopefully. Edging towards door.
}
Guest: I am there too. It is not like this. Nobody there has asked me whether I take mustard.
{recall("ham"):
- "named":
  Keeper: There is no more mustard. And Bernard left us on Friday, in a soup. He would have wanted it thicker.
- "confidant":
  Keeper: There is no more mustard. There is no more ham. I have had to start keeping things to myself.
- else:
  Keeper: There is no more mustard. There is no more ham. I said goodbye to it on Friday.
}
{recall("guest_seated"):
- "close":
  Guest: And I have had your chair, and your fire. Wherever I am happy, there begins to be less of everything.
- "towel":
  Guest: I had noticed that there was less to dry. It is the same wherever I am happy.
- else:
  Guest: I have noticed that wherever I am happy, there begins to be less of everything.
}
Guest: I made you some ferns, on the inside of the window. I have never been able to do the inside before. # prop: embers, few_logs, ham_bone, candle, ferns, snow
* [Admire them, and mention the cough.]
  ~ remember("ferns", "admired")
  Keeper: They are the most beautiful things I ever saw. The Child has a cough.
  Guest: Yes. I made that too. I did not mean to; they come in a set.
* [Ask how he knows what a fern looks like.]
  ~ remember("ferns", "asked")
  Keeper: When did you ever see a fern, sir?
  Guest: Never. I find them lying down, and I work out how they must have stood. Are they like?
  Keeper: They are very like. They are green, as a rule.
  Guest: Green. I have only seen that on holly. And the Child's cough, is that like? I did not mean to do that one.
* [Lose your temper.]
  ~ remember("ferns", "raged")
  Keeper: I cannot boil a fern! There is a child upstairs coughing like a gate, and you have been doing the windows!
  Guest: Yes. # wait: 2
  Guest: People do shout at me, but out of doors, and in a general way. It is very different to be meant.
- {recall("ferns"):
- "asked":
  Keeper: It is very like. Sir, in all my years here I have not asked a guest when he was leaving.
- "raged":
  Keeper: I have never raised my voice to a guest before. I have never even asked one when he was leaving.
- else:
  Keeper: Sir, I have never asked a guest when he was leaving.
}
* [Leave it there.]
  ~ remember("asked_to_leave", "no")
  Guest: No. It is what I shall always remember about you. # wait: 2
* [Ask him now.]
  ~ remember("asked_to_leave", "yes")
  Keeper: When are you leaving?
  Guest: I think that is in the next scene. Might I have until then? I am so fond of this one. # wait: 2
* [Turn to the Prompter for the rest.]
  ~ remember("asked_to_leave", "prompted")
  ~ remember("prompts", recall("prompts") + 1)
  {recall("prompts") >= 4:
    Prompter: There is no rest. You have fallen into the way of looking at me, and I have been vain enough to like it.
  - else:
    Prompter: There is no more. The Keeper only stands there, hoping that he will take the hint.
  }
  Guest: I did take it. I have put it with my other things. # wait: 2
- {
- fact("here.wren") and fact("trust.wren") >= 25:
  Wren: Hands in your armpits. Now, before they hurt. You did it better than I did.
- fact("here.odo") and fact("trust.odo") >= 25:
  Odo: There's a hot brick under your stool. It fell off the wagon. I never saw it before.
}
{recall("asked_to_leave"):
- "yes":
  Maud: Lights. He made that up. He's got no words but the play's, and he went and found some.
- "prompted":
  Maud: Lights. Three of you standing there being tactful, and my edge has frost on it.
- else:
  Maud: Lights. He's better than Lacey. It's a dreadful thing to have to say.
}
-> DONE

=== the_terms ===
# on: stage
# play: winter_guest
# act: 3
# scene: 2
# cast: Keeper, Child, Moose, Guest
# when: axe_near, memory.told_tam, seen.tale_late.rope
# title: The Reckoning
Maud: Scene two. Quietly, all of you. It carries itself. Go. # animation: snow # set: frozen_inn # prop: embers, last_log, ferns, snow
Keeper: Logs, one.
Maud: Somebody has to tell him. It's down for the Moose. # voice: whisper
* [Let the Moose say it.]
  ~ remember("said_killing", "moose")
  {fact("playing.Moose"):
  - "odo":
    Moose: I have been over the figures, sir, and there is no nice way to present them. You are killing us.
  - "tam":
    Moose: If nobody else will say it, I shall. Sir, you are killing us. Did you know? Has nobody said?
  - "wren":
    Moose: Sir. You are killing us. I ought to have said so in the interval.
  - "maud":
    Moose: Sir, you are killing us. I have wanted to give you that note for forty years.
  - else:
    Moose: Sir, you are killing us. Let this land.
  }
  Guest: Thank you. I thought I might be, and it is so hard to bring up.
* [Take the line yourself.]
  ~ remember("said_killing", "keeper")
  Keeper: No, madam, it is my house. Sir, I have liked having you, and we are dying of it.
  {recall("flour") == "lied":
    Moose: And this is the person who told me "plenty". I could not be prouder if I had trodden on you.
  - else:
    Moose: I have never had a thing faced for me before. It is like being carried upstairs.
  }
  Guest: You liked it? I shall attend to the other part in a moment.
* [Show him the log, and say nothing.]
  ~ remember("said_killing", "log")
  Guest: Is that for me? No. No, I see. It is for everybody. # wait: 2
  Guest: There was a whole wall of them when I came. I thought that it was the wall.
  Moose: I had a speech. That was better.
- {recall("asked_to_leave"):
- "yes":
  Guest: You asked when I was leaving. Tonight; and I should be obliged if somebody would see me down the path, with a light.
- "prompted":
  Guest: I have had your hint out again, and I will go tonight. I ask only to be seen down the path, with a light.
- else:
  Guest: I will go tonight. I ask only what any guest may ask: that somebody should see me down the path, with a light.
}
Moose: How long is the path?
Guest: I do not know. I have never had anyone to tell me that we had got to the end.
Keeper: And the one who sees you. When do they come back?
Guest: I come back every year. I had supposed that everybody did.
{recall("keeper_fears"):
- "prompted":
  Moose: I will go. That will leave a blanket each.
- "moose":
  Moose: I will go. I have consulted the knees, and it is three to one.
- "stared":
  Moose: I will go. I have been in practice since the Keeper took me on.
- else:
  Moose: I will go. I should like to see it.
}
Guest: You are a guest, madam, like me. It must be one of the house.
{recall("said_killing"):
- "keeper":
  Keeper: I brought it up, so I had better see to it. Where is my shawl?
- "log":
  Keeper: There is nothing left here to count. It may as well be me.
- else:
  Keeper: Then I will get my shawl.
}
{recall("lantern_promise"):
- "withheld":
  Child: And who'll open the door to the next one? You never promised, so it isn't your fault. But I did. I spat.
- "together":
  Child: You said we'd both go. But who'll open the door to the next one? I'm letting you off being the coat.
- else:
  Child: And who'll open the door to the next one? You said, when there's somebody who needs seeing down the path.
}
Child: It's all right. I've been practising. I can do it without it swinging at all. # prop: embers, last_log, ferns, lantern, snow
* [Keep faith with the Child, as written.]
  ~ remember("last_log", "yielded")
  Keeper: It was only talk, to get you up the stairs.
  Child: But I went up them. # wait: 1
  {
  - fact("count.promise.broken") > 0:
    Keeper: I have let promises go before now, and bigger than that. Why must this be the one that holds?
  - fact("count.promise.kept") > 0:
    Keeper: I have never broken my word. I used to think that was a good thing about me.
  - else:
    Keeper: I have always been so careful not to promise things.
  }
* [Say no.]
  ~ remember("last_log", "refused")
  Keeper: No. I do not care who said what, or what it is written in. You are not going.
  {recall("wanted"):
  - "yes":
    Child: I know. You said yes, that time. It's why I can.
  - "story":
    Child: You were only to do until the weather cleared. This is how it clears.
  - else:
    Child: You only wanted fish.
    Keeper: I have never liked fish.
  }
  Prompter: I shall treat that as a pause. There is one scene left in which to mean it.
* [Dry. You cannot say it.]
  ~ remember("last_log", "dried")
  ~ remember("prompts", recall("prompts") + 1)
  Keeper: Then you must... you had better... # wait: 2
  Prompter: "Wrap up." It is only "wrap up". You had not forgotten it, I think, but I am prepared to have been deceived.
  Keeper: Wrap up.
- {fact("playing.Child"):
- "tam":
  {fact("trust.tam") >= 50:
    Tam: It's only acting, this time. Did you think I meant it? Is that because I was good? # voice: whisper
  - else:
    Tam: Somebody would tell me, wouldn't they? If it was real again? # voice: whisper
  }
- "odo":
  Odo: We charged a penny for this. To watch a child say that. A penny. # voice: whisper
- "wren":
  Wren: So that's what I looked like, from down here. # voice: whisper
- "maud":
  Maud: It's not heavy, the lantern. I'd always wondered. # voice: whisper
- else:
  Child: Smiles bravely. Not a dry eye.
}
{recall("last_log"):
- "refused":
  Keeper: Put on the last log. I have not said yes. I am only saying that we may as well be warm while I do not. # prop: fire, ferns, lantern, snow
- "dried":
  Keeper: Somebody put on the last log. I cannot seem to see where it is. # prop: fire, ferns, lantern, snow
- else:
  Keeper: Put on the last log. We will have it while it lasts, and nobody is to count anything. # prop: fire, ferns, lantern, snow
}
Maud: Lights. # wait: 2
Maud: That's the last page but one. Come and talk to me when you've got your breath. # mood: worried
-> DONE

// The ending is chosen here, where it cannot be skipped. Leaving the stage puts the choice off.
// Nothing that the player has done may close any of the three.
=== the_door ===
# on: stage
# play: winter_guest
# act: 3
# scene: 3
# cast: Keeper, Child, Goose, Guest
# when: axe_near, here.tam, memory.called_the_half, not memory.choice
# title: The Door
Maud: Last scene. Seven, and the Guest, and the woodcutter. All present. Go. # animation: snow # set: frozen_inn # prop: embers, ferns, lantern, snow
{fact("playing.Goose"):
- "odo":
  Goose: I'm no good at goodbyes. There's no repeat business in them.
- "tam":
  Goose: Am I any good at goodbyes? I've only ever done the first half of one.
- "wren":
  Goose: No good at goodbyes. I generally just push the boat.
- "maud":
  Goose: I'm no good at goodbyes. That's the Goose speaking, you understand.
- else:
  Goose: I'm no good at goodbyes. I've had so much practice, it's spoiled me. Blows beak.
}
{recall("ferns") == "raged":
  Guest: I have had a delightful time. I would have taken down the ferns, but I only know how to put them up.
- else:
  Guest: I have had a delightful time. I have left the ferns.
}
* [Tell him what will become of them.]
  ~ remember("parting_gift", "ferns")
  Keeper: They will run, sir, when you have gone.
  Guest: Will they? Where to? No, do not tell me. I like to think of it.
* [Give him the mustard pot.]
  ~ remember("parting_gift", "mustard")
  Keeper: It is empty, sir. But if you put your nose in, it is a little like being warm.
  Guest: Oh! It goes right up behind the eyes. Is that what you all have, all the time? How do you get anything done?
* [Tell him about spring.]
  ~ remember("parting_gift", "spring")
  Keeper: The day after you go, sir, there is a smell. And everything you put to bed gets up, and is the better for it.
  Guest: The better for it? I thought that I had broken them. All these years I have been going away so as not to be told.
- Maud: The Child's coat, now. Take as long as you like over the buttons. # voice: whisper
* [Fuss, as written.]
  ~ remember("buttons", "fussed")
  Keeper: Child, your top button. You have your mittens. You have had something hot.
  Child: You've asked me that.
  Keeper: I shall go on asking it. I shall stand here asking it for some years.
* [Do them up wrong, so as to start again.]
  ~ remember("buttons", "wrong")
  Child: You've got one over.
  Keeper: So I have. We shall have to go back to the bottom.
  Child: That's three times.
  Keeper: It is a very difficult coat.
* [Count the house, the way Maud does.]
  ~ remember("buttons", "counted")
  Keeper: Logs, none. Candles, none. One Beaver, one Moose, one Goose. One Child.
  Keeper: One in the corner with a book. And one who does the counting, and leaves herself out.
  Maud: That is not the line. # voice: whisper # mood: sad
  Keeper: It is enough. It was enough the whole time.
- {recall("buttons"):
- "wrong":
  Child: I'll do the top one myself. Open the door. Oh! Is all that outside? # sound: wind # prop: embers, ferns, lantern, open_door, snow
- "counted":
  Child: Then you can spare one. Open the door. Oh! There's no edge to it. # sound: wind # prop: embers, ferns, lantern, open_door, snow
- else:
  Child: Open the door, then. Oh! It's so big. It goes all the way. # sound: wind # prop: embers, ferns, lantern, open_door, snow
}
{recall("parting_gift"):
- "mustard":
  Guest: I have my hat, and I have my pot. Who is to light me?
- "spring":
  Guest: Then I must not keep it waiting. Who is to light me?
- else:
  Guest: Who is to light me?
}
Prompter: "One of the house goes out with him, carrying the lantern." That is where my finger is.
{
- recall("prompts") >= 3:
  Prompter: You will want to look at me, from habit. I have nothing for you this time, and I wish that I had.
- recall("prompts") == 0:
  Prompter: You have never asked me for a word. I find that I am leaning forward.
}
{fact("trust.tam") >= 50:
  Tam: I'm not going, am I? You'd have said. Whatever you pick, can I stand by you while you pick it?
- else:
  Tam: Is it now? Maud? I'm not going, am I? But somebody is?
}
{
- fact("trust.wren") >= 25 and fact("here.wren"):
  Wren: Any of the three. I'll still row you.
- fact("trust.wren") >= 25:
  Woodcutter: There's a lamp out on the lake. Wren's holding it up, as high as she can reach.
}
{
- fact("trust.odo") >= 25 and fact("here.odo"):
  Odo: I've closed your account. Whatever this comes to, it's on the house.
- fact("trust.odo") >= 25:
  Woodcutter: Odo's put his shutters up. He's chalked on them, "Gone to hope for the best."
}
{regard == "wary":
  Maud: We've not always got on, you and I. It's still you I'd have standing there.
}
{
- fact("count.promise.broken") == 0 and fact("count.promise.kept") >= 3:
  Maud: You've kept every promise you made me. There isn't one about this. I took care that there shouldn't be.
- fact("count.promise.broken") > 0:
  Maud: You've let me down before, and I was still here in the morning. So don't choose out of being sorry.
}
Maud: Stand still, Tam. Everybody hold. It's your line, {player}, and it isn't written down. # camera: close
- (choose)
+ [Carry Maud to the door.]
  Maud: The play ends, they all go free, and I don't come back. It can't be undone. Are you sure?
  + + [Yes. Play it as written.]
    -> as_written
  + + [No. Let me think.]
    -> choose
+ [Ask the Guest to stay.]
  Maud: Nobody goes, and nobody's let off. The beasts stay, and Tam stays twelve. It can't be undone. Are you sure?
  + + [Yes. Write a new ending.]
    -> new_ending
  + + [No. Let me think.]
    -> choose
+ [Take the Prompter's book.]
  Maud: The Prompter goes, and you hold the book for good, out of the light. It can't be undone. Are you sure?
  + + [Yes. Take the book.]
    -> the_book
  + + [No. Let me think.]
    -> choose

= as_written
Keeper: Not the Child, sir. There is one of this house whom you have not met. She has been here all the time, just out of sight.
Guest: The lady who says when. I should be honoured.
~ remember("choice", "written")
-> DONE

= new_ending
Keeper: Nobody, sir. We do not see people off who live here.
Guest: I beg your pardon. I do not think that I have that line.
Keeper: You will have the north bedroom and do your share. You will go out when you are told, and you will be let back in.
Guest: Let back in. # wait: 2
{recall("door_rule") == "feet":
  Keeper: If you wipe your feet.
}
Guest: Where should I put my hat?
~ remember("choice", "rewritten")
-> DONE

= the_book
Keeper: There is a gentleman in the corner, sir, who has wanted for a long time to get to the end of something.
Guest: The one who knows what I am going to say? How restful. We need not talk.
~ remember("choice", "book")
-> DONE
