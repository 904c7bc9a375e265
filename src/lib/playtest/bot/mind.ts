import { needAdvice } from '../../game/advice/needs';
import { hint } from '../../daily/hint';
import { attractVisitor, keepCamp } from './camp';
import { company } from './company';
import { curiosity } from './curiosity';
import { daring } from './daring';
import { Greed } from './greed';
import { mischief } from './mischief';
import { NEEDS, type Need } from './needs';
import { speakOfOwnDays } from './own-days';
import { attempt, level, type Bot, type Move, type Plan } from './plan';
import { asksSomething, pursue, wantingWord } from './story-goals';
import type { Pastime } from '../../game/bots/data';
import { work } from './work';

const PASTIMES: Record<Pastime, (bot: Bot) => Plan> = {
	...work,
	...company,
	...mischief,
	...daring,
	...curiosity
};

/** So many tries at one hint, with no other progress between, is a dead end. */
const PATIENCE = 12;
const CLUES_A_VISIT = 4;

/** Decides a bot's next move: a need first, then the story, then a pastime. */
export class Mind {
	/** The ids of hints that could not be got past. */
	readonly deadEnds = new Set<string>();
	private need?: { need: Need; plan: Plan };
	private plan?: Plan;
	/** The hint that was showing when the plan began, if the plan is to be dropped for another. */
	private under?: string;
	private readonly putOff = new Map<Need | string, number>();
	private readonly tries = new Map<string, number>();
	private forgetfulUntil = 0;
	/** It has come back for a visit, and has not yet thought of its own day. */
	private justBack = false;
	/** How many more of the almanac's clues it will try on this visit. */
	private cluesLeft = 0;
	private readonly greed?: Greed;
	private readonly likes: [Pastime, number][];

	constructor(private readonly bot: Bot) {
		if (bot.temperament.hunts !== undefined) this.greed = new Greed(bot);
		// Each seed has tastes of its own, so that many seeds cover more than one long game would.
		const likes = Object.entries({ ...bot.game.ctx.data.bots.likes, ...bot.temperament.likes }) as [
			Pastime,
			number
		][];
		this.likes = likes.map(([name, weight]) => [name, weight * bot.random.between(0.4, 1.6)]);
	}

	/** Something has happened that a player would stop a job for. */
	get alarmed(): boolean {
		return this.pressingNeed()?.sudden ?? false;
	}

	/** It is still seeing to what alarmed it, and has no ear for a story. */
	get hurried(): boolean {
		return this.need?.need.sudden ?? false;
	}

	startAfresh(): void {
		this.need = this.plan = this.under = undefined;
		this.putOff.clear();
		this.justBack = true;
		this.cluesLeft = CLUES_A_VISIT;
	}

	next(): Move {
		const pressing = this.pressingNeed();
		if (pressing) this.need = { need: pressing, plan: pressing.meet(this.bot) };
		if (this.need) {
			const step = this.need.plan.next();
			if (!step.done) return step.value;
			if (!step.value) this.putOff.set(this.need.need, this.now + (this.need.need.sudden ? 3 : 30));
			this.need = undefined;
			return 0.5;
		}
		if (this.under && this.isCalledAway()) this.plan = undefined;
		const step = (this.plan ??= this.greed?.hunt() ?? this.decide()).next();
		if (!step.done) return step.value;
		this.plan = this.under = undefined;
		if (this.greed) return step.value ? 0 : 0.25;
		return step.value ? this.bot.random.between(1.5, 5) : 0.25;
	}

	private get now(): number {
		return this.bot.game.ctx.clock.play;
	}

	/** A need that outranks the one being met. */
	private pressingNeed(): Need | undefined {
		const ranked = NEEDS.slice(0, this.need ? NEEDS.indexOf(this.need.need) : undefined);
		const forgetful = this.now < this.forgetfulUntil;
		if (forgetful && level(this.bot, 'health_pct') < this.bot.temperament.fleesAt * 2)
			this.forgetfulUntil = 0;
		const minded = ranked.filter((need) => !need.bodily || !forgetful);
		return minded.find((need) => (this.putOff.get(need) ?? 0) <= this.now && need.felt(this.bot));
	}

	/** The hint has changed to one that cannot wait for the plan to end. */
	private isCalledAway(): boolean {
		const showing = hint(this.bot.game.ctx);
		if (!showing || showing.id === this.under || (this.putOff.get(showing.id) ?? 0) > this.now) return false;
		return Boolean(showing.goal.do ?? showing.goal.command) && this.bot.temperament.heed === 1;
	}

	private *decide(): Plan {
		const { bot } = this;
		const { random, temperament } = bot;
		if (random.chance(temperament.forgets)) this.forgetfulUntil = this.now + random.between(200, 900);
		const showing = hint(bot.game.ctx);
		this.under = showing?.id;
		if (bot.game.fact('present_here')) return yield* attempt(bot, { do: 'open_present' });
		if (yield* keepCamp(bot)) return true;
		if (this.justBack) {
			this.justBack = false;
			return yield* speakOfOwnDays(bot);
		}
		// Maud announces a calling, and the way to the character page is marked until it is chosen.
		if (bot.game.ctx.character.vocation.offer.length > 0) return yield* work.improve(bot);
		if (random.chance(temperament.heed)) {
			const mindful = this.now >= this.forgetfulUntil;
			const mild = temperament.heed === 1 ? needAdvice(bot.game, 'mild') : undefined;
			const step = mindful && (needAdvice(bot.game, 'urgent') ?? needAdvice(bot.game) ?? mild)?.step;
			if (step) return yield* attempt(bot, step);
			const to = wantingWord(bot);
			if (to) return yield* attempt(bot, { do: 'talk', to });
			// Maud says that a few trees will put it right.
			if (temperament.heed === 1 && bot.game.fact('might') === 'wimpy' && bot.game.fact('resource.WOOD'))
				return yield* work.chop(bot);
			if (showing && asksSomething(bot, showing) && (this.putOff.get(showing.id) ?? 0) <= this.now) {
				const { id, goal } = showing;
				const done = yield* pursue(bot, showing);
				yield 1;
				const stands = hint(bot.game.ctx)?.id === id;
				// A hint that only names a place to be has been heeded, and the time is free for a while.
				const free = done && !(goal.have ?? goal.talk ?? goal.do ?? goal.command);
				if (stands && (free || !done)) this.putOff.set(id, this.now + (free ? 150 : 30));
				this.noteTry(id, stands && !free);
				return done;
			}
		}
		if (this.cluesLeft > 0 && bot.game.fact('memory.ending')) {
			this.cluesLeft = (yield* attractVisitor(bot)) ? 0 : this.cluesLeft - 1;
			if (this.cluesLeft === 0) return true;
		}
		const [pastime] = random.weighted(this.likes, ([, weight]) => weight);
		return yield* PASTIMES[pastime](bot);
	}

	private noteTry(id: string, stuck: boolean): void {
		const tries = stuck ? (this.tries.get(id) ?? 0) + 1 : 0;
		this.tries.set(id, tries);
		if (tries >= PATIENCE) this.deadEnds.add(id);
	}
}
