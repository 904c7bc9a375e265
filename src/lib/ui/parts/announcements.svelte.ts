import { onMount, untrack } from 'svelte';
import type { TimedEvent } from '$lib/kernel/events';
import { shownLine, t, verbatim } from '$lib/language';
import { notice } from './notice.svelte';
import type { Session } from '$lib/runtime/session';

/** Long enough for a panel to finish closing, so that a line goes to the live region that will remain. */
const DELAY_MS = 200;
const KEPT = 6;

class Announcements {
	lines: { id: number; text: string; lang?: string }[] = $state.raw([]);
	private count = 0;

	/** `text` is translated already. `lang` is its language, if that is not the page's. */
	say(text: string, lang?: string): void {
		setTimeout(() => (this.lines = [...this.lines, { id: this.count++, text, lang }].slice(-KEPT)), DELAY_MS);
	}
}

/** What a screen reader is told. Nothing else on the play screen is live. */
export const announcements = new Announcements();

/** Tells each spoken line, each thing that happens and each notice, once. */
export function announceGame(session: Session): void {
	let told = session.recent.at(-1)?.id ?? -1;
	const hear = (events: TimedEvent[]): void => {
		for (const { id, speaker, text } of session.recent) {
			if (id > told && !speaker) announcements.say(t(text));
			told = Math.max(told, id);
		}
		for (const event of events) {
			if (event.type === 'speech') {
				const { text, lang } = shownLine(event);
				announcements.say(`${t(event.speaker)}: ${text}`, lang);
			}
			if (event.type === 'rejected') notice.show(event.message);
			if (event.type === 'content.error')
				notice.show(
					t('A story in {file} went wrong: {message}', { file: verbatim(event.file), message: event.message })
				);
		}
	};
	onMount(() => session.onEvents(hear));
	$effect(() => {
		const { text } = notice;
		if (text) untrack(() => announcements.say(text));
	});
}
