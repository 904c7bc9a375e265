import { own } from '../kernel/values';
import { capitalise, lowerFirst } from '../kernel/wording';
import { ENGLISH, textKey, type Catalogue } from './catalogue';
import { formatMessage, type Filling } from './message';
import { match, Patterns } from './pattern';

/** Text that is never translated: a player's own, or what has been translated already. */
export interface Verbatim {
	verbatim: string;
}

export type Values = Readonly<Record<string, string | number | Verbatim | undefined>>;

/** What the game's English does with words, which a translator must undo. */
export interface Source {
	/** From 0 up, as `words()` spells them. */
	numbers: readonly string[];
	/** What stands for a name that the player has not given. */
	unnamed: string;
}

type Table = Record<string, string | undefined>;

/** Placeholders that hold what the player typed. */
const TYPED = ['player', 'tree_name', 'message', 'words', 'typed'];
/** A sentence within a sentence, with a list of goods in it. */
const DEEPEST = 3;
const MOST_KEPT = 4000;

/**
 * Lays one language over the game's text. The game itself only ever speaks English, so a sentence that it has
 * filled in, or that an old journal holds, is traced to its message and filled in again.
 */
export class Translator {
	/** For `Intl`. */
	readonly locale: string;
	/** Told of each text that is shown in English for want of a translation. */
	onMissing?: (shown: string) => void;
	/** Told of each translation that is given, which may come back to be translated again. */
	onTranslated?: (shown: string) => void;
	/** By storylet, the language of each that is not written in English. */
	readonly writtenIn = new Map<string, string>();
	/** Plain tables, since a start lays on thousands of entries, and `Object.assign` copies them fastest. */
	private readonly texts = table();
	private readonly patterns = new Patterns();
	private readonly lines = new Map<string, Table>();
	/** A knot that several storylets share is listed under one of them. */
	private readonly anyLines = table();
	private hasEntries = false;
	private readonly originals = new Map<string, Map<string, string>>();
	private readonly found = new Map<string, string | undefined>();

	constructor(
		readonly language = ENGLISH,
		readonly source: Source = { numbers: [], unnamed: '' },
		/** Its numbering system, if that is known already. */
		private readonly digits?: string
	) {
		this.locale = language === ENGLISH ? 'en-GB' : language;
	}

	/** What is added later wins. */
	add({ texts, patterns, lines, originals }: Catalogue): this {
		Object.assign(this.texts, texts);
		this.hasEntries ||= !isBlank(texts) || !isBlank(lines);
		for (const message of patterns) this.patterns.add(message);
		for (const [storylet, own] of Object.entries(lines)) {
			this.lines.set(storylet, Object.assign(this.lines.get(storylet) ?? table(), own));
			Object.assign(this.anyLines, own);
		}
		for (const [storylet, own] of Object.entries(originals))
			this.originals.set(
				storylet,
				new Map([...(this.originals.get(storylet) ?? []), ...Object.entries(own)])
			);
		this.found.clear();
		return this;
	}

	get isEmpty(): boolean {
		return !this.hasEntries;
	}

	/** A message of the screen's with its values, or with none any finished text of the game's. */
	text(original: string, values?: Values, context?: string): string {
		if (this.isEmpty && !values) return this.missing(original);
		const message = values || context ? this.exactly(original, context) : undefined;
		if (message) return this.format(message, values ?? {});
		if (!values) return this.given(this.standingAlone(original)) ?? this.missing(original);
		return this.missing(formatMessage(original, 'en-GB', (name) => plain(own(values, name))));
	}

	/** Fills a translated message. `{the_item}` is `{item}` with its article. */
	format(message: string, values: Values, depth = 0, escape = (text: string): string => text): string {
		const text = formatMessage(message, this.locale, (written) => {
			const name = own(values, written) === undefined ? written.toLowerCase() : written;
			const isDefinite = own(values, name) === undefined && name.startsWith('the_');
			const filling = this.filling(name, own(values, isDefinite ? name.slice(4) : name), isDefinite, depth);
			return filling && { ...filling, text: escape(filling.text) };
		});
		return this.given(text);
	}

	/** The translation of a line or an option, with its placeholders. */
	line(storylet: string, id: string): string | undefined {
		return this.lines.get(storylet)?.[id] ?? this.anyLines[id];
	}

	/** By id, the originals of the lines that have placeholders: a storylet's own, and then all others. */
	*originalsFor(storylet: string): Generator<[id: string, original: string]> {
		yield* this.originals.get(storylet) ?? [];
		for (const [other, own] of this.originals) if (other !== storylet) yield* own;
	}

	/** Undefined if there is no translation. */
	lookUp(text: string, depth = 0): string | undefined {
		if (this.found.has(text)) return this.found.get(text);
		const translated = this.exactly(text) ?? this.inOtherCase(text) ?? this.traced(text, depth);
		if (this.found.size >= MOST_KEPT) this.found.clear();
		if (depth === 0) this.found.set(text, translated);
		return translated;
	}

	/** A name may be translated as it stands inside a sentence, with a small article. */
	private standingAlone(text: string): string | undefined {
		const translated = this.lookUp(text);
		return translated && text !== lowerFirst(text) ? capitalise(translated) : translated;
	}

	private exactly(text: string, context?: string): string | undefined {
		return this.texts[textKey(text, context)];
	}

	/** The game gives a name a capital to begin a sentence, and takes that of "The" away inside one. */
	private inOtherCase(text: string): string | undefined {
		const isCapital = text !== lowerFirst(text);
		const other = this.exactly(isCapital ? lowerFirst(text) : capitalise(text));
		return other && (isCapital ? capitalise(other) : lowerFirst(other));
	}

	private traced(text: string, depth: number): string | undefined {
		if (depth >= DEEPEST) return undefined;
		// Values come first, since the pattern of the last of several goods would swallow the others.
		const list = /[.!?]$/.test(text) ? [] : text.split(', ');
		const items = list.length > 1 ? list.map((item) => this.lookUp(item, depth + 1)) : [undefined];
		if (items.every((item) => item !== undefined)) return new Intl.ListFormat(this.locale).format(items);
		for (const pattern of this.patterns.candidatesFor(text)) {
			const values = match(pattern, text);
			const message = values && this.exactly(pattern.message);
			if (message) return this.format(message, values, depth + 1);
		}
		return undefined;
	}

	private filling(
		name: string,
		value: Values[string],
		isDefinite: boolean,
		depth: number
	): Filling | undefined {
		if (typeof value !== 'string') return typeof value === 'number' ? this.figure(value) : plain(value);
		const { numbers, unnamed } = this.source;
		const isUnnamed = name === 'player' && lowerFirst(value) === unnamed;
		if (TYPED.includes(name) && !isUnnamed) return { text: value, key: value };
		if (/^-?\d[\d,]*(\.\d+)?$/.test(value)) return this.figure(Number(value.replaceAll(',', '')));
		const small = lowerFirst(value);
		const number = numbers.indexOf(small);
		// A capital that only began the English sentence is not carried into the translation.
		const asCommon = number >= 0 || isUnnamed || !this.exactly(value) ? this.exactly(small) : undefined;
		const text =
			(isDefinite ? (this.exactly(`the ${value}`) ?? this.exactly(`the ${small}`)) : undefined) ??
			asCommon ??
			this.lookUp(value, depth) ??
			this.fragment(value) ??
			(number >= 0 ? number.toLocaleString(this.locale) : value);
		return { text, key: value, common: true, ...(number >= 0 && { number }) };
	}

	/** The first use of `Intl` holds up a start, and most numbers do not need it. */
	private figure(number: number): Filling {
		const key = String(number);
		const isPlain = this.digits === 'latn' && /^\d+$/.test(key);
		return { text: isPlain ? key : number.toLocaleString(this.locale, { useGrouping: false }), number, key };
	}

	/** A piece of ink that is glued to the line. */
	private fragment(value: string): string | undefined {
		const message = value ? this.anyLines[textKey(value)] : undefined;
		return message && formatMessage(message, this.locale, () => ({ text: '', key: '' })).trim();
	}

	private given<Shown extends string | undefined>(shown: Shown): Shown {
		if (shown) this.onTranslated?.(shown);
		return shown;
	}

	private missing(shown: string): string {
		if (this.language !== ENGLISH) this.onMissing?.(shown);
		return shown;
	}
}

function table(): Table {
	return Object.create(null);
}

function isBlank(record: object): boolean {
	return Object.keys(record).length === 0;
}

function plain(value: Values[string]): Filling | undefined {
	if (value === undefined) return undefined;
	if (typeof value === 'object') return { text: value.verbatim, key: value.verbatim };
	if (typeof value === 'string') return { text: value, key: value };
	return { text: String(value), number: value, key: String(value) };
}
