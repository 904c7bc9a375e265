import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect, test, type Page } from '@playwright/test';
import { launchOptions } from '../support/browser';
import { cachedForOffline, nextVersion, readSite, startHost, type Site } from '../support/host';
import { openGame, ready, setHidden, storedGame } from '../support/page';
import { fellTree, gameOnDay, openSettings, storedFellings } from '../support/saves';

test.use({ serviceWorkers: 'allow' });

const hosted = test.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
	// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
	host: async ({}, use) => {
		const host = await startHost(readSite());
		await use(host);
		host.stop();
	},
	baseURL: ({ host }, use) => use(host.url)
});

const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

async function lookForUpdate(page: Page) {
	await setHidden(page, true);
	await setHidden(page, false);
}

hosted(
	'with the server stopped, a reload finds the game where it was, and a panel not yet loaded opens',
	async ({ page, host }) => {
		await openGame(page, gameOnDay(2));
		await fellTree(page);
		await cachedForOffline(page);
		host.stop();
		await expect(fetch(host.url)).rejects.toThrow();

		await page.reload();
		await ready(page);
		await fellTree(page);
		expect(await storedFellings(page)).toBe(2);
		await expect(page.locator('body')).toHaveCSS('font-family', /Alegreya/);
		await expect(await openSettings(page)).toContainText('Export game');
	}
);

hosted('every script and style is cached, and no screenshot', async ({ page, host }) => {
	await openGame(page, gameOnDay(1));
	await cachedForOffline(page);
	const paths = await page.evaluate(async () => {
		const cache = await caches.open((await caches.keys())[0]!);
		return (await cache.keys()).map(({ url }) => new URL(url).pathname);
	});
	const code = [...host.site.keys()].filter((path) => /^\/_app\/.*\.(js|css)$/.test(path));
	expect(code.filter((path) => !paths.includes(path))).toEqual([]);
	expect(paths.filter((path) => path.includes('screenshots'))).toEqual([]);
});

hosted(
	'a tab of version 0.1.0 still gets its gzipped scripts, and they never shadow ours',
	async ({ page, host }) => {
		const ours = [...host.site.keys()].find((path) => path.includes('/chunks/'))!;
		const theirs = '/_app/immutable/chunks/old.js';
		await page.goto('manifest.webmanifest');
		await page.evaluate(
			async (paths) => {
				const cache = await caches.open('an older version');
				for (const path of paths) {
					const body = new Blob(['export default 7']).stream().pipeThrough(new CompressionStream('gzip'));
					await cache.put(path, new Response(body, { headers: { 'Content-Type': 'application/gzip' } }));
				}
			},
			[ours, theirs]
		);
		await openGame(page, gameOnDay(1));
		await cachedForOffline(page);
		host.stop();
		expect(await page.evaluate(async (path) => (await import(path)).default, theirs)).toBe(7);
		expect(await page.evaluate(async (path) => (await fetch(path)).text(), ours)).toBe(
			String(host.site.get(ours))
		);
	}
);

hosted(
	'the game asks nothing of another origin, and its policy forbids eval',
	async ({ page, context, host }) => {
		const asked: string[] = [];
		const complaints: string[] = [];
		context.on('request', (request) => asked.push(request.url()));
		await context.exposeFunction('complain', (directive: string) => complaints.push(directive));
		await context.addInitScript(() => {
			const { complain } = window as unknown as { complain(directive: string): void };
			addEventListener('securitypolicyviolation', ({ blockedURI }) => complain(blockedURI));
		});
		await openGame(page, gameOnDay(2));
		await fellTree(page);
		await cachedForOffline(page);
		expect(asked.filter((url) => !url.startsWith(host.url))).toEqual([]);
		expect(complaints).toEqual([]);

		host.site.set('/eval.js', Buffer.from('eval("1")'));
		await page.addScriptTag({ url: 'eval.js' }).catch(() => {});
		await expect.poll(() => complaints).toEqual(['eval']);
	}
);

hosted(
	'an update is offered while the old version works on, then saves and reloads once',
	async ({ page, host }) => {
		await openGame(page, gameOnDay(2));
		await page.evaluate(() => caches.open('a neighbour'));
		await cachedForOffline(page);
		const [old] = (await cacheNames(page)).filter((name) => name !== 'a neighbour');
		host.site = nextVersion(host.site);
		await lookForUpdate(page);
		await expect(page.getByText('A new version is ready')).toBeVisible();
		host.stop();

		// Settings has not been loaded yet, so this needs the old version's files.
		await (await openSettings(page)).getByRole('button', { name: 'Close' }).click();
		await page.clock.runFor(3000);
		let loads = 0;
		page.on('load', () => loads++);
		await page.getByRole('button', { name: 'Update' }).click();
		await expect.poll(() => cacheNames(page).catch(() => [])).toEqual(['a neighbour', `${old}0`]);
		await ready(page);
		expect(await page.content()).toContain('_app/immutable/next/');
		expect((await storedGame(page)).ctx.clock.play).toBe(3);
		expect(loads).toBe(1);
	}
);

hosted('a half-uploaded version is never offered', async ({ page, host }) => {
	await openGame(page, gameOnDay(2));
	await cachedForOffline(page);
	host.site = nextVersion(host.site);
	host.site.delete([...host.site.keys()].find((path) => path.includes('/chunks/'))!);
	const fate = await page.evaluate(async () => {
		const worker = (await (await navigator.serviceWorker.ready).update()).installing!;
		await new Promise((changed) => (worker.onstatechange = changed));
		return worker.state;
	});
	expect(fate).toBe('redundant');
	await page.reload();
	await ready(page);
	await expect(page.getByText('A new version is ready')).toHaveCount(0);
});

test('Chromium finds nothing that stops the game being installed', async ({ baseURL }, testInfo) => {
	// Installability is only judged in a profile that is not private.
	const context = await chromium.launchPersistentContext(testInfo.outputPath('profile'), launchOptions);
	try {
		const page = await context.newPage();
		await page.goto(baseURL!);
		await cachedForOffline(page);
		const cdp = await context.newCDPSession(page);
		const { errors, data = '' } = await cdp.send('Page.getAppManifest');
		expect(errors).toEqual([]);
		expect((await cdp.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
		const { icons, screenshots } = JSON.parse(data);
		for (const { src, sizes } of [...icons, ...screenshots]) {
			const png = Buffer.from(await (await fetch(`${baseURL}/${src}`)).arrayBuffer());
			expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, src).toBe(sizes);
		}
	} finally {
		await context.close();
	}
});

/** Builds a copy of the project, so that the build which the other tests are using is left alone. */
async function buildUnder(base: string): Promise<Site> {
	const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
	try {
		const needed = [
			'src',
			'content',
			'static',
			'package.json',
			'svelte.config.js',
			'vite.config.ts',
			'tsconfig.json'
		];
		for (const path of needed) cpSync(path, join(folder, path), { recursive: true });
		symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
		const env = { ...process.env, BASE_PATH: base };
		await promisify(execFile)('npx --no-install vite build', { cwd: folder, env, shell: true });
		return readSite(join(folder, 'build'));
	} finally {
		rmSync(folder, { recursive: true });
	}
}

test('under a base path, a deep link and the game both work, offline too', async ({ page }) => {
	test.slow();
	const host = await startHost(await buildUnder('games/heartwood/'), '/games/heartwood');
	const missing: string[] = [];
	page.on('response', (response) => response.status() === 404 && missing.push(response.url()));
	try {
		await page.goto(`${host.url}studio`);
		await cachedForOffline(page);
	} finally {
		host.stop();
	}
	expect(missing).toEqual([]);

	await page.goto(`${host.url}?from=home-screen`);
	await ready(page);
	await page.goto(`${host.url}studio`);
	await expect(page.locator('.cm-editor')).toBeVisible();
	await page.goto(`${host.url}no/such/page`);
	await page.getByRole('link').first().click();
	await ready(page);
});
