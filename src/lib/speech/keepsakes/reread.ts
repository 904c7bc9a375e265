import { identifyLine } from '../../story/spoken-line';
import type { SpeechContext } from '../context';
import { asItWas } from './as-it-was';
import { replay, type WrittenLine } from './replay';

function holdsInOrder(whole: string[], parts: string[]): boolean {
	let from = 0;
	return parts.every((part) => (from = whole.indexOf(part, from) + 1) > 0);
}

/**
 * A telling, whole and in order. `recorded` is what the journal has of it, oldest first. Its last telling there
 * is given word for word if nothing is missing from it; otherwise the story is played again.
 */
export function reread(ctx: SpeechContext, id: string, recorded: WrittenLine[] = []): WrittenLine[] {
	const { library } = ctx;
	const storylet = library?.find(id);
	if (!library || !storylet) return [];
	const played = replay(
		asItWas(ctx, id),
		library,
		storylet,
		recorded.map(({ text }) => text)
	);
	if (storylet.pickOne) return played.filter(({ heard }) => heard);

	// A line is known by its source, whatever name or number was filled into it.
	const source = ({ text }: WrittenLine): string =>
		identifyLine(text, storylet, library.fileOf(id)?.patterns ?? []);
	const [script, sources] = [played.map(source), recorded.map(source)];
	const [start, end] = [sources.lastIndexOf(script[0] ?? ''), sources.lastIndexOf(script.at(-1) ?? '')];
	const expected = played.filter(({ heard }) => heard).map(source);
	if (start < 0 || end < start || !holdsInOrder(sources.slice(start, end + 1), expected)) return played;
	const answers = played.flatMap(({ chosen, text }) => (chosen ? text : []));
	return (
		recorded
			.slice(start, end + 1)
			// A telling that is taken up again repeats the line at which it was left.
			.filter(({ text }, index, lines) => text !== lines[index - 1]?.text)
			.map((line) => (answers.includes(line.text) ? { ...line, chosen: true } : line))
	);
}
