import type { Page } from '@playwright/test';

/**
 * In the top dialog, or else the page: what leaves the screen or scrolls sideways, what is too small to tap, and words
 * that break, spill or are clipped.
 */
export function layoutFaults(page: Page) {
	return page.evaluate(() => {
		const dialog = [...document.querySelectorAll('dialog:modal')].at(-1);
		const root = dialog ?? document.querySelector('main')!;
		const isShown = (element: Element) => dialog || element.checkVisibility({ visibilityProperty: true });
		const { left, right, top, bottom } = root.getBoundingClientRect();
		const faults =
			left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1 ? ['off screen'] : [];
		const body = dialog ? (dialog.querySelector('[data-panel]') ?? dialog) : document.documentElement;
		if (body.scrollWidth > body.clientWidth + 1) faults.push('scrolls sideways');
		for (const control of root.querySelectorAll<HTMLElement>('button, select, summary')) {
			if (isShown(control) && Math.min(control.offsetWidth, control.offsetHeight) < 44)
				faults.push(`small: ${control.textContent}`);
		}

		/** The boxes that hide what leaves them, as far out as one that can be scrolled. */
		function clipsOf(element: Element | null): DOMRect[] {
			if (!element || !root.contains(element)) return [];
			const { overflowX, overflowY } = getComputedStyle(element);
			if (/auto|scroll/.test(overflowY)) return [];
			const outer = clipsOf(element.parentElement);
			return overflowX === 'visible' ? outer : [element.getBoundingClientRect(), ...outer];
		}

		const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
		for (let text = texts.nextNode(); text; text = texts.nextNode()) {
			const parent = text.parentElement!;
			if (!text.textContent!.trim() || parent.closest('svg, .sr-only, [hidden]') || !isShown(parent))
				continue;
			// A caption in the picture may be wider than its thing.
			const room = (parent.closest('button:not([data-thing]), li') ?? root).getBoundingClientRect();
			// A meter's bar says the same as the word after its name, which gives way by design.
			const clips = parent.matches('[role=meter] span + span') ? [] : clipsOf(parent);
			// Chinese may break after any letter.
			for (const { 0: word, index } of text.textContent!.matchAll(/\p{sc=Han}|(?:(?!\p{sc=Han})\p{L})+/gu)) {
				const range = new Range();
				range.setStart(text, index);
				range.setEnd(text, index + word.length);
				const [box, rest] = range.getClientRects();
				if (!box) continue;
				const middle = box.top + box.height / 2;
				const spills = ({ left, right }: DOMRect) => box.left < left - 1 || box.right > right + 1;
				const isClipped = clips.some((clip) => spills(clip) || middle < clip.top || middle > clip.bottom);
				if (rest || spills(room) || isClipped)
					faults.push(`cut: ${word}, in <${parent.localName} class="${parent.className}">`);
			}
		}
		return faults;
	});
}
