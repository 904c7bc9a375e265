/** A button often goes with the thing it used up. This attachment keeps the focus where the button was. */
export function keepFocus(root: HTMLElement): () => void {
	let trail: HTMLElement[] = [];
	const remember = (event: Event): void => {
		trail = event
			.composedPath()
			.filter((step) => step instanceof HTMLElement && root.contains(step)) as HTMLElement[];
	};
	const observer = new MutationObserver(() => {
		if (trail[0]?.isConnected || document.activeElement !== document.body) return;
		const nearest = trail.find((element) => element.isConnected);
		nearest?.setAttribute('tabindex', '-1');
		nearest?.focus({ preventScroll: true });
	});
	root.addEventListener('focusin', remember);
	observer.observe(root, { childList: true, subtree: true });
	return () => observer.disconnect();
}
