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

NotAtCamp: That can only be done at the camp.
AlreadyPlanted: You have your tree already, and it is called {name}.
NoSuchTree: 'There is no sapling of that kind. The kinds are: {kinds}.'
TreeNeedsName: The tree needs a name.
NoSuchOrnament: You have no such thing to put up.
NoSuchPlaceForIt: There is no such place for it. The tree has more as it grows.
NoPlaceFree: Every place is taken. Put something away, or choose a place to change.
OrnamentNotUp: That is not up at the camp.
TooPreciousToLeave: The story needs that. Put out something else.
NothingLeftOut: There is nothing on the table.
NoVisitorWaiting: Nobody is waiting to meet you here.
NoSleeve: You have no sleeve to do it with just now.

NoCallWaiting: The company has no call for you just now.
CompanyOnBreak: 'The company is taking a break. If you are staying, minutes until they are back: {minutes}.'
CompanyElsewhere: 'That is done somewhere else: {place}.'
NoSuchScript: You have found no such script.
AlreadyInProduction: The company has a play in hand already.
NoSuchJob: There is no such job to do now.
NoSuchWay: 'Say which way it is to be done: {ways}.'
WayNeedsClass: Only a {class} can do it that way.
WayNeedsBuilding: That way needs a {building} at the camp.
FinishTalkingFirst: The company is waiting for you to finish what you were saying.
HamperEmpty: There is nothing in the hamper that you need, for now.
