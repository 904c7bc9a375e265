import { resolve } from 'node:path';
import { withEntries } from '../../lib/game/journal/erase';
import { Game } from '../../lib/game/game';
import { joinPacks } from '../../lib/game/packs/join-packs';
import { TurnTaker, type Turn } from '../../lib/playtest/turns';
import { messageOf } from '../../lib/storage/database/errors';
import { localTimeOf } from '../../lib/storage/device/wall-clock';
import { writeExport } from '../../lib/storage/saves/export-file';
import { seal } from '../../lib/storage/saves/save';
import { Library } from '../../lib/story/library';
import { ContentError } from '../../tooling/content-error';
import { shippedData, shippedStories } from '../../tooling/shipped-content';
import { playablePacks, readExportFile, stateIn } from '../exported-game';
import { userFolder } from '../packs';
import { portablePacks } from '../portable-packs';
import { UsageError } from '../usage';
import { SaveFile } from './save-file';
import type { Tool } from './tool';

export interface McpOptions {
	seed: number;
	save?: string;
	pack?: string[];
}

/** Begins or goes on with a game, and gives the way to take a turn in it. */
export function openGame({
	seed,
	save: path,
	pack = []
}: McpOptions): (tool: Tool, args: Record<string, unknown>) => Turn {
	const shipped = shippedData();
	const file = path === undefined ? undefined : new SaveFile(resolve(userFolder, path));
	const exported = path !== undefined && file?.existed ? readExportFile(path) : undefined;
	const given = portablePacks(pack, shipped).map((pack) => ({ ...pack, enabled: true }));
	const kept = exported?.packs.filter(({ name }) => !given.some((pack) => pack.name === name)) ?? [];
	const packs = [...kept, ...given];
	const { data, files, clashes } = joinPacks(shipped, playablePacks(packs, shipped));
	const clashing = given.flatMap(({ name }) => clashes.get(name) ?? []);
	if (clashing.length) throw new ContentError(clashing);

	const content = { data, library: new Library([...shippedStories(), ...files]) };
	const game =
		path !== undefined && exported
			? Game.adopt(content, stateIn(path, exported, data))
			: Game.create(content, { seed, intro: true, now: file && localTimeOf(Date.now()) });
	// Lines run by themselves here. In the page they wait for a tap, unless the player has said otherwise.
	const tapToGoOn = exported ? game.ctx.options.tapToGoOn : true;
	const player = new TurnTaker(game);
	let journal = exported?.journal ?? [];

	function store(): void {
		const added = player.journal.splice(0).map((line, index) => ({ id: journal.length + index, ...line }));
		journal = withEntries(journal, added);
		if (!file) return;
		const state = JSON.stringify({ ...game.save(), options: { ...game.ctx.options, tapToGoOn } });
		const save = seal({ book: '', entries: journal.length, savedAt: Date.now(), state });
		try {
			file.write(writeExport({ ...exported, save, journal, packs }));
		} catch (error) {
			throw new UsageError(`"${path}" cannot be written, so the game is not saved. ${messageOf(error)}`);
		}
	}

	store();
	return (tool, args) => {
		if (!tool.reads) file?.refuseIfChanged();
		const turn = tool.take(player, args);
		if (!tool.reads && !turn.rejected) store();
		return turn;
	};
}
