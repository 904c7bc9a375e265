# A story that takes some real days. Each stage turns up as the thing marked New.
four_hundred_and_one:
  title: Number four hundred and one
  when: met.nesta, seen.nesta.verdict
  aside: true
  stages:
    - tells: new_lamp.order
      call: The Committee has written to Nesta.
    - tells: new_lamp.post
      needs: has.WOOD >= 3
      asks: Nesta wants three pieces of wood for a lamp post.
      call: The new lamp post goes up.
    - tells: new_lamp.lit
      weekday: saturday
      call: Number four hundred and one is to be lit.
