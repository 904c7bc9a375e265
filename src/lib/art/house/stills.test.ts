import { expect, test } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { shippedData, shippedStories } from '../../../tooling/shipped-content';
import { Library } from '../../story/library';
import { PROPS, SETS, SHADOWS } from '../../story/scenery-words';
import { firstDressing } from '../../runtime/views/dressing';
import { STILLS } from './stills';

const files = shippedStories();
const storylets = files.flatMap((file) => file.storylets);
const endings = storylets.filter(({ id }) => id.startsWith('endings.')).map(({ id }) => id);

test('every still belongs to a shipped piece', () => {
	expect(storylets.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(STILLS)));
});

test('every shipped tale names a shadow, and every scene a set, before its first choice', () => {
	const game = silentGame();
	game.setLibrary(new Library(files));
	const { ctx } = game;
	const bare = storylets.filter((storylet) => {
		const { set, shadow } =
			storylet.on.includes('tale') || storylet.scene ? firstDressing(ctx, storylet) : {};
		return storylet.scene ? !set : storylet.on.includes('tale') && !shadow;
	});
	expect(bare.map(({ id }) => id)).toEqual([]);
});

test('a still uses only words that are drawn', () => {
	for (const { set = 'none', shadow = 'none', props = [] } of Object.values(STILLS)) {
		expect(SETS).toContain(set);
		expect(SHADOWS).toContain(shadow);
		expect(PROPS).toEqual(expect.arrayContaining(props));
	}
});

test('every ending has a closing card', () => {
	expect(Object.keys(shippedData().speech.epitaphs).sort()).toEqual([...endings].sort());
});
