// Notes on each rehearsal in the repertory: Maud's, or after "written" Pip's. A first night has its notes next morning.
INCLUDE heartwood.ink

=== no_body ===
# on: performance.finished
# when: storylet = rep_pellow.no_body, memory.ending != written
# priority: story
# once
{recall("pellow_clue"):
- "chair":
  You looked at that chair until I began to wonder where it had been on the night.
- "soup":
  When you take the soup's pulse, use the other hand, or we lose your face.
- else:
  That was a real dry, wasn't it? Have another in the same place tomorrow.
}
-> DONE

=== no_body_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_pellow.no_body, memory.ending = written, here.pip
# priority: story
# once
Somebody has to give notes, so I've had one!
{recall("pellow_clue"):
- "chair":
  It's that I think the chair did it!
- "soup":
  It's that the soup was very moving, and should be asked back!
- else:
  It's that when you forgot, I forgot too, and I hadn't even known it!
}
-> DONE

=== confessions ===
# on: performance.finished
# when: storylet = rep_pellow.confessions, memory.ending != written
# priority: story
# once
{recall("pellow_habit"):
- "sandwich":
  The sandwich is getting laughs that belong to people with lines, so chew upstage.
- "mother":
  I'm beginning to see your mother quite clearly, and I'd cast her.
- else:
  Hold the "Aha" a beat longer, until they think you might have something.
}
-> DONE

=== confessions_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_pellow.confessions, memory.ending = written, here.pip
# priority: story
# once
{recall("pellow_method") == "joined":
  When you confessed, I wanted to as well! Is there anything left?
- else:
  My note is that they both did it and he isn't dead, and I've never understood anything so little or so happily!
}
-> DONE

=== setting_sail ===
# on: performance.finished
# when: storylet = rep_ferry.setting_sail, memory.ending != written
# priority: story
# once
{recall("ferry_start") == "shanty":
  The shanty wandered, but I suppose they're meant to have been a long way.
- else:
  You addressed that duck as if it had a wife and children, and it stood up straighter.
}
And don't act the line about not having been anywhere. It's Wren's, and it only needs carrying across.
-> DONE

=== setting_sail_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_ferry.setting_sail, memory.ending = written, here.pip
# priority: story
# once
{recall("ferry_mutiny") == "irons":
  Note! You were so stern that I crouched, and I've nothing to do it with!
- else:
  Note! When you gave up the oar I felt seasick, right here on the floor! That's art!
}
-> DONE

=== the_middle ===
# on: performance.finished
# when: storylet = rep_ferry.the_middle, memory.ending != written
# priority: story
# once
{recall("ferry_serpent"):
- "fought":
  In a stage fight the idea is to miss, and you've a natural gift.
- "asked":
  You put the oar down before you asked, which nobody told you to do, and it's staying in.
- else:
  You handed over that Dentist a shade too readily, and I'd like to know what he did to you.
}
-> DONE

=== the_middle_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_ferry.the_middle, memory.ending = written, here.pip
# priority: story
# once
{recall("ferry_serpent") == "asked":
  You just asked it what was the matter! She'd have put a tick there, so I've done a small dent in the floor.
- else:
  I haven't a note, I had my edge shut for the tooth. Was it good? It sounded wet!
}
-> DONE

=== the_doom ===
# on: performance.finished
# when: storylet = rep_queen.the_doom, memory.ending != written
# priority: story
# once
{recall("queen_order"):
- "feast":
  Constance used to order a massacre there, but I think they'll prefer the jelly.
- "rest":
  That line had a foot too many, and you walked on it as if you'd been born with three.
- else:
  Of all the words in the language, I now have to find a prop for "yeast".
}
-> DONE

=== the_doom_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_queen.the_doom, memory.ending = written, here.pip
# priority: story
# once
I've got a note, and it's in rhyme! Beware the {recall("queen_doom")}! And also, um, the time!
-> DONE

=== setting_out ===
# on: performance.finished
# when: storylet = rep_own_scenes.setting_out, memory.ending != written
# priority: story
# once
{recall("own_takes"):
- "axe":
  "You get told things." I have no note on that line, I only wanted to say it over. # mood: fond
- "sandwich":
  A hero who packs lunch! All those years I thought you weren't listening.
- else:
  Never tell them that the umbrella will come in. Well, you have now, so it had better.
}
-> DONE

=== setting_out_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_own_scenes.setting_out, memory.ending = written, here.pip
# priority: story
# once
{recall("own_takes") == "axe":
  I know who the axe was. I won't tell. It was a very good likeness, for not being there. # voice: whisper
- else:
  You said "Go", and it all went! Did you feel it go through you? I felt it from here!
}
-> DONE

=== in_the_way ===
# on: performance.finished
# when: storylet = rep_own_scenes.in_the_way, memory.ending != written
# priority: story
# once
{recall("own_fight") == "kick":
  Tell the horse that the kick is to be acted next time. We've only the one {recall("own_rival")}.
- else:
  You stopped a perfectly good fight to ask how somebody was, and I never heard a house so quiet.
}
-> DONE

=== in_the_way_pip ===
# on: performance.finished
# speaker: Pip
# when: storylet = rep_own_scenes.in_the_way, memory.ending = written, here.pip
# priority: story
# once
{recall("own_fight") == "kick":
  My note is "Again"! It's the kick I mean, but it'd do for all of it!
- else:
  I was all ready to hate the {recall("own_rival")}, and now what do I do with it? It's still warm!
}
-> DONE
