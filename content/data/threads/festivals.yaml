# Six of the company's festivals. Each opens with the companion alone, and the rest of its run-up is passed over for
# one who has not met those in it. Its gathering is the whole company's the first time, a shorter one in later years,
# or a small one for two. What to bring is counted at the gathering, so that it never holds one up.
airing:
  title: The Airing
  when: memory.knows_theatre
  date: { season: spring, day: 8 }
  stages:
    - tells: [airing.notice, airing.later_notice]
      before: 7
      call: Something has been at the wardrobe.
    - tells: airing.pockets
      before: 5
      call: Pockets are to be turned out, before the Airing.
    - tells: airing.pegs
      before: 2
      call: The pegs need their faces.
    - tells: [airing.gathering, airing.later, airing.small]
      before: 0
      festival: airing
      call: The Airing. Bring six flax for the line.
    - tells: airing.after
      before: -1
      call: Some of the washing is unaccounted for.

understudies:
  title: Understudies' Day
  when: memory.knows_theatre
  date: { season: spring, day: 55 }
  stages:
    - tells: [understudies.notice, understudies.later_notice]
      before: 7
      call: Parts are to be drawn for Understudies' Day.
    - tells: understudies.lesson
      before: 5
      call: You are to be taught your part.
    - tells: understudies.rehearsal
      before: 2
      call: The understudies rehearse.
    - tells: [understudies.gathering, understudies.later, understudies.small]
      before: 0
      festival: understudies
      call: Understudies' Day. Everyone does another's job.
    - tells: understudies.after
      before: -1
      call: Everyone goes back to their own job, if they can.

short_night:
  title: The Short Night
  when: memory.knows_theatre
  date: { season: summer, day: 21 }
  stages:
    - tells: [short_night.notice, short_night.later_notice]
      before: 7
      call: A candle is to be got out for the Short Night.
    - tells: short_night.favour
      before: 5
      call: There is a favour to be asked, about the sunrise.
    - tells: short_night.warning
      before: 2
      call: There are two things to know about the Short Night.
    - tells: [short_night.gathering, short_night.later, short_night.small]
      before: 0
      festival: short_night
      call: The Short Night, sat up through. Bring herb tea.
    - tells: short_night.after
      before: -1
      call: There is a word to be had about the sunrise.

wet_matinee:
  title: The Wet Matinée
  when: memory.knows_theatre
  date: { season: summer, day: 62 }
  stages:
    - tells: [wet_matinee.notice, wet_matinee.later_notice]
      before: 7
      call: The bill goes up for the Wet Matinée.
    - tells: wet_matinee.survey
      before: 5
      call: The ferry is to be looked over.
    - tells: wet_matinee.house
      before: 2
      call: An audience is to be found.
    - tells: [wet_matinee.gathering, wet_matinee.later, wet_matinee.small]
      before: 0
      festival: wet_matinee
      call: The Wet Matinée, on the ferry. Bring three clay for the seams.
    - tells: wet_matinee.after
      before: -1
      call: The Matinée is to be reviewed.

treasury:
  title: Treasury
  when: memory.knows_theatre
  date: { season: autumn, day: 15 }
  stages:
    - tells: [treasury.notice, treasury.later_notice]
      before: 7
      call: Notice is to be given of pay day.
    - tells: treasury.fines
      before: 5
      call: The book of fines will be open.
    - tells: treasury.meeting
      before: 2
      call: There is a staff meeting, behind the boat.
    - tells: [treasury.gathering, treasury.later, treasury.small]
      before: 0
      festival: treasury
      call: Treasury, when the company is paid. Bring five apples.
    - tells: treasury.after
      before: -1
      call: Treasury has left something to be settled.

get_out:
  title: The Get-Out
  when: memory.knows_theatre
  date: { season: winter, day: 62 }
  stages:
    - tells: [get_out.notice, get_out.later_notice]
      before: 7
      call: The big trunk is coming out.
    - tells: get_out.labels
      before: 5
      call: There are labels to write.
    - tells: get_out.nerves
      before: 2
      call: The parcels are to be tied.
    - tells: [get_out.gathering, get_out.later, get_out.small]
      before: 0
      festival: get_out
      call: The Get-Out, against the clock. Come with a light pack.
    - tells: get_out.after
      before: -1
      call: Everything is to be unpacked again.
