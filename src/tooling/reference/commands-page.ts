import type { GameData } from '../../lib/game/context';
import { commands } from '../../lib/game/catalogue';
import { ARGUMENT_NOTES } from './argument-notes';
import { code, page, table } from './markdown';

/** The parts of valibot's schemas that say what a value may be. */
interface Schema {
	type: string;
	entries?: Record<string, Schema>;
	wrapped?: Schema;
	default?: unknown;
	options?: (Schema | string | number)[];
	literal?: string | number;
	item?: Schema;
	key?: Schema;
	value?: Schema;
	pipe?: { type: string; requirement?: unknown; description?: string }[];
}

const LIMITS: Record<string, (limit: unknown) => string> = {
	min_value: (limit) => `at least ${limit}`,
	max_value: (limit) => `at most ${limit}`,
	gt_value: (limit) => `above ${limit}`,
	max_length: (limit) => `length at most ${limit}`,
	non_empty: () => 'not empty'
};

function describe(schema: Schema): string {
	if (schema.wrapped) return describe(schema.wrapped);
	const limits = (schema.pipe ?? []).flatMap(
		({ type, requirement, description }) => description ?? LIMITS[type]?.(requirement) ?? []
	);
	return [describeType(schema), ...limits].join(', ');
}

function describeType({ type, options, literal, item, key, value, entries, pipe }: Schema): string {
	if (options)
		return options.map((one) => (typeof one === 'object' ? describe(one) : code(one))).join(' or ');
	if (literal !== undefined) return code(literal);
	if (item) return `list of (${describe(item)})`;
	if (key && value) return `map from ${describe(key)} to (${describe(value)})`;
	if (entries) {
		const fields = Object.entries(entries).map(([name, field]) => `${code(name)}: ${describe(field)}`);
		return `{ ${fields.join('; ')} }`;
	}
	if (pipe?.some((step) => step.type.endsWith('integer'))) return 'whole number';
	return type === 'string' ? 'text' : type;
}

function describeArgument(command: string, [name, schema]: [string, Schema]): string[] {
	const fallback = typeof schema.default === 'object' ? undefined : schema.default;
	const optional = fallback === undefined ? 'no' : `no (${code(String(fallback))})`;
	return [
		code(name),
		describe(schema),
		schema.wrapped ? optional : 'yes',
		ARGUMENT_NOTES[command]?.[name] ?? ''
	];
}

export function commandsPage({ rejections }: GameData): string {
	const sorted = Object.entries(commands).sort(([a], [b]) => (a < b ? -1 : 1));
	const reasons = (names: readonly string[]): string =>
		table(
			['Rejection', 'Says'],
			names.map((name) => [code(name), rejections[name] ?? ''])
		);
	const listed = new Set(sorted.flatMap(([, command]) => command.rejections));
	return page('Commands', [
		'Everything that a player, a bot or a scenario can do. In a scenario, a command is a `do` step with its arguments beside it:',
		'```yaml\nsteps:\n  - do: harvest\n    itemId: WOOD\n```',
		'A command is applied whole, or changes nothing and emits `rejected` with a `reason` and a `message`. A command that only reads emits `result`. A long one, such as chopping or walking, starts a job, and the fact `busy` is true until it lands. Ids are listed in the [reference](reference.md#ids).',
		sorted.map(([name]) => `[${name}](#${name})`).join(' · '),
		...sorted.flatMap(([name, command]) => {
			const args = Object.entries((command.args as unknown as Schema).entries ?? {});
			return [
				`## ${name}`,
				`${command.about}${command.reads ? ' It only reads.' : ''}${command.destructive ? ' It cannot be undone.' : ''}`,
				args.length
					? table(
							['Argument', 'Value', 'Required', 'Means'],
							args.map((one) => describeArgument(name, one))
						)
					: '',
				command.rejections.length ? reasons(command.rejections) : ''
			];
		}),
		'## Other rejections',
		'These do not belong to one command.',
		reasons(Object.keys(rejections).filter((name) => !listed.has(name)))
	]);
}
