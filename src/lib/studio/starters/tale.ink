INCLUDE heartwood.ink

// A tale: the woodcutter tells it by the fire. Maud may interrupt.
=== miller ===
# on: tale
# title: The Miller Who Saved the Wind
There was a miller who put a little wind by, every day that it blew.
Maud: In what?
In jars. And one still summer the whole village came to his door.
* [He sold it to them.]
  He died rich, and nobody came to close his windows.
* [He took off the lids.]
  They say the washing is still coming down, three counties over.
- Maud: I'd have labelled the jars. # mood: sly
-> DONE
