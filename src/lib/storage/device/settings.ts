import type { Database } from '../database/database';
import { isRecord } from '../database/is-record';

/** The settings that belong to this device. Those that change the game are its `Options`, saved with it. */
export interface DeviceSettings {
	/** Multiplies the size of all text. */
	textScale: number;
	sound: boolean;
	/** From 0 to 1. */
	volume: number;
	/** Less motion, even if the system does not ask for it. */
	reducedMotion: boolean;
	/** More contrast, even if the system does not ask for it. */
	highContrast: boolean;
	/** Whose seasons the valley follows. `auto` goes by the time zone. */
	hemisphere: 'auto' | 'north' | 'south';
	/** Single keys act as shortcuts. */
	shortcuts: boolean;
	/** The player has answered the offer of sound. */
	soundOffered: boolean;
	/** The player has declined the offer to install. */
	installDismissed: boolean;
	/** The player has been told what can delete the game in this browser. */
	evictionWarned: boolean;
	/** The game has been copied from this browser for the installed app, which has storage of its own. */
	copiedToApp: boolean;
	/** An export is kept up to date in a file. Without one, the code for it is not loaded. */
	keepsFile: boolean;
}

export const DEFAULT_SETTINGS: DeviceSettings = {
	textScale: 1,
	sound: false,
	volume: 0.7,
	reducedMotion: false,
	highContrast: false,
	hemisphere: 'auto',
	shortcuts: true,
	soundOffered: false,
	installDismissed: false,
	evictionWarned: false,
	copiedToApp: false,
	keepsFile: false
};

/** A setting that is missing or of the wrong type takes its default. */
export async function readSettings(db: Database): Promise<DeviceSettings> {
	const stored = await db.slots.get('settings').catch(() => undefined);
	const entries = Object.entries(DEFAULT_SETTINGS).map(([name, fallback]) => {
		const value = isRecord(stored) ? stored[name] : undefined;
		return [name, typeof value === typeof fallback ? value : fallback];
	});
	return Object.fromEntries(entries);
}

export async function writeSettings(db: Database, settings: DeviceSettings): Promise<void> {
	await db.retrying(() => db.slots.put(settings, 'settings'));
}
