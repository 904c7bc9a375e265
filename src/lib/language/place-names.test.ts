import { expect, it } from 'vitest';
import { dataEntries } from '../authoring/translation/data-entries';
import { shortPlaceName } from './place-names';

it('drops the article of a place’s name on the map', () => {
	expect(['The old mill', 'Theatre Row'].map(shortPlaceName)).toEqual(['Old mill', 'Theatre Row']);
});

it('gives a translator the short name of a pack’s place beside the full one', () => {
	const entries = dataEntries({ places: { mill: { name: 'The old mill' } } });
	expect(entries.map(({ context, text }) => [context, text])).toEqual([
		['data', 'The old mill'],
		['screen:short name on the map', 'Old mill']
	]);
});
