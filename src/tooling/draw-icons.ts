// Redraws static/icons from the scene's own art: npm run icons
import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../tests/support/browser';
import { Random, seedRandom } from '../lib/kernel/random';
import { markup, PRINT_COLOURS } from '../lib/art/paper/markup';
import { maud } from '../lib/art/puppets/maud';
import { pine } from '../lib/art/scenery/plants';
import { oval, repeat } from '../lib/art/paper/paths';

const FOLDER = 'static/icons';

const svg = (body: string): string =>
	`<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100">${body}</svg>\n`;

function axe(size: number): string {
	return markup({ size, turn: 10, front: [{ at: [-8, 35], front: [maud('neutral')] }] });
}

/** Maud against the setting sun. A smaller `size` keeps her inside the circle that a launcher may crop to. */
function icon(size: number, corner: number): string {
	const random = new Random(seedRandom(4));
	const pines = repeat(9, (index) => pine(index * 12 - 48, 46, 16 + Math.abs(index - 4) * 7, random));
	return svg(
		`<linearGradient id="sky" x2="0" y2="1"><stop stop-color="#3b3467"/><stop offset="1" stop-color="#e0764c"/></linearGradient>` +
			`<clipPath id="edge"><rect x="-50" y="-50" width="100" height="100" rx="${corner}"/></clipPath>` +
			`<g clip-path="url(#edge)"><path d="M-50-50h100v100h-100Z" fill="url(#sky)"/>` +
			`<circle cy="-3" r="${33 * size}" fill="#ffcf7d"/><path d="${pines}" fill="#4a2b4c"/>` +
			`<path d="${oval(0, 62, 80, 20)}" fill="${PRINT_COLOURS.ink}"/>${axe(size)}</g>`
	);
}

const PICTURES = [
	['icon-192.png', 192, icon(1.16, 20)],
	['icon-512.png', 512, icon(1.16, 20)],
	['maskable-512.png', 512, icon(1, 0)],
	['apple-touch-icon.png', 180, icon(1.12, 0)]
] as const;

mkdirSync(FOLDER, { recursive: true });
writeFileSync(
	`${FOLDER}/favicon.svg`,
	svg(`<rect x="-50" y="-50" width="100" height="100" rx="22" fill="#ffcf7d"/>${axe(1.7)}`)
);
const browser = await chromium.launch(launchOptions);
for (const [name, side, picture] of PICTURES) {
	const page = await browser.newPage({ viewport: { width: side, height: side } });
	await page.setContent(`<body style="margin:0">${picture}`);
	await page.screenshot({ path: `${FOLDER}/${name}`, omitBackground: true });
}
await browser.close();
