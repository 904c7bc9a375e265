import { expect, it } from 'vitest';
import { packOf } from '../../../../tests/support/packs';
import type { Edit } from '../find/search';
import { charactersIn } from './characters';
import { recast, removed, renamed, scenesIn } from './edits';

const INK = `=== Ann ===
# on: stage
# play: pond
# cast: Keeper, Ann # title: Pond
Keeper: Annie is not Ann.
ann: No. # speaker: Ann
{fact("met.ann"): Ann: Yes.}
-> DONE
=== two ===
# on: stage
# play: pond
# scene: 2
Woodcutter: Again. -> Ann
`;
const files = [
	{ path: 'a.ink', text: `INCLUDE heartwood.ink\n${INK}` },
	{ path: 'cast.yaml', text: '# Ours.\nann:\n  name: Ann\n  home: camp\nbob:\n  name: Bob\n' }
];
const ann = charactersIn(files)[0]!;
const after = (edits: Edit[]) => Object.fromEntries(edits.map(({ path, after }) => [path, after]));

it('renames a character in lines, tags and prose, and leaves ids and knots alone', () => {
	const changed = after(renamed(files, ann, 'Mary Ann $&'));
	expect(changed['a.ink']).toContain(`=== Ann ===
# on: stage
# play: pond
# cast: Keeper, Mary Ann $& # title: Pond
Keeper: Annie is not Mary Ann $&.
Mary Ann $&: No. # speaker: Mary Ann $&
{fact("met.ann"): Mary Ann $&: Yes.}`);
	expect(changed['a.ink']).toContain('Again. -> Ann');
	expect(packOf(changed).problems).toEqual([]);
});

it('removes a character from the cast and from its scenes, and keeps their lines', () => {
	const changed = after(removed(files, ann));
	expect(charactersIn([{ path: 'cast.yaml', text: changed['cast.yaml']! }])).toMatchObject([{ id: 'bob' }]);
	expect(changed['cast.yaml']).toContain('# Ours.');
	expect(changed['a.ink']).toContain('# cast: Keeper # title: Pond\nKeeper: Annie is not Ann.\nann: No.');
});

it('gives a part in a scene that has no cast, and in place of a stand-in', () => {
	const cast = (text: string, scene: number) =>
		scenesIn([
			{ path: 'a.ink', text: recast(text, scenesIn([{ path: 'a.ink', text }])[scene]!, 'Bob', true) }
		])[scene]!.roles;
	expect(cast(INK, 1)).toEqual(['Bob']);
	expect(cast(INK.replace('Keeper, Ann', 'Keeper, Bob=COSTUME_KEEPER'), 0)).toEqual(['Keeper', 'Bob']);
});
