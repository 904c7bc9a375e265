// Act three: Maud's two secrets, and the evening before the end.
INCLUDE heartwood.ink

=== cannot_answer ===
# on: talk
# when: act = 3, not memory.met_guest, form = human, not dead
# title: Whose hand
# priority: story
# once
Woodcutter: Maud, there was nobody behind that door. Whose hand did I shake?
I can't answer. # wait: 1
That isn't going quiet. You'll notice I said it out loud.
It's better if you see him first. Otherwise you'll think I'm being theatrical.
* [Is he dangerous?]
  He has never raised his voice or his hand. I shouldn't think there's anything that has killed more.
* [Then take me to him.]
  ~ change("regard", 1)
  You sound like Constance.
- The stones first, since the tall man's asked. Then the ice house. Eat before both, and don't go by moonlight.
-> DONE

=== rope ===
# on: talk
# when: memory.met_guest, seen.tale_late.manners, form = human, not dead, not memory.ending
# title: The rope
# priority: story
# once
{
- recall("bad_news") == "straight": You said you'd want it straight out. I cut the rope. Now I'll go back and do it in order.
- recall("bad_news") == "gently": You said you'd want it sitting down. Sit. I've no way of getting you supper.
- else: Put me where I can see your face. I have something to report.
}
{fact("here.tam"):
  Further off, first. Behind that tree, where Tam will think we are discussing timber. # voice: whisper
}
I count heads before every act. Wren, Tam, Edwin, Constance, Beatrix, Odo, the Prompter. Seven. And Mr Lacey, as the Guest.
Before the last act I went to the wagon for a pin, and there was Mr Lacey, asleep on the coats. He'd been there since six.
So I went back and counted again, without him. Eight. # wait: 1
You know how it ends. One of the house goes out with the Guest, carrying the lantern. We always gave it to the Child.
Every other night, the Child walked out of that door and round the back and had a bun.
I looked through the door, {player}. There wasn't any round the back. There was snow, going on for ever. # sound: wind
And Tam stood there with the lantern, first time on, so proud, looking at me for the cue.
The fire axe was on its hook. I didn't decide anything. I have gone over it, and there's no place where I decided.
The curtain came down, the blade went into the boards, and I went in after it. # camera: close # wait: 1
They all think the rope broke. Tam has been twelve for forty years, and I did that.
* [You saved a child's life.]
  ~ remember("verdict", "right")
  I saved it, yes. Like string. I put it away in a drawer and it's never been used.
* [You were right to cut it, and wrong not to tell them.]
  ~ remember("verdict", "wrong")
  That's very nearly word for word what I think. It's surprisingly restful to hear it in another voice.
* [I don't know what I'd have done.]
  ~ remember("verdict", "unsure")
  No. Hold on to that. I've known people who always knew, and they were no use in a fire.
- ~ change("regard", 8)
That was Sabe's question. "Why is the end of this rope so clean?"
There. It took about two minutes. Forty years I've been thinking it would take longer.
~ remember("knows_rope", true)
-> DONE

=== must_tell ===
# on: talk
# when: memory.knows_rope, memory.tam_blames_self, scenes.winter_guest >= 7, form = human, not dead, not memory.ending
# title: What Tam thinks
# priority: story
# once
{fact("here.tam"):
  Woodcutter: Come over here a minute, Maud, where Tam can't hear.
}
Woodcutter: Tam thinks the curtain fell because of a missed cue. Tam's own.
Tam thinks what? # mood: alarmed
Woodcutter: That's what all the practising is for.
I thought it was keenness. I've heard that child run one exit thirty thousand times, and I thought... # wait: 2
I count everything. How did I not count that?
* [You should be the one to say it.]
  ~ remember("who_tells", "maud")
  {fact("here.tam"):
    Yes. Carry me back over there, and hold me up, and if I start on the weather, shake me.
  - else:
    Yes. Take me to Tam, and hold me up, and if I start on the weather, shake me.
  }
* [I'll say it, if you can't.]
  ~ remember("who_tells", "woodcutter")
  ~ change("regard", 2)
  You start. I'll come in. I've always been better at coming in.
- ~ remember("will_tell_tam", true)
-> DONE

=== door ===
# on: talk
# when: scenes.winter_guest >= 8, form = human, not dead, not memory.ending
# title: One of the house
# priority: story
# once
{company > 0:
  Walk me out of earshot, would you? Look as if you were after kindling. # voice: whisper
}
One scene left. There's a second thing, and it's shorter.
Say me the last stage direction.
Woodcutter: "One of the house goes out with him, carrying the lantern."
It doesn't say the Child. That was only ever for the handkerchiefs. And in the theatre, "the house" is everyone under the roof.
When I count, I get seven. Who do I leave out?
* [Yourself.]
* [Maud, no.]
  You've got there, then.
- A lantern would hang very well from my head. I saw it the first night, about a minute too late.
Everyone would go free. Tam would be thirteen. All I need is somebody to carry me as far as the door.
Six times I've had somebody. And Jory's knees were bad, and Hanne was in love, and Marl had the apples coming on.
I told myself that it was a lot to ask of them. So it is. # wait: 1
But the fact is, I like it here. I like mornings. I like hearing what you're going to say next, even when I know.
* [I'll carry you, if it's what you want.]
  ~ remember("answer", "carry")
  I don't want it in the least. I'm willing, which lasts better.
* [There has to be another way.]
  ~ remember("answer", "another")
  There are two, and they both cost. I wouldn't offer you a bargain I hadn't checked.
* [Why tell me, and not them?]
  ~ remember("answer", "why")
  I looked for a reason not to ask you. I've been looking since the stump. You keep being up to it.
- ~ change("regard", 8)
The tall man will want to put his side. Hear him. Then tell me one more story, and we'll see.
~ remember("knows_door", true)
-> DONE

=== half_hour ===
# on: talk
# when: seen.tale_late.seventh, scenes.winter_guest = 8, form = human, not dead, not memory.ending
# title: The half-hour call
# priority: story
# once
This is your half-hour call. It lasts as long as you like; I've known one go forty years.
When we play the last scene, it will stop at the door and you'll choose. Do you want to go through it?
- (ask)
* [I'm ready.]
* [What if we play it as written?]
  I go out with him. Everyone else gets older, starting at once. You'll have a good plain axe.
  -> ask
* [What if I change the ending?]
  Then nobody goes, and it never closes. I stay. So do the beasts, and Tam stays twelve.
  -> ask
* [What if I take the book?]
  The Prompter goes, and the rest are let off. I stay with the book, and the book stays with you. For good.
  -> ask
* [Which would you choose?]
  I chose last time, for everybody, in a second and a half. I'd like someone else to have a go.
  -> ask
- Whichever it is, I shan't give you notes on it. Not then and not after.
{recall("asked_her_wage"):
  You asked me once what I got out of this. I said a change of view. It's been a very good view.
}
Beginners, please, {player}. When you're ready. # mood: fond
~ remember("called_the_half", true)
-> DONE
