import type { Compilation } from '../story/compile';

/** A place where a rehearsal can begin: a storylet, or a knot or stitch that is played as part of one. */
export interface Entrance {
	/** A storylet's own id, or `<storylet> › <knot>`. */
	id: string;
	/** The knot, or `knot.stitch`. Empty for the top of a plain story. */
	name: string;
	file: string;
	line: number;
	storylet: string;
	/** Left out at the storylet's own beginning. */
	from?: string;
}

/** In the order in which they are written. Whatever takes parameters cannot be begun on its own. */
export function entrancesOf({ knots }: Pick<Compilation, 'knots'>): Entrance[] {
	return knots.flatMap(({ file, knot, storylet, owner }) => {
		if (!owner || knot.callable || !(knot.name || storylet)) return [];
		const inside = (name: string, line: number): Entrance => ({
			id: `${owner.id} › ${name}`,
			name,
			file,
			line,
			storylet: owner.id,
			from: name
		});
		const stitches = knot.body.flatMap(({ text, line }) => {
			const stitch = /^=\s*([^\s=(]+)\s*$/.exec(text)?.[1];
			return stitch && knot.name ? inside(`${knot.name}.${stitch}`, line) : [];
		});
		const { name, line } = knot;
		return [
			storylet ? { id: owner.id, name, file, line, storylet: owner.id } : inside(name, line),
			...stitches
		];
	});
}
