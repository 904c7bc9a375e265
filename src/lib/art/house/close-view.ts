import { own } from '../../kernel/values';
import { t, verbatim } from '../../language';
import { flames, logs } from '../scenery/camp';
import { OFFERINGS } from '../puppets/hand-props';
import { GUEST_CAPE, ROLES } from '../puppets/outfits';
import { dressed, seated, WINTER } from '../puppets/poses';
import { standingFlats, theatreFront } from '../scenery/flats';
import { CLOTHS } from '../scenery/theatre';

import { spoken } from '../spoken';
import type { Composition, Cutout, HouseModel } from './model';
import { axeInStump, axeOf, figure, guest, hasHands, player, puppetOf } from './people';

const WOODCUTTER_X = -44;
const APART = 58;

/** The Guest as he is met in the ice house. */
function visitor(props: string[], x: number): Cutout[] {
	if (props.includes('guest_seated')) return [guest(x, { key: 'seated', piece: seated(WINTER, GUEST_CAPE) })];
	if (props.includes('guest')) return [guest(x)];
	if (!props.includes('cold')) return [];
	const piece = {
		joint: 'faint',
		front: [dressed(WINTER, { sleeve: 'ink', cuts: ROLES.guest.cuts.slice(0, 1) })]
	};
	return [guest(x, { key: 'cold', piece })];
}

/** A conversation or a visit: those who are talking, close to, where and when it happens. */
export function closeView(model: HouseModel): Composition {
	const carried = hasHands(model) && (model.axe === 'hand' || model.axe === 'back');
	const standing = model.axe !== 'away' && !carried;
	const offered = model.props.flatMap((word) => own(OFFERINGS, word) ?? []);
	const first = WOODCUTTER_X + (model.shape === 'moose' || model.speakers[0] === 'prompter' ? 132 : 104);
	const others = [
		...(standing ? [figure('maud', axeInStump(model.mood, model.newHaft), 0)] : []),
		...visitor(model.props, 0),
		...model.speakers.map((actor) => figure(actor, puppetOf(actor, model), 0))
	].map((cutout, index) => ({
		...cutout,
		x: first - (standing ? 26 : 0) + index * APART,
		facesLeft: cutout.actor !== 'note'
	}));
	const left = WOODCUTTER_X - (model.shape === 'human' ? 46 : 70);
	const right = Math.max(first - 18, ...others.map(({ x }) => x + 48));
	const tall = model.speakers.includes('prompter') || others.some(({ actor }) => actor === 'guest');
	const burning = model.fire === 'lit' || model.fire === 'low';
	const boards = model.place === 'stage';
	const cutouts: (Cutout | false)[] = [
		boards && { key: 'cloth', piece: CLOTHS.bare, tone: model.hour < 2 ? 'warm' : 'cold' },
		boards &&
			Boolean(model.stage?.flats.length) && {
				key: 'flats',
				piece: standingFlats(model.stage!, 84),
				tone: 'warm'
			},
		burning && {
			key: 'fire',
			x: left - 4,
			piece: { behind: [{ ...flames, size: 0.8 }], front: [logs] },
			halo: model.hour < 1 ? 50 : 170
		},
		...others,
		figure('woodcutter', player(model, carried ? axeOf(model) : undefined), WOODCUTTER_X, {
			key: model.shape
		}),
		...offered.map((piece, index) => ({ key: `offered-${index}`, piece, x: first - 36 }))
	];
	return {
		...model,
		view: { width: right - left, height: tall ? 215 : 170, centre: (left + right) / 2 },
		site: model,
		cutouts: cutouts.filter((cutout) => !!cutout),
		floor: boards ? theatreFront(model.stage) : undefined,
		dim: model.kind === 'cutscene' ? 0.2 : 0.06,
		snowing: model.props.includes('snow'),
		description: t(model.props.length ? '{place}, close to. In sight: {things}.' : '{place}, close to.', {
			place: model.placeName,
			things: verbatim(model.props.map(spoken).join(', '))
		})
	};
}
