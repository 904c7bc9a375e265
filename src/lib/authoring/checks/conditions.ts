import { clauseHolds, describeClause, type Clause } from '../../kernel/conditions';
import { splitFactName } from '../../kernel/facts';
import { own, type Value } from '../../kernel/values';
import { suggest } from '../nearest';
import { checkFact, meaningsOf, type Meaning } from './facts';
import { error, warning, type Finding, type Scope } from './scope';

/** Each finding comes with the fact that it is about, so that it can be put on the right line. */
export function checkCondition(
	clauses: readonly Clause[],
	on: readonly string[],
	scope: Scope
): [string, Finding][] {
	const all = [...clauses, ...clauses.flatMap(implied)];
	return [...new Set(clauses.map(({ fact }) => fact))].flatMap((fact) => {
		const about = all.filter((clause) => clause.fact === fact);
		const unknown = checkFact(fact, on, scope);
		const meanings = meaningsOf(fact, on).map((meaning) => bounded(fact, meaning, scope));
		const faults = unknown.length ? unknown : checkValues(fact, about, meanings, scope);
		const findings = faults.length ? faults : checkOccasions(fact, about, on);
		return findings.map((finding): [string, Finding] => [fact, finding]);
	});
}

/** The facts' own table cannot know a maximum that the data sets. */
function bounded(fact: string, meaning: Meaning, { names }: Scope): Meaning {
	return fact === 'hunger' ? { ...meaning, range: [0, names.data.character.hunger.max] } : meaning;
}

/** The values that facts can have when an occasion is offered, and the rule that says so. */
const OCCASIONS: Record<string, { rule: string; values: Record<string, Value[]> }> = {
	idle: {
		rule: 'There is no idle talk while the woodcutter is dead, asleep or a beast.',
		values: { dead: [false], asleep: [false], beast: [false], form: ['human'] }
	},
	tale: {
		rule: 'A tale is told by a human, at a lit fire, at dusk or night.',
		values: { phase: ['dusk', 'night'], fire_lit: [true], beast: [false], form: ['human'] }
	}
};

function checkOccasions(fact: string, clauses: Clause[], on: readonly string[]): Finding[] {
	const rules = on.map((type) => {
		const { rule, values = {} } = own(OCCASIONS, type) ?? {};
		const possible = own(values, fact)?.some((value) => allHold(clauses, value)) ?? true;
		return possible ? undefined : rule;
	});
	return rules[0] && rules.every(Boolean) ? [neverHolds(clauses, ` ${rules[0]}`)] : [];
}

function allHold(clauses: Clause[], value: Value): boolean {
	return clauses.every((clause) => clauseHolds(clause, value));
}

function neverHolds(clauses: Clause[], why: string): Finding {
	return warning(`This condition can never hold: ${clauses.map(describeClause).join(', ')}.${why}`);
}

function implied({ fact, op }: Clause): Clause[] {
	return fact === 'full_moon' && op === 'is' ? [{ fact: 'phase', op: '=', value: 'night' }] : [];
}

function checkValues(fact: string, clauses: Clause[], meanings: Meaning[], { names }: Scope): Finding[] {
	if (meanings.length === 0) return [];
	const written = clauses.flatMap((clause) => ('value' in clause ? [clause.value] : []));
	// A memory holds whatever was put in it.
	const open = splitFactName(fact)[0] === 'memory';
	const lists = meanings.map(({ kind }) => names.valuesOf(kind, fact));
	const words = lists.every(Boolean) ? [...new Set(lists.flatMap((list) => list ?? []))] : undefined;
	for (const value of open ? [] : written) {
		const text = String(value);
		if (
			words &&
			typeof value !== 'boolean' &&
			!words.some((word) => word.toLowerCase() === text.toLowerCase())
		) {
			const help =
				suggest(text, words) || ` It can be ${words.slice(0, 12).join(', ')}${words.length > 12 ? '…' : '.'}`;
			return [error(`Unknown value: "${fact}" can never be "${value}".${help}`)];
		}
		if (typeof value === 'string' && meanings.every(({ kind }) => kind === 'number' || kind === 'boolean')) {
			return [
				error(
					`"${fact}" is ${meanings[0]?.kind === 'number' ? 'a number' : 'true or false'}, so it can never be "${value}".`
				)
			];
		}
	}
	const trials =
		words ?? meanings.flatMap((meaning) => trialValues(open ? { kind: 'text' } : meaning, written));
	if (trials.some((value) => allHold(clauses, value))) return [];
	const [min, max] = meanings[0]?.range ?? [];
	const outOfRange = trialValues({ kind: 'number' }, written).some((value) => allHold(clauses, value));
	if (max === undefined || !outOfRange) return [neverHolds(clauses, '')];
	return [neverHolds(clauses, ` It runs from ${min}${max < Infinity ? ` to ${max}` : ' up'}.`)];
}

/** If any value meets some comparisons, one on or just beside their bounds does. */
function trialValues(
	{ kind, range: [min, max] = [-Infinity, Infinity] }: Meaning,
	written: Value[]
): Value[] {
	if (kind === 'boolean') return [true, false];
	const bounds = [0, min, max, ...written.map(Number)].filter(Number.isFinite);
	const numbers = bounds.flatMap((bound) => [bound - 1e-6, bound, bound + 1e-6]);
	if (kind === 'number') return numbers.filter((number) => number >= min && number <= max);
	return [...numbers, ...written, '', '\0'];
}
