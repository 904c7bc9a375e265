// Tales outside the plot. The first three need no Maud; the others follow the endings.
INCLUDE heartwood.ink

=== three_wishes ===
# on: tale
# when: count.tale.told >= 1
# title: The Spare Wish
An old couple were given three wishes, by a fish. # shadow: fish
They wished for the roof mended, and it was. They wished for her hip to stop, and it did. # shadow: cottage
And then they couldn't think of anything, so they put the third one in a jug on the dresser. # shadow: jug
{
- fact("here.odo"):
  Odo: Unspent? In a jug? It could have been out earning.
- fact("here.pip") && fact("met.pip"):
  Pip: I'd wish for a jug!
}
And it wasn't long before trouble came to try the door.
* [Start with the cow.]
  When the cow was sick, he said, "Shall we use the wish?" And she said, "Let's see how she is in the morning." # shadow: cow
  And in the morning she'd brought up a mitten, and was asking about breakfast.
* [Start with a quarrel.]
  They fell out over a gatepost, and didn't speak from hay time to the first frost. # shadow: gate
  One night he crept down to wish her sorry, and met her on the stairs, on the same errand. # shadow: jug
  So they had some bread and dripping, since they were up.
* {hunger_pct <= 50} [Start with a hungry winter. You can see it clearly.]
  One winter they were down to a turnip. He said, "We could wish it was a pie." # shadow: soup
  So they went into what sort. Mutton, she thought, with the gravy coming up through the little hole.
  It took till March to agree on the crust, and by then the hens were laying. # shadow: hen
- When the boy went for a soldier, they got the jug down. But they thought they'd write first, and he wrote back. # shadow: soldier
Floods, they had. A bad lodger. Each time they looked at the jug, and thought, well, it's not as bad as that yet. # shadow: flood
And so nothing was ever as bad as that. Fifty years. # shadow: old_couple
When they'd gone, the boy got the jug down, and he...
* [...held it up to the window.]
  He held it to the window, and there was a crack in it you could post a letter through. # shadow: cracked_jug
  It must have run out the first night.
  He's kept it, though. It's on his dresser now.
  {axe_near && recall("ending") != "written":
    Maud: They'd have known. One dusts a jug. # mood: fond
  }
* [...put his ear to it.]
  He put his ear to it, and there was the wish, very small and hoarse, asking if it was wanted yet. # shadow: jug
  He thought about his debts, and his chimney, and a girl in the next village. # shadow: sweethearts
  And he said, "Not just now, thanks. But stop where you are." # shadow: jug
  {axe_near && recall("ending") != "written":
    Maud: Fifty years standing by, and never called. I hope somebody takes it a cup of tea.
  }
* {fact("skill.STORYTELLING") >= 8} [...found a bit of paper in it.]
  He found a bit of paper in it, in his mother's writing, dated the first night. # shadow: jug
  It said, "I have used it. I wished we should always think we had one left. Don't tell your father."
  And on the back, in his father's: "I know. I tried it Tuesday." # shadow: old_couple
  {axe_near && recall("ending") != "written":
    Maud: Oh, that's neat. You've been keeping that up your sleeve. # mood: pleased
  }
-
{
- fact("here.tam"):
  Tam: Could I have a jug? It needn't have anything in it, need it?
- fact("here.wren"):
  Wren: I've a jug. Never looked.
}
-> DONE

=== slow_race ===
# on: tale
# when: count.tale.told >= 3
# title: The Oak's Opinion
A boy was sitting under an oak, and he said, not to anyone, "I wonder if I should ask Annie to the fair." # shadow: oak
And the oak thought it was being consulted. It had never been asked anything before. It wanted to get it right.
* [It makes enquiries.]
  So it went into the question. It had a look at Annie, as she went by, and at Annie's mother. # shadow: sweethearts
  It took account of the fair, and how the boy stood up to frost. # shadow: snow
* [It asks the other trees.]
  So it put it to the wood, by the roots, which is like passing a note along a pew. # shadow: forest
  The willow cried. The holly said it had never been asked to a fair and had done very well.
  The yew said it'd think it over, and they're not expecting that one back.
* {fact("since.form.changed.goose") < 960} [It sends a goose to find out. You know how they think.]
  So it asked a goose to pop over and see what sort of a fair it was. # shadow: goose
  Well, she got there, and there was a hill behind it, and she wondered what was behind the hill. You do. It's in the neck. # shadow: mountains
  She was back in thirty years to say that it had been cancelled.
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: Trees can think? I've been saying such things to them!
- fact("here.tam"):
  Tam: Is it still the same afternoon?
}
And one evening it had the answer, and it gathered itself, from the roots up, and it said... # shadow: oak
* ["Yes."]
  It said, "Yes."
  And an old man on the bench underneath said, "What was that, Annie?" And she said, "Only the tree." # shadow: old_couple
  The oak was very pleased. It felt it had been just in time.
  {fact("here.odo"):
    Odo: Sixty years for a yes. I've had quicker from a bank, but not much.
  }
* ["Which Annie?"]
  It said, "Which Annie?"
  And an old man on the bench underneath went quite white. He said, "There was another one?" # shadow: old_couple
  And his wife said, "Eat your sandwich."
  {fact("here.wren"):
    Wren: There's always another Annie.
  }
- It's working on a question about a lost ball now. We should hear by my grandchildren's time. # shadow: oak
{axe_near && recall("ending") != "written":
  Maud: We'll go round that one, I think, if we meet it.
}
-> DONE

=== echo ===
# on: tale
# when: count.tale.told >= 6
# title: The Echo Who Went First
There was an echo in a quarry who'd been saying "Hello" and "Is anybody there?" for a thousand years. # shadow: quarry
She had thoughts of her own. But it's hard to get them in, when you have to go second.
So she'd pick. If you shouted, "Am I a fool or am I right?" she could do "right" nice and clearly. It was a kind of conversation.
{
- fact("here.tam"):
  Tam: Is she a sort of understudy? Does she get a go?
- fact("here.pip") && fact("met.pip"):
  Pip: Right! Right! Oh, it's easy, I could be one!
}
Then the quarry closed, and nobody came for ages. Until one day there's a little lad, who's run away from something. # shadow: child
He doesn't shout. He just sits down with his back to the rock, not making any noise, the way they do when it's bad.
And she waits for him to give her something. Anything. She could have worked with a sniff.
It gets dark. # shadow: moon
* [She breaks the rule, and speaks first.]
  And she thinks, well, what'll they do to me? And she says, very rusty, "Is anybody there?" # shadow: quarry
  And he says, "Anybody there." # shadow: child
  They kept it up till the lanterns came. She says it's much harder than it looks, going first, and she's a new respect for people. # shadow: lanterns
* [She goes through everything she has ever been given.]
  Now, she's never thrown anything away. She's a thousand years of other people's shouting, at the back of the quarry. # shadow: quarry
  So she rummages, and gets out a "Dinner time!" and a "Mind your fingers," and a very old "There you are, my duck."
  They weren't hers and they didn't match. But he'd stopped shaking by the time the lanterns came. # shadow: lanterns
* {might == "mighty"} [She shouts for help, with all the chest you've got.]
  And she takes a breath, the first she's ever had of her own, and she goes, "HE'S OVER HERE!" # shadow: quarry
  It took the slates off the chapel. Forty people sat up in bed and said, "Over here," and didn't know why. # shadow: village
  They came with lanterns, and he was home by ten. # shadow: lanterns
- He's grown now, and he goes up there once a year.
* [He shouts something she would like to say.]
  He stands on the edge and shouts, "I did very well that night!" # shadow: man
  And she says it back, and takes her time over it. # shadow: quarry
* [He doesn't make a sound.]
  He takes a sandwich, and sits with his back to the rock, and keeps his mouth shut. # shadow: man
  And she tells him her news. # shadow: quarry
-
{
- fact("here.wren"):
  Wren: Good listener, a quarry.
- fact("here.odo"):
  Odo: Two remarks for the price of one. I've always respected the trade.
}
{axe_near && recall("ending") != "written":
  Maud: Somebody has to go first. I generally had to push them.
}
-> DONE

=== lantern_bearer ===
# on: tale
# when: memory.ending = written
# title: Why Winter Is Punctual
You'll have noticed that winter used to come any old how. Snow in May. Nothing at all until February. # shadow: snow
That's because he had nobody to tell him when. # shadow: winter
But he's got someone now. She goes in front with the lantern, and she's five foot two. # shadow: lantern_bearer
* [Do her voice.]
  She says, "Stand by, puddles." She says, "That's enough sleet, you've made your point."
  He's never been so happy. He's told off from morning till night.
  {
  - fact("here.pip") && fact("met.pip"):
    Pip: That's her! That's just how she did it! Do me being told off!
  - fact("here.tam"):
    Tam: Should it be a bit flatter on "sleet"? Sorry. Will you do it again?
  }
* [You can't do her voice yet. Tell what he's like now.]
  I shan't do the voice. But you can tell she's there, from him. # shadow: winter
  He wipes his feet before a frost. He does the ponds in order, smallest first.
  And if he's left a drift across somebody's gate, he's sent back. # shadow: gate
  {
  - fact("here.pip") && fact("met.pip"):
    Pip: I can't do it either! I've tried in the pack!
  - fact("here.tam"):
    Tam: Does he get notes? Does he get the long ones?
  }
* {fact("has.LANTERN") > 0} [Hold up your lantern, and show how she goes.]
  About this high. Dead level, and a bit out to the side, so that he can see where he's putting his feet. # shadow: lantern_bearer
  She never looks round. She can tell he's dawdling from the sound of the snow.
  There. That's what you'd see, from a long way off. # shadow: mountains
- And she counts, as they go. Every lit window, and who's behind it, and whether they've had something hot. # shadow: window
If there's one where they haven't, she makes him go round.
* [Bring them by the clearing.]
  And once a year they come by a clearing, and she says, "We'll take this bit slowly." # wait: 2 # shadow: forest
  This is where she'd say I'd got the height wrong. # wait: 2 # shadow: none
  I'll just leave a gap.
* [Let her finish the count.]
  And last thing, up on the pass, he asks her what it comes to. # shadow: mountains
  She says, "Everybody, and one woodcutter." He says, "Isn't the woodcutter part of everybody?" # shadow: lantern_bearer
  She says, "I keep that one separate." # wait: 2
  I've no proof of that part. # shadow: none
-
{
- fact("here.wren"):
  Wren: Leave it there. That's the length.
- fact("here.odo"):
  Odo: I've nothing small enough to change that. Put it on the slate.
}
-> DONE

=== lodger ===
# on: tale
# when: memory.ending = rewritten, axe_near
# title: The Inn with the North Bedroom
There's an inn before the pass where the milk never turns, and you'll want your coat on the upstairs landing. # shadow: inn
If you stop there, you'll be shown in by a child who knows more than you do, and served by a goose who's just leaving. # shadow: goose
And at supper there's a tall old gentleman who passes the mustard. He's been waiting all day to pass it. # shadow: winter
* [Tell them what to say to him.]
  Don't shake hands. But do say, "Are you stopping long?"
  Because then everybody puts down their spoons, and he goes a bit blue with pleasure, and he says, "I live here." # shadow: table
  {fact("here.tam"):
    Tam: Can I be the one who puts my spoon down last?
  }
* [Tell them about his room.]
  He has the north bedroom. He's never had a room, so he keeps going in and out, to make it happen again. # shadow: door
  He's got a hook for his hat, and a saucer with his name on, and one book, that he's reading very slowly. # shadow: book
  At night you'll hear him say "Good night" to the water jug, and then a small crack. # shadow: cracked_jug
  {fact("here.odo"):
    Odo: Four jugs so far. I'm not complaining, I supply them.
  }
* {hunger_pct <= 50} [Tell them what's for supper, in full.]
  It's ham, and pease pudding, and a loaf with the bottom a bit burnt, and dumplings if it's been a hard day. # shadow: pudding
  You have to eat fast at his end of the table, or else chip it out. # shadow: table
  But he's only to look at a bowl of cream and it's a treat for the children.
  Maud: This has stopped being a tale and become an order. Eat something afterwards.
- They say there's a curse on the place, and it's quite true. Nobody there will ever be finished, or grown, or gone. # shadow: inn
They'll tell you so themselves. Then they'll ask if you want the last potato. # shadow: soup
Maud: It's not much of a plot.
* ["No. It's more of an address."]
  No. It's more of an address. # shadow: window
  Maud: Then put the county on it, and we may get some post. # mood: pleased
* ["What would you put in?"]
  What would you put in? # shadow: window
  Maud: Somebody who keeps the whole place running, and is never mentioned.
  She's telling it with me. It didn't seem to need saying.
  Maud: It always needs saying. # mood: fond
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: I'd like to go there! Oh! I'm there!
- fact("here.wren"):
  Wren: Needs a ferry.
}
-> DONE

=== last_page ===
# on: tale
# when: memory.ending = book, axe_near
# title: The Man Who Read to the End
There was a man who'd only ever read one book, and he knew it so well that it was like living in a corridor. # shadow: book
One night he got to the last page, and turned it over, and walked out on the back cover. It was all white. # shadow: snow
There was someone with him, but not a talker. # shadow: winter
After a bit he saw something, and he opened his mouth to say what it was. And he didn't know.
* [It is something small and quick.]
  It was small and it went across. He'd had no warning of it at all. # shadow: hare
  He said, "Good heavens!" He'd never said that. He'd only ever told other people to.
  {fact("here.pip") && fact("met.pip"):
    Pip: I get that all day! It never wears off!
  }
* [It is somebody saying good morning.]
  It was a woman with a bucket, and she opened her mouth, and he got ready to help. # shadow: woman
  And she said, "Mind the pig." He'd have put money on "Good morning."
  He was so delighted that he fell over the pig.
  {fact("here.odo"):
    Odo: I'd have given him odds. Nobody expects the pig.
  }
* {fact("since.form.changed.goose") < 960} [It is a goose, and you know just how she lands.]
  It came in low, with its feet out in front, and went the whole length of a frozen pond on its tail. # shadow: goose
  He waited for it to say something. It was sick of saying things. It just looked at him, and ate some weed.
  He thought it was the best-written part he'd ever come across.
- And then there was another thing. And then a sort of a noise. # shadow: crow
They're still going. He keeps stopping to point. The Winter's never had such a slow walk, or enjoyed one more. # shadow: walkers
Maud: Is that in the book? # shadow: book
* ["No. I made it up."]
  No. I made it up.
  Maud: So you didn't know how it would come out?
  Not till I got there.
  Maud: Then you'd better tell one every night. # mood: fond # shadow: none
* ["I shut it before I started."]
  I don't know. I shut it before I started, and sat on it.
  Maud: You sat on the prompt copy. # mood: alarmed
  It was the only way to find out what happened.
  Maud: Fifty years, and he never thought of that. Sit on it again tomorrow. # mood: fond # shadow: none
-
{
- fact("here.tam"):
  Tam: Will you do one where I don't know the next line either?
- fact("here.wren"):
  Wren: Hope he's wrapped up.
}
-> DONE
