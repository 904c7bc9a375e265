import { expect, onTestFinished, test } from 'vitest';
import { withSapling } from '../../../../tests/support/camp';
import { silentGame } from '../../../../tests/support/game';
import { showIn } from '../../language';
import { emptyCatalogue, textKey } from '../../language/catalogue';
import { Translator } from '../../language/translator';
import { campPanels } from '../../runtime/actions/camp-actions';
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

test('the name that a player gave their tree is not translated', () => {
	const game = withSapling(silentGame());
	game.ctx.daily.tree!.name = 'Oak';
	showIn(new Translator('es').add({ ...emptyCatalogue(), texts: { [textKey('Oak')]: 'Roble' } }));
	onTestFinished(() => showIn(new Translator()));
	const action = campPanels(game).find(({ id }) => id === 'camp')!;
	expect(captionRow([{ action, middle: 200, urged: false }], 400)[0]!.text).toBe('Oak');
});
