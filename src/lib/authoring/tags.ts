import { PRESENTS } from '../story/presents';
import { PROPS, SETS, SHADOWS } from '../story/scenery-words';
import { PRIORITIES } from '../story/storylet';
import { ANIMATIONS, CAMERAS, MOODS, SOUNDS, VOICES } from '../story/tags';

export interface TagDefinition {
	about: string;
	/** The words that it takes, or what stands for its value in the reference. A flag has neither. */
	value?: readonly string[] | string;
	/** It takes several of its words, joined by commas. */
	several?: true;
}

/** The tags under a knot's heading. The reference, the checks and the editor's completion all read these. */
export const HEAD_TAGS: Record<string, TagDefinition> = {
	on: {
		value: 'EVENT, …',
		about: 'The events or occasions that offer this knot, which makes it a storylet.'
	},
	when: { value: 'CLAUSE, …', about: 'Clauses that must all hold: `fact`, `not fact` or `fact OP value`.' },
	pick: { value: ['one'], about: 'Each line is an alternative, the least recently heard first.' },
	priority: {
		value: PRIORITIES,
		about: 'Urgent interrupts; story waits its turn; normal is dropped when stale; ambient also needs a lull.'
	},
	once: { about: 'It plays once in a game.' },
	lasting: {
		about: 'Its sequences, visit counts and spent `*` options are kept from one telling to the next.'
	},
	cooldown: { value: 'SECONDS', about: 'The least time between two playings.' },
	speaker: {
		value: 'NAME',
		about: 'Who speaks lines with no `Name:`. Maud, or the woodcutter in a tale or on stage.'
	},
	title: { value: 'TEXT', about: 'Shown for a tale, a monologue, a scene or a cutscene.' },
	shows: {
		value: PRESENTS,
		about: 'Of a present, or a production’s `meanwhile`: its picture. Its `title` names the button.'
	},
	cutscene: { about: 'Hides the controls and holds the survival clock. It can be skipped.' },
	aloud: { about: "Neighbours hear Maud's lines, which are otherwise private." },
	force: { about: 'Said even by someone asleep, dead or elsewhere, and without the talking animation.' },
	echo: {
		value: ['0', '1', '2'],
		about: 'How it is copied to the journal: 0 never, 1 as background talk, 2 always.'
	},
	play: { value: 'NAME', about: 'With `on: stage`, the play that this scene belongs to.' },
	act: { value: 'NUMBER', about: "The scene's act." },
	scene: { value: 'NUMBER', about: "The scene's place in its act." },
	cast: {
		value: 'ROLE, ROLE=COSTUME, …',
		about: 'The roles of a scene. Each needs a body and its costume, but one of the cast plays themselves.'
	}
};

/** The tags at the end of a line. */
export const LINE_TAGS: Record<string, TagDefinition> = {
	mood: { value: MOODS, about: "The speaker's expression." },
	voice: { value: VOICES, about: 'How the line is set and sounded.' },
	wait: { value: 'SECONDS', about: 'A pause after the line.' },
	duration: { value: 'SECONDS', about: 'How long the line stays up, instead of its reading time.' },
	animation: { value: ANIMATIONS, about: 'What the speaker, or the scene, does.' },
	sound: { value: SOUNDS, about: 'A sound that comes with the line.' },
	camera: { value: CAMERAS, about: 'The framing, in a cutscene.' },
	shadow: {
		value: SHADOWS,
		about: "The picture in a tale's smoke, or on a backcloth, until another is named."
	},
	set: { value: SETS, about: 'The set of a scene, a monologue or a cutscene, until another is named.' },
	prop: {
		value: PROPS,
		several: true,
		about: 'All the props in sight, joined by commas, until others are named.'
	},
	speaker: {
		value: 'NAME',
		about: 'Who says this line, as `Name:` does. Someone outside the cast goes by the name given.'
	},
	colour: {
		value: 'NAME',
		about: "A CSS colour for the mark beside the name, instead of the speaker's own."
	},
	image: {
		value: 'FILE',
		about: 'A picture from the pack, shown until another is named, or `none`, or the storylet ends.'
	},
	id: { value: 'NAME', about: "Keeps a line's or an option's id, and so its history, through rewording." },
	input: { value: ['name'], about: "Inside a choice's brackets: asks for text, which becomes `{player}`." }
};
