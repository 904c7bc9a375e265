# What can be put up at the camp. docs/camp.md explains each key.
spoon:
  name: wooden spoon
  from: You carved it.
  item: CARVED_SPOON
bird:
  name: wooden bird
  from: You carved it.
  item: CARVED_BIRD
whistle:
  name: wooden whistle
  from: You carved it.
  item: CARVED_WHISTLE
boat:
  name: wooden boat
  from: You carved it.
  item: CARVED_BOAT
mask:
  name: wooden mask
  from: You carved it at the workbench.
  item: CARVED_MASK
likeness:
  name: likeness of Maud
  from: You carved it from life.
  item: CARVED_AXE
airing:
  name: clothes peg with a face
  from: It is from the Airing.
  item: KEEPSAKE_AIRING
understudies:
  name: understudy slip
  from: It is from Understudies' Day.
  item: KEEPSAKE_UNDERSTUDIES
short_night:
  name: candle hardly burnt
  from: It is from the Short Night.
  item: KEEPSAKE_SHORT_NIGHT
wet_matinee:
  name: ferry's pennant
  from: It is from the Wet Matinée.
  item: KEEPSAKE_WET_MATINEE
treasury:
  name: pay packet
  from: It is from Treasury.
  item: KEEPSAKE_TREASURY
ghost_light:
  name: small wire lamp
  from: It is from the Ghost Light.
  item: KEEPSAKE_GHOST_LIGHT
longest_night:
  name: door knocker
  from: It is from the Longest Night.
  item: KEEPSAKE_LONGEST_NIGHT
get_out:
  name: luggage label
  from: It is from the Get-Out.
  item: KEEPSAKE_GET_OUT
poster_guest:
  name: poster for The Winter Guest
  from: You played it on the stage.
  when: scenes.winter_guest >= 1
  looksLike: COSTUME_GUEST
  poster: true
poster_pellow:
  name: poster for Lord Pellow
  from: You played it on the stage.
  when: scenes.lord_pellow >= 1
  looksLike: SCRIPT_PELLOW
  poster: true
poster_ferry:
  name: poster for Two Hundred Yards
  from: You played it on the stage.
  when: scenes.two_hundred_yards >= 1
  looksLike: SCRIPT_FERRY
  poster: true
poster_queen:
  name: poster for Queen Ingrith
  from: You played it on the stage.
  when: scenes.queen_ingrith >= 1
  looksLike: SCRIPT_QUEEN
  poster: true
poster_own:
  name: poster for your own play
  from: You played it on the stage.
  when: scenes.your_own_play >= 1
  looksLike: SCRIPT_OWN
  poster: true
kite:
  name: runaway kite
  from: It turned up one morning, still tugging.
  when: seen.presents.kite
  shows: kite
bottle:
  name: bottle of a good day
  from: It turned up corked, with a label.
  when: seen.presents.bottle
  shows: bottle
button:
  name: crow's button
  from: A crow left it on a flat stone.
  when: seen.presents.button
  shows: button
holed_stone:
  name: holed stone
  from: It turned up one morning.
  when: seen.presents.holed_stone
  shows: stone
warship:
  name: paper warship
  from: The Admiral sent it down the stream.
  when: seen.serial_admiral.five
  shows: paper_boat
umbrella:
  name: cloud's umbrella
  from: A small cloud lived in it.
  when: seen.serial_umbrella.five
  shows: umbrella
toy_theatre:
  name: very small theatre
  from: The mice gave a season in it.
  when: seen.serial_mice.five
  shows: toy_theatre
teapot:
  name: teapot that does not pour
  from: Mrs Abney could not have it in the house.
  when: befriended.spoon_woman
  shows: teapot
postcard:
  name: view of somewhere
  from: The wrong postman had it over.
  when: befriended.postman
  shows: postcard
vestry_key:
  name: vestry key
  from: The magpie wanted it off his hands.
  when: befriended.magpie
  shows: key
goat_bell:
  name: goat's bell
  from: You got it out of her beard.
  when: befriended.goat
  shows: bell
cold_candle:
  name: cold candle
  from: The grey lady left it.
  when: befriended.ghost
  shows: candle
mud_nest:
  name: half a mud nest
  from: It was the house martin's first try.
  when: befriended.martin
  shows: nest_empty
bouquet:
  name: bouquet
  from: The running bride threw it.
  when: befriended.bride
  shows: flowers
bee_jar:
  name: jar from the bees
  from: Six bees brought it, with a vote of thanks.
  when: befriended.swarm
  shows: jar
red_paint:
  name: pot of red
  from: The painter had no more use for it.
  when: befriended.painter
  shows: paint_pot
peacock_feather:
  name: peacock's feather
  from: He left it at the moult.
  when: befriended.peacock
  shows: feather
far_boot:
  name: boot of four thousand miles
  from: The rambler wanted it to see something.
  when: befriended.rambler
  shows: boot
balloon_flags:
  name: string of flags
  from: The balloonist awarded it, for valour.
  when: befriended.balloonist
  shows: bunting
straw_scarf:
  name: scarecrow's scarf
  from: He was afraid that it would wake the wren.
  when: befriended.scarecrow
  shows: scarf
portrait_web:
  name: web with one spoke wrong
  from: The spider made it for you.
  when: befriended.spider
  shows: web
bass_lantern:
  name: bass's lantern
  from: He could find the others by ear.
  when: befriended.bass
  shows: lantern
fallen_basket:
  name: fallen basket
  from: Old Bet pushed it off the table.
  when: befriended.stick_gatherer
  shows: basket
icicle:
  name: icicle that does not run
  from: The cold snap left it.
  when: befriended.cold_snap
  shows: icicle
poster_not_before_the_bishop:
  name: poster for Not Before the Bishop
  from: Your company put it on.
  when: opened.not_before_the_bishop >= 1
  shows: key
  poster: true
poster_the_third_stair:
  name: poster for The Third Stair
  from: Your company put it on.
  when: opened.the_third_stair >= 1
  shows: candle
  poster: true
poster_left_luggage:
  name: poster for Left Luggage
  from: Your company put it on.
  when: opened.left_luggage >= 1
  shows: trunk
  poster: true
poster_the_crown_against_a_pig:
  name: poster for The Crown Against a Pig
  from: Your company put it on.
  when: opened.the_crown_against_a_pig >= 1
  shows: book
  poster: true
poster_oh_marjorie:
  name: poster for Oh, Marjorie!
  from: Your company put it on.
  when: opened.oh_marjorie >= 1
  shows: bell
  poster: true
poster_egbert:
  name: poster for Egbert, or the Triumph of Drainage
  from: Your company put it on.
  when: opened.egbert >= 1
  shows: notice
  poster: true
poster_the_mortgage:
  name: poster for The Mortgage
  from: Your company put it on.
  when: opened.the_mortgage >= 1
  shows: snow_figure
  poster: true
poster_the_shed:
  name: poster for The Shed
  from: Your company put it on.
  when: opened.the_shed >= 1
  shows: teapot
  poster: true
poster_who_rang_for_tea:
  name: poster for Who Rang for Tea?
  from: Your company put it on.
  when: opened.who_rang_for_tea >= 1
  shows: cake
  poster: true
poster_the_stolen_saturday:
  name: poster for The Stolen Saturday
  from: Your company put it on.
  when: opened.the_stolen_saturday >= 1
  shows: pie
  poster: true
poster_a_hundred_years_hence:
  name: poster for A Hundred Years Hence
  from: Your company put it on.
  when: opened.a_hundred_years_hence >= 1
  shows: lamp
  poster: true
poster_the_frontier:
  name: poster for The Frontier
  from: Your company put it on.
  when: opened.the_frontier >= 1
  shows: bunting
  poster: true
poster_after_you:
  name: poster for After You
  from: Your company put it on.
  when: opened.after_you >= 1
  shows: icicle
  poster: true
poster_the_end_to_begin_with:
  name: poster for The End, to Begin With
  from: Your company put it on.
  when: opened.the_end_to_begin_with >= 1
  shows: kite
  poster: true
poster_come_down_and_fight:
  name: poster for Come Down and Fight
  from: Your company put it on.
  when: opened.come_down_and_fight >= 1
  shows: paper_boat
  poster: true
poster_never_a_cross_word:
  name: poster for Never a Cross Word
  from: Your company put it on.
  when: opened.never_a_cross_word >= 1
  shows: toy_theatre
  poster: true
