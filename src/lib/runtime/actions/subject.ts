import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import type { Thing } from '../../world/touch/events';
import type { Action } from './action';

/** Something that Maud can be asked about, and how to ask. */
export interface Subject {
	name: string;
	command: Command;
}

/** By the first word of an action's id. Those without a name go by their item's. */
// prettier-ignore
const THINGS: Record<string, [thing: Thing, name?: string]> = {
	chop: ['tree', 'the tree'], fire: ['fire', 'the fire'], sleep: ['bed', 'your bed'], drink: ['water', 'the water'],
	gather: ['patch'], eat: ['food'], temptation: ['food'], remedy: ['remedy'], use: ['remedy'], pickup: ['lying'], heap: ['lying'],
	make: ['bench', 'the stump'], map: ['signpost', 'the signpost'], go: ['path', 'the way'], stop: ['path', 'the way'],
	flee: ['path', 'the way'], tale: ['seat', 'the seat'], rest: ['seat', 'the seat'], perform: ['stage', 'the stage'],
	ferry: ['ferry', 'the ferry'], trade: ['scales', 'the scales'], search: ['glint', 'the long grass'],
	resume: ['bookmark', 'where you left off'], present: ['present', 'what has turned up'], you: ['you', 'yourself'],
	wake: ['you', 'yourself'], respawn: ['you', 'yourself'], guard: ['you', 'yourself'], hide: ['glint', 'the long grass'],
	outing: ['stage', 'the stage'], notice: ['stage', 'the stage'],
	change: ['lying'], enter: ['path', 'the way'], errand: ['glint', 'what needs doing'],
	today: ['notebook', 'the notebook'], tree: ['own_tree', 'your tree'], camp: ['own_tree', 'your tree'],
	company: ['stage', 'the stage'], call: ['stage', 'the stage'], job: ['glint', 'what needs doing'], hamper: ['stage', 'the stage'],
	table: ['table', 'the bird table'], visitor: ['visitor', 'the visitor']
};

export function subjectOf({ ctx }: Game, { id, on, item, command }: Action): Subject | undefined {
	const about = (thing: Thing, name: string | undefined, which = ''): Subject => ({
		name: name ?? which,
		command: { do: 'point', thing, which }
	});
	const [kind = '', foe] = id.split('.');
	if (on === 'maud' || kind === 'poke') return undefined;
	if (kind === 'talk' && on) return about('neighbour', ctx.data.cast[on]?.name, on);
	const fought = ctx.world.creatures.find((one) => one.id === on)?.kind;
	const creature = ['rouse', 'strike', 'parley'].includes(kind) ? foe : fought;
	if (creature) return about('creature', `the ${ctx.data.creatures[creature]?.name}`, creature);
	const [thing, name] = THINGS[kind] ?? [];
	if (!thing || name) return thing && about(thing, name);
	const which = command?.do === 'harvest' ? command.itemId : (item ?? '');
	return about(thing, `the ${ctx.data.items[which]?.plural}`, which);
}
