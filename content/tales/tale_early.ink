// The first four tales, which the woodcutter brought into the valley and takes for ordinary stories.
INCLUDE heartwood.ink

=== sleeper ===
# on: tale
# title: The Man Who Slept Through It
My gran had this from a man who mended umbrellas.
There was a fellow once with a cough, and one important thing to do.
All he had to do was knock at a door, at nine o'clock, in a good coat.
Well, he didn't want to cough on the step. So he took a spoonful of something brown.
It did him so much good that he took the rest of the bottle.
Then he sat down on a heap of coats, only to do up his shoe.
When he woke it was morning, and he ran all the way, getting his sorries in order.
And he met a woman on the road who said, "Oh, you were wonderful last night."
And a farmer said, "That knock! It went right through me."
Everyone he met said it was the best thing he had ever done.
Maud: What sort of coats? # mood: worried
Just coats. Anyway, he never had the heart to tell them, and he lived to be ninety.
But every night of his life he sat up until nine, with his shoes done up.
In case whoever it was came round to be thanked. # wait: 1
Maud: Ninety. Well. I'm glad the cough cleared up.
-> DONE
