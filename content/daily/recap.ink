// One line on where the story stands, for a player who has forgotten. The knots follow the story's order,
// and exactly one holds in any state: change a condition and its neighbours together.
INCLUDE heartwood.ink

// Before the first scene.

=== just_arrived ===
# on: recap
# when: scenes.winter_guest = 0, not memory.knows_theatre, not visited.stage, not seen.tale_early.sleeper
# pick: one
You came to cut wood, you pulled me out of a stump, and you've yet to tell me a story by the fire.
So far there's you, me (Maud), and something with a roof beyond the trees that you haven't looked at.
To go over it: you're the woodcutter, I'm the axe, and dusk is for telling tales.
-> DONE

=== one_tale_in ===
# on: recap
# when: scenes.winter_guest = 0, not memory.knows_theatre, not visited.stage, seen.tale_early.sleeper
# pick: one
You've told me about a man who slept on some coats, and you haven't yet seen what's beyond the trees.
One of your aunt's tales told, one roof beyond the trees unvisited.
You're new here, you tell a decent story, and there's a building nearby that I've been not mentioning.
-> DONE

=== stage_found ===
# on: recap
# when: scenes.winter_guest = 0, not memory.knows_theatre, visited.stage
# pick: one
You found a stage in the middle of a forest, and I haven't yet said what I know about it.
Remember the stage in the woods, and how I changed the subject?
We'd got as far as your seeing that stage. Talk to me, and I may get further.
-> DONE

=== apron_wanted ===
# on: recap
# when: scenes.winter_guest = 0, memory.knows_theatre, count.picked_up.COSTUME_KEEPER = 0
# pick: one
I've owned up to being a stage manager, with a play forty years unfinished and its apron in the wardrobe wagon.
Our play, The Winter Guest, broke off forty winters ago, and to begin again we need the Keeper's apron.
Wanted for scene one: an apron, last seen in the wardrobe wagon.
-> DONE

=== before_scene_one ===
# on: recap
# when: scenes.winter_guest = 0, memory.knows_theatre, count.picked_up.COSTUME_KEEPER >= 1
# pick: one
You've found the Keeper's apron, and the stage is waiting for scene one of The Winter Guest.
There's a play here that never finished, and you, with one apron and no training, are about to start it.
You're cast as the Keeper of an inn, and have only to go on.
-> DONE

// Act one of the play.

=== child_wanted ===
# on: recap
# when: scenes.winter_guest = 1, not seen.tam.costume
# pick: one
You've played the first scene, and the second needs a Child, whose costume is with the understudy.
One scene of nine played. Ask the understudy about the Child's costume.
We left the Keeper putting a light in the window. For scene two, talk to the youngster at the stage.
-> DONE

=== before_first_tale ===
# on: recap
# when: scenes.winter_guest = 1, seen.tam.costume, not seen.tale_early.sleeper
# pick: one
One scene played and the Child's costume got, but I've still not had a single tale from you.
With Tam's costume borrowed, the play now waits on your fireside stories.
You've been on the stage before you've been a storyteller, and scene two won't come until you've caught up.
-> DONE

=== before_lent_voice ===
# on: recap
# when: scenes.winter_guest = 1, seen.tam.costume, seen.tale_early.sleeper, not seen.tale_early.lent_voice
# pick: one
Scene one is behind us, and of your aunt's tales I've had only the man who slept on the coats.
Tam's costume won't be wanted until you've told two more tales.
We're taking the play and your aunt's stories by turns, one of each so far, and it's her turn.
-> DONE

=== before_miser ===
# on: recap
# when: scenes.winter_guest = 1, seen.tam.costume, seen.tale_early.lent_voice, not seen.tale_early.one_over
# pick: one
Your last tale was the girl who lent her voice, and there's one more to come before scene two.
Still owing before scene two: one story, about a miser.
You've opened The Winter Guest as the Keeper, and the Child comes on once we've had another tale.
-> DONE

=== before_scene_two ===
# on: recap
# when: scenes.winter_guest = 1, seen.tam.costume, seen.tale_early.one_over
# pick: one
You told the miser who let one tall gentleman in free, and now scene two is ready at the stage.
After a scene alone at the inn, you're about to get the Child.
Three tales told, one scene played, and Tam's costume aired for the second.
-> DONE

=== beaver_wanted ===
# on: recap
# when: scenes.winter_guest = 2, count.crafted.COSTUME_BEAVER = 0, count.picked_up.TORN_BEAVER = 0
# pick: one
Scene two ended on a knock, which is the Beaver, and what's left of his costume is at the dam.
Two scenes into The Winter Guest, we're stuck for a Beaver. Try the dam.
Who knocked at the end of scene two? Somebody whose costume is at the dam.
Three animals call at the inn in our play, and the first one's costume is still lying by the dam.
-> DONE

=== beaver_to_mend ===
# on: recap
# when: scenes.winter_guest = 2, count.crafted.COSTUME_BEAVER = 0, count.picked_up.TORN_BEAVER >= 1
# pick: one
You got the Beaver costume from the dam in ribbons, and it wants flax and logs before scene three.
Scene three is held up for repairs to a Beaver.
There's a torn Beaver to be sewn up, and then somebody can answer that knock at the inn.
-> DONE

=== before_carpenter ===
# on: recap
# when: scenes.winter_guest = 2, count.crafted.COSTUME_BEAVER >= 1, not seen.tale_early.last_nail
# pick: one
The Beaver's mended, and scene three only waits for your tale about a carpenter.
With the Beaver in one piece, it's the fire's turn for a story.
Somebody is knocking at the inn, in the play, but you owe me a tale before we let him in.
-> DONE

=== before_scene_three ===
# on: recap
# when: scenes.winter_guest = 2, count.crafted.COSTUME_BEAVER >= 1, seen.tale_early.last_nail
# pick: one
You've told the carpenter who kept Death waiting, and the Beaver's ready to finish act one.
Scene three is next: Keeper, Child and Beaver, with a mannequin to make up the numbers.
One more scene, the Beaver's, gives us a whole act.
-> DONE

// Act two.

=== before_magistrate ===
# on: recap
# when: scenes.winter_guest = 3, not seen.tale_middle.magistrate
# pick: one
Act one is done, with the Beaver safe indoors, and we're having tales in the interval.
Three scenes of the nine are played, and your aunt's next is about a woman who never looked away.
We left the Beaver at the inn, feeling followed, and went to tell stories.
You've a whole act to your name, with two tales due before the Moose.
-> DONE

=== moose_wanted ===
# on: recap
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.crafted.COSTUME_MOOSE = 0, count.picked_up.TORN_MOOSE = 0
# pick: one
Act two opens with the Moose, whose costume is somewhere up on the high moor.
You told the woman who stared down Fear, and now we need a Moose off the moor, and some hides.
Act one played, Beaver indoors, antlers still out on the moor.
The play is stopped between acts for want of a Moose. Try the high moor.
-> DONE

=== moose_to_mend ===
# on: recap
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.crafted.COSTUME_MOOSE = 0, count.picked_up.TORN_MOOSE >= 1
# pick: one
You found the Moose on the moor, badly torn, and it takes flax and hides to put right.
Between us and act two lies a great deal of sewing, Moose-shaped.
We have the second animal's costume, in pieces, and the inn can't have her until it's mended.
-> DONE

=== before_coach ===
# on: recap
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.crafted.COSTUME_MOOSE >= 1, not seen.tale_middle.coach
# pick: one
Act two can start once I've heard about the seven o'clock coach.
Three scenes played, antlers ready, one tale outstanding.
Your last story was the woman who looked at things, and there's one to go before the Moose knocks.
-> DONE

=== before_scene_four ===
# on: recap
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.crafted.COSTUME_MOOSE >= 1, seen.tale_middle.coach
# pick: one
You've told the coach with the empty seat, and the Moose is standing by to open act two.
Scene four of nine is ready, in which a Moose arrives at the inn and asks awkward questions.
To the stage next, for the second knock, which is the Moose.
-> DONE

=== before_dancer ===
# on: recap
# when: scenes.winter_guest = 4, not seen.tale_middle.cold_hand
# pick: one
The Moose is in, the inn's flour is running low, and you've a tale coming about a dancer.
Four scenes in, I've been dragging my feet, so we're back to tales.
In the play, the Moose has met something on the hills that she couldn't stare out. By the fire, it's your turn.
Beaver and Moose have knocked; two tales more before the Goose does.
-> DONE

=== goose_wanted ===
# on: recap
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.crafted.COSTUME_GOOSE = 0, count.picked_up.TORN_GOOSE = 0
# pick: one
The third knock is the Goose, and her costume is on the island, by way of the ferry.
You told the dancer with the cold hand, and next we cross the water for a Goose.
Two animals at the inn, and the third's feathers out on the island.
The funny scene is next in the play, if we can get the Goose off that island.
-> DONE

=== goose_to_mend ===
# on: recap
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.crafted.COSTUME_GOOSE = 0, count.picked_up.TORN_GOOSE >= 1
# pick: one
You found the Goose on the island, and she needs flax, and clay from the ferry for a beak.
Scene five is waiting for you to mend a Goose.
Beaver done, Moose done, Goose found but not yet fit to be seen.
-> DONE

=== before_sheep ===
# on: recap
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.crafted.COSTUME_GOOSE >= 1, not seen.tale_middle.one_sheep_over
# pick: one
The Goose goes on once you've told the one with sheep in it.
Four scenes down, the Goose in one piece, and a tale to come before we use her.
I last had the dancer from you, who knew and kept dancing, and there's one more before scene five.
-> DONE

=== before_scene_five ===
# on: recap
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.crafted.COSTUME_GOOSE >= 1, seen.tale_middle.one_sheep_over
# pick: one
You told the shepherdess who counted one too many, and now it's the Goose's scene.
Scene five is ready, the funny one, with four parts and so two mannequins.
Halfway through act two, the last of the animals is about to knock.
-> DONE

=== before_village ===
# on: recap
# when: scenes.winter_guest = 5, not seen.tale_late.no_ending
# pick: one
All three animals are in the inn, a man is walking up behind them, and your tales have begun to agree.
Five scenes played, and before the sixth you've a story about a village that went home early.
The Goose's scene was the last of the laughs, so back to the fire.
-> DONE

=== before_same_night ===
# on: recap
# when: scenes.winter_guest = 5, seen.tale_late.no_ending, not memory.knows_one_night
# pick: one
You noticed that there's a tall man in tale after tale, and I owe you a word about that.
After your tale of the play that stopped, we had better talk.
Nine tales you've told me, and it's time I said why I keep interrupting.
-> DONE

=== before_sabe ===
# on: recap
# when: scenes.winter_guest = 5, seen.tale_late.no_ending, memory.knows_one_night, not memory.knows_sabe
# pick: one
Your aunt Nell was in our company, her tales are all our last night, and I've still to tell you about Sabe, at the hut.
Before act two can end, carry me to my fifth woodcutter's hut.
We know now that the tales are one night, cut up small. What you don't know is at the hut.
-> DONE

=== before_scene_six ===
# on: recap
# when: scenes.winter_guest = 5, seen.tale_late.no_ending, memory.knows_one_night, memory.knows_sabe
# pick: one
I've told you how I went silent on Sabe, and now there's only the fourth knock left in act two.
The tales were all one night, your aunt saw it, and the next scene is where the Guest arrives.
Scene six next: everybody indoors, one more caller on the step.
-> DONE

// Act three.

=== before_stones ===
# on: recap
# when: scenes.winter_guest = 6, not memory.met_guest, not memory.saw_the_book
# pick: one
At the end of act two you shook a hand that wasn't there, and the Prompter wants you at the standing stones.
Since it snowed on the stage, we've been expected at the standing stones.
The last act needs the Guest's coat from the ice house, but we call on the tall man first, at the stones.
-> DONE

=== before_ice_house ===
# on: recap
# when: scenes.winter_guest = 6, not memory.met_guest, memory.saw_the_book
# pick: one
You've read the last page, where one of the house goes out with the Guest, and he's expecting us at the ice house.
The Prompter has shown you how the play ends, and next we fetch a coat from the ice house, with someone in it.
Whose hand did you shake in act two? The answer's in the ice house.
-> DONE

=== before_manners ===
# on: recap
# when: scenes.winter_guest = 6, memory.met_guest, not seen.tale_late.manners
# pick: one
The Guest is Winter himself, you've met him, and I've promised you the rest by the fire, after a tale.
You've met Winter, and I'll explain after one more tale.
It was no actor who came on that night forty years ago, as you now know, and you've yet to hear my part in it.
-> DONE

=== before_the_rope ===
# on: recap
# when: scenes.winter_guest = 6, memory.met_guest, seen.tale_late.manners, not memory.knows_rope
# pick: one
You've told me why Winter knocks, and now it's my turn, about the night the curtain fell.
I promised you everything after that tale, so come and collect.
You know the Guest is the real Winter. You don't yet know about the rope.
-> DONE

=== coat_wanted ===
# on: recap
# when: scenes.winter_guest = 6, memory.met_guest, seen.tale_late.manners, memory.knows_rope, count.picked_up.COSTUME_GUEST = 0
# pick: one
I've told you that I cut the rope to save Tam, and the Guest's coat is still lying in the ice house.
The last act can't begin without Winter's coat, which we left where he folded it.
All we lack for the last act is Winter's coat, from the ice house.
-> DONE

=== before_scene_seven ===
# on: recap
# when: scenes.winter_guest = 6, memory.met_guest, seen.tale_late.manners, memory.knows_rope, count.picked_up.COSTUME_GUEST >= 1
# pick: one
I cut the rope, to keep Tam from going out with Winter, and knowing that, you're to open the last act.
Coat fetched, rope confessed to, act three next.
Three scenes remain, and the Guest will be playing himself.
-> DONE

=== before_tams_exit ===
# on: recap
# when: scenes.winter_guest = 7, not memory.told_tam, not memory.will_tell_tam, not memory.tam_blames_self
# pick: one
The Guest has outstayed the ham, two scenes are left, and Tam is still practising that exit. Ask why.
You know I stopped the play, Tam doesn't, and somebody should find out what that child does think.
One scene into the last act, you were going to talk to Tam.
-> DONE

=== before_she_hears ===
# on: recap
# when: scenes.winter_guest = 7, not memory.told_tam, not memory.will_tell_tam, memory.tam_blames_self
# pick: one
Seven scenes are played, and you've had something from Tam that you haven't passed on to me.
Tam showed you that exit and whispered something, and I think I'd better hear it.
Before scene eight, you've something to tell me about Tam.
-> DONE

=== before_telling_tam ===
# on: recap
# when: scenes.winter_guest = 7, not memory.told_tam, memory.will_tell_tam
# pick: one
Tam has spent forty years believing it was a missed cue, and you're taking me to put that right.
I've agreed to tell Tam who cut the rope, and I'd be obliged if you held me to it.
Nothing more gets played until Tam has had the truth about the rope.
-> DONE

=== before_giantess ===
# on: recap
# when: scenes.winter_guest = 7, memory.told_tam, not seen.tale_late.rope
# pick: one
Tam knows about the rope now, and you've been saving your favourite tale for the fire.
Now that Tam knows, there's one story to come before scene eight.
I've owned up to Tam and I'm still here, so let's have the last of your aunt's.
-> DONE

=== before_scene_eight ===
# on: recap
# when: scenes.winter_guest = 7, memory.told_tam, seen.tale_late.rope
# pick: one
Tam's been told, I've been a giantess, and the inn is down to one log for scene eight.
The last scene but one is ready, where the Guest says what he'll take to go.
Two scenes are left, and no more of your aunt's tales.
-> DONE

=== before_second_secret ===
# on: recap
# when: scenes.winter_guest = 8, not memory.choice, not memory.knows_door
# pick: one
The Guest will go if one of the house lights him down the path, and I've a second thing to tell you.
With one scene to go, I asked you to come and talk.
We left the Child offering to carry the lantern, and there's something about that you should hear from me.
-> DONE

=== before_the_offer ===
# on: recap
# when: scenes.winter_guest = 8, not memory.choice, memory.knows_door, not memory.heard_the_offer
# pick: one
I've told you that I could carry the lantern out myself, and the Prompter has yet to put his side.
One of the house must go with Winter, I'm one of the house, and the tall man wants a word.
You have both my secrets, so now hear the Prompter.
-> DONE

=== before_last_tale ===
# on: recap
# when: scenes.winter_guest = 8, not memory.choice, memory.knows_door, memory.heard_the_offer, not seen.tale_late.seventh
# pick: one
I go, or the Guest stays, or you take the book: those are the three ways, and first I've asked for a story.
Before the last scene, you owe me a tale of your own.
You've run out of your aunt's stories with one scene to play, so the next had better be yours.
-> DONE

=== before_the_half ===
# on: recap
# when: scenes.winter_guest = 8, not memory.choice, memory.knows_door, memory.heard_the_offer, seen.tale_late.seventh, not memory.called_the_half
# pick: one
You told me the one about the seventh woodcutter, and all I've left to do is give you your call.
Every tale is told and one scene remains. Talk to me, and we'll go through the three ways it can end.
Your own story's told; it only remains for me to call the half.
-> DONE

=== before_scene_nine ===
# on: recap
# when: scenes.winter_guest = 8, not memory.choice, memory.knows_door, memory.heard_the_offer, seen.tale_late.seventh, memory.called_the_half
# pick: one
The last scene is ready, and at the door you'll choose: carry me out, ask him to stay, or take the book.
You've had your call for the last scene, and it lasts as long as you like.
Only the door is left to play, with Tam on, and what you decide there can't be undone.
Eight scenes, twelve tales, no more secrets, and one choice, which is yours.
Winter is waiting to be shown out of the inn, and nobody moves until you go on.
-> DONE

=== chosen ===
# on: recap
# when: memory.choice, not memory.ending
# pick: one
You've made your choice at the door, and it only remains to see it through. Speak to me.
Your choice is made, and the curtain waits on a word with me.
We stopped on the very doorstep of the ending, so talk to me and we'll finish.
-> DONE

// After the endings.

=== held_over ===
# on: recap
# when: memory.ending = rewritten
# pick: one
You asked Winter to stay, he hung up his hat, and the play has been running ever since.
Thanks to you, nobody went out with the lantern.
The position is that Winter has the north bedroom and a key.
You wrote us a new ending, or rather a new middle, and there's no end of it.
Tam is still twelve, knows why, and has been given a bigger part.
The Beaver, the Moose and the Goose are still with us, that being the price of keeping me.
We're held over indefinitely, by order of the woodcutter.
Since you went off the book, the Prompter keeps finding new pages in it.
I was all packed to go out of that door, you'll remember, and you unpacked me.
The Winter Guest is now the winter lodger, and on the rota.
After nine scenes came a tenth, which was the washing-up.
Spring still isn't quite the thing, but nobody had to be lost for it.
With both my secrets out, the valley's yours to potter in.
The inn's rule was "Whoever knocks", and you added that they needn't leave.
You came for one season and kept one, so now there's only wood to cut and people to see.
-> DONE

=== book_in_hand ===
# on: recap
# when: memory.ending = book
# pick: one
You took the Prompter's book, he took the lantern, and I'm still here to tell you so.
Everyone's let off but you, who hold the book.
Ambrose walked out with Winter, talking, and the eaves began to drip.
You know every line before it's said now, including this reminder.
Tam is growing at last, and you stand a little out of the light to pay for it.
Since the curtain, there's nobody inside the beasts but you.
We finished The Winter Guest, only forty years late.
As things stand, you're the Prompter and I'm the one trying to catch you out.
One of the house had to go, and you let it be the one who wanted to know what came next.
I stay with the book, and the book stays with you: those were the terms.
There's no more plot, {player}, only a valley, some neighbours, and what's under your finger.
The tall man is somewhere beyond the pass, having made his first exit in fifty years.
Nobody's held here any longer, so whoever you meet has stayed on purpose.
You gave up surprises at that door, so that I needn't go through it.
Nine scenes, one curtain, a proper one, and it was you who said the word.
-> DONE

=== as_written ===
# on: recap
# speaker: Note
# when: memory.ending = written
# pick: one
"In case you have forgotten: you carried me to the door, and everybody went free."
"The play is finished, I have gone ahead with the lantern, and the axe is an axe."
"Where things stand: Tam is growing, Winter has left, and I have hidden a great many of these."
"You played it as written. What remains is wood, neighbours and lunch."
"For reference, I am up the pass, showing a gentleman the way."
-> DONE
