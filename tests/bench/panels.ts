import { setTimeout as sleep } from 'node:timers/promises';
import { action, button } from '../support/screen';
import { compared, report } from './figures';
import { inTurn, playing } from './phone';
import { tapOn } from './taps';
import { yearOld } from './year-old';

const PANELS = ['Pack', 'Journal', 'Settings', 'More', 'Map'];
const LATER_OPENINGS = 2;
/** A panel is taken to be whole once nothing has been added to it for this long. */
const QUIET_MS = 1000;

/** From the finger's lifting to the end of the frame that draws the last thing added to the panel. */
function timeOpening(quiet: number) {
	window.opening = new Promise((resolve) => {
		let [lifted, timer] = [0, 0];
		addEventListener('pointerup', ({ timeStamp }) => (lifted = timeStamp), { once: true });
		const afterFrame = new MessageChannel();
		afterFrame.port1.onmessage = () => {
			const took = performance.now() - lifted;
			clearTimeout(timer);
			timer = setTimeout(() => (observer.disconnect(), resolve(took)), quiet);
		};
		const observer = new MutationObserver((changes) => {
			const inPanel = (node) => node.closest?.('[data-panel]') ?? node.querySelector?.('[data-panel] *');
			if (!changes.some(({ addedNodes }) => [...addedNodes].some(inPanel))) return;
			clearTimeout(timer);
			requestAnimationFrame(() => afterFrame.port2.postMessage(0));
		});
		observer.observe(document.body, { childList: true, subtree: true });
	});
}

export async function openOnce({ page, devtools }, name: string): Promise<number> {
	const box = await (name === 'Map' ? action(page, name) : button(page, name)).boundingBox();
	await page.evaluate(timeOpening, QUIET_MS);
	await tapOn(devtools, box);
	const took = await page.evaluate(() => window.opening);
	await page.keyboard.press('Escape');
	await page.locator('[data-panel]').waitFor({ state: 'hidden' });
	await sleep(500);
	return took;
}

/** One run on one site at 4× slowdown: each panel's first and later openings, in milliseconds. */
export async function measurePanels(newPhone, { game, journal }) {
	const phone = await playing(newPhone, game, { journal });
	const times: Record<string, { first: number; later: number }> = {};
	await phone.slowDown(4);
	for (const name of PANELS) {
		const [first, later] = [await openOnce(phone, name), []];
		while (later.length < LATER_OPENINGS) later.push(await openOnce(phone, name));
		times[name] = { first, later: later.reduce((sum, time) => sum + time) / later.length };
	}
	await phone.page.context().close();
	return times;
}

export async function panels(newPhone) {
	const year = yearOld();
	const sites = await inTurn([newPhone, newPhone.released], (site) => measurePanels(site, year));
	for (const opening of ['first', 'later']) {
		for (const name of PANELS) {
			const [now, released] = sites.map((runs) => runs.map((run) => run[name][opening]));
			report(`Opening ${name} after a year, ${opening}`, compared(now, released, 0, ' ms'), '0.4×');
		}
	}
}
