import { pieces as cast } from './cast';
import { maud, type Mood } from './maud';
import { cloth, type Outfit } from './outfits';
import { box, fan, line, oval, shape, taper } from './paths';
import { head, shoe, SHUT_EYE } from './person';
import { attach, brown, glow, ink, punched, slit, thread, type Cut, type Piece } from './piece';
import { scarf, woodcutter } from './woodcutter';

/** What stays a person's own when they change clothes or sit down. */
export interface Wearer {
	head: Piece;
	size: number;
	/** Has a pole where others have legs. */
	propped?: true;
	scarf?: true;
}

function find(piece: Piece, joint: string): Piece | undefined {
	if (piece.joint === joint) return piece;
	return [...(piece.behind ?? []), ...(piece.front ?? [])].map((part) => find(part, joint)).find(Boolean);
}

/** For a speaker whom a pack has added, and nobody has drawn. */
const STRANGER = head([0, 0], {
	nose: [4, 0.6],
	hat: [ink(shape('9,-18! 1,-27 -11,-23 -15,-8 -12,4! -3,2! -3,-14'))]
});
const SIZES: Record<string, number> = { odo: 0.92, wren: 1.1, tam: 0.7, prompter: 1.5 };

export function wearer(body: string, mood?: Mood): Wearer {
	if (body === 'maud')
		return { head: { front: [{ at: [-4, 21], front: [maud(mood)] }] }, size: 0.86, propped: true };
	const dummy = body.startsWith('mannequin');
	const puppet = body === 'woodcutter' ? woodcutter('normal') : cast[dummy ? 'mannequin' : body];
	return {
		head: {
			...((puppet && find(puppet, 'head')) ?? STRANGER),
			at: [0, 0],
			mark: { actor: body, box: [-11, -24, 26, 26] }
		},
		size: SIZES[body] ?? 1,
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

/** Somebody with no puppet of their own. */
export function stranger(body: string): Piece {
	const coat = shape('-5,-79! -13,-72 -15,-48 -21,-16! 0,-13 19,-16! 13,-48 12,-72 5,-79!');
	return dressed(wearer(body), {
		sleeve: 'ink',
		cuts: [
			ink(coat),
			brown(taper('-11,-73,6 0,-70,8 11,-73,6')),
			thread(line('-16,-21 0,-18 15,-21'), 0.8, 'glow'),
			glow(oval(6, -69, 2))
		]
	});
}
