// The last four tales. By the end the woodcutter knows what they are about, and makes one up.
INCLUDE heartwood.ink

=== no_ending ===
# on: tale
# when: seen.tale_middle.one_sheep_over, scenes.winter_guest >= 5, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Village That Went Home Early
{fact("seen.tale_late.no_ending") > 0:
  Maud: The barn one. Don't hurry the end, and don't look at me when you get to it.
}
There's a village over the pass where nobody finishes a story. I've been there. It's very tiring. # shadow: village
It's because they all went to a play once, sixty-one of them, and it stopped. # shadow: crowd
There was a child at a door with a lantern, and a tall man waiting. And down came the curtain, crash. # shadow: child_with_lantern
They sat on for a bit, in case it was modern. Then they went home. # shadow: curtain
{
- fact("here.odo"):
  Odo: Sixty-one. You're sure of that? Nobody mentions a sixty-second?
- fact("here.tam"):
  Tam: Did they say if the child was any good?
}
* [They fall out over it.]
  But they couldn't leave it alone. The baker said the child went, and the smith said the child stayed, and they didn't speak for a year. # shadow: crowd
  The schoolmistress said the tall man was only lonely. The priest said he was a figure of speech.
* [It gets into everything.]
  But it got into them. The baker took to leaving the last loaf in. The smith would shoe three feet and stand there. # shadow: horse
  The priest got as far as "for ever and", one Sunday, and they all nodded, and went out. # shadow: village
* {fact("skill.STORYTELLING") >= 12} [Tell it the way they do there.]
  Well, the baker was the first to, and of course his wife had always. So the smith picked up a great big. # shadow: crowd
  And if it hadn't been for the schoolmistress, who happened to have her.
  Maud: Stop it. It's like being left on the stairs. # mood: cross
- So they took to meeting, every midwinter, in the barn. Each one gets up and says how it ended. # shadow: barn
* [Tell the baker's ending.]
  The baker's is that the child goes, and comes back in April with a cold. He's made it longer every year. # shadow: child_with_lantern
  There's a bear in it now.
* [Tell the youngest one's ending.]
  There's a girl of six whose ending is that they all have a sit down, and see how they feel. # shadow: child
  It's thought to be rather advanced.
- There's been people married on the strength of a good ending. There's children who weren't born then, with views. # shadow: sweethearts
And it came to me just now, there's a tall man in that one too. And one at the toll gate. And one at the dance. # shadow: winter
And it's always just coming on to snow. # shadow: snow
Maud: What do they say, mostly? In the barn. # mood: worried # shadow: barn
Mostly they say that somebody stopped it on purpose. And they drink that person's health. # shadow: mugs
Maud: They do what? # wait: 1
Only cider.
{
- fact("here.pip") && fact("met.pip"):
  Pip: I've got an ending! Everybody's a hatchet!
- fact("here.wren"):
  Wren: Forty years. That's a good notice.
}
-> DONE

=== manners ===
# on: tale
# when: seen.no_ending, memory.met_guest, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: Why Winter Knocks
{fact("seen.tale_late.manners") > 0:
  Maud: From the top, just as it was that night. I'll even do my first line.
}
Maud: I said I'd tell you. Do one of yours first, while I get it in order.
All right. The year had four children, and three of them were asked everywhere. # shadow: seasons
People got up dances for Spring. They lay about in fields with Summer. Autumn had a supper every year, with a speech. # shadow: sun
And when the youngest came up the road, they ran indoors and stuffed rags in the cracks. # shadow: cottage
* [He tries to be nicer.]
  He thought it must be something he was doing. So he tried coming very quietly. He tried bringing everything a white cloth. # shadow: snow
  He did ferns on their windows, all night, every one different. They scraped them off to see if he'd gone. # shadow: ferns
* [He asks the others how it's done.]
  He asked the other three how it was done. Spring said, "Bring flowers," so he did ferns on the windows. They scraped them off. # shadow: ferns
  Summer said, "Stay late." So he stayed till April, and they burned him in straw. # shadow: sun
  Autumn only said, "I'd not come straight after me, if I were you. They've just been paid."
* {fact("has.RIME") > 0} [Take the rime out of your pack, and show his work.]
  He made them presents. Here's one. Look at the edge on that, and every whisker of it different. # shadow: ferns
  He did one for each twig in the county, in a night, and hid behind the barn to see their faces. # shadow: barn
  They said, "That's the beans gone."
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: I'd have said thank you! I'd have stuck to him!
- fact("here.odo"):
  Odo: All that stock, and no idea of presentation.
}
He'd stand in the lane and look at the yellow squares. He could tell that the best of everything went on in there. # shadow: window
The fires, and the puddings, and the stories. And it never went on but when he was outside. # shadow: pudding
It didn't occur to him that it was all because of him. Nobody lights a fire for June. # shadow: winter
That's why he rattles the latch. He's not trying to get in, he's got more manners. He's trying to be asked.
And when he has to go, he'd just like someone to see him to the gate. It's not that he wants to keep them. # shadow: gate
It's only that he doesn't know they can't come back. # shadow: child_with_lantern
{
- fact("here.tam") && not recall("told_tam"):
  Tam: Couldn't somebody just tell him? Is it that nobody's got the line?
- fact("here.wren"):
  Wren: He has lovely manners. That's the worst of it.
}
Maud: You're sorry for him. # shadow: winter
* [Yes.]
  ~ remember("pities_winter", true)
  I've been the one in the lane. You get so that you know people's curtains. So yes, I'm sorry for him. # shadow: window
  Maud: So was I. That's what nobody tells you. It makes no difference at all to what you have to do.
* [I'm sorrier for whoever sees him to the gate.]
  He's had a long time to get used to it. They've only got a lantern, and they think they'll be back for supper. # shadow: child_with_lantern
  Maud: Good. Keep them in that order.
- -> DONE

=== rope ===
# on: tale
# when: seen.manners, memory.knows_rope, scenes.winter_guest >= 7, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Giantess and the Sky
{fact("seen.tale_late.rope") > 0:
  Maud: The giantess, by request. Whose request is not important.
}
I've been saving this. It was my favourite, when I was small. I didn't know I'd meet her.
Once the sky was held up by a rope, and a giantess had the job of minding it. Nine feet tall, with eyes like coals. # shadow: giantess
Maud: Five foot two.
She carried a tree behind each ear. # shadow: forest
Maud: Pencils. # shadow: pencils
{fact("here.pip") && fact("met.pip"):
  Pip: I was on the next hook! Am I in it? Am I a mountain?
}
* [Make her bigger still.]
  When she said "Quiet, please," the tide went out and stayed there. # shadow: ship
  She kept the thunder in her apron, and the moon on a nail, and she knew where everything was. # shadow: moon
  Maud: The last part is accurate.
* [Let her correct it.]
  You'd better say what she was like, then.
  Maud: She had a cold coming, and a ladder in her stocking, and she was wondering if there'd be enough buns.
  And she was wondering if there'd be enough buns for the whole world. # shadow: giantess
* {might == "mighty"} [Stand up and be the giantess.]
  She stood like this, with the rope round one arm, and the whole weight of the weather on it. # shadow: giantess
  And if a star worked loose she'd put it back with her thumb. Like so.
  Maud: Mind that branch. I never had shoulders like those, but I did have that expression.
- One day she saw a child about to walk off the edge of the world. It was too far to run, and too late to shout. # shadow: cliff_edge
So she took up her great axe, that ten men couldn't lift, and she cried out in a voice like thunder... # shadow: axe
* ["Not while I live!"]
  "Not while I live!" And the hills said it back, and some sheep fell over. # shadow: mountains
  Maud: I never did.
* ["Stand back, or perish!"]
  "Stand back, or perish!" And the edge of the world stood back, about a foot. # shadow: cliff_edge
  Maud: Who talks like that?
- What did you say, then?
Maud: I said, "Oh no you don't." Quite quietly. I had pins in my mouth.
She said, "Oh no you don't." And she cut the rope, and brought the whole sky down between the child and the edge. # shadow: cut_rope
Of course, it's been dark under there ever since. And everyone's bent double, and they've a right to grumble. # shadow: curtain
{
- fact("here.tam") && recall("told_tam"):
  Tam: Can the child say something? Can the child say it's not so bad, once your eyes get used to it?
- fact("here.tam"):
  Tam: Who was the child? Did they mind? Why is everybody looking at the fire?
- fact("here.wren"):
  Wren: Quite quietly. I heard it.
- fact("here.odo"):
  Odo: Sixty-odd witnesses, and I was facing the cash box.
}
But my aunt saw it from a bucket, through a gap in the canvas. And she always ends the same way. # shadow: girl_on_bucket
She says, "There were sixty-nine people there, and one of them did something." # shadow: crowd
Maud: She was supposed to be in bed with a flannel round her neck. # mood: sad # wait: 1
Maud: You can leave it at nine feet. # shadow: giantess
-> DONE

=== seventh ===
# on: tale
# when: seen.rope, memory.heard_the_offer, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Seventh Woodcutter
{fact("seen.tale_late.seventh") > 0:
  Maud: Tell it as if you'd never told it. I'll listen the same way.
}
I've run out of my aunt's. This one's mine, so it may not go anywhere.
There was a woodcutter who came to a valley. # shadow: mountains
{
- recall("came_for") == "wages": It was for the wages, and there weren't any.
- recall("came_for") == "quiet": It was for the quiet, and there hasn't been a minute.
- else: It was more or less by mistake.
}
This wasn't the youngest of three, or anything. Nobody had ever much noticed if this one came in or not. # shadow: man
{
- recall("left_behind") == "dog": Except a dog. # shadow: dog
- recall("left_behind") == "sister": Except a sister, to say "Boots."
}
And there was an axe in a stump. In the stories, you pull it out and you're king. # shadow: axe_in_stump
This one pulled it out and got told to eat something. # shadow: woodcutter
They cut down {words(fact("count.work.finished.chop"))} trees. I know, because the axe does. # shadow: forest
{
- fact("count.died") > 0: The woodcutter died a bit, and was spoken to about it.
- fact("count.form.changed") > 0: Some nights the woodcutter was an animal, and the axe came along and made conversation.
}
* [Put in the people.]
  There turned out to be neighbours. One who asked things, and one who charged for them, and one who didn't say. # shadow: crowd
  They'd all been waiting so long that they'd got good at it, and the woodcutter had never been waited for.
  {
  - fact("here.tam"):
    Tam: Am I the one who asks things? Am I?
  - fact("here.odo"):
    Odo: I'll waive the fee for the likeness.
  - fact("here.wren"):
    Wren: Mm. That's me.
  }
* [Put in the mornings.]
  Every morning the axe said what was wrong with the woodcutter, starting from the hat. # shadow: sun
  And the woodcutter would lie there with one eye shut, thinking, she's been up all night getting that ready.
  {fact("here.pip") && fact("met.pip"):
    Pip: She does! I hear her trying them!
  }
* {fact("skill.STORYTELLING") >= 15} [Put in the bit you've never told.]
  The first night, the woodcutter got up in the dark to go home. Got as far as the edge of the clearing, boots in hand. # shadow: moon
  And the axe said, to nobody, very low, "One." So the woodcutter went and lay down again.
  Maud: I thought you'd gone to look at a bush. # mood: sad
- And it was a good while before the woodcutter saw what it was, all that counting. Trees and dinners and hours of sleep. # shadow: tally
It's that if you're counted, you'd be missed.
{recall("fear") == "forgotten":
  And not being missed was the very thing this woodcutter had been afraid of.
}
So that's the treasure. It comes in the middle, I'm afraid. I couldn't get it to come at the end. # shadow: heart
Maud: How does it end?
* [I don't know yet.]
  I don't know. I've been up to the edge of it a few times, and it's like feeling for a stair. # shadow: door
  Maud: No. That's the right way to feel, the night before.
* [They have breakfast.]
  ~ remember("ends_with_breakfast", true)
  It gets light, and one of them's hungry, and the other one says so. # shadow: sun
  Maud: That's not an ending, that's a Tuesday. # wait: 1 # shadow: table
  Maud: I like it very much.
- Maud: No notes. # mood: fond # shadow: woodcutter
-> DONE
