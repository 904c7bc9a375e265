// A better woodcutter comes, and is better. The match cannot be won, only lost in different ways.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: Marks out of ten
# priority: story
# once
There are numbers chalked on my stumps. Four. Five. Four. One by the brook just says "Why".
Bess Gudgeon: That'll be you, then. I thought you'd be older. It's old person's work.
She's about as high as my armpit, and she's eating a raw turnip.
Bess Gudgeon: Gudgeon. Champion of the three parishes, six years running. I'm told there's a fourth parish, and you're it.
What's wrong with my stumps?
Bess Gudgeon: You stop in the middle. Every one's got a step in it, where you've stood and had a chat.
{companion == "pip":
  Pip: That's me! I'm the step! Those are all things I thought of!
- else:
  Maud: Those were notes, and they were needed. Ask her who does her hair, and with what. # mood: cross
}
Bess Gudgeon: One tree each, first down wins. Loser does what the winner says for a day.
* [You're on.]
  ~ remember("rival_met", "bold")
  Bess Gudgeon: That's what the last one said. He keeps bees now.
* [I don't cut trees for fun.]
  ~ remember("rival_met", "unwilling")
  Bess Gudgeon: It won't be fun. I've had the bills printed.
- She's gone off along the row, and changed a five to a three.
-> DONE

=== watched ===
# on: present
# speaker: Woodcutter
# shows: tracks
# title: Spying
# priority: story
# once
I lay in the bracken at dawn and watched her practise. I thought there might be a trick to it.
She walked up to an ash, and looked at it, and there was a noise like a pack of cards.
Then she sat down on it.
{companion == "pip":
  Pip: Her axe didn't say anything. I waved. I think it's just an axe, {player}. It looked so rested.
- else:
  Maud: I had hoped she'd be coarse. She has the best wrists that I ever saw, and I have seen jugglers.
}
Bess Gudgeon: You can come out. You've been lying on my breakfast.
How do you do it?
Bess Gudgeon: I started at five, and I've never been interested in anything else.
Bess Gudgeon: What do you do of an evening?
Plays, sometimes. People drop in.
Bess Gudgeon: Well, there you are.
* [Could you teach me?]
  ~ remember("rival_spied", "asked")
  Bess Gudgeon: No. Why would I?
  I couldn't think of a reason.
* [That sounds a lonely life.]
  ~ remember("rival_spied", "pitied")
  Bess Gudgeon: People do hope so. I've a husband, three sisters and a lovely bungalow.
- Bess Gudgeon: Loser supplies the winner's bench. Have the wood ready, it saves time after.
-> DONE

=== match ===
# on: present
# speaker: Woodcutter
# shows: bunting
# title: The match
# priority: story
# once
~ give("WOOD", -4)
Two larches, as like as two pegs. Half of Sallow has come in a cart, with sandwiches.
Odo: I am offering a hundred to one against you, out of loyalty. Elsewhere it's two hundred.
Tam: Is it all right if I've got her autograph? It's only on my arm.
Odo: I could have a word with her handle, you know. A little soap. It would be sixpence.
* [No soap.]
  ~ remember("rival_soap", "refused")
  Odo: A pity. It's lavender.
* [Just a little soap.]
  ~ remember("rival_soap", "used")
  She's picked up her axe, and sniffed it, and looked at me. Now she's turned it round, and taken hold of it by the very end.
- Tam: Ready? Steady? Do I say go?
She's gone.
* [Hit it as fast as I can.]
  ~ remember("rival_cut", "fast")
  I've never worked like it. There's bark in my ears. I'm a third through, I'm nearly half!
  When I looked up, she was having a sandwich. It was her second.
* [Cut it the way I always do.]
  ~ remember("rival_cut", "own")
  I've cleared round my feet, and looked up, and told a wood pigeon. Hers came down while I was rolling my sleeves.
  I finished anyway. The cart had left, but it fell just where I meant it to.
- Bess Gudgeon: Fifty-eight seconds. {recall("rival_soap") == "used": It'd have been fifty, but I smell like my aunt.|I've been quicker with a cold.}
{companion == "pip":
  Pip: We came second! In four parishes! I'm going to tell the badger!
- else:
  Maud: We were beaten by a better company. I shall be perfectly gracious about it in a year or two. # mood: cross
}
Bess Gudgeon: I'll be back for my day. Wear something you don't like.
-> DONE

=== forfeit ===
# on: present
# speaker: Woodcutter
# shows: paint_pot
# title: Whatever she says
# priority: story
# once
She's had her day. I thought that it might turn out to be a lesson in disguise.
It was her gutters.
Bess Gudgeon: You've missed a bit. And then there's the drain.
{recall("rival_soap") == "used": She's had me wash her axe, too. Four waters, and she can still smell it.|She did give me the end of a turnip, at noon.}
{recall("rival_spied") == "pitied": It is a lovely bungalow. I met the sisters. They're all very happy.|I watched her split kindling through the window, in case it sank in. She drew the curtain.}
{companion == "pip":
  Pip: I kept waiting for the part where she's secretly nice. Did it happen while I was in the drain?
- else:
  Maud: I listened all day for the heart of gold. There's nothing in there but timing.
}
Bess Gudgeon: Last job. Sign my book. Everyone I've beaten puts what they think of me.
* [Write, "The best I ever saw."]
  ~ remember("rival_book", "praise")
  Bess Gudgeon: That's what they mostly put. You've spelt "saw" like the tool.
  It is spelt like the tool.
  Bess Gudgeon: Then it's a poor joke.
* [Write, "Rude, and her drain is a disgrace."]
  ~ remember("rival_book", "rude")
  Bess Gudgeon: Both true. I don't see what it's got to do with larch.
- Bess Gudgeon: Shut the gate behind you. Lift it, don't drag it. Three out of ten.
-> DONE

=== ranked ===
# on: present
# speaker: Woodcutter
# shows: book
# title: The Fellers' Annual
# priority: story
# once
The Fellers' Annual has come. There's a picture of her on the front, not smiling, on my bench.
There's a table at the back. I've never been in a table.
I'm thirty-first. # wait: 1
Out of thirty-two. The other one was disqualified for being a horse.
There's a column for the champion's remarks. {recall("rival_cut") == "own": Mine says, "Slow. Warns birds."|Mine says, "Flails."}
{recall("rival_met") == "bold": And then, "Expected to win."|And then, "Had to be fetched."} {recall("rival_book") == "rude": And then, "Good on drains."|And then, "Can't spell."}
{companion == "pip":
  Pip: It says "Axe: small, keen." That's a review! I've been reviewed, and both words are true!
- else:
  Maud: "Axe: elderly." Put it down. No, hold it up again. I want to be sure of the printer's name. # mood: cross
}
* [Pin the page up.]
  ~ remember("rival_page", "kept")
  I've put a ring round my name. It's the only time that it's been in print.
* [Light the fire with it.]
  ~ remember("rival_page", "burnt")
  It's caught first go. I expect she'd have been quicker.
- I went and looked at my stumps after. The rain's had the chalk off. They've all still got the step.
-> DONE

=== the_step ===
# on: callback
# speaker: Woodcutter
# when: days_since.ranked >= 12, form = human
# once
I tried felling one without stopping, yesterday. Straight through, like her.
{companion == "pip":
  Pip: I know! I had a really good thought about owls, and there was nowhere to put it.
- else:
  Maud: I noticed. I had a remark ready at the halfway mark, and had to make it to the ground.
}
{recall("rival_page") == "kept": It might get me up to thirtieth.|It was a lovely flat stump.} I shan't do it again.
-> DONE
