import type { Game } from '../../game/game';
import type { Command } from '../../kernel/commands';
import { msg } from '../../kernel/wording';
import { t, verbatim } from '../../language';
import type { Thing } from '../../world/touch/events';
import { withArticle } from '../views/with-article';
import type { Action } from './action';

/** Something that Maud can be asked about, and how to ask. */
export interface Subject {
	name: string;
	command: Command;
}

/** By the first word of an action's id. Those without a name go by their item's. */
// prettier-ignore
const THINGS: Record<string, [thing: Thing, name?: string]> = {
	chop: ['tree', msg('the tree')], fire: ['fire', msg('the fire')], sleep: ['bed', msg('your bed')], drink: ['water', msg('the water')],
	gather: ['patch'], eat: ['food'], temptation: ['food'], remedy: ['remedy'], use: ['remedy'], pickup: ['lying'], heap: ['lying'],
	make: ['bench', msg('the stump')], map: ['signpost', msg('the signpost')], go: ['path', msg('the way')], stop: ['path', msg('the way')],
	flee: ['path', msg('the way')], tale: ['seat', msg('the seat')], rest: ['seat', msg('the seat')], perform: ['stage', msg('the stage')],
	ferry: ['ferry', msg('the ferry')], trade: ['scales', msg('the scales')], search: ['glint', msg('the long grass')],
	resume: ['bookmark', msg('where you left off')], present: ['present', msg('what has turned up')], you: ['you', msg('yourself')],
	wake: ['you', msg('yourself')], respawn: ['you', msg('yourself')], guard: ['you', msg('yourself')], hide: ['glint', msg('the long grass')],
	outing: ['stage', msg('the stage')], notice: ['stage', msg('the stage')],
	change: ['lying'], enter: ['path', msg('the way')], errand: ['glint', msg('what needs doing')],
	today: ['notebook', msg('the notebook')], tree: ['own_tree', msg('your tree')], camp: ['own_tree', msg('your tree')],
	company: ['stage', msg('the stage')], call: ['stage', msg('the stage')], job: ['glint', msg('what needs doing')], hamper: ['stage', msg('the stage')],
	table: ['table', msg('the bird table')], visitor: ['visitor', msg('the visitor')]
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
	if (creature)
		return about('creature', withArticle(ctx.data.creatures[creature]?.name ?? creature), creature);
	const [thing, name] = THINGS[kind] ?? [];
	if (!thing || name) return thing && about(thing, name);
	const which = command?.do === 'harvest' ? command.itemId : (item ?? '');
	const items = verbatim(t(ctx.data.items[which]?.plural ?? which));
	return about(thing, t('the {items}', { items }), which);
}
