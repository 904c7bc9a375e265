import type { StoryFile } from './storylet';

export class Library {
	constructor(readonly files: readonly StoryFile[]) {}
}
