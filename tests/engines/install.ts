import { spawnSync } from 'node:child_process';
import { onPath } from './engine';
import { firefox } from './firefox';
import { webkit } from './webkit';

const missing = () => [firefox, webkit].filter((engine) => !engine.isInstalled());

// Root is usually a bare container. Anyone else's system is theirs to change.
if (missing().length > 0 && process.getuid?.() === 0 && onPath('apt-get')) {
	const packages = missing().flatMap((engine) => engine.packages);
	const apt = 'apt-get -qq -o Acquire::Retries=3 -o DPkg::Lock::Timeout=120';
	spawnSync(`${apt} update && ${apt} install -y ${packages.join(' ')}`, {
		shell: true,
		stdio: ['ignore', 'ignore', 'inherit'],
		env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
	});
}

for (const { name, packages } of missing()) {
	const fate = process.env.CI
		? 'is not installed, and CI may not skip it'
		: 'is skipped, since it is not installed';
	console.error(`${name} ${fate}. On Debian: apt-get install ${packages.join(' ')}`);
	if (process.env.CI) process.exitCode = 1;
}
