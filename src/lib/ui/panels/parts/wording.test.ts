import { expect, it } from 'vitest';
import { showInSpanish } from '../../../../../tests/support/shown-in';
import { amountOf, countOf, daysAway } from './wording';

it('counts things by the forms of the player’s language', () => {
	expect(amountOf({ quantity: 3, name: 'logs' })).toBe('3 logs');
	showInSpanish({
		log: 'tronco',
		'{count, plural, one {# log} other {# logs}}': '{count, plural, one {un tronco} other {# troncos}}'
	});
	expect(amountOf({ quantity: 3, name: 'logs' })).toBe('3 troncos');
	expect(amountOf({ quantity: 1, name: 'log' })).toBe('tronco');
	expect(countOf({ quantity: 1, name: 'log' })).toBe('un tronco');
});

it('says how long ago a day was', () => {
	expect([-0, -1, -2].map(daysAway)).toEqual(['today', 'yesterday', '2 days ago']);
	showInSpanish({});
	expect(daysAway(-1)).toBe('ayer');
});
