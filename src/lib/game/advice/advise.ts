import { whyNoPottering } from '../../daily/camp/at-camp';
import { hint } from '../../daily/hint';
import { presentView } from '../../daily/presents/presents';
import type { Command } from '../../kernel/commands';
import { currentTelling, unfinishedTelling } from '../../speech/views';
import { stepsLeftHere } from '../../world/buildings/build';
import type { BuildingType } from '../../world/buildings/state';
import { nameOfNode } from '../../world/map/nodes';
import type { Game } from '../game';
import { ifAllowed, sentence, STOP, type Advice } from './advice';
import { isUseful } from './attention';
import { boutAdvice, fightAdvice } from './fights';
import { needAdvice } from './needs';
import { stepTowards } from './story-step';
import { ventureAdvice } from './ventures';

/** What comes first now, for a finger, a bot and MCP alike. `next` is the story's hint. */
export function advise(game: Game, next = hint(game.ctx)): Advice {
	if (!game.fact('in_world')) return { text: sentence(game, 'steppedOut'), step: { do: 'spawn' } };
	const pressing =
		boutAdvice(game) ??
		fightAdvice(game) ??
		talking(game) ??
		needAdvice(game, 'urgent') ??
		underWay(game) ??
		needAdvice(game) ??
		present(game) ??
		visitor(game);
	if (pressing) return pressing;
	const wanted = next && stepTowards(game, next.goal);
	const step = ifAllowed(game, wanted);
	const mild = needAdvice(game, 'mild');
	return (
		leftOff(game, wanted) ??
		(mild && { ...mild, aside: step }) ??
		atCamp(game, step) ??
		ventureAdvice(game, step) ?? { text: next?.text ?? '', step }
	);
}

function talking(game: Game): Advice | undefined {
	const telling = currentTelling(game.ctx);
	if (!telling || (!telling.choices && ['remark', 'chatter'].includes(telling.kind))) return undefined;
	const name = game.ctx.data.cast[telling.speaker]?.name ?? telling.speaker;
	return { text: telling.title || sentence(game, 'talking', { name }), aside: { do: 'skip' } };
}

/** On a journey or while building, nothing that can wait is urged. */
function underWay(game: Game): Advice | undefined {
	const { job } = game.ctx.world;
	const destination = job?.route?.at(-1);
	if (destination !== undefined)
		return { text: sentence(game, 'travelling', { place: nameOfNode(game.ctx, destination) }), aside: STOP };
	if (job?.action !== 'build') return undefined;
	const type = job.target as BuildingType;
	const { name, steps } = game.ctx.data.buildings[type];
	const step = steps - stepsLeftHere(game.ctx, type) + 1;
	return { text: sentence(game, 'building', { building: name, step, steps }), aside: STOP };
}

function present(game: Game): Advice | undefined {
	const step = presentView(game.ctx) && ifAllowed(game, { do: 'open_present' });
	return step && { text: sentence(game, 'present'), step };
}

function visitor(game: Game): Advice | undefined {
	const step = ifAllowed(game, { do: 'meet_visitor' });
	return step && { text: sentence(game, 'visitor'), step };
}

/** The story's step stays on offer meanwhile. */
function atCamp(game: Game, aside?: Command): Advice | undefined {
	if (whyNoPottering(game.ctx)) return undefined;
	const toPlant = !game.fact('tree_planted');
	if (toPlant && isUseful(game, 'plantNow'))
		return { text: sentence(game, 'plant'), step: { do: 'get_camp' }, aside };
	const isLeaving = !toPlant && !aside && isUseful(game, 'table') && isUseful(game, 'tableNow');
	return isLeaving ? { text: sentence(game, 'leaveOut'), step: { do: 'get_camp' } } : undefined;
}

/** The story asks for a tale or a scene, and one was left part-way: it need not be chosen or cast again. */
function leftOff(game: Game, wanted?: Command): Advice | undefined {
	const kind = wanted?.do === 'tell_story' ? 'tale' : wanted?.do === 'perform' && 'scene';
	if (!kind || unfinishedTelling(game.ctx)?.kind !== kind) return undefined;
	return { text: sentence(game, `${kind}Left`), step: ifAllowed(game, { do: 'resume' }) };
}
