// The six who came before. Each is told at its own place, in any order but for Sabe, who comes late.
INCLUDE heartwood.ink

=== jory ===
# on: talk
# when: place = smithy, memory.knows_six, form = human, not dead
# title: Jory, the first
# priority: story
# once
Jory was the first. He pulled me out of the stage with one hand, and I said, "Don't be alarmed."
He said, "Right." That was most of our conversation for that year.
Nine years, and he never asked me a thing. Who I was, why I talked. He supposed that some axes did.
Then one January my haft split, and I found out that I could be frightened without a stomach.
He walked to the stage in the snow, and took up a board, and carried it here and shaped it.
I'd never told him which board was mine. It was the one from the side, where I used to stand.
* [How did he know?]
  It was the one worn through by somebody not going anywhere.
* [Did you thank him?]
  I said it was a quarter of an inch too long.
  He said, "Right." I believe he understood me.
- His knees gave out, and his daughter came with a cart. He put me in the stump and patted it.
You ask a good many more questions than he did.
* [Do you mind?]
  ~ remember("asks_questions", true)
  ~ change("regard", 2)
  Yes. Keep on.
* [Right.]
  ~ remember("said_right", true)
  ~ change("regard", 3)
  Oh, don't. # mood: fond
- ~ remember("knows_jory", true)
-> DONE

=== fitch ===
# on: talk
# when: place = lookout, memory.knows_six, form = human, not dead
# title: Fitch, the second
# priority: story
# once
There's a boot up here somewhere. That's Fitch, my second. Two days.
I'd decided to break it to him gradually, so the first day I said nothing at all.
On the second he carried me up here, looked at the view, and said, "Well, isn't that lovely."
And I said, "Isn't it."
He laid me on the grass. He said, "Would you excuse me one moment?" I've never seen anything go downhill so fast.
* [Did he ever come back for the boot?]
  He sent a boy with a note. The note said I could keep it.
* [Poor Fitch.]
  Poor Fitch! I lay here until June. A lark nested on me.
- I used to tell that as a funny story. But I had all that spring to think he was the only one with any sense.
Why didn't you run?
* [You sounded as if you knew what to do.]
  ~ remember("stayed_for", "orders")
  It's a voice. One learns it. It's got people out of two fires.
* [You sounded lonely.]
  ~ remember("stayed_for", "her")
  ~ change("regard", 3)
  I said, "Cold hands." # wait: 1
  I don't see how you got that from "Cold hands".
* [I only own the one pair of boots.]
  ~ remember("stayed_for", "boots")
  ~ change("regard", 1)
  Thrift has kept more people together than poetry has.
- ~ remember("knows_fitch", true)
-> DONE

=== hanne ===
# on: talk
# when: place = ferry, memory.knows_six, form = human, not dead
# title: Hanne, the third
# priority: story
# once
This landing is where I lost Hanne. Third. Five years, and she sang the whole time.
She was always just under the note, like someone carrying it.
A drover used to cross here, spring and autumn. Then he began crossing in between. Then without cattle.
She told him she couldn't leave, because she had an axe who depended on her.
We'd got as far as the Moose. She would have finished it for me, you know. She'd have done anything.
* [What did you do?]
* [You sent her away.]
- I told her that her singing was unbearable and I'd be glad of the peace.
She cried, and she married him, and they've five children. Odo had it from a tinker.
* [She must have known you didn't mean it.]
  ~ change("regard", 2)
  She sang all the way across the water. Very loud, facing backwards. So I think perhaps she did.
* [You could have just told her the truth.]
  ~ remember("wants_truth", true)
  She'd have stayed. That's the trouble with the truth, people will go and act on it.
- If there's ever a drover, {player}, or anything of that kind, you're to tell me.
* [And you'll insult my singing.]
  I have something prepared.
* [I'd ask to be told properly.]
  ~ remember("wants_truth", true)
  Yes. All right. You would.
- ~ remember("knows_hanne", true)
-> DONE

=== marl ===
# on: talk
# when: place = orchard, memory.knows_six, form = human, not dead
# title: Marl, the fourth
# priority: story
# once
Not these trees. Whatever else you cut, I'd rather it wasn't these.
Marl planted them. He was my fourth, and sixty already when he came. A woodcutter who kept putting them back.
He'd prop me in a fork where I could see, and ask my opinion on grafts. I had none, so I got some.
Eleven years. We never did a line of the play. I used to go whole weeks without counting anything.
One September he sat down against that one after dinner, with his hat over his face.
I gave him his call at two. I gave it again at five past.
I called him for two days. # mood: sad # wait: 2
I knew, of course. I knew by ten past. But as long as I was calling, he was only late.
* [I'm sorry, Maud.]
  Yes. Thank you. It was a good dinner, he'd had the last of the cheese.
* [Say nothing, and stay a while.]
  ~ change("regard", 3)
  ~ remember("sat_with_her", true)
  There. That's the sound it makes, with the wind in it. He said it would, when they were grown. # wait: 2 # sound: wind
- So if I'm sharp with you in the mornings, it's only until you move.
* [I'll take care of myself. I promise.]
  ~ make_promise("alive", "", "died", 1440)
  Start with three days. We'll renew it as we go.
* [I'll try to snore, so that you know.]
  ~ remember("snores", true)
  ~ change("regard", 2)
  You do. It's a great comfort. It's like being kept in a sawmill.
- ~ remember("knows_marl", true)
-> DONE

=== col ===
# on: talk
# when: place = island, memory.knows_six, form = human, not dead
# title: Col, the sixth
# priority: story
# once
Col was the last before you. Nineteen, all wrists. One summer.
He'd been told all his life to sit still, and then one night he was the Goose.
He came down with his eyes like lamps. After that he went looking for the meat.
A minute at a time, then an afternoon. He'd bring me out here and forget to have hands.
In October the wild geese came over, and he looked at them, and he looked at me.
* [Couldn't you stop him?]
  I could have. I know just what I'd have said; it had the word "selfish" in it.
* [What did you say?]
- I said, "Keep to the middle of the line, and don't show off."
Beatrix turned back at the pass, as she has to. Something with her shape and his wrists went on.
They come over every spring. There's one that always drops out and goes once round the stump.
{recall("liked_the_change"):
  You told me you liked it, that first time. I haven't had a quiet mind since.
}
* [I'll keep off the meat for a while.]
  ~ make_promise("no_meat", "", "ate.MONSTER_MEAT", 960)
  Two days. I'm not against geese. I'd just like to be sure who's coming back.
* [He sounds happy.]
  ~ remember("glad_for_col", true)
  He does, doesn't he? It's a horrible noise, and he does.
- ~ remember("knows_col", true)
-> DONE

=== sabe ===
# on: talk
# when: place = hut, memory.knows_six, scenes.winter_guest >= 5, form = human, not dead
# title: Sabe, the fifth
# priority: story
# once
This was Sabe's. She built it square, with a shelf for me. I've been leaving her until I had to.
Fifth. Three years. Much the cleverest; she did sums for pleasure.
She got to the end of act two. The same night she went up into the rigging with a candle, and came down with a bit of rope.
She put it on that shelf next to me, and asked me one question. Quite kindly.
* [What was the question?]
  I'll tell you when I can tell you the answer.
* [What did you say?]
- I didn't say anything. I thought I would in the morning.
Then it had been a day, and would need explaining. Then it had been a month.
She talked to me all that winter. She said she was sorry. She said it didn't matter. She asked if I was still there.
In April she decided that she'd imagined me, and went home to be looked after. # mood: sad # wait: 2
That's the worst thing I've done. The other thing I'd do again, but not that.
* [Will you go quiet on me?]
  No. That's mine to promise, for once. If I can't answer, I'll say, "I can't answer."
  ~ remember("her_promise", true)
* [That was cruel, Maud.]
  ~ remember("called_it_cruel", true)
  ~ change("regard", 2)
  It was. Thank you. Everyone else I might have told would have been nice about it.
- Woodcutter: We could write to her. Odo knows a tinker.
~ remember("letter_to_sabe", true)
Put, "You did not imagine it. You were right. Maud." # wait: 1
Put, "The shelf was a great convenience."
~ remember("knows_sabe", true)
-> DONE
