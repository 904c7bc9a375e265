import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { checkFact } from '../authoring/checks/facts';
import { Names } from '../authoring/names';

const names = new Names(data);
const faultsIn = (code: string) =>
	[...code.matchAll(/\bfact\('([^']+)'\)/g)].flatMap(([, fact]) =>
		checkFact(fact, [], { names }).map(({ message }) => message)
	);

it('finds no unknown id in a fact that the source reads, which the type check cannot see', () => {
	const files = readdirSync('src', { recursive: true }).filter((path) =>
		/(?<!\.test|\.test-d)\.(ts|svelte)$/.test(path)
	);
	expect(files.flatMap((path) => faultsIn(readFileSync(`src/${path}`, 'utf8')))).toEqual([]);
	expect(faultsIn("ctx.fact('has.WOOOD')")).toHaveLength(1);
});
