import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import type { ArgumentNotes } from '../../tooling/reference/argument-notes';
import type { Tool } from './tool';

/**
 * Keeps only keywords that both Gemini and OpenAI accept, since one that is unknown fails the whole list of tools.
 * The game checks arguments against the full schema.
 */
function portable(given: JsonSchema, notes: ArgumentNotes, path: string[]): Record<string, unknown> {
	// Some clients refuse a description beside `anyOf`, so a choice of types is shown as the first of them.
	const schema = (given.anyOf?.[0] ?? given) as JsonSchema;
	const { type, properties, required, items, minimum, exclusiveMinimum, maximum } = schema;
	const note = notes[path.join('.')];
	const keywords = {
		type: type ?? typeof schema.const,
		description: note && given.default ? `${note} Default: ${String(given.default)}.` : note,
		enum: schema.const === undefined ? schema.enum : [schema.const],
		minimum: minimum ?? exclusiveMinimum,
		maximum: maximum === Number.MAX_SAFE_INTEGER ? undefined : maximum,
		items: items && portable(items as JsonSchema, {}, []),
		properties:
			properties &&
			Object.fromEntries(
				Object.entries(properties).map(([name, field]) => [
					name,
					portable(field as JsonSchema, notes, [...path, name])
				])
			),
		required: required?.length ? required : undefined
	};
	return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

export function inputSchema({ args, notes }: Tool): Record<string, unknown> {
	const schema = toJsonSchema(args, { target: 'draft-2020-12', errorMode: 'ignore', typeMode: 'input' });
	return portable(schema, notes, []);
}
