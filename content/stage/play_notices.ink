// What the Valley Intelligencer made of each scene, for the keepsake book.
// A scene played before these choices existed has no memory of them, so each block may print nothing.
INCLUDE heartwood.ink

=== the_inn ===
# on: notice
# when: storylet = play_act_one.the_inn
The theatre has reopened, after an interval that some patrons found long.
{recall("ham"):
- "confidant":
  The new Keeper confides in a ham with such tact that one felt one ought not to be listening.
- "named":
  Of the two newcomers, Bernard has the greater stillness, but the Keeper has more lines.
- "bitten":
  The new Keeper attacks the part, and the ham, without regard to personal safety.
}
{recall("window"):
- "prompted":
  A voice from the corner was also well received.
- "own":
  The business with the candle is not in our copy. We have written it in.
- "maud":
  The wall was audible throughout.
}
Attendance: a pigeon.
-> DONE

=== the_child ===
# on: notice
# when: storylet = play_act_one.the_child
{fact("playing.Child"):
- "tam":
  As the Child we had Tam, who has been promising for forty years and has now delivered.
- "odo":
  Odo is the first Child in our experience to be put to bed in a money belt.
- "wren":
  Wren, as the Child, had to stoop to be looked down at, and broke our heart from there.
- "maud":
  The Child was played by an axe. We have known several children who were.
- "mannequin":
  The Child has been called wooden. We have made enquiries, and it is so.
- else:
  A Child is not put to bed, at some length, and we could have watched it all night.
}
{recall("wanted"):
- "fish":
  No tenderer thing has been said on our stage than "I wanted fish".
- "yes":
  One speech has been cut to a single word. Our critic had something in his eye, and missed it.
- "story":
  We understand that the weather has still not cleared, and hope that it never may.
}
-> DONE

=== first_knock ===
# on: notice
# when: storylet = play_act_one.first_knock
Act one closes with a Beaver, as more acts should.
{fact("playing.Beaver"):
- "odo":
  Odo brings to the part a tradesman's eye, and afterwards sent round a bill for the door.
- "tam":
  Tam wore the teeth with great courage, and could be heard whistling in the next parish.
- "wren":
  Wren plays him as one who has seen a good deal of water and was not impressed.
- "maud":
  Maud's way with a door suggests a long study of timber.
- "mannequin":
  It is unusual to see the animal played by its own dinner.
}
{recall("beaver_dried"):
- "covered":
  We are told that somebody forgot a line. We were watching closely, and do not believe it.
- "prompted":
  The inn's damp is remarkably well spoken.
- "thunder":
  There was thunder, which seemed to surprise the management.
}
-> DONE

=== second_knock ===
# on: notice
# when: storylet = play_act_two.second_knock
{fact("playing.Moose"):
- "odo":
  Odo's Moose goes through the larder like an auditor, and is the more terrible for it.
- "tam":
  Somewhere under the antlers was Tam, and we have seldom been so sternly addressed from so low down.
- "wren":
  Wren said four words on entering, and a man in the second row confessed to something.
- "maud":
  Maud, as a person who tells everyone the truth for their own good, is hardly stretched.
- "mannequin":
  The Moose fell over only once, and has never been more imposing than when lying in the doorway.
- else:
  A Moose has come, and nothing at the inn will be glossed over again.
}
{recall("flour"):
- "lied":
  The Keeper's "plenty" deceived nobody, and was meant for the Keeper.
- "owned":
  The Keeper owns up at once, a novelty that would shorten most of our national drama.
- "turned":
  The Keeper answers back. We got under the seat.
}
We went home and looked in our own flour bin.
-> DONE

=== third_knock ===
# on: notice
# when: storylet = play_act_two.third_knock
{fact("playing.Goose"):
- "odo":
  Odo in feathers is a sight for which he could have charged more, and we never thought to write that.
- "tam":
  Tam's Goose longs for the south like one who has only seen it on a jam label.
- "wren":
  Wren stood in some soup. It is the funniest thing that has happened in this valley, and she is not to be told.
- "maud":
  Maud flew in, against her principles and her weight.
- "mannequin":
  The Goose, who is not stopping, had to be carried off.
- else:
  The Goose is not stopping, and we hope that she will go on not stopping all season.
}
{recall("goose_told") == "south":
  The blossom was very fine, and had to be shovelled.
}
{recall("candle") == "out":
  For a few seconds there was no light in the window. We had not known that we were steering by it too.
- else:
  We laughed until the last half minute, and then wished that we had come with somebody.
}
-> DONE

=== fourth_knock ===
# on: notice
# when: storylet = play_act_two.fourth_knock
{recall("fourth_door"):
- "opened":
  The Keeper reads two words over a door, and we watched them being obeyed as one watches a tree go over.
- "boarded":
  The door was boarded up and unboarded again, and we thought the better of everyone for both.
- "voted":
  A vote was taken. Our own hand stayed down, though we had not been asked.
}
{recall("stood_by"):
- "wren":
  Wren had hold of the apron strings, and we believe would have landed the Keeper like a pike.
- "odo":
  Odo went as far as the mat, jingling.
- "tam":
  Tam held the other hand.
- "alone":
  It is four paces to the door, and the Keeper took them unaccompanied.
}
No actor is named for the Guest. We should like to know how the effect is done, and why our ink has frozen.
-> DONE

=== the_stay ===
# on: notice
# when: storylet = play_act_three.the_stay
The Guest is a newcomer of great presence, whom we seem to have seen somewhere every year.
{recall("guest_seated"):
- "away":
  The Keeper's manners held to the last, like ice on a bucket.
- "close":
  He was given the best chair. It is being kept for him, as nobody else can now get it off the floor.
- "towel":
  His drying of a spoon will be talked of for as long as it takes to thaw.
}
{recall("ferns") == "raged":
  The Keeper's outburst brought some snow off the roof, and a cheer from a person with chilblains.
}
Patrons are advised to bring a rug.
-> DONE

=== the_terms ===
# on: notice
# when: storylet = play_act_three.the_terms
{recall("said_killing"):
- "moose":
  The Moose says what has to be said, and is thanked for it, which we found unbearable.
- "keeper":
  The Keeper has taken the Moose's great line, and said it as one might say that the milk has turned.
- "log":
  The finest speech of the evening was made by a log.
}
{fact("playing.Child") == "tam":
  Tam, knowing everything, picked up the lantern anyway. It did not swing.
}
We had meant to say something about the scenery, but we are going to go and look at our children.
-> DONE

=== the_door ===
# on: notice
# when: storylet = play_act_three.the_door
{recall("buttons"):
- "fussed":
  We shall not soon forget the mittens.
- "wrong":
  Never has a coat taken so long to do up, or been wished more buttons.
- "counted":
  The Keeper counted the house, and for the first time it came out right.
}
{recall("choice"):
- "written":
  The last exit was taken by a member of the staff, who had not appeared before. It was exactly on cue.
- "rewritten":
  We are unable to tell our readers how it ends. We have sent out for sandwiches.
- "book":
  A tall gentleman, long connected with the theatre, made his first appearance and his last. He has freckles.
}
This notice was begun forty years ago, and we apologise for the delay.
-> DONE
