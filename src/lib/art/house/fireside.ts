import { t, verbatim } from '../../language';
import { flames, logs } from '../scenery/camp';
import { pieces as creatures } from '../puppets/creatures';
import { canSit, seated, wearer } from '../puppets/poses';
import { shadowOf, smoke } from '../shadows';
import { spoken } from '../spoken';
import type { Composition, Cutout, HouseModel } from './model';
import { axeInStump, figure, player, puppetOf } from './people';

/** The first to come sits nearest. */
const SEATS = [98, -112, 132, -150, 170];
const NEAR_SEATS = 2;
const SMOKE_Y = -222;
/** Who steals up to an empty seat, in order. */
const WILD_LISTENERS = ['hare', 'crow'];

/** A tale: the teller faces the fire, the listeners sit round, and its pictures rise in the smoke. */
export function fireside(model: HouseModel): Composition {
	const guests = [...new Set([...model.bystanders, ...model.speakers])];
	const listeners = guests.slice(0, SEATS.length);
	const wild = WILD_LISTENERS.slice(0, Math.max(0, Math.min(model.gathered, NEAR_SEATS - listeners.length)));
	const teller = model.shape === 'human' ? seated(wearer('woodcutter')) : player(model);
	const shadow = shadowOf(model.shadow);
	const cutouts: (Cutout | false | undefined)[] = [
		{ key: 'firelight', y: -30, halo: 190 },
		// With nothing to show it is only a puff, so that it does not look like an empty bubble.
		{
			key: 'smoke',
			piece: smoke,
			tone: 'smoke',
			halo: 175,
			...(shadow ? { y: SMOKE_Y } : { y: -108, size: 0.24 })
		},
		shadow && { key: model.shadow, piece: shadow, y: SMOKE_Y + 62, size: 1.15, tone: 'shadow' },
		...listeners.map((actor, index) =>
			figure(
				actor,
				canSit(actor) ? seated(wearer(actor, { packs: model.packs })) : puppetOf(actor, model),
				SEATS[index]!
			)
		),
		...wild.map((kind, index) =>
			figure(kind, creatures[kind]!, SEATS[listeners.length + index]!, { size: 0.85 })
		),
		figure('woodcutter', teller, -64, { size: 1.1 }),
		model.axe !== 'away' && figure('maud', axeInStump(model.mood, model.newHaft), 50, { size: 1.05 }),
		{ key: 'fire', piece: { behind: [flames], front: [logs] }, size: 1.1 }
	];
	return {
		...model,
		view: { width: listeners.length > NEAR_SEATS ? 310 : 268, height: shadow ? 335 : 190 },
		cutouts: cutouts.filter((cutout) => !!cutout),
		dim: 0.5,
		snowing: model.props.includes('snow'),
		description: [
			t('{place}. You sit facing the fire.', { place: model.placeName }),
			...wild.map((kind) => t(kind === 'hare' ? 'A hare has come to listen.' : 'A crow has come to listen.')),
			...(shadow ? [t('In the smoke: {thing}.', { thing: verbatim(spoken(model.shadow)) })] : [])
		].join(' ')
	};
}
