// After "written" and the envelope, Pip grows up: about a stage a month, as threads/valley.yaml orders them.
INCLUDE heartwood.ink

=== dislike ===
# on: present
# speaker: Pip
# shows: boot
# title: Something Pip doesn't like
# priority: story
# once
I've found a new feeling, and I've checked it twice. It's like liking something, only it goes the other way.
Woodcutter: You don't like something.
Is that all it's called? It's enormous!
Woodcutter: What is it?
You'll be hurt.
Woodcutter: Try me.
It's the pack. # wait: 1
It's dark, and I go in head first, and there's a sock. I've always said it was an adventure.
And I was in there the other day, having the adventure, and I thought, no, this is a sock.
Woodcutter: You've been riding in there since the day we met. Why didn't you say?
I'm the one who likes things. I thought that if I stopped, you mightn't know who it was.
* [Ride in my belt, facing forwards.]
  ~ remember("pip_rides", "belt")
  I'd get everywhere a bit before you! I could tell you what it's like!
* [Ride in my hatband, up top.]
  ~ remember("pip_rides", "hat")
  With the view? I'll shout when there's a branch. I'll shout just after, until I get the knack.
- Woodcutter: Is there anything else?
Damp string. The word "nibble". That one thrush.
Oh, and now I like all the other things more! They've been picked!
-> DONE

=== mug ===
# on: present
# speaker: Pip
# shows: paw_prints
# title: A broken mug
# priority: story
# once
Good day! Nothing's happened! Shall we go somewhere that isn't behind that log?
Woodcutter: That's my mug. It's in two halves.
Is it? So it is. It was a badger.
Woodcutter: A badger.
A tall one. He came through at about ten past, and he said, "I wonder if I can jump over that mug."
And he very nearly could. He'd cleared it twice already.
Woodcutter: There's a little bright scrape on the rim. Like tin.
He had a tin leg. # wait: 2
Woodcutter: I'd had that mug since I was six.
He didn't know that. # mood: sad
He'd never have tried it backwards if he'd known that.
* [Well, I'm very cross with that badger.]
  ~ remember("pip_lie", "believed")
  Yes. So am I. I don't know how he can stand himself.
* [If he ever wants to talk, I'm here.]
  ~ remember("pip_lie", "waited")
  I'll pass that on. I don't think he will. He's very busy, with the leg.
- Woodcutter: You haven't shown me anything today.
No. I've had a look round, and it all seems to be looking back.
-> DONE

=== badger ===
# on: present
# speaker: Pip
# shows: jar
# title: The badger's statement
# priority: story
# once
I need to talk to you about the badger. He's been getting bigger.
I've had to give him a wife, to explain where he goes. I've had to remember which leg.
{recall("pip_lie") == "believed":
  And a real one came by, and you gave him such a look. He's been going round by the marsh ever since.
- else:
  And you keep leaving a little space after supper, in case he wants to talk, and I have to sit in it.
}
It was me. I was jumping your mug. There isn't any tin leg, there's only me, all the way up. # wait: 2
Woodcutter: I know, Pip.
You KNEW? Then what's it all been for?
Woodcutter: I thought you'd want to get there yourself.
It was so easy, that's what I can't get over. I said a thing that wasn't, and it just stood there like anything else.
I thought there'd be a noise.
* [I minded the badger more than the mug.]
  ~ remember("pip_owned", "minded")
  Yes. With the mug I only missed. I aimed the badger.
* [I told my aunt that a hen broke her clock.]
  ~ remember("pip_owned", "hen")
  You? What happened?
  Woodcutter: She said grace for that hen every night until I cracked.
- I've stuck it together with pine gum. It took ages, and I'm in it in places.
Woodcutter: It leaks a bit.
Only if you fill it past where I'm sorry. I've scratched a line.
-> DONE

=== door ===
# on: present
# speaker: Pip
# shows: notice
# title: Keep out
# priority: story
# once
Woodcutter: There's a biscuit tin under that bush, on its side, with a notice on it. "Private. This means {player}."
You have to knock.
Woodcutter: I can see you, Pip. It hasn't got a lid.
That's why you have to knock. # wait: 1
Who is it? Oh. I suppose you can stand there.
Woodcutter: What are you doing?
Nothing. Thinking. You wouldn't understand, it's about being a hatchet.
And it isn't Pip any more. Pip's a baby's name. It's Splinter.
Woodcutter: There's a very good caterpillar out here, Splinter.
I've seen caterpillars. # wait: 1
What colour? No. I don't care.
* [Right you are, Splinter. Supper's at dusk.]
  ~ remember("pip_tin", "respected")
  You don't have to say it like that.
  Woodcutter: Like what?
  Like it's fine!
* [Laugh. You can't help it.]
  ~ remember("pip_tin", "laughed")
  Oh, that's right! I wish I'd never been picked up! # wait: 1
  Would you slam something for me, please? I haven't got a door.
- Woodcutter: I'll be over by the woodpile.
Good. # wait: 2
Not the far side of it.
-> DONE

=== insults ===
# on: present
# speaker: Pip
# shows: card
# title: What she meant
# priority: story
# once
{recall("pip_tin") == "respected":
  You can stop saying Splinter. You were so good about it that it wore out. But I've kept the tin, for thinking.
- else:
  It's Pip again. You were right to laugh, though I'd like it noted that you did it for too long. I've kept the tin, for thinking.
}
And I was in there going over everything she ever said to me, for a treat. And one of them turned over.
"Mostly tin." {player}, that wasn't a compliment.
Woodcutter: No.
Then they all went, like a shelf coming down. I'd been keeping them in order of favourite!
Odo once said he couldn't put a price on me. That's one as well, isn't it?
Woodcutter: I'm afraid so.
And everyone could hear it but me. And I said thank you. # mood: sad
Did you laugh?
* [Sometimes. I'm sorry.]
  ~ remember("pip_insult", "admitted")
  Oh. # wait: 2
  Thank you for not making it a badger.
* [She was only rude to people she meant to keep.]
  ~ remember("pip_insult", "explained")
  That's very nice, and I expect it's true, and it isn't what I asked.
  Woodcutter: Yes. Sometimes I did.
- I'm going to be hurt for a bit. There's rather a lot saved up.
Woodcutter: Do you wish that you still couldn't hear them?
No. Because I've been through the envelope again, with the new ears, looking for the catch.
There isn't one. She could do it that well, and she didn't do it once.
-> DONE

=== notes_for_you ===
# on: present
# speaker: Pip
# shows: book
# title: Pip has a note
# priority: story
# once
I've got a note for you. It isn't one of hers. It's mine, and I've been putting it off.
{recall("pip_insult") == "admitted": You told me the truth when I asked, so I think you're the sort who can have it.|You went round the edge when I asked you something, and it made me notice something else.}
When that pedlar woman asked what I was for, you said, "Pip's just here to keep us cheerful."
Woodcutter: Well, you do.
And when I said that the bank was going to slip, you said, "That's lovely, Pip."
Woodcutter: Did I? # wait: 1
Woodcutter: It did slip.
I know. I was on it.
You've stopped listening to the words. You just hear that it's me, like a kettle.
You'd have moved the whole camp if she'd said it.
* [You're right. I'm sorry.]
  ~ remember("pip_quarrel", "granted")
  I'd got lots more ready, for when you argued. Can I do one? "And another thing!" That's all, really.
* [You do say a great many things.]
  ~ remember("pip_quarrel", "argued")
  I do! And some of them are about banks! You have to sort them, it's called knowing someone! # mood: cross
  Woodcutter: That's fair. I don't like it, but it's fair.
- Woodcutter: Give me a way to tell, when it matters.
I'll say, "Item." She won't mind, she's not using it.
Was that a quarrel? We're both still here. I thought that one of you had to go and live somewhere else.
-> DONE

=== offer ===
# on: present
# speaker: Pip
# shows: letter
# title: A letter for Pip
# priority: story
# once
It's got my name on! On the outside, where the postman could see! Read it in a voice.
Woodcutter: "Dear Pip, I keep the infants' school at Over Sallow. The lady who made the map says that you are good at noticing."
Woodcutter: "I have fourteen children who are not. Would you take them for Nature, one morning a week? The carrier can bring you."
Woodcutter: "We cannot pay, but there is a hook. Yours truly, H. Ackroyd."
A hook.
Woodcutter: I could come with you.
Item. # wait: 1
Woodcutter: I'm listening.
If you came, I'd show it all to you. I wouldn't be able to help it. I think I have to go where you aren't.
I'd be back by tea. You'd hardly have time to get into difficulties.
* [Go. You'll be wonderful.]
  ~ remember("pip_sent", "proudly")
  I will, won't I? I can't think of a single way it could go wrong!
* [Go. I'll hate it, but go.]
  ~ remember("pip_sent", "honestly")
  Will you really? All morning? Oh, that's the nicest thing. I'll think of you hating it.
- Woodcutter: You'll want wrapping, for the cart. It'll have to be the sock.
{recall("pip_rides") == "hat": After the hatband!|After the belt!} Well, one makes sacrifices for one's profession.
Write back, "Yes." Then put, "Yours truly, P. Hatchet," and do the P with a loop.
-> DONE

=== flop ===
# on: present
# speaker: Pip
# shows: snail
# title: How school went
# priority: story
# once
Woodcutter: You've come back from that school very quiet, and you've brought the snail home.
He didn't go down well.
I put him on the desk, and I said, "Look." And they looked. And a boy called Cedric said, "It's a snail."
And I said, "YES!" And he said, "We've got those."
I did the horns. I did how he's his own spare room. I could hear myself going up and up.
Then they found out that I'd spin, if you flick me, and that was Nature.
{recall("pip_sent") == "proudly": You said I'd be wonderful. I kept waiting for it to start.|I thought about you hating it, and it was the only thing that was going to plan.}
I've only got the one word, {player}, and it doesn't work on people who've already seen things. # mood: sad
Woodcutter: Didn't any of them look?
There's one who sits under the coats and doesn't talk. Dorcas. I couldn't see what she was doing.
Miss Ackroyd says that I can try again, or there's no shame in being a paperweight.
* [Ask them what they've seen, instead.]
  ~ remember("pip_lesson_plan", "ask")
  Them show me? But I'm the teacher. # wait: 1
  Though I don't know what Cedric's got. He kept one hand in his pocket the whole time.
* [Take something disgusting.]
  ~ remember("pip_lesson_plan", "pellet")
  There's what the owl coughs up. It's got a whole mouse in it, in the wrong order.
  But that's not beautiful, it's only interesting. # wait: 1
  Oh.
- Put the snail back where he was, would you? Tell him it was the house.
-> DONE

=== coats ===
# on: present
# speaker: Pip
# shows: scarf
# title: Under the coats
# priority: story
# once
{recall("pip_lesson_plan") == "ask":
  It's going better! Cedric's pocket was a newt. Now they all bring things, and I only have to scream.
- else:
  It's going better! Two of them were sick, and now there's a waiting list.
}
But that's not what I've got to tell you. I got knocked off the desk, and I slid right in under the coats.
And there she was. Dorcas. She's got her dad's scarf in there. He's gone to sea, or somewhere that they call that.
I had so many things to show her. There was a spider right by her ear, doing something really difficult.
Woodcutter: What did you say?
Nothing.
Woodcutter: For how long?
All of Sums and most of Singing. # wait: 2
{recall("pip_understudies"):
  Maud told me how, that time. You stay where you can be reached. I thought it was just for you, but it works on other people.
- else:
  I just stayed where she could reach. It's the hardest thing I've ever done, and it looks exactly like lying on a floor.
}
And when the bell went she'd got hold of my handle. I don't know when. It was all warm.
* [That was well done, Pip.]
  ~ remember("pip_coats", "praised")
  It wasn't done at all. That's what was so tiring.
* [Say nothing, and stay where Pip can reach.]
  ~ remember("pip_coats", "quiet")
  Oh, you're doing it. # wait: 3
  It's good, isn't it? From this side?
- She hasn't said anything. I don't want you to think that it's that sort of story.
But I'm going to get knocked off the desk every week.
-> DONE

=== crack ===
# on: present
# speaker: Pip
# shows: notice
# title: A crack
# priority: story
# once
Item. # wait: 1
Woodcutter: What is it?
My handle's going. There's a split, from the rivet down. It was only ever deal, with the grain painted on.
I've known for a while. I've been hopping on the other side.
Woodcutter: Let me see. # wait: 1
Woodcutter: That won't glue, Pip. It'll have to be a new one.
Yes. I thought it would. So what I want to know is, which end am I in?
Because I've always felt that I was in the head. But when I'm happy it's in the handle.
Woodcutter: Maud had a new haft once, and she was still Maud.
She'd had being a person to practise on. I've only ever been these two bits.
* [I don't know which end. I wish I did.]
  ~ remember("pip_fear", "truth")
  No. Thank you. If you'd been sure, I'd have known that it was bad.
* [You're in the way they go together.]
  ~ remember("pip_fear", "joint")
  That's the part you're going to undo. # wait: 1
  But it's the part you're going to do up again. All right.
- Woodcutter: I'll bind it with thread for now, and that will hold as long as we need. We'll do it when you say.
Find a nice piece. One that's had a happy life, with a bird in it.
And I'm frightened. I'm only telling you because it's a first, and I like to keep up the list.
-> DONE

=== handle ===
# on: present
# speaker: Pip
# shows: parcel
# title: The new handle
# priority: story
# once
~ give("WOOD", -1)
Is that the piece? It's got real grain. It goes all the way through, like a stick of rock.
I'm saying when. It's when. Quick, before it isn't.
Woodcutter: How do you want it shaped?
* [Like hers, with the same curve.]
  ~ remember("pip_handle", "hers")
  Only at the very end. The way you might have an aunt's ears.
* [To fit a small hand, as well as mine.]
  ~ remember("pip_handle", "small")
  With a thin place halfway! She wouldn't have to stretch!
- Woodcutter: I'm going to knock the rivet out now. Keep talking.
What about? There's a cloud. It's a good one, it's like a ham with a smaller ham. I can see your thumb. I've always liked your th # wait: 4
Woodcutter: Pip? # wait: 2
Woodcutter: That's the old one off. That's the new one in. It's a bit tight. Come on.
Woodcutter: Look, Pip, there's a beetle. There's a beetle here, and I don't know what's good about it. # wait: 2
Woodcutter: That's the rivet. # wait: 3
...umb. Why are you all wet?
Woodcutter: You stopped.
Did I? I didn't notice. Oh, I'm longer! Oh, I've got a knot!
{recall("pip_fear") == "truth": So we still don't know which end. I'm quite glad. I'd have had a favourite.|You were right, I'm in the doing up. So I'm a bit your work now, and you'll have to take some of the blame.}
It's the way he's got one feeler bent, by the way. The beetle. That's what's good about him.
-> DONE

=== hook ===
# on: present
# speaker: Pip
# shows: card
# title: A hook with a name on
# priority: story
# once
The school's sent a card, and they've all signed. That blot's Cedric, and that's the newt.
Woodcutter: Miss Ackroyd has put something. "The managers would like Pip to live in. There is a brass hook, with a name plate."
Woodcutter: It's a good offer. You'd have children all day, and a stove.
I know. I've been in my tin about it.
She left you to me, you see. So I've never had to think whether I'd have picked you.
* [You're free to go. I'd manage.]
  ~ remember("pip_hook", "freed")
  You would. You eat breakfast without being told. I've been noticing it for a while, and trying to be pleased.
* [I'd like you to stay. But you choose.]
  ~ remember("pip_hook", "asked")
  You've never asked me for anything before, except to get out of the butter.
- Well, I did it properly. I pretended that I'd never met you, and watched you come out of the trees.
I thought, there's a slow sort of person, with a leaky mug. I wonder what they'd say if I showed them something.
And I wanted to know so much that I fell over.
So it's one morning a week, as before. I'm not left to you any more. I just live here. # wait: 2
Woodcutter: There's something on the back, very small. "Dear Pip, I saw the spider too. Dorcas."
She never! All that time? # wait: 1
{recall("pip_handle") == "small": She's worn the thin place shiny, you know.|She says my new end's like a question mark. She drew it, I mean. She still doesn't say.}
Put that one in the tin. Then come back, because I've got a thing to show you, and it's been waiting very patiently.
-> DONE

// What the stages leave behind.

=== riding ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.dislike >= 2, days_since.dislike <= 25
# once
{recall("pip_rides") == "hat": Hello from the hatband! Did you know that you've got a parting?|Hello from the belt! I've been meeting a lot of thistles face to face.}
-> DONE

=== guilty ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.mug >= 1, not seen.badger
# once
Hello. You look well. Are you thirsty? I hope you're not thirsty.
-> DONE

=== splinter ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.door >= 1, not seen.insults
# once
Oh. It's you. Splinter says hello, or whatever.
-> DONE

=== splinter_slips ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.splinter >= 3, not seen.insults
# once
YOU'RE HERE! I mean, are you? I hadn't noticed. I was being deep.
-> DONE

=== new_ears ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.insults >= 3, not seen.offer
# once
Hello! A crow's just called me a credit to my material, and I got it straight away!
-> DONE

=== item ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.notes_for_you >= 6
# once
Item. You're about to put your hand on a wasp.
Woodcutter: So I am. Thank you.
{recall("pip_quarrel") == "argued": And that was in among a great many other things, and you picked it out!|You stopped dead! I'm going to have to be so careful not to use it for clouds.}
-> DONE

=== homework ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.offer >= 1, not seen.flop
# once
Good morning, children! Sorry, I'm practising. You can sit down.
-> DONE

=== staff ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.coats >= 4, seen.coats
# once
Hello! If I'm sticky, it's school. If I'm glittery, it's also school.
-> DONE

=== coats_again ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.coats >= 12
# once
Dorcas has moved. She's under the end coat now, where you can see the window.
{recall("pip_coats") == "praised": I didn't say "well done". I remembered how much it made me want to explain.|I did what you did. I'm getting so that I can do it without counting.}
-> DONE

=== bound ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.crack >= 1, not seen.handle
# once
Hello. I shan't hop over, if it's all the same to you. The thread's holding nicely.
-> DONE

=== longer ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.handle >= 1, seen.handle
# once
Hello! I keep arriving a bit before I expect to. It's the extra inch.
-> DONE

=== mug_again ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.badger >= 40
# once
You're still using that mug. Odo's got whole ones, you know.
Woodcutter: I like knowing where to stop pouring.
{recall("pip_owned") == "hen": We should send your aunt's hen something. It's been on my mind.|I've never told another. I've thought of some beauties, though.}
-> DONE

=== picked ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.hook >= 1, seen.hook
# once
{recall("pip_hook") == "freed": Here's that slow person, who'd manage. I pick you again!|Here's that slow person, who'd like me to stay. I pick you again!}
-> DONE
