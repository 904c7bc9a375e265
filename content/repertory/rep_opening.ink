// The company goes into repertory. "rep" names the step that comes next, as PLAY_STEP, and "rep_day" is the
// valley day of the last one, so that there is one a day. content/data/hints.yaml repeats each step's conditions.
INCLUDE heartwood.ink

=== as_written ===
# on: talk
# speaker: Note
# when: memory.ending = written, seen.talk_afterwards.note_on_the_list, not memory.rep, form = human, not dead
# title: Forthcoming attractions
# priority: story
# once
"The stage will be standing empty, and you will be thinking of walking round it the long way." # sound: page
"It is only wood. I speak as a relation."
"We carried three other plays. Nobody has seen them since the night, but I know where everything is, and I have not stopped knowing on account of this."
"You are to put them on. I have written the cues out, and the notes for afterwards, since I know perfectly well what you will all do wrong."
* [I don't know if I can, without you.]
  "Here you will say that you can't. I have left a space for it."
  "That was the space."
* [Where do I start?]
  "Here you will ask where to start, which is a great improvement on the other thing you might have said."
- "Begin with the murder. Ask Odo what he has been wrapping the cheese in. M."
{fact("here.pip"):
  Pip: A murder! Oh, that'll cheer everybody up!
}
~ remember("rep", "pellow_find")
-> DONE

=== held_over ===
# on: talk
# when: memory.ending = rewritten, seen.talk_afterwards.lodger, not memory.rep, form = human, not dead
# title: A play within the play
# priority: story
# once
We have a difficulty. The Prompter has turned over, and it says, "To pass the evenings, they get up some theatricals."
Woodcutter: Plays? Inside the play?
Three at least, with a real beginning and a real end apiece, and then we all go back to the washing-up.
Guest: I have never seen one from the front. I understand that they stop, and that nobody is sent away for it.
He's to have the end of row C, where the draught is already.
* [Could he help backstage?]
  Guest: I could do weather.
  He could do one weather. Still, it's one more than we had.
* [What have we got?]
  A murder, a tragedy, and something that Wren thinks I don't know about.
- We'll open with the murder. Go and ask Odo what he's been wrapping the cheese in. # mood: sly
~ remember("rep", "pellow_find")
~ remember("thread_day", day)
-> DONE

=== by_the_book ===
# on: talk
# when: memory.ending = book, seen.talk_afterwards.ambrose, not memory.rep, form = human, not dead
# title: A prompter needs a play
# priority: story
# once
You've been prompting the birds.
Woodcutter: The thrush was late.
A prompter with no play goes peculiar; Ambrose once gave a sunset its cue. So I've decided that we're going into...
* ["Repertory."]
  Repertory, thank you, I hadn't dried, I was pausing for effect. # mood: cross
* [Let her get there.]
  ...repertory. You had that ready, I saw your lips go, and I appreciate it.
- You'll have to act as well, with the book under one arm. We'll light the place next to you and hope.
Woodcutter: It gives every way a scene might go, you know. Side by side. It doesn't say which I'll pick.
Doesn't it? Then there's one person in this valley who can still surprise you, and I'm annoyed that it isn't me.
Ask Odo what he's been wrapping the cheese in, and try to look as if you don't know.
~ remember("rep", "pellow_find")
~ remember("thread_day", day)
-> DONE
