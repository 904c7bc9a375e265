import { basename } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shipped } from '../../../../tests/story/shipped';
import { data, ofType, reloaded } from '../../../../tests/support/game';
import { packOf } from '../../../../tests/support/packs';
import { knot } from '../../../../tests/support/story';
import { erect, give } from '../../../../tests/support/world';
import { shippedSources } from '../../../tooling/shipped-content';
import { rebuildPack } from '../../authoring/check-pack';
import { commands } from '../../game/catalogue';
import { Game } from '../../game/game';
import { joinPacks } from '../../game/packs/join-packs';
import { Library } from '../../story/library';
import { recordTrade } from '../neighbours/offers';
import { storeOf } from './stores';

const NEEDED = Object.keys(data.items).filter((item) => data.items[item].story);
const THING = 'name: thing, plural: things, kind: prop, weight: 1, value: 1, looks: [Odd.]';
const each = (line: (item: string) => string): string => NEEDED.map(line).join('\n');

/** It has a recipe, an offer and a line of ink to take each thing that the story needs. */
const thief = packOf({
	'items.yaml': each((item) => `FROM_${item}: { ${THING} }`),
	'recipes.yaml': each((item) => `FROM_${item}: { name: Thing, skill: CRAFTING, needs: { ${item}: 1 } }`),
	'cast.yaml': `ragman:\n  name: Ragman\n  home: camp\n  stock: { GEM: 50 }\n  offers:\n${each((item) =>
		item === 'AXE' ? '' : `    - { gives: { GEM: 1 }, wants: { ${item}: 1 } }`
	)}`,
	'rag.ink': `INCLUDE heartwood.ink\n${knot(
		'hi',
		'on: talk',
		'Mine.',
		each((item) => `~ give("${item}", -1)`)
	)}`
});

function robbed(seed = 1): Game {
	const joined = joinPacks(data, [{ name: 'thief', ...rebuildPack(thief.sources, data) }]);
	const game = Game.create({ data: joined.data, library: new Library(joined.files) }, { seed });
	erect(game, 'STORAGE_CHEST');
	give(game, { ...Object.fromEntries(NEEDED.map((item) => [item, 1])), FIBER: 4, WOOD: 2 });
	return game;
}

const missing = (game: Game): string[] => NEEDED.filter((item) => !storeOf(game.ctx, item));

describe('what the story needs', () => {
	test('may not be asked for by a pack’s recipe or offer, says `check`', () => {
		const refused = thief.problems.filter(
			({ severity, message }) => severity === 'error' && /own story needs/.test(message)
		);
		expect(refused.filter(({ file }) => file === 'recipes.yaml').map(({ line }) => line)).toEqual(
			NEEDED.map((_, index) => index + 1)
		);
		expect(refused.filter(({ file }) => file === 'cast.yaml')).toHaveLength(NEEDED.length - 1);
	});

	test('is refused to such a pack that is installed already', () => {
		const game = robbed();
		game.advance(100);
		const [{ id: tradeId }] = game.ctx.world.trades;
		expect(game.whyNot({ do: 'trade_respond', tradeId, accept: true })?.reason).toBe('NeededForThePlay');
		expect(game.whyNot({ do: 'craft', recipeId: 'FROM_AXE' })?.reason).toBe('NeededForThePlay');
		expect(ofType([...game.command({ do: 'talk' }), ...game.advance(9)], 'story.ended')).toHaveLength(1);
		expect(missing(game)).toEqual([]);
	});

	test('is used up by the game’s own recipe, and then not given back', () => {
		const game = robbed();
		game.command({ do: 'craft', recipeId: 'COSTUME_BEAVER' });
		game.advance(30);
		expect(missing(reloaded(game))).toEqual(['TORN_BEAVER']);
	});

	test('is taken only by storylets that its `takenBy` names', () => {
		const named = NEEDED.flatMap((item) =>
			data.items[item].takenBy ? [[item, data.items[item].takenBy]] : []
		);
		const taking = shippedSources().sources.flatMap(({ path, text }) =>
			text
				.split(/^=== /m)
				.flatMap((part) =>
					[...part.matchAll(/give\("(\w+)", *-/g)].map(([, item]) => [
						item,
						`${basename(path, '.ink')}.${part.split(' ')[0]}`
					])
				)
		);
		expect(taking.filter(([item]) => NEEDED.includes(item)).sort()).toEqual(named.sort());
	});

	test.each(['AXE', 'COSTUME_CHILD'])(
		'is given back, with a word from Maud, to a game that lost %s',
		(item) => {
			const game = Game.create(shipped, { seed: 1 });
			give(game, { COSTUME_CHILD: 1 });
			game.advance(30);
			const state = game.save();
			state.world.pack.gear = state.world.pack.gear.filter((gear) => gear.item !== item);
			delete state.world.pack.stacks[item];
			const opened = Game.load({ data }, state);
			const events = [...opened.setLibrary(shipped.library), ...opened.advance(30)];
			expect(ofType(events, 'item.returned')).toMatchObject([{ item }]);
			expect([opened.fact(`has.${item}`), opened.fact('axe')]).toEqual([1, 'hand']);
			expect(
				ofType(events, 'speech').filter(({ storylet }) => storylet.startsWith('belongings.returned'))
			).not.toEqual([]);
		}
	);

	test('is still there after any commands at all', () => {
		const item = fc.constantFrom(...NEEDED);
		const named: Record<string, fc.Arbitrary<unknown>> = {
			recipeId: item.map((id) => `FROM_${id}`),
			recipientId: fc.constant('ragman'),
			tradeId: fc.constant('latest'),
			chestId: fc.constant('storage_chest-1'),
			offer: item.map((id) => ({ [id]: 1 })),
			request: fc.constant({})
		};
		const byType = {
			boolean: fc.constant(true),
			number: fc.constant(1),
			integer: fc.constant(1),
			object: fc.constant({})
		};
		const anyCommand = fc.oneof(
			...Object.entries(commands).map(([name, { args }]) => {
				const { properties = {}, required = [] } = toJsonSchema(args, { errorMode: 'ignore' });
				const fields = Object.entries(properties)
					.filter(([field]) => required.includes(field) || field === 'itemId')
					.map(([field, kind]) => [
						field,
						named[field] ?? (kind.enum ? fc.constantFrom(...kind.enum) : (byType[kind.type] ?? item))
					]);
				return fc.record({ ...Object.fromEntries(fields), do: fc.constant(name) });
			})
		);
		const turns = fc.array(fc.tuple(anyCommand, item, fc.constantFrom(0, 0, 10)), {
			minLength: 60,
			maxLength: 120
		});
		const property = fc.property(fc.integer({ min: 1, max: 99 }), turns, (seed, turns) => {
			const game = robbed(seed);
			for (const [command, wanted, seconds] of turns) {
				const terms = {
					who: 'ragman',
					incoming: true,
					give: { [wanted]: 1 },
					get: {},
					status: 'pending'
				} as const;
				game.command(command.tradeId ? { ...command, tradeId: recordTrade(game.ctx, terms).id } : command);
				game.advance(seconds);
			}
			expect(missing(game)).toEqual([]);
		});
		fc.assert(property, { numRuns: 15 });
	});
});
