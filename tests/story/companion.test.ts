import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { playBot } from '../../src/lib/playtest/bot/play';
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

describe('an hour of steady work', () => {
	it('leaves the woodcutter wimpy for less than a third of it', () => {
		const events: TimedEvent[] = [];
		playBot(shipped, {
			seed: 1,
			minutes: 60,
			temperament: 'diligent',
			choose: () => 0,
			onEvent: (event) => events.push(event)
		});
		const end = events.at(-1)?.t ?? 0;
		const changes = ofType(events, 'might.changed');
		const spells = changes.map(({ t, to }, index) =>
			to === 'wimpy' ? (changes[index + 1]?.t ?? end) - t : 0
		);
		expect(spells.reduce((sum, seconds) => sum + seconds, 0)).toBeLessThan(end / 3);
	});
});
