import type { EventOf } from '../../kernel/events';
import { entry, fill, own } from '../../kernel/values';
import type { WorldContext } from '../context';
import { canSwim, exitsFrom, secondsThrough, type Exit } from '../map/exits';
import { directionTo, within, type Direction } from '../map/hex';
import { nameOfNode } from '../map/nodes';
import { sightRange } from '../map/sight';
import { depth, describeNode, type Depth, type Description } from '../perception/looks';
import { hasSecretLeft } from '../perception/secrets';
import { hereView, type HereView } from './here';
import { nodeView, type NodeView } from './map';

interface ExitView {
	nodeId: number;
	name: string;
	direction: Direction;
	by: Exit['by'];
	seconds: number;
}

export interface LookView {
	current: HereView & {
		description: Description;
		/** A search could still turn something up. */
		worthSearching: boolean;
		/** Everyone else who is here, neighbours and creatures alike. A creature's `level` is what a blow must beat. */
		agents: { id: string; name: string; race: string; level: number; hpBand: string }[];
	};
	depth: Depth;
	visible: NodeView[];
	/** The nodes that `move` can reach. */
	neighbours: number[];
	exits: ExitView[];
}

export function lookView(ctx: WorldContext): LookView {
	const { node } = ctx.world;
	const here = hereView(ctx);
	const sight = sightRange(ctx);
	const exits = exitsFrom(ctx, node, canSwim(ctx));
	const whole = ctx.data.valley.healthBands[0]?.name ?? '';
	const agents = [
		...here.neighbours.map(({ id, name }) => ({
			id,
			name,
			race: 'human',
			level: entry(ctx.data.neighbours, id).level,
			hpBand: whole
		})),
		...here.creatures
			.filter(({ distance, dead }) => distance === 0 && !dead)
			.map(({ id, name, kind, hpBand }) => ({
				id,
				name,
				race: kind,
				level: entry(ctx.data.creatures, kind).level,
				hpBand
			}))
	];
	return {
		current: { ...here, description: describeNode(ctx, node), worthSearching: hasSecretLeft(ctx), agents },
		depth: depth(ctx),
		visible: within(node, sight)
			.filter((other) => other !== node)
			.map((other) => nodeView(ctx, other, sight)),
		neighbours: [...new Set(exits.map((exit) => exit.node))],
		exits: exits.map((exit) => ({
			nodeId: exit.node,
			name: nameOfNode(ctx, exit.node),
			direction: directionTo(node, exit.node),
			by: exit.by,
			seconds: Math.round(secondsThrough(ctx, exit))
		}))
	};
}

/** "A howl goes up, off to the west." */
export function soundText({ data }: WorldContext, { sound, direction }: EventOf<'sound.heard'>): string {
	return fill(data.valley.heardFrom, { sound: data.valley.sounds[sound], direction });
}

/** What was noticed, for a `discovered` event. */
export function secretText(data: WorldContext['data'], secret: string): string {
	for (const { entrance, secrets } of Object.values(data.places)) {
		const found = entrance?.secret === secret ? entrance : own(secrets, secret);
		if (found) return found.text;
	}
	return '';
}
