import { facts } from '../../game/catalogue';
import { splitFactName, type Fact } from '../../kernel/facts';
import { own } from '../../kernel/values';
import { isKnown, type Known } from '../known';
import { fieldsOf, OFFERS } from '../names';
import { nearest, suggest } from '../nearest';
import { error, warning, type Finding, type Scope } from './scope';

export type Meaning = Pick<Fact<never>, 'kind' | 'range'>;

/** A dot may be part of a fact's own name, as in `real.hour`. */
function familyAndKey(name: string): [family: string, key: string] {
	return own(facts, name) ? [name, ''] : splitFactName(name);
}

/** What a name stands for under each of these events: the event's own field, or else the game's fact. */
export function meaningsOf(name: string, on: readonly string[]): Meaning[] {
	const [family, key] = familyAndKey(name);
	const fact = own(facts, family);
	const fallback = fact && Boolean(fact.key) === Boolean(key) ? [fact] : [];
	return (on.length ? on : ['']).flatMap((type): Meaning[] => {
		const field = fieldsOf(type).find(([field]) => field.toLowerCase() === name.toLowerCase());
		return field ? [{ kind: field[1] }] : fallback;
	});
}

/** Whether a fact, or a field of one of these events, exists. */
export function checkFact(name: string, on: readonly string[], scope: Scope): Finding[] {
	const [family, key] = familyAndKey(name);
	if (meaningsOf(name, on).length > 0) return key ? checkKey(family, key, scope) : [];
	const fields = on.flatMap((type) => fieldsOf(type).map(([field]) => field));
	const owner = Object.keys(OFFERS).find((type) => fieldsOf(type).some(([field]) => field === name));
	if (owner) {
		// Under a misspelt event the fields are not the fault, and that has been said already.
		if (on.some((type) => !own(OFFERS, type))) return [];
		const has = fields.length ? `Its fields are ${[...new Set(fields)].join(', ')}.` : 'It has no fields.';
		return [error(`"${name}" is a field of events such as ${owner}, but not of "${on.join(', ')}". ${has}`)];
	}
	if (!key && own(facts, name))
		return [error(`The fact "${name}" needs a name after a dot: "${name}.NAME".`)];
	const siblings = Object.keys(facts).filter((fact) => fact.startsWith(`${family}.`));
	if (siblings.length) return [error(`Unknown fact "${name}".${suggest(name, siblings)}`)];
	const alike = Object.keys(facts).filter((fact) => Boolean(facts[fact]?.key) === Boolean(key));
	const meant = nearest(family, key ? alike : [...fields, ...alike]);
	const guess = scope.known?.memories.includes(name)
		? `memory.${name}`
		: meant && name.replace(family, meant);
	return [error(`Unknown fact "${name}".${guess ? ` Did you mean "${guess}"?` : ''}`)];
}

function checkKey(family: string, key: string, scope: Scope): Finding[] {
	const { names, known } = scope;
	const kind = own(facts, family)?.key ?? 'text';
	if (kind === 'event') {
		return (family === 'count' ? key.split('.since.') : [key]).flatMap((part) => checkEventKey(part, scope));
	}
	const ids = names.valuesOf(kind);
	if (ids)
		return ids.includes(key)
			? []
			: [error(`Unknown name "${key}" in "${family}.${key}".${suggest(key, ids)}`)];
	if (!known) return [];
	if ((family === 'seen' || family === 'days_since') && !known.storylets.some(([id]) => id === key)) {
		const meant = nearestStorylet(key, known);
		return [error(`Unknown storylet "${key}".${meant ? ` Did you mean "${meant}"?` : ''}`)];
	}
	const never = (list: string[], message: string): Finding[] =>
		isKnown(list, key) ? [] : [warning(`${message}${suggest(key, list)}`)];
	if (family === 'memory')
		return never(known.memories, `The memory "${key}" is read but never written with remember().`);
	if (family === 'noted')
		return never(known.memories, `The note "${key}" is read but never written with note_down().`);
	if (family === 'promise') return never(known.promises, `The promise "${key}" is read but never made.`);
	return family === 'scenes' ? never(known.plays, `No scene belongs to the play "${key}".`) : [];
}

/** The whole id, since a knot's name alone serves only within its own file. */
function nearestStorylet(key: string, { storylets }: Known): string | undefined {
	const ids = storylets.map(([id]) => id);
	if (key.includes('.')) return nearest(key, ids);
	const knotOf = (id: string): string => splitFactName(id)[1] || id;
	const knot = nearest(key, ids.map(knotOf));
	return ids.findLast((id) => knotOf(id) === knot);
}

export function checkEventKey(key: string, { names }: Scope): Finding[] {
	const meant = names.eventKeys.has(key) ? key : nearest(key, names.eventKeys);
	// Memory counts events without regard to case.
	if (meant?.toLowerCase() === key.toLowerCase()) return [];
	return [error(`Unknown event "${key}".${meant ? ` Did you mean "${meant}"?` : ''}`)];
}
