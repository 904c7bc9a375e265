import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { PageLanguages } from '../../lib/runtime/language/protocol';
import { OFFLINE_TEXTS } from '../../lib/runtime/offline/notices';
import type { Edition, OfflineList } from '../../lib/runtime/offline/protocol';

const WORKER = 'service-worker.js';
const FIRST_LINE = /^self\.HEARTWOOD=(.*);\n/;
const LANGUAGES = /<meta name="heartwood-languages" content="([^"]*)"/;
const STAMP = /<meta itemprop="heartwood-page" content="\w+">/;

/** What play needs. Anything else in the folder may be the host's own, like `_headers`, and never served. */
const NEEDED =
	/^(_app\/immutable\/.*|(.*\/)?index\.html|(manifest|by-file)(\.[\w-]+)?\.webmanifest|icons\/favicon\.svg)$/;

/**
 * Writes the offline copy's files and hashes into the first line of a built site's service worker. Call it again
 * after any change to the folder. `more` adds paths from the site's root, which later calls keep.
 */
export function writeOfflineList(site: string, more: readonly string[] = []): Edition {
	const script = readFileSync(join(site, WORKER), 'utf8');
	const listed: OfflineList = JSON.parse(FIRST_LINE.exec(script)?.[1] ?? '{}').files ?? {};
	const present = filesIn(site);
	const absent = more.find((path) => !present.includes(path));
	if (absent) throw new Error(`${absent} cannot be kept offline: there is no such file in ${site}.`);
	const paths = present.filter((path) => NEEDED.test(path) || more.includes(path) || path in listed);
	const files = Object.fromEntries(paths.map((path) => [path, hashFile(join(site, path))]));
	const edition = {
		version: sha256(JSON.stringify(files)).slice(0, 16),
		files,
		languages: languagesIn(site)
	};
	writeFileSync(
		join(site, WORKER),
		`self.HEARTWOOD=${JSON.stringify(edition)};\n${script.replace(FIRST_LINE, '')}`
	);
	return edition;
}

/** From the game's page, which the worker may have lost by the time that it needs them. */
function languagesIn(site: string): Edition['languages'] {
	const [, content] = LANGUAGES.exec(readFileSync(join(site, 'index.html'), 'utf8')) ?? [];
	if (!content) return undefined;
	const text = content.replaceAll('&lt;', '<').replaceAll('&quot;', '"').replaceAll('&amp;', '&');
	return (JSON.parse(text) as PageLanguages).languages.map(({ tag, dir, words }) => ({
		tag,
		dir,
		words: Object.fromEntries(OFFLINE_TEXTS.map((english) => [english, words[english]]))
	}));
}

function filesIn(site: string): string[] {
	return readdirSync(site, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
		.map(({ parentPath, name }) => relative(site, join(parentPath, name)).replaceAll(sep, '/'))
		.sort();
}

/** A page is stamped with its hash, by which the worker knows it whatever tags a host adds. */
function hashFile(file: string): string {
	if (!file.endsWith('.html')) return sha256(readFileSync(file));
	const page = readFileSync(file, 'utf8').replace(STAMP, '');
	const hash = sha256(page);
	// At the end, so that a page cut short in the upload lacks it.
	const end = page.includes('</body>') ? page.lastIndexOf('</body>') : page.length;
	writeFileSync(
		file,
		`${page.slice(0, end)}<meta itemprop="heartwood-page" content="${hash}">${page.slice(end)}`
	);
	return hash;
}

function sha256(content: string | Buffer): string {
	return createHash('sha256').update(content).digest('hex');
}
