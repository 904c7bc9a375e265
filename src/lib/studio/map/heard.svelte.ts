import type { TimedEvent } from '$lib/kernel/events';
import type { Library } from '$lib/story/library';
import { listener, type Hearing } from './hearing';

export type Audience = 'rehearsal' | 'bots';

const KEY = 'heartwood studio heard';
/** Every rewording leaves a line behind that is no longer there, so the oldest are let go. */
const KEPT = 10_000;

/** What rehearsals and bots have come to. It outlasts a reload if the browser allows, and is no loss if not. */
export class Heard {
	private keys: Record<Audience, string[]> = $state.raw(stored());
	private readonly hear = listener();

	by(audience: Audience): Hearing[] {
		return this.keys[audience].map((key) => key.split('\n', 3) as Hearing);
	}

	note(events: readonly TimedEvent[], library: Library): void {
		this.add('rehearsal', this.hear(events, library));
	}

	add(audience: Audience, hearings: readonly Hearing[]): void {
		const before = this.keys[audience];
		const all = distinct([...before, ...hearings.map((hearing) => hearing.join('\n'))]);
		if (all.length > before.length) this.keep({ ...this.keys, [audience]: all.slice(-KEPT) });
	}

	forget(): void {
		this.keep({ rehearsal: [], bots: [] });
	}

	private keep(keys: Record<Audience, string[]>): void {
		this.keys = keys;
		try {
			localStorage.setItem(KEY, JSON.stringify(keys));
		} catch {
			// The marks then last as long as the page.
		}
	}
}

const distinct = (keys: string[]): string[] => [...new Set(keys)];

function stored(): Record<Audience, string[]> {
	try {
		const { rehearsal, bots } = JSON.parse(localStorage.getItem(KEY) ?? '');
		return { rehearsal: rehearsal.map(String), bots: bots.map(String) };
	} catch {
		return { rehearsal: [], bots: [] };
	}
}
