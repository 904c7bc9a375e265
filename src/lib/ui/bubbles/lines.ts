import type { Game } from '../../game/game';
import { bubbles, currentTelling, type Bubble } from '../../speech/views';

export type Line = Pick<Bubble, 'actor' | 'speaker' | 'text'> & Partial<Bubble>;

/** What is being said; or, while a choice waits, the line that asked for it. */
export function linesInView({ ctx }: Game): Line[] {
	const spoken = bubbles(ctx);
	const telling = currentTelling(ctx);
	if (spoken.length || !telling?.choices || !telling.prompt) return spoken;
	const member = ctx.data.cast[telling.prompt.actor];
	return [{ ...telling.prompt, colour: member?.colour, offset: member?.offset }];
}
