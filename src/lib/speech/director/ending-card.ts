import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';

/** The words for the closing card of a telling, if it is an ending. */
export function epitaphOf({ data, speech }: SpeechContext, telling = speech.floor): string | undefined {
	return telling && own(data.speech.epitaphs, telling.progress.storylet);
}

/** The same, once the ending has had its last line. In real time the card waits for `dismiss`. */
export function waitingCard(ctx: SpeechContext): string | undefined {
	return ctx.speech.floor?.closing && epitaphOf(ctx);
}
