import { onTestFinished } from 'vitest';
import { showIn } from '../../src/lib/language';
import { emptyCatalogue, textKey, type Catalogue } from '../../src/lib/language/catalogue';
import { Translator } from '../../src/lib/language/translator';

/** Shows the rest of a test in Spanish, with these texts by their English. Those with values can be traced. */
export function showInSpanish(texts: Record<string, string>, lines: Catalogue['lines'] = {}): void {
	showIn(
		new Translator('es').add({
			...emptyCatalogue(),
			texts: Object.fromEntries(Object.entries(texts).map(([text, shown]) => [textKey(text), shown])),
			patterns: Object.keys(texts).filter((text) => text.includes('{')),
			lines
		})
	);
	onTestFinished(() => showIn(new Translator()));
}
