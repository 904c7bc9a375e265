import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { START_UP_NOTICES } from './start-up-notices';

it('lists every notice of app.html for translation, word for word', () => {
	const page = readFileSync('src/app.html', 'utf8');
	const said = [...page.matchAll(/'([A-Z][a-z]+ [^'\n]+)'/g)].map(([, words]) => words);
	expect(said.sort()).toEqual([...START_UP_NOTICES].sort());
});
