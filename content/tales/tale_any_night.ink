// Tales outside the plot. The first three need no Maud; the others follow the endings.
INCLUDE heartwood.ink

=== three_wishes ===
# on: tale
# when: count.tale.told >= 1
# title: The Spare Wish
An old couple were given three wishes, by a fish. # shadow: fish
They wished for the roof mended, and it was. They wished for her hip to stop, and it did. # shadow: cottage
And then they couldn't think of anything, so they put the third one in a jug on the dresser. # shadow: jug
When the cow was sick, he said, "Shall we use the wish?" And she said, "Let's see how she is in the morning." # shadow: cow
When the boy went for a soldier, they got the jug down. But they thought they'd write first, and he wrote back. # shadow: soldier
Floods, they had. A bad lodger. Each time they looked at the jug, and thought, well, it's not as bad as that yet. # shadow: flood
And so nothing was ever as bad as that. Fifty years. # shadow: old_couple
When they'd gone, the boy found the jug, and there was a crack in it you could post a letter through. # shadow: cracked_jug
It must have run out the first night.
He's kept it, though. It's on his dresser now.
-> DONE

=== slow_race ===
# on: tale
# when: count.tale.told >= 3
# title: The Oak's Opinion
A boy was sitting under an oak, and he said, not to anyone, "I wonder if I should ask Annie to the fair." # shadow: oak
And the oak thought it was being consulted. It had never been asked anything before. It wanted to get it right.
So it went into the question. It had a look at Annie, as she went by, and at Annie's mother. # shadow: sweethearts
It took account of the fair, and how the boy stood up to frost. # shadow: snow
And one evening it had the answer, and it gathered itself, from the roots up, and it said... # shadow: oak
* ["Yes."]
  It said, "Yes."
  And an old man on the bench underneath said, "What was that, Annie?" And she said, "Only the tree." # shadow: old_couple
  The oak was very pleased. It felt it had been just in time.
* ["Which Annie?"]
  It said, "Which Annie?"
  And an old man on the bench underneath went quite white. He said, "There was another one?" # shadow: old_couple
  And his wife said, "Eat your sandwich."
- It's working on a question about a lost ball now. We should hear by my grandchildren's time. # shadow: oak
-> DONE

=== echo ===
# on: tale
# when: count.tale.told >= 6
# title: The Echo Who Went First
There was an echo in a quarry who'd been saying "Hello" and "Is anybody there?" for a thousand years. # shadow: quarry
She had thoughts of her own. But it's hard to get them in, when you have to go second.
So she'd pick. If you shouted, "Am I a fool or am I right?" she could do "right" nice and clearly. It was a kind of conversation.
Then the quarry closed, and nobody came for ages. Until one day there's a little lad, who's run away from something. # shadow: child
He doesn't shout. He just sits down with his back to the rock, not making any noise, the way they do when it's bad.
And she waits for him to give her something. Anything. She could have worked with a sniff.
It gets dark. # shadow: moon
And she thinks, well, what'll they do to me? And she says, very rusty, "Is anybody there?" # shadow: quarry
And he says, "Anybody there." # shadow: child
They kept it up till the lanterns came. She says it's much harder than it looks, going first, and she's a new respect for people. # shadow: lanterns
-> DONE

=== lantern_bearer ===
# on: tale
# when: memory.ending = written
# title: Why Winter Is Punctual
You'll have noticed that winter used to come any old how. Snow in May. Nothing at all until February. # shadow: snow
That's because he had nobody to tell him when. # shadow: winter
But he's got someone now. She goes in front with the lantern, and she's five foot two. # shadow: lantern_bearer
She says, "Stand by, puddles." She says, "That's enough sleet, you've made your point."
He's never been so happy. He's told off from morning till night.
And she counts, as they go. Every lit window, and who's behind it, and whether they've had something hot. # shadow: window
If there's one where they haven't, she makes him go round.
And once a year they come by a clearing, and she says, "We'll take this bit slowly." # wait: 2 # shadow: forest
This is where she'd say I'd got the height wrong. # wait: 2 # shadow: none
I'll just leave a gap.
-> DONE

=== lodger ===
# on: tale
# when: memory.ending = rewritten, axe_near
# title: The Inn with the North Bedroom
There's an inn before the pass where the milk never turns, and you'll want your coat on the upstairs landing. # shadow: inn
If you stop there, you'll be shown in by a child who knows more than you do, and served by a goose who's just leaving. # shadow: goose
And at supper there's a tall old gentleman who passes the mustard. He's been waiting all day to pass it. # shadow: winter
Don't shake hands. But do say, "Are you stopping long?"
Because then everybody puts down their spoons, and he goes a bit blue with pleasure, and he says, "I live here." # shadow: table
They say there's a curse on the place, and it's quite true. Nobody there will ever be finished, or grown, or gone. # shadow: inn
They'll tell you so themselves. Then they'll ask if you want the last potato. # shadow: soup
Maud: It's not much of a plot.
No. It's more of an address. # shadow: window
-> DONE

=== last_page ===
# on: tale
# when: memory.ending = book, axe_near
# title: The Man Who Read to the End
There was a man who'd only ever read one book, and he knew it so well that it was like living in a corridor. # shadow: book
One night he got to the last page, and turned it over, and walked out on the back cover. It was all white. # shadow: snow
There was someone with him, but not a talker. # shadow: winter
After a bit he saw something, and he opened his mouth to say what it was. And he didn't know.
It was small and it went across. He'd had no warning of it at all. # shadow: hare
He said, "Good heavens!" He'd never said that. He'd only ever told other people to.
And then there was another thing. And then a sort of a noise. # shadow: crow
They're still going. He keeps stopping to point. The Winter's never had such a slow walk, or enjoyed one more. # shadow: walkers
Maud: Is that in the book? # shadow: book
No. I made it up.
Maud: So you didn't know how it would come out?
Not till I got there.
Maud: Then you'd better tell one every night. # mood: fond # shadow: none
-> DONE
