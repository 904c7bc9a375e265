import type { company } from './company';
import type { mischief } from './mischief';
import type { work } from './work';

export type Pastime = keyof typeof work | keyof typeof company | keyof typeof mischief;

export interface Temperament {
	/** The chance of doing what the hint on screen asks, each time that it thinks what to do. */
	heed: number;
	/** The hunger, in per cent, at which it eats. */
	eatsAt: number;
	/** How much thirst it puts up with; a little more exhaustion and stress. */
	bears: number;
	/** The health, in per cent, below which it runs from a fight. */
	fleesAt: number;
	eatsMonsters: boolean;
	/** The chance of walking out of a tale, a performance or a conversation. */
	walksOut: number;
	/** The chance, each time that it thinks what to do, of forgetting its needs for some minutes. */
	forgets: number;
	/** The most jobs that it does in a row, and the most seconds that it stands about. */
	stint: number;
	loiters: number;
	/** How likely each way of spending its own time is. */
	likes: Record<Pastime, number>;
}

const everyday: Record<Pastime, number> = {
	chop: 5,
	gather: 3,
	make: 5,
	build: 3,
	explore: 5,
	hunt: 12,
	tendFire: 1,
	train: 0.7,
	rummage: 3,
	improve: 6,
	settle: 0.2,
	talk: 4,
	visit: 3,
	trade: 3,
	tellTale: 3,
	perform: 1.5,
	call: 0.7,
	loiter: 4,
	sleep: 1,
	leave: 0.7,
	mislayAxe: 0.3,
	packAxe: 0.3,
	sellAxe: 0.1,
	tempt: 1,
	dropSomething: 0.3,
	moonbathe: 0.5
};

export const TEMPERAMENTS = {
	/** The likest to a real player: follows the hints, and pokes about in between. */
	story: {
		heed: 1,
		eatsAt: 35,
		bears: 65,
		fleesAt: 45,
		eatsMonsters: false,
		walksOut: 0,
		forgets: 0.004,
		stint: 6,
		loiters: 60,
		likes: everyday
	},
	diligent: {
		heed: 0.4,
		eatsAt: 55,
		bears: 50,
		fleesAt: 60,
		eatsMonsters: false,
		walksOut: 0,
		forgets: 0,
		stint: 14,
		loiters: 130,
		likes: {
			...everyday,
			chop: 8,
			make: 10,
			build: 6,
			train: 2,
			loiter: 3,
			mislayAxe: 0,
			sellAxe: 0,
			tempt: 0.3,
			moonbathe: 0
		}
	},
	careless: {
		heed: 0.4,
		eatsAt: 8,
		bears: 88,
		fleesAt: 0,
		eatsMonsters: true,
		walksOut: 0.2,
		forgets: 0.03,
		stint: 12,
		loiters: 200,
		likes: {
			...everyday,
			build: 1,
			hunt: 25,
			call: 2,
			leave: 1.5,
			mislayAxe: 2,
			packAxe: 1,
			sellAxe: 1.5,
			tempt: 5,
			dropSomething: 1.5,
			moonbathe: 20
		}
	}
} satisfies Record<string, Temperament>;

export type TemperamentName = keyof typeof TEMPERAMENTS;
