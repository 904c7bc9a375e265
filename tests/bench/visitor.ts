/** Runs in the page. Plays the start of a visit in one manner, and leaves its times in `window.figures`. `labels` has the buttons' names in the page's language. */
export function visitor({
	manner,
	labels
}: {
	manner: 'glancer' | 'reader' | 'skipper' | 'regular';
	labels: Record<string, string>;
}) {
	/** 250 words a minute. */
	const WORD_MS = 240;
	const TAP_MS = 100;
	const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
	const find = (selector) => document.querySelector(selector);
	const button = (name, within = '') =>
		[...document.querySelectorAll(`${within} button`)].find(
			(button) =>
				button.textContent.includes(labels[name] ?? name) &&
				!button.disabled &&
				button.ariaDisabled !== 'true'
		);
	const words = () => find('[data-bubble] p:last-child, [data-words] p:last-child')?.textContent.trim();

	/** The time by which it has happened and been drawn. */
	const when = (happened) =>
		new Promise((resolve) => {
			const observer = new MutationObserver(look);
			function look() {
				if (!happened()) return;
				observer.disconnect();
				const note = () => resolve(performance.now());
				requestAnimationFrame(() => scheduler.postTask(note, { priority: 'user-blocking' }));
			}
			observer.observe(document, { subtree: true, childList: true, attributes: true });
			look();
		});
	const firstLine = () => when(() => find('[data-visit=first] #first-skip'));

	const glance = async () => ({ line: await firstLine() });

	async function read() {
		await firstLine();
		let wait = 0;
		for (let said; (said = words());) {
			await sleep(said.split(' ').length * WORD_MS);
			// The axe takes three pulls, and is no wait.
			for (let pull = 1; pull < 3; pull++)
				find(`[aria-label="${labels['Pull the axe'] ?? 'Pull the axe'}"]`)?.click();
			const wanted = performance.now();
			const tap = () => words() === said && button('Next line')?.click();
			const tapping = setInterval(tap, TAP_MS);
			tap();
			wait = Math.max(wait, (await when(() => words() !== said)) - wanted);
			clearInterval(tapping);
		}
		return { wait };
	}

	async function skip() {
		await firstLine();
		(button('Skip', '[data-house]') ?? find('#first-skip')).click();
		const chop = await when(() => button('Chop'));
		button('Chop').click();
		return { chop, remark: (await when(() => find('[data-bubble]'))) - chop };
	}

	/** The touch is a finger landing on a thing in the picture, and its answer the frame in which that is lit. */
	async function comeBack() {
		const greeting = when(() => find('[data-bubble]'));
		await when(() => find('.scene') && find('[data-thing]'));
		find('[data-thing]').dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
		return { touch: await when(() => find('[data-pressed]')), greeting: await greeting };
	}

	window.figures = { glancer: glance, reader: read, skipper: skip, regular: comeBack }[manner]();
}
