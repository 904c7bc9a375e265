import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

// A message is ICU's, with `{name}`, `plural` and `select`. An apostrophe is only ever an apostrophe, and a tag is text.

/** What fills one placeholder. */
export interface Filling {
	text: string;
	/** For `plural`. */
	number?: number;
	/** For `select`: the value as the game has it. */
	key: string;
	/** It takes a capital where it begins a sentence. */
	common?: boolean;
}

const SENTENCE_START = /(^|(?<!\.)[.!?…]\s+)["“‘«¿¡(]*$/;
const MOST_KEPT = 2000;
const MOST_VARIANTS = 32;
const parsed = new Map<string, MessageFormatElement[]>();
const rules = new Map<string, Intl.PluralRules>();

/** Throws if its braces do not make sense. */
export function parseMessage(message: string): MessageFormatElement[] {
	return parse(message.replaceAll("'", "''"), { ignoreTag: true, shouldParseSkeletons: false });
}

/** One that cannot be read is plain text. */
function partsOf(message: string): MessageFormatElement[] {
	let parts = parsed.get(message);
	if (parts) return parts;
	try {
		parts = parseMessage(message);
	} catch {
		parts = [{ type: TYPE.literal, value: message }];
	}
	if (parsed.size >= MOST_KEPT) parsed.clear();
	parsed.set(message, parts);
	return parts;
}

function pluralForm(locale: string, number: number, type: Intl.PluralRuleType = 'cardinal'): string {
	const key = `${locale} ${type}`;
	if (!rules.has(key)) rules.set(key, new Intl.PluralRules(locale, { type }));
	return rules.get(key)!.select(number);
}

/** A placeholder that `fill` does not know stays as it is written. */
export function formatMessage(
	message: string,
	locale: string,
	fill: (name: string) => Filling | undefined
): string {
	if (!message.includes('{')) return message;
	let text = '';
	const write = (parts: MessageFormatElement[], count = NaN): void => {
		for (const part of parts) {
			if (part.type === TYPE.literal) text += part.value;
			else if (part.type === TYPE.pound) text += count.toLocaleString(locale);
			else if (part.type === TYPE.plural) {
				const number = fill(part.value)?.number ?? NaN;
				const { options } = part;
				const option = options[`=${number}`] ?? options[pluralForm(locale, number, part.pluralType)];
				write((option ?? options.other)?.value ?? [], number);
			} else if (part.type === TYPE.select) {
				const key = fill(part.value)?.key.replace(/\W/g, '_') ?? '';
				write(part.options[Object.hasOwn(part.options, key) ? key : 'other']?.value ?? [], count);
			} else {
				const { text: value = `{${part.value}}`, number, common } = fill(part.value) ?? {};
				if (part.type === TYPE.number && number !== undefined) text += number.toLocaleString(locale);
				else if (common && SENTENCE_START.test(text))
					text += value.charAt(0).toLocaleUpperCase(locale) + value.slice(1);
				else text += value;
			}
		}
	};
	write(partsOf(message));
	return text;
}

/** The names of its placeholders, each once. */
export function placeholdersOf(message: string): string[] {
	const namesIn = (parts: MessageFormatElement[]): string[] =>
		parts.flatMap((part) => {
			if (part.type === TYPE.literal || part.type === TYPE.pound) return [];
			const inner =
				'options' in part ? Object.values(part.options).flatMap(({ value }) => namesIn(value)) : [];
			return [part.value, ...inner];
		});
	return message.includes('{') ? [...new Set(namesIn(partsOf(message)))] : [];
}

/** Fixed text, or the place of a value. */
export type Piece = string | { name: string; isNumber?: true };

/** Each way in which a message can come out. */
export function variantsOf(message: string): Piece[][] {
	const expand = (parts: MessageFormatElement[], counted = ''): Piece[][] =>
		parts.reduce<Piece[][]>(
			(heads, part) => {
				const tails: Piece[][] =
					part.type === TYPE.literal
						? [[part.value]]
						: part.type === TYPE.pound
							? [[{ name: counted, isNumber: true }]]
							: 'options' in part
								? Object.values(part.options).flatMap(({ value }) => expand(value, part.value))
								: [[{ name: part.value }]];
				return heads.flatMap((head) => tails.map((tail) => [...head, ...tail])).slice(0, MOST_VARIANTS);
			},
			[[]]
		);
	return expand(partsOf(message));
}
