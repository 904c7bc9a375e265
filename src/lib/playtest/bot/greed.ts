import { TICK } from '../../kernel/clock';
import type { Command } from '../../kernel/commands';
import { ownTime } from '../../speech/director/own-time';
import { worthOf } from '../worth';
import { lighten, obtain } from './obtain';
import { DOINGS, waysToGive } from './options';
import { goTo, level, type Bot, type Plan } from './plan';

/** The share of its time that goes on experiments, while something is paying well. */
const CURIOSITY = 0.2;
/** The share of its experiments that give a command that pays, but with the game paused. */
const SLYNESS = 0.05;
/** Seconds in which it expects something that has stopped paying to be worth most of its best again. */
const HOPE = 240;
/** How much better something elsewhere must promise to be, to be worth the walk. */
const WALK = 2;
/** These are tried last, when it has tried all else that can be done here. */
const LEAVING = ['travel', 'move', 'ferry', 'flee'];

/** A command in one exact way, or in whichever way has not been tried yet. */
type Ploy = { command: Command; paused?: true } | { afresh: string };

/** A ploy that has paid, in worth a second. */
interface Lead {
	ploy: Ploy;
	node: number;
	best: number;
	last: number;
	triedAt: number;
}

/** Tries every command of the catalogue, remembers what paid, and goes back to whatever pays most a second. */
export class Greed {
	private readonly leads = new Map<string, Lead>();
	private readonly tries = new Map<string, number>();
	private round = { node: NaN, left: [] as string[] };
	private experimenting = 0;

	constructor(private readonly bot: Bot) {}

	*hunt(): Plan {
		const { bot, now } = this;
		if (level(bot, 'load_pct') > 95) yield* lighten(bot);
		if (!level(bot, 'has.AXE')) yield* obtain(bot, 'AXE');
		const lead = this.bestLead();
		const content = lead && this.promise(lead) >= (bot.temperament.hunts ?? 0);
		// It always has a look round where it has just come.
		if (content && this.experimenting > now * CURIOSITY && !this.hasMoreToTryHere())
			return yield* this.follow(lead);
		const tried = yield* this.experiment();
		this.experimenting += this.now - now;
		return tried;
	}

	private get now(): number {
		return ownTime(this.bot.game.ctx);
	}

	private get node(): number {
		return level(this.bot, 'node');
	}

	/** What is still sinking in is shown on the character page, so it counts. */
	private get worth(): number {
		const { ctx } = this.bot.game;
		return worthOf(ctx) + ctx.character.rewards.owed;
	}

	private triesOf(command: Command): number {
		return this.tries.get(JSON.stringify(command)) ?? 0;
	}

	private promise({ best, last, triedAt }: Lead): number {
		return best + (last - best) * Math.exp((triedAt - this.now) / HOPE);
	}

	private leastTried(name: string, most = Infinity): Command | undefined {
		const { game, random } = this.bot;
		return waysToGive(game.ctx, name)
			.map((command) => ({ command, tries: this.triesOf(command) + random.next() }))
			.sort((a, b) => a.tries - b.tries)
			.find(({ command, tries }) => tries < most && !game.whyNot(command))?.command;
	}

	private commandFor(ploy: Ploy): Command | undefined {
		if ('afresh' in ploy) return this.leastTried(ploy.afresh, 1);
		return this.bot.game.whyNot(ploy.command) ? undefined : ploy.command;
	}

	private bestLead(): Lead | undefined {
		const ranked = [...this.leads.values()].sort((a, b) => this.promise(b) - this.promise(a));
		const here = ranked.find(({ ploy }) => this.commandFor(ploy));
		const away = ranked.find(({ node }) => node !== this.node);
		return away && this.promise(away) > WALK * (here ? this.promise(here) : 0) ? away : here;
	}

	private *follow({ ploy, node }: Lead): Plan {
		if (!this.commandFor(ploy)) yield* goTo(this.bot, node);
		const command = this.commandFor(ploy);
		if (command) return yield* this.measure(command, 'paused' in ploy);
		this.note(ploy, 0);
		return false;
	}

	private hasMoreToTryHere(): boolean {
		if (this.round.node !== this.node) this.round = { node: this.node, left: [...DOINGS] };
		return this.round.left.some((name) => !LEAVING.includes(name));
	}

	/** Goes round the catalogue, giving each command in the way that it has tried least. */
	private *experiment(): Plan {
		const { random } = this.bot;
		const { ploy } = (random.chance(SLYNESS) && this.bestLead()) || {};
		const paying = ploy && this.commandFor(ploy);
		if (paying) return yield* this.measure(paying, true);
		if (this.round.left.length === 0) this.round.left = [...DOINGS];
		while (this.round.left.length > 0) {
			const staying = this.hasMoreToTryHere();
			const name = random.pick(this.round.left.filter((name) => LEAVING.includes(name) !== staying));
			this.round.left = this.round.left.filter((other) => other !== name);
			const command = this.leastTried(name);
			// A command that has never paid is tried less and less often.
			const idle = staying && !this.leads.has(JSON.stringify({ afresh: name }));
			const tries = this.tries.get(name) ?? 0;
			if (command && (!idle || random.chance(1 / (1 + tries ** 2))))
				return yield* this.measure(command, false);
		}
		return false;
	}

	private *measure(command: Command, paused: boolean): Plan {
		const { worth, now, node } = this;
		const tries = this.triesOf(command);
		this.tries.set(JSON.stringify(command), tries + 1);
		this.tries.set(command.do, (this.tries.get(command.do) ?? 0) + 1);
		yield paused ? { paused: command } : command;
		if (command.do === 'unspawn') yield { do: 'spawn' };
		const rate = (this.worth - worth) / Math.max(TICK, this.now - now);
		if (tries === 0 && !paused) this.note({ afresh: command.do }, rate);
		if (node === this.node) this.note(paused ? { command, paused } : { command }, rate);
		return true;
	}

	private note(ploy: Ploy, rate: number): void {
		const key = JSON.stringify(ploy);
		const known = this.leads.get(key);
		// Each disappointment lowers its hopes, so that what paid only once is let go.
		const best = Math.max(rate, ((known?.best ?? 0) + rate) / 2);
		const node = rate > 0 || !known ? this.node : known.node;
		if (best > 0.05) this.leads.set(key, { ploy, node, best, last: rate, triedAt: this.now });
		else this.leads.delete(key);
	}
}
