# A line stays up for `seconds`, or as long as it takes to read, times the player's setting.
line: { seconds: 2.5, maxSeconds: 8, lettersPerSecond: 15, maxLetters: 160 }

# Seconds of play before a remark may be heard again. Until then its speaker is silent instead.
repeatAfter: 1800

# How often Maud considers idle talk, and how long she leaves it after answering an event.
idleSeconds: [10, 15]
afterReactingSeconds: [60, 120]

# The quiet that a remark needs before it, by the player's chattiness setting and the remark's priority.
gaps:
  quiet: { ambient: 90, normal: 30 }
  normal: { ambient: 22, normal: 0 }
  chatty: { ambient: 8, normal: 0 }

# How long a remark may wait for its turn, and how many may wait. Story remarks wait without limit.
staleSeconds: { ambient: 4, normal: 10, urgent: 20 }
queueLength: 2

# Events that get one remark in so many seconds for each value of a field.
eventCooldowns:
  crafted: { per: recipe, seconds: 15 }

# Small talk that was broken off can be taken up for this long. Plot conversations wait for good.
forgetConversationSeconds: 480

taleTickSeconds: 2.5

# A cutscene's pause before its first line and after its last.
entranceSeconds: 1
exitSeconds: 1

# What {player} says until a name has been given.
unnamed: woodcutter
maxNameLength: 24

# What comes out when a beast tries to speak.
beastNoises:
  beaver: [chk, tchik, mrr, nnf, chukka]
  moose: [hroo, mwaa, huff, oorn]
  goose: [honk, hnk, gaa, ahonk, hiss]

numbers:
  units:
    [
      zero,
      one,
      two,
      three,
      four,
      five,
      six,
      seven,
      eight,
      nine,
      ten,
      eleven,
      twelve,
      thirteen,
      fourteen,
      fifteen,
      sixteen,
      seventeen,
      eighteen,
      nineteen
    ]
  tens: [twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety]

# The costume of each role that a `cast` tag may name without one.
costumes:
  keeper: COSTUME_KEEPER
  child: COSTUME_CHILD
  beaver: COSTUME_BEAVER
  moose: COSTUME_MOOSE
  goose: COSTUME_GOOSE
  guest: COSTUME_GUEST
mannequin: MANNEQUIN
# Roles that no living actor will take.
mannequinRoles: [guest]
