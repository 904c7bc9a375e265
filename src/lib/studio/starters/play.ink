INCLUDE heartwood.ink

// A play: its scenes are performed in order on the stage.
// The first role is the player's, and needs its costume. Your own characters play themselves: see Cast.
=== the_sign ===
# on: stage
# play: no_vacancies
# act: 1
# scene: 1
# title: The Sign
# cast: Keeper
Keeper: Forty beds, and not a boot under any of them. # animation: enter
Keeper: I shall put out a sign to say that we are full. That always brings them.
Maud: Wait for the laugh. # voice: whisper # wait: 1
-> DONE

=== the_caller ===
# on: stage
# play: no_vacancies
# act: 1
# scene: 2
# title: The Caller
# cast: Keeper, Child
Child: There's a queue right down to the bridge! # sound: knock
Keeper: Tell them we might find a cupboard. # animation: bow
-> DONE
