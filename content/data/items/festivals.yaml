# One from each festival. The gatherings in content/year give them out.
KEEPSAKE_AIRING:
  name: clothes peg with a face
  plural: clothes pegs with faces
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Airing. The face is in pencil, and looks as if it had held on in worse winds than that.
    - It still smells of camphor and clean linen.
KEEPSAKE_UNDERSTUDIES:
  name: understudy slip
  plural: understudy slips
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From Understudies' Day. It begins, At this performance, and the rest is crossings-out.
    - Your name is on it twice, and one of them is spelt correctly.
KEEPSAKE_SHORT_NIGHT:
  name: candle hardly burnt
  plural: candles hardly burnt
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Short Night. It was lit at sunset and blown out at dawn, and has lost about a thumb's width.
    - There is a grass seed set in the wax.
KEEPSAKE_WET_MATINEE:
  name: ferry's pennant
  plural: ferry's pennants
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Wet Matinée. The red has run into the white, as far as the river came up.
    - It has never been altogether dry since.
KEEPSAKE_TREASURY:
  name: pay packet
  plural: pay packets
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From Treasury. Brown paper, with your name on the front and the deductions continued overleaf.
    - It has kept the smell of apples.
KEEPSAKE_GHOST_LIGHT:
  name: small wire lamp
  plural: small wire lamps
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Ghost Light. A cage of bent wire, about the size of a pear.
    - It gives just enough light to show where the edge is.
KEEPSAKE_LONGEST_NIGHT:
  name: door knocker
  plural: door knockers
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Longest Night. A brass ring, worn bright at the bottom.
    - It is cold on one side and warm on the other, whichever way you hold it.
KEEPSAKE_GET_OUT:
  name: luggage label
  plural: luggage labels
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Get-Out. Under From it has the name of the valley, and under To it has the same.
    - The string has been tied and untied until it curls.
