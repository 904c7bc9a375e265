// The table at the camp, and the coming and going of its visitors.
INCLUDE heartwood.ink

=== table ===
# on: present
# when: days_visited >= 6, not count.left_out
# speaker: Woodcutter
# shows: book
# title: An almanac, mostly blank
# priority: urgent
# once
There's a little book come out from under the bird table at the camp. It was keeping the leg level.
It says "Callers", and it's all empty frames, with a line of pencil under each.
{companion == "pip":
  Pip: That's her writing! It's everybody she saw go past, when she was in the stump. She never got to meet them.
  Pip: If we leave something on the table when you go, they might stop! It says what they like!
- else:
  Maud: That's mine. Forty years in a stump, you notice who goes by. I never had the hands to put anything out for them.
  Maud: Leave something on the table when you go, and see who's there when you're back. The pencil will tell you who likes what.
}
* [Who should we try for first?]
  {companion == "pip":
    Pip: The robin! He only wants a berry! We've got berries! We've practically got a robin!
  - else:
    Maud: The robin. One berry. He'll come anyway, but he likes to be sent for.
  }
* [What if nobody comes?]
  {companion == "pip":
    Pip: Then it stays there, being hopeful. I do that all the time, it's easy.
  - else:
    Maud: Then it's there the next day, and so are we. I've had worse runs.
  }
- -> DONE

=== put_out ===
# on: left_out
# when: companion = maud
# pick: one
Set. Now we go away and look as if we don't care.
That's the bill posted. We'll see who reads it.
I'll keep an eye on it. It's not as if I'll be going anywhere.
Front and centre. Somebody's going to think it's their birthday.
Good. They never come while you're looking, so don't.
House open.
I'll take names, if anyone calls.
It looks very small on there. So does any invitation.
-> DONE

=== put_out_pip ===
# on: left_out
# when: companion = pip
# speaker: Pip
# pick: one
Now we hide! For a whole day!
Somebody's going to find that, and they don't even know yet!
I'll be lookout. I'll be so quiet. Starting soon.
I hope it's somebody with ears.
It's like posting a letter to anybody!
I've told it to look delicious.
-> DONE

=== somebody_new ===
# on: visitor.came
# when: meeting = first, place = camp, companion = maud
# pick: one
Don't turn round quickly. There's somebody at the table. # voice: whisper
We have a caller. I've not been introduced.
There's one in. Go and be charming.
It worked. I don't know why I'm surprised, I wrote the book.
Company, stage left. Wipe your hands.
That's one I've only ever seen going past. # mood: pleased
Somebody's been waiting for you since first light, and has been very good about it.
There's a blank page standing by the table.
-> DONE

=== somebody_new_pip ===
# on: visitor.came
# when: meeting = first, place = camp, companion = pip
# speaker: Pip
# pick: one
There's somebody at the table! Somebody new! Act normal! # voice: whisper
One came! It worked! One came!
I've been not saying hello for hours, so you could go first.
Look at the table. No, slowly. No, look!
It's one out of the book! It's come out of its frame!
I don't know what it is, but I like it.
-> DONE

=== somebody_back ===
# on: visitor.came
# when: meeting = later, place = camp, companion = maud
# pick: one
A return visit. We must have done something right.
We've an old acquaintance at the table, with news, by the look of it.
Look who's back. Something's happened there.
That's a second call. In some circles you'd be engaged.
-> DONE

=== somebody_back_pip ===
# on: visitor.came
# when: meeting = later, place = camp, companion = pip
# speaker: Pip
# pick: one
They came back! They remembered where we are!
It's a friend! It was a stranger last time!
Somebody's back, and they've got a story on!
-> DONE

=== somebody_at_home ===
# on: visitor.came
# when: meeting != again, place != camp, companion = maud
# pick: one
There's somebody at our table, back at the camp. They'll wait.
We've a caller at home. No hurry, they've brought nothing else to do.
-> DONE

=== somebody_at_home_pip ===
# on: visitor.came
# when: meeting != again, place != camp, companion = pip
# speaker: Pip
# pick: one
There's somebody at the camp! They're waiting for us! They don't mind!
-> DONE

=== nearly ===
# on: nobody.came
# when: nearly, companion = maud
# pick: one
Somebody came as far as the ferns for that, and thought better of it. Read the pencil again.
Right bait. It's the hour, or the weather, or the premises.
There was interest. It wants something more than the table, that one.
-> DONE

=== nearly_pip ===
# on: nobody.came
# when: nearly, companion = pip
# speaker: Pip
# pick: one
Somebody nearly came! They liked the thing, but not the rest. What's the book say?
There's footprints that go up to it and change their mind!
-> DONE

=== nobody ===
# on: nobody.came
# when: not nearly, companion = maud
# pick: one
No takers. Nobody who's about this month cares for that.
Untouched. Try the almanac, it's what I wrote it for.
A thin house. It's the wrong thing for the time of year.
-> DONE

=== nobody_pip ===
# on: nobody.came
# when: not nearly, companion = pip
# speaker: Pip
# pick: one
Nobody came. I think it's the wrong thing for this month. The book knows!
It's still there. It's been very patient. Shall we try something else?
-> DONE

=== met_10 ===
# on: visitor.met
# when: meeting = first, visitors_met = 10
# speaker: Woodcutter
# priority: story
# once
{companion == "pip":
  Pip: Ten! That's all your fingers! I'll have to start on your toes!
- else:
  Maud: That's ten pages filled. It's beginning to look like a book.
}
-> DONE

=== met_25 ===
# on: visitor.met
# when: meeting = first, visitors_met = 25
# speaker: Woodcutter
# priority: story
# once
{companion == "pip":
  Pip: Twenty-five! We know more people than there are here!
- else:
  Maud: Twenty-five callers. I used to think this was a lonely spot. It was only that nobody had laid the table.
}
-> DONE

=== met_all ===
# on: visitor.met
# when: meeting = first, visitors_met = 50
# speaker: Woodcutter
# priority: story
# once
{companion == "pip":
  Pip: That's all of them. Every one she saw. I'm going to tell the axe. I know, but I'm going to.
- else:
  Maud: That's the last frame. Everyone who ever went past has stopped. # mood: fond
}
-> DONE

=== asked_table ===
# on: pointed
# when: thing = table, companion = maud
# priority: urgent
# pick: one
The table. What goes on it when you leave decides who's at it when you're back.
-> DONE

=== asked_table_pip ===
# on: pointed
# when: thing = table, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
That's where we put things for people we haven't met yet!
-> DONE

=== asked_caller ===
# on: pointed
# when: thing = visitor, companion = maud
# priority: urgent
# pick: one
Don't point, it's a guest.
-> DONE

=== asked_caller_pip ===
# on: pointed
# when: thing = visitor, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
That's our visitor! Ours! Visiting!
-> DONE
