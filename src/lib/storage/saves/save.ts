import * as v from 'valibot';
import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import { stateSchema, type GameState } from '../../game/state';
import { hash } from '../../kernel/hash';
import { messageOf, SaveError } from '../database/errors';
import type { Save } from '../database/records';
import { FORMAT, migrate, refuseNewer } from './migrations';
import { isRecord } from '../database/is-record';

const TRIAL_SECONDS = 2;

export function seal(fields: Omit<Save, 'format' | 'checksum'>, format = FORMAT): Save {
	const { book, entries, savedAt, state } = fields;
	const checksum = hash(`${format} ${book} ${entries} ${savedAt} ${state}`);
	return { format, book, entries, savedAt, state, checksum };
}

/** Whether a stored value is a save, just as it was written. */
export function isIntact(stored: unknown): stored is Save {
	if (!isRecord(stored)) return false;
	const { format, book, entries, savedAt, state, checksum } = stored;
	if (typeof book !== 'string' || typeof state !== 'string' || typeof savedAt !== 'number') return false;
	if (!isCount(format) || format < 1 || !isCount(entries)) return false;
	return seal({ book, entries, savedAt, state }, format).checksum === checksum;
}

/** Gives a game that is known to run, or throws a `SaveError`. */
export function openSave(stored: unknown, data: GameData): { game: Game; save: Save } {
	if (!isIntact(stored)) throw new SaveError('damaged', 'It is damaged: it is not as it was written.');
	refuseNewer(stored.format);
	try {
		const state = readState(stored);
		const [fault] = v.safeParse(stateSchema, state, { abortEarly: true }).issues ?? [];
		if (fault) throw new Error(describeFault(fault));
		tryOut(Game.adopt({ data }, state));
		return { game: Game.adopt({ data }, readState(stored)), save: stored };
	} catch (error) {
		throw new SaveError('damaged', `It is damaged: the game in it does not run (${messageOf(error)}).`);
	}
}

function describeFault(fault: v.BaseIssue<unknown>): string {
	const part = v.getDotPath(fault) ?? 'the state';
	return fault.input == null
		? `${part} is missing`
		: `${part} is ${typeof fault.input}, not ${fault.expected}`;
}

function readState(save: Save): GameState {
	const parsed = JSON.parse(save.state);
	migrate(parsed, save);
	return parsed;
}

function tryOut(trial: Game): void {
	trial.advance(TRIAL_SECONDS);
	for (const [name, value] of Object.entries(trial.facts())) {
		if (Number.isNaN(value)) throw new Error(`${name} is not a number`);
	}
}

function isCount(value: unknown): value is number {
	return Number.isSafeInteger(value) && Number(value) >= 0;
}
