import { expect, onTestFinished, test } from 'vitest';
import { data } from '../../../../tests/support/game';
import { showIn } from '../../language';
import { emptyCatalogue } from '../../language/catalogue';
import { Translator } from '../../language/translator';
import { lineId } from '../../story/spoken-line';
import { murmur } from './voices';

const say = (actor: string, text: string, voice = 'normal') =>
	murmur({ actor, speaker: '', text, voice }, data);

test('each member of the cast has a voice of their own', () => {
	const cast = Object.keys(data.cast);
	const tunes = cast.map((speaker) => JSON.stringify(say(speaker, 'Good morning.')));
	expect(new Set(tunes).size).toBe(cast.length);
});

test('a line has a note for each syllable', () => {
	expect(say('maud', 'Put that down, woodcutter.')).toHaveLength(6);
});

test('a translated line has the syllables of its translation', () => {
	const lines = { greeting: { [lineId('Good night.')]: 'Buenas noches.' } };
	showIn(new Translator('es').add({ ...emptyCatalogue(), lines }));
	onTestFinished(() => showIn(new Translator()));
	expect(say('maud', 'Good night.')).toHaveLength(4);
});

test('a question lifts at the end and a statement falls', () => {
	const [asked, told] = ['Is it my turn?', 'It is my turn.'].map((text) => say('tam', text).at(-1)!);
	expect(asked!.slide).toBeGreaterThan(asked!.pitch);
	expect(told!.slide).toBeLessThan(told!.pitch);
});

test('a whisper is all breath', () => {
	expect(new Set(say('maud', 'Keep still.', 'whisper').map(({ wave }) => wave))).toEqual(new Set(['noise']));
});

test('a long line is murmured for less than three seconds', () => {
	const last = say('prompter', 'and so on '.repeat(16)).at(-1)!;
	expect(last.at! + last.seconds).toBeLessThan(3);
});

test('a line in another alphabet is still voiced', () => {
	expect(say('a stranger', 'Привет')).not.toHaveLength(0);
});
