// Records a new format: its shape, and an export of a little of everything. npx tsx tests/saves/write.ts
import { existsSync, writeFileSync } from 'node:fs';
import { Game } from '../../src/lib/game/game';
import { journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import type { Command } from '../../src/lib/kernel/commands';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { writeExport } from '../../src/lib/storage/saves/export-file';
import { FORMAT } from '../../src/lib/storage/saves/migrations';
import { seal } from '../../src/lib/storage/saves/save';
import { Library } from '../../src/lib/story/library';
import { giveItem } from '../../src/lib/world';
import { shippedData, shippedStories } from '../../src/tooling/shipped-content';
import { presentShape, shapeFile } from './shape';

if (existsSync(shapeFile(FORMAT))) throw new Error(`Format ${FORMAT} is recorded already. Add a migration.`);

const game = Game.create(
	{ data: shippedData(), library: new Library(shippedStories()) },
	{ seed: 7, intro: true }
);
const lines: JournalLine[] = [];
const note = (events: TimedEvent[]) => lines.push(...journalLines(game.ctx, events));

function waitUntil(done: () => unknown) {
	for (let second = 0; !done(); second++) {
		if (second > 1000) throw new Error(`The game never reached ${done}.`);
		note(game.fact('choosing') ? game.command({ do: 'choose', index: 0, text: 'Zoë' }) : game.advance(1));
	}
}

function perform(command: Command) {
	waitUntil(() => !game.fact('busy') && game.fact('telling') === 'nothing');
	const refusal = game.whyNot(command);
	if (refusal) throw new Error(`${command.do}: ${refusal.message}`);
	note(game.command(command));
}

note(game.advance(1));
for (const itemId of ['WOOD', 'WOOD', 'BERRY']) perform({ do: 'harvest', itemId });
perform({ do: 'consume', itemId: 'BERRY' });
perform({ do: 'talk' });
perform({ do: 'travel', place: 'stage' });
perform({ do: 'travel', place: 'camp' });
waitUntil(() => game.fact('phase') === 'dusk');
perform({ do: 'tend_fire' });
note(game.act((ctx) => giveItem(ctx, 'MONSTER_MEAT', 2)));
perform({ do: 'consume', itemId: 'MONSTER_MEAT' });
// It ends in the middle of a tale, with timers running: the most that a save has to hold.
perform({ do: 'tell_story' });
note(game.advance(5));

const owls = '=== owl ===\n# on: talk\nAn owl has moved into the woodpile.\n-> DONE\n';
const text = writeExport({
	save: seal({
		book: '',
		entries: lines.length,
		savedAt: Date.UTC(2030, 0, 1),
		state: JSON.stringify(game.save())
	}),
	journal: lines.map((line, id) => ({ id, ...line })),
	packs: [{ name: 'owls', enabled: true, sources: [{ path: 'owls.ink', text: owls }] }]
});
writeFileSync(new URL(`format-${FORMAT}.json`, import.meta.url), text);

writeFileSync(shapeFile(FORMAT), `${JSON.stringify(presentShape())}\n`);
