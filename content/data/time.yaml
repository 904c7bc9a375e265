# Times are game seconds, one to a real second.
phaseSeconds: { day: 300, dusk: 120, night: 60 }
firstFullMoon: 11
moonDays: 20
# The most that one absence can add to the calendar.
absenceDays: 3

# Fewer real seconds away than this are a reload or a glance, which should not end a beast form or a fight.
absentAfter: 10
# After so many real seconds away, the woodcutter has eaten, slept and seen to the fire.
keepsHouseAfter: 3600
# The player's own calendar: the hour at which a day turns, and at which each part of it begins.
real:
  dayTurnsAt: 4
  parts: { small_hours: 0, early: 4, morning: 8, afternoon: 12, evening: 17, late: 22 }
  # The longest and the shortest night are kept on this day of December and of June.
  solsticeDay: 21
