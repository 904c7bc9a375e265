import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from './package-root';
import { generatedFiles } from './reference/generated-files';
import { shippedData } from './shipped-content';

for (const [path, text] of Object.entries(generatedFiles(shippedData()))) {
	writeFileSync(join(packageRoot, path), text);
	console.log(`Wrote ${path}`);
}
