/**
 * Calls back once, when the browser has next laid the page out and before it paints. Measuring then forces no
 * layout. Returns the way to cancel.
 */
export function afterLayout(element: Element, measure: () => void): () => void {
	const observer = new ResizeObserver(() => {
		observer.disconnect();
		measure();
	});
	observer.observe(element);
	return () => observer.disconnect();
}
