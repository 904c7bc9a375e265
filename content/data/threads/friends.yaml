# What changes in the lives of Odo, Wren and Tam. Each thread waits for the one before it, whose people it brings back.

odo_counter:
  title: Odo's shop
  when: met.odo, act >= 2
  week: 9
  stages:
    - tells: odo_counter.notion
      call: Odo has had a form from the county.
    - tells: odo_counter.counter
      after: 3
      needs: has.WOOD >= 4
      asks: Odo wants four logs for a counter.
      call: Odo's counter is to be built.
    - tells: odo_counter.opening
      after: 2
      weekday: saturday
      call: Odo's Grand Opening. You are to say a few words.
    - tells: odo_counter.cold
      call: Odo has something to say about your speech.
    - tells: [odo_counter.mended, odo_counter.trading]
      after: 7
      call: Odo is to call, on business.

wren_bell:
  title: The ferry bell
  when: met.wren, act >= 2
  week: 13
  stages:
    - tells: wren_bell.complaint
      call: There has been a complaint about the ferry.
    - tells: wren_bell.untied
      after: 4
      needs: has.FIBER >= 3
      asks: Wren wants three lots of flax for a bell rope.
      call: The rag is to come off the ferry bell.
    - tells: wren_bell.wanted
      after: 6
      call: Wren is to report on the bell.
    - tells: wren_bell.twice
      after: 6
      call: Listen out for the ferry bell.

odo_apprentice:
  title: Odo's apprentice
  when: thread.odo_counter = done
  week: 18
  stages:
    - tells: odo_apprentice.applicant
      call: Odo has advertised for help.
    - tells: odo_apprentice.lesson
      after: 4
      needs: has.CARVED_SPOON >= 1
      asks: Carve a spoon for Odo's lesson in selling.
      call: Odo is to give a lesson in selling.
    - tells: odo_apprentice.bottle
      after: 7
      call: Crake is to mind the shop by herself.
    - tells: [odo_apprentice.kept, odo_apprentice.rival]
      after: 6
      call: There will be news of Crake.

wren_swims:
  title: Wren and the water
  when: thread.wren_bell = done
  week: 25
  stages:
    - tells: wren_swims.admission
      call: Wren wants a word in private.
    - tells: wren_swims.lesson
      after: 3
      needs: has.FIBER >= 4
      asks: Wren wants four lots of flax for a line.
      call: Wren is expecting you behind the island.
    - tells: wren_swims.returned
      call: Wren is sending something back.
    - tells: wren_swims.again
      after: 7
      call: Wren may be speaking to you by now.
    - tells: wren_swims.afloat
      after: 8
      call: Wren has another lesson.

odo_debt:
  title: Odo's investment
  when: thread.odo_apprentice = done
  week: 31
  stages:
    - tells: odo_debt.prospectus
      call: Odo has had a caller with beautiful gloves.
    - tells: odo_debt.wharf
      after: 5
      call: Odo is getting ready for the barges.
    - tells: odo_debt.bailiff
      after: 5
      call: Odo's note falls due.
    - tells: odo_debt.settled
      after: 3
      needs: has.WOOD >= 6
      asks: Six logs would help to meet Odo's note.
      call: Mr Gedge is to add it all up.
    - tells: odo_debt.debtor
      after: 7
      call: Odo is to call about those logs.

wren_boat:
  title: Wren's boat
  when: thread.wren_swims = done
  week: 37
  stages:
    - tells: wren_boat.soft
      call: Wren wants your opinion of a piece of wood.
    - tells: wren_boat.sunk
      after: 4
      call: The patch is to be tried.
    - tells: wren_boat.building
      after: 3
      needs: has.WOOD >= 6
      asks: Wren wants six logs for a new boat.
      call: The new boat is to be built.
    - tells: wren_boat.launch
      after: 4
      weekday: sunday
      call: The new boat is to be launched, and wants a name.
    - tells: wren_boat.old_one
      after: 4
      call: Something must be done about the old boat.

odo_half_day:
  title: Odo's afternoon off
  when: thread.odo_debt = done
  week: 43
  stages:
    - tells: odo_half_day.order
      call: The county has written to Odo again.
    - tells: [odo_half_day.cornet, odo_half_day.paints]
      after: 7
      needs: has.BERRY >= 3
      asks: Odo wants three berries, for his new pastime.
      call: Odo is to show how far he has got.
    - tells: [odo_half_day.exposed, odo_half_day.idle]
      after: 5
      call: Odo has been acting on your opinion.
    - tells: odo_half_day.afternoon
      after: 3
      weekday: wednesday
      call: It is early closing at Odo's.

wren_late:
  title: Wren in the newspaper
  when: thread.wren_boat = done
  week: 48
  stages:
    - tells: wren_late.obituary
      call: Wren has found her name in the paper.
    - tells: wren_late.pilgrim
      after: 5
      call: The Society is sending a man.
    - tells: wren_late.unveiling
      after: 5
      needs: has.HERB >= 2
      asks: Mr Pobjoy wants two bunches of herbs for the unveiling.
      call: Wren's stone is to be unveiled.
    - tells: wren_late.living
      after: 7
      call: Wren is expecting a letter.

# Only where the play has ended, and the two of them can grow older. After "book" it follows the tea that he takes her.
courtship:
  title: Odo and Wren
  aside: true
  week: 6
  when: memory.ending, memory.ending != rewritten, days_since.play_act_three.the_door >= 10, met.odo, met.wren
  until: memory.ending = book, days_since.season_book.odo < 7
  stages:
    - tells: [letters_near.odo_one, courtship.second_cup]
      call: Odo has something on his mind.
    - tells: letters_near.odo_two
      after: 9
      call: Wren has a question about Odo.
    - tells: letters_near.odo_three
      after: 12
      call: Odo is sending some samples.
    - tells: letters_near.odo_four
      after: 8
      call: Wren is writing to you.
    - tells: courtship.supper
      after: 14
      needs: &on_good_terms met.odo, met.wren, not memory.odo_offended, not memory.wren_offended
      asks: &make_it_up Odo and Wren have news, for when you are on good terms with both.
      call: Odo is giving a supper, and needs a third.
    - tells: courtship.ledger
      after: 16
      needs: *on_good_terms
      asks: *make_it_up
      call: Wren has found something in the boat.
    - tells: courtship.ashore
      after: 4
      call: Odo has been seen on the far side of the lake.
    - tells: courtship.owing
      after: 7
      call: The red book is to be gone into.
    - tells: courtship.cold_feet
      after: 16
      needs: *on_good_terms
      asks: *make_it_up
      call: Wren wants a word about Odo.
    - tells: letters_near.odo_five
      after: 12
      call: Odo has been asked out in the boat.
    - tells: courtship.proposal
      after: 6
      needs: *on_good_terms
      asks: *make_it_up
      call: Odo wants you to hold the boat.
    - tells: letters_near.odo_six
      after: 2
      call: Odo is lettering a notice.
    - tells: courtship.belated
      after: 10
      needs: *on_good_terms
      asks: *make_it_up
      call: Odo and Wren have some unfinished business.
    - tells: courtship.arrangements
      after: 10
      needs: has.FIBER >= 2, not memory.odo_offended, not memory.wren_offended
      asks: Odo and Wren want two lots of flax, and to be on good terms with you.
      call: There is a wedding to arrange.
    - tells: courtship.wedding
      after: 7
      weekday: saturday
      needs: *on_good_terms
      asks: *make_it_up
      call: Odo and Wren's wedding.

tam_room:
  title: A room for Tam
  when: met.tam, act >= 2
  week: 11
  stages:
    - tells: tam_room.basket
      call: Tam has a question about wicker.
    - tells: tam_room.door
      after: 3
      needs: has.WOOD >= 3
      asks: Tam's door will take three logs.
      call: Tam's door is to be hung.
    - tells: tam_room.too_quiet
      after: 5
      call: Tam is to report on the room.
    - tells: tam_room.at_home
      after: 7
      call: Tam is at home to visitors.

tam_friend:
  title: Tam and the carrier's girl
  when: thread.tam_room = done
  week: 22
  stages:
    - tells: tam_friend.sighting
      call: Tam has been watching the road.
    - tells: tam_friend.apples
      after: 4
      needs: has.APPLE >= 2
      asks: Tam wants two apples, to make a friend with.
      call: The carrier's girl will be on the wall.
    - tells: tam_friend.learnt
      after: 8
      call: Tam is preparing a surprise.
    - tells: tam_friend.lost
      after: 2
      call: Tam is to give the surprise.
    - tells: [tam_friend.mended, tam_friend.kept]
      after: 7
      call: The carrier is due, and Bridie with him.

tam_trade:
  title: Tam's situation
  when: thread.tam_friend = done
  week: 34
  stages:
    - tells: tam_trade.wanted
      call: Tam has been reading the advertisements.
    - tells: tam_trade.bag
      after: 3
      needs: has.FIBER >= 3
      asks: Tam wants three lots of flax for a bag.
      call: Tam's bag is to be made.
    - tells: [tam_trade.bad_news, tam_trade.the_hare]
      after: 8
      call: Tam will have had a week in the job.
    - tells: tam_trade.wages
      after: 7
      call: Mr Garth is coming down the hill.

tam_cover:
  title: Tam's understudy
  when: thread.tam_trade = done
  week: 45
  stages:
    - tells: tam_cover.applicant
      call: Tam is being followed.
    - tells: tam_cover.ready
      after: 7
      needs: has.WOOD >= 1
      asks: Noll needs a log to rehearse with.
      call: Noll is to show what he has learnt.
    - tells: tam_cover.night
      weekday: saturday
      call: A showing for the mill people.
    - tells: tam_cover.alternate
      after: 4
      call: Noll is making a card.

tam_measured:
  title: Tam, against the stage door
  aside: true
  when: memory.ending, memory.ending != rewritten, met.tam, days_since.play_act_three.the_door >= 5
  stages:
    - { tells: tam_measured.first, call: Tam is to be measured. }
    - { tells: tam_measured.second, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.third, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.fourth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.fifth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.sixth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.seventh, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.eighth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.ninth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.tenth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.eleventh, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
    - { tells: tam_measured.twelfth, after: 14, dayOfMonth: 1, call: Tam is to be measured. }
