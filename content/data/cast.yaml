# Everyone who can speak. A name or alias followed by a colon gives them a line in a story file.
# Only `name` is needed. `voice` is the murmur: a wave, its pitch in hertz, seconds to a syllable, semitones and level.
# `portrait` crops the drawing. `item` makes them a story item that can be carried; `stands: beside` keeps them close.
maud:
  name: Maud
  colour: '#f2b45c'
  present: axe_near
  silentWhen: [not axe_near, memory.ending = written]
  private: true
  acts: true
  voice: { wave: square, pitch: 262, pace: 0.1, range: 3, level: 0.1 }
  item: AXE
woodcutter:
  name: Woodcutter
  aliases: [The woodcutter]
  colour: '#e9dcc3'
  silentWhen: [dead, asleep]
  voice: { wave: triangle, pitch: 175, pace: 0.16, range: 4, level: 0.34 }
prompter:
  name: Prompter
  aliases: [The Prompter]
  colour: '#b9a7e0'
  voice: { wave: sawtooth, pitch: 87, pace: 0.17, range: 5, level: 0.18 }
guest:
  name: Guest
  aliases: [The Guest]
  colour: '#cfe3f5'
  voice: { wave: sine, pitch: 131, pace: 0.24, range: 1, level: 0.42 }
odo:
  name: Odo
  colour: '#d9c55f'
  present: here.odo
  acts: true
  chatterSeconds: [25, 50]
  voice: { wave: sawtooth, pitch: 139, pace: 0.1, range: 8, level: 0.16 }
  portrait: [-26, -106, 60, 60]
wren:
  name: Wren
  colour: '#86bfc9'
  present: here.wren
  acts: true
  chatterSeconds: [50, 90]
  voice: { wave: sine, pitch: 208, pace: 0.21, range: 2, level: 0.3 }
  portrait: [-22, -120, 52, 52]
tam:
  name: Tam
  colour: '#9fd08a'
  present: here.tam
  acts: true
  chatterSeconds: [20, 45]
  voice: { wave: triangle, pitch: 370, pace: 0.095, range: 7, level: 0.26 }
  portrait: [-22, -88, 52, 52]
pip:
  name: Pip
  colour: '#f29a8c'
  present: here.pip
  chatterSeconds: [80, 160]
  voice: { wave: square, pitch: 587, pace: 0.07, range: 10, level: 0.07 }
  item: PIP
  stands: beside
  hops: true
walk_on_skerritt:
  name: Mr Skerritt
  colour: '#a9b88c'
  voice: { wave: sawtooth, pitch: 110, pace: 0.15, range: 1, level: 0.16 }
note:
  name: Maud's note
  colour: '#cdbf9f'
  present: axe_near, memory.ending = written
  silentWhen: [not axe_near, memory.ending != written]
  standsInFor: maud
  private: true
  voice: { wave: noise, pitch: 4200, pace: 0.08, range: 6, level: 0.14 }

# Callers in the friends' threads. They are heard, and have no figure.
# A pack may use the name of anyone whose id begins `walk_on_`, so new people break no released pack.
walk_on_bridie:
  name: Bridie
  colour: '#e39a8c'
  voice: { wave: square, pitch: 349, pace: 0.085, range: 3, level: 0.1 }
walk_on_noll:
  name: Noll
  colour: '#a9c7d9'
  voice: { wave: sine, pitch: 466, pace: 0.13, range: 3, level: 0.24 }
walk_on_garth:
  name: Mr Garth
  colour: '#b3a68f'
  voice: { wave: sawtooth, pitch: 92, pace: 0.16, range: 2, level: 0.14 }
walk_on_crake:
  name: Crake
  colour: '#d98f6a'
  voice: { wave: square, pitch: 330, pace: 0.09, range: 2, level: 0.1 }
walk_on_oake:
  name: Mr Oake
  colour: '#b5ad8a'
  voice: { wave: triangle, pitch: 104, pace: 0.22, range: 2, level: 0.32 }
walk_on_gedge:
  name: Mr Gedge
  colour: '#adb3b8'
  voice: { wave: sine, pitch: 147, pace: 0.17, range: 1, level: 0.32 }
walk_on_thrale:
  name: Mrs Thrale
  colour: '#d99ab8'
  voice: { wave: sawtooth, pitch: 294, pace: 0.09, range: 8, level: 0.12 }
walk_on_pobjoy:
  name: Mr Pobjoy
  colour: '#b7a9cf'
  voice: { wave: triangle, pitch: 196, pace: 0.13, range: 6, level: 0.28 }
walk_on_registrar:
  name: Registrar
  colour: '#b8b2a6'
  voice: { wave: sawtooth, pitch: 123, pace: 0.12, range: 2, level: 0.14 }

# Strangers who pass through, in the threads of threads/valley.yaml.
walk_on_gorringe:
  name: Mrs Gorringe
  colour: '#d98f6a'
  voice: { wave: sawtooth, pitch: 233, pace: 0.09, range: 4, level: 0.15 }
walk_on_sallis:
  name: Hob Sallis
  colour: '#c2a277'
  voice: { wave: triangle, pitch: 98, pace: 0.22, range: 2, level: 0.4 }
walk_on_carrier:
  name: The carrier
  colour: '#b5b97c'
  voice: { wave: square, pitch: 147, pace: 0.11, range: 7, level: 0.1 }
walk_on_blount:
  name: Mr Blount
  colour: '#c4bba6'
  voice: { wave: triangle, pitch: 147, pace: 0.17, range: 1, level: 0.3 }
walk_on_tolley:
  name: Nan Tolley
  colour: '#e0c878'
  voice: { wave: square, pitch: 196, pace: 0.12, range: 4, level: 0.11 }
walk_on_strake:
  name: Dr Strake
  colour: '#c9a2c8'
  voice: { wave: triangle, pitch: 311, pace: 0.1, range: 9, level: 0.26 }
walk_on_gudgeon:
  name: Bess Gudgeon
  colour: '#a9c48a'
  voice: { wave: square, pitch: 220, pace: 0.08, range: 1, level: 0.11 }
walk_on_ruddock:
  name: Mr Ruddock
  colour: '#e3a79a'
  voice: { wave: triangle, pitch: 175, pace: 0.13, range: 8, level: 0.3 }
walk_on_phyllis:
  name: Phyllis
  colour: '#d7b48a'
  voice: { wave: square, pitch: 247, pace: 0.12, range: 3, level: 0.1 }

# The travellers among the camp's visitors. Each has the figure of the visitor who `speaks` as them.
walk_on_spoon_woman:
  name: Mrs Abney
  colour: '#d9a98a'
  voice: { wave: square, pitch: 247, pace: 0.1, range: 4, level: 0.1 }
walk_on_postman:
  name: Mr Dimmock
  colour: '#9fb4d9'
  voice: { wave: triangle, pitch: 147, pace: 0.17, range: 3, level: 0.3 }
walk_on_ghost:
  name: The grey lady
  colour: '#cfd6e6'
  voice: { wave: sine, pitch: 330, pace: 0.19, range: 4, level: 0.26 }
walk_on_sweep:
  name: Mr Tuckett
  colour: '#b3aca6'
  voice: { wave: sawtooth, pitch: 117, pace: 0.12, range: 3, level: 0.15 }
walk_on_surveyor:
  name: Miss Orde
  colour: '#b9c98f'
  voice: { wave: square, pitch: 277, pace: 0.09, range: 2, level: 0.1 }
walk_on_bride:
  name: The bride
  colour: '#f0d5dc'
  voice: { wave: triangle, pitch: 349, pace: 0.085, range: 9, level: 0.26 }
walk_on_painter:
  name: Mr Voysey
  colour: '#e39a7c'
  voice: { wave: triangle, pitch: 208, pace: 0.11, range: 9, level: 0.28 }
walk_on_rambler:
  name: Mr Platt
  colour: '#b8b58f'
  voice: { wave: sawtooth, pitch: 131, pace: 0.15, range: 1, level: 0.14 }
walk_on_balloonist:
  name: Madame Roux
  colour: '#e8a0a8'
  voice: { wave: sawtooth, pitch: 262, pace: 0.11, range: 8, level: 0.12 }
walk_on_truant:
  name: Wilf
  colour: '#c9cf8a'
  voice: { wave: triangle, pitch: 392, pace: 0.1, range: 4, level: 0.24 }
walk_on_scarecrow:
  name: The scarecrow
  colour: '#e0c878'
  voice: { wave: sine, pitch: 165, pace: 0.18, range: 4, level: 0.32 }
walk_on_astronomer:
  name: Dr Amory
  colour: '#a9b1e0'
  voice: { wave: sine, pitch: 247, pace: 0.13, range: 5, level: 0.28 }
walk_on_collector:
  name: Mr Lusk
  colour: '#c2a9cf'
  voice: { wave: triangle, pitch: 185, pace: 0.14, range: 6, level: 0.28 }
walk_on_bass:
  name: Mr Umber
  colour: '#c9a277'
  voice: { wave: sine, pitch: 82, pace: 0.22, range: 2, level: 0.45 }
walk_on_stick_gatherer:
  name: Old Bet
  colour: '#b5ad9a'
  voice: { wave: square, pitch: 208, pace: 0.11, range: 3, level: 0.11 }
