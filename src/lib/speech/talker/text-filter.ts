import { own } from '../../kernel/values';
import { capitalise } from '../../kernel/wording';
import { WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';

/** What comes out when a talker says something: a beast keeps the rhythm and the punctuation, but no word. */
export function filterText(ctx: SpeechContext, actor: string, text: string): string {
	const noises = actor === WOODCUTTER && own(ctx.data.speech.beastNoises, ctx.fact('form'));
	if (!noises) return text;
	return text.replace(/[\p{L}\p{M}\p{N}'’]+/gu, (word) => {
		const noise = noises[(word.length + word.charCodeAt(0)) % noises.length] ?? '';
		return /^\p{Lu}/u.test(word) ? capitalise(noise) : noise;
	});
}
