import { tIn } from '../../../language';
import type { Wording } from '$lib/story/text/wording';
import { markup, PRINT_COLOURS } from '$lib/art/paper/markup';
import type { Mood } from '$lib/art/puppets/maud';
import { BACKDROP, SKIES, type Sky } from '../../../art/portraits/backdrop';
import { maudInStump } from '../../../art/portraits/maud-in-stump';
import { FACE, writeLine } from './write-line';

export interface Look {
	sky: Sky;
	mood: Mood;
}

export const LOOKS: Look[] = [
	{ sky: 'dusk', mood: 'neutral' },
	{ sky: 'day', mood: 'sly' },
	{ sky: 'dawn', mood: 'pleased' },
	{ sky: 'dusk', mood: 'cross' },
	{ sky: 'dawn', mood: 'worried' },
	{ sky: 'day', mood: 'fond' }
];

export const CARD = { width: 1080, height: 1350 };
const MOUNT = 36;
const PICTURE = { width: CARD.width - 2 * MOUNT, height: 760 };
/** Longer writing is squeezed. */
const WIDEST = PICTURE.width - 2 * MOUNT;
/** A gathering has only a title under it. */
const TALL_PICTURE = 1080;
const { ink, pale, ember, glow } = PRINT_COLOURS;

function portrait({ sky, mood }: Look): string {
	const { zenith, horizon, far, near } = SKIES[sky];
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${PICTURE.width}" height="${PICTURE.height}" viewBox="-106 -152 212 160">
		<linearGradient id="sky" x2="0" y2=".7"><stop stop-color="${zenith}"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
		<rect x="-110" y="-154" width="220" height="164" fill="url(#sky)"/>
		<path d="${BACKDROP.sun}" fill="${pale}" opacity=".7" transform="translate(22 -10)"/>
		<path d="${BACKDROP.far}" fill="${far}"/><path d="${BACKDROP.near}" fill="${near}"/>
		<path d="${BACKDROP.ground}" fill="${ink}"/>${markup(maudInStump(mood))}</svg>`;
}

/** Mounts an SVG picture at the top of the card, and gives the pen with which to write under it. */
async function mount(canvas: HTMLCanvasElement, svg: string): Promise<CanvasRenderingContext2D> {
	const image = new Image();
	image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
	// A face that cannot be fetched leaves the card in the next one.
	const faces = ['normal', 'italic', 'bold'].map((style) =>
		document.fonts.load(`${style} 40px ${FACE}`).catch(() => [])
	);
	await Promise.all([image.decode(), ...faces]);
	const pen = canvas.getContext('2d');
	if (!pen) throw new Error('This browser cannot draw.');
	pen.fillStyle = pale;
	pen.fillRect(0, 0, CARD.width, CARD.height);
	pen.fillStyle = ink;
	pen.fillRect(MOUNT, MOUNT, PICTURE.width, CARD.height - 2 * MOUNT);
	pen.drawImage(image, MOUNT, MOUNT);
	pen.strokeStyle = ember;
	pen.lineWidth = 3;
	pen.strokeRect(MOUNT / 2, MOUNT / 2, CARD.width - MOUNT, CARD.height - MOUNT);
	pen.textAlign = 'center';
	pen.textBaseline = 'middle';
	pen.fillStyle = pale;
	return pen;
}

/** A line of Maud's under her portrait. */
export async function drawLineCard(canvas: HTMLCanvasElement, line: Wording, look: Look): Promise<void> {
	// Read before the wait, so that the card is drawn again in another language.
	const [name, caption] = [tIn('picture card', 'M A U D'), tIn('picture card', 'the axe in Heartwood')];
	const pen = await mount(canvas, portrait(look));
	writeLine(pen, line);
	pen.fillStyle = glow;
	pen.font = `bold 34px ${FACE}`;
	pen.fillText(name, CARD.width / 2, 1222, WIDEST);
	pen.font = `italic 30px ${FACE}`;
	pen.fillText(caption, CARD.width / 2, 1264, WIDEST);
}

/** A picture from the house, over its title. `print` gives it as SVG, of a size in pixels. */
export async function drawPictureCard(
	canvas: HTMLCanvasElement,
	print: (width: number, height: number) => string,
	title: string
): Promise<void> {
	const pen = await mount(canvas, print(PICTURE.width, TALL_PICTURE));
	pen.font = `italic 72px ${FACE}`;
	pen.fillText(title, CARD.width / 2, 1180, WIDEST);
	pen.fillStyle = glow;
	pen.font = `bold 30px ${FACE}`;
	pen.fillText('H E A R T W O O D', CARD.width / 2, 1262);
}
