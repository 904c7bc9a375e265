# Times are game seconds, one to a real second.
phaseSeconds: { day: 300, dusk: 120, night: 60 }
firstFullMoon: 11
moonDays: 20
# The most that one absence can add to the calendar.
absenceDays: 3
