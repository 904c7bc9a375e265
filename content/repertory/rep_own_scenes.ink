// The woodcutter's own play, performed. Its people, its cloth and its plot come from rep_own.ink.
INCLUDE heartwood.ink

=== setting_out ===
# on: stage
# play: your_own_play
# act: 1
# scene: 1
# cast: Hero=COSTUME_SPARE, Horse=COSTUME_HORSE
# when: memory.rep = own_play, dawns_since.rep_day >= 1, axe_near
# title: Somebody Wants Something
{
- recall("ending") == "written": Woodcutter: "{recall("own_title")}", scene one. There's no note for this. Stand by, everybody. Go. # animation: curtain # set: {recall("own_set")} # prop: {recall("own_dress")}, hindquarters
- recall("ending") == "rewritten": Maud: "{recall("own_title")}", scene one, by a member of the company. Stop reading over my shoulder, author. Go. # animation: curtain # set: {recall("own_set")} # prop: {recall("own_dress")}, hindquarters
- else: Maud: "{recall("own_title")}", scene one. The ink's still wet in the book, so mind your cuff. Go. # animation: curtain # set: {recall("own_set")} # prop: {recall("own_dress")}, hindquarters
}
{
- recall("own_hero") == "Scarecrow": Hero: I am a scarecrow. Nine years I have stood with my arms out, and nobody has taken the hint.
- recall("own_hero") == "Snowman": Hero: I am a snowman. I was born on Monday, and I'm told that I have until about Friday.
- else: Hero: I am the one who sweeps up. I have been to every great occasion in the land, the morning after.
}
{
- recall("own_set") == "castle": Hero: This is a castle. It has four hundred rooms, and I have been asked to wait outside all of them.
- recall("own_set") == "field": Hero: This is a field. Over there is some more of it.
- else: Hero: This is the sea. I am standing on a shallow part.
}
{
- recall("own_want") == "moon": Hero: And every night, there's the moon, going by with nobody looking after it. I want it. I'd keep it nice. # shadow: moon
- recall("own_want") == "pudding": Hero: And somewhere there is one pudding left in all the world. I have never had any. I've only had it described. # shadow: pudding
- else: Hero: And somewhere there's a key that nobody knows the door of. I think it might be mine. I've never had a door. # shadow: key
}
Horse: Excuse me. Have you seen the front of a horse? Brown, about so high, tends to make the decisions.
{
- fact("playing.Horse") == "tam": Horse: Did I say something? Was it because I kept asking where we were going?
- fact("playing.Horse") == "odo": Horse: We went halves on everything, and I see now who got the half with the nosebag.
- fact("playing.Horse") == "wren": Horse: Went through a gate. It shut. That's the whole story.
- fact("playing.Horse") == "maud": Horse: Twelve years I did all the pushing, and guess which end they gave the sugar to.
- else: Horse: Horse sighs. Horse paws ground, if able.
}
* [Ask it along.]
  ~ remember("own_friend", "asked")
  Hero: I'm going to look for the {recall("own_want")}. You could come, and we'd look for both.
  Horse: Asked! To my face, or as near as can be managed!
* [Offer to be its front.]
  ~ remember("own_friend", "front")
  Hero: I've never led anybody. But I do face forwards.
  Horse: That's all it ever was, you know. The rest was mane.
- Horse: But you know who's got the {recall("own_want")}? The {recall("own_rival")}. # sound: thunder
{
- recall("own_rival") == "Baron": Horse: He has foreclosed on eleven widows and a duck pond.
- recall("own_rival") == "Dragon": Horse: It has eaten nine knights, and sent the tins back.
- else: Horse: It walks through walls, even when there's a door right next to them, just to be hurtful.
}
{
- recall("own_author") == "strict": Horse: Something funny here.
- else: Horse: I've put in a bit of my own here, where I shudder. There. It's mostly tail.
}
Hero: Then I had better take something with me.
* [Take a sandwich.]
  ~ remember("own_takes", "sandwich")
  Horse: Against the {recall("own_rival")}?
  Hero: Against one o'clock.
* [Take an umbrella.]
  ~ remember("own_takes", "umbrella")
  Horse: It isn't raining.
  Hero: No. But when somebody takes an umbrella in scene one, it generally comes in.
* [Take an axe.]
  ~ remember("own_takes", "axe")
  Horse: To fight with?
  Hero: No. It's just better, going along with one. {recall("ending") == "written":You can't explain it.|You get told things.}
- Hero: Which way is it?
Horse: I couldn't say. I have only ever seen where we've been. It was lovely, mostly. # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== in_the_way ===
# on: stage
# play: your_own_play
# act: 1
# scene: 2
# cast: Hero=COSTUME_SPARE, Horse=COSTUME_HORSE, Rival=COSTUME_ODDMENTS
# when: memory.rep = own_play, dawns_since.rep_day >= 1, axe_near
# title: Somebody Is in the Way
{
- recall("ending") == "written": Woodcutter: Scene two. Has everybody had something to eat? Then go. # animation: curtain # set: {recall("own_set")} # shadow: mountains # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}, caller
- recall("ending") == "rewritten": Maud: Scene two. Row C has asked if he may hiss, and I've said yes, but not on anybody. Go. # animation: curtain # set: {recall("own_set")} # shadow: mountains # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}, caller
- else: Maud: Scene two. The author has been correcting the book, and the book has been correcting the author. Go. # animation: curtain # set: {recall("own_set")} # shadow: mountains # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}, caller
}
Hero: We have come a hundred miles, and it looks just the same, because we've only the one cloth.
{recall("own_friend") == "front":
  Horse: You're a good front. You say when there's a puddle.
- else:
  Horse: I've never gone beside anybody before. You've got a whole side, haven't you?
}
Rival: Stop! I am the {recall("own_rival")}, and whatever it is, the answer's no. # animation: enter # sound: thunder # shadow: {recall("own_want")} # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}
{
- fact("playing.Rival") == "tam": Rival: Are you trembling? Could you do it a bit more? It's my first time being the worst one.
- fact("playing.Rival") == "odo": Rival: You are standing on my dread domain, at a penny a foot.
- fact("playing.Rival") == "wren": Rival: Go away. # wait: 1
- fact("playing.Rival") == "maud": Rival: You are late, you are muddy, and I have had the trapdoor oiled since six.
- else: Rival: Laughs horribly. Crosses left. Does not cross left.
}
Hero: I've come for the {recall("own_want")}.
Rival: They all have. First you must answer my riddle. What gets bigger the longer you keep it?
* ["A secret."]
  Rival: Who told you? I mean, wrong. I mean, what have you heard?
* ["A puppy."]
  Rival: That's... yes. That isn't what I had, but I can't fault it. Bother.
* [Ask the horse.]
  Horse: Speaking for myself, all of me.
  Rival: No conferring with livestock!
- Rival: Very well, then, we fight. Defend yourself!
{
- recall("own_takes") == "sandwich":
  Hero: I have a sandwich, and I am prepared to cut it in two.
  Rival: Is that the kind with the pickle? No! Put it away! I will not be got round!
- recall("own_takes") == "umbrella":
  Hero: Up, umbrella!
  Rival: Where have they gone? There was a {recall("own_hero")} here a moment ago, and now there's only weather.
- else:
  Hero: I have an axe. I shan't use it, but it has a very low opinion of you.
  Rival: Ow. I can feel that from here.
}
Horse: Now, while it's off balance! I'm facing the right way for once!
* [Let the horse kick.]
  ~ remember("own_fight", "kick")
  Horse: Twelve years I've been saving that. # sound: knock
  Rival: I shall just sit here a moment. It's a thing I often do.
* [Ask what's really the matter.]
  ~ remember("own_fight", "asked")
  Rival: The matter? With me? In the middle of a fight? # wait: 1
- {
- recall("own_motive") == "lonely":
  Rival: If I give it to you, you'll go home. They only ever come for the {recall("own_want")}. I get biscuits in.
  Horse: It's got little napkins out. Oh, I wish I hadn't seen that.
- recall("own_motive") == "broken":
  Rival: I dropped it. Years ago. I was only looking. It's in two halves, behind the curtain, and I've been terrible ever since so that nobody would ask.
  Horse: It's no disgrace, being in two halves.
- else:
  Rival: There's nothing the matter, I just love this. Some people have bees. I was up at five, practising the laugh.
  Horse: You have to admire it. So few people keep a thing up.
}
Hero: Well, now I don't know what to do. I shall have to sleep on it, and so will the author. # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== first_night ===
# on: stage
# play: your_own_play
# act: 1
# scene: 3
# cast: Hero=COSTUME_SPARE, Horse=COSTUME_HORSE, Rival=COSTUME_ODDMENTS
# when: memory.rep = own_play, dawns_since.rep_day >= 1, axe_near
# title: How It Comes Out
{
- recall("ending") == "written": Woodcutter: First night. Thirty-one in. I counted twice, and I counted myself. Go. # animation: curtain # set: {recall("own_set")} # shadow: {recall("own_want")} # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}
- recall("ending") == "rewritten": Maud: First night of a new play. I never thought I'd say that again, so I shall say it twice. First night of a new play. Go. # animation: curtain # set: {recall("own_set")} # shadow: {recall("own_want")} # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}
- else: Maud: First night. Shut the book, author, just for this one; you know it by heart. Go. # animation: curtain # set: {recall("own_set")} # shadow: {recall("own_want")} # prop: {recall("own_dress")}, hindquarters, {recall("own_disguise")}
}
{recall("own_fight") == "kick":
  Rival: It's morning, I have a horseshoe printed on me, and you are still here.
- else:
  Rival: It's morning. I said too much last night, and I should like it put down to the cheese.
}
{
- recall("own_hero") == "Scarecrow": Hero: I've been thinking. It's only straw, but it's been up all night.
- recall("own_hero") == "Snowman": Hero: It's Friday, and I'm a good deal shorter, so I'll come to the point.
- else: Hero: I couldn't sleep, so I've done your floor. You find out a lot about a person from the corners.
}
* [Speak from the heart.]
  Hero: I never wanted anything before. It's been like having a stone in my boot, and I've walked further than I ever did without.
  Rival: Nobody's ever said anything like that in here. It's usually "Aargh."
* [Let the horse speak for you.]
  Horse: I have followed this {recall("own_hero")} for a hundred miles, from close behind, and I've seen nothing to be ashamed of.
  Rival: That is the finest reference I ever heard.
- {
- recall("own_motive") == "lonely": Hero: And I'll come on Sundays, whether you've got anything or not.
- recall("own_motive") == "broken": Hero: And look, the halves go together. It only wanted somebody to hold the other one.
- else: Hero: And I'll come back and be thwarted on Sundays, if it would keep your hand in.
}
Rival: Oh, take it. Here. Here's the {recall("own_want")}. # sound: bell
{
- recall("own_end") == "won": -> won
- recall("own_end") == "shared": -> shared
- else: -> spared
}

= won
{
- recall("own_want") == "moon": Hero: It's lighter than I thought, and it's warm on the back. I shall let it out every night on a long string.
- recall("own_want") == "pudding": Hero: Oh. Oh, they described it all wrong. And there's a pip in it, so we can grow more.
- else: Hero: It turns, look, just in the air. And there's a door, and a mat, and somebody's left the lamp on.
}
Horse: Is it as good as wanting it?
Hero: Yes. It's better. I don't know why plays always say it isn't.
-> the_front

= shared
{
- recall("own_want") == "moon": Hero: You have it a fortnight and I'll have it a fortnight. We'll pass it over a slice at a time, and people can think what they like.
- recall("own_want") == "pudding": Hero: Get two spoons. No, three, and the horse can work something out.
- else: Hero: We'll have another cut. Then whatever it opens, one of us can be in when the other gets home.
}
Rival: I've never had half of anything. It's bigger than I expected.
Horse: I've always said so.
-> the_front

= spared
{
- recall("own_want") == "moon": Hero: No. Put it back up. It turns out that what I like is everybody looking at it.
- recall("own_want") == "pudding": Hero: No. Put the cloth back on. I'd rather live in a world with a pudding in it.
- else: Hero: No. Hang it up again. While I don't know, it's every door I pass.
}
Rival: A hundred miles, and you're going home with nothing?
Hero: I've a bit of a horse.
-> the_front

= the_front
Horse: Wait. Who's that, coming over the hill? Brown, about so high, and dragging rather at the back? # shadow: horse
* [Send the horse to meet it.]
  ~ remember("own_horse", "whole")
  Hero: Go on. Run.
  Horse: I shall tell it we're going to take turns in front. # wait: 1
* [Let the horse decide.]
  ~ remember("own_horse", "free")
  Horse: Me? Decide? # wait: 1
  Horse: I'll have it to tea. But I think I shall keep my own name.
- {
- fact("playing.Rival") == "tam": Rival: Is this the end? Am I good now? Does it wear off?
- fact("playing.Rival") == "odo": Rival: I've made nothing at all on this, and I feel marvellous. It's very worrying.
- fact("playing.Rival") == "wren": Rival: Sunday, then. Bring nothing.
- fact("playing.Rival") == "maud": Rival: Sunday at four, and wipe your feet, all six of them.
- else: Rival: Is redeemed. Waves. Falls over.
}
Hero: {recall("own_last")} # animation: bow # wait: 2
{
- recall("ending") == "written": Woodcutter: And curtain. They're shouting for the author. I keep looking round for who that is. # animation: curtain # sound: applause
- recall("ending") == "rewritten": Guest: Author! Author! I have been told that one says it twice. Oh, I have cracked the bench. # animation: curtain # sound: applause
- else: Maud: Curtain. They want the author. Go down to the front, and everybody hold a lamp up; we'll get you lit if it takes all night. # animation: curtain # sound: applause
}
~ remember("rep", "own_notes")
~ remember("rep_day", day)
-> DONE
