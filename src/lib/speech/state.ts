import type { Value } from '../kernel/values';
import type { Progress } from '../story/progress';
import type { Priority } from '../story/storylet';
import type { Tallies } from './memory/tally';
import type { Talker } from './talker/talker';
import type { Regard, TellingKind } from './words';

/** An event's fields, which its storylet can read as facts. */
export type Fields = Record<string, Value>;

/** A storylet chosen for an event, waiting for its turn. */
export interface Remark {
	storylet: string;
	occasion: string;
	fields: Fields;
	at: number;
}

export interface Choice {
	text: string;
	/** It asks for the player's name. */
	input: boolean;
}

/** A storylet being played. */
export interface Telling {
	kind: TellingKind;
	priority: Priority;
	/** Who says the lines that have no prefix. */
	speaker: string;
	progress: Progress;
	fields: Fields;
	/** Who could speak when it began. They keep their lines, whatever it changes. */
	voices: string[];
	/** The actor of each role. */
	cast: Record<string, string>;
	/** Where it began or was taken up, and in what form. */
	setting: { node: Value; form: Value; dead: boolean };
	startedAt: number;
	/** It has been added to `seen`. */
	counted: boolean;
	/** The last line, which stays in view while a choice waits. */
	prompt?: { actor: string; speaker: string; text: string };
	choices?: Choice[];
	/** Nothing is left of it but the line being spoken. */
	closing?: true;
	/** Played by hand: the clock is held and nothing interrupts it. */
	forced?: true;
	/** The player put it down, so it is not pressed on them again. */
	setAside?: true;
}

export interface OpenPromise {
	keptBy: string;
	brokenBy: string;
}

export interface Speech {
	/** Empty until a name is given. */
	player: string;
	talkers: Record<string, Talker>;
	/** The one telling that may speak. */
	floor?: Telling;
	/** Tellings that gave way to something more pressing, and go on by themselves afterwards. */
	paused: Telling[];
	/** Tellings that were broken off, which the player can take up again. */
	unfinished: Telling[];
	/** Events not yet offered to the storylets. */
	inbox: Omit<Remark, 'storylet'>[];
	queue: Remark[];
	/** A cutscene was skipped before the story files arrived. */
	skipWanted: boolean;
	/** When the last remark or conversation ended. */
	quietSince?: number;
	/** When each event with a cooldown of its own was last remarked on. */
	remarkedAt: Record<string, number>;
	/** How often each storylet has been seen, and when it last began. */
	seen: Record<string, { count: number; at: number }>;
	/** When each line was last heard. */
	heard: Record<string, number>;
	memory: Record<string, Value>;
	tallies: Tallies;
	promises: Record<string, OpenPromise | 'kept' | 'broken'>;
	regard: { points: number; level: Regard; awardedAt: Record<string, number> };
	stage: {
		/** Monologues begun since the whole pool was last spent. */
		used: string[];
		/** The last scene performed of each play. */
		plays: Record<string, { act: number; scene: number; performed: number }>;
	};
}

export function createSpeech(): Speech {
	return {
		player: '',
		talkers: {},
		paused: [],
		unfinished: [],
		inbox: [],
		queue: [],
		skipWanted: false,
		remarkedAt: {},
		seen: {},
		heard: {},
		memory: {},
		tallies: { sequence: 0, byKey: {} },
		promises: {},
		regard: { points: 0, level: 'wary', awardedAt: {} },
		stage: { used: [], plays: {} }
	};
}
