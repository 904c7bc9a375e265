import type { Compilation } from '../../story/compile';
import type { Problem, SourceFile } from '../../story/source';
import { isPicture } from '../file-names';
import { missingPicture } from '../world/check-entries';
import { placed, warning } from './scope';

/** Only a warning: ink written for another player may name pictures that did not come with it. */
export function checkImages({ knots }: Compilation, sources: readonly SourceFile[]): Problem[] {
	const pictures = sources.map(({ path }) => path).filter(isPicture);
	return knots.flatMap(({ file, knot, lineTags }) =>
		[...knot.tags, ...lineTags].flatMap(({ name, value, line }) => {
			const missing = name === 'image' && !/^none$|\{/i.test(value) && missingPicture(value, pictures);
			return missing ? placed(file, line, [warning(missing)]) : [];
		})
	);
}
