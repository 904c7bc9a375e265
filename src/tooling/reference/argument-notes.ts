import type { Command, CommandName } from '../../lib/kernel/commands';

/** A line for each argument. A field of an argument is named `argument.field`. */
export type ArgumentNotes = Record<string, string>;

type ArgumentOf<Name> = Exclude<keyof Extract<Command, { do: Name }>, 'do'>;

type EveryArgument = {
	[Name in CommandName as [ArgumentOf<Name>] extends [never] ? never : Name]: Record<
		ArgumentOf<Name> | `${string}.${string}`,
		string
	>;
};

const CARRIED = 'An item or gear id from `get_loadout`.';
const CHEST = 'The id of the chest here, from `get_loadout`.';
const SKILL = 'A skill id from `get_status`.';
const ORNAMENT = 'An ornament id from `get_camp`.';

/** For the command reference and MCP. They are not in the schemas, because those are in a player's first download. */
export const ARGUMENT_NOTES: Record<string, ArgumentNotes> = {
	allocate_points: {
		deltas: 'The points to add to each attribute.',
		'deltas.STRENGTH': 'Points for carrying and health.',
		'deltas.DEXTERITY': 'Points for accuracy, evasion and stamina.',
		'deltas.CONSTITUTION': 'Points for health, stamina and slower needs.',
		'deltas.PERCEPTION': 'Points for deeper descriptions and finding secrets.',
		'deltas.INTELLIGENCE': 'Points for mana.',
		'deltas.LUCK': 'Points for rarer results in crafting.'
	},
	attack: {
		targetAgentId: 'A creature’s id or kind, from `look_around`.',
		carryOn: 'True to see the fight through.'
	},
	build: { type: 'The kind of building.', carryOn: 'True to go on until it is finished.' },
	choose: { index: 'Which choice, counting from 0.', text: 'The name, if the choice asks for one.' },
	choose_play: { play: 'The `play` of one of the scripts in `get_production`.' },
	consume: { itemId: 'An item id from `get_loadout`, such as `BERRY`.' },
	craft: { recipeId: 'A recipe id from `get_recipes`.' },
	deposit_to_chest: { chestId: CHEST, itemId: CARRIED, quantity: 'How many to put in.' },
	do_job: { job: 'A `job` from `get_production`.', way: 'The `way` to do it, if it has several.' },
	drop: { itemId: CARRIED, quantity: 'How many to put down.' },
	equip_item: { instanceId: CARRIED, slot: 'Where to wear or hold it.' },
	equip_skill: { skillId: SKILL, slotIndex: 'An empty skill slot, counting from 0.' },
	harvest: { itemId: 'One of the resources in `look_around`, such as `WOOD`.' },
	inspect: {
		targetType: 'What it is. `AGENT` is a neighbour or a creature.',
		targetId: 'Its id, from `look_around` or `get_loadout`. A node’s id is its number.'
	},
	leave_out: { itemId: CARRIED },
	mark_day: { date: 'The real date, as `YYYY-MM-DD`.', words: 'A private line about that day.' },
	move: { nodeId: 'The `nodeId` of one of the exits in `look_around`.' },
	perform: {
		storylet: 'The id of a scene or a monologue.',
		performer: 'The id of whoever is to give a monologue, such as `maud`.',
		cast: 'An actor’s id or `mannequin` for each role, as `{"ROLE": "maud"}`.'
	},
	pickup: { dropId: 'The `dropId` of a pile in `look_around`, or its item id.' },
	plant: { kind: 'One of the kinds in `get_camp`, such as `oak`.', name: 'What to call the tree.' },
	point: { thing: 'The kind of thing to ask about.', which: 'The id of the one that is meant.' },
	put_away: { ornament: ORNAMENT },
	put_up: { ornament: ORNAMENT, place: 'A place id from `get_camp`. The first free one if left out.' },
	rename: { name: 'The new name.' },
	say: {
		message: 'The words to say.',
		mode: 'How loudly.',
		channel: 'It can be left out: there is only one.'
	},
	select_class: { classId: 'One of `pendingClassChoice` in `get_status`.' },
	select_evolution: { classId: 'One of `pendingEvolutionChoice` in `get_status`.' },
	select_perk: {
		skillId: 'The skill of one of `pendingPerkChoices` in `get_status`.',
		milestone: 'The rank at which that choice was offered.',
		perkId: 'One of that choice’s `options`.'
	},
	set_birthday: { day: 'The day of the month, from 1.', month: 'The month, from 1 to 12.' },
	strike_note: { key: 'The note’s memory key, or the `note` of a `day.told` or `day.marked` event.' },
	talk: { to: 'The id of someone here.' },
	tell_day: { how: 'How the day went.', words: 'A private line about today. It replaces any earlier one.' },
	tell_story: { storylet: 'The id of a tale. One is chosen if it is left out.' },
	tend_fire: { itemId: 'The fuel to burn, such as `PEAT` or `COAL`.' },
	trade_offer: {
		recipientId: 'The id of a neighbour here.',
		offer: 'What to give, as counts by item id: `{"WOOD": 2}`.',
		request: 'What to ask for, as counts by item id, or `{}` for a gift.'
	},
	trade_respond: {
		tradeId: 'The `tradeId` of the `trade.offered` event.',
		accept: 'True to accept, false to turn it down.'
	},
	travel: {
		nodeId: 'The number of a node on the map.',
		place: 'The id of a named place, such as `camp`.',
		who: 'The id of a neighbour.'
	},
	unequip_slot: { slot: 'The slot to empty.' },
	use_ability: {
		abilityId: 'An ability id from `get_status`.',
		targetAgentId: 'The id of a creature here, from `look_around`.'
	},
	withdraw_from_chest: {
		chestId: CHEST,
		itemId: 'An item or gear id of something in the chest.',
		quantity: 'How many to take out.'
	}
} satisfies EveryArgument;
