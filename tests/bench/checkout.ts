import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../src/tooling/package-root';

/** What takes minutes to make is kept here between runs. */
export const KEPT = join(tmpdir(), 'heartwood-bench');

/** The source of an earlier commit. It needs a clone with its history. */
export function checkOut(commit: string) {
	const root = join(KEPT, commit);
	if (existsSync(root)) return root;
	mkdirSync(KEPT, { recursive: true });
	const archive = `${root}.tar`;
	execFileSync('git', ['archive', `--prefix=${commit}/`, `--output=${archive}`, commit], {
		cwd: packageRoot
	});
	execFileSync('tar', ['-xf', archive, '-C', KEPT]);
	// Above the checkout, so that it finds the libraries and still keeps a cache of its own.
	const libraries = join(KEPT, 'node_modules');
	if (!existsSync(libraries)) symlinkSync(join(packageRoot, 'node_modules'), libraries, 'junction');
	return root;
}

/** The folder of an earlier commit's built site. */
export function buildOf(commit: string) {
	const root = checkOut(commit);
	const vite = join(packageRoot, 'node_modules/vite/bin/vite.js');
	if (!existsSync(join(root, 'build')))
		execFileSync(process.execPath, [vite, 'build'], { cwd: root, stdio: 'pipe' });
	return join(root, 'build');
}
