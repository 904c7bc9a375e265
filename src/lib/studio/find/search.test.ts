import { expect, it } from 'vitest';
import { replace, search } from './search';

const files = [
	{ path: 'a.ink', text: 'Tam came.\n\nTamar, tam (Tam).' },
	{ path: 'cast.yaml', text: 'name: Tam' },
	{ path: 'tam.png', text: 'base64,Tam' }
];
const find = (text: string, strict = false) => search(files, { text, matchCase: strict, wholeWords: strict });

it('finds words as typed, by line and column, in all but pictures', () => {
	expect(find('tam')).toHaveLength(5);
	expect(find('(Tam).')).toMatchObject([{ line: 3, column: 11 }]);
	expect(find('Tam', true).map(({ path, line }) => `${path}:${line}`)).toEqual([
		'a.ink:1',
		'a.ink:3',
		'cast.yaml:1'
	]);
});

it('replaces what was found with the very text that is given', () => {
	expect(replace(files, find('Tam', true), '$&o').map(({ after }) => after)).toEqual([
		'$&o came.\n\nTamar, tam ($&o).',
		'name: $&o'
	]);
});
