import { expect, it } from 'vitest';
import { wrap } from './wrap';

const inLetters = (text: string): number => text.length;

it('breaks between words', () => {
	expect(wrap('That creak was not the tree.', 10, inLetters)).toEqual(['That creak', 'was not', 'the tree.']);
});

it('breaks a word that no line would hold', () => {
	expect(wrap('Oh, Bartholomew.', 6, inLetters)).toEqual(['Oh, Ba', 'rtholo', 'mew.']);
});
