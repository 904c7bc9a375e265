import { spawnSync } from 'node:child_process';
import {
	copyFileSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	rmSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { InMemoryTransport } from '@modelcontextprotocol/server';
import { afterAll, describe, expect, it } from 'vitest';
import { openGame } from '../src/cli/mcp/open-game';
import { createServer } from '../src/cli/mcp/server';
import { summaries } from '../src/cli/mcp/summaries';
import { commands } from '../src/lib/game/catalogue';
import { readExport } from '../src/lib/storage/saves/export-file';
import { openSave } from '../src/lib/storage/saves/save';
import { data } from './support/game';

const MAIN = ['--import', 'tsx', 'src/cli/main.ts', 'mcp'];
const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
const clients: Client[] = [];
afterAll(async () => {
	await Promise.all(clients.map((client) => client.close()));
	rmSync(folder, { recursive: true });
});

async function connect(transport) {
	const client = new Client({ name: 'test', version: '1' });
	clients.push(client);
	await client.connect(transport);
	const call = async (name: string, args = {}) => {
		const { structuredContent, content, isError } = await client.callTool({ name, arguments: args });
		return { isError, text: content[0].text, ...structuredContent };
	};
	return { client, call };
}

/** The same server without a process of its own, which saves loading the game for each test. */
async function serve(options = {}) {
	const [near, far] = InMemoryTransport.createLinkedPair();
	await createServer('1', openGame({ seed: 1, ...options })).connect(far);
	return connect(near);
}

const listed = async () => (await (await serve()).client.listTools()).tools;

/** A schema and all those inside it, each with its path. */
function schemasIn(schema, path: string) {
	return [
		[path, schema],
		...Object.entries(schema.properties ?? {}).flatMap(([name, field]) =>
			schemasIn(field, `${path}.${name}`)
		),
		...(schema.items ? schemasIn(schema.items, `${path}[]`) : [])
	];
}

const exported = (file: string) => readExport(readFileSync(file));

it('plays from a new game through a first tale over standard input and output, and keeps it as an export', async () => {
	const file = join(folder, 'first.json');
	const { call } = await connect(
		new StdioClientTransport({ command: process.execPath, args: [...MAIN, '--seed', '3', '--save', file] })
	);
	const events = [];
	async function turn(name, args?) {
		let answer = await call(name, args);
		for (; ; answer = await call('choose', { index: 0 })) {
			expect(answer.rejected).toBeUndefined();
			events.push(...answer.events);
			if (!answer.choices) return answer;
		}
	}

	const look = await turn('look_around');
	expect(look.speech.map(({ text }) => text)).toContain('Cold hands. Who let you in?');
	expect(look.now).toMatchObject({ day: 1, phase: 'day', place: 'camp' });
	const chopped = await turn('harvest', { itemId: 'WOOD' });
	expect(events).toContainEqual(expect.objectContaining({ type: 'work.finished', action: 'chop' }));
	for (let { now } = chopped; now.phase === 'day';) ({ now } = await turn('wait', { seconds: 30 }));
	await turn('tend_fire');
	await turn('tell_story');
	expect(events).toContainEqual(
		expect.objectContaining({ type: 'story.ended', kind: 'tale', completed: true })
	);

	const { save, journal } = exported(file);
	const { game } = openSave(save, data);
	expect([game.fact('count.tale.told'), game.ctx.options.tapToGoOn]).toEqual([1, true]);
	expect(journal.some(({ kind }) => kind === 'tale')).toBe(true);
	expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

describe('the tools', () => {
	it('are the commands, with their descriptions and schemas', async () => {
		const { tools } = await (await serve()).client.listTools();
		const named = Object.fromEntries(tools.map((tool) => [tool.name, tool]));
		for (const [name, { about }] of Object.entries(commands)) {
			expect(named[name].description).toBe(summaries[name]?.about ?? about);
			expect(named[name].inputSchema.type).toBe('object');
		}
		expect(named.harvest.inputSchema).toMatchObject({
			required: ['itemId'],
			properties: { itemId: { type: 'string' } }
		});
	});

	it('say which only read and which lose something for good, and that none reaches outside the game', async () => {
		const tools = await listed();
		const names = (hint) => tools.flatMap(({ name, annotations }) => (annotations[hint] ? name : [])).sort();
		// A hint that is left out means destructive, and open to the world.
		for (const { annotations } of tools)
			expect(annotations).toEqual({
				readOnlyHint: expect.any(Boolean),
				destructiveHint: expect.any(Boolean),
				openWorldHint: false
			});
		expect(names('readOnlyHint')).toEqual(
			tools
				.map(({ name }) => name)
				.filter((name) => /^(get_|inspect$|look_around$)/.test(name))
				.sort()
		);
		const erasing = ['forget_birthday', 'strike_note', 'tell_day'];
		const chosenOnce = [
			'allocate_points',
			'equip_skill',
			'plant',
			'select_class',
			'select_evolution',
			'select_perk'
		];
		expect(names('destructiveHint')).toEqual([...erasing, ...chosenOnce].sort());
	});

	it('describe every argument, and every field of one', async () => {
		const all = (await listed()).flatMap(({ name, inputSchema }) => schemasIn(inputSchema, name));
		const args = all.filter(([path]) => /\.\w+$/.test(path));
		expect(args.map(([path]) => path)).toEqual(
			expect.arrayContaining([
				'harvest.itemId',
				'allocate_points.deltas.LUCK',
				'wait.seconds',
				'get_map.full'
			])
		);
		expect(args.filter(([, { description }]) => !description).map(([path]) => path)).toEqual([]);
	});

	it('use only the keywords that both Gemini and OpenAI accept', async () => {
		const allowed = ['type', 'description', 'properties', 'required', 'items', 'enum', 'minimum', 'maximum'];
		const all = (await listed()).flatMap(({ name, inputSchema }) => schemasIn(inputSchema, name));
		for (const [path, schema] of all) {
			expect(allowed, path).toEqual(expect.arrayContaining(Object.keys(schema)));
			expect(['object', 'array', 'string', 'integer', 'number', 'boolean'], path).toContain(schema.type);
			if (schema.enum) expect(schema.type, path).toBe('string');
		}
		expect(Object.fromEntries(all)).toMatchObject({
			'wait.seconds': { minimum: 0, maximum: 3600 },
			'say.channel': { enum: ['LOCAL'] },
			'say.mode': { description: expect.stringContaining('Default: NORMAL') },
			'get_facts.names[]': { type: 'string' }
		});
	});

	it('still take a node to inspect as a number or as text', async () => {
		const { call } = await serve();
		const { node } = (await call('look_around')).result.current;
		for (const targetId of [node, String(node)])
			expect((await call('inspect', { targetType: 'NODE', targetId })).result.name).toBe('The clearing');
	});

	it('are listed in under 32 kB', async () => {
		expect(Buffer.byteLength(JSON.stringify(await listed()))).toBeLessThan(32_000);
	});

	it.each([
		['harvest', {}, 'InvalidArguments', 'itemId is missing'],
		['harvest', { itemId: 7 }, 'InvalidArguments', 'itemId should be string'],
		['drink', { sips: 2 }, 'InvalidArguments', 'it takes no sips'],
		['drink', { do: 'sleep' }, 'InvalidArguments', 'it takes no do'],
		['wait', { seconds: -1 }, 'InvalidArguments', 'seconds should be >0'],
		['wait', { seconds: 0 }, 'InvalidArguments', 'seconds should be >0'],
		['away', { hours: 0 }, 'InvalidArguments', 'hours should be >0'],
		[
			'trade_offer',
			{ recipientId: 'odo', offer: { WOOD: 0 }, request: {} },
			'InvalidArguments',
			'offer.WOOD'
		],
		['get_map', { full: 'yes' }, 'InvalidArguments', 'full should be boolean'],
		['get_map', { nodeId: 0 }, 'InvalidArguments', 'it lists no nodeId 0'],
		['get_recipes', { recipeId: 'CAKE' }, 'InvalidArguments', 'it lists no recipeId "CAKE"'],
		['get_loadout', { itemId: 'GEM' }, 'InvalidArguments', 'it lists no itemId "GEM"'],
		['get_production', { play: 'lear' }, 'InvalidArguments', 'it lists no play "lear"'],
		['wait', { seconds: 1e9 }, 'InvalidArguments', 'seconds should be <=3600'],
		['choose', { index: 0 }, 'NoChoiceWaiting', '']
	])('refuse %s %j by name, and change nothing', async (name, args, reason, cause) => {
		const file = join(folder, 'refused.json');
		const { call } = await serve({ save: file });
		const [before, facts] = [readFileSync(file, 'utf8'), (await call('get_facts')).result];
		expect(await call(name, args)).toMatchObject({
			isError: true,
			rejected: { reason, message: expect.stringContaining(cause) }
		});
		expect((await call('get_facts')).result).toEqual(facts);
		expect(readFileSync(file, 'utf8')).toBe(before);
	});

	it('pass time only when asked, and a day away begins a visit', async () => {
		const { call } = await serve();
		const hunger = async () => (await call('get_facts', { names: ['hunger', 'nonsense'] })).result;
		expect(await hunger()).toEqual({ hunger: 150, nonsense: null });
		await call('wait', { seconds: 64 });
		expect((await hunger()).hunger).toBeCloseTo(150 - 64 * 0.15625, 0);
		expect((await call('away', { hours: 24 })).events).toContainEqual(
			expect.objectContaining({ type: 'visit.started' })
		);
	});
});

describe('--save', () => {
	it('goes on from a released export in mid-scene, and keeps its journal and packs', async () => {
		const file = join(folder, 'released.json');
		copyFileSync('tests/saves/released/mid-scene.json', file);
		const before = exported(file);
		const { call } = await serve({ save: file });
		const speech = [];
		for (let turn = await call('wait', { seconds: 1 }); speech.push(...turn.speech), turn.choices;)
			turn = await call('choose', { index: 0 });
		expect(speech.some(({ storylet }) => storylet.startsWith('play_act'))).toBe(true);
		const after = exported(file);
		expect(after.journal.slice(0, before.journal.length)).toEqual(before.journal);
		expect(after.journal.length).toBeGreaterThan(before.journal.length);
		expect(after.packs).toMatchObject(before.packs);
	});

	it('carries a pack in the export, and takes its newer text next time', async () => {
		const [file, pack] = [join(folder, 'owls.json'), join(folder, 'owls')];
		mkdirSync(pack);
		async function hear(options) {
			const { speech } = await (await serve({ save: file, ...options })).call('drink');
			return speech.filter(({ storylet }) => storylet === 'owls.owl').map(({ text }) => text);
		}
		const write = (line) =>
			writeFileSync(
				join(pack, 'owls.ink'),
				`=== owl ===\n# on: drank\n# priority: urgent\n${line}\n-> DONE\n`
			);
		write('An owl.');
		expect(await hear({ pack: [pack] })).toEqual(['An owl.']);
		write('Two owls.');
		await serve({ save: file, pack: [pack] });
		await (await serve({ save: file })).call('wait', { seconds: 1 });
		expect(await hear({})).toEqual(['Two owls.']);
		expect(exported(file).packs.map(({ name }) => name)).toEqual(['owls']);
	});

	it('never writes over a file that something else has changed', async () => {
		const file = join(folder, 'shared.json');
		const { call } = await serve({ save: file });
		writeFileSync(file, 'newer');
		expect(await call('drink')).toMatchObject({
			isError: true,
			text: expect.stringContaining('changed by something else')
		});
		expect(readFileSync(file, 'utf8')).toBe('newer');
	});

	it('refuses a damaged file with its cause, and leaves it alone', () => {
		const file = join(folder, 'damaged.json');
		const half = readFileSync('tests/saves/released/early.json', 'utf8').slice(0, 5000);
		writeFileSync(file, half);
		const { status, stdout, stderr } = spawnSync(process.execPath, [...MAIN, '--save', file], {
			encoding: 'utf8'
		});
		expect([status, stdout]).toEqual([2, '']);
		expect(stderr).toContain('cut short');
		expect(readFileSync(file, 'utf8')).toBe(half);
	});

	it('says so when the folder is missing', () => {
		expect(() => openGame({ seed: 1, save: join(folder, 'nowhere/game.json') })).toThrow(/cannot be written/);
	});
});
