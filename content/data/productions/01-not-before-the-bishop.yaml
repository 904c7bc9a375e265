not_before_the_bishop:
  title: Not Before the Bishop
  about: A farce. A curate has lost his trousers, and the Bishop is early.
  found:
    {
      at: wardrobe,
      rumour: Something in the wardrobe wagon has been wedging the door for years. Go and pull it out.
    }
  contested:
    role: Bishop
    by: [odo, wren]
  cast: { Maid: tam }
  poster: poster_not_before_the_bishop
  jobs:
    doors:
      title: The doors
      asks: The farce needs doors that will stand being slammed.
      ways:
        hung:
          label: Hang real doors, in frames
          takes: { WOOD: 8 }
          fine: true
          shows: door
          notice: The doors were sound, and were shut some two hundred times.
        gate:
          {
            label: Borrow a field gate,
            shows: gate,
            notice: 'All the doors were played by one gate, through which the hiding persons could be plainly seen.'
          }
        sprung:
          label: Spring them, as a Wright would
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: door
          notice: Each door, on shutting, opened the next, by a mechanism that drew its own applause.
    trousers:
      title: The trousers
      asks: The Curate needs a coat long enough to be seen in, and trousers that come off.
      ways:
        tailored:
          label: Sew a tailcoat, and trousers on one thread
          takes: { FIBER: 6 }
          fine: true
          wears: tailcoat
          notice: The Curate's trousers left him as if they had been sent for.
        sheet:
          {
            label: Make do with a sheet,
            wears: sheet,
            notice: 'The Curate wore a sheet throughout, so that we never learned what he had lost.'
          }
        bought:
          label: Have a coat off Odo, for spoons
          takes: { CARVED_SPOON: 2 }
          fine: true
          wears: tailcoat
          notice: The Curate's coat was a handsome one, and had the price on.
    trifle:
      title: The trifle
      asks: There must be a trifle, and somebody must sit in it.
      ways:
        real:
          label: Make a real one, with jam
          takes: { BERRY_JAM: 2 }
          fine: true
          shows: pudding
          notice: The trifle was genuine, as the front row can testify.
        mud:
          { label: Fill a basin with mud, shows: soup, notice: 'The trifle was mud, and had a worm in it.' }
        physic:
          label: Whip one up out of comfrey, as a Hedge Doctor would
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: pudding
          notice: The trifle rose to a great height, and is said to have cured the Bishop's back.
    chest:
      title: The other chest
      asks: An oak chest has to go up on the rostrum, and it weighs what a cow does. It is work for the Moose.
      ways:
        moose:
          {
            label: Heave it up on the antlers,
            form: moose,
            fine: true,
            shows: table,
            notice: 'The great chest stood where it should, and held three persons with ease.'
          }
        beaver:
          {
            label: Gnaw it down to a size that can be lifted,
            form: beaver,
            shows: chair,
            notice: The chest had been so much reduced that the Curate had to hide in it a piece at a time.
          }
        goose:
          {
            label: Frighten somebody else into lifting it,
            form: goose,
            shows: cracked_jug,
            notice: The chest had evidently been dropped.
          }
