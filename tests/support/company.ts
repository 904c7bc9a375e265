import { openExport } from '../../src/cli/exported-game';
import type { Way } from '../../src/lib/daily/productions/data';
import { whatIsNext } from '../../src/lib/daily/productions/progress';
import { Game, type Content } from '../../src/lib/game/game';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { Sitting } from './story';
import { become, give, standAt } from './world';

export const pointsOf = ({ fine, points }: Way) => points ?? (fine ? 1 : -1);

/** A released game that has ended and played out the repertory, at the stage with a script in hand. */
export class Company extends Sitting {
	/** 1 takes the way and the answer that the notice likes best, and -1 the worst of both. */
	aim = 1;
	/** Which of the two who want the part is given it. */
	star = 0;

	constructor(
		private readonly content: Content,
		readonly play: string,
		ending = 'rewritten'
	) {
		super('');
		this.game = Game.adopt(
			content,
			openExport(`tests/saves/released/ending-${ending}.json`, content.data).state
		);
		this.game.setOptions({ tapToGoOn: false });
		this.act(({ speech, daily }) => {
			speech.memory.rep = 'done';
			daily.theatre.found = [play];
		});
		this.comeBack(1);
	}

	get next() {
		return whatIsNext(this.game.ctx)?.step;
	}

	comeBack(days: number) {
		this.keep(this.game.returnAfter(days * DAY_SECONDS)).wait(1);
		this.keep(standAt(this.game, 'stage'));
		return this.hearOut();
	}

	/** As if the visit had gone on for an hour. */
	stay() {
		return this.act(({ daily }) => (daily.theatre.cameAt -= 3600));
	}

	hearOut() {
		while (this.listen().fact('choosing')) this.do('choose', { index: this.answer() });
		return this;
	}

	private answer() {
		const { choices, scenery } = this.game.ctx.speech.floor!;
		if (scenery?.production === 'cast') return this.star;
		const worth = choices!.map((_, index) => {
			const trial = Game.load(this.content, this.game.save());
			trial.command({ do: 'choose', index });
			while (!trial.fact('choosing') && trial.fact('telling') !== 'nothing') trial.advance(5);
			const remarks = trial.ctx.daily.theatre.current?.remarks ?? [];
			return this.aim * remarks.reduce((sum, { points }) => sum + points, 0);
		});
		return worth.indexOf(Math.max(...worth));
	}

	private doJob() {
		const { jobs } = this.content.data.productions[this.play]!;
		const job = Object.keys(jobs).find((id) => !this.fact(`made.${id}`))!;
		const [way, { takes, form }] = Object.entries(jobs[job]!.ways).find(
			([, way]) => pointsOf(way) * this.aim > 0 && !way.class && !way.building
		)!;
		give(this.game, takes);
		if (form) this.keep(become(this.game, form)).hearOut();
		this.do('do_job', { job, way }).hearOut();
		return form ? this.until(() => this.fact('form') === 'human') : this;
	}

	/** Takes the next step, and hears it to its end. */
	step() {
		this.hearOut().set('hunger', 150);
		if (this.next === 'job') return this.doJob();
		if (!this.fact('production')) return this.do('choose_play', { play: this.play }).hearOut();
		return this.do(this.next === 'first_night' ? 'perform' : 'take_call').hearOut();
	}

	upTo(step: string) {
		while (this.next !== step) this.step();
		return this;
	}

	/** From the choosing to the notice, at one sitting. */
	putOn() {
		return this.stay().step().upTo('verdict').step();
	}
}
