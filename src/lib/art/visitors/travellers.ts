import type { PuppetParts } from '../../game/packs/puppet-parts';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import { attach, blue, brown, ember, glow, green, grey, ink, pale, punched, thread } from '../paper/piece';
import type { Cut, Piece, PieceMakers } from '../paper/piece';
import { assembled } from '../puppets/poses';

/** A traveller's `look` names their parts in this order. */
const ORDER = ['height', 'nose', 'hair', 'face', 'clothes', 'cloth', 'trim', 'hat'] as const;

/** `held` is drawn with the hand at 0, 0, and `behind` with the feet there. */
function traveller(look: string, held: Cut[], behind: Cut[] = []): Piece {
	const words = look.split(' ');
	const parts = { holds: 'nothing', ...Object.fromEntries(ORDER.map((part, index) => [part, words[index]])) };
	const person = { ...assembled('', parts as PuppetParts), mark: undefined };
	return { cuts: behind, front: [attach(person, 'grip', { front: [{ cuts: held }] })] };
}

export const travellers: PieceMakers = {
	spoon_woman: () =>
		traveller(
			'short drooping bun spectacles gown blue white bonnet',
			[brown(taper('0,6,2 1,-16,2'), oval(1, -20, 4, 5.6))],
			[
				glow(
					repeat(
						4,
						(spoon) =>
							taper(`${-16 - spoon * 3},-44,1.2 ${-20 - spoon * 5},-26,1.2`) +
							oval(-20 - spoon * 5, -24, 2, 3)
					)
				)
			]
		),
	postman: () =>
		traveller(
			'middling long short moustache coat blue red cap',
			[pale(angular('-2,-11 14,-13 15,-2 -1,0')), ember(oval(7, -6, 1.6))],
			[brown(shape('-32,-56! -10,-58! -8,-32 -32,-30')), green(fan(-28, -55, 9, -70, 20, 4))]
		),
	ghost: () => ({
		at: [0, -8],
		front: [
			{
				joint: 'ghost',
				front: [
					traveller('tall straight long plain gown white grey none', [
						pale(box(-1.4, -12, 3, 12)),
						blue(leaf(0, -12, 8, 0))
					])
				]
			}
		]
	}),
	sweep: () =>
		traveller('short button tousled beard coat black grey tall', [
			thread('M0 56V-58', 1.8),
			ink(fan(0, -60, 15, 0, 340, 18))
		]),
	surveyor: () =>
		traveller('tall straight plait spectacles coat green yellow straw', [
			thread('M0 56V-50', 3.4, 'pale'),
			thread('M0 44v-12M0 18V6M0-8v-12M0-34v-12', 3.4, 'ember')
		]),
	bride: () =>
		traveller(
			'middling button curls plain gown white white none',
			[green(fan(0, 2, 13, -30, 50, 4)), ember(oval(-3, -11, 3), oval(3, -12, 3), oval(8, -8, 3))],
			[
				pale(
					shape('-4,-102! -24,-94 -44,-96 -58,-82! -36,-78 -10,-84'),
					shape('-14,-30! -34,-12 -52,-6! -16,-4!')
				)
			]
		),
	painter: () =>
		traveller(
			'middling long long beard smock yellow red kerchief',
			[brown(oval(6, -2, 12, 5)), ember(oval(0, -3, 2)), blue(oval(6, -4, 2)), pale(oval(12, -2, 2))],
			[thread('M-34-86L-46 0M-34-86L-24 0', 2), pale(box(-50, -78, 28, 26)), ember(oval(-36, -65, 7))]
		),
	rambler: () =>
		traveller(
			'tall drooping short moustache waistcoat brown green cap',
			[thread('M0 0v8', 0.8, 'glow'), glow(oval(0, 12, 4.4)), thread('M0 9v3h2', 0.7)],
			[ink(shape('-12,-86! -30,-84 -34,-52! -12,-50!')), ember(oval(-23, -90, 11, 5))]
		),
	balloonist: () =>
		traveller(
			'middling straight curls spectacles cloak red yellow feathered',
			[thread('M0 0L-22-52', 0.8)],
			[
				ink(oval(2, -136, 21, 23), angular('-10,-118 14,-118 5,-106 -1,-106')),
				glow(oval(2, -136, 15, 21.6)),
				ember(oval(2, -136, 6, 21.6))
			]
		),
	truant: () =>
		traveller('child button tousled plain smock grey red cap', [
			thread('M0 4V-6M-5-15L0-6l5-9', 2, 'brown'),
			thread(line('-5,-15 0,-11 5,-15'), 0.7, 'ember')
		]),
	scarecrow: () =>
		traveller(
			'tall long bald plain coat brown red straw',
			[glow(fan(0, 0, 13, 40, 150, 5))],
			[ink(taper('-8,-78,9 -42,-80,7')), glow(fan(-42, -80, 13, 220, 320, 5), fan(0, -30, 18, 140, 220, 6))]
		),
	astronomer: () =>
		traveller('short long bun spectacles cloak blue yellow nightcap', [
			glow(taper('-14,-20,3 22,-42,8')),
			thread('M2-30L0 0', 1.6),
			grey(taper('18,-39.6,9 23,-42.6,9'))
		]),
	collector: () =>
		traveller('tall long bald moustache cloak grey white tall', [
			thread('M0 2l4-12', 2),
			thread(oval(6, -16, 6), 1.5, 'glow')
		]),
	bass: () =>
		traveller(
			'tall button short beard smock red white tall',
			[pale(angular('-6,-14 4,-10 14,-15 14,-1 4,3 -6,0')), punched('M-3-6h15', 1.6, 'ink')],
			[ink(oval(4, -54, 23, 25))]
		),
	stick_gatherer: () =>
		traveller(
			'short drooping bun plain apron brown grey kerchief',
			[thread(line('0,50 0,-26 5,-33 10,-27'), 2)],
			[
				thread(
					repeat(
						6,
						(stick) => `M${-44 + stick * 2} ${-36 - stick * 5}l${34 + (stick % 2) * 6} ${-44 + stick * 3}`
					),
					2.2,
					'brown'
				),
				thread('M-34-74l14 14', 1.6, 'glow')
			]
		)
};
