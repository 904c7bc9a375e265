import { meaningsOf } from '../../authoring/checks/facts';
import { fieldsOf, type Names } from '../../authoring/names';
import { clauseHolds, type Clause } from '../../kernel/conditions';
import type { Value } from '../../kernel/values';
import type { Fields } from '../../speech/director/state';

/** A value of a fact, or of an event's field, for which all that these clauses say of it holds. */
export function valueMeeting(name: string, event: string, clauses: readonly Clause[], names: Names): Value {
	const about = clauses.filter(({ fact }) => fact === name);
	const { kind = 'text' } = meaningsOf(name, [event])[0] ?? {};
	const written = about.flatMap((clause) => ('value' in clause ? [clause.value] : []));
	const near = written.flatMap((value): Value[] =>
		typeof value === 'number' ? [value, value + 1, value - 1] : [value]
	);
	const plain =
		kind === 'number' ? [1, 0] : name.startsWith('memory.') || kind === 'boolean' ? [true, false] : ['', 'x'];
	const usual = kind === 'items' ? [event === 'ate' ? 'BERRY' : 'WOOD'] : [];
	const trials: readonly Value[] = [...usual, ...(names.valuesOf(kind, name) ?? [...near, ...plain])];
	return trials.find((value) => about.every((clause) => clauseHolds(clause, value))) ?? trials[0] ?? '';
}

/** Fields for an event that would suit a storylet with these clauses. */
export function fieldsMeeting(event: string, clauses: readonly Clause[], names: Names): Fields {
	return Object.fromEntries(
		fieldsOf(event).map(([name]) => [name, valueMeeting(name, event, clauses, names)])
	);
}

/** What was typed for a fact that can hold anything. */
export function typedValue(text: string): Value {
	if (/^(true|false)$/.test(text)) return text === 'true';
	return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
}
