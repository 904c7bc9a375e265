// Act one: the conversations that carry the plot.
INCLUDE heartwood.ink

=== name ===
# on: talk
# when: count.work.finished.chop >= 1, not named, form = human
# title: A name for the list
# priority: story
# once
It fell over, and not on us. I'll want a name for the list.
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
  And kept on for eleven miles sooner than ask. We shall get along.
- Wood for the fire, berries for you, water at the spring. I'll say when you're doing it wrong.
-> DONE
