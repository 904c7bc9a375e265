import { counted } from '$lib/kernel/wording';
import type { Drafts } from '../drafts.svelte';
import { replace, type Edit, type Match } from './search';

/** Replaces across files, and takes each replacement back whole. */
export class Replacements {
	done: Edit[][] = $state.raw([]);

	constructor(private readonly drafts: Drafts) {}

	/** Says what it did. */
	apply(matches: readonly Match[], replacement: string): string {
		const edits = replace(this.drafts.files, matches, replacement);
		if (edits.length === 0) return 'That would change nothing.';
		this.make(edits);
		return `Replaced ${matches.length} in ${counted(edits.length, 'file')}.`;
	}

	make(edits: Edit[]): void {
		for (const { path, after } of edits) void this.drafts.put({ path, text: after });
		this.done = [...this.done, edits];
	}

	/** A file that has been written in since is left alone, since the new words would be lost. */
	undo(success = 'The replacement is undone.'): string {
		const edits = this.done.at(-1) ?? [];
		const changed = edits.filter(({ path, after }) => this.drafts.find(path)?.text !== after);
		for (const edit of edits)
			if (!changed.includes(edit)) void this.drafts.put({ path: edit.path, text: edit.before });
		this.done = [...this.done.slice(0, -1), ...(changed.length ? [changed] : [])];
		if (changed.length === 0) return success;
		const names = changed.map(({ path }) => path).join(', ');
		return `Not undone in ${names}, which you have changed since. Undo those changes first.`;
	}
}
