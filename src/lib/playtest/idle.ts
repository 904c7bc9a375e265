import { BEASTS } from '../character/forms/state';
import { events } from '../game/catalogue';
import type { GameContext, GameData } from '../game/context';
import type { TimedEvent } from '../kernel/events';
import { DOINGS } from './bot/options';

/** The tables whose every entry a player should come across. Perks and classes are not: to take one is to leave another. */
const TABLES = ['creatures', 'buildings', 'skills', 'places', 'effects'] as const;

/** Names are `event NAME`, `command NAME`, `form NAME` or `TABLE ID`. */
export interface Idle {
	/** Never fired or met, with nothing to excuse it. */
	unexplained: string[];
	/** Never fired or met, for the reason that bots.yaml gives. */
	excused: { name: string; reason: string }[];
}

/** Everything that there is to meet. An effect that only an ability gives goes with its perk. */
export function everything(data: GameData): string[] {
	const chosen = Object.values(data.abilities).flatMap(({ self, inflicts }) => [
		...(self?.effects ?? []),
		inflicts
	]);
	const given = JSON.stringify([data.items, data.creatures, data.encounters, data.bodies]);
	const goesWithPerk = (id: string): boolean => chosen.includes(id) && !given.includes(`"${id}"`);
	return [
		...Object.keys(events).map((name) => `event ${name}`),
		...DOINGS.map((name) => `command ${name}`),
		...BEASTS.map((name) => `form ${name}`),
		...TABLES.flatMap((table) =>
			Object.keys(data[table]).flatMap((id) =>
				table === 'effects' && goesWithPerk(id) ? [] : `${table} ${id}`
			)
		)
	];
}

/** The event itself, and whatever it names. A place must be stood in, a building finished and a skill used. */
export function metIn(event: TimedEvent, { character }: GameContext): string[] {
	const named = Object.entries(events[event.type]?.fields ?? {}).flatMap(([field, kind]) => {
		const counts =
			kind === 'places'
				? event.type === 'moved'
				: kind !== 'buildings' || event.type === 'building.constructed';
		return counts && TABLES.some((table) => table === kind) ? `${kind} ${Reflect.get(event, field)}` : [];
	});
	// What a creature suffers has no event of its own.
	const inflicted =
		event.type === 'attacked' || event.type === 'encounter.opening'
			? Object.values(character.others).flatMap(({ effects }) => Object.keys(effects))
			: [];
	return [
		`event ${event.type}`,
		...named,
		...inflicted.map((id) => `effects ${id}`),
		...(event.type === 'phase.changed' ? Object.keys(character.skills).map((id) => `skills ${id}`) : []),
		...(event.type === 'form.changed' ? [`form ${event.to}`] : [])
	];
}

export function idleOf(data: GameData, met: readonly ReadonlySet<string>[]): Idle {
	const idle = everything(data).filter((name) => !met.some((game) => game.has(name)));
	const reasons = data.bots.idle;
	return {
		unexplained: idle.filter((name) => !reasons[name]),
		excused: idle.flatMap((name) => (reasons[name] ? { name, reason: reasons[name] } : []))
	};
}
