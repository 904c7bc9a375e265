import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { saveOf } from '../../../../tests/support/storage';
import { SaveError } from '../database/errors';
import { FORMAT, migrate } from './migrations';
import { openSave, seal } from './save';

const good = saveOf();

function faultOf(stored: unknown) {
	try {
		openSave(stored, data).game.advance(1);
		return 'none';
	} catch (error) {
		if (error instanceof SaveError) return error.fault;
		throw error;
	}
}

function pathsIn(value: unknown, depth: number): string[][] {
	if (depth === 0 || typeof value !== 'object' || value === null) return [];
	return Object.entries(value).flatMap(([key, part]) => [
		[key],
		...pathsIn(part, depth - 1).map((path) => [key, ...path])
	]);
}

describe('openSave', () => {
	it('gives back the game that was saved, untouched by its trial run', () => {
		const game = silentGame(5);
		game.advance(100);
		expect(openSave(saveOf(game.save()), data).game.save()).toEqual(game.save());
	});

	it('refuses a newer format as newer, not as damaged', () => {
		expect(faultOf(seal(good, FORMAT + 1))).toBe('newer');
	});

	it.each(['format', 'entries', 'savedAt'] as const)('notices a changed %s', (field) => {
		expect(faultOf({ ...good, [field]: good[field] + 1 })).toBe('damaged');
	});

	it('names the part of the state that has the wrong shape', () => {
		const state = silentGame().save();
		const stored = saveOf({ ...state, clock: { ...state.clock, play: 'noon' } });
		expect(() => openSave(stored, data)).toThrow('clock.play is string, not number');
	});

	it('refuses a state of the right shape that does not run', () => {
		expect(faultOf(saveOf({ ...silentGame().save(), character: {} }))).toBe('damaged');
	});

	it('calls any other value damaged', () => {
		fc.assert(
			fc.property(fc.anything(), (stored) => faultOf(stored) === 'damaged'),
			{ seed: 1, numRuns: 500 }
		);
	});

	it('notices any one changed character', () => {
		const change = fc.property(
			fc.nat(good.state.length - 1),
			fc.integer({ min: 1, max: 127 }),
			(at, bits) => {
				const changed = String.fromCharCode(good.state.charCodeAt(at) ^ bits);
				const state = good.state.slice(0, at) + changed + good.state.slice(at + 1);
				return faultOf({ ...good, state }) === 'damaged';
			}
		);
		fc.assert(change, { seed: 2, numRuns: 300 });
	});

	it('gives a running game or a clear error, whatever replaces a part of a well-sealed state', () => {
		const paths = pathsIn(JSON.parse(good.state), 3);
		const replace = fc.property(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
			const state = JSON.parse(good.state);
			path.slice(0, -1).reduce((part, key) => part[key], state)[path.at(-1)!] = value;
			expect(['none', 'damaged']).toContain(faultOf(saveOf(state)));
		});
		fc.assert(replace, { seed: 3, numRuns: 200 });
	});
});

describe('migrate', () => {
	it('runs, in order, only the steps after the format of the save', () => {
		const state = { trail: '' };
		const steps = ['a', 'b', 'c'].map((mark) => (old: Record<string, unknown>) => void (old.trail += mark));
		migrate(state, { format: 2, savedAt: 0 }, steps);
		expect(state.trail).toBe('bc');
	});
});
