import type { FactReader } from './facts';
import type { Value } from './values';

export type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

export type Clause = { fact: string; op: 'is' | 'not' } | { fact: string; op: Comparison; value: Value };

export class ConditionError extends Error {
	override name = 'ConditionError';
}

const FACT = /^[\p{L}_][\p{L}\p{M}\p{N}_.\- ]*$/u;
/** Word processors make these of what was typed. */
const SIGNS: Record<string, string> = { '≤': '<=', '≥': '>=', '≠': '!=' };
const QUOTED = /^(?:"([^"]*)"|'([^']*)')$/;

/** Reads `fact`, `not fact` and `fact OP value`, joined by commas. */
export function parseCondition(source: string): Clause[] {
	const plain = source
		.replace(/[“”„]/g, '"')
		.replace(/[‘’]/g, "'")
		.replace(/[≤≥≠]/g, (sign) => SIGNS[sign] ?? sign);
	if (plain.split('"').length % 2 === 0) throw new ConditionError(`"${source}" has an unclosed quote.`);
	const parts = plain.match(/(?:"[^"]*"|[^,"])+/g) ?? [];
	return parts
		.map((part) => part.trim().replace(/\s+/g, ' '))
		.flatMap((part) => (part ? parseClause(part) : []));
}

function parseClause(text: string): Clause {
	if (/ (and|or) |&&|\|\|/i.test(text.replace(/"[^"]*"/g, ''))) {
		throw new ConditionError(`"${text}": join clauses with commas; all of them must hold.`);
	}
	const comparison = /^([^<>=!]*)(<=|>=|!=|==?|<|>)(.*)$/.exec(text);
	if (!comparison) {
		const negated = /^not /i.test(text);
		return { fact: parseFact(negated ? text.slice(4) : text, text), op: negated ? 'not' : 'is' };
	}
	const [, left = '', sign = '', right = ''] = comparison;
	if (/^not /i.test(left))
		throw new ConditionError(`"${text}": "not" cannot go before a comparison; use !=.`);
	const op = (sign === '==' ? '=' : sign) as Comparison;
	const value = parseValue(right.trim(), text);
	if (op !== '=' && op !== '!=' && typeof value !== 'number') {
		throw new ConditionError(`"${text}": ${op} needs a number after it.`);
	}
	return { fact: parseFact(left.trim(), text), op, value };
}

function parseFact(name: string, clause: string): string {
	// Only a storylet's id can hold a space: it comes from a file's name.
	if (FACT.test(name) && (!name.includes(' ') || /^(seen|days_since)\./.test(name))) return name;
	throw new ConditionError(`"${clause}" is not a clause. Write a fact, "not" and a fact, or "fact = value".`);
}

function parseValue(text: string, clause: string): Value {
	const quoted = QUOTED.exec(text);
	if (quoted) return quoted[1] ?? quoted[2] ?? '';
	if (text === '' || /[<>=]/.test(text))
		throw new ConditionError(`"${clause}" needs one value after its sign.`);
	if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
	return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : text;
}

/** A fact that has no value counts as false, 0 and the empty text. */
export function clauseHolds(clause: Clause, actual: Value | undefined): boolean {
	switch (clause.op) {
		case 'is':
			return Boolean(actual);
		case 'not':
			return !actual;
		case '=':
			return equals(actual, clause.value);
		case '!=':
			return !equals(actual, clause.value);
		case '<':
			return Number(actual ?? 0) < Number(clause.value);
		case '<=':
			return Number(actual ?? 0) <= Number(clause.value);
		case '>':
			return Number(actual ?? 0) > Number(clause.value);
		case '>=':
			return Number(actual ?? 0) >= Number(clause.value);
	}
}

function equals(actual: Value | undefined, expected: Value): boolean {
	if (typeof expected === 'boolean') return Boolean(actual) === expected;
	if (typeof expected === 'number') return Number(actual ?? 0) === expected;
	return actual === expected || String(actual ?? '').toLowerCase() === expected.toLowerCase();
}

export function conditionHolds(clauses: readonly Clause[], read: FactReader): boolean {
	for (const clause of clauses) if (!clauseHolds(clause, read(clause.fact))) return false;
	return true;
}

export function describeClause(clause: Clause): string {
	if ('value' in clause) return `${clause.fact} ${clause.op} ${clause.value}`;
	return clause.op === 'not' ? `not ${clause.fact}` : clause.fact;
}
