import { describe, expect, it } from 'vitest';
import { data, reloaded } from '../../../../tests/support/game';
import { stage, Year } from '../../../../tests/support/threads';
import { become, standAt } from '../../../../tests/support/world';
import { beginAgain } from '../../game/begin-again';
import { Game } from '../../game/game';
import { ringsView } from './rings';

const THREAD =
	'care: { title: Care, aside: true, kept: true, when: tree_planted, stages: [{ tells: test.one }, { tells: test.two }] }';
const INK =
	stage('one', '', '~ tend_tree("stake")', 'Staked.') + stage('two', '', '~ tend_tree("sock")', 'Padded.');

const planted = (start = '2027-04-13') =>
	new Year(THREAD, INK, start).do('plant', { kind: 'oak', name: 'Ethel' });

describe('planting', () => {
	it('takes a kind in any letter case and a tidied name, once', () => {
		const year = new Year('{}', INK).do('plant', { kind: ' Rowan', name: '  Old\nTom ' });
		expect(year.of('tree.planted')).toMatchObject([{ sapling: 'rowan' }]);
		expect([year.fact('tree_name'), year.fact('tree_kind'), year.fact('tree_days')]).toEqual([
			'Old Tom',
			'rowan',
			0
		]);
		expect(year.refusal('plant', { kind: 'oak', name: 'Two' })).toBe('AlreadyPlanted');
	});

	it.each([
		['NoSuchTree', { kind: 'constructor', name: 'A' }],
		['TreeNeedsName', { kind: 'oak', name: ' \u200b' }],
		['NameTooLong', { kind: 'oak', name: 'x'.repeat(25) }]
	])('is refused with %s', (reason, args) => expect(new Year('{}', INK).refusal('plant', args)).toBe(reason));

	it('needs hands, and the camp', () => {
		const [away, beast] = [new Year('{}', INK), new Year('{}', INK)];
		standAt(away.game, 'stage');
		become(beast.game, 'goose');
		const refusals = [away, beast].map((year) => year.refusal('plant', { kind: 'oak', name: 'A' }));
		expect(refusals).toEqual(['NotAtCamp', 'BeastHasNoHands']);
	});
});

describe('the tree', () => {
	it('changes once a week, and when the season turns, however long the player was away', () => {
		const year = new Year('{}', INK, '2027-05-10').do('plant', { kind: 'oak', name: 'Ethel' });
		for (let day = 0; day < 22; day++) year.arrive();
		year.arrive(700);
		expect(year.of('tree.changed').map(({ difference, week }) => `${difference} ${week}`)).toEqual([
			'grew 1',
			'grew 2',
			'grew 3',
			'season 3',
			'season 103'
		]);
	});

	it('is its right age again after one visit on a wrong date, with no ring to show for it', () => {
		const year = planted()
			.arrive('2027-04-14')
			.arrive('2031-09-01')
			.arrive('2027-04-16')
			.arrive('2027-04-17');
		expect(year.fact('tree_days')).toBe(4);
		expect(ringsView(year.game.ctx)).toHaveLength(1);
	});

	it('shows the later of two marks in one slot', () => {
		const year = planted();
		year.visit();
		expect(year.fact('tree_has.stake')).toBe(true);
		year.visit();
		expect([year.fact('tree_has.stake'), year.fact('tree_has.sock')]).toEqual([false, true]);
	});

	it('reports a mark that does not exist', () => {
		const year = new Year(
			'a: { title: A, aside: true, stages: [{ tells: test.one }] }',
			stage('one', '', '~ tend_tree("moat")', 'So.')
		);
		year.visit();
		expect(year.of('content.error')[0].message).toContain('there is no mark "moat"');
	});

	// The year from April 2027 has a leap day.
	it.each([
		['the anniversary of the meeting, if it was planted in the first days', 4, 366 - 4],
		['its own first birthday, if it was planted late', 200, 366]
	])('gives a haft on %s', (_, plantedOn, age) => {
		const year = new Year('{}', INK, '2027-04-13').arrive(plantedOn).do('plant', { kind: 'oak', name: 'A' });
		expect(year.arrive(age - 1).fact('tree_haft_due')).toBe(false);
		expect(year.arrive(1).fact('tree_haft_due')).toBe(true);
		year.act((ctx) => ctx.stagehand.tendTree('haft'));
		expect(year.fact('tree_haft_due')).toBe(false);
	});

	it('is kept on beginning again, with its thread, its ornaments and its visitors', () => {
		const year = planted()
			.give('CARVED_SPOON')
			.give('BERRY')
			.do('put_up', { ornament: 'spoon' })
			.do('leave_out', { itemId: 'BERRY' });
		year.visit();
		year.do('meet_visitor');
		const [old, { ctx }] = [year.game, year.game];
		year.game = Game.create(
			{ data: ctx.data, library: ctx.library },
			{ seed: 9, now: ctx.calendar.origin + ctx.clock.play }
		);
		beginAgain(reloaded(old), year.game);
		expect(
			['tree_name', 'tree_days', 'displayed.spoon', 'visits_from.robin'].map((name) => year.fact(name))
		).toEqual(['Ethel', 1, true, 1]);
		expect(year.visit()).toEqual(['Padded.']);
	});

	it('outlives the pack that its kind came from', () => {
		const { game } = planted();
		game.ctx.daily.tree!.kind = 'gone';
		expect(Game.load({ data }, game.save()).fact('tree_name')).toBe('Ethel');
	});
});

describe('a ring', () => {
	it('is laid for each month, and holds what was done and told in it', () => {
		const year = planted('2027-04-28').do('harvest', { itemId: 'WOOD' }).finishJob();
		year.do('tell_day', { how: 'good', words: 'Saw the sea.' });
		year.visit();
		year.arrive('2027-06-02').do('harvest', { itemId: 'WOOD' }).finishJob();
		expect(year.of('ring.laid')).toMatchObject([{ rings: 2 }]);
		expect(ringsView(year.game.ctx)).toMatchObject([
			{
				visits: 2,
				counts: { 'work.finished.chop': 1 },
				tended: ['You tied it to a stake.'],
				days: [{ words: 'Saw the sea.' }]
			},
			{ visits: 0, counts: {}, days: [] },
			{ visits: 1, counts: { 'work.finished.chop': 1 } }
		]);
	});

	it('loses what the player strikes out', () => {
		const year = planted().do('tell_day', { how: 'hard', words: 'Private.' });
		year.do('strike_note', { key: year.of('day.told')[0].note });
		expect(JSON.stringify([ringsView(year.game.ctx), year.game.save()])).not.toContain('Private.');
		expect(ringsView(year.game.ctx)[0].days).toEqual([]);
	});
});
