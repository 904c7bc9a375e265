import type { Handle } from '@sveltejs/kit';
import { pageLanguages } from '$lib/ui/first-line/page-languages';
import { prerenderFirstLine } from '$lib/ui/first-line/prerender';

/** It runs as the pages are prerendered. The first line stands outside the app, so that no script need carry it. */
export const handle: Handle = ({ event, resolve }) =>
	resolve(event, {
		transformPageChunk: ({ html }) => {
			const first = event.route.id === '/' ? prerenderFirstLine() : undefined;
			const page = html.replace('%heartwood.first-line%', () => first?.html ?? '');
			return page.replace('%heartwood.languages%', () => pageLanguages(page, event.route.id, first?.line));
		}
	});
