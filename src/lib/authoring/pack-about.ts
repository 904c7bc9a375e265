import type { PackAbout } from '../game/packs/pack-data';
import type { Problem, SourceFile } from '../story/source';
import { isAbout } from './file-names';
import { suggest } from './nearest';
import { languageTag } from './translation/po-read';
import { YamlFile } from './yaml-file';

const SETTINGS = ['id', 'name', 'author', 'version', 'language'] as const;
const LONGEST = 60;

/** Every fault is only a warning, since a pack plays without this file. */
export function readAbout(sources: readonly SourceFile[]): { about?: PackAbout; problems: Problem[] } {
	const [source, ...others] = sources
		.filter(({ path }) => isAbout(path))
		.sort((a, b) => a.path.split('/').length - b.path.split('/').length);
	if (!source) return { problems: [] };
	const file = new YamlFile(source);
	const problems = [...file.problems, ...file.warnings];
	for (const { path } of others)
		problems.push({
			file: path,
			line: 1,
			severity: 'warning',
			message: `${source.path} is read in its place.`
		});
	const written = file.value ?? {};
	const isMap = typeof written === 'object' && !Array.isArray(written);
	if (!isMap) problems.push(file.problem([], 'Write one setting a line, such as "name: Owls".'));
	const about: PackAbout = {};
	for (const [key, value] of Object.entries(isMap ? written : {})) {
		const setting = SETTINGS.find((name) => name === key);
		const text = ['string', 'number'].includes(typeof value) ? plain(String(value)) : '';
		const fault = setting
			? faultIn(setting, text, value)
			: `"${key}" is not a known setting.${suggest(key, SETTINGS) || ` They are ${SETTINGS.join(', ')}.`}`;
		if (fault) problems.push(file.problem([key], fault));
		else if (setting && text) about[setting] = (setting === 'language' && languageTag(text)) || text;
	}
	return { about, problems: problems.map((problem) => ({ ...problem, severity: 'warning' })) };
}

const plain = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').trim();

function faultIn(setting: keyof PackAbout, text: string, value: unknown): string | undefined {
	if (!text && value !== null && value !== '') return `${setting}: expected a few words, so it is left out.`;
	if ([...text].length > LONGEST) return `${setting}: this is over ${LONGEST} characters, so it is left out.`;
	if (setting !== 'language' || !text || languageTag(text)) return undefined;
	return `language: "${text}" is not a language's tag, such as en or pt-BR.`;
}
