import type { Game } from '../../game/game';
import { dayLength, daysToFullMoon, PHASES, phaseAt, startOf } from '../../kernel/calendar';
import type { SceneModel, Shape } from './model';

/** The light moves in steps this long, so that a still scene is seldom repainted. */
const LIGHT_STEP_SECONDS = 15;

function sky({ ctx }: Game): Pick<SceneModel, 'hour' | 'moon'> {
	const calendar = ctx.data.time;
	const phase = phaseAt(calendar, ctx.clock.world);
	const into = (ctx.clock.world % dayLength(calendar)) - startOf(calendar, 1, phase);
	return {
		hour: PHASES.indexOf(phase) + (into - (into % LIGHT_STEP_SECONDS)) / calendar.phaseSeconds[phase],
		moon: (1.5 - daysToFullMoon(calendar, ctx.clock.world) / calendar.moonDays) % 1
	};
}

function shapeOf(game: Game): Shape {
	if (game.fact('dead')) return 'ghost';
	const form = game.fact('form') as Shape;
	return form === 'human' && (game.fact('asleep') || !game.fact('conscious')) ? 'asleep' : form;
}

/** The scene that the game is in now. */
export function readScene(game: Game): SceneModel {
	const size = Number(game.fact('size'));
	return {
		...sky(game),
		shape: shapeOf(game),
		build: size === 1 ? 'normal' : size > 1 ? 'mighty' : 'wimpy',
		raining:false,terrain:'clearing',place:'camp',placeName:'The clearing',seed:1,fire:'lit',timber:true,buildings:[],doing:'nothing',axe:'hand',mood:'neutral',company:[],creatures:[],roles:[],performing:false,speaking:[],closeUp:false
	};
}
