import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import type { Vocabulary } from '../lib/story/compile/vocabulary';
import { compilerStamp } from './compiler-stamp';

const manifest = (inkjs: string): string => JSON.stringify({ dependencies: { inkjs } });

const PROJECT = {
	'package.json': manifest('1.0.0'),
	'src/lib/story/compile/index.ts': 'compile',
	'src/lib/kernel/conditions.ts': 'parse'
};

function stampWith(files: Record<string, string>, names: Partial<Vocabulary> = {}): string {
	const root = mkdtempSync(join(tmpdir(), 'heartwood-'));
	try {
		for (const [path, text] of Object.entries({ ...PROJECT, ...files })) {
			mkdirSync(dirname(join(root, path)), { recursive: true });
			writeFileSync(join(root, path), text);
		}
		return compilerStamp({ variables: new Map(), prefixes: new Map(), ...names }, root);
	} finally {
		rmSync(root, { recursive: true });
	}
}

test('the stamp changes with the compiler, the parser of conditions, inkjs, the facts and the cast', () => {
	const stamps = [
		stampWith({}),
		stampWith({ 'src/lib/story/compile/index.ts': 'compile better' }),
		stampWith({ 'src/lib/kernel/conditions.ts': 'parse better' }),
		stampWith({ 'package.json': manifest('1.0.1') }),
		stampWith({}, { variables: new Map([['snow', { about: '', kind: 'boolean' }]]) }),
		stampWith({}, { prefixes: new Map([['hester', 'hester']]) })
	];
	expect(new Set(stamps).size).toBe(stamps.length);
});

test('tests, the screen and an earlier build leave it alone', () => {
	const others = {
		'src/lib/story/run.test.ts': 'test',
		'src/lib/ui/page.ts': 'page',
		'dist/heartwood.js': 'old'
	};
	expect(stampWith(others)).toBe(stampWith({}));
});
