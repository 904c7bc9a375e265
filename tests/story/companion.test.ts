import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import { ofType } from '../support/game';
import { shipped } from './shipped';

// Two whole days and most of a third, so the player returns at night, when the Prompter calls.
const AWAY_SECONDS = 1400;

describe('Maud, as shipped', () => {
	it('welcomes the player back although the absence brings on a cutscene', () => {
		const game = Game.create(shipped, { seed: 1 });
		const events = [...game.returnAfter(AWAY_SECONDS), ...game.advance(120)];
		const heard = ofType(events, 'story.started').map(({ storylet }) => storylet);
		expect(heard).toContain('prompter.supper');
		expect(heard).toContain('returns.under_an_hour');
	});
});
