# A play for the company to put on, after the ending. Its story is in moths_ball.ink.
moths_ball:
  title: The Moths' Ball
  about: A romance. A moth has fallen for a lamp, and her mother has seen it all before.
  found:
    {
      at: last_lamp,
      rumour: Nesta has been lighting her lamp with the pages of a play. Go and save the rest.
    }
  contested: { role: Lamp, by: [nesta, odo] }
  cast: { Mother: tam }
  jobs:
    wings:
      title: The wings
      asks: A moth must have wings.
      ways:
        sewn:
          label: Weave them of flax
          takes: { FIBER: 4 }
          fine: true
          wears: sheet
          notice: The wings were so lifelike that a lady reached for her slipper.
        elbows:
          label: Stick your elbows out
          notice: The Moth appeared to be carrying two parcels.
    post:
      title: The lamp post
      asks: The Lamp needs a post to stand on, and only a beast could shift one.
      ways:
        beaver: { label: Gnaw one to size, form: beaver, fine: true, shows: lanterns }
        moose: { label: Pull one up and bring it, form: moose, fine: true, shows: lanterns }
        goose:
          { label: Hiss until one is delivered, form: goose, notice: The post had been left at an angle. }
