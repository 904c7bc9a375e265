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
const { ink, pale, ember, glow } = PRINT_COLOURS;

async function picture({ sky, mood }: Look): Promise<HTMLImageElement> {
	const { zenith, horizon, far, near } = SKIES[sky];
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${PICTURE.width}" height="${PICTURE.height}" viewBox="-106 -152 212 160">
		<linearGradient id="sky" x2="0" y2=".7"><stop stop-color="${zenith}"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
		<rect x="-110" y="-154" width="220" height="164" fill="url(#sky)"/>
		<path d="${BACKDROP.sun}" fill="${pale}" opacity=".7" transform="translate(22 -10)"/>
		<path d="${BACKDROP.far}" fill="${far}"/><path d="${BACKDROP.near}" fill="${near}"/>
		<path d="${BACKDROP.ground}" fill="${ink}"/>${markup(maudInStump(mood))}</svg>`;
	const image = new Image();
	image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
	await image.decode();
	return image;
}

/** A line of Maud's under her portrait. */
export async function drawCard(canvas: HTMLCanvasElement, line: Wording, look: Look): Promise<void> {
	// A face that cannot be fetched leaves the card in the next one.
	const faces = ['normal', 'italic', 'bold'].map((style) =>
		document.fonts.load(`${style} 40px ${FACE}`).catch(() => [])
	);
	const [image] = await Promise.all([picture(look), ...faces]);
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
	writeLine(pen, line);
	pen.fillStyle = glow;
	pen.font = `bold 34px ${FACE}`;
	pen.fillText('M A U D', CARD.width / 2, 1222);
	pen.font = `italic 30px ${FACE}`;
	pen.fillText('the axe in Heartwood', CARD.width / 2, 1264);
}
