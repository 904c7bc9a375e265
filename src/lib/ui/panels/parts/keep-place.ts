/**
 * What a button does often adds or removes something above it, as dropping a thing adds it to the ground.
 * This attachment scrolls the panel by as much, so that the button stays under the finger.
 */
export function keepPlace(root: HTMLElement): () => void {
	const panel = root.closest('[data-panel]')!;
	let pressed: { button: Element; top: number } | undefined;
	let gap = 0;
	const note = ({ type, target }: Event): void => {
		// A button that unfolds something scrolls to what it shows.
		const button = type === 'click' && (target as Element).closest('button:not([aria-expanded])');
		pressed = button ? { button, top: button.getBoundingClientRect().top } : undefined;
	};
	const observer = new MutationObserver(() => {
		const shift = pressed?.button.isConnected ? pressed.button.getBoundingClientRect().top - pressed.top : 0;
		if (Math.abs(shift) < 1) return;
		// Where the panel cannot scroll that far, it is given the room.
		const top = panel.scrollTop + shift - gap;
		gap = Math.max(0, -top);
		root.style.paddingTop = `${gap}px`;
		root.style.minHeight = `${top + gap + panel.clientHeight}px`;
		panel.scrollTop = top + gap;
	});
	// All but the first mean that the player may be scrolling.
	for (const type of ['click', 'pointerdown', 'wheel', 'keydown'])
		panel.addEventListener(type, note, { capture: true, passive: true });
	observer.observe(root, { childList: true, subtree: true });
	return () => observer.disconnect();
}
