import type { JournalEntry } from '../../game/journal/journal';
import type { PackAbout, PackData } from '../../game/packs/pack-data';
import type { Catalogue } from '../../language/catalogue';
import type { Problem, SourceFile } from '../../story/source';
import type { StoryFile } from '../../story/storylet';

/** A game as it is stored. See docs/saves.md before changing it. */
export interface Save {
	format: number;
	/** The id of this game's journal. It has nothing to do with the book of keepsakes. */
	book: string;
	/** How many of that journal's entries belong to this save. */
	entries: number;
	/** The wall-clock millisecond up to which time has been counted. */
	savedAt: number;
	/** The `GameState`, as JSON text. */
	state: string;
	checksum: string;
}

export type { JournalEntry };

export interface JournalPage {
	book: string;
	page: number;
	entries: JournalEntry[];
}

export type BackupReason = 'automatic' | 'replaced' | 'damaged';

export interface Backup {
	id: number;
	reason: BackupReason;
	keptAt: number;
	/** A `Save`, unless it is damaged. */
	save: unknown;
	/** The packs that a replaced game was played with. */
	packs?: Pack[];
}

/** What a compiler makes of a pack's sources. It can always be made again. */
export interface CompiledPack {
	files: StoryFile[];
	/** Its people, things, places and pictures, if it has any. */
	data?: PackData;
	about?: PackAbout;
	/** By language tag. */
	translations?: Record<string, Catalogue>;
	/** Names the compiler. Version 0.1.0 left none. */
	stamp?: string;
	/** Why it does not compile. It then has no files. */
	fault?: Problem;
}

export interface Pack extends CompiledPack {
	name: string;
	enabled: boolean;
	sources: SourceFile[];
}

/** A file being written in the studio. */
export interface Draft extends SourceFile {
	editedAt: number;
}
