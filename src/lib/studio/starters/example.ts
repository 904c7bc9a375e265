import type { SourceFile } from '$lib/story/source';

const texts = import.meta.glob<string>('../../../../examples/lamplighter/**/*.{ink,yaml,svg}', {
	query: '?raw',
	import: 'default',
	eager: true
});

export const EXAMPLE: SourceFile[] = Object.entries(texts).map(([path, text]) => ({
	path: path.replace(/.*\/lamplighter\//, ''),
	text
}));
