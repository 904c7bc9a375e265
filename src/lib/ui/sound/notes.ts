/** One sound: a wave, or noise through a band of frequencies, that swells and dies away. */
export interface Note {
	wave: OscillatorType | 'noise';
	/** Seconds from now. */
	at?: number;
	seconds: number;
	/** In hertz, and where it has slid to by the end. */
	pitch: number;
	slide?: number;
	/** From 0 to 1. */
	level: number;
	/** The share of its length that it takes to swell. Without one it is struck. */
	swell?: number;
	/** The resonance, in hertz, that makes a wave into a vowel. */
	vowel?: number;
}

const SILENT = 0.0001;
const noises = new WeakMap<BaseAudioContext, AudioBuffer>();

/** A buffer of the given length, each sample made by `sample`. */
export function record(
	context: BaseAudioContext,
	seconds: number,
	sample: (time: number) => number
): AudioBuffer {
	const { sampleRate } = context;
	const buffer = context.createBuffer(1, Math.round(seconds * sampleRate), sampleRate);
	const samples = buffer.getChannelData(0);
	for (let index = 0; index < samples.length; index++) samples[index] = sample(index / sampleRate);
	return buffer;
}

export function hiss(): number {
	return Math.random() * 2 - 1;
}

export function playNote(out: AudioNode, note: Note): void {
	const { context } = out;
	const start = context.currentTime + (note.at ?? 0);
	const end = start + note.seconds;
	const gain = new GainNode(context, { gain: 0 });
	gain.gain.setValueAtTime(0, start);
	gain.gain.linearRampToValueAtTime(note.level, start + Math.max(0.004, note.seconds * (note.swell ?? 0)));
	gain.gain.exponentialRampToValueAtTime(note.level / 60 + SILENT, end);
	gain.gain.linearRampToValueAtTime(0, end + 0.01);

	if (!noises.has(context)) noises.set(context, record(context, 2, hiss));
	const source =
		note.wave === 'noise'
			? new AudioBufferSourceNode(context, { buffer: noises.get(context), loop: true })
			: new OscillatorNode(context, { type: note.wave });
	const filter =
		note.wave === 'noise'
			? new BiquadFilterNode(context, { type: 'bandpass', Q: 1.4 })
			: new BiquadFilterNode(context, {
					type: 'lowpass',
					frequency: note.vowel ?? 8000,
					Q: note.vowel ? 7 : 0
				});
	const { frequency } = source instanceof OscillatorNode ? source : filter;
	frequency.setValueAtTime(note.pitch, start);
	frequency.exponentialRampToValueAtTime(note.slide ?? note.pitch, end);

	source.connect(filter).connect(gain).connect(out);
	source.onended = () => gain.disconnect();
	source.start(start);
	source.stop(end + 0.02);
}
