import { isPair, isScalar, visit, type Document } from 'yaml';
import type { Slip } from './slips';
import { lineAround } from './tokens';

const FINISHED = /[.!?…。！？]["”’')»]?$/;
/** Their values are no sentences, so a sentence after one is a comment. */
const LABELS = ['name', 'plural', 'title'];

/** The values that a ` #` cuts short, where the writer can hardly have meant a comment. */
export function cutSentences(text: string, document: Document): Slip[] {
	const slips: Slip[] = [];
	if (!/\S[ \t]+#/.test(text)) return slips;
	visit(document, {
		Scalar(role, { type, value, range }, path) {
			if (role === 'key' || type !== 'PLAIN' || typeof value !== 'string' || !range) return;
			const [, end] = range;
			if (!/[ \t]/.test(text.charAt(end))) return;
			const [, comment] = /^[ \t]+#(.*)/.exec(text.slice(end, lineAround(text, end).end)) ?? [];
			const parent = path.at(-1);
			const isLabel = isPair(parent) && isScalar(parent.key) && LABELS.includes(String(parent.key.value));
			if (!comment || !goesOn(value, comment, isLabel)) return;
			const kept = value.split(/\s+/).slice(-3).join(' ');
			const message = `"#" begins a comment, so this text is cut short after "${kept}". To keep the rest, put quotes round the whole text.`;
			slips.push({ at: end, message });
		}
	});
	return slips;
}

function goesOn(value: string, comment: string, isLabel: boolean): boolean {
	// "#4" is a number, wherever it stands.
	if (/^\d/.test(comment)) return true;
	// Ids, words from a list and conditions have comments after them, and so may a finished sentence.
	const isCode = /^(?:[a-z\d_./-]+|[A-Z\d_]{2,}|not \S+)$|[=<>]/.test(value);
	if (isCode || FINISHED.test(value)) return false;
	if (/^(?:[\p{L}\p{N}]| \d)/u.test(comment)) return true;
	return !isLabel && !/^#* *\p{Lu}/u.test(comment) && FINISHED.test(comment);
}
