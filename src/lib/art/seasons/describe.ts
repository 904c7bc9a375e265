import { t } from '../../language';
import type { Nature } from './nature';

/** For someone who cannot see it. It is apart from nature.ts so that the scenery's worker needs no translator. */
export function describeNature({ season, progress, sham }: Nature): string {
	const values = { part: progress < 1 / 3 ? 'early' : progress < 2 / 3 ? 'middle' : 'late' };
	if (sham)
		return t(
			'It is {part, select, early {early spring} late {late spring} other {spring}}, and the blossom has been pinned on.',
			values
		);
	switch (season) {
		case 'spring':
			return t(
				'It is {part, select, early {early spring} late {late spring} other {spring}}, and the trees are in blossom.',
				values
			);
		case 'summer':
			return t(
				'It is {part, select, early {early summer} late {late summer} other {summer}}, and the trees are in full leaf.',
				values
			);
		case 'autumn':
			return t(
				'It is {part, select, early {early autumn} late {late autumn} other {autumn}}, and the leaves are falling.',
				values
			);
		case 'winter':
			return t(
				'It is {part, select, early {early winter} late {late winter} other {winter}}, and snow is lying.',
				values
			);
	}
}
