// The stages of a thread. data/threads.yaml says when each turns up.
INCLUDE heartwood.ink

=== order ===
# on: present
# speaker: Nesta
# shows: letter
# title: From the Committee
# priority: story
# once
It's been passed. One lamp, for the use of Mr Gudgeon, wherever he's likeliest to be lost.
They've sent the glass and the number. The post is in next year's estimates.
Three bits of wood would do it. Where would you put the thing?
* [At the edge of the bog.]
  ~ remember("new_lamp_site", "edge")
  So he'll know when to stop. That's sound.
* [In the middle of the bog.]
  ~ remember("new_lamp_site", "middle")
  Well, it's where he'll be.
- -> DONE

=== post ===
# on: present
# speaker: Nesta
# shows: notice
# title: Works in progress
# priority: story
# once
Is that my post? Give it here.
~ give("WOOD", -3)
It leans. Never mind, so does he. I can't light it until a Saturday: new lamps come out of overtime.
-> DONE

=== lit ===
# on: present
# speaker: Nesta
# shows: lantern
# title: Four hundred and one
# priority: story
# once
{thread_late > 0: I lit it without you. It was that or fill in a form.|It took first go.}
{recall("new_lamp_site") == "edge":
  He walked up to it, read the number, and went home dry.
- else:
  He made straight for it. We've got one of his boots back.
}
-> DONE
