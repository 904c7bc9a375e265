import { expect, it } from 'vitest';
import { emptyBrowser } from '../../../../tests/support/storage';
import { Database } from '../database/database';
import { DEFAULT_SETTINGS, readSettings } from './settings';

it('keeps the stored settings that make sense, and gives the rest their defaults', async () => {
	emptyBrowser();
	const db = new Database();
	await db.slots.put({ textScale: 1.5, volume: 'loud', forgotten: true }, 'settings');
	expect(await readSettings(db)).toEqual({ ...DEFAULT_SETTINGS, textScale: 1.5 });
});
