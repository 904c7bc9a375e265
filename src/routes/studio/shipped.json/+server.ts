import { json } from '@sveltejs/kit';
import { isPrelude } from '$lib/story/compile/includes';
import type { SourceFile } from '$lib/story/source';

// A file of its own, so that the sources are in no script and can be left out of the offline copy.
export const prerender = true;

const texts = import.meta.glob<string>('../../../../content/**/*.{ink,yaml}', {
	query: '?raw',
	import: 'default',
	eager: true
});

export function GET(): Response {
	const files: SourceFile[] = Object.entries(texts).map(([path, text]) => ({
		path: path.replace(/^(\.\.\/)+content\//, ''),
		text
	}));
	return json(files.filter(({ path }) => !isPrelude(path)));
}
