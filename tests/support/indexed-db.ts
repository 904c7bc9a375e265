import type { Page } from '@playwright/test';
import { Database } from '../../src/lib/storage/database/database';

type Records = Record<string, { key?: string; value: unknown }[]>;

const db = new Database();

/** The game's own schema, in IndexedDB's terms. Dexie multiplies its version by ten. */
const schema = {
	name: db.name,
	version: db.verno * 10,
	stores: db.tables.map(({ name, schema: { primKey, indexes } }) => ({
		name,
		options: { keyPath: primKey.keyPath || null, autoIncrement: primKey.auto },
		indexes: indexes.map((index) => index.name)
	}))
};

/** Writes to the page's real IndexedDB, by table, and makes the database if there is none. */
export async function putRecords(page: Page, records: Records) {
	await page.evaluate(
		({ schema, json }) =>
			new Promise<void>((resolve, reject) => {
				const records: Records = JSON.parse(json);
				const opening = indexedDB.open(schema.name, schema.version);
				opening.onerror = () => reject(opening.error);
				opening.onupgradeneeded = () => {
					for (const { name, options, indexes } of schema.stores) {
						const store = opening.result.createObjectStore(name, options);
						for (const index of indexes) store.createIndex(index, index);
					}
				};
				opening.onsuccess = () => {
					const transaction = opening.result.transaction(Object.keys(records), 'readwrite');
					for (const [table, rows] of Object.entries(records)) {
						for (const { key, value } of rows) transaction.objectStore(table).put(value, key);
					}
					transaction.oncomplete = () => resolve();
					transaction.onabort = () => reject(transaction.error);
					opening.result.close();
				};
			}),
		{ schema, json: JSON.stringify(records) }
	);
}

/** A table's records, or the one with this key. None if IndexedDB cannot be opened. On a site's first page, they are the site's. */
export async function readRecords<T>(page: Page, table: string, key?: string): Promise<T[]> {
	const json = await page.evaluate(
		({ name, table, key }) =>
			new Promise<string>((resolve) => {
				const isSite = document.querySelector('meta[name="heartwood-site"]');
				const opening = indexedDB.open(isSite ? `${name}@${location.pathname}` : name);
				opening.onupgradeneeded = () => opening.transaction?.abort();
				opening.onerror = () => resolve('[]');
				opening.onsuccess = () => {
					const reading = opening.result.transaction(table).objectStore(table).getAll(key);
					reading.onsuccess = () => resolve(JSON.stringify(reading.result));
					opening.result.close();
				};
			}).catch(() => '[]'),
		{ name: schema.name, table, key }
	);
	return JSON.parse(json);
}
