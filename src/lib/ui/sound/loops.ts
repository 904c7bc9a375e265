import { hiss, record } from './notes';

/** Noise with its top taken off: the smaller the share, the duller. */
function muffled(share: number): () => number {
	let level = 0;
	return () => (level += (hiss() - level) * share);
}

/** A blow on wood, this many seconds ago. */
function thock(since: number, pitch: number): number {
	if (since < 0) return 0;
	return (
		Math.sin(since * pitch * 2 * Math.PI) * Math.exp(-since * 32) * 0.5 +
		hiss() * Math.exp(-since * 90) * 0.35
	);
}

/** Sounds that go on, recorded once and looped, so that they cost the page nothing while they play. */
export const LOOPS = {
	fire(context) {
		const roar = muffled(0.015);
		let crackle = 0;
		return record(context, 7, () => {
			crackle = Math.random() < 9 / context.sampleRate ? Math.random() ** 2 : crackle * 0.99;
			return roar() * 0.16 + hiss() * crackle * 0.16;
		});
	},
	rain(context) {
		const patter = muffled(0.35);
		return record(context, 4, () => patter() * 0.06);
	},
	// In time with the swing in scene/motion.css.
	chop: (context) => record(context, 0.9, (time) => thock(time - 0.54, 190)),
	gnaw: (context) => record(context, 0.24, (time) => thock(time, 520) * 0.3),
	hammer: (context) => record(context, 0.6, (time) => thock(time - 0.3, 340) * 0.5)
} satisfies Record<string, (context: BaseAudioContext) => AudioBuffer>;

export type LoopName = keyof typeof LOOPS;
