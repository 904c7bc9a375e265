// Regenerates the README's screenshot and the manifest's, from the built game: `npm run screenshots`.
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { journalLines, type JournalLine } from '../src/lib/game/journal/journal';
import { setTime } from '../src/lib/game/arrange';
import type { Command } from '../src/lib/kernel/commands';
import type { TimedEvent } from '../src/lib/kernel/events';
import { bubbles } from '../src/lib/speech/views';
import { launchOptions } from './support/browser';
import { openGame } from './support/page';
import { bubbleOf, storyGame } from './support/screen';

const SHOTS = [
	{ path: 'static/screenshots/narrow.png', viewport: { width: 390, height: 844 } },
	{ path: 'static/screenshots/wide.png', viewport: { width: 1280, height: 800 } }
];

/** Some work on the first day, and then dusk, stopped while Maud is speaking. */
function firstDusk() {
	const game = storyGame();
	const journal: JournalLine[] = [];
	const keep = (events: TimedEvent[]) => journal.push(...journalLines(game.ctx, events));
	const pass = (seconds: number) => {
		for (let second = 0; second < seconds; second++) {
			keep(game.fact('choosing') ? game.command({ do: 'choose', index: 0, text: 'Ash' }) : game.advance(1));
		}
	};
	const chop: Command = { do: 'harvest', itemId: 'WOOD' };
	const pick: Command = { do: 'harvest', itemId: 'BERRY' };
	for (const command of [chop, { do: 'talk' }, chop, chop, { do: 'talk' }, pick, pick, { do: 'drink' }]) {
		keep(game.command(command));
		pass(30);
	}
	keep(game.act((ctx) => setTime(ctx, { phase: 'dusk' })));
	for (let second = 0; !bubbles(game.ctx).some(({ actor }) => actor === 'maud'); second++) {
		if (second > 120) throw new Error('Maud said nothing all evening.');
		pass(1);
	}
	return { game, journal };
}

const server = createServer(sirv('build')).listen(0, '127.0.0.1');
await once(server, 'listening');
const baseURL = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
const browser = await chromium.launch(launchOptions);
try {
	const { game, journal } = firstDusk();
	for (const { path, viewport } of SHOTS) {
		const page = await browser.newPage({
			baseURL,
			viewport,
			reducedMotion: 'reduce',
			serviceWorkers: 'block'
		});
		await openGame(page, game, { journal });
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
