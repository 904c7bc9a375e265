import { angular, outline, repeat, type Point } from '../paper/paths';
import type { Cut } from '../paper/piece';

/** Snow along a skyline, reaching `depth` down from it, with a ragged hem. */
export function snowCap(skyline: Point[], depth: number): Cut[] {
	if (depth < 1) return [];
	const hem = skyline.map(({ x, y }, index): Point => {
		const reach = index % 2 ? 0.62 : 1 + Math.sin(x / 19) * 0.25;
		return { x, y: y + depth * reach, corner: index % 2 === 1 };
	});
	return [
		{
			paper: 'snow',
			path: outline([...skyline.map(({ y, ...at }) => ({ ...at, y: y - 0.6 })), ...hem.reverse()])
		}
	];
}

/** Shelves of ice from both banks of water that is `across` wide. They never meet, for the ferry runs all year. */
export function iceShelves(across: number, wings: number, ice: number): Cut[] {
	if (!ice) return [];
	const shelf = (bank: number, outwards: number): string => {
		const edge = repeat(Math.floor(wings / 8), (index) => {
			const reach = across * ice * (0.16 + ((index * 7) % 5) * 0.05);
			return ` ${wings - index * 16 - ((index * 5) % 9)},${bank + outwards * reach}`;
		});
		return angular(`${-wings},${bank} ${wings},${bank}${edge}`);
	};
	const path = shelf(-across, 1) + shelf(-2, -1);
	return [
		{ paper: 'ink', path, width: 1.1 },
		{ paper: 'snow', path }
	];
}
