import { expect, it } from 'vitest';
import { advise } from '../../src/lib/game/advice/advise';
import type { Game } from '../../src/lib/game/game';
import { playBot } from '../../src/lib/playtest/bot/play';
import { readOffer } from '../../src/lib/runtime/actions/guidance';
import { shipped } from './shipped';

/** What is wrong with the hint line as the game stands. */
function faultsOf(game: Game, building: boolean): string[] {
	const { text, marked, actions } = readOffer(game);
	const { step, need } = advise(game);
	const refusal = [step, marked?.command].map((command) => command && game.whyNot(command)).find(Boolean);
	const calledAway =
		need ?? (game.fact('in_danger') || !['nothing', 'remark', 'chatter'].includes(game.fact('telling')));
	return [
		refusal && `lights what is refused with ${refusal.reason}`,
		step && !actions.includes(marked!) && `lights nothing for ${step.do}`,
		(!text || /[{}]|undefined/.test(text)) && 'is no sentence',
		building && !calledAway && !text.startsWith('Building') && 'blinks between steps'
	].flatMap((fault) => (fault ? `"${text}" ${fault}` : []));
}

it.each([
	['story', 90],
	['diligent', 90],
	['careless', 120],
	['greedy', 15]
] as const)("the hint line is sound after every event of the %s bot's game", (temperament, minutes) => {
	const faults = new Set<string>();
	let steps = 0;
	playBot(shipped, {
		seed: 2,
		minutes,
		temperament,
		onEvent(event, game) {
			// The greedy bot also builds a step at a time, and a building stops without the means for its next step.
			const building =
				event.type === 'building.progressed' &&
				temperament !== 'greedy' &&
				(game.fact('busy') || !game.whyNot({ do: 'build', type: event.building }));
			steps += Number(building);
			for (const fault of faultsOf(game, building)) faults.add(fault);
		}
	});
	expect([...faults]).toEqual([]);
	if (temperament === 'diligent') expect(steps).toBeGreaterThan(0);
});
