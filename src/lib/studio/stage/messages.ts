import type { TimedEvent } from '../../kernel/events';
import type { DeviceSettings } from '../../storage/device/settings';
import type { Script } from './script';

export type ToStage = { script: Script } | { settings: DeviceSettings };

export type FromStage =
	| { ready: true }
	| { events: TimedEvent[] }
	/** An option was taken in what the script called for. */
	| { chose: number; options: string[] };

/** The studio and its stage hear only each other. */
export function isFrom(sender: Window | null | undefined, { source, origin }: MessageEvent): boolean {
	return source === sender && origin === location.origin;
}
