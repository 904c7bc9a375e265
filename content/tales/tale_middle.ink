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
Well, Fear got to know of her, and it hurt his pride. He tried being a noise in the cellar. She went down. # shadow: fear
He tried being a lump. She went to the doctor the same afternoon.
So at last he asked his mother, and his mother said, "Try being...
* [...very small."]
  ~ remember("fear_was", "small")
  So he made himself as small as a doubt, and got in her ear. And she fetched a mirror and looked at that. # shadow: mirror
* [...someone she loves."]
  ~ remember("fear_was", "loved")
  So he came as a friend with bad news. And she looked at that too, though her eyes ran. # shadow: heart
- Then his mother said, "Well, there's only one thing left. Wait till she's facing the other way, and be over." # shadow: fear
And that's what he did. One night, behind her back, something dreadful very nearly happened, and somebody else dealt with it.
By the time she'd turned round there was only a curtain. # shadow: curtain
She's out on the hills yet, turning round and round. It's the only one she ever missed. # shadow: moose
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
The passengers complained, so he did some of her jokes for them. He did them very badly. # shadow: crowd
But one of the passengers said, "No, no, it's the other leg," and got out to show him.
And by dark they were all doing her, up and down the road, in the snow. A bishop and a woman with a cheese.
They had to go in the end. But that coachman never let the seat again. # shadow: chair
He drove thirty years with it empty, and people standing. He took it to the sea, and the capital, and over the mountains twice. # shadow: mountains
He'd open the door at each place, and give it a minute to look. # shadow: ship
So there's a woman somewhere who thinks she never went anywhere, and her seat's been all over the world. # shadow: coach
Maud: Is that really true? # wait: 1
He swore to it.
Maud: Tell it again some time when you've lately been the Goose. She may still be about the place. # mood: fond # shadow: goose
-> DONE

=== cold_hand ===
# on: tale
# when: seen.coach, scenes.winter_guest >= 4, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Best Dancer
{fact("seen.tale_middle.cold_hand") > 0:
  Maud: The dancer. It doesn't get any warmer, does it? Same interruptions, I think.
}
There was a woman who was the best dancer in nine parishes, and it had cost her everything else. # shadow: dancer
One night at a ball, a stranger in a mask held out his hand, and she took it. # shadow: mask
And she knew. Straight off, through the glove. It was like taking hold of a pump handle in January. # shadow: hand
This was no farmer's son. This was something that should not have been let in, and there were children in the room. # shadow: children
All she had to do was stop, and scream.
But he could dance. # shadow: dancers
She'd never had a partner before. She'd only had people to steer. She thought, I'll scream at the end of this figure.
And at the end of that figure she thought, I'll just see how he does the turn.
They say it was the finest thing that was ever seen on a floor. They say the fiddler wept. # shadow: fiddle
Maud: And what do they say she should have done?
* [Screamed. There were children.]
  ~ remember("dancer", "blamed")
  She thinks so too. She's not moved her feet to music since. # shadow: dancer
* [They say anyone would have danced.]
  ~ remember("dancer", "pardoned")
  But nobody's said it to her, because she's gone to live where you can't hear for the water. # shadow: ferry
- And she keeps that hand wrapped up, and hates it. Because when she's nearly asleep, it still keeps time. # shadow: hand
Maud: Through the glove. She knew in act two. # mood: sad
Maud: No, never mind. I was thinking of something else. # shadow: none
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
Kindly ones.
Maud: Go on.
Every shepherd's frightened of counting one short. She'd thought about it so much, she had a bag packed. # shadow: shepherd
But one evening, with the snow coming on, she shut the gate and counted, and got eight. # shadow: gate
Now, what do you do about that? There's no bag for that.
All of them woolly. All chewing. And one of them had its head down next to the lamb. # shadow: odd_sheep
* [She counted again.]
  She counted again, and she's never forgiven herself the four seconds.
* [She looked at their feet.]
  She looked at their feet, and there were four that had frost round them.
- There wasn't time to sort it out from the rest. So she did the only thing she could think of, and stopped the night.
Just put her crook through the spokes of it. And there they all stand, the lamb and the other one, an inch apart. # shadow: stopped_night
The sheep think it's a very long evening. They blame the weather. # shadow: flock
Maud: Your aunt has never kept sheep.
No. Hens. # shadow: hen
Maud: They really did impressions? # mood: sad
She says it was how they said they felt safe. # shadow: shepherd
-> DONE
