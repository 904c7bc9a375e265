import { notice } from './notice.svelte';
import { openPanel } from './panel';
import type { Session } from '../../runtime/session';
import type { Action } from '../../runtime/actions/action';

export function whyOff({ game }: Session, { command }: Action): string | undefined {
	return command && game.whyNot(command)?.message;
}

/** Does it, or says why not. Returns whether a command was sent. */
export function press(session: Session, action: Action): boolean {
	const sentAlready = session.pending && JSON.stringify(session.pending) === JSON.stringify(action.command);
	if (action.working || sentAlready) return false;
	const reason = whyOff(session, action);
	if (reason) notice.show(reason);
	else notice.clear();
	if (!reason && action.panel) openPanel(action.panel, action.openAt);
	if (reason || action.panel || !action.command) return false;
	void session.send(action.command);
	return true;
}
