import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const INK = '=== thirsty ===\n# on: drank\nThat is the whole stream gone.\n';
const SCENARIO = 'core: false\npacks: [mine.ink]\nsteps:\n  - do: drink\n  - wait: 1\n';

// npm passes its own settings down through the environment, and a user's shell has none of them.
const env = Object.fromEntries(
	Object.entries(process.env).filter(
		([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|NODE_ENV|INIT_CWD)/.test(name)
	)
);
const shell = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const ways = {
	'a packed tarball': (folder) =>
		`./${shell(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, '.').trim().split('\n').at(-1)}`,
	'a git URL': () => `git+${pathToFileURL(process.cwd())}`
};

describe.each(Object.entries(ways))('installed from %s', (way, source) => {
	// A source archive has no repository to install from.
	if (way === 'a git URL' && !existsSync('.git')) return void test.skip('needs a git checkout');

	const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
	const heartwood = (words) => shell(`npx --no -- heartwood ${words}`, folder);

	beforeAll(() => {
		writeFileSync(join(folder, 'package.json'), '{}');
		writeFileSync(join(folder, 'mine.ink'), INK);
		writeFileSync(join(folder, 'mine.yaml'), SCENARIO);
		shell(`npm install --prefer-offline --no-audit --no-fund "${source(folder)}"`, folder);
	}, 600_000);

	afterAll(() => rmSync(folder, { recursive: true }));

	test("it runs the writers' commands", () => {
		expect(JSON.parse(heartwood('check mine.ink --json'))).toEqual({
			problems: [],
			storylets: 1,
			lines: 1,
			words: 6
		});
		expect(JSON.parse(heartwood('lines mine.ink'))).toMatchObject({
			storylet: 'mine.thirsty',
			speaker: 'Maud'
		});
		expect(heartwood('run mine.yaml')).toContain('That is the whole stream gone.');
		expect(heartwood('playtest --minutes 1 --transcript')).toContain('"speaker":"Prompter"');
	});

	test('it writes the strings of a pack, and of the game with its Spanish', () => {
		expect(heartwood('strings mine.ink --language fr --out fr')).toContain('0 of 1 text ');
		expect(readFileSync(join(folder, 'fr/fr.po'), 'utf8')).toContain(
			'msgid "That is the whole stream gone."'
		);
		expect(heartwood('strings --language es --out es')).toContain('(100 %), 0 stale');
	});

	test('it makes a link, and a site that it will bring up to date but not write over a stranger', () => {
		expect(heartwood('share mine.ink --base https://example.org/hw')).toMatch(
			/^https:\/\/example.org\/hw\/shared\/#v1\.mine\./
		);
		heartwood('site mine.ink --out site');
		writeFileSync(join(folder, 'site/CNAME'), 'example.org');
		heartwood('site mine.ink --out site');
		const [, packs] = /name="heartwood-packs" content="([^"]+)"/.exec(
			readFileSync(join(folder, 'site/index.html'), 'utf8')
		);
		const built = readFileSync(join(folder, 'site', packs), 'utf8');
		expect(built).toContain('That is the whole stream gone.');
		expect(built).not.toContain(folder);
		expect(existsSync(join(folder, 'site/CNAME'))).toBe(true);
		expect(() => heartwood('site mine.ink --out .')).toThrow(/is not empty/);
	});

	test('it plays by MCP', async () => {
		const client = new Client({ name: 'test', version: '1' });
		const args = ['node_modules/heartwood/dist/heartwood.js', 'mcp', '--pack', 'mine.ink'];
		await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: folder }));
		const answer = await client
			.callTool({ name: 'get_facts', arguments: { names: ['hunger'] } })
			.finally(() => client.close());
		expect(answer.structuredContent.result).toEqual({ hunger: 150 });
	});

	test('it serves the game and the studio', async () => {
		const server = spawn(
			process.execPath,
			['node_modules/heartwood/dist/heartwood.js', 'serve', '--port', '0'],
			{ cwd: folder }
		);
		try {
			const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
			for (const path of ['', 'studio', 'service-worker.js'])
				expect((await fetch(url + path)).status, path).toBe(200);
		} finally {
			server.kill();
		}
	});
});
