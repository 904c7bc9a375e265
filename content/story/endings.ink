// The three endings. The choice is made in the play's last scene, which remembers it as "choice".
// Each cutscene sets "ending" last of all, because after "written" Maud can say no more.
// Each closes with an epilogue. A block in braces there gives the first of its lines that is true of this game.
INCLUDE heartwood.ink

=== written ===
# on: performance.finished, talk
# when: memory.choice = written, not memory.ending
# title: As written
# cutscene
# priority: story
# once
{fact("playing.Child") == "tam":
  Give it here, Tam. Hook it over my head. You held it beautifully. # animation: snow # set: lantern_hung
- else:
  Fetch me the lantern, Tam. Hook it over my head. There; you got to carry it after all. # animation: snow # set: lantern_hung
}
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
Prompter: She dictated a great many to me, at night. I was to hide them where you would need them.
-> her_report

= her_report
Prompter: But this one I am to read aloud. A stage manager makes a report at the end of every run. # sound: page
Prompter: "Woodcutter, the seventh. Trees felled, {fact("count.work.finished.chop")}. Tales told, {fact("count.tale.told")}. I was present throughout."
{
- fact("promise.dry") == "broken":
  Prompter: "Promised to keep me dry, and did not. There is a spot of rust under the head. I am taking it with me."
- fact("promise.together") == "kept":
  Prompter: "Promised not to leave me behind, and never put a foot out of camp without me. I am sorry to be the one who does it."
- fact("count.promise.kept") > 0:
  Prompter: "Promises kept, {words(fact("count.promise.kept"))}. I only asked for them so as to watch it happen."
}
{
- fact("count.died") > 0:
  Prompter: "Died, and came back. I do not know that it can be done from my end, but I noticed how."
- fact("count.form.changed.goose") > 0:
  Prompter: "Went on as the Goose at no notice. Came home afterwards, which Beatrix never managed."
- fact("count.form.changed.beaver") > 0:
  Prompter: "Went on as the Beaver. Some scenery eaten."
}
{
- recall("prompts") >= 3:
  Prompter: "Prompts taken, {words(recall("prompts"))}. It has done Ambrose a world of good." I did ask her to leave that out.
- recall("prompts") == 0:
  Prompter: "Prompts taken, none. Several of the lines were improvements." That is her opinion.
}
{
- recall("ham") == "named":
  Prompter: "Properties: Bernard is to go to a good home."
- recall("ham") == "bitten":
  Prompter: "Breakages: one ham, tooth marks. Not to be repaired."
- recall("ham") == "confidant":
  Prompter: "Talks to the ham. Had better try Wren, now."
}
{
- recall("wren_forgiven"):
  Prompter: "Got Wren's glove off. I had been working on that for forty years, by saying nothing."
- recall("odo_balanced"):
  Prompter: "Balanced Odo's books. He is to be watched, in case he gives away the wagon."
- fact("acted.tam") >= 3:
  Prompter: "Put Tam on in {words(fact("acted.tam"))} scenes, with nobody ill. I should have done that."
- fact("acted.mannequin") >= 3:
  Prompter: "Acted opposite furniture, and never once blamed it."
}
{
- recall("left_behind") == "sister":
  Prompter: "Has a sister, who packed six pairs of socks. Should be sent home to have them darned."
- recall("left_behind") == "dog":
  Prompter: "Is expected at a milestone, by a dog."
- recall("left_behind") == "nobody":
  Prompter: "Told me that nobody had watched them go down the road. I shall be looking back the whole way, so that is put right."
}
{
- recall("buttons") == "counted":
  Prompter: There is a line added here that I did not write. I cannot think how she did it. It says, "Eight. Thank you."
- recall("sings"):
  Prompter: "Sang me the rest of the tune. I shall teach it to him. Listen for it in the chimney."
}
Prompter: "Running time, forty years. Would work with again." # animation: exit # wait: 2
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
-> persons_of_the_play

= persons_of_the_play
Prompter: Forgive me, one moment more. It has been growing at the front as well. There is a new name among the Persons of the Play. # sound: page # animation: enter # camera: wide # set: guest_at_home
{
- recall("came_for") == "wages":
  Prompter: "The Woodcutter, who came for the wages, and has not liked to mention it."
- recall("came_for") == "quiet":
  Prompter: "The Woodcutter, who came for some quiet, and has just arranged never to have any."
- recall("came_for") == "lost":
  Prompter: "The Woodcutter, who took a wrong turning and made everybody else take it too."
- else:
  Prompter: "The Woodcutter, who came for one season, and has got one for good."
}
Prompter: "Has felled {fact("count.work.finished.chop")} trees and told {fact("count.tale.told")} tales, and is thought to be just warming up."
{
- fact("count.promise.broken") > 0:
  Prompter: "Does not always keep a promise."
  There'll be time to practise.
- fact("count.promise.kept") > 0:
  Prompter: "Has given {words(fact("count.promise.kept"))} promises, and they are all still where they were put."
}
{
- fact("count.died") > 0:
  Prompter: "Has been dead, but did not care for it."
- fact("count.form.changed.moose") > 0:
  Prompter: "Doubles as the Moose, when upset."
- fact("count.form.changed.beaver") > 0:
  Prompter: "Doubles as the Beaver, and should be kept from the legs of the table."
}
{
- recall("guest_seated") == "towel":
  Prompter: "Was the first to hand the Winter a tea towel."
  He's still on that spoon.
- recall("parting_gift") == "mustard":
  Prompter: "Gave the Winter a mustard pot, which he keeps under his pillow."
- recall("parting_gift") == "spring":
  Prompter: "Told the Winter about April. He has asked to be woken for it."
- recall("ferns") == "admired":
  Prompter: "Admired the ferns, and will now be getting them on every window."
}
{
- recall("lantern_promise") == "together":
  Prompter: "Owes the Child a walk in the real dark, as a sort of coat."
  Tam: Can it be Friday?
- recall("lantern_promise") == "withheld":
  Prompter: "Would not promise the Child the lantern, as long ago as act one."
  I ought to have seen this coming.
- recall("prompts") >= 3:
  Prompter: "Used to lean upon the Prompter." Used to. Well, we shall be guessing together.
}
{
- recall("stood_by") == "wren":
  Prompter: "Friend to Wren, who held the apron strings."
- recall("stood_by") == "odo":
  Prompter: "Friend to Odo, who went as far as the mat for nothing."
- fact("trust.tam") >= 50:
  Prompter: "Friend to Tam, even on the cross days."
- fact("acted.maud") > 0:
  Prompter: "Once made the stage manager act."
  That can come out.
}
{
- recall("comfort") == "soup":
  Prompter: "Runs on barley soup." The next act appears to be largely about that.
- recall("comfort") == "apples":
  Prompter: "Cannot wait for a baked apple to cool." There will be somebody on hand now to see to that.
- recall("comfort") == "toast":
  Prompter: "Likes toast." It says so twice.
}
Prompter: And then, where it gives the exits, there is nothing at all. # animation: exit
Good. Leave it. # mood: fond # wait: 2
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
-> his_margins

= his_margins
Woodcutter: He's written in the margins, all the way back. It's about me. # sound: page
Read it out. I'd like to hear something that you didn't see coming.
Woodcutter: There's a little stroke for every tree. {fact("count.work.finished.chop")} of them. He's given some of them leaves.
{
- recall("window") == "prompted":
  Woodcutter: By the candle, in scene one: "Was needed today. Had forgotten how it goes to one's head."
- recall("window") == "own":
  Woodcutter: By the candle, in scene one: "Wrong throughout. Could not sleep for thinking of it."
- recall("window") == "maud":
  Woodcutter: By the candle, in scene one: "Looked at M. instead of me. Quite right."
}
{
- recall("prompter_offered") == "corner":
  Woodcutter: "Has the ear. Must remember to turn the cushion."
- recall("prompter_offered") == "eyes":
  Woodcutter: "Will never want the book. A pity; it is the ones who do not that hold it best."
- recall("prompter_offered") == "time":
  Woodcutter: "Have offered to wait another forty years. Do hope not."
}
{
- fact("count.axe.rained_on") > 0:
  Woodcutter: "M. left out in the rain. Stood over her with the book open. She thinks that it eased off."
  I did think so. Oh, Ambrose. # mood: sad
- fact("count.promise.broken") > 0:
  Woodcutter: "Broke a promise. M. has underlined it, and then, I notice, rubbed it out."
- fact("count.promise.kept") > 0:
  Woodcutter: "Another promise kept. M. insufferable all evening."
  I was perfectly normal.
}
{
- fact("count.died") > 0:
  Woodcutter: "Died. Had the next line ready in case, but it was only 'Ow'."
- fact("count.form.changed.goose") > 0:
  Woodcutter: "A goose again. Have no idea how to spell any of it."
- fact("count.form.changed.beaver") > 0:
  Woodcutter: "The purple supper was perhaps a liberty."
}
{
- recall("beaver_dried") == "covered":
  Woodcutter: "Covered for the Beaver before I could draw breath. So it can be done from the light, too."
- recall("beaver_dried") == "thunder":
  Woodcutter: "Thunder, unauthorised. Laughed. Was not observed."
- recall("last_log") == "dried":
  Woodcutter: "Gave a line tonight that had not been forgotten. My only lie, and I should tell it again."
}
{
- recall("letter_to_sabe"):
  Woodcutter: "They have written to Sabe. Put a stamp on it, since neither had thought to."
- recall("sat_with_her"):
  Woodcutter: "Sat with her in the orchard, and said nothing. Word-perfect."
- recall("odo_balanced"):
  Woodcutter: "Odo gave something away. Checked the text twice."
}
{
- recall("fear") == "dark":
  Woodcutter: "Is afraid of the dark, a bit. If it should come to that: it is quite warm here, and one sees everybody's face."
- recall("fear") == "water":
  Woodcutter: "Is afraid of deep water. The book floats. I have had occasion to find out."
- recall("fear") == "forgotten":
  Woodcutter: "Is afraid that nobody would notice. See pages one to ninety."
}
Woodcutter: That's the last. He's left me the pencil.
Sharpen it, then. I'll hold still. # mood: fond # wait: 2
~ remember("ending", "book")
-> DONE
