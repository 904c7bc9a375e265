# A fight or a need comes before any of these: see advice.yaml.
# The first hint whose `when` holds is shown, and the story bot follows its `goal`. So the order is:
# what cannot wait, tonight's tale, the play, the neighbours and woodcutters, and then spare time.
# The picture marks the next touch towards the goal, so the words must name it. With `wait`, nothing is marked.
# An entry with `from` stands for whatever the theatre has to say: see handiwork.yaml and theatre.yaml.

# What cannot wait
- id: ghost
  when: dead
  text: You are a ghost. Come back to life when you are ready; nothing of the story is lost.
  goal: { do: respawn }
- id: asleep
  when: asleep
  text: Sleep on, or wake when you like.
  goal: { wait: true }
- from: beast_job
  when: beast
- id: lantern_home
  when: form = goose, made.lantern = goose, since.job.done < 120, place != stage, not memory.ending
  text: Fly the lantern back to the stage, while you have the wings.
  goal: { at: stage }
- id: beaver
  when: form = beaver
  text: The Beaver stays while it gnaws. Stop, and you will soon be yourself.
  goal: { wait: true }
- id: moose
  when: form = moose
  text: The Moose stays while it fights. Stand quiet, and you will soon be yourself.
  goal: { wait: true }
- id: goose
  when: form = goose
  text: The Goose stays while it travels. Keep still, and you will soon be yourself.
  goal: { wait: true }
- id: fetch_maud
  when: not axe_near, not memory.ending
  text: The story cannot go on without Maud. Go back to where you left her.
  goal: { have: AXE }
- id: take_maud
  when: not axe_held, form = human, not memory.ending
  text: Maud is still where you put her down. Take her with you.
  goal: { have: AXE }
- id: listen_to_tale
  when: telling = tale
  text: Stay by the fire until the tale is told.
  goal: { wait: true }
- id: play_on
  when: telling = scene
  text: Stay on the stage until the scene is over.
  goal: { wait: true }
- id: first_tree
  when: count.work.finished.chop = 0, not memory.ending
  text: Touch the tree in the clearing to chop it down.
  goal: { do: harvest, itemId: WOOD, at: camp }
- id: word_with_maud
  when: wants_word.maud, memory.ending != written
  text: Maud has something to say. Talk to her.
  goal: { talk: maud }
- id: word_with_pip
  when: here.pip, wants_word.pip
  text: Pip is bursting to say something.
  goal: { talk: pip }
- id: first_supper
  when: seen.prompter.supper, has.MONSTER_MEAT >= 2, count.form.changed = 0, since.received.MONSTER_MEAT <= 180
  text: The Prompter left two portions of something purple. Eat both, if you dare.
  goal: { do: consume, itemId: MONSTER_MEAT }
- id: second_helping
  when: monster_meals = 1, has.MONSTER_MEAT >= 1, count.form.changed = 0, day <= 3
  text: One more portion will do it.
  goal: { do: consume, itemId: MONSTER_MEAT }

# The first day
- id: three_trees
  when: day = 1, phase = day, count.work.finished.chop < 3
  text: The fire will want more than that. Make it three trees.
  goal: { do: harvest, itemId: WOOD, at: camp }
- id: first_berries
  when: day = 1, phase = day, count.ate = 0, food = 0
  text: Pick some berries.
  goal: { have: BERRY }
- id: first_meal
  when: day = 1, phase = day, count.ate = 0, has.BERRY >= 1
  text: Eat what you picked.
  goal: { do: consume, itemId: BERRY }
- id: first_carving
  when: day = 1, phase = day, count.crafted = 0, has.WOOD >= 1
  text: A log will make a spoon. Try carving one.
  goal: { have: CARVED_SPOON }
- id: first_look_at_the_stage
  when: day = 1, phase = day, not visited.stage
  text: Something with a roof stands just beyond the trees. Go and look.
  goal: { at: stage }

# Tonight's tale. Each `when` repeats that of its tale in content/tales.
- id: wood_for_the_fire
  when: phase != day, place = camp, not fire_lit, has.WOOD = 0
  text: The fire is out. Cut a log for it.
  goal: { have: WOOD }
- id: light_the_fire
  when: phase != day, place = camp, not fire_lit
  text: The fire is out, and tales need one. Feed it.
  goal: { do: tend_fire, at: camp }
- id: build_up_the_fire
  when: phase != day, place = camp, fire_fuel < 110, has.WOOD >= 1, since.tale.told >= 200, not memory.ending
  text: That fire would not last out a tale. Put a log on it.
  goal: { do: tend_fire, at: camp }
- id: tale_sleeper
  when: phase != day, not seen.tale_early.sleeper
  text: The light is going. Tell a tale by the fire in the clearing.
  goal: &tell { do: tell_story, at: camp }
- id: tale_lent_voice
  when: phase != day, since.tale.told >= 200, day >= 2, not seen.tale_early.lent_voice
  text: Another of your aunt's tales has come back to you. Tell it by the fire.
  goal: *tell
- id: tale_one_over
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, act >= 2, seen.tale_early.lent_voice, not seen.tale_early.one_over
  text: You know one about a miser. Tell it by the fire.
  goal: *tell
- id: tale_last_nail
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, scenes.winter_guest >= 2, not seen.tale_early.last_nail
  text: There is a tale about a carpenter that would suit tonight's fire.
  goal: *tell
- id: tale_magistrate
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, scenes.winter_guest >= 3, not seen.tale_middle.magistrate
  text: Sit by the fire and tell the one about the woman who never looked away.
  goal: *tell
- id: tale_coach
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, seen.tale_middle.magistrate, not seen.tale_middle.coach
  text: Maud has not heard about the seven o'clock coach. Tell her by the fire.
  goal: *tell
- id: tale_cold_hand
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, scenes.winter_guest >= 4, not seen.tale_middle.cold_hand
  text: A tale about a dancer has been on your mind all day. Take it to the fire.
  goal: *tell
- id: tale_one_sheep_over
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, seen.tale_middle.cold_hand, not seen.tale_middle.one_sheep_over
  text: Tonight's tale has sheep in it. Go to the fire.
  goal: *tell
- id: tale_no_ending
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, scenes.winter_guest >= 5, not seen.tale_late.no_ending
  text: The tales are beginning to agree. Tell the next one by the fire.
  goal: *tell
- id: tale_manners
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, memory.met_guest, not seen.tale_late.manners
  text: Maud will tell you everything by the fire. Start her off with a tale.
  goal: *tell
- id: tale_rope
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, scenes.winter_guest >= 7, not seen.tale_late.rope
  text: You have been saving your favourite. Tell it by the fire.
  goal: *tell
- id: tale_seventh
  when: phase != day, since.tale.told >= 200, today.performance.finished.scene = 0, memory.heard_the_offer, not seen.tale_late.seventh
  text: Maud asked for one more story by the fire. It will have to be your own.
  goal: *tell
- id: tale_three_wishes
  when: phase = dusk, since.tale.told >= 200, today.performance.finished.scene >= 1, act >= 2, scenes.winter_guest >= 2, not seen.tale_any_night.three_wishes
  text: After a performance, an easy tale goes down well. Tell one by the fire.
  goal: *tell
- from: spare_job
  when: phase != day, place = camp, since.tale.told < 200, today.job.done = 0
- id: bed_after_the_tale
  when: phase != day, place = camp, since.tale.told < 200, day >= 2
  text: That is enough for one day. Sleep, or sit up and talk.
  goal: { do: sleep }
- id: bed
  when: phase = night, place = camp
  text: Sleep until morning.
  goal: { do: sleep }
- id: home_after_the_show
  when: phase != day, today.performance.finished.scene >= 1, place != camp, not memory.ending
  text: One scene is a day's work. Go home to the fire.
  goal: { at: camp }

# A costume that has been put down somewhere
- id: mislaid_apron
  when: place = stage, count.picked_up.COSTUME_KEEPER >= 1, not at_hand.COSTUME_KEEPER, not memory.ending
  text: You have left the Keeper's apron somewhere. Every scene needs it.
  goal: { have: COSTUME_KEEPER }
- id: mislaid_child
  when: place = stage, seen.tam.costume, not at_hand.COSTUME_CHILD, not memory.ending
  text: The Child's costume is wherever you put it down. Bring it to the stage.
  goal: { have: COSTUME_CHILD }
- id: mislaid_beaver
  when: place = stage, count.crafted.COSTUME_BEAVER >= 1, not at_hand.COSTUME_BEAVER, not memory.ending
  text: The Beaver costume is not here. Fetch it from where you left it.
  goal: { have: COSTUME_BEAVER }
- id: mislaid_moose
  when: place = stage, count.crafted.COSTUME_MOOSE >= 1, not at_hand.COSTUME_MOOSE, not memory.ending
  text: Somewhere you have put down a Moose costume. The play will need it.
  goal: { have: COSTUME_MOOSE }
- id: mislaid_goose
  when: place = stage, count.crafted.COSTUME_GOOSE >= 1, not at_hand.COSTUME_GOOSE, not memory.ending
  text: The Goose costume is elsewhere, as usual. Bring it to the stage.
  goal: { have: COSTUME_GOOSE }
- id: mislaid_coat
  when: place = stage, act = 3, count.picked_up.COSTUME_GUEST >= 1, not at_hand.COSTUME_GUEST, not memory.ending
  text: The Guest cannot come on without his coat. Go back for it.
  goal: { have: COSTUME_GUEST }

- from: needed_job

# The play: act one
- id: find_the_stage
  when: day >= 2, not visited.stage
  text: There is a stage just beyond the trees. Go and see it.
  goal: { at: stage }
- id: find_the_apron
  when: memory.knows_theatre, count.picked_up.COSTUME_KEEPER = 0
  text: Find the wardrobe wagon, and pick up the Keeper's apron.
  goal: { have: COSTUME_KEEPER, at: wardrobe }
- id: scene_one
  when: memory.knows_theatre, scenes.winter_guest = 0
  text: Take the apron to the stage and perform the first scene.
  goal: &perform { do: perform, at: stage }
- id: ask_tam
  when: act >= 2, not seen.tam.costume
  text: The next scene needs a Child. Talk to Tam, who is usually at the stage.
  goal: { talk: tam }
- id: scene_two
  when: scenes.winter_guest = 1, seen.tale_early.one_over
  text: You have the Child's costume. Perform the second scene.
  goal: *perform
- id: find_the_beaver
  when: scenes.winter_guest = 2, today.performance.finished.scene = 0, count.picked_up.TORN_BEAVER = 0
  text: The first to knock is the Beaver. What is left of the costume lies at the dam.
  goal: { have: TORN_BEAVER, at: dam }
- id: mend_the_beaver
  when: scenes.winter_guest = 2, count.picked_up.TORN_BEAVER >= 1, count.crafted.COSTUME_BEAVER = 0
  text: Craft the Beaver costume from the torn one, with flax and logs.
  goal: { have: COSTUME_BEAVER }
- id: first_mannequin
  when: scenes.winter_guest = 2, seen.tale_early.last_nail, at_hand.MANNEQUIN < 1
  text: Three parts need three bodies. Craft a mannequin, unless one is waiting on the stage.
  goal: { have: MANNEQUIN }
- id: scene_three
  when: scenes.winter_guest = 2, seen.tale_early.last_nail
  text: Perform the third scene, and finish act one.
  goal: *perform

# The play: act two
- id: find_the_moose
  when: scenes.winter_guest = 3, seen.tale_middle.magistrate, count.picked_up.TORN_MOOSE = 0
  text: The Moose's torn costume is up on the high moor. Bring some hides back too.
  goal: { have: TORN_MOOSE, at: moor }
- id: mend_the_moose
  when: scenes.winter_guest = 3, count.picked_up.TORN_MOOSE >= 1, count.crafted.COSTUME_MOOSE = 0
  text: Craft the Moose costume. It takes flax and hides, which can be had on the moor or from Odo.
  goal: { have: COSTUME_MOOSE }
- id: mannequin_for_the_moose
  when: scenes.winter_guest = 3, seen.tale_middle.coach, at_hand.MANNEQUIN < 1
  text: Have a mannequin with you, or on the stage, to wear the antlers.
  goal: { have: MANNEQUIN }
- id: scene_four
  when: scenes.winter_guest = 3, seen.tale_middle.coach
  text: The Moose is ready to knock. Begin act two at the stage.
  goal: *perform
- id: goose_underfoot
  when: place = island, memory.knows_six, count.picked_up.TORN_GOOSE = 0
  text: Pick up the torn Goose costume.
  goal: { have: TORN_GOOSE, at: island }
- id: find_the_goose
  when: scenes.winter_guest = 4, seen.tale_middle.cold_hand, count.picked_up.TORN_GOOSE = 0
  text: The Goose's costume is on the island. Wren will row you over from the ferry.
  goal: { have: TORN_GOOSE, at: island }
- id: mend_the_goose
  when: scenes.winter_guest = 4, count.picked_up.TORN_GOOSE >= 1, count.crafted.COSTUME_GOOSE = 0
  text: Craft the Goose costume, with flax, and clay from the ferry for the beak.
  goal: { have: COSTUME_GOOSE }
- id: second_mannequin
  when: scenes.winter_guest = 4, seen.tale_middle.one_sheep_over, at_hand.MANNEQUIN < 2
  text: From now on the scenes have four parts. You need two mannequins, with you or on the stage.
  goal: &mannequins { have: MANNEQUIN, count: 2 }
- id: scene_five
  when: scenes.winter_guest = 4, seen.tale_middle.one_sheep_over
  text: Perform the Goose's scene.
  goal: *perform
- id: sabe
  when: scenes.winter_guest = 5, memory.knows_one_night, not memory.knows_sabe
  text: There is one woodcutter whom Maud keeps putting off. Take her to the hut, and talk there.
  goal: { at: hut }
- id: mannequins_for_the_knock
  when: scenes.winter_guest = 5, memory.knows_one_night, at_hand.MANNEQUIN < 2
  text: The fourth knock needs both mannequins at the stage.
  goal: *mannequins
- id: scene_six
  when: scenes.winter_guest = 5, memory.knows_one_night
  text: Perform the last scene of act two. Somebody else is going to knock.
  goal: *perform

# The play: act three
- id: the_stones
  when: act = 3, today.performance.finished.scene = 0, not memory.saw_the_book, not memory.met_guest
  text: The Prompter is waiting at the standing stones. Keep away from them under a full moon.
  goal: { at: stones }
- id: the_ice_house
  when: act = 3, memory.saw_the_book, not memory.met_guest, since.story.ended.cutscene >= 300
  text: Go to the ice house, deep in the far woods, and knock.
  goal: { at: icehouse }
- id: the_coat
  when: memory.met_guest, count.picked_up.COSTUME_GUEST = 0
  text: Pick up the Guest's coat at the ice house.
  goal: { have: COSTUME_GUEST, at: icehouse }
- id: mannequins_for_the_guest
  when: scenes.winter_guest >= 6, memory.knows_rope, at_hand.MANNEQUIN < 2, not memory.choice
  text: The last act needs two mannequins at the stage. One is for the coat.
  goal: *mannequins
- id: scene_seven
  when: scenes.winter_guest = 6, memory.knows_rope
  text: Begin the last act. He will be there.
  goal: *perform
- id: tams_exit
  when: scenes.winter_guest = 7, not memory.tam_blames_self
  text: Tam is still practising that exit. Ask why.
  goal: { talk: tam }
- id: tell_tam
  when: memory.will_tell_tam, today.performance.finished.scene = 0, not memory.told_tam
  text: Tam has a right to know. Take Maud to the stage, and talk to Tam.
  goal: { talk: tam }
- id: scene_eight
  when: scenes.winter_guest = 7, memory.told_tam, seen.tale_late.rope
  text: One log is left. Perform the last scene but one.
  goal: *perform
- id: wait_for_tam
  when: memory.called_the_half, not memory.choice, place = stage, not here.tam
  text: The last scene cannot start without Tam, who has only gone to air the costumes.
  goal: { wait: true }
- id: scene_nine
  when: memory.called_the_half, not memory.choice
  text: Perform the last scene when you are ready. It ends in a choice that cannot be undone.
  goal: *perform

# The other woodcutters, and the neighbours. The play can be finished without them.
- id: meet_odo
  when: phase = day, act >= 2, not seen.odo.account
  text: A pedlar heard your first scene. Talk to Odo, at his wagon or by the stage.
  goal: { talk: odo }
- id: pip
  when: phase = day, memory.knows_jory, count.picked_up.PIP = 0
  text: A small hatchet at the smithy has been trying to catch your eye. Pick it up.
  goal: { have: PIP, at: smithy }
- id: jory
  when: phase = day, scenes.winter_guest >= 2, not memory.knows_jory, memory.ending != written
  text: Maud's first woodcutter worked at the smithy. Take her there, and talk.
  goal: { at: smithy }
- id: tams_secret
  when: phase = day, scenes.winter_guest >= 3, not seen.tam.the_cue, not memory.ending
  text: Tam wants to show you something.
  goal: { talk: tam }
- id: fitch
  when: phase = day, scenes.winter_guest >= 3, today.performance.finished.scene = 0, not memory.knows_fitch, memory.ending != written
  text: Climb to the lookout with Maud. Her second woodcutter left something there.
  goal: { at: lookout }
- id: odos_sum
  when: phase = day, seen.odo.account, seen.tale_middle.magistrate, not seen.odo.one_out, not memory.ending
  text: Odo would like somebody to look over his figures.
  goal: { talk: odo }
- id: hanne
  when: phase = day, scenes.winter_guest >= 4, today.performance.finished.scene = 0, not memory.knows_hanne, memory.ending != written
  text: Take Maud down to the ferry, where she parted from her third woodcutter.
  goal: { at: ferry }
- id: meet_wren
  when: phase = day, memory.knows_hanne, not seen.wren.apron
  text: Wren, at the ferry, once wore your apron. Talk to her.
  goal: { talk: wren }
- id: wrens_glove
  when: phase = day, seen.wren.apron, seen.tale_middle.cold_hand, not seen.wren.glove, scenes.winter_guest < 6
  text: The dancer in your tale kept one hand wrapped up. Go and see Wren.
  goal: { talk: wren }
- id: marl
  when: phase = day, scenes.winter_guest >= 5, today.performance.finished.scene = 0, not memory.knows_marl, memory.ending != written
  text: Somebody planted that orchard. Take Maud, and ask.
  goal: { at: orchard }
- id: news_of_nell
  when: phase = day, memory.knows_one_night, not seen.tam.nell
  text: Tam would want news of your aunt.
  goal: { talk: tam }
- id: wrens_half
  when: phase = day, scenes.winter_guest >= 6, seen.wren.apron, not seen.wren.confession, not memory.ending
  text: One other person has shaken that hand. Talk to Wren.
  goal: { talk: wren }
- id: odos_gentleman
  when: phase = day, memory.met_guest, seen.odo.one_out, not seen.odo.balanced
  text: You know who Odo's tall gentleman was. Tell him.
  goal: { talk: odo }
- id: wren_and_maud
  when: phase = day, memory.told_tam, seen.wren.confession, not seen.wren.whoever_knocks, not memory.ending
  text: Maud and Wren have not spoken properly for forty years. Bring them together.
  goal: { talk: wren }
- id: col
  when: phase = day, scenes.winter_guest >= 5, not memory.knows_col, memory.ending != written
  text: Maud has not told you about the sixth woodcutter. That one belongs to the island.
  goal: { at: island }

# After the ending
- id: fetch_the_axe
  when: memory.ending, not axe_near
  text: Nothing can open without the axe. Go back to where you left it.
  goal: { have: AXE }
- id: take_the_axe
  when: memory.ending, not axe_held, form = human
  text: The axe is still where you put it down. Take it with you.
  goal: { have: AXE }
- id: read_the_note
  when: memory.ending = written, axe_near, wants_word.note
  text: There is a piece of paper tucked in beside the wedge. Talk to the axe.
  goal: { talk: note }
- id: tam_grows
  when: memory.ending, memory.ending != rewritten, not seen.tam.thirteen, since.performance.finished.scene >= 360
  text: Something has happened to Tam's sleeves. Go and hear about it.
  goal: { talk: tam }
- id: tam_stays
  when: memory.ending = rewritten, not seen.tam.still_twelve, since.performance.finished.scene >= 360
  text: You owe Tam a visit.
  goal: { talk: tam }
- id: odo_free
  when: memory.ending, memory.ending != rewritten, not seen.odo.closing_down, since.performance.finished.scene >= 360
  text: Odo is free to leave. See whether he has.
  goal: { talk: odo }
- id: odo_stays
  when: memory.ending = rewritten, not seen.odo.season_tickets, since.performance.finished.scene >= 360
  text: Odo has seen an opportunity.
  goal: { talk: odo }
- id: wren_thaws
  when: memory.ending, memory.ending != rewritten, not seen.wren.thaw, since.performance.finished.scene >= 360
  text: The ice is going out of the lake. Call on Wren.
  goal: { talk: wren }
- id: wren_stays
  when: memory.ending = rewritten, not seen.wren.second_keeper, since.performance.finished.scene >= 360
  text: Wren has had a caller.
  goal: { talk: wren }
- id: a_tale_of_your_own
  when: memory.ending, not memory.rep, phase = dusk, since.performance.finished.scene >= 120, since.performance.finished.scene < 1000, since.tale.told >= 600
  text: It has all turned into a tale already. Tell it by the fire.
  goal: *tell
- id: after_the_curtain
  when: memory.ending, not memory.rep, since.performance.finished.scene < 360, place != camp
  text: The curtain is down. Go home to the fire; the others will want to see you tomorrow.
  goal: { at: camp }

# Each ending's own thread, and then the repertory. Each `when` repeats that of its step in content/repertory.
- id: lodger_orchard
  when: memory.thread = stalk, dawns_since.thread_day >= 1
  text: The Guest has never seen a flower open. Take him to the orchard, and creep up on one.
  goal: { at: orchard }
- id: lodger_mittens
  when: memory.thread = mittens, dawns_since.thread_day >= 1, has.GUEST_MITTENS = 0
  text: Craft a pair of mittens from flax, to keep the Guest's cold in.
  goal: { have: GUEST_MITTENS }
- id: lodger_tam
  when: memory.thread = tam, dawns_since.thread_day >= 1
  text: Tam has views on all this fuss about flowers. Go and hear them.
  goal: { talk: tam }
- id: lodger_lookout
  when: memory.thread = lookout, dawns_since.thread_day >= 1
  text: A flower might stay open if the Guest were far enough off. Climb to the lookout.
  goal: { at: lookout }
- id: gap_ribbon
  when: memory.thread = ribbon, dawns_since.thread_day >= 1, has.BOOK_RIBBON = 0
  text: Craft a ribbon from flax and a berry, to tie up the pages you have not reached.
  goal: { have: BOOK_RIBBON }
- id: gap_stones
  when: memory.thread = stones, dawns_since.thread_day >= 1
  text: The Prompter left you a letter at the standing stones. Keep away under a full moon.
  goal: { at: stones }
- id: mislaid_hamper
  when: seen.rep_pellow.casting, memory.rep != done, not production, dawns_since.rep_day >= 1, has.COSTUME_SPARE = 0
  text: The costume from the hamper dresses half the small parts. Go back and pick it up.
  goal: { have: COSTUME_SPARE }
- id: mislaid_oddments
  when: seen.rep_pellow.casting, memory.rep != done, not production, dawns_since.rep_day >= 1, has.COSTUME_ODDMENTS = 0
  text: No butler, ghost or villain can go on without the bundle of oddments. Pick it up.
  goal: { have: COSTUME_ODDMENTS }
- id: pellow_find
  when: memory.rep = pellow_find
  text: There is a play to be found. Ask Odo what he wraps the cheese in.
  goal: { talk: odo }
- id: pellow_dress
  when: memory.rep = pellow_dress, dawns_since.rep_day >= 1, count.crafted.COSTUME_INSPECTOR = 0
  text: Craft the Inspector's cape, from flax, with berries for the check.
  goal: { have: COSTUME_INSPECTOR }
- id: pellow_cast
  when: memory.rep = pellow_dress, count.crafted.COSTUME_INSPECTOR >= 1
  text: Show Tam the cape, and talk over the parts.
  goal: { talk: tam }
- id: mislaid_inspector
  when: memory.rep = pellow_play, dawns_since.rep_day >= 1, has.COSTUME_INSPECTOR = 0
  text: The Inspector's cape is where you left it. Pick it up.
  goal: { have: COSTUME_INSPECTOR }
- id: pellow_scene_1
  when: memory.rep = pellow_play, dawns_since.rep_day >= 1, scenes.lord_pellow = 0
  text: Lord Pellow is late. Perform the first scene, and look into it.
  goal: *perform
- id: pellow_scene_2
  when: memory.rep = pellow_play, dawns_since.rep_day >= 1, scenes.lord_pellow = 1
  text: Both suspects have something to say. Perform the second scene of Lord Pellow.
  goal: *perform
- id: pellow_scene_3
  when: memory.rep = pellow_play, dawns_since.rep_day >= 1, scenes.lord_pellow = 2
  text: It is the first night of Lord Pellow. Go to the stage, and name somebody.
  goal: *perform
- id: pellow_notes
  when: memory.rep = pellow_notes, dawns_since.rep_day >= 1, memory.ending != written
  text: Maud has notes on the murder, and the newspaper. Talk to her.
  goal: { talk: maud }
- id: pellow_notes_left
  when: memory.rep = pellow_notes, dawns_since.rep_day >= 1
  text: She left notes on the murder, in advance. Talk to the axe.
  goal: { talk: note }
- id: ferry_find
  when: memory.rep = ferry_find, dawns_since.rep_day >= 1
  text: Ask Wren what she keeps under the seat of the ferry.
  goal: { talk: wren }
- id: ferry_dress
  when: memory.rep = ferry_dress, dawns_since.rep_day >= 1, count.crafted.COSTUME_SERPENT = 0
  text: Wren's play needs a sea serpent. Craft one from flax, with herbs for the green.
  goal: { have: COSTUME_SERPENT }
- id: ferry_cast
  when: memory.rep = ferry_dress, count.crafted.COSTUME_SERPENT >= 1
  text: Take the Serpent to Tam, who has been reading the play.
  goal: { talk: tam }
- id: mislaid_captain
  when: memory.rep = ferry_play, dawns_since.rep_day >= 1, has.COSTUME_CAPTAIN = 0
  text: The Captain cannot sail without the oilskins. Pick them up.
  goal: { have: COSTUME_CAPTAIN }
- id: mislaid_serpent
  when: memory.rep = ferry_play, dawns_since.rep_day >= 1, has.COSTUME_SERPENT = 0
  text: You have left a Serpent lying about. Go back for it.
  goal: { have: COSTUME_SERPENT }
- id: ferry_scene_1
  when: memory.rep = ferry_play, dawns_since.rep_day >= 1, scenes.two_hundred_yards = 0
  text: Perform the first scene of Two Hundred Yards, and say farewell to the land.
  goal: *perform
- id: ferry_scene_2
  when: memory.rep = ferry_play, dawns_since.rep_day >= 1, scenes.two_hundred_yards = 1
  text: There were bubbles. Perform the second scene of Two Hundred Yards.
  goal: *perform
- id: ferry_scene_3
  when: memory.rep = ferry_play, dawns_since.rep_day >= 1, scenes.two_hundred_yards = 2
  text: Land is in sight. Go to the stage for the first night of Wren's play.
  goal: *perform
- id: ferry_notes
  when: memory.rep = ferry_notes, dawns_since.rep_day >= 1
  text: Go and find out what Wren thought of her play.
  goal: { talk: wren }
- id: queen_find
  when: memory.rep = queen_find, dawns_since.rep_day >= 1
  text: Constance buried a tragedy on the high moor. Go up to the thorn tree.
  goal: { at: moor }
- id: queen_fetch
  when: memory.rep = queen_fetch, dawns_since.rep_day >= 1
  text: The Queen needs her crown. Odo has it, whatever he says.
  goal: { talk: odo }
- id: queen_dress
  when: memory.rep = queen_dress, dawns_since.rep_day >= 1, count.crafted.COSTUME_QUEEN = 0
  text: Craft the Queen's robes, from the crown, flax and plenty of berries.
  goal: { have: COSTUME_QUEEN }
- id: queen_cast
  when: memory.rep = queen_dress, count.crafted.COSTUME_QUEEN >= 1
  text: A tragic queen needs a fatal flaw. Tam has a list.
  goal: { talk: tam }
- id: mislaid_queen
  when: memory.rep = queen_play, dawns_since.rep_day >= 1, has.COSTUME_QUEEN = 0
  text: The Queen's robes are lying where you put them down. Pick them up.
  goal: { have: COSTUME_QUEEN }
- id: queen_scene_1
  when: memory.rep = queen_play, dawns_since.rep_day >= 1, scenes.queen_ingrith = 0
  text: Perform the first scene of Queen Ingrith, and have your rhymes ready.
  goal: *perform
- id: queen_scene_2
  when: memory.rep = queen_play, dawns_since.rep_day >= 1, scenes.queen_ingrith = 1
  text: It is Thursday, and the first night. Go to the stage and meet the Queen's doom.
  goal: *perform
- id: queen_notes
  when: memory.rep = queen_notes, dawns_since.rep_day >= 1, memory.ending != written
  text: Maud has notes on the tragedy, and a proposal. Talk to her.
  goal: { talk: maud }
- id: queen_notes_left
  when: memory.rep = queen_notes, dawns_since.rep_day >= 1
  text: There is a note about the tragedy. Talk to the axe.
  goal: { talk: note }
- id: own_hero
  when: memory.rep = own_hero, dawns_since.rep_day >= 1
  text: You are writing a play. Get a hero from Tam.
  goal: { talk: tam }
- id: own_rival
  when: memory.rep = own_rival, dawns_since.rep_day >= 1
  text: Your hero needs somebody in the way. See what villains Odo has in stock.
  goal: { talk: odo }
- id: own_ending
  when: memory.rep = own_ending, dawns_since.rep_day >= 1
  text: Your play has no ending. Wren knows all three.
  goal: { talk: wren }
- id: own_dress
  when: memory.rep = own_dress, dawns_since.rep_day >= 1, count.crafted.COSTUME_HORSE = 0
  text: Craft the back half of a horse, from flax and logs.
  goal: { have: COSTUME_HORSE }
- id: own_cast
  when: memory.rep = own_dress, count.crafted.COSTUME_HORSE >= 1
  text: Tam has read your play nine times. Take the horse along.
  goal: { talk: tam }
- id: mislaid_horse
  when: memory.rep = own_play, dawns_since.rep_day >= 1, has.COSTUME_HORSE = 0
  text: Your half of the horse has strayed. Go and pick it up.
  goal: { have: COSTUME_HORSE }
- id: own_scene_1
  when: memory.rep = own_play, dawns_since.rep_day >= 1, scenes.your_own_play = 0
  text: Perform the first scene of your own play.
  goal: *perform
- id: own_scene_2
  when: memory.rep = own_play, dawns_since.rep_day >= 1, scenes.your_own_play = 1
  text: Your villain is waiting. Perform the second scene of your own play.
  goal: *perform
- id: own_scene_3
  when: memory.rep = own_play, dawns_since.rep_day >= 1, scenes.your_own_play = 2
  text: It is your own first night. Go to the stage.
  goal: *perform
- id: own_notes
  when: memory.rep = own_notes, dawns_since.rep_day >= 1, memory.ending != written
  text: Your notice has come. Talk to Maud.
  goal: { talk: maud }
- id: own_notes_left
  when: memory.rep = own_notes, dawns_since.rep_day >= 1
  text: Your notice has come, and there is one more note. Talk to the axe.
  goal: { talk: note }
- id: fetch_pip
  when: memory.ending = written, not met.pip, phase = day
  text: A small hatchet at the smithy could do with company, and so could you.
  goal: { have: PIP, at: smithy }
- from: company
  when: memory.ending
- id: company_rests
  when: memory.rep, memory.rep != done, memory.rep != ferry_rest, memory.rep != queen_rest, memory.rep != own_rest
  text: The company meets again at dawn. Sleep till then, try a speech, or call on a neighbour.
  goal: { wait: true }
- id: debts_of_the_run
  when: memory.rep = done, memory.ending = rewritten, not seen.season_run.balance
  text: Maud is working out what the long run owes to whom. She will have more to say in the morning.
  goal: { wait: true }
- id: the_prompters_trade
  when: memory.rep = done, memory.ending = book, not seen.season_book.margins
  text: Maud has plans for a prompter with no play. She will have more to say in the morning.
  goal: { wait: true }
- from: company_break
  when: memory.ending
- id: the_valley_goes_on
  when: memory.ending
  text: The play is behind you and the valley is not. There is wood to cut, and people to see.
  goal: { wait: true }

# Spare time
- from: spare_job
  when: day >= 2, today.job.done = 0
- id: head_home
  when: phase != day, place != camp
  text: It is getting dark. The clearing has a fire, and nothing attacks beside it.
  goal: { at: camp }
- id: evening
  when: phase != day
  text: Nothing more is wanted of you tonight. Talk, tell an old tale, or sleep.
  goal: { wait: true }
- id: ask_maud
  when: day = 1, count.pointed = 0, since.arrived < 40, axe_near
  text: Touch and hold anything, and Maud will tell you what she thinks of it.
  goal: &spare { at: camp, wait: true }
- id: first_evening
  when: day = 1
  text: Lay in logs and berries, or try a speech on the stage. At dusk there will be time for a tale.
  goal: *spare
- id: before_the_ice_house
  when: act = 3, memory.saw_the_book, not memory.met_guest
  text: The ice house is a long, cold walk. Lay in food and rest first, or go now if you dare.
  goal: *spare
- id: spare_shelter
  when: day <= 4, not built.SHELTER
  text: There is time before dusk to work on a shelter. It keeps the rain off Maud and the fire.
  goal: *spare
- id: spare_chest
  when: day <= 6, not built.STORAGE_CHEST
  text: The story goes on this evening. Meanwhile, a chest would save a lot of carrying.
  goal: *spare
- id: spare_garden
  when: day <= 9, not built.FARM_PLOT
  text: Until dusk the day is yours. A garden would bring the berries to you.
  goal: *spare
- id: spare_moon
  when: days_to_full_moon <= 1
  text: The full moon is close, and it will make a beast of you. Put some food by for afterwards.
  goal: *spare
- id: spare_workbench
  when: day <= 14, not built.WORKBENCH
  text: With a workbench you could make better tools. There is time to start one before dark.
  goal: *spare
- id: spare_after_the_show
  when: today.performance.finished.scene >= 1
  text: The company rests until tomorrow. Try a speech, search a place you know, or carve someone a present.
  goal: *spare
- id: spare_time
  text: Be at the fire by dusk. Until then you might explore, trade, or give the benches a speech.
  goal: *spare
