// A visitor's two meetings, and a word about the ornament that he leaves.
INCLUDE heartwood.ink

=== first ===
# on: meeting
# when: visitor = lamp_inspector, meeting = first
# speaker: Woodcutter
# title: An unlicensed light
# once
Mr Wick: Is this your fire? It hasn't a number.
It's never needed one.
Mr Wick: Then how do you know that it's the same fire?
* [Offer him another humbug.]
  Mr Wick: I shall put it down as a very low lamp.
* [Call it number one.]
  Mr Wick: That's taken. You may have four hundred and two, when it comes free.
- -> DONE

=== later ===
# on: meeting
# when: visitor = lamp_inspector, meeting = later
# speaker: Woodcutter
# title: Condemned
# once
Mr Wick: I have had to condemn a lamp. It gives a warm, friendly light, and people stop under it and talk.
Mr Wick: It is to be disposed of. I am going to put it down here, and inspect that hill.
-> DONE

=== lamp ===
# on: pointed
# when: thing = ornament, which = spare_lamp
# speaker: Woodcutter
# priority: urgent
That's the one that was condemned. I've stopped under it again.
-> DONE
