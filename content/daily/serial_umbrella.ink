// A very small shower of rain has taken shelter in an umbrella.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: umbrella
# title: A damp umbrella
# priority: story
# once
Put that stray umbrella up, and let's see if it's sound.
Woodcutter: It's raining.
Where?
Woodcutter: In here. Just in here. There's a cloud up by the spokes, about as big as a bun.
Some larger shower must have left it behind, and it's gone in out of the dry.
* [Stay under, and keep it company.]
  ~ remember("umbrella_met", "soaked")
  It's going down your neck with every sign of affection.
* [Hold it over something thirsty.]
  ~ remember("umbrella_met", "fern")
  Oh, it's never been useful before; that fern's getting all it has.
- We are not keeping it. Furl it loosely, so that it can breathe.
-> DONE

=== two ===
# on: present
# shows: toadstools
# title: Where the umbrella stood
# priority: story
# once
That cloud has been up all night, making toadstools.
{recall("umbrella_met") == "soaked":
  And it cries whenever you put it down, though with rain it's hard to be sure.
- else:
  And that fern's up to your chest, and has begun to look hunted.
}
Woodcutter: I've been giving it the steam off my tea.
Which is why it's the size of a loaf and slightly brown.
If it's ever to get work it needs a speciality. What shall we start it on?
* [Thunder.]
  ~ remember("umbrella_lesson", "thunder")
  From low down, dear, and take your time. # wait: 1
  That was a marble in a drawer, but it was a start.
* [Rainbows.]
  ~ remember("umbrella_lesson", "rainbow")
  Back to the light, dear, and spread yourself. # wait: 1
  Brown. Well, it's one of the colours, if you do them all at once.
- -> DONE

=== three ===
# on: present
# shows: frog
# title: A lodger's lodger
# priority: story
# once
There's a frog living under the umbrella now, and he's written to his family.
Woodcutter: It won't fold any more. The cloud's sticking out all round.
{recall("umbrella_lesson") == "thunder":
  It thundered at me when I said bedtime, and there was a spark. I've a scorch on my cheek.
- else:
  It's been doing rainbows at all hours, in colours I consider unsuitable.
}
It hailed at breakfast, for no reason, and then said that nobody understood it.
Woodcutter: It didn't say that.
It didn't have to. # wait: 1
Have you seen how it leans, when the big ones go over? # mood: sad
-> DONE

=== four ===
# on: present
# shows: umbrella
# title: Weather coming
# priority: story
# once
There's a long grey company passing over the ridge, and they look short of a junior.
Turn the umbrella upside down and hold it high. No, don't shake. Let it think.
Woodcutter: It's hanging on to the spokes.
Say something to it, then.
* [Go on. You'll be a downpour.]
  ~ remember("umbrella_farewell", "downpour")
  Woodcutter: People will stand in doorways because of you. They'll meet each other.
* [Go gently, and mind people's washing.]
  ~ remember("umbrella_farewell", "gently")
  Woodcutter: Come at night when you can. Folk like to hear it from bed.
- There it goes, at the back, out of step. # wait: 2
That's only a drop it left on me. Wipe it off in a minute. # mood: sad
-> DONE

=== five ===
# on: present
# shows: umbrella
# title: A dry patch
# priority: story
# once
{recall("umbrella_farewell") == "downpour":
  You slept through a downpour that flattened the nettles for a mile.
- else:
  You slept through a rain so soft that it went round the cobwebs.
}
Everything in the valley got it, except for one dry shape on the ground with the knees drawn up.
Woodcutter: That's me.
And a small one beside it, with a handle. It went round every bit of us, like somebody cutting out a picture.
{recall("umbrella_lesson") == "thunder":
  Then it thundered, from low down, taking its time. I felt it in my wedge.
- else:
  Then it did a rainbow, by moonlight, all seven, and a thin stripe of brown for old times' sake.
}
Woodcutter: The umbrella's full. It smells of tea.
~ give("HERB_TEA", 1)
They do come back and see you, if they've been properly brought up. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
Home you go, and dry your neck. I'll sit up with the umbrella, and find out what it eats.
-> DONE

=== closing_three ===
# on: visit.closing
# when: days_since.three = 0, not seen.four
# once
That's the day's business done. We shall have to have a talk about that cloud's future, you and I.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
All done, and very dry it feels. I wonder how far it's got, and whether it ever comes this way.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: umbrella
# title: The umbrella is empty
# priority: story
# once
The little cloud's gone off with the big ones, and the umbrella's dry right through. I keep looking up, in case.
There's a note tied to the spokes, in a bit of oilcloth.
Maud's note: "It will go when it is ready, and you will think that you did something wrong. You did not. That is what it was all for."
Maud's note: "This is about the cloud." # wait: 2
Maud's note: "Keep the umbrella. You never could tell when to come in."
-> DONE

// The same story, for a game in which it begins after Maud has gone.

=== opening_pip ===
# on: present
# speaker: Pip
# when: companion = pip, here.pip
# shows: umbrella
# title: A damp umbrella
# priority: story
# once
Look, a stray umbrella! Put it up! I've always wanted to see one do it!
Woodcutter: It's raining.
It isn't.
Woodcutter: It is in here. There's a cloud up by the spokes, about as big as a bun.
Let me see. Oh, it's tiny. Oh, it's got no idea what it's doing. It's raining on its own feet.
Woodcutter: Some bigger shower must have left it behind.
{player}, it's younger than me. I've never met anything that was. Everything's always been here first.
What does it need? I'll do it. You'll have to do it, but I'll be the one who's worried.
* [Stay under, and keep it company.]
  ~ remember("umbrella_met", "soaked")
  It's going straight down your neck. It likes you! I'm getting rust just watching!
* [Hold it over something thirsty.]
  ~ remember("umbrella_met", "fern")
  Look at it go! That's a fern, little one. You've got a job!
- Woodcutter: We're not keeping it.
No, no. We're only going to have it all the time.
-> DONE

=== two_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: toadstools
# title: Where the umbrella stood
# priority: story
# once
I was up all night. It dripped at one, and at half past, and at two it stopped and that was worse.
{recall("umbrella_met") == "soaked":
  It wanted your neck. I said you'd be using it until morning.
- else:
  It kept going back to that fern. The fern's had enough, but it's too polite.
}
Woodcutter: It's made all these toadstools.
Aren't they advanced? I don't think other clouds do toadstools until they're much older.
Woodcutter: I let it have the top of the teapot this morning.
Is that why it's brown? Is brown all right? Who do you ask?
It ought to have lessons. I'd like it to have the chances I never had. What first?
* [Thunder.]
  ~ remember("umbrella_lesson", "thunder")
  Like this. BOM. Now you. # wait: 1
  Did you hear? Like a pea in a tin! It gets that from me!
* [Rainbows.]
  ~ remember("umbrella_lesson", "rainbow")
  Face the other way and think of a bridge. # wait: 1
  Brown! All the way across! I'm going to tell everyone!
- I'm so tired. Is it always like this? Was I?
-> DONE

=== three_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: frog
# title: A lodger's lodger
# priority: story
# once
There's a frog under there now. I don't think he's a good influence.
Woodcutter: I can't get the umbrella shut. It's bulging out between the ribs.
{recall("umbrella_lesson") == "thunder":
  I only said wasn't it bedtime, and it thundered at me. With my own BOM.
- else:
  I only said wasn't that rather a lot of purple, and it went and did two more.
}
Then it hailed. I think it was aiming. I think that was rudeness, {player}. Is that what it feels like?
Woodcutter: That's it, yes.
I don't care for it. And it leans, when the big ones go over. It goes all long on one side.
So I've had an idea. We tie the umbrella shut with a good strong string, and then it'll stop wanting to.
* [All right. Fetch the string.]
  ~ remember("umbrella_string", true)
  There. Now it's safe. # wait: 2
  It's gone very quiet. That's how you can tell it's happy.
* [No, Pip.]
  ~ remember("umbrella_string", false)
  You said that just like her. # wait: 1
  I'm going to face the other way for a bit. You'll have to turn me.
- Woodcutter: The frog's looking at us.
-> DONE

=== four_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: umbrella
# title: Weather coming
# priority: story
# once
{recall("umbrella_string"):
  Take the string off, please. It hasn't dripped once since. It's just been sitting in there, getting thin.
  I thought it was being good. # mood: sad
- else:
  I've finished not speaking to you. I don't know if you noticed, because I did speak.
  I was watching it lean, and I thought, I know someone who was kept in one place for a very long time.
}
Look, there's a long grey lot going over the ridge, with a gap at the back. Turn the umbrella upside down.
Woodcutter: It won't let go of the ribs.
It's not hanging on, it's waiting for me to say. I can't. You do it.
* [Go on. You'll be a downpour.]
  ~ remember("umbrella_farewell", "downpour")
  Woodcutter: People will stand in doorways because of you.
* [Go gently, and mind people's washing.]
  ~ remember("umbrella_farewell", "gently")
  Woodcutter: Do gardens first, and leave picnics till they've had the cake.
- And keep up! And don't go near any deserts! And you've got my permission! # wait: 2
Woodcutter: It's in the gap.
It's the best one. Anybody could see that. Which one is it?
-> DONE

=== five_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: umbrella
# title: A dry patch
# priority: story
# once
It came back! In the night! I nearly woke you, and then I thought, no, this is mine.
{recall("umbrella_farewell") == "downpour":
  It's enormous. It flattened every nettle from here to the lake, and it did it beautifully.
- else:
  It came so softly that the cobwebs didn't know. It went round somebody's socks.
}
Woodcutter: The ground's wet everywhere, except where I was lying.
And look next to that. The little dry bit, with a handle.
{recall("umbrella_string"):
  It went round me too. After the string and everything. It didn't have to.
- else:
  It went round me ever so carefully. It knows about my rust.
}
{recall("umbrella_lesson") == "thunder":
  Then it said BOM, so low that the stones hummed. That's how it's meant to go. I'd been teaching it wrong.
- else:
  Then it did a rainbow in the dark, all the proper colours, and a bit of brown along the bottom for us.
}
Woodcutter: It's left us a cupful in the umbrella. Brown, and still warm.
~ give("HERB_TEA", 1)
It didn't stop long. Should I have asked it to?
* [No. You did it right.]
  It feels just like doing it wrong. They ought to make those more different.
* [You can ask next time.]
  Next time! It rains here constantly! We could have it to stay!
- The frog's taken it very hard. I'm going to go and be brave at him.
-> DONE
