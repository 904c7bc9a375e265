import { describe, expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { parseLocalTime, SEASONS, type Season } from '../../kernel/calendar/dates';
import { compose } from '../house';
import { undirected } from '../../runtime/views/direction';
import { readHouse } from '../../runtime/views/house';
import { workTree } from '../scenery/work-tree';
import { cutLand } from '../scenery/land';
import { markup } from '../paper/markup';
import type { Piece } from '../paper/piece';
import { describeScene } from '../valley/describe';
import { readScene } from '../../runtime/views/scene';
import { groundCover } from './ground-cover';
import { inSeason } from './in-season';
import { natureOn } from './nature';

const on = (season: Season, day = 46, thawed = true) => natureOn({ season, day, thawed });
const gameOn = (date: string) => silentGame(1, parseLocalTime(date));

function papersOf({ cuts = [], behind = [], front = [] }: Piece): string[] {
	return [...cuts.map(({ paper }) => paper), ...[...behind, ...front].flatMap(papersOf)];
}

describe('the picture’s description', () => {
	test.each([
		['2027-03-01', 'It is early spring, and the blossom has been pinned on.'],
		['2027-07-15', 'It is summer, and the trees are in full leaf.'],
		['2027-09-01', 'It is early autumn, and the leaves are falling.'],
		['2028-02-29', 'It is late winter, and snow is lying.']
	])('on %s says: %s', (date, sentence) => {
		expect(describeScene(readScene(gameOn(date)))).toContain(sentence);
	});

	test.each([
		['written', 'the trees are in blossom'],
		['book', 'the trees are in blossom'],
		['rewritten', 'the blossom has been pinned on']
	])('in a spring after the ending "%s" says that %s', (ending, sight) => {
		const game = gameOn('2027-04-13');
		game.act(({ speech }) => (speech.memory.ending = ending));
		expect(describeScene(readScene(game))).toContain(sight);
	});

	test('has the season with the lights down too, but an ending keeps its own weather', () => {
		const model = readHouse(gameOn('2027-07-15'), undirected(''));
		expect(compose({ ...model, kind: 'tale' }).description).toContain('It is summer');
		expect(compose({ ...model, set: 'stump' }).description).toContain('It is summer');
		expect(compose({ ...model, set: 'lantern_hung' }).timeOfYear).toBeUndefined();
	});
});

test.each([
	['spring', ['leaf', 'bloom']],
	['summer', ['leaf']],
	['autumn', ['leaf', 'turned']],
	['winter', ['snow']]
] as const)('in the middle of %s the tree wears %j', (season, worn) => {
	const papers = papersOf(inSeason(workTree(), on(season)));
	expect(['leaf', 'turned', 'bloom', 'snow'].filter((paper) => papers.includes(paper))).toEqual(worn);
});

test('snow outlasts a sham spring, and not a real one', () => {
	const snowLies = (thawed: boolean) =>
		papersOf(groundCover(() => 0, 0, on('spring', 92, thawed))).includes('snow');
	expect([false, true].map(snowLies)).toEqual([true, false]);
});

test('a winter has days of falling snow and clear days', () => {
	const fortnight = Array.from({ length: 14 }, (_, day) => on('winter', 40 + day).drift > 0);
	expect(new Set(fortnight)).toEqual(new Set([true, false]));
});

test('every terrain looks different in each season, with no broken outline', () => {
	const days = [on('spring', 1, false), on('summer', 92), on('autumn', 92), on('winter')];
	for (const terrain of Object.keys(data.terrains)) {
		const views = days.map((nature) =>
			Object.values(cutLand(terrain, 1, nature))
				.map(markup)
				.join()
		);
		expect(new Set(views).size, terrain).toBe(SEASONS.length);
		expect(/NaN|Infinity|undefined/.test(views.join()), terrain).toBe(false);
	}
});
