import { knownAbilities } from '../../character/abilities/abilities';
import { ATTRIBUTES } from '../../character/levels/state';
import { slotCount } from '../../character/vocation/perks';
import { ornamentsView } from '../../daily/camp/view';
import { openJobs } from '../../daily/productions/jobs';
import { scriptsFound } from '../../daily/productions/progress';
import { commands } from '../../game/catalogue';
import type { GameContext } from '../../game/context';
import { formatDay } from '../../kernel/calendar/dates';
import { writtenCommand, type Command } from '../../kernel/commands';
import { candidates } from '../../speech/director/eligibility';
import { monologueOffer } from '../../speech/stage/repertoire';
import { playbill, tales, talkPartners } from '../../speech/views';
import { adjacent } from '../../world/map/hex';
import { hereView } from '../../world/views/here';
import { packView } from '../../world/views/pack';
import { tradeView } from '../../world/views/trade';

/** As much of an argument's schema as says what may be given. */
interface ArgumentSchema {
	options?: unknown[];
	wrapped?: ArgumentSchema;
}

type Offered = Record<string, (ctx: GameContext) => readonly unknown[]>;

const carried = (ctx: GameContext): string[] => packView(ctx).items.map(({ id }) => id);
const oneOfEach = (items: { itemId: string }[]): object[] => items.map(({ itemId }) => ({ [itemId]: 1 }));

/** What the screen offers for each argument: by `command.argument`, or else by its name alone. */
const OFFERED: Offered = {
	abilityId: knownAbilities,
	accept: () => [true, false],
	carryOn: () => [true, false],
	chestId: (ctx) => [packView(ctx).chest?.id],
	classId: ({ character }) => character.vocation.offer,
	date: ({ calendar }) => [formatDay(calendar.today + 1)],
	day: () => [1],
	deltas: () => ATTRIBUTES.map((name) => ({ [name.toUpperCase()]: 1 })),
	dropId: (ctx) => hereView(ctx).groundItems.map(({ id }) => id),
	index: () => [0],
	instanceId: carried,
	itemId: carried,
	'harvest.itemId': (ctx) => hereView(ctx).resources.map(({ itemId }) => itemId),
	'withdraw_from_chest.itemId': (ctx) => packView(ctx).chest?.items.map(({ id }) => id) ?? [],
	job: (ctx) => openJobs(ctx).map(({ id }) => id),
	'plant.kind': ({ data }) => Object.keys(data.trees),
	key: ({ speech }) => Object.keys({ ...speech.notes, ...speech.diary }),
	message: () => ['Hello?'],
	milestone: ({ data }) => data.character.vocation.forks,
	month: () => [1],
	name: () => ['Robin'],
	nodeId: ({ world }) => adjacent(world.node),
	offer: (ctx) => oneOfEach(packView(ctx).items),
	ornament: (ctx) => ornamentsView(ctx).map(({ id }) => id),
	performer: (ctx) => playbill(ctx).performers.map(({ id }) => id),
	perkId: ({ data, character: { vocation } }) =>
		Object.entries(data.perks).flatMap(([id, { skill, rank }]) =>
			vocation.forks[`${skill}.${rank}`] === '' ? id : []
		),
	place: ({ data }) => Object.keys(data.places),
	play: scriptsFound,
	quantity: () => [1],
	recipeId: ({ data }) => Object.keys(data.recipes),
	recipientId: (ctx) => tradeView(ctx).partners.map(({ id }) => id),
	request: (ctx) => [{}, ...oneOfEach(tradeView(ctx).partners.flatMap(({ theirs }) => theirs.slice(0, 1)))],
	skillId: ({ character }) => character.vocation.recommended,
	slotIndex: (ctx) => [Math.min(slotCount(ctx), Object.keys(ctx.character.vocation.slots).length)],
	'perform.storylet': (ctx) =>
		ctx.fact('place') === 'stage' ? [...candidates(ctx, monologueOffer())].map(({ id }) => id) : [],
	'tell_story.storylet': (ctx) => tales(ctx).map(({ storylet }) => storylet),
	targetAgentId: (ctx) => hereView(ctx).creatures.map(({ id }) => id),
	to: (ctx) => talkPartners(ctx).map(({ to }) => to),
	tradeId: (ctx) => tradeView(ctx).offers.map(({ tradeId }) => tradeId),
	who: ({ world }) => Object.keys(world.neighbours)
};

/** Every command that changes something. */
export const DOINGS = Object.keys(commands).filter((name) => !commands[name]?.reads);

function argumentsOf(name: string): [string, ArgumentSchema][] {
	return Object.entries((commands[name]?.args as { entries?: object }).entries ?? {});
}

function offeredFor(name: string, argument: string, schema: ArgumentSchema): Offered[string] | undefined {
	const { options } = schema.wrapped ?? schema;
	return OFFERED[`${name}.${argument}`] ?? OFFERED[argument] ?? (options && (() => options));
}

/** The arguments that a command needs and that no bot knows how to fill. */
export function unfillable(name: string): string[] {
	return argumentsOf(name).flatMap(([argument, schema]) =>
		schema.wrapped || offeredFor(name, argument, schema) ? [] : `${name}.${argument}`
	);
}

/** The ways of giving a command: every mix of what it needs, each alone and with one argument that it may have. */
export function waysToGive(ctx: GameContext, name: string): Command[] {
	const widen = (ways: object[], [argument, schema]: [string, ArgumentSchema]): object[] =>
		(offeredFor(name, argument, schema)?.(ctx) ?? []).flatMap((value) =>
			ways.map((way) => ({ ...way, [argument]: value }))
		);
	const all = argumentsOf(name);
	const plain = all.filter(([, { wrapped }]) => !wrapped).reduce(widen, [{}]);
	const more = all.filter(([, { wrapped }]) => wrapped).flatMap((argument) => widen(plain, argument));
	return [...plain, ...more].map((way) => writtenCommand({ do: name, ...way }));
}
