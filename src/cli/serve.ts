import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { builtGame } from './built-game';
import { UsageError } from './usage';

/** Serves the built game to this computer alone, until the process is stopped. */
export async function serve({ port }: { port: number }): Promise<void> {
	const site = builtGame();
	// `dev` looks on disk for each request, so a new build is served without a restart.
	const files = sirv(site, { dev: true, etag: true });
	const server = createServer((request, response) =>
		files(request, response, () => {
			const page = join(site, '404.html');
			response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
			response.end(existsSync(page) ? readFileSync(page) : 'Not found');
		})
	);
	try {
		await once(server.listen(port, '127.0.0.1'), 'listening');
	} catch (error) {
		const { code, message } = error as NodeJS.ErrnoException;
		const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${message})`;
		throw new UsageError(`Port ${port} ${cause}. Choose another with --port.`);
	}
	console.log(`Heartwood is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
