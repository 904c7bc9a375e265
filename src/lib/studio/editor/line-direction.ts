import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { directionOf } from '$lib/story/text/scripts';

const rightToLeft = Decoration.line({ attributes: { dir: 'rtl' } });

/** Tags, logic and diverts are in Latin letters in any language, so they have no say. */
const MACHINERY = /\{.*?\}|(^\s*[~=]|#|->|\/\/).*/g;

function turnedLines({ state: { doc }, viewport }: EditorView): DecorationSet {
	const turned: Range<Decoration>[] = [];
	for (let at = viewport.from; at <= viewport.to;) {
		const { from, to, text } = doc.lineAt(at);
		if (directionOf(text.replace(MACHINERY, '')) === 'rtl') turned.push(rightToLeft.range(from));
		at = to + 1;
	}
	return Decoration.set(turned);
}

/** Lays each line of ink out in the direction that the game will give its words. */
export const lineDirection: Extension = [
	EditorView.perLineTextDirection.of(true),
	EditorView.decorations.of(turnedLines)
];
