import { describe, expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { Game } from '../../lib/game/game';
import { journalLines } from '../../lib/game/journal/journal';
import { fillIn } from '../../lib/ui/session/fill-in';
import { splitData } from './later-data';

/** As the page gets them: through JSON. */
const sent = () => JSON.parse(JSON.stringify(splitData(data)));

describe('the data of a first visit', () => {
	it('is the whole data again once the rest has been filled in, in the same order', () => {
		const { bare, later } = sent();
		expect(JSON.stringify(bare).length).toBeLessThan(JSON.stringify(data).length / 2 + 10_000);
		fillIn(bare, later);
		expect(JSON.stringify(bare)).toBe(JSON.stringify(data));
	});

	it.each([1, 2, 3])('plays a first day of work exactly as the whole data does (seed %i)', (seed) => {
		const firstDay = (data) => {
			const game = Game.create({ data }, { seed, intro: true });
			const events = game.command({ do: 'skip' });
			for (let round = 0; round < 8; round++) {
				for (const itemId of ['WOOD', 'BERRY']) {
					events.push(...game.command({ do: 'harvest', itemId }), ...game.advance(30));
				}
				events.push(...game.command({ do: 'consume', itemId: 'BERRY' }), ...game.command({ do: 'drink' }));
			}
			return { events, journal: journalLines(game.ctx, events), state: game.save(), facts: game.facts() };
		};
		const whole = firstDay(data);
		expect(whole.events.filter(({ type }) => type === 'work.finished').length).toBeGreaterThan(8);
		expect(firstDay(sent().bare)).toEqual(whole);
	});
});
