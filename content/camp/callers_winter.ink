// The visitors who are about from the winter: a first meeting, a later one, and a word for any call after that.
INCLUDE heartwood.ink

=== fox_first ===
# on: meeting
# when: visitor = fox, meeting = first
# speaker: Woodcutter
# title: A daring raid
# priority: story
# once
There's a fox creeping up on the table, on her stomach, using every bit of cover.
It's been put out for her. There's practically a label.
{companion == "pip":
  Pip: It's for you! It's a pres... why are you holding my mouth?
- else:
  Maud: Don't spoil it. She's been planning this since dawn.
}
* [Shout "Stop, thief!"]
  She's away over the snow with her tail straight out. I never saw anyone so happy.
* [Say "Help yourself."]
  She's put it down. She's gone off, and come round by the back, and stolen it properly.
- -> DONE

=== fox_later ===
# on: meeting
# when: visitor = fox, meeting = later
# speaker: Woodcutter
# title: Conscience
# priority: story
# once
The fox has been, and the meat's gone, and there's a glove in its place.
It's a good glove. It's not mine. She's watching from the ferns, to see me be robbed in reverse.
* [Steal it.]
  I looked both ways, and went on my stomach. She's seen better, but she thinks I could be taught.
* [Leave it where it is.]
  She's come and moved it nearer. She's looking hard at something in the other direction.
-
{companion == "pip":
  Pip: We're a gang! I've never been in a gang! I'll be the lookout! Look out!
- else:
  Maud: Somewhere there's a curate with one cold hand, and we're in it up to the neck.
}
-> DONE

=== fox_again ===
# on: visitor.met
# when: visitor = fox, meeting = again
# speaker: Woodcutter
Robbed again. I don't know how she does it.
-> DONE

=== barn_owl_first ===
# on: meeting
# when: visitor = barn_owl, meeting = first
# speaker: Woodcutter
# title: A consultation
# priority: story
# once
There's a white owl on the table, with a face like half an apple. She's gazing at my carving.
She looks as if she knows how everything ends.
{companion == "pip":
  Pip: Ask her something! Ask her what it's all for!
- else:
  Maud: There's room in that head for two eyes and a thimble. It's all in the stillness.
}
* [What should I do with my life?]
  She's turned her head right round, and looked at where I've been. Then she's brought up a pellet.
* [Say nothing, wisely.]
  We've both done it. I think I was the first to wonder if the other one knew anything.
- She's tried to eat the carving, and gone away without a sound.
-> DONE

=== barn_owl_later ===
# on: meeting
# when: visitor = barn_owl, meeting = later
# speaker: Woodcutter
# title: Caught in the wet
# priority: story
# once
The owl's been rained on. I thought it was a different animal.
She's the width of a candle. It's all legs and a beak, and two appalled eyes.
* [Build up the fire, and don't look.]
  She's been coming back out, a bit at a time, like bread.
* [Lend her my scarf.]
  She's sitting in it. She's never been so wise in her life as she's trying to look now.
-
{companion == "pip":
  Pip: She's tiny inside! Is everybody? Are you?
- else:
  Maud: I've seen the great tragedians in their vests. One doesn't think less of them. One just knows.
}
-> DONE

=== barn_owl_again ===
# on: visitor.met
# when: visitor = barn_owl, meeting = again
# speaker: Woodcutter
She's considering the carving. It may yet move.
-> DONE

=== bass_first ===
# on: meeting
# when: visitor = bass, meeting = first
# speaker: Woodcutter
# title: The bottom line
# priority: story
# once
Mr Umber: Could you give me a G? I've lost the others. I stopped to do up my boot, at Cray.
Mr Umber: Thank you. I'll just run through it. Pom. # voice: sing # wait: 2
Mr Umber: Pom. # voice: sing # wait: 2
Is there more?
Mr Umber: That's the sopranos, there. I come in again after the shepherdess.
{companion == "pip":
  Pip: I know this one! No I don't. Is it the one that goes pom?
- else:
  Maud: Sixteen bars' rest, and he's counting every one. I could kiss him.
}
* [What's the tune?]
  Mr Umber: I couldn't tell you. I'm told it's very pretty.
* [Wait for the shepherdess.]
  Mr Umber: Pom, pom. # voice: sing
  It was worth it, somehow.
- He's gone off up the path, resting.
-> DONE

=== bass_later ===
# on: meeting
# when: visitor = bass, meeting = later
# speaker: Woodcutter
# title: The other parts
# priority: story
# once
Mr Umber: Still no sign. I've been keeping my place, in case.
Mr Umber: Pom. # voice: sing # wait: 1
There's something on the wind, from over the pass. It's very thin and high. It's got a hole in it, every so often.
Mr Umber: Pom. # voice: sing
He's just fitted in the hole.
* [That's them! Run!]
  Mr Umber: I can't run, I'm on. Pom. I'll go in the interval. # voice: sing
* [Keep quiet, and listen.]
  They did all six verses, three miles apart. It is very pretty. It'd be nothing without the pom.
- He's left me his lantern. He says he can find them by ear.
{companion == "pip":
  Pip: They kept his gap for him! All that time!
- else:
  Maud: Never dropped a beat, in a month. That's what I call a company.
}
-> DONE

=== bass_again ===
# on: visitor.met
# when: visitor = bass, meeting = again
# speaker: Woodcutter
He's found them, and lost them again. It was the other boot.
-> DONE

=== waxwing_first ===
# on: meeting
# when: visitor = waxwing, meeting = first
# speaker: Woodcutter
# title: The sunny south
# priority: story
# once
There's a bird here with a quiff and a black mask, and sealing wax on its wings.
It's lying back in the snow with its feathers open. It's basking.
{companion == "pip":
  Pip: He thinks it's warm! What's it like where he lives? Don't tell me. Do tell me.
- else:
  Maud: This is the south, to him. He'll send postcards.
}
* [Apologise for the weather.]
  He can't think what I mean. There's been daylight for hours.
* [Take off my scarf, to be sociable.]
  We've had a few minutes of the tropics. I can't feel my ears.
- He's swallowed the berry whole, and he's looking round for the nightlife.
-> DONE

=== waxwing_later ===
# on: meeting
# when: visitor = waxwing, meeting = later
# speaker: Woodcutter
# title: One berry
# priority: story
# once
The waxwing's brought five friends, and there's only the one berry.
They're sitting in a row on {tree_name}. He's passed it to the next one. She's passed it on.
It's got to the end, and it's coming back.
* [Hold out my hand, at the end of the row.]
  I've been passed it. It's quite warm by now. I've passed it back.
* [Wait and see who eats it.]
  Eight times up and down. Then the smallest sneezed, and it went in by accident.
-
{companion == "pip":
  Pip: It's not for eating! It's for passing! I've been doing berries wrong!
- else:
  Maud: I've seen six actors do that with a bill.
}
-> DONE

=== waxwing_again ===
# on: visitor.met
# when: visitor = waxwing, meeting = again
# speaker: Woodcutter
He's back for the season, and says it's got very crowded.
-> DONE

=== stoat_first ===
# on: meeting
# when: visitor = stoat, meeting = first
# speaker: Woodcutter
# title: Invisible
# priority: story
# once
There's a black dot going across the snow, by itself, with my feather a little way in front.
It's a stoat. He's gone white all over, except the end of his tail, and nobody's told him.
{companion == "pip":
  Pip: I can't see him! I can only see exactly where he is!
- else:
  Maud: There's always one who blacks out perfectly and wears his own shoes.
}
* [Wonder aloud where the feather's going.]
  The dot's quivering. He's having the time of his life.
* [Say "Good morning."]
  He's stood straight up, like a candle. He can't think how I did it.
- -> DONE

=== stoat_later ===
# on: meeting
# when: visitor = stoat, meeting = later
# speaker: Woodcutter
# title: The dance
# priority: story
# once
The stoat's thrown the feather in the air, and gone mad.
He's done a back somersault. He's a hoop. He's two stoats. He's a bit of string in a gale.
I seem to have come a good deal closer, without meaning to.
{companion == "pip":
  Pip: It's wonderful. I'd like to go and lie down near his mouth.
- else:
  Maud: That's how he gets rabbits. They come down to the front to see better. Step back, {player}.
}
* [Step back.]
  He's stopped, and looked me up and down. He'd never have got me home, anyway.
* [Join in.]
  I did what I could. When I looked round, he'd come a good deal closer, with his mouth open.
- -> DONE

=== stoat_again ===
# on: visitor.met
# when: visitor = stoat, meeting = again
# speaker: Woodcutter
There goes the dot.
-> DONE

=== stick_gatherer_first ===
# on: meeting
# when: visitor = stick_gatherer, meeting = first
# speaker: Woodcutter
# title: By hook or by crook
# priority: story
# once
Old Bet: Did this fall?
I put it there.
Old Bet: Then I can't touch it. I've a right to what's fallen. I don't take what's put. I'm not the parish.
{companion == "pip":
  Pip: But it's for anybody! Why's she looking at it like that, and not having it?
- else:
  Maud: Her hands are blue. Think of something, and don't be kind, she'll smell it.
}
* [Jog the table.]
  Old Bet: There. That's fallen. You want to be more careful, great clumsy thing.
* [It fell upwards. There was a wind.]
  Old Bet: I've known it do that. In the year of the comet.
- Old Bet: It's damp, and it's badly cut. I'll be by again, to see if you've dropped any more.
-> DONE

=== stick_gatherer_later ===
# on: meeting
# when: visitor = stick_gatherer, meeting = later
# speaker: Woodcutter
# title: Windfall
# priority: story
# once
Old Bet: There's been a lot falling, round my door. Split, and stacked. Under the eaves, where it's dry.
It's been a bad year for it.
Old Bet: It has. I've never known wood fall so neat.
She's put a basket on the edge of the table. She's looking at me. She's pushed it off.
* [You've dropped your basket.]
  Old Bet: Then it's anybody's. That's the law. It took me three weeks, so mind the handle.
* [Pick it up, and say nothing.]
  Old Bet: Scavenger.
-
{companion == "pip":
  Pip: I know who did the wood! It was us! Is it a secret? It's a secret!
- else:
  Maud: I don't recall our going by her door. I must have been looking the other way, all six times.
}
-> DONE

=== stick_gatherer_again ===
# on: visitor.met
# when: visitor = stick_gatherer, meeting = again
# speaker: Woodcutter
I've had another accident with a log, and she's told me what she thinks of me.
-> DONE

=== cold_snap_first ===
# on: meeting
# when: visitor = cold_snap, meeting = first
# speaker: Woodcutter
# title: Left behind
# priority: story
# once
There's something sitting by the rime, about the size of a hen. It's mostly breath.
The table's gone white for three inches all round it.
{companion == "pip":
  Pip: It's a baby winter! It's trying to freeze me! Oh, that tickles!
- else:
  Maud: It's a cold snap. The big ones have gone north, and it's been looking at a puddle.
}
* [Shiver.]
  It's swelled up with pride, and done another inch.
* [Ask if it's lost.]
  It's snowed a bit. Five or six flakes.
- I've moved the table further from the fire.
-> DONE

=== cold_snap_later ===
# on: meeting
# when: visitor = cold_snap, meeting = later
# speaker: Woodcutter
# title: A first fern
# priority: story
# once
The cold snap's been at my bucket all night. It's standing by, with its hands behind it.
It's done a fern on the ice. It's got a few too many legs, and it goes off the edge.
* [That's the best fern I ever saw.]
  It's gone pink, and dripped. It's had to go and stand in the shade.
* [Show it a real one.]
  It's stared and stared. It had only ever heard them described.
- It's going north tonight, with the geese. It's left an icicle that doesn't run.
{companion == "pip":
  Pip: Wrap up cold! Don't talk to any sunbeams!
- else:
  Maud: We'll have that one back in ten years, bursting pipes. And I'll say I knew it when.
}
-> DONE

=== cold_snap_again ===
# on: visitor.met
# when: visitor = cold_snap, meeting = again
# speaker: Woodcutter
It's done the spoon. It's getting very good at edges.
-> DONE

=== hare_first ===
# on: meeting
# when: visitor = hare, meeting = first
# speaker: Woodcutter
# title: Seconds out
# priority: story
# once
There's a hare eating the herbs, and another one's come up behind her with a hopeful look.
She's stood up and hit him eight times in the face.
{companion == "pip":
  Pip: Why's she doing that? Why's he coming back?
- else:
  Maud: That's courtship. If he's still there on Friday, she'll consider it.
}
* [Hold her coat.]
  She hasn't one, but she took it in the right spirit. She's knocked him into the ferns.
* [Give him some advice.]
  I said, "Keep your ears in." He's lasted nearly four seconds.
- She's finished the herbs, and looked at {tree_name} like a pudding.
-> DONE

=== hare_later ===
# on: meeting
# when: visitor = hare, meeting = later
# speaker: Woodcutter
# title: Left till called for
# priority: story
# once
The hare's been, and she's left something in the grass under the table. I nearly trod on it.
It's a leveret. It's got its eyes open and all its fur on, and it's keeping so still it hums.
{companion == "pip":
  Pip: She's forgotten it! No? She's picked us? Out of everywhere?
- else:
  Maud: Don't touch. She leaves them all day and comes at dusk. We're the cloakroom.
}
* [Stand guard.]
  I've stared down a crow and a dandelion.
* [Go about my business, in a wide ring.]
  I've been going round that bit of grass all day, like a donkey.
- She came for two minutes, and never looked at me. It's the best reference I've ever had.
-> DONE

=== hare_again ===
# on: visitor.met
# when: visitor = hare, meeting = again
# speaker: Woodcutter
She's won again. He's got one ear down.
-> DONE
