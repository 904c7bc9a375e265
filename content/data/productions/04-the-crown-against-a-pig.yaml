the_crown_against_a_pig:
  title: The Crown Against a Pig
  about: A trial. The accused has eaten the parish register, and you are for the defence.
  found: { at: orchard, rumour: A bundle tied with pink tape has been seen up a tree in the orchard. }
  contested:
    role: Judge
    by: [odo, tam]
  cast: { Pig: wren }
  poster: poster_the_crown_against_a_pig
  jobs:
    dock:
      title: The court
      asks: The trial needs a bench for the Judge, and a dock that will hold a pig.
      ways:
        oak:
          label: Build them both, good and high
          takes: { WOOD: 8 }
          fine: true
          shows: judge
          notice: The court was so imposing that a man in the stalls confessed to something.
        sty:
          {
            label: Use a hurdle and a stool,
            shows: gate,
            notice: 'The Assize appeared to be held in a sty, which prejudged the question.'
          }
        forester:
          label: Weave a pen, as a Forester would
          takes: { FIBER: 2 }
          class: HUNTER
          fine: true
          shows: judge
          notice: The dock was proof against the prisoner, who tried it.
    gown:
      title: Wig and gown
      asks: Counsel for the defence must have a gown, and a wig to tear.
      ways:
        flax:
          label: Curl a wig out of flax, and dye a gown
          takes: { FIBER: 6, BERRY: 2 }
          fine: true
          wears: cloak
          notice: Counsel's wig was a speech in itself.
        mop: { label: Wear a mop, wears: straw, notice: Counsel dripped. }
        chapman:
          {
            label: 'Talk one out of a solicitor, as a Chapman can',
            class: MERCHANT,
            fine: true,
            wears: cloak,
            notice: "Counsel's gown was real, and had a writ in the pocket."
          }
    exhibit:
      title: Exhibit A
      asks: What is left of the parish register has to be produced in court.
      ways:
        bound:
          label: Bind a big book, and chew it
          takes: { FIBER: 3, HERB: 2 }
          fine: true
          shows: book
          notice: Exhibit A was passed along the front row, and was damp.
        spoon:
          {
            label: 'Hold up something else, with confidence',
            shows: spoon,
            notice: 'The parish register was a spoon, and the case never recovered.'
          }
        riddler:
          label: Write all three hundred years of it, as a Riddler would
          takes: { FIBER: 1 }
          class: RESEARCHER
          fine: true
          shows: book
          notice: We found our own grandmother in Exhibit A, married to the wrong man.
    jury_box:
      title: The jury box
      asks: A bench for twelve has to be cut from a single trunk. It is work for the Beaver.
      ways:
        beaver:
          {
            label: Gnaw twelve seats in a row,
            form: beaver,
            fine: true,
            shows: crowd,
            notice: 'The jury sat in twelve scoops of one tree, like peas, and agreed with each other from the start.'
          }
        moose:
          {
            label: Break a trunk to length,
            form: moose,
            shows: oak,
            notice: 'The jury were obliged to sit on splinters, and were for hanging everybody.'
          }
        goose:
          {
            label: Line a ditch with feathers,
            form: goose,
            shows: flock,
            notice: 'The jury sat in a nest, and two of them became broody.'
          }
