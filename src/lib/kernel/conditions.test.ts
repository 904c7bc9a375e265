import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConditionError, conditionHolds, describeClause, parseCondition } from './conditions';

const facts = { hunger: 20, form: 'human', dead: false, item: 'BERRY', player: 'Ann, of the Hill' };
const holds = (when) => conditionHolds(parseCondition(when), (name) => facts[name]);

describe('a condition', () => {
	test.each([
		['hunger', true],
		['not dead', true],
		['dead', false],
		['hunger = 20', true],
		['hunger==20', true],
		['hunger != 20', false],
		['hunger < 20', false],
		['hunger <= 20', true],
		['hunger ≤ 20, hunger ≥ 20, hunger ≠ 3', true],
		['hunger > 19.5', true],
		['hunger >= 21', false],
		['hunger > -1', true],
		['dead = false', true],
		['item = berry', true],
		['form = “human”', true],
		['player = "Ann, of the Hill"', true],
		['form = human, hunger < 10', false],
		['not memory.unset, memory.unset = 0, memory.unset < 1, memory.unset != yes', true]
	])('%s is %s', (when, expected) => expect(holds(when)).toBe(expected));

	test.each([
		['hunger <', 'needs one value'],
		['hunger < lots', 'needs a number'],
		['dead or asleep', 'commas'],
		['not form = human', 'use !='],
		['form = "human', 'unclosed quote'],
		['hunger low', 'is not a clause'],
		['hunger =< 3', 'needs one value']
	])('%s is refused with its cause', (when, cause) => expect(() => parseCondition(when)).toThrow(cause));

	test('any text gives clauses or a clear error', () => {
		const piece = fc.constantFrom('a', 'not ', ' ', ',', '=', '<', '!', '"', '.', '1', '-', 'é', '__proto__');
		const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: piece }));
		fc.assert(
			fc.property(text, (source) => {
				try {
					expect(conditionHolds(parseCondition(source), () => undefined)).toBeTypeOf('boolean');
				} catch (error) {
					expect(error).toBeInstanceOf(ConditionError);
				}
			}),
			{ seed: 9, numRuns: 5000 }
		);
	});

	test('a clause reads back as it was written', () => {
		expect(parseCondition('a,not b , c<=2').map(describeClause)).toEqual(['a', 'not b', 'c <= 2']);
	});
});
