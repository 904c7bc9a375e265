# The two festivals of the dark end of the year.
ghost_light:
  title: The Ghost Light
  when: memory.knows_theatre, met.tam
  # Pip arrives in the basket, for a player who never found the smithy.
  until: companion = pip, not met.pip
  aside: true
  date: { season: autumn, day: 68 }
  stages:
    - tells: [ghost_light.letter, ghost_light.letter_again]
      before: 7
      call: The fire office is due to write about the Ghost Light.
    - tells: [ghost_light.wick, ghost_light.wick_again]
      before: 4
      needs: has.FIBER >= 3
      asks: Gather three lengths of fibre, for the Ghost Light's wick.
      call: The wick for the Ghost Light is to be plaited.
    - tells: [ghost_light.kept_again, ghost_light.kept, ghost_light.kept_pip]
      before: 0
      festival: ghost_light
      call: The Ghost Light. One lamp is left on the stage, for those who have gone.
    - tells: ghost_light.morning
      before: -1
      call: The stage is to be swept, after the Ghost Light.

longest_night:
  title: The longest night
  until: companion = pip, not met.pip
  aside: true
  date: { season: winter, day: 21 }
  stages:
    - tells: [longest_week.notice, longest_week.notice_again, longest_week.custom]
      before: 7
      call: A light is to be chosen for the longest night.
    - tells: [longest_week.logs, longest_week.logs_pip, longest_week.logs_again]
      before: 5
      needs: has.WOOD >= 6
      asks: Cut six logs for the longest night.
      call: The last log is to be picked.
    - tells:
        - longest_week.eve_before
        - longest_week.eve_written
        - longest_week.eve_rewritten
        - longest_week.eve_book
      before: 2
      call: Last arrangements for the longest night.
    # Each ending's own night comes first, so that one kept before the ending does not stand in for it.
    - tells:
        - longest_night.written
        - longest_night.rewritten
        - longest_night.book
        - longest_night.before
        - longest_night.written_again
        - longest_night.rewritten_again
        - longest_night.book_again
        - longest_night.before_again
      before: 0
      festival: longest_night
      call: The longest night. Whoever knocks.
    - tells:
        - longest_night.morning_before
        - longest_night.morning_written
        - longest_night.morning_rewritten
        - longest_night.morning_book
      before: -1
      call: The days begin to draw out.
