import { fromAnyCopy, fromCopy, isWhole } from './copy';
import { addressOf, files, ROOT } from './edition';

const PAGES = Object.keys(files)
	.filter((path) => path.endsWith('.html'))
	.map(addressOf);

export async function answer(request: Request): Promise<Response> {
	const { origin, pathname } = new URL(request.url);
	const address = origin + pathname;
	if (request.mode === 'navigate') return navigate(request, address);
	// Only a name made from the content means the same file in every version.
	const lasting = address.startsWith(`${ROOT}_app/immutable/`);
	return (await fromCopy(address)) ?? (lasting ? await fromAnyCopy(address) : undefined) ?? fetch(request);
}

async function navigate(request: Request, address: string): Promise<Response> {
	const folder = address.replace(/(\/index\.html|\/)?$/, '/');
	const page = [address, folder].find((known) => PAGES.includes(known));
	if (!page) return fetch(request).catch(() => signpost(404, 'No path goes this way.', 'Back to the valley'));
	const stored = async (): Promise<Response> => {
		const response = await fromCopy(page);
		if (!response) {
			const words =
				'The browser has cleared Heartwood’s offline copy. Connect once, and it will be fetched again.';
			return signpost(503, words, 'Try again');
		}
		// A page finds its files by relative paths, which need the slash.
		return page === `${address}/` ? Response.redirect(page + new URL(request.url).search) : response;
	};
	// The host may no longer have the files that a copy has lost, so the host's own page comes first.
	return (await isWhole()) ? stored() : fetch(request).catch(stored);
}

/** A page that needs no other file. */
function signpost(status: number, words: string, link: string): Response {
	const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Heartwood</title>
<body style="margin:30vh 24px;background:#17121c;color:#f6ead0;font:1.2rem Georgia,serif;text-align:center">
<main><h1>Heartwood</h1><p>${words}</p>
<a href="${ROOT}" style="display:inline-block;padding:12px;color:#f2ac57">${link}</a></main>`;
	return new Response(html, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
