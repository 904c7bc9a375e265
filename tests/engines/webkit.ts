import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { onPath, type Driver, type Engine } from './engine';

/** Debian keeps it in a folder named for the processor. */
function findMiniBrowser() {
	const folders = existsSync('/usr/lib')
		? readdirSync('/usr/lib').filter((name) => name.includes('-linux-'))
		: [];
	return folders
		.flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
		.find((path) => existsSync(path));
}

async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const { port } = server.address() as AddressInfo;
	await once(server.close(), 'close');
	return port;
}

/** Ends a process that was started detached, and all that it started. */
function end({ pid }: ChildProcess) {
	try {
		process.kill(-pid!, 'SIGTERM');
	} catch {
		// It has gone already.
	}
}

/** One command of the W3C WebDriver protocol. */
async function command(url: string, body?: object) {
	const response = await fetch(url, {
		...(body && { method: 'POST', body: JSON.stringify(body) }),
		signal: AbortSignal.timeout(60_000)
	});
	const { value } = await response.json();
	if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
	return value;
}

function driverFor(session: string, close: () => Promise<void>): Driver {
	return {
		goto: (url) => command(`${session}/url`, { url }),
		evaluate: (expression) =>
			command(`${session}/execute/sync`, { script: `return (${expression})`, args: [] }),
		click(x, y) {
			const actions = [
				{ type: 'pointerMove', x, y },
				{ type: 'pointerDown', button: 0 },
				{ type: 'pointerUp', button: 0 }
			];
			return command(`${session}/actions`, { actions: [{ type: 'pointer', id: 'mouse', actions }] });
		},
		async upload(selector, path) {
			const [id] = Object.values(
				await command(`${session}/element`, { using: 'css selector', value: selector })
			);
			await command(`${session}/element/${id}/value`, { text: path });
		},
		screenshot: async () => Buffer.from(await command(`${session}/screenshot`), 'base64'),
		close
	};
}

export const webkit: Engine = {
	name: 'WebKit',
	packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
	isInstalled: () => Boolean(onPath('WebKitWebDriver') && onPath('xvfb-run') && findMiniBrowser()),
	async launch({ home, downloads }) {
		mkdirSync(join(home, '.config'));
		writeFileSync(join(home, '.config/user-dirs.dirs'), `XDG_DOWNLOAD_DIR="${downloads}"\n`);
		const port = await freePort();
		const screen = ['-a', '-s', '-screen 0 1280x1024x24'];
		const server = spawn('xvfb-run', [...screen, 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
			// None of a desktop's settings, which would open the window there.
			env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' },
			detached: true,
			stdio: 'ignore'
		});
		const close = () => end(server);
		const exited = once(server, 'exit');
		process.once('exit', close);
		const root = `http://127.0.0.1:${port}`;
		await expect(() => command(`${root}/status`)).toPass({ timeout: 60_000 });
		const options = { binary: findMiniBrowser(), args: ['--automation'] };
		const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options } };
		const session = `${root}/session/${(await command(`${root}/session`, { capabilities })).sessionId}`;
		// Its window goes no narrower.
		await command(`${session}/window/rect`, { width: 450, height: 900 });
		return driverFor(session, async () => {
			process.off('exit', close);
			close();
			// Until it has gone, the browser writes to its home, which is about to be removed.
			await exited;
		});
	}
};
