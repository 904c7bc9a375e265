// Maud's notes on each scene of The Winter Guest. She has promised to give none on the last.
// An event gets one storylet, so where the Prompter calls after a scene she waits until he has gone.
INCLUDE heartwood.ink

=== the_inn ===
# on: story.ended
# when: storylet = prompter.company, scenes.winter_guest = 1, memory.window
# priority: story
# once
Now he's gone: notes. Everybody gets notes. It doesn't mean I'm cross.
{recall("ham"):
- "confidant":
  You listened to the ham. Most actors won't do that for a person.
- "named":
  "Bernard" is in, heaven help us, so say it as if you'd known him for years.
- else:
  Never eat a property. You don't know who's been sitting on it.
}
{recall("window"):
- "prompted":
  And there's no shame in a prompt. Only he remembers every one, like a man pressing flowers.
- "own":
  And you made up the candle, and it was true. Don't let it become a habit. Do it again. # mood: pleased
- else:
  And when you're lost, don't look into the wings. I shall always tell you, and then where are we?
}
-> DONE

=== the_child ===
# on: performance.finished
# when: storylet = play_act_one.the_child, memory.wanted
# priority: story
# once
{recall("wanted"):
- "fish":
  You waited for the laugh on "fish", and then you didn't take it. That's the scene.
- "yes":
  That "yes" lost us twenty seconds and the only sure laugh in the act. Keep it.
- else:
  Where did the dock leaf come from? I could see it. I could see the drip on the end.
}
{fact("playing.Child"):
- "tam":
  Tam got to the end of a scene. Don't make anything of it. I'm making enough for both of us. # mood: fond
- "odo":
  Tell Odo that a child of nine doesn't check the lantern for a maker's mark.
- "wren":
  Wren was six foot tall and I believed every inch was nine years old. It's sickening.
- "maud":
  The Child was stiff, and had a voice like a hinge. I've spoken to her.
- else:
  You tucked that mannequin in, at the end. I saw you.
}
-> DONE

=== first_knock ===
# on: performance.finished
# when: storylet = play_act_one.first_knock, memory.beaver_dried
# priority: story
# once
{recall("beaver_dried"):
- "covered":
  Somebody fell in a hole, and you got in with them and called it a cellar. That's a company. # mood: pleased
- "prompted":
  You called the Prompter "damp". He's been saying it over to himself. I think he's pleased to be in it.
- else:
  There is one person here who says "go". It was very good thunder, and I'd like it back. # mood: cross
}
{recall("beaver_paid"):
- "ham":
  Edwin always said the ham was the best joinery in the play.
- "stair":
  Edwin really did mend that stair, every night. We had to send a boy on to loosen it.
- else:
  I never saw Edwin sit down, in nine years. I wish he'd been here to watch it done. # mood: sad
}
-> DONE

=== second_knock ===
# on: performance.finished
# when: storylet = play_act_two.second_knock, memory.flour
# priority: story
# once
{recall("flour"):
- "lied":
  You're a dreadful liar. It's exactly what "plenty" needs.
- "owned":
  You gave up the flour a page early, and left a moose with nothing to push against. I enjoyed her face.
- else:
  Nobody ever turned on Constance. She'd have had you to tea for the rest of your life.
}
{recall("keeper_fears"):
- "own":
  That wasn't the Keeper's fear, it was yours. You can have it back now; I've kept it warm.
- "prompted":
  The blankets speech is the best thing in the act. Learn it, and you'll get to see it coming.
- "moose":
  I didn't know that about the knees. All those years, and I thought it was the boards.
- else:
  The staring match ran eleven seconds. I've marked it "optional".
}
-> DONE

=== third_knock ===
# on: performance.finished
# when: storylet = play_act_two.third_knock, memory.goose_kept
# priority: story
# once
{recall("goose_told"):
- "north":
  You stood still and let the Goose have it. Half of comedy is somebody holding the soup.
- "south":
  "Blossom." I had to turn my blade to the wall. # mood: pleased
- else:
  Your Goose is very fluent, but I'd ask where you picked up that second word.
}
{recall("goose_kept"):
- "sat":
  Beatrix used to hold that pause until somebody's stomach went. She said it was how she knew they were alive.
- "cue":
  I've moved the firelight to where you called it. In ink.
- else:
  I wish someone had said that to Beatrix, about being happy at the time. Off stage, I mean. # mood: sad
}
{recall("candle") == "out":
  And when the candle went, I hoped. Isn't that silly? I know the play.
}
-> DONE

=== fourth_knock ===
# on: story.ended
# when: storylet = prompter.last_act, memory.stood_by
# priority: story
# once
I had notes. Can you move the fingers? All of them? Then here's the one I can still read. # mood: worried
{recall("stood_by"):
- "alone":
  You went to that door by yourself, and it looked magnificent. Never do it again.
- "maud":
  You asked me to keep talking. In all my life nobody has asked me that.
- "nobody":
  You asked for company and got a silence. Go and see people, {player}. Take them something.
- else:
  You asked, and {name_of(recall("stood_by"))} came. That wasn't acting, on either side.
}
-> DONE

=== the_stay ===
# on: performance.finished
# when: storylet = play_act_three.the_stay, memory.ferns
# priority: story
# once
{recall("guest_seated"):
- "away":
  You kept your yard. I measured it the whole time.
- "close":
  There's frost on that chair that will be there in August. It was a lovely thing to do. Don't.
- else:
  He's kept the tea towel. I haven't the heart to ask for it.
}
{recall("ferns"):
- "admired":
  You went from the ferns to the cough without a breath between. That's how people do say it.
- "asked":
  You got him talking about his work. We'll be here till the glaciers come.
- else:
  I've wanted to shout at him for forty years. It turns out I only wanted it done.
}
-> DONE

=== the_terms ===
# on: performance.finished
# when: storylet = play_act_three.the_terms, memory.last_log
# priority: story
# once
{recall("last_log"):
- "yielded":
  Only one note. You let the Child go, and your hand didn't. Leave it just like that.
- "refused":
  Only one note. You said no, out loud, in words. It took me an axe.
- else:
  Only one note. That wasn't a dry; I know a dry. I stopped at the very same place. # mood: sad
}
-> DONE
