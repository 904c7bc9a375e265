/** What a fact, or a field of an event, can hold. */
export type Value = string | number | boolean;

/** The data files whose top-level keys are ids that events, facts and other data refer to. */
export type Table =
	| 'items'
	| 'recipes'
	| 'buildings'
	| 'places'
	| 'terrains'
	| 'creatures'
	| 'cast'
	| 'skills'
	| 'effects'
	| 'states'
	| 'abilities'
	| 'classes'
	| 'threads'
	| 'trees'
	| 'ornaments'
	| 'visitors'
	| 'productions';

/** A kind of value: a plain type, an id from a table, or one of a list of words. */
export type Kind = 'number' | 'boolean' | 'text' | Table | readonly string[];

export type ValueOf<K> = K extends 'number'
	? number
	: K extends 'boolean'
		? boolean
		: K extends readonly (infer Word)[]
			? Word
			: string;

/** Looks up a key that came from a player or a pack, where `constructor` is just another word. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
	return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Stores under such a key, `__proto__` included. */
export function setOwn<T>(record: Record<string, T>, key: string, value: NoInfer<T>): void {
	if (key !== '__proto__') record[key] = value;
	else Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
}

export function clamp(value: number, min: number, max: number): number {
	return Math.min(max, Math.max(min, value));
}

/** Fills each `{name}` in a sentence from `content/`. */
export function fill(sentence: string, details: Readonly<Record<string, Value>>): string {
	return sentence.replace(/\{(\w+)\}/g, (gap, name: string) => String(own(details, name) ?? gap));
}

/** For ids that checked data or a reconciled save guarantees. A miss is a fault in the rules. */
export function entry<T>(table: Readonly<Record<string, T>>, id: string): T {
	const found = own(table, id);
	if (found === undefined) throw new RangeError(`"${id}" is not in the game's data.`);
	return found;
}
