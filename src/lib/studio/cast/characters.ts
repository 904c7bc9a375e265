import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { tableOf } from '../../authoring/file-names';
import type { GameData } from '../../game/context';
import { PUPPET_PARTS, type PuppetParts } from '../../game/packs/puppet-parts';
import { isWalkOn } from '../../speech/cast/cast';
import type { SourceFile } from '../../story/source';
import { nameKey } from '../../story/spoken-line';
import { setValue } from './yaml-edit';

/** One of the writer's cast, as it is written, whether or not it passes the checks. */
export interface Character {
	id: string;
	file: string;
	line: number;
	name: string;
	colour: string;
	home: string;
	picture: string;
	puppet: Partial<PuppetParts>;
}

const NEW_FILE: SourceFile = {
	path: 'cast.yaml',
	text: '# Everyone who speaks in this pack. Only `name` is needed.\n'
};

const castFiles = (files: readonly SourceFile[]): SourceFile[] =>
	files.filter(({ path }) => tableOf(path) === 'cast');
const words = (value: unknown): string => (typeof value === 'string' ? value : '');

export function charactersIn(files: readonly SourceFile[]): Character[] {
	return castFiles(files).flatMap(({ path, text }) => {
		const lineCounter = new LineCounter();
		const document = parseDocument(text, { lineCounter });
		if (!isMap(document.contents)) return [];
		return document.contents.items.flatMap(({ key, value }) => {
			if (!isScalar(key)) return [];
			const id = String(key.value);
			const setting = (...keys: string[]): string => words(isMap(value) && value.getIn(keys));
			const parts = Object.entries(PUPPET_PARTS).flatMap(([part, options]) => {
				const given = options.find((option) => option === setting('puppet', part));
				return given ? [[part, given]] : [];
			});
			return {
				id,
				file: path,
				line: lineCounter.linePos(key.range[0]).line,
				name: setting('name') || id,
				colour: setting('colour'),
				home: setting('home'),
				picture: setting('picture'),
				puppet: Object.fromEntries(parts)
			};
		});
	});
}

export const tidyName = (typed: string): string => typed.trim().replace(/\s+/g, ' ');

/** Why one of the writer's cast cannot have this name, besides `others`. */
export function whyNotName(
	name: string,
	others: readonly Character[],
	shipped: GameData
): string | undefined {
	if (!name || /[:：#{}|,=[\]]/.test(name)) return 'Give a name, without : # , = | or brackets in it.';
	const names = [
		...others.map(({ name }) => name),
		...Object.entries(shipped.cast).flatMap(([id, { name, aliases }]) =>
			isWalkOn(id) ? [] : [name, ...aliases]
		)
	];
	return names.some((other) => nameKey(other) === nameKey(name))
		? `${name} is in the cast already.`
		: undefined;
}

/** The cast file with one more in it, or why that cannot be. */
export function withCharacter(
	files: readonly SourceFile[],
	typed: string,
	shipped: GameData
): { id: string; file: SourceFile } | { refusal: string } {
	const [name, own] = [tidyName(typed), charactersIn(files)];
	const refusal = whyNotName(name, own, shipped);
	if (refusal) return { refusal };
	const ids = [...own.map(({ id }) => id), ...Object.keys(shipped.cast)];
	const stem =
		name
			.normalize('NFD')
			.toLowerCase()
			.replace(/[^a-z0-9 -]/g, '')
			.replace(/^[^a-z]+/, '')
			.trim()
			.replace(/[ -]+/g, '_') || 'visitor';
	let id = stem;
	for (let number = 2; ids.includes(id) || id in {}; number++) id = `${stem}_${number}`;
	const { path, text: before } = castFiles(files)[0] ?? NEW_FILE;
	const text = setValue(before, [id, 'name'], name);
	return text ? { id, file: { path, text } } : { refusal: unreadable(path) };
}

export function unreadable(path: string): string {
	return `${path} has an error, so it was left as it is. Mend that first.`;
}
