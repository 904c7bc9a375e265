import type { MIGHTS } from '../character/might/state';
import type { Game } from '../game/game';
import type { TimedEvent } from '../kernel/events';
import { ownTime } from '../speech/director/own-time';
import { gainsOf, worthOf } from './worth';

type Might = (typeof MIGHTS)[number];

/** Rates are by the player's own minutes, which leave out sleep. */
export interface Growth {
	level: number;
	xpAMinute: number;
	worthAMinute: number;
	/** The share of the game spent in each state. */
	might: Record<Might, number>;
}

/** Follows how fast a bot's woodcutter grows. */
export class GrowthLog {
	private readonly start: { xp: number; worth: number; at: number };
	private readonly spent: Record<Might, number> = { wimpy: 0, normal: 0, mighty: 0 };
	private spell: { might: Might; from: number };

	constructor(private readonly game: Game) {
		const { ctx } = game;
		this.start = { xp: gainsOf(ctx).xp, worth: worthOf(ctx), at: ownTime(ctx) };
		this.spell = { might: ctx.character.might, from: this.start.at };
	}

	hear(event: TimedEvent): void {
		if (event.type === 'might.changed') this.beginSpell(event.to);
	}

	finish(): Growth {
		const { ctx } = this.game;
		this.beginSpell(this.spell.might);
		const seconds = Math.max(1, ownTime(ctx) - this.start.at);
		const { wimpy, normal, mighty } = this.spent;
		return {
			level: ctx.character.level,
			xpAMinute: ((gainsOf(ctx).xp - this.start.xp) * 60) / seconds,
			worthAMinute: ((worthOf(ctx) - this.start.worth) * 60) / seconds,
			might: { wimpy: wimpy / seconds, normal: normal / seconds, mighty: mighty / seconds }
		};
	}

	private beginSpell(might: Might): void {
		const now = ownTime(this.game.ctx);
		this.spent[this.spell.might] += now - this.spell.from;
		this.spell = { might, from: now };
	}
}
