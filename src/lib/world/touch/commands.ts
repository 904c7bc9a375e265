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

const point = defineCommand({
	about: 'Ask Maud about a kind of thing. `which` names an item, a neighbour or a kind of creature.',
	args: v.strictObject({
		thing: v.picklist(THINGS),
		which: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_ID)), '')
	}),
	rejections: ['MaudNotHere'],
	check: whyUnheard,
	apply: (ctx: WorldContext, { thing, which }) => ctx.emit({ type: 'pointed', thing, which })
});

export const commands = { poke, point };
