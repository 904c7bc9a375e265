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
Keeper: Logs, nineteen. Candles, two. It is the ninth week of the longest night.
Guest: I do hope I am not in the way.
Keeper: Not at all, sir. Would you care to sit further from the fire? It keeps going out. # prop: embers, few_logs, ham_bone, candle, snow
Guest: It does that. I have always wanted to see one close to, and they always seem to have just finished.
Beaver: I've burnt the stair. I'd only just got it right.
Goose: I hear the coast is lovely just now. For a tall man. With no ties.
Guest: I am there too. It is not like this. Nobody there has asked me whether I take mustard.
Keeper: There is no more mustard. There is no more ham. I said goodbye to it on Friday.
Guest: I have noticed that wherever I am happy, there begins to be less of everything.
Guest: I made you some ferns, on the inside of the window. I have never been able to do the inside before. # prop: embers, few_logs, ham_bone, candle, ferns, snow
Keeper: They are the most beautiful things I ever saw. The Child has a cough.
Guest: Yes. I made that too. I did not mean to; they come in a set.
Keeper: Sir, I have never asked a guest when he was leaving.
Guest: No. It is what I shall always remember about you. # wait: 2
Maud: Lights. He's better than Lacey. It's a dreadful thing to have to say.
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
Moose: If nobody else will say it, I shall. Sir, you are killing us.
Guest: Thank you. I thought I might be, and it is so hard to bring up.
Guest: I will go tonight. I ask only what any guest may ask, on a dark night, at a decent house.
Keeper: Name it.
Guest: That somebody should see me down the path, with a light.
Moose: How long is the path?
Guest: I do not know. I have never had anyone to tell me that we had got to the end.
Keeper: And the one who sees you. When do they come back?
Guest: I come back every year. I had supposed that everybody did.
Moose: I will go. I should like to see it.
Guest: You are a guest, madam, like me. It must be one of the house.
Keeper: Then I will get my shawl.
Child: And who'll open the door to the next one? You said, when there's somebody who needs seeing down the path.
Keeper: I said it to get you up the stairs.
Child: But you said it. # wait: 1
Child: It's all right. I've been practising. I can do it without it swinging at all. # prop: embers, last_log, ferns, lantern, snow
Keeper: Put on the last log. We will have it while it lasts, and nobody is to count anything. # prop: fire, ferns, lantern, snow
Maud: Lights. # wait: 2
Maud: That's the last page but one. Come and talk to me when you've got your breath. # mood: worried
-> DONE

// The ending is chosen here, where it cannot be skipped. Leaving the stage puts the choice off.
=== the_door ===
# on: stage
# play: winter_guest
# act: 3
# scene: 3
# cast: Keeper, Child, Goose, Guest
# when: axe_near, here.tam, memory.called_the_half, not memory.choice
# title: The Door
Maud: Last scene. Seven, and the Guest, and the woodcutter. All present. Go. # animation: snow # set: frozen_inn # prop: embers, ferns, lantern, snow
Goose: I'm no good at goodbyes. I've had so much practice, it's spoiled me.
Guest: I have had a delightful time. I have left the ferns.
Keeper: They will run, sir, when you have gone.
Guest: Will they? Where to? No, do not tell me. I like to think of it.
Keeper: Child, your top button. You have your mittens. You have had something hot.
Child: You've asked me that.
Keeper: I shall go on asking it. I shall stand here asking it for some years.
Child: Open the door, then. Oh! It's so big. It goes all the way. # sound: wind # prop: embers, ferns, lantern, open_door, snow
Guest: Who is to light me?
Prompter: "One of the house goes out with him, carrying the lantern." That is where my finger is.
Tam: Is it now? Maud? I'm not going, am I? But somebody is?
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
Guest: Where should I put my hat?
~ remember("choice", "rewritten")
-> DONE

= the_book
Keeper: There is a gentleman in the corner, sir, who has wanted for a long time to get to the end of something.
Guest: The one who knows what I am going to say? How restful. We need not talk.
~ remember("choice", "book")
-> DONE
