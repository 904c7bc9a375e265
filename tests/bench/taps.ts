import { setTimeout as sleep } from 'node:timers/promises';
import { action, button, settledGame } from '../support/screen';
import { median, percentile, repeated, report, round, spread } from './figures';
import { playing } from './phone';

const TAPS = 40;
const FINGER_DOWN_MS = 80;

/** The finger lifts on time, however busy the page is. */
export async function tapOn(devtools, { x, y, width, height }) {
	const touch = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
	const down = touch('touchStart', [{ x: x + width / 2, y: y + height / 2 }]);
	await sleep(FINGER_DOWN_MS);
	await Promise.all([down, touch('touchEnd', [])]);
}

/** The browser's own timing of each tap, from an event to the showing of the next frame, in steps of 8 ms. */
function timeTaps() {
	const least = 16;
	const taps = (window.taps = []);
	addEventListener('pointerdown', ({ timeStamp, target }) =>
		taps.push({ timeStamp, pointerdown: least, click: least, acts: Boolean(target.closest('[data-thing]')) })
	);
	// By now the game's own listener has run.
	addEventListener(
		'pointerdown',
		() => (taps.at(-1).lit = Boolean(document.querySelector('[data-pressed]')))
	);
	new PerformanceObserver((list) => {
		for (const { name, startTime, duration } of list.getEntries()) {
			taps.findLast(({ timeStamp }) => timeStamp <= startTime + 1)[name] = duration;
		}
	}).observe({ type: 'event', durationThreshold: least });
}

/** Taps the buttons in turn at 4× slowdown, and gives the timing of each tap that lit one. */
async function tapInTurn({ page, devtools, slowDown }, buttons) {
	await page.evaluate(timeTaps);
	await slowDown(4);
	for (let tap = 0; tap < TAPS; tap++) {
		// Things come and go in the picture: the trees run out, and a remark may ask for an answer.
		const target = buttons[tap % buttons.length];
		const box = await target.boundingBox({ timeout: 2000 }).catch(() => undefined);
		if (!box) continue;
		await sleep(700);
		await tapOn(devtools, box);
	}
	await sleep(700);
	const timed = await page.evaluate(() => window.taps.filter(({ lit }) => lit));
	await page.context().close();
	if (timed.length < TAPS * 0.75) throw new Error(`Only ${timed.length} of ${TAPS} taps lit a button.`);
	return timed;
}

/** Eats, chops, and opens and closes the pack, while Maud remarks on it. */
async function tapThroughGame(newPhone) {
	const game = settledGame();
	game.act((ctx) => ctx.stagehand.give('BERRY', 40));
	const phone = await playing(newPhone, game);
	const { page } = phone;
	return tapInTurn(phone, [
		action(page, /^Eat/),
		action(page, /^Chop/),
		button(page, 'Pack'),
		button(page, 'Close')
	]);
}

/** The least that this machine can do. */
async function tapOnEmptyPage(newPhone) {
	const phone = await newPhone();
	await phone.page.setContent(`<meta name="viewport" content="width=device-width" />
		<button data-pressed style="padding: 40px" onpointerdown="this.textContent = event.timeStamp"></button>`);
	return tapInTurn(phone, [phone.page.locator('button')]);
}

const slow = (timed, type) =>
	percentile(
		timed.map((tap) => tap[type]),
		0.95
	);

/** One run on one site. Each figure is a 95th percentile in milliseconds, up to the next frame. */
export async function measureTaps(newPhone) {
	const game = await tapThroughGame(newPhone);
	const [action, panel] = [true, false].map((acts) =>
		slow(
			game.filter((tap) => tap.acts === acts),
			'click'
		)
	);
	return {
		lit: slow(game, 'pointerdown'),
		least: slow(await tapOnEmptyPage(newPhone), 'pointerdown'),
		action,
		panel
	};
}

export async function taps(newPhone) {
	const runs = await repeated(() => measureTaps(newPhone));
	const [lit, least, action, panel] = ['lit', 'least', 'action', 'panel'].map((figure) =>
		runs.map((run) => run[figure])
	);
	report(
		'Tap at 4× slowdown, 95th percentile, against a page with one button',
		`${round(median(lit) / median(least), 1)}×: ${spread(lit, 0, ' ms')} to ${spread(least, 0, ' ms')}`,
		'2×'
	);
	report(
		'Finger up to the next frame, for an action and for a panel',
		`${median(action)} ms, ${median(panel)} ms`
	);
}
