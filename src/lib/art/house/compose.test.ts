import { expect, test } from 'vitest';
import { data } from '../../../../tests/support/game';
import { marksOf } from '../../../../tests/support/puppets';
import { FESTIVAL_SETS, PROPS, SETS, SHADOWS } from '../../story/scenery-words';
import { gathering } from '../festivals';
import { markup } from '../paper/markup';
import { SHADOW_PICTURES } from '../shadows';
import type { HouseModel } from './model';
import { stillOf } from './stills';
import { compose } from '.';

const ROLES = Object.keys(data.speech.costumes);
const BODIES = [...Object.keys(data.cast).filter((id) => data.cast[id]?.acts), 'woodcutter', 'mannequin-1'];
const words = (list: readonly string[]) => list.filter((word) => word !== 'none');

const staged = (changes: Partial<HouseModel>) => compose({ ...stillOf(''), ...changes }, gathering);

/** All that can be seen, as text. */
function drawn(changes: Partial<HouseModel>): string {
	const { cutouts, snowing } = staged(changes);
	return cutouts.map(({ piece = {}, x }) => markup(piece) + x).join() + snowing;
}

const inSight = (changes: Partial<HouseModel>) =>
	staged(changes)
		.cutouts.flatMap(({ piece = {} }) => marksOf(piece))
		.sort();

test('the shadows that a writer may name are those that are drawn, each different and whole', () => {
	expect(Object.keys(SHADOW_PICTURES).sort()).toEqual(words(SHADOWS));
	const pictures = words(SHADOWS).map((shadow) => drawn({ shadow }));
	expect(new Set(pictures).size).toBe(pictures.length);
	expect(pictures.filter((picture) => picture.includes('NaN'))).toEqual([]);
});

test('every set has a picture of its own', () => {
	const pictures = words(SETS).map((set) => drawn({ kind: 'monologue', set }));
	expect(new Set(pictures).size).toBe(pictures.length);
	expect(pictures.filter((picture) => picture.includes('NaN'))).toEqual([]);
});

test.each(words(PROPS))('the prop %s changes the picture of a scene, a monologue or a visit', (prop) => {
	const roles = [
		{ role: 'keeper', body: 'woodcutter' },
		{ role: 'child', body: 'maud' }
	];
	const places: Partial<HouseModel>[] = [
		{ kind: 'scene', set: 'inn', roles },
		{ kind: 'monologue' },
		{ kind: 'cutscene' }
	];
	expect(places.some((place) => drawn({ ...place, props: [prop] }) !== drawn(place))).toBe(true);
});

test.each(BODIES)('%s looks different in each role, and can be pointed at', (body) => {
	const casts = ROLES.map((role): Partial<HouseModel> => ({
		kind: 'scene',
		axe: 'away',
		roles: [{ role, body }]
	}));
	expect(new Set(casts.map(drawn)).size).toBe(ROLES.length);
	expect(casts.map(inSight)).toEqual(ROLES.map(() => [body]));
});

test('a caller stays outside, and the others keep their places when they come in', () => {
	const roles = ['woodcutter', 'maud', 'mannequin-1'].map((body, index) => ({ role: ROLES[index]!, body }));
	const places = (props: string[]) =>
		staged({ kind: 'scene', set: 'inn', roles, props }).cutouts.flatMap(({ actor, x }) =>
			actor ? `${actor} ${x}` : []
		);
	expect(places([])).toHaveLength(3);
	expect(places(['caller'])).toEqual(places([]).slice(0, 2));
});

test('everyone who is there gathers for a tale, but a conversation shows only those who talk', () => {
	const bystanders = Object.keys(data.neighbours);
	expect(inSight({ kind: 'tale', bystanders })).toEqual([...bystanders, 'maud', 'woodcutter'].sort());
	expect(inSight({ kind: 'conversation', bystanders, speakers: ['hester'] })).toEqual([
		'hester',
		'maud',
		'woodcutter'
	]);
});

test('a word that nobody has drawn shows nothing', () => {
	for (const kind of ['tale', 'scene', 'cutscene'] as const)
		expect(drawn({ kind, set: 'constructor', shadow: 'toString', props: ['valueOf'] })).toBe(drawn({ kind }));
});

test('creatures come to a tale one at a time, and only to seats that are empty', () => {
	const audience = (gathered: number, ...bystanders: string[]) =>
		staged({ gathered, bystanders }).cutouts.flatMap(({ actor }) =>
			actor && !['woodcutter', 'maud'].includes(actor) ? actor : []
		);
	expect([0, 1, 9].map((gathered) => audience(gathered))).toEqual([[], ['hare'], ['hare', 'crow']]);
	expect(audience(9, 'pip')).toEqual(['pip', 'hare']);
	expect(audience(9, 'pip', 'tam', 'odo')).toEqual(['pip', 'tam', 'odo']);
});

test.each(FESTIVAL_SETS)(
	'in a present, the set %s shows everyone who speaks, each in a place of their own',
	(set) => {
		const speakers = ['odo', 'pip', 'wren', 'tam', 'prompter', 'guest'];
		const present: Partial<HouseModel> = { kind: 'conversation', present: 'bunting', set, speakers };
		const { cutouts, view } = staged(present);
		const places = cutouts.flatMap(({ actor, x = 0 }) => (actor ? x : []));
		expect(cutouts.filter((cutout) => cutout.present)).toEqual([]);
		expect(cutouts.map(({ actor }) => actor)).toEqual(expect.arrayContaining([...speakers, 'woodcutter']));
		expect(inSight(present)).toContain('maud');
		expect(new Set(places).size).toBe(places.length);
		expect(Math.max(...places.map(Math.abs))).toBeLessThan(view.width / 2);
	}
);

test('until the festivals’ sets have been fetched, a gathering shows its present', () => {
	const { cutouts } = compose({ ...stillOf(''), kind: 'conversation', present: 'bunting', set: 'airing' });
	expect(cutouts.flatMap(({ present }) => present ?? [])).toEqual(['bunting']);
});
