import { fromAnyCopy, fromCopy, isWhole, wasWhole } from './copy';
import { addressOf, files, ROOT } from './edition';
import { noticePage } from './notice-page';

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
	if (!page) return fetch(request).catch(() => noticePage('unknown', address));
	const [response, whole] = await Promise.all([fromCopy(page), wasWhole()]);
	const stored = async (): Promise<Response> => {
		if (!response) return noticePage('cleared', address);
		// A page finds its files by relative paths, which need the slash.
		return page === `${address}/` ? Response.redirect(page + new URL(request.url).search) : response;
	};
	if (response && whole) return stored();
	// The host may no longer have the files that a copy has lost, so the host's own page comes first.
	const hosted = await fetch(request).catch(stored);
	return hosted.status === 403 && address === page ? Response.redirect(`${page}index.html`) : hosted;
}
