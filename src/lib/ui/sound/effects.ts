import type { Note } from './notes';

const times = (count: number, notes: (index: number) => Note[]): Note[] =>
	Array.from({ length: count }, (_, index) => notes(index)).flat();

const rap = (at: number, pitch: number): Note[] => [
	{ wave: 'sine', at, seconds: 0.14, pitch, slide: pitch * 0.55, level: 0.6 },
	{ wave: 'noise', at, seconds: 0.06, pitch: pitch * 7, level: 0.5 }
];

const tune = (pitches: number[], apart: number): Note[] =>
	pitches.map((pitch, index) => ({ wave: 'triangle', at: index * apart, seconds: 0.7, pitch, level: 0.2 }));

/** The story's `sound` cues, then the sounds of the game itself. */
export const EFFECTS = {
	knock: times(3, (index) => rap(index * 0.32, 150)),
	wind: [
		{ wave: 'noise', seconds: 3.6, pitch: 320, slide: 760, level: 0.5, swell: 0.45 },
		{ wave: 'noise', at: 1.2, seconds: 3.4, pitch: 900, slide: 380, level: 0.3, swell: 0.4 }
	],
	// A bell's overtones are not whole multiples of its note.
	bell: [1, 2, 2.4, 3, 4.2].map((overtone) => ({
		wave: 'sine',
		seconds: 3.4 / Math.sqrt(overtone),
		pitch: 494 * overtone,
		level: 0.24 / overtone
	})),
	page: [
		{ wave: 'noise', seconds: 0.24, pitch: 2400, slide: 5200, level: 0.25, swell: 0.6 },
		{ wave: 'noise', at: 0.22, seconds: 0.09, pitch: 1800, level: 0.3 }
	],
	thunder: [
		{ wave: 'noise', seconds: 0.6, pitch: 900, slide: 200, level: 0.7 },
		...times(4, (index) => [
			{
				wave: 'noise',
				at: index * 0.45,
				seconds: 2.2,
				pitch: 190,
				slide: 70,
				level: 1 - index * 0.15,
				swell: 0.1
			}
		])
	],
	applause: times(56, (index) => [
		{
			wave: 'noise',
			at: index * 0.045 + ((index * index) % 7) * 0.011,
			seconds: 0.06,
			pitch: 1100 + ((index * 373) % 1300),
			level: 0.6 * Math.sin((index + 3) / 19)
		}
	]),
	fell: [
		{ wave: 'sawtooth', seconds: 0.8, pitch: 46, slide: 84, vowel: 700, level: 0.16, swell: 0.6 },
		{ wave: 'noise', at: 0.4, seconds: 0.9, pitch: 3000, slide: 1200, level: 0.25, swell: 0.6 },
		{ wave: 'sine', at: 0.98, seconds: 0.5, pitch: 110, slide: 38, level: 0.7 }
	],
	change: [
		{ wave: 'noise', seconds: 1.3, pitch: 300, slide: 3600, level: 0.35, swell: 0.7 },
		{ wave: 'sawtooth', seconds: 1.5, pitch: 196, slide: 62, vowel: 600, level: 0.16, swell: 0.4 },
		...tune([330, 370, 415, 466, 523, 587, 659], 0.09)
	],
	death: tune([330, 294, 233, 165], 0.34),
	made: tune([392, 494, 587], 0.11),
	blow: rap(0, 110),
	bite: times(3, (index) => [
		{ wave: 'noise', at: index * 0.15, seconds: 0.08, pitch: 1500 - index * 250, level: 0.35 }
	]),
	gulp: times(2, (index) => [
		{ wave: 'sine', at: index * 0.24, seconds: 0.13, pitch: 210, slide: 460, level: 0.3, swell: 0.3 }
	]),
	growl: [{ wave: 'sawtooth', seconds: 0.9, pitch: 62, slide: 48, vowel: 420, level: 0.26, swell: 0.3 }]
} satisfies Record<string, Note[]>;
