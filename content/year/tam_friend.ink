// Tam makes a friend, by learning her. Bridie is blunt, and does not care for being learnt.
INCLUDE heartwood.ink

=== sighting ===
# on: present
# speaker: Tam
# shows: stone
# title: The girl on the wall
# priority: story
# once
There's a girl who sits on the wall while the carrier waters the horse. Have you seen her? She throws stones at a tin.
She's called Bridie. She's said four things to me. Do you want them in order?
"What are you looking at?" "Why are you dressed like that?" "That's my tin." And then, a different day, "You again."
Woodcutter: That last one's promising.
Isn't it? I've been going over it. But what comes next? With grown-ups you just stand near until they need something held.
{companion == "pip":
  Pip: I say, "Hello, I'm Pip, I love you!" It's worked once!
- else:
  Maud: In the profession one shares a landlady and dislikes her. I don't know how it's done outside.
}
She's here again in a few days. What shall I go on with?
* [Ask if you can have a go at the tin.]
  ~ remember("tam_opening", "tin")
  What if I hit it? What if I don't? Which is politer?
* [Offer to show her the trapdoor.]
  ~ remember("tam_opening", "trap")
  Is that interesting? It's only where the devil comes up.
- And should I bring something? Could you find two apples? Then if it goes badly I'll have two apples.
-> DONE

=== apples ===
# on: present
# speaker: Tam
# shows: apples
# title: Two apples
# priority: story
# once
~ give("APPLE", -2)
Stay behind the hedge, will you? If I dry, cough. # wait: 1
Bridie: I can see your friend's hat.
{recall("tam_opening") == "tin":
  That's only my hedge. Could I have a go at your tin? # wait: 1
  Bridie: That was terrible. That went behind you.
  Shall I do it again?
  Bridie: Yes. I want to see if it does it twice.
- else:
  That's only my hedge. Do you want to see a hole that the devil comes out of?
  Bridie: No. # wait: 1
  Bridie: How deep?
}
Would you like an apple? It hasn't been on.
Bridie: On what? You talk like my gran's hymn book. Is it true you've never been to school?
Is it true you've never been murdered? I've been murdered twice, at matinées.
Bridie: Show me. # wait: 2
Bridie: That's disgusting. Do the leg again.
{companion == "pip":
  Pip: It's working! She's making sick noises! # voice: whisper
- else:
  Maud: We are no longer required. Back away, and don't tread on anything. # voice: whisper
}
* [Creep off.]
  Woodcutter: They've both gone over the wall. There's an apple core coming back.
* [Cough, for luck.]
  Bridie: Your hedge has got a cold.
- ~ change("trust.tam", 5)
-> DONE

=== learnt ===
# on: present
# speaker: Tam
# shows: book
# title: A surprise for Bridie
# priority: story
# once
I've got a surprise for Bridie. Can I try it on you? # wait: 1
"What are you looking at? That's my tin. My dad's not coming back and I don't care, he smelt of horse."
Woodcutter: That's her. That's her to the life. You've even got the sniff.
I've got all of it! Everything she's ever said. So if she's ever ill, she needn't worry, I can go on.
I'm going to do it at the wall, with the carrier there, and her brothers. It's the nicest thing I know how to do for a person.
Woodcutter: When did she tell you about her father?
Under the stage, in the dark. She did it very quietly. I'll have to bring it up a bit for outdoors.
{companion == "pip":
  Pip: It's ever so like! It's made my handle feel funny. Is it meant to?
- else:
  Maud: It is faultless. I wish I could find something wrong with it that Tam would understand. # voice: whisper
}
Will she be pleased?
* [It's a wonderful likeness. She'll be amazed.]
  ~ remember("tam_did_bridie", true)
  She will, won't she? I'll start with the sniff.
* [She gave you that to keep, Tam. It isn't for showing.]
  ~ remember("tam_kept_it", true)
  But what's the use of knowing a speech, if you never do it? # wait: 2
  You just have it? And she knows you've got it? And that's all that happens, for ever?
  Woodcutter: That's most of what a friend is.
  What a peculiar job.
-
-> DONE

=== lost ===
# on: present
# speaker: Tam
# when: memory.tam_did_bridie
# shows: stone
# title: The tin, flattened
# priority: story
# once
That's the tin. She stood on it.
I didn't drop a word. Her brothers laughed until one fell off the wall, and I thought, it's going well. So I did the part about the horse.
She went white, and then she got up on the cart and faced the other way. It doesn't leave until four. She sat like that for two hours.
You said that she'd be amazed.
Woodcutter: I did. I was looking at how good it was. I ought to have looked at whose it was.
Can grown-ups give a wrong note? # wait: 1
{companion == "pip":
  Pip: I clapped. I haven't got hands and I still wish I hadn't.
- else:
  Maud: They can, and I sat by and let it be given. Put two names in the report.
}
What do I do? I know eleven apologies, but they all end with somebody being stabbed.
* [Tell her something of yours, that she could hurt you with.]
  ~ remember("tam_amends", "secret")
  So that we'd each have one? Like duelling, but nobody goes? # wait: 1
  I've got one. I've never even done it for the mirror.
* [Say sorry in your own words, however badly.]
  ~ remember("tam_amends", "plain")
  With nothing learnt? It'll be full of "um".
  Woodcutter: She'll know it's yours, then.
-
-> DONE

=== mended ===
# on: present
# speaker: Tam
# when: memory.tam_did_bridie
# shows: jar
# title: A new tin
# priority: story
# once
Bridie: You. With the hat. Was it you told Tam it'd be a good idea?
Woodcutter: It was. I'm sorry.
Bridie: You're old enough to know better. You're old enough to know better twice.
{recall("tam_amends") == "secret":
  Bridie: Tam's told me a thing. It's worse than mine. I'm never going to tell you what it is.
  She hasn't told anybody! I keep waiting, and she keeps not!
- else:
  Bridie: Tam said sorry for a quarter of an hour. It was the worst speech I ever heard. The horse lay down.
  I said "um" sixty times, and then I cried in the wrong place!
}
Bridie: I've not finished being angry. I'm just doing it from nearer.
She's brought a new tin. Did you see? It had peaches in.
Bridie: And you're not to do me again.
Not even if you're ill?
Bridie: If I'm ill, you come round and be you. And I'll be ill. # wait: 2
There'd be two of us on at once.
{companion == "pip":
  Pip: That's how I do it! It's much less tiring!
- else:
  Maud: It's called a scene, Tam. You'll pick it up. # mood: pleased
}
* [May I have a throw?]
  Bridie: From further back. Further. That's for the good idea.
* [I'll leave you to it.]
  Bridie: Yes, do.
-
-> DONE

=== kept ===
# on: present
# speaker: Tam
# when: memory.tam_kept_it
# shows: jar
# title: What Tam didn't say
# priority: story
# once
Her brothers got me behind the cart. They said, "What does she tell you, under there?" They had a toffee.
And I knew it all! It was right at the front of my mouth, with the sniff!
Woodcutter: What did you say?
I said I'd forgotten. Me! They believed it! Do I look like a person who forgets?
Bridie: I was in the cart. I was under the sacks.
She heard the whole thing. It's the only time I've dried, and it got the best notice I ever had.
Bridie: I only said you were all right.
"All right"!
{companion == "pip":
  Pip: Did you get the toffee?
  Bridie: I got the toffee. I got it off Alfie, afterwards. He's got other teeth.
- else:
  Maud: I've known people work thirty years for less, and have it framed.
}
Bridie: We're going to dam the ditch. You can't come, you're too tall, you'd have ideas.
* [I wouldn't dream of it.]
  Bridie: Good.
* [Start from the sides, and work in.]
  Bridie: See? That's one already.
- ~ change("trust.tam", 8)
-> DONE

=== reported ===
# on: talk, chatter
# speaker: Tam
# when: thread.tam_friend = done, seen.reported < 5, form = human, not dead
# cooldown: 180
# pick: one
Bridie says the moon's a rock. Did you know? Ours is a sieve.
I hit the tin! Bridie says it doesn't count if you were aiming at the gate.
We had a quarrel about nothing, and it's over already. Is that a one-act?
Bridie's teaching me long division. Who's it for?
She told me another thing yesterday. No. You can look at me as long as you like.
-> DONE
