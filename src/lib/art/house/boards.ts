import { own } from '../../kernel/values';
import { t, verbatim } from '../../language';
import { flames } from '../scenery/camp';
import { doorway, frozenInn, FURNISHINGS, inn, lantern } from '../scenery/inn';
import { HAMPER, ROLES, type Outfit } from '../puppets/outfits';
import { packOutfit } from '../puppets/pack-pieces';
import { canSit, dressed, seated, wearer, WINTER } from '../puppets/poses';
import { shadowOf } from '../shadows';
import { handiworkOf, standingFlats, theatreFront } from '../scenery/flats';
import { oval, shape } from '../paper/paths';
import { ink, pale, punched, type Piece } from '../paper/piece';
import { CLOTHS } from '../scenery/theatre';
import { spoken } from '../spoken';
import type { Composition, Cutout, HouseModel } from './model';
import { axeInStump, figure, guest, player, puppetOf, spread } from './people';

const DOOR_X = 106;
/** The flats stand on a rostrum, so that they show above the actors. */
const FLATS_LIFT = 84;

/** Visitors watch from a box on each side, and another above it. */
function boxes(watchers: Piece[] = []): Piece[] {
	return watchers.map((watcher, seat) => {
		const size = Math.min(0.62, 44 / (watcher.mark?.box[3] ?? 100));
		const front = [ink(shape('-19,-9! 19,-9! 15,8 0,13 -15,8')), punched('M-14-3h30', 2, 'glow')];
		const sitter: Piece = { size, at: [0, -3], front: [{ ...watcher, mark: undefined }] };
		const facing = seat % 2 ? sitter : { joint: 'mirrored', front: [sitter] };
		return {
			at: [seat % 2 ? -130 : 130, seat < 2 ? -132 : -192],
			cuts: [pale(oval(0, -22, 20, 27))],
			front: [facing, { cuts: front }]
		};
	});
}

/** The inn with the props that are named, or a backcloth. */
function setting({ set, props, shadow, stage }: HouseModel): Cutout[] {
	const picture = shadowOf(shadow);
	if (set !== 'inn' && set !== 'frozen_inn') {
		const cloth: Cutout = { key: `cloth-${set}`, piece: own(CLOTHS, set) ?? CLOTHS.bare, tone: 'warm' };
		const flats = stage?.flats.length
			? [{ key: 'flats', piece: standingFlats(stage, FLATS_LIFT), tone: 'warm' } as const]
			: [];
		return picture
			? [cloth, ...flats, { key: shadow, piece: picture, x: 42, y: -122, size: 0.85, tone: 'shadow' }]
			: [cloth, ...flats];
	}
	const open = props.includes('open_door');
	const blaze = props.includes('fire') ? 0.75 : props.includes('embers') ? 0.28 : 0;
	return [
		{ key: set, piece: set === 'inn' ? inn : frozenInn, tone: set === 'inn' ? 'warm' : 'cold' },
		{ key: open ? 'open' : 'shut', piece: doorway(open ? 'night' : 'shut'), x: DOOR_X },
		...(stage?.handiwork.length ? [{ key: 'handiwork', piece: handiworkOf(stage) }] : []),
		...(blaze ? [{ key: 'fire', piece: flames, x: -30, size: blaze, halo: 170 }] : []),
		...props.flatMap((word) => {
			const piece = own(FURNISHINGS, word);
			return piece ? { key: word, piece } : [];
		}),
		...(props.includes('candle') ? [{ key: 'candlelight', x: 20, y: -142, halo: 34 }] : [])
	];
}

/** The stage with these people on it. */
export function onStage(model: HouseModel, people: Cutout[], description: string): Composition {
	return {
		...model,
		// The frozen inn is always shown at night.
		hour: model.set === 'frozen_inn' ? 2.5 : model.hour,
		raining: false,
		view: { width: 304, height: 300 },
		cutouts: [...setting(model), ...people],
		floor: theatreFront(model.stage, boxes(model.watchers)),
		dim: 0.62,
		snowing: model.props.includes('snow'),
		description
	};
}

function inCostume(model: HouseModel, body: string, x: number, outfit?: Outfit, role = ''): Cutout {
	if (role === 'guest')
		return guest(x, {
			key: body,
			actor: body,
			piece: dressed(
				{ ...WINTER, head: { ...WINTER.head, mark: { actor: body, box: [-11, -24, 26, 26] } } },
				ROLES.guest
			)
		});
	const held = role === 'child' && model.props.includes('lantern') ? lantern : undefined;
	if (outfit) return figure(body, dressed(wearer(body, model), outfit, held), x);
	if (body === 'maud') return figure(body, axeInStump(model.mood), x, { size: 1.3 });
	return figure(
		body,
		body === 'woodcutter' ? player(model) : puppetOf(body.replace(/^(mannequin)-\d+$/, '$1'), model),
		x
	);
}

/** These speak from the wings. Anyone else who speaks without a role comes on. */
const OFFSTAGE = ['prompter', 'pip', 'note'];

function walkOns({ speakers }: HouseModel, cast: string[]): string[] {
	return speakers.filter((actor) => !cast.includes(actor) && !OFFSTAGE.includes(actor));
}

/** Maud runs the play from the prompt corner. */
function wings(model: HouseModel, cast: string[]): Cutout[] {
	const corner = model.axe !== 'away' && !cast.includes('maud');
	const voices = model.speakers.filter((actor) => !cast.includes(actor) && OFFSTAGE.includes(actor));
	return [
		...voices.map((actor, index) => figure(actor, puppetOf(actor, model), -134 + index * 22, { size: 0.9 })),
		...(corner ? [figure('maud', axeInStump(model.mood), -128, { y: 12, size: 0.85 })] : [])
	];
}

/** A scene or a monologue. */
export function boards(model: HouseModel): Composition {
	const { roles, props, set } = model;
	const scenery = [set, model.shadow, ...props].filter(Boolean).map(spoken).join(', ');
	const where = scenery ? t('The stage: {scenery}.', { scenery: verbatim(scenery) }) : t('The stage.');
	const described = (who: string): string => `${where} ${who}`;
	// Costumes named as props go, in order, to those who have none of their own.
	const hamper = props.flatMap((word) => own<Outfit>(HAMPER, word) ?? []);
	const made = own<Outfit>(HAMPER, model.stage?.wears ?? '');
	if (made) hamper[0] = made;
	if (model.kind !== 'scene') {
		const present = ['woodcutter', ...model.bystanders];
		const watching = [...present, ...walkOns(model, present)].filter(
			(actor) => actor !== model.lead && actor !== 'prompter'
		);
		const audience = watching.map((actor, index) =>
			figure(
				actor,
				canSit(actor) ? seated(wearer(actor, { packs: model.packs })) : puppetOf(actor, model),
				122 - index * 32,
				{ size: 0.72 }
			)
		);
		const performer = { ...inCostume(model, model.lead, -48, hamper[0]), size: 1.2 };
		return onStage(
			model,
			[...wings(model, [model.lead, ...watching]), ...audience, performer],
			described(t('One performer speaks.'))
		);
	}
	const entered = props.includes('caller') ? roles.slice(0, -1) : roles;
	const bodies = roles.map(({ body }) => body);
	const callers = walkOns(model, bodies);
	const reach = Math.min(92, 26 + (roles.length + callers.length) * 18);
	const marks = spread(roles.length + callers.length, 8 - reach, 12 + reach);
	const extras = callers.map((actor, index) => inCostume(model, actor, marks[roles.length + index]!));
	const actors = entered.map(({ role, body }, index) =>
		inCostume(
			model,
			body,
			marks[index]!,
			role ? (own<Outfit>(ROLES, role) ?? packOutfit(model.packs ?? [], role) ?? hamper.shift()) : undefined,
			role
		)
	);
	const unseen = props.includes('cold')
		? [guest(DOOR_X, { key: 'cold', piece: { joint: 'faint', front: [dressed(WINTER, ROLES.guest)] } })]
		: [];
	const costumed = entered.flatMap(({ role }) =>
		role ? t('the {role}', { role: verbatim(spoken(role)) }) : []
	);
	// The Keeper, who is cast first, is the one who answers the door.
	if (props.includes('at_door'))
		actors.forEach((actor, index) => Object.assign(actor, { x: 52 - index * 46, facesLeft: false }));
	return onStage(
		model,
		[...wings(model, bodies), ...unseen, ...actors, ...extras],
		described(
			costumed.length
				? t('In costume: {roles}.', { roles: verbatim(costumed.join(', ')) })
				: t('Everyone plays themselves.')
		)
	);
}
