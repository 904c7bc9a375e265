import { setTimeout as sleep } from 'node:timers/promises';
import { settledGame } from '../support/screen';
import { report, round } from './figures';
import { inTurn, playing } from './phone';

/** V8 collects the start's garbage once, 20 to 35 seconds after it. */
const SETTLING_SECONDS = 45;
/** Long enough to hold an autosave and a change of the light. */
const MEASURED_SECONDS = 60;

/** One site's milliseconds of processor time a second with the valley at rest: in every process, and on the page's main thread. */
async function restingLoad(newPhone) {
	const game = settledGame();
	// Maud waits for a lull after her last remark, which is dated well ahead here so that she never gets one.
	game.setOptions({ chattiness: 'quiet' });
	game.act(({ speech }) => (speech.quietSince = 600));
	const { page, devtools } = await playing(newPhone, game);
	const processes = await page.context().browser().newBrowserCDPSession();
	await devtools.send('Performance.enable');
	const spent = async () => ({
		processes: (await processes.send('SystemInfo.getProcessInfo')).processInfo,
		main: (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
			.value
	});
	await sleep(SETTLING_SECONDS * 1000);
	const before = await spent();
	await sleep(MEASURED_SECONDS * 1000);
	const after = await spent();
	await page.context().close();
	const earlier = new Map(before.processes.map(({ id, cpuTime }) => [id, cpuTime]));
	const whole = after.processes.reduce((sum, { id, cpuTime }) => sum + cpuTime - (earlier.get(id) ?? 0), 0);
	const perSecond = (seconds) => (seconds * 1000) / MEASURED_SECONDS;
	return { browser: perSecond(whole), main: perSecond(after.main - before.main) };
}

export async function idle(newPhone) {
	const sites = await inTurn([newPhone, newPhone.released], restingLoad, 1);
	const [[now], [released]] = sites;
	const figures = (of, digits, unit) =>
		`${round(of(now), digits)} against ${round(of(released), digits)} ${unit}: ${round(of(now) / of(released), 2)}×`;
	report(
		'The whole browser with the valley at rest',
		figures(({ browser }) => browser / 10, 1, '% of a core'),
		'0.5×'
	);
	report(
		'The main thread at rest',
		figures(({ main }) => main, 1, 'ms a second'),
		'3 ms'
	);
}
