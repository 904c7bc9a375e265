import { isInk, tableOf } from '../../authoring/file-names';
import { outline } from '../../story/compile/outline';
import type { SourceFile } from '../../story/source';
import { nameKey } from '../../story/spoken-line';
import type { Edit } from '../find/search';
import type { Character } from './characters';
import { setValue } from './yaml-edit';

// What the Cast form changes besides one setting. Each gives edits, so that it can be undone whole.

const WORD = '[\\p{L}\\p{M}\\p{N}_]';

function editsOf(files: readonly SourceFile[], change: (file: SourceFile) => string | undefined): Edit[] {
	return files.flatMap((file) => {
		const after = change(file) ?? file.text;
		return after === file.text ? [] : { path: file.path, before: file.text, after };
	});
}

/** Wherever the name stands as a word, with its capitals, and wherever it names a speaker or a role. The id stays. */
export function renamed(files: readonly SourceFile[], { id, file, name }: Character, to: string): Edit[] {
	const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/['’]/g, "['’]");
	const asWord = new RegExp(`(?<!${WORD}|[\\p{L}]\\.)${literal}(?!${WORD})`, 'gu');
	const asSpeaker = new RegExp(
		`(?<=^[-*+ \\t]*|#\\s*speaker\\s*:\\s*|#\\s*cast\\s*:(?:.*,)?\\s*)${literal}(?=[ \\t]*(?:[:：#,]|$))`,
		'gimu'
	);
	// A name in small letters may be its own id, a memory or a knot as well.
	const patterns = /\p{Lu}/u.test(name) || !/\p{Ll}/u.test(name) ? [asWord, asSpeaker] : [asSpeaker];
	const either = new RegExp(patterns.map(({ source }) => source).join('|'), 'gmu');
	const inProse = (line: string): string =>
		/^\s*(=|INCLUDE\s)/.test(line)
			? line
			: line
					.split(/((?:->|<-)\s*[\p{L}\p{N}_.]+)/u)
					.map((part, index) => (index % 2 ? part : renameIn(part, either, asSpeaker, to)))
					.join('');
	return editsOf(files, ({ path, text }) => {
		if (isInk(path)) return text.split('\n').map(inProse).join('\n');
		return path === file ? setValue(text, [id, 'name'], to) : undefined;
	});
}

/** In one pass each, with a mark between, since the new name may hold the old. */
function renameIn(text: string, exact: RegExp, anyCase: RegExp, to: string): string {
	return text.replace(exact, '\0').replace(anyCase, '\0').split('\0').join(to);
}

/** Their lines stay, for the writer to give to someone else. */
export function removed(files: readonly SourceFile[], character: Character): Edit[] {
	return editsOf(files, (file) => {
		if (isInk(file.path))
			return scenesIn([file]).reduceRight(
				(text, scene) => recast(text, scene, character.name, false),
				file.text
			);
		return ['cast', 'neighbours'].includes(tableOf(file.path) ?? '')
			? setValue(file.text, [character.id], undefined)
			: undefined;
	});
}

export interface WrittenScene {
	path: string;
	title: string;
	/** Of its `cast` tag, or else of its `play` tag. */
	line: number;
	/** Undefined if it has no `cast` tag. */
	roles?: string[];
}

export function scenesIn(files: readonly SourceFile[]): WrittenScene[] {
	return files
		.filter(({ path }) => isInk(path))
		.flatMap((file) =>
			outline(file).knots.flatMap(({ name, tags }) => {
				const [play, cast, title] = ['play', 'cast', 'title'].map((wanted) =>
					tags.findLast((tag) => tag.name === wanted)
				);
				if (!play) return [];
				const roles = cast?.value.split(',').flatMap((role) => role.trim() || []);
				return { path: file.path, title: title?.value ?? name, line: (cast ?? play).line, roles };
			})
		);
}

export function playsIn({ roles = [] }: WrittenScene, name: string): boolean {
	return roles.some((role) => nameKey(role) === nameKey(name));
}

/** A file's text, with a character given their own part in one of its scenes, or not. It takes the place of a costumed role of their name. */
export function recast(text: string, scene: WrittenScene, name: string, plays: boolean): string {
	if (plays === playsIn(scene, name)) return text;
	const others = (scene.roles ?? []).filter((role) => nameKey(role.replace(/=.*/, '')) !== nameKey(name));
	const roles = [...others, ...(plays ? [name] : [])];
	const tag = roles.length ? `# cast: ${roles.join(', ')}` : '';
	const lines = text.split('\n');
	const line = lines[scene.line - 1] ?? '';
	const changed = scene.roles
		? line.replace(/#\s*cast\s*[:：](?:(?!\s*(?:#|\/\/)).)*/i, () => tag)
		: `${line}\n${tag}`;
	return lines.toSpliced(scene.line - 1, 1, ...(changed.trim() ? [changed] : [])).join('\n');
}
