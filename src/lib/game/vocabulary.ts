import type { Kind } from '../kernel/values';
import { prefixesOf } from '../speech/cast/cast';
import type { Vocabulary } from '../story/compile/vocabulary';
import type { GameData } from './context';
import { events } from './catalogue';
import { facts } from './catalogue';

/** The names that story files may use, from the catalogues of facts and events and from the cast. */
export function vocabularyOf(data: GameData): Vocabulary {
	const variables = new Map<string, { about: string; kind: Kind }>();
	for (const [name, fact] of Object.entries(facts))
		if (!fact.key && !name.includes('.')) variables.set(name, fact);
	for (const [type, { fields = {}, quiet }] of Object.entries(events)) {
		for (const [name, kind] of Object.entries(fields)) {
			if (quiet || kind === 'data' || variables.has(name)) continue;
			variables.set(name, { about: `A field of the event being answered, as in ${type}.`, kind });
		}
	}
	return { variables, prefixes: prefixesOf(data.cast) };
}
