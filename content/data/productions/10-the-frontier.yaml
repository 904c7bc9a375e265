the_frontier:
  title: The Frontier
  about: Two sentries, one painted line, and a war that may be over.
  found:
    {
      at: moor,
      rumour: 'There is a sentry box on the high moor that nobody remembers, and a script nailed up inside it.'
    }
  contested:
    role: Enemy
    by: [wren, tam]
  cast: { General: odo }
  poster: poster_the_frontier
  jobs:
    boxes:
      title: The sentry boxes
      asks: There must be two sentry boxes, exactly alike.
      ways:
        pair:
          label: Build a pair, plank for plank
          takes: { WOOD: 8 }
          fine: true
          shows: soldier
          notice: The two boxes were so alike that we forgot which side we were on.
        one:
          {
            label: 'Build none, and share an umbrella',
            shows: umbrella,
            notice: 'The two nations had one umbrella, which made the hostilities hard to credit.'
          }
        killer:
          label: Build them as a Giant-Killer remembers them
          takes: { WOOD: 3 }
          class: SOLDIER
          fine: true
          shows: soldier
          notice: An old soldier near us said that the boxes were right, even to the place for keeping a sausage.
    line:
      title: The line
      asks: The frontier has to be painted down the middle of the stage, and on through the audience.
      ways:
        white:
          label: Lay it in white clay, dead straight
          takes: { CLAY: 3 }
          fine: true
          shows: gate
          notice: The line ran down the aisle and divided husbands from wives, who by the interval were eyeing each other.
        string:
          {
            label: Put down a bit of string,
            shows: cut_rope,
            notice: "The frontier caught on the General's spur, and left with him."
          }
        chapman:
          {
            label: 'Sell the two halves of the house separately, as a Chapman would',
            class: MERCHANT,
            fine: true,
            shows: gate,
            notice: 'We had been sold a ticket for the east side, and are ashamed of how soon we disliked the west.'
          }
    rations:
      title: The rations
      asks: One sentry has only bread and the other only jam. The company would like it to be real.
      ways:
        jam:
          label: Make the jam, and enough for rehearsals
          takes: { BERRY_JAM: 2 }
          fine: true
          shows: pudding
          notice: When the bread at last met the jam there was a sigh from the whole house.
        wood:
          {
            label: Paint a block of wood,
            shows: nail,
            notice: 'The sentries shared a piece of wood, and pretended to like it.'
          }
        forester:
          {
            label: 'Bring something from the snares, as a Forester can',
            class: HUNTER,
            fine: true,
            shows: soup,
            notice: 'A real stew was cooked on the frontier, and the smell crossed it without papers.'
          }
    barrier:
      title: The barrier
      asks: The pole across the road must be thirty feet long and balance on a finger. It is work for the Beaver.
      ways:
        beaver:
          {
            label: Shave it until it balances,
            form: beaver,
            fine: true,
            shows: swords,
            notice: 'The great pole rose at a touch, like a thought, and was never once raised for anybody.'
          }
        moose:
          {
            label: 'Push a tree over, across the road',
            form: moose,
            shows: oak,
            notice: 'The barrier was a fallen tree, and could not be raised when peace came.'
          }
        goose:
          {
            label: Stand in the road and be the barrier,
            form: goose,
            shows: goose,
            notice: 'The frontier was guarded by a goose, and we did not see what the soldiers were for.'
          }
