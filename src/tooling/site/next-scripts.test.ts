import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { listNextScripts } from './next-scripts';

const MANIFEST = Object.fromEntries(
	['game', 'story', 'valley', 'storage'].map((name) => [
		name,
		{ name, file: `_app/${name}.js`, css: name === 'valley' ? ['_app/valley.css'] : undefined }
	])
);

function listed(root: string, manifest = MANIFEST) {
	const site = mkdtempSync(join(tmpdir(), 'heartwood-'));
	onTestFinished(() => rmSync(site, { recursive: true }));
	const page = join(site, 'index.html');
	writeFileSync(page, `<link href="${root}_app/game.js"><template id="heartwood-next"></template>`);
	listNextScripts(site, manifest);
	const [, inside] = /<template.*?>(.*)<\/template>/.exec(readFileSync(page, 'utf8'));
	return [...inside.matchAll(/href="(.*?)"/g)].map(([, address]) => address);
}

it.each(['./', '/games/heartwood/'])(
	'lists the scripts and their styles from %s, as the page does its own',
	(root) => {
		expect(listed(root)).toEqual(
			['story.js', 'valley.js', 'valley.css', 'storage.js'].map((file) => `${root}_app/${file}`)
		);
	}
);

it('fails the build if a script has been renamed', () => {
	expect(() => listed('./', { ...MANIFEST, story: { name: 'ink', file: 'ink.js' } })).toThrow(
		'no script named "story"'
	);
});
