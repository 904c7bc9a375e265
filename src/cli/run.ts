import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isError } from '../lib/authoring/problems';
import { decodeFile } from '../lib/authoring/decode';
import { collecting } from '../lib/authoring/file-error';
import { isInk, isZip } from '../lib/authoring/file-names';
import { Names } from '../lib/authoring/names';
import { readScenario, type Scenario } from '../lib/playtest/scenario/read-scenario';
import { runScenario } from '../lib/playtest/scenario/run-scenario';
import { clockTime, transcriptLine, type Entry } from '../lib/playtest/transcript';
import { describeProblem, type Problem } from '../lib/story/source';
import { ContentError } from '../tooling/content-error';
import { shippedData, shippedStories } from '../tooling/shipped-content';
import { endProgress, harmless, print, progress } from './output';
import { withoutRecord } from '../lib/speech/keepsakes/record';
import { checkPaths, userFolder } from './packs';
import { translatorFor } from './translations';
import { UsageError } from './usage';

export function printEntry(entry: Entry, json: boolean): void {
	// What is only for the journal is no part of a transcript.
	if (entry.type === 'recorded' || entry.type === 'erased') return;
	const line = json ? JSON.stringify(withoutRecord(entry)) : transcriptLine(entry);
	if (line) print(json ? line : harmless(line));
}

function openScenario(path: string): { scenario: Scenario; packs: ReturnType<typeof checkPaths> } {
	const file = resolve(userFolder, path);
	if (!existsSync(file) || statSync(file).isDirectory())
		throw new UsageError(`There is no scenario file "${path}".`);
	if (isInk(path) || isZip(path))
		throw new UsageError(
			`"${path}" is a pack, not a scenario. Name it under "packs:" in a YAML file, and run that.`
		);
	const unread: Problem[] = [];
	const source = collecting(unread, () => decodeFile({ path, bytes: readFileSync(file) }, unread));
	let packs: ReturnType<typeof checkPaths> | undefined;
	const namesWith = (listed: string[]): Names => {
		const paths = listed.map((pack) =>
			isAbsolute(pack) ? pack : join(dirname(path), pack.replaceAll('\\', '/'))
		);
		packs = checkPaths(paths, shippedData());
		return new Names(packs.data);
	};
	const { scenario, problems } = source
		? readScenario(source, namesWith)
		: { problems: unread, scenario: undefined };
	if (scenario && packs) {
		for (const warning of [...unread, ...problems]) console.error(harmless(describeProblem(warning)));
		return { scenario, packs };
	}
	// A fault in a pack's data may be why the scenario's names are unknown.
	const inData = packs?.problems.filter((problem) => isError(problem) && !isInk(problem.file)) ?? [];
	if (inData.length) throw new ContentError([...inData, ...problems]);
	throw new UsageError(`This scenario cannot be played.\n${problems.map(describeProblem).join('\n')}`);
}

export function run(path: string, { json = false }: { json?: boolean }): boolean {
	const { scenario, packs } = openScenario(path);
	const faults = packs.problems.filter(isError);
	// A broken file is reported as the game would report it, and the rest of its pack still plays.
	for (const { file, line, message } of json ? faults : []) {
		printEntry({ t: 0, type: 'content.error', file, message: `line ${line}: ${message}` }, json);
	}
	let sound = true;
	const onEntry = (entry: Entry): void => {
		if (entry.type === 'content.error') sound = false;
		progress(`Played ${clockTime(entry.t)}`);
		printEntry(entry, json);
	};
	const files = [...(scenario.core ? shippedStories() : []), ...packs.files];
	const translator = scenario.language ? translatorFor(scenario.language, packs.data, packs) : undefined;
	const unmet = runScenario(scenario, { data: packs.data, files, translator, onEntry });
	endProgress();
	if (faults.length + unmet.length > 0) throw new ContentError([...faults, ...unmet]);
	return sound;
}
