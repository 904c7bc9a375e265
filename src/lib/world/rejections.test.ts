import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ofType, silentGame } from '../../../tests/support/game';
import {
	become,
	erect,
	give,
	nextDoor,
	play,
	standAt,
	summon,
	coaxOffer,
	wild
} from '../../../tests/support/world';
import { beingOf, kill, setMeter } from '../character';
import type { Game } from '../game/game';
import { worldMechanics } from './mechanics';
import { nodeOf } from './map/nodes';
import { recordTrade } from './neighbours/offers';

/** Arranges a game, and may return arguments to use in place of the command's usual ones. */
type Arrange = (game: Game) => unknown;
type Args = Record<string, unknown>;

const declared = worldMechanics.flatMap(({ commands = {} }) => Object.entries(commands));
const chest = { chestId: 'storage_chest-1', itemId: 'WOOD', quantity: 1 };

/** Arguments that pass each command's schema. */
const usual: Record<string, Args> = {
	move: { nodeId: 64 },
	travel: { place: 'stage' },
	harvest: { itemId: 'WOOD' },
	craft: { recipeId: 'CARVED_SPOON' },
	build: { type: 'WORKBENCH' },
	consume: { itemId: 'BERRY' },
	drop: { itemId: 'WOOD' },
	pickup: { dropId: 'WOOD' },
	deposit_to_chest: chest,
	withdraw_from_chest: chest,
	equip_item: { instanceId: 'SHIELD', slot: 'OFF_HAND' },
	unequip_slot: { slot: 'MAIN_HAND' },
	trade_offer: { recipientId: 'odo', offer: { WOOD: 1 }, request: {} },
	trade_respond: { tradeId: 'trade-1', accept: true },
	say: { message: 'Hello?' },
	attack: { targetAgentId: 'boar' },
	inspect: { targetType: 'AGENT', targetId: 'odo' }
};

const using =
	(args: Args): Arrange =>
	() => ({ args });
const having =
	(goods: Record<string, number>, args?: Args): Arrange =>
	(game) => (give(game, goods), { args });
const at =
	(place: string, args?: Args): Arrange =>
	(game) => (standAt(game, place), { args });
const first =
	(...steps: Arrange[]): Arrange =>
	(game) =>
		steps.map((step) => step(game)).at(-1);
const doing =
	(name: string, args?: Args): Arrange =>
	(game) =>
		play(game, { do: name, ...(args ?? usual[name]) });
const begun =
	(name: string): Arrange =>
	(game) =>
		game.command({ do: name, ...usual[name] });
const withChest: Arrange = (game) => erect(game, 'STORAGE_CHEST');
const withBoar: Arrange = (game) => summon(game, 'boar');
const withBear = first(at('den'), begun('rouse'));
const logs = having({ WOOD: 5 });
const laden = having({ STONE: 40 });
const withOffer = first(having({ WOOD: 8 }), at('wagon'), coaxOffer);
const onLake: Arrange = (game) => ({ args: { nodeId: wild(game, 'lake') } });
const atIcehouse: Arrange = (game) => ({ args: { nodeId: nodeOf(game.ctx, 'icehouse') } });
const chestReasons: Record<string, Arrange> = {
	ChestNotFound: first(withChest, at('stage')),
	ChestNotActive: first(logs, doing('build', { type: 'STORAGE_CHEST' })),
	UnknownItem: first(withChest, using({ ...chest, itemId: 'constructor' }))
};

/** What a command needs in order to get as far as its last checks. */
const ready: Record<string, Arrange> = {
	craft: logs,
	build: logs,
	attack: withBoar,
	flee: withBoar,
	guard: withBoar,
	hide: withBoar,
	run_errand: first((game) => become(game, 'beaver'), at('logjam')),
	ferry: at('ferry')
};

const shared = (command: string): Record<string, Arrange> => ({
	Dead: (game) => game.act((ctx) => kill(ctx, ctx.character.self, 'test', true)),
	Asleep: first((game) => game.act((ctx) => setMeter(ctx, 'exhaustion', 60)), doing('sleep')),
	Unconscious: (game) => (game.ctx.character.self.fainted = true),
	BeastHasNoHands: (game) => become(game, 'moose'),
	GooseCannot: (game) => become(game, 'goose'),
	NoHands({ ctx }) {
		ctx.character.self.body.severed = ['leftArm', 'rightArm'];
	},
	InsufficientStamina: first(
		(game) => ready[command]?.(game),
		(game) => game.act((ctx) => setMeter(ctx, 'stamina', 0))
	),
	AlreadyAtIt: first((game) => ready[command]?.(game), begun(command))
});

const particular: Record<string, Record<string, Arrange>> = {
	spawn: { AlreadySpawned: () => undefined },
	unspawn: { NotInWorld: doing('unspawn') },
	set_safe_node: { UnsafePlace: at('stones') },
	stop: { NothingToStop: () => undefined },
	move: {
		UnknownNode: using({ nodeId: 127 }),
		AlreadyThere: using({ nodeId: 63 }),
		NotAdjacent: (game) => ({ args: { nodeId: nodeOf(game.ctx, 'wardrobe') } }),
		DeepWater: onLake,
		NoWayIn: atIcehouse,
		OnlyBeastEnters: (game) => ({ args: { nodeId: nodeOf(game.ctx, 'logjam') } })
	},
	travel: {
		UnknownNode: (game) => ({ args: { nodeId: nodeOf(game.ctx, 'moor') } }),
		OneDestination: using({ place: 'stage', who: 'tam' }),
		AlreadyThere: using({ place: 'camp' }),
		DeepWater: first(at('island'), onLake),
		NoWayIn: using({ place: 'icehouse' }),
		OnlyBeastEnters: using({ place: 'logjam' })
	},
	ferry: { NoFerryHere: () => undefined },
	harvest: {
		ResourceNotAvailableHere: using({ itemId: 'GEM' }),
		ResourceDepleted: first(
			doing('harvest', { itemId: 'HERB' }),
			doing('harvest', { itemId: 'HERB' }),
			using({ itemId: 'HERB' })
		),
		NeedsAxe: doing('drop', { itemId: 'AXE' })
	},
	craft: {
		UnknownRecipe: using({ recipeId: 'COSTUME_GOOSE' }),
		SkillTooLow: using({ recipeId: 'CARVED_MASK' }),
		StationRequired: using({ recipeId: 'BOW' }),
		FireIsOut: first((game) => (game.ctx.world.buildings[0].fuel = 0), using({ recipeId: 'BERRY_JAM' })),
		MissingMaterials: () => undefined
	},
	build: {
		DuplicateBuildingAtNode: having({ WOOD: 5 }, { type: 'CAMPFIRE' }),
		CannotBuildHere: having({ WOOD: 5 }, { type: 'BRIDGE' }),
		MissingMaterials: () => undefined
	},
	tend_fire: {
		NoFireHere: first(logs, at('stage')),
		NoFuel: () => undefined,
		FireIsFull: first(logs, doing('tend_fire'))
	},
	consume: {
		UnknownItem: using({ itemId: '__proto__' }),
		ItemNotInInventory: () => undefined,
		ItemNotConsumable: using({ itemId: 'AXE' }),
		RecipeAlreadyKnown: first(
			having({ PAGE_TONIC: 2 }),
			doing('consume', { itemId: 'PAGE_TONIC' }),
			using({ itemId: 'PAGE_TONIC' })
		),
		AlreadyBeast: first((game) => become(game, 'goose'), having({ IDOL_MOOSE: 1 }, { itemId: 'IDOL_MOOSE' }))
	},
	drink: { NoWaterHere: at('stage') },
	drop: {
		UnknownItem: using({ itemId: 'SOFA' }),
		ItemNotInInventory: having({ WOOD: 1 }, { itemId: 'WOOD', quantity: 2 })
	},
	pickup: {
		GroundItemNoLongerAvailable: first(logs, doing('drop'), doing('pickup')),
		OverEncumbered: first(logs, doing('drop'), laden)
	},
	deposit_to_chest: {
		...chestReasons,
		ItemNotInInventory: withChest,
		ChestFull: first(withChest, having({ WOOD: 51 }, { ...chest, quantity: 51 }))
	},
	withdraw_from_chest: {
		...chestReasons,
		ItemNotInChest: withChest,
		OverEncumbered: first(withChest, logs, doing('deposit_to_chest'), laden)
	},
	equip_item: {
		UnknownItem: using({ instanceId: 'gear-999', slot: 'HELMET' }),
		ItemNotInInventory: () => undefined,
		NotEquipment: having({ WOOD: 1 }, { instanceId: 'WOOD', slot: 'MAIN_HAND' }),
		WrongSlot: using({ instanceId: 'AXE', slot: 'HELMET' }),
		AlreadyEquipped: using({ instanceId: 'AXE', slot: 'MAIN_HAND' }),
		OffHandLocked: first(
			having({ BOW: 1, SHIELD: 1 }),
			doing('equip_item', { instanceId: 'BOW', slot: 'MAIN_HAND' })
		)
	},
	trade_offer: {
		CannotTradeWithSelf: having({ WOOD: 1 }, { recipientId: 'player', offer: { WOOD: 1 }, request: {} }),
		TradeOfferEmpty: at('wagon', { recipientId: 'odo', offer: {}, request: {} }),
		TradePartnerNotInSameNode: logs,
		UnknownItem: at('wagon', { recipientId: 'odo', offer: {}, request: { SOFA: 1 } }),
		ItemNotInInventory: at('wagon'),
		InsufficientTrust: first(
			having({ BERRY: 101 }),
			at('wagon', { recipientId: 'odo', offer: { BERRY: 101 }, request: {} })
		),
		NeededForThePlay: first(
			having({ PIP: 1 }),
			at('wagon', { recipientId: 'odo', offer: { PIP: 1 }, request: {} })
		)
	},
	trade_respond: {
		NeededForThePlay: first(having({ PIP: 1 }), at('wagon'), (game) => {
			const { id } = recordTrade(game.ctx, {
				who: 'odo',
				incoming: true,
				give: { PIP: 1 },
				get: {},
				status: 'pending'
			});
			return { args: { tradeId: id, accept: true } };
		}),
		TradeNotFound: () => undefined,
		NotTradeRecipient: first(logs, at('wagon'), doing('trade_offer')),
		TradeNotPending: first(withOffer, doing('trade_respond')),
		TradePartnerNotInSameNode: first(withOffer, at('camp')),
		ItemNotInInventory: first(withOffer, having({ WOOD: -8 }))
	},
	say: { MessageEmpty: using({ message: ' ' }), MessageTooLong: using({ message: 'a'.repeat(501) }) },
	attack: {
		CannotAttackSelf: using({ targetAgentId: 'player' }),
		WillNotHarmNeighbour: at('stage', { targetAgentId: 'tam' }),
		TargetNotFound: () => undefined,
		TargetAlreadyDead(game) {
			const boar = beingOf(game.ctx, summon(game, 'boar'));
			game.act((ctx) => boar && kill(ctx, boar, 'test'));
		},
		TargetOutOfRange: (game) => summon(game, 'boar', nextDoor(game))
	},
	flee: { NothingToFlee: () => undefined },
	guard: { NothingToFear: () => undefined },
	hide: { NothingToFear: () => undefined },
	rouse: { NothingToRouse: () => undefined, NotAbout: at('kiln') },
	parley: {
		NobodyToTalkDown: withBoar,
		NoWordsInThisShape: first(withBear, (game) => become(game, 'moose')),
		MissingMaterials: withBear,
		NotListening: first(withBear, having({ BERRY_JAM: 1 }))
	},
	run_errand: { NoErrandHere: at('ferry'), WrongShape: at('logjam') },
	inspect: { TargetNotFound: using({ targetType: 'ITEM', targetId: 'GEM' }), NotInSight: () => undefined }
};

const arrangementFor = (command: string, reason: string): Arrange =>
	particular[command]?.[reason] ?? shared(command)[reason];

test('a rejection that is not arranged here is tested in the folder that declares its command', () => {
	const textOf = (folder: string, tests: boolean) =>
		readdirSync(new URL(folder, import.meta.url))
			.filter((name) => name.endsWith('.ts') && name.endsWith('.test.ts') === tests)
			.map((name) => readFileSync(new URL(`${folder}/${name}`, import.meta.url), 'utf8'))
			.join();
	const folders = readdirSync(new URL('.', import.meta.url)).filter((name) => !name.includes('.'));
	const untested = declared.flatMap(([command, { rejections }]) =>
		rejections.filter(
			(reason) =>
				!arrangementFor(command, reason) &&
				!folders.some(
					(folder) =>
						textOf(folder, false).includes(command) &&
						textOf(folder, true).includes(command) &&
						textOf(folder, true).includes(reason)
				)
		)
	);
	expect(untested).toEqual([]);
});

describe.each(
	declared.filter(([command, { rejections }]) => rejections.some((reason) => arrangementFor(command, reason)))
)('%s', (command, { rejections }) => {
	test.each(rejections.filter((reason) => arrangementFor(command, reason)))(
		'is refused with %s, in a whole sentence, and changes nothing',
		(reason) => {
			const game = silentGame();
			const arrange = arrangementFor(command, reason);
			const { args = usual[command] } = Object(arrange(game)) as { args?: Args };
			const before = game.save();
			const events = game.command({ do: command, ...args });
			expect(events).toMatchObject([{ type: 'rejected', reason }]);
			expect(ofType(events, 'rejected')[0]?.message).toMatch(/^[A-Z][^{}]* [^{}]*\.$/);
			expect(game.save()).toEqual(before);
		}
	);
});
