# The kinds of tree that the player can plant. docs/camp.md explains each key.
oak:
  name: oak
  about: Broad and slow to speak. Copper in autumn, with acorns.
  habit: spreading
  leaf: round
  summer: '#3f8a45'
  autumn: '#c9772b'
  fruit: '#d9b25a'
rowan:
  name: rowan
  about: Cream blossom, then scarlet berries that last into the snow.
  habit: upright
  summer: '#58a050'
  autumn: '#d6452a'
  blossom: '#fff4d6'
  fruit: '#f0321e'
willow:
  name: willow
  about: Lets its hair down. Yellow catkins in spring.
  habit: weeping
  leaf: narrow
  summer: '#8fc069'
  autumn: '#e3c443'
  blossom: '#ffe873'
cherry:
  name: cherry
  about: Pink all over for one month, and talks of it for eleven.
  habit: vase
  summer: '#47964f'
  autumn: '#ee6a3a'
  bark: '#7a3630'
  blossom: '#ff9ec2'
  fruit: '#b3142f'
birch:
  name: birch
  about: White bark and small restless leaves, which turn to gold.
  habit: upright
  leaf: round
  summer: '#86c455'
  autumn: '#ffcf33'
  bark: '#f3eee2'
pine:
  name: pine
  about: Green all year, and at its best under snow.
  habit: conical
  leaf: needle
  summer: '#2c7a5c'
  fruit: '#b9803f'
