// A bird builds in the woodcutter's hat. This is the first present of a game.
// Birds do not wait: after a long absence, the building and the eggs are passed over for `hatched`.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: nest_twigs
# title: Your hat
# priority: story
# once
Don't put your hat on. # mood: alarmed
Woodcutter: There's a stick in it.
There are fourteen, and she's gone for another. Here she comes. Try to look like a hedge.
Woodcutter: She's standing on my thumb. She weighs about as much as a sneeze.
She's testing you for rot. # wait: 1
And you've passed. Well, if she's stopping she goes on the list, and I shall want a name. # mood: pleased
* [Mrs Brim.]
  ~ remember("nest_bird", "Mrs Brim")
  Respectable, with just a hint of a past.
* [Duchess.]
  ~ remember("nest_bird", "Duchess")
  She's wiped her beak on your cuff, so it's gone to her head already.
* [Gordon.]
  ~ remember("nest_bird", "Gordon")
  You may have some explaining to do when Gordon lays.
- Carry it level wherever we go, and no running. You're a house now, {player}. # mood: pleased
-> DONE

=== two ===
# on: present
# when: thread_late < 14
# shows: nest
# title: The walls are up
# priority: story
# once
Look what {recall("nest_bird")} has done with a hat that wasn't even a good one.
She gets it round by sitting in the middle and shoving with her chest, an inch at a time.
{fact("real.season") == "spring":
  Woodcutter: She's picked the right time of year.
  By luck. Our springs have been so faint that the birds have learnt to go on rumour.
- else:
  Woodcutter: Isn't it the wrong time of year?
  She's heard there's a warm hat going, and you can't always wait for spring.
}
It only wants lining, and she's looking you over as one does a draper's window.
* [She can have the top of my sock.]
  ~ remember("nest_lining", "sock")
  She's found the end, and there it goes, round and round your ankle. # mood: pleased
* [She can have some of my hair.]
  ~ remember("nest_lining", "hair")
  Woodcutter: Ow. I'd meant the loose ones.
  Then you should have had it in writing.
- Now she's trying it facing each way, to see which she likes.
-> DONE

=== three ===
# on: present
# when: seen.two, thread_late < 14
# shows: nest_eggs
# title: Something blue
# priority: story
# once
She's off having her breakfast, so look now, and breathe to one side. # voice: whisper
Woodcutter: Four.
{recall("nest_lining") == "sock":
  Four, as blue as anything, sitting in what used to be your sock.
- else:
  Four, as blue as anything, on a mattress of you.
}
{recall("nest_bird") == "Gordon": I think we must all be very grown-up about Gordon.}
Woodcutter: That one's smaller than the rest.
I wasn't going to say so in front of it. # mood: worried
* [Keep a hand round it until she's back.]
  ~ remember("nest_egg", "hand")
  Yes, like a match in a wind.
* [Hum to it.]
  ~ remember("nest_egg", "hum")
  Something with a steady beat, then, and nothing about sailors.
- Here she comes, so hands behind you and admire the view.
-> DONE

=== four ===
# on: present
# when: seen.three, thread_late < 14
# shows: nest_chicks
# title: The hat is shouting
# priority: story
# once
Three out, and I have never seen anything so ugly in my life. Tilt it, I want to see them again. # mood: pleased
Woodcutter: They're all mouth.
The rest is added later, out of caterpillars.
Woodcutter: What about the small egg?
Not a sound, and I've been listening since the others came. # mood: worried # wait: 1
{recall("nest_egg") == "hum":
  Would you do that tune it had before?
- else:
  Put your hand round it again, the way you did before.
}
Woodcutter: It's ticking. There's a hole. There's a bit of a face. # wait: 2
Four. Late, wet and upside down, and I've put it down as present. # mood: fond
-> DONE

=== hatched ===
# on: present
# shows: nest_chicks
# title: The hat has hatched
# priority: story
# once
There has been a development in your hat. Four developments, and they all want feeding. # mood: pleased
{
- fact("seen.serial_nest.three") > 0: Woodcutter: The eggs have hatched.
- fact("seen.serial_nest.two") > 0: Woodcutter: It was empty when I last looked.
- else: Woodcutter: It was only sticks when I last looked.
}
{recall("nest_bird")} wouldn't hold the curtain for anyone. I took notes, so you've missed nothing but the noise.
{recall("nest_lining") == 0:
  ~ remember("nest_lining", "sock")
  She built the walls, lined them with the top of your sock, and laid four blue eggs in it.
}
Three hatched together. The small one came a day late and upside down, and I have never been so glad to see a foot.
Woodcutter: They've got feathers already.
In patches, like an old sofa. That's the small one underneath, being stood on.
{
- recall("nest_egg") == "hum": It keeps turning its head about. I believe it's listening for that tune of yours.
- recall("nest_egg") == "hand": It's shuffling towards your hand. It has been there before, of course, with the lid on.
- else: It hasn't been introduced to you, and it could do with a friend in high places. -> introduced
}
-> counted
= introduced
* [Cup a hand round it.]
  ~ remember("nest_egg", "hand")
  It's gone to sleep against your thumb. That's a good notice.
* [Hum to it.]
  ~ remember("nest_egg", "hum")
  It's shut its beak to listen. None of the others has thought of that.
- -> counted
= counted
Four chicks, one mother and the landlord. All present. # mood: fond
-> DONE

=== five ===
# on: present
# shows: nest_chicks
# title: On the brim
# priority: story
# once
Three have gone off the brim like peas off a knife, and {recall("nest_bird")} is calling from over there.
{thread_late >= 14:Which leaves our friend, who is now nearly too big for the hat, and has been waiting for you to see it done.|Which leaves our friend.}
Woodcutter: It keeps bending its knees and then looking at something else.
I've known a good many like that. All it needs is for somebody to say when.
* [You say it, Maud.]
  ~ remember("nest_cue", "maud")
  Feet together. Never mind the ground, nobody's asking you to go there. Stand by. # wait: 2
  Go. # mood: fond
* [I'll say it.]
  ~ remember("nest_cue", "you")
  Woodcutter: There's no hurry. It's a good hat, and it'll be here. But I think you'd like it. # wait: 2
- Woodcutter: It's falling. It's falling sideways. It's falling up.
That's all flying is. Oh, mind the... no, it's round it. # mood: pleased
-> DONE

=== six ===
# on: present
# shows: nest_empty
# title: Vacant possession
# priority: story
# once
You may have your hat back. Lift the nest out whole; it's better made than the hat.
{recall("nest_lining") == "sock":
  Woodcutter: There's my sock, all trodden into a little dish.
- else:
  Woodcutter: There's my hair. It never lay that flat for me.
}
And one feather stuck in the band, which I take to be the rent.
~ give("FEATHER", 1)
Woodcutter: It feels very quiet, on.
Stand still, and don't look up. # voice: whisper # wait: 1
{recall("nest_cue") == "maud":
  The small one's sitting on top of you, looking at me. I believe it's waiting to be told again.
- else:
  The small one's sitting on top of you. Well, you did tell it that the hat would be here.
}
{recall("nest_egg") == "hum":
  Woodcutter: That's my tune it's singing.
  Wrong note and all, and it'll teach that to its children. # mood: fond
- else:
  Woodcutter: It's come down into my hand. It still fits.
  Then the trees can wait a minute. # mood: fond
}
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's the day done. {recall("nest_bird")} has just gone by with a straw three times her length, and I want to see how she gets it in.
-> DONE

=== closing_two ===
# on: visit.closing
# when: days_since.two = 0, not seen.three
# once
Off you go, and shut the day quietly. Somebody in that hat has gone very still and thoughtful.
-> DONE

=== closing_three ===
# on: visit.closing
# when: days_since.three = 0, not seen.four
# once
We'll stop there. I shall be listening to four eggs, and to one of them particularly.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.six
# shows: nest_empty
# title: In the hatband
# priority: story
# once
They've all gone from the hat. Four of them, in the end, and {recall("nest_bird")} last.
There's a paper folded small in the band.
Maud's note: "Count them off for me. If one is slow, do not help. Just say when."
{fact("seen.serial_nest.five") > 0:
  She was here for that, as it turned out. She must have written it in case. # wait: 1
- else:
  One was slow. I said when. # wait: 1
}
Maud's note: "Now shake it out and put it on. Your ears have been cold since this began."
~ give("FEATHER", 1)
-> DONE
