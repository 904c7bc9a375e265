import { describe, expect, it } from 'vitest';
import type { Action } from './action';
import { seat, type Seating } from './seating';

const action = (id: string, more: Partial<Action> = {}): Action => ({ id, label: id, icon: 'axe', ...more });
const actions = (ids: string) => [...ids].map((id) => action(id));
const plan = (seats: Seating) => seats.map((seated) => seated?.id ?? '.').join('');

describe('seating the actions', () => {
	it('gives an action its home seat', () => {
		expect(plan(seat([action('a'), action('b', { home: 0 }), action('c', { home: 5 })], []))).toBe(
			'ba...c..'
		);
	});

	it('moves nobody when an action leaves', () => {
		expect(plan(seat(actions('ca'), seat(actions('abc'), [])))).toBe('a.c.....');
	});

	it('keeps a newcomer out of a seat that has only just been left', () => {
		expect(plan(seat(actions('xac'), seat(actions('abc'), [])))).toBe('a.cx....');
	});

	it('drops a spare action sooner than offer More', () => {
		expect(plan(seat([action('s', { spare: true }), ...actions('abcdefgh')], []))).toBe('abcdefgh');
	});

	it('puts the least pressing under More when there are over eight', () => {
		expect(plan(seat(actions('abcdefghi'), []))).toBe('abcdefgmore');
	});
});
