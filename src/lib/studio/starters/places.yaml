# Somewhere to walk to. A storylet asks for it with "# when: place = wrong_gate".
wrong_gate:
  name: The wrong gate
  terrain: meadow
  distance: [1, 2] # The least and most hexes from camp.
  known: true # It is on the map from the start.
  landmark: stones # Or "picture:", and a file of yours.
  resources: { FIBER: 4 }
  looks:
    - text: A gate stands here without a fence. People still shut it behind them.
