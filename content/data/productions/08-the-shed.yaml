the_shed:
  title: The Shed
  about: A quiet play. Two grown children clear out their father's shed, and nothing else happens.
  found:
    { at: smithy, rumour: 'There is an exercise book behind the bellows at the smithy, with no name on it.' }
  contested:
    role: Elder
    by: [wren, odo]
  cast: { Neighbour: tam }
  poster: poster_the_shed
  jobs:
    shed:
      title: The shed
      asks: The play needs a shed that somebody has spent forty years in.
      ways:
        built:
          label: Build it, and then wear it out
          takes: { WOOD: 8 }
          fine: true
          shows: barn
          notice: The shed smelt of creosote and string, and every man in the house had been in it.
        inn:
          {
            label: Use a piece of the old inn,
            shows: inn,
            notice: 'The shed had an inn sign, and one kept expecting somebody to come in with a song.'
          }
        forester:
          label: Use timber that has stood out, as a Forester knows to
          takes: { WOOD: 2 }
          class: HUNTER
          fine: true
          shows: barn
          notice: The boards of the shed had had real winters.
    things:
      title: His things
      asks: The shed must be full of things that are no use to anyone.
      ways:
        made:
          label: 'Make them: a mallet, a bird, a spoon he never finished'
          takes: { MALLET: 1, CARVED_BIRD: 1, CARVED_SPOON: 1 }
          fine: true
          shows: nail
          notice: Each object was picked up as though it were still warm.
        props:
          {
            label: Take something from the property basket,
            shows: crown,
            notice: 'The dead man appeared to have kept a crown, a skull and a rubber fish.'
          }
        bench:
          {
            label: Bring my own things from the workbench,
            building: WORKBENCH,
            fine: true,
            shows: nail,
            notice: "The tools were somebody's own, and one could tell."
          }
    tea:
      title: The flask
      asks: They stop for tea, and it has to be real, and they have to drink it.
      ways:
        brewed:
          label: Brew it properly, and cut sandwiches
          takes: { HERB_TEA: 2, BERRY_JAM: 1 }
          fine: true
          shows: mugs
          notice: They drank a whole cup of tea, in the time that it takes, and nobody coughed.
        empty:
          {
            label: Use empty cups,
            shows: cracked_jug,
            notice: 'The cups were plainly empty, and were waved about.'
          }
        doctor:
          label: Make it the way a Hedge Doctor does for the bereaved
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: mugs
          notice: The smell of the tea reached us, and was the one from that kind of afternoon.
    tree:
      title: The pear tree
      asks: There is a pear tree outside the shed window, and it has to be a real one, moved whole. It is work for the Moose.
      ways:
        moose:
          {
            label: 'Lift it, roots and all, and walk slowly',
            form: moose,
            fine: true,
            shows: pear_tree,
            notice: 'A living tree stood at the window, and dropped one leaf, we suppose by accident.'
          }
        beaver:
          {
            label: 'Fell it, and stand it in a bucket',
            form: beaver,
            shows: wilted_flower,
            notice: 'The pear tree had died during the week, and drew attention from the father.'
          }
        goose:
          {
            label: Bring one twig,
            form: goose,
            shows: flower,
            notice: 'The pear tree was a twig, held up from below by somebody with cramp.'
          }
