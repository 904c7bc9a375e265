import { on } from 'svelte/events';

const TRANSLATED = 'heartwood:translated';

export function announceTranslation(): void {
	document.dispatchEvent(new Event(TRANSLATED));
}

/** Calls back when words on screen may have changed size unasked. Returns the way to stop. */
export function onTextReshaped(listener: () => void): () => void {
	let listening = true;
	const hear = (): void => void (listening && listener());
	// Each face is asked, because Safari before 26.2 never fires `loadingdone`.
	for (const face of document.fonts) if (face.status !== 'loaded') face.loaded.then(hear, () => {});
	const stop = on(document, TRANSLATED, hear);
	return () => {
		listening = false;
		stop();
	};
}
