// Once the envelope is open, Pip has something to show on each new day.
INCLUDE heartwood.ink

=== behind_the_tree ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 24, days_since.pip_grows.yet != 0, days_since.pip_grows.yet_soon != 0, form = human, not dead
# title: Behind that tree
# priority: story
# once
You remember the thing behind the tree, that I'd never seen before? I've been back, and it's a glove.
It's been put on a twig, at about the height of a person, pointing.
I went where it pointed and there wasn't anything. So I think it's just somebody being kind to whoever lost it.
But that means a stranger's been through, {player}. The road's open. People can just come!
* [Leave it pointing where it is.]
  ~ remember("pip_glove", "left")
  Then somebody else will go and look at that nothing. It's quite a good one.
* [Turn it to point at our camp.]
  ~ remember("pip_glove", "camp")
  Oh, that's bold. I'd better tidy my leaf.
- I've never been met by someone who didn't know the story. I wonder what I'd be.
-> DONE

=== the_cuckoo ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.behind_the_tree >= 1, form = human, not dead
# title: A wrong cuckoo
# priority: story
# once
Listen. Wait for it. # wait: 2
There! That cuckoo's doing it backwards. He goes "oo-cuck".
It's because he's new. The old ones all had forty years of rehearsal, and he's just had to guess from the egg.
The others have been round to speak to him.
* [Somebody should teach him.]
  ~ remember("pip_cuckoo", "taught")
  You do it, you've got lips. # wait: 1
  He says thank you, but he thinks you've got it backwards.
* [I like it better his way.]
  ~ remember("pip_cuckoo", "liked")
  So do I. It sounds as if he's arriving instead of going.
- And this morning there was a second one, a long way off, having a try at it.
-> DONE

=== a_visitor ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.the_cuckoo >= 1, form = human, not dead
# title: Somebody from outside
# priority: story
# once
{
- recall("pip_glove") == "camp": The glove worked! A woman came, with a map, while you were in the provinces!
- else: A woman came for the glove! She had a map, and the other glove, and they were so pleased to see each other.
}
She asked if there was anything to see round here, and she asked the air, so I answered.
Woodcutter: What did she do?
Sat down rather suddenly. Then she said her map's got this valley as a smudge, and what should she put?
I said I'd ask. She's coming back when she's done the hills.
* ["Maud's Valley."]
  ~ remember("pip_map", "maud")
  She'd say it was showing off. She'd check the spelling, though, every day.
* ["Worth a Look."]
  ~ remember("pip_map", "look")
  Is that allowed, as a name? It's so much more use than most of them.
- She called me "sir or madam". I've never been two things before.
-> DONE

=== rust ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.a_visitor >= 1, form = human, not dead
# title: A freckle
# priority: story
# once
I've got something to show you, and it's on me. Bottom corner. No, the other bottom.
Woodcutter: That's a spot of rust, Pip.
It's not jam this time! I've had a wasp check!
It means I'm going along with everybody else. Odo's got his spectacles, and Tam's got knees, and I was afraid I'd be left out.
Woodcutter: It'll spread, if we let it.
How fast?
Woodcutter: With a drop of oil now and then, about as fast as me.
* [We'll go at the same rate, then.]
  ~ remember("pip_rust", "together")
  You tell me when you get a grey one, and I'll let out a bit more.
* [I'm oiling you every Sunday.]
  ~ remember("pip_rust", "oiled")
  Go round the freckle, though. I've named it.
- I feel ever so distinguished. Ask me about the old days, I've got weeks of them.
-> DONE

=== frog ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.rust >= 1, form = human, not dead
# title: A leg
# priority: story
# once
Emergency, but a nice one. You know my tadpole?
Woodcutter: I didn't know you had one.
He doesn't either. He's grown a leg, and he's terribly worried. He keeps swimming away from it.
He's been so good at being a tadpole, you see. He'd only just got it right.
I've been sitting on the bank, being an example.
* [Tell him there's another one coming.]
  ~ remember("pip_frog", "warned")
  I did, and he went under a stone. But I think he'd rather have known.
* [Tell him about jumping.]
  ~ remember("pip_frog", "jumping")
  I can do that! I can show him! It's the one thing I've got in common with anybody!
- He won't remember me, after. They don't.
That's all right. I wasn't doing it to be remembered, I was doing it because it's damp there.
-> DONE

=== bad_day ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.frog >= 1, form = human, not dead
# title: Nothing to show
# priority: story
# once
I haven't got one today. I looked and looked, and it was all just things.
The leaves were leaves. There was a beetle, and I thought, "Yes, yes."
Have I used it up? # mood: worried
Woodcutter: No. It's only a flat day. Everybody gets them.
What's it for?
Woodcutter: I don't think it's for anything.
* [Let's be bored together.]
  ~ remember("pip_flat", "bored")
  All right. # wait: 3
  Is this it? Am I doing it? It's got a sort of grain, hasn't it, when you...
  Woodcutter: Pip.
  Sorry.
* [I'll find one for you, then.]
  ~ remember("pip_flat", "shown")
  Woodcutter: Look. There's a hatchet there, having its first dull day.
  Where? Oh. # wait: 1
  Oh, the poor little thing. Isn't it doing it well?
- You don't mind me when I'm not thrilled?
Woodcutter: I like you the same. It's just quieter.
I'll be pleased about that tomorrow, when I'm up to it.
-> DONE

=== echo ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.bad_day >= 1, form = human, not dead
# title: Somebody in the hills
# priority: story
# once
{
- recall("pip_flat") == "bored": It's come back! I think the being bored gave it a rest. And I've met someone!
- else: It's come back! I think you started it off again, pointing at me. And I've met someone!
}
They live in the cliff, and they're just like I used to be. Whatever I say, they say.
I said, "You don't have to do that," and they said I didn't have to either, which was thoughtful.
Woodcutter: Pip, that's an echo.
I know what it's called. I'm saying I know what it's going through.
* [Give it something nice to say.]
  ~ remember("pip_echo", "kind")
  I did "You're doing very well." # wait: 1
  It was lovely to hear, actually.
* [Leave a gap, and see what it says first.]
  ~ remember("pip_echo", "gap")
  I tried. It's not ready. But it was a very promising silence.
- I'll keep going up. It took me twelve goes, and I had you.
-> DONE

=== the_axe ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.echo >= 1, form = human, not dead
# title: Using the axe
# priority: story
# once
Can I say something about the axe? You've been chopping round the edges of it.
You pick the soft trees, and you wipe it after every one, and you say sorry when you hit a knot.
Woodcutter: I suppose I do.
It's a really good axe, {player}. I think it'd like to be one.
It had somebody living in it for forty years, and it never got a word in.
* [You're right. I'll give it a proper swing.]
  ~ remember("pip_swing", "full")
  Right from the heels. I'll watch, and I shan't give notes.
* [I'm not ready.]
  ~ remember("pip_swing", "later")
  Then it's Not Yet. I know all about those, they do come round.
- I asked it if it minded being empty, and it didn't say anything.
But it's a different nothing from at first. It's more like a field.
-> DONE

=== the_map ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.the_axe >= 1, form = human, not dead
# title: On the map
# priority: story
# once
The woman's been back, with the map! She's inked us in!
{
- recall("pip_map") == "maud": There it is, "Maud's Valley", going round a bend. The M's on the stage and the Y's in the lake.
- else: There it is, "Worth a Look", going round a bend. The W's on the stage and the K's in the lake.
}
She asked who lived here, for the little box at the side, and I did the count, and I put me in without even stopping.
And there's a dot for the camp. We're under that dot right now, or we often are.
Woodcutter: What's this dotted line, up the pass?
She said she'd seen a light going along there, very steady, so she supposed there must be a path. # wait: 2
* [There is now.]
  ~ remember("pip_path", "there")
  That's what I said.
* [Does it say where it goes?]
  ~ remember("pip_path", "where")
  It goes off the top, and comes back on at the bottom. I made her put that.
- She's printing five hundred. We'd better get some more cups.
-> DONE

=== frog_again ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.the_map >= 1, form = human, not dead
# title: A frog
# priority: story
# once
Don't move your left foot. Look just beside it. That's him.
Woodcutter: Your tadpole?
{
- recall("pip_frog") == "warned": He got the other leg, like I told him, and then two more that I'd known nothing about.
- else: He jumps just like me! Straight up, with no plan!
}
He came out of the pond this morning and went right past, and I thought, there, he's forgotten, that's as it should be.
And then he came back and sat on me. For an hour.
Woodcutter: You're probably warm.
I'm probably warm! That's all anyone can ask!
* [What's his name?]
  ~ remember("pip_frog_name", "asked")
  I'm leaving it blank. I've no idea what he'll be like.
* [You'd make a good aunt.]
  ~ remember("pip_frog_name", "aunt")
  Would I have to keep hens? I'd do it.
- Off he goes. Mind the heron! Eat something! # wait: 1
Oh. That's where she got it from. It just comes out.
-> DONE

=== a_note_back ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.frog_again >= 1, form = human, not dead
# title: A note for her
# priority: story
# once
I've been thinking. She comes by every year, doesn't she, in front of Winter? And she'll be looking under things. She can't help it.
And there's never anything there for her.
She did all those hundreds, and nobody's ever left her one.
I've got a flat stone ready, at the top of the pass. You say it, and I'll scratch.
* ["All in. All fed."]
  ~ remember("pip_reply", "fed")
  She'll read it twice, looking for the catch.
* ["You were right about the blanket."]
  ~ remember("pip_reply", "blanket")
  She'll be unbearable all the way to March. Oh, good.
* ["Fond of you too."]
  ~ remember("pip_reply", "fond")
  I'll do that one deep, so it doesn't wear. # wait: 2
- Can I put a bit? I'll do it small. "It's me, Pip. I'm like this."
Woodcutter: She won't be able to answer, you know.
I know. It's not that kind. It's the kind she did.
-> DONE

=== all_the_rest ===
# on: talk
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.a_note_back >= 1, form = human, not dead
# title: The rest of the list
# priority: story
# once
{
- recall("pip_list") == "firsts": I've got to the end of the Book of Firsts. Not the firsts, the book. I've run out of leaves.
- recall("pip_list") == "wonders": I've got to the end of the Gazetteer. Not the wonders, the Gazetteer. I've run out of leaves.
- else: I've got to the end of "Look". Not the looking, the leaves.
}
And the early ones have gone brown and blown away, so it's been coming undone at the front as fast as I did the back.
I thought I'd mind. But I watched "wings" go over the lake, and it looked just right.
So I'm not going to make appointments any more. I'll just say, when there's something.
{recall("pip_swing") == "full": You've been swinging from the heels, by the way. That was the last thing I put.}
* [Then I'll say, too.]
  ~ remember("pip_pact", "both")
  Two of us at it! Nothing will be safe!
* [I'll be listening.]
  ~ remember("pip_pact", "listening")
  I know. You always were, it's why everything round you starts talking.
- Well. There's the whole rest of the time. # wait: 1
Look. # mood: fond
-> DONE
