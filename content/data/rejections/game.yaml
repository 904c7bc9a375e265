UnknownCommand: There is no command called "{command}".
InvalidArguments: '{command} cannot be done that way: {problem}.'

NoSuchDate: That month has no such day.
NoBirthdayGiven: Maud has no birthday written down.
NoSuchNote: Maud has no such note.
WordsTooLong: There is room for {limit} letters at most.
NotADate: That is not a date. It needs a year, a month and a day, as in 2027-03-20.
DayHasGone: That day has gone. Choose one that is coming.
DayTooFarOff: The call sheet runs only {limit} days ahead.
DayAlreadyMarked: That day is marked already.
NoPresentHere: Nothing has turned up here.
