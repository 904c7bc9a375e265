# The days that the player tells of or marks.

# The longest private line, and how far ahead a day can be marked.
maxLetters: 200
mostDaysAhead: 731

# An answer looks back over so many told days, today's included, if they are no more than so many days old.
lately: { told: 7, days: 28 }

# A good day is brought back once it is so old: one in so many days, and none so soon after a hard day.
recall: { afterDays: 60, everyDays: 18, notAfterHardDays: 3 }
