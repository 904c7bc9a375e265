import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fragmentIn } from './link-text';
import { openPack } from './pack';
import { isError } from './problems';
import { LinkError, linkTo, readLink } from './share-link';

const SOURCES = [
	{ path: 'cast.yaml', text: 'hester:\n  name: Hester\n' },
	{ path: 'talk/owls.ink', text: '=== owl ===\n# on: drank\nHester: Čšť, an owl. 梟\n-> DONE\n' }
];
const link = linkTo('https://example.org/games/heartwood', 'Owls, vol. 2', SOURCES);
const { hash } = new URL(link);

function open(fragment: string) {
	const { name, zip } = readLink(fragment);
	const { sources, problems } = openPack(name, [{ path: 'pack.zip', size: zip.length, read: () => zip }]);
	return {
		name,
		problems,
		sources: sources.map(({ path, text }) => ({ path: path.replace('pack.zip/', ''), text }))
	};
}

describe('a link', () => {
	it('carries the whole pack after the #, and nothing of it before', () => {
		expect(link.split('#')[0]).toBe('https://example.org/games/heartwood/shared/');
		expect(open(hash)).toEqual({ name: 'Owls, vol. 2', sources: SOURCES, problems: [] });
	});

	it.each(['https://example.org', 'https://example.org/', 'https://example.org/?from=chat#top'])(
		'leads to the same page from %s',
		(site) => expect(linkTo(site, 'a', SOURCES).split('#')[0]).toBe('https://example.org/shared/')
	);

	it('names the page’s file if the site’s address does', () => {
		const [page] = linkTo('https://example.org/7/index.html?v=2', 'a', SOURCES).split('#');
		expect(page).toBe('https://example.org/7/shared/index.html');
	});

	it.each([
		['a full stop and a bracket after it', `${hash}.)`],
		['its last word gone', hash.replace(/\.end$/, '')],
		['line breaks in it', `${hash.slice(0, 70)}%0D%0A${hash.slice(70, 140)} ${hash.slice(140)}`]
	])('opens with %s', (_, fragment) => expect(open(fragment).sources).toEqual(SOURCES));

	const broken = (width: number, put: string) => link.replace(new RegExp(`.{${width}}`, 'g'), `$&${put}`);
	const escaped = (code: (hex: string) => string) =>
		link.replace(/(?<=\.UEs.*)[-_]/g, (mark) => code(mark.charCodeAt(0).toString(16).toUpperCase()));

	describe.each<[string, string[]]>([
		[
			'quoted in a reply',
			['\n> ', '\r\n> > ', '\n>>'].flatMap((put) => [49, 57, 61, 72].map((at) => broken(at, put)))
		],
		['quoted, and then escaped', [broken(72, '%0D%0A%3E%20'), broken(72, '%3E%20')]],
		['in quoted-printable', [50, 57, 75].flatMap((at) => [broken(at, '=\r\n'), broken(at, '=\n> ')])],
		['with quoted-printable’s escapes', [broken(72, '=20\n'), escaped((hex) => `=${hex}`)]],
		[
			'with unseen marks',
			[...'\u00ad\u200b\u200d\u2060\ufeff'].flatMap((put) => [49, 57].map((at) => broken(at, put)))
		],
		['with backslashes', [link.replace(/(?<=#.*)[-_.]/g, '\\$&')]],
		[
			'with escapes',
			[escaped((hex) => `%${hex}`), escaped((hex) => `%25${hex}`), link.replace(/(?<=#.*)\./g, '%2E')]
		],
		['in angle brackets', [`${link}>`, `${link.replace(/\.end$/, '')}>`]]
	])('that has been %s', (_, links) => {
		const whole = { name: 'Owls, vol. 2', sources: SOURCES, problems: [] };

		it('opens from the address bar', () => {
			expect(links).not.toContain(link);
			for (const changed of links) expect(open(new URL(changed).hash), changed).toEqual(whole);
		});

		it('opens when it is pasted', () => {
			for (const changed of links)
				expect(open(fragmentIn(`Pack #1: <${changed}`) ?? ''), changed).toEqual(whole);
		});
	});

	it.each([
		['a letter', `See #vote, then\n${link}\n\nYours, ${'with love. '.repeat(9000)}`],
		['Markdown', `[${link.slice(0, 90)}…](${link})`],
		['a mail filter’s address', `https://example.net/?url=${encodeURIComponent(link)}&by=filter`]
	])('is found in %s', (_, pasted) => expect(fragmentIn(pasted)).toBe(hash));

	it('is not found in other text', () => expect(fragmentIn('https://example.org/#valley')).toBeUndefined());

	it('keeps a > that is part of its name', () => {
		expect(readLink(new URL(linkTo('https://example.org', 'a > b', SOURCES)).hash).name).toBe('a > b');
	});

	it('says that it was cut short, wherever it was cut', () => {
		for (let length = 2; length < hash.length - '.end'.length; length++)
			expect(() => readLink(hash.slice(0, length)), `at ${length}`).toThrow(/cut short/);
	});

	it.each([
		['', /holds no pack/],
		['#section-2', /not a link to a Heartwood pack/],
		[hash.replace('#v1', '#v2'), /newer Heartwood/],
		[hash.slice(0, 80) + hash.slice(90), /changed on the way/],
		[`#v1.a.1.${'A'.repeat(100_000)}`, /too long/]
	])('is refused with its cause (%#)', (fragment, cause) => expect(() => readLink(fragment)).toThrow(cause));

	it('keeps folders and unprintable marks out of the name', () => {
		expect(readLink(hash.replace(/\.[^.]*/, '...%2Fa%E2%80%AEb'.replace(/^\.\./, ''))).name).toBe('a b');
	});

	it('gives the same pack or a refusal, whatever is done to it', () => {
		const edit = fc.tuple(fc.nat(hash.length), fc.nat(3), fc.string({ maxLength: 3 }));
		fc.assert(
			fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
				const damaged = edits.reduce(
					(text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
					hash
				);
				try {
					const { sources, problems } = open(damaged);
					const texts = SOURCES.map(({ text }) => text);
					if (!problems.length) expect(sources.map(({ text }) => text)).toEqual(texts);
					else expect(problems.some(isError) || sources.every(({ text }) => texts.includes(text))).toBe(true);
				} catch (error) {
					if (!(error instanceof LinkError)) throw error;
				}
			}),
			{ seed: 1, numRuns: 2000 }
		);
	});
});
