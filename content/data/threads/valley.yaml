# The companion's own year, and eight threads of strangers and animals for its middle and end. Their ink is in content/year.

pip_older:
  title: Pip, getting older
  when: memory.ending = written, seen.pip_shows.all_the_rest
  aside: true
  stages:
    - { tells: pip_older.dislike, call: Pip has found a new feeling. }
    - { tells: pip_older.mug, after: 26, call: Pip is practising a jump. }
    - { tells: pip_older.badger, after: 8, call: The badger may have something to say. }
    - { tells: pip_older.door, after: 28, call: Pip has been asking about biscuit tins. }
    - { tells: pip_older.insults, after: 16, call: Pip is thinking some things over. }
    - { tells: pip_older.notes_for_you, after: 30, call: Pip has a note to give you. }
    - { tells: pip_older.offer, after: 30, call: A letter is on its way to Pip. }
    - { tells: pip_older.flop, after: 10, call: Pip takes a first class at the school. }
    - { tells: pip_older.coats, after: 28, call: There will be news from the school. }
    - { tells: pip_older.crack, after: 32, call: Pip wants a serious word. }
    - tells: pip_older.handle
      after: 7
      needs: has.WOOD >= 1
      asks: Bring a piece of wood for Pip's new handle.
      call: Pip is to have a new handle.
    - { tells: pip_older.hook, after: 34, call: The school is writing to Pip. }

maud_list:
  title: After the tour
  when: memory.ending, companion = maud, met.odo
  week: 9
  aside: true
  stages:
    - { tells: maud_list.found, call: The prompt desk has a paper under its leg. }
    - { tells: maud_list.bed, after: 21, call: Maud is to stay in bed. }
    - { tells: maud_list.swim, after: 28, call: Maud is to learn to swim. }
    - { tells: maud_list.hat, after: 28, call: A green hat is being looked for. }
    - { tells: maud_list.painting, after: 28, call: Maud is to take something up. }
    - { tells: maud_list.hobday, after: 28, call: Mr Hobday is to have his answer. }
    - { tells: maud_list.hobday_answers, after: 14, call: A reply is due from Mr Hobday. }
    - { tells: maud_list.phyllis, after: 28, call: The next item on the list is Phyllis. }
    - { tells: maud_list.phyllis_answers, after: 16, call: A reply is due from Phyllis. }
    - { tells: maud_list.visit, after: 30, call: Phyllis is coming to have a look. }
    - { tells: maud_list.clock, after: 24, call: A heavy parcel is on the road. }
    - { tells: maud_list.seven, after: 28, call: The list still has a seventh item. }

grinder:
  title: The knife-grinder
  when: memory.knows_theatre, met.wren, met.tam
  week: 14
  stages:
    - { tells: grinder.arrives, call: A barrow is coming along the road. }
    - tells: grinder.axle
      after: 3
      needs: has.WOOD >= 3
      asks: Bring Mrs Gorringe three pieces of wood.
      call: Mrs Gorringe will inspect your wood.
    - { tells: grinder.lesson, after: 5, call: Mrs Gorringe has been watching you work. }
    - { tells: grinder.too_far, after: 5, call: Mrs Gorringe is meeting the neighbours. }
    - { tells: grinder.leaves, after: 5, call: The axle will be ready. }

dam:
  title: The real beaver
  when: memory.knows_theatre
  week: 20
  stages:
    - { tells: dam.wet, call: The path by the alders is getting wet. }
    - tells: dam.timber
      after: 3
      needs: has.WOOD >= 4
      asks: Bring the beaver four pieces of wood.
      call: The beaver will see you about a job.
    - { tells: dam.night_work, after: 5, call: There is work to do under the water. }
    - tells: dam.spate
      after: 5
      needs: has.STONE >= 3
      asks: Bring three stones for the dam.
      call: There is rain in the hills above the dam.
    - { tells: dam.pond, after: 6, call: The new pond is clearing. }

coat:
  title: Hob Sallis
  when: memory.knows_theatre
  week: 26
  stages:
    - { tells: coat.confided, call: A hurdle-maker is coming for hazel rods. }
    - { tells: coat.told, after: 4, call: The carrier will be stopping with passengers. }
    - { tells: coat.comes_back, after: 6, call: Hob wants a word with you. }
    - { tells: coat.shut_door, after: 4, call: Something must be done about Hob. }
    - tells: coat.market
      after: 3
      needs: has.WOOD >= 4
      asks: Cut four pieces of wood for Hob.
      call: Hob's wood is to go to market.
    - { tells: coat.mended, after: 7, call: Hob may come for rods again. }

gates:
  title: The man from County Gates
  when: memory.knows_theatre, met.odo, met.wren, met.tam
  week: 33
  stages:
    - { tells: gates.arrives, call: The county is sending a man. }
    - { tells: gates.sandwiches, after: 4, call: Mr Blount hopes to join you for lunch. }
    - { tells: gates.plot, after: 5, call: The company means to ask about the balloon. }
    - { tells: gates.talk, after: 5, call: 'Mr Blount gives a talk, with slides.' }
    - { tells: gates.report, after: 5, call: Mr Blount's report is due. }

thatcher:
  title: The carrier's roof
  when: memory.knows_theatre
  week: 39
  stages:
    - { tells: thatcher.arrives, call: The parish is sending a thatcher. }
    - { tells: thatcher.night, after: 4, call: The thatcher has still to make a start. }
    - tells: thatcher.rope
      after: 4
      needs: has.FIBER >= 3
      asks: Bring Nan Tolley three lots of flax for a rope.
      call: Nan will try the ladder with a rope on.
    - { tells: thatcher.patch, after: 6, call: The carrier's oats are getting wet. }
    - { tells: thatcher.ridge, after: 6, call: The roof is to be finished. }

antiquary:
  title: The Stump People
  when: memory.knows_theatre, met.odo
  week: 46
  stages:
    - { tells: antiquary.arrives, call: There is string round the rubbish heap. }
    - { tells: antiquary.king, after: 5, call: Dr Strake expects a great find. }
    - { tells: antiquary.translation, after: 5, call: Dr Strake is reading the inscription. }
    - { tells: antiquary.paper, after: 5, call: The Institute is coming to hear the paper. }
    - { tells: antiquary.label, after: 12, call: A card is due from the museum. }

rival:
  title: The champion
  when: memory.knows_theatre, met.odo, met.tam
  week: 50
  stages:
    - { tells: rival.arrives, call: There is chalk on your stumps. }
    - { tells: rival.watched, after: 5, call: Bess Gudgeon practises at dawn. }
    - tells: rival.match
      after: 6
      needs: has.WOOD >= 4
      asks: Have four pieces of wood ready for the winner's bench.
      call: The match. One larch each.
    - { tells: rival.forfeit, after: 5, call: Bess Gudgeon is coming for her day. }
    - { tells: rival.ranked, after: 7, call: The Fellers' Annual is in the post. }

echo:
  title: The quarry echo
  when: memory.knows_theatre, met.odo, met.tam
  week: 53
  stages:
    - { tells: echo.arrives, call: There is shouting in the old quarry. }
    - { tells: echo.excursion, after: 5, call: Mr Ruddock's bills are at the printer's. }
    - { tells: echo.opening, after: 6, call: The grand opening of the echo. }
    - tells: echo.amends
      after: 4
      needs: has.WOOD >= 5
      asks: Take five pieces of wood up to the quarry.
      call: Something must be done for the carrier.
    - { tells: echo.news, after: 7, call: The constable is making enquiries. }
