import type { Clause } from '../kernel/conditions';

export const PRIORITIES = ['ambient', 'normal', 'story', 'urgent'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** What offers a storylet besides events. */
export const OCCASIONS = [
	'idle',
	'talk',
	'tale',
	'stage',
	'chatter',
	'recap',
	'present',
	'question',
	'callback',
	'second_visit',
	'meeting',
	'production',
	'notice'
] as const;

export interface Role {
	name: string;
	/** Named in the `cast` tag, for a role that the cast list does not know. */
	costume?: string;
}

export interface Scene {
	play: string;
	act: number;
	scene: number;
	roles: Role[];
}

export interface Storylet {
	/** `<file name>.<knot>`, or the file name alone for a plain story. */
	id: string;
	/** Empty for a plain story, which starts at the top of its file. */
	knot: string;
	/** Where the knot begins. */
	line: number;
	on: string[];
	when: Clause[];
	priority: Priority;
	/** A cast id. */
	speaker: string;
	/** Of the knot's source, so that a save can tell when it has been edited. */
	hash: string;
	/** The ids of its lines. */
	lines: string[];
	/** The cast ids that its lines name, whether or not a branch leads to them. */
	voices: string[];
	/** Set where the compiler can see that it only runs downwards, and so ends. It is `forked` if it has options. */
	course?: 'straight' | 'forked';
	/** The keys that it gives to `note_down`. */
	notes?: string[];
	pickOne?: true;
	once?: true;
	/** Its sequences, visit counts and spent options are kept from one telling to the next. */
	lasting?: true;
	cooldown?: number;
	title?: string;
	/** The picture of a present. */
	shows?: string;
	/** The festival's set that its lines name, if any do. */
	gathering?: string;
	cutscene?: true;
	/** Its lines are heard by everyone here, not by the axe's owner alone. */
	aloud?: true;
	/** It is spoken even by someone dead, asleep or out of reach, and without the talking animation. */
	force?: true;
	/** How much it matters to the journal: 0 leaves it out, 1 is background talk, 2 is kept. */
	echo?: number;
	/** A monologue with no `speaker` tag, which anyone may perform. */
	general?: true;
	scene?: Scene;
}

/** A line whose text varies: its fixed parts, in order, tell which line of the source was spoken. */
export interface LinePattern {
	id: string;
	parts: string[];
	/** It is a choice's option. */
	option?: true;
}

/** One compiled ink file: plain data, which can be stored and sent between threads. */
export interface StoryFile {
	path: string;
	/** The pack that it came in; left out of the shipped files. */
	pack?: string;
	/** The compiled ink, as JSON text. */
	ink: string;
	/** The facts that it reads as variables. */
	variables: string[];
	patterns: LinePattern[];
	storylets: Storylet[];
}

export function asPack(pack: string, files: readonly StoryFile[]): StoryFile[] {
	return files.map((file) => ({ ...file, pack }));
}
