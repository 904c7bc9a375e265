import type { Game } from '../../game/game';
import { t } from '../../language';
import { bubbles, currentTelling, type Bubble } from '../../speech/views';

export type Line = Pick<Bubble, 'actor' | 'speaker' | 'text'> & Partial<Bubble> & { manner?: string };

/** What is being said; or, while a choice waits, the line that asked for it. */
export function linesInView({ ctx }: Game): Line[] {
	const spoken = bubbles(ctx).map((line) => ({ ...line, manner: mannerOf(ctx, line) }));
	const telling = currentTelling(ctx);
	if (spoken.length || !telling?.choices || !telling.prompt) return spoken;
	const member = ctx.data.cast[telling.prompt.actor];
	return [{ ...telling.prompt, storylet: telling.storylet, colour: member?.colour, offset: member?.offset }];
}

/** Who can hear Maud is worth saying only when there is someone else who might. */
function mannerOf(ctx: Game['ctx'], line: Bubble): string | undefined {
	if (line.voice === 'whisper') return t('whispering');
	if (line.voice === 'sing') return t('singing');
	const onStage = ['scene', 'monologue'].includes(ctx.fact('telling')) && !line.private;
	if (onStage || !ctx.fact('company') || !ctx.data.cast[line.actor]?.private) return undefined;
	return line.private ? t('to you alone') : t('aloud');
}
