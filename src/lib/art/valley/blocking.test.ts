import { expect, test } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { pieces as beasts } from '../puppets/beasts';
import { pieces as buildings } from '../scenery/buildings';
import { pieces as callings } from '../puppets/callings';
import { pieces as cast } from '../puppets/cast';
import { pieces as costumes } from '../puppets/costumes';
import { pieces as creatures } from '../puppets/creatures';
import { pieces as ferry } from '../scenery/ferry';
import { cutLand } from '../scenery/land';
import { pieces as landmarks } from '../scenery/landmarks';
import { markup } from '../paper/markup';
import type { Piece } from '../paper/piece';
import { pieces as stage } from '../scenery/stage';
import { block } from './blocking';
import type { SceneModel } from './model';
import { readScene } from '../../runtime/views/scene';

const ART_FILES = { beasts, buildings, callings, cast, costumes, creatures, ferry, landmarks, stage };

function marks({ mark, behind = [], front = [] }: Piece): string[] {
	return [...(mark ? [mark.actor] : []), ...[...behind, ...front].flatMap(marks)];
}

function staged(changes: Partial<SceneModel>) {
	return block({ ...readScene(silentGame()), ...changes }, (file, id) => ART_FILES[file][id]);
}

test.each([
	['creature', creatures, Object.keys(data.creatures)],
	['building', buildings, Object.keys(data.buildings)],
	['neighbour', cast, Object.keys(data.neighbours)],
	['role', costumes, Object.keys(data.speech.costumes)],
	['named place', { ...landmarks, camp: true, stage: true }, Object.keys(data.places)]
])('every %s in the data has been drawn', (_, drawn, ids) => {
	expect(Object.keys(drawn)).toEqual(expect.arrayContaining(ids));
});

test('every terrain has a view of its own, with no broken outline', () => {
	const views = Object.keys(data.terrains).map((terrain) =>
		Object.values(cutLand(terrain, 1)).map(markup).join()
	);
	expect(new Set(views).size).toBe(views.length);
	expect(views.filter((view) => view.includes('NaN'))).toHaveLength(0);
});

test.each(['human', 'asleep', 'ghost', 'beaver', 'moose', 'goose'] as const)(
	'a woodcutter who is %s and Maud each have one mark for their bubbles',
	(shape) => {
		expect(
			staged({ shape })
				.flatMap(({ piece }) => marks(piece))
				.sort()
		).toEqual(['maud', 'woodcutter']);
	}
);

test('every class and evolution changes the woodcutter in a way of its own', () => {
	const lineages = Object.entries(data.classes).map(([id, { from }]) => (from ? [from, id] : [id]));
	const pictures = [[], ...lineages].map((ids) =>
		markup(staged({ calling: ids.map((id) => ({ id, name: id })) })[0]!.piece)
	);
	expect(new Set(pictures).size).toBe(1 + 8 + 24);
	expect(pictures.join()).not.toContain('NaN');
});

test('mannequins left on the ground stand in the scene between performances', () => {
	const figures = staged({ lying: [{ id: 'MANNEQUIN', name: 'mannequins', quantity: 2 }] });
	expect(figures.map(({ actor }) => actor)).toEqual(['woodcutter', 'mannequin-1', 'mannequin-2']);
});

test('the first who stands beside the woodcutter is nearer than anyone else, and a second does not share the spot', () => {
	const company = ['odo', 'tam', 'wren'].map((id) => ({
		id,
		name: id,
		stands: id === 'odo' ? ('apart' as const) : ('beside' as const)
	}));
	const [, apart, first, second] = staged({ company });
	expect(Math.abs(first!.x)).toBeLessThan(Math.min(Math.abs(apart!.x), Math.abs(second!.x)));
	expect([apart, first, second].map((figure) => figure!.fromWings)).toEqual([true, false, true]);
});
