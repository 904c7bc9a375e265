// Regenerates the README's screenshot and the manifest's, from the built game: `npm run screenshots`.
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { setTime } from '../src/lib/game/arrange';
import { DAY_SECONDS } from '../src/lib/kernel/calendar/dates';
import { localTime } from '../src/lib/kernel/calendar/visits';
import { playBot } from '../src/lib/playtest/bot/play';
import { bubbles } from '../src/lib/speech/views';
import { shipped } from './story/shipped';
import { ENDING_OPTIONS } from './story/visitor';
import { launchOptions } from './support/browser';
import { NOW, openGame } from './support/page';
import { bubbleOf } from './support/screen';
import { standAt } from './support/world';

const SHOTS = [
	{ path: 'static/screenshots/narrow.png', viewport: { width: 390, height: 844 } },
	{ path: 'static/screenshots/wide.png', viewport: { width: 1280, height: 800 } }
];

const DAYS = 200;
const STAYS = ENDING_OPTIONS.rewritten;

/** A bot's game of so many daily visits, at the camp at dusk, stopped while Maud is speaking. */
function grownCamp() {
	const { game } = playBot(shipped, {
		...{ seed: 3, temperament: 'story', minutes: 5, days: DAYS },
		start: NOW - DAYS * DAY_SECONDS,
		choose: (options, random) =>
			options.includes(STAYS) ? options.indexOf(STAYS) : random.integer(0, options.length - 1)
	});
	game.returnAfter(NOW - localTime(game.ctx));
	standAt(game, 'camp');
	game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
	for (let second = 0; !bubbles(game.ctx).some(({ actor }) => actor === 'maud'); second++) {
		if (second > 120) throw new Error('Maud said nothing all evening.');
		game.advance(1);
	}
	return game;
}

const server = createServer(sirv('build')).listen(0, '127.0.0.1');
await once(server, 'listening');
const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const browser = await chromium.launch(launchOptions);
try {
	const game = grownCamp();
	for (const { path, viewport } of SHOTS) {
		const page = await browser.newPage({
			baseURL,
			viewport,
			reducedMotion: 'reduce',
			serviceWorkers: 'block'
		});
		await openGame(page, game);
		await page.waitForLoadState('networkidle');
		await bubbleOf(page, 'maud').waitFor();
		await page.screenshot({ path });
		await page.close();
	}
	copyFileSync('static/screenshots/wide.png', 'docs/screenshot.png');
} finally {
	await browser.close();
	server.close();
}
