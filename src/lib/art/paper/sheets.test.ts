import { expect, test } from 'vitest';
import { ink, type Piece } from './piece';
import { layersOf } from './sheets';

const still = (path: string, placing: Piece = {}): Piece => ({ cuts: [ink(path)], ...placing });
const arm: Piece = { joint: 'arm', cuts: [ink('arm')] };
const contents = (piece: Piece) =>
	layersOf(piece).map((layer) =>
		'sheet' in layer ? layer.sheet.map(({ cut }) => cut.path) : 'part' in layer ? layer.part : layer.image.url
	);

test('still parts share a sheet, in their order, until something that moves lies between', () => {
	const piece = { behind: [still('a'), { front: [still('b')] }], cuts: [ink('c')], front: [arm, still('d')] };
	expect(contents(piece)).toEqual([['a', 'b', 'c'], arm, ['d']]);
});

test('a part keeps its box if it holds a joint, a mark or a picture', () => {
	const box = [0, 0, 1, 1] as const;
	const parts = [{ front: [arm] }, { mark: { actor: 'tam', box } }, { image: { url: 'owl', box } }];
	expect(contents({ front: parts })).toEqual(parts);
	expect(contents({ ...still('a'), image: { url: 'owl', box }, front: [still('b')] })).toEqual([
		['a'],
		'owl',
		['b']
	]);
});

test('a cut on a sheet is placed by each part that it lay in, the outermost first', () => {
	const [{ sheet }] = layersOf({
		at: [9, 9],
		front: [{ size: 2, front: [still('a', { at: [3, 4] })] }, still('b')]
	});
	expect(sheet[0].transform).toMatch(/^translate\(0 0\) rotate\(0\) scale\(2\).* translate\(3 4\)/);
	expect(sheet[1].transform).toBeUndefined();
});

test('a joint keeps its key when a sheet comes before it', () => {
	const keyOfArm = (piece: Piece) => layersOf(piece).at(-1)!.key;
	expect(keyOfArm({ behind: [still('a')], front: [arm] })).toBe(keyOfArm({ front: [arm] }));
});
