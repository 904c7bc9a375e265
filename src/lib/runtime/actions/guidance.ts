import type { Game } from '../../game/game';
import { currentTelling, hint, unfinishedTelling } from '../../speech/views';
import { stepsLeftHere } from '../../world/buildings/build';
import type { BuildingType } from '../../world/buildings/state';
import { nameOfNode } from '../../world/map/nodes';
import type { Action } from './action';
import { foe } from './danger-actions';
import { stepTowards } from './hint-step';
import { offeredActions } from './offered';
import { wantedItems } from './wanted';
import { boutGuidance, ventureGuidance } from './wild-guidance';

/** The line under the picture and the one thing that is marked in it. They are decided together, so they agree. */
export interface Guidance {
	text: string;
	alarming?: boolean;
	marked?: Action;
	/** A way out of what is going on, which is offered but not urged. */
	exit?: Action;
}

const STOP: Action = {
	id: 'stop',
	label: 'Stop',
	icon: 'halt',
	key: 'S',
	spot: 'way',
	command: { do: 'stop' }
};
const NOT_NOW: Action = { ...STOP, id: 'skip', label: 'Not now', icon: 'close', command: { do: 'skip' } };
const VERY_HUNGRY = 25;
const VERY_THIRSTY = 75;

/** What the screen offers, and what it advises. */
export function readOffer(game: Game): Guidance & { actions: Action[] } {
	const next = hint(game.ctx);
	const offered = offeredActions(game, next ? wantedItems(game, next.goal) : []);
	const step = next && stepTowards(game, next.goal, offered);
	const guidance: Guidance = boutGuidance(game, offered) ??
		fight(game, offered) ??
		underWay(game) ??
		need(game, offered) ??
		surprise(game, offered) ??
		leftOff(game, offered, step) ??
		ventureGuidance(game, offered, step) ?? { text: next?.text ?? '', marked: step };
	const extra = [guidance.marked, guidance.exit].flatMap((one) => (one && !offered.includes(one) ? one : []));
	return { ...guidance, actions: [...offered, ...extra] };
}

function fight(game: Game, actions: Action[]): Guidance | undefined {
	const fighting = game.fact('doing') === 'attack';
	const creature = (fighting || game.fact('in_danger')) && foe(game);
	if (!creature || game.ctx.world.job?.route) return undefined;
	const { id, name, hpBand, health, distance, direction } = creature;
	const [blow, flee] = [`fight.${id}`, 'flee'].map((wanted) => actions.find(({ id }) => id === wanted));
	const own = game.fact('health_pct');
	const said = (text: string, marked?: Action): Guidance => ({ text, marked, alarming: true });
	if (flee && own < game.ctx.data.fighting.waryPercent && health * 100 > own)
		return said(`The ${name} is getting the better of you. Flee: it always works.`, flee);
	if (fighting) return { ...said(`Fighting the ${name}, which is ${hpBand}.`), exit: STOP };
	const canStrike = blow?.command && !game.whyNot(blow.command);
	if (!canStrike)
		return said(`The ${name} is attacking${distance ? ` from the ${direction}` : ''}. Stand fast, or flee.`);
	if (health * 100 < own) return said(`The ${name} is ${hpBand}. Fight on, and see it off.`, blow);
	return said(`The ${name} is attacking. Touch it to fight, or flee.`);
}

/** While someone is being talked to, or a long job runs, nothing else is urged. */
function underWay(game: Game): Guidance | undefined {
	const { data, world } = game.ctx;
	const telling = currentTelling(game.ctx);
	if (telling && (telling.choices || !['remark', 'chatter'].includes(telling.kind))) {
		const text = telling.title || `Talking with ${data.cast[telling.speaker]?.name ?? telling.speaker}.`;
		return { text, exit: NOT_NOW };
	}
	const destination = world.job?.route?.at(-1);
	if (destination !== undefined)
		return { text: `On the way: ${nameOfNode(game.ctx, destination)}.`, exit: STOP };
	if (world.job?.action !== 'build') return undefined;
	const type = world.job.target as BuildingType;
	const { name, steps } = data.buildings[type];
	const step = steps - stepsLeftHere(game.ctx, type) + 1;
	return { text: `Building the ${name}: step ${step} of ${steps}.`, exit: STOP };
}

/** The story asks for a tale or a scene, and one was left part-way: it need not be chosen or cast again. */
function leftOff(game: Game, actions: Action[], step?: Action): Guidance | undefined {
	const asked = step?.id === 'tale' ? 'tale' : step?.id === 'perform' && 'scene';
	const telling = asked && unfinishedTelling(game.ctx);
	const marked = actions.find(({ id }) => id === 'resume');
	if (!telling || telling.kind !== asked || !marked) return undefined;
	return { text: `The ${asked} is waiting where you left it. Go on.`, marked };
}

function surprise(game: Game, actions: Action[]): Guidance | undefined {
	const marked = actions.find(({ present }) => present);
	if (!marked?.command || game.whyNot(marked.command)) return undefined;
	return { text: 'Something has turned up since you were last here. Have a look.', marked };
}

/** A pressing need that one touch would meet. */
function need(game: Game, actions: Action[]): Guidance | undefined {
	const needs: [id: string, felt: boolean, text: string][] = [
		['remedy', true, 'That needs seeing to, and you have just the thing. Use it.'],
		['eat', game.fact('hunger_pct') <= VERY_HUNGRY, 'You are very hungry. Eat something.'],
		['drink', game.fact('thirst') >= VERY_THIRSTY, 'You are very thirsty. Drink.']
	];
	for (const [id, felt, text] of needs) {
		const marked = felt && actions.find((action) => action.id === id);
		if (marked && marked.command && !game.whyNot(marked.command)) return { text, marked, alarming: true };
	}
	return undefined;
}
