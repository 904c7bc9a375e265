// Act one: the conversations that carry the plot.
INCLUDE heartwood.ink

=== name ===
# on: talk
# when: count.work.finished.chop >= 1, form = human, not dead
# title: A name for the list
# priority: story
# once
Since you can evidently hit a tree, I'll want a name for the list.
* [Give your name # input: name]
  {player}. I can get that across a clearing in a hurry. It'll do.
* [I'd rather not say.]
  Then you're down as "Woodcutter". In pencil.
- And what brings you to a valley that isn't on the way to anywhere?
* [The wages.]
  ~ remember("came_for", "wages")
  Somebody mentioned wages? Oh dear. # mood: sly
* [I wanted some quiet.]
  ~ remember("came_for", "quiet")
  And you got the one axe that talks. I'm sorry. I shan't stop, but I am sorry.
* [I took a wrong turning.]
  ~ remember("came_for", "lost")
  And kept on for fifteen miles sooner than ask. We shall get along.
- Well, you're here now. Carry on, and I'll say when you're doing it wrong.
-> DONE

=== terms ===
# on: talk
# when: seen.name, count.work.finished.chop >= 3, form = human, not dead, not memory.ending
# title: Terms
# priority: story
# once
{Words(fact("count.work.finished.chop"))} trees. It looks as if you're staying, so we had better have terms.
I do the cutting. You do the walking, the lifting, and anything that calls for a thumb.
And you eat. I have been swung by hungry people, and they aim at one tree and hit its friend.
* [I'll eat something today. I promise.]
  ~ make_promise("supper", "ate", "", 480)
  Careful with that word. I write it down.
* [I'll eat when I'm hungry.]
  ~ remember("stubborn", true)
  You'll eat when you notice, which is about an hour later. I'll do the noticing.
* [What do you get out of it?]
  ~ change("regard", 2)
  ~ remember("asked_her_wage", true)
  Me? # wait: 1
  A change of view. The stump faced north.
- At dusk, be by the fire. If you know any stories, that's the time.
-> DONE

=== first_change ===
# on: talk
# when: count.form.changed >= 2, form = human, not dead, seen.name, not memory.ending
# title: Ten fingers
# priority: story
# once
Hold up your hands. Eight, nine, ten. Good. You'll have questions.
- (ask)
* (what) [What was that?]
  A part. There are three loose in this valley: a Beaver, a Moose and a Goose.
  Three actors put them on one night and never got to take them off. Now they try on whoever comes near.
  -> ask
* [It felt as if somebody else was in there.]
  Somebody was. Edwin's the Beaver, Constance the Moose, and the Goose is Beatrix.
  They won't hurt you. They only want a turn with the legs.
  -> ask
* {what} [How do I keep it from happening?]
  Leave the purple meat alone, and don't fret yourself to rags. About the full moon I can do nothing.
  -> ask
* [I think I'm all right.]
- You came back. That's the main thing, and you did it without being called twice.
* [I rather liked it.]
  ~ remember("liked_the_change", true)
  Did you. # mood: worried
  Like it in moderation.
* [I was frightened.]
  ~ change("regard", 2)
  Quite right. I was with you the whole time, if that's any use. I always will be; it's how the thing works.
- ~ remember("knows_beasts", true)
-> DONE

=== theatre ===
# on: talk
# when: visited.stage, day >= 2, seen.name, form = human, not dead, since.talk.finished >= 45
# title: In the theatre
# priority: story
# once
You've seen the stage, and you have been very loudly not asking about it.
* [Why is there a stage in a forest?]
  It was a field when we put it up.
  Woodcutter: We?
* [Your handle is the same wood.]
  ~ change("regard", 3)
  You notice things. I shall have to allow for that.
- I was in the theatre. A touring company: four wagons, a dozen plays, one good wig.
* [Were you an actress?]
  I beg your pardon. I worked. # mood: cross
* [As an axe?]
  As a woman of forty-four with a pencil behind each ear.
- Stage manager. I told everyone when to come on and when to stop, and they ate because I'd ordered it.
We came here forty winters ago, for one night, with a piece called The Winter Guest.
It didn't finish. The curtain came down in the last act, and none of us has been able to leave.
* [What went wrong?]
  A rope parted. # wait: 1
  That's what you'll hear from everyone, so you may as well have it from me.
* [Could it be finished?]
  It could be started. Starting never hurt anybody.
- {fact("count.picked_up.COSTUME_KEEPER") > 0:
  You've already had your hands on the Keeper's apron. That's all the first scene needs.
- else:
  The first scene only needs an apron. It'll be in the wardrobe wagon, which is lying on its side not far off.
}
~ remember("knows_theatre", true)
-> DONE

=== nerves ===
# on: talk
# when: memory.knows_theatre, count.picked_up.COSTUME_KEEPER >= 1, scenes.winter_guest = 0, form = human, not dead
# title: How it goes
# priority: story
# once
You'll be the Keeper. You run the last inn before the pass, and it's the longest night of the year.
Woodcutter: I don't know the words.
The apron does. Stand on the stage with it and open your mouth. How's your stomach?
* [I feel sick.]
  ~ remember("nerves", "sick")
  Excellent. The best Keeper I ever had kept a bucket in the wings. We called it her dresser.
* [I can't wait.]
  ~ remember("nerves", "eager")
  Oh, help. A natural.
- Face the front, don't rush, and if you forget everything, wipe a table.
-> DONE
