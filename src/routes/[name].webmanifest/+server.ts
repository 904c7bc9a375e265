import { readFileSync } from 'node:fs';
import { error, json } from '@sveltejs/kit';
import languages from 'virtual:heartwood/languages';
import { Translator } from '$lib/language/translator';
import { writingOf } from '$lib/runtime/language/tags';
import { manifestIn } from '$lib/ui/install/manifest';
import type { EntryGenerator, RequestHandler } from './$types';

// The variants of static/manifest.webmanifest: in each shipped language, and `by-file`, for hosts that refuse a
// folder's address. The usual manifests must keep their `start_url`, which identifies installed apps.
export const prerender = true;
export const trailingSlash = 'never';

const NAMES = ['by-file', ...languages.flatMap(({ tag }) => [`manifest.${tag}`, `by-file.${tag}`])];

export const entries: EntryGenerator = () => NAMES.map((name) => ({ name }));

export const GET: RequestHandler = ({ params: { name } }) => {
	if (!NAMES.includes(name)) error(404);
	const english = readFileSync('static/manifest.webmanifest', 'utf8');
	const start = name.startsWith('by-file') && { start_url: './index.html' };
	const language = languages.find(({ tag }) => name.endsWith(`.${tag}`));
	if (!language) return json({ ...JSON.parse(english), ...start });
	const { tag, catalogues } = language;
	const translator = catalogues.reduce((all, one) => all.add(one), new Translator(tag));
	const manifest = manifestIn(tag, english, (text) => translator.text(text));
	return json({ ...manifest, dir: writingOf(tag).dir, ...start });
};
