left_luggage:
  title: Left Luggage
  about: A dumb show. A porter, a passenger and a very large trunk, and not one word.
  found:
    {
      at: wagon,
      rumour: 'Odo has been selling a script as a notebook, since there is nothing in it. Go to his wagon.'
    }
  contested:
    role: Passenger
    by: [tam, odo]
  cast: { Guard: wren }
  poster: poster_left_luggage
  jobs:
    trunk:
      title: The trunk
      asks: The dumb show needs a trunk that looks as if it weighed a ton, and does not.
      ways:
        light:
          label: Build it of thin laths
          takes: { WOOD: 6, FIBER: 2 }
          fine: true
          shows: coach
          notice: The trunk appeared to weigh as much as a chapel.
        real:
          {
            label: 'Use a real one, full of stones',
            shows: table,
            notice: 'The trunk was really heavy, which is not the same as looking so, and the Porter could be heard.'
          }
        giant:
          {
            label: 'Use the real one, as a Giant-Killer can',
            class: SOLDIER,
            fine: true,
            shows: coach,
            notice: The Porter did things with a loaded trunk that we would not have believed of an empty one.
          }
    face:
      title: The white face
      asks: The Porter needs a white coat and a white face, so that every eyebrow shows.
      ways:
        clay:
          label: Whiten with pipe clay
          takes: { CLAY: 3, FIBER: 2 }
          fine: true
          wears: white_coat
          notice: The Porter's face could be read from the road.
        flour:
          {
            label: 'Go on as I am, in overalls',
            wears: overalls,
            notice: "The Porter's expression did not carry beyond the second row, where it was thought to be toothache."
          }
        youngest:
          {
            label: Pull the face that a Youngest Child learns,
            class: SCOUT,
            fine: true,
            wears: white_coat,
            notice: The Porter had a look of being left behind that went through the house like a draught.
          }
    station:
      title: The station
      asks: There has to be a station, and it has to be told without a signboard.
      ways:
        clock:
          label: Make a station clock and a bench
          takes: { WOOD: 5 }
          fine: true
          shows: clock
          notice: A clock and a bench, and we could smell the tea urn.
        sheep:
          {
            label: Use what is lying about,
            shows: odd_sheep,
            notice: 'We took the scene for a farm, and were puzzled by the tickets.'
          }
        bench:
          label: Run one up at the workbench
          takes: { WOOD: 2 }
          building: WORKBENCH
          fine: true
          shows: clock
          notice: The station was so well joined that a gentleman tried to book to Culver.
    rails:
      title: The railway
      asks: Forty feet of rails must run off into the distance, getting smaller. It is work for the Beaver.
      ways:
        beaver:
          {
            label: Gnaw every sleeper a little shorter than the last,
            form: beaver,
            fine: true,
            shows: mountains,
            notice: 'The railway ran away to a point, and several people leaned out to look along it.'
          }
        moose:
          {
            label: 'Drag two trees on, side by side',
            form: moose,
            shows: forest,
            notice: The line appeared to be blocked by the line.
          }
        goose:
          {
            label: Walk the line out in muddy footprints,
            form: goose,
            shows: goose,
            notice: 'The railway had webbed feet, and wandered.'
          }
