import { t } from '../../language';
import { book } from '../puppets/hand-props';
import { doorway, innFront, lantern, snowCover, springGround } from '../scenery/inn';
import { maud } from '../puppets/maud';
import { GUEST_CAPE, ROLES } from '../puppets/outfits';
import { leaf, repeat, taper } from '../paper/paths';
import { attach, ink, pale, type Piece } from '../paper/piece';
import { dressed, seated, UNDERSTUDY, wearer, WINTER } from '../puppets/poses';
import { stageManager } from '../puppets/stage-manager';
import { note } from '../scenery/theatre';
import type { Composition, Cutout, HouseModel } from './model';
import { onStage } from './boards';
import { axeInStump, figure, guest, puppetOf } from './people';

const [MIDNIGHT, DAWN, MORNING] = [2.5, 0, 0.15];

const keeper = (x: number, held?: Piece, more?: Partial<Cutout>): Cutout =>
	figure('woodcutter', dressed(wearer('woodcutter'), ROLES.keeper, held), x, { facesLeft: false, ...more });
const child = (x: number, held?: Piece): Cutout =>
	figure(UNDERSTUDY, dressed(wearer(UNDERSTUDY), ROLES.child, held), x, { facesLeft: false });
const light = (x: number, y: number, halo = 80): Cutout => ({ key: 'lamplight', x, y, halo });
/** He is there from his first word until his exit. */
const prompter = ({ speakers }: HouseModel, x: number): Cutout[] =>
	speakers.includes('prompter') ? [figure('prompter', puppetOf('prompter'), x, { size: 0.88 })] : [];
const lampBearer = ({ mood }: HouseModel): Piece => ({
	turn: 10,
	front: [maud(mood), { ...lantern, at: [25, -26], turn: -10, size: 0.85 }]
});
/** With the lantern in place of his book. */
const ambrose: Piece = attach(puppetOf('prompter'), 'arm', {
	cuts: [ink(taper('-1,-113,7 9,-96,5 24,-100,3.4 32,-106,3'))],
	front: [{ ...lantern, at: [32, -107] }]
});

function indoors(
	model: HouseModel,
	set: string,
	props: string[],
	people: Cutout[],
	description: string
): Composition {
	return { ...onStage({ ...model, set, props, shadow: '' }, people, description), hour: MIDNIGHT };
}
const lastNight = (model: HouseModel, people: Cutout[], description: string): Composition =>
	indoors(model, 'frozen_inn', ['embers', 'ferns', 'candle', 'open_door', 'snow'], people, description);
const keptHouse = (model: HouseModel, people: Cutout[], description: string): Composition =>
	indoors(model, 'inn', ['fire', 'ferns', 'candle', 'few_logs', 'hat_on_peg'], people, description);

const drips: Piece = {
	joint: 'drips',
	cuts: [pale(repeat(4, (index) => leaf(-34 + index * 6, -176 + ((index * 23) % 50), 6, 0, 0.45)))]
};

function outdoors(hour: number, door: 'hearth' | 'shut', people: Cutout[], description: string): Composition {
	const winter = hour === MIDNIGHT;
	return {
		hour,
		moon: 0.5,
		raining: false,
		terrain: 'mountain',
		seed: 8,
		view: { width: 270, height: 270 },
		cutouts: [
			{ key: 'inn', piece: innFront },
			{ key: door, piece: doorway(door), x: -84 },
			...(door === 'hearth' ? [{ key: 'doorlight', x: -84, y: -50, halo: 130 }] : []),
			...(winter ? [] : [{ key: 'drips', piece: drips }]),
			...people
		],
		floor: winter ? snowCover : springGround,
		dim: winter ? 0.12 : 0,
		snowing: winter,
		description
	};
}

/** The pictures of the three endings, each in the order of its lines. */
export const ENDINGS = {
	lantern_hung: (model) =>
		lastNight(
			model,
			[guest(108), light(-4, -70), child(-98), keeper(-52, lampBearer(model))],
			t('The frozen inn. The lantern hangs from Maud, and the Guest waits at the open door.')
		),
	last_steps: (model) =>
		lastNight(
			model,
			[guest(108), light(58, -70), child(-98), keeper(8, lampBearer(model))],
			t('You carry Maud and the lantern towards the door.')
		),
	threshold: (model) =>
		outdoors(
			MIDNIGHT,
			'hearth',
			[guest(58), light(-18, -70), keeper(-70, lampBearer(model))],
			t('Night and snow. At the door you hold Maud out to the Guest.')
		),
	parting: () =>
		outdoors(
			MIDNIGHT,
			'hearth',
			[
				guest(26, { facesLeft: false }),
				light(104, -40),
				figure('maud', stageManager, 78, { key: 'herself', facesLeft: false }),
				keeper(-70)
			],
			t('A small woman with a pencil behind each ear lights the Guest down the path.')
		),
	pass: (model) =>
		outdoors(
			MIDNIGHT,
			'shut',
			[
				guest(42, { y: -132, size: 0.14, facesLeft: false }),
				light(55, -138, 30),
				figure('maud', stageManager, 51, { key: 'herself', y: -134, size: 0.14, facesLeft: false }),
				...prompter(model, 114),
				child(-66),
				keeper(-8)
			],
			t('The door is shut. Far off, one light is going up the pass.')
		),
	thaw: (model) =>
		outdoors(
			DAWN,
			'shut',
			[...prompter(model, 112), keeper(-10), child(44)],
			t('Dawn. The eaves drip, and there are primroses.')
		),
	axe_on_step: (model) =>
		outdoors(
			MORNING,
			'shut',
			[
				...prompter(model, 108),
				{
					key: 'axe',
					x: -76,
					y: -20,
					piece: { turn: -14, front: [maud(), { ...note, at: [2, -50], size: 0.8 }] },
					halo: 60
				},
				keeper(-4, undefined, { facesLeft: true }),
				{ ...child(46), facesLeft: true }
			],
			t('A spring morning. An axe leans on the step, with a note beside the wedge.')
		),

	hat_hung: (model) =>
		keptHouse(
			model,
			[
				...prompter(model, -122),
				guest(92, { piece: dressed(WINTER, { ...ROLES.guest, held: undefined }) }),
				child(-72),
				keeper(-14, maud(model.mood))
			],
			t('The inn, with its door shut. The Guest has hung up his hat.')
		),
	guest_at_home: (model) =>
		keptHouse(
			model,
			[
				...prompter(model, -122),
				guest(26, { key: 'seated', piece: seated(WINTER, GUEST_CAPE) }),
				child(-84),
				keeper(104, maud(model.mood), { facesLeft: true })
			],
			t('The Guest sits by the fire, not too close.')
		),
	late_fire: (model) => ({
		...keptHouse(
			model,
			[
				figure('woodcutter', seated(wearer('woodcutter')), -84),
				figure('maud', axeInStump(model.mood), 22, { size: 1.2 })
			],
			t('You and Maud, on either side of the hearth.')
		),
		view: { width: 200, height: 210, centre: -28 }
	}),
	tomorrow: (model) => ({
		...outdoors(
			MORNING,
			'hearth',
			[
				guest(-84, { facesLeft: false, size: 0.85 }),
				keeper(-6, maud(model.mood)),
				{ ...child(96), facesLeft: true }
			],
			t('A winter morning. The Guest stands in his own doorway, and you have Maud in your hand.')
		),
		floor: snowCover,
		snowing: true
	}),

	handover: (model) =>
		lastNight(
			model,
			[
				guest(112),
				figure('maud', axeInStump(model.mood), -118),
				child(-80, lantern),
				light(-60, -30, 34),
				keeper(-26, { ...book, at: [8, -4] }),
				figure('prompter', puppetOf('prompter'), 54, { size: 0.88 })
			],
			t('The frozen inn. You put your finger on the Prompter’s book.')
		),
	prompter_lit: (model) =>
		lastNight(
			model,
			[
				guest(112),
				figure('maud', axeInStump(model.mood), -118),
				child(-80),
				light(26, -84, 110),
				keeper(-36, book),
				figure('prompter', ambrose, 54, { key: 'ambrose', size: 0.88, tone: undefined })
			],
			t('The Prompter holds the lantern, and for once he is lit. You hold the book.')
		),
	prompter_leaves: () =>
		outdoors(
			MIDNIGHT,
			'hearth',
			[
				guest(30, { facesLeft: false }),
				light(110, -80),
				figure('prompter', ambrose, 84, { key: 'ambrose', size: 0.88, tone: undefined, facesLeft: false }),
				keeper(-70, book)
			],
			t('Night and snow. The Prompter lights the Guest down the path.')
		),
	out_of_the_light: (model) =>
		outdoors(
			DAWN,
			'shut',
			[
				keeper(-84, book, { tone: 'unlit' }),
				figure('maud', axeInStump(model.mood), 20, { size: 1.2, halo: 70 }),
				{ ...child(92), facesLeft: true }
			],
			t('Dawn. The eaves drip. Maud is in the light, and you stand a little out of it with the book.')
		)
} satisfies Record<string, (model: HouseModel) => Composition>;
