// The Prompter's visits, in the order in which they come.
INCLUDE heartwood.ink

=== opening ===
# on: game.started
# speaker: Prompter
# title: Beginners, please
# cutscene
# priority: story
# once
A valley, late in the year. A clearing, a stump, and in the stump an axe. # animation: curtain # sound: wind
Enter a woodcutter, who has come for one season's work and expects nothing... # animation: enter
Woodcutter: Nothing, er...
"Untoward." Do go on. You take hold of the handle, and you pull. # animation: point
Maud: Cold hands. Who let you in? # mood: cross # camera: close
Woodcutter: The axe is talking.
Maud: The axe is called Maud. Ignore the tall man, he's leaving. # camera: wide
For the present. # animation: exit
Maud: Now. That is a tree. Show me what you do about it.
-> DONE

=== supper ===
# on: phase.changed
# when: phase = night, form = human, not dead, not asleep, axe_near, not memory.ending
# speaker: Prompter
# title: A late supper
# cutscene
# priority: story
# once
~ give("MONSTER_MEAT", 2)
Forgive the hour. It is the custom here to send something round to a newcomer's dressing room, and flowers are out of season. # animation: enter
Woodcutter: It's meat. It's a bit...
"Purple." Yes. There are two portions. One will merely disagree with you; the second will put the opposite case.
Maud: Tell the rest of it. # mood: cross
Eat both together and you will be somebody else for a minute or two. You will come back hungry, and otherwise just as you were.
It will happen sooner or later, for the moon insists, and I have always thought it kinder to rehearse. # animation: bow
Good night, Maud. You are looking very sharp. # animation: exit
Maud: He never lies. I want you to know that it's the worst thing about him.
-> DONE
