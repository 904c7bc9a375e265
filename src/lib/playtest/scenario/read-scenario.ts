import * as v from 'valibot';
import type { Names } from '../../authoring/names';
import { suggest } from '../../authoring/nearest';
import { languageTag } from '../../authoring/translation/po-read';
import { YamlFile } from '../../authoring/yaml-file';
import { METERS } from '../../character/meters/state';
import { formatLocalTime, parseLocalTime } from '../../kernel/calendar/dates';
import { DEFAULT_NOW } from '../../kernel/calendar/state';
import { amount, condition, count, finite, text } from '../../kernel/schema';
import { PHASES } from '../../kernel/time/valley-days';
import { own } from '../../kernel/values';
import type { Problem, SourceFile } from '../../story/source';

const integer = v.pipe(v.number(), v.safeInteger());
const word = <const Words extends readonly string[]>(words: Words): v.GenericSchema<string, Words[number]> =>
	v.pipe(v.string(), v.trim(), v.toLowerCase(), v.picklist(words));

const settings = v.strictObject({
	seed: v.nullish(integer, 1),
	packs: v.nullish(
		v.union([
			v.array(text),
			v.pipe(
				text,
				v.transform((path) => [path])
			)
		]),
		[]
	),
	now: v.nullish(
		v.pipe(
			v.string(),
			v.transform(parseLocalTime),
			v.number('should be a real date and time, such as 2027-03-20T08:30')
		),
		formatLocalTime(DEFAULT_NOW)
	),
	language: v.nullish(
		v.pipe(v.string(), v.transform(languageTag), v.string('should be a language’s tag, such as es'))
	),
	hemisphere: v.nullish(word(['north', 'south']), 'north'),
	core: v.nullish(v.boolean(), true),
	intro: v.nullish(v.boolean(), false),
	choices: v.nullish(word(['first', 'random', 'manual']), 'first'),
	steps: v.nullable(v.array(v.unknown()), [])
});

const arrangement = v.strictObject({
	...v.entriesFromList(METERS, v.optional(finite)),
	...v.entriesFromList(
		METERS.map((meter) => `${meter}_pct` as const),
		v.optional(finite)
	),
	xp: v.optional(amount),
	day: v.optional(v.pipe(count, v.maxValue(1e6))),
	phase: v.optional(word(PHASES))
});

const clauses = v.union([
	text,
	v.pipe(
		v.array(text),
		v.nonEmpty(),
		v.transform((list) => list.join(', '))
	)
]);

const STEPS = {
	do: v.looseObject({ do: v.pipe(text, v.toLowerCase()) }),
	set: v.strictObject({ set: arrangement }),
	give: v.strictObject({ give: v.record(v.string(), integer) }),
	remember: v.strictObject({ remember: v.record(v.string(), v.union([v.string(), finite, v.boolean()])) }),
	wait: v.strictObject({ wait: amount }),
	away: v.strictObject({ away: finite }),
	reload: v.strictObject({ reload: v.boolean() }),
	play: v.strictObject({ play: text }),
	thread: v.strictObject({ thread: text, stage: v.optional(count, 1) }),
	choose: v.strictObject({ choose: integer, text: v.optional(v.string()) }),
	expect: v.strictObject({ expect: v.pipe(clauses, condition) }),
	facts: v.strictObject({ facts: v.boolean() })
};

/** Tagged with its kind, because a command's arguments may share a name with another step. */
export type Step = {
	[Kind in keyof typeof STEPS]: { kind: Kind; line: number; step: v.InferOutput<(typeof STEPS)[Kind]> };
}[keyof typeof STEPS];

export interface Scenario extends Omit<v.InferOutput<typeof settings>, 'steps'> {
	path: string;
	steps: Step[];
}

/** Finds every fault before any step is played. There is a scenario only if there are no errors. */
export function readScenario(
	source: SourceFile,
	namesWith: (packs: string[]) => Names
): { scenario?: Scenario; problems: Problem[] } {
	const file = new YamlFile(source);
	if (file.problems.length) return { problems: file.problems };
	if (!isMapping(file.value)) {
		return {
			problems: [file.problem([], 'A scenario holds "steps:" with a list under it, such as "- wait: 30".')]
		};
	}
	const head = v.safeParse(settings, file.value);
	const problems = head.issues?.map((issue) => file.issue(issue, [], Object.keys(settings.entries))) ?? [];
	const listed = v.safeParse(settings.entries.packs, file.value.packs);
	const names = namesWith(listed.success ? listed.output : []);
	const written: unknown[] = Array.isArray(file.value.steps) ? file.value.steps : [];
	const steps = written.flatMap(
		(step, index) => readStep(file, step, ['steps', index], names, problems) ?? []
	);
	return head.success && problems.length === 0
		? { scenario: { ...head.output, path: file.path, steps }, problems: file.warnings }
		: { problems: [...problems, ...file.warnings] };
}

function readStep(
	file: YamlFile,
	step: unknown,
	place: (string | number)[],
	names: Names,
	problems: Problem[]
): Step | undefined {
	const keys = isMapping(step) ? Object.keys(step) : [];
	const kinds = Object.keys(STEPS) as (keyof typeof STEPS)[];
	const kind = kinds.find((kind) => keys.includes(kind));
	const fault = (message: string, ...within: string[]): undefined =>
		void problems.push(file.problem([...place, ...within], message));
	if (!kind) {
		const name = keys[0] ?? String(step);
		const help = own(STEPS, name) ? '' : suggest(name, kinds);
		return fault(
			`Unknown step "${name}".${help || ` A step is one of ${kinds.join(', ')}, then a colon and a value.`}`
		);
	}
	const second = kind !== 'do' && keys.find((key) => key !== kind && own(STEPS, key));
	if (second) return fault(`"${kind}" and "${second}" are two steps. Begin each with a dash.`);
	const parsed = v.safeParse(STEPS[kind], step);
	for (const issue of parsed.issues ?? [])
		problems.push(file.issue(issue, place, Object.keys(arrangement.entries)));
	if (!parsed.success) return undefined;
	const items = names.idsOf('items');
	for (const item of kind === 'give' ? Object.keys((step as { give: object }).give) : []) {
		if (!items.includes(item)) fault(`Unknown item "${item}".${suggest(item, items)}`, 'give', item);
	}
	if (kind === 'thread') {
		const { thread, stage } = parsed.output as v.InferOutput<typeof STEPS.thread>;
		const stages = own(names.data.threads, thread)?.stages.length;
		if (!stages) fault(`Unknown thread "${thread}".${suggest(thread, names.idsOf('threads'))}`, 'thread');
		else if (stage > stages) fault(`The last stage of "${thread}" is number ${stages}.`, 'stage');
	}
	return { kind, line: file.problem(place, '').line, step: parsed.output } as Step;
}

function isMapping(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}
