UnknownCommand: There is no command called "{command}".
InvalidArguments: '{command} cannot be done that way: {problem}.'

NoSuchDate: That month has no such day.
NoBirthdayGiven: Maud has no birthday written down.
NoSuchNote: Maud has no such note.
NoPresentHere: Nothing has turned up here.
