NotInWorld: You have left the valley. Come back to it first.
AlreadySpawned: You are in the valley already.
AlreadyAtIt: You are doing that already.
NothingToStop: You are not in the middle of anything.

UnknownNode: You know of no such place.
OneDestination: Say where to go, with one of nodeId, place and who.
AlreadyThere: You are there already.
NotAdjacent: That is more than one step away.
DeepWater: The water is too deep. It would take a bridge, the ferry or a goose.
NoWayIn: The thicket there is too close. If there is a way in, you have not found it.
NoFerryHere: The ferry does not call here.
UnsafePlace: This is no place to come back to life in.

UnknownItem: There is no such thing as "{item}".
ItemNotInInventory: That takes {what}, and there is not that much to hand.
ItemNotConsumable: There is no eating or using up {what}.
RecipeAlreadyKnown: You have that by heart already.
GroundItemNoLongerAvailable: That is not lying here.
OverEncumbered: You cannot carry any more. Put something down first.
NoWaterHere: There is no water here to drink.
NotEquipment: That cannot be worn or held.
WrongSlot: It does not go there.
AlreadyEquipped: It is there already.
OffHandLocked: Both your hands are taken up with the {item}.
ChestNotFound: There is no such chest here.
ChestNotActive: The chest is not finished yet.
ChestFull: The chest will not take that much. It holds {limit} kg.
ItemNotInChest: The chest does not hold {what}.

ResourceNotAvailableHere: There is none of that to be had here.
ResourceDepleted: You have had the last of it for now. It will come back.
NeedsAxe: You need an axe for that, and you have left her somewhere.
MaudNotHere: Maud is not here. She is wherever you put her down.
UnknownRecipe: You do not know how to make that.
SkillTooLow: That takes rank {rank} in {skill}.
StationRequired: That takes a {station}, and there is none here.
FireIsOut: The fire is out. Feed it first.
MissingMaterials: You still need {what}.
DuplicateBuildingAtNode: There is a {building} here already.
CannotBuildHere: A {building} will not stand here.
NoFireHere: There is no campfire here.
NoFuel: You have nothing to burn. Logs, peat or coal would do.
FireIsFull: The fire has all it can take for now.

TargetNotFound: There is no such thing here.
NotInSight: You cannot see that from here.
MessageEmpty: Think of something to say first.
MessageTooLong: That is more than one breath will carry. Keep it to {limit} characters.
CannotTradeWithSelf: You would only end up with what you started with.
TradeOfferEmpty: Put something on one side or the other.
TradePartnerNotInSameNode: You must be in the same place to trade.
InsufficientTrust: '{who} does not trust you enough for a trade of over {limit} things.'
NeededForThePlay: That belongs to the company, and is not yours to part with.
TradeNotFound: Nobody has made such an offer.
TradeNotPending: That offer is no longer open.
NotTradeRecipient: That offer was your own.

CannotAttackSelf: The valley will see to that without your help.
WillNotHarmNeighbour: You will not raise a hand to {who}.
TargetAlreadyDead: It is past minding.
TargetOutOfRange: It is out of reach.
NothingToFlee: There is nothing here to run from.
NothingToFear: There is nothing here to be afraid of.
NothingToRouse: Nothing here is waiting to be disturbed.
NotAbout: '{when}'
NobodyToTalkDown: There is nothing here that talking would settle.
NotListening: It is not listening. Beat one of its blows first.
NoWordsInThisShape: It will not hear it from a beast.
NoErrandHere: Nothing here needs doing.
WrongShape: Only the {beast} could manage that.
OnlyBeastEnters: Only the {beast} can get in there. Take a {idol} idol, and bite it next door.
