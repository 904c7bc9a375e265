who_rang_for_tea:
  title: Who Rang for Tea?
  about: A whodunnit. Sir Hector died at four and rang for tea at half past, and the last page is missing.
  found:
    {
      at: camp,
      rumour: 'A flat parcel has been left at the camp, by a person who swept away the footprints.'
    }
  contested:
    role: Nephew
    by: [tam, odo]
  cast: { Secretary: wren }
  poster: poster_who_rang_for_tea
  jobs:
    body:
      title: Sir Hector
      asks: The whodunnit needs a body, to lie on the library carpet all evening.
      ways:
        stuffed:
          label: Stuff a baronet, and give him whiskers
          takes: { FIBER: 6 }
          fine: true
          shows: sleeper
          notice: Sir Hector lay so disagreeably that we could have done it ourselves.
        bolster:
          label: Put a hat on a bolster
          shows: man
          notice: The deceased was a bolster, and in the second scene the Nephew leaned on him.
        doctor:
          label: Lay him out as a Hedge Doctor would expect to find him
          takes: { FIBER: 2 }
          class: MEDIC
          fine: true
          shows: sleeper
          notice: The district nurse looked at the body from the fifth row, and put down her bag.
    piano:
      title: The piano
      asks: The detective has come to tune the piano, and there is no piano.
      ways:
        built:
          label: Build one, with a lid and a few notes that work
          takes: { WOOD: 6, FIBER: 2 }
          fine: true
          shows: table
          notice: The piano had one dead note, and we came to dread its turn.
        table:
          label: Sit at a table and say "plink"
          shows: singer
          notice: The Tuner supplied the notes by mouth, and could not get them in tune.
        whittled:
          label: Carve every key, as a Whittler would
          takes: { WOOD: 3 }
          class: ARTISAN
          fine: true
          shows: table
          notice: The piano was yellow in the middle keys, from three generations of the same waltz.
    bell:
      title: The bell
      asks: The library bell has to ring by itself, at the far end of a long cord.
      ways:
        hung:
          label: Fire a bell of clay, and run a cord through the wings
          takes: { CLAY: 3, FIBER: 2 }
          fine: true
          shows: teapot
          notice: It was a small, cross, well-bred bell, and the whole house jumped at it.
        cow:
          label: Borrow one from a cow
          shows: cow
          notice: Whenever tea was rung for, it was answered from a neighbouring field.
        cast:
          label: Cast a proper one, on a spring
          takes: { STONE: 2 }
          building: FORGE
          fine: true
          shows: teapot
          notice: The bell went on trembling after it had stopped, like a witness.
    bookcase:
      title: The revolving bookcase
      asks: Sir Hector is killed by a revolving bookcase, and the join must not show. It is work for the Beaver.
      ways:
        beaver:
          label: Gnaw it a pivot, true to a hair
          form: beaver
          fine: true
          shows: book
          notice: Half a ton of sermons went round without a whisper, and we have not trusted a shelf since.
        moose:
          label: Put an antler through the wall
          form: moose
          shows: door
          notice: The secret passage could be seen from the road.
        goose:
          label: Sit on top and flap until it turns
          form: goose
          shows: goose
          notice: The fatal bookcase took four minutes to come round, and Sir Hector must have waited for it.
