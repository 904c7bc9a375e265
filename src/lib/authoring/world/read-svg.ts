import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../story/limits';
import type { Problem, SourceFile } from '../../story/source';
import { FileError } from '../file-error';
import { fromBase64 } from './picture-file';
import { readBitmap, type Size } from './read-bitmap';
import { checkNamespaces } from './svg-namespaces';

const DEEPEST = 100;
const MOST_INSIDE = 5;
/** Some drawing programs abbreviate their namespaces with entities. Nothing else needs them. */
const PLAIN_ENTITY = /<!ENTITY\s+([\w.-]+)\s+"([^"&<%]{0,200})"\s*>/g;
const PIXELS_IN: Record<string, number> = { '': 1, px: 1, pt: 4 / 3, mm: 3.78, cm: 37.8, in: 96 };

const utf8 = new TextDecoder();
const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);
const childrenOf = ({ children }: XmlElement): XmlElement[] =>
	children.filter((child) => child instanceof XmlElement);
const linkOf = ({ attributes }: XmlElement): string =>
	Object.entries(attributes)
		.find(([name]) => /(^|:)href$/.test(name))?.[1]
		.trim() ?? '';

/** What one file has used up of the limits, with the SVGs inside it. */
interface Work {
	entities: number;
	shapes: number;
}

interface Drawing {
	root: XmlElement;
	lineOf: (at: { start: number }) => number;
	/** The text without its XML declaration, and the namespaces that its root ought to declare. */
	body: string;
	undeclared: string;
	/** The first element that would run or fetch something. */
	idle?: XmlElement;
}

/**
 * A browser runs and fetches nothing for an SVG in an image element, which is the only way that one is shown.
 * This refuses what would come out blank or take too long to draw, and says what will be missing.
 */
export function readSvg(source: SourceFile): Size & { text: string; title?: string; problems: Problem[] } {
	const { root, lineOf, body, undeclared, idle } = readDrawing(source, { entities: 0, shapes: 0 }, 0);
	const afterName = root.start + 1 + root.name.length;
	const message =
		'A picture is only ever shown: its scripts do not run, and what it links to is not fetched.';
	return {
		...sizeOf(root),
		text: body.slice(0, afterName) + undeclared + body.slice(afterName),
		title: childrenOf(root)
			.find((child) => localName(child) === 'title')
			?.text.trim(),
		problems: idle ? [{ file: source.path, line: lineOf(idle), severity: 'warning', message }] : []
	};
}

/** `level` is how many SVGs this one lies inside. */
function readDrawing({ path, text }: SourceFile, work: Work, level: number): Drawing {
	// The text is UTF-8 by now, whatever its first line says.
	const body = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\n]/g, ''));
	const lineOf = ({ start }: { start: number }): number => body.slice(0, start).split('\n').length;
	const root = parse(path, body, lineOf, work);
	const elements = flatten(path, root);
	const { undeclared, fault } = checkNamespaces(root, elements, level === 0);
	if (fault) throw new FileError(path, fault.message, lineOf(fault.element));
	let idle = elements.find(isActive);
	for (const [element, copies] of countCopies(path, root, elements, work)) {
		// The line is only worked out for a refusal: counting it for each of thousands would be slow.
		try {
			if (readEmbedded(path, element, copies, work, level)?.idle) idle ??= element;
		} catch (error) {
			if (!(error instanceof FileError)) throw error;
			const lead = level === 0 ? 'A picture inside it cannot be used. ' : '';
			throw new FileError(path, lead + error.message, lineOf(element));
		}
	}
	return { root, lineOf, body, undeclared, idle };
}

/** Checks the picture in an element's `data:` address, if it has one. An SVG's shapes count for each copy. */
function readEmbedded(
	path: string,
	element: XmlElement,
	copies: number,
	work: Work,
	level: number
): Drawing | undefined {
	const [header] = /^data:[^,]*,/i.exec(linkOf(element)) ?? [];
	if (!header || localName(element) === 'a') return undefined;
	const content = linkOf(element)
		.slice(header.length)
		.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
			utf8.decode(Uint8Array.from(escapes.split('%').slice(1), (hex) => parseInt(hex, 16)))
		);
	if (!/^data:image\/svg\+xml/i.test(header)) return void readBitmap(path, fromBase64(content));
	if (level === MOST_INSIDE)
		throw new FileError(path, `SVGs can lie up to ${MOST_INSIDE} deep inside one. Export it as a PNG.`);
	const before = work.shapes;
	const text = /;base64,$/i.test(header) ? utf8.decode(fromBase64(content)) : content;
	const drawing = readDrawing({ path, text }, work, level + 1);
	work.shapes += (work.shapes - before) * (copies - 1);
	if (work.shapes > LIMITS.pictureShapes) throw tooIntricate(path);
	return drawing;
}

function parse(path: string, text: string, lineOf: Drawing['lineOf'], work: Work): XmlElement {
	const start = text.replace(PLAIN_ENTITY, (entity) => ' '.repeat(entity.length)).indexOf('<!ENTITY');
	if (start >= 0)
		throw new FileError(
			path,
			'This SVG defines entities, which a picture may not. Export it as plain SVG.',
			lineOf({ start })
		);
	const entities = new Map([...text.matchAll(PLAIN_ENTITY)].map(([, name, value]) => [`&${name};`, value]));
	const expand = (name: string): string | undefined => {
		if (++work.entities > LIMITS.pictureShapes) throw tooIntricate(path);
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

/** How often each element is drawn. A few lines of `<use>`, each copying the last, can stand for millions of shapes. */
function countCopies(
	path: string,
	root: XmlElement,
	elements: XmlElement[],
	work: Work
): Map<XmlElement, number> {
	const byId = new Map(elements.toReversed().map((element) => [`#${element.attributes.id}`, element]));
	const copies = new Map<XmlElement, number>();
	const count = (element: XmlElement, depth: number): void => {
		if (++work.shapes > LIMITS.pictureShapes || depth > DEEPEST) throw tooIntricate(path);
		copies.set(element, (copies.get(element) ?? 0) + 1);
		const copied = localName(element) === 'use' && byId.get(linkOf(element));
		for (const part of copied ? [copied] : childrenOf(element)) count(part, depth + 1);
	};
	count(root, 0);
	return copies;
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

/** A vector is drawn at the size at which it is shown, so its own size has no limit. */
function sizeOf({ attributes }: XmlElement): Size {
	const [width = 0, height = 0] = [attributes.width, attributes.height].map((length = '') => {
		const [, number, unit = ''] = /^([\d.]+(?:e\d+)?)(|px|pt|mm|cm|in)$/.exec(length.trim()) ?? [];
		return Number(number) * (PIXELS_IN[unit] ?? 0) || 0;
	});
	if (width && height && width + height < Infinity) return { width, height };
	const [, , across = 0, down = 0] = (attributes.viewBox ?? '')
		.trim()
		.split(/[\s,]+/)
		.map(Number);
	// With no size of its own, an image is given this one.
	return across > 0 && down > 0 && across + down < Infinity
		? { width: across, height: down }
		: { width: 300, height: 150 };
}
