import * as v from 'valibot';

const stress = v.object({
	from: v.number(),
	to: v.number(),
	style: v.picklist(['italic', 'bold', 'underline', 'strike'])
});

/** A stretch of a line's text, by its offsets. Stretches may overlap. */
export type Stress = v.InferOutput<typeof stress>;

/** The fields of whatever holds a line's words. The text is always plain, so it can be shown anywhere as it is. */
export const wordingEntries = { text: v.string(), emphasis: v.optional(v.array(stress)) };

export interface Wording {
	text: string;
	emphasis?: Stress[];
}

/** The words alone, with no `emphasis` key where there is none. */
export function wordingOf({ text, emphasis }: { text: string; emphasis?: unknown }): Wording {
	return Array.isArray(emphasis) && emphasis.length ? { text, emphasis } : { text };
}

/** Part of a line, trimmed, with the emphasis that falls on it. */
export function excerpt({ text, emphasis = [] }: Wording, from: number, to = text.length): Wording {
	const part = text.slice(from, to);
	const start = from + part.length - part.trimStart().length;
	const kept = part.trim();
	return wordingOf({
		text: kept,
		emphasis: emphasis
			.map(({ from, to, style }) => ({
				from: Math.max(from - start, 0),
				to: Math.min(to - start, kept.length),
				style
			}))
			.filter(({ from, to }) => from < to)
	});
}

/** A line cut wherever its emphasis changes. */
export function runsOf({ text, emphasis = [] }: Wording): { text: string; styles: Stress['style'][] }[] {
	// An imported journal may hold anything here.
	const stresses = v.is(v.array(stress), emphasis) ? emphasis : [];
	const cuts = [...new Set([0, ...stresses.flatMap(({ from, to }) => [from, to])])]
		.filter((cut) => cut >= 0 && cut < text.length)
		.sort((a, b) => a - b);
	return cuts.map((cut, index) => ({
		text: text.slice(cut, cuts[index + 1]),
		styles: stresses.filter(({ from, to }) => from <= cut && cut < to).map(({ style }) => style)
	}));
}
