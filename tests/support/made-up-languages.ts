import { TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { expect } from '@playwright/test';
import type { Entry } from '../../src/lib/authoring/translation/entry';
import { writePo } from '../../src/lib/authoring/translation/po-write';
import { cataloguesOf, readTranslations } from '../../src/lib/authoring/translation/read-translations';
import { parseMessage } from '../../src/lib/language/message';
import { packStamp } from '../../src/tooling/compiler-stamp';
import { data } from './game';
import { translatedAs } from './translation';

const placeOf = (letter = 'a') => (letter.toLowerCase().charCodeAt(0) - 97) % 26;

function inAlphabet(word: string, alphabet: string) {
	return word.replace(/./g, (letter) => {
		const other = alphabet[placeOf(letter)]!;
		return letter === letter.toLowerCase() ? other : other.toUpperCase();
	});
}

/** By tag, what each makes of an English word. */
const WORDS = {
	el: (word: string) =>
		inAlphabet(
			word + word.slice(0, Math.round(word.length * 0.4)).toLowerCase(),
			'αβψδεφγηιξκλμνοπάρστθωέχυζ'
		),
	he: (word: string) => inAlphabet(word, 'אבצדעפגהיחכלמנוףקרסטץשםךתז'),
	zh: (word: string) =>
		word.replace(/..?/g, ([first, second]) =>
			String.fromCharCode(0x4e00 + placeOf(first) * 26 + placeOf(second))
		)
};

export type MadeUp = keyof typeof WORDS;

/** An English message in a made-up language, with its placeholders, ICU syntax and emphasis as they were. */
export function madeUp(tag: MadeUp, message: string) {
	const words = (text: string) =>
		(tag === 'zh' ? text.replaceAll(' ', '') : text).replace(
			/<\/?\w+>|&\w+;|(\p{sc=Latin}+)/gu,
			(all, word) => (word ? WORDS[tag](word) : all)
		);
	const print = (parts: MessageFormatElement[]): string =>
		parts
			.map((part) => {
				if (part.type === TYPE.literal) return words(part.value);
				if (part.type === TYPE.pound) return '#';
				if (!('options' in part)) return `{${part.value}${part.type === TYPE.number ? ', number' : ''}}`;
				const kind =
					part.type === TYPE.select ? 'select' : part.pluralType === 'ordinal' ? 'selectordinal' : 'plural';
				const forms = Object.entries(part.options).map(([key, { value }]) => `${key} {${print(value)}}`);
				return `{${part.value}, ${kind}, ${forms.join(' ')}}`;
			})
			.join('');
	return message.includes('{') ? print(parseMessage(message)) : words(message);
}

/** These entries by way of PO files, as an installed pack. */
export function madeUpPack(tag: MadeUp, entries: Entry[]) {
	const translated = translatedAs(entries, tag, (text) => madeUp(tag, text));
	const { files, problems } = readTranslations(writePo(entries, tag, [], [translated]));
	expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
	const translations = cataloguesOf(files);
	return {
		name: madeUp(tag, 'words'),
		enabled: true,
		sources: [],
		files: [],
		stamp: packStamp(data),
		translations
	};
}
