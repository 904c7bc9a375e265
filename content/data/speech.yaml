# A line stays up for `seconds`, or as long as it takes to read, times the player's setting.
line: { seconds: 2.5, maxSeconds: 8, lettersPerSecond: 15, maxLetters: 160 }

# Seconds of waking play before a remark may be heard again. Until then its speaker is silent instead.
repeatAfter: 1800

# A daily visitor remembers last month's jokes, so a line rests, and its speaker is silent sooner than repeat it.
# Urgent warnings never rest.
remembered:
  # The play that counts as one day's visit. No rest is longer than the visits that there have been.
  secondsPerVisit: 300
  # Visits of rest after a line's first hearing, after its second, and after any more.
  visits: [75, 150, 1000]
  # A neighbour's patter wears out sooner: it comes round once, and retires.
  visitsOn:
    chatter: [100, 1000]
    trade.offered: [100, 1000]
  # What frames a visit, or answers the player's own day, rests for real days, however long the visits are.
  daysOn: { visit.started: 120, second_visit: 50, visit.closing: 60, player.returned: 40, day.told: 150 }
  # These answer the player's own touch, or have a rule of their own in visit.yaml.
  except: [poked, pointed, talk, present, note.struck, question, recap, meeting, rubbed]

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

# Events that come and go at a threshold. One that has happened within so many seconds, with the same
# value of a field, is not news.
flickers:
  might.changed: { per: to, seconds: 300 }

# After the house lights come up, small talk keeps away for so long. So do other remarks, until the
# player does something, except those that answer these events. Plot is not kept back, but for the answer
# to an event that `waits`, which a big moment brings on and which is not about it.
hush:
  seconds: 40
  except: [story.ended, tale.told, performance.finished, performance.heard]
  waits: [regard.changed, promise.kept, level.gained]

# A word about one of these events is true only while these facts are as they were then. `{field}` is
# the event's. A remark is dropped otherwise; a story remark waits until they are so again.
backdrops:
  arrived: [place, terrain]
  moved: [place, terrain]
  discovered: [place]
  searched: [node]
  resource.exhausted: [node]
  building.progressed: [node]
  building.constructed: [node]
  drank: [node]
  met: ['here.{who}']
  parted: ['here.{who}']
  trade.offered: ['here.{who}']
  phase.changed: [phase]
  moon.full: [full_moon]
  rain.started: [raining]
  rain.stopped: [raining]
  fire.tended: [node, fire_lit]
  fire.low: [node, fire_lit]
  fire.died: [node, fire_lit]
  form.changed: [form]
  might.changed: [might]
  died: [dead]
  starving.started: [starving]
  creature.appeared: [creature]
  creature.threatens: [in_danger]

# The facts that say how things stand, where others count what has happened. A story remark whose `when`
# asks for one of them waits until that holds again.
situation:
  [
    place,
    terrain,
    here,
    company,
    phase,
    full_moon,
    raining,
    sheltered,
    fire_lit,
    form,
    beast,
    dead,
    asleep,
    in_danger,
    creature,
    axe,
    axe_near,
    axe_held
  ]

# A neighbour may answer these events from farther off.
heardFromAfar: [heard, parted]

# In a fight only these events are answered, besides urgent warnings and what asks for `in_danger` or `creature`.
aboutDanger:
  [
    creature.appeared,
    creature.threatens,
    creature.struck,
    creature.killed,
    creature.left,
    attacked,
    fled,
    hurt,
    wounded,
    form.changed,
    ability.used,
    story.aborted
  ]

# Nobody makes small talk beside one of these, even before it threatens.
unnerving: [wolf, thornback, frostling]

# The answer to one of these waits its turn whatever its priority, and goes first.
neverDropped: [visit.started, visit.closing, day.told, day.marked, day.came, day.passed, day.recalled]

# When the story is begun again, what was said on these occasions stays said: it was about the player.
keptOnBeginningAgain: [question, callback, visit.started, note.struck, day.told, day.marked, meeting]

# The last line of a remark that was broken off is let go after so long: nobody recalls what it follows.
lastLineKeepsSeconds: 90

# Small talk that was broken off can be taken up for this long. Plot conversations wait for good.
forgetConversationSeconds: 480

taleTickSeconds: 2.5

# A cutscene's pause before its first line and after its last.
entranceSeconds: 1
exitSeconds: 1

# The storylets that are endings, and what the closing card of each says.
epitaphs:
  endings.written: The company went free, and Maud went with them, carrying the lantern.
  endings.rewritten: Nobody went, nobody was let off, and the Winter has a key.
  endings.book: The Prompter saw the Winter home, and you keep his place in the book.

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
# A role has one voice, whoever plays it.
roleVoices:
  keeper: { wave: triangle, pitch: 220, pace: 0.15, range: 6, level: 0.3 }
  child: { wave: triangle, pitch: 415, pace: 0.11, range: 6, level: 0.26 }
  beaver: { wave: square, pitch: 165, pace: 0.085, range: 3, level: 0.11 }
  moose: { wave: sawtooth, pitch: 110, pace: 0.22, range: 7, level: 0.18 }
  goose: { wave: sawtooth, pitch: 330, pace: 0.12, range: 9, level: 0.12 }
  guest: { wave: sine, pitch: 131, pace: 0.24, range: 1, level: 0.42 }
mannequin: MANNEQUIN
# Roles that no living actor will take.
mannequinRoles: [guest]
# Whom the playbill suggests for a role, if they can be had.
usualCast:
  {
    child: tam,
    beaver: odo,
    moose: wren,
    duchess: tam,
    butler: odo,
    dentist: odo,
    serpent: tam,
    herald: tam,
    ghost: wren,
    horse: tam,
    rival: odo
  }
