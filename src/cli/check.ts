import { inOrder, isError } from '../lib/authoring/problems';
import { checkLoops } from '../lib/authoring/checks/loops';
import { messagesOf } from '../lib/authoring/translation/ink-message';
import { coverageOf, readTranslations, type Coverage } from '../lib/authoring/translation/read-translations';
import { counted } from '../lib/kernel/wording';
import { Translator } from '../lib/language/translator';
import { nameOf } from '../lib/speech/cast/cast';
import type { Compilation } from '../lib/story/compile';
import type { SourceLine } from '../lib/story/compile/source-lines';
import { describeProblem } from '../lib/story/source';
import { readMarkup } from '../lib/story/text/markup';
import { gameEntries } from '../tooling/game-entries';
import { shippedTranslations } from '../tooling/languages/shipped-translations';
import { ContentError } from '../tooling/content-error';
import { checkShipped, shippedData } from '../tooling/shipped-content';
import { endProgress, harmless, print } from './output';
import { checkPaths, type CheckedPaths } from './packs';
import { coverageOfPacks, translatorFor } from './translations';

function compile(paths: string[]): CheckedPaths {
	return paths.length === 0 ? { ...checkShipped(), packs: [] } : checkPaths(paths, shippedData());
}

function checkTranslations(compiled: CheckedPaths): ReturnType<typeof coverageOf> {
	if (compiled.packs.length) return coverageOfPacks(compiled);
	const { files, problems } = readTranslations(shippedTranslations());
	const { coverage, problems: stale } = coverageOf(files, gameEntries(compiled));
	return { coverage, problems: [...problems, ...stale] };
}

function examine(paths: string[]): Omit<Compilation, 'files'> & { coverage: Coverage[] } {
	try {
		const compiled = compile(paths);
		const { coverage, problems } = checkTranslations(compiled);
		return {
			...compiled,
			coverage,
			problems: inOrder([...compiled.problems, ...problems, ...checkLoops(compiled, compiled.data)])
		};
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		return { problems: error.problems, knots: [], lines: [], options: [], words: 0, coverage: [] };
	}
}

export function describeCoverage({ language, translated, total, stale }: Coverage): string {
	const share = Math.floor((100 * translated) / (total || 1));
	return `${language}: ${translated.toLocaleString('en')} of ${counted(total, 'text')} translated (${share} %), ${stale.toLocaleString('en')} stale.`;
}

export function check(paths: string[], { json }: { json?: boolean }): boolean {
	const { problems, knots, words, lines, coverage } = examine(paths);
	const storylets = knots.filter(({ storylet }) => storylet).length;
	const errors = problems.filter(isError).length;
	endProgress();
	if (json) {
		print(
			JSON.stringify({
				problems,
				storylets,
				lines: lines.length,
				words,
				...(coverage.length > 0 && { translations: coverage })
			})
		);
		return errors === 0;
	}
	for (const problem of problems) print(harmless(describeProblem(problem)));
	for (const language of coverage) print(describeCoverage(language));
	const verdict = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
	const size = [counted(storylets, 'storylet'), counted(lines.length, 'line'), counted(words, 'word')];
	print(`${size.join(', ')}: ${problems.length ? verdict : 'no problems'}.`);
	return errors === 0;
}

/** A line with several wordings has them as ink writes alternatives. */
function translationOf(line: SourceLine, translator: Translator): string | undefined {
	if (translator.isEmpty) return undefined;
	const wordings = messagesOf(line).map(({ id, text }) => ({
		text,
		translation: translator.line(line.storylet, id)
	}));
	if (wordings.every(({ translation }) => translation === undefined)) return undefined;
	const texts = wordings.map(({ text, translation = text }) => readMarkup(translation).text);
	return texts.length > 1 ? `{${texts.join('|')}}` : texts[0];
}

export function lines(
	paths: string[],
	{ choices, language }: { choices?: boolean; language?: string }
): void {
	const compiled = compile(paths);
	const { lines, options, problems, data } = compiled;
	const translator = language ? translatorFor(language, data, compiled) : new Translator();
	const errors = problems.filter(isError);
	const offered = choices ? options.map((option) => ({ ...option, choice: true })) : [];
	const listed: (SourceLine & { choice?: boolean })[] = [...offered, ...lines];
	const files = [...new Set([...lines, ...offered].map(({ file }) => file))];
	listed.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
	for (const line of listed) {
		const { id, storylet, speaker, choice } = line;
		const text = translationOf(line, translator) ?? line.text;
		print(
			JSON.stringify({ id, storylet, speaker: translator.text(nameOf(data.cast, speaker)), text, choice })
		);
	}
	if (errors.length) throw new ContentError(errors);
}
