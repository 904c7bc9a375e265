import { expect, it } from 'vitest';
import { screenTexts } from './game-entries';
import { isSourceShownAtOnce } from './languages/at-once';

it('lists the title under the page that shows it at once, though the manifest marks it too', () => {
	const { place, context } = screenTexts().find(({ text }) => text === 'Heartwood');
	expect([isSourceShownAtOnce(place), context]).toEqual([true, 'sentence']);
});
