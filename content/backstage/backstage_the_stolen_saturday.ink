// Backstage at The Stolen Saturday: a child's order for the Demon, a pie that is owed, and other business.
INCLUDE heartwood.ink

=== an_order ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: To the Demon
# once
There's a letter for "The Deemon, Under the Stage". It's in crayon, and there's something lumpy in it.
"Dear Deemon. I seen on the poster you steel days. Do you do other ones."
"I want the day the big cart comes. You can keep it. Here is a tooth. From Effie Tibbs, 6."
It's a good tooth. She could have had a penny for it elsewhere.
Tam: Isn't that the wheelwright's little girl? What's the big cart?
Odo: It's a firm order, with a deposit. It's more than the play's had.
Tam: But you can't really do it, can you? Has anybody ever tried?
{companion == "pip":
  Pip: She didn't write to the Fairy. It must be something that being good hasn't worked on.
- else:
  Maud: She's gone past the Fairy and come straight to you. That's a child who has tried asking nicely.
}
* [Answer as the Demon.]
  ~ remember("saturday_effie", "demon")
  "Miserable infant. I have your tooth. State your reasons. Yours in gloom, Monday."
  I've scorched the edges, and rubbed it on a kipper.
  Tam: You've put a kiss. Do demons?
* [Answer as myself.]
  ~ remember("saturday_effie", "self")
  "Dear Effie, I am only a woodcutter in a cloak. But what is the matter with the cart?"
  I've put the tooth back in, wrapped up.
  Odo: Returning a deposit. I can't watch.
- -> DONE

=== the_big_cart ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile, seen.an_order
# speaker: Woodcutter
# shows: boot
# title: Effie Tibbs calls
# once
I've had Effie Tibbs to see me, who wants a day stolen. She'd come by herself, in her brother's boots.
{recall("saturday_effie") == "demon":
  I'd just time to get the cloak on. She looked me up and down, and said I was smaller than on the poster.
- else:
  She said she knew I was only a woodcutter. She said that's what a demon would put, and gave me the tooth again.
}
The big cart's the one that goes to the coast. Her brother Sam's going on it, to be a shipwright.
It's five years. He's fourteen, and he's pleased, and she can't forgive him.
She's tried hiding his boots. That's why she had them on.
She's thought it all out. If that day's gone, the cart can't come, and nobody need be told off.
I said that Sam would be stuck then, always just about to go.
She said yes. That was the idea. # wait: 1
{companion == "pip":
  Pip: I'd have paid a tooth. If I'd known which day it was going to be, and had a tooth.
- else:
  Maud: It can be done. Tell her it can be done, and I've seen it, and she wouldn't like what it does to Sam.
}
I had to say I couldn't take one out. But I said I'd see about putting one in.
* [I promised her a spare Saturday, out of the Demon's sack.]
  ~ remember("saturday_spare", "fair")
  She asked if it had been used. I said hardly.
  She's to have it before the cart, with Sam in it, and everything a Saturday has.
  I don't know how I'm going to do it. I've borrowed a coconut.
* [I promised her a spare Monday, because they last longest.]
  ~ remember("saturday_spare", "long")
  She saw the sense of that at once. She says Saturdays are gone before you've started.
  It's to be the dullest, slowest one I've got, with Sam in it.
  She's shaken hands. She walked home like a person carrying two buckets.
- -> DONE

=== the_spare_day ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile, seen.the_big_cart
# speaker: Woodcutter
# shows: bunting
# title: The spare day
# once
We've delivered Effie's extra day, the one before her brother goes. I took it round in the sack.
Her mother had pasted a new square on the calendar, sticking out at the side.
{recall("saturday_spare") == "fair":
  We put up a fair in the wheelwright's yard. It had one coconut, and Wren swung a boat from the pear tree.
  Odo: I sold the same toffee eleven times. They kept giving it back, so there'd be something to buy.
  Sam was too old for it until about ten o'clock. After that we couldn't get him off the boat.
  It went like a match. She looked up, and it was dusk, and she said, "You never said it'd be a quick one."
- else:
  It drizzled, which was luck. The two of them were set to sort nails, and Wren read out the tide tables.
  Odo: I gave a talk on compound interest. I've never been asked to go slower before.
  Effie kept asking the time, and it was always only ten past. She was radiant.
  About three, Sam ran out of things to be grown up about. He told her he was frightened of the sea.
}
At bedtime I came to take it away again. She'd got hold of the corner of the calendar.
Tam: What did you do? I was behind the water butt, and my wings were in the way.
{companion == "pip":
  Pip: I looked at the wall. I've never looked at a wall so hard.
- else:
  Maud: It's the only cue that matters, that one, and there's never a good place for it.
}
* [I let her keep the square.]
  ~ remember("saturday_square", "effie")
  I said it was shop-soiled now, and no use to me.
  Tam: Can she have it again, then? Whenever she looks at it?
  Not all of it. Some.
* [I tore it in two, and gave Sam half.]
  ~ remember("saturday_square", "halves")
  She got the morning. He's put the afternoon in his cap.
  Tam: And when he comes home, do they stick it together? Will it still go?
  I said it was guaranteed. I'll have to be here in five years, now.
- -> DONE

=== after_the_cart ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile, seen.the_spare_day
# speaker: Woodcutter
# shows: postcard
# title: A complaint in crayon
# once
The big cart's been, and Sam Tibbs went on it. He had his boots. She'd blacked them.
Now there's more crayon. "Dear Deemon. It is horrible. I said it would be."
"I have got his bed. It is too big and I do not like it but I am keeping it."
{recall("saturday_square") == "halves":
  "He has rote. He has still got his half. He was sick on it but it dried."
- else:
  "I have got the spare day in my sock. I had a bit of it last night."
}
"Mam says the post from the coast comes on Mondays. Is that you."
Wren: It does. I bring it over.
"If it is you I will not boo. Or I will but I will not mean it."
{companion == "pip":
  Pip: She's looking forward to you! To Monday! It's come true outside the play!
- else:
  Maud: So there's one person in the county who can't wait for Monday. You'll be no use as a villain now.
}
* [Write back that it's me, and she's to boo her hardest.]
  "Wretched child. I carry it myself, and it is a great nuisance. Boo, or I shall think you are ill."
  Wren: I'll take it with the next lot.
  Wren: She waits on the jetty. Shakes her fist at the sky, and then says thank you.
* [Send back the tooth, with the Demon's compliments.]
  I've put, "Refunded. The day was not stolen as ordered."
  Wren: She'll post it to him.
  Wren: Sends him everything. Took a doorknob over last week, and a drawing of a smell.
- -> DONE

=== pie_owed ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: pie
# title: An accident with a pie
# once
I've been practising my throw, with a plate of cold porridge. I was aiming at a tree.
I didn't know Wren was behind it.
She's standing quite still. It's coming off her chin in lumps.
Tam: Oh. Oh, was that her clean jersey? Shall I go and be somewhere else?
She's wiped one eye. Now the other.
Wren: Good arm.
I've said I'm sorry. I've said it three or four ways.
Wren: No need. There's a rule, that's all. One's owed.
{companion == "pip":
  Pip: She's not cross! She's smiling! I've never seen that one before, it's got corners!
- else:
  Maud: It's an old rule, and a just one. She owed a juggler for six years. He got it at his wedding.
}
* [Shut my eyes, and tell her to get it over.]
  ~ remember("saturday_pie", "offered")
  I've got my chin up, and my hat off. I've been like this a good while.
  Tam: She's gone. Did you want to be told?
  Tam: She said, "Not when it's wanted." And she took the plate.
* [Say that it was really the tree's fault, for being thin.]
  ~ remember("saturday_pie", "argued")
  Wren: That so.
  She's looking at my face. She's holding her hands apart, about the width of it.
  Wren: Ten-inch, I think. Deep dish.
- -> DONE

=== pie_pending ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile, seen.pie_owed
# speaker: Woodcutter
# shows: umbrella
# title: Still no pie
# once
Wren still owes me that pie. I've not been round a corner properly since.
{recall("saturday_pie") == "offered":
  I've tried standing about near her with my hat off. She asked if I was waiting for the ferry.
- else:
  I've found a pencil ring on my pillow, ten inches across.
}
She came up to me earlier with one hand behind her back. It was my glove. I'd dropped it.
I thanked her from inside a holly bush.
Odo: You look shocking. I may be able to help. She's bought a dozen eggs.
When?
Odo: That's the free part. For twopence I can do you the day, and for threepence the direction.
{companion == "pip":
  Pip: I've been keeping watch! There's one! No, it's a puddle. There's one! No, it's Odo.
- else:
  Maud: You might attend. It's the finest lesson in timing you'll ever have, and she hasn't lifted a finger.
}
* [Pay the threepence.]
  ~ remember("saturday_warned", "paid")
  Odo: From the front. I have it from her own lips. She particularly wished you to know.
  Did she pay you to say that?
  Odo: Fourpence. But I wouldn't have taken it if I'd thought it was false. Not fourpence.
* [Carry an umbrella, and trust nobody.]
  ~ remember("saturday_warned", "umbrella")
  I've got it open, and I'm holding it out before me. I can see my feet.
  Odo: She's just gone by, you know. She raised her cap to it.
  Odo: She'd nothing in her hands at all. It made my blood run cold.
- -> DONE

=== pie_paid ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile, seen.pie_pending
# speaker: Woodcutter
# shows: pie
# title: Wren brings a pie
# once
Here's Wren, walking straight at me, in the open, with a pie. It's almost a relief.
{recall("saturday_warned") == "paid":
  It's from the front, just as I was told. I'll say that for Odo.
- else:
  I've put the umbrella down. I'm tired, and I want to see the sky again.
}
Wren: Egg custard. Nutmeg on it. Hold out your hands.
She's given it to me. It's warm. There's a fork.
Wren: Saw what it was doing to you. Not funny any more. Eat up.
It's the best I ever tasted. I could cry. All my back's come undone.
{companion == "pip":
  Pip: Oh! Oh! It's behind you! It really is! It's not the play!
- else:
  Maud: I never thought that I should say this in earnest. It's behind you.
}
* [Oh no it isn't.]
  It was. # sound: knock # wait: 2
  Tam: Was that right? She said to wait till you'd shut your eyes to chew. Did I get both ears?
  Wren: Never said I'd be the one throwing.
* [Turn round.]
  There's Tam, on a bucket, holding nothing at all. So I've turned back to tell Wren. # wait: 1
  She'd had a second one under her cap. # sound: knock # wait: 2
  Wren: Always from the front. Only manners.
- I've wiped one eye. I've waited. I've wiped the other.
Wren: There. That's the wait. Do it that long on the night.
~ review(1, "The Demon took a pie like one who had long expected it, and had almost begun to hope.")
-> DONE

=== oh_yes_you_did ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: oar
# title: A difference of opinion
# once
I could hear Odo and Wren coming, a long way off. I thought they were rehearsing.
Wren: You left my good oar out in the wet.
Odo: Oh no I didn't.
Wren: Oh yes you did. Stop it. I'm really angry.
Odo: Oh no you're... I beg your pardon. It's got into the jaw. I'm trying to have a proper row.
Tam: They've been at it since breakfast. It keeps coming out in time. Two people have stopped and joined in.
Wren: It's warped. Had that oar thirty years.
Odo: Oh no you haven't. Help me, one of you. I know she has. I sold it to her.
{companion == "pip":
  Pip: It can't ever stop! There's always another one! It's like stairs!
- else:
  Maud: There's no way out from inside. A company at Culver had to be separated by the fire brigade.
}
* [Use the old trick. Tell Wren to change sides.]
  Wren: Oh no you didn't.
  Odo: Oh yes I did! I used it to prop up the washing, and I forgot it, and I've felt sick ever since!
  Wren: Thank you. # wait: 1
  Odo: That is a disgraceful device, and it ought not to be used on adults.
* [Make them have it out in writing.]
  They're sitting back to back, with a slate. It's gone across four times.
  Tam: He's put, "I am sorry about the oar." What's she put? Can you see?
  She's put, "Oh no you're not." But she's drawn a little face.
- -> DONE

=== stuck_in_rhyme ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: book
# title: The Fairy cannot stop
# once
Tam's come to find me, looking peaky. The Fairy's part is all in rhyme, and Tam learns things very thoroughly.
Tam: Have you a minute? Could I have a word? Is this the oddest thing you ever heard?
How long has it been going on?
Tam: Since I woke up. I only asked for bread. And then a second half came in my head.
Have you tried stopping in the middle?
Tam: I've tried. I hold my breath. I count to ten. And then, you see? It's happening again.
Odo: It cost me a sale. I was told my cheese was prime, and then that it had been there for some time.
{companion == "pip":
  Pip: I think it's lovely! I don't want it cured! Oh no. Is it catching? Am I insured?
- else:
  Maud: Fairy's Mouth. We had a girl who answered a proposal in it, and had to say "guess".
}
* [Get Tam to end a line with "month".]
  Tam: But what if it goes on for a whole month? Suppose I'm still... suppose I... is there "grunth"? # wait: 2
  Tam's gone cross-eyed. There's nothing there. There's a sort of click.
  Tam: Oh, it's stopped. Has it? Potato. Window. Oh, isn't it lovely when things don't match?
* [Leave it be, and answer in rhyme for company.]
  I said, "It's not so bad. It's only sound. I'll do it too, so long as you're about."
  Tam: Around! You mean around! It was right there! How could you miss it?
  Tam: Oh. That didn't rhyme. Did you do that on purpose? You didn't, did you?
- -> DONE

=== a_friend_of_monday ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: An objection
# once
There's a grey man waiting to speak to me. I don't know how long he's been there.
Mr Gedge: I've come in a private capacity. It's about your treatment of Monday.
Mr Gedge: I have always liked it. I'm aware that's not usual.
Mr Gedge: The blotter is clean. The ink has been filled. One knows where one is supposed to be.
I asked what he did on Saturdays.
Mr Gedge: I walk to the end of the road. Then there is the afternoon.
Mr Gedge: On Sunday I sometimes go and look at the office. Only from the outside.
Mr Gedge: Then it's Monday, and Miss Lamb says, "Good morning, Mr Gedge." So I don't think it should be booed.
{companion == "pip":
  Pip: Does nobody say it in between? Not for two whole days?
- else:
  Maud: That is the dullest man I ever met, and I'd like you to be careful with him.
}
* [Offer to give the Demon a clean blotter, and a line about it.]
  Mr Gedge: It should be pink. They're doing a green now, but it doesn't take up so well.
  I've written it in. He's read it over twice, and initialled it.
  Mr Gedge: I shall still be hurt, but I'll feel that the case has been put.
* [Ask if he'd count the toffees for us, on Saturdays.]
  Mr Gedge: Would it be every Saturday? At a set time?
  I said ten o'clock, and that we'd all say good morning.
  Mr Gedge: It would be very like a Monday. Yes. I could bring my own ruler.
- -> DONE

=== bloomers ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: washing_line
# title: The Dame's bloomers
# once
We washed the Dame's bloomers, and pegged them out. They're seven feet across, in red and yellow quarters.
A gust got into both legs at once. They took the line with them, and the prop.
Tam: I held on as far as the hedge. Was I right to let go? I could see Sallow.
They've come down on the flagpole at the toll house, the right way up.
The carrier: I've just come by. The toll keeper's looked them up in his book of flags.
The carrier: He makes it a royal visit, or else cholera. He's put on his medals, to be safe.
The carrier: The school's been let out. They're lining the road.
{star == "odo":
  Odo: Forty years in trade, and it's my drawers that they turn out for.
- else:
  Wren: Played three queens. Never had the road lined till now.
}
{companion == "pip":
  Pip: We're a country! What shall we be called?
- else:
  Maud: They're on the inventory. I want them back, if it means a war.
}
* [Go and own up.]
  I told him quietly what they were. He looked up at them for a long time.
  He said he'd saluted now, and it couldn't be taken back.
  They were lowered at sunset, to a bugle. He's folded them in a triangle.
* [Send the Dame down the road in the cart, waving.]
  She went by at a walk, in a tea cosy, bowing from the neck.
  She's been given a bunch of flowers, and opened a horse trough.
  The carrier: There's an old boy says he saw her mother, and she's the image.
- -> DONE

=== toffees ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: jar
# title: Sweets for throwing
# once
Odo's come to see me about page fifty. He's holding it by one corner.
Odo: "Toffees are thrown to the children." There's a word left out. It doesn't say what they throw back.
I said they don't. They just keep them.
Odo: I've made a working model, then, that I think meets both sides.
It's a toffee on a yard of elastic.
Tam: I tried it for him. I'd just got the taste. Is my tooth meant to be on it?
Odo: I sat in the gallery as a boy, you know. Right at the back. Four years running.
Odo: They never reached. They all came down in the dear seats, on children who'd had their dinner.
Odo: I used to put my hand up, all the same. That's where I learned about the world.
{companion == "pip":
  Pip: Four years! With your little hand up! I'm going to rust!
- else:
  Maud: He's right. Row H was the limit, for any Dame I worked with. I never thought about row J.
}
* [Then we'll throw them from the back, and let the front go short.]
  Odo: From behind? So the cheap seats get first... and the stalls have to turn round, and watch?
  He's snipped the elastic. He's asked if I think two pounds will be enough.
* [Tell him to stand over there, a long way off, and put his hand up.]
  It took me three throws. He didn't move his feet, he only shut his fingers. # wait: 1
  Odo: It's one of my own. It's not even a good one. No, I shan't eat it, thank you.
- -> DONE

=== the_wand ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: parcel
# title: A wand is wanted
# once
Tam's sat on the wand, and it's away being glued. Tam's come to me with the star, and a bit of tape.
Tam: I only need something with a handle, to practise. Just for ten minutes? Would you ask?
{companion == "pip":
  Pip: Yes! Whatever it is! Is it going on my head? Is it on? Am I magic?
  Tam's waved Pip at a toadstool, and Pip said "Ting". It's still a toadstool.
  Pip: It's a different toadstool! It's just very like!
  Tam: The book says a new wand gets one wish of its own. To run it in. What's yours?
  Pip: I wish that Maud could see me with this on. She'd hate it so much. # wait: 2
- else:
  Maud: No. Certainly not. Is it the silver one, or the gold?
  It's taped on. Tam's needed both hands, and has granted three wishes and split a stump.
  Maud: From the wrist, tell the child. It's a blessing, not firewood.
  Tam: The book says a new wand gets one wish of its own. To run it in. Does she want it?
  Maud: I was down for the Fairy once, at sixteen. Then they found that I could add up. # wait: 2
}
Tam's gone off to see how the glue's doing, and forgotten the star.
* [Leave it on for the rest of the day.]
  {companion == "pip":
    Pip: Can we go the long way? Where it's high up? In case she's looking?
    We've been up on the bank, and I've held Pip over my head, and turned all the way round.
    Pip: There. I felt something go "Tsk."
  - else:
    Maud: You've left something on me.
    I said the tape was stiff, and I'd get to it.
    Maud: Yes, it's bad tape. Go by the pond, would you? I want to see if it's straight.
  }
* [Ask for a wish myself, before it comes off.]
  {companion == "pip":
    I've wished for dry socks.
    Pip: Ting! It takes about a night, and you have to hang them by the fire.
    Pip: That's how the strong ones work.
  - else:
    I've wished that the first night goes well.
    Maud: "Fear not, good heart, for all shall yet be bright." And learn your lines. That's the rest of the spell.
    She had it all ready. She did a voice.
  }
- -> DONE

=== dame_at_large ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: The Dame pays a call
# once
Dame Treacle's come to see me, in the wig. There isn't a rehearsal.
{star == "odo":
  Odo: Look at you, you great thin streak! When did you last sit down? Have a bun. Have two, they're nothing.
  I asked what I owed.
  Odo: Owe? Hark at it! You're the best thing that's happened to this valley, and I tell everybody so.
  Odo: That Odo's ever so fond of you, you know. He'd die sooner than say. He's a poor pinched creature.
  He's turned my collar down, and spat on a hanky, and done my cheek.
- else:
  Wren: There you are, my duck, I've been meaning to say, and I never do, isn't it silly, shove up!
  She's sat down, and taken my arm.
  Wren: That Wren watches for your smoke, you know, every morning, she won't have her tea till she's seen it!
  Wren: And then you come by and she says "Morning", the great lump, and goes home and thinks of things!
  She's had to stop for breath. She isn't used to needing so much.
}
{companion == "pip":
  Pip: It's all been in there the whole time! The wig just lets it out, like a tap!
- else:
  Maud: It's the wig. It takes them all that way. You may believe every word, but you mustn't quote it.
}
The wig's slipping a bit. I can see an ear I know.
* [Send a message back, by the Dame.]
  I've said to tell that person it's the same here, and I'd not have them any different.
  {star == "odo":
    Odo: I'll see he gets it, dear. He'll pretend it's short weight.
    He's gone off round the corner. I heard the wig come off, and then a nose being blown.
  - else:
    Wren: I will, my duck, she'll be that pleased, she'll not show it, she'll probably tar something!
    I saw her later, without it. She said, "Got your message." She was tarring a bucket.
  }
* [Put the wig straight, and ask for all the gossip.]
  I've had an hour of it. I know who cuts the carrier's hair, and why the miller's not asked anywhere.
  {star == "odo":
    Odo: And not a word to Odo. He'd have charged you a fortune for that.
    There's been a bill since, for two buns. It's been crossed out in lip rouge.
  - else:
    Wren: And that's only the ones who sit in the stern, dear, you wait till I do the bows!
    Forty years she's rowed that boat with her mouth shut. They thought she wasn't listening.
  }
- -> DONE

=== being_booed ===
# on: production
# when: play = the_stolen_saturday, step = meanwhile
# speaker: Woodcutter
# shows: call_sheet
# title: Booing practice
# once
I've never been booed, not by people who'd come specially. Wren thinks I should be broken in.
She's stood me on a log, and lined the others up.
Wren: Start small. Tam.
Tam: Boo? Is that all right? It isn't about you.
Odo: Boo. Get off. I've seen better legs on a trestle, and you've never once wiped your boots.
That last part wasn't in the voice.
Wren: Boo. # wait: 2
She did it quite softly. I'd like to go and lie down under something.
{
- verdict == "flop": Wren: You had the quiet kind, last play. That's the one that hurts. This kind means they're awake.
- else: Wren: You've been spoiled, that's all. Don't take it in the chest. Lean on it, like wind.
}
{companion == "pip":
  Pip: I can't! I keep getting as far as "B", and then it turns into "Bravo"!
- else:
  Maud: They only boo what they're sure of. No house ever booed a person it thought would cry.
}
* [Lean into it, and ask if that's the best they can do.]
  They've all gone up a notch. I've put my hands on my hips. Something's come out of me, like a drain laughing.
  Wren: There he is.
  I've asked for five more minutes. I've told Tam that there's no such thing as half term.
* [Ask if I can have one nice thing said, after each.]
  Odo: Boo. You have an honest neck.
  Tam: Boo, and I like how you do your knots? Will the audience have time for all this?
  Wren: No. We'll be in the wings with it. Come off when you need some.
- -> DONE

=== revive ===
# on: production
# when: play = the_stolen_saturday, step = revive
# speaker: Woodcutter
# title: Here we are again
The board's up again, and so is "The Stolen Saturday". We'd never got rid of the spangles, so it saves buying.
The wig's being handed over. It's on a cushion.
{star == "odo":
  Wren: Pulls to the left. And it'll make you say things. Don't fight it.
  Odo: Oh, it's still warm! Ooh, I've come over all widowed!
  Wren: Be nice to have a rest. Jaw's only just knit.
- else:
  Odo: There's a toffee in the left bun, for emergencies. Be good to her. She's had a hard life, and I've had the best of it.
  Wren: Will. Give it here. # wait: 1
  Wren: Well, don't all stand there like a row of puddings, I've been dying to get at this since last time!
}
Tam: Do we need new jokes? They've heard all these, haven't they?
{companion == "pip":
  Pip: I know what happens, and I'm already worried about Saturday!
- else:
  Maud: They'd heard them all before they were born. That's what they come for.
}
* [Keep every joke exactly where it was.]
  Tam: Even the one about the sausage, that's never had a laugh?
  That most of all. They groan at it like meeting an uncle.
* [Put in one new one, and see if they notice.]
  Tam: Won't they be upset? Should we warn them which?
  I'll put it between two old ones, where it's warm. In ten years it'll be traditional.
- -> DONE
