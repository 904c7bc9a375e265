import type { Attachment } from 'svelte/attachments';

/** Far enough ahead that a picture is there before a scroll brings it in. */
const AHEAD = '25% 0px';

/** By the panel that scrolls. One observer for a pack's hundred pictures is far cheaper than one for each. */
const observers = new WeakMap<Element, IntersectionObserver>();
const waiting = new WeakMap<Element, () => void>();

function tell(seen: IntersectionObserverEntry[], observer: IntersectionObserver): void {
	for (const { target } of seen.filter(({ isIntersecting }) => isIntersecting)) {
		observer.unobserve(target);
		waiting.get(target)?.();
	}
}

/** Calls back once, when an element in a panel is in view or soon may be. */
export function whenNear(near: () => void): Attachment {
	return (element) => {
		const root = element.closest('[data-panel]');
		if (!root) return near();
		const observer = observers.get(root) ?? new IntersectionObserver(tell, { root, rootMargin: AHEAD });
		observers.set(root, observer);
		waiting.set(element, near);
		observer.observe(element);
		return () => observer.unobserve(element);
	};
}
