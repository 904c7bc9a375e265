import { tick } from 'svelte';
import type { Command } from '$lib/kernel/commands';
import type { Session } from '$lib/runtime/session';
import { notice } from '$lib/ui/parts/notice.svelte';
import { closePanel } from '$lib/ui/parts/panel';

/** Goes back to the valley for the answer. The notice is all the answer there is when she has none left. */
export async function sendAndClose(session: Session, command: Command, noted: string): Promise<void> {
	if (session.pending?.do === command.do) return;
	const refusal = (await session.send(command)).find((event) => event.type === 'rejected');
	if (refusal) return notice.show(refusal.message);
	closePanel();
	// A panel that closes clears the notice: one tick for the history, and one for that.
	await tick();
	await tick();
	notice.show(noted);
}
