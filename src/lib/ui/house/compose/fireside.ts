import { flames, logs } from '../../scene/art/camp';
import { canSit, seated, wearer } from '../../scene/art/poses';
import { shadowOf, smoke } from '../../scene/art/shadows';
import type { Composition, Cutout, HouseModel } from '../model';
import { axeInStump, figure, player, puppetOf, spoken } from './people';

/** The first to come sits nearest. */
const SEATS = [98, -112, 132, -150, 170];
const SMOKE_Y = -222;

/** A tale: the teller faces the fire, the listeners sit round, and its pictures rise in the smoke. */
export function fireside(model: HouseModel): Composition {
	const guests = [...new Set([...model.bystanders, ...model.speakers])];
	const listeners = guests.slice(0, SEATS.length);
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
			figure(actor, canSit(actor) ? seated(wearer(actor)) : puppetOf(actor), SEATS[index]!)
		),
		figure('woodcutter', teller, -64, { size: 1.1 }),
		model.axe !== 'away' && figure('maud', axeInStump(model.mood), 50, { size: 1.05 }),
		{ key: 'fire', piece: { behind: [flames], front: [logs] }, size: 1.1 }
	];
	return {
		...model,
		view: { width: listeners.length > 2 ? 310 : 268, height: shadow ? 335 : 190 },
		cutouts: cutouts.filter((cutout) => !!cutout),
		dim: 0.5,
		snowing: model.props.includes('snow'),
		description: `${model.placeName}. You sit facing the fire.${shadow ? ` In the smoke: ${spoken(model.shadow)}.` : ''}`
	};
}
