import { setTimeout as sleep } from 'node:timers/promises';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { distance } from '../../src/lib/world/map/hex';
import { action, settledGame, standAt } from '../support/screen';
import { compared, report } from './figures';
import { inTurn, playing } from './phone';

const FILMED_MS = 15_000;

/** The share of frames that were wanted and came late or incomplete, as the browser's own trace marks them. */
async function droppedFrames({ page, slowDown }, meanwhile) {
	const browser = page.context().browser();
	await slowDown(4);
	await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline.frame'] });
	await meanwhile();
	const { traceEvents } = JSON.parse(await browser.stopTracing());
	const numbers = (kind) =>
		traceEvents.filter(({ name }) => name === kind).map(({ args }) => args.frameSeqId);
	const [dropped, drawn] = [numbers('DroppedFrame'), numbers('DrawFrame')];
	if (drawn.length === 0) throw new Error('The trace holds no frames.');
	return { dropped: new Set(dropped).size, wanted: new Set([...dropped, ...drawn]).size };
}

const ACTIVITIES = {
	'while chopping': {
		shows: '[data-doing=chop]',
		prepare() {},
		async meanwhile(page) {
			const { x, y, width, height } = await action(page, /^Chop/).boundingBox();
			// A tap in mid-stroke is ignored, so the next tree is begun within a second of the last.
			for (const end = Date.now() + FILMED_MS; Date.now() < end; await sleep(1000))
				await page.touchscreen.tap(x + width / 2, y + height / 2);
		}
	},
	'while travelling': {
		shows: '[data-doing=travel]',
		prepare(game) {
			const { node, valley } = game.ctx.world;
			const farthest = Object.keys(valley.places)
				.filter((place) => !game.whyNot({ do: 'travel', place }))
				.sort((a, b) => distance(node, valley.places[b]) - distance(node, valley.places[a]))[0];
			game.command({ do: 'travel', place: farthest });
		}
	},
	'in a scene': {
		shows: '[data-house]',
		prepare(game) {
			const [fullest] = game.ctx.library.storylets
				.filter(({ scene }) => scene)
				.sort((a, b) => b.scene.roles.length - a.scene.roles.length);
			standAt(game, 'stage');
			game.act((ctx) => playStorylet(ctx, fullest.id));
		},
		async meanwhile(page) {
			for (const end = Date.now() + FILMED_MS; Date.now() < end; await sleep(1000))
				await page.evaluate(() => document.querySelector('[aria-label=Choices] button')?.click());
		}
	}
};

/** Counts one site's frames through an activity. */
async function film(newPhone, { shows, prepare, meanwhile = () => sleep(FILMED_MS) }) {
	const game = settledGame();
	prepare(game);
	const phone = await playing(newPhone, game);
	const counts = await droppedFrames(phone, () =>
		Promise.all([meanwhile(phone.page), phone.page.locator(shows).waitFor({ state: 'attached' })])
	);
	await phone.page.context().close();
	return counts;
}

export async function frames(newPhone) {
	for (const [name, activity] of Object.entries(ACTIVITIES)) {
		const sites = await inTurn([newPhone, newPhone.released], (site) => film(site, activity));
		const [now, released] = sites.map((runs) => runs.map(({ dropped, wanted }) => (100 * dropped) / wanted));
		report(`Dropped frames ${name}`, compared(now, released, 1, ' %'), '5 %');
	}
}
