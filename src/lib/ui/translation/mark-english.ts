import { ENGLISH } from '$lib/language/catalogue';
import { language } from '$lib/runtime/language/language.svelte';
import { Untranslated } from './untranslated';

const LABELS = ['aria-label', 'alt', 'title', 'placeholder'];

/** An element's own words: its text, or else its labels. */
function wordsOf(element: Element): string[] {
	const worded = (texts: (string | null)[]): string[] =>
		texts.flatMap((text) => (text && /\p{L}/u.test(text) ? text : []));
	const texts = worded([...element.childNodes].map((node) => (node instanceof Text ? node.data : null)));
	return texts.length ? texts : worded(LABELS.map((name) => element.getAttribute(name)));
}

/**
 * Gives `lang="en"` to the elements whose words have no translation, so that a screen reader changes its voice.
 * The page is watched only once something has been missed. Returns the way to stop.
 */
export function markEnglish(root: HTMLElement): () => void {
	let [tag, untranslated] = [ENGLISH, new Untranslated()];
	const marks = new Map<Element, string>();
	const observer = new MutationObserver(markSoon);
	let [isWatching, isDue] = [false, false];

	function mark(element: Element, inherited: string): void {
		// A line says its own language.
		if (element.hasAttribute('lang') && element.getAttribute('lang') !== marks.get(element)) return;
		const words = wordsOf(element);
		const own = words.length ? (words.every((text) => untranslated.has(text)) ? ENGLISH : tag) : inherited;
		if (own === inherited) unmark(element);
		else if (marks.get(element) !== own) {
			marks.set(element, own);
			element.setAttribute('lang', own);
		}
		if (element instanceof HTMLElement) for (const child of element.children) mark(child, own);
	}

	function unmark(element: Element): void {
		if (!marks.has(element)) return;
		if (element.getAttribute('lang') === marks.get(element)) element.removeAttribute('lang');
		marks.delete(element);
	}

	function markSoon(): void {
		if (isDue) return;
		isDue = true;
		queueMicrotask(() => {
			isDue = false;
			for (const element of marks.keys()) if (!element.isConnected) unmark(element);
			if (isWatching) mark(root, tag);
		});
	}

	function watch(): void {
		if (!isWatching)
			observer.observe(root, {
				subtree: true,
				childList: true,
				characterData: true,
				attributeFilter: LABELS
			});
		isWatching = true;
		markSoon();
	}

	function rest(): void {
		observer.disconnect();
		isWatching = false;
		for (const element of marks.keys()) unmark(element);
	}

	function listen(): void {
		const { translator } = language;
		if (translator.language !== tag) {
			rest();
			[tag, untranslated] = [translator.language, new Untranslated()];
		}
		if (tag.split('-')[0] === ENGLISH) return;
		translator.onTranslated = (text) => untranslated.noteTranslated(text);
		translator.onMissing = (text) => void (untranslated.noteMissing(text) && watch());
	}

	listen();
	const stop = language.onChange(listen);
	return () => {
		stop();
		rest();
	};
}
