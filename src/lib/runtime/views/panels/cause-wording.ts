import type { Cause } from '$lib/character/meters/rates';
import type { RewardsView } from '$lib/character/rewards/view';
import type { GameData } from '$lib/game/context';
import { own } from '$lib/kernel/values';
import { capitalise, msg } from '$lib/kernel/wording';
import { t, tIn, verbatim } from '$lib/language';
import { figure, signed } from './stat-wording';

const SOURCES: Record<string, string> = {
	beast: msg('Held while you are a beast'),
	invincible: msg('Held while nothing can touch you'),
	effort: msg('Held for a moment after effort'),
	meal: msg('Held by your last meal'),
	time: msg('Time passing'),
	belly: msg('How well you have eaten'),
	content: msg('The beast is content'),
	restless: msg('The beast is restless'),
	moon: msg('Full moon'),
	hunger: msg('Starving'),
	unfed: msg('Too hungry to heal'),
	wounds: msg('No healing while you bleed'),
	danger: msg('No healing while in danger'),
	want: msg('No healing until that is seen to'),
	form: msg('Your shape'),
	might: msg('Your might'),
	bleeding: msg('Bleeding'),
	moonlight: msg('Moonlight'),
	gear: msg('Gear')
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
		return t(data[table][id]?.name ?? id);
	}
	// Any other is an attribute or a need.
	return table === 'lost' ? t('A lost part') : capitalise(t(SOURCES[source] ?? source));
}

export function describeCause(data: GameData, { source, adds, times }: Cause): string {
	const share = adds ? ` ${signed(adds * 60)}` : times === undefined ? '' : ` ×${figure(times, 2)}`;
	return sourceName(data, source) + share;
}

/** A chore that has gone stale, as in "making spoons". Nobody needs telling that a tale is stale once told. */
export function overdone(data: GameData, { kind, thing }: RewardsView['stale'][number]): string | undefined {
	const things = own(data.items, thing)?.plural;
	if (kind === 'lift') return t('lifting logs');
	if (kind === 'build' || kind === 'hunt')
		return kind === 'build' ? tIn('chore', 'building') : t('fighting the same creature');
	return (
		things && t(kind === 'work' ? 'gathering {things}' : 'making {things}', { things: verbatim(t(things)) })
	);
}
