import type { Compilation } from '../../story/compile';
import type { Problem } from '../../story/source';
import { strayTag } from './knots';
import { placed, warning } from './scope';

/** Knots that can never be heard. An unused function is no fault, and a lost `on` tag has a warning of its own. */
export function checkOrphans({ knots }: Compilation): Problem[] {
	return knots
		.filter(({ orphan, knot }) => orphan && knot.name && !knot.callable && !strayTag(knot))
		.flatMap(({ file, knot: { name, line } }) =>
			placed(file, line, [
				warning(
					`Nothing leads to "${name}", so it is never heard. Divert to it with "-> ${name}", or give it an "# on:" tag.`
				)
			])
		);
}
