// Tam, the understudy. All questions, and never a complaint.
INCLUDE heartwood.ink

=== costume ===
# on: talk
# speaker: Tam
# when: act >= 2, form = human, not dead
# title: The understudy
# priority: story
# once
That was you doing the Keeper, wasn't it? Are you going to do scene two? Did you know it's got a Child in?
Do you want the costume? I've kept it aired. Is it all right that I've been wearing it a bit, to keep it used to people?
Woodcutter: Is it your part?
Not really. I'm only the understudy. But I went on once, did anyone tell you? Nearly all the way through?
* [Will you play it with me?]
  ~ remember("asked_tam", true)
  ~ change("trust.tam", 10)
  Me? On purpose? When there's nobody ill? # animation: bow
* [How old are you, Tam?]
  ~ change("trust.tam", 5)
  Twelve and three quarters. It's a long quarter, isn't it? Was yours?
- If I'm at the stage I'll come on. And if I'm not, anybody can wear it, can't they? I won't mind. I'm very good at not minding.
~ give("COSTUME_CHILD", 1)
-> DONE

=== the_cue ===
# on: talk
# speaker: Tam
# when: seen.costume, scenes.winter_guest >= 3, form = human, not dead, not memory.ending
# title: Eleven steps
# priority: story
# once
{axe_near:
  Could you put your hat over Maud for a minute? Is that where her ears are? # voice: whisper
}
Can I show you my exit? Will you say if you see what's wrong with it? # voice: whisper
Lantern up, look back, eleven steps. There. Was it the look? Is it too long?
Woodcutter: It seemed fine to me.
But it can't be, can it? Because I was standing there, and I was so happy that I think I stopped listening.
And she must have given me the cue, and I didn't go. And everyone waited and waited, until the rope wore out. # voice: whisper
So if I get it perfect, for next time, then it won't have been so bad of me. Will it?
* [Ropes don't wear out in a minute, Tam.]
  ~ remember("told_tam_ropes", true)
  Don't they? It felt like a very long minute. Are you sure? Have you done much with ropes?
* [It's a very good exit.]
  ~ change("trust.tam", 8)
  Is it? Shall I do it again, in case that was luck?
- You won't tell her? She's been so nice about it. She's never mentioned it once. # voice: whisper
~ remember("tam_blames_self", true)
-> DONE

=== nell ===
# on: talk
# speaker: Tam
# when: seen.costume, memory.knows_one_night, form = human, not dead
# title: News of Nell
# priority: story
# once
Woodcutter: Tam, the girl you went on for. Nell. She's my aunt.
How can she be an aunt? She's thirteen. # wait: 1
Oh. Is she tall? Did her throat get better? I saved her my bun, but I had to eat it in the end.
* [She was pretending, so that you could have a turn.]
  ~ remember("tam_knows_of_nell", true)
  I know. She winked. Didn't she think I saw?
  It's the best present I ever had. Will you tell her that? Will you say it wasn't the present's fault?
* [She talks about you all the time.]
  ~ change("trust.tam", 8)
  Does she? What do I do, in the stories? Do I get to the end?
  Woodcutter: Not yet.
- Has she got grey hair? Can you do it for me, how she walks now? # wait: 1
That's not how she walks. That's just how everybody old walks. Oh.
-> DONE

=== the_truth ===
# on: talk
# speaker: Tam
# when: memory.will_tell_tam, axe_near, form = human, not dead
# title: No cue
# priority: story
# once
Why are you holding Maud up like that? Is it notes? Is it about my exit?
{recall("who_tells") == "woodcutter":
  Woodcutter: Tam, you didn't miss your cue. There wasn't one. She never...
  Maud: I never gave it.
- else:
  Maud: It's been very mild for the time of... thank you, {player}. Tam, you didn't miss your cue. I never gave it.
}
Maud: That wasn't Mr Lacey at the door, and you wouldn't have come back. So I cut the rope.
Maud: You were ready. You were the readiest I ever saw. And I let you think otherwise for forty years, because I didn't ask. # mood: sad
I didn't miss it? # wait: 2
{
- fact("trust.tam") >= 55:
  Is it true, {player}? I'll believe it if you say. Can I have your sleeve while you say it?
  Woodcutter: It's true. Have the whole arm.
- fact("trust.tam") < 40:
  Is this a kind thing that you've both made up? I don't know you very well. Would you mind if I went over there?
  Woodcutter: Nine, ten, eleven. Tam's stopped, facing the trees. # wait: 2
  Maud: Wait. Don't help. # voice: whisper
  There's nothing after eleven. I've come back. Could you say it again?
  Maud: You didn't miss it.
}
{
- fact("count.promise.broken") > 0:
  Do you promise? No, not you, {player}, I've heard about yours. Maud? Was I listening properly, the whole time?
- fact("count.promise.kept") >= 3:
  Will you promise, {player}? Maud says that yours stay done. Was I listening properly, the whole time?
  Woodcutter: I promise.
- else:
  I was listening properly? The whole time?
}
Maud: The whole time.
And you broke the play? You? You once made Constance go on with a bee in her.
Maud: I broke it in half.
For me? But I'm only the understudy. # wait: 1
Maud: There is no "only" on my list. There's just the number.
I think I'm going to be cross later, about being twelve. Is that allowed? I've never tried it.
* [Be as cross as you like.]
  ~ remember("tam_may_be_cross", true)
  Will you show me how? Do you stamp first, or after?
* [What would you like to do now?]
  ~ change("trust.tam", 10)
  Could I not practise? Just for today? What do people do?
- ~ change("regard", 5)
{recall("prompts") >= 3:
  And nobody gave her that? It wasn't the tall man, like when you do it? She just knew it?
}
Can I hold her a minute? I won't chop anything. I only want to hold her.
{regard == "fond":
  Maud: Stay where I can see you, {player}. Both hands, Tam. # mood: fond
- else:
  Maud: Hand me over, {player}. Tam has never dropped anything.
}
~ remember("told_tam", true)
-> DONE

=== thirteen ===
# on: talk
# speaker: Tam
# when: memory.ending, memory.ending != rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: Thirteen
# priority: story
# once
Look at my sleeves! Do you see? That's wrist. That wasn't there before.
And I've a loose tooth, and I was in a mood this morning for no reason at all. Is that it? Is it starting?
{recall("ending") == "written":
  I keep saving things up to ask her. What do you do with those?
  Woodcutter: I ask them anyway.
  Does it work?
  Woodcutter: I generally know what she'd say.
- else:
  You knew I was going to say all that, didn't you? Do you know how tall I get? No, don't tell me.
}
I'm going over the pass to see Nell, when I've got boots. But I'll come back for the matinees. Will you keep my place?
-> DONE

=== still_twelve ===
# on: talk
# speaker: Tam
# when: memory.ending = rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: A bigger part
# priority: story
# once
It's one of my cross days. Do you mind? I've put it on the rota so that people can plan.
I'd have liked to shave, or not have to. I'd have liked to find out what I was going to be like.
* [I'm sorry, Tam.]
  I know. Will you keep on being? Not all the time. Just so that it's somebody's job?
* [You can still change. Only not upwards.]
  ~ change("trust.tam", 5)
  Can I? Is that what this is? I thought it was indigestion.
- I'm writing act twenty. There's a person in it who's forty-five and has a boat. Guess who's playing them?
-> DONE

=== first_meeting ===
# on: met
# speaker: Tam
# when: who = tam, first, form = human, not dead
# priority: story
# once
Are you the audience? Are there more of you coming? I'm Tam; do you want to sit anywhere?
-> DONE

=== greeting ===
# on: met
# speaker: Tam
# when: who = tam, not first, form = human, not dead
# priority: ambient
# pick: one
Is it today? Are we doing some?
Did you come the nettle way or the other way?
You're back! Did anything happen? Can you do it with the voices?
I heard you coming. Did you know your left boot says "cheese"?
Have you been far? How far's far, when you've got long legs?
{place == "stage":Do you want to sit on my bit of bench? It's the dry bit.}
-> DONE

=== asked ===
# on: talk
# speaker: Tam
# when: form = human, not dead
# priority: ambient
# pick: one
Do you want to test me? Say any line, and I'll say the next. Any play. Go on?
What's it like being in the middle of a day and not knowing what you'll say?
Is it true that there are towns with two bakers? How do people choose?
If you cut down a tree and count the rings, is that rude?
When you were twelve, what did you do after?
Have you ever been ill? Did somebody get to be you?
{recall("ending") == 0 || recall("ending") == "rewritten":Do you think the prompt corner's dark because he's in it, or is he in it because it's dark?}
{place == "stage":Can you whistle through grass? Not here! Do you want a forest on your head?}
Is a year long, when they're all different?
What's your favourite door?
-> DONE

=== practising ===
# on: chatter
# speaker: Tam
# when: not memory.told_tam
# cooldown: 180
# pick: one
Nine, ten, eleven, and out. Was that better? That felt better.
"It didn't take." "It didn't TAKE." "It DIDN'T take." Which would you believe?
Red leather, yellow leather. Why is it never any other colour?
If everyone was ill at once, could I do it all? I'd need to be quick in the handshake.
Lantern up, chin up, don't swing it. Don't swing it. Why does it swing?
Does anyone need anything holding?
Is that my cue? No. That's a pigeon.
-> DONE

=== at_leisure ===
# on: chatter
# speaker: Tam
# when: memory.told_tam, days_since.tam.the_truth < 45
# cooldown: 180
# pick: one
{phase == "day" && not raining:I've been lying on my back all morning. Am I doing it right?}
Did you know there's a pond behind the wardrobe wagon? Has that always been there?
I took twelve steps just now. Twelve! Nothing happened!
What's a hobby? Could it be frogs?
I forgot a line today. I went to look for it, and there was just a nice space.
-> DONE

=== growing ===
# on: chatter
# speaker: Tam
# when: memory.ending, memory.ending != rewritten
# cooldown: 180
# pick: one
Why do my knees hurt? Is that where it comes in?
{fact("days_since.tam.thirteen") < 45:I've put a mark on the doorpost. Is it too soon to check?}
{fact("real.season") == "spring":That's a different cuckoo! Did you hear? He's got it all wrong!}
Do you have to be an actor, if you know all the words? Could I be a vet?
{fact("days_since.tam.thirteen") < 45:Who cuts your hair, when it keeps coming? Do you just go on having it done, for ever?}
I had a scab, and look, where's it gone? Was I meant to keep it?
Has the stage door always been that low?
Why am I hungry again? Didn't I just do that?
Is it normal to want everyone to go away, and then to mind when they do?
I've got a tooth coming right at the back. What's it for, all the way out there?
If my feet go on like this, when should somebody say something?
I used to like beetroot, didn't I? Can you go off a thing without being told?
Nell's sent a jumper "to grow into". Isn't that the nicest thing you ever heard?
{fact("days_since.tam.thirteen") < 45:Did you hear my voice just then? Who was that?}
What do people do with their old shoes? Is there a ceremony?
Will I know when I'm done, or does it just slow down?
-> DONE

=== sees_a_beast ===
# on: met, form.changed, talk
# speaker: Tam
# when: here.tam, form != human, not dead
# cooldown: 240
# pick: one
Is that you in there? Does it itch? It always used to itch.
Do you need an understudy for that? I know all the noises.
Can you hear me, or is it like being under a bath?
How do you get the tail to do that? Ours was on a string.
-> DONE

=== watched ===
# on: performance.heard
# speaker: Tam
# when: who = tam, here.tam, since.performance.finished.scene > 30
# cooldown: 600
# pick: one
Was I moving my lips? Sorry. Did it help?
You did a pause that isn't in it! Are you allowed? Can I have it?
Is it all right to clap if you're staff?
How do you make it sound as if you've only just thought of it?
Where did you look, in the sad part? Is there something over there?
Could you do the middle again some time, when I'm ready for it?
-> DONE

=== came_off ===
# on: performance.heard
# speaker: Tam
# when: who = tam, here.tam, since.performance.finished.scene <= 30, act = 2
# cooldown: 600
# pick: one
Did it go well? It sounded as if it did, from inside, didn't it?
Is your heart going too? How long does it keep on?
Could we do it again some time? Not now. Now?
-> DONE

=== hears_whisper ===
# on: heard
# speaker: Tam
# when: who = tam, mode = WHISPER
# pick: one
Why are we whispering? Has it started? # voice: whisper
Is it a secret? Is there a part in it for me? # voice: whisper
-> DONE

=== hears_speech ===
# on: heard
# speaker: Tam
# when: who = tam, mode = NORMAL
# pick: one
What's that from? I don't know that one.
Was that to me? What do I say back?
Did you make that up yourself, just now? The whole thing?
-> DONE

=== hears_scream ===
# on: heard
# speaker: Tam
# when: who = tam, mode = SCREAM
# pick: one
Are you hurt, or is it a warm-up?
That was ever so good! Did it come from the stomach?
-> DONE

=== offers ===
# on: trade.offered
# speaker: Tam
# when: who = tam
# pick: one
Do you want to do swaps? I've only breathed on it a bit.
Is this worth anything? Odo says not, but he said it very quickly.
Have you got one of these? Would you like to have had one?
If I give you this and you give me that, is that shopping?
Do you want first go at this, before I get fond of it?
Guess which hand? No, the other one. Do you want it?
Would this be any use to a grown-up?
I've had this since before my last haircut. Is that an antique?
Would you take this off me, so I can see what I do without it?
What if I shut my eyes, and you put something there instead?
Odo says never to open with your best thing. So can you forget that this is it?
It was only in the hamper. Does that count as mine, if I've been nice to it?
Shall I do the patter, or shall I just hold it out?
-> DONE

=== swapped ===
# on: traded
# speaker: Tam
# when: who = tam, not gift
# pick: one
Is that it? Have I done business?
No backsies? Or is there backsies, where you come from?
Who won? Can it be both?
Do we shake hands now, or spit?
Why does yours look better, now that it's mine?
Can I come and visit it?
-> DONE

=== given ===
# on: traded
# speaker: Tam
# when: who = tam, gift
# pick: one
To keep? Not just to hold until the real person comes?
{recall("ending") == 0 || recall("ending") == "rewritten":Is it my birthday? It's been nearly my birthday for ages.}
What did I do? Can you tell me, so I can do it again?
Am I supposed to say "You shouldn't have"? What if I think you should?
Can I show Wren? Can I show her twice?
-> DONE

=== will_not_swap ===
# on: trade.refused
# speaker: Tam
# when: who = tam
# pick: one
Would you mind if I didn't? Only it's my best one.
Is that fair? I'm not saying it isn't. Is it, though?
-> DONE
