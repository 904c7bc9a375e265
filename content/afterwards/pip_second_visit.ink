// What Pip has saved for a second visit in one day. It may be at any hour, anywhere in the valley.
INCLUDE heartwood.ink

=== guess_what_moved ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
You're back, and it's still today! I've moved one thing while you were out. Guess!
* [That stone.]
  No! I can't move stones! I can't move anything! It was my opinion of moss!
* [You?]
  Yes! I slid! It took all the time you were gone, and it's nearly an inch!
- -> DONE

=== the_race ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've got two drips racing down my handle. Pick one, quick!
* [The fat one.]
  It's stopped to eat the thin one! Is that allowed? It's won!
* [The thin one.]
  It's gone round the back! It's left the sport!
- -> DONE

=== saved_a_noise ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I saved you a noise from while you were out. It went "plip", and then, after a bit, "plop".
* [Do it again.]
  Plip. # wait: 2
  Sorry, it's a longer bit than you'd think. Plop.
* [What made it?]
  I didn't look. I wanted you to have something to find out.
- -> DONE

=== worm_news ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
The worm came out while you were gone, and went in again, and I don't know if it was the same end.
* [Does it matter?]
  It does to me. I said goodbye to it, and it might have been arriving.
* [Ask it next time.]
  Which end shall I ask?
- -> DONE

=== hide_again ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've been hiding since you left! You have to find me!
* [You're in my hand.]
  Oh, that was quick. What gave it away?
* [Wherever can Pip be?]
  Warmer! Warmer! You're holding me! I couldn't bear it!
- -> DONE

=== a_joke ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've made a joke. It took from when you went until now. What's brown and sits on a log?
* [I don't know. What?]
  Another log! # wait: 1
  It's better if you've been looking at them for a long time.
* [Another log.]
  You've heard it! It's got about already!
- -> DONE

=== rude_robin ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
A robin called me a tin-opener. I said thank you, and he said it wasn't meant nicely.
* [He's just rude.]
  Is that a thing you can just be? All day, without a reason? No wonder he's red.
* [You'd make a good one.]
  That's what I thought! Think of the peaches!
- -> DONE

=== same_day ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
Is it the same today where you've been, or have you got a different one?
* [The same one.]
  It must be enormous! And we've both been using it!
* [It felt like a different one.]
  Then have some of ours. It's hardly been touched.
- -> DONE

=== the_count ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I counted as high as I could while you were out. Do you want to know where it stops?
* [Yes.]
  Four hundred and six. There's a sort of ledge, and then you think about beetles.
* [It doesn't stop.]
  What, never? Then who's at the front?
- -> DONE

=== bad_smell ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
Something's been dead behind that log, and I've been trying to be interested.
* [You needn't like everything.]
  Needn't I? Oh, what a rest. It's horrible. It's horrible!
* [Let's move along.]
  Yes please. Not so fast that it notices.
- -> DONE

=== leaf_shop ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've opened a shop. It's these three leaves. What can I get you?
* [The big one.]
  That's the counter.
* [The one with a hole.]
  You've got an eye! The hole's extra.
* [Just looking.]
  That's what I sell! That'll be nothing, please!
- -> DONE

=== a_fright ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
There was a crack in the bushes while you were away, and I didn't like it, and there wasn't anyone to say so to.
* [Say so now.]
  I didn't like it. # wait: 1
  Oh, that still works! Even late!
* [Let's go and look.]
  It's a stick. It's broken. It must have been much worse for the stick.
- -> DONE

=== spot_the_difference ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
You're different from earlier. Don't tell me. You've had something to eat!
* [I have.]
  I knew it! You're standing round it!
* [Not yet.]
  Then it's that you're older. It suits you!
- -> DONE

=== cloud_report ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I kept an eye on the sky for you. There was a sheep, a boot, and one I can't describe.
* [Try.]
  It was like if a Wednesday had a lid.
* [What happened to the sheep?]
  It turned into the boot. I didn't want to be the one to tell you.
- -> DONE

=== which_hand ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
Which hand have I got it in?
* [The left.]
  No!
* [The right.]
  No!
* [You haven't any hands.]
  That's how I always win!
- There isn't an it, either. I've got it down to the bare bones.
-> DONE

=== the_song ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've written a song for when you come twice. It goes, "Again."
* [Is there more?]
  There's a second verse, but it's for if you come three times.
* [Sing it with Pip.]
  Woodcutter: Again.
  You took the low part! I didn't know it had one!
- -> DONE

=== holding_breath ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've been holding my breath since you left! Is that a record?
* [You don't breathe.]
  So I could go on! I'm not even trying yet!
* [You can let go now.]
  Pah! Oh, that's just the same. Lovely.
- -> DONE

=== the_ladybird ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
A ladybird walked all the way up me and took off from the top. I've been a steeple!
Should I have said something, as she went?
* ["Mind how you go."]
  That's one of Maud's. I'll have it ready for the next.
* ["Come again."]
  Like I did to you! And look!
- -> DONE

=== dream_swap ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I had a nap, and dreamt that I was a spoon. Is that disloyal?
* [Was it nice?]
  It was all so round. Nobody had to be split.
* [Everybody dreams that.]
  Even you? What were you in? I was in custard.
- -> DONE

=== an_argument ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've been having an argument with a thistle, and I'm losing, and it hasn't said anything.
* [What about?]
  Who's sharper. It just stands there, being it.
* [Apologise and leave.]
  Sorry, thistle. # wait: 1
  Look at that. Not even a nod.
- -> DONE

=== echo_game ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
Let's play the one where I say what you say. You start.
* [All right.]
  All right! Oh, this is easy. I thought there'd be more to being you.
* [Pip is a fine hatchet.]
  Pip is a... oh, I can't, I've gone all warm. You win.
- -> DONE

=== treasure_map ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've made a map of where I've been since you left. It's this dot.
* [Where's the treasure?]
  On the dot! I didn't like to say!
* [Which way is north?]
  All round the edge, I think. It's a very central dot.
- -> DONE

=== a_secret ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've got a secret, and it's new today. Do you want it, or shall I let it grow?
* [Tell me.]
  The big stone's hollow underneath, and there's a toad in it with his eyes shut. Don't let on.
* [Let it grow.]
  All right. It's about a toad. That's only the peel.
- -> DONE

=== slowest ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
Let's see who can be stillest. Go. # wait: 3
* [Keep still.]
  Your hair's growing. I saw it. I win!
* [Scratch my nose.]
  I win! I'm unbeaten! I once drew with a gatepost!
- -> DONE

=== wrong_fact ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've worked out where the wind comes from. It's the trees, waving.
* [It's the other way round.]
  No, because I checked. Whenever they stop, it stops.
* [That explains a lot.]
  So go carefully with the chopping, or we'll have nothing to dry the socks.
- -> DONE

=== the_visitor ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
A vole came and asked if you were in. Well, she looked. I said you were in the provinces.
* [Did she leave a message?]
  Yes, but I wouldn't pick it up.
* [Say I'm back.]
  THE WOODCUTTER'S BACK! # wait: 1
  She's gone down her hole. She'll be getting changed.
- -> DONE

=== best_so_far ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
What's been the best bit of today, so far? I'm doing the half-time scores.
* [Something I ate.]
  That's winning nearly everywhere. The thrush said the same.
* [Something I finished.]
  All the way to the end? And then it stayed done? Oh, that's ten points.
* [It hasn't come yet.]
  Then I'll leave a gap, and we'll both keep a look out.
- -> DONE

=== bored ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I was bored while you were out! It's my first go! Is it meant to take so long?
* [That's most of it.]
  I got right to the bottom, and there was a woodlouse.
* [Did you enjoy it?]
  I started to, and that spoilt it.
- -> DONE

=== new_letter ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I've invented a letter. It goes after Q, and it's the noise you make getting up.
* [Hnf?]
  That's it! You can read!
* [What's it for?]
  Spelling knees.
- -> DONE

=== seen_from_behind ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
I watched you go, earlier, and I've never told you that you've got a back.
* [What's it like?]
  Like the front, but with nothing to worry about.
* [Everyone has.]
  Have I? Is it nice? No, don't turn me round, I'd like to keep something for later.
- -> DONE

// When the games have all been played lately, there is still something put by.
=== put_by ===
# on: second_visit
# speaker: Pip
# when: memory.ending = written, here.pip
# priority: ambient
# pick: one
~ give("BERRY", 2)
I've been guarding these! Nothing came, but I was ready!
A bird dropped these on me, and I've decided it was a present!
These rolled up and stopped. I think they want to come with us!
I've been sitting on some berries, to see if they'd hatch. You'd better have them.
It's your prize for coming twice! I was going to give it you anyway!
I found these by being put down on them!
The mouse couldn't get these through her door. She tried them every way up.
I've named these, but don't let that stop you.
Look what was under the leaf! I've known for ages and it's been agony!
These are the ones the bush didn't want to talk about.
I asked the hedge nicely, and then a pigeon sat on it, and down they came!
I've made you a dinner! It's berries, arranged!
These were going to be a necklace, but neither of us has the right sort of neck.
There were more, but I had a slug round.
I saved you the round ones!
They fell in a row, like a sum. You're the answer!
A hedgehog went by with these stuck on him, and I was just the right height.
I wished for these, and then I noticed they'd been there all along. That's quick!
They're a bit warm. I've been looking at them very hard.
Shut your eyes and hold out your pack!
-> DONE
