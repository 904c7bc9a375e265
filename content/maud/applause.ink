// After a tale or a performance: her notes.
INCLUDE heartwood.ink

=== tale ===
# on: tale.told
# when: storylet != tale_late.seventh, storylet != tale_late.manners, storylet != tale_late.no_ending, storylet != tale_late.rope, storylet != tale_middle.coach, storylet != tale_middle.cold_hand, storylet != tale_middle.one_sheep_over, storylet != tale_early.lent_voice
# pick: one
I'd have cut the middle, and I'd have been wrong.
You do the voices without knowing it.
The fire leaned in.
How do you keep all that in your head, and not where you put your hat?
When you dropped your voice at the end, I very nearly leaned.
A hedgehog stayed for the whole of that, and he had somewhere to be.
You'd be surprised how few people can tell a thing in the right order.
You're better at that than at trees, you know.
-> DONE

=== tale_fond ===
# on: tale.told
# when: regard = fond, count.tale.told >= 4, storylet != tale_late.seventh, storylet != tale_late.manners, storylet != tale_late.no_ending, storylet != tale_late.rope, storylet != tale_middle.coach, storylet != tale_middle.cold_hand, storylet != tale_middle.one_sheep_over, storylet != tale_early.lent_voice
# pick: one
# cooldown: 1200
Don't get up yet. # mood: fond
I forgot I was an axe, for some of that. # mood: fond
-> DONE

=== tale_streak ===
# on: tale.told
# when: streak.tale.told >= 3, today.tale.told = 1, storylet != tale_late.seventh, storylet != tale_late.manners, storylet != tale_late.no_ending, storylet != tale_late.rope, storylet != tale_middle.coach, storylet != tale_middle.cold_hand, storylet != tale_middle.one_sheep_over, storylet != tale_early.lent_voice
# cooldown: 1900
A tale {words(fact("streak.tale.told"))} nights running would count as a season, in some towns. # mood: pleased
-> DONE

=== tale_twice ===
# on: tale.told
# when: today.tale.told >= 2, storylet != tale_late.seventh, storylet != tale_late.manners, storylet != tale_late.no_ending, storylet != tale_late.rope, storylet != tale_middle.coach, storylet != tale_middle.cold_hand, storylet != tale_middle.one_sheep_over, storylet != tale_early.lent_voice
# cooldown: 1400
Two tales in one night will want a scarf round that throat.
-> DONE

=== first_speech ===
# on: performance.finished
# when: kind = monologue, first.performance.finished.monologue, scenes.winter_guest = 0, performer = woodcutter
# once
You spoke to your boots and you didn't know what to do with your arms.
It's a long time since those boards had any weight on them. Thank you. # mood: sad
-> DONE

=== speech ===
# on: performance.finished
# when: kind = monologue, performer = woodcutter
# pick: one
Louder, slower, and stop apologising with your eyebrows.
The back row got that. The back row is a thistle, but still.
You found the light by accident and had the sense to stay in it.
One note: when you've finished, finish.
That pause was either masterly or you'd forgotten. Don't tell me.
Your hands have stopped looking for pockets.
Was that a bow, or had you dropped something?
I've heard that done by a man with a knighthood, and I believed you more.
-> DONE

=== speech_to_company ===
# on: performance.finished
# when: kind = monologue, company >= 1, performer = woodcutter
# pick: one
# cooldown: 700
You had an audience, and it didn't cough once.
Did you see them go still? That's what it's all for.
-> DONE

=== scene ===
# on: performance.finished
# when: kind = scene, scenes.winter_guest <= 6
# pick: one
# cooldown: 30
And hold, and rest, and that's another scene we shan't have to dread.
Nobody fell off and nothing caught fire. I've had worse first nights.
I'd forgotten that bit was funny.
I was mouthing along.
Clear the stage, please. Costumes on hangers, not on the floor.
It ran nine seconds long, and I wouldn't give back one.
-> DONE

=== scene_last_act ===
# on: story.ended
# when: storylet = play_notes.the_stay, not memory.ending
# once
That was very good. I'd rather hoped it wouldn't be. # mood: sad
So few pages left. I can feel the back cover. # mood: sad
-> DONE

=== nerves_sick ===
# on: performance.finished
# when: memory.nerves = sick, act = 2, count.performance.finished >= 3, performer = woodcutter
# once
You told me that going on made you feel sick, and you went on anyway. That's all courage ever is. # mood: fond
-> DONE

=== nerves_eager ===
# on: performance.finished
# when: memory.nerves = eager, act = 2, count.performance.finished >= 3, performer = woodcutter
# once
You did say you couldn't wait. Come off now. Come off. They've stopped clapping. # mood: sly
-> DONE
