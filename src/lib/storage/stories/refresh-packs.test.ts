import { beforeEach, expect, test, vi } from 'vitest';
import { data } from '../../../../tests/support/game';
import { emptyBrowser } from '../../../../tests/support/storage';
import { joinKnown } from '../../authoring/known';
import { isError } from '../../authoring/problems';
import { jobs } from '../../runtime/packs/compiler/jobs';
import { Database } from '../database/database';
import type { Pack } from '../database/records';
import { enablePack, listPacks, putPack, removePack } from './packs';
import { refreshPacks, type PackCompiler } from './refresh-packs';

const OWL = '=== owl ===\n# on: talk\nAn owl has moved in.\n-> DONE\n';

const compiler: PackCompiler = {
	stamp: 'today',
	compile: async ({ name, sources }) => ({ ...jobs.recompile(name, sources, data), stamp: 'today' })
};

function owls(text = OWL, changes: Partial<Pack> = {}): Pack {
	return { name: 'owls', enabled: true, sources: [{ path: 'owls.ink', text }], files: [], ...changes };
}

const storyletsOf = ({ files }: Pack): string[] =>
	files.flatMap((file) => file.storylets.map(({ id }) => id));

let db: Database;

beforeEach(() => {
	emptyBrowser();
	db = new Database();
});

async function refreshed(pack: Pack, using = compiler): Promise<Pack> {
	await putPack(db, pack);
	const [result] = await refreshPacks(db, await listPacks(db), using);
	return result!;
}

test.each([undefined, 'yesterday'])('a pack stamped %s is compiled again, and only once', async (stamp) => {
	const compile = vi.fn(compiler.compile);
	const pack = await refreshed(owls(OWL, { stamp }), { ...compiler, compile });
	expect(storyletsOf(pack)).toEqual(['owls.owl']);
	expect(await refreshPacks(db, await listPacks(db), { ...compiler, compile })).toEqual([pack]);
	expect(compile).toHaveBeenCalledTimes(1);
});

test('one that no longer compiles keeps its sources and says why, until a compiler takes it again', async () => {
	const broken = owls('=== owl ===\n# on: talk\n-> nowhere\n');
	const pack = await refreshed(broken);
	expect(await listPacks(db)).toMatchObject([{ ...broken, fault: { file: 'owls.ink', line: 3 } }]);

	const kinder: PackCompiler = { stamp: 'tomorrow', compile: () => compiler.compile(owls()) };
	const mended = await refreshed(pack, kinder);
	expect([storyletsOf(mended), mended.enabled, mended.fault]).toEqual([['owls.owl'], true, undefined]);
});

test('a check that would refuse a new pack does not stop an installed one', async () => {
	const pack = owls(OWL.replace('# on: talk', '# on: talk\n# when: no_such_fact'));
	expect(jobs.check(pack.name, pack.sources, data, joinKnown()).problems.some(isError)).toBe(true);
	expect(storyletsOf(await refreshed(pack))).toEqual(['owls.owl']);
});

test('a pack keeps its own names when the game comes to use them', async () => {
	const text = `VAR hunger = 3\n${OWL.replace('An owl', '{hunger} {give()} owl')}=== function give() ===\n~ return 1\n`;
	expect(storyletsOf(await refreshed(owls(text)))).toEqual(['owls.owl']);
});

test('a compiler that cannot be fetched loses nothing', async () => {
	const { files } = await compiler.compile(owls());
	const before = owls(OWL, { files, stamp: 'yesterday' });
	const absent: PackCompiler = { ...compiler, compile: () => Promise.reject(new Error('offline')) };
	expect(await refreshed(before, absent)).toEqual(before);
	expect(await listPacks(db)).toEqual([before]);
});

test.each([
	['removed', () => removePack(db, 'owls'), []],
	['replaced', () => putPack(db, owls('Other words.')), [owls('Other words.')]],
	['switched off', () => enablePack(db, 'owls', false), [{ enabled: false, stamp: 'today' }]]
])('a pack that is %s while it compiles stays so', async (_, meanwhile, stored) => {
	await refreshed(owls(), { ...compiler, compile: (pack) => meanwhile().then(() => compiler.compile(pack)) });
	expect(await listPacks(db)).toMatchObject(stored);
});
