# Real days after a visitor's first meeting from which the later one can be had.
laterMeetingAfterDays: 14

# Where an ornament can go. One with `fromWeek` is in the tree, once that is so many weeks old.
# The first that is free is used if the player names none. src/lib/art/camp/places.ts says where each is drawn.
places:
  bough_1: { name: On the lowest twig, fromWeek: 0 }
  bough_2: { name: Low on the left of the tree, fromWeek: 4 }
  bough_3: { name: Low on the right of the tree, fromWeek: 8 }
  bough_4: { name: Halfway up on the left, fromWeek: 13 }
  bough_5: { name: Halfway up on the right, fromWeek: 18 }
  bough_6: { name: Far out on the right, fromWeek: 23 }
  bough_7: { name: Far out on the left, fromWeek: 27 }
  bough_8: { name: High on the left, fromWeek: 31 }
  bough_9: { name: High and far out on the right, fromWeek: 36 }
  bough_10: { name: High on the right, fromWeek: 40 }
  bough_11: { name: High and far out on the left, fromWeek: 44 }
  bough_12: { name: Near the top, fromWeek: 48 }
  bank: { name: On the bank above the fire }
  rise: { name: On the rise above the tent }
  fireside: { name: Beside the fire }
  tent: { name: At the door of the tent }
  stump: { name: Beside the chopping tree }
  table: { name: Under the bird table }
