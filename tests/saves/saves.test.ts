import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readExport } from '../../src/lib/storage/saves/export-file';
import { FORMAT } from '../../src/lib/storage/saves/migrations';
import { openSave } from '../../src/lib/storage/saves/save';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data, ofType } from '../support/game';

const formats = Array.from({ length: FORMAT }, (_, index) => index + 1);

describe.each(formats)('the game that was saved in format %i', (format) => {
	const file = readExport(readFileSync(new URL(`format-${format}.json`, import.meta.url)));

	it('opens where it was left', () => {
		const { game } = openSave(file.save, data);
		expect(file.save.format).toBe(format);
		expect(game.facts()).toMatchObject({ day: 1, phase: 'dusk', place: 'camp', monster_meals: 1 });
		expect([game.fact('count.work.finished.chop'), game.fact('has.MONSTER_MEAT')]).toEqual([2, 1]);
		expect(file.journal.filter(({ text }) => text.startsWith('You felled a tree'))).toHaveLength(2);
		expect(file.packs).toMatchObject([{ name: 'owls', enabled: true }]);
	});

	it('plays on with today’s story, and remembers the curse', () => {
		const { game } = openSave(file.save, data);
		const events = [
			...game.setLibrary(new Library(shippedStories())),
			...game.setOptions({ tapToGoOn: false }),
			...game.command({ do: 'consume', itemId: 'MONSTER_MEAT' }),
			...game.advance(60),
			...game.returnAfter(3600)
		];
		expect(ofType(events, 'form.changed')[0]).toMatchObject({ from: 'human', cause: 'meal' });
		expect(ofType(events, 'content.error')).toEqual([]);
	});
});
