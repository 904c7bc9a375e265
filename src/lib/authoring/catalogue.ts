import { facts } from '../game/catalogue';
import type { Kind } from '../kernel/values';
import { INK_FUNCTIONS } from '../story/functions';
import { fieldsOf, OFFERS } from './names';
import { HEAD_TAGS, LINE_TAGS, type TagDefinition } from './tags';

/** One name that a writer can use. `about` and `detail` mark code with backticks. */
export interface Listing {
	name: string;
	about: string;
	/** Its fields, its values or its parameters. */
	detail: string;
}

export function describeKind(kind: Kind): string {
	if (typeof kind !== 'string') return kind.map((word) => `\`${word}\``).join(', ');
	return { number: 'number', boolean: 'true or false', text: 'text' }[kind as string] ?? `id from ${kind}`;
}

function listTags(tags: Record<string, TagDefinition>): Listing[] {
	return Object.entries(tags).map(([name, { about, value = [] }]) => ({
		name,
		about,
		detail: describeKind(typeof value === 'string' ? [value] : value)
	}));
}

/** What the reference page, the studio's list of names and the editor's completion are all made from. */
export const CATALOGUE = {
	headTags: listTags(HEAD_TAGS),
	lineTags: listTags(LINE_TAGS),
	functions: Object.entries(INK_FUNCTIONS).map(([name, { about, parameters }]) => ({
		name,
		about,
		detail: describeKind(parameters)
	})),
	events: Object.entries(OFFERS).map(([name, { about }]) => ({
		name,
		about,
		detail: fieldsOf(name)
			.map(([field, kind]) => `\`${field}\` (${describeKind(kind)})`)
			.join('; ')
	})),
	facts: Object.entries(facts).map(([name, { about, kind, key, range }]) => {
		const bounds = range ? `, ${range[0]} ${range[1] < Infinity ? `to ${range[1]}` : 'or more'}` : '';
		const keys =
			key && key !== 'text' ? `. NAME: ${key === 'event' ? 'an event key' : describeKind(key)}` : '';
		return { name: key ? `${name}.NAME` : name, about, detail: `${describeKind(kind)}${bounds}${keys}` };
	})
} satisfies Record<string, Listing[]>;
