import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newerStyles } from './newer-styles';
import { oldestBrowsers } from './oldest-browsers';

// The built sheets are read, because Tailwind makes most of their CSS from class names.

const FOLDER = 'build/_app/immutable/assets';

const sheets = readdirSync(FOLDER)
	.filter((name) => name.endsWith('.css'))
	.map((name) => readFileSync(join(FOLDER, name), 'utf8'));

for (const fault of newerStyles(sheets.join('\n'), oldestBrowsers())) {
	console.error(`In the built CSS, ${fault}. Do without it, or put it under @supports.`);
	process.exitCode = 1;
}
