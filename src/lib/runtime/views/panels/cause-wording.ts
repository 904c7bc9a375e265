import type { Cause } from '$lib/character/meters/rates';
import type { RewardsView } from '$lib/character/rewards/view';
import type { GameData } from '$lib/game/context';
import { own } from '$lib/kernel/values';
import { capitalise } from '$lib/kernel/wording';
import { signed } from './stat-wording';

const SOURCES: Record<string, string> = {
	beast: 'Held while you are a beast',
	invincible: 'Held while nothing can touch you',
	effort: 'Held for a moment after effort',
	meal: 'Held by your last meal',
	time: 'Time passing',
	belly: 'How well you have eaten',
	content: 'The beast is content',
	restless: 'The beast is restless',
	moon: 'Full moon',
	hunger: 'Starving',
	unfed: 'Too hungry to heal',
	wounds: 'No healing while you bleed',
	danger: 'No healing while in danger',
	want: 'No healing until that is seen to',
	form: 'Your shape',
	might: 'Your might'
};

/** A source is a word, or `table:id` for something named in the data. */
export function sourceName(data: GameData, source: string): string {
	const [table, id = ''] = source.split(':');
	if (
		table === 'states' ||
		table === 'effects' ||
		table === 'perks' ||
		table === 'skills' ||
		table === 'classes'
	) {
		return data[table][id]?.name ?? id;
	}
	return table === 'lost' ? 'A lost part' : (SOURCES[source] ?? capitalise(source));
}

export function describeCause(data: GameData, { source, adds, times }: Cause): string {
	const share = adds ? ` ${signed(adds * 60)}` : times === undefined ? '' : ` ×${Number(times.toFixed(2))}`;
	return sourceName(data, source) + share;
}

/** A chore that has gone stale, as in "making spoons". Nobody needs telling that a tale is stale once told. */
export function overdone(data: GameData, { kind, thing }: RewardsView['stale'][number]): string | undefined {
	const things = own(data.items, thing)?.plural;
	if (kind === 'lift') return 'lifting logs';
	if (kind === 'build' || kind === 'hunt')
		return kind === 'build' ? 'building' : 'fighting the same creature';
	return things && `${kind === 'work' ? 'gathering' : 'making'} ${things}`;
}
