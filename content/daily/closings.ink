// She ends the day's visit, and leaves something to wonder about. The player may stay on, or may not come
// tomorrow, so nothing here pleads or fixes a day for the story.
INCLUDE heartwood.ink

=== first_day ===
# on: visit.closing
# when: days_visited = 1
# priority: story
# once
That's a day's visit, by my sheet, though you may stay as long as you please.
I'm here every day of your calendar, and things have a way of turning up overnight.
Look in when it suits you, and we'll see what's been left.
-> DONE

=== first_afternoon ===
# on: visit.closing
# when: days_visited = 1, not seen.tale_early.sleeper
# priority: story
# once
If you're ever wanted elsewhere, by the way, just go. I keep, and things turn up here overnight.
If you aren't, stay for dusk. You have the look of somebody with a story.
-> DONE

// The day of the ending.

=== after_the_door ===
# on: visit.closing
# speaker: Woodcutter
# when: memory.ending = written, not seen.talk_afterwards.first_note
# priority: story
# once
There's that piece of paper, by the wedge. It'll keep until I can see to read. # wait: 1
-> DONE

=== after_the_hat ===
# on: visit.closing
# when: memory.ending = rewritten, not seen.talk_afterwards.long_run
# priority: story
# once
Go and lie down, author. I have to find out by morning what Winter takes for breakfast.
-> DONE

=== after_the_book ===
# on: visit.closing
# when: memory.ending = book, not seen.talk_afterwards.surprise
# priority: story
# once
That's enough for anybody's day. I'm going to think of a word that you aren't expecting, and you're not to look.
-> DONE

// What the story has next, in its order.

=== a_first_tale ===
# on: visit.closing
# when: not seen.tale_early.sleeper, not memory.ending, scenes.winter_guest < 2
We'll call that today's work.
You have the look of someone with stories in them, and one dusk I mean to find out.
-> DONE

=== the_roof ===
# on: visit.closing
# when: not visited.stage, not memory.knows_theatre, not memory.ending
Enough for one visit.
You'll have seen that roof beyond the trees, and no, it isn't a barn.
-> DONE

=== about_the_stage ===
# on: visit.closing
# when: visited.stage, not memory.knows_theatre, not memory.ending
Run along, you've done your share.
Ask me about that stage some time, and I might not change the subject.
-> DONE

=== the_same_wood ===
# on: visit.closing
# when: visited.stage, not memory.knows_theatre, scenes.winter_guest = 0
I'm ticking today off.
Something to think about on your way: what's my handle made of?
-> DONE

=== shelling_peas ===
# on: visit.closing
# when: seen.tale_early.sleeper, not seen.tale_early.lent_voice, not memory.ending
That will do nicely for today.
Has this aunt of yours any more like the coats? I ask for no reason.
-> DONE

=== the_apron ===
# on: visit.closing
# when: scenes.winter_guest = 0, memory.knows_theatre, count.picked_up.COSTUME_KEEPER = 0
We'll stop there, before I get reminiscent.
Next, the wardrobe wagon, and what forty years have done to my folding.
-> DONE

=== scene_one ===
# on: visit.closing
# when: scenes.winter_guest = 0, memory.knows_theatre, count.picked_up.COSTUME_KEEPER >= 1
Home you go, and rest your voice.
The next time you stand on that stage, I shall be saying "Beginners, please" and meaning it.
-> DONE

=== who_is_listening ===
# on: visit.closing
# when: scenes.winter_guest = 0, count.picked_up.COSTUME_KEEPER >= 1, memory.knows_theatre
You're released for the day.
I do wonder who'll hear, when that first line goes out over the valley.
-> DONE

=== the_understudy ===
# on: visit.closing
# when: scenes.winter_guest = 1, not seen.tam.costume, not memory.ending
Today's call is over, thank you.
There's somebody at the stage who has been ready for forty years, and you've only to say hello.
-> DONE

=== the_others ===
# on: visit.closing
# when: scenes.winter_guest >= 1, not memory.knows_six, not memory.ending
Be off, now, while I write up my notes.
You might ask yourself who wore my grip to this shape.
-> DONE

=== the_miser ===
# on: visit.closing
# when: scenes.winter_guest = 1, seen.tale_early.lent_voice, not seen.tale_early.one_over
That's us finished.
You were muttering "penny a head" just now, so I suppose there's a tale on its way.
-> DONE

=== scene_two ===
# on: visit.closing
# when: scenes.winter_guest = 1, seen.tam.costume, seen.tale_early.one_over
Put it all down, we've done.
Scene two has a promise in it that goes by very fast. See if you catch it.
-> DONE

=== the_ham ===
# on: visit.closing
# when: scenes.winter_guest = 1, seen.tale_early.one_over, seen.tam.costume
No more today, or you'll peak too soon.
The Child is next, and the best line in the scene goes to a ham.
-> DONE

=== the_dam ===
# on: visit.closing
# when: scenes.winter_guest = 2, count.picked_up.TORN_BEAVER = 0, not memory.ending
Go and be dry somewhere, as our next call is the dam.
Wait until you see what one carpenter can do with forty years.
-> DONE

=== mending_the_beaver ===
# on: visit.closing
# when: scenes.winter_guest = 2, count.picked_up.TORN_BEAVER >= 1, count.crafted.COSTUME_BEAVER = 0
That's the day's business done, and the mending will keep.
Have you ever put a tail back on anything?
-> DONE

=== the_carpenter ===
# on: visit.closing
# when: scenes.winter_guest = 2, not seen.tale_early.last_nail, not memory.ending
I'm satisfied, so you may go.
Your aunt has one about a carpenter, has she? I knew a carpenter.
-> DONE

=== scene_three ===
# on: visit.closing
# when: scenes.winter_guest = 2, seen.tale_early.last_nail, count.crafted.COSTUME_BEAVER >= 1
Thank you, that's all until next time.
Then we open the inn door, and you'll want to look low down.
-> DONE

=== end_of_an_act ===
# on: visit.closing
# when: scenes.winter_guest = 2, count.crafted.COSTUME_BEAVER >= 1, seen.tale_early.last_nail
Off with you, one scene short of a whole act.
I've started on your notes already, and one of them is nice.
-> DONE

=== the_magistrate ===
# on: visit.closing
# when: scenes.winter_guest = 3, not seen.tale_middle.magistrate, not memory.ending
Here's where we break.
A woman who never looked away, you say, for the next tale? I wonder if she had a deep voice.
-> DONE

=== the_interval ===
# on: visit.closing
# when: scenes.winter_guest = 3, not seen.tale_middle.coach, not memory.ending
It's the interval, so go and stretch.
You might be thinking who it was, walking so slowly behind that Beaver.
-> DONE

=== the_moor ===
# on: visit.closing
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.picked_up.TORN_MOOSE = 0
Save your legs now, we're done.
There's a pair of antlers on the high moor that have been facing the weather all this time.
-> DONE

=== mending_the_moose ===
# on: visit.closing
# when: scenes.winter_guest = 3, count.picked_up.TORN_MOOSE >= 1, count.crafted.COSTUME_MOOSE = 0
We'll leave the Moose in a heap for today.
Sewn up, she's six feet across, and I'm still thinking about the door.
-> DONE

=== the_coach ===
# on: visit.closing
# when: scenes.winter_guest = 3, seen.tale_middle.magistrate, not seen.tale_middle.coach
You can knock off now.
That coach you've a story about: was it the seven o'clock? No, save it.
-> DONE

=== scene_four ===
# on: visit.closing
# when: scenes.winter_guest = 3, seen.tale_middle.coach, count.crafted.COSTUME_MOOSE >= 1
All done, and act two stands ready.
It begins with a knock that takes the plaster off.
-> DONE

=== the_flour ===
# on: visit.closing
# when: scenes.winter_guest = 3, count.crafted.COSTUME_MOOSE >= 1, seen.tale_middle.coach
That's your lot for today, Keeper.
In the next scene somebody asks you how much flour there is, and I shouldn't fib.
-> DONE

=== the_dancer ===
# on: visit.closing
# when: scenes.winter_guest = 4, not seen.tale_middle.cold_hand, not memory.ending
Let's leave it there, while it's going well.
Your foot has been keeping time to something, and I expect I'll hear what by the fire.
-> DONE

=== the_island ===
# on: visit.closing
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.picked_up.TORN_GOOSE = 0
We've finished on dry land, at any rate.
The Goose is over on the island, and there's something in her pocket.
-> DONE

=== mending_the_goose ===
# on: visit.closing
# when: scenes.winter_guest = 4, count.picked_up.TORN_GOOSE >= 1, count.crafted.COSTUME_GOOSE = 0
Pick the feathers off yourself and go home.
There's a beak to be made next, and it has to look as if it's just leaving.
-> DONE

=== the_sheep ===
# on: visit.closing
# when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, not seen.tale_middle.one_sheep_over
I've ruled the line under today.
Sheep next, I gather, and I can't see how even your aunt could upset me with sheep.
-> DONE

=== scene_five ===
# on: visit.closing
# when: scenes.winter_guest = 4, seen.tale_middle.one_sheep_over, count.crafted.COSTUME_GOOSE >= 1
Away you go, and practise keeping a straight face.
The Goose is next, and she has never yet got through it without standing in the soup.
-> DONE

=== what_the_goose_saw ===
# on: visit.closing
# when: scenes.winter_guest = 4, count.crafted.COSTUME_GOOSE >= 1, seen.tale_middle.one_sheep_over
That's a day, and the funny scene still to come.
Listen to the end of it, when she tells you what she saw from the air.
-> DONE

=== the_village ===
# on: visit.closing
# when: scenes.winter_guest = 5, not seen.tale_late.no_ending, not memory.ending
We'll stop, I think.
Before the next tale, try counting how many of them have a tall man in.
-> DONE

=== the_same_night ===
# on: visit.closing
# when: scenes.winter_guest = 5, seen.tale_late.no_ending, not memory.knows_one_night
That's enough to be going on with.
When we next talk, I'm going to ask you your aunt's name.
-> DONE

=== the_hut ===
# on: visit.closing
# when: scenes.winter_guest = 5, memory.knows_one_night, not memory.knows_sabe
Go on, you've earned your own fireside.
There's a hut I've been steering you round, and I'm going to stop steering.
-> DONE

=== scene_six ===
# on: visit.closing
# when: scenes.winter_guest = 5, memory.knows_one_night, memory.knows_sabe
Nothing further today.
Three have knocked at that inn, and the next scene is called The Fourth Knock.
-> DONE

=== only_the_air ===
# on: visit.closing
# when: scenes.winter_guest = 5, memory.knows_sabe, memory.knows_one_night
Get along home, and keep your right hand warm.
You've only to shake hands with the air in scene six. It should be perfectly simple. # mood: worried
-> DONE

=== the_stones ===
# on: visit.closing
# when: scenes.winter_guest = 6, not memory.saw_the_book, not memory.met_guest
That's plenty, for one day and one pair of hands.
The Prompter's at the stones with the book, and he doesn't show that last page to everyone.
-> DONE

=== the_ice_house ===
# on: visit.closing
# when: scenes.winter_guest = 6, memory.saw_the_book, not memory.met_guest
Go and sit somewhere warm, and store it up.
It's the ice house next, and he'll stand when we come in. He always did.
-> DONE

=== getting_it_in_order ===
# on: visit.closing
# when: scenes.winter_guest = 6, memory.met_guest, not seen.tale_late.manners
Leave me for now, I've something to get in order.
One tale from you by the fire, and then you shall have all of it.
-> DONE

=== the_rope ===
# on: visit.closing
# when: scenes.winter_guest = 6, seen.tale_late.manners, not memory.knows_rope
You've done your half.
Mine begins with counting heads, and you've only to ask.
-> DONE

=== the_coat ===
# on: visit.closing
# when: scenes.winter_guest = 6, memory.knows_rope, count.picked_up.COSTUME_GUEST = 0
We can rest there.
His coat's still at the ice house, and I doubt the snow on it has melted.
-> DONE

=== scene_seven ===
# on: visit.closing
# when: scenes.winter_guest = 6, memory.knows_rope, count.picked_up.COSTUME_GUEST >= 1
Go home, {player}, and thank you for not putting me down. # mood: fond
Next we hang that coat on a mannequin, and watch it fill.
-> DONE

=== tams_exit ===
# on: visit.closing
# when: scenes.winter_guest = 7, not memory.tam_blames_self, not memory.told_tam
That's the day seen to.
Why does Tam go over and over that one exit? I've never liked to ask.
-> DONE

=== what_tam_said ===
# on: visit.closing
# when: scenes.winter_guest = 7, memory.tam_blames_self, not memory.will_tell_tam
You may go, though you've a face like an unposted letter.
Whatever Tam told you, I can hear it when you're ready.
-> DONE

=== telling_tam ===
# on: visit.closing
# when: scenes.winter_guest = 7, memory.will_tell_tam, not memory.told_tam
We'll finish here, and I'll run my lines for Tam.
So far I have "Tam".
-> DONE

=== the_favourite ===
# on: visit.closing
# when: scenes.winter_guest = 7, memory.told_tam, not seen.tale_late.rope
I feel a pound lighter, so let's stop while it lasts.
You've been keeping your favourite tale back, and I should like to know who's in it.
-> DONE

=== scene_eight ===
# on: visit.closing
# when: scenes.winter_guest = 7, memory.told_tam, seen.tale_late.rope
Down tools, that's today.
There's one log left at the inn, and someone is going to have to ask him to leave.
-> DONE

=== the_second_thing ===
# on: visit.closing
# when: scenes.winter_guest = 8, not memory.knows_door, not memory.choice
Take the rest of the day.
And take this with you: when I count the company, who do I leave out?
-> DONE

=== the_tall_mans_side ===
# on: visit.closing
# when: scenes.winter_guest = 8, memory.knows_door, not memory.heard_the_offer
That's all I have, and you've carried it well.
The tall man's still to be heard, on the two other ways out.
-> DONE

=== a_tale_of_your_own ===
# on: visit.closing
# when: scenes.winter_guest = 8, memory.heard_the_offer, not seen.tale_late.seventh
Go and walk about in your own world for a bit.
I've one more story to come, and nobody knows how it goes, not even your aunt.
-> DONE

=== the_half ===
# on: visit.closing
# when: scenes.winter_guest = 8, seen.tale_late.seventh, not memory.called_the_half
I'd like to leave today just as it is. # mood: fond
When you next speak to me, I'll be calling the half.
-> DONE

=== scene_nine ===
# on: visit.closing
# when: scenes.winter_guest = 8, memory.called_the_half, not memory.choice
# pick: one
That's all for today, and the door will be there whichever day you choose.
Go and sleep on it, all three ways, and see which side you wake on.
We're done, except for the one scene, and I truly don't know what you'll say.
-> DONE

// The other woodcutters and the neighbours, who can be taken in any order.

=== jory ===
# on: visit.closing
# when: scenes.winter_guest >= 2, memory.knows_six, not memory.knows_jory
Dismissed, with thanks.
Carry me to the smithy one day, and I'll tell you about a man who said "Right."
-> DONE

=== fitch ===
# on: visit.closing
# when: scenes.winter_guest >= 3, memory.knows_six, not memory.knows_fitch
You're free to go, and at a walk, I hope.
My second woodcutter left faster, and part of him is still at the lookout.
-> DONE

=== hanne ===
# on: visit.closing
# when: scenes.winter_guest >= 4, memory.knows_six, not memory.knows_hanne
There, finished.
That tune I was humming belongs to the ferry, and so does the reason it's flat.
-> DONE

=== marl ===
# on: visit.closing
# when: scenes.winter_guest >= 5, memory.knows_six, not memory.knows_marl
We've done enough, and somebody I knew would have said "Sit down, then."
He planted the orchard. I'll tell you there.
-> DONE

=== col ===
# on: visit.closing
# when: scenes.winter_guest >= 5, memory.knows_six, not memory.knows_col
Fly away home.
Which reminds me that you haven't had the sixth woodcutter, and he's best told on the island.
-> DONE

=== odos_books ===
# on: visit.closing
# when: seen.odo.account, seen.tale_middle.magistrate, not seen.odo.one_out, not memory.ending
Today adds up, so you can go.
Odo's books don't, and he's looking for somebody to show them to.
-> DONE

=== odos_gentleman ===
# on: visit.closing
# when: memory.met_guest, seen.odo.one_out, not seen.odo.balanced
I'll let you get on.
It occurs to me that you know who Odo let in free, and Odo doesn't.
-> DONE

=== news_of_nell ===
# on: visit.closing
# when: memory.knows_one_night, not seen.tam.nell, not memory.ending
That's us done, and my regards to your aunt.
Think of Tam's face, on hearing that she keeps hens.
-> DONE

// The kind of thing that comes next.

=== a_tale_next ===
# on: visit.closing
# when: next_step = tale, seen.tale_early.sleeper
# pick: one
That's the visit, and a tale comes next, so let it be simmering.
Go and do something with your hands, it's how stories come back to people.
We're done, and I've the next story to look forward to without knowing a word of it.
Run along while I prepare my interruptions for your next tale.
-> DONE

=== a_scene_next ===
# on: visit.closing
# when: next_step = scene, memory.knows_theatre
# pick: one
Company dismissed, and the next call is on stage.
That's all for now, but there's a scene coming, so no shouting at anybody.
You go, and I'll run through the cues for the next scene until they squeak.
-> DONE

=== a_talk_next ===
# on: visit.closing
# when: next_step = talk, not memory.ending
# pick: one
We'll break there, with a conversation still in the pot.
Only talk comes next, which is how most things happen here. Off you go.
Home with you, and bring your ears next time, as somebody has something to say.
-> DONE

=== an_errand_next ===
# on: visit.closing
# when: next_step = errand, not memory.ending
# pick: one
Finished, and as the next job's a practical one, come in your old things.
All done but one errand, which can wait, and ought to lead somewhere.
Put your feet up, for I have plans for them.
-> DONE

=== nothing_next ===
# on: visit.closing
# when: next_step = free, scenes.winter_guest >= 1
# pick: one
That's everything, and I've ruled it off with a flourish.
Done, and nobody is waiting on you for a thing.
-> DONE

// After the endings.

=== held_over ===
# on: visit.closing
# when: memory.ending = rewritten, not dead
# pick: one
That's today's performance, and not even the Prompter knows what's in the next.
Off you go, while I find out what the lodger has frozen now.
We'll bring the curtain halfway down, which is as far as it goes these days.
Goodbye for the present, a thing I can now say as often as I like. # mood: fond
{fact("scenes.lord_pellow") == 0:The run continues, and I hear there's a part going for a dentist.}
-> DONE

=== book_in_hand ===
# on: visit.closing
# when: memory.ending = book, not dead
# pick: one
That's all for today, as you knew, and don't read ahead.
Mark your place and go. I'm working on a word you won't see coming.
You know how I'm going to say goodbye, so I'll just mean it. # mood: fond
Shut the book for a bit, and go where nobody's lines are written down.
We've finished, and Tam will be a hair taller by the time you look again.
-> DONE

=== as_written ===
# on: visit.closing
# speaker: Note
# when: memory.ending = written
# pick: one
"That is enough for one day. There are more of these, and you have not looked everywhere."
"Go home now. I hid one somewhere very clever, and I wish I could see you find it."
"You are dismissed, with the thanks of the management."
"Stop here. The rest of the day is not on my sheet, and I did not arrange it."
"End of visit. Mind the step. M."
-> DONE

// Tomorrow, and the hour. In the small hours "tomorrow" would be a day out.

=== before_monday ===
# on: visit.closing
# when: real.weekday = sunday, real.hour >= 4
# pick: one
That's the week put to bed, and a new one due in the morning with all its buttons on.
Go and have the rest of your Sunday, while I see what Monday's made of.
-> DONE

=== before_tuesday ===
# on: visit.closing
# when: real.weekday = monday, real.hour >= 4
# pick: one
Monday's dealt with, at this end, and I have hopes of Tuesday.
We're done, and tomorrow's a Tuesday, when things happen because nobody's looking.
-> DONE

=== before_wednesday ===
# on: visit.closing
# when: real.weekday = tuesday, real.hour >= 4
# pick: one
So much for Tuesday. I wonder what they've put in the middle of the week.
Off you go, and if you meet Wednesday coming, say I'm ready.
-> DONE

=== before_thursday ===
# on: visit.closing
# when: real.weekday = wednesday, real.hour >= 4
# pick: one
That's all, and tomorrow being Thursday, I shall be checking the knots.
With Wednesday complete, we come to Thursday, which has surprised me before.
-> DONE

=== before_friday ===
# on: visit.closing
# when: real.weekday = thursday, real.hour >= 4
# pick: one
There, a Thursday with nobody missing, and Friday to follow.
You can go, I've only tomorrow's sheet to head, and I do a lovely F.
-> DONE

=== before_saturday ===
# on: visit.closing
# when: real.weekday = friday, real.hour >= 4
# pick: one
That's Friday paid off, and who knows what a Saturday will drag in.
Run along, there's a whole weekend outside with its nose against the glass.
-> DONE

=== before_sunday ===
# on: visit.closing
# when: real.weekday = saturday, real.hour >= 4
# pick: one
Saturday's show is over, and Sunday can be left to air.
Go and spend what's left of Saturday, it's no good on Sunday.
-> DONE

=== in_the_small_hours ===
# on: visit.closing
# when: real.part = small_hours, not dead
# pick: one
That's all, and the rest of the night is yours. I'll see what the morning leaves.
We'll stop there, very quietly, with your sunrise already on its way. # voice: whisper
-> DONE

=== early_on ===
# on: visit.closing
# when: real.part = early, not dead
# pick: one
Done, and your day has hardly started, so go and see what's in it.
That's one thing finished before most people have found their slippers.
-> DONE

=== of_an_afternoon ===
# on: visit.closing
# when: real.part = afternoon, not dead
You may have your afternoon back now, only slightly used.
I'll mind this end, and see who comes by.
-> DONE

=== of_an_evening ===
# on: visit.closing
# when: real.part = evening, not dead
That's our evening, and there's some of yours left over.
The night people will be coming on here soon, and they like the place to themselves.
-> DONE

=== last_thing ===
# on: visit.closing
# when: real.part = late, not dead
# pick: one
Good night, {player}. Whatever comes by in the dark, I'll get its name.
That's the last house out, so put your lamp down and leave the night to me.
-> DONE

// True in any state of the story.

=== any_day ===
# on: visit.closing
# pick: one
That's the visit done, unless you know who's been moving that twig.
Back to the provinces with you, and notice something for me.
We've done what we came for, so anything more is for pleasure.
Shall we call that a day? I've another on order.
Off you go, the valley gets up to more when it thinks you aren't looking.
Sheet signed, pencil down, and only the one blot.
Go well, by the interesting way.
All present, all done, and tomorrow still in its wrapper.
You're free as of now, and I'm going to listen to that hedge.
Let's stop while there's still something I haven't said.
That's everything on my list, apart from the thing I can't read.
Leave the wondering to me, now, and mind how you go.
There, that's today folded and put away with the others. # mood: pleased
Take your coat, take your time, and take the left-hand side of the puddle.
I declare this visit complete, and the night open to offers.
Just the right length, that. What will they send us next?
Back to your own weather with you, while I see what ours is planning.
Nothing else is required of you, by anyone, in this entire valley.
We'll leave it there, with a twig in it to keep the place.
Time you were off, and time I found out what that rustling is.
A good day's work, and the trees have all night to think of a reply.
There's your lot for today, unless that cloud has something to add. # mood: pleased
If anybody calls while you're out, I'll take a message.
Finished, so now I can get on with wondering what's under that stone.
-> DONE

=== the_wind ===
# on: visit.closing
That's all for today.
The wind's going round, and I mean to be facing the right way for once.
-> DONE

=== half_a_thought ===
# on: visit.closing
You can go, we've finished.
I've half a thought coming, and I'd like to see if the other half turns up.
-> DONE

=== the_crow ===
# on: visit.closing
We're done, so slip away quietly.
That crow has been looking at us as if it knew something, and I happen to know it doesn't.
-> DONE

=== the_list ===
# on: visit.closing
Today's list is all ticks.
Tomorrow's says "See what happens", in my own writing, underlined.
-> DONE

=== night_watch ===
# on: visit.closing
Hand over the watch, I'll take it from here.
You'd be astonished who uses this valley as a short cut.
-> DONE

=== a_riddle ===
# on: visit.closing
Before you go, what gets sharper the more it's left alone with its thoughts?
No, I haven't an answer, I was hoping it was me. Off you go.
-> DONE

=== your_side ===
# on: visit.closing
That's our bit done.
I often try to picture what you walk back into, and I always give it too many stairs.
-> DONE

=== the_flat_grass ===
# on: visit.closing
We can stop now.
Something has been lying in the grass over there, and I've just realised it was you.
-> DONE

=== the_weather_glass ===
# on: visit.closing
Home you go.
My wedge is twingeing. I used to think that meant news, but it's damp.
-> DONE

=== carried_over ===
# on: visit.closing
I've added up today and it comes out even, with a bit over.
I'll carry the bit.
-> DONE

=== the_other_side ===
# on: visit.closing
That'll do, thank you.
Have you ever wondered what the valley does first, when you've gone? So have I, and I'm here.
-> DONE

=== instructions ===
# on: visit.closing
You're done, so here are your instructions.
Go out by the way you came, look up once, and see if anything looks back.
-> DONE

=== the_spring ===
# on: visit.closing
There's no more today.
Somewhere uphill, tomorrow's water has already started for us.
-> DONE

=== the_best_bit ===
# on: visit.closing
We've finished, and I'm going to go back over the best bit.
You'll have to guess which. # mood: sly
-> DONE

=== an_ear_out ===
# on: visit.closing
Consider yourself seen off.
I'll have an ear to the ground, which for me is no trouble at all.
-> DONE

=== the_seed ===
# on: visit.closing
That's the whole of today's business.
There's a seed stuck to your cuff, by the way, and I'd love to know what of.
-> DONE

=== no_encore ===
# on: visit.closing
Bow, turn, and off, and don't spoil it by tripping.
I'll stay and see what gets thrown.
-> DONE

=== the_far_smoke ===
# on: visit.closing
Let's call that done.
I thought I saw smoke beyond the pass, but it was a smut on my own blade.
-> DONE

=== the_word ===
# on: visit.closing
Go along, now.
There's a word I've been after since you came, and it's bound to arrive the moment you've left.
-> DONE

=== the_rings ===
# on: visit.closing
Today is over, as far as the paperwork goes.
Every tree here has put on a hair's breadth while we stood about, and they won't stop for the night.
-> DONE

=== the_door_ajar ===
# on: visit.closing
That's it, and nicely done. # mood: pleased
I'll leave tomorrow on the latch.
-> DONE

=== something_small ===
# on: visit.closing
You may stand down.
It's usually something small that turns up, so when you do come, look before you tread.
-> DONE

=== the_owl ===
# on: visit.closing
Good, that's finished, and I can give my mind to the owl.
She has been on the point of saying something else for years.
-> DONE

=== two_bets ===
# on: visit.closing
Off you go, I've a bet on with myself about tomorrow.
Whichever way it goes, I shall be unbearable.
-> DONE
