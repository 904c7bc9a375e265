import { notice } from './notice.svelte';
import { openPanel } from './panel';
import type { Session } from '../../runtime/session';
import type { OfferedAction } from '../../runtime/views/valley';

/** Does it, or says why not. Returns whether a command was sent. */
export function press(session: Session, action: OfferedAction): boolean {
	const sentAlready = session.pending && JSON.stringify(session.pending) === JSON.stringify(action.command);
	if (action.working || sentAlready) return false;
	const reason = action.refusal;
	if (reason) notice.show(reason);
	else notice.clear();
	if (!reason && action.panel) openPanel(action.panel, action.openAt);
	if (reason || action.panel || !action.command) return false;
	void session.send(action.command);
	return true;
}
