import { characterEntitiesHtml4 } from 'character-entities-html4';
import { own } from '../../kernel/values';
import { excerpt, type Stress, type Wording } from './wording';

const STYLES: Record<string, Stress['style']> = {
	i: 'italic',
	em: 'italic',
	cite: 'italic',
	b: 'bold',
	strong: 'bold',
	u: 'underline',
	ins: 'underline',
	s: 'strike',
	del: 'strike',
	strike: 'strike',
	strikethrough: 'strike'
};

const BREAKS = /^(br|hr|p|div|h[1-6]|li|ul|ol|blockquote|center|pre|page)$/;

/** The rest of HTML's text markup, then Unity's and TextMesh Pro's. Their words stay and their look is lost. */
const DROPPED = new Set(
	`a abbr big code font img kbd mark nobr q small span sub sup tt wbr
	align allcaps alpha color cspace font-weight gradient indent line-height line-indent link lowercase margin
	margin-left margin-right material mspace noparse pos quad rotate size smallcaps space sprite style uppercase
	voffset width`.split(/\s+/)
);

// Each attribute must have a value, so that "a <b and c> d" is left as it is.
const VALUE = String.raw`(?:"[^"<]*"|'[^'<]*'|[^\s"'<>][^\s<>]*)`;
const TAG = String.raw`<(\/?)([a-z][a-z\d-]*)(?:\s?=\s?${VALUE})?(?:\s+[\w-]+\s?=\s?${VALUE})*\s*\/?>`;
const MARKUP = new RegExp(String.raw`${TAG}|<#[\da-f]{3,8}>|<!--[^<>]*-->|&(#?\w{1,8});`, 'gi');

/** Beyond this many stretches in one line, the rest is plain. */
const MOST_STRESSES = 200;

/**
 * Reads the markup that stories written for a web page or for Unity carry, into plain text and emphasis.
 * `literal` is the player's name: whatever it looks like, it stays as it was typed.
 */
export function readMarkup(written: string, literal = ''): Wording {
	if (!/[<&]/.test(written)) return { text: written };
	const reading = new Reading();
	const guarded = literal && readMarkup(literal).text !== literal;
	(guarded ? written.split(literal) : [written]).forEach((part, index) => {
		if (index > 0) reading.write(literal);
		let at = 0;
		for (const { 0: whole, 1: closing, 2: name, 3: entity, index: start } of part.matchAll(MARKUP)) {
			reading.write(part.slice(at, start));
			at = start + whole.length;
			if (entity) reading.write(character(entity) ?? whole);
			else if (name && !reading.tag(name.toLowerCase(), Boolean(closing))) reading.write(whole);
		}
		reading.write(part.slice(at));
	});
	return reading.finish();
}

function character(entity: string): string | undefined {
	if (!entity.startsWith('#')) return entity === 'apos' ? "'" : own(characterEntitiesHtml4, entity);
	const code = Number(`0${entity.slice(1)}`);
	const found = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
	return found && /[\p{Cc}\p{Cs}]/u.test(found) ? ' ' : found;
}

class Reading {
	private text = '';
	/** The space or line break that is due before the next word, so that a dropped tag never doubles one. */
	private gap = '';
	private readonly emphasis: Stress[] = [];
	private readonly open = new Map<Stress['style'], { stress: Stress; depth: number }>();

	write(piece: string): void {
		const words = piece.replace(/^ +/, '');
		if (words !== piece) this.gap ||= ' ';
		if (!words) return;
		const spaced = words.endsWith(' ');
		this.text += this.gap + (spaced ? words.trimEnd() : words);
		this.gap = spaced ? ' ' : '';
	}

	/** False for a name that is no markup. */
	tag(name: string, closing: boolean): boolean {
		const style = own(STYLES, name);
		if (style) this.stress(style, closing ? -1 : 1);
		else if (BREAKS.test(name)) this.gap = '\n';
		else return DROPPED.has(name);
		return true;
	}

	finish(): Wording {
		return excerpt({ text: this.text, emphasis: this.emphasis.slice(0, MOST_STRESSES) }, 0);
	}

	/** A tag that is never closed lasts to the end of its line. */
	private stress(style: Stress['style'], step: number): void {
		const open = this.open.get(style);
		if (open && (open.depth += step) === 0) {
			open.stress.to = this.text.length;
			this.open.delete(style);
		} else if (!open && step > 0) {
			const stress = { from: this.text.length + this.gap.length, to: Infinity, style };
			this.emphasis.push(stress);
			this.open.set(style, { stress, depth: 1 });
		}
	}
}
