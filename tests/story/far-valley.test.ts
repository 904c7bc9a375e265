import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { playBot, type BotOptions } from '../../src/lib/playtest/bot/play';
import { readExport } from '../../src/lib/storage/saves/export-file';
import { openSave } from '../../src/lib/storage/saves/save';
import { distance } from '../../src/lib/world/map/hex';
import { atLair, fightOut, TACTICS } from '../support/bouts';
import { data, ofType, writtenHints } from '../support/game';
import { give, play } from '../support/world';
import { shipped } from './shipped';

/** Seconds that a player takes over each tell. */
const THINKING = 3;
const FAR = Object.keys(data.places).filter((place) => data.places[place]?.outlying);

function watch(options: BotOptions): { game: Game; events: TimedEvent[] } {
	const events: TimedEvent[] = [];
	return { events, game: playBot(shipped, { ...options, onEvent: (event) => events.push(event) }).game };
}

describe.each([
	{ who: 'a player who follows the hints to the end', seed: 4, minutes: 300 },
	{ who: 'another', seed: 5, minutes: 300 },
	{ who: 'a five-minute daily visitor', seed: 6, minutes: 5, days: 40 }
])('$who', ({ seed, minutes, days }) => {
	it('hears of the far valley, and meets no encounter, heavy wound or lost part', () => {
		const until = (game: Game): boolean => Boolean(game.fact('memory.ending'));
		const { game, events } = watch({ seed, minutes, days, temperament: 'story', until });
		expect(game.fact('act')).toBe(3);
		expect(game.fact('memory.heard_of_bear') && game.fact('known.den')).toBe(true);
		expect(ofType(events, 'creature.appeared').filter(({ creature }) => creature in data.encounters)).toEqual(
			[]
		);
		expect(ofType(events, 'wounded').filter(({ severity }) => /heavy|critical/.test(severity))).toEqual([]);
		expect(ofType(events, 'part.severed')).toEqual([]);
	}, 120_000);
});

it('no hint leads to the far valley or rouses anything', () => {
	expect(writtenHints.filter(({ goal }) => FAR.includes(goal.at ?? '') || goal.do === 'rouse')).toEqual([]);
	expect(Object.values(data.productions).filter(({ found }) => FAR.includes(found.at))).toEqual([]);
});

it.each(Object.entries(data.encounters))(
	'Maud calls every blow of the %s, and has a story after',
	(kind, { parley }) => {
		const game = Game.create(shipped, { seed: 1 });
		game.act(({ speech }) => {
			Object.assign(speech.memory, { knows_theatre: true, knows_one_night: true });
			for (const { id, once } of shipped.library.storylets)
				if (once && !id.startsWith('lost_property.')) speech.seen[id] = { count: 1, at: 0 };
		});
		give(atLair(game, kind), { ...parley.wants, SHIELD: 1 });
		play(game, { do: 'equip_item', instanceId: 'SHIELD', slot: 'OFF_HAND' });
		const events = fightOut(game, (game, blow) =>
			game.fact('since.encounter.tell') < THINKING ? undefined : TACTICS.talk(game, blow)
		);
		const tells = ofType(events, 'encounter.tell');
		expect(tells.length).toBeGreaterThanOrEqual(parley.words);
		for (const { t, beaten_by } of tells)
			expect(
				ofType(events, 'speech')
					.find((line) => line.t >= t)
					?.text.toLowerCase()
			).toContain(beaten_by);
		game.advance(15);
		expect(game.fact('wants_word.maud')).toBe(true);
		expect(ofType(game.command({ do: 'talk' }), 'story.started')[0]?.storylet).toBe(`lost_property.${kind}`);
	}
);

it.each(['early', 'mid-scene', 'ending-written', 'ending-rewritten', 'ending-book'])(
	'the released game "%s" finds room for the far places, and keeps its own where they were',
	(name) => {
		const file = readFileSync(new URL(`../saves/released/${name}.json`, import.meta.url));
		const { save } = readExport(file);
		const old = structuredClone(data);
		for (const place of FAR) delete old.places[place];
		const before = openSave(structuredClone(save), old).game.ctx.world.valley;
		const after = openSave(save, data).game.ctx.world.valley;
		// A new place brings its own ground, and no other hex changes.
		for (const place of FAR) before.terrain[after.places[place]!] = data.places[place]!.terrain;
		expect(after).toMatchObject(before);
		for (const place of FAR)
			expect(distance(after.places[place]!, after.places.camp!)).toBeGreaterThanOrEqual(4);
		expect(new Set(Object.values(after.places)).size).toBe(Object.keys(data.places).length);
	}
);
