import { render } from 'svelte/server';
import { compose } from '$lib/art/house';
import { readFirstLine } from '$lib/runtime/views/first-line';
import FirstLine from './FirstLine.svelte';

/** The opening's first line and its picture as HTML. Only the build runs it. */
export function prerenderFirstLine(): string {
	const { line, house } = readFirstLine();
	if (!line) return '';
	const picture = compose({ ...house, timeOfYear: undefined });
	return render(FirstLine, { props: { picture, line } }).body;
}
