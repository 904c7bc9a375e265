import { completePuppet, SIZES as HEIGHTS, type PuppetParts } from '../../game/packs/puppet-parts';
import { packEntry, type Packs } from './pack-entries';
import { pieces as cast } from './cast';
import { outfitOf } from './garments';
import { headOf } from './heads';
import { maud, type Mood } from './maud';
import { cloth, type Outfit } from './outfits';
import { box, fan, line, oval, shape, taper } from '../paper/paths';
import { head, shoe, SHUT_EYE } from './person';
import { attach, ink, punched, slit, standing, type Cut, type Piece } from '../paper/piece';
import { scarf, woodcutter } from './woodcutter';

/** What stays a person's own when they change clothes or sit down. */
export interface Wearer {
	head: Piece;
	size: number;
	/** Has a pole where others have legs. */
	propped?: true;
	scarf?: true;
	/** Someone who is a picture neither changes nor sits. */
	whole?: Piece;
}

function find(piece: Piece, joint: string): Piece | undefined {
	if (piece.joint === joint) return piece;
	return [...(piece.behind ?? []), ...(piece.front ?? [])].map((part) => find(part, joint)).find(Boolean);
}

const SIZES: Record<string, number> = { odo: 0.92, wren: 1.1, tam: 0.7, prompter: 1.5 };

export function wearer(body: string, { mood, packs = [] }: { mood?: Mood; packs?: Packs } = {}): Wearer {
	if (body === 'maud')
		return { head: { front: [{ at: [-4, 21], front: [maud(mood)] }] }, size: 0.86, propped: true };
	const dummy = body.startsWith('mannequin');
	const puppet = body === 'woodcutter' ? woodcutter('normal') : cast[dummy ? 'mannequin' : body];
	const { entry, picture } = packEntry(packs, 'cast', body) ?? {};
	const parts = completePuppet(body, entry?.puppet);
	return {
		head: {
			...((puppet && find(puppet, 'head')) ?? headOf(parts, outfitOf(parts).hat)),
			at: [0, 0],
			mark: { actor: body, box: [-11, -24, 26, 26] }
		},
		size: SIZES[body] ?? (entry ? HEIGHTS[parts.height] : 1),
		...(picture && { whole: stranger(body, packs) }),
		...(dummy && { propped: true }),
		...(body === 'woodcutter' && { scarf: true })
	};
}

/** The Guest himself, who is taller than whatever his coat is hung on. */
export const WINTER: Wearer = {
	size: 1.3,
	head: head([0, 0], {
		nose: [5.4, 1.4],
		turn: 6,
		eye: SHUT_EYE,
		extra: [ink(fan(4, -4, 17, 165, 205, 4))],
		hat: [ink(fan(-1, -13, 20, -130, -5, 7))]
	})
};

/** The one who plays the Child in the endings. */
export const UNDERSTUDY = 'tam';

/** A hatchet or a slip of paper has no knees. */
export function canSit(body: string): boolean {
	return body !== 'pip' && body !== 'note';
}

const LEGS = [ink(taper('-5,-40,10 -8,-18,7 -10,-5,5', '5,-40,10 7,-18,7 7,-5,5'), shoe(-13), shoe(4))];
const POLE = [
	ink(box(-1.6, -60, 3.2, 50), taper('0,-13,3 -8,-8,2.6 -14,0,2.4', '0,-13,3 8,-8,2.6 14,0,2.4'))
];
const SLEEVE = taper('0,-71,9 5,-62,9 12,-57,7.4 23,-57,6');

/** `held` takes the place of whatever the costume carries. */
export function dressed(who: Wearer, outfit: Outfit, held = outfit.held): Piece {
	if (who.whole) return who.whole;
	const face = outfit.hat ? attach(who.head, 'hat', { cuts: outfit.hat }) : who.head;
	const arm: Piece = {
		joint: 'arm',
		pivot: [0, -71],
		behind: [{ joint: 'grip', at: [27, -57], front: held && [held] }],
		cuts: [ink(oval(26.6, -57, 4, 3.5)), ...cloth(outfit.sleeve, SLEEVE)]
	};
	const neck: Piece = { at: [1, -79], size: 1 / Math.min(1, who.size + 0.08), front: [face] };
	return {
		size: who.size,
		cuts: [...(outfit.tail ?? []), ...(who.propped ? POLE : LEGS)],
		front: [
			{
				joint: 'body',
				behind: [neck],
				cuts: outfit.cuts,
				front: [...(who.scarf ? [scarf([1, -77], 0.85)] : []), arm]
			}
		]
	};
}

const LOG: Cut[] = [ink(oval(-5, -10, 13, 11)), slit(oval(-7, -9, 7.6, 6.4) + oval(-7, -9, 3, 2.4), 0.6)];

/** On a log, facing right, with the light on their knees. */
export function seated(who: Wearer, trim: Cut[] = []): Piece {
	if (who.whole) return who.whole;
	const arm: Piece = {
		joint: 'arm',
		pivot: [1, -51],
		cuts: [
			ink(taper('1,-52,9 8,-41,8 17,-38,6.4 27,-43,4.6'), oval(30, -45, 4, 3.2)),
			slit(line('-2,-47 3,-38 11,-34.6'), 0.6)
		]
	};
	return {
		size: who.size,
		cuts: [
			...LOG,
			ink(taper('-4,-25,14 10,-27,12 21,-27,10', '21,-28,10 22,-16,7.4 20,-5,5.4'), shoe(17, 15))
		],
		front: [
			{
				joint: 'body',
				pivot: [0, -22],
				behind: [{ at: [4, -58], size: 1 / Math.min(1, who.size + 0.08), front: [who.head] }],
				cuts: [
					ink(shape('-1,-59! -9,-54 -14,-40 -17,-19! 0,-18 13,-23! 12,-40 12,-52 8,-58!')),
					punched(line('-13,-23 -2,-22 9,-25')),
					...trim
				],
				front: [...(who.scarf ? [scarf([4, -56])] : []), arm]
			}
		]
	};
}

/** A puppet put together from parts, whose lines are spoken by `actor`. */
export function assembled(actor: string, parts: PuppetParts): Piece {
	const piece = dressed({ head: headOf(parts), size: HEIGHTS[parts.height] }, outfitOf(parts));
	const tall = parts.hat === 'none' ? 104 : 114;
	return { ...piece, mark: { actor, box: [-22, -tall, 54, tall] } };
}

/** Somebody whom nobody has cut out: a pack's picture of them, or else a puppet from parts. */
export function stranger(body: string, packs: Packs): Piece {
	const { entry, picture } = packEntry(packs, 'cast', body) ?? {};
	const parts = completePuppet(body, entry?.puppet);
	if (!picture) return assembled(body, parts);
	const { image } = standing(picture, 90, 104);
	const mark = image && { actor: body, box: image.box };
	return { size: HEIGHTS[entry?.puppet?.height ?? 'middling'], front: [{ joint: 'body', image }], mark };
}
