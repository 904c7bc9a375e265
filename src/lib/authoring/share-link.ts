import { zipSync } from 'fflate';
import { fill } from '../kernel/values';
import { msg } from '../kernel/wording';
import type { SourceFile } from '../story/source';
import { mendFragment } from './link-text';
import { bytesOf, fromBase64, toBase64 } from './world/picture-file';

/** Every browser opens a link of this length. */
export const LONGEST_LINK = 32_000;
/** Some chat programs cut a message here. */
export const LONGEST_CHAT_MESSAGE = 2000;

const LONGEST_NAME = 60;
const VERSION = 1;
/** Version, name, the length of the data, and the data. The `.end` after it keeps a last `_` or `-` from being trimmed. */
const FRAGMENT = /^v(\d+)\.([^.]*)\.(\d+)\.([\w-]*)/;
/** So that one pack always makes one link. */
const NO_DATE = new Date(2000, 0, 1);

export class LinkError extends Error {
	override name = 'LinkError';
}

export function zipOf(sources: readonly SourceFile[]): Uint8Array<ArrayBuffer> {
	const files = Object.fromEntries(sources.map((source) => [source.path, bytesOf(source)]));
	return new Uint8Array(zipSync(files, { level: 9, mtime: NO_DATE }));
}

/** A link to the game at `site`, with the pack in its fragment, which a browser sends to no server. */
export function linkTo(site: string, name: string, sources: readonly SourceFile[]): string {
	const data = toBase64(zipOf(sources)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
	const label = encodeURIComponent(plainName(name)).replace(
		/[.!'()*~]/g,
		(mark) => `%${mark.charCodeAt(0).toString(16)}`
	);
	const page = new URL(site);
	// A site that is named by its file may be on a host that refuses a folder's address.
	page.pathname = page.pathname.replace(/(?:\/(index\.html)?)?$/, '/shared/$1');
	page.search = '';
	page.hash = `v${VERSION}.${label}.${data.length}.${data}.end`;
	return page.href;
}

/** Gives the zip that a link carries, which is then opened like any other. Throws a `LinkError` that names the cause. */
export function readLink(fragment: string): { name: string; zip: Uint8Array<ArrayBuffer> } {
	const text = mendFragment(fragment.replace(/^#/, ''));
	if (!text)
		throw new LinkError(
			msg('This link holds no pack. If it had a part after a “#”, that has been lost on the way.')
		);
	if (text.length > LONGEST_LINK * 2)
		throw new LinkError(msg('This link is too long to be one of Heartwood’s.'));
	const version = /^v(\d+)/.exec(text)?.[1];
	if (Number(version) > VERSION)
		throw new LinkError(msg('This link was made by a newer Heartwood. Update the game first.'));
	if (version === undefined && text !== 'v')
		throw new LinkError(msg('This is not a link to a Heartwood pack.'));
	const label = text.split('.')[1] ?? '';
	const [, , , length, data = ''] = FRAGMENT.exec(text) ?? [];
	if (length === undefined || (data.length < Number(length) && !text.includes('.end', label.length + 4))) {
		throw new LinkError(
			length === undefined
				? msg(
						'This link was cut short. Chat programs do that to long links. Copy the whole of it, or ask for the pack as a file.'
					)
				: fill(
						msg(
							'This link was cut short: {percent} % of it arrived. Chat programs do that to long links. Copy the whole of it, or ask for the pack as a file.'
						),
						{ percent: Math.floor((100 * data.length) / Number(length)) }
					)
		);
	}
	if (data.length !== Number(length) || data.length % 4 === 1)
		throw new LinkError(
			msg('This link was changed on the way. Ask for it again, or for the pack as a file.')
		);
	return { name: plainName(decoded(label)), zip: fromBase64(data.replaceAll('-', '+').replaceAll('_', '/')) };
}

function decoded(label: string): string {
	try {
		return decodeURIComponent(label);
	} catch {
		return label;
	}
}

function plainName(name: string): string {
	const letters = [...name.replace(/[\p{C}/\\]/gu, ' ').trim()];
	return letters.slice(0, LONGEST_NAME).join('').normalize() || 'pack';
}
