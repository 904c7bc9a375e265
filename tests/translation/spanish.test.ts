import { describe, expect, it } from 'vitest';
import { translatorFor } from '../../src/cli/translations';
import { writePo } from '../../src/lib/authoring/translation/po-write';
import { coverageOf, readTranslations } from '../../src/lib/authoring/translation/read-translations';
import { isShown, journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import { translateLine } from '../../src/lib/language/lines';
import { ON_THE_MAP } from '../../src/lib/language/place-names';
import { gameEntries } from '../../src/tooling/game-entries';
import { shippedTranslations } from '../../src/tooling/languages/shipped-translations';
import { shipped } from '../story/shipped';
import { visitDaily } from '../story/visitor';

const sources = shippedTranslations().map(({ path, text }) => ({
	path: path.replace('content/translations/es/', ''),
	text: text.replaceAll('\r\n', '\n')
}));
const { files, problems } = readTranslations(sources);
const entries = gameEntries();

describe('the Spanish', () => {
	it('has every text, with sound placeholders and nothing stale', () => {
		const { coverage, problems: stale } = coverageOf(files, entries);
		expect([...problems, ...stale]).toEqual([]);
		expect(coverage).toEqual([
			{ language: 'es', translated: entries.length, total: entries.length, stale: 0 }
		]);
	});

	it('is as `strings` would write it', () => {
		const changed = writePo(entries, 'es', files).filter(
			({ path, text }) => sources.find((one) => one.path === path)?.text !== text
		);
		expect(changed.map(({ path }) => path)).toEqual([]);
	});

	it('has no slashed endings, and no vosotros', () => {
		const regional = /\p{L}[oa]\/[oa]s?(?!\p{L})|(?<!\p{L})(vosotr[oa]s|vuestr[oa]s?)(?!\p{L})/iu;
		const found = files
			.flatMap((file) => file.entries)
			.filter(({ translation }) => regional.test(translation));
		expect(found.map(({ translation }) => translation)).toEqual([]);
	});

	it('has names that fit a hex of the map: two rows of nine letters, with no word broken', () => {
		const names = files.flatMap((file) => file.entries).filter(({ context }) => context.endsWith(ON_THE_MAP));
		expect(names.length).toBeGreaterThan(20);
		expect(
			names.map(({ translation }) => translation).filter((name) => !/^.{1,9}( .{1,9})?$/.test(name))
		).toEqual([]);
	});

	it('covers all that forty days of play put in the journal, with every placeholder filled', () => {
		const journal: JournalLine[] = [];
		visitDaily({
			seed: 2,
			days: 40,
			choose: (options, random) => random.integer(0, options.length - 1),
			onEvent: (event, { ctx }) => journal.push(...journalLines(ctx, [event]).filter(isShown))
		});
		const translator = translatorFor('es', shipped.data);
		const faults = journal.filter((line) => /^$|[{}]/.test(translateLine(translator, line)?.text ?? ''));
		expect(journal.length).toBeGreaterThan(2000);
		expect([...new Set(faults.map(({ text }) => text))]).toEqual([]);
	});
});
