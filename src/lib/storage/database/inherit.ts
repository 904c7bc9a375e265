import type { Dexie } from 'dexie';

/**
 * Sites once kept their games in the plain game's database, and nothing there says whose it is. So each site begins
 * with a copy of it, unless it was made since they have had their own. The original is left for the others.
 */
export async function inherit(own: Dexie, openShared: () => Promise<Dexie | undefined>): Promise<void> {
	const isSettled = (): Promise<unknown> => own.table('slots').get('inherited');
	if (await isSettled()) return;
	const shared = await openShared();
	const copies = shared && !(await shared.table('slots').get('apart')) ? await everythingIn(shared) : [];
	shared?.close();
	await own.transaction('rw', own.tables, async () => {
		// Another tab may have been quicker.
		if (await isSettled()) return;
		for (const { name, rows, keys } of copies) await own.table(name).bulkPut(rows, keys as never);
		await own.table('slots').put(true, 'inherited');
	});
}

function everythingIn(db: Dexie): Promise<{ name: string; rows: unknown[]; keys?: unknown[] }[]> {
	return db.transaction('r', db.tables, () =>
		Promise.all(
			db.tables.map(async (table) => ({
				name: table.name,
				rows: await table.toArray(),
				keys: table.schema.primKey.keyPath ? undefined : await table.toCollection().primaryKeys()
			}))
		)
	);
}
