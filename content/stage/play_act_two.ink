// The Winter Guest, act two. No scene needs more than four bodies: the woodcutter, Maud and two mannequins.
INCLUDE heartwood.ink

=== second_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 1
# cast: Keeper, Child, Moose
# when: axe_near, seen.tale_middle.coach
# title: The Second Knock
Maud: Act two. The Moose comes in sideways, we've lost two doors that way. Go. # animation: curtain # set: inn # prop: fire, woodpile, ham, candle, caller
Child: That wasn't a knock. That was the whole wall. # sound: thunder
Moose: I do not knock. I announce. Who is in charge here, and what is the worst of it? # animation: enter # prop: fire, woodpile, ham, candle, open_door
Keeper: I am, and there is nothing wrong.
Moose: How much flour? # prop: fire, woodpile, ham, candle
Keeper: Plenty.
Moose: Show me on your finger. # wait: 1
Moose: I see. And does the calf know?
Keeper: The Child knows what is suitable.
Child: It's to the second knuckle. And the roof's going, and you cry in the cellar on Sundays.
Keeper: I am checking the beer.
Moose: There. Now it is on the table, and we can all walk round it. Is that not better?
Keeper: No.
Moose: No, it never is, at first. I have come down from the tops because there is something up there that I cannot stare out.
Moose: I stood in front of it for three days. It was perfectly civil. It waited until I had finished, and then it was on both sides of me.
Child: Were you frightened?
Moose: Extremely. I recommend it. One sees every twig.
Keeper: Logs, seventy. Candles, nine. You may have both the end beds, and we will put something under the middle.
Maud: Lights. Constance used to get a round on "every twig". Leave room for it next time.
-> DONE

=== third_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 2
# cast: Keeper, Beaver, Moose, Goose
# when: axe_near, seen.tale_middle.one_sheep_over
# title: The Third Knock
Maud: Scene two. This is the funny one, so nobody try to be. Go. # animation: curtain # set: inn # prop: fire, few_logs, ham, candle, caller
Goose: I'm not stopping. # sound: knock # animation: enter # prop: fire, few_logs, ham, candle, open_door
Keeper: Then why did you knock?
Goose: To say so. Is this the south?
Beaver: It's the north.
Goose: I thought it looked familiar. I've been leaving since September. There were two hundred of us, and I went back for my other hat.
Moose: Sit down, madam, and admit that you have been left behind.
Goose: I have not been left behind. I'm extremely early for them coming back.
Keeper: There is soup. # prop: fire, few_logs, ham, candle, soup
Goose: I couldn't. I'll just stand in it a moment. Oh, you should see the south! The mud's warm. The frogs come to you.
Beaver: What's it like when you get there?
Goose: Ghastly. All one can think of is the north. That light! That dear little inn!
Keeper: You have never been to this inn.
Goose: No, but I shall miss it dreadfully. I can feel it coming on. Would you all mind sitting just as you are, so that I can have been happy here?
Moose: She is shaking.
Goose: It's only that I looked down, coming over. And there's nothing behind me. No fields, no road. It's all been put away.
Goose: And there's a man walking along the edge of it, with his hat in his hand. # wait: 1
Keeper: Logs, fifty-one. Candles, six. Somebody take that light out of the window. # wait: 1
Keeper: No. Leave it.
Maud: Lights. Well done, Beatrix, wherever you've got to. # mood: sad
-> DONE

=== fourth_knock ===
# on: stage
# play: winter_guest
# act: 2
# scene: 3
# cast: Keeper, Child, Moose, Beaver
# when: axe_near, memory.knows_one_night, memory.knows_sabe
# title: The Fourth Knock
Maud: Scene three. We've no Guest, so the tall man will read in, and you'll shake hands with the air. Go. # animation: curtain # set: inn # prop: fire, few_logs, ham, candle
Child: Everyone's in. The Goose is asleep in the bread crock. It's nice, isn't it? It's like having people.
Keeper: It is like having mice. # sound: knock # wait: 2
Beaver: That's a lovely knock. That's someone who knows wood.
Moose: Keeper, I have never in my life advised anyone not to open a door.
Keeper: And do you now?
Moose: I am merely mentioning that I never have.
Beaver: I could have it boarded over in a minute. You'd never know there'd been one.
Child: But it says. Over the top. It doesn't say "whoever knocks, unless".
Keeper: If I leave him out there, he will still be out there. And this will be a house where we sat and listened to him.
Keeper: Stand behind me. Good evening, sir. You have come a long way. # sound: wind # prop: fire, few_logs, ham, candle, open_door, at_door
Prompter: "I have come the way I always come. But there has never been a light in the window."
Keeper: We have very little.
Prompter: "I know. I am afraid that was me."
Keeper: Whoever knocks. Give me your hand, sir, there is a step.
Maud: Just the air, remember. Hold it for two and let go.
Woodcutter: Maud. # animation: snow # camera: close
Woodcutter: Maud, there's a hand. # animation: shiver # wait: 1 # prop: embers, few_logs, ham, candle, open_door, at_door, cold, snow
Maud: Curtain. Curtain! Let go of it, {player}! # mood: alarmed # animation: curtain # camera: wide
~ remember("act", 3)
-> DONE
