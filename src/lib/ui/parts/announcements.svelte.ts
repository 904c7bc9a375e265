import { untrack } from 'svelte';
import { notice } from './notice.svelte';
import type { Session } from '$lib/runtime/session';

/** Long enough for a panel to finish closing, so that a line goes to the live region that will remain. */
const DELAY_MS = 200;
const KEPT = 6;

class Announcements {
	lines: { id: number; text: string }[] = $state.raw([]);
	private count = 0;

	say(text: string): void {
		setTimeout(() => (this.lines = [...this.lines, { id: this.count++, text }].slice(-KEPT)), DELAY_MS);
	}
}

/** What a screen reader is told. Nothing else on the play screen is live. */
export const announcements = new Announcements();

/** Tells each spoken line, each thing that happens and each notice, once. */
export function announceGame(session: Session): void {
	let told = session.recent.at(-1)?.id ?? -1;
	const stop = session.onEvents((events) => {
		for (const { id, speaker, text } of session.recent) {
			if (id > told && !speaker) announcements.say(text);
			told = Math.max(told, id);
		}
		for (const event of events) {
			if (event.type === 'speech') announcements.say(`${event.speaker}: ${event.text}`);
			if (event.type === 'rejected') notice.show(event.message);
			if (event.type === 'content.error')
				notice.show(`A story in ${event.file} went wrong: ${event.message}`);
		}
	});
	$effect(() => stop);
	$effect(() => {
		const { text } = notice;
		if (text) untrack(() => announcements.say(text));
	});
}
