import type { SceneModel } from '../../art/valley/model';
import type { Game } from '../../game/game';
import type { EventOf } from '../../kernel/events';
import type { Phase } from '../../kernel/time/valley-days';
import { hereView } from '../../world/views/here';
import { soundText } from '../../world/views/look';
import type { Action } from '../actions/action';
import { readOffer } from '../actions/guidance';
import { subjectOf, type Subject } from '../actions/subject';
import { ailments, metersThatMatter, type ShownMeter } from './meters';
import { readScene } from './scene';

export interface OfferedAction extends Action {
	/** Why it cannot be done now. */
	refusal?: string;
	/** What a long touch on it asks Maud about. */
	subject?: Subject;
}

export interface ValleyView {
	scene: SceneModel;
	status: { day: number; phase: Phase; fullMoon: boolean; meters: ShownMeter[]; ailments: string[] };
	/** The call sheet has a button of its own, which the first day is too full for. */
	callSheetUp: boolean;
	actions: OfferedAction[];
	/** `marked` is the id of the action that it points to. */
	hint: { text: string; alarming: boolean; marked: string | undefined };
	job: { secondsLeft: number; seconds: number; held: boolean };
	/** Each side of a fight, with its share of health. */
	duel: { id: string; health: number }[];
}

export function readValley(game: Game, previous?: ValleyView): ValleyView {
	const { world, timers, clock } = game.ctx;
	const { actions, text, alarming = false, marked } = readOffer(game);
	const showing = previous?.status.meters.map(({ label }) => label);
	return {
		scene: readScene(game),
		status: {
			day: game.fact('day'),
			phase: game.fact('phase'),
			fullMoon: game.fact('full_moon'),
			meters: metersThatMatter(game, showing),
			ailments: ailments(game)
		},
		callSheetUp: game.fact('days_visited') > 1,
		actions: actions.map((action) => ({
			...action,
			refusal: action.command && game.whyNot(action.command)?.message,
			subject: subjectOf(game, action)
		})),
		hint: { text, alarming, marked: marked?.id },
		job: {
			secondsLeft: (world.job && timers.remaining(world.job.timer)) ?? 0,
			seconds: world.job?.seconds || 1,
			held: clock.holds.length > 0
		},
		duel: readDuel(game)
	};
}

function readDuel(game: Game): ValleyView['duel'] {
	if (!game.fact('in_danger') && game.fact('doing') !== 'attack') return [];
	const target = game.ctx.world.job?.target;
	const foes = hereView(game.ctx).creatures.filter(({ id, hostile }) => hostile || id === target);
	return [
		{ id: 'woodcutter', health: game.fact('health_pct') / 100 },
		...foes.map(({ id, health }) => ({ id, health }))
	];
}

export function readSound({ ctx }: Game, heard: EventOf<'sound.heard'>): string {
	return soundText(ctx, heard);
}
