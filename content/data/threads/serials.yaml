# The serials of content/daily. One that is under way when Maud goes is ended by its `afterwards`.
# One that has an `opening_pip` can begin after that, and is then told with Pip throughout.

nest:
  title: Your hat
  stages:
    - tells: serial_nest.opening
      call: Something is the matter with your hat.
    - tells: serial_nest.two
      after: 2
      call: The building work in your hat goes on.
    - tells: serial_nest.three
      after: 2
      call: Look into the hat, quietly.
    - tells: [serial_nest.four, serial_nest.hatched]
      after: 3
      call: The eggs are due.
    - tells: serial_nest.five
      after: 3
      call: Flying lessons, from the brim.
    - tells: [serial_nest.six, serial_nest.afterwards]
      after: 2
      call: You may get your hat back.

letter:
  title: Miss Garvie’s letters
  when: seen.serial_nest.opening
  stages:
    - tells: serial_letter.opening
      call: There is post on its way.
    - tells: serial_letter.two
      after: 2
      call: An answer is due from the lighthouse.
    - tells: serial_letter.three
      after: 3
      call: Miss Garvie is sending something.
    - tells: serial_letter.four
      after: 3
      call: News of the acorn, by the tinker.
    - tells: serial_letter.five
      after: 3
      call: More post from Scaur Rock.
    - tells: [serial_letter.six, serial_letter.afterwards]
      after: 3
      call: A last letter from Scaur Rock.

night_shift:
  title: The Night Shift
  week: 2
  stages:
    - tells: serial_night_shift.opening
      call: Have a look at your boots.
    - tells: serial_night_shift.two
      after: 2
      call: The Night Shift owes you an answer.
    - tells: serial_night_shift.three
      after: 2
      call: See what the trap has caught.
    - tells: serial_night_shift.four
      after: 2
      call: Another note, in charcoal.
    - tells: [serial_night_shift.five, serial_night_shift.afterwards]
      after: 2
      call: The Night Shift answers your question.

loyalty:
  title: Odo’s Circle
  when: met.odo
  week: 3
  stages:
    - tells: serial_loyalty.opening
      call: Odo has been printing something.
    - tells: serial_loyalty.two
      after: 2
      call: A statement is due from Odo.
    - tells: serial_loyalty.three
      after: 2
      call: Odo is building something behind the wagon.
    - tells: serial_loyalty.four
      after: 2
      call: Odo adds up your stamps.
    - tells: serial_loyalty.five
      after: 2
      call: The matter of the tenth stamp.
    - tells: [serial_loyalty.six, serial_loyalty.afterwards]
      after: 2
      call: The reward, if there is one.

admiral:
  title: The war with Upstream
  week: 5
  stages:
    - tells: [serial_admiral.opening, serial_admiral.opening_pip]
      call: Keep an eye on the stream.
    - tells: [serial_admiral.two, serial_admiral.two_pip]
      after: 2
      call: More ships are expected.
    - tells: [serial_admiral.three, serial_admiral.three_pip]
      after: 2
      call: The Admiral makes her next move.
    - tells: [serial_admiral.four, serial_admiral.four_pip]
      after: 3
      call: Watch the stream for a boat.
    - tells: [serial_admiral.five, serial_admiral.five_pip, serial_admiral.afterwards]
      after: 2
      call: See whether the Admiral noticed.

knitting:
  title: The knitting
  when: memory.knows_theatre
  week: 7
  stages:
    - tells: serial_knitting.opening
      call: There is a use for that wool.
    - tells: serial_knitting.two
      after: 2
      call: Hold the knitting up, and see what it is.
    - tells: serial_knitting.three
      after: 2
      call: The pattern does something odd.
    - tells: serial_knitting.four
      after: 3
      call: The last rows.
    - tells: [serial_knitting.five, serial_knitting.afterwards]
      after: 2
      call: The knitting comes out from under its stone.

critic:
  title: The pebbles
  week: 8
  stages:
    - tells: serial_critic.opening
      call: 'Mind where you tread: there are pebbles.'
    - tells: serial_critic.two
      after: 2
      call: The second notice is due.
    - tells: serial_critic.three
      after: 2
      call: See how the critic took it.
    - tells: serial_critic.four
      after: 2
      call: The critic may call in person.
    - tells: [serial_critic.five, serial_critic.afterwards]
      after: 3
      call: One more look for pebbles.

hen:
  title: The hen
  when: memory.knows_one_night
  week: 15
  stages:
    - tells: [serial_hen.opening, serial_hen.opening_pip]
      call: Something small is walking up the road.
    - tells: [serial_hen.two, serial_hen.two_pip]
      after: 2
      call: The hen continues her inspection.
    - tells: [serial_hen.three, serial_hen.three_pip]
      after: 2
      call: Another try at calling the hen.
    - tells: [serial_hen.four, serial_hen.four_pip]
      after: 2
      call: Marjorie has a decision to make.
    - tells: [serial_hen.five, serial_hen.five_pip, serial_hen.afterwards]
      after: 3
      call: The inspector’s report is due.

umbrella:
  title: The umbrella
  week: 22
  stages:
    - tells: [serial_umbrella.opening, serial_umbrella.opening_pip]
      call: An umbrella wants claiming.
    - tells: [serial_umbrella.two, serial_umbrella.two_pip]
      after: 2
      call: See what the cloud has been up to.
    - tells: [serial_umbrella.three, serial_umbrella.three_pip]
      after: 2
      call: The cloud is outgrowing the umbrella.
    - tells: [serial_umbrella.four, serial_umbrella.four_pip]
      after: 2
      call: Weather is coming over the ridge.
    - tells: [serial_umbrella.five, serial_umbrella.five_pip, serial_umbrella.afterwards]
      after: 3
      call: Rain is forecast, of a familiar kind.

gazette:
  title: The Valley Enquirer
  when: met.tam
  week: 29
  stages:
    - tells: [serial_gazette.opening, serial_gazette.opening_pip]
      call: Tam has been asking for paper.
    - tells: [serial_gazette.two, serial_gazette.two_pip]
      after: 2
      call: The Enquirer prints your statement.
    - tells: [serial_gazette.three, serial_gazette.three_pip]
      after: 2
      call: The problem page opens.
    - tells: [serial_gazette.four, serial_gazette.four_pip]
      after: 3
      call: A bumper number of the Enquirer.
    - tells: [serial_gazette.five, serial_gazette.five_pip, serial_gazette.afterwards]
      after: 3
      call: The Enquirer’s biggest story.

seed:
  title: The eavesdrop
  week: 37
  stages:
    - tells: [serial_seed.opening, serial_seed.opening_pip]
      call: The tinker is leaving a pot.
    - tells: [serial_seed.two, serial_seed.two_pip]
      after: 2
      call: The seed should be up.
    - tells: [serial_seed.three, serial_seed.three_pip]
      after: 2
      call: Measure the eavesdrop.
    - tells: [serial_seed.four, serial_seed.four_pip]
      after: 3
      call: The eavesdrop is coming into bud.
    - tells: [serial_seed.five, serial_seed.five_pip, serial_seed.afterwards]
      after: 2
      call: The bud opens.

mice:
  title: The very small theatre
  when: memory.knows_theatre
  week: 45
  stages:
    - tells: serial_mice.opening
      call: An old model box is about to turn up.
    - tells: serial_mice.two
      after: 2
      call: The mice hold auditions.
    - tells: serial_mice.three
      after: 2
      call: The mice have their dress rehearsal.
    - tells: serial_mice.four
      after: 2
      call: Tickets are being sent round.
    - tells: serial_mice.five
      call: First night, for the mice.
    - tells: [serial_mice.six, serial_mice.afterwards]
      after: 2
      call: The mice get out.
