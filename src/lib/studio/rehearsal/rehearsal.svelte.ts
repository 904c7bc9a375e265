import type { Entrance } from '$lib/authoring/entrances';
import { fieldsOf, Names } from '$lib/authoring/names';
import type { GameData } from '$lib/game/context';
import { withPack } from '$lib/game/packs/join-packs';
import type { PackData } from '$lib/game/packs/pack-data';
import { formatLocalTime, parseLocalTime } from '$lib/kernel/calendar/dates';
import { DEFAULT_NOW } from '$lib/kernel/calendar/state';
import type { Value } from '$lib/kernel/values';
import { messageOf } from '$lib/storage/database/errors';
import { Library } from '$lib/story/library';
import { asPack, type StoryFile, type Storylet } from '$lib/story/storylet';
import { renames } from './renames';
import { rehearse, type Cue, type Take, type Why } from './take';
import { fieldsMeeting, valueMeeting } from './values';

/** The name under which the drafts are rehearsed. Version 0.2.0 added them to the game under it. */
export const PACK = 'Studio drafts';

/** What the writer has asked of the scratch game. The take is worked out again whenever any of it changes. */
export class Rehearsal {
	own: StoryFile[] = $state.raw([]);
	shipped: StoryFile[] = $state.raw([]);
	/** The writer's people, things and pictures. */
	world: PackData | undefined = $state.raw();
	/** Where the writer's own files can be begun. */
	entrances: Entrance[] = $state.raw([]);
	/** The id of what Play would begin. */
	picked = $state('');
	withShipped = $state(false);
	facts: Record<string, Value> = $state.raw({});
	cues: Cue[] = $state.raw([]);
	/** The player's date and time, as a `datetime-local` field gives it. */
	now = $state(formatLocalTime(DEFAULT_NOW));
	seed = $state(1);
	/** The id of the line being worked on, at which the stage takes the story up. */
	line: string | undefined = $state();
	/** The selection that the writer has asked about. */
	asked: Why | undefined = $state.raw();

	readonly names = $derived.by(
		() => new Names(this.world ? withPack(this.data, PACK, this.world) : this.data)
	);

	readonly library = $derived(
		new Library([...(this.withShipped ? this.shipped : []), ...asPack(PACK, this.own)])
	);

	readonly take: Take & { fault?: string } = $derived.by(() => {
		try {
			return rehearse(
				{ data: this.names.data, library: this.library },
				this.facts,
				this.cues,
				this.seed,
				parseLocalTime(this.now)
			);
		} catch (error) {
			return { beats: [], choices: [], memory: {}, fault: `The rehearsal stopped: ${messageOf(error)}` };
		}
	});

	constructor(private readonly data: GameData) {}

	add(cue: Cue): void {
		this.line = undefined;
		this.cues = [...(cue.kind === 'choose' ? this.followed : this.deliberate), cue];
	}

	choose(index: number): void {
		this.add({ kind: 'choose', index, options: this.take.choices.map(({ text }) => text) });
	}

	/** Takes up newly compiled files. Cues and the picker follow a knot or a file that has been renamed. */
	update(own: StoryFile[], entrances: Entrance[]): void {
		const renamed = renames(this.entrances, entrances);
		// Each choice is remembered as it was last taken, so that a rewording and a later move are told apart.
		const { beats } = this.take;
		this.cues = this.cues.map((cue, place) => {
			if (cue.kind !== 'play') return beats.find((beat) => beat.place === place)?.cue ?? cue;
			const old = this.entrances.find(({ storylet, from }) => storylet === cue.storylet && from === cue.from);
			const now = renamed.get(old?.id ?? '');
			return now ? { ...cue, storylet: now.storylet, from: now.from } : cue;
		});
		this.picked = renamed.get(this.picked)?.id ?? this.picked;
		this.own = own;
		this.entrances = entrances;
	}

	play(storylet: Storylet, { from, automatic }: { from?: string; automatic?: true } = {}): void {
		const fields = fieldsMeeting(storylet.on[0] ?? '', storylet.when, this.names);
		this.add({ kind: 'play', storylet: storylet.id, from, fields, automatic });
	}

	/** Makes sure that what is being written is heard, unless the cues already try it. */
	attend(storylet: Storylet): void {
		const tries = (cue: Cue): boolean =>
			cue.kind === 'fire'
				? storylet.on.includes(cue.event)
				: (cue.kind === 'play' || cue.kind === 'jump') && cue.storylet === storylet.id;
		const last = this.cues.at(-1);
		const unanswered = last?.kind === 'play' && last.automatic;
		if (unanswered || !this.cues.some(tries)) this.play(storylet, { automatic: true });
	}

	/** Sets the facts, and fires the event with the fields, that a storylet's condition asks for. */
	satisfy({ when }: Storylet, event: string): void {
		const fields = fieldsOf(event).map(([name]) => name);
		const facts = when
			.filter(({ fact }) => !fields.includes(fact))
			.map(({ fact }) => [fact, valueMeeting(fact, event, when, this.names)]);
		this.facts = { ...this.facts, ...Object.fromEntries(facts) };
		this.cues = [{ kind: 'fire', event, fields: fieldsMeeting(event, when, this.names) }];
	}

	setFact(name: string, value: Value | undefined): void {
		const facts = Object.entries({ ...this.facts, [name]: value }).filter(([, value]) => value !== undefined);
		this.facts = Object.fromEntries(facts) as Record<string, Value>;
	}

	undo(): void {
		this.line = undefined;
		this.cues = this.followed.slice(0, -1);
	}

	/** Back to the start of the last storylet or event, before any option was taken. */
	rewind(): void {
		this.line = undefined;
		this.cues = this.followed.slice(0, this.followed.findLastIndex(({ kind }) => kind !== 'choose') + 1);
	}

	/** With another seed, so that draws fall differently. */
	clear(): void {
		this.cues = [];
		this.seed++;
	}

	/** Without a storylet that an edit began and the writer has not answered: it must not count as heard. */
	private get deliberate(): Cue[] {
		const cues = this.followed;
		const last = cues.at(-1);
		return last?.kind === 'play' && last.automatic ? cues.slice(0, -1) : cues;
	}

	/** Up to an option that is gone. What lies beyond it is kept only until the writer goes another way. */
	private get followed(): Cue[] {
		return this.cues.slice(0, this.take.lost?.cue);
	}
}
