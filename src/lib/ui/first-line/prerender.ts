import { render } from 'svelte/server';
import { compose } from '$lib/art/house';
import { readFirstLine } from '$lib/runtime/views/first-line';
import type { Line } from '$lib/runtime/views/lines';
import FirstLine from './FirstLine.svelte';

/** The opening's first line and its picture as HTML. Only the build runs it. */
export function prerenderFirstLine(): { html: string; line?: Line } {
	const { line, house } = readFirstLine();
	if (!line) return { html: '' };
	const picture = compose({ ...house, timeOfYear: undefined });
	return { html: render(FirstLine, { props: { picture, line } }).body, line };
}
