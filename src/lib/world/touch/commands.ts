import * as v from 'valibot';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { WorldContext } from '../context';
import { THINGS } from './events';

const LONGEST_ID = 64;

function whyUnheard(ctx: WorldContext): Rejection | undefined {
	return ctx.fact('axe_near') ? undefined : reject('MaudNotHere');
}

const poke = defineCommand({
	about: 'Poke Maud. It changes nothing but her temper.',
	args: noArguments,
	rejections: ['MaudNotHere'],
	check: whyUnheard,
	apply: (ctx: WorldContext) => ctx.emit({ type: 'poked' })
});

const rub = defineCommand({
	about: 'Give Maud a rub with your sleeve.',
	args: noArguments,
	rejections: ['MaudNotHere', 'NoSleeve'],
	check: (ctx: WorldContext) =>
		whyUnheard(ctx) ??
		(ctx.fact('beast') || ctx.fact('dead') || ctx.fact('asleep') ? reject('NoSleeve') : undefined),
	apply: (ctx) => ctx.emit({ type: 'rubbed' })
});

const point = defineCommand({
	about:
		'Ask Maud about a kind of thing. `which` names an item, a neighbour, a kind of creature, an ornament, a building or a visitor.',
	args: v.strictObject({
		thing: v.picklist(THINGS),
		which: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_ID)), '')
	}),
	rejections: ['MaudNotHere'],
	check: whyUnheard,
	apply: (ctx: WorldContext, { thing, which }) => ctx.emit({ type: 'pointed', thing, which })
});

export const commands = { poke, rub, point };
