import * as v from 'valibot';
import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import { stateSchema, type GameState } from '../../game/state';
import { hash } from '../../kernel/hash';
import { fill } from '../../kernel/values';
import { msg } from '../../kernel/wording';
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
	trySave(readable(stored), data);
	return openUntried(stored, data);
}

/** The quick half of `openSave`. Nothing may be saved from its game until `trySave` has passed. */
export function openUntried(stored: unknown, data: GameData): { game: Game; save: Save } {
	const save = readable(stored);
	return { game: asDamage(() => Game.adopt({ data }, readState(save))), save };
}

/** Checks a save's shape, and plays a copy of it for a moment. */
export function trySave(save: Save, data: GameData): void {
	asDamage(() => {
		const state = readState(save);
		const [fault] = v.safeParse(stateSchema, state, { abortEarly: true }).issues ?? [];
		if (fault) throw new Error(describeFault(fault));
		tryOut(Game.adopt({ data }, state));
	});
}

function readable(stored: unknown): Save {
	if (!isIntact(stored))
		throw new SaveError('damaged', msg('It was changed or cut short after it was saved.'));
	refuseNewer(stored.format);
	return stored;
}

function asDamage<T>(work: () => T): T {
	try {
		return work();
	} catch (error) {
		throw new SaveError(
			'damaged',
			fill(msg('It is damaged: the game in it does not run ({message}).'), { message: messageOf(error) })
		);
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
