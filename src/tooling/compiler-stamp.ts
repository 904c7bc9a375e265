import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { GameData } from '../lib/game/context';
import { vocabularyOf } from '../lib/game/vocabulary';
import type { Vocabulary } from '../lib/story/compile/vocabulary';
import { walk } from './disk';
import { packageRoot } from './package-root';

/** Where the compiler's code is: in a checkout, and in the package, which ships only the bundle. */
const SOURCES = ['src/lib/story', 'src/lib/kernel'];
const BUNDLE = ['dist'];

const isCode = (name: string): boolean => /(?<!\.test)\.[jt]s$/.test(name);

/** Names everything besides its text that decides what a file compiles to: the compiler, inkjs and the vocabulary. */
export function compilerStamp({ variables, prefixes }: Vocabulary, root = packageRoot): string {
	const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
	const kinds = [...variables].map(([name, { kind }]) => [name, kind]);
	const hash = createHash('sha256').update(JSON.stringify([dependencies.inkjs, kinds, [...prefixes]]));
	for (const folder of existsSync(join(root, 'src')) ? SOURCES : BUNDLE) {
		for (const { read } of walk(join(root, folder), '.', isCode)) hash.update(read());
	}
	return hash.digest('hex');
}

/** Names everything that decides what a pack is made into: that, the readers of its data, and the data that it adds to. */
export function packStamp(data: GameData): string {
	const hash = createHash('sha256').update(compilerStamp(vocabularyOf(data)) + JSON.stringify(data));
	for (const folder of ['authoring', 'world', 'speech/cast', 'game/packs']) {
		for (const { read } of walk(join(packageRoot, 'src/lib', folder), '.', isCode)) hash.update(read());
	}
	return hash.digest('hex');
}
