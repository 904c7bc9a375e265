// Pip's greetings and send-offs for the long run, once Pip has a voice of its own.
INCLUDE heartwood.ink

=== hello ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# pick: one
Sh! I'm being a log. It's for a woodlouse, he's got nowhere else. Hello, though.
I dreamt that you were a very big spoon, and I knew you at once.
You've just missed a cloud shaped like a different cloud.
I've been trying to think of nothing, and I kept getting you.
Before you say anything, it was like that when I fell on it.
Hello! Is that a new way of standing, or is it the ground?
I counted up to you. It was eleven thousand and six.
There's been a crow here asking for you. I said I could take a message, and he said it again.
You've got indoors all over you! Is that soap? Is that what toast is?
I had a whole speech, and then a drip landed on me and it's gone.
Do you want the good news or the other good news? They're both a beetle.
I've been in charge since you left, and I haven't had to speak to anybody.
Oh, you're the right way up! I've been lying funny.
Guess who's been sat on by a pigeon. You'll never guess. It's someone you're carrying.
I was cross with a thistle, but now that you've come I can't keep it up.
Hello. I'm trying a deeper one. Hello. No, it tickles.
The stream's been saying the same thing all night, and I think I've nearly got it.
I saw your shadow first, and I said hello to that, so you may have had it already.
A spider's used me for one end of something. Can we start slowly?
I've decided what my favourite tree is, but you're not to tell the others, or chop it.
Is it still today where you've come from? It's only just started to be here.
Nobody's come, nothing's fallen over and I haven't learnt anything. It's been very restful.
I've been practising being surprised. Go out and come in again. Oh! You!
There you are. The place goes a bit baggy without you.
I've got an ant inside my wedge. We're both being very good about it.
Did you come through any doors on the way? How many? I do envy you.
I said, "If that leaf drops, they'll come." It's still up there, so you've beaten it.
The mole's been up again. I've had to revise the whole view.
Hello! I know a new word, and I'm not going to use it until it's wanted. It's "gusset".
You were humming. You stopped at the big oak, but I'd had most of it by then.
I was worried about something, and I put it down to wave, and now I can't find it.
A stone's turned up that wasn't here before. Or I've been moved. We're looking into it.
Come and look at this puddle, it's got you in it! It didn't have, a minute ago.
I've been listening to the fire go out. It does a little tick at the end, like a full stop.
If you're wondering what's different about me, I've been rained on, on the other side.
I told the rabbits you'd be along, and they all left. I think it was to get ready.
What a lot of you there is, when you first arrive.
Hello, you. I got that from a ewe. I think that's what she said.
I've been awake since the first bird. He's not very good, he's only early.
Your stump's been kept. A toad asked, and I said that it was taken.
I thought I'd be sharp for you today, so I've been thinking about lemons.
You've got a bit of the provinces on your sleeve. No, leave it, I want to look.
I've had a row with an echo, and it's going to apologise first.
Here you come, at the usual size. I never get tired of how you get bigger.
-> DONE

=== weekday ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# pick: one
{fact("real.weekday") == "monday":It's Monday! I can't see what everyone's got against it. It's got the same sky.}
{fact("real.weekday") == "monday":A whole new week, and nobody's sat on it yet!}
{fact("real.weekday") == "tuesday":It's Tuesday, so it's my birthday. You needn't have. Oh, you haven't. That's what I wanted!}
{fact("real.weekday") == "thursday":She never cared for Thursdays, so I'm being extra nice to this one.}
{fact("real.weekday") == "wednesday":It's the middle of the week. If you keep very still, you can feel it tip.}
{fact("real.weekday") == "wednesday":Happy Wednesday! I've been leaving out the D, like you do, but I'm keeping it safe.}
{fact("real.weekday") == "friday":Friday! Is it true that people run, at the end of it?}
{fact("real.weekday") == "friday":You've nearly used up this week. Can I have the box?}
{fact("real.weekday") == "saturday":It's Saturday, so I've had a lie-in. It's the same as the other days, but I meant it.}
{fact("real.weekday") == "saturday":Have you got the whole of today? What, with nobody else's name on it?}
{fact("real.weekday") == "sunday":There were bells, over the hill, ever so small. Is somebody keeping them in a jar?}
{fact("real.weekday") == "sunday":It's Sunday. Even the ants are only carrying little things.}
-> DONE

=== season ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# pick: one
{fact("real.season") == "spring":Something's coming up underneath me. I'm half an inch higher than when you left!}
{fact("real.season") == "spring":Everybody's carrying a twig but us. Should we get one?}
{fact("real.season") == "spring":The lambs have found the bank. They go up it and they come down it, and that's the whole plan.}
{fact("real.season") == "spring":Hello! Careful of the frogs, they're all on each other's way.}
{fact("real.season") == "spring":It's gone green at the edges! Is that all right? It isn't when it's cheese.}
{fact("real.season") == "summer":Don't pick me up by the head, I've been in the sun. You could do an egg.}
{fact("real.season") == "summer":The grass has got taller than me. I've been going by the sound of you.}
{fact("real.season") == "summer":A bee's been trying me for ages. I didn't like to say that I'm not one.}
{fact("real.season") == "summer":There was hardly any night. I'd only just got it on.}
{fact("real.season") == "summer":Hello. I'd get up, but it's so warm, and I can't.}
{fact("real.season") == "autumn":I'm under here! No, the yellow heap! No, the other yellow!}
{fact("real.season") == "autumn":An acorn got me right on the top. I rang for ever so long.}
{fact("real.season") == "autumn":A squirrel's buried me twice. He keeps forgetting, and being thrilled.}
{fact("real.season") == "autumn":It's all gone smoke and pears. Who does that? Is it on a rota?}
{fact("real.season") == "autumn":The geese have gone over in a big arrow. What were they pointing at?}
{fact("real.season") == "winter":I've grown fur! Oh, it's frost. Don't breathe on it, I want to be a hamster a bit longer.}
{fact("real.season") == "winter":I can see what you're saying! It's coming out in lumps!}
{fact("real.season") == "winter":Whatever you do, don't lick me. Tam's already found out why.}
{fact("real.season") == "winter":The robin's gone completely round. I don't know how he tells which way he's facing.}
{fact("real.season") == "winter":You can see right through the wood now. There's been a hill behind it the whole time!}
-> DONE

=== goodbye ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# pick: one
That's us done. Put me down facing the path, I like to see who doesn't come.
You can go now. I'm going to find out how slowly I can think "turnip".
That's all there is of today. I've looked underneath.
Off you go. Say hello to your ceiling for me.
We've finished! I'm going to lie here and let it soak in.
That's plenty. If we do any more, I shan't have room to remember it.
Go on, the provinces will be wondering where you've got to.
I declare this visit shut. I haven't got a ribbon, so I've tied up a bit of grass.
Mind how you go. I don't know how else you could, but everyone says it.
That's the lot. Take the nice part with you, and I'll look after the nettles.
Goodbye! I'm going to get that in early, so that I can enjoy the rest of you going.
All done. I've got a cloud to see off, and then I'm free until the owl.
You're let off! I love saying that. You weren't even on.
That was a good size of day. It just fitted.
Go and have your tea. Have mine as well, and tell me if I liked it.
I've run out. There's more coming, but it has to drip through.
That'll do. I'm going to go very quiet now, and see what comes out of the hedge.
Time's up! It isn't really, there's heaps. But this bit is.
You go, and I'll stay, and between us we'll have it covered.
There. I've ticked it. It was more of a gash.
Home you go. Is it the same way back, or do they change it?
That's the end. I always think that there'll be clapping.
Leave me on the stump, will you? There's a moth who comes to look at herself.
We're done. If you meet a dog, tell it that I said yes.
That's today folded up. It never goes back the way it came.
Away you go. I'm going to have one more go at understanding moss.
It's all right to stop. I asked the trees, and they were hugely in favour.
I've enjoyed that so much that I'm going to be a bit stupid for an hour.
Finished. Don't take the long way on my account, but do if there's a wall to walk on.
That's it! Unless you've got anything? No? Then that's it!
Go carefully. You've got my favourite hands on.
The rest of the day's yours. I've only had the corner off it.
I'm shutting now. You can tell because I look exactly the same.
That's everything on my list. It was quite a short leaf.
Cheerio! Odo says that one's free, if you don't wear it out.
We've come to the end of the string. I'll wind it up, you get on.
Go and be good at something else for a bit. It's only fair on the something else.
That's all from me. The wind's on next, and it does go on.
I shan't keep you. I haven't got anywhere to.
Done. When you shut your door, will you do it slowly, and notice? And then tell me?
-> DONE
