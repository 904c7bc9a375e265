import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { expect, it, onTestFinished } from 'vitest';
import { packageRoot } from '../src/tooling/package-root';
import { digest, inlineScripts } from './support/inline-scripts';

/** In a process of its own, since SvelteKit replaces globals that the other tests share. */
async function startDevServer() {
	const command = ['node_modules/vite/bin/vite.js', 'dev', '--host', '127.0.0.1', '--port', '0'];
	const server = spawn(process.execPath, command, {
		cwd: packageRoot,
		env: { ...process.env, NO_COLOR: '1' },
		stdio: ['pipe', 'pipe', 'inherit']
	});
	onTestFinished(() => void server.kill());
	for await (const line of createInterface(server.stdout)) {
		const url = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
		if (url) return url[0];
	}
	throw new Error('The server ended without giving its address.');
}

it('`npm run dev` sends a policy that lets every script in its page run', async () => {
	const response = await fetch(await startDevServer());
	const allowed = /script-src ([^;]*)/.exec(response.headers.get('content-security-policy'))[1].split(' ');
	const scripts = inlineScripts(await response.text());
	expect(scripts.length).toBeGreaterThan(1);
	for (const script of scripts) expect(allowed).toContain(`'sha256-${digest(script)}'`);
});
