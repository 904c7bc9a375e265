import { describe, expect, it } from 'vitest';
import { Company } from '../../../../tests/support/company';
import { become, standAt } from '../../../../tests/support/world';
import { shipped } from '../../../../tests/story/shipped';
import { hint } from '../hint';
import { theatreHint } from './hints';
import { meanwhile } from './tell';

const FARCE = 'not_before_the_bishop';
const farce = () => new Company(shipped, FARCE);
const atWork = () => farce().stay().step().upTo('job');

describe('choosing and casting', () => {
	it('takes only a script that has been found, at the stage, one at a time', () => {
		const company = farce();
		expect(company.refusal('choose_play', { play: 'egbert' })).toBe('NoSuchScript');
		standAt(company.game, 'camp');
		expect(company.refusal('choose_play', { play: FARCE })).toBe('CompanyElsewhere');
		company.comeBack(0).step();
		expect(company.refusal('choose_play', { play: FARCE })).toBe('AlreadyInProduction');
	});

	it('costs the trust of whoever is passed over, and holds on the night', () => {
		const company = farce().stay();
		const trust = Number(company.fact('trust.wren'));
		company.do('choose_play', { play: FARCE }).hearOut();
		expect([company.fact('star'), company.fact('passed_over')]).toEqual(['odo', 'wren']);
		expect(company.fact('trust.wren')).toBeLessThan(trust);
		expect(company.upTo('first_night').refusal('perform', { cast: { Bishop: 'wren' } })).toBe('RoleIsCast');
	});

	it('goes on from where it was left, after a reload and a month', () => {
		const company = farce().stay().do('choose_play', { play: FARCE }).listen();
		company.do('skip').reload();
		expect(company.refusal('do_job', { job: 'doors', way: 'gate' })).toBe('FinishTalkingFirst');
		company.comeBack(30).do('take_call').hearOut();
		expect([company.game.ctx.daily.theatre.current?.star, company.next]).toEqual(['odo', 'minds']);
	});
});

describe('the pace', () => {
	it('is a step every two days, and a job every three', () => {
		const company = farce().step();
		expect(company.comeBack(1).refusal('take_call')).toBe('CompanyOnBreak');
		company.comeBack(1).step();
		const job = { job: 'doors', way: 'gate' };
		expect(company.comeBack(2).refusal('do_job', job)).toBe('CompanyOnBreak');
		expect(company.comeBack(1).refusal('do_job', job)).toBeUndefined();
		expect(company.refusal('take_call')).toBe('NoCallWaiting');
	});

	it('has no breaks after five days away', () => {
		const company = farce().step();
		expect(company.comeBack(4).step().refusal('do_job', { job: 'doors', way: 'gate' })).toBe(
			'CompanyOnBreak'
		);
		expect(company.comeBack(5).step().fact('staying')).toBe(true);
	});

	it('names the play during a break', () => {
		const company = farce().step();
		const said = () => theatreHint(company.game.ctx, 'company_break')?.text;
		expect(said()).toMatch(/on a break from Not Before the Bishop/);
		company.comeBack(2);
		expect(said()).toBeUndefined();
	});

	it('has no breaks for someone who has stayed six minutes', () => {
		const company = farce().step();
		expect(company.refusal('take_call')).toBe('CompanyOnBreak');
		expect(company.idle(360).hearOut().refusal('take_call')).toBeUndefined();
	});
});

describe('the company’s news', () => {
	it('is the play’s own until its first night, and brings its speakers', () => {
		const company = farce().step();
		const news = meanwhile(company.game.ctx)!;
		expect(news.id).toMatch(`backstage_${FARCE}.`);
		company.act(({ daily, world }) => (daily.present = { node: world.node, storylet: news.id }));
		company.do('open_present');
		for (const who of ['odo', 'wren', 'tam'].filter((who) => news.voices.includes(who)))
			expect(company.fact(`here.${who}`), who).toBe(true);
		company.hearOut().stay().upTo('first_night');
		company.act((ctx) => (ctx.daily.present = { node: ctx.world.node, storylet: meanwhile(ctx)!.id }));
		expect(company.step().fact('present_here')).toBe(false);
		expect(meanwhile(company.game.ctx)?.id ?? '').not.toMatch(FARCE);
	});
});

describe('a job', () => {
	it('says what a way lacks', () => {
		const company = atWork();
		const refusal = (job: string, way?: string) => company.refusal('do_job', { job, ...(way && { way }) });
		company.act(({ world }) => delete world.pack.stacks.WOOD);
		expect([refusal('roof'), refusal('doors'), refusal('doors', 'hung'), refusal('chest', 'moose')]).toEqual([
			'NoSuchJob',
			'NoSuchWay',
			'MissingMaterials',
			'WrongShape'
		]);
		company.act(({ character }) => (character.vocation.class = undefined));
		expect(refusal('doors', 'sprung')).toBe('WayNeedsClass');
	});

	it('needs the building that its way names', () => {
		const [play, job, way] = Object.entries(shipped.data.productions).flatMap(([play, { jobs }]) =>
			Object.entries(jobs).flatMap(([job, { ways }]) =>
				Object.keys(ways).flatMap((way) => (ways[way]!.building ? [[play, job, way]] : []))
			)
		)[0]!;
		const company = new Company(shipped, play!).stay().step().upTo('job');
		company.act(({ world }) => (world.buildings = []));
		expect(company.refusal('do_job', { job, way })).toBe('WayNeedsBuilding');
	});

	it('takes its materials once, and leaves the woodcutter hungrier', () => {
		const company = atWork().give('WOOD', 8).set('hunger', 140);
		const wood = Number(company.fact('has.WOOD'));
		company.do('do_job', { job: 'doors', way: 'hung' });
		expect([company.fact('has.WOOD'), company.fact('hunger')]).toEqual([wood - 8, 80]);
		expect(company.hearOut().refusal('do_job', { job: 'doors', way: 'hung' })).toBe('NoSuchJob');
	});

	it('for a beast has two monster meals in the hamper, once a day, and never waits for a break', () => {
		const company = farce().step();
		company
			.act(({ world }) => delete world.pack.stacks.MONSTER_MEAT)
			.do('open_hamper')
			.hearOut();
		expect([company.fact('has.MONSTER_MEAT'), company.refusal('open_hamper')]).toEqual([2, 'HamperEmpty']);
		company.keep(become(company.game, 'moose')).hearOut();
		expect(hint(company.game.ctx)?.goal.command).toEqual({ do: 'do_job', job: 'chest' });
		expect(company.do('do_job', { job: 'chest' }).fact('made.chest')).toBe('moose');
	});
});

describe('afterwards', () => {
	it('a triumph takes four purses, which mend the cornice and the floor', () => {
		const company = farce().putOn();
		expect(company.game.ctx.daily.theatre.purses).toBe(4);
		company.do('take_call').hearOut().do('take_call').hearOut();
		expect(company.game.ctx.daily.theatre).toMatchObject({ purses: 0, mended: ['cornice', 'boards'] });
	});

	it('a flop fills the next house, and a revival is played from its first scene with another cast', () => {
		const company = Object.assign(farce(), { aim: -1 }).putOn();
		company.do('choose_play', { play: FARCE }).hearOut();
		expect(company.game.ctx.daily.theatre.current?.remarks[0]?.points).toBe(2);
		expect([company.next, company.fact(`seen.${FARCE}.casting`)]).toEqual(['job', 1]);
		company.upTo('verdict');
		expect(['revival', 'star', `opened.${FARCE}`].map((name) => company.fact(name))).toEqual([
			true,
			'wren',
			2
		]);
		expect(company.fact(`seen.${FARCE}.scene_one`)).toBe(2);
	});
});

it('a game that has ended is never sent back for a prop', () => {
	expect(farce().refusal('do_job', { job: 'door' })).toBe('NoSuchJob');
});
