import { readdirSync, readFileSync } from 'node:fs';
import { loadData } from '../lib/authoring/load-data';
import type { GameData } from '../lib/game/context';
import { describeProblem, type SourceFile } from '../lib/story/source';
import type { StoryFile } from '../lib/story/storylet';

function read(pattern: RegExp): SourceFile[] {
	return readdirSync('content', { recursive: true, encoding: 'utf8' })
		.filter((path) => pattern.test(path))
		.sort()
		.map((path) => ({ path: `content/${path}`, text: readFileSync(`content/${path}`, 'utf8') }));
}

export function shippedData(): GameData {
	const { data, problems } = loadData(read(/\.yaml$/));
	if (problems.some(({ severity }) => severity === 'error')) throw new Error(problems.map(describeProblem).join('\n'));
	return data;
}

export function shippedStories(): StoryFile[] {
	return [];
}
