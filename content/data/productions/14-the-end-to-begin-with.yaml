the_end_to_begin_with:
  title: The End, to Begin With
  about: An experiment. It runs backwards, from the curtain call to the first line, and the author is twenty.
  found:
    {
      at: camp,
      rumour: 'A young man in a cape is standing in your clearing with his back turned, waiting to be discovered.'
    }
  contested:
    role: Latter
    by: [odo, tam]
  cast: { Waitress: wren }
  poster: poster_the_end_to_begin_with
  jobs:
    cup:
      title: The cup
      asks: A broken cup has to gather itself up off the floor, and be whole.
      ways:
        threaded:
          label: Make it in pieces, on one drawstring
          takes: { CLAY: 3, FIBER: 2 }
          fine: true
          shows: mugs
          notice: A smashed cup leapt up whole into the hand, and we thought of several things of our own.
        paste:
          label: Stick it together while they wait
          shows: cracked_jug
          notice: Time ran backwards at the speed of glue.
        wright:
          label: Hinge and spring it, as a Wright would
          takes: { CLAY: 1 }
          class: ENGINEER
          fine: true
          shows: mugs
          notice: The cup shut like a daisy, with the tea inside it.
    tree:
      title: The tree on the hill
      asks: An oak has to grow sixty years younger in the course of the evening.
      ways:
        sleeved:
          label: Build it in sleeves, like a telescope
          takes: { WOOD: 8 }
          fine: true
          shows: oak
          notice: The oak drew in its branches so gradually that we never caught it at it.
        chopped:
          label: Take a bit off it between speeches
          shows: axe_in_stump
          notice: One of the characters kept going over and attacking a tree.
        bench:
          label: Make five at the workbench, each smaller
          takes: { WOOD: 3 }
          building: WORKBENCH
          fine: true
          shows: oak
          notice: By the last scene the great oak was two leaves, and the children all but trod on it.
    years:
      title: The years
      asks: The Former has to go from seventy to seven without leaving the stage.
      ways:
        coats:
          label: Sew seven coats, to come off one by one
          takes: { FIBER: 7 }
          fine: true
          wears: tweeds
          notice: The Former put off the years a coat at a time, and we had not known what they weighed.
        numbers:
          label: Wear a sheet, with my age pinned to it
          wears: sheet
          notice: The Former wore a number, and was taken by many for a lot in a sale.
        youngest:
          label: Just remember it, as a Youngest Child does
          class: SCOUT
          fine: true
          wears: overalls
          notice: With no help but a way of standing on one foot, the Former became seven.
    kite:
      title: The kite
      asks: A lost kite has to come back out of the sky, tail first, to the hand that let it go. It is work for the Goose.
      ways:
        goose:
          label: Take it up, and learn to fly backwards
          form: goose
          fine: true
          shows: children
          notice: A speck over the hill became a red kite, and came home, and the whole house put up its hand.
        moose:
          label: Reverse on with it, on an antler
          form: moose
          shows: moose
          notice: The kite returned from the heavens at walking pace, preceded by the back of a moose.
        beaver:
          label: Make a better one, in solid oak
          form: beaver
          shows: table
          notice: We readily believed that the kite had come down, but not that it had been up.
