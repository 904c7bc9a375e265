import { expect, it } from 'vitest';
import { data } from '../../../../../tests/support/game';
import { capitalise } from '../../../kernel/wording';
import { shortName } from './short-names';

it('has a short name for each place, which is its own without the article', () => {
	for (const [place, { name }] of Object.entries(data.places))
		expect(shortName({ place, name: '' })).toBe(capitalise(name.replace(/^The /, '')));
});

it('shortens the name of a pack’s place', () => {
	expect(shortName({ place: 'mill', name: 'The old mill' })).toBe('old mill');
});
