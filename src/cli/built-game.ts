import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../tooling/package-root';
import { UsageError } from './usage';

/** The folder of the static site, which the package ships and a checkout builds. */
export function builtGame(): string {
	const site = join(packageRoot, 'build');
	if (existsSync(join(site, 'index.html'))) return site;
	throw new UsageError(`There is no built game in ${site}. Run "npm run build" first.`);
}
