import type { SourceKnot } from '../../story/compile';
import type { Problem } from '../../story/source';
import { placed, warning } from './scope';

/** `{a|b}`, `{&a|b}` or `{!a|b}` with no condition before it, or the first line of such a block. A shuffle always varies. */
const SEQUENCE = /\{(?!\s*~)(?:[^{}:|]|\{[^{}]*\})*\|(?!\|[^{}|]*:)|\{\s*(?:stopping|cycle|once)\s*:/;

/** A storylet that only runs downwards passes each of its lines once, and then forgets that it has. */
export function checkLasting({ file, knot, storylet }: SourceKnot): Problem[] {
	if (!storylet?.course || (storylet.lasting && !storylet.once)) return [];
	const counts = new RegExp(`\\{\\s*${knot.name.replace(/[^\p{L}\p{N}_]/gu, '.')}\\s*(?:[<>=}:]|!=)`, 'u');
	const advice = storylet.once
		? 'the storylet plays only once. Put "# lasting" in place of "# once".'
		: 'each telling begins afresh. Add "# lasting" under the knot\'s heading.';
	return knot.body.flatMap(({ line, text }) => {
		const code = text.replace(/\\./g, '');
		const what = SEQUENCE.test(code) ? 'sequence' : counts.test(code) && 'count of visits';
		return what && !code.startsWith('~')
			? placed(file, line, [warning(`This ${what} can never advance, since ${advice}`)])
			: [];
	});
}
