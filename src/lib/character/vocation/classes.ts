import * as v from 'valibot';
import { defineCommand, reject, type Rejection } from '../../kernel/commands';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { own } from '../../kernel/values';
import { setStats } from '../being/stats';
import type { CharacterContext } from '../context';

/** The class, and before it the base class that it grew from. An evolution keeps both sets of gifts. */
export function lineage({ character, data }: CharacterContext): string[] {
	const id = character.vocation.class;
	return [id && data.classes[id]?.from, id].filter((one) => typeof one === 'string');
}

function feelClass(ctx: CharacterContext): void {
	for (const id of lineage(ctx)) setStats(ctx.character.self, `classes:${id}`, ctx.data.classes[id]?.stats);
}

/** Offers the two whose skills stand highest, once the level for it has come. */
function makeOffer(ctx: CharacterContext): void {
	const { vocation, level, skills } = ctx.character;
	const { classLevel, evolutionLevel } = ctx.data.character.vocation;
	if (vocation.offer.length > 0 || level < (vocation.class ? evolutionLevel : classLevel)) return;
	const fit = (ids: string[]): number =>
		ids.reduce((total, id) => total + (skills[id]?.theoretical ?? 0), 0) / ids.length;
	const [one, other] = Object.entries(ctx.data.classes)
		.filter(([, { from = null }]) => from === vocation.class)
		.sort(([, a], [, b]) => fit(b.fits) - fit(a.fits))
		.map(([id]) => id);
	if (!one || !other) return;
	vocation.offer = [one, other];
	ctx.emit({ type: 'class.offered', one, other, evolution: vocation.class !== null });
}

function whyNotOffered(
	{ character, data }: CharacterContext,
	classId: string,
	level: number
): Rejection | undefined {
	const { offer } = character.vocation;
	const name = own(data.classes, classId)?.name;
	if (!name) return reject('UnknownClass', { class: classId });
	if (offer.length === 0) return reject('NoClassOffered', { level });
	return offer.includes(classId) ? undefined : reject('ClassNotOffered', { class: name });
}

function choose(ctx: CharacterContext, { classId }: { classId: string }): void {
	const { vocation } = ctx.character;
	ctx.emit({ type: 'class.chosen', class: classId, evolution: vocation.class !== null });
	vocation.class = classId;
	vocation.offer = [];
	feelClass(ctx);
	makeOffer(ctx);
}

const args = v.strictObject({ classId: v.string() });
const NOT_OFFERED = ['UnknownClass', 'NoClassOffered', 'ClassNotOffered'];

const select_class = defineCommand({
	about: 'Choose, for good, one of the two classes offered at level 10.',
	args,
	rejections: ['ClassAlreadyChosen', ...NOT_OFFERED],
	destructive: true,
	check: (ctx: CharacterContext, { classId }) =>
		ctx.character.vocation.class
			? reject('ClassAlreadyChosen')
			: whyNotOffered(ctx, classId, ctx.data.character.vocation.classLevel),
	apply: choose
});

const select_evolution = defineCommand({
	about: 'Choose, for good, one of the two evolutions of your class offered at level 50.',
	args,
	rejections: ['NoBaseClass', 'AlreadyEvolved', ...NOT_OFFERED],
	destructive: true,
	check(ctx: CharacterContext, { classId }) {
		const steps = lineage(ctx).length;
		if (steps !== 1) return reject(steps ? 'AlreadyEvolved' : 'NoBaseClass');
		return whyNotOffered(ctx, classId, ctx.data.character.vocation.evolutionLevel);
	},
	apply: choose
});

export const classSystem: System<CharacterContext> = {
	loaded: feelClass,
	on: { 'level.gained': makeOffer },
	describe: (ctx) => `class [${lineage(ctx)}], offered [${ctx.character.vocation.offer}]`
};

export const classCommands = { select_class, select_evolution };

export const classFacts = {
	class: {
		about: 'The woodcutter’s class or evolution; empty until one is chosen.',
		kind: 'classes',
		read: ({ character }) => character.vocation.class ?? ''
	}
} as const satisfies Facts<CharacterContext>;
