import type { Composition, Cutout, HouseModel } from '../house/model';
import { axeInStump, figure, hasHands, player, puppetOf } from '../house/people';
import { lazily } from '../paper/lazily';
import { attach, type Piece } from '../paper/piece';
import { maud } from '../puppets/maud';
import { canSit, wearer } from '../puppets/poses';
import { own } from '../../kernel/values';
import { t } from '../../language';
import { airing } from './airing';
import { getOut } from './get-out';
import { ghostLight } from './ghost-light';
import { longestNight } from './longest-night';
import type { FestivalSet } from './set';
import { shortNight } from './short-night';
import { treasury } from './treasury';
import { understudies } from './understudies';
import { wetMatinee } from './wet-matinee';

const SETS = lazily<FestivalSet>({
	airing,
	understudies,
	short_night: shortNight,
	wet_matinee: wetMatinee,
	treasury,
	ghost_light: ghostLight,
	longest_night: longestNight,
	get_out: getOut
});

const WOODCUTTER_X = -66;
/** Where the others stand, in the order in which they come. The last are for a crowd. */
const MARKS = [66, 128, -122, -164, 172, 98, -96];
const SIZE = 0.86;
/** They are never seen out of their own clothes, or sitting with the rest. */
const ALOOF = ['prompter', 'guest'];

function woodcutter(model: HouseModel, { pose, deck = 0 }: FestivalSet): Cutout[] {
	const posed = model.shape === 'human' && pose?.(wearer('woodcutter'), 'woodcutter');
	const axe = model.axe !== 'away';
	// A costume's hand is full, and someone who sits has put the axe down.
	const held = axe && !posed && hasHands(model) ? maud(model.mood) : undefined;
	const piece = posed ? attach(posed, 'grip', { front: [] }) : player(model, held);
	return [
		figure('woodcutter', piece, WOODCUTTER_X, { key: model.shape, y: deck, size: SIZE }),
		...(axe && !held ? [figure('maud', axeInStump(model.mood), -32, { y: deck, size: SIZE })] : [])
	];
}

function others(model: HouseModel, { pose, perch, deck = 0 }: FestivalSet): Cutout[] {
	const puppet = (actor: string): Piece =>
		pose && !ALOOF.includes(actor) ? pose(wearer(actor, model), actor) : puppetOf(actor, model);
	const people = model.speakers.filter(canSit).map((actor, index) =>
		figure(actor, puppet(actor), MARKS[index % MARKS.length]!, {
			y: deck,
			size: ALOOF.includes(actor) ? 0.74 : SIZE
		})
	);
	const small = model.speakers
		.filter((actor) => !canSit(actor))
		.map((actor) =>
			actor === 'pip'
				? figure(actor, puppetOf(actor), perch[0], { y: perch[1] })
				: figure(actor, puppetOf(actor), WOODCUTTER_X - 24, { y: deck })
		);
	return [...people.reverse(), ...small];
}

/** The company in a festival's set, if the model names one. */
export function gathering(model: HouseModel): Composition | undefined {
	const full = own(SETS, model.set);
	if (!full) return undefined;
	const set = model.speakers.some(canSit) ? full : { ...full, ...full.alone };
	const { hour, terrain, seed, floor, description, raining = false, snowing = false, dim = 0 } = set;
	const company = [...others(model, set), ...woodcutter(model, set)];
	const reach = Math.max(150, ...company.map(({ x = 0 }) => Math.abs(x) + 22));
	return {
		...{ hour, terrain, seed, floor, raining, dim },
		description: t(description),
		snowing: snowing || model.props.includes('snow'),
		moon: 0.5,
		timeOfYear: { ...set.date, thawed: model.timeOfYear?.thawed ?? true },
		view: { width: 2 * reach, height: 290 },
		cutouts: [...set.scenery, ...company]
	};
}
