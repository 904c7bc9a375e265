import { attempt, earn, chanceOf, spendStamina, whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand } from '../../kernel/commands';
import { conditionHolds } from '../../kernel/conditions';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { WorldContext } from '../context';
import { makeGoods } from '../items/bag';
import type { Goods } from '../items/state';
import { layOnGround } from '../items/stores';
import { adjacent } from '../map/hex';
import { nodeOf, placeAt, placeIdAt } from '../map/nodes';
import { chart, isKnown } from '../map/sight';
import { CANNOT_BEGIN, landing, startJob, whyNotBegin } from '../work/jobs';
import { perception } from './looks';

const TIMER = 'search.done';

interface Secret {
	id: string;
	level: number;
	gives?: Goods;
	/** The node that it opens a way to. */
	opens?: number;
}

/** What is still to be noticed from here: this place's secrets, and hidden ways into the places beside it. */
function secretsInReach(ctx: WorldContext): Secret[] {
	const { node, secrets: found } = ctx.world;
	const secrets = Object.entries(placeAt(ctx, node)?.secrets ?? {}).map(
		([id, { level, gives, passage }]): Secret => ({
			id,
			level,
			gives,
			opens: passage ? nodeOf(ctx, passage) : undefined
		})
	);
	for (const next of adjacent(node)) {
		const entrance = placeAt(ctx, next)?.entrance;
		if (entrance) secrets.push({ id: entrance.secret, level: entrance.level, opens: next });
	}
	return secrets.filter(({ id }) => !found.includes(id));
}

function discover(ctx: WorldContext, { id, gives = {}, opens }: Omit<Secret, 'level'>): void {
	// A hidden place may be on the map already, passing for wild land.
	const unmasked = opens !== undefined && isKnown(ctx, opens) && placeAt(ctx, opens)?.entrance?.secret === id;
	ctx.world.secrets.push(id);
	layOnGround(ctx, ctx.world.node, makeGoods(ctx, gives));
	ctx.emit({ type: 'discovered', secret: id });
	if (opens !== undefined) chart(ctx, opens);
	if (unmasked) ctx.emit({ type: 'sighted', place: placeIdAt(ctx, opens) });
	earn(ctx, 'secret');
}

export function keenness(ctx: WorldContext): number {
	return perception(ctx) * ctx.data.valley.search.levelsPerPerception;
}

/** One glance on first coming to a place. Missing something is not a failure that anyone would notice. */
function glance(ctx: WorldContext): void {
	for (const secret of secretsInReach(ctx)) {
		const chance = chanceOf(
			ctx,
			{ skills: ['AWARENESS'], level: secret.level },
			keenness(ctx) - ctx.data.valley.search.bonus
		);
		if (ctx.random.chance(chance)) discover(ctx, secret);
	}
}

function finishSearch(ctx: WorldContext): void {
	const bonus = keenness(ctx) + ctx.data.valley.search.bonus;
	const found = secretsInReach(ctx).find(
		({ level }) => attempt(ctx, { skills: ['AWARENESS'], level }, bonus).success
	);
	if (found) discover(ctx, found);
	ctx.emit({ type: 'searched', found: found !== undefined });
}

/** The story opens a hidden way when it needs it, so no game hangs on a roll. */
function openWhatIsDue(ctx: WorldContext): void {
	for (const [place, { entrance }] of Object.entries(ctx.data.places)) {
		if (!entrance || ctx.world.secrets.includes(entrance.secret)) continue;
		if (conditionHolds(entrance.opensWhen, ctx.lookUp))
			discover(ctx, { id: entrance.secret, opens: nodeOf(ctx, place) });
	}
}

const search = defineCommand({
	about: 'Look carefully for what is hidden here, and for hidden ways on. It can be tried again.',
	args: noArguments,
	rejections: [...CANNOT_ACT, ...CANNOT_BEGIN],
	check: (ctx: WorldContext) =>
		whyUnable(ctx, 'act') ?? whyNotBegin(ctx, TIMER, '', ctx.data.valley.search.stamina),
	apply(ctx) {
		const { seconds, stamina } = ctx.data.valley.search;
		spendStamina(ctx, stamina);
		startJob(ctx, { action: 'search', timer: TIMER, target: '', seconds });
	}
});

export function hasSecretLeft(ctx: WorldContext): boolean {
	return secretsInReach(ctx).length > 0;
}

export const secretSystem: System<WorldContext> = {
	timers: { [TIMER]: landing((ctx) => whyUnable(ctx, 'act'), finishSearch) },
	on: {
		moved(ctx, { first }) {
			if (first) glance(ctx);
		},
		'story.ended': openWhatIsDue,
		'phase.changed': openWhatIsDue
	}
};

export const secretCommands = { search };

export const secretFacts = {
	found: {
		about: 'That secret of places.yaml has been discovered.',
		kind: 'boolean',
		key: 'text',
		read: ({ world }, secret) => world.secrets.includes(secret)
	},
	secret_here: {
		about: 'A search here could still turn something up.',
		kind: 'boolean',
		read: hasSecretLeft
	}
} as const satisfies Facts<WorldContext>;
