import type { Database } from './database';
import { isRecord } from './shape';

/** The settings that belong to this device. Those that change the game are its `Options`, saved with it. */
export interface DeviceSettings {
	/** Multiplies the size of all text. */
	textSize: number;
	sound: boolean;
	/** From 0 to 1. */
	volume: number;
	/** Less motion, even if the system does not ask for it. */
	reducedMotion: boolean;
	/** More contrast, even if the system does not ask for it. */
	highContrast: boolean;
	/** The offers and tips that the player has waved away, by name. */
	dismissed: string[];
}

export const DEFAULT_SETTINGS: DeviceSettings = {
	textSize: 1,
	sound: false,
	volume: 0.7,
	reducedMotion: false,
	highContrast: false,
	dismissed: []
};

/** A setting that is missing or of the wrong type takes its default. */
export async function readSettings(db: Database): Promise<DeviceSettings> {
	const stored = await db.slots.get('settings').catch(() => undefined);
	const sound = Object.entries(DEFAULT_SETTINGS).map(([name, fallback]) => {
		const value = isRecord(stored) ? stored[name] : undefined;
		return [name, value?.constructor === fallback.constructor ? value : fallback];
	});
	return Object.fromEntries(sound);
}

export async function writeSettings(db: Database, settings: DeviceSettings): Promise<void> {
	await db.retrying(() => db.slots.put(settings, 'settings'));
}
