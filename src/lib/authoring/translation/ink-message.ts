import { branchesOf, GAP, unescape } from '../../story/compile/prose';
import type { SourceLine } from '../../story/compile/source-lines';
import { lineId, tidy } from '../../story/spoken-line';

const MOST_WORDINGS = 16;

/** A line cut at its outermost braces: text, what is inside a pair, text, and so on. */
function cutAtBraces(written: string): string[] {
	const parts = [''];
	let depth = 0;
	for (const character of written) {
		if (character === '}' && depth > 0) depth--;
		const isEdge = depth === 0 && (character === '{' || (character === '}' && parts.length % 2 === 0));
		if (character === '{') depth++;
		if (isEdge) parts.push('');
		else parts[parts.length - 1] += character;
	}
	return parts;
}

/** What a pair of braces can say. A condition with one branch, and a sequence that runs out, can say nothing too. */
function waysOf(inside: string): string[] {
	const branches = branchesOf(inside);
	return branches.length === 1 || (branches.length && /^\s*!/.test(inside)) ? [...branches, ''] : branches;
}

/** Each whole wording of a line that has conditions or sequences in it, or the line alone if they are too many. */
export function wordingsOf(written: string): string[] {
	let wordings = [''];
	for (const [index, part] of cutAtBraces(written).entries()) {
		const ways = index % 2 ? waysOf(part).flatMap(wordingsOf) : [part];
		wordings = wordings.flatMap((head) => (ways.length ? ways : [`{${part}}`]).map((way) => head + way));
		if (wordings.length > MOST_WORDINGS) return [written];
	}
	return [...new Set(wordings)];
}

/** The texts that a line's remaining braces can put into it. */
export function branchesIn(written: string): string[] {
	return cutAtBraces(written).flatMap((part, index) => (index % 2 ? branchesOf(part).map(tidy) : []));
}

function nameFor(expression: string): string {
	if (/^\s*words\s*\(/i.test(expression)) return 'count';
	if (/^\s*\w+\(\)\s*$/.test(expression)) return expression.replace(/\W/g, '').toLowerCase();
	if (/^\s*name_of\s*\(/.test(expression)) return 'name';
	const [, quoted, bare] =
		/^\s*(?:(?:recall|fact)\s*\(\s*"([^"]*)"\s*\)|([\w.]+))\s*$/.exec(expression) ?? [];
	const name = (quoted ?? bare ?? '').replace(/^memory\./, '').replace(/^count\..*/, 'count');
	return /^[a-z][\w.]*$/i.test(name) ? name.replaceAll('.', '_').toLowerCase() : 'value';
}

/** A line as a message, with a named placeholder for each value and for any text that is glued to it. */
export function messageOf(written: string): { text: string; prints: [name: string, expression: string][] } {
	const prints: [string, string][] = [];
	const placeholder = (wanted: string, expression: string): string => {
		let name = wanted;
		const isTaken = ([other, its]: [string, string]): boolean =>
			other === name && (its !== expression || !its);
		for (let number = 2; prints.some(isTaken); number++) name = `${wanted}${number}`;
		prints.push([name, expression]);
		return `{${name}}`;
	};
	const parts = cutAtBraces(written).map((part, index) =>
		index % 2 ? placeholder(nameFor(part), part.trim()) : part.replaceAll(GAP, () => placeholder('glued', ''))
	);
	return { text: tidy(unescape(parts.join(''))), prints };
}

/** A line's messages. One that has several wordings is listed under each, by the id that its words give. */
export function messagesOf({
	id,
	written
}: SourceLine): (ReturnType<typeof messageOf> & { id: string; wording: string })[] {
	return wordingsOf(written).map((wording) => {
		const message = messageOf(wording);
		return { ...message, wording, id: wording === written ? id : lineId(message.text) };
	});
}
