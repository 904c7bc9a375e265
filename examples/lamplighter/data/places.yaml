last_lamp:
  name: The last lamp
  terrain: meadow
  distance: [1, 2] # The least and most hexes from camp.
  known: true # It is on the map from the start.
  haven: true
  picture: lamp.svg
  resources: { FIBER: 6, HERB: 2 }
  looks:
    - text: A street lamp stands in the long grass, with a yard of pavement round its foot.
    - { perception: 5, text: The number on the post is 400. Somebody polishes it. }
  secrets:
    lamplighters_tin:
      level: 1
      text: A paving stone rocks. There is a tin under it, for emergencies.
      gives: { HUMBUG: 2 }
