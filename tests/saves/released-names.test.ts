import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { commands } from '../../src/lib/game/catalogue';
import { shippedSources } from '../../src/tooling/shipped-content';
import { shipped } from '../story/shipped';

// Packs and scripts written for version 0.1.0 may use any of these.
const released = JSON.parse(readFileSync(new URL('released/names.json', import.meta.url), 'utf8'));

it('still has every released storylet and command', () => {
	expect(released.storylets.filter((id) => !shipped.library.find(id))).toEqual([]);
	expect(released.commands.filter((name) => !(name in commands))).toEqual([]);
});

it('still writes every released memory', () => {
	const story = shippedSources()
		.sources.map(({ text }) => text)
		.join();
	expect(released.memories.filter((key) => !story.includes(`remember("${key}"`))).toEqual([]);
});

it('still has every released tag, function, event and fact in the generated reference', () => {
	const reference = readFileSync('docs/reference.md', 'utf8');
	expect(released.reference.filter((name) => !reference.includes(`| \`${name}\``))).toEqual([]);
});
