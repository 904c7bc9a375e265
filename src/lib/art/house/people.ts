import { own } from '../../kernel/values';
import { pieces as beasts } from '../puppets/beasts';
import { stump } from '../scenery/camp';
import { pieces as callings } from '../puppets/callings';
import { pieces as cast } from '../puppets/cast';
import { maud, onNewHaft, type Mood } from '../puppets/maud';
import { ROLES } from '../puppets/outfits';
import { attach, type Piece } from '../paper/piece';
import { dressed, stranger, WINTER } from '../puppets/poses';
import { note } from '../scenery/theatre';
import { ghost, sleeper, wearing, woodcutter } from '../puppets/woodcutter';
import type { Cutout, HouseModel } from './model';

/** Someone standing at x, who faces the middle. */
export function figure(actor: string, piece: Piece, x: number, more: Partial<Cutout> = {}): Cutout {
	return {
		key: actor,
		actor,
		piece,
		x,
		facesLeft: x > 0,
		...(actor === 'prompter' && { tone: 'unlit' }),
		...(actor === 'guest' && { tone: 'frost' }),
		...more
	};
}

/** In their own clothes. */
export function puppetOf(
	actor: string,
	{ packs = [], newHaft }: Pick<HouseModel, 'packs' | 'newHaft'> = {}
): Piece {
	if (actor === 'guest') return dressed(WINTER, ROLES.guest);
	const piece = actor === 'note' ? note : (own(cast, actor) ?? stranger(actor, packs));
	return actor === newHaft ? onNewHaft(piece, -1, -17) : piece;
}

export function hasHands({ shape }: HouseModel): boolean {
	return shape !== 'asleep' && shape !== 'ghost';
}

/** The woodcutter in their present shape. */
export function player({ shape, build, calling }: HouseModel, held?: Piece): Piece {
	const bodies: Record<string, Piece> = { ...beasts, human: woodcutter(build), asleep: sleeper, ghost };
	const piece: Piece = {
		...wearing(bodies[shape] ?? {}, shape in beasts ? [] : calling.map(({ id }) => callings[id])),
		mark: { actor: 'woodcutter', box: [-14, shape === 'asleep' ? -40 : -106, 32, 32] }
	};
	return held ? attach(piece, 'grip', { front: [held] }) : piece;
}

export function axeOf({ mood, newHaft }: Pick<HouseModel, 'mood' | 'newHaft'>): Piece {
	return newHaft === 'maud' ? onNewHaft(maud(mood)) : maud(mood);
}

export function axeInStump(mood?: Mood, newHaft?: string): Piece {
	return {
		behind: [{ at: [0, -14], turn: 5, front: [axeOf({ mood, newHaft })] }],
		front: [{ ...stump, size: 0.8 }]
	};
}

export function guest(x: number, more: Partial<Cutout> = {}): Cutout {
	return figure('guest', puppetOf('guest'), x, more);
}

/** `count` places, evenly spread from one x to another. */
export function spread(count: number, from: number, to: number): number[] {
	return Array.from(
		{ length: count },
		(_, index) => from + (to - from) * (count > 1 ? index / (count - 1) : 0.5)
	);
}
