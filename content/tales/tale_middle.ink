// Four tales in which the company begins to be recognisable.
INCLUDE heartwood.ink

=== magistrate ===
# on: tale
# when: seen.tale_early.last_nail, scenes.winter_guest >= 3, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Woman Who Looked at Things
{fact("seen.tale_middle.magistrate") > 0:
  Maud: Oh, this one. I'll pretend I haven't met her.
}
There was a big woman with a deep voice, who had never in her life looked away. # shadow: woman
She looked at a mad bull until it remembered an appointment. # shadow: bull
She looked at a magistrate until he let off everybody in the room, and confessed to something. # shadow: judge
Maud: It was a goose licence. He'd been selling them. # shadow: goose
You've heard it?
Maud: I've heard one like it. Go on.
Well, Fear got to know of her, and it hurt his pride. # shadow: fear
* [He tries the usual things.]
  He tried being a noise in the cellar. She went down.
  He tried being a lump. She went to the doctor the same afternoon.
* [He puts on his best.]
  He came up the lane at midnight, eleven feet tall, with his head under his arm. # shadow: death
  She opened the window and told him he was carrying it wrong, and he'd do his back.
* {fact("since.form.changed.moose") < 960} [Do the look. It hasn't quite worn off.]
  He jumped out at her from behind a churn. And she turned round, slowly, and did this. # wait: 2 # shadow: moose
  He said he was collecting for the lifeboats.
  Maud: Don't point that at me. Good heavens, it's even got the nostril. # mood: alarmed
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: What's Fear? Have I had it? Is it the one like hiccups?
- fact("here.odo"):
  Odo: I knew a woman like that. She once got a refund out of me.
}
So at last he asked his mother, and his mother said, "Try being...
* [...very small."]
  ~ remember("fear_was", "small")
  So he made himself as small as a doubt, and got in her ear. And she fetched a mirror and looked at that. # shadow: mirror
  It said, "Suppose you're wrong?" She said, "Then I'll be told," and shook it out on the mat.
* [...someone she loves."]
  ~ remember("fear_was", "loved")
  So he came as a friend with bad news. And she looked at that too, though her eyes ran. # shadow: heart
  She sat him down and made him say it twice. He'd never been given tea before, and he went home ashamed. # shadow: teapot
- Then his mother said, "Well, there's only one thing left. Wait till she's facing the other way, and be over." # shadow: fear
And that's what he did. One night, behind her back, something dreadful very nearly happened, and somebody else dealt with it.
By the time she'd turned round there was only a curtain. # shadow: curtain
She's out on the hills yet, turning round and round. It's the only one she ever missed. # shadow: moose
{
- fact("here.tam"):
  Tam: Who was it that dealt with it? Doesn't it say?
- fact("here.wren"):
  Wren: She does turn. I hear her, nights.
}
-> DONE

=== coach ===
# on: tale
# when: seen.magistrate, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Seven O'Clock Coach
{fact("seen.tale_middle.coach") > 0:
  Maud: Yes, the coach. I'll ask if it's true, and you say that it is.
}
This one's true, because the umbrella man was on the coach. # shadow: umbrella
It was the morning after midwinter, and there was one inside seat booked and nobody in it. # shadow: coach
The coachman said he'd give her five minutes. He'd seen her in something once, and laughed till he was led out.
At five past he said it would be a shame to go now. At noon he unhitched the horses. # shadow: horse
* [The passengers complain.]
  The passengers complained, so he did some of her jokes for them. He did them very badly. # shadow: crowd
  But one of the passengers said, "No, no, it's the other leg," and got out to show him.
  And by dark they were all doing her, up and down the road, in the snow. A bishop and a woman with a cheese.
* [The passengers go and look for her.]
  The passengers went to look for her. A bishop took the ditches, and a woman with a cheese did the barns. # shadow: crowd
  They hadn't her name, so they called out the ends of her jokes, in case she couldn't bear it and put them right.
  You could hear it for miles, over the snow. "The other leg! The other leg!" # shadow: snow
* {fact("since.form.changed.goose") < 960} [Do her walk. Your legs still know it.]
  To pass the time he showed them her walk. It goes like this, as if the ground had said something. # shadow: goose
  Then the stop. Then the look back, at the foot.
  Maud: And she'd count three before the look. Oh, you did. She's in there listening, you know. # mood: fond
-
{
- fact("here.odo"):
  Odo: An inside seat, paid for and not sat in. I can hardly listen.
- fact("here.tam"):
  Tam: Was it the one about the bishop? Did they do the ending? Nobody ever lets me hear the ending.
}
They had to go in the end. But that coachman never let the seat again. # shadow: chair
He drove thirty years with it empty, and people standing. He took it to the sea, and the capital, and over the mountains twice. # shadow: mountains
* [He shows it the sights.]
  He'd open the door at each place, and give it a minute to look. # shadow: ship
  If it was raining, he'd say what there would have been.
* [A duchess tries to sit in it.]
  A duchess tried to sit there once. He said, "It's taken, ma'am." She said, "By whom?" # shadow: crown
  He said, "She's just coming." And the duchess went on the roof, with the hens. # shadow: hen
- So there's a woman somewhere who thinks she never went anywhere, and her seat's been all over the world. # shadow: coach
Maud: Is that really true? # wait: 1
He swore to it.
Maud: Tell it again some time when you've lately been the Goose. She may still be about the place. # mood: fond # shadow: goose
{
- fact("here.pip") && fact("met.pip"):
  Pip: I'd like to be a seat! No, a coach! No, the cheese!
- fact("here.wren"):
  Wren: Seven o'clock. She had it written on her hand.
}
-> DONE

=== cold_hand ===
# on: tale
# when: seen.coach, scenes.winter_guest >= 4, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Best Dancer
{fact("seen.tale_middle.cold_hand") > 0:
  Maud: The dancer. It doesn't get any warmer, does it? Same interruptions, I think.
}
There was a woman who was the best dancer in nine parishes, and it had cost her everything else. # shadow: dancer
{fact("here.wren"):
  Wren: I'll see to the boat. No. Go on. I'll stay.
}
* [Tell what it had cost.]
  She'd missed her own sister's wedding, for a chance to practise on the empty floor.
  She had a row of cups, and one chair. # shadow: chair
* [Tell how good she was.]
  She could go across a room with a full jug on her head, and it was the room that spilled. # shadow: jug
  Men who'd danced with her used to go home and look at their feet, like people let down by a friend.
* {fact("skill.STORYTELLING") >= 10} [Say nothing about it. Beat the time on your knee.]
  One, two, three. One, two, three. That's all she heard, from getting up to lying down. # wait: 1
  People would tell her things, that they loved her, or the house was on fire. And she'd think, that's in four.
- One night at a ball, a stranger in a mask held out his hand, and she took it. # shadow: mask
And she knew. Straight off, through the glove. It was like taking hold of a pump handle in January. # shadow: hand
This was no farmer's son. This was something that should not have been let in, and there were children in the room. # shadow: children
All she had to do was stop, and scream.
But he could dance. # shadow: dancers
She'd never had a partner before. She'd only had people to steer. She thought, I'll scream at the end of this figure.
And at the end of that figure she thought, I'll just see how he does the turn.
They say it was the finest thing that was ever seen on a floor. They say the fiddler wept. # shadow: fiddle
{
- fact("here.tam"):
  Tam: Why didn't the children notice? Were they busy?
- fact("here.odo"):
  Odo: And I suppose nobody asked to see his ticket. No. Well, it's easily done.
- fact("here.pip") && fact("met.pip"):
  Pip: Oh, good, a nice one! It is a nice one, isn't it?
}
Maud: And what do they say she should have done?
* [Screamed. There were children.]
  ~ remember("dancer", "blamed")
  They say there's no figure so pretty that you can't stop in the middle of it.
  She thinks so too. She's not moved her feet to music since. # shadow: dancer
  {fact("here.wren"):
    Wren: They're right.
  }
* [They say anyone would have danced.]
  ~ remember("dancer", "pardoned")
  They say if you've been thirsty all your life, you don't ask who's holding the cup.
  But nobody's said it to her, because she's gone to live where you can't hear for the water. # shadow: ferry
  {fact("here.wren") && not recall("wren_forgiven"):
    Wren: You can hear a fair amount.
  }
- And she keeps that hand wrapped up, and hates it. Because when she's nearly asleep, it still keeps time. # shadow: hand
{recall("wren_forgiven"):
  Maud: That was in act two, and it's closed. You may give her the glove off, next time. # mood: fond # shadow: none
- else:
  Maud: Through the glove. She knew in act two. # mood: sad
  Maud: No, never mind. I was thinking of something else. # shadow: none
}
-> DONE

=== one_sheep_over ===
# on: tale
# when: seen.cold_hand, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: One Sheep Too Many
{fact("seen.tale_middle.one_sheep_over") > 0:
  Maud: If we must have the sheep, I shall take offence in the usual places.
}
A shepherdess had seven sheep, and she counted them the way other people bite their nails. # shadow: shepherd
Going out, seven. Coming in, seven. She'd wake up in the night and count them by the coughs. # shadow: flock
The sheep thought she was a misery. They did impressions of her. # shadow: sheep
Maud: Did they.
* ["Kindly ones."]
  Kindly ones.
  There was one could do her cough so well that the others came in for the night.
  Maud: Go on.
* [Do one of the impressions.]
  Like this. "Is that a nettle you're eating? Have you any idea what time it is? Baa."
  Maud: She never said "Baa."
  They put that in so as to follow it.
* {fact("since.form.changed.goose") < 960} [Do the one the goose did.]
  There was a goose on that farm did the best one. She'd stand by the gate with a straw behind each ear, and sigh. # shadow: goose
  Maud: Did she look at a watch she hadn't got?
  And tap it.
  Maud: I always wondered what that laugh was. # mood: cross
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: Do me! Somebody do me!
- fact("here.odo"):
  Odo: I believe one of them did the walk. For a small fee. So I've heard.
}
Every shepherd's frightened of counting one short. She'd thought about it so much, she had a bag packed. # shadow: shepherd
But one evening, with the snow coming on, she shut the gate and counted, and got eight. # shadow: gate
Now, what do you do about that? There's no bag for that.
All of them woolly. All chewing. And one of them had its head down next to the lamb. # shadow: odd_sheep
* [She counted again.]
  She counted again, and she's never forgiven herself the four seconds.
  It's what anyone would do. She went slower, and she used her finger, and it was eight, and it had moved closer.
* [She looked at their feet.]
  She looked at their feet, and there were four that had frost round them.
  Very neat feet, they were, and placed just so. It was trying its best to stand like a sheep.
- There wasn't time to sort it out from the rest. So she did the only thing she could think of, and stopped the night.
Just put her crook through the spokes of it. And there they all stand, the lamb and the other one, an inch apart. # shadow: stopped_night
The sheep think it's a very long evening. They blame the weather. # shadow: flock
{
- fact("here.tam") && not recall("told_tam"):
  Tam: Does the lamb know? Shouldn't somebody tell the lamb it's doing nothing wrong?
- fact("here.tam"):
  Tam: I'm the lamb, aren't I? Did I have to be chewing?
- fact("here.wren"):
  Wren: One of the ewes knew. Never mind.
}
Maud: Your aunt has never kept sheep.
No. Hens. # shadow: hen
Maud: They really did impressions? # mood: sad
She says it was how they said they felt safe. # shadow: shepherd
-> DONE
