# What only one beast can do, by the place where it is done. Each is done once.
# heard: when the place goes on the map. An errand with `secret` is not offered until then.
logjam:
  form: beaver
  heard: memory.heard_of_logjam
  label: Open the back room
  action: gnaw
  seconds: 8
  xp: 120
  gives: { PENCIL: 1 }
ferry:
  form: beaver
  heard: memory.heard_of_piles
  secret: true
  label: Mend the jetty
  action: gnaw
  seconds: 8
  xp: 80
  gives: { FISH: 3 }
windgap:
  form: moose
  heard: memory.heard_of_windgap
  label: Brave the wind
  action: search
  seconds: 8
  xp: 120
  gives: { TUNING_FORK: 1 }
orchard:
  form: moose
  heard: memory.heard_of_leaning_tree
  secret: true
  label: Straighten the tree
  action: search
  seconds: 8
  xp: 80
  gives: { APPLE: 6 }
needle:
  form: goose
  heard: memory.heard_of_needle
  label: Rob the nest
  action: search
  seconds: 6
  xp: 120
  gives: { STOPWATCH: 1 }
stage:
  form: goose
  heard: memory.heard_of_gutter
  secret: true
  label: Clear the gutter
  action: search
  seconds: 6
  xp: 80
  gives: { FEATHER: 2 }
