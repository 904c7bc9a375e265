# How the threads in threads/ share out the year. All times are real days.

# Who is the companion in Maud's place, and when.
successor: { who: pip, when: memory.ending = written }

budget:
  # With fewer than `alive` threads going, another may begin `daysApart` after the last one began, and the day after any ends.
  openings:
    - { alive: 2, daysApart: 1 }
    - { alive: 3, daysApart: 5 }
  # A thread that has waited so long for the player to bring or do something gives up its place. It still waits.
  stalledAfter: 7
  # If no stage is due within so many days of the last one, the next thread begins then, ahead of its week.
  longestLull: 7

# The most stages in one day. A dated thread has no limit on its own day.
stagesADay: 2
# A present with no more lines than this, on all its ways through, is followed by the company's news.
slightPresent: 9
# Seconds between looks at whether a stage that is being held back can now turn up.
lookSeconds: 4
# A dated thread that is not begun within so many days of its date is left until next year.
datedWaits: 60

callSheet:
  # A thread that has not begun is listed from so many days ahead. A festival is always listed.
  notice: 14
  # What each companion writes on an empty sheet, and at its foot.
  hands:
    maud: { empty: Nothing called. Do not go far., signed: Subject to alteration. Maud. }
    successor: { empty: Nothing yet! I am leaving room., signed: I did this one. Pip. }
  marked: A day that you marked.
  birthday: Your birthday.
  anniversary: The anniversary of your first day in the valley.
  # What is drawn beside each festival that has been kept. Any other has its gathering's `shows`.
  keepsakes:
    airing: KEEPSAKE_AIRING
    understudies: KEEPSAKE_UNDERSTUDIES
    short_night: KEEPSAKE_SHORT_NIGHT
    wet_matinee: KEEPSAKE_WET_MATINEE
    treasury: KEEPSAKE_TREASURY
    ghost_light: KEEPSAKE_GHOST_LIGHT
    longest_night: KEEPSAKE_LONGEST_NIGHT
    get_out: KEEPSAKE_GET_OUT
