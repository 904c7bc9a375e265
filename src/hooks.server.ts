import type { Handle } from '@sveltejs/kit';
import { prerenderFirstLine } from '$lib/ui/first-line/prerender';

/** It runs as the pages are prerendered. The first line stands outside the app, so that no script need carry it. */
export const handle: Handle = ({ event, resolve }) =>
	resolve(event, {
		transformPageChunk: ({ html }) =>
			html.replace('%heartwood.first-line%', () => (event.route.id === '/' ? prerenderFirstLine() : ''))
	});
