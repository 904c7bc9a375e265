// Wren, who keeps the ferry and once played the Keeper. Low and seldom; she will not quote the play.
INCLUDE heartwood.ink

=== apron ===
# on: talk
# speaker: Wren
# when: act >= 2, form = human, not dead, place != stage
# title: The ferry
# priority: story
# once
You've got my apron. # wait: 1
No. Keep it.
It ties at the back, but you bring the strings round. Gives the hands something to do.
* [How did you say the first line?]
  I don't. # wait: 1
  Ask me about eels.
* [Will you come and watch?]
  It carries, over water. I get more than I want.
* [Stand and look at the lake with her.]
  ~ change("trust.wren", 10)
  ~ remember("quiet_with_wren", true)
  You're restful. Most of them ask things. # wait: 2
- I'll row you to the island when you need it. Sit in the middle.
-> DONE

=== glove ===
# on: talk
# speaker: Wren
# when: seen.apron, seen.tale_middle.cold_hand, scenes.winter_guest < 6, form = human, not dead, not memory.ending, place != stage
# title: One glove
# priority: story
# once
You're looking at the glove.
Woodcutter: I know a story about a dancer.
I expect you do. # wait: 1
Put your finger in the lake. Now here, by my wrist. No need to touch.
Woodcutter: The lake's warmer.
Keeps the fish fresh.
* [Does it hurt?]
  Only when I'm happy. It's not been much trouble.
* [You don't have to tell me.]
  ~ change("trust.wren", 8)
  I know I don't. # wait: 1
  Come back when you've done the end of act two. You'll have the other half of the conversation.
- -> DONE

=== confession ===
# on: talk
# speaker: Wren
# when: seen.apron, scenes.winter_guest >= 6, form = human, not dead, not memory.ending, place != stage
# title: The other half
# priority: story
# once
{axe_near:
  Put Maud in the boat a minute. Where the water's loud.
}
Show me your hand. # wait: 1
You let go. How long did it take you?
Woodcutter: Maud shouted.
Nobody shouted for me. I held it for the whole speech.
I knew it wasn't Lacey. Lacey was damp. I knew what it was, near enough, and I knew who had the last exit.
There was an interval. Twenty minutes. I sat and did my eyes.
Because he listened. Twenty years I'd been saying those words to men waiting to talk. And I was so good. I have never been so good.
I thought, I'll tell Maud after the next scene. # wait: 2
That's all. It's the longest I've spoken since.
* [You should have told her.]
  ~ remember("said_to_wren", "blame")
  I should. # wait: 1
  Thank you. I was afraid you'd be kind.
* [I didn't want to let go either.]
  ~ remember("said_to_wren", "same")
  ~ change("trust.wren", 10)
  No. You don't, do you. # wait: 1
  Nobody else knows that.
- {axe_near:
  It isn't you I need it from. Go and get her out of the boat. I'll tell her when she's said hers.
- else:
  It isn't you I need it from. Bring her, some time. When she's said hers.
}
-> DONE

=== whoever_knocks ===
# on: talk
# speaker: Wren
# when: seen.confession, memory.told_tam, axe_near, form = human, not dead, not memory.ending
# title: Whoever knocks
# priority: story
# once
She's said hers, then. Maud.
Maud: Wren. You're thin.
I knew in act two.
Maud: So I gather. I cut the rope.
I know. I was facing that way. # wait: 1
Maud: You saw? And you never told them?
You never told them about me.
Maud: I didn't know about you until the other night!
Didn't you. # wait: 1
I thought you were being magnificent. I've been crushed by it for forty years.
Maud: I thought you couldn't stand the sight of me. We might have been having tea. # mood: sad
Maud: Here is your note. You were wrong, you were twenty minutes late, and it's the finest performance I ever saw. Closed. Can I come in?
{place != "ferry":
  We're out of doors.
- else:
  It's a jetty.
}
Maud: I'm asking anyway.
"Whoever knocks." # wait: 2 # id: wren_quotes_the_play
Woodcutter: She's taking off the glove.
~ remember("wren_forgiven", true)
-> DONE

=== thaw ===
# on: talk
# speaker: Wren
# when: memory.ending, memory.ending != rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: Pins and needles
# priority: story
# once
Pins and needles. All down the hand. Ever since the curtain.
It's horrible. I keep stopping to feel it.
{recall("ending") == "written":
  She gave me my first call. I was seventeen, and under a table. She said, "Take your time, you've got nine seconds."
  Come down in the evenings, if it's too quiet. I'm good at quiet. We can do it properly.
- else:
  He never had to prompt me. Not once. I used to think that was a compliment to him. I might have dried, just the one time. To be friendly.
}
I've turned the chair round.
-> DONE

=== second_keeper ===
# on: talk
# speaker: Wren
# when: memory.ending = rewritten, form = human, not dead, since.performance.finished.scene >= 360
# title: Thursdays
# priority: story
# once
He came down to the jetty. Apologised about the hand. # wait: 1
Asked if I'd ever care to run the scene again. Just the words. With mittens.
I said Thursdays.
You can have the apron the rest of the week. Don't look like that. I'm only keeping my hand in.
-> DONE

=== first_meeting ===
# on: met
# speaker: Wren
# when: who = wren, first, form = human, not dead
# priority: story
# once
Wren. I do the boat. # wait: 1
That's all there is to know.
-> DONE

=== greeting ===
# on: met
# speaker: Wren
# when: who = wren, not first, not memory.wren_offended, form = human, not dead
# priority: ambient
# pick: one
Woodcutter.
{place != "stage":Heard you coming. So did the fish.}
You again. Good.
Wind's gone round.
Mm.
-> DONE

=== asked ===
# on: talk
# speaker: Wren
# when: not memory.wren_offended, form = human, not dead
# priority: ambient
# pick: one
Eels go to the sea to breed. Ours get as far as the weir and think better of it.
{place != "stage" && fact("seen.wren_swims.afloat") == 0:There's a pike out there older than you. We nod.}
{fact("seen.wren_late.pilgrim") == 0:People used to throw flowers. You can't eat them. I tried a carnation once, in a bad year.}
I like rowing. You face where you've been, and still get somewhere.
Nothing to say. You can stay while I don't.
Marl used to bring apples down. Never asked me anything. I miss him not asking.
You breathe in the wrong place. Before the thought, not after. # wait: 1
{place != "stage" && fact("seen.wren_swims.admission") == 0:Deep in the middle. Shallow at the edges. That's the lake; I've looked for more in it.}
-> DONE

=== alone ===
# on: chatter
# when: place != stage
# speaker: Wren
# cooldown: 180
# pick: one
{phase == "day" && not raining:Rain by dark. Or not.}
Heron's late.
That knot was fine. I'll do it again.
Forty years, and that duck has never once been ready.
Hm. No.
Water's down a finger.
-> DONE

=== quoting ===
# on: chatter
# speaker: Wren
# when: memory.wren_forgiven
# cooldown: 180
# pick: one
"Six beds, five blankets, one ham." Still there. All of it.
"I wanted fish." I used to wait a beat longer. Try it.
"I do it every night." That's the whole part, that line. The rest is furniture.
Caught myself projecting. Frightened a coot.
-> DONE

=== rowing ===
# on: ferried
# speaker: Wren
# when: here.wren
# pick: one
Step, don't jump.
There. You can let go of the side.
You trim a boat well. Like a sack. That's praise.
{place == "island":Shout when you want fetching. Not words.}
-> DONE

=== sees_a_beast ===
# on: met, form.changed, talk
# speaker: Wren
# when: here.wren, form != human, not dead
# cooldown: 240
# pick: one
Know that coat. Shared a dressing room with it.
{place != "stage":Not in the boat.}
That thing always did upstage me.
-> DONE

=== overheard ===
# on: performance.heard
# speaker: Wren
# when: who = wren, here.wren, since.performance.finished.scene > 30
# cooldown: 600
# pick: one
Wasn't listening. You dropped the end of the third line.
Better.
-> DONE

=== hears_whisper ===
# on: heard
# speaker: Wren
# when: who = wren, mode = WHISPER
# pick: one
That's the right size for a voice. # voice: whisper
I heard. It stops with me. # voice: whisper
-> DONE

=== hears_speech ===
# on: heard
# speaker: Wren
# when: who = wren, mode = NORMAL
# pick: one
So you say.
Consonants.
-> DONE

=== hears_scream ===
# on: heard
# speaker: Wren
# when: who = wren, mode = SCREAM
# pick: one
All throat. You'll pay for that tomorrow.
{fact("seen.wren.confession") > 0:So that's how it's done. I had twenty minutes once, and couldn't.}
-> DONE

=== offers ===
# on: trade.offered
# speaker: Wren
# when: who = wren
# pick: one
Spare. If you want it.
This for that. No speeches.
More than I need. Have a look.
Came up in the net. Any use?
Passenger left it. Years ago. He's not coming back for it.
It's making the boat lean.
{not recall("odo_wren_wed"):Got two. Only got the one shelf.}
You'd get more good of this than the ducks.
-> DONE

=== bartered ===
# on: traded
# speaker: Wren
# when: who = wren, not gift
# pick: one
Fair.
That'll do. Don't tell Odo how quick it was.
{not recall("wren_forgiven") && recall("ending") == 0:Other hand, please.}
Good. That's that said.
I'll find it a nail.
-> DONE

=== given ===
# on: traded
# speaker: Wren
# when: who = wren, gift
# pick: one
For me. # wait: 1
They used to come with a card. This is better.
-> DONE

=== too_little ===
# on: trade.refused
# speaker: Wren
# when: who = wren
# pick: one
Not for that.
Took me all morning, that. Try again.
-> DONE
