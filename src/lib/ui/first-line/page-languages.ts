import built from 'virtual:heartwood/languages';
import { translateLine, type SaidLine } from '$lib/language/lines';
import { Translator } from '$lib/language/translator';
import { staysEnglish, type PageLanguages } from '$lib/runtime/language/protocol';
import { writingOf } from '$lib/runtime/language/tags';
import { OFFLINE_TEXTS } from '$lib/runtime/offline/notices';
import { START_UP_NOTICES } from './start-up-notices';

/** A prerendered page's text nodes and labels. */
function textsIn(html: string): string[] {
	const shown = html.replace(/<(script|style|noscript)\b.*?<\/\1>/gs, '<>');
	return [...shown.matchAll(/(?<=>)[^<]+|(?<=aria-label=")[^"]+/g)]
		.map(([text]) => text.trim().replaceAll('&lt;', '<').replaceAll('&quot;', '"').replaceAll('&amp;', '&'))
		.filter(Boolean);
}

/** The content of a page's `heartwood-languages` tag, ready for its quotes. Only the build runs it. */
export function pageLanguages(html: string, route: string | null, line?: SaidLine): string {
	const texts = [...START_UP_NOTICES, ...OFFLINE_TEXTS, ...textsIn(html)];
	const languages = built.map(({ tag, first, catalogues }) => {
		const translator = catalogues.reduce((all, one) => all.add(one), new Translator(tag));
		const pairs = texts.map((text) => [text, translator.lookUp(text)]);
		if (line) pairs.push([line.text, translateLine(translator, line)?.text]);
		const words = Object.fromEntries(
			pairs.filter(([text, translation]) => translation && translation !== text)
		);
		return { tag, ...writingOf(tag), first, words };
	});
	return JSON.stringify({ languages, staysEnglish: staysEnglish(route) } satisfies PageLanguages)
		.replaceAll('&', '&amp;')
		.replaceAll('"', '&quot;')
		.replaceAll('<', '&lt;');
}
