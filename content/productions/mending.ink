// The takings mend the theatre, a piece at a time.
INCLUDE heartwood.ink

=== cornice ===
# on: production
# when: step = mend, job = cornice
# speaker: Woodcutter
# title: The hole in the top
The takings have run to a ladder and some oak, and I've filled the bite out of the top of the stage.
Odo: Three purses, for a piece nobody looks at. I'd have spent it on a sign saying not to look.
{companion == "pip":
  Pip: It's got its whole forehead back!
- else:
  Maud: I've looked at it every day for forty years. It was like a tooth.
}
* [Gild the edge.]
  It catches the sun before anything else in the valley does.
* [Leave my mark on the back.]
  There was one there already. A little set of teeth. I've put mine next to it.
- -> DONE

=== boards ===
# on: production
# when: step = mend, job = boards
# speaker: Woodcutter
# title: A floor
We've bought a floor. Tam's been lying on it since it came.
Tam: Did you know it's meant to be level? I've been standing uphill all my life. Is this why I ask things?
{companion == "pip":
  Pip: I can see myself in it! There's a Pip under the stage!
- else:
  Maud: No more stepping over the soft place. I shall have to tell three people, who'll go on doing it.
}
* [Wax it.]
  Odo's come on from the left and gone off at the right, without moving his feet.
* [Keep one old board, for luck.]
  It's the one that creaks. It wouldn't be us, otherwise.
- -> DONE

=== columns ===
# on: production
# when: step = mend, job = columns
# speaker: Woodcutter
# title: The columns
We've had the ivy off the columns, and they're white underneath. I'd thought they were made of ivy.
Wren: Used to lean on that one, waiting to go on. There's my mark. Greasepaint. Shoulder high.
{companion == "pip":
  Pip: They've got stripes! They've been wearing a jumper all this time!
- else:
  Maud: They're only deal, painted like marble. But it was very good marble.
}
* [Paint round Wren's mark.]
  Wren: Daft. Thank you.
* [Paint over it, so she can start a new one.]
  She's gone and leaned on it straight away. It's still wet. She knew.
- -> DONE

=== fringe ===
# on: production
# when: step = mend, job = fringe
# speaker: Woodcutter
# title: Tassels
Seven gold tassels have come, in a box with tissue paper. They're each as big as a cat.
Odo: They do nothing. I've been all over them. It's pure expenditure, and I've never been so stirred.
{companion == "pip":
  Pip: They're like me, but soft! And there's seven! And they don't talk!
- else:
  Maud: A house without tassels is a lecture hall.
}
* [Let Tam hang the last one.]
  Tam: Is it straight? Is it meant to go round and round? Can I stay up here with it?
* [Keep one back, to look at.]
  I've had it on my knee for an hour. It's ready to go up.
- -> DONE

=== lamps ===
# on: production
# when: step = mend, job = lamps
# speaker: Woodcutter
# title: Lamps on the walls
There's a lamp on each side now, in a glass like a tulip. You can see the audience's faces.
Wren: Not sure I wanted to. That one's been asleep since the spring.
{companion == "pip":
  Pip: It's got ears! Shiny ears!
- else:
  Maud: They're for finding your seat, and for seeing who you came with when it's over. People forget.
}
* [Light them, with nobody there.]
  It looks as if it's expecting someone. I suppose it always did, but now it looks hopeful.
* [Save the oil for first nights.]
  Odo: I never thought I'd say this. Light them. Go on. Just for a minute.
- -> DONE

=== chandelier ===
# on: production
# when: step = mend, job = chandelier
# speaker: Woodcutter
# title: The chandelier
It came in eleven crates, with no instructions. We've had it up three times, and twice it was a sort of bush.
Tam: What's it for? It's above where anybody's looking. Is it for if they get bored?
{companion == "pip":
  Pip: It's raining, but it's stopped halfway!
- else:
  Maud: It's for the moment it goes down. There's no dark like the one just after a chandelier.
}
* [Dim it, slowly, to see.]
  Everybody's stopped talking. There's nothing on, and we're all facing the front.
* [Give it a push.]
  There's little lights going all round the walls, like fish.
- -> DONE

=== urns ===
# on: production
# when: step = mend, job = urns
# speaker: Woodcutter
# title: Two urns
We've put an urn on each corner of the roof. I asked what goes in them, and was told "Nothing, they're urns."
Odo: It's how you know a place has stopped worrying. First the roof, then the drains, then urns.
{companion == "pip":
  Pip: Can I go in one? Just to have been?
- else:
  Maud: We never had urns, even new. We're now better than we were. I don't know how to stand.
}
* [Plant ferns in them.]
  They're the same ferns we spent a year getting off the roof. But now they're asked.
* [Leave them for the birds.]
  There's a wagtail in the left one, looking like a duke.
- -> DONE

=== flag ===
# on: production
# when: step = mend, job = flag
# speaker: Woodcutter
# title: The flag
It's the last thing on the list. It's red, with a gold spot, and it goes up when there's a play on.
Wren: You can see it from the ferry. From the far side. From the road, I should think.
Tam: So people will know we're here? Without being lost first?
{companion == "pip":
  Pip: It's finished! It's all mended! What do we do now? Oh! Plays!
- else:
  Maud: That's the house complete. I've nothing left to apologise for. It's a very odd sensation. # mood: fond
}
* [Run it up myself.]
  It stuck halfway, and everybody took their hats off. Then it went on up.
* [Have everybody take hold of the rope.]
  It went up so fast it nearly came off the top.
- -> DONE
