import puppeteer, { type ElementHandle } from 'puppeteer-core';
import { onPath, type Driver, type Engine } from './engine';

const QUIET = {
	// An address in numbers still works.
	'network.dns.disabled': true,
	'network.captive-portal-service.enabled': false,
	'network.connectivity-service.enabled': false,
	'toolkit.telemetry.enabled': false,
	'datareporting.healthreport.uploadEnabled': false,
	'app.normandy.enabled': false,
	'dom.push.connection.enabled': false
};

const findFirefox = () => process.env.FIREFOX || onPath('firefox-esr', 'firefox');

export function firefoxWith(preferences: Record<string, unknown> = {}): Engine {
	return {
		name: 'Firefox',
		packages: ['firefox-esr'],
		isInstalled: () => Boolean(findFirefox()),
		async launch({ home, downloads }): Promise<Driver> {
			const browser = await puppeteer.launch({
				browser: 'firefox',
				executablePath: findFirefox(),
				env: { ...process.env, HOME: home },
				timeout: 90_000,
				defaultViewport: { width: 390, height: 844 },
				extraPrefsFirefox: {
					...QUIET,
					'browser.download.folderList': 2,
					'browser.download.dir': downloads,
					...preferences
				}
			});
			const page = await browser.newPage();
			return {
				goto: async (url) => void (await page.goto(url, { timeout: 60_000 })),
				evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
				click: (x, y) => page.mouse.click(x, y),
				upload: async (selector, path) =>
					((await page.$(selector)) as ElementHandle<HTMLInputElement>).uploadFile(path),
				screenshot: () => page.screenshot(),
				close: () => browser.close()
			};
		}
	};
}

export const firefox = firefoxWith();
