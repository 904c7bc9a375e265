import type { PackData } from '../../game/packs/pack-data';
import { parseCondition } from '../../kernel/conditions';
import { own } from '../../kernel/values';
import type { StoryFile } from '../../story/storylet';
import { CAMP } from '../../world/map/data';

type Neighbour = PackData['neighbours'][string];

/** What a neighbour is given for each setting that a pack leaves out. */
const UNSAID = { level: 1, round: [], rows: false, markup: 1.2, likes: [], stock: {}, offers: [] };
const CHATTER_SECONDS: [number, number] = [40, 80];

export const NEIGHBOUR_SETTINGS = ['home', 'looks', ...Object.keys(UNSAID)];

/** Gives one of the cast somewhere to live, so that they can be met, spoken to and traded with. */
export function settle(data: PackData, id: string, given: Partial<Neighbour>): void {
	const member = own(data.cast, id);
	if (!member) return;
	const { name } = member;
	data.neighbours[id] = { name, home: CAMP, looks: [`This is ${name}.`], ...UNSAID, ...given };
	data.cast[id] = {
		...member,
		present: member.present ?? parseCondition(`here.${id}`),
		chatterSeconds: member.chatterSeconds ?? CHATTER_SECONDS
	};
}

/** Whoever has no home, yet is to be talked to, chatter or act, stays at the camp. The rest come only to speak. */
export function lodgeGuests(data: PackData, files: readonly StoryFile[]): void {
	const sought = files
		.flatMap(({ storylets }) => storylets)
		.filter(({ on }) => on.includes('talk') || on.includes('chatter'))
		.map(({ speaker }) => speaker);
	for (const [id, member] of Object.entries(data.cast)) {
		if (own(data.neighbours, id) || member.present) continue;
		if (member.item) {
			const chatterSeconds = member.chatterSeconds ?? CHATTER_SECONDS;
			data.cast[id] = { ...member, present: parseCondition(`here.${id}`), chatterSeconds };
		} else if (member.acts || member.chatterSeconds || sought.includes(id)) settle(data, id, {});
	}
}
