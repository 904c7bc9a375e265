import type { GameData } from '$lib/game/context';
import { t } from '../../../language';
import { describeStats } from '../../../runtime/views/panels/stat-wording';
import { METER_NAMES } from '../parts/names';

/** `name` is left as the game has it. */
export function describePerk(
	{ perks, abilities }: GameData,
	id: string
): { name: string; about?: string; gives: string } {
	const { name = id, stats, ability: abilityId = '' } = perks[id] ?? {};
	const ability = abilities[abilityId];
	if (!ability) return { name, gives: describeStats(stats) };
	return {
		name,
		about: t('An ability: {cost} {meter}, once in {seconds} s.', {
			cost: ability.cost,
			meter: METER_NAMES[ability.pays],
			seconds: ability.cooldown
		}),
		gives: t(ability.about)
	};
}
