import type { Identifier } from '@mdn/browser-compat-data';
import postcss, { AtRule, Rule, type Declaration, type Node } from 'postcss';
import { lacks, support } from './browser-support';
import type { Browser } from './oldest-browsers';

const { css } = support;

/** A browser that ignores one of these, or a name in a list of fonts, loses only polish. */
const POLISH =
	/^(-[a-z]+-.*|font-family|text-wrap|scrollbar-(width|color)|forced-color-adjust|accent-color|text-size-adjust|resize|cursor)$/;

/** A browser passes over the selectors that it does not know in such a list, and uses the rest. */
const FORGIVING = /:(is|where)\([^()]*,[^()]*\)/g;

/** What a style sheet uses, unguarded, that one of the browsers lacks by MDN's data. Each is named once. */
export function newerStyles(sheet: string, browsers: Browser[]): string[] {
	const root = postcss.parse(sheet);
	const found = new Set<string>();
	const check = (what: string, feature: Identifier | undefined): void => {
		const lacking = browsers.find((browser) => lacks(browser, feature));
		if (lacking) found.add(`${what} is not in ${lacking.name} ${lacking.version}`);
	};
	const backdropVariables = new Set<string>();
	root.walkDecls(
		/^--/,
		(declaration) => void (isOfBackdrop(declaration) && backdropVariables.add(declaration.prop))
	);
	root.walk((node) => {
		if (node.type === 'atrule' && !isGuarded(node)) check(`@${node.name}`, css['at-rules']?.[node.name]);
		if (node.type === 'rule' && !isGuarded(node)) {
			for (const [whole, name] of node.selector.replace(FORGIVING, '').matchAll(/(?<!\\)::?([a-z][a-z-]*)/g))
				check(whole, css.selectors?.[name!]);
		}
		if (node.type !== 'decl') return;
		// No @supports can ask whether a backdrop inherits.
		for (const [, name] of isOfBackdrop(node) ? node.value.matchAll(/var\((--[\w-]+)\)/g) : []) {
			if (!backdropVariables.has(name!))
				check(`inheriting ${name} in ::backdrop`, css.selectors?.backdrop?.inherit_from_originating_element);
		}
		if (isGuarded(node) || hasFallback(node) || POLISH.test(node.prop)) return;
		// Ignored, a safe alignment leaves things at the start, which is where it puts what does not fit.
		if (node.value.startsWith('safe ')) return;
		for (const [what, feature] of featuresOf(node)) check(what, feature);
	});
	return [...found];
}

function featuresOf({ prop, value }: Declaration): [string, Identifier | undefined][] {
	const property = css.properties?.[prop];
	const bare = value.replace(/"[^"]*"|'[^']*'|url\([^)]*\)|--[\w-]+/g, '');
	const { types } = css;
	const features: [string, Identifier | undefined][] = [[prop, property]];
	for (const [, word, call] of bare.matchAll(/(?<![\w#.-])([a-z][a-z-]*)(\(?)/g)) {
		if (call)
			features.push([
				`${word}()`,
				types?.[word!] ?? types?.color?.[word!] ?? types?.['basic-shape']?.[word!]
			]);
		else features.push([`${prop}: ${word}`, property?.[word!]]);
	}
	for (const [, unit] of bare.matchAll(/\d([a-z]+)\b/g))
		features.push([`the unit ${unit}`, types?.length?.[unit!]]);
	if (/\(from /.test(bare)) features.push(['a relative colour', types?.color?.rgb?.relative_syntax]);
	if (prop === 'content' && bare.includes('/'))
		features.push(['alternative text in content', property?.alt_text]);
	return features;
}

function isGuarded({ parent }: Node): boolean {
	return Boolean(parent && ((parent instanceof AtRule && parent.name === 'supports') || isGuarded(parent)));
}

/** A browser that cannot read a declaration keeps the one before. */
function hasFallback(declaration: Declaration): boolean {
	const previous = declaration.prev();
	return previous?.type === 'decl' && previous.prop.replace(/^-[a-z]+-/, '') === declaration.prop;
}

function isOfBackdrop({ parent }: Declaration): boolean {
	return parent instanceof Rule && parent.selectors.every((selector) => selector.endsWith('::backdrop'));
}
