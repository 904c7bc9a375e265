import type { GameData } from '$lib/game/context';
import { describeStats } from '../../../runtime/views/panels/stat-wording';

export function describePerk(
	{ perks, abilities }: GameData,
	id: string
): { name: string; about?: string; gives: string } {
	const { name = id, stats, ability: abilityId = '' } = perks[id] ?? {};
	const ability = abilities[abilityId];
	if (!ability) return { name, gives: describeStats(stats) };
	return {
		name,
		about: `An ability: ${ability.cost} ${ability.pays}, once in ${ability.cooldown} s.`,
		gives: ability.about
	};
}
