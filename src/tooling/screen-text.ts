import { join } from 'node:path';
import ts from 'typescript';
import { parse } from 'svelte/compiler';
import { distinct, SCREEN, type Entry } from '../lib/authoring/translation/entry';
import { walk } from './disk';
import { isSourceShownAtOnce } from './languages/at-once';
import { packageRoot } from './package-root';

/** The studio and the command line stay in English. */
const IN_ENGLISH = /\.test\.ts$|^src\/(cli|tooling|lib\/(studio|playtest))\//;

/** The script and the expressions of a component. */
function codeIn(component: string): string[] {
	const pieces: string[] = [];
	const visit = (node: unknown): void => {
		if (typeof node !== 'object' || node === null) return;
		const { type, start, end } = node as { type?: string; start?: number; end?: number };
		if (type === 'CallExpression') pieces.push(component.slice(start, end));
		else for (const inner of Object.values(node)) visit(inner);
	};
	visit(parse(component, { modern: true }));
	return pieces;
}

/** A text, or each of the texts that a condition chooses between. */
function literalsOf(node: ts.Expression | undefined): string[] {
	if (!node) return [];
	if (ts.isParenthesizedExpression(node)) return literalsOf(node.expression);
	if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsOf);
	if (ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.PlusToken)
		return [node.left, node.right].flatMap(literalsOf);
	return ts.isStringLiteralLike(node) ? [node.text] : [];
}

function entriesIn(place: string, code: string): Entry[] {
	const entries: Entry[] = [];
	const add = (context: string, text: ts.Expression | undefined): unknown =>
		entries.push(...literalsOf(text).map((text) => ({ sheet: SCREEN, context, text, notes: [], place })));
	const visit = (node: ts.Node): void => {
		if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
			const [first, second] = node.arguments;
			if (node.expression.text === 't') add(SCREEN, first);
			if (node.expression.text === 'msg') add('sentence', first);
			if (node.expression.text === 'tIn') add(`${SCREEN}:${literalsOf(first)[0]}`, second);
		}
		ts.forEachChild(node, visit);
	};
	visit(ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest));
	return entries;
}

/** Every text that the source gives to `t`, `tIn` or `msg`. */
export function screenEntries(): Entry[] {
	const files = walk(join(packageRoot, 'src'), 'src', (name) => /\.(ts|svelte)$/.test(name));
	const entries = files
		.filter(({ path }) => !IN_ENGLISH.test(path))
		.sort((a, b) => (a.path < b.path ? -1 : 1))
		// A text is listed under its first place, which says how soon its translation is fetched.
		.sort((a, b) => Number(isSourceShownAtOnce(b.path)) - Number(isSourceShownAtOnce(a.path)))
		.flatMap(({ path, read }) => {
			const text = new TextDecoder().decode(read());
			if (!/\b(t|tIn|msg)\(/.test(text)) return [];
			return (path.endsWith('.svelte') ? codeIn(text) : [text]).flatMap((code) => entriesIn(path, code));
		});
	// One that is marked anywhere with `msg` has to be traced.
	const traced = new Set(entries.flatMap(({ context, text }) => (context === 'sentence' ? text : [])));
	return distinct(
		entries.map((entry) =>
			entry.context === SCREEN && traced.has(entry.text) ? { ...entry, context: 'sentence' } : entry
		)
	);
}
