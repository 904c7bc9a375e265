# The chapters of the keepsake book, in order. docs/keepsakes.md explains each key.
# A chapter's title and blank are read before anything in it is found, so they must give nothing away.
company:
  title: Good company
  blank: The valley is not as empty as it looks.
  pages:
    - title: Maud
      when: day >= 1
      portrait: maud
      caption: Found in a stump, already disapproving. Likes to be kept dry and told things.
      tellings:
        [
          talk_strangers,
          talk_company,
          talk_last_act,
          talk_afterwards,
          talk_about_you,
          talk_promises,
          talk_come_back,
          thread_gap,
          thread_lodger,
          season_book,
          season_run,
          talk_small
        ]
    - title: Tam
      when: met.tam
      portrait: tam
      caption: Twelve, and ready. Knows everybody's lines, and would like to know yours. Fond of jam and feathers.
      tellings: [tam]
    - title: Odo
      when: met.odo
      portrait: odo
      caption: Keeps a wagon and an account. He charged for sitting for this, and will take a spoon in payment.
      tellings: [odo]
    - title: Wren
      when: met.wren
      portrait: wren
      caption: Rows the ferry in one glove. Bring her tea, or a small wooden boat, and don't expect a speech.
      tellings: [wren]
    - title: Pip
      when: met.pip
      portrait: pip
      caption: A hatchet, and thrilled about it. Has asked to see this page eleven times.
      tellings: [pip, pip_grows, pip_shows]

tales:
  title: Tales by the fire
  gathers: tale
  blank: For evenings still to come.
  counted: true
  final: [memory.ending]

play:
  title: The play
  when: memory.knows_theatre
  gathers: scene
  blank: The next scene waits on the stage.

repertory:
  title: In repertory
  when: memory.rep
  blank: Still in the trunk, or wherever it has got to.
  counted: true
  pages:
    - title: The Late Lord Pellow
      item: SCRIPT_PELLOW
      tellings: [rep_pellow.found, rep_pellow.casting, rep_pellow.notes, rep_pellow.notes_left]
    - title: Two Hundred Yards
      item: SCRIPT_FERRY
      tellings: [rep_ferry.found, rep_ferry.casting, rep_ferry.notes]
    - title: Queen Ingrith the Doomed
      item: SCRIPT_QUEEN
      tellings:
        [
          rep_queen.found,
          rep_queen.found_left,
          rep_queen.crown,
          rep_queen.casting,
          rep_queen.notes,
          rep_queen.notes_left
        ]
    - title: Your own play
      item: SCRIPT_OWN
      tellings: [rep_own]

woodcutters:
  title: Those who came before
  when: memory.knows_six
  blank: She tells each one on the spot, as you carry her round the valley.
  counted: memory.knows_six
  pages:
    - title: Jory, the first
      portrait: jory
      caption: Nine years, and not one question.
      tellings: [talk_woodcutters.jory]
    - title: Fitch, the second
      portrait: fitch
      caption: Two days. She may keep the boot.
      tellings: [talk_woodcutters.fitch]
    - title: Hanne, the third
      portrait: hanne
      caption: Five years, all of them just under the note.
      tellings: [talk_woodcutters.hanne]
    - title: Marl, the fourth
      portrait: marl
      caption: Eleven years of putting the trees back.
      tellings: [talk_woodcutters.marl]
    - title: Sabe, the fifth
      portrait: sabe
      caption: Three years. She did not imagine it.
      tellings: [talk_woodcutters.sabe]
    - title: Col, the sixth
      portrait: col
      caption: One summer. Look up, in spring.
      tellings: [talk_woodcutters.col]

lost_property:
  title: Lost property
  when: count.encounter.began
  blank: Still at large, in the far valley.
  counted: true
  pages:
    - title: The Bear
      when: settled.bear
      item: BEARSKIN
      caption: Wanted only to go off after somebody. Now a coat.
      tellings: [lost_property.bear]
    - title: The Shears
      when: settled.shears
      item: THIMBLE
      caption: Thought that everyone could do with taking in, and were minding this for a friend.
      tellings: [lost_property.shears]
    - title: The Thunder
      when: settled.thunder
      item: THUNDER_SHIELD
      caption: Never once went early.
      tellings: [lost_property.thunder]
    - title: The Limelight
      when: settled.limelight
      item: LENS
      caption: Could not take its eye off you.
      tellings: [lost_property.limelight]
    - title: The logjam
      when: count.errand.done.logjam
      item: PENCIL
      caption: Callers by water only. You left with a pencil, and splinters in your gums.
      tellings: [lost_property.logjam]
    - title: The wind gap
      when: count.errand.done.windgap
      item: TUNING_FORK
      caption: The north wind blinked first.
      tellings: [lost_property.windgap]
    - title: The needle
      when: count.errand.done.needle
      item: STOPWATCH
      caption: Eleven spoons, a monocle and this.
      tellings: [lost_property.needle]

carvings:
  title: Carvings
  blank: Still inside a log somewhere.
  counted: true
  pages:
    - title: The spoon
      when: count.crafted.CARVED_SPOON
      item: CARVED_SPOON
      caption: Everybody's first. Somewhere between the tree and the shavings, it turned out to have a hollow in it.
    - title: The bird
      when: count.crafted.CARVED_BIRD
      item: CARVED_BIRD
      caption: It was going to be an eagle, until the knife slipped. Twice.
    - title: The whistle
      when: count.crafted.CARVED_WHISTLE
      item: CARVED_WHISTLE
      caption: It has two notes, and something in the woods answers to the lower one.
    - title: The boat
      when: count.crafted.CARVED_BOAT
      item: CARVED_BOAT
      caption: Lists a little to the left, like all the best boats, and has never lost a passenger.
    - title: The likeness of Maud
      when: count.crafted.CARVED_AXE
      item: CARVED_AXE
      caption: Taken from the life. The sitter gave notes throughout.
    - title: The mask
      when: count.crafted.CARVED_MASK
      item: CARVED_MASK
      caption: Hold the lamp high and it weeps; hold it low and it has just thought of something.

# The parts of a serial share a page, whose title is read from the first part on.
festivals:
  title: Festivals
  gathers: gathering
  blank: The company keeps its own, all round the year.

presents:
  title: Things that turned up
  gathers: present
  blank: Something is usually waiting, on a new day.
  pages:
    - { title: Your hat, tellings: [serial_nest] }
    - { title: The paper navy, tellings: [serial_admiral] }
    - { title: The pebbles, tellings: [serial_critic] }
    - { title: The newspaper, tellings: [serial_gazette] }
    - { title: The hen, tellings: [serial_hen] }
    - { title: The knitting, tellings: [serial_knitting] }
    - { title: A correspondent, tellings: [serial_letter] }
    - { title: An exclusive offer, tellings: [serial_loyalty] }
    - { title: The very small theatre, tellings: [serial_mice] }
    - { title: Odd jobs, tellings: [serial_night_shift] }
    - { title: The seed, tellings: [serial_seed] }
    - { title: The umbrella, tellings: [serial_umbrella] }
    - { title: Your tree, tellings: [own_tree, own_tree_young, own_tree_grown, own_tree_seasons] }
    - { title: Post from far away, tellings: [letters_away] }
    - { title: Post from friends, tellings: [letters_near] }

productions:
  title: Our own productions
  blank: Still to be found, cast and built.
  pages:
    - { title: Building the inn, tellings: [handiwork] }
    - { title: 'Not Before the Bishop', tellings: [not_before_the_bishop, backstage_not_before_the_bishop] }
    - { title: 'The Third Stair', tellings: [the_third_stair, backstage_the_third_stair] }
    - { title: 'Left Luggage', tellings: [left_luggage, backstage_left_luggage] }
    - {
        title: 'The Crown Against a Pig',
        tellings: [the_crown_against_a_pig, backstage_the_crown_against_a_pig]
      }
    - { title: 'Oh, Marjorie!', tellings: [oh_marjorie, backstage_oh_marjorie] }
    - { title: 'Egbert, or the Triumph of Drainage', tellings: [egbert, backstage_egbert] }
    - { title: 'The Mortgage', tellings: [the_mortgage, backstage_the_mortgage] }
    - { title: 'The Shed', tellings: [the_shed, backstage_the_shed] }
    - { title: 'A Hundred Years Hence', tellings: [a_hundred_years_hence, backstage_a_hundred_years_hence] }
    - { title: 'The Frontier', tellings: [the_frontier, backstage_the_frontier] }
    - { title: 'Who Rang for Tea?', tellings: [who_rang_for_tea, backstage_who_rang_for_tea] }
    - { title: 'The Stolen Saturday', tellings: [the_stolen_saturday, backstage_the_stolen_saturday] }
    - { title: 'After You', tellings: [after_you, backstage_after_you] }
    - { title: 'The End, to Begin With', tellings: [the_end_to_begin_with, backstage_the_end_to_begin_with] }
    - { title: 'Come Down and Fight', tellings: [come_down_and_fight, backstage_come_down_and_fight] }
    - { title: 'Never a Cross Word', tellings: [never_a_cross_word, backstage_never_a_cross_word] }
    - { title: Between plays, tellings: [company_early, company_middle, company_late, company_later] }
    - { title: Mending the theatre, tellings: [mending] }

callers:
  title: Callers
  blank: Whoever comes to the table next.
  pages:
    - { title: In any month, tellings: [callers, callers_all_year] }
    - { title: In spring, tellings: [callers_spring] }
    - { title: In summer, tellings: [callers_summer] }
    - { title: In autumn, tellings: [callers_autumn] }
    - { title: In winter, tellings: [callers_winter] }

speeches:
  title: Speeches
  when: visited.stage
  gathers: monologue
  blank: Not yet given on the stage.
  counted: true
  final: [memory.ending]

interludes:
  title: Interludes
  gathers: cutscene
  blank: These come when they are ready.

endings:
  title: How it ended
  when: act >= 3
  blank: For an ending not yet seen. Start again, from Settings, and this book comes with you.
  counted: memory.ending
  pages:
    - title: As written
      tellings: [endings.written]
    - title: Held over
      tellings: [endings.rewritten]
    - title: The book changes hands
      tellings: [endings.book]
