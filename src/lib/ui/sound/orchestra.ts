import type { GameData } from '../../game/context';
import type { TimedEvent } from '../../kernel/events';
import { own } from '../../kernel/values';
import { EFFECTS } from './effects';
import { LOOPS, type LoopName } from './loops';
import { playNote, type Note } from './notes';
import { murmur } from './voices';

const ANSWERS: Partial<Record<TimedEvent['type'], Note[]>> = {
	'form.changed': EFFECTS.change,
	died: EFFECTS.death,
	respawned: EFFECTS.bell,
	ate: EFFECTS.bite,
	drank: EFFECTS.gulp,
	crafted: EFFECTS.made,
	'building.constructed': EFFECTS.made,
	attacked: EFFECTS.blow,
	'creature.struck': EFFECTS.blow,
	'creature.threatens': EFFECTS.growl
};

function effectOf(event: TimedEvent): Note[] | undefined {
	if (event.type === 'cue') return own<Note[]>(EFFECTS, event.sound);
	if (event.type === 'work.finished' && event.item === 'WOOD') return EFFECTS.fell;
	return ANSWERS[event.type];
}

/** Everything that is heard. It is loaded only once the player turns sound on. */
export class Orchestra {
	private readonly context = new AudioContext();
	private readonly master = new GainNode(this.context, { gain: 0 });
	private readonly looping = new Map<LoopName, AudioBufferSourceNode>();
	private readonly recordings = new Map<LoopName, AudioBuffer>();
	private voice: GainNode | undefined;

	constructor() {
		this.master.connect(new DynamicsCompressorNode(this.context)).connect(this.context.destination);
	}

	setVolume(volume: number): void {
		// Loudness is heard on a curve.
		this.master.gain.setTargetAtTime(volume ** 2, this.context.currentTime, 0.03);
	}

	/** A browser lets sound begin only after a tap or a key, so this is called on each. */
	setAwake(awake: boolean): void {
		// iOS refuses while a call or Siri has the speaker. The next tap asks again.
		(awake ? this.context.resume() : this.context.suspend()).catch(() => {});
	}

	hear(events: TimedEvent[], data: GameData): void {
		// Notes played into a sleeping context would all sound at once on waking.
		if (this.context.state !== 'running') return;
		for (const notes of new Set(events.map(effectOf)))
			for (const note of notes ?? []) playNote(this.master, note);
		const line = events.findLast(({ type }) => type === 'speech');
		if (line?.type !== 'speech') return;
		this.voice?.disconnect();
		this.voice = new GainNode(this.context);
		this.voice.connect(this.master);
		for (const note of murmur(line, data)) playNote(this.voice, note);
	}

	loop(names: LoopName[]): void {
		for (const [name, source] of this.looping) {
			if (names.includes(name)) continue;
			source.stop();
			this.looping.delete(name);
		}
		for (const name of names) {
			if (this.looping.has(name)) continue;
			const buffer = this.recordings.get(name) ?? LOOPS[name](this.context);
			const source = new AudioBufferSourceNode(this.context, { buffer, loop: true });
			source.connect(this.master);
			source.start();
			this.recordings.set(name, buffer);
			this.looping.set(name, source);
		}
	}

	close(): void {
		this.context.close().catch(() => {});
	}
}
