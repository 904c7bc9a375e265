import { XmlElement } from '@rgrove/parse-xml';

const SVG = 'http://www.w3.org/2000/svg';

/** By prefix, those that an SVG loses when it is copied out of a page or tidied by hand. */
const WELL_KNOWN = new Map([
	['', SVG],
	['svg', SVG],
	['xlink', 'http://www.w3.org/1999/xlink'],
	['inkscape', 'http://www.inkscape.org/namespaces/inkscape'],
	['sodipodi', 'http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd'],
	['rdf', 'http://www.w3.org/1999/02/22-rdf-syntax-ns#'],
	['dc', 'http://purl.org/dc/elements/1.1/'],
	['cc', 'http://creativecommons.org/ns#']
]);

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));
const declarationOf = (prefix: string): string => (prefix ? `xmlns:${prefix}` : 'xmlns');

function namespaceOf(element: XmlElement, prefix: string): string | undefined {
	const { attributes, parent } = element;
	return (
		attributes[declarationOf(prefix)] ??
		(parent instanceof XmlElement ? namespaceOf(parent, prefix) : undefined)
	);
}

/**
 * A page forgives a namespace that is not declared, and an image element draws nothing at all.
 * Gives the attributes that mend the root, or else the first element at fault.
 */
export function checkNamespaces(
	root: XmlElement,
	elements: readonly XmlElement[],
	canMend: boolean
): { undeclared: string; fault?: { element: XmlElement; message: string } } {
	const missing = new Set<string>();
	const refuse = (element: XmlElement, cause: string): ReturnType<typeof checkNamespaces> => ({
		undeclared: '',
		fault: { element, message: `No browser will draw this SVG: ${cause}` }
	});
	if ((namespaceOf(root, prefixOf(root.name)) ?? SVG) !== SVG)
		return refuse(root, `its ${declarationOf(prefixOf(root.name))} must be "${SVG}".`);
	for (const element of elements) {
		const prefixes = [
			prefixOf(element.name),
			...Object.keys(element.attributes).map(prefixOf).filter(Boolean)
		];
		for (const prefix of prefixes) {
			if (prefix === 'xml' || prefix === 'xmlns' || namespaceOf(element, prefix) !== undefined) continue;
			if (!canMend || !WELL_KNOWN.has(prefix))
				return refuse(element, `${declarationOf(prefix)} is not declared. Export it again as plain SVG.`);
			missing.add(prefix);
		}
	}
	return {
		undeclared: [...missing].map((prefix) => ` ${declarationOf(prefix)}="${WELL_KNOWN.get(prefix)}"`).join('')
	};
}
