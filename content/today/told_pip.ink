// Pip's answers to a good or a middling day, and Maud's notes for when Pip is not there. See told_maud.ink.
INCLUDE heartwood.ink

=== offered ===
# on: callback
# speaker: Pip
# when: days_visited >= 4, count.day.told = 0, memory.ending = written, here.pip
# once
There's a page in the notebook for how your days go! Your other ones, where you live!
You don't have to. I just like knowing it's there, with its lines on.
-> DONE

=== first_good ===
# on: day.told
# speaker: Pip
# when: how = good, not again, days = 1, memory.ending = written, here.pip
# priority: story
# once
The very first one on the page, and it's a good! I'm going to keep it and show it to you when you're old!
Or in a few months!
-> DONE

=== first_middling ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, days = 1, memory.ending = written, here.pip
# priority: story
# once
My first one! And it's right in the middle, so there's room on both sides!
-> DONE

=== same_again ===
# on: day.told
# speaker: Pip
# when: again, memory.ending = written, here.pip
# pick: one
I know! I was there when you told me!
Twice! It must be really true!
I've put it on top of the other one, and they match!
-> DONE

=== good ===
# on: day.told
# speaker: Pip
# when: how = good, not again, memory.ending = written, here.pip
# pick: one
A good one! Out there, all by itself, with no hatchet helping!
I knew it! I didn't, but I was hoping so hard it felt the same!
I've done the G so big that the rest is on the next page!
Oh, well done, the provinces!
Was it good all the way through, like a carrot?
Say it again, I want to watch where it comes out!
That's my favourite of the three! Don't tell the other two!
I'd jump, if you'd throw me a bit!
Now I've had one too! That's how it works, I've checked!
You've got some left on your face!
Did it know it was being good, or was it just getting on with things?
I'm going to tell a worm!
Hooray! I've been keeping that in since you arrived, in case it was the wrong one!
I've drawn a sun by it. It's come out as a spider, but a happy one.
And you came here as well! On the same day! How do you fit it in?
I bet there was a door in it that opened first go!
That's going under G, with the grubs and the gloaming!
I've gone warm right down to the wedge!
Look at you, having had that!
Who else knows? Can I be the first hatchet?
I wrote it with the sharp end, so it's in the table too!
Don't move, I'm learning how you stand when it's good.
It's the same word as last time anyone said it, and it's still brand new!
I hope the day had a good you, as well. I expect it did!
Everything's gone a bit shinier! It might be me, I'm reflecting you!
I'm not going to ask why. I'm going to make up six reasons and believe them all!
That deserves a noise! Ting! That's the only one I do!
If you've any over, the toad's looking peaky.
So that's what you were doing while I was looking at a leaf! We both did well!
I've put it near the front, where it can see!
Goo. D. I ran out of leaf, but I went back for it!
I'll be thinking about that all night, and I get the whole night!
Was there a bit where you forgot what time it was? I've heard about those!
It's made the page heavier! In a nice way, like a cat!
I love it when the news is you!
Let's not do anything to it. Let's just have it out where we can see it.
That's one more than there's ever been!
Your voice went up at the end, like a path!
I was all ready to be quiet, and now I've got nowhere to put it!
Can you get them again, or is each one the only one? Oh, that's even better!
I'm giving it a tick, and I'm giving the tick a tick!
A bird went over just as you said it. I think it's taking it to the others!
I'd have liked to be in your pocket for that. Handle up, for safety.
Three cheers! I'll do them inside, so they last!
It shows, you know. Mostly round the eyebrows!
Best thing I've heard today, and I've heard a woodpecker!
-> DONE

=== good_grown ===
# on: day.told
# speaker: Pip
# when: how = good, not again, memory.pip_step >= 13, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
She'd have said "Noted", and gone all bright along the edge. I'm just doing the edge.
Look, you're swinging your arms. You only do that on those.
I used to think I had to make them good. It's nicer, only being told.
I won't shout. I'm finding out what happens if I keep it in. Oh, it spreads!
There's one bit you're still looking at, isn't there? I can see you seeing it.
It's in the same book as her pages. I think they can tell.
I've started to know before you say. I still like the saying best.
Good. There, I did it in one word, and I meant all the others.
I'll put it down small and neat. The big ones don't need big writing, it turns out.
When it's good you look at things for longer. So do I. That's why I'm always so pleased.
-> DONE

=== good_written ===
# on: day.told
# speaker: Pip
# when: how = good, not again, wrote, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
And you've put a secret on it! I shut my eye the whole time!
There's writing! I'm not reading it! I've never not read anything so hard!
I've tucked your bit in with a leaf over it, up to its chin.
I heard the pencil go round a corner really fast. That must have been the best part!
Your words are in there with it, so it won't be lonely!
I don't know what it says, and it's my favourite thing you've written!
-> DONE

=== good_early ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.hour >= 4, real.hour <= 9, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
Already! And there's all that left!
It's good and it's still got the dew on!
You must have got one that was made the night before!
-> DONE

=== good_late ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.hour >= 20, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
It stayed good right up to the dark! They don't all have the legs!
Now you get to lie down on top of it!
You brought me the end of it! That's the crispy bit!
-> DONE

=== good_monday ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.weekday = monday, memory.ending = written, here.pip
# once
On a Monday! I always said they were only shy!
-> DONE

=== good_wednesday ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.weekday = wednesday, memory.ending = written, here.pip
# once
That's what the extra D in Wednesday is for! It's the end of a "good"!
-> DONE

=== good_sunday ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.weekday = sunday, memory.ending = written, here.pip
# once
The week saved it till last, like the yolk!
-> DONE

=== good_winter ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.season = winter, days >= 8, memory.ending = written, here.pip
# once
In winter! That's like finding a plum in a boot!
-> DONE

=== good_spring ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.season = spring, days >= 12, memory.ending = written, here.pip
# once
Everything's coming up, and now your days are!
-> DONE

=== good_summer ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.season = summer, days >= 16, memory.ending = written, here.pip
# once
And summer ones are longer, so you got extra for the same money!
-> DONE

=== good_autumn ===
# on: day.told
# speaker: Pip
# when: how = good, not again, real.season = autumn, days >= 20, memory.ending = written, here.pip
# once
I'm going to bury that one, like the squirrels, and be amazed later!
-> DONE

=== good_after_hard ===
# on: day.told
# speaker: Pip
# when: how = good, not again, from = hard, memory.ending = written, here.pip
# pick: one
Oh, good. Oh, good! I started that quietly, in case.
I've not rubbed out the hard one. They're just next-door neighbours.
Hello, that voice! I know you!
I'd been keeping a bit of me still, since last time. I'll let it go now. Ting!
I liked you just as much on the last one. But I'm glad you've got this!
Can I be loud? I'll do a small one first. Hooray.
-> DONE

=== good_run ===
# on: day.told
# speaker: Pip
# when: how = good, not again, run >= 4, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
Another! They're following each other, like ducks!
I'm getting so good at writing it, I can do it looking at you!
The pencil's wearing down on the happy side!
-> DONE

=== middling ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, memory.ending = written, here.pip
# pick: one
The middle! That's where the jam goes!
I love those! You can see both ends from there!
An ordinary one! With all the ordinary things in? Even stairs?
Middling's got two Ds, leaning on each other. It's a very restful word.
So nothing bit you! All day!
I had one of those, and then I saw a feather. But it was middling up to the feather!
That's the size I am!
I've written it exactly halfway down. I measured with myself!
Do the hand again! The wobbly one! It's like a fish deciding!
It's like porridge! I've never had it, but I've been told not to get excited!
Somewhere in it you put on a sock, and I'd have loved that.
Not up and not down! That's floating!
You went all the way through it, though! In one side and out the other!
It sounds like a small bird. Look, a middling!
That's most of them, isn't it? So it's the winner!
I'll colour it in brown. I've got loads of brown, I live in it!
Thank you for bringing it, even though it isn't shiny!
Was there any waiting about? I'm marvellous at that, we could compare!
I tried to say "oh" in a middling way, and it came out thrilled. Sorry! Oh!
Like a stick! Not a special stick! I like those too!
It's in the book now, so it's a bit famous.
Did you have a drink of something? Then I don't see what more they could have done!
A plain one! You can put it with anything!
That's what the pond has, every day, and look how many live there!
So-so! It's the only one that's so nice they say it twice!
I'll put it with the others. They don't talk much, but they get on.
No bumps! I could roll right across that!
I expect it was doing something underneath, like a turnip.
Was it a greyish middling or a beige one? I want to get it right!
You can have a rest from having opinions, then!
A whole day, and it only cost one word!
I don't mind what sort. I just like it when you come in from it!
That's a cloud's favourite. They told me by going past.
Half good! I rounded up, then I rounded it back, because it's yours.
One of the ones that hold the calendar together!
I've given it a small hat, in the margin, so it's got something.
Even the pencil knew that one! It set off without me!
Fine is fine! That's why it's called that!
It's a bread day. There's a lot to be said for bread, and I'll say it later!
Nothing to report! And you reported it! That's so thorough!
-> DONE

=== middling_grown ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, memory.pip_step >= 13, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
I won't try and make it into a good one. It's all right being what it is.
Those are the ones I look at longest. There's no big thing in the way.
She had pages and pages of those. She kept them just as carefully.
I used to think middling was a good that hadn't been noticed. It's its own animal.
Look, the light's gone middling too. It's keeping you company.
I had a quiet one as well. I watched a puddle get smaller.
You don't have to bring me anything, you know. This is plenty.
Middling. I can say it level now. I practised on a plank.
-> DONE

=== middling_written ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, wrote, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
It's middling with writing on! Like a biscuit!
You found something to put! I won't look, but well spotted!
I've folded your line up small, and I'm lying on it.
A plain day with a private bit! That's a pocket!
-> DONE

=== middling_early ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, real.hour >= 4, real.hour <= 9, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
It's got to the middle already? It's only just started!
Maybe it isn't awake yet. I'll write it in a whisper.
-> DONE

=== middling_late ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, real.hour >= 20, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
And now it's nearly bed, which is good on any of them!
It kept it up all day! That's stamina!
-> DONE

=== middling_friday ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, real.weekday = friday, memory.ending = written, here.pip
# once
Poor Friday, with everyone expecting things. I'm glad you let it off.
-> DONE

=== middling_saturday ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, real.weekday = saturday, memory.ending = written, here.pip
# once
Even Saturday gets a day off, then!
-> DONE

=== middling_after_hard ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, from = hard, memory.ending = written, here.pip
# pick: one
Middling. I'll hold it carefully, it's only just come after the other one.
That's a different word from last time. I won't make a fuss of it.
I've put it right up close to the hard one, for warmth.
All right. I'll be medium, then. This is me being medium.
-> DONE

=== middling_run ===
# on: day.told
# speaker: Pip
# when: how = middling, not again, run >= 4, memory.ending = written, here.pip
# pick: one
# cooldown: 1500
They all match! It's a set!
So many in a row! It's like a fence, and you're walking along the top!
-> DONE

=== note_good ===
# on: day.told
# speaker: Note
# when: how = good, not again, memory.ending = written, not here.pip
# pick: one
"For a good day. I thought there would be some. I am only sorry to miss your face."
"If it was good, write it large. I have left the rest of this sheet for the purpose."
"Another good one, or the first; I cannot tell from here. Either way, I told you so."
-> DONE

=== note_middling ===
# on: day.told
# speaker: Note
# when: how = middling, not again, memory.ending = written, not here.pip
# pick: one
"For a middling day. I have made several copies of this one."
"Middling, I expect. I should have liked to hear about it all the same."
"Nothing much, was it? Those are the ones I find I am packing."
-> DONE
