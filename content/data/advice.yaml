# What the hint line says before it turns to the story's hints, which are in hints.yaml.

# The first need whose `when` holds, and that has a way open, is advised. So the order is: what is costing health,
# what soon will, and what can wait.
#   urgency: `urgent` is advised even on a journey or while building. `mild` is not alarming, and the story's step stays on offer.
#   ways: the first that can be taken is. `by` is one of WAYS in src/lib/game/advice/ways.ts.
#   {item} and {items} are the thing used or gathered, and {place} is where to go.
needs:
  - id: alight
    urgency: urgent
    when: effect.burning
    ways:
      - { by: treat, text: 'You are on fire. Use the {item}.' }
      - { by: wait, text: You are on fire. It will burn out in a moment. }
  - id: ailing
    urgency: urgent
    ways:
      - { by: treat, when: form = human, text: 'That needs seeing to, and you have just the thing. Use it.' }
  - id: starving
    urgency: urgent
    when: starving, form = human
    ways:
      - { by: eat, text: You are starving. Eat something. }
      - { by: forage, text: 'You are starving. There are {items} here: gather some.' }
      - { by: eatAnything, text: 'You are starving. Eat the {item}, since there is nothing else.' }
      - { by: findFood, when: hands > 0, text: 'You are starving. Go where there are {items}: {place}.' }
      - { by: wait, text: You are starving. Hunt or trade for something to eat. }
  - id: beaverness
    urgency: urgent
    when: form = beaver, beaverness_pct <= 25
    ways:
      - { by: eatWood, text: The Beaver is running on empty. Eat a log. }
      - { by: gnaw, text: The Beaver is running on empty. Gnaw a tree. }
      - { by: findWood, text: 'The Beaver is running on empty. Go where there are trees to gnaw: {place}.' }
  - id: parched
    urgency: urgent
    when: thirst >= 100
    ways:
      - { by: drink, text: Thirst is costing you health. Drink. }
      - { by: quench, text: 'Thirst is costing you health. Use the {item}.' }
      - { by: findWater, text: 'Thirst is costing you health. Go to the nearest water: {place}.' }
  - id: moonlight
    urgency: urgent
    when: moon_burned, full_moon, cursed_here, not sheltered
    ways:
      - { by: leaveCursedGround, text: 'The moonlight burns on this ground. Go where it does not: {place}.' }
  - id: spent
    urgency: urgent
    when: exhaustion >= 100
    ways:
      - {
          by: stop,
          when: 'form = human, not moon_burned',
          text: 'Tiredness is costing you health. Stop, and sleep where you are.'
        }
      - { by: sleep, text: Tiredness is costing you health. Sleep where you are. }
      - { by: sit, text: 'Tiredness is costing you health, and you cannot sleep yet. Sit down.' }
      - { by: revive, text: 'Tiredness is costing you health. Use the {item}.' }
      - {
          by: wait,
          when: beast,
          text: 'Tiredness is costing you health. Keep still until you are yourself, and then sleep.'
        }

  - id: bleeding
    when: bleeding, health_pct <= 50, form = human
    ways:
      - { by: makeDressing, text: 'You are bleeding. Make a {item}: you have what it takes.' }
      - { by: gatherForDressing, text: 'You are bleeding. Gather {items} here, to make a bandage.' }
      - {
          by: wait,
          text: 'You are bleeding. Keep out of trouble, and it will close. A bandage takes flax and herbs.'
        }
  - id: hungry
    when: hunger_pct <= 25, form = human
    ways:
      - { by: eat, text: You are very hungry. Eat something. }
      - { by: forage, text: 'You need food. There are {items} here: gather some.' }
      - { by: findFood, when: hands > 0, text: 'You need food. Go where there are {items}: {place}.' }
  - id: thirsty
    when: thirst >= 75
    ways:
      - { by: drink, text: You are very thirsty. Drink. }
      - { by: quench, text: 'You are very thirsty. Use the {item}.' }
      - { by: findWater, text: 'You need water. Go to the nearest: {place}.' }
  - id: hurt
    when: health_pct <= 25, form = human
    ways:
      - { by: heal, text: 'You are badly hurt. Use the {item}.' }
      - { by: sleep, text: 'You are badly hurt. Sleep, and you will mend.' }
      - { by: sit, text: 'You are badly hurt, and cannot sleep yet. Sit down until you can.' }
      - { by: wait, text: You are badly hurt. Keep out of trouble until you can sleep. }
  - id: tired
    when: exhaustion >= 90
    ways:
      - { by: sleep, text: You can hardly stand. Sleep before you do anything else. }
      - { by: sit, text: 'You can hardly stand, and cannot sleep yet. Sit down.' }
  # Sleep after dusk lasts until dawn, and would cost the evening's tale.
  - id: fraying
    when: stress >= 90
    ways:
      - {
          by: sleep,
          when: phase = day,
          text: 'Your nerves are fraying, and the beast is close. Sleep it off.'
        }
      - { by: sit, text: 'Your nerves are fraying, and the beast is close. Sit down.' }

  - id: after_work
    urgency: mild
    when: since.job.done < 150, hunger_pct <= 70, form = human
    ways:
      - { by: eat, text: That was hungry work. Have something to eat. }
      - { by: forage, text: 'That was hungry work. There are {items} here: gather some.' }
  - id: calming
    when: stress >= 75, state.resting
    urgency: mild
    ways:
      - { by: wait, text: Sit a while. Your nerves are settling. }
  - id: maimed
    urgency: mild
    when: parts_lost > 0, form = human
    ways:
      - { by: wait, when: bleeding, text: 'You are not all here. Bandage it, or wait for it to close.' }
      - {
          by: sleep,
          when: phase != day,
          text: 'Sleep until dawn, and what you lost will find its way back on.'
        }

# Less than `bite` of hunger is not worth eating, nor less than `sip` of thirst worth drinking.
supplies: { bite: 5, sip: 10 }
# Below this per cent of health the advice is to flee, however the fight stands.
desperatePercent: 20
# Someone is fit to rouse a creature in its lair while this holds.
fit: health_pct >= 60, not bleeding, parts_lost = 0

# Each of these is in the picture while any of its conditions holds, and under More otherwise.
# The facts for `make`, `map` and `secondPatch` only ever grow, so what has come into the picture stays.
useful:
  make: [day >= 2, minutes_played >= 7, count.work.finished >= 6, count.ate >= 1, count.crafted >= 1]
  map:
    [
      day >= 2,
      minutes_played >= 7,
      count.work.finished >= 5,
      count.moved >= 1,
      count.crafted >= 1,
      form = goose
    ]
  secondPatch: [day >= 2, count.moved >= 1]
  tale: [phase != day]
  sleep: [phase != day, exhaustion >= 50, place = camp]
  search: ['secret_here, count.moved >= 1']
  rest: [stress >= 55]
  today: ['days_visited >= 2, not told_today, not present_here']
  plant: [seen.own_tree.saplings, days_visited >= 6]
  table: [seen.callers.table, days_visited >= 8, count.left_out, visitors_met]
  # The picture holds nine things. While one of these holds, that thing is among them.
  plantNow: [days_since.own_tree.saplings = 0, 'seen.own_tree.saplings, visit_complete']
  tableNow: ['visit_complete, not something_out']
  eatNow: [hunger_pct <= 70]
  drinkNow: [thirst >= 30]
  fireNow: [fire_fuel <= 60]
  sleepNow: [exhaustion >= 50]
  temptNow: [not count.form.changed, monster_meals >= 1]

# The meters on the main screen, in order. At `most` so many show: those that are `first`, then the red ones.
# The per cents are of how good things are, so thirst, exhaustion and stress are turned over.
#   shows: it appears below the first per cent and stays until the second, so that it does not flicker
#   when: it shows while any of these holds    danger: it is red at this per cent and below
#   words: the word for each per cent and below, lowest first
meters:
  most: 3
  gauges:
    hunger:
      {
        first: true,
        danger: 25,
        words: [[0, starving], [10, famished], [50, hungry], [66, peckish], [100, fed]]
      }
    wereness:
      { first: true, danger: 25, when: ['beast, form != beaver', 'form = beaver, beaverness_pct > 25'] }
    beaverness: { first: true, danger: 25, when: ['form = beaver, beaverness_pct <= 25'] }
    health: { danger: 25, shows: [90, 99] }
    thirst: { danger: 10, shows: [60, 70], words: [[25, parched], [100, thirsty]] }
    exhaustion: { danger: 10, shows: [50, 95], words: [[25, worn out], [60, tired], [100, rested]] }
    stress: { danger: 10, shows: [45, 60], words: [[25, fraying], [100, stressed]] }
    stamina: { danger: 25, shows: [50, 90] }

sentences:
  steppedOut: You have stepped out of the valley, and its clock has stopped. Enter when you are ready.
  losing: 'The {creature} is getting the better of you. Flee: it always works.'
  desperate: 'You cannot take much more from the {creature}. Flee: it always works.'
  fighting: Fighting the {creature}, which is {health}.
  winning: The {creature} is {health}. Fight on, and see it off.
  attacked: The {creature} is attacking. Touch it to fight, or flee.
  cannotStrike: The {creature} is attacking. Stand fast, or flee.
  attackedFromAfar: The {creature} is attacking from the {direction}. Stand fast, or flee.
  watch: Watch the {creature}, and wait for its move.
  opening: '{opening} Strike now.'
  openingToTalk: '{opening} Strike, or talk it down.'
  talking: Talking with {name}.
  travelling: 'On the way: {place}.'
  building: 'Building the {building}: step {step} of {steps}.'
  visitor: Somebody has come to the table. Go and meet them.
  plant: There is a hole on the rise, and a sack of saplings. Choose one.
  leaveOut: Before you go, you could put something out on the bird table.
  present: Something has turned up since you were last here. Have a look.
  taleLeft: The tale is waiting where you left it. Go on.
  sceneLeft: The scene is waiting where you left it. Go on.
  unfit: 'You are in no state for it. Mend first: it will keep.'
  errand: Only this shape can do it. {errand}.
  idolNeeded: '{place} is next door, and only the {beast} can get in. You have the idol.'
  wayOpen: '{place} is open to you in this shape. Go in.'
