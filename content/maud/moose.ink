// The Moose, who was Constance: a contralto who once stared down a magistrate.
INCLUDE heartwood.ink

=== first ===
# on: form.changed
# when: to = moose, first.form.changed.moose, from != moose, not dead, memory.ending != book
# priority: urgent
# once
Constance. You're looking well. You're looking enormous. # voice: warning
Woodcutter, you're a moose. Very little can hurt you. She stays while there is something to fight. # voice: warning
-> DONE

=== arrives ===
# on: form.changed
# when: to = moose, memory.ending != book
# priority: urgent
# pick: one
Mind the branches, Constance. You're wider than you remember. # voice: warning
Oh, good. Somebody is going to be spoken to. # voice: warning
Hello, Constance. Nobody has been rude yet, but it's early. # voice: warning
Up we go. I can see three counties. # voice: warning
Antlers. And she used to complain about the wig. # voice: warning
Constance, dear. Indoor voice. # voice: warning
The ground has just taken the news. # voice: warning
Whatever it is, Constance, let it finish its sentence first. # voice: warning
-> DONE

=== arrives_in_danger ===
# on: form.changed
# when: to = moose, in_danger, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 200
Constance, what timing. That one, there. # mood: pleased # voice: warning
Ah. Now let us see who is frightened. # mood: pleased # voice: warning
-> DONE

=== arrives_often ===
# on: form.changed
# when: to = moose, count.form.changed.moose >= 3, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 900
Appearance number {words(fact("count.form.changed.moose"))}, Constance, and you have yet to come on quietly. # voice: warning
I've kept your place, Constance. It's most of the clearing. # voice: warning
-> DONE

=== arrives_act_two ===
# on: form.changed
# when: to = moose, act >= 2, count.form.changed.moose >= 2, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 600
We're rehearsing again, Constance. Yes, I thought you would have notes. # voice: warning
You still breathe from the bottom of the ribs. There are just more of them. # voice: warning
No magistrates today, Constance. You'll have to make do. # voice: warning
-> DONE

=== arrives_act_three ===
# on: form.changed
# when: to = moose, act = 3, not memory.ending, count.form.changed.moose >= 2, not dead, from = human
# priority: urgent
# pick: one
# cooldown: 600
Don't look at me like that, Constance. I am facing it. I am turning round slowly. # mood: sad # voice: warning
You would have had it out the same night. We can't all be you. # mood: sad # voice: warning
-> DONE

=== arrives_fond ===
# on: form.changed
# when: to = moose, regard = fond, count.form.changed.moose >= 2, memory.ending != book
# priority: urgent
# cooldown: 900
Stand in front of this one for me, Constance. I haven't the width. # voice: warning
-> DONE

=== blow ===
# on: attacked
# when: form = moose, hit, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 30
That's how she opened doors.
She hits as she sang, from the stomach.
She calls this clearing the air.
They heard that one in the next valley, and apologised.
It has been faced, Constance. It has been thoroughly faced.
And she hasn't even raised her voice.
I saw her do that to a landlord, with an umbrella.
Both antlers. She never liked to seem half-hearted.
-> DONE

=== miss ===
# on: attacked
# when: form = moose, not hit, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 4000
You've frightened a bush.
She doesn't miss. She gives warnings.
-> DONE

=== wins ===
# on: creature.killed
# when: form = moose, memory.ending != book, quiet_seconds >= 4
# pick: one
# cooldown: 30
I think it has taken your point.
Don't bow while I'm up here, Constance.
She's looking round to see if anybody else has a question.
Constance considers the matter closed.
Now Constance will be sorry, and want to send it a cake.
-> DONE

=== walking ===
# on: moved
# when: form = moose, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 40
There was a path. She has made another.
Duck. Duck. Constance, that means lower your head.
Every rabbit in the parish has gone indoors.
She walks as though the band had started.
We're wearing a good deal of ivy.
She fades unless she finds something to fight.
I had forgotten the tops of things.
That used to be a hedge.
-> DONE

=== walking_act_two ===
# on: moved
# when: form = moose, act >= 2, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 200
The magistrate wanted to see our licence. By the end he was carrying her bag.
She could put out a candle with a low F. We had to budget for it.
She sat up with me once, all night, when I had a fever. She glared at it until it left.
-> DONE

=== tickled ===
# on: hurt
# when: form = moose, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Did something touch you, Constance?
That has only made her interested.
She has had worse from a corset.
-> DONE

=== fading ===
# on: wereness.low
# when: form = moose, memory.ending != book
# pick: one
# cooldown: 200
She's going. If anything here still has teeth, finish it or leave.
Last verse, Constance. The woodcutter wants the legs back.
The Moose is wearing off, and you'll soon be a great deal easier to bite.
-> DONE

=== gone ===
# on: form.changed
# when: from = moose, to = human, not dead, count.form.changed.human >= 2, memory.ending != book
# pick: one
Come down from that height in stages.
The antlers have gone, so you can stop holding your head like that.
She never says goodbye. She considers it a retreat.
How small you are, after her.
Your neck will have something to say tomorrow.
-> DONE

=== gone_unfought ===
# on: form.changed
# when: from = moose, to = human, not dead, since.attacked > 100, count.form.changed.human >= 2, memory.ending != book
# cooldown: 600
All dressed up and nobody to flatten. Poor Constance.
-> DONE

=== after ===
# on: idle, moved
# when: form = human, not dead, since.form.changed.moose < 500, since.form.changed > 40, memory.ending != book, since.story.ended.conversation > 90
# priority: ambient
# pick: one
# cooldown: 900
There's no need to go through gaps sideways, now that the antlers are off.
You just stared down a robin. It takes a day or so to wear off.
Constance always leaves you standing straighter.
-> DONE
