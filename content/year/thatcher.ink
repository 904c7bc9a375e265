// A thatcher who has had a fall cannot go up her ladder. She is not cured.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: basket
# title: A ladder, lying down
# priority: story
# once
The carrier's shed has lost half its roof, and the parish has sent a thatcher. I've been over to say hello.
Nan Tolley: Tolley. I'll not shake hands, they're wet.
She's got the reed stacked, and the pegs cut, and the ladder laid out on the grass. It's all very neat.
When do you start?
Nan Tolley: Reed's a bit damp.
It feels dry to me.
Nan Tolley: Then there's the wind.
There's a feather on her boot, and it hasn't stirred.
Nan Tolley: It's higher up, the wind. You'd not know. It's not your trade. # wait: 1
Nan Tolley: I've done four hundred roofs. I did the church at Sallow in a gale, with a cold. Ask anyone.
{companion == "pip":
  Pip: She's cut those pegs twice. They were pegs already, and now they're smaller pegs. # voice: whisper
- else:
  Maud: She hasn't looked at that roof once. I've seen a man stand like that by the door to the stage. # voice: whisper
}
* [It does look like wind.]
  ~ remember("roof_met", "agreed")
  Nan Tolley: It does. Thank you. There's not many can see it.
* [Is something the matter?]
  ~ remember("roof_met", "asked")
  Nan Tolley: Yes. People standing about on my reed.
  I wasn't on it. I've moved anyway.
- Nan Tolley: I'll make a start when it's fit.
She's picked up a peg, and got her knife out again.
-> DONE

=== night ===
# on: present
# speaker: Woodcutter
# shows: lantern
# title: The third rung
# priority: story
# once
I saw a light at the carrier's shed, long after dark, and went over. This is how it was.
The ladder was up. She was on the third rung, with her forehead against the fifth. The lantern had nearly burnt out.
Nan Tolley: Don't touch it. Don't touch the ladder. Don't come round where I can see you.
How long have you been there?
Nan Tolley: Since they all went to bed. I can't go up, and I can't find the one below.
Her boots were about level with my knee.
Nan Tolley: I know how high it is. Don't you tell me how high it is.
Nan Tolley: It was a pigsty. Last back-end. Seven feet, and nothing broke, and I got up and laughed and had my tea.
Nan Tolley: And next morning my legs had heard about it.
{companion == "pip":
  Pip: I didn't say anything, did I? I had "It's only a little way" all ready, and I swallowed it.
- else:
  Maud: You did well not to be cheerful. I was ready to fall on your foot.
}
* [I talked her down, an inch at a time.]
  ~ remember("roof_night", "talked")
  I said, "Left heel. Bit more. That's wood." It took as long as felling an oak.
* [I sat down, and said I'd nowhere to be.]
  ~ remember("roof_night", "sat")
  I told her about my aunt's hens, all of them, by name. Somewhere about Speckled Joan, I heard a boot touch the grass.
- She was sick in the nettles. Then she wiped her mouth, and looked at me as if I'd robbed her.
Nan Tolley: If the parish hears, I'm finished. It's all I can do, roofs. I can't even knit.
Nan Tolley: {recall("roof_met") == "agreed": You knew there was no wind.|You asked what was the matter. Well, now you've had it.}
Nan Tolley: If you want to be useful, get me some flax. I'll try it with a rope on.
-> DONE

=== rope ===
# on: present
# speaker: Woodcutter
# shows: knitting
# title: With a rope on
# priority: story
# once
~ give("FIBER", -3)
She's laid my flax up into a rope, and it's over the ridge and round my middle. She's tested the knot eleven times.
Nan Tolley: If I say stop, it's stop. If I say I'm all right, it's stop.
That's one. That's two. That's the third, where she was.
Four. # wait: 1
Five. She can touch the eaves. She's put her hand flat on the old straw, like you would on a horse.
Nan Tolley: Oh, that's shocking work. Who did that? That's been put on with a fork.
Nan Tolley: Stop. # wait: 2
Nan Tolley: Stop, stop. It's all going sideways. Get me off. Get me OFF.
She's down. She's sitting with her back to the wall, and her teeth are going.
* [That was five. It was three before.]
  ~ remember("roof_rope", "counted")
  Nan Tolley: It's twenty-two to the ridge. Don't you do sums at me.
  Nan Tolley: I'll be eighty.
* [You don't have to go up again.]
  ~ remember("roof_rope", "released")
  Nan Tolley: Don't say that. # wait: 2
  Nan Tolley: Say it again.
  You don't have to.
- Nan Tolley: I thought it'd come back, once I smelled the straw. It does in stories.
Nan Tolley: It's not coming back, is it? I used to eat my dinner up there. You could see three parishes, and no one could get at you.
{companion == "pip":
  Pip: Can't we do something? There's always something. {player}? Isn't there? # mood: sad
- else:
  Maud: No. Sometimes it doesn't. I knew a tenor who kept a very nice shop. # mood: sad
}
I've coiled the rope up. I didn't know what else to do with my hands.
-> DONE

=== patch ===
# on: present
# speaker: Woodcutter
# shows: leaf_pile
# title: You have a go
# priority: story
# once
The carrier's oats were getting wet, so I've gone up myself, with an armful of reed. It can't be so hard.
Nan's down there with her back to me, loading her cart to go home.
Nan Tolley: What's that noise?
I'm only putting a bit on.
Nan Tolley: That's butt end up. I can hear it's butt end up.
Does it matter?
Nan Tolley: Does it MATTER? # wait: 1
She's turned round.
Nan Tolley: Take it off. Take it ALL off. Who taught you to hold a bundle, a midwife? Left hand UNDER. Now dress it. DRESS it, don't pat it!
{companion == "pip":
  Pip: She's gone a lovely colour! She's standing on the cart, and she hasn't noticed!
- else:
  Maud: Oh, that's a voice. That would reach the gallery with the doors shut. # mood: pleased
}
* [Do exactly as she says.]
  ~ remember("roof_pupil", "good")
  Nan Tolley: Better. It's vile, but the water would have to think about it. Next course.
* [Do it a bit wrong, on purpose.]
  ~ remember("roof_pupil", "wrong")
  I've put a peg in sideways, and I'm whistling.
  Nan Tolley: I SAW THAT. Oh, you wait. You stay there. I'm getting my long stick.
- Nan Tolley: You can see the whole pitch from down here, you know. You can't when you're on it.
Nan Tolley: I've had a dip in my left-hand gables for thirty years, and never knew.
Can I come down for my dinner?
Nan Tolley: You can have it up there. Tell me if you can see three parishes. # wait: 1
Two and a bit.
Nan Tolley: Stand up, then.
-> DONE

=== ridge ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: Tolley and Climbers
# priority: story
# once
The shed's finished. I've no skin on my knees, and I've been called things that I had to ask about.
She's made a straw pheasant for the ridge. Every thatcher has their own, and she's always set it herself.
Nan Tolley: Give it here a minute. # wait: 1
She's put one foot on the bottom rung. She's just standing, with the bird under her arm. # wait: 2
Nan Tolley: No. Still no. I like to ask.
Nan Tolley: Up you go. Beak to the east.
* [Set it just as she always has.]
  ~ remember("roof_bird", "hers")
  Nan Tolley: That's it. That's mine, that is. Anyone going by would say Nan Tolley'd been up there.
* [Set it looking down at her.]
  ~ remember("roof_bird", "down")
  Nan Tolley: That's not east. # wait: 1
  Nan Tolley: Cheeky article. Leave it.
- Nan Tolley: I've told the parish. I stood up in the vestry and said I'm frightened of ladders.
Nan Tolley: The sexton said he's frightened of the dark, and it turned into quite an evening.
Nan Tolley: They're giving me two boys from the school. No nerves and no brains. I can't wait.
Nan Tolley: {recall("roof_pupil") == "wrong": And I know about that peg. No one's that stupid twice in the same place.|You're the worst I ever taught, and the first. You did as you were bid, I'll say that.}
Nan Tolley: {recall("roof_rope") == "released": I say it to myself, mornings, what you said. That I don't have to. Then I can eat.|It's still five, by the way. I've cut a notch. I might have a go at six some year, and I might not.}
{companion == "pip":
  Pip: So she's still frightened, and it's a happy ending? I didn't know that they came like that.
- else:
  Maud: She's not a bit better, and she's going to be perfectly all right. I wish that I had known one could.
}
She's driven off. She's shouting at a roof as she goes by it.
-> DONE

=== far_off ===
# on: callback
# speaker: Woodcutter
# when: days_since.ridge >= 18, form = human
# once
Listen. Over towards Sallow, when the wind drops. # wait: 1
That's "butt end up". That's four miles.
{companion == "pip":
  Pip: {recall("roof_night") == "sat": She's named the boys after your aunt's hens! She says it's all she can think of when she's near a ladder.|And that's "left heel, bit more". She got that from you! She's only made it louder.}
- else:
  Maud: {recall("roof_bird") == "down": And that pheasant's still looking at the spot where she stood. I nod to it.|Those poor boys. They'll be the best thatchers in the county, and flinch at pheasants.}
}
-> DONE
