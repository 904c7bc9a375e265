import { describe, expect, it } from 'vitest';
import { packOf } from '../../../../tests/support/packs';
import { knot } from '../../../../tests/support/story';
import { likeliest } from './likeness';

const pack = (name: string, file: string, about = '') =>
	packOf({ [`${file}.ink`]: knot('a', 'on: talk', 'Hello.'), ...(about && { 'pack.yaml': about }) }, name);

describe('a pack that is being added is taken for', () => {
	const installed = [pack('gift', 'gift'), pack('Owls', 'owls', 'id: owls-1')];

	it.each([
		['one with its id, whatever its name', pack('Barn owls', 'barn', 'id: owls-1'), 'Owls'],
		['one with its name', pack('Owls', 'other', 'id: owls-2'), 'Owls'],
		['one of which it is a second download', pack('gift (1)', 'gift (1)'), 'gift'],
		['one whose storylets it has', pack('a_first_file', 'gift', 'id: new'), 'gift'],
		['none that has another id and name', pack('Hawks', 'owls', 'id: hawks'), undefined],
		['none that it has nothing of', pack('hens', 'hens'), undefined]
	])('%s', (_, coming, name) => expect(likeliest(coming, installed)?.name).toBe(name));
});

describe('pack.yaml', () => {
	it('names the pack, and adds nothing to the world', () => {
		const { about, data, problems } = pack(
			'',
			'a',
			'id: 7\nname: Owls\nauthor: Zoë\nversion: 2\nlanguage: pt-BR'
		);
		expect(about).toEqual({ id: '7', name: 'Owls', author: 'Zoë', version: '2', language: 'pt-BR' });
		expect([data, problems]).toEqual([undefined, []]);
	});

	it.each([
		['id: a\nautor: Zoë', 2, 'Did you mean "author"?'],
		['name: [a, b]', 1, 'expected a few words'],
		['language: not one', 1, 'such as en'],
		['- id', 1, 'one setting a line']
	])('with %j only warns', (text, line, words) => {
		const { problems, files } = pack('', 'a', text);
		expect(problems).toMatchObject([{ severity: 'warning', line, message: expect.stringContaining(words) }]);
		expect(files).toHaveLength(1);
	});
});
