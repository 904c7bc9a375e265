import { Game } from '../game/game';
import { conditionHolds } from '../kernel/conditions';
import type { TimedEvent } from '../kernel/events';
import { neighboursWithin } from '../world/neighbours/company';

type Speech = Extract<TimedEvent, { type: 'speech' }>;

export interface WrongMoment {
	t: number;
	kind: string;
	storylet: string;
	text: string;
}

/** Small talk sooner than this after the lights come up treads on the moment. */
const AFTERGLOW_SECONDS = 10;
const FLICKER_SECONDS = 120;
/** A goodbye is untrue if a tale or a scene begins so soon after it. */
const GOODBYE_SECONDS = 15;
/** In a long sitting, a question from further back than this has nothing to do with the finale. */
const FINALE_SECONDS = 900;
const ENDINGS = 'endings.';
const FROM_AFAR = ['tale', 'heard', 'parted'];
/** Their `place` is somewhere else. */
const ABOUT_ELSEWHERE = ['journey.started', 'sighted', 'ferried'];

/** Finds the lines that came at a wrong moment. It follows the events for itself, and asks the director nothing. */
export class WrongMoments {
	readonly found: WrongMoment[] = [];
	private readonly company = new Set<string>();
	private place: string;
	private staged?: { storylet: string; kind: string };
	private lightsUpAt = -Infinity;
	private threatenedAt?: number;
	private readonly begunAt = new Map<string, number>();
	private might = '';
	private goodbye?: WrongMoment;
	/** The small talk of this visit. */
	private question?: WrongMoment;
	private readonly mightRemarkedAt = new Map<string, number>();

	constructor(private readonly game: Game) {
		this.place = game.fact('place');
		for (const who of neighboursWithin(game.ctx, 0)) this.company.add(who);
	}

	hear(event: TimedEvent): void {
		if (!this.game.fact('in_danger')) this.threatenedAt = undefined;
		switch (event.type) {
			case 'moved':
				this.place = event.place;
				return this.company.clear();
			case 'met':
				return void this.company.add(event.who);
			case 'parted':
				return void this.company.delete(event.who);
			case 'might.changed':
				return void (this.might = event.to);
			case 'creature.threatens':
				return void (this.threatenedAt ??= event.t);
			case 'player.returned':
				this.goodbye = this.question = undefined;
				return void (this.lightsUpAt = -Infinity);
			case 'story.started':
				return this.begin(event);
			case 'story.ended':
				if (event.storylet !== this.staged?.storylet) return;
				this.staged = undefined;
				return void (event.completed && (this.lightsUpAt = event.t));
			case 'phase.changed':
				return void (
					this.staged &&
					this.found.push({ t: event.t, kind: 'the sky turned', storylet: this.staged.storylet, text: '' })
				);
			case 'speech': {
				const kind = this.faultIn(event);
				if (kind) this.found.push({ t: event.t, kind, storylet: event.storylet, text: event.text });
			}
		}
	}

	private begin({ t, storylet: id, kind }: Extract<TimedEvent, { type: 'story.started' }>): void {
		const storylet = this.game.ctx.library?.find(id);
		this.begunAt.set(id, t);
		const passing = kind === 'remark' || kind === 'chatter';
		// The day's question is asked in the valley, and a present is looked at with the lights down, whatever their priority.
		const plot =
			storylet?.on.includes('present') ||
			(storylet?.priority === 'story' && !storylet.on.includes('question'));
		if (!passing && (kind !== 'conversation' || plot)) this.staged = { storylet: id, kind };
		this.judgeWhatCameBefore(t, id, kind);
		if (!storylet?.on.includes('might.changed')) return;
		if (t - (this.mightRemarkedAt.get(this.might) ?? -Infinity) < FLICKER_SECONDS)
			this.found.push({ t, kind: 'a flicker', storylet: id, text: '' });
		this.mightRemarkedAt.set(this.might, t);
	}

	/** Some lines are made wrong by what follows them. */
	private judgeWhatCameBefore(t: number, id: string, kind: string): void {
		const on = this.game.ctx.library?.find(id)?.on ?? [];
		const moment = { t, storylet: id, text: '' };
		// With nothing left to do, a performance is the player's own idea.
		if (on.includes('visit.closing') && this.game.fact('next_step') !== 'free')
			this.goodbye = { ...moment, kind: 'a goodbye before a performance' };
		if (on.includes('question')) this.question = { ...moment, kind: 'small talk before the finale' };
		const performance = kind === 'tale' || kind === 'scene';
		if (performance && this.goodbye && t - this.goodbye.t < GOODBYE_SECONDS) this.found.push(this.goodbye);
		if (id.startsWith(ENDINGS) && this.question && t - this.question.t < FINALE_SECONDS)
			this.found.push(this.question);
	}

	private faultIn({ t, actor, text, storylet: id }: Speech): string | undefined {
		const { library, data } = this.game.ctx;
		const storylet = library?.find(id);
		if (!storylet || storylet.cutscene) return undefined;
		if (/^\p{Ll}/u.test(text)) return 'a small first letter';
		const offeredOn = (...events: string[]): boolean => storylet.on.some((event) => events.includes(event));
		if (actor in data.neighbours && !this.company.has(actor) && !offeredOn(...FROM_AFAR))
			return 'an absent speaker';
		const places = storylet.when.filter(({ fact }) => fact === 'place');
		if (!offeredOn(...ABOUT_ELSEWHERE) && !conditionHolds(places, () => this.place))
			return 'a place left behind';
		if (this.staged && this.staged.storylet !== id) return 'an interruption';
		const begunAt = this.begunAt.get(id) ?? t;
		if (
			offeredOn('talk', 'idle', 'chatter') &&
			this.threatenedAt !== undefined &&
			begunAt < this.threatenedAt &&
			t > this.threatenedAt
		)
			return 'talk in a fight';
		const small =
			storylet.priority !== 'story' && storylet.on.every((event) => event === 'idle' || event === 'chatter');
		return small && t - this.lightsUpAt < AFTERGLOW_SECONDS ? 'no hush' : undefined;
	}
}
