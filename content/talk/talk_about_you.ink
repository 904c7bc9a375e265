// Maud gets to know the woodcutter, a question every day or two, and brings the answers back later.
// Each waits for a lull, so that they do not come on one another's heels.
INCLUDE heartwood.ink

=== home ===
# on: talk
# when: minutes_played >= 21, seen.talk_strangers.name, form = human, not dead, since.story.ended.conversation >= 45
# title: Last address
# priority: story
# once
I've a gap on the list where it says "last address".
* [By the sea.]
  ~ remember("home", "sea")
  That accounts for the way you stand, as though the ground might try something.
* [A town. Over a shop.]
  ~ remember("home", "town")
  I thought so. You say "sorry" when you brush against a bush.
* [Up in the hills.]
  ~ remember("home", "hills")
  Hill people. You'll say nine words a day and all of them about rain.
- And when you'd come in cold, what was put in front of you? I like to know what a person runs on.
* [Soup, with barley in.]
  ~ remember("comfort", "soup")
  The kind that's been going since Monday and has only had things added. Yes.
* [Baked apples.]
  ~ remember("comfort", "apples")
  With the skin split, and too hot in the middle. You never waited, did you?
* [Toast.]
  ~ remember("comfort", "toast")
  Toast. # wait: 1
  I'd managed not to think about toast for a quarter of a century.
- Mine was the end of a pork pie, standing up, in the dark, during somebody else's death scene. I've never had better.
-> DONE

=== next_of_kin ===
# on: talk
# when: minutes_played >= 35, seen.home, form = human, not dead, since.story.ended.conversation >= 45
# title: Next of kin
# priority: story
# once
Next of kin. It's only a formality, in case a tree has the last word.
Woodcutter: There's my aunt.
I have the aunt. Anyone who'd have watched you go down the road?
* [My sister.]
  ~ remember("left_behind", "sister")
  Woodcutter: She said I'd be back in a week. She'd put six pairs of socks in my bag, though.
  Nobody needs six pairs for a week. I should like your sister.
* [A dog. He isn't even mine.]
  ~ remember("left_behind", "dog")
  Woodcutter: He came as far as the milestone, and sat down.
  That'll be the edge of his district. He'd have come if he could have got cover.
* [No. Nobody.]
  ~ remember("left_behind", "nobody")
  ~ change("regard", 2)
  I can't leave it blank, it spoils the column. # wait: 1
  I'll put myself for now. It's only so that it's tidy.
- -> DONE

=== fear ===
# on: talk
# when: minutes_played >= 49, phase != day, seen.home, form = human, not dead, since.story.ended.conversation >= 45
# title: What you are afraid of
# priority: story
# once
With every new member of a company I find out what they're frightened of. It saves screaming later.
We had a tragedian who couldn't be in a room with a moth.
* [The dark, a bit.]
  ~ remember("fear", "dark")
  I spent my working life in it. It's mostly people in soft shoes, trying to help.
* [Deep water.]
  ~ remember("fear", "water")
  Very proper. I sink like an anvil, so you'll get no heroics from me. We'll be careful together.
* [That nobody would notice if I'd gone.]
  ~ remember("fear", "forgotten")
  ~ change("regard", 2)
  I could tell you every place you have sat down since you came, and for how long. Put that one out of your head.
- Woodcutter: What about you?
Rust, and being handed to someone who says, "How hard can it be?"
{recall("ending") == 0:And one other, but you've not been here long enough.|There used to be one other, and you were there when I got over it.}
-> DONE

=== humming ===
# on: talk
# when: minutes_played >= 63, count.work.finished.chop >= 12, form = human, not dead, since.story.ended.conversation >= 45, memory.knows_theatre
# title: The noise you make
# priority: story
# once
You know you hum. On the backswing.
It's five notes, and then the tree gets in the way. I've been waiting for the sixth since you came.
* [Sing her the rest.]
  ~ remember("sings", true)
  ~ change("regard", 3)
  Woodcutter: Oh, the snow may lie, and the wind may blow, and the road go where it will... # voice: sing
  Woodcutter: But there's one more log, and there's one more light, and the door's on the latch there still. # voice: sing
  That's our closing number. We never got to it. # mood: sad
  Woodcutter: My aunt does it over the washing.
  You go up on "latch". Otherwise that's it exactly.
* [I don't sing in front of people.]
  ~ remember("shy_of_singing", true)
  I'm hardly people. But keep it, by all means. It's nice to have something to look forward to.
- -> DONE

=== birthday ===
# on: talk
# when: minutes_played >= 77, seen.next_of_kin, form = human, not dead, since.story.ended.conversation >= 45
# title: Date of birth
# priority: story
# once
When's your birthday?
Woodcutter: It was some time after the hay. We didn't go in for them.
Everyone in my company has a birthday. It's how I get rid of stale cake.
I'm issuing you with a company one. It has nothing to do with the calendar, and it falls when I say, like a fire drill.
* [What do I have to do?]
  Look surprised. We'll rehearse.
* [When's yours?]
  ~ remember("asked_her_birthday", true)
  ~ change("regard", 2)
  The head's from a foundry in March, the haft was an oak, and the rest of me is the ninth of June. I don't make a fuss.
- ~ remember("birthday", true)
-> DONE

=== many_happy_returns ===
# on: talk
# when: minutes_played >= 126, memory.birthday, form = human, not dead, since.story.ended.conversation >= 45
# title: A company birthday
# priority: story
# once
It's your company birthday. I've decided.
Woodcutter: Is it?
That's your surprised look, is it? We should have rehearsed. Feel in your pack.
{
- recall("comfort") == "apples":
  ~ give("BAKED_APPLE", 2)
  Baked apples. You said. Let them cool, for once in your life.
- recall("comfort") == "soup":
  ~ give("MUSHROOM_STEW", 1)
  It's as near to your soup as could be got. There's no barley in the valley. I made enquiries.
- else:
  ~ give("BERRY_JAM", 2)
  Jam. I couldn't get toast. You'll have to think of it as the top half.
}
It's been arranged for days, by a person with no hands, through people who can't keep a secret.
* [Thank you, Maud.]
  It was on the list.
* [Nobody's ever done that.]
  ~ change("regard", 2)
  Then they were badly organised. # mood: fond
- Many happy returns, {player}. From anywhere you happen to go.
-> DONE

=== after_the_season ===
# on: talk
# when: minutes_played >= 98, act >= 2, seen.home, form = human, not dead, not memory.ending, since.story.ended.conversation >= 45
# title: After the season
# priority: story
# once
You came for one season. I only mention it because people forget, and then they're sixty.
What did you mean to do afterwards?
* [Build a house. Just a small one.]
  ~ remember("wish", "house")
  Put the door on the south and the woodpile where you can reach it in your socks.
  And a hook. Not for anything special. A house wants a hook.
* [See what's down the road.]
  ~ remember("wish", "road")
  I've been. It's another town, and the landlady's just as bad. But the bit in between, at five in the morning, on top of the scenery...
  Yes. You should.
* [More of this, really.]
  ~ remember("wish", "this")
  ~ change("regard", 2)
  This is sleeping on the ground and being criticised.
  Woodcutter: That's right.
  Well, I'll put it down. But I'm going to ask you again.
- {recall("came_for") == "wages":
  I've been keeping track of your wages, by the way. If anyone ever turns up, they owe you a fortune.
}
-> DONE

=== which_beast ===
# on: talk
# when: count.form.changed >= 6, memory.knows_beasts, form = human, not dead, since.story.ended.conversation >= 45, memory.ending != book
# title: Favourites
# priority: story
# once
I'm not supposed to have favourites in a company, but nothing says you can't. Which do you like being?
* [The Beaver. Things get done.]
  ~ remember("favourite_beast", "beaver")
  They do. I lie there listening to you fell trees with your face, and try not to feel replaced.
* [The Moose. Nothing's frightening.]
  ~ remember("favourite_beast", "moose")
  Oh, it's all still frightening. She just goes towards it. You might keep a bit of that when you come out.
* [The Goose. Everything's so near.]
  ~ remember("favourite_beast", "goose")
  Yes, I was afraid of that. Enjoy it, and look down now and then. I'm the glint.
* [I like being me.]
  ~ remember("favourite_beast", "none")
  ~ change("regard", 2)
  It's not a showy part. But I've noticed it grows on people.
- -> DONE

=== the_dark_again ===
# on: talk
# when: memory.fear = dark, phase = night, minutes_played >= 70, form = human, not dead
# title: Working light
# once
You've gone quiet. It's the dark, isn't it? Here's what we did with new people.
Shut your eyes and count ten, so that it's your own dark. Then open them, and name three things.
Woodcutter: My hand. A bit of sky. You.
There. That's all that's ever in it: the same things, with the lights off.
-> DONE

=== the_water_again ===
# on: talk
# when: memory.fear = water, count.ferried >= 1, form = human, not dead
# title: The crossing
# once
You went in that boat. You told me about deep water, and then you got in a boat on my account.
Woodcutter: I had my eyes shut.
I know. I still have your fingerprints. I wanted it minuted, that's all.
~ change("regard", 3)
-> DONE

=== word_from_home ===
# on: talk
# when: minutes_played >= 112, memory.left_behind, met.odo, form = human, not dead, since.story.ended.conversation >= 45
# title: The post
# priority: story
# once
Odo's tinker has been through. I had a few enquiries put about; you needn't look like that.
{
- recall("left_behind") == "sister":
  Your sister says she isn't worried, and are you changing the socks, and she's not touched your room.
- recall("left_behind") == "dog":
  There's a brown dog at the milestone most afternoons. He's looking well. Three households believe they own him.
- else:
  You told me nobody. The woman at the last farm says that someone shut her gate for her, going by, and she's been wondering who.
  So that's two of us.
}
* [Can I send something back?]
  ~ remember("wrote_home", true)
  It's gone. I said you were well, and eating, and had fallen in with theatrical people.
* [You didn't have to do that.]
  I like to know that my company's expected somewhere.
- -> DONE
