// Two Hundred Yards, an epic of the sea in three scenes, by Wren.
INCLUDE heartwood.ink

=== found ===
# on: talk
# speaker: Wren
# when: memory.rep = ferry_find, dawns_since.rep_day >= 1, form = human, not dead
# title: Under the seat
# priority: story
# once
Under the seat? Bilge. # wait: 1
* [And under the bilge?]
  A tin.
* [Say nothing, and wait.]
  That's my trick. # wait: 1
  There's a tin.
- Forty years, back and forth. You have to think about something.
Woodcutter: "Two Hundred Yards. An Epic of the Sea." You wrote a play, Wren?
It's about a ferry. It isn't about me. The Captain talks.
{
- recall("ending") == "written":
  She knew? I never told a soul. # wait: 1
  There's pencil on it. She's had him put in the cues. All the way to the end, and then, "Good."
- recall("ending") == "rewritten":
  The lodger's read it. Said it was very warm. From him that may be a complaint.
- else:
  You'll have seen it coming. Is it any good? No. Don't. I'll find out like anybody.
}
* [Come and play the Captain.]
  No. I do that all day. Something small, if you're short. Otherwise I'll be behind a tree.
* [We'll take care of it.]
  ~ change("trust.wren", 4)
  Don't. Knock it about. It's been taken care of long enough.
- Have my spare oilskins. You'll need a serpent as well. There isn't one in the lake. I've looked, most days.
~ give("SCRIPT_FERRY", 1)
~ give("COSTUME_CAPTAIN", 1)
~ remember("rep", "ferry_dress")
~ remember("rep_day", day)
-> DONE

=== casting ===
# on: talk
# speaker: Tam
# when: memory.rep = ferry_dress, count.crafted.COSTUME_SERPENT >= 1, form = human, not dead
# title: A part nobody knows
# priority: story
# once
Is that a serpent? Why does it smell of soup? Is it the herbs?
I've been reading Wren's play, and do you know what? I didn't know what came next! Is that what reading's like for everybody?
There's a Captain, a Dentist and the Serpent, and nobody's ever been them. So whatever we do, that's how it goes?
{
- recall("ending") == "written": Will people understudy us, one day? When we're old? Isn't it odd that I can say that?
- recall("ending") == "rewritten": Is it all right that it's one of my cross days? Could I put it into the tail?
- else: Except you've got it all in the book already, haven't you? Will you act surprised? Is that just acting?
}
She's left a gap for the name of the ship. What's she called?
* [The Indomitable.]
  ~ remember("ferry_ship", "Indomitable")
  Will that fit on the side? Could it go round the corner?
* [The Mostly Dry.]
  ~ remember("ferry_ship", "Mostly Dry")
  Is that a name or a promise?
* [The Maud.]
  ~ remember("ferry_ship", "Maud")
  {recall("ending") == "written":
    So we'll all get to say it? Out loud, every night? # wait: 1
    Can I paint it on?
  - else:
    Maud: Flat-bottomed and goes nowhere. I'm overwhelmed. # mood: pleased
  }
- Shall I go and wet the stage, or do we just pretend?
~ remember("rep", "ferry_play")
~ remember("rep_day", day)
-> DONE

=== setting_sail ===
# on: stage
# play: two_hundred_yards
# act: 1
# scene: 1
# cast: Captain=COSTUME_CAPTAIN, Dentist=COSTUME_SPARE
# when: memory.rep = ferry_play, dawns_since.rep_day >= 1, axe_near
# title: Farewell to the Land
{
- recall("ending") == "written": Note: "Two Hundred Yards, scene one. Everybody sway, and agree beforehand which way." # animation: curtain # set: sea # shadow: ferry # prop: oilskins, white_coat
- recall("ending") == "rewritten": Maud: Two Hundred Yards, scene one. Row C is not to look at the sea, we need it liquid. Go. # animation: curtain # set: sea # shadow: ferry # prop: oilskins, white_coat
- else: Maud: Two Hundred Yards, scene one. The Captain appears to be in a small private fog. Go. # animation: curtain # set: sea # shadow: ferry # prop: oilskins, white_coat
}
Captain: Take a last look at the land, passenger. Fix it in your heart. That post. That other post.
Dentist: I only want to get across. I have a molar at half past two.
Captain: So said they all, who shipped aboard the {recall("ferry_ship")}. Have you made your will?
Dentist: I can see the other side. There's a woman on it, shaking a mat.
Captain: Aye, men have told of her.
{
- fact("playing.Dentist") == "tam": Dentist: Is it far? Are we nearly there? Have we started?
- fact("playing.Dentist") == "odo": Dentist: A penny, for that distance? I could get a shout across for nothing.
- fact("playing.Dentist") == "maud": Dentist: I make it four minutes, if there are no speeches. There are going to be speeches.
- fact("playing.Dentist") == "wren": Dentist: The woman who wrote this has never had a passenger so chatty. She'd have tipped him in.
- fact("playing.Dentist") == "mannequin": Captain: Rigid with terror already. I like a passenger who understands the position.
}
* [Make a speech to the crew.]
  ~ remember("ferry_start", "speech")
  Captain: Men! Some of you will not be coming back! Those with single tickets!
  Dentist: There's only me. And a duck, but I don't think it's with us.
* [Sing a shanty.]
  ~ remember("ferry_start", "shanty")
  Captain: Oh, it's far, far behind me the girl I adore, and I'll see her no more, no more! # voice: sing
  Dentist: She's just there. She says you've left your sandwiches.
- Captain: Cast off! # sound: bell # wait: 1
Captain: Ship's log. Eleventh yard. The biscuit is holding out. I have begun to forget the faces of my friends.
Captain: Thirtieth yard. No wind. The passenger looks at me strangely, and has been counting my teeth.
{
- recall("ending") == "rewritten": Guest: If it is wind that is wanted, I have some with me. No? I shall just hold it, then.
- recall("ending") == "book": Captain: Fortieth yard. The passenger is about to mutiny. I have it in writing.
- fact("here.pip"): Pip: Splash! That's me, I'm the whole sea! Splash again!
}
Dentist: This is absurd. Give me that oar.
Captain: Mutiny!
* [Put him in irons.]
  ~ remember("ferry_mutiny", "irons")
  Captain: You will go below, sir, and stay there.
  Dentist: There is no below.
  Captain: Then you will crouch.
* [Hand over the oar, nobly.]
  ~ remember("ferry_mutiny", "oar")
  Captain: Take her, then. Set me adrift at the other end of the seat.
  Dentist: There! You simply pull, and... why is the woman with the mat going round and round?
  Captain: It takes some that way.
- Dentist: Captain, why do you do it? All this, twelve times a day?
Captain: Because if it's only two hundred yards, then I have not been anywhere. # wait: 2
Captain: Ninetieth yard. Bubbles. # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== the_middle ===
# on: stage
# play: two_hundred_yards
# act: 1
# scene: 2
# cast: Captain=COSTUME_CAPTAIN, Dentist=COSTUME_SPARE, Serpent=COSTUME_SERPENT
# when: memory.rep = ferry_play, dawns_since.rep_day >= 1, axe_near
# title: The Terror of the Middle
{
- recall("ending") == "written": Note: "Scene two. The Serpent comes up through the gap where my handle was. I knew it would come in useful." # animation: curtain # set: sea # shadow: storm # prop: oilskins, white_coat, scales, caller
- recall("ending") == "rewritten": Maud: Scene two. Stand by, Serpent, stand by, storm, and stand well back, lodger. Go. # animation: curtain # set: sea # shadow: storm # prop: oilskins, white_coat, scales, caller
- else: Maud: Scene two. Captain, when the Serpent rises, it would be a kindness to jump. Go. # animation: curtain # set: sea # shadow: storm # prop: oilskins, white_coat, scales, caller
}
Captain: Hundredth yard. This is the Middle, where the charts say only, "See other side."
{recall("ferry_mutiny") == "irons":
  Dentist: May I stop crouching? Something is looking up at me through the planks.
- else:
  Dentist: I've hit something with the oar, and it said "Ow."
}
Serpent: WHO DARES cross the... oh, it's gone right through me. Wait a moment. Who dares. # animation: enter # sound: thunder # shadow: dragon # prop: oilskins, white_coat, scales
{
- fact("playing.Serpent") == "tam": Serpent: Do you know how long I am? Do you want to guess? Shall I go down and check?
- fact("playing.Serpent") == "odo": Serpent: There's a toll. It's one passenger, or tuppence, and frankly I'd as soon have the tuppence.
- fact("playing.Serpent") == "maud": Serpent: I have sunk nine ships, two punts and a hat, and I have them all listed.
- fact("playing.Serpent") == "wren": Serpent: Roar. It says more, but that's the gist.
- fact("playing.Serpent") == "mannequin": Captain: See how it holds itself perfectly still, and leans a little. That is how they hunt.
}
Captain: Forty years I have sought you, monster!
Serpent: You go over my head twelve times a day. You drip.
* [Fight it with the oar.]
  ~ remember("ferry_serpent", "fought")
  Captain: Have at you! And at that bit of you! Is this you as well?
  Serpent: No, that's weed. Left a bit. Oh, that's wonderful, I've never been able to reach.
* [Ask why it's roaring.]
  ~ remember("ferry_serpent", "asked")
  Serpent: Nobody has ever asked. They generally just go "Aah."
  Dentist: That's all I ever get, too.
* [Offer it the Dentist.]
  ~ remember("ferry_serpent", "offered")
  Dentist: Captain!
  Serpent: It's very kind, but I can only manage soft things on this side.
- Dentist: One moment. Open wide. Wider. Good heavens, there's an anchor in there. # shadow: tooth
Serpent: It's been there since the Flood. I thought that it was just what being alive felt like.
{
- recall("ending") == "rewritten":
  Guest: Might I be of use? I am told that I make things numb.
  Serpent: Oh, thath marvellouth. Who ith he?
  Maud: Front of house. Go back to your seat, dear, that was very nice.
- recall("ending") == "book":
  Serpent: Will it hurt?
  Captain: You say "Ow", then "Oh", then "Is that all?" I'd go straight to the third, myself.
- else:
  Note: "Somebody should hold the Serpent's hand here. It has not got one. That has never been a reason."
}
Dentist: I shall need a rope, and somebody to row like fury.
* [Row for the far shore.]
  Captain: Hundred and one! Hundred and two! I have never been so fast, my hat has come off!
* [Tie it to the duck.]
  Captain: That bird has followed us for ninety yards, and it can work its passage. Boo!
  Dentist: What a magnificent take-off.
- Serpent: Oh. # sound: bell # wait: 1
Serpent: It's stopped. How quiet it is. Whatever shall I be about, now? # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== landfall ===
# on: stage
# play: two_hundred_yards
# act: 1
# scene: 3
# cast: Captain=COSTUME_CAPTAIN, Dentist=COSTUME_SPARE, Serpent=COSTUME_SERPENT
# when: memory.rep = ferry_play, dawns_since.rep_day >= 1, axe_near
# title: The Other Side
{
- wren_is_on(): Woodcutter: First night. The author's in it, and says that if anybody asks, she's somebody else. # animation: curtain # set: sea # shadow: lighthouse # prop: oilskins, white_coat, scales
- recall("ending") == "written": Note: "First night. If there is someone tall behind the last bench, pretending to look for a rowlock, do not wave." # animation: curtain # set: sea # shadow: lighthouse # prop: oilskins, white_coat, scales
- recall("ending") == "rewritten": Maud: First night. The author isn't here, and she's not here behind the third tree from the left. Go. # animation: curtain # set: sea # shadow: lighthouse # prop: oilskins, white_coat, scales
- else: Maud: First night. Yes, I know you know where the author's hiding; play it to the front. Go. # animation: curtain # set: sea # shadow: lighthouse # prop: oilskins, white_coat, scales
}
Captain: Hundred and ninetieth yard. We are old now. The {recall("ferry_ship")} has taken in nearly a cupful.
Dentist: It's twenty-six minutes past two. I believe I shall miss all this.
Serpent: Is that an edge? I've only ever had middle. What does the water do when it gets there?
Captain: It thinks better of it.
{
- fact("playing.Serpent") == "tam": Serpent: And what's that? And what's that? Is all of that "land", or only the front?
- fact("playing.Serpent") == "odo": Serpent: All that frontage, and nobody's put up a tea stall.
- fact("playing.Serpent") == "maud": Serpent: It wants sweeping.
- fact("playing.Serpent") == "wren": Serpent: Looks different from down here. I'd have written it longer.
- fact("playing.Serpent") == "mannequin": Dentist: Look at the poor creature. It's too moved to move.
}
* [Cry "Land ho!"]
  Captain: Land ho! Land! Oh, my lads, land!
  Dentist: The woman with the mat says there's no need to shout, and that you said the same at ten past.
* [Claim it for the crown.]
  Captain: I name this country New This Side. Do the people here have a word for "jetty"?
  Dentist: She says it's "jetty", and would you mind her geraniums.
- Dentist: Well, here's my penny. Won't you step ashore, Captain? There's a tea shop. # shadow: teapot
Captain: I have never been ashore on this side. I bring people to it.
Serpent: How long have you had that?
Captain: Had what?
Serpent: Only I know the look. I thought it was just what being alive felt like. # wait: 2
{
- recall("ending") == "written": Note: "She has written two endings and crossed out both. Pick the one you would like her to hear."
- recall("ending") == "rewritten": Prompter: There are two endings here, both crossed out, and a fish scale. I can only wish you well.
- else: Woodcutter: She's crossed out both endings. In the book they're as clear as day. She's holding her breath.
}
* [Step ashore.]
  ~ remember("ferry_end", "ashore")
  Captain: Two hundredth yard. Two hundred and first. # wait: 1
  Captain: It keeps still. It just goes on, and keeps still, and there are buns in that window.
  Serpent: I'll mind the boat. I have always wanted to be on top of something.
* [Stay, and sign on the Serpent.]
  ~ remember("ferry_end", "aboard")
  Captain: No. I like it, you see. I've only just noticed. But I could do with somebody to say "Look at that" to.
  Serpent: Look at what?
  Captain: Anything. That post.
  Serpent: Oh, I say. That is a good post.
- Dentist: Half past two. And my patient... oh, bother. He lives on the side we started from.
Captain: Then take a last look at the land, passenger. # animation: bow
Serpent: Fix it in your heart! # animation: curtain # sound: applause
{wren_is_on():
  ~ remember("ferry_author", "acted")
}
~ remember("rep", "ferry_notes")
~ remember("rep_day", day)
-> DONE

=== notes ===
# on: talk
# speaker: Wren
# when: memory.rep = ferry_notes, dawns_since.rep_day >= 1, form = human, not dead
# title: The author's notes
# priority: story
# once
{recall("ferry_author") == "acted":
  Couldn't see much, from inside it. Heard it, though.
- else:
  Wasn't there. Happened to be behind a tree. # wait: 1
}
{
- recall("ferry_start") == "shanty": You were flat in the shanty.
- else: You rushed the speech to the crew.
}
{
- recall("ferry_serpent") == "fought": The fight was good. I'd only written, "They fight."
- recall("ferry_serpent") == "offered": Offering it the Dentist. That's not mine. I've put it in.
- else: You asked it why. Took me eleven years to think of that line.
}
Somebody left the Advertiser in the boat. You read it. I've got wet hands. # sound: page
Woodcutter: "A tremendous voyage. I have crossed on that ferry, and had no idea what I'd been through."
{recall("ferry_end") == "ashore":
  Woodcutter: "When the Captain stepped ashore, the author was heard to blow her nose."
  Hay fever. I got out on the far side this morning. Walked about. It's much the same, but I'm glad I checked.
- else:
  Woodcutter: "When the Captain chose to stay aboard, the author was heard to say, 'Yes.'"
  That was an owl. I didn't know which it was, till you said it. I do like it. Fancy that.
}
* [Write another.]
  Started. It's about waiting for a kettle. Five acts.
* [It's a good play, Wren.]
  ~ change("trust.wren", 6)
  It's a bit long in the middle. So's the lake.
- {
- recall("ending") == "written":
  Note: "When Wren has finished not saying anything, go up to the thorn tree on the high moor. Constance left something under it. M."
  She would have the last word. # wait: 1
- axe_near:
  Maud: I have one note for the author, which is that she's to come right down to the front next time and be clapped at.
  Maud: And when we've done two more of your finding, {player}, the high moor. Constance buried a tragedy up there.
- else:
  Do a couple of your own, then take the axe up to the high moor. There's a tragedy under the thorn tree.
}
~ remember("rep", "queen_rest")
~ remember("rep_day", day)
-> DONE

=== function wren_is_on() ===
~ return fact("playing.Dentist") == "wren" or fact("playing.Serpent") == "wren"
