import { spawnSync } from 'node:child_process';
import { findBrowser } from './browser';

const debian = 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium';
const playwright = 'npx playwright install chromium';

// Root is usually a bare container, where the system package also brings the libraries that Chromium needs.
for (const command of process.getuid?.() === 0 ? [debian, playwright] : [playwright]) {
	if (findBrowser()) break;
	spawnSync(command, { shell: true, stdio: 'inherit' });
}

if (!findBrowser()) {
	console.error('No browser could be installed. Install Chromium, or set CHROMIUM to the path of one.');
	process.exit(1);
}
