// Generated from the game's facts and functions: an edit here has no effect on the game.

VAR day = 0 // The number of the day, from 1.
VAR phase = "day" // The part of the day.
VAR time_of_day = 0 // Seconds since dawn.
VAR full_moon = false // It is night and the moon is full.
VAR days_to_full_moon = 0 // Days until the full moon; 0 on the day itself.
VAR minutes_played = 0 // Minutes of play in this game, absences left out.
VAR days_known = 0 // Real days since the first meeting, from 0. A real day turns at 04:00.
VAR days_visited = 0 // Real days on which the game has been played, from 1.
VAR days_away = 0 // Real days from the visit before to this one; 0 on the first.
VAR first_meeting_known = false // False for a game saved before there was a calendar, whose days count from its last save. Ask for it before saying how long you have known each other.
VAR anniversary = 0 // Whole years since the first meeting, on the day itself; otherwise 0.
VAR birthday = false // Today is the birthday that the player gave.
VAR days_to_birthday = 0 // Days until the birthday that the player gave: 0 on the day, -1 if none is given.
VAR knows_birthday = false // The player has given a birthday.
VAR health = 0 // Health; 0 is death.
VAR health_pct = 0 // The same health, from 0 to 100.
VAR hunger = 0 // How full the belly is; 0 is starving.
VAR hunger_pct = 0 // The same hunger, from 0 to 100.
VAR stamina = 0 // Breath for work.
VAR stamina_pct = 0 // The same stamina, from 0 to 100.
VAR mana = 0 // What the stranger abilities cost.
VAR mana_pct = 0 // The same mana, from 0 to 100.
VAR thirst = 0 // Thirst, which rises; 100 drains health.
VAR thirst_pct = 0 // The same thirst, from 0 to 100.
VAR exhaustion = 0 // Exhaustion, which rises; 100 drains health.
VAR exhaustion_pct = 0 // The same exhaustion, from 0 to 100.
VAR stress = 0 // Stress, which rises; 100 brings on the change.
VAR stress_pct = 0 // The same stress, from 0 to 100.
VAR wereness = 0 // How much of the beast is left; 0 in a human.
VAR wereness_pct = 0 // The same wereness, from 0 to 100.
VAR beaverness = 0 // The beaver’s belly, filled by gnawing.
VAR beaverness_pct = 0 // The same beaverness, from 0 to 100.
VAR mightiness = 0 // Mightiness: under 25 is wimpy, 75 is mighty.
VAR mightiness_pct = 0 // The same mightiness, from 0 to 100.
VAR starving = false // An empty belly is draining health.
VAR gentle = false // The gentle setting is on: hunger cannot kill.
VAR conscious = false // Alive, and not knocked senseless.
VAR bleeding = false // A wound is open.
VAR wounds = 0 // How many wounds are open.
VAR parts_lost = 0 // How many parts have come off.
VAR hands = 0 // How many hands the woodcutter has; none as a beast.
VAR on_fire = false // The woodcutter is alight.
VAR fire_intensity = "none" // How fiercely the woodcutter burns: low while it catches, and in one who resists fire.
VAR moon_burned = false // Moonlight is burning the woodcutter.
VAR asleep = false // The woodcutter is asleep.
VAR form = "human" // The woodcutter’s shape.
VAR beast = false // The woodcutter is a beaver, a moose or a goose.
VAR beast_content = false // The beast is doing what it loves.
VAR monster_meals = 0 // Monster meals not yet forgotten.
VAR might = "wimpy" // How strong the woodcutter is now.
VAR size = 0 // How large the woodcutter looks, 1 being usual. It follows might after a moment.
VAR dead = false // The woodcutter is a ghost.
VAR health_penalty = 0 // The share of maximum health lost to dying, from 0 to 0.75.
VAR level = 0 // The woodcutter’s level, from 0.
VAR xp = 0 // Experience towards the next level.
VAR unspent_points = 0 // Attribute points waiting to be spent.
VAR perks = 0 // How many perks have been chosen.
VAR vocation_choices = 0 // How many skills, perks and classes are waiting to be chosen.
VAR class = "class" // The woodcutter’s class or evolution; empty until one is chosen.
VAR busy = false // A job or a journey is under way.
VAR doing = "chop" // The job under way.
VAR place = "place" // The id of the named place here, or `wild`.
VAR terrain = "terrain" // The terrain here.
VAR node = 0 // The number of this hex.
VAR in_world = false // False between `unspawn` and `spawn`.
VAR at_safe_place = false // This is where the woodcutter comes back to life.
VAR sheltered = false // There is a roof here.
VAR water_here = false // There is water to drink here.
VAR cursed_here = false // The full moon burns in this place.
VAR camp_distance = 0 // Hexes from camp.
VAR places_known = 0 // How many named places are on the map.
VAR raining = false // It is raining in the valley.
VAR unfinished = 0 // How many buildings have been begun and not finished.
VAR fire_lit = false // A campfire is burning here.
VAR fire_fuel = 0 // Seconds of burning left in the fire here.
VAR axe = "hand" // Where Maud is.
VAR axe_near = false // Maud is in the same place as the woodcutter.
VAR axe_held = false // Maud is in the hand or the pack.
VAR food = 0 // How many things to eat are carried, monster meat aside.
VAR load_pct = 0 // The weight carried, as a percentage of what can be. Over 100, walking is slow.
VAR secret_here = false // A search here could still turn something up.
VAR company = 0 // How many neighbours are here.
VAR offer_open = false // A neighbour's offer is waiting for an answer.
VAR in_danger = false // A creature has threatened, and has not given up.
VAR creature = "creature" // The kind of creature that is here, or `none`.
VAR in_encounter = false // A creature has been roused in its lair, and is not yet settled or left.
VAR blow_told = "guard" // What would beat the blow that a roused creature is about to strike.
VAR foe_open = false // The roused creature can be struck in full, or talked to.
VAR act = 0 // The act of the main story: what `remember("act", n)` last set.
VAR regard = "wary" // What Maud thinks of the woodcutter.
VAR regard_points = 0 // Her regard as a number; the steps are in regard.yaml.
VAR player = "player" // The name that the player gave, or "woodcutter".
VAR named = false // The player has given a name.
VAR told_today = false // The player has said how today went.
VAR performer = "performer" // Who is giving the monologue that is playing; empty at any other time.
VAR telling = "nothing" // What kind of storylet is playing.
VAR choosing = false // A choice waits.
VAR quiet_seconds = 0 // Seconds of play since the last remark or conversation ended; 0 while one is going on.
VAR lights_down = false // A tale, a performance, a cutscene or a conversation of story priority has the whole screen.
VAR in_cutscene = false // A cutscene has the controls.
VAR earlier_runs = 0 // How often the story has been begun again with the keepsake book kept.
VAR next_step = "tale" // What the story needs next, once the woodcutter has had a night’s rest.
VAR companion = "companion" // Who keeps the woodcutter company: `maud`, or her successor once she has gone.
VAR thread_late = 0 // In a thread’s stage: real days since it ripened.
VAR thread_days_to_date = 0 // In a dated thread’s stage: real days until its date. It is 0 on the day, and negative after it.
VAR next_call = "next_call" // The call sheet’s sentence for the first stage that is due after today; empty if none is.
VAR days_to_call = 0 // Real days until that stage: 1 is tomorrow, and -1 is none.
VAR next_festival = "next_festival" // The name of the next festival; empty if there is none.
VAR days_to_festival = 0 // Real days until the next festival: 0 on its day or while it waits to be told, and -1 if there is none.
VAR calls_waiting = 0 // How many threads have a stage ready today.
VAR waiting_call = "waiting_call" // The call sheet’s sentence for the first of those; empty if there is none.
VAR present_here = false // Something has turned up here, and has not been looked at.
VAR visit_complete = false // Today’s `visit.closing` has been.
VAR tree_planted = false // The player has planted their tree.
VAR tree_name = "tree_name" // The name that the player gave it; empty until then.
VAR tree_kind = "tree_kind" // Its kind.
VAR tree_days = 0 // Real days since it was planted; -1 until then.
VAR tree_haft_due = false // The anniversary has come on which a branch of it becomes the companion’s haft.
VAR ornaments_up = 0 // How many are up.
VAR ornaments_new = 0 // How many the player has that have never been up.
VAR something_out = false // Something has been put out for visitors.
VAR visitor_waiting = false // A visitor is here, and has not been met.
VAR visitors_met = 0 // How many different visitors have been met.
VAR production = "production" // The play that is in production, from its choosing until its notice; empty if none is.
VAR first_night = "first_night" // The play whose scenes can be performed now; empty if none can.
VAR star = "star" // Who has the contested role in this production, or had it in the last.
VAR passed_over = "passed_over" // Who wanted it, and did not get it.
VAR verdict = "none" // How the last first night went.
VAR praise = "praise" // The best thing that the notice has to say; empty if there is none.
VAR blame = "blame" // The worst.
VAR revival = false // This production, or the last, is of a play that had opened before.
VAR first_nights = 0 // How many there have been in all.
VAR in_the_house = "in_the_house" // The visitor who has the best seat at a first night; empty if none has been met.
VAR last_beast = "none" // The beast that the woodcutter has been most lately.
VAR staying = false // The company takes no breaks, since this visit has gone on so long, or comes after days away.
VAR seconds = 0 // A field of the event being answered, as in player.returned.
VAR hours = 0 // A field of the event being answered, as in player.returned.
VAR days = 0 // A field of the event being answered, as in player.returned.
VAR new_day = false // A field of the event being answered, as in player.returned.
VAR from = "day" // A field of the event being answered, as in phase.changed.
VAR to = "day" // A field of the event being answered, as in phase.changed.
VAR given = false // A field of the event being answered, as in birthday.changed.
VAR need = "thirst" // A field of the event being answered, as in need.high.
VAR cause = "cause" // A field of the event being answered, as in hurt.
VAR amount = 0 // A field of the event being answered, as in hurt.
VAR intensity = "low" // A field of the event being answered, as in fire_damage.changed.
VAR part = "part" // A field of the event being answered, as in wounded.
VAR severity = "light" // A field of the event being answered, as in wounded.
VAR dressed = false // A field of the event being answered, as in wound.closed.
VAR effect = "effect" // A field of the event being answered, as in effect.started.
VAR rested = false // A field of the event being answered, as in woke.
VAR old = 0 // A field of the event being answered, as in curse.changed.
VAR new = 0 // A field of the event being answered, as in curse.changed.
VAR transforming = false // A field of the event being answered, as in curse.changed.
VAR rising = false // A field of the event being answered, as in curse.changed.
VAR over = false // A field of the event being answered, as in trained.
VAR points = 0 // A field of the event being answered, as in points.spent.
VAR attribute = "strength" // A field of the event being answered, as in attribute.milestone.
VAR milestone = 0 // A field of the event being answered, as in attribute.milestone.
VAR kind = "work" // A field of the event being answered, as in reward.stale.
VAR skill = "skill" // A field of the event being answered, as in challenge.failed.
VAR message = "message" // A field of the event being answered, as in challenge.failed.
VAR rank = 0 // A field of the event being answered, as in skill.improved.
VAR perk = "perk" // A field of the event being answered, as in perk.chosen.
VAR one = "one" // A field of the event being answered, as in class.offered.
VAR other = "other" // A field of the event being answered, as in class.offered.
VAR evolution = false // A field of the event being answered, as in class.offered.
VAR ability = "ability" // A field of the event being answered, as in ability.used.
VAR action = "chop" // A field of the event being answered, as in work.started.
VAR item = "item" // A field of the event being answered, as in work.started.
VAR recipe = "recipe" // A field of the event being answered, as in crafted.
VAR rarity = "common" // A field of the event being answered, as in crafted.
VAR steps = 0 // A field of the event being answered, as in journey.started.
VAR first = false // A field of the event being answered, as in moved.
VAR at = 0 // A field of the event being answered, as in safe_place.set.
VAR building = "building" // A field of the event being answered, as in building.progressed.
VAR step = 0 // A field of the event being answered, as in building.progressed.
VAR left = 0 // A field of the event being answered, as in building.progressed.
VAR relit = false // A field of the event being answered, as in fire.tended.
VAR slot = "HELMET" // A field of the event being answered, as in equipped.
VAR who = "who" // A field of the event being answered, as in axe.refused_owner.
VAR secret = "secret" // A field of the event being answered, as in discovered.
VAR found = false // A field of the event being answered, as in searched.
VAR sound = "rustle" // A field of the event being answered, as in sound.heard.
VAR direction = "east" // A field of the event being answered, as in sound.heard.
VAR gift = false // A field of the event being answered, as in traded.
VAR tradeId = "tradeId" // A field of the event being answered, as in traded.
VAR mode = "WHISPER" // A field of the event being answered, as in said.
VAR distance = 0 // A field of the event being answered, as in heard.
VAR hit = false // A field of the event being answered, as in creature.struck.
VAR damage = 0 // A field of the event being answered, as in attacked.
VAR ranged = false // A field of the event being answered, as in attacked.
VAR beaten_by = "guard" // A field of the event being answered, as in encounter.tell.
VAR words_said = 0 // A field of the event being answered, as in parleyed.
VAR thing = "tree" // A field of the event being answered, as in pointed.
VAR which = "which" // A field of the event being answered, as in pointed.
VAR promise = "promise" // A field of the event being answered, as in promise.made.
VAR again = false // A field of the event being answered, as in named.
VAR note = "note" // A field of the event being answered, as in day.told.
VAR wrote = false // A field of the event being answered, as in day.told.
VAR how = "good" // A field of the event being answered, as in day.told.
VAR run = 0 // A field of the event being answered, as in day.told.
VAR hard_days = 0 // A field of the event being answered, as in day.told.
VAR called = false // A field of the event being answered, as in day.passed.
VAR storylet = "storylet" // A field of the event being answered, as in tale.told.
VAR speaker = "speaker" // A field of the event being answered, as in story.started.
VAR completed = false // A field of the event being answered, as in story.ended.
VAR reason = "fire" // A field of the event being answered, as in story.aborted.
VAR festival = "festival" // A field of the event being answered, as in festival.held.
VAR sapling = "sapling" // A field of the event being answered, as in tree.planted.
VAR difference = "grew" // A field of the event being answered, as in tree.changed.
VAR week = 0 // A field of the event being answered, as in tree.changed.
VAR rings = 0 // A field of the event being answered, as in ring.laid.
VAR ornament = "ornament" // A field of the event being answered, as in ornament.placed.
VAR hung = false // A field of the event being answered, as in ornament.placed.
VAR moved = false // A field of the event being answered, as in ornament.placed.
VAR visitor = "visitor" // A field of the event being answered, as in visitor.came.
VAR meeting = "first" // A field of the event being answered, as in visitor.came.
VAR nearly = false // A field of the event being answered, as in nobody.came.
VAR play = "play" // A field of the event being answered, as in production.begun.
VAR job = "job" // A field of the event being answered, as in job.done.
VAR way = "way" // A field of the event being answered, as in job.done.
VAR fine = false // A field of the event being answered, as in job.done.

// Keeps a value for good, as `memory.KEY`.
EXTERNAL remember(hw_key, hw_value)
=== function remember(hw_key, hw_value) ===
~ return true

// Remembers something about the player, and shows a sentence on the page of Maud’s notes. The player can strike it out, which forgets it.
EXTERNAL note_down(hw_key, hw_value, hw_sentence)
=== function note_down(hw_key, hw_value, hw_sentence) ===
~ return true

// Puts items in the pack; a negative count takes them.
EXTERNAL give(hw_item, hw_count)
=== function give(hw_item, hw_count) ===
~ return true

// Adds to a meter, `xp`, `regard` or `trust.NAME`.
EXTERNAL change(hw_meter, hw_amount)
=== function change(hw_meter, hw_amount) ===
~ return true

// In a production’s casting: gives the contested role to one of the two who want it.
EXTERNAL give_part(hw_who)
=== function give_part(hw_who) ===
~ return true

// In a production: gives back trust to whoever did not get the contested role.
EXTERNAL make_amends(hw_trust)
=== function make_amends(hw_trust) ===
~ return true

// Adds a sentence to the notice of the production in hand, and points for or against its verdict.
EXTERNAL review(hw_points, hw_sentence)
=== function review(hw_points, hw_sentence) ===
~ return true

// Gives the player’s tree one of the marks in `content/data/growing.yaml`, such as "swing".
EXTERNAL tend_tree(hw_mark)
=== function tend_tree(hw_mark) ===
~ return true

// Opens a promise that one event keeps and another breaks ("" for none). When its seconds of play run out it is broken, or kept if no event could keep it.
EXTERNAL make_promise(hw_name, hw_kept_by, hw_broken_by, hw_seconds)
=== function make_promise(hw_name, hw_kept_by, hw_broken_by, hw_seconds) ===
~ return true

// What was remembered under a key, or 0.
EXTERNAL recall(hw_key)
=== function recall(hw_key) ===
~ return 0

// Any fact, or field of the event, by name.
EXTERNAL fact(hw_name)
=== function fact(hw_name) ===
~ return 0

// A number in words: "three".
EXTERNAL words(hw_number)
=== function words(hw_number) ===
~ return hw_number

// The same, to begin a sentence: "Three".
EXTERNAL Words(hw_number)
=== function Words(hw_number) ===
~ return hw_number

// The name of an item, place, creature, kind of tree, ornament or visitor.
EXTERNAL name_of(hw_id)
=== function name_of(hw_id) ===
~ return hw_id
