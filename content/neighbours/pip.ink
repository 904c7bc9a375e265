// Pip, a property hatchet, who is thrilled by everything and has never noticed an insult.
INCLUDE heartwood.ink

=== found ===
# on: picked_up
# speaker: Pip
# when: item = PIP
# priority: story
# once
Oh! Up! This is up! I've heard about this!
Hello! I'm Pip! I started thinking on Tuesday and I haven't stopped once!
-> DONE

=== hero ===
# on: talk
# speaker: Pip
# when: axe_near, form = human, not dead, not memory.ending, count.picked_up.PIP >= 1
# title: Pip meets Maud
# priority: story
# once
Is that her? Is that Maud? I was on the next hook! I saw the whole... I didn't have seeing yet, but I was pointing at it!
Maud: You are a stage property. You are mostly tin.
She knows what I'm made of!
Maud: You couldn't cut a cake.
There's cake? # wait: 1
I want to be exactly like her. What do I do first?
* [She counts things.]
  ~ remember("pip_lesson", "counting")
  One! Oh, that's wonderful. Are there any others?
* [She worries about people.]
  ~ remember("pip_lesson", "worrying")
  Right! What if you fell in a hole? Oh, that's horrible! I love it!
- Maud: Put it in the bottom of the pack, under something absorbent.
-> DONE

=== who_was_i ===
# on: talk
# speaker: Pip
# when: count.picked_up.PIP >= 1, scenes.winter_guest >= 4, form = human, not dead
# title: Who Pip used to be
# priority: story
# once
Maud used to be a lady, and the Beaver used to be Edwin. So I've been wondering who I used to be! I'm hoping for an admiral!
Woodcutter: I don't think you were anybody, Pip. I think you were a hatchet.
Oh. # wait: 2
So there's nobody in here that I'm keeping waiting?
* [No. You're new.]
  ~ remember("pip_is", "new")
  New! In this valley! I'm the only thing that's happened for forty years!
* [You could be an admiral from now on.]
  ~ remember("pip_is", "admiral")
  Can you do it in that order? Then I shall need a pond!
- I was a bit sad just then, did you see? In the middle? That was my first! I thought it went well!
-> DONE

=== understudy ===
# on: talk
# speaker: Pip
# when: memory.knows_door, axe_near, form = human, not dead, not memory.ending
# title: Maud's understudy
# priority: story
# once
Maud: Hatchet. Attend. It is possible that I may be called away, and there ought to be cover.
Me? Me! What's cover?
Maud: What do you say when the woodcutter has done three trees without eating?
"Well done!"
Maud: You say, "Eat something." And when it's dark, and the woodcutter's gone quiet, and is looking at the fire?
"Eat something!"
Maud: No. Then you don't say anything. You just stay where you can be reached.
That sounds really hard.
Maud: It's the whole job. The rest is arithmetic. # wait: 1
Maud: You'll do, Pip.
She said my name. # voice: whisper
~ remember("pip_understudies", true)
-> DONE

=== going_on ===
# on: talk
# speaker: Pip
# when: memory.ending = written, form = human, not dead, since.performance.finished.scene >= 360
# title: Pip goes on
# priority: story
# once
I've counted the trees! There's five and then lots! And you should eat something! Was that right?
Woodcutter: That was right.
I'm not her, though, am I? I keep listening, in case I am.
* [You don't have to be her.]
  ~ remember("pip_is_enough", true)
  Oh, good. Because I tried being dry this morning and I thought I'd broken something.
  I might have a go at her anyway. But it's lovely not to have to!
* [I miss her, Pip.]
  I know.
- I'm going to do the other thing now. The hard one. # wait: 4
I'm still here. That's not talking, it's just so you know where to reach. # voice: whisper
-> DONE

=== cast_at_last ===
# on: talk
# speaker: Pip
# when: memory.ending = rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: A speaking part
# priority: story
# once
I'm in it! Act twenty-two! Somebody says, "Where's the hatchet?" and I say, "Here!"
Maud says if I do it any bigger she'll give it to the bucket. She's been coaching me personally!
And I don't have to be cover any more. I'm so glad. I'd have done it, but I'm so glad.
-> DONE

=== not_in_the_book ===
# on: talk
# speaker: Pip
# when: memory.ending = book, form = human, not dead
# title: Not in the book
# priority: story
# once
Go on, then! What am I going to say?
Woodcutter: I don't know. It only says, "A hatchet."
Is that bad?
Woodcutter: You weren't anybody when it was written. You've no lines in here at all. I don't know what you're going to say.
Nor do I! Ever! Puddle!
Woodcutter: Oh, that's lovely. Do another.
-> DONE

=== asked ===
# on: talk
# speaker: Pip
# when: form = human, not dead
# priority: ambient
# pick: one
You're talking to me! With your face!
I've been in the pack! There's a crumb in there that I've got to know quite well!
Did you know it gets dark and then it stops? Every time, so far!
I had a dream! Or it might have been a moth!
Ask me anything! I won't know!
I've got a favourite number, and it's Wednesday!
Have you tried having a handle? I can't recommend it enough!
What's that feeling when nothing's wrong? I've got it again!
I've been practising being brief! Like this! Only shorter! I'll show you properly later!
I was just going to talk to you! And then you did! We've saved a whole go!
Have you ever been upside down? All the sky's on the floor!
I've counted my edges, and I've got one! It's a very long one, though!
A snail went over me this morning! It took ages! I've never been a journey before!
Say my name again! I like how it's over straight away!
I tried thinking about nothing, and there was loads of it!
Where does your lap go, when you stand up? Is it all right?
I've been watching your boots take turns! They never argue!
Somebody's written on my handle! No, it's grain! It's still very good!
I asked the echo something, and it didn't know either! We're going to find out together!
-> DONE

=== marvels ===
# on: chatter
# speaker: Pip
# when: seen.marvels < 12, memory.ending != written, since.fled > 60
# cooldown: 1200
# pick: one
Look at that stick! It's like me, but it's never had the advantages!
The ground goes all the way to the edge! Who did that?
{phase == "day" && not raining:A different cloud!}
I've just realised that things are still there when they're behind us!
Moss! It's like a very slow cat!
Is this outdoors? Still? How much is there?
I think I've got a rust! No, it's jam!
Somebody's put a bird on that!
I love it when we're somewhere!
You've got two feet and they take turns! Who taught them that?
I've been listening to the wind, and it hasn't got to the point yet!
That stone's been there the whole time! What a professional!
Everything's got an underneath! I've been checking!
I blinked! No, it was a leaf!
-> DONE

=== admiral ===
# on: chatter
# speaker: Pip
# when: memory.pip_is = admiral, seen.admiral < 2, since.fled > 60
# cooldown: 600
# pick: one
Land ho! It's been ho all day!
Steady as she goes! Who's she? Is it Maud?
-> DONE

=== covering ===
# on: chatter
# speaker: Pip
# when: memory.ending = written, not memory.pip_resigned
# cooldown: 120
# pick: one
I'm keeping a list! So far it says "list"!
Mind that thing! Sorry, I was late. Mind it next time!
Hm. That was a dry remark! Did you get it?
She'd have liked this bit. She'd have said it was adequate.
Everyone present! That's you! I counted twice!
-> DONE

=== in_hand ===
# on: equipped
# speaker: Pip
# when: item = PIP
# cooldown: 300
# pick: one
I'm on! I'm on! Which end of me goes first?
Is it a tree? Please let it be a small one with a kind face!
-> DONE

=== sees_a_beast ===
# on: talk
# speaker: Pip
# when: form != human
# priority: ambient
# pick: one
You've changed your hair! All over!
Can everyone do that? Can I be a spoon?
-> DONE
