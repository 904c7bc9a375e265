/** Long enough for the quickest tap to be seen. */
const LINGER_MS = 80;

/** Marks a button as the finger lands. On a touch screen `:active` comes only once scrolling is ruled out. */
export function showPress({ target }: PointerEvent): void {
	const button = target instanceof Element && target.closest('button');
	if (!button) return;
	button.toggleAttribute('data-pressed', true);
	const lifted = new AbortController();
	for (const type of ['pointerup', 'pointercancel']) {
		const lift = (): void => {
			lifted.abort();
			setTimeout(() => button.removeAttribute('data-pressed'), LINGER_MS);
		};
		addEventListener(type, lift, { signal: lifted.signal });
	}
}
