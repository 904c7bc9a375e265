import { expect, onTestFinished, test } from 'vitest';
import { showIn } from '../../language';
import { emptyCatalogue, textKey } from '../../language/catalogue';
import { Translator } from '../../language/translator';
import { captionRow } from './captions';

test('a caption is given room for its translation', () => {
	const things = [{ action: { id: 'map', label: 'Map', icon: 'map' } as const, middle: 200, urged: false }];
	const [english] = captionRow(things, 400);
	showIn(new Translator('de').add({ ...emptyCatalogue(), texts: { [textKey('Map')]: 'Landkarte' } }));
	onTestFinished(() => showIn(new Translator()));
	const [german] = captionRow(things, 400);
	expect(german!.text).toBe('Landkarte');
	expect(german!.width).toBeGreaterThan(english!.width);
});
