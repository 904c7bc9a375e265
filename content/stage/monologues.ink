// Speeches for one actor, from the other plays that the company carried.
INCLUDE heartwood.ink

=== messenger ===
# on: stage
# speaker: Woodcutter
# title: The Second Messenger
My lord! I have run forty miles with news of the battle! # animation: enter
Oh. You've heard.
The first messenger. Yes. He had the horse.
Did he tell you about the bridge? He did. And the bishop? With the actions?
Then I have only this to add, my lord. About the ninth mile there is a pear tree.
It hangs over a wall, and nobody seems to own it, and the pears are just ready.
I know the kingdom is lost. I only thought, as you'll be leaving by that road.
-> DONE
