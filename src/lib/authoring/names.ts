import { METERS } from '../character/meters/state';
import { STEPS } from '../daily/productions/state';
import { events } from '../game/catalogue';
import type { GameData } from '../game/context';
import type { EventDefinition } from '../kernel/events';
import { own, type Kind, type Table } from '../kernel/values';
import { makesMemoryKey } from '../speech/memory/tally';
import type { OCCASIONS } from '../story/storylet';

const OCCASION_NOTES: Record<(typeof OCCASIONS)[number], string> = {
	idle: 'Maud has nothing to answer, and considers talking of her own accord.',
	talk: 'The player speaks to the `speaker` of the storylet.',
	tale: 'The player tells a tale at a lit fire, at dusk or night.',
	stage: 'The player performs on the stage: a monologue, or with `play` a scene.',
	chatter: 'A neighbour who is here, the `speaker`, talks on their own schedule.',
	recap: 'After the day’s greeting: one line on where the story stands.',
	present:
		'Something has turned up since the last visit. It lies in the picture, and plays when it is touched.',
	question: 'Once a visit, a question about the player’s own days.',
	callback: 'Once a visit, an earlier answer is brought up.',
	second_visit: 'Once a real day, the player has come back after an hour or more.',
	meeting:
		'The player goes up to a `visitor` at the camp, for the `first` meeting, the `later` one, or `again`.',
	production: 'A `step` of a `play` in production is told. A job has its `job` and `way`.',
	notice: 'The keepsake book prints a review of the scene `storylet`. It is read, and never spoken.'
};

/** Everything that an `on` tag can name. */
export const OFFERS: Record<string, EventDefinition> = {
	...Object.fromEntries(Object.entries(OCCASION_NOTES).map(([name, about]) => [name, { about }])),
	notice: { about: OCCASION_NOTES.notice, fields: { storylet: 'text' } },
	meeting: { about: OCCASION_NOTES.meeting, fields: events['visitor.met']?.fields },
	production: {
		about: OCCASION_NOTES.production,
		fields: { play: 'text', step: STEPS, job: 'text', way: 'text' }
	},
	talk: { about: OCCASION_NOTES.talk, fields: { who: 'cast' } },
	...Object.fromEntries(Object.entries(events).filter(([, { quiet }]) => !quiet))
};

/** The fields of an event that a condition can read. */
export function fieldsOf(type: string): [name: string, kind: Kind][] {
	return Object.entries(own(OFFERS, type)?.fields ?? {}).flatMap(([name, kind]) =>
		kind === 'data' ? [] : [[name, kind] as [string, Kind]]
	);
}

/** The facts that name an entry of a table, or nothing. */
const MAY_BE_EMPTY = [
	'class',
	'production',
	'first_night',
	'star',
	'passed_over',
	'in_the_house',
	'tree_kind'
];

/** The ids and words that this game's data allows. */
export class Names {
	/** What memory counts and promises name: `ate`, `ate.BERRY`. */
	readonly eventKeys: ReadonlySet<string>;

	constructor(readonly data: GameData) {
		const keysOf = (type: string): string[] =>
			fieldsOf(type)
				.filter(([name, kind]) => makesMemoryKey(name, kind))
				.flatMap(([name, kind]) => this.valuesOf(kind, name) ?? [])
				.map((value) => `${type}.${value}`);
		const counted = Object.keys(events).filter((type) => own(OFFERS, type));
		this.eventKeys = new Set(counted.flatMap((type) => [type, ...keysOf(type)]));
	}

	idsOf(table: Table): string[] {
		return Object.keys((this.data as unknown as Partial<Record<Table, object>>)[table] ?? {});
	}

	/** Every value that a fact or field of this kind and name can have, if they can be listed. */
	valuesOf(kind: Kind, name = ''): readonly string[] | undefined {
		if (typeof kind !== 'string') return kind;
		if (kind === 'number' || kind === 'boolean') return undefined;
		const ids = kind === 'text' ? undefined : this.idsOf(kind);
		if (name === 'place') return [...this.idsOf('places'), 'wild'];
		if (name === 'creature') return [...this.idsOf('creatures'), 'none'];
		if (ids && MAY_BE_EMPTY.includes(name)) return [...ids, ''];
		return ids;
	}

	/** What `change` can change. */
	get meters(): string[] {
		return [...METERS, 'xp', 'regard', ...this.idsOf('cast').map((id) => `trust.${id}`)];
	}

	get speakers(): string[] {
		return Object.values(this.data.cast).map(({ name }) => name);
	}
}
