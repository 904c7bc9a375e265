import { describe, expect, it } from 'vitest';
import { shipped } from '../../../tests/story/shipped';
import { data, reloaded } from '../../../tests/support/game';
import { knot, Sitting } from '../../../tests/support/story';
import { localTime } from '../kernel/calendar/visits';
import { book } from '../speech/keepsakes/book';
import { reread } from '../speech/keepsakes/reread';
import { notesView } from '../speech/notes/notes';
import { beginAgain } from './begin-again';
import { Game } from './game';

const DAY = 86_400;
const INK =
	knot('ask', 'on: question; once', 'Tea?', '~ note_down("you_drink", "tea", "Takes tea.")') +
	knot('echo', 'on: callback; when: noted.you_drink >= 3; once', 'Still {recall("you_drink")}?') +
	knot('plot', 'on: drank; priority: story; once', 'A secret.', '~ remember("hat", "red")') +
	knot('hat', 'on: tale; title: The hat', 'The hat was {recall("hat")}.') +
	knot('pool', 'on: stamina.low; pick: one', 'One.', 'Two.');

function again(old: Game): Game {
	const { library } = old.ctx;
	const fresh = Game.create({ data, library }, { seed: 9, now: localTime(old.ctx) });
	beginAgain(old, fresh);
	return reloaded(fresh);
}

/** A game with a secret, a tale and a note in it, and the sitting that follows it. */
function secondRun(): Sitting {
	const sitting = new Sitting(INK).emit({ type: 'drank' }).wait(5).emit({ type: 'stamina.low' }).wait(5);
	sitting.time({ phase: 'dusk' }).do('tell_story').listen();
	sitting.keep(sitting.game.returnAfter(DAY));
	sitting.until(() => sitting.said.includes('Tea?')).listen();
	sitting.keep(sitting.game.returnAfter(DAY)).wait(1);
	sitting.game = again(sitting.game);
	return sitting;
}

const pages = (game: Game) => book(game.ctx).flatMap(({ pages }) => pages.map(({ title }) => title));

describe('beginning again', () => {
	it('forgets the plot, and tells it again', () => {
		const sitting = secondRun();
		expect([sitting.fact('day'), sitting.fact('memory.hat'), sitting.fact('earlier_runs')]).toEqual([
			1,
			undefined,
			1
		]);
		expect(sitting.emit({ type: 'drank' }).said.at(-1)).toBe('A secret.');
	});

	it('keeps the days together and the notes, calls them back, and does not ask twice', () => {
		const sitting = secondRun();
		expect(sitting.fact('days_visited')).toBe(3);
		expect(notesView(sitting.game.ctx)).toEqual([{ key: 'you_drink', text: 'Takes tea.', daysAgo: 1 }]);
		sitting.keep(sitting.game.returnAfter(2 * DAY)).wait(400);
		expect(sitting.said.filter((text) => /tea/i.test(text))).toEqual(['Tea?', 'Still tea?']);
	});

	it('forgets a kept note altogether when it is struck out', () => {
		expect(secondRun().do('strike_note', { key: 'you_drink' }).game.serialise()).not.toContain('you_drink');
	});

	it('reads an old page as it was, two games later', () => {
		const game = again(secondRun().game);
		expect(pages(game)).toContain('The hat');
		expect(reread(game.ctx, 'test.hat')[0].replayed.map(({ text }) => text)).toEqual(['The hat was red.']);
	});

	it('says what was never heard before what was', () => {
		const sitting = secondRun().emit({ type: 'stamina.low' }).wait(5);
		expect(sitting.said.filter((text) => /^(One|Two)/.test(text)).sort()).toEqual(['One.', 'Two.']);
	});

	it('keeps the pages of people not yet met again, and of an ending', () => {
		const old = Game.create(shipped, { seed: 1 });
		old.ctx.world.neighbours.odo.met = true;
		old.ctx.speech.seen['endings.written'] = { count: 1, at: 0 };
		const game = again(old);
		expect(game.fact('met.odo')).toBe(false);
		expect(pages(game)).toEqual(['Maud', 'Odo', 'As written']);
	});

	it('refuses while the story is still on its way', () => {
		expect(() => again(Game.create({ data }, { seed: 1 }))).toThrow(/still loading/);
	});
});
