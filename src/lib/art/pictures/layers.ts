import { INK, type Picture, type Scrap } from './paper';

/** The attributes of one SVG path. */
interface Layer {
	d: string;
	fill: string;
	stroke?: string;
	width?: number;
	dashes?: string;
	transform?: string;
}

const BACKING_WIDTH = 3.4;
const SHADOW = `${INK}38`;

function layer({ path, width, dashes, transform }: Scrap, colour: string): Layer {
	return {
		d: path,
		fill: width ? 'none' : colour,
		stroke: width ? colour : undefined,
		width,
		dashes,
		transform
	};
}

function backing(scrap: Scrap): Layer {
	return { ...layer(scrap, INK), stroke: INK, width: (scrap.width ?? 0) + BACKING_WIDTH };
}

function shadow(scrap: Scrap): Layer {
	return { ...layer(scrap, SHADOW), transform: `translate(.6 1.4)${scrap.transform ?? ''}` };
}

/** A picture mounted on black card, with each filled scrap standing a little proud of the one beneath. */
export function layers(picture: Picture): Layer[] {
	const pasted = picture.flatMap((scrap) => {
		const face = layer(scrap, scrap.colour);
		return scrap.width || scrap.colour === INK ? [face] : [shadow(scrap), face];
	});
	return [...picture.map(backing), ...pasted];
}

function layerMarkup({ d, fill, stroke, width, dashes, transform }: Layer): string {
	const attributes = { d, fill, stroke, 'stroke-width': width, 'stroke-dasharray': dashes, transform };
	const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
	return `<path${given.map(([name, value]) => ` ${name}="${value}"`).join('')}/>`;
}

const printed = new WeakMap<Picture, string>();

/** The layers as SVG. Pictures come from code alone, never from a pack's text, so nothing needs escaping. */
export function pictureMarkup(picture: Picture): string {
	if (!printed.has(picture)) printed.set(picture, layers(picture).map(layerMarkup).join(''));
	return printed.get(picture)!;
}
