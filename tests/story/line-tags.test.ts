import { describe, expect, it } from 'vitest';
import { kill } from '../../src/lib/character';
import { setTime } from '../../src/lib/game/arrange';
import { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { atLair, fightOut, TACTICS } from '../support/bouts';
import { data, ofType } from '../support/game';
import { shipped } from './shipped';

/** A game in which everything that is said only once has been, but for one storylet. */
function settled(unheard = ''): Game {
	const game = Game.create({ data }, { seed: 1 });
	for (const { id, once } of shipped.library.storylets)
		if (once && id !== unheard) game.ctx.speech.seen[id] = { count: 1, at: 0 };
	game.setLibrary(shipped.library);
	return game;
}

function saidIn(events: TimedEvent[], storylet: string) {
	return ofType(events, 'speech').filter((line) => line.storylet.startsWith(storylet));
}

describe('the shipped story uses', () => {
	it('`force` to let a ghost speak with still lips, in a `colour` that is not the living woodcutter’s', () => {
		const game = settled();
		game.act((ctx) => kill(ctx, ctx.character.self, 'test', true));
		const [line] = saidIn(game.advance(300), 'unawares.as_a_ghost');
		expect(line).toMatchObject({ actor: 'woodcutter', animated: false, colour: 'lightcyan' });
	});

	it('`colour` to show whose words a sleeper is saying', () => {
		const game = settled('unawares.prompted_in_sleep');
		game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
		game.advance(30);
		game.ctx.speech.memory.saw_the_book = true;
		const events = [...game.command({ do: 'sleep' }), ...game.advance(1)];
		expect(saidIn(events, 'unawares.')).toMatchObject([{ actor: 'woodcutter', colour: 'mediumpurple' }]);
	});

	it('`echo` to keep a fight’s calls out of the journal, and `duration` to keep its cues short', () => {
		const events = fightOut(atLair(settled(), 'bear'), (game, blow) =>
			game.fact('since.encounter.tell') < 3 ? undefined : TACTICS.fence(game, blow)
		);
		const calls = [...saidIn(events, 'bouts.bear_guard'), ...saidIn(events, 'bouts.bear_hide')];
		expect(new Set(calls.map(({ echo }) => echo))).toEqual(new Set([0]));
		expect(new Set(saidIn(events, 'bouts.now').map(({ duration }) => duration))).toEqual(new Set([1.5]));
	});
});
