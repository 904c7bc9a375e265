import { lineage } from '../../character/vocation/classes';
import type { Game } from '../../game/game';
import { dayLength, daysToFullMoon, phaseAt, PHASES, startOf } from '../../kernel/time/valley-days';
import { bubbles } from '../../speech/views';
import { exitTo, secondsThrough } from '../../world/map/exits';
import { placeIdAt, terrainIdAt } from '../../world/map/nodes';
import { hereView, type HereView } from '../../world/views/here';
import { CAMP } from '../../world/map/data';
import { readCampModel, readNewHaft, readVisitor } from './camp';
import { readStage } from './stage';
import { readTimeOfYear } from './time-of-year';
import { isMood, type Mood } from '../../art/puppets/maud';
import { isJourney } from '../../art/valley/blocking';
import type { SceneModel, Shape } from '../../art/valley/model';
import { roleOf } from '../../art/puppets/roles';

/** The light moves in this many steps a phase, so that a still scene is seldom repainted. */
const LIGHT_STEPS = 8;

function sky({ ctx }: Game): Pick<SceneModel, 'hour' | 'moon'> {
	const calendar = ctx.data.time;
	const phase = phaseAt(calendar, ctx.clock.world);
	const into = (ctx.clock.world % dayLength(calendar)) - startOf(calendar, 1, phase);
	return {
		hour:
			PHASES.indexOf(phase) + Math.floor((into / calendar.phaseSeconds[phase]) * LIGHT_STEPS) / LIGHT_STEPS,
		moon: (1.5 - daysToFullMoon(calendar, ctx.clock.world) / calendar.moonDays) % 1
	};
}

function shapeOf(game: Game): Shape {
	if (game.fact('dead')) return 'ghost';
	const form = game.fact('form') as Shape;
	return form === 'human' && (game.fact('asleep') || !game.fact('conscious')) ? 'asleep' : form;
}

/** Her face when no line gives her a mood. */
function restingMood(game: Game): Mood {
	if (game.fact('dead')) return 'sad';
	if (game.fact('in_danger') || game.fact('on_fire')) return 'alarmed';
	if (Math.min(game.fact('hunger_pct'), game.fact('health_pct')) <= 25) return 'worried';
	const rainedOn = game.fact('axe') === 'ground' && game.fact('raining') && !game.fact('sheltered');
	if (rainedOn) return 'cross';
	return game.fact('regard') === 'fond' ? 'fond' : 'neutral';
}

/** She is any old axe after the ending in which she goes. */
function moodOf(game: Game): Mood | undefined {
	if (game.fact('memory.ending') === 'written') return undefined;
	const mood = bubbles(game.ctx).find(({ actor }) => actor === 'maud')?.mood;
	return isMood(mood) && mood !== 'neutral' ? mood : restingMood(game);
}

function axeOf(game: Game, { axe }: HereView): SceneModel['axe'] {
	if (!game.fact('axe_near')) return 'away';
	if (axe === 'ground' || axe === 'chest') return 'ground';
	return axe === 'hand' ? 'hand' : 'back';
}

function fireOf({ ctx }: Game, { fire }: HereView): SceneModel['fire'] {
	if (!fire?.lit) return fire ? 'out' : 'none';
	return fire.fuel <= ctx.data.valley.fire.low ? 'low' : 'lit';
}

function timberOf({ resources }: HereView): SceneModel['timber'] {
	const trees = resources.find(({ itemId }) => itemId === 'WOOD');
	if (!trees) return 'none';
	return trees.left > 0 ? 'standing' : 'felled';
}

function costumeOf({ ctx }: Game, { worn }: HereView): string | undefined {
	const costume = Object.values(worn).find((item) => ctx.data.items[item]?.kind === 'costume');
	return costume && roleOf(costume);
}

/** A pack's people who live nowhere walk on for a storylet in which they speak. */
function callers({ ctx }: Game): string[] {
	const storylet = ctx.library?.find(ctx.speech.floor?.progress.storylet ?? '');
	const { cast, shipped } = ctx.data;
	if (!storylet || !shipped) return [];
	return storylet.voices.filter((id) => cast[id] && !shipped.cast[id] && !cast[id].present);
}

/** Whoever rows is the only one aboard, and has come at the bell if she was away. */
function neighboursOf({ ctx }: Game, { job, neighbours }: HereView): string[] {
	if (job?.action !== 'ferry') return neighbours.map(({ id }) => id);
	return Object.keys(ctx.data.neighbours).filter((id) => ctx.data.neighbours[id]?.rows);
}

function companion({ ctx }: Game, id: string): SceneModel['company'][number] {
	const member = ctx.data.cast[id];
	return { id, name: member?.name ?? id, stands: member?.stands, hops: member?.hops };
}

function stepSecondsOf({ ctx: { world } }: Game, doing: string): number | undefined {
	// After a stumble the step is taken again, in the same view.
	return world.job && isJourney(doing) ? world.job.seconds * (world.job.stumbled ? 2 : 1) : undefined;
}

function nextOf({ ctx }: Game, doing: string): SceneModel['next'] {
	const [node, after] = (isJourney(doing) && ctx.world.job?.route) || [];
	if (node === undefined) return undefined;
	const exit = after === undefined ? undefined : exitTo(ctx, after, node);
	return {
		terrain: terrainIdAt(ctx, node),
		place: placeIdAt(ctx, node),
		seed: node,
		doing: !exit ? 'nothing' : exit.by === 'ferry' ? 'ferry' : 'travel',
		stepSeconds: exit && secondsThrough(ctx, exit)
	};
}

/** The scene that the game is in now. */
export function readScene(game: Game): SceneModel {
	const { ctx } = game;
	const here = hereView(ctx);
	const lines = bubbles(ctx);
	const doing = (!ctx.clock.holds.length && here.job?.action) || 'nothing';
	const size = game.fact('size');
	const held = here.worn.MAIN_HAND;
	const prompter = lines.some(({ actor }) => actor === 'prompter');
	const things = Object.entries(ctx.data.cast).filter(([, { item }]) => item);
	const company = [
		...(prompter ? ['prompter'] : []),
		...neighboursOf(game, here),
		...callers(game),
		...things.map(([id]) => id).filter((id) => id !== 'maud' && game.fact(`here.${id}`))
	];
	return {
		...sky(game),
		raining: here.raining,
		timeOfYear: readTimeOfYear(game),
		terrain: here.terrain,
		place: here.place,
		placeName: here.name,
		seed: here.node,
		fire: fireOf(game, here),
		timber: timberOf(here),
		buildings: here.buildings.map(({ type, name, status }) => ({
			id: type,
			name,
			finished: status === 'ACTIVE'
		})),
		camp: here.place === CAMP ? readCampModel(game) : undefined,
		stage: here.place === 'stage' ? readStage(game) : undefined,
		visitor: readVisitor(game),
		newHaft: readNewHaft(game),
		shape: shapeOf(game),
		alight: game.fact('on_fire'),
		build: size === 1 ? 'normal' : size > 1 ? 'mighty' : 'wimpy',
		doing,
		stepSeconds: stepSecondsOf(game, doing),
		next: nextOf(game, doing),
		axe: axeOf(game, here),
		otherAxe: here.axe !== 'hand' && Boolean(held && ctx.data.items[held]?.gear?.axe),
		mood: moodOf(game),
		company: company.map((id) => companion(game, id)),
		creatures: here.creatures.filter(({ dead }) => !dead).map(({ id, kind, name }) => ({ id, kind, name })),
		lying: here.groundItems
			.filter(({ itemId }) => !things.some(([, { item }]) => item === itemId))
			.sort((a, b) => Number(b.story) - Number(a.story))
			.map(({ itemId, name, quantity }) => ({ id: itemId, name, quantity })),
		costume: costumeOf(game, here),
		calling: lineage(ctx).map((id) => ({ id, name: ctx.data.classes[id]?.name ?? id })),
		curtainHung: game.fact('count.performance.finished') > 0,
		speaking: lines.filter(({ animated }) => animated).map(({ actor }) => actor)
	};
}
