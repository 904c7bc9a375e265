Paused: The game is paused. Play on first.
InCutscene: Not while the scene is playing. You can skip it.
StoriesLoading: The story is still on its way. One moment.
NoChoiceWaiting: Nobody is waiting for an answer.
NoSuchChoice: There is no choice {index}. They run from 0 to {last}.
NothingToSkip: There is nothing to skip.
NobodySpeaking: Nobody is speaking.
NoCardWaiting: There is no closing card to put away.
NothingToResume: There is nothing to take up again here.
NameEmpty: A name needs at least one letter.
NameTooLong: A name can have at most {limit} letters.
NobodyToTalkTo: '{name} is not here to talk to.'
NothingToSay: '{name} has nothing to add just now.'
AlreadyTelling: Finish this {kind} first, or set it aside.
TellerAsleep: You are asleep.
TellerDead: A ghost has no breath for it.
TellerIsBeast: The words will not come out of this mouth.
TellerInDanger: Not with that creature so near.
TellerBusy: Finish what you are doing first.
TooLightForTales: Tales keep until dusk.
NoFireForTales: A tale needs a lit fire.
NoTaleToTell: No tale comes to mind.
NotAtStage: That needs the stage.
PerformerAbsent: '{name} is not here to perform.'
SceneNotCast: The scene is short of a costume or an actor. The playbill says which.
MonologueHasNoCast: A monologue has one performer and no cast.
NoSuchRole: 'There is no {role} in this scene.'
RoleCastTwice: 'The {role} can have only one actor.'
RoleIsYours: 'The {role} is your own part.'
RoleIsCast: The {role} was cast when the play was chosen.
RoleNeedsMannequin: 'No living actor will play the {role}. It takes a mannequin.'
NotAnActor: '{name} does not act.'
ActorCastTwice: '{name} can take only one part.'
TooFewMannequins: 'That cast needs more mannequins: {count} in all.'
NothingToPerform: There is nothing to perform just now.
