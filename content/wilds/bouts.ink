// Maud calls an encounter as she would a show. Each call names its answer: guard, hide or strike.
// Calls are no use afterwards, so they stay out of the journal, and a cue to go is over before the next is due.
INCLUDE heartwood.ink

=== at_the_den ===
# on: arrived
# when: place = den, not settled.bear, not dead
# pick: one
Softly. That's the Bear breathing, and it can stay asleep for all of me. # voice: whisper
Pick its berries by all means. Just don't wake it without jam or a shield. # voice: whisper
-> DONE

=== at_the_den_with_jam ===
# on: arrived
# when: place = den, not settled.bear, has.BERRY_JAM >= 1, form = human, not dead
You've brought the jam, so I suppose you mean it. Beat a blow, then offer. Three times. # voice: whisper
-> DONE

=== at_the_green ===
# on: arrived
# when: place = green, not settled.shears, not dead
# pick: one
The Shears are in that long grass. Leave the line alone and you'll leave with what you came with. # voice: whisper
Elbows in. Everything here that stuck out has been seen to. # voice: whisper
-> DONE

=== at_the_crag ===
# on: arrived
# when: place = crag, not settled.thunder, not dead
# pick: one
The Thunder's behind that rock. It won't come unless it's called. It's a professional.
You can feel it in your fillings, and I haven't any. Don't call it without a mallet.
-> DONE

=== at_the_kiln ===
# on: arrived
# when: place = kiln, not settled.limelight, not dead
# pick: one
The Limelight did those circles. It's only up at full moon, from dusk, and it cuts.
Safe enough, so long as you never step into a bright patch here.
-> DONE

=== lair_empty ===
# on: arrived
# when: place = den, settled.bear, not dead
# priority: ambient
I keep listening for it. One gets used to a snore.
-> DONE

=== bear_up ===
# on: encounter.began
# when: creature = bear, in_encounter, blow_told = none
# priority: urgent
It's awake. I'll call the moves, and you may always run. # mood: alarmed # sound: thunder
-> DONE

=== shears_up ===
# on: encounter.began
# when: creature = shears, in_encounter, blow_told = none
# priority: urgent
Here they come, on their points. Wait for my call. # mood: alarmed
-> DONE

=== thunder_up ===
# on: encounter.began
# when: creature = thunder, in_encounter, blow_told = none
# priority: urgent
It has three tricks, and I taught it them. Listen for me. # mood: alarmed # sound: thunder
-> DONE

=== limelight_up ===
# on: encounter.began
# when: creature = limelight, in_encounter, blow_told = none
# priority: urgent
It's seen you. Don't be flattered. Do as I say, when I say it. # mood: alarmed
-> DONE

=== bear_guard ===
# on: encounter.tell
# when: creature = bear, blow_told = guard
# echo: 0
# priority: urgent
# pick: one
Paw. Guard! # mood: alarmed # voice: warning
It's gone up on its hind legs. Guard. # mood: alarmed # voice: warning
Guard, and bend your knees. # mood: alarmed # voice: warning
Here's the big wave to the gallery. Guard. # mood: alarmed # voice: warning
-> DONE

=== bear_hide ===
# on: encounter.tell
# when: creature = bear, blow_told = hide
# echo: 0
# priority: urgent
# pick: one
It wants someone to chase. Hide. # mood: alarmed # voice: warning
Head down, it's charging. Hide. # mood: alarmed # voice: warning
Hide. Its eyes are buttons; any tree will do. # mood: alarmed # voice: warning
All fours. Hide, and let it go by. # mood: alarmed # voice: warning
-> DONE

=== shears_strike ===
# on: encounter.tell
# when: creature = shears, blow_told = strike
# echo: 0
# priority: urgent
# pick: one
They're open. Strike the rivet. # mood: alarmed # voice: warning
Strike, before they shut. # mood: alarmed # voice: warning
They're measuring your sleeve. Strike. # mood: alarmed # voice: warning
Wide as a gate. Strike for the middle. # mood: alarmed # voice: warning
-> DONE

=== shears_guard ===
# on: encounter.tell
# when: creature = shears, blow_told = guard
# echo: 0
# priority: urgent
# pick: one
Point first. Guard. # mood: alarmed # voice: warning
Guard. They were never taught how to be passed. # mood: alarmed # voice: warning
Shut, and drawing back. Guard. # mood: alarmed # voice: warning
Guard, unless you want a buttonhole. # mood: alarmed # voice: warning
-> DONE

=== shears_hide ===
# on: encounter.tell
# when: creature = shears, blow_told = hide
# echo: 0
# priority: urgent
# pick: one
They're levelling the whole green. Hide. # mood: alarmed # voice: warning
Hide. Be shorter than the thistles. # mood: alarmed # voice: warning
This is how they do a hem. Flat on your face, and hide. # mood: alarmed # voice: warning
-> DONE

=== thunder_strike ===
# on: encounter.tell
# when: creature = thunder, blow_told = strike
# echo: 0
# priority: urgent
# pick: one
It's working up a roll. Strike, and damp it. # mood: alarmed # voice: warning
Strike. Low down, on the dent. # mood: alarmed # voice: warning
That shiver gets worse. Strike now. # mood: alarmed # voice: warning
-> DONE

=== thunder_hide ===
# on: encounter.tell
# when: creature = thunder, blow_told = hide
# echo: 0
# priority: urgent
# pick: one
Directly overhead. Hide. # mood: alarmed # voice: warning
Hide. Under the rock, not beside it. # mood: alarmed # voice: warning
One, two, and there won't be a three. Hide. # mood: alarmed # voice: warning
-> DONE

=== thunder_guard ===
# on: encounter.tell
# when: creature = thunder, blow_told = guard
# echo: 0
# priority: urgent
# pick: one
Hail. Guard. # mood: alarmed # voice: warning
Guard. We used to do this with peas. # mood: alarmed # voice: warning
Gravel coming, sideways. Guard. # mood: alarmed # voice: warning
-> DONE

=== limelight_hide ===
# on: encounter.tell
# when: creature = limelight, blow_told = hide
# echo: 0
# priority: urgent
# pick: one
It's sweeping. Hide. # mood: alarmed # voice: warning
Coming round from the left. Hide. # mood: alarmed # voice: warning
Hide, and try to have no presence. # mood: alarmed # voice: warning
Find a shadow and hide in it. # mood: alarmed # voice: warning
-> DONE

=== limelight_guard ===
# on: encounter.tell
# when: creature = limelight, blow_told = guard
# echo: 0
# priority: urgent
# pick: one
It's closing down to a pin. Guard. # mood: alarmed # voice: warning
Guard. Eyes shut. # mood: alarmed # voice: warning
Too late to duck, it has you. Guard. # mood: alarmed # voice: warning
Head and shoulders only. Guard them. # mood: alarmed # voice: warning
-> DONE

=== moose_will_not_hide ===
# on: encounter.tell
# when: form = moose, in_encounter, blow_told = hide
# priority: urgent
# cooldown: 600
Hide. No, I see. We're going to stand here and be disappointed in it.
-> DONE

=== moose_will_not_guard ===
# on: encounter.tell
# when: form = moose, in_encounter, blow_told = guard
# priority: urgent
# cooldown: 600
I'd say guard, Constance, but you've had worse from a matinée.
-> DONE

=== first_opening ===
# on: encounter.opening
# when: foe_open, count.encounter.opening <= 3
# priority: urgent
# once
There's your opening. Use it. # voice: warning # duration: 1.5
-> DONE

=== now ===
# on: encounter.opening
# when: foe_open, in_danger
# pick: one
# echo: 0
And go. # duration: 1.5
In you go, on the beat. # duration: 1.5
Yours. # duration: 1.5
There's the gap. # duration: 1.5
Now, while it's thinking. # duration: 1.5
Nicely. Use it. # duration: 1.5
It's dried. Take over. # duration: 1.5
Your line, I think. # duration: 1.5
-> DONE

=== bear_word ===
# on: parleyed
# when: creature = bear, in_encounter, blow_told = none
# priority: urgent
# speaker: Woodcutter
{fact("words_said") == 1: It's bramble. I made it myself.|You could just go off, you know. With the jam.}
-> DONE

=== shears_word ===
# on: parleyed
# when: creature = shears, in_encounter, blow_told = none
# priority: urgent
# speaker: Woodcutter
{fact("words_said") == 1: Feel that. That's never been cut by anyone.|I was thinking of a shirt. But you'd know best.}
-> DONE

=== thunder_word ===
# on: parleyed
# when: creature = thunder, in_encounter, blow_told = none
# priority: urgent
# speaker: Woodcutter
{
- fact("words_said") == 1: With me, now. One, and two.
- fact("words_said") == 2: That's it. Now as if you were over the hill.
- else: Further. You're raining on somebody else by now.
}
-> DONE

=== limelight_word ===
# on: parleyed
# when: creature = limelight, in_encounter, blow_told = none
# priority: urgent
{fact("words_said") == 1: Not that one, the one on the pole. Look at those shoulders.|It will never miss its mark, and it will never ask for pink.}
-> DONE

=== bear_soothed ===
# on: encounter.soothed
# when: creature = bear
# priority: urgent
It's taken the pot in both paws, and gone off left. And there's the skin, folded. # mood: pleased # sound: applause
-> DONE

=== shears_soothed ===
# on: encounter.soothed
# when: creature = shears
# priority: urgent
One long cut, on the bias, and they've lain down the size they used to be. Something rolled out. # mood: pleased
-> DONE

=== thunder_soothed ===
# on: encounter.soothed
# when: creature = thunder
# priority: urgent
Thunder, dying away: go. # sound: thunder # wait: 1
Thank you, Thunder. That was lovely. # mood: fond
-> DONE

=== limelight_soothed ===
# on: encounter.soothed
# when: creature = limelight
# priority: urgent
Oh, look at that. It's made a post look as if it had suffered. And slow fade. # mood: fond
-> DONE

=== bear_beaten ===
# on: encounter.beaten
# when: creature = bear
# priority: urgent
It's a rug again. I can get those seams mended.
-> DONE

=== shears_beaten ===
# on: encounter.beaten
# when: creature = shears
# priority: urgent
That's the rivet out. Two knives, and neither knows what to do. What's that they were sitting on?
-> DONE

=== thunder_beaten ===
# on: encounter.beaten
# when: creature = thunder
# priority: urgent
I shall be ringing until Thursday. Keep that corner; it has a handle. # sound: thunder
-> DONE

=== limelight_beaten ===
# on: encounter.beaten
# when: creature = limelight
# priority: urgent
Blackout. Mind the lens, it's hot.
-> DONE

=== thought_better ===
# on: encounter.abandoned
# when: conscious, not dead
# pick: one
It'll be as good as new tomorrow. See that you are.
Well, now we've seen what it's got.
It isn't following. They never leave their own patch.
-> DONE

=== in_pieces ===
# on: encounter.abandoned
# when: conscious, not dead, parts_lost >= 1
I saw where it rolled. Sleep until dawn and it will have found its own way back on. # mood: worried
-> DONE

=== let_off ===
# on: health.held
# when: effect.let_off, not in_danger
# cooldown: 300
No, you don't. The scene's over, and nobody dies in the wings. Keep breathing. # mood: worried
-> DONE

=== settled_after_her ===
# on: encounter.soothed, encounter.beaten
# when: memory.ending = written
# speaker: Note
# priority: urgent
{
- fact("creature") == "bear": "Pinned in the Bear: I wore this once, for one night. I was extremely good."
- fact("creature") == "shears": "Inside the thimble: This is Nell's. Take it to her, and stay to tea."
- fact("creature") == "thunder": "Chalked on the Thunder: Go. Sorry to have kept you."
- else: "On the lens cap: Light where they are about to be. It is all I ever knew."
}
-> DONE

// Guarding and hiding, anywhere.

=== missed_us ===
# on: hiding.worked
# when: not dead, not asleep
# pick: one
It's gone. You make a very convincing stump. # voice: whisper
It looked straight at you and thought about something else.
Breathe. Not all at once.
I had to think dull thoughts, so as not to glint.
Gone by. That's the best thing you've done with no lines.
-> DONE

=== found_us ===
# on: hiding.failed
# priority: urgent
# pick: one
It can see you. So can I. Up, and fight or run. # mood: alarmed # voice: warning
Your boots were sticking out. Move. # mood: alarmed # voice: warning
Found. It works better among trees. # mood: alarmed # voice: warning
-> DONE

=== moose_hiding ===
# on: hid
# when: form = moose, in_danger, not in_encounter
Constance, that is a sapling. It covers your knee.
-> DONE

=== behind_me ===
# on: guarded
# when: axe = hand, not wearing.SHIELD, not wearing.THUNDER_SHIELD, in_danger, not in_encounter
# cooldown: 900
I see that I'm the guard. A plank shield is four logs and a hide.
-> DONE

// Asked about, by holding a finger on one of them.

=== about_the_bear ===
# on: pointed
# when: thing = creature, which = bear, not settled.bear, not dead
# priority: urgent
Guard against the paw and hide from the charge. Then it's jam, or me.
-> DONE

=== about_the_shears ===
# on: pointed
# when: thing = creature, which = shears, not settled.shears, not dead
# priority: urgent
Strike them open, guard them shut, and hide when they mow. After that, six flax or a good hard knock.
-> DONE

=== about_the_thunder ===
# on: pointed
# when: thing = creature, which = thunder, not settled.thunder, not dead
# priority: urgent
Strike the quiver, hide from the clap, guard against hail. It follows a mallet like a lamb.
-> DONE

=== about_the_limelight ===
# on: pointed
# when: thing = creature, which = limelight, not settled.limelight, not dead
# priority: urgent
Hide when it's wide and guard when it's narrow. A mannequin would break its heart.
-> DONE
