import * as v from 'valibot';
import { JOURNAL_KINDS } from '../../game/journal/journal';
import { hash } from '../../kernel/hash';
import { mark } from '../../kernel/schema';
import { fill } from '../../kernel/values';
import { msg } from '../../kernel/wording';
import { recordEntries } from '../../speech/keepsakes/record';
import { HIDDEN_KINDS } from '../../speech/keepsakes/recorded';
import type { SourceFile } from '../../story/source';
import { wordingEntries } from '../../story/text/wording';
import { SaveError } from '../database/errors';
import { refuseOversized } from './export-limits';
import { refuseNewer } from './migrations';
import type { CompiledPack, JournalEntry, Pack, Save } from '../database/records';
import { seal } from './save';
import { isRecord } from '../database/is-record';

const OPENING = '{"heartwood":"save"';
// Quotes inside the file's strings are escaped, so neither pattern can match a player's or a pack's text.
const OPENINGS = /\{\s*"heartwood"\s*:\s*"save"/g;
const ENDING = /"checksum"\s*:\s*"\w*"[^}]*\}/;

const optionalText = v.optional(v.string());

const files = v.array(v.object({ path: v.string(), text: v.string() }));

const contents = v.object({
	savedAt: v.pipe(v.number(), v.finite()),
	state: v.custom<object>(isRecord),
	journal: v.array(
		v.object({
			day: v.number(),
			kind: v.picklist(JOURNAL_KINDS),
			...wordingEntries,
			speaker: optionalText,
			name: optionalText,
			storylet: optionalText,
			...recordEntries,
			chosen: mark,
			hidden: v.optional(v.picklist(HIDDEN_KINDS))
		})
	),
	packs: v.array(
		v.object({
			name: v.string(),
			enabled: v.boolean(),
			sources: files
		})
	),
	drafts: v.optional(files)
});

/** Packs travel as their sources, so that compiled ink never has to be trusted, or kept readable. */
export interface ExportedGame {
	save: Save;
	journal: JournalEntry[];
	packs: Omit<Pack, keyof CompiledPack>[];
	/** What is being written in the studio, if anything is. */
	drafts?: SourceFile[];
}

export function writeExport({ save, journal, packs, drafts }: ExportedGame): string {
	const game = JSON.stringify({
		savedAt: save.savedAt,
		state: JSON.parse(save.state),
		journal: journal.map((entry) => ({ ...entry, id: undefined })),
		packs: packs.map(({ name, enabled, sources }) => ({ name, enabled, sources })),
		drafts: drafts?.length ? drafts.map(({ path, text }) => ({ path, text })) : undefined
	});
	return `${OPENING},"format":${save.format},\n"game":${game},\n"checksum":"${hash(game)}"}\n`;
}

/** Throws rather than give a file that `readExportFile` would refuse. */
export function writeExportFile(game: ExportedGame): Blob {
	const file = new Blob([writeExport(game)]);
	refuseOversized(file.size);
	return file;
}

/** A film or the like, chosen by mistake, is refused before it is read into memory. */
export async function readExportFile(file: Blob): Promise<ExportedGame> {
	refuseOversized(file.size);
	const bytesOf = async (part: Blob): Promise<Uint8Array> => new Uint8Array(await part.arrayBuffer());
	if (/^\s*[^\s{]/.test(decode(await bytesOf(file.slice(0, 64))))) throw foreign();
	return readExport(await bytesOf(file));
}

/** Throws a `SaveError` that names the cause. `openSave` then says whether the game in it runs. */
export function readExport(bytes: Uint8Array): ExportedGame {
	const file = parse(decode(bytes).trim());
	if (!isRecord(file) || file.heartwood !== 'save') throw foreign();
	const { format, game, checksum } = file;
	if (typeof format !== 'number' || !Number.isInteger(format) || format < 1)
		throw damaged(msg('It is damaged: it has no format.'));
	refuseNewer(format);
	const result = v.safeParse(contents, game, { abortEarly: true });
	if (!result.success) {
		const path = v.getDotPath(result.issues[0]);
		throw damaged(
			path === null
				? msg('It is damaged: the game is missing or wrong.')
				: fill(msg('It is damaged: {typed} is missing or wrong.'), { typed: path })
		);
	}
	if (checksumOf(game) !== checksum)
		throw damaged(msg('It is damaged: it has been changed since it was exported.'));
	const { savedAt, state, journal, packs, drafts } = result.output;
	return {
		save: seal({ book: '', entries: journal.length, savedAt, state: JSON.stringify(state) }, format),
		journal: journal.map((line, id) => ({ id, ...line })),
		packs,
		drafts
	};
}

/** Taken of the parsed value, so that indentation and line ends do not count. */
function checksumOf(game: unknown): string {
	try {
		return hash(JSON.stringify(game));
	} catch {
		throw damaged(msg('It is damaged: it is nested too deeply.'));
	}
}

/** UTF-8, or the UTF-16 that some editors save. The first character is ASCII, so a zero byte gives the order. */
function decode(bytes: Uint8Array): string {
	const [first, second] = bytes;
	const big = first === 0 || (first === 0xfe && second === 0xff);
	const little = second === 0 || (first === 0xff && second === 0xfe);
	return new TextDecoder(big ? 'utf-16be' : little ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parse(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		const openings = text.match(OPENINGS)?.length ?? 0;
		if (openings > 1) {
			throw new SaveError(
				'doubled',
				msg('It holds more than one saved game, run together. Export the game again.')
			);
		}
		if (openings === 0 && !OPENING.startsWith(text)) throw foreign();
		if (ENDING.test(text)) throw damaged(msg('It is damaged: something has been added to it or taken out.'));
		throw new SaveError(
			'truncated',
			text
				? msg('It is cut short: the download or the copy did not finish.')
				: msg('It is empty: the download or the copy did not finish.')
		);
	}
}

function foreign(): SaveError {
	return new SaveError('foreign', msg('It is not a Heartwood saved game.'));
}

function damaged(message: string): SaveError {
	return new SaveError('damaged', message);
}

/** A file's name with the local date of `at`. Swedish dates are written year first. */
export function datedName(stem: string, at: number): string {
	return `${stem}-${new Date(at).toLocaleDateString('sv')}.json`;
}
