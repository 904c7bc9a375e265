import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../story/limits';
import type { Problem, SourceFile } from '../../story/source';
import { FileError } from '../file-error';
import { fromBase64 } from './picture-file';
import { checkPixels, readBitmap, type Size } from './read-bitmap';

const NAMESPACE = 'http://www.w3.org/2000/svg';
const DEEPEST = 100;
/** Some drawing programs abbreviate their namespaces with entities. Nothing else needs them. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+"([^"&<%]{0,200})"\s*>/g;
const PIXELS_IN: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, mm: 3.78, cm: 37.8, in: 96 };

const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);
const childrenOf = ({ children }: XmlElement): XmlElement[] =>
	children.filter((child) => child instanceof XmlElement);
const linkOf = ({ attributes }: XmlElement): string =>
	Object.entries(attributes)
		.find(([name]) => /(^|:)href$/.test(name))?.[1]
		.trim() ?? '';

/**
 * A browser runs and fetches nothing for an SVG in an image element, which is the only way that one is shown.
 * This refuses what would come out blank or take too long to draw, and says what will be missing.
 */
export function readSvg({
	path,
	text
}: SourceFile): Size & { text: string; title?: string; problems: Problem[] } {
	// The text is UTF-8 by now, whatever its first line says.
	const body = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
	const lineOf = ({ start }: { start: number }): number => body.slice(0, start).split('\n').length;
	const root = parse(path, body, lineOf);
	const elements = flatten(path, root);
	checkShapes(path, root, elements);
	for (const element of elements) {
		const [header] = /^data:[^,]*,/i.exec(linkOf(element)) ?? [];
		// The line is only worked out for a refusal: counting it for each of thousands would be slow.
		try {
			if (header && localName(element) !== 'a')
				readBitmap(path, fromBase64(linkOf(element).slice(header.length)));
		} catch (error) {
			if (!(error instanceof FileError)) throw error;
			throw new FileError(path, `A picture inside it cannot be used. ${error.message}`, lineOf(element));
		}
	}
	const idle = elements.find(isActive);
	const message =
		'A picture is only ever shown: its scripts do not run, and what it links to is not fetched.';
	return {
		...sizeOf(path, root, lineOf(root)),
		text: root.attributes.xmlns ? body : withNamespace(body, root),
		title: childrenOf(root)
			.find((child) => localName(child) === 'title')
			?.text.trim(),
		problems: idle ? [{ file: path, line: lineOf(idle), severity: 'warning', message }] : []
	};
}

function parse(path: string, text: string, lineOf: (at: { start: number }) => number): XmlElement {
	const start = text.replace(PLAIN_ENTITY, (entity) => ' '.repeat(entity.length)).indexOf('<!ENTITY');
	if (start >= 0)
		throw new FileError(
			path,
			'This SVG defines entities, which a picture may not. Export it as plain SVG.',
			lineOf({ start })
		);
	const entities = new Map([...text.matchAll(PLAIN_ENTITY)].map(([, name, value]) => [`&${name};`, value]));
	let uses = 0;
	const expand = (name: string): string | undefined => {
		if (++uses > LIMITS.pictureShapes) throw tooIntricate(path);
		return entities.get(name);
	};
	let root: XmlElement | null;
	try {
		({ root } = parseXml(text, {
			includeOffsets: true,
			resolveUndefinedEntity: expand
		}));
	} catch (error) {
		if (error instanceof RangeError) throw tooIntricate(path);
		if (!(error instanceof XmlError)) throw error;
		const cause = error.message.replace(/ \(line \d+.*/s, '').slice(0, 200);
		throw new FileError(path, `This SVG is damaged: ${cause}.`, error.line);
	}
	if (!root || localName(root) !== 'svg')
		throw new FileError(path, 'This is not an SVG: it does not begin with <svg>.');
	return root;
}

function flatten(path: string, root: XmlElement): XmlElement[] {
	const levels = [[root]];
	for (let level = [root]; level.length > 0; levels.push(level)) {
		if (levels.length > DEEPEST) throw tooIntricate(path);
		level = level.flatMap(childrenOf);
	}
	return levels.flat();
}

/** A few lines of `<use>`, each copying the last, can stand for millions of shapes. */
function checkShapes(path: string, root: XmlElement, elements: XmlElement[]): void {
	const byId = new Map(elements.toReversed().map((element) => [`#${element.attributes.id}`, element]));
	let shapes = 0;
	const count = (element: XmlElement, depth: number): void => {
		if (++shapes > LIMITS.pictureShapes || depth > DEEPEST) throw tooIntricate(path);
		const copied = localName(element) === 'use' && byId.get(linkOf(element));
		for (const part of copied ? [copied] : childrenOf(element)) count(part, depth + 1);
	};
	count(root, 0);
}

function tooIntricate(path: string): FileError {
	const limit = `${LIMITS.pictureShapes.toLocaleString('en')} shapes, nested ${DEEPEST} deep`;
	return new FileError(path, `This SVG is too intricate: the limit is ${limit}. Export it as a PNG.`);
}

function isActive(element: XmlElement): boolean {
	const style = localName(element) === 'style' ? element.text : (element.attributes.style ?? '');
	return (
		localName(element) === 'script' ||
		Object.keys(element.attributes).some((name) => name.startsWith('on')) ||
		!/^(#|data:|$)/i.test(linkOf(element)) ||
		/@import|url\(\W{0,3}http/i.test(style)
	);
}

function sizeOf(path: string, { attributes }: XmlElement, line: number): Size {
	const [width = 0, height = 0] = [attributes.width, attributes.height].map((length = '') => {
		const [, number, unit = ''] = /^([\d.]+(?:e\d+)?)(|px|pt|mm|cm|in)$/.exec(length.trim()) ?? [];
		return Number(number) * (PIXELS_IN[unit] ?? 0) || 0;
	});
	checkPixels(path, { width, height }, line);
	if (width && height) return { width, height };
	const [, , across = 0, down = 0] = (attributes.viewBox ?? '')
		.trim()
		.split(/[\s,]+/)
		.map(Number);
	// With no size of its own, an image is given this one.
	return across > 0 && down > 0 && across + down < Infinity
		? { width: across, height: down }
		: { width: 300, height: 150 };
}

/** A page forgives an SVG without one, and an image element does not. */
function withNamespace(text: string, { start, name }: XmlElement): string {
	const at = start + 1 + name.length;
	return `${text.slice(0, at)} xmlns="${NAMESPACE}"${text.slice(at)}`;
}
