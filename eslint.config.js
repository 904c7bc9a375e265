import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { tsImport } from 'tsx/esm/api';
import ts from 'typescript-eslint';

const { newerStatics } = await tsImport('./src/tooling/site/browser-support.ts', import.meta.url);
const { oldestBrowsers } = await tsImport('./src/tooling/site/oldest-browsers.ts', import.meta.url);
const { oneWayImports, SIMULATION } = await tsImport('./src/tooling/layers.ts', import.meta.url);

export default defineConfig(
	{ ignores: ['build', 'dist', '.svelte-kit', 'test-results'] },
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{
		languageOptions: { globals: { ...globals.browser, ...globals.node } },
		// Naming a property beside a rest is how one is left out.
		rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] }
	},
	{ files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
	{
		files: ['src/**/*.ts', 'src/**/*.svelte'],
		// A schema's type is inferred from it.
		ignores: ['**/*.test.ts', 'src/lib/**/data.ts'],
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }]
		}
	},
	{
		files: ['src/lib/**'],
		ignores: ['**/*.test.ts', '**/*.test-d.ts'],
		plugins: { heartwood: { rules: { 'one-way-imports': oneWayImports } } },
		rules: { 'heartwood/one-way-imports': 'error' }
	},
	{
		files: ['src/lib/art/**'],
		rules: { 'no-restricted-imports': ['error', { patterns: ['svelte', 'svelte/*', '*.svelte', '$app/*'] }] }
	},
	{
		files: ['src/lib/ui/**'],
		ignores: ['**/*.test.ts'],
		rules: {
			'no-restricted-properties': [
				'error',
				...['ctx', 'fact', 'whyNot'].map((property) => ({
					property,
					message: 'A component reads `session.view`, or a reader of runtime/views through `session.read`.'
				}))
			]
		}
	},
	// What runs in a page keeps to the `browserslist` of package.json.
	{
		...compat.configs['flat/recommended'],
		rules: {
			'compat/compat': 'error',
			// What that rule misses.
			'no-restricted-syntax': [
				'error',
				{ selector: 'Literal[value="loadingdone"]', message: 'Safari never fires it: use onTextReshaped.' },
				...newerStatics(oldestBrowsers()).map(([owner, member]) => ({
					selector: `MemberExpression[object.name="${owner}"][property.name="${member}"]`,
					message: `${owner}.${member} is newer than the oldest browsers that we support.`
				}))
			]
		},
		// Called only as `navigator.vibrate?.()`, which the rule does not take for a guard.
		settings: { polyfills: ['navigator.vibrate'] },
		files: ['src/{lib,routes}/**/*.{ts,svelte}', 'src/hooks.client.ts'],
		ignores: ['**/*.test.ts']
	},
	{
		files: SIMULATION.map((layer) => `src/lib/${layer}/**`),
		ignores: ['**/*.test.ts'],
		rules: {
			'no-restricted-globals': [
				'error',
				'Date',
				'setTimeout',
				'setInterval',
				'performance',
				'window',
				'document'
			],
			'no-restricted-properties': ['error', { object: 'Math', property: 'random' }]
		}
	}
);
