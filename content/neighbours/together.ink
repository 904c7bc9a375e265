// What the neighbours say to each other, and to Maud, when they happen to be in one place.
INCLUDE heartwood.ink

=== questions_cost ===
# on: chatter
# speaker: Tam
# when: here.odo, minutes_played >= 12
# once
Odo, how much is a question?
Odo: A farthing.
How many have I had?
Odo: With that one, you owe me the county.
-> DONE

=== wages ===
# on: chatter
# speaker: Tam
# when: here.odo, act >= 2, not memory.ending
# once
Do I get paid for the night I went on?
Odo: On completion of the performance.
Is it gathering interest?
Odo: Not so much as it did, child. But I still think about it.
-> DONE

=== toffee ===
# on: chatter
# speaker: Odo
# when: here.tam, minutes_played >= 35, not memory.odo_balanced
# once
I've dropped a toffee. It's shop-soiled now. Somebody had better clear it away.
Tam: You dropped one yesterday, didn't you? In the same place? On a clean hanky?
I have a weak wrist.
-> DONE

=== back_row ===
# on: chatter
# speaker: Tam
# when: here.odo, place = stage, scenes.winter_guest >= 2
# once
Why do you come up here every day, if there's nobody to sell to?
Odo: I'm inspecting the benches.
Why do you always inspect that one, and face the front, and take your hat off?
Odo: It's a complicated bench.
-> DONE

=== wren_asked_after ===
# on: chatter
# speaker: Tam
# when: here.odo, met.wren, not memory.wren_forgiven, not memory.ending
# once
Why doesn't Wren ever come to see me? Did I tread on her?
Odo: She asks after you. Every week. It's the only thing she's ever bought.
What do you tell her?
Odo: "Twelve."
-> DONE

=== free_sample ===
# on: chatter
# speaker: Odo
# when: here.tam, memory.odo_balanced
# once
Tam. Here's a toffee. I haven't dropped it. I'm handing it to you.
Tam: Are you ill? Do you want me to go on for you?
-> DONE

=== measuring ===
# on: chatter
# speaker: Odo
# when: here.tam, memory.ending, memory.ending != rewritten
# once
Stand up straight. That's a quarter of an inch since I last looked. You'll be needing trousers for the rest of your life.
Tam: Are you crying?
It's the thought of the turnover.
-> DONE

=== two_enthusiasts ===
# on: chatter
# speaker: Tam
# when: here.pip, memory.ending != written
# once
Weren't you on the props table? Do you remember me?
Pip: No! But I'm going to!
Do you like being alive?
Pip: Is that what this is? I thought it was Tuesday!
-> DONE

=== valuation ===
# on: chatter
# speaker: Odo
# when: here.pip
# once
Tin head, deal handle, one coat of silver paint. Twopence.
Pip: Two! That's nearly all the numbers!
I could go to threepence, if it'll stop looking at me like that.
-> DONE

=== still_water ===
# on: chatter
# speaker: Wren
# when: here.pip, doing != ferry
# once
Pip: Why don't you say things?
Saving them.
Pip: What for? Can I come?
Maybe. # wait: 1
-> DONE

=== pencil ===
# on: chatter
# speaker: Odo
# when: axe_near, memory.knows_theatre, memory.ending != written, not seen.letters_near.odo_six
# once
I've still got that pencil you ordered, Maud.
Maud: I'm not at present in a position to use it.
There's the storage, that's all. It's come to eight pounds.
Maud: Is it sharp?
I do it every morning.
-> DONE

=== vest ===
# on: chatter
# speaker: Tam
# when: axe_near, act >= 2, memory.ending != written, memory.ending != book
# once
Maud: Tam, are you wearing your vest?
Can I catch cold, if I can't get any older?
Maud: I don't propose to find out.
-> DONE

=== old_friends ===
# on: chatter
# speaker: Wren
# when: axe_near, not memory.wren_forgiven, not memory.ending, doing != ferry
# once
Maud. # id: wren_greets_maud
Maud: Wren. # wait: 2
Keeping sharp?
Maud: Keeping afloat? # wait: 2
Woodcutter: Have you two quarrelled?
No. It would have been a help.
-> DONE

=== tea ===
# on: chatter
# speaker: Wren
# when: axe_near, memory.wren_forgiven, memory.ending != written, doing != ferry
# once
That landlady. With the parrot.
Maud: Mrs Gathercole. It did your death scene.
It got the laugh, too.
Maud: It had better diction. # mood: pleased
-> DONE

=== sharpening ===
# on: chatter
# speaker: Pip
# when: axe_near, minutes_played >= 49, memory.ending != written
# once
Maud! Maud! Are we related?
Maud: In the way that a cathedral is related to a jelly mould.
Cousins!
-> DONE

=== pip_counts ===
# on: chatter
# speaker: Pip
# when: axe_near, memory.pip_lesson = counting, scenes.winter_guest >= 3, memory.ending != written
# once
One woodcutter! One Maud! One me! That's one!
Maud: That's three.
It feels like one!
Maud: That is not how it... # wait: 1
Maud: Yes, all right. # mood: fond
-> DONE

=== pip_worries ===
# on: chatter
# speaker: Pip
# when: axe_near, memory.pip_lesson = worrying, scenes.winter_guest >= 3, memory.ending != written
# once
I've been worrying! I did wolves, and damp, and then I did you!
Maud: Nobody worries about me. It isn't on the rota.
I know! There was loads of room!
-> DONE
