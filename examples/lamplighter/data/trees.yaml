# One more sapling to choose from. Only `name` is needed.
plane:
  name: plane tree
  about: The Corporation's own. It puts up with anything, and sheds its bark like a timetable.
  habit: spreading
  leaf: pointed
  summer: '#6aa84f'
  autumn: '#d9a441'
  bark: '#b9ad86'
