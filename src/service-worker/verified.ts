import { files } from './edition';

/** A copy of the response for the cache, if its hash is the one that the build listed. */
export async function verified(path: string, response: Response | undefined): Promise<Response | undefined> {
	if (!response?.ok) return undefined;
	const bytes = await response.arrayBuffer();
	const hash = files[path]!;
	const genuine = path.endsWith('.html') ? isStamped(bytes, hash) : (await sha256(bytes)) === hash;
	// A new response, because one that came through a redirect cannot answer a navigation.
	return genuine ? new Response(bytes, { headers: response.headers }) : undefined;
}

/** Hosts add their own tags to pages, so a page carries its hash at the end of its body, and is known by that. */
function isStamped(page: ArrayBuffer, hash: string): boolean {
	return new TextDecoder().decode(page).includes(hash);
}

async function sha256(bytes: ArrayBuffer): Promise<string> {
	const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
	return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
