import { earn, whyUnable } from '../../character';
import { CANNOT_ACT } from '../../character/being/able';
import { noArguments } from '../../kernel/arguments';
import { defineCommand, reject } from '../../kernel/commands';
import type { WorldContext } from '../context';
import { dismiss, kindOf, spawnCreature } from '../creatures/creatures';
import { useUp, whyShort } from '../items/pack';
import { stopJob } from '../work/jobs';
import { nextTellIn, settle } from './bout';
import { boutOf, isAbout, isOpen, lurkingHere } from './encounters';

const rouse = defineCommand({
	about: 'Start an encounter with the creature whose lair this is. Nothing else ever starts one.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NothingToRouse', 'NotAbout'],
	check(ctx: WorldContext) {
		const [, rules] = lurkingHere(ctx) ?? [];
		if (!rules) return whyUnable(ctx, 'act') ?? reject('NothingToRouse');
		return (
			whyUnable(ctx, 'act') ?? (isAbout(ctx, rules) ? undefined : reject('NotAbout', { when: rules.away }))
		);
	},
	apply(ctx) {
		const lurking = lurkingHere(ctx);
		if (!lurking) return;
		const [kind, rules] = lurking;
		stopJob(ctx, 'choice');
		for (const bystander of ctx.world.creatures) dismiss(ctx, bystander, { unremarked: true });
		const foe = spawnCreature(ctx, kind, ctx.world.node);
		foe.hostile = true;
		nextTellIn(ctx, { foe, rules }, ctx.data.fighting.bout.entrance);
		ctx.emit({ type: 'encounter.began', creature: kind });
	}
});

const parley = defineCommand({
	about: 'Spend an opening on talking a roused creature down. It takes several, and the thing that it wants.',
	args: noArguments,
	rejections: [...CANNOT_ACT, 'NobodyToTalkDown', 'NoWordsInThisShape', 'MissingMaterials', 'NotListening'],
	check(ctx: WorldContext) {
		const bout = boutOf(ctx);
		const unable = whyUnable(ctx, 'act');
		if (unable || !bout) return unable ?? reject('NobodyToTalkDown');
		const { wants, anyShape } = bout.rules.parley;
		if (ctx.character.form !== 'human' && !anyShape) return reject('NoWordsInThisShape');
		return whyShort(ctx, wants) ?? (isOpen(ctx, bout) ? undefined : reject('NotListening'));
	},
	apply(ctx) {
		const bout = boutOf(ctx);
		if (!bout) return;
		const { foe, rules } = bout;
		const words = ctx.fact('count.parleyed.since.encounter.began') + 1;
		stopJob(ctx, 'choice');
		if (words < rules.parley.words) {
			nextTellIn(ctx, bout, ctx.data.fighting.bout.word);
			return ctx.emit({ type: 'parleyed', creature: foe.kind, words_said: words });
		}
		useUp(ctx, rules.parley.wants);
		dismiss(ctx, foe, { unremarked: true });
		settle(ctx, foe.kind, 'encounter.soothed');
		earn(ctx, 'feat', foe.kind, kindOf(ctx, foe).xp);
	}
});

export const commands = { rouse, parley };
