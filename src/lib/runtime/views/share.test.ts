import { expect, test } from 'vitest';
import { share } from './share';

const view = () => ({ sky: { hour: 1 }, company: [{ id: 'odo' }, { id: 'tam' }], hint: 'Chop.' });

test('an equal view is the same view', () => {
	const before = share(undefined, view());
	expect(share(before, view())).toBe(before);
});

test('only the parts that changed are new', () => {
	const before = share(undefined, view());
	const after = share(before, { ...view(), company: [{ id: 'odo' }, { id: 'wren' }] });
	expect(after.company).toEqual([{ id: 'odo' }, { id: 'wren' }]);
	expect(after.sky).toBe(before.sky);
	expect(after.company[0]).toBe(before.company[0]);
});

test.each([
	['a shorter list', [1, 2], [1]],
	['a lost field', { a: 1, b: undefined }, { a: 1 }],
	['another order of fields', { a: 1, b: 2 }, { b: 2, a: 1 }],
	['a list in place of a record', {}, []]
])('%s is a change', (_, before, after) => {
	expect(share(before, after)).not.toBe(before);
	expect(share(before, after)).toStrictEqual(after);
});

test('a later change to the state does not reach a view that was taken of it', () => {
	const state = view();
	const before = share(undefined, state);
	state.sky.hour = 2;
	expect([before.sky.hour, share(before, state).sky.hour]).toEqual([1, 2]);
});
