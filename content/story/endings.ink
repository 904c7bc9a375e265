// The three endings. The choice is made in the play's last scene, which remembers it as "choice".
// Each cutscene sets "ending" last of all, because after "written" Maud can say no more.
INCLUDE heartwood.ink

=== written ===
# on: performance.finished, talk
# when: memory.choice = written, not memory.ending
# title: As written
# cutscene
# priority: story
# once
Give it here, Tam. Hook it over my head. You held it beautifully. # animation: snow # set: lantern_hung
Tam: But who'll tell us when to come on?
You'll just have to come on when you want to. I'm told people do.
Walk, {player}. It's eleven steps. Don't look at your feet.
The spare whetstone is under the stump. Berries go over in the wet. You are not to skip breakfast because you're sad.
Seven. Eight. You're rushing. # set: last_steps
Woodcutter: I'm not.
No. You're not, are you. # wait: 1
{
- recall("stayed_for") == "her": You were right, up at the lookout. It was lonely. It stopped.
- recall("stayed_for") == "boots": Get yourself a second pair of boots. You might want to go somewhere.
- else: I never did know what to do, you know. It was only the voice.
}
Eleven. Here's the door. Hold me out. Handle first; one always passes an axe handle first. # set: threshold
One more note. I've been keeping it back until I was sure it was accurate. # camera: close
I am fond of you. I have been so very fond of you. # mood: fond # wait: 3
Your hands are warm. When did that happen? # wait: 2
Stand by, door. Stand by, spring. # camera: wide
Go. # animation: exit # sound: wind # wait: 3 # set: parting
Prompter: "The door shuts." # animation: enter # wait: 2 # set: pass
Woodcutter: There's a light, going up the pass. It's stopped. I think she's telling him he's going the wrong way.
Prompter: "The eaves drip." # wait: 2 # set: thaw
Tam: What's that smell? Is that the ground? Did it always do that?
Prompter: "Curtain." # animation: curtain # sound: applause
Prompter: She has left you the axe; it was lying on the step. And there appears to be a piece of paper tucked in beside the wedge. # set: axe_on_step
Prompter: She dictated a great many to me, at night. I was to hide them where you would need them. # animation: exit
~ remember("ending", "written")
-> DONE

=== rewritten ===
# on: performance.finished, talk
# when: memory.choice = rewritten, not memory.ending
# title: Held over
# cutscene
# priority: story
# once
Prompter: That is not in the book. That is not anywhere in the book. He has hung up his hat. # animation: enter # sound: page # set: hat_hung
Prompter: There is another page. There was never another page. It says, "They do the washing-up."
Tam: So nobody goes out? And it doesn't end? So I don't get to be thirteen?
Woodcutter: No. I'm sorry, Tam. I took that from you, and I knew I was doing it.
Tam: But you said so? To my face, the same night? # wait: 1
Tam: Can I be angry some days? And can I have a bigger part?
Yes to both. Rehearsal's at ten.
Woodcutter: He's sitting by the fire. Not too close. The snow's going off his shoulders, just at the edges. # set: guest_at_home
He'll want to go out in the daytime, November to March. He can have a key.
Prompter: It goes on, you know. I have turned six pages. I have no idea what happens, and I must go and sit down. # animation: exit
Well. I was all packed. # camera: close # set: late_fire
It's a shocking piece of construction. It's unfair on Edwin, and Beatrix will never get her coach. I shall be making it up to them for ever.
Woodcutter: You said no notes.
That wasn't a note. This is the note. I had it ready for the door, and now I've nowhere to put it.
I am fond of you, {player}. # mood: fond # wait: 3
I meant to say that and leave. Now I shall have to see you at breakfast.
Stand by, tomorrow. Go. # camera: wide # animation: curtain # sound: applause # set: tomorrow
~ remember("ending", "rewritten")
-> DONE

=== book ===
# on: performance.finished, talk
# when: memory.choice = book, not memory.ending
# title: The book changes hands
# cutscene
# priority: story
# once
Prompter: Put your finger just there, beside mine. Now I shall lift mine off. Oh. How light one is. # animation: enter # sound: page # set: handover
Prompter: May I, Tam? Thank you. I have never carried a property before. # set: prompter_lit
Tam: You've got freckles? Did you always have freckles?
Prompter: I believe so. It is some time since I stood so near a lamp.
Ambrose. You don't have to. # mood: worried
Prompter: My dear Maud, I have sat for fifty years watching other people make exits. Do let me.
Prompter: After you, sir. No, I insist. I wonder if you can tell me, as we go, what happens... # animation: snow # set: prompter_leaves
Woodcutter: "Next."
Prompter: Oh, very good. You will do very well. # animation: exit # sound: wind # wait: 3
Woodcutter: "The door shuts. The eaves drip." They're dripping. Tam's going to ask what the smell is. # set: out_of_the_light
Tam: What's that smell?
Woodcutter: It's spring. "Curtain." # animation: curtain # sound: applause
Come where I can see you. No, you are where I can see you. It's the light that won't. # camera: close
You've got it all there, I suppose. Everything I'm going to say. Including the next thing.
Woodcutter: Yes.
Are you going to prompt me?
Woodcutter: You haven't forgotten it. # wait: 2
No. I am fond of you, {player}. I'm sorry that it couldn't be a surprise. # mood: fond # wait: 2
Woodcutter: It's different out loud.
It generally is. That's the whole idea of the theatre. # camera: wide
~ remember("ending", "book")
-> DONE
