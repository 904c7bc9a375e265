import { InvalidArgumentError } from 'commander';
import { languageTag } from '../lib/authoring/translation/po-read';
import { parseLocalTime } from '../lib/kernel/calendar/dates';

/** The command was used wrongly, as opposed to finding a fault in the content. It ends with exit code 2. */
export class UsageError extends Error {
	override name = 'UsageError';
}

/** Makes the parser of an option that takes a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
	return (text) => {
		if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
		throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
	};
}

export function positiveNumber(text: string): number {
	if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
	throw new InvalidArgumentError('Give a number above 0.');
}

export function localDate(text: string): number {
	const time = parseLocalTime(text);
	if (time === undefined)
		throw new InvalidArgumentError('It should be a real date, as 2027-03-20 or 2027-03-20T08:30.');
	return time;
}

export function webAddress(text: string): string {
	if (URL.canParse(text) && /^https?:/i.test(text)) return text;
	throw new InvalidArgumentError('Give the whole address of the game, as https://example.org/heartwood/.');
}

export function language(written: string): string {
	const tag = languageTag(written);
	if (!tag) throw new InvalidArgumentError('It should be a language’s tag, such as fr or pt-BR.');
	return tag;
}
