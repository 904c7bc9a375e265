import type { Calendar } from '../../kernel/calendar/state';
import type { LayerState } from '../../kernel/mechanic';
import type { Fields, Telling } from '../director/state';

export const BIRTHDAY = 'birthday';
export const BIRTHDAY_FACTS = ['birthday', 'days_to_birthday'];

/** All that is needed to remove something the player told Maud from any game and journal, without the story files. */
export interface Erasure {
	/** `noted.KEY` or `birthday`. */
	subject: string;
	/** The storylets that note it down. */
	asking: string[];
	/** Those that play only once it is known. */
	recalling: string[];
	/** Those of them that play only for some answers, so that having played gives it away. */
	revealing: string[];
	/** The ids of all their lines, since the ones that were heard show the answer. */
	lines: string[];
}

/** Whether words from a storylet, whose telling had read the subjects in `about`, could give it away. */
export function givesAway(
	{ subject, asking, recalling }: Erasure,
	storylet = '',
	about: string[] = []
): boolean {
	return asking.includes(storylet) || recalling.includes(storylet) || about.includes(subject);
}

/** A backup may be of any format, and format 1 had no notes and no calendar. */
export interface ErasableState {
	speech: Omit<LayerState<'speech'>, 'notes'> & Partial<Pick<LayerState<'speech'>, 'notes'>>;
	calendar?: Calendar;
}

export function eraseFromState({ speech, calendar }: ErasableState, erasure: Erasure): void {
	if (erasure.subject === BIRTHDAY) delete calendar?.birthday;
	else {
		const key = erasure.subject.slice('noted.'.length);
		for (const kept of [speech.notes, speech.diary, speech.memory, speech.earlier?.memory])
			delete kept?.[key];
	}
	for (const kept of [speech.heard, speech.repeats, speech.heardOn])
		for (const id of erasure.lines) delete kept?.[id];
	for (const id of erasure.revealing) {
		delete speech.seen[id];
		delete speech.earlier?.heardAt[id];
	}
	for (const { said } of Object.values(speech.diary ?? {}))
		for (const id of [...erasure.asking, ...erasure.recalling]) delete said?.[id];
	speech.inbox = speech.inbox.filter(({ fields }) => !answers(fields, erasure));
	speech.queue = speech.queue.filter(
		({ storylet, fields }) => !erasure.recalling.includes(storylet) && !answers(fields, erasure)
	);
	if (speech.awaited && answers(speech.awaited.fields, erasure)) delete speech.awaited;
	eraseFromTellings(speech, erasure);
}

/** These are the fields of an event about the day that is being struck out. */
function answers({ note }: Fields, { subject }: Erasure): boolean {
	return note !== undefined && subject === `noted.${note}`;
}

/** A telling holds its choices, its last line and the answers that the game gave it. */
function eraseFromTellings(speech: ErasableState['speech'], erasure: Erasure): void {
	const holds = ({ progress, about }: Telling): boolean => givesAway(erasure, progress.storylet, about);
	const { floor, paused, unfinished } = speech;
	const stopped = [...paused, ...(floor ? [floor] : [])].filter(holds);
	if (floor && holds(floor)) {
		delete speech.floor;
		for (const [actor, { ignoring }] of Object.entries(speech.talkers))
			speech.talkers[actor] = { ignoring, script: [] };
	}
	const goesOn = ({ progress, closing, kind, fields }: Telling): boolean =>
		!answers(fields, erasure) &&
		!erasure.recalling.includes(progress.storylet) &&
		!closing &&
		kind !== 'remark' &&
		kind !== 'chatter';
	const again = stopped.filter(goesOn).map(rewound);
	speech.paused = [
		...paused.filter((telling) => !holds(telling)),
		...again.filter(({ kind }) => kind === 'cutscene')
	];
	speech.unfinished = [
		...unfinished.flatMap((telling) => (!holds(telling) ? telling : goesOn(telling) ? rewound(telling) : [])),
		...again.filter(({ kind }) => kind !== 'cutscene')
	];
}

/** At its start again, with its rewards still counted as given. The player may take it up or not. */
function rewound(telling: Telling): Telling {
	const { storylet, hash, seed, granted, prepaid } = telling.progress;
	const start = { beats: 0, choices: [], answers: [], trace: '', granted: [] };
	const again: Telling = {
		...telling,
		setAside: true,
		progress: { storylet, hash, seed, ...start, prepaid: [...granted, ...prepaid] }
	};
	for (const field of ['prompt', 'choices', 'cutOff', 'about', 'linesSaid'] as const) delete again[field];
	return again;
}
