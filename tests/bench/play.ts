import { setTimeout as sleep } from 'node:timers/promises';
import { ready, storeGame } from '../support/page';
import { action, button, settledGame } from '../support/screen';
import { percentile, report, round } from './figures';
import { install } from './phone';

const TAPS = 60;
const FINGER_DOWN_MS = 80;

async function playing(newPhone, game) {
	const phone = await newPhone();
	await install(phone.page);
	await storeGame(phone.page, game);
	await phone.page.goto('./');
	await ready(phone.page);
	await sleep(3000);
	return phone;
}

/** The browser's own timing of each tap, from an event to the showing of the next frame, in steps of 8 ms. */
function timeTaps() {
	const least = 16;
	const taps = (window.taps = []);
	addEventListener('pointerdown', ({ timeStamp }) =>
		taps.push({ timeStamp, pointerdown: least, click: least })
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

/** Taps the places in turn at 4× slowdown, and gives the timing of each tap. */
async function tapInTurn({ page, devtools, slowDown }, places) {
	await page.evaluate(timeTaps);
	await slowDown(4);
	const touch = (type, touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
	for (let tap = 0; tap < TAPS; tap++) {
		const { x, y } = places[tap % places.length];
		await sleep(700);
		const down = touch('touchStart', [{ x: x + 20, y: y + 20 }]);
		await sleep(FINGER_DOWN_MS);
		await Promise.all([down, touch('touchEnd', [])]);
	}
	await sleep(700);
	const timed = await page.evaluate(() => window.taps);
	await page.context().close();
	if (timed.filter(({ lit }) => lit).length !== TAPS) throw new Error('A tap lit no button.');
	return timed;
}

/** Eats, chops, and opens and closes the pack, while Maud remarks on it. */
async function tapThroughGame(newPhone, reducedMotion) {
	const game = settledGame();
	game.act((ctx) => ctx.stagehand.give('BERRY', 40));
	const phone = await playing(newPhone, game);
	const { page } = phone;
	await page.emulateMedia({ reducedMotion });
	await button(page, 'Pack').click();
	await sleep(500);
	const close = await button(page, 'Close').boundingBox();
	await button(page, 'Close').click();
	const controls = [action(page, /^Eat/), action(page, /^Chop/), button(page, 'Pack')];
	return tapInTurn(phone, [...(await Promise.all(controls.map((one) => one.boundingBox()))), close]);
}

/** The least that this machine can do. */
async function tapOnEmptyPage(newPhone) {
	const phone = await newPhone();
	await phone.page.setContent(`<meta name="viewport" content="width=device-width" />
		<button data-pressed style="padding: 40px" onpointerdown="this.textContent = event.timeStamp"></button>`);
	return tapInTurn(phone, [{ x: 10, y: 10 }]);
}

export async function taps(newPhone) {
	const spread = (timed, type) => {
		const times = timed.map((tap) => tap[type]);
		return `${round(percentile(times, 0.95))} ms (median ${round(percentile(times, 0.5))})`;
	};
	const moving = await tapThroughGame(newPhone, 'no-preference');
	const [actions, panels] = [true, false].map((acts) => moving.filter((_, tap) => tap % 4 < 2 === acts));
	report(
		'Tap at 4× slowdown, 95th percentile: finger down to the button lit',
		spread(moving, 'pointerdown'),
		'50 ms'
	);
	report('The same with reduced motion', spread(await tapThroughGame(newPhone, 'reduce'), 'pointerdown'));
	report('The same on a page with one button', spread(await tapOnEmptyPage(newPhone), 'pointerdown'));
	report('Finger up to the next frame, for an action', spread(actions, 'click'));
	report('The same for a panel opening or closing', spread(panels, 'click'));
}

export async function idle(newPhone) {
	const game = settledGame();
	// Maud waits for a lull after her last remark, which is dated well ahead here so that she never gets one.
	game.setOptions({ chattiness: 'quiet' });
	game.act(({ speech }) => (speech.quietSince = 600));
	const { devtools } = await playing(newPhone, game);
	await devtools.send('Performance.enable');
	const busy = async () =>
		(await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
	// V8 collects the start's garbage some 20 seconds after it.
	await sleep(30_000);
	// A whole minute, so that it holds an autosave and a change of the light.
	const before = await busy();
	await sleep(60_000);
	const load = (((await busy()) - before) * 1000) / 60;
	report('Main thread while nobody speaks or acts, over a minute', `${round(load, 1)} ms a second`, '3 ms');
}
