import type { SourceKnot } from '../../story/compile';
import type { Problem } from '../../story/source';
import { callsIn, type Call } from '../known';
import { OFFERS } from '../names';
import { suggest } from '../nearest';
import { checkEventKey, checkFact } from './facts';
import { error, placed, type Finding, type Scope } from './scope';

/** Checks the names that a knot's logic gives to the game's functions. */
export function checkCalls(
	{ file, knot, storylet }: SourceKnot,
	declared: ReadonlySet<string>,
	scope: Scope
): Problem[] {
	return callsIn(knot, 'give', 'change', 'recall', 'fact', 'make_promise', 'tend_tree')
		.filter(({ name }) => !declared.has(name))
		.flatMap((call) => placed(file, call.line, checkCall(call, storylet?.on ?? Object.keys(OFFERS), scope)));
}

function checkCall({ name, args }: Call, on: readonly string[], scope: Scope): Finding[] {
	const fixed = (argument: string): boolean => !argument.endsWith('*');
	if (name === 'make_promise') {
		return args.slice(1, 3).flatMap((key) => (key && fixed(key) ? checkEventKey(key, scope) : []));
	}
	const [subject = '*'] = args;
	if (!fixed(subject)) return [];
	if (name === 'fact' || name === 'recall')
		return checkFact(name === 'fact' ? subject : `memory.${subject}`, on, scope);
	const [what, known] =
		name === 'give'
			? ['item', scope.names.idsOf('items')]
			: name === 'tend_tree'
				? ['mark', Object.keys(scope.names.data.growing.marks)]
				: ['meter', scope.names.meters];
	return known.includes(subject) ? [] : [error(`Unknown ${what} "${subject}".${suggest(subject, known)}`)];
}
