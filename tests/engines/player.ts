import { expect } from '@playwright/test';
import type { Driver } from './engine';

const WAITING = { timeout: 45_000, intervals: [250] };

/**
 * The middle of the first control of that name that a finger could press now. It runs in the page. The page may
 * change before the click arrives, so a click that would land on anything else is dropped.
 */
function findControl(pattern: string) {
	const page = window as { aimedAt?: Element | null };
	if (page.aimedAt === undefined) {
		page.aimedAt = null;
		for (const type of ['pointerdown', 'mousedown', 'click']) {
			addEventListener(
				type,
				(event) => {
					if (!event.isTrusted || page.aimedAt?.contains(event.target as Node)) return;
					event.stopImmediatePropagation();
					event.preventDefault();
				},
				true
			);
		}
	}
	for (const control of document.querySelectorAll('button, a')) {
		const name = control.getAttribute('aria-label') ?? control.textContent.trim();
		if (!new RegExp(pattern).test(name) || control.matches('[aria-disabled=true]')) continue;
		if (control.closest('dialog')) control.scrollIntoView({ block: 'nearest' });
		const { x, y, width, height } = control.getBoundingClientRect();
		const point = [Math.round(x + width / 2), Math.round(y + height / 2)] as const;
		if (width === 0 || !control.contains(document.elementFromPoint(...point))) continue;
		page.aimedAt = control;
		return point;
	}
	return null;
}

/** Plays in real time, with drivers that wait for nothing: each step is tried until its effect shows. */
export class Player {
	constructor(readonly driver: Driver) {}

	/** The text of all that a selector matches. */
	read(selector: string) {
		const all = `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
		return this.driver.evaluate<string>(`${all}.map((element) => element.textContent).join(' ')`);
	}

	/** Presses the first of these controls that can be pressed, if any can. */
	async tryPressing(...names: RegExp[]) {
		for (const { source } of names) {
			const point = await this.driver.evaluate<[number, number] | null>(
				`(${findControl})(${JSON.stringify(source)})`
			);
			if (point) return this.driver.click(...point);
		}
	}

	/** Waits until a part of the page has these words, and meanwhile presses what may bring them. */
	async until(selector: string, words: RegExp, ...presses: RegExp[]) {
		await expect(async () => {
			if (words.test(await this.read(selector))) return;
			await this.tryPressing(...presses);
			// Time for a press to take effect, so that it is seldom made twice.
			await expect.poll(() => this.read(selector), { timeout: 1500, message: selector }).toMatch(words);
		}).toPass(WAITING);
	}

	async untilTrue(expression: string) {
		await expect(async () =>
			expect(await this.driver.evaluate(`Boolean(${expression})`), expression).toBe(true)
		).toPass(WAITING);
	}

	ready() {
		return this.untilTrue(`document.documentElement.dataset.game === 'ready'`);
	}

	/** Goes by a script of the page's own, since a driver may wait for ever on a page out of the cache. */
	async navigate(script: string) {
		await this.driver.evaluate(`(window.leaving = true, void setTimeout(() => ${script}, 50))`);
		await this.untilTrue('!window.leaving');
	}
}
