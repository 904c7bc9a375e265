import { bestLanguage, ENGLISH } from '../lib/language/catalogue';
import { OFFLINE_NOTICES } from '../lib/runtime/offline/notices';
import { ROOT, worker } from './edition';
import { playersLanguage } from './language';

function escaped(text: string): string {
	return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** A page that needs no other file. */
export async function noticePage(notice: keyof typeof OFFLINE_NOTICES, from: string): Promise<Response> {
	const { status, text, link } = OFFLINE_NOTICES[notice];
	const { languages = [] } = worker.HEARTWOOD;
	// A clearing takes the note of the player's language too.
	const noted = await playersLanguage().catch(() => '');
	const best = bestLanguage(noted ? [noted] : navigator.languages, [
		ENGLISH,
		...languages.map(({ tag }) => tag)
	]);
	const language = languages.find(({ tag, words }) => tag === best && words[text]);
	const shown = (english: string): string => escaped(language?.words[english] ?? english);
	const home = ROOT + (from.endsWith('.html') ? 'index.html' : '');
	const html = `<!doctype html><html lang="${language?.tag ?? ENGLISH}" dir="${language?.dir ?? 'ltr'}">
<meta name="viewport" content="width=device-width"><title>Heartwood</title>
<body style="margin:30vh 24px;background:#17121c;color:#f6ead0;font:1.2rem Georgia,serif;text-align:center">
<main><h1>Heartwood</h1><p>${shown(text)}</p>
<a href="${home}" style="display:inline-block;padding:12px;color:#f2ac57">${shown(link)}</a></main>`;
	return new Response(html, { status, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}
