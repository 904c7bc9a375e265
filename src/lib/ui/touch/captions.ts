import { capitalise } from '../../kernel/wording';
import { t } from '../../language';
import type { Action } from '../../runtime/actions/action';
import { spreadOut, type Slot } from '../parts/boxes';

/** In pixels: the letters that a caption is moved aside to keep, the gap between two words, and the largest letters. */
const [SMALL_SIZE, GAP, LARGEST_SIZE] = [11.5, 6, 17];
/** The hint's caption is bold, and swells as it beats. */
const URGED = 1.26;
const BEAT = 1.16;

/** In ems. Any other letter is square, as Chinese is. */
const WIDTHS: [letters: RegExp, ems: number][] = [
	[/[fijlrt ]/, 0.37],
	[/[mwMW]/, 0.9],
	[/[ -ɏ]/, 0.5],
	[/[\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}]/u, 0.65]
];

/** The word under a thing, and the room that it has to itself. */
export interface Caption extends Slot {
	text: string;
	/** The largest letters that fit, in pixels. */
	size: number;
}

/** Someone who wants a word has a mark over their head instead. */
export function hasBadge({ call, icon }: Action): boolean {
	return Boolean(call) && icon !== 'talk';
}

/** An estimate of a word's width, since measuring it would force a layout. */
function emsOf(text: string): number {
	const widths = [...text].map((letter) => WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? 1);
	return widths.reduce((sum, width) => sum + width, 0.2);
}

/** Shares out a row of the picture among the captions in it, each as near its thing's middle as it can be. */
export function captionRow(
	things: { action: Action; middle: number; urged: boolean }[],
	room: number
): Caption[] {
	const texts = things.map(({ action: { label, caption = label } }) =>
		capitalise(typeof caption === 'string' ? t(caption) : caption.verbatim)
	);
	const ems = things.map(
		({ action, urged }, index) => (emsOf(texts[index]!) + (hasBadge(action) ? 0.8 : 0)) * (urged ? URGED : 1)
	);
	const slots = spreadOut(
		things.map(({ middle }, index) => ({ middle, width: ems[index]! * SMALL_SIZE + GAP })),
		room
	);
	return slots.map((slot, index) => {
		const { middle } = slot;
		const gaps = slots
			.filter((other) => other !== slot)
			.map((other) => Math.abs(other.middle - middle) - (other.width + slot.width) / 2);
		const most = ems[index]! * LARGEST_SIZE + 3 * GAP;
		const width = Math.min(slot.width + Math.min(...gaps), 2 * middle, 2 * (room - middle), most);
		const size = Math.min(LARGEST_SIZE, (width - GAP) / ems[index]!);
		return { text: texts[index]!, middle, size, width: width / (things[index]!.urged ? BEAT : 1) - 1 };
	});
}
