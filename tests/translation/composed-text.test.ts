import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gathering } from '../../src/lib/art/festivals';
import { compose } from '../../src/lib/art/house';
import type { HouseModel } from '../../src/lib/art/house/model';
import { stillOf } from '../../src/lib/art/house/stills';
import { pictureWords } from '../../src/lib/art/picture-words';
import { roleOf } from '../../src/lib/art/puppets/roles';
import { describeScene } from '../../src/lib/art/valley/describe';
import { catalogueOf } from '../../src/lib/authoring/translation/compile';
import { dataEntries } from '../../src/lib/authoring/translation/data-entries';
import type { PoEntry } from '../../src/lib/authoring/translation/po-read';
import { SEVERITIES } from '../../src/lib/character/being/state';
import { STATS } from '../../src/lib/character/being/stats';
import { BEASTS } from '../../src/lib/character/forms/state';
import { ATTRIBUTES } from '../../src/lib/character/levels/state';
import { GAP_WORDS } from '../../src/lib/game/gap-words';
import { word } from '../../src/lib/game/journal/wording';
import { showIn, t } from '../../src/lib/language';
import { parseMessage } from '../../src/lib/language/message';
import { Translator } from '../../src/lib/language/translator';
import { describeCause } from '../../src/lib/runtime/views/panels/cause-wording';
import { describeStat } from '../../src/lib/runtime/views/panels/stat-wording';
import { readValley } from '../../src/lib/runtime/views/valley';
import { PRESENTS } from '../../src/lib/story/presents';
import { MOODS } from '../../src/lib/story/tags';
import { PROPS, SETS, SHADOWS } from '../../src/lib/story/scenery-words';
import { RARITIES } from '../../src/lib/world/items/state';
import { DIRECTIONS } from '../../src/lib/world/map/hex';
import { screenEntries } from '../../src/tooling/screen-text';
import { data } from '../support/game';
import { settledGame } from '../support/screen';
import { give, standAt, summon } from '../support/world';

// Every listed text is translated into dots, so any letter that is shown has not been listed for translators.

function dotted(parts: MessageFormatElement[]): string {
	const write = (part: MessageFormatElement): string => {
		if (part.type === TYPE.literal) return part.value.replace(/\p{L}/gu, '•');
		if (part.type === TYPE.pound) return '#';
		if (!('options' in part)) return `{${part.value}}`;
		const forms = Object.entries(part.options).map(([key, { value }]) => `${key} {${dotted(value)}}`);
		return `{${part.value}, ${part.type === TYPE.plural ? 'plural' : 'select'}, ${forms.join(' ')}}`;
	};
	return parts.map(write).join('');
}

const inEnglish = (texts: string[]): string[] => texts.filter((text) => /\p{L}/u.test(text));
const named = (words: readonly string[]): string[] => words.filter((one) => one !== 'none');

beforeAll(() => {
	const entries = [...screenEntries(), ...dataEntries(data)].map(
		({ context, text }) => ({ context, text, translation: dotted(parseMessage(text)) }) as PoEntry
	);
	showIn(new Translator('es').add(catalogueOf(entries)));
}, 60_000);
afterAll(() => showIn(new Translator()));

test.each(Object.keys(data.places))('the picture, buttons and hint at the %s are translated', (place) => {
	const game = settledGame();
	standAt(game, place);
	give(game, { BERRY: 1, MONSTER_MEAT: 1 });
	summon(game, 'hare');
	const { scene, actions, hint, status } = readValley(game);
	const shown = [
		hint.text,
		...status.meters.flatMap(({ label, text }) => [label, text]),
		...actions.flatMap(({ label, caption, call, refusal, subject }) => [
			label,
			caption,
			call,
			refusal,
			subject?.name
		])
	];
	const pictures = MOODS.map((mood) => describeScene({ ...scene, mood }));
	expect(
		inEnglish([...pictures, ...shown.flatMap((text) => (typeof text === 'string' ? t(text) : []))])
	).toEqual([]);
});

test('whatever a tag can put in the house is described in the translation', () => {
	const costumes = ['COSTUME_SPARE', 'COSTUME_ODDMENTS'];
	const changes: Partial<HouseModel>[] = [
		...named(SETS).map((set) => ({ kind: 'scene', set }) as const),
		...named(SHADOWS).map((shadow) => ({ shadow, gathered: 2 })),
		...named(PROPS).map((prop): Partial<HouseModel> => ({ kind: 'cutscene', props: [prop] })),
		...PRESENTS.map((present) => ({ present })),
		{ kind: 'scene', roles: costumes.map((id) => ({ role: roleOf(id), body: 'woodcutter' })) }
	];
	const described = changes.map((change) => compose({ ...stillOf(''), ...change }, gathering).description);
	expect(inEnglish([...described, ...pictureWords()])).toEqual([]);
});

test('stats and their causes are translated', () => {
	const sources = [...ATTRIBUTES, 'gear', 'bleeding', 'moonlight', 'thirst', 'exhaustion', 'lost:head'];
	const causes = sources.map((source) => describeCause(data, { source, adds: 1 }));
	expect(inEnglish([...STATS.map((name) => describeStat(name, 1.5)), ...causes])).toEqual([]);
});

test('an id that fills a gap in a sentence is translated with it', () => {
	const fields = [
		...RARITIES.map((rarity) => ['crafted', { rarity, item: 'WOOD' }] as const),
		...SEVERITIES.map((severity) => ['wounded', { severity, part: 'leftArm' }] as const),
		...BEASTS.map((to) => ['form.changed', { to }] as const)
	];
	const sentences = fields.map(([event, values]) =>
		word(data.journal[event]!.at(-1)!.text, (name) => (values as Record<string, string>)[name], data)
	);
	expect(inEnglish([...sentences, ...DIRECTIONS, ...GAP_WORDS].map((text) => t(text)))).toEqual([]);
});
