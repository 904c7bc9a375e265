import type { System } from '../../kernel/system';
import { WOODCUTTER } from '../cast/cast';
import type { SpeechContext } from '../context';
import { giveWay } from '../director/playback';
import { say } from './talker';

const VOICE_OF_MODE: Record<string, string> = { whisper: 'whisper', scream: 'warning' };

/** Breaks a text between words into pieces that each fit a bubble. */
function inBubbles(text: string, letters: number): string[] {
	const pieces = text.match(new RegExp(`\\S.{0,${letters - 1}}(?!\\S)|\\S{1,${letters}}`, 'gsu')) ?? [];
	return pieces.map((piece) => piece.trim());
}

/** What the player types is spoken by the woodcutter, and others wait until it has been. */
export const ownWordsSystem: System<SpeechContext> = {
	on: {
		said(ctx, { message, mode }) {
			const voice = VOICE_OF_MODE[mode.toLowerCase()] ?? 'normal';
			const script = inBubbles(message, ctx.data.speech.line.maxLetters).map((text) => ({ text, voice }));
			if (!ctx.library) return;
			giveWay(ctx);
			say(ctx, WOODCUTTER, script);
		}
	}
};
