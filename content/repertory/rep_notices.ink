// What the Valley Intelligencer made of each scene of the repertory, for the keepsake book.
INCLUDE heartwood.ink

=== no_body ===
# on: notice
# when: storylet = rep_pellow.no_body
A murder has been announced, and it is hoped that one can be arranged.
{fact("playing.Duchess"):
- "tam":
  Tam, as the Duchess, has sixty-eight years' worth of knees and uses them all.
- "odo":
  Odo's Duchess is stricken with grief, and would part with some of it for cash.
- "wren":
  Wren's Duchess gave way to hysteria, we are told, between two of the words.
- "maud":
  The Duchess has an edge to her.
- "mannequin":
  The Duchess bore up.
}
{recall("pellow_clue"):
- "chair":
  We have not been able to look at an empty chair since.
- "soup":
  The soup is helping the police.
- "dried":
  The Inspector's long silence is the talk of the profession.
}
-> DONE

=== confessions ===
# on: notice
# when: storylet = rep_pellow.confessions
{recall("pellow_method"):
- "why":
  It is rare to hear a motive given so feelingly. A cook in row B had to be taken out.
- "doubt":
  Two persons of good family have been cleared of murder, against their wishes.
- "joined":
  Everybody on the stage has now confessed, and our critic very nearly did.
}
{fact("playing.Butler"):
- "tam":
  Tam's Butler asks more questions than the police.
- "odo":
  Odo buttles at a loss, he tells us, but hopes to make it up on the spoons.
- "wren":
  Wren has found the way to play a servant, which is to know everything and mention none of it.
- "maud":
  One would not care to be late for that Butler.
- "mannequin":
  The Butler is the best-trained that we have seen, and had to be carried off.
}
Flowers may be sent to the fern.
-> DONE

=== missing_page ===
# on: notice
# when: storylet = rep_pellow.first_night
We are asked not to give away the ending, which the company had already done, with a cheese.
{recall("pellow_culprit"):
- "duchess":
  We will say only that our own watch has been put back, and we have had the whole of Thursday again.
- "butler":
  We will say only that the walk home seemed longer.
- "inspector":
  We will say only that the arrest was resisted by both parties.
}
{recall("pellow_bust") == "caught":The catch was worth the ticket.|The grandfather has been swept up, and will appear again on Saturday.}
-> DONE

=== setting_sail ===
# on: notice
# when: storylet = rep_ferry.setting_sail
Shipping news: the {recall("ferry_ship")} left the near side at twenty past two, and can still be spoken to.
{fact("playing.Dentist"):
- "tam":
  Tam is the first Dentist we have met who seemed to want to know the answers.
- "odo":
  Odo's Dentist valued the front row's fillings without leaving the boat.
- "wren":
  The passenger was seen to correct the Captain's rowing, and to know the next line rather well.
- "maud":
  We sat up straight for the Dentist, and have since been brushing.
- "mannequin":
  The Dentist is a poor sailor, and went a sort of pine colour.
}
{recall("ferry_mutiny") == "irons":Discipline has been restored, at a crouch.|The vessel is at present going round.}
-> DONE

=== the_middle ===
# on: notice
# when: storylet = rep_ferry.the_middle
{fact("playing.Serpent"):
- "tam":
  The monster of the lake is Tam, who has been so long in the wings as to be ideal for the length.
- "odo":
  Odo rose from the deep with a float of small change.
- "wren":
  Wren's roar was the quietest in our experience, and the only one that we believed.
- "maud":
  The Serpent came up exactly on cue, which is how one knew who it was.
- "mannequin":
  The Serpent floats.
}
{recall("ferry_serpent"):
- "fought":
  The great battle gave satisfaction to both sides, particularly under the left fin.
- "asked":
  It had not occurred to us to ask a thing why it is roaring. We mean to try it on the editor.
- "offered":
  The Dental Association has written in.
}
-> DONE

=== landfall ===
# on: notice
# when: storylet = rep_ferry.landfall
The other side has been reached, with no loss of life and four minutes in hand.
{recall("ferry_end") == "ashore":
  We have seen armies cross a stage with less effect than that one step.
- else:
  The Captain stays aboard. We went and had a look at the post afterwards, and it is a good one.
}
{recall("ferry_author") == "acted":The author could not be found, though one of the cast went very red.|Calls for the author were answered by a tree.}
-> DONE

=== the_doom ===
# on: notice
# when: storylet = rep_queen.the_doom
The Queen's to perish by a {recall("queen_doom")}, we hear. It's much the nicest doom we've had this year.
{fact("playing.Herald"):
- "tam":
  Young Tam, as Herald, ran on with the news, and asked if we could see the Herald's shoes.
- "odo":
  The Herald, Odo, brought the tidings round, and charged for them, at ninepence to the pound.
- "wren":
  The Herald, Wren, had little to impart. We've got the whole of it, and all by heart.
- "maud":
  The Herald was an axe, and did not bow. We'd like to see a tyrant argue now.
- "mannequin":
  The Herald stood, and did not seem to care. One felt, however, that he was all there.
}
Our critic is expected to recover.
-> DONE

=== thursday ===
# on: notice
# when: storylet = rep_queen.thursday
{recall("queen_end") == "dies":
  DEATHS. Ingrith, Queen, on Thursday, of a {recall("queen_doom")}. No flowers; she has had them already, at the curtain.
- else:
  CORRECTION. The death of Queen Ingrith, announced for Thursday, should have read "pork".
}
{fact("playing.Ghost"):
- "tam":
  Her late father, Tam, wishes to know if he was see-through enough.
- "odo":
  Arrangements were by Odo, who also appeared as the deceased's deceased.
- "wren":
  Wren, as the Ghost, made the next world sound like somewhere with a timetable, and we were comforted.
- "maud":
  The Ghost has asked us to say that the tomb closes at six.
- "mannequin":
  The Ghost was extremely lifelike, considering.
}
-> DONE

=== setting_out ===
# on: notice
# when: storylet = rep_own_scenes.setting_out
We have been let in to a rehearsal of "{recall("own_title")}", on condition that we held a rope.
It concerns a {recall("own_hero")}, and we were surprised how soon it concerned us.
{fact("playing.Horse"):
- "tam":
  Tam's hind legs are full of enquiry.
- "odo":
  Odo, as half a horse, is asking the price of a whole one.
- "wren":
  Wren says more with a tail than most can with a face.
- "maud":
  The horse is plainly the one in charge, and from behind, as usual.
- "mannequin":
  The horse is of the clothes variety.
}
-> DONE

=== in_the_way ===
# on: notice
# when: storylet = rep_own_scenes.in_the_way
The villain has arrived, and our party moved back a row.
{fact("playing.Rival"):
- "tam":
  Tam makes a dreadful {recall("own_rival")}, and came round afterwards to ask if it had been dreadful enough.
- "odo":
  Odo's {recall("own_rival")} is drawn from life. We have an account there.
- "wren":
  Wren said "Go away", and eleven of us did.
- "maud":
  We had always wondered what the stage manager would be like if she let herself go.
- "mannequin":
  The {recall("own_rival")} is pitiless, and also knotless, a very nice bit of ash.
}
{recall("own_takes"):
- "sandwich":
  It is some years since we saw a duel fought with pickle.
- "umbrella":
  The umbrella came in. We had said that it would.
- "axe":
  The hero goes everywhere with an axe. We cannot think where authors get these things.
}
-> DONE

=== how_it_comes_out ===
# on: notice
# when: storylet = rep_own_scenes.first_night
This paper has been noticing plays for forty years, and until lately had had only the one to notice.
{recall("own_end"):
- "won":
  Here is a new one, in which somebody wants a thing, gets it, and is glad. We had forgotten that it was allowed.
- "shared":
  Here is a new one, in which the {recall("own_want")} turns out to go round.
- "spared":
  Here is a new one, in which the {recall("own_want")} is left where it was, and we all went home with it.
}
{recall("own_horse") == "whole":The horse is now complete.|The horse is continuing under its own management.}
Attendance: everybody, and the pigeon.
-> DONE
