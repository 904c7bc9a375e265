# How the company puts on the plays of productions/. docs/productions.md explains it.

# A script is found or chosen only while one of these holds: the repertory is resting, or has been played out.
opensWhen: [memory.rep = ferry_rest, memory.rep = queen_rest, memory.rep = own_rest, memory.rep = done]
# While `memory.rep` is `resting`, the repertory's next play waits until there have been so many first nights.
repertory:
  - { resting: ferry_rest, after: 2, next: ferry_find }
  - { resting: queen_rest, after: 4, next: queen_find }
  - { resting: own_rest, after: 6, next: own_hero }

# Scripts are found until so many are waiting to be played.
scriptsInHand: 2
# Real days before a step. A job has longer, for gathering, and the notice comes the morning after.
breakDays: { usual: 2, job: 3, verdict: 1 }
# There are no breaks for a player whose visit has lasted so long, or who has been away for so many days.
stayingSeconds: 360
noBreaksAfterDaysAway: 5

# The hunger that a job costs. It never takes more than half of what is left.
jobHunger: 60
# What the hamper holds while a beast is wanted.
hamper: { MONSTER_MEAT: 2 }
# The trust that is lost by whoever does not get the part.
slight: 10
# A point is lost if the last scene ends with hunger at this per cent or below.
hungry: { below: 40, notice: The leading player had plainly not dined. }
# A flop is talked about, and the next play begins with this to its credit.
afterFlop:
  points: 2
  notice: The house was full of persons who had come for another disaster, and it was in the best of tempers.

# The least points for each, and the purses that it takes at the door.
verdicts:
  flop: { from: -1000, purses: 1, name: a flop }
  mixed: { from: 1, purses: 2, name: mixed notices }
  hit: { from: 5, purses: 3, name: a hit }
  triumph: { from: 9, purses: 4, name: a triumph }

# In order. src/lib/art/scenery/flats.ts draws them.
mends:
  cornice: { name: the cornice, purses: 1 }
  boards: { name: the floor, purses: 3 }
  columns: { name: the columns, purses: 3 }
  fringe: { name: the tassels, purses: 3 }
  lamps: { name: the wall lamps, purses: 3 }
  chandelier: { name: the chandelier, purses: 4 }
  urns: { name: the urns, purses: 3 }
  flag: { name: the flag, purses: 3 }

# For the hint line. {asks} is a job's own sentence.
sentences:
  choose: The stage is free. Choose the company's next play.
  choose_after_flop: The last play is so talked of that the next is sold out already. Choose it.
  cast: '{play} has still to be cast.'
  minds: '{who} did not get the part, and minds. Go and see.'
  rehearsal: The company is called to rehearse {play}.
  trouble: Something has gone wrong with {play}. You are wanted at the stage.
  first_night: It is the first night of {play}. Eat something, and raise the curtain.
  verdict: The notice of {play} has come. Read it at the stage.
  mend: The takings will run to mending something. Go to the stage.
  break: The company is on a break from {play}. Stay a while and they will come back, or see to your camp.
  break_between_plays: The company is between plays. Stay a while and something will turn up, or see to your camp.
  resume: The company is waiting for you to go on.
  short: '{asks} You are short of {items}.'
  hamper: '{asks} Look in the hamper at the stage.'
  meals: '{asks} Two monster meals will bring one beast or another.'
  idol: '{asks} Bite the idol.'
  beast: '{asks} Do it while the shape lasts.'
