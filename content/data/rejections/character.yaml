Dead: A ghost cannot do that. Come back to life first.
Asleep: You are asleep. Wake up first.
Unconscious: You are out cold. It will pass in a moment.
BeastHasNoHands: That takes hands, and a {form} has none.
NoHands: That takes a hand. Yours will find their way back if you sleep until dawn.
GooseCannot: A goose will not {doing}.
InsufficientStamina: You are out of breath. It comes back in a few seconds.
AlreadyBeast: There is room for only one beast at a time.
HandsFull: Finish what you are doing first.
NoGymHere: The lifting logs are at camp.
NotDead: You are alive already.
NotAsleep: You are awake already.
AlreadyResting: You are sitting down already.
BeastWillNotSettle: The beast will not lie down.
NotSafeToRest: It is not safe to rest here now.
TooHungryToSleep: You are too hungry to sleep. Eat something first.
TooThirstyToSleep: You are too thirsty to sleep. Drink first.
TooSoreToSleep: You are too sore to sleep. Treat it, or wait for it to pass.
NegativePoints: Points cannot be taken back.
NoPointsGiven: Choose where the points should go.
InsufficientPoints: You do not have that many points to spend, only {points}.
AttributeAtLimit: Your {attribute} cannot pass {limit}.
UnknownSkill: There is no skill called "{skill}".
SlotIndexOutOfRange: You have {slots} skill slots, counted from 0.
SkillAlreadySlotted: '{skill} has a slot already.'
SkillSlotOccupied: That slot is taken, for good.
SkillNotRecommended: '{skill} needs more practice before it can have a slot.'
UnknownPerk: There is no perk called "{perk}".
PerkMismatch: '{perk} belongs to another skill or another rank.'
MilestoneNotReached: The skill must be in a slot and at rank {milestone}.
PerkAlreadyChosen: You have made that choice already.
UnknownClass: There is no class called "{class}".
NoClassOffered: That choice comes at level {level}.
ClassNotOffered: '{class} is not one of the two on offer.'
ClassAlreadyChosen: You have chosen a class already.
NoBaseClass: Choose a class first.
AlreadyEvolved: Your class has grown as far as it goes.
UnknownAbility: There is no ability called "{ability}".
AbilityNotGranted: You have no perk that grants {ability}.
AbilityOnCooldown: '{ability} is ready again in {seconds} s.'
InsufficientAbilityResource: '{ability} costs {cost} {meter}, which is more than you can spare.'
AbilityNeedsTarget: '{ability} needs a creature to aim at.'
AbilityTakesNoTarget: '{ability} is not aimed at anyone.'
AbilityTargetNotHere: That creature is not here.
