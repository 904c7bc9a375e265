import { describe, expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { become, give, play, standAt, summon, wild } from '../../../../tests/support/world';
import { applyEffect, strike } from '../../character';
import { advise } from '../../game/advice/advise';
import { setMeter, setTime } from '../../game/arrange';
import type { Game } from '../../game/game';
import type { Goods } from '../../world/items/state';
import { readOffer } from './guidance';

/** Touches whatever is lit, once a second, and nothing else. Gives the ids of the needs that were advised. */
function followTheHint(game: Game, seconds: number): Set<string | undefined> {
	const advised = new Set<string | undefined>();
	for (let second = 0; second < seconds; second++) {
		const { text, marked } = readOffer(game);
		const { need, step } = advise(game);
		advised.add(need);
		expect(text).not.toMatch(/[{}]|: \.|undefined/);
		expect(Boolean(marked), text).toBe(Boolean(step));
		// Behind a door to a panel, the same command is the one picked out.
		const command = marked?.command ?? step;
		if (command) game.command(command);
		game.advance(1);
		expect(game.fact('dead'), `second ${second}: ${text}`).toBe(false);
	}
	return advised;
}

type Arrange = (game: Game) => unknown;
const meters =
	(values: Record<string, number>): Arrange =>
	(game) =>
		game.act((ctx) => Object.entries(values).forEach(([meter, value]) => setMeter(ctx, meter, value)));
const carrying =
	(goods: Goods): Arrange =>
	(game) =>
		give(game, goods);
const suffering =
	(effect: string): Arrange =>
	(game) =>
		game.act((ctx) => applyEffect(ctx, ctx.character.self, effect));
const at =
	(place: string): Arrange =>
	(game) =>
		standAt(game, place);
const cut: Arrange = (game) =>
	game.act((ctx) => strike(ctx, ctx.character.self, { amount: 16, type: 'piercing', cause: 'wolf' }));
const beaver: Arrange = (game) => become(game, 'beaver');
const fullMoon: Arrange = (game) =>
	game.act((ctx) => setTime(ctx, { day: data.time.firstFullMoon, phase: 'night' }));
const settingOut: Arrange = (game) => game.command({ do: 'travel', place: 'lookout' });

/** On the second day the story's hint leads away from the tent, to the stage. */
function arranged(seed: number, ...steps: Arrange[]): Game {
	const game = silentGame(seed);
	game.command({ do: 'harvest', itemId: 'WOOD' });
	game.advance(10);
	game.act((ctx) => setTime(ctx, { day: 2 }));
	for (const step of steps) step(game);
	game.advance(1);
	return game;
}

function expectToRecover(game: Game, need: string): void {
	expect(followTheHint(game, 400)).toContain(need);
	const { warnings } = data.character;
	expect(game.fact('health_pct')).toBeGreaterThan(warnings.health);
	expect([
		game.fact('starving'),
		game.fact('bleeding'),
		game.fact('thirst') < 100,
		game.fact('exhaustion') < 100
	]).toEqual([false, false, true, true]);
}

// prettier-ignore
const PLIGHTS: [need: string, how: string, ...Arrange[]][] = [
	['spent', 'at the tent with 7 health', meters({ exhaustion: 100, health: 7 })],
	['spent', 'on a journey with 7 health', settingOut, meters({ exhaustion: 100, health: 7 })],
	['spent', 'and too sore to sleep', cut, meters({ exhaustion: 100, health: 30 })],
	['spent', 'as a beast', beaver, meters({ exhaustion: 100, health: 60 })],
	['starving', 'with food and 7 health', carrying({ BERRY: 1 }), meters({ hunger: 0, health: 7 })],
	['starving', 'by a bush with 7 health', meters({ hunger: 0, health: 7 })],
	['starving', 'with only monster meat', at('smithy'), carrying({ MONSTER_MEAT: 1 }), meters({ hunger: 0, health: 7 })],
	['parched', 'by the spring with 7 health', meters({ thirst: 100, health: 7 })],
	['parched', 'with a skin of water', at('smithy'), carrying({ WATERSKIN: 1 }), meters({ thirst: 100, health: 7 })],
	['starving', 'and parched and spent', carrying({ BERRY: 1 }), meters({ thirst: 100, hunger: 0, exhaustion: 100, health: 12 })],
	['ailing', 'with a bandage and 7 health', carrying({ BANDAGE: 1 }), cut, meters({ health: 7 })],
	['ailing', 'with poison and 7 health', carrying({ ANTIDOTE: 1 }), suffering('poisoned'), meters({ health: 7 })],
	['bleeding', 'with the makings of a bandage and 7 health', carrying(data.recipes.BANDAGE!.needs), cut, meters({ health: 7 })],
	['bleeding', 'where flax and herbs grow', cut, meters({ health: 10 })],
	['bleeding', 'with nothing to hand', at('smithy'), cut, meters({ health: 30 })],
	['alight', 'with a salve and 7 health', carrying({ SALVE: 1 }), meters({ health: 7 }), suffering('burning')],
	['alight', 'with nothing to hand', meters({ health: 30 }), suffering('burning')],
	['beaverness', 'among trees with 7 health', beaver, meters({ beaverness: 0, health: 7 })],
	['beaverness', 'far from trees', at('smithy'), beaver, (game) => game.command({ do: 'drop', itemId: 'WOOD', quantity: game.fact('has.WOOD') }), meters({ beaverness: 0 })],
	['moonlight', 'at the stones', at('stones'), meters({ health: 20 }), fullMoon],
	['hurt', 'with 7 health', meters({ health: 7 })],
	['hurt', 'with a wolf at hand', (game) => standAt(game, wild(game, 'forest')), meters({ health: 7 }), (game) => summon(game, 'wolf')],
	['hungry', 'with an empty pack', at('smithy'), meters({ hunger: 30 })],
	['after_work', 'by a bush', meters({ hunger: 90 }), (game) => game.act((ctx) => ctx.emit({ type: 'job.done', play: 'winter_guest', job: 'door', way: 'ledged', fine: true }))],
	['thirsty', 'far from water', at('lookout'), meters({ thirst: 80 })],
	['tired', 'at the stage', at('stage'), meters({ exhaustion: 92 })],
	['fraying', 'by day', meters({ stress: 95 })],
	['calming', 'at dusk', (game) => game.act((ctx) => setTime(ctx, { phase: 'dusk' })), meters({ stress: 91 })],
	['maimed', 'at dusk', (game) => game.act((ctx) => setTime(ctx, { phase: 'dusk' })), ({ ctx }) => (ctx.character.self.body.severed = ['leftHand'])]
];

describe('a player who only follows the hint lives', () => {
	test.each(PLIGHTS)('%s, %s', (need, _, ...steps) => expectToRecover(arranged(1, ...steps), need));

	test('and every need is among those cases', () => {
		expect(new Set(PLIGHTS.map(([need]) => need))).toEqual(new Set(data.advice.needs.map(({ id }) => id)));
	});

	const places = Object.keys(data.places).filter((id) => !data.places[id]!.only && id !== 'icehouse');

	test.each([
		['starving', { hunger: 0 }],
		['parched', { thirst: 100 }],
		['spent', { exhaustion: 100, health: 7 }]
	])('%s, with an empty pack, from every place', (need, values) => {
		for (const [index, place] of places.entries()) {
			// The way there has been walked, so it is on the map.
			const walk: Arrange = (game) => {
				if (place !== 'camp') play(game, { do: 'travel', place });
				game.act(({ world }) => (world.creatures = []));
			};
			expectToRecover(arranged(index + 1, walk, meters(values)), need);
		}
	});
});

test('a fraying woodcutter who follows the hint stays human', () => {
	const game = arranged(1, meters({ stress: 95 }));
	followTheHint(game, 400);
	expect(game.fact('count.form.changed')).toBe(0);
});
