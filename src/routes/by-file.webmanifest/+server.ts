import { readFileSync } from 'node:fs';
import { json } from '@sveltejs/kit';

// For hosts that refuse a folder's address. The usual manifest must keep its `start_url`, which identifies installed apps.
export const prerender = true;
export const trailingSlash = 'never';

export function GET(): Response {
	return json({
		...JSON.parse(readFileSync('static/manifest.webmanifest', 'utf8')),
		start_url: './index.html'
	});
}
