import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { data } from '../../../../tests/support/game';
import { packOf } from '../../../../tests/support/packs';
import { DATA_STARTERS, THREAD_STORY } from '../starters';
import { withCharacter } from './characters';
import { strangersIn } from './strangers';
import { setValue } from './yaml-edit';

const CAST = `# Mine.
hester:
    name: Hester   # for now
    puppet: {hat: cap}
    chatterSeconds: [30, 60]

# Her brother.
tam:
    name: Tam
    home: camp
`;

describe('the cast form', () => {
	it.each([
		[['hester', 'name'], 'Hetty', 'Hester   #', 'Hetty   #'],
		[['hester', 'puppet', 'hat'], 'hood', '{hat: cap}', '{hat: hood}'],
		[['hester', 'puppet', 'nose'], 'long', '{hat: cap}', '{hat: cap, nose: long}'],
		[['hester', 'colour'], '#ffcc00', '60]\n', "60]\n    colour: '#ffcc00'\n"],
		[['tam', 'puppet', 'hat'], 'cap', 'camp\n', 'camp\n    puppet:\n      hat: cap\n'],
		[['tam', 'home'], undefined, '    home: camp\n', ''],
		[['ivy', 'name'], 'Ivy', 'camp\n', 'camp\n\nivy:\n  name: Ivy\n']
	])('sets %j to %s and changes nothing else', (keys, value, before, after) => {
		expect(setValue(CAST, keys, value)).toBe(CAST.replace(before, after));
	});

	it('keeps comments, and other characters, where an entry is empty or shares its puppet', () => {
		const shared = '# Twins.\na:\n  puppet: &twin { hat: cap }\nb:\n  puppet: *twin # alike\nc:\n';
		const text = setValue(setValue(shared, ['b', 'puppet', 'nose'], 'long')!, ['c', 'name'], 'C')!;
		expect(parse(text)).toEqual({
			a: { puppet: { hat: 'cap' } },
			b: { puppet: { hat: 'cap', nose: 'long' } },
			c: { name: 'C' }
		});
		expect(text).toMatch(/# Twins[^]*# alike/);
	});

	it('leaves alone a file that it cannot read', () => {
		expect(setValue('a: [\n', ['a', 'name'], 'A')).toBeUndefined();
	});

	it('finds those who speak without being in the cast, and makes speakers of them', () => {
		const ink =
			'=== a ===\n# on: talk\n# speaker: Zoë\nHello.\nHester: Good day.\nMr Pike: Quite.\nMaud: Remember: eat.\n-> DONE';
		const names = strangersIn(packOf({ 'a.ink': ink }));
		expect(names).toEqual(['Zoë', 'Hester', 'Mr Pike']);
		let file = { path: 'cast.yaml', text: '# None yet.\n' };
		for (const name of names) ({ file } = withCharacter([file], name, data) as { file: typeof file });
		const pack = packOf({ 'a.ink': ink, [file.path]: file.text });
		expect(pack.problems).toEqual([]);
		expect(pack.lines.map(({ speaker }) => speaker)).toEqual(['zoe', 'hester', 'mr_pike', 'maud']);
		expect(file.text).toMatch(/^# None yet/);
		expect(withCharacter([file], 'maud', data)).toEqual({ refusal: 'maud is in the cast already.' });
	});

	it('has starting points for data with no problem', () => {
		const files = Object.entries(DATA_STARTERS).map(([name, text]) => [`${name}.yaml`, text]);
		files.push([THREAD_STORY.path, THREAD_STORY.text]);
		expect(packOf(Object.fromEntries(files)).problems).toEqual([]);
	});
});
