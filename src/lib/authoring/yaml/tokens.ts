import { CST, Lexer } from 'yaml';

export interface Token {
	/** A value with no quotes is `plain`, and the text under a `|` or a `>` is `block`. */
	type: CST.TokenType | 'plain' | 'block' | null;
	source: string;
	at: number;
}

/** A text's tokens as the parser meets them, without its spaces and line ends. It need not be valid. */
export function tokensOf(text: string): Token[] {
	const tokens: Token[] = [];
	let at = 0;
	let isScalar = false;
	let inBlock = false;
	for (const source of new Lexer().lex(text)) {
		if (isScalar) {
			tokens.push({ type: inBlock ? 'block' : 'plain', source, at });
			isScalar = inBlock = false;
		} else {
			const type = CST.tokenType(source);
			isScalar = type === 'scalar';
			inBlock ||= type === 'block-scalar-header';
			if (isScalar || type === 'doc-mode') continue;
			if (type !== 'space' && type !== 'newline') tokens.push({ type, source, at });
			// Like the two above, this is the lexer's own mark and no part of the text.
			if (type === 'flow-error-end') continue;
		}
		at += source.length;
	}
	return tokens;
}

/** The whole line on which an offset lies. */
export function lineAround(text: string, at: number): { start: number; end: number; line: string } {
	const start = at > 0 ? text.lastIndexOf('\n', at - 1) + 1 : 0;
	const end = text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
	return { start, end, line: text.slice(start, end) };
}
