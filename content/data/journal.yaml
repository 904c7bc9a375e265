# What the journal writes down, besides every spoken line. Under each event, the first wording whose
# `when` holds is used; an event with none is not written down.
# A {gap} is a field of the event, and an id is written as its name. {Gap} begins with a capital.
# {goods} is the event's amount and item together: "3 logs". {secret} is the secret's text.
# Kinds, for the journal's filter: work, self, valley, people.

phase.changed:
  - { when: to = day, kind: valley, text: 'Day {day} broke.' }
  - { when: to = dusk, kind: valley, text: The light began to go. }
  - { kind: valley, text: Night came down. }
moon.full: [{ kind: valley, text: 'The moon rose, full.' }]
rain.started: [{ kind: valley, text: It came on to rain. }]
rain.stopped: [{ kind: valley, text: The rain gave over. }]
fire.died: [{ kind: valley, text: The fire went out. }]
fire.tended:
  - { when: relit, kind: work, text: You lit the fire again. }
  - { kind: work, text: You fed the fire. }

work.finished:
  - { when: action = chop, kind: work, text: 'You felled a tree: {goods}.' }
  - { when: action = gnaw, kind: work, text: 'You gnawed through a tree: {goods}.' }
  - { when: amount = 0, kind: work, text: You came away with nothing. }
  - { when: action = pick, kind: work, text: 'You picked {goods}.' }
  - { when: action = fish, kind: work, text: 'You caught {goods}.' }
  - { when: action = trap, kind: work, text: 'The snares gave {goods}.' }
  - { when: action = dig, kind: work, text: 'You dug up {goods}.' }
  - { kind: work, text: 'You broke out {goods}.' }
resource.exhausted:
  - { when: item = WOOD, kind: work, text: No tree here is ready to fell. They will grow back. }
  - { kind: work, text: 'That was the last {item} here, for now.' }
crafted:
  - { when: rarity = common, kind: work, text: 'You made the {item}.' }
  - { kind: work, text: 'You made the {item}, and it is {rarity} work.' }
recipe.learned: [{ kind: work, text: 'You learned how to make the {recipe}.' }]
building.constructed: [{ kind: work, text: 'You finished the {building}.' }]
item.returned:
  - { when: item = AXE, kind: people, text: Maud was back in your hand. }
  - { when: item = PIP, kind: people, text: Pip was back in your pack. }
  - { kind: work, text: 'The {item} turned up in your pack again.' }
picked_up:
  - { when: item = AXE, kind: people, text: You took up Maud. }
  - { when: item = PIP, kind: people, text: You took up Pip. }
  - { when: amount = 1, kind: work, text: 'You took up the {item}.' }
  - { kind: work, text: 'You took up {goods}.' }
received:
  - { when: amount = 1, kind: people, text: 'You were given the {item}.' }
  - { kind: people, text: 'You were given {goods}.' }
pack.full: [{ kind: work, text: 'There was no room for the {item}, so it lies on the ground.' }]
axe.dropped: [{ kind: people, text: You laid Maud down. }]
axe.stored: [{ kind: people, text: You shut Maud in the chest. }]
axe.left: [{ kind: people, text: You set out without Maud. }]

ate: [{ kind: self, text: 'You ate the {item}.' }]
drank: [{ kind: self, text: You drank. }]
used: [{ kind: self, text: 'You used the {item}.' }]
hunger.low: [{ kind: self, text: You grew weak with hunger. }]
starving.started: [{ kind: self, text: You began to starve. }]
health.low: [{ kind: self, text: You were badly hurt. }]
need.critical:
  - { when: need = thirst, kind: self, text: You were parched. }
  - { when: need = exhaustion, kind: self, text: You could hardly stand for tiredness. }
  - { kind: self, text: Your nerves were worn to a thread. }
slept: [{ kind: self, text: You lay down and slept. }]
woke:
  - { when: cause = danger, kind: self, text: Something woke you. }
  - { when: rested, kind: self, text: You woke rested. }
  - { kind: self, text: 'You woke, still tired.' }
form.changed:
  - { when: 'to = human, cause != death', kind: self, text: You came back to your own shape. }
  - { when: 'to != human, cause = moon', kind: self, text: 'The moon made a {to} of you.' }
  - { when: to != human, kind: self, text: 'The change took you, and you were a {to}.' }
might.changed:
  - { when: to = mighty, kind: self, text: You grew mighty. }
  - { when: to = wimpy, kind: self, text: Your strength dwindled. }
wounded: [{ kind: self, text: 'You took a {severity} wound to the {part}.' }]
part.severed: [{ kind: self, text: 'You and your {part} parted company.' }]
part.restored: [{ kind: self, text: 'You had your {part} again.' }]
fainted: [{ kind: self, text: You were knocked senseless. }]
lunar_burn.started: [{ kind: self, text: The moonlight began to sting. }]
fire_damage.started: [{ kind: self, text: You caught fire. }]
died:
  - { when: cause = hunger, kind: self, text: You died of hunger. }
  - { when: cause = thirst, kind: self, text: You died of thirst. }
  - { when: cause = exhaustion, kind: self, text: You died of weariness. }
  - { when: cause = bleeding, kind: self, text: You died of your wounds. }
  - { kind: self, text: You died. }
respawned: [{ kind: self, text: 'You had a body again, a little the worse for wear.' }]
level.gained: [{ kind: self, text: 'You reached level {level}.' }]
skill.improved: [{ kind: self, text: '{Skill} came easier: rank {rank}.' }]
skill.slotted: [{ kind: self, text: 'You took up {skill} for good.' }]
class.chosen: [{ kind: self, text: 'You chose your calling: {class}.' }]
ability.used: [{ kind: self, text: 'You used {ability}.' }]

arrived:
  - { when: 'place != wild, first', kind: valley, text: 'You came to {place} for the first time.' }
  - { when: place != wild, kind: valley, text: 'You came to {place}.' }
sighted: [{ kind: valley, text: 'You made out {place} in the distance.' }]
ferried: [{ kind: people, text: 'Wren rowed you over to {place}.' }]
discovered: [{ kind: valley, text: '{secret}' }]
stumbled: [{ kind: valley, text: '{message}' }]
searched: [{ when: not found, kind: valley, text: 'You searched, and found nothing.' }]
safe_place.set: [{ kind: valley, text: You marked this as the place to come back to. }]
creature.threatens: [{ kind: valley, text: 'A {creature} came at you.' }]
encounter.began: [{ kind: valley, text: 'You roused the {creature}.' }]
encounter.soothed: [{ kind: valley, text: 'You talked the {creature} down.' }]
hiding.worked: [{ kind: valley, text: 'The {creature} went by without seeing you.' }]
errand.done: [{ kind: valley, text: 'You did what only a {form} could, at {place}.' }]
creature.killed: [{ kind: valley, text: 'You brought down the {creature}.' }]
fled: [{ kind: valley, text: 'You ran from the {creature}.' }]

named: [{ kind: people, text: 'You gave your name as {player}.' }]
met: [{ when: first, kind: people, text: 'You met {who}.' }]
said:
  - { when: mode = WHISPER, kind: people, text: 'You whispered, “{message}”' }
  - { when: mode = SCREAM, kind: people, text: 'You shouted, “{message}”' }
  - { kind: people, text: 'You said, “{message}”' }
traded:
  - { when: gift, kind: people, text: 'You made {who} a gift.' }
  - { kind: people, text: 'You traded with {who}.' }
trade.refused: [{ kind: people, text: '{who} turned your offer down.' }]
trade.offered: [{ kind: people, text: '{who} made you an offer.' }]

tree.planted: [{ kind: valley, text: 'You planted the {sapling}.' }]
left_out: [{ kind: valley, text: 'You put something out on the table: {item}.' }]
visitor.met: [{ when: meeting = first, kind: people, text: 'You met a visitor. {Visitor}.' }]
