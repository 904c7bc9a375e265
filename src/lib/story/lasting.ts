import type { Story } from 'inkjs';
import * as v from 'valibot';
import { hash } from '../kernel/hash';
import { numbersByName } from '../kernel/schema';
import { own } from '../kernel/values';

export const savedLasting = v.object({
	/** Keeps a shuffle's order from one telling to the next. */
	seed: v.number(),
	/** How often each knot, label, option and sequence has been passed. */
	counts: numbersByName
});

/** What the `lasting` storylets of one file keep between their tellings. */
export type Lasting = v.InferOutput<typeof savedLasting>;

type Container = Story['mainContentContainer'];

/** What is read of ink's instructions, whose classes the runtime does not export. */
interface Part extends Partial<Pick<Container, 'content' | 'namedOnlyContent' | 'name'>> {
	value?: unknown;
	choiceTarget?: Container | null;
}

/** ink's names for options, gathers, branches and a sequence's alternatives, which go by position. */
const POSITIONAL = /^([cg]-\d+|s\d*|b|\$r\d)$/;

/** Each part that ink counts, by a name that an edit elsewhere does not change. */
export class Counted {
	private readonly containers = new Map<string, Container>();

	constructor(private readonly story: Story) {
		this.visit(story.mainContentContainer, '', new Map());
	}

	restore({ counts }: Lasting): void {
		// ink has no way to set a count but through its saved state, which is otherwise unsafe to keep.
		const visits = (this.story.state as unknown as { _visitCounts: Map<string, number> })._visitCounts;
		for (const [name, container] of this.containers) {
			const count = own(counts, name);
			if (count) visits.set(container.path.toString(), count);
		}
	}

	counts(): Lasting['counts'] {
		const counts = [...this.containers].map(
			([name, container]) => [name, this.story.state.VisitCountForContainer(container) ?? 0] as const
		);
		return Object.fromEntries(counts.filter(([, count]) => count > 0));
	}

	/** An option goes by its words or its `id`, a sequence by its first alternative, and the rest by their names. */
	private visit(container: Container, within: string, options: Map<Container, string>): void {
		const named = container.name && !POSITIONAL.test(container.name);
		const place = named ? `${within}.${container.name}` : within;
		if (container.visitsShouldBeCounted) {
			const first = container.namedOnlyContent?.get('s0');
			const words = options.get(container) ?? (first && `| ${wordsIn(first)}`);
			let name = words === undefined ? place : `${place} ${hash(words)}`;
			while (this.containers.has(name)) name += '+';
			this.containers.set(name, container);
		}
		noteOptions(container, options);
		const inside = [...container.content, ...(container.namedOnlyContent?.values() ?? [])];
		for (const part of inside as Part[]) if (part.content) this.visit(part as Container, place, options);
	}
}

function noteOptions(container: Container, options: Map<Container, string>): void {
	let words = wordsIn(container.namedOnlyContent?.get('s'));
	for (const part of container.content as Part[]) {
		// A line that is said before the options ends with a line break.
		if (part.value === '\n') words = '';
		else if (typeof part.value === 'string') words += part.value;
		if (!part.choiceTarget) continue;
		options.set(part.choiceTarget, /\bid\s*:\s*\S+/.exec(words)?.[0] ?? words.trim());
		words = '';
	}
}

function wordsIn(part: unknown): string {
	const { value, content = [] } = (part ?? {}) as Part;
	return typeof value === 'string' ? value : content.map(wordsIn).join('');
}
