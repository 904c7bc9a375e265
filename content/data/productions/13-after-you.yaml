after_you:
  title: After You
  about: A polar adventure. Three people, one tent and one biscuit, and nobody likes to take it.
  found:
    {
      at: icehouse,
      rumour: 'A small flag has been noticed behind the ice house, with something buried under it.'
    }
  contested:
    role: Navigator
    by: [wren, tam]
  cast: { Cook: odo }
  poster: poster_after_you
  jobs:
    tent:
      title: The tent
      asks: The expedition needs a tent that is just too small for three.
      ways:
        sewn:
          label: Sew one, and hang a lamp in it
          takes: { FIBER: 6, WOOD: 2 }
          fine: true
          shows: lanterns
          notice: The little lit tent looked so far from anywhere that we felt for our latchkey.
        table:
          label: Get under a table
          shows: table
          notice: The expedition wintered under a table, and struck its head whenever it was moved to speak.
        forester:
          label: Pitch one as a Forester would, for a bad night
          takes: { FIBER: 2 }
          class: HUNTER
          fine: true
          shows: lanterns
          notice: The tent had been pitched by a person who expected the worst, and it hummed in the wind.
    biscuit:
      title: The biscuit
      asks: The biscuit has to be made in twelve sizes, each smaller than the last.
      ways:
        baked:
          label: Bake all twelve, of pounded berries and seed
          takes: { BERRY: 6, HERB: 1 }
          fine: true
          shows: pennies
          notice: The biscuit gave the performance of the evening, and was visibly wasted by the end.
        log:
          label: Saw one slice off a log
          shows: moon
          notice: The biscuit was a foot across and had bark on, and we saw no cause for alarm.
        doctor:
          label: Make the kind that a Hedge Doctor gives to invalids
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: pennies
          notice: The biscuit was so grey and so hard that to see it longed for was terrible.
    furs:
      title: The furs
      asks: The Commander must be dressed for sixty degrees of frost.
      ways:
        quilted:
          label: Quilt a suit, and frost it with white clay
          takes: { FIBER: 5, CLAY: 1 }
          fine: true
          wears: snowsuit
          notice: There was rime on the Commander's eyebrows, and the front row sent out for rugs.
        tweeds:
          label: Turn up my collar
          wears: tweeds
          notice: The Commander had come to the Pole dressed for a look at some bullocks.
        chapman:
          label: Have them free, for a mention, as a Chapman can
          class: MERCHANT
          fine: true
          wears: snowsuit
          notice: The furs were superb, and we learned in the blizzard where they may be had.
    ice:
      title: The pack ice
      asks: Slabs of chalk have to be shoved together until they rear up, as sea ice does. It is work for the Moose.
      ways:
        moose:
          label: Put my head down, and be the tide
          form: moose
          fine: true
          shows: mountains
          notice: The ice stood up in ridges twice the height of a man, and groaned from time to time.
        beaver:
          label: Lay them flat, and point the joints
          form: beaver
          shows: field
          notice: The frozen waste had been nicely paved, and could have been crossed with a perambulator.
        goose:
          label: Leave the slabs, and moult over everything
          form: goose
          shows: flock
          notice: The polar ice rose whenever a door was opened, and much of it came home with us.
