# Everyone who can speak. A name or alias followed by a colon gives them a line in a story file.
maud:
  name: Maud
  colour: '#f2b45c'
  present: axe_near
  silentWhen: [not axe_near, memory.ending = written]
  private: true
  acts: true
woodcutter:
  name: Woodcutter
  aliases: [The woodcutter]
  colour: '#e9dcc3'
  silentWhen: [dead, asleep]
prompter:
  name: Prompter
  aliases: [The Prompter]
  colour: '#b9a7e0'
odo:
  name: Odo
  colour: '#d9c55f'
  present: here.odo
  acts: true
  chatterSeconds: [25, 50]
wren:
  name: Wren
  colour: '#86bfc9'
  present: here.wren
  acts: true
  chatterSeconds: [50, 90]
tam:
  name: Tam
  colour: '#9fd08a'
  present: here.tam
  acts: true
  chatterSeconds: [20, 45]
pip:
  name: Pip
  colour: '#f29a8c'
  present: here.pip
  chatterSeconds: [80, 160]
note:
  name: Maud's note
  colour: '#cdbf9f'
  present: axe_near, memory.ending = written
  silentWhen: [not axe_near, memory.ending != written]
  standsInFor: maud
  private: true
