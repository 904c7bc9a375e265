import { repeat } from '../paper/paths';

/** Each on a grid 4 wide and 8 high, from its top left corner. */
const LETTERS: Record<string, string> = {
	' ': '',
	A: 'm0 8 2-8 2 8m-3.2-3h2.4',
	B: 'v8c5 0 5-4 0-4 4 0 4-4 0-4',
	C: 'm4 1c-5-4-5 10 0 6',
	D: 'v8c5.5 0 5.5-8 0-8',
	E: 'm4 0h-4v8h4m-4-4h3',
	F: 'm4 0h-4v8m0-4h3',
	G: 'm4 1c-5-4-5 10 0 6v-2.5h-1.5',
	H: 'v8m0-4h4m0-4v8',
	I: 'm2 0v8m-1-8h2m-2 8h2',
	J: 'm4 0v6c0 3-4 2-4 0',
	K: 'v8m4-8-4 4 4 4',
	L: 'v8h4',
	M: 'm-.5 8v-8l2.5 5 2.5-5v8',
	N: 'm0 8v-8l4 8v-8',
	O: 'm2 0c-3 0-3 8 0 8s3-8 0-8',
	P: 'm0 8v-8c5 0 5 4 0 4',
	Q: 'm2 0c-3 0-3 8 0 8s3-8 0-8m.5 6 2 3',
	R: 'm0 8v-8c5 0 5 4 0 4l4 4',
	S: 'm4 1c-4-3-6 2-2 3s2 6-2 3',
	T: 'h4m-2 0v8',
	U: 'v6c0 2.7 4 2.7 4 0v-6',
	V: 'l2 8 2-8',
	W: 'l1 8 1.5-5 1.5 5 1-8',
	X: 'l4 8m0-8-4 8',
	Y: 'l2 4 2-4m-2 4v4',
	Z: 'h4l-4 8h4'
};
const [WIDE, STEP, LINE] = [4, 7, 12];
/** Writing too worn to read. */
const SCRAWL = 'm0 6q2-9 3.5-2t3.5 0';

function rowsOf(text: string, most: number): string[] {
	const rows: string[] = [];
	for (const word of text.split(' ')) {
		const last = rows.at(-1);
		if (last && last.length + word.length < most) rows[rows.length - 1] = `${last} ${word}`;
		else rows.push(word);
	}
	return rows;
}

/**
 * Brush strokes for up to two rows of capitals, centred on 0, `y`. Words that do not fit `width`, or that are in
 * another alphabet, are a scrawl.
 */
export function lettering(text: string, y: number, width: number): string {
	const most = Math.floor((width - WIDE) / STEP) + 1;
	const plain = text.normalize('NFD').replace(/[\p{M}\p{P}]/gu, '');
	const wanted = rowsOf(plain.toUpperCase().trim(), most);
	const fits = wanted.length <= 2 && wanted.every((row) => row.length <= most && /^[A-Z ]+$/.test(row));
	const rows = fits ? wanted : ['~'.repeat(most - 1), '~'.repeat(most - 2)];
	return repeat(rows.length, (place) => {
		const row = rows[place]!;
		const left = -((row.length - 1) * STEP + WIDE) / 2;
		const top = y - 4 + (place - (rows.length - 1) / 2) * LINE;
		return repeat(row.length, (at) => `M${left + at * STEP} ${top}${LETTERS[row.charAt(at)] ?? SCRAWL}`);
	});
}
