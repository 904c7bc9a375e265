import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { chromium, expect, test, type Page } from '@playwright/test';
import { launchOptions } from '../support/browser';
import {
	cachedForOffline,
	fileWith,
	hosted,
	nextVersion,
	readSite,
	relisted,
	startHost,
	whileTimePasses,
	type Site
} from '../support/host';
import { leaveGame, openGame, ready, setHidden, storedGame } from '../support/page';
import { fellTree, gameOnDay, openSettings, storedFellings } from '../support/saves';

test.use({ serviceWorkers: 'allow' });

const READY = 'Ready to play offline';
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
	const code = [...host.site.keys()].filter(
		(path) => /^\/_app\/.*\.(js|css|json)$/.test(path) && !/version\.json$|\/languages\//.test(path)
	);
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
				const cache = await caches.open('heartwood / 1700000000000');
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

		await page.reload();
		await expect.poll(() => cacheNames(page)).toEqual([expect.not.stringContaining('1700000000000')]);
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
		await expect
			.poll(() => cacheNames(page).catch(() => []))
			.toEqual(['a neighbour', expect.not.stringContaining(old!)]);
		await ready(page);
		expect(await page.content()).toContain('_app/immutable/next/');
		expect((await storedGame(page)).ctx.clock.play).toBe(3);
		expect(loads).toBe(1);
	}
);

const HALF_DEPLOYED: Record<string, (next: Site, old: Site) => unknown> = {
	'a script missing': (next) => next.delete(fileWith(next, 'Dexie')),
	'the old front page': (next, old) => next.set('/index.html', old.get('/index.html')!),
	'a script cut short': (next) =>
		next.set(fileWith(next, 'Dexie'), next.get(fileWith(next, 'Dexie'))!.subarray(0, 999))
};

hosted('a half-uploaded version is never taken, and the whole one then is', async ({ page, host }) => {
	await openGame(page, gameOnDay(2));
	await cachedForOffline(page);
	const [old, whole] = [host.site, nextVersion(host.site)];
	for (const [fault, spoil] of Object.entries(HALF_DEPLOYED)) {
		// What an earlier try has stored is not asked for again.
		await page.evaluate(async () =>
			Promise.all((await caches.keys()).slice(1).map((name) => caches.delete(name)))
		);
		host.site = new Map(whole);
		spoil(host.site, old);
		const fate = await page.evaluate(async () => {
			const worker = (await (await navigator.serviceWorker.ready).update()).installing!;
			await new Promise((changed) => worker.addEventListener('statechange', changed));
			return worker.state;
		});
		expect(fate, fault).toBe('redundant');
	}
	await page.reload();
	await ready(page);
	await expect(page.getByText('A new version is ready')).toHaveCount(0);

	host.site = whole;
	await whileTimePasses(page, page.getByText('A new version is ready'));
});

hosted('an update fetches only the files that have changed', async ({ page, host }) => {
	await openGame(page, gameOnDay(2));
	await cachedForOffline(page);
	await expect(await openSettings(page)).toContainText(READY);
	host.asked.length = 0;
	host.site = relisted(new Map([...host.site, ['/_app/immutable/new.js', Buffer.from('1')]]));
	await lookForUpdate(page);
	await expect(page.getByText('A new version is ready')).toBeAttached();
	expect(host.asked.filter((path) => path.startsWith('/_app/'))).toEqual(['/_app/immutable/new.js']);
});

hosted(
	'a first fill that loses a file says so, and is finished when the network is back',
	async ({ page, host }) => {
		const lost = fileWith(host.site, 'cm-selectionLayer');
		host.cut.add(lost);
		await openGame(page, gameOnDay(2));
		const settings = await openSettings(page);
		await expect(settings).toContainText('Not ready to play offline: part of the game did not arrive');

		host.cut.clear();
		await whileTimePasses(page, settings.getByText(READY));
		await cachedForOffline(page);
		host.stop();
		await page.goto('studio/');
		await expect(page.locator('.cm-editor')).toBeVisible();
	}
);

hosted('an emptied cache is owned up to, and refilled', async ({ page, host }) => {
	await openGame(page, gameOnDay(2));
	await cachedForOffline(page);
	const settings = await openSettings(page);
	await expect(settings).toContainText(READY);
	host.cut = new Set(host.site.keys());
	await page.evaluate(async () => caches.delete((await caches.keys())[0]!));
	await lookForUpdate(page);
	await expect(settings).toContainText('Not ready to play offline: part of the game did not arrive');
	await page.reload();
	await expect(page.getByText('The browser has cleared Heartwood’s offline copy')).toBeVisible();

	host.cut.clear();
	await page.getByRole('link', { name: 'Try again' }).click();
	await ready(page);
	await expect(await openSettings(page)).toContainText(READY);
	host.stop();
	await page.reload();
	await ready(page);
});

hosted(
	'a host that keeps its own files back, and adds to the pages, still gives an offline copy',
	async ({ page, host }) => {
		const front = String(host.site.get('/index.html'));
		host.site = relisted(new Map([...host.site, ['/_headers', Buffer.from('/*')]]));
		host.site.delete('/_headers');
		host.site.set('/index.html', Buffer.from(front.replace('</body>', '<!-- Served by a host --></body>')));
		await openGame(page, gameOnDay(2));
		await expect(await openSettings(page)).toContainText(READY);
	}
);

hosted(
	'a copy that has lost one of its first scripts gives way to the host’s page',
	async ({ page, host }) => {
		await openGame(page, gameOnDay(2));
		await cachedForOffline(page);
		await leaveGame(page);
		const lost = [...host.site.keys()].find((path) => path.includes('/entry/start'))!;
		await page.evaluate(async (path) => (await caches.open((await caches.keys())[0]!)).delete(path), lost);
		host.site = nextVersion(host.site);
		await page.goto('./');
		await page.getByRole('button', { name: 'Try again' }).click();
		await ready(page);
	}
);

hosted(
	'a host that refuses folders gives an offline copy, and an app that starts',
	async ({ page, host }) => {
		host.refusesFolders = true;
		await openGame(page, gameOnDay(2), { path: 'index.html?v=1' });
		const manifest = (await page.locator('link[rel=manifest]').getAttribute('href'))!;
		const { start_url } = await (await fetch(manifest)).json();
		expect((await fetch(new URL(start_url, manifest))).status).toBe(200);
		await expect(await openSettings(page)).toContainText(READY);
		await page.reload();
		await ready(page);
		host.stop();
		await page.goto('index.html');
		await ready(page);
	}
);

hosted.describe('with no service worker, as a friend has', () => {
	hosted.use({ serviceWorkers: 'block' });

	hosted('links between the pages work on a host that refuses folders', async ({ page, host }) => {
		host.refusesFolders = true;
		const refused: string[] = [];
		page.on('response', (response) => response.status() >= 400 && refused.push(response.url()));
		await page.setViewportSize({ width: 1280, height: 800 });
		await openGame(page, gameOnDay(2), { path: 'index.html' });
		await page.clock.resume();
		await (await openSettings(page)).getByRole('link', { name: "Open the writers' studio" }).click();
		await expect(page.locator('.cm-editor')).toBeVisible();
		await page.reload();
		await page.getByRole('button', { name: 'Share' }).click();
		const link = await page.getByLabel('Link', { exact: true }).inputValue();
		await page.getByRole('button', { name: 'Close' }).click();
		await page.getByRole('link', { name: 'To the game' }).click();
		await ready(page);

		await page.goto(link);
		await page.getByRole('link', { name: 'Go to my game' }).click();
		await ready(page);
		await page.goto('studio/stage/index.html');
		await page.getByRole('button', { name: 'Stage', exact: true }).click();
		await expect(page.frameLocator('iframe').getByRole('main')).toBeVisible();
		expect(refused).toEqual([]);
	});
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

const UNDER_A_PATH: Record<string, () => Site | Promise<Site>> = {
	'a build made for a path': () => buildUnder('games/heartwood/'),
	'the plain build': () => readSite()
};

for (const [build, make] of Object.entries(UNDER_A_PATH)) {
	test(`${build} works under a path, by a deep link and offline too`, async ({ page }) => {
		test.slow();
		const host = await startHost(await make(), '/games/heartwood');
		const missing: string[] = [];
		page.on('response', (response) => response.status() === 404 && missing.push(response.url()));
		try {
			await page.goto(`${host.url}studio`);
			await cachedForOffline(page);
		} finally {
			host.stop();
		}
		expect(missing).toEqual([]);

		await page.goto(`${host.url}index.html?from=home-screen`);
		await ready(page);
		await page.goto(`${host.url}studio`);
		await expect(page.locator('.cm-editor')).toBeVisible();
		await page.goto(`${host.url}no/such/page`);
		await page.getByRole('link').first().click();
		await ready(page);
	});
}
