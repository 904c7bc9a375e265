import { fromAnyCopy, fromCopy, isWhole, wasWhole } from './copy';
import { addressOf, files, ROOT } from './edition';

const LISTED = new Set(Object.keys(files).map(addressOf));
const PAGES = Object.keys(files)
	.filter((path) => path.endsWith('.html'))
	.map(addressOf);

export async function answer(request: Request): Promise<Response> {
	const { origin, pathname } = new URL(request.url);
	const address = origin + pathname;
	if (request.mode === 'navigate') return navigate(request, address);
	const stored = await fromCopy(address);
	if (stored) return stored;
	// The copy has lost a file. Checking it makes the next navigation go to the host.
	if (LISTED.has(address) && (await wasWhole())) await isWhole();
	// Only a name made from the content means the same file in every version.
	const lasting = address.startsWith(`${ROOT}_app/immutable/`);
	return (lasting ? await fromAnyCopy(address) : undefined) ?? fetch(request);
}

async function navigate(request: Request, address: string): Promise<Response> {
	const folder = address.replace(/(\/index\.html|\/)?$/, '/');
	const page = [address, folder].find((known) => PAGES.includes(known));
	if (!page)
		return fetch(request).catch(() =>
			plainPage(404, 'No path goes this way.', 'Back to the valley', address)
		);
	const [response, whole] = await Promise.all([fromCopy(page), wasWhole()]);
	const stored = (): Response => {
		if (!response) {
			const words =
				'The browser has cleared Heartwood’s offline copy. Connect once, and it will be fetched again.';
			return plainPage(503, words, 'Try again', address);
		}
		// A page finds its files by relative paths, which need the slash.
		return page === `${address}/` ? Response.redirect(page + new URL(request.url).search) : response;
	};
	if (response && whole) return stored();
	// The host may no longer have the files that a copy has lost, so the host's own page comes first.
	const hosted = await fetch(request).catch(stored);
	return hosted.status === 403 && address === page ? Response.redirect(`${page}index.html`) : hosted;
}

/** A page that needs no other file. */
function plainPage(status: number, words: string, link: string, from: string): Response {
	const home = ROOT + (from.endsWith('.html') ? 'index.html' : '');
	const html = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Heartwood</title>
<body style="margin:30vh 24px;background:#17121c;color:#f6ead0;font:1.2rem Georgia,serif;text-align:center">
<main><h1>Heartwood</h1><p>${words}</p>
<a href="${home}" style="display:inline-block;padding:12px;color:#f2ac57">${link}</a></main>`;
	return new Response(html, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
