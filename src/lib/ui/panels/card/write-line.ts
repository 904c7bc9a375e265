import { directionOf } from '$lib/story/text/scripts';
import { excerpt, runsOf, type Stress, type Wording } from '$lib/story/text/wording';
import { languageOf } from '$lib/ui/parts/language';
import { wrap } from '../parts/wrap';

export const FACE = 'Alegreya, Georgia, serif';
const WORDS = { middle: 1010, width: 860, height: 330, largest: 84, smallest: 20, leading: 1.18 };
/** Where a rule is drawn, in type sizes below the middle of its row. */
const RULES: Partial<Record<Stress['style'], number>> = { underline: 0.42, strike: 0.04 };

type Font = (size: number, styles?: Stress['style'][]) => string;

/** The card is set in italics, where what is stressed stands upright. A script with no italics has bold for it. */
function fontFor(text: string): Font {
	const slanted = [undefined, 'el'].includes(languageOf(text));
	return (size, styles = []) => {
		const stressed = styles.includes('italic');
		const bold = styles.includes('bold') || (stressed && !slanted);
		return `${slanted && !stressed ? 'italic' : ''} ${bold ? 'bold' : ''} ${size}px ${FACE}`;
	};
}

/** Writes a line about the middle of the card, in the largest type at which it fits. */
export function writeLine(pen: CanvasRenderingContext2D, line: Wording): void {
	const text = line.text.replace(/[^\S\n]/g, ' ');
	const font = fontFor(text);
	const rowsAt = (size: number, width = WORDS.width): string[] => {
		pen.font = font(size);
		return text.split('\n').flatMap((part) => wrap(part, width, (row) => pen.measureText(row).width));
	};
	let size = WORDS.largest;
	while (size > WORDS.smallest && rowsAt(size).length * size * WORDS.leading > WORDS.height) size -= 2;
	// The narrowest setting with no more rows leaves no word alone on the last.
	const { length } = rowsAt(size);
	let { width } = WORDS;
	while (length > 1 && width > WORDS.width / 2 && rowsAt(size, width - 20).length === length) width -= 20;

	pen.save();
	pen.direction = directionOf(text);
	let end = 0;
	rowsAt(size, width).forEach((row, index) => {
		const start = text.indexOf(row, end);
		if (start >= 0) end = start + row.length;
		const y = WORDS.middle + (index - (length - 1) / 2) * size * WORDS.leading;
		writeRow(pen, start < 0 ? { text: row } : excerpt(line, start, end), font, size, y);
	});
	pen.restore();
}

function writeRow(pen: CanvasRenderingContext2D, row: Wording, font: Font, size: number, y: number): void {
	const runs = runsOf(row).map((run) => {
		pen.font = font(size, run.styles);
		return { ...run, width: pen.measureText(run.text).width };
	});
	let x = (pen.canvas.width - runs.reduce((sum, { width }) => sum + width, 0)) / 2;
	for (const { text, styles, width } of pen.direction === 'rtl' ? runs.reverse() : runs) {
		pen.font = font(size, styles);
		pen.fillText(text, x + width / 2, y);
		for (const drop of styles.flatMap((style) => RULES[style] ?? []))
			pen.fillRect(x, y + drop * size, width, size / 20);
		x += width;
	}
}
