import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { compileHints } from './compile-hints';

const SOURCES = {
	'page.js': `for (const load of [() => import('./game.js'), () => import('./studio.js')]) load();`,
	'game.js': `import { say } from './rules.js'; say('game'); import('./panel.js');`,
	'studio.js': `import { say } from './rules.js'; say('studio');`,
	'panel.js': `import { say } from './rules.js'; import './panel.css'; say('panel');`,
	'panel.css': 'p { color: red }',
	'rules.js': 'export const say = (words) => console.log(words);'
};

async function scriptsWithHintsFor(modules) {
	const root = mkdtempSync(join(tmpdir(), 'heartwood-'));
	onTestFinished(() => rmSync(root, { recursive: true }));
	for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(root, name), text);
	const { output } = await build({
		...{ root, configFile: false, logLevel: 'silent', plugins: [compileHints(modules)] },
		build: { write: false, rolldownOptions: { input: join(root, 'page.js') } }
	});
	return Object.fromEntries(output.filter(({ code }) => code).map(({ name, code }) => [name, code]));
}

it('hints a script and what it imports on their first lines, but not what it may load later', async () => {
	const { game, rules, panel, studio } = await scriptsWithHintsFor(['/game.js']);
	expect(game).toMatch(/^\/\/# allFunctionsCalledOnLoad\nconst __vite__mapDeps/);
	expect(rules).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
	for (const later of [panel, studio]) expect(later).not.toContain('allFunctionsCalledOnLoad');
});

it('fails the build if a listed module has been moved', async () => {
	await expect(scriptsWithHintsFor(['/moved.js'])).rejects.toThrow('No script holds /moved.js');
});
