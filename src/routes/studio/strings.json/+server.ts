import { json } from '@sveltejs/kit';
import strings from 'virtual:heartwood/strings';

// For translators. Like shipped.json, it is in no script and is left out of the offline copy.
export const prerender = true;

export function GET(): Response {
	return json(strings);
}
