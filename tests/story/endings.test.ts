import { beforeAll, describe, expect, it } from 'vitest';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { playBot, type BotGame } from '../../src/lib/playtest/bot/play';
import { ofType } from '../support/game';
import { shipped } from './shipped';

const ENDINGS = [
	{ ending: 'written', option: 'Carry Maud to the door.', answers: 'note', seed: 1 },
	{ ending: 'rewritten', option: 'Ask the Guest to stay.', answers: 'maud', seed: 2 },
	{ ending: 'book', option: "Take the Prompter's book.", answers: 'maud', seed: 3 }
];

describe.each(ENDINGS)('a new game played to the ending "$ending"', ({ ending, option, answers, seed }) => {
	const events: TimedEvent[] = [];
	let played: BotGame;

	beforeAll(() => {
		played = playBot(shipped, {
			seed,
			minutes: 300,
			temperament: 'story',
			choose: (options) => Math.max(0, options.indexOf(option)),
			until: (game) => Boolean(game.fact('memory.ending')) && game.fact('telling') === 'nothing',
			onEvent: (event) => events.push(event)
		});
	});

	it('gets there by following the hints', () => {
		expect(played.game.fact('memory.ending')).toBe(ending);
		expect(played.deadEnds).toEqual([]);
		expect(ofType(events, 'content.error')).toEqual([]);
	});

	it('has an opening of under 40 seconds', () => {
		const opening = ofType(events, 'story.ended').find(({ storylet }) => storylet === 'prompter.opening');
		expect(opening?.t).toBeLessThan(40);
	});

	it('brings the first change within fifteen minutes', () => {
		expect(ofType(events, 'form.changed')[0]?.t).toBeLessThan(15 * 60);
	});

	it('passes through all nine scenes and twelve tales', () => {
		const tales = new Set(ofType(events, 'tale.told').map(({ storylet }) => storylet));
		expect(played.game.fact('scenes.winter_guest')).toBe(9);
		expect([...tales].filter((id) => !id.startsWith('tale_any_night.'))).toHaveLength(12);
	});

	it('has Maud say that she is fond of you once, in the ending', () => {
		const said = ofType(events, 'speech').filter(({ text }) => text.includes('fond of you'));
		expect(said.map(({ storylet }) => storylet)).toEqual([`endings.${ending}`]);
	});

	it('goes on afterwards, with new talk', () => {
		const after = [...played.game.command({ do: 'talk' }), ...played.game.advance(3)];
		const [first] = ofType(after, 'speech');
		expect(first?.storylet).toMatch(/^talk_afterwards\./);
		expect(ofType(after, 'story.started')[0]?.speaker).toBe(answers);
	});
});
