import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { oneWayImports } from './layers';

function faultsIn(file: string, code: string) {
	const config = { plugins: { own: { rules: { oneWayImports } } }, rules: { 'own/oneWayImports': 'error' } };
	return new Linter().verify(code, config, `${process.cwd()}/src/lib/${file}`).map(({ message }) => message);
}

test.each([
	['runtime/session/a.js', "import('../../ui/play/b')", 'runtime may not import ui.'],
	['art/valley/a.js', "import '$lib/runtime/session'", 'art may not import runtime.'],
	['ui/touch/a.js', "export { b } from '../../world/views/here'", 'ui may not import world.'],
	['ui/parts/a.js', "import '../story/b'", 'ui/parts may not import ui/story.'],
	['ui/play/a.js', "import '../unlisted/b'", 'ui/unlisted has no place'],
	['world/a.js', "import '../../cli/b'", 'world may not import cli.']
])('%s may not have %s', (file, code, reason) => {
	expect(faultsIn(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
	['ui/parts/a.js', "import '../../story/text/wording'"],
	['ui/play/a.js', "import '$lib/ui/house/b'; import 'svelte'"]
])('%s may have %s', (file, code) => {
	expect(faultsIn(file, code)).toEqual([]);
});
