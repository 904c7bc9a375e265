import type { GameData } from '../../game/context';
import type { EventOf } from '../../kernel/events';
import { own } from '../../kernel/values';
import { shownLine } from '../../language';
import type { SaidLine } from '../../language/lines';
import type { Note } from './notes';

type Line = SaidLine & Pick<EventOf<'speech'>, 'speaker' | 'actor' | 'voice'>;

const VOWELS: Record<string, number> = { a: 1100, e: 1700, i: 2300, o: 750, u: 520, y: 2000 };
const PENTATONIC = [0, 2, 4, 7, 9, 12];
const LONGEST_SECONDS = 2.4;

/** A wordless tune with the rhythm of the line as shown: a note to a syllable, a rest at a stop, and a lift at a question. */
export function murmur(line: Line, { cast, speech }: GameData): Note[] {
	const { speaker, actor, voice: manner } = line;
	const { text } = shownLine(line);
	const voice =
		own(speech.roleVoices, speaker.toLowerCase()) ?? (own(cast, actor) ?? cast['woodcutter'])?.voice;
	if (!voice) return [];
	const pace = voice.pace * (manner === 'sing' ? 1.9 : manner === 'warning' ? 0.8 : 1);
	const sounds = text.toLowerCase().match(/[aeiouy]+.?|[^\P{L}a-z]|[.,;:!?]/gu) ?? [];
	const notes: Note[] = [];
	let at = 0;
	for (const sound of sounds) {
		if (at > LONGEST_SECONDS) break;
		if (/\p{L}/u.test(sound)) {
			const seed = sound.charCodeAt(0) + sound.charCodeAt(sound.length - 1) * 3 + notes.length * 5;
			const step = manner === 'sing' ? PENTATONIC[seed % PENTATONIC.length]! : seed % (voice.range + 1);
			const pitch = voice.pitch * 2 ** ((step + (manner === 'warning' ? 5 : 0)) / 12);
			const vowel = VOWELS[sound.charAt(0)] ?? 1300;
			const timing = { at, seconds: pace * 1.25, swell: 0.25 };
			notes.push(
				manner === 'whisper'
					? { ...timing, wave: 'noise', pitch: vowel * 1.4, level: 0.2 }
					: {
							...timing,
							wave: voice.wave,
							pitch,
							slide: manner === 'sing' ? pitch : pitch * 0.95,
							vowel,
							level: voice.level
						}
			);
			at += pace;
		}
		const last = notes.at(-1);
		if (last && sound.endsWith('?')) last.slide = last.pitch * 1.35;
		if (/[.,;:!?]$/.test(sound)) at += pace * 1.5;
	}
	return notes;
}
