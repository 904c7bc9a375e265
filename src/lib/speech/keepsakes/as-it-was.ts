import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';

/** For a telling that was heard only in an earlier game: the game with that one's memories. */
export function asItWas(ctx: SpeechContext, storylet: string): SpeechContext {
	const { speech } = ctx;
	if (!speech.earlier || own(speech.seen, storylet)?.count) return ctx;
	const { memory } = speech.earlier;
	return {
		...ctx,
		speech: { ...speech, memory },
		lookUp: (name) =>
			name.startsWith('memory.') ? own(memory, name.slice('memory.'.length)) : ctx.lookUp(name)
	};
}
