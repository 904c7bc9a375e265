import type { Problem, SourceFile } from '../../story/source';
import { error, placed, warning, type Finding } from './scope';

/** Finds what a word processor, or a habit of prose, did to a file's ink. */
export function checkTyping({ path, text }: SourceFile): Problem[] {
	if (text.trim() === '') return placed(path, 1, [warning('This file is empty.')]);
	const uncommented = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) =>
		comment.startsWith('//') ? comment : comment.replace(/.+/g, '')
	);
	return uncommented.split('\n').flatMap((line, index) => placed(path, index + 1, checkLine(line.trim())));
}

function checkLine(line: string): Finding[] {
	const [code = ''] = line.split('//');
	const findings: Finding[] = [];
	if (/[(=,?+]\s*[“”„‘’]/.test(logicOf(code).replace(/"[^"]*"/g, '""'))) {
		findings.push(
			error(
				'ink cannot read curly quotes in logic. Type straight quotes (") here, and turn off smart quotes.'
			)
		);
	}
	if (/(^|\s)(→|[–—]>)\s*[\w.]+\s*$/.test(code)) {
		findings.push(
			warning(
				'This arrow is spoken as text: a word processor has changed it. Type a hyphen and > for a divert.'
			)
		);
	}
	if (/<\w+=["']?#|<#[\da-f]{3,8}>|&#\w+;/i.test(code)) {
		findings.push(
			warning('"#" begins a tag, even inside markup, so this line is cut short there. Write \\#.')
		);
	}
	if (code !== line && cutsProse(code)) {
		const kept = code.trim().split(/\s+/).slice(-3).join(' ');
		findings.push(
			warning(`"//" begins a comment, so this line is cut short after "${kept}". To say it, write \\/\\/.`)
		);
	}
	return findings;
}

/** A whole line of logic, or else the conditions and calls inside braces. */
function logicOf(code: string): string {
	if (/^(~|VAR\s|CONST\s)/.test(code)) return code;
	const openings = [...code.matchAll(/\{([^{}:|]*)[:}]/g)].map(([, inside = '']) => inside);
	return openings
		.filter((inside) => /\w\(|[=!]=|\?/.test(inside) && /^[\s\w(!]*[(=!?]/.test(inside))
		.join(' ');
}

/** A comment after a finished sentence, a tag or a divert is meant as one. */
function cutsProse(before: string): boolean {
	if (/^(~|=|VAR\s|CONST\s|LIST\s|INCLUDE\s|EXTERNAL\s|TODO)|#|->|<-/.test(before)) return false;
	const prose = before.replace(/^[-*+\s]*(\(\w+\))?/, '').replace(/\{.*(\}|:\s*$)|^.*:\s+$/, '');
	return /[\p{L}\p{N}]/u.test(prose) && !/[.!?…。"”’')\]}>]\s+$/.test(before);
}
