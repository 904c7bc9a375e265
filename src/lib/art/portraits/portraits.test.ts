import { expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { portraitOf } from './portraits';

it('has drawn every portrait that the book names', () => {
	const named = Object.values(data.keepsakes).flatMap(({ pages }) =>
		pages.flatMap(({ portrait }) => portrait ?? [])
	);
	expect(named).toContain('jory');
	expect(named.filter((id) => !portraitOf(id))).toEqual([]);
});
