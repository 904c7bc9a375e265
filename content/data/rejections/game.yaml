UnknownCommand: There is no command called "{command}".
InvalidArguments: '{command} cannot be done that way: {problem}.'
