import { fitsTheMoment } from '../../speech/conversation/conversation';
import { canBeVoiced } from '../../speech/director/eligibility';
import { forgetConversation, rewind, takeUp } from '../../speech/director/resuming';
import type { DailyContext } from '../context';

/**
 * Asks again, once, a question that was left unanswered. True if it does. Any other that was left is let go,
 * so that the questions which follow it are not held up.
 */
export function askAgain(ctx: DailyContext): boolean {
	for (const telling of ctx.speech.unfinished) {
		const { progress, setAside, askedAgain } = telling;
		const storylet = ctx.library?.find(progress.storylet);
		if (!storylet?.on.includes('question')) continue;
		const open = !setAside && !askedAgain && progress.choices.length === 0 && canBeVoiced(ctx, storylet);
		if (!open) forgetConversation(ctx, storylet.id);
		else if (fitsTheMoment(ctx, telling)) {
			telling.askedAgain = true;
			rewind(telling, storylet);
			takeUp(ctx, telling);
			return true;
		}
	}
	return false;
}
