# Plays the example pack from the first meeting to the end: heartwood run examples/lamplighter.yaml
packs: [lamplighter]
core: false
steps:
  - do: travel
    place: last_lamp
  - do: talk
    to: nesta
  - wait: 120
  - give: { WOOD: 2 }
  - do: craft
    recipeId: COSTUME_LAMP
  - do: travel
    place: stage
  - do: perform
    storylet: moth.lighting_up
    cast: { Lamp: nesta }
  - wait: 90
  - do: perform
    storylet: moth.closing_time
    cast: { Lamp: nesta }
  - wait: 90
  - play: nesta.verdict
  - expect: has.HUMBUG >= 3, trust.nesta >= 15
  - thread: four_hundred_and_one
    stage: 3
  - do: open_present
  - wait: 30
  - expect: thread.four_hundred_and_one = done
