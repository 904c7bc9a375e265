// Pip grows into the job, in twenty-four conversations. "pip_step" is the number of the last one heard:
// 1 to 5 copy Maud, 6 to 12 find that it won't do, 13 to 18 find something else, 19 to 24 are Pip's own.
// "pip_stage" names those four stretches: copying, doubting, looking and own.
// Each comes on a new day. Its twin, "_soon", brings it to a player who stays on instead.
INCLUDE heartwood.ink

=== taking_over ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, seen.pip.going_on, form = human, not dead
# title: Under new management
# priority: story
# once
Gather round, everybody! Closer! That's you, you're everybody.
I've been left in charge. I know because there's an envelope with my name on, and you don't get those for nothing.
Woodcutter: It says, "The hatchet. Not yet."
That's me! I'm the hatchet! And I've worked out when Yet is: it's when I can do everything she did.
So I'm going to learn one bit of her at a time, until you can't tell the difference.
Woodcutter: That's a lot of bits, Pip.
What shall I be called while I'm doing it?
* [Stage manager.]
  ~ remember("pip_title", "manager")
  Oh, it's heavy! Don't take it off, I'll grow into it!
* [Deputy stage manager.]
  ~ remember("pip_title", "deputy")
  That's even longer than hers!
* [Head of Hatchets.]
  ~ remember("pip_title", "head")
  All of them? Do they know?
- First order! Carry on with what you were doing! # wait: 1
You did it! Oh, this is going to be easy.
~ remember("pip_step", 1)
~ remember("pip_stage", "copying")
-> DONE

=== dryness ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 1, days_since.taking_over != 0, form = human, not dead
# title: Lessons in dryness
# priority: story
# once
{recall("pip_is_enough"): I know I don't have to be her. But beans don't have to be sticks, and they still go up one!}
Today I'm learning Dry. Do something, and I'll not be impressed.
Woodcutter: I'll pick up this twig.
OH, WELL DONE! No. Sorry. It was the way you went straight for it.
I need a word to hold on to when I feel it coming. What did she use?
* ["Adequate."]
  ~ remember("pip_word", "adequate")
  Adequate. Adequate! It's like a sneeze with its coat buttoned up!
* ["Hm."]
  ~ remember("pip_word", "hm")
  Is that all of it? Where do you put the feelings? Oh, in the M!
* ["That will do."]
  ~ remember("pip_word", "do")
  It will, won't it? It'll do and do!
- Go on, twig again. # wait: 1
{
- recall("pip_word") == "adequate": Adequate. # voice: whisper
- recall("pip_word") == "hm": Hm. # voice: whisper
- else: That will do. # voice: whisper
}
Woodcutter: You're shaking all over.
It's such a good twig.
~ remember("pip_step", 2)
-> DONE

=== dryness_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 1, since.talk.finished >= 420, form = human, not dead
# title: Lessons in dryness
# priority: story
# once
-> dryness

=== heads ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 2, days_since.dryness != 0, days_since.dryness_soon != 0, form = human, not dead
# title: Counting heads
# priority: story
# once
{
- recall("pip_title") == "manager": This is your stage manager! Hold still for the count!
- recall("pip_title") == "deputy": This is your deputy stage manager, deputing! Hold still for the count!
- else: Message from the Head of Hatchets! Hold still for the count!
}
One, that's you. She never counted herself, so I skip me. And then I get to the axe.
I've been stuck on the axe since breakfast.
It's the same shape as somebody. It's got her nick in it, and her worn place.
Do I count it?
* [Count it.]
  ~ remember("pip_axe", "counted")
  Two, then. One here and one shaped like here.
* [It's only an axe now.]
  ~ remember("pip_axe", "passed")
  Then I'll go past it slowly, like you do with a house you used to live in.
- Woodcutter: You could count yourself, you know.
No, no. It isn't done, in the profession.
~ remember("pip_step", 3)
-> DONE

=== heads_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 2, since.talk.finished >= 420, form = human, not dead
# title: Counting heads
# priority: story
# once
-> heads

=== scolding ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 3, days_since.heads != 0, days_since.heads_soon != 0, form = human, not dead
# title: A telling-off
# priority: story
# once
I've come to Telling Off, and I've been following you about for hours and you haven't got anything wrong with you.
She found dozens! Every day! She must have had such good eyes!
Could you lend me a fault? I'll give it back.
* [I never do up my bootlaces.]
  ~ remember("pip_fault", "laces")
  {player}! Those laces! Trailing along behind you so gracefully!
* [I hum without knowing.]
  ~ remember("pip_fault", "hum")
  {player}! That humming! I've been meaning to ask how the rest of it goes!
* [I leave the crusts.]
  ~ remember("pip_fault", "crusts")
  {player}! Those crusts! Some beetle is going to have the best day of its life!
- How was that? Do you feel small?
Woodcutter: I feel quite looked after.
Bother. # wait: 1
Woodcutter: No, that's how it used to feel.
~ remember("pip_step", 4)
-> DONE

=== scolding_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 3, since.talk.finished >= 420, form = human, not dead
# title: A telling-off
# priority: story
# once
-> scolding

=== the_owl ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 4, days_since.scolding != 0, days_since.scolding_soon != 0, form = human, not dead
# title: The owl
# priority: story
# once
I've inherited an owl. She had a feud with it, and it's been turning up every night and hooting its half.
Then it leaves a gap for her half. Then it looks at its feet.
I tried filling in. I said, "You're very round!" and it just waited.
I don't think anybody's told it.
* [We'll tell it together.]
  ~ remember("pip_owl", "told")
  Woodcutter: Owl? She's gone up the pass. She won't be back. She thought you were flat on the top note.
  That was the nicest way you could have put it.
* [Keep the feud going. It's all the owl has.]
  ~ remember("pip_owl", "feud")
  Right! I'll work something up about its eyebrows!
  You'll have to tell me if I go too far. Or at all.
- That's Dry, Counting, Scolding and Owl. There's only the voice left, and I've been practising down a rabbit hole!
~ remember("pip_step", 5)
-> DONE

=== the_owl_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 4, since.talk.finished >= 420, form = human, not dead
# title: The owl
# priority: story
# once
-> the_owl

=== the_voice ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 5, days_since.the_owl != 0, days_since.the_owl_soon != 0, form = human, not dead
# title: The voice
# priority: story
# once
Don't look. Face the other way and think about something else. Are you thinking about it?
Woodcutter: I'm thinking about soup.
"Collar, {player}. And when did you last sit down?" # wait: 2
Woodcutter: Maud, I was just going to... # wait: 3
It's me. It's Pip. # mood: worried
You turned round so fast. I've never seen your face do that, and then I had to watch it stop.
I thought it would be a present.
* [Please don't do that again.]
  ~ remember("pip_voice", "never")
  I won't. I'll put it back down the rabbit hole.
* [Do it once more. Say good night.]
  ~ remember("pip_voice", "once")
  "Good night, {player}. All in." # wait: 3
  That's all there was. I've used it up, and I'm not going to make any more.
- It was very like, wasn't it?
Woodcutter: It was exactly like.
I thought that would be the good part. # mood: sad
~ remember("pip_step", 6)
~ remember("pip_stage", "doubting")
-> DONE

=== the_voice_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 5, since.talk.finished >= 420, form = human, not dead
# title: The voice
# priority: story
# once
-> the_voice

=== what_she_was ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 6, days_since.the_voice != 0, days_since.the_voice_soon != 0, form = human, not dead
# title: What she was like
# priority: story
# once
{
- recall("pip_voice") == "never": I haven't done it. Not even inside, where it's only me.
- else: I keep hearing that good night, and I'm the one who said it.
}
I had all the bits, you see. I laid them out in a row, and they didn't get up and walk about.
So I must have missed one. You had her on your shoulder all that way. What was the main thing?
* [She made me laugh.]
  ~ remember("pip_maud_was", "funny")
  On purpose? With that face? I thought those were instructions!
* [She noticed everything.]
  ~ remember("pip_maud_was", "noticing")
  Even when it was only you, being the same as yesterday?
  Woodcutter: Specially then.
* [She was always there.]
  ~ remember("pip_maud_was", "there")
  Oh. That's the very bit she's stopped doing.
- You went a bit warmer, saying that. I could feel it through the handle.
Would it be all right if I asked you again sometimes? I shan't do it afterwards. I'll just have it.
~ remember("pip_step", 7)
-> DONE

=== what_she_was_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 6, since.talk.finished >= 420, form = human, not dead
# title: What she was like
# priority: story
# once
-> what_she_was

=== night_watch ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 7, days_since.what_she_was != 0, days_since.what_she_was_soon != 0, form = human, not dead
# title: Asleep on watch
# priority: story
# once
I have to report a member of staff. # mood: worried
She kept watch every night, all night, so I have too. And last time I was looking hard at the dark, and then it was a bird singing.
There's a piece missing! Anyone could have had you!
Woodcutter: You fell asleep, Pip.
Is that what that is? You do that on purpose? With no one holding the other end?
She never did it once in forty years.
Woodcutter: I don't think she could. I think she'd have liked to.
* [We'll take turns.]
  ~ remember("pip_watch", "turns")
  You'd watch me? What would I be doing?
  Woodcutter: Nothing. That's what I'd be watching.
* [Nobody needs to keep watch now.]
  ~ remember("pip_watch", "nobody")
  And the night just goes by on its own? And knows where to stop?
- There was a part where I was a ladle, and everyone was very understanding.
Woodcutter: That's a dream.
I shall need to go back and thank them.
~ remember("pip_step", 8)
-> DONE

=== night_watch_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 7, since.talk.finished >= 420, form = human, not dead
# title: Asleep on watch
# priority: story
# once
-> night_watch

=== the_dent ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 8, days_since.night_watch != 0, days_since.night_watch_soon != 0, form = human, not dead
# title: The dent
# priority: story
# once
Don't look at my left side. It's nothing. It's a fashion.
Woodcutter: Pip, you're dented.
{
- recall("pip_watch") == "turns": It was my turn to watch, and there was this oak.
- else: Nobody was keeping watch, like you said, and there was this oak.
}
I thought, if I can't do her voice I can do her job. So I took a run at it.
Woodcutter: How did you get on?
It dropped an acorn. I think that was going to happen anyway.
I'm tin, aren't I? I was made to look like a hatchet from the ninth row. # mood: sad
* [I can tap that out for you.]
  ~ remember("pip_dent", "mended")
  Go on, then. Ow. Ow. Oh, that one was a nice note.
  There's still a little crinkle. You'd have to know me to find it.
* [Keep it. It shows you tried an oak.]
  ~ remember("pip_dent", "kept")
  It does hold a drop of rain. I've never been able to keep anything before.
- Could you stand about nine rows off for a bit? I'd like to be convincing.
~ remember("pip_step", 9)
-> DONE

=== the_dent_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 8, since.talk.finished >= 420, form = human, not dead
# title: The dent
# priority: story
# once
-> the_dent

=== cross ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 9, days_since.the_dent != 0, days_since.the_dent_soon != 0, form = human, not dead
# title: Something hot
# priority: story
# once
There's something the matter with me. It's hot, and it's in the handle, and it gets worse when I find a note.
She had time to do hundreds of those. She did one about airing a blanket.
And I got four words, and two of them are "Not yet"! # mood: cross
She knew I was tin! She knew I only had five numbers! And she went off and left me a whole person to look after!
Woodcutter: You're angry with her.
I can't be, I think she's wonderful!
Woodcutter: I do both most mornings.
* [Let's shout it at the pass.]
  ~ remember("pip_cross", "shouted")
  YOU MIGHT HAVE STAYED TILL I WAS READY! # wait: 2
  Woodcutter: AND YOU NEVER SAID WHERE THE STRING IS!
* [Let's throw something. You choose, I'll throw.]
  ~ remember("pip_cross", "threw")
  That fir cone. It's got a look. # wait: 2
  Oh, it went miles! Do the one next to it, that one was encouraging it!
- It's gone down a bit. There's a sort of clean place where it was.
Can you be cross with somebody and still want to show them your dent?
Woodcutter: That's mostly who you get cross with.
~ remember("pip_step", 10)
-> DONE

=== cross_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 9, since.talk.finished >= 420, form = human, not dead
# title: Something hot
# priority: story
# once
-> cross

=== not_yet ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 10, days_since.cross != 0, days_since.cross_soon != 0, form = human, not dead
# title: Not yet
# priority: story
# once
{
- recall("pip_cross") == "shouted": Since the shouting I've been lying next to my envelope. Just lying there. Being an edge, near some paper.
- else: Since the fir cone I've been lying next to my envelope. Just lying there. Being an edge, near some paper.
}
It's the one thing in the world I could definitely cut.
It might have the instructions in. It might say, "The secret is to lean slightly to the left."
Woodcutter: It might. Do you want to open it?
Yes. So you'd better put it somewhere.
Because it's the last thing she's going to say to me, and at the moment she's still going to say it. # wait: 2
* [I'll keep it in my hat.]
  ~ remember("pip_envelope", "hat")
  Then I'll always know where it is. I'll be looking at you a bit high up from now on.
* [I'll put it under the stump.]
  ~ remember("pip_envelope", "stump")
  With the whetstone. It'll be among people it knows.
- If I ask for it in a wheedling voice, that isn't Yet. This is the wheedling voice, so you'll know it. Pleeease.
~ remember("pip_step", 11)
-> DONE

=== not_yet_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 10, since.talk.finished >= 420, form = human, not dead
# title: Not yet
# priority: story
# once
-> not_yet

=== giving_notice ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 11, days_since.not_yet != 0, days_since.not_yet_soon != 0, form = human, not dead
# title: Pip resigns
# priority: story
# once
I've written you a letter. I did it with my corner, on a leaf, so I'll tell you what it says.
{
- recall("pip_title") == "manager": "Dear everybody, I resign as stage manager."
- recall("pip_title") == "deputy": "Dear everybody, I resign as deputy, as there is nobody to be it of."
- else: "Dear everybody, I resign as Head of Hatchets. They never found out."
}
"I have tried all the bits and I am not going to turn into her. You should advertise."
"I can stay on as a thing for propping the lid open. Yours, Pip." # mood: sad
Woodcutter: That's a lot to get on one leaf.
Most of it's implied.
* [I accept. Now you're just my friend.]
  ~ remember("pip_resigned", "accepted")
  What are the duties?
  Woodcutter: There aren't any.
  Then how will I know if I'm doing it?
* [Refused. But take a day off.]
  ~ remember("pip_resigned", "refused")
  Off what? Off the ground?
  Woodcutter: Off being anyone.
- I'll go and lie in the long grass, then, and not be in charge of it.
I don't suppose anything will happen.
~ remember("pip_step", 12)
-> DONE

=== giving_notice_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 11, since.talk.finished >= 420, form = human, not dead
# title: Pip resigns
# priority: story
# once
-> giving_notice

=== day_off ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 12, days_since.giving_notice != 0, days_since.giving_notice_soon != 0, form = human, not dead
# title: In the long grass
# priority: story
# once
Something happened! In the grass! I wasn't even trying!
{
- recall("pip_resigned") == "accepted": I was lying there having no duties, and there was a brown thing on a stalk, and it split down the back.
- else: I was having my day off, and there was a brown thing on a stalk, and it split down the back.
}
And somebody climbed out of it, all wet and folded, and hung there until they had wings.
So I looked for the note. I looked under everything. And there wasn't one, {player}. She didn't know it was going to happen!
Nobody knew! If I hadn't been there it would have gone on with no house at all!
Woodcutter: What did you do?
I said, "Look." There wasn't anyone to say it to. It just came up, like a hiccup.
* [Show me where.]
  ~ remember("pip_saw", "shown")
  There. That's the old one it left, still holding on. It's even got the little feet.
* [Tell me again, slowly.]
  ~ remember("pip_saw", "told")
  It was green, and it got greener, and for a long time it wasn't sure. And then it was.
- That wasn't one of her bits, was it? "Look"?
Woodcutter: She said "Look out."
Mine's shorter! I've finally been brief!
~ remember("pip_step", 13)
~ remember("pip_stage", "looking")
-> DONE

=== day_off_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 12, since.talk.finished >= 420, form = human, not dead
# title: In the long grass
# priority: story
# once
-> day_off

=== a_new_list ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 13, days_since.day_off != 0, days_since.day_off_soon != 0, form = human, not dead
# title: A list of Pip's own
# priority: story
# once
{
- recall("pip_saw") == "shown": You know the little empty one I showed you? It's not the only thing. They're everywhere.
- else: You know the green one I told you twice? It's not the only thing. They're everywhere.
}
This valley did the same year forty times, and now it's making it all up as it goes along!
There's a weed by the path that nobody's ever had before. There's a thrush trying something.
Her list was everything that might go wrong, and somebody had to, and it's finished. It all went right.
I want to do one of things that have never happened until now. What's it called?
* [The Book of Firsts.]
  ~ remember("pip_list", "firsts")
  And the first thing in it can be it!
* [Pip's Gazetteer of Wonders.]
  ~ remember("pip_list", "wonders")
  I can't spell any of that but me. It's perfect.
* [Just "Look".]
  ~ remember("pip_list", "look")
  With two eyes in the middle! Did they do that on purpose?
- Number one, wings. Number two, weed. Number three, you smiling with the whole thing instead of just the corner.
Woodcutter: When was that?
About at "thrush".
~ remember("pip_step", 14)
-> DONE

=== a_new_list_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 13, since.talk.finished >= 420, form = human, not dead
# title: A list of Pip's own
# priority: story
# once
-> a_new_list

=== owl_again ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 14, days_since.a_new_list != 0, days_since.a_new_list_soon != 0, form = human, not dead
# title: The owl's half
# priority: story
# once
{
- recall("pip_owl") == "told": The owl came back. It's stayed away ever since we told it, and last night there it was, on the usual branch.
- else: I gave the owl my remark about its eyebrows. It was very patient, and then I said, "She's not coming, you know."
}
It did its hoot, and left the gap. And I didn't put anything in.
We both just listened to the gap. It's a very good one. It's exactly her length.
And then it did a different hoot, a small one, sort of sideways. I think that one was for me.
I've got to answer tonight, and I don't want a feud. What else can you have with an owl?
* [A duet.]
  ~ remember("pip_owl_now", "duet")
  I've only got the one note, but so has it! That's a chord!
* [An understanding.]
  ~ remember("pip_owl_now", "understanding")
  Do I have to understand anything? No? Then I'd love one.
- We're keeping the gap, though. We've agreed. It goes hoot, gap, me.
~ remember("pip_step", 15)
-> DONE

=== owl_again_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 14, since.talk.finished >= 420, form = human, not dead
# title: The owl's half
# priority: story
# once
-> owl_again

=== some_use ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 15, days_since.owl_again != 0, days_since.owl_again_soon != 0, form = human, not dead
# title: What tin is for
# priority: story
# once
Wren says there's no such thing as a useless tool, and then she looked at me for a long time, and then she said, "Butter."
{
- recall("pip_dent") == "kept": So I've been trying things smaller than oaks. The dent's a help, it gives the crumbs somewhere to go.
- else: So I've been trying things smaller than oaks. Gently, because of your mending.
}
I can do butter, mushrooms, and the skin on a cold cocoa.
And if there's a low sun I can put a spot of light on anything I like! Iron can't do that. It's too serious.
I'd like to specialise. Which do we need?
* [Somebody to cut the cake.]
  ~ remember("pip_use", "cake")
  Then I'd only ever be fetched when people were happy! What a career!
* [Somebody to point with light.]
  ~ remember("pip_use", "light")
  So I could say "Look" and show you where! It's like having a finger, but faster!
- She did the trees and I'll do this, and between us that's nearly everything covered.
~ remember("pip_step", 16)
-> DONE

=== some_use_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 15, since.talk.finished >= 420, form = human, not dead
# title: What tin is for
# priority: story
# once
-> some_use

=== who_carries ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 16, days_since.some_use != 0, days_since.some_use_soon != 0, form = human, not dead
# title: The one who carries
# priority: story
# once
{
- recall("pip_list") == "firsts": I was going through the Book of Firsts, and you're in it eleven times, and it's always you carrying somebody.
- recall("pip_list") == "wonders": I was going through the Gazetteer, and you're in it eleven times, and it's always you carrying somebody.
- else: I was going through "Look", and you're in it eleven times, and it's always you carrying somebody.
}
Everyone says how brave she was, going out of that door.
But you had to walk back. With the lantern gone, and your arm the wrong weight.
Has anybody asked you about that? # wait: 2
Woodcutter: No.
I'm asking. You can have as long as you like, I've cleared my afternoon.
* [It was the longest eleven steps of my life.]
  ~ remember("pip_walk", "long")
  I thought it might be. You still slow down at about nine, wherever we're going.
* [I was proud. I still am.]
  ~ remember("pip_walk", "proud")
  That's why you hold the axe like that. I thought it was your back.
* [I'd rather not, Pip.]
  ~ remember("pip_walk", "unsaid")
  Then I'll leave it here, and it can just have been asked.
- I didn't get that out of a note. I looked at you, and there it was.
~ remember("pip_step", 17)
-> DONE

=== who_carries_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 16, since.talk.finished >= 420, form = human, not dead
# title: The one who carries
# priority: story
# once
-> who_carries

=== a_correction ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 17, days_since.who_carries != 0, days_since.who_carries_soon != 0, form = human, not dead
# title: Maud is wrong
# priority: story
# once
I've found something awful and I'm not sure I'm allowed to have. Come behind this bush.
It's a note, and it says, "Nothing will grow on this side. Do not waste your time."
Now look where it was. # wait: 1
Woodcutter: That's a wild strawberry.
It had grown through the note, {player}. Through the word "Nothing".
She was wrong! She was wrong, and the sky's still up!
* [Write a correction underneath.]
  ~ remember("pip_wrong", "corrected")
  "Dear Maud, it did. Love, Pip." Oh, I feel sick. Oh, I feel about a yard long.
* [Leave it just as it is.]
  ~ remember("pip_wrong", "left")
  Yes. The strawberry's put it better than I would.
- Would she mind?
Woodcutter: She'd say it was the wrong sort of strawberry. Then she'd come and look at it every day.
I like her even better now. There's more room to stand next to her.
~ remember("pip_step", 18)
-> DONE

=== a_correction_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 17, since.talk.finished >= 420, form = human, not dead
# title: Maud is wrong
# priority: story
# once
-> a_correction

=== fading ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 18, days_since.a_correction != 0, days_since.a_correction_soon != 0, form = human, not dead
# title: How it went
# priority: story
# once
Can I tell you something in a small voice? I've been growing one. # voice: whisper
I went to remember how she sounded, and I had to go a long way in, and when I got there it was mostly me.
I had it so exactly, once. You turned round.
Woodcutter: It's going for me too. I've got the words, but they've started coming in my voice.
Is that us being careless?
Woodcutter: I think it's what happens to things you use every day. Like stairs.
{
- recall("pip_maud_was") == "funny": You told me the main thing was that she made you laugh. I've still got that, I keep it separately.
- recall("pip_maud_was") == "noticing": You told me the main thing was that she noticed. I've still got that, I keep it separately.
- else: You told me the main thing was that she was there. I've still got that, I keep it separately.
}
Let's each look after one word, properly, and let the rest wear. Which do you want?
* [I'll keep "Go."]
  ~ remember("pip_keepsake", "go")
  Then I'll have "Stand by." We'll have to stay near each other, or it won't work.
* [I'll keep the way she said my name.]
  ~ remember("pip_keepsake", "name")
  Then I'll have "hatchet". She got such a lot into it.
- There. That's much lighter, and it's still her.
~ remember("pip_step", 19)
~ remember("pip_stage", "own")
-> DONE

=== fading_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 18, since.talk.finished >= 420, form = human, not dead
# title: How it went
# priority: story
# once
-> fading

=== a_tale ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 19, days_since.fading != 0, days_since.fading_soon != 0, form = human, not dead
# title: Pip tells one
# priority: story
# once
You always do the tales. Sit down, I've made one, and it's got a middle.
Once there was a puddle who lived next door to the sea.
And every day it tried to have a tide. It heaved and heaved, and all it did was wobble a bit when a cart went by.
Then one night the sea went out, a long way, further than usual, and didn't come in.
And a traveller came down in the dark, who was used to the sea and couldn't sleep without it.
And the puddle said, "I'm sorry, I can't do ships."
That's as far as I've got. What does the traveller say?
* ["You've got the whole moon in you."]
  ~ remember("pip_tale", "moon")
  Has it? All of it? And it never knew, because it was always looking sideways at the sea! # wait: 1
* ["I only wanted somewhere to sit."]
  ~ remember("pip_tale", "sit")
  And it could do that. It had a whole edge. # wait: 1
- Woodcutter: Is it about anyone, Pip?
No, it's about a puddle. # wait: 1
Oh! Oh, that's sneaky! Do they all do that?
~ remember("pip_step", 20)
-> DONE

=== a_tale_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 19, since.talk.finished >= 420, form = human, not dead
# title: Pip tells one
# priority: story
# once
-> a_tale

=== the_kettle ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 20, days_since.a_tale != 0, days_since.a_tale_soon != 0, form = human, not dead
# title: A word with the kettle
# priority: story
# once
Don't laugh, but I think the kettle might be starting.
It ticks when it's cooling, and lately there's been a sort of pause in it. I had that, just before my Tuesday.
Woodcutter: It may only be a kettle.
It may. But I woke up all by myself on a hook, and I'd have liked someone to have been saying hello on the off chance.
So I tell it things. I did the puddle for it, and it went very quiet at the end.
If it does come on, it's going to want to be exactly like me. What do I say?
* ["Copy me until it pinches."]
  ~ remember("pip_kettle", "copy")
  Yes. You've got to start in somebody's boots, or you'd never get as far as the shop.
* ["I can't wait to see what you're like."]
  ~ remember("pip_kettle", "wait")
  Oh, that's good. I'd have gone up like a rocket if anyone had said that to me.
- I shan't tell it everything at once, though. Some of it wouldn't make sense until... # wait: 2
Huh. I nearly said "not yet".
~ remember("pip_step", 21)
-> DONE

=== the_kettle_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 20, since.talk.finished >= 420, form = human, not dead
# title: A word with the kettle
# priority: story
# once
-> the_kettle

=== a_production ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 21, days_since.the_kettle != 0, days_since.the_kettle_soon != 0, form = human, not dead
# title: Pip's production
# priority: story
# once
I'm putting on a show. I've thought about it calmly, and I only fell off the log once.
It's called "The Next Minute". We sit down, and I say when, and whatever happens is in it.
Woodcutter: Who's the cast?
Everyone who's about. I haven't told them, it would only make them stiff.
{
- recall("pip_owl_now") == "duet": The owl's offered to do our duet, but I said no stars.
- else: The owl isn't available, but we have our understanding.
}
{
- recall("pip_use") == "cake": There'll be cake afterwards, cut by the management.
- else: I'm doing my own lighting.
}
You're the house, so you get to choose. How many seats shall I put out?
* [Two. You and me.]
  ~ remember("pip_seats", "two")
  Sold out! Before we've even opened!
* [Three. Leave one at the side, for her.]
  ~ remember("pip_seats", "three")
  At the side, where she can see the ropes. There aren't any ropes. She'll be so relieved.
- Come and find me when you're ready. You needn't dress, but you might do something about the twig in your hair.
~ remember("pip_step", 22)
-> DONE

=== a_production_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 21, since.talk.finished >= 420, form = human, not dead
# title: Pip's production
# priority: story
# once
-> a_production

=== next_minute ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 22, days_since.a_production != 0, days_since.a_production_soon != 0, form = human, not dead
# title: The Next Minute
# priority: story
# once
{
- recall("pip_seats") == "three": That's your seat, and that's the one at the side. I've dusted them both, and one's a molehill.
- else: That's your seat. I've had the ant moved.
}
Now, she'd say "Stand by" here, and everything would. I'm going to do it my way.
Ready? # wait: 2
Look. # wait: 4
That's the wind, coming on from the left. It's been all the way round the world to get here on time. # sound: wind # wait: 2
That's a beetle, who thinks it's about him. # wait: 2
That's one leaf going, when none of the others are. Nobody knows why. I didn't ask her to. # wait: 2
That's someone breathing, who's had a hard time, and got up every morning anyway. They're in it all the way through. # wait: 3
And that's the end. It's never been done before and it can't be done again.
* [Clap until your hands hurt.]
  ~ remember("pip_house", "clapped")
  Not me, them! Well, a bit me. # sound: applause # animation: bow
* [Sit quite still.]
  ~ remember("pip_house", "still")
  Oh. It's the kind where they forget to clap. I've heard about those.
- I didn't think about what she'd have done. Not once, the whole minute.
I think I might like my envelope, next time we talk. That wasn't the wheedling voice, was it?
Woodcutter: No. That was just yours.
~ remember("pip_step", 23)
-> DONE

=== next_minute_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 22, since.talk.finished >= 420, form = human, not dead
# title: The Next Minute
# priority: story
# once
-> next_minute

=== yet ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 23, days_since.next_minute != 0, days_since.next_minute_soon != 0, form = human, not dead
# title: Yet
# priority: story
# once
{
- recall("pip_envelope") == "hat": It's Yet. Would you take off your hat?
- else: It's Yet. Did you bring it from under the stump?
}
I'll do the cutting. # sound: page # wait: 2
You read it. I want to have my whole face free.
Woodcutter: "Pip. If you have waited, you have by now tried being me, and found that it pinches. It did me."
Woodcutter: "I have guessed every day of the woodcutter's for years ahead. Weather, boots, everything."
Woodcutter: "I tried to do yours, and I could not. I have no idea what you will be like."
Woodcutter: "It is the first thing in forty years that I have not known the end of. I have enjoyed it more than I can say."
Woodcutter: "One note. I never counted myself. It was a mistake, and it threw out every total. M." # wait: 3
Is there anything on the back?
Woodcutter: "The string is in the kettle."
That's what the ticking was. # wait: 1
{
- recall("pip_kettle") == "wait": I'm still going to say hello to it. I still can't wait to see what it's like.
- else: I'm still going to say hello to it. It can copy me if it ever wants to.
}
* [What do I call you now?]
  ~ remember("pip_end", "called")
  Pip. It's the thing in the middle that the next tree comes out of. I only found that out this week.
* [Do the count, Pip.]
  ~ remember("pip_end", "counted")
  I was just going to. Hold still.
- {recall("pip_axe") == "counted": The axe can sit this one out. It's been very good.}
One, that's you. # wait: 2
Two. # mood: fond # wait: 3
All in. Now come on, there's a thing behind that tree that I've never seen before.
~ remember("pip_step", 24)
-> DONE

=== yet_soon ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 23, since.talk.finished >= 420, form = human, not dead
# title: Yet
# priority: story
# once
-> yet
