import type { Command } from '../../kernel/commands';
import { entry } from '../../kernel/values';
import { isWary } from '../../world/creatures/attack';
import { kindOf } from '../../world/creatures/creatures';
import { boutOf, isOpen, moveTold } from '../../world/encounters/encounters';
import { hereView, type CreatureView } from '../../world/views/here';
import type { Game } from '../game';
import { ifAllowed, sentence, STOP, type Advice } from './advice';

const FLEE: Command = { do: 'flee' };

export function fightWith(targetAgentId: string): Command {
	return { do: 'attack', targetAgentId, carryOn: true };
}

/** The living creatures in reach or attacking: the one being fought, then attackers, the nearest and the most hurt first. */
export function foes({ ctx }: Game): CreatureView[] {
	if (ctx.world.creatures.length === 0) return [];
	const rank = ({ id, hostile }: CreatureView): number =>
		id === ctx.world.job?.target ? 0 : hostile ? 1 : 2;
	return hereView(ctx)
		.creatures.filter(({ dead }) => !dead)
		.sort((a, b) => rank(a) - rank(b) || a.distance - b.distance || a.health - b.health);
}

export function fightAdvice(game: Game): Advice | undefined {
	const fighting = game.fact('doing') === 'attack';
	const all = (fighting || game.fact('in_danger')) && !game.ctx.world.job?.route ? foes(game) : [];
	const [foe] = all;
	if (!foe) return undefined;
	const say = (name: Parameters<typeof sentence>[1], about = foe): Advice => ({
		text: sentence(game, name, { creature: about.name, health: about.hpBand, direction: about.direction }),
		alarming: true
	});
	const own = game.fact('health_pct');
	const attackers = all.filter(({ hostile }) => hostile);
	const stronger = isWary(game.ctx) && attackers.find(({ health }) => health * 100 > own);
	if (stronger) return { ...say('losing', stronger), step: ifAllowed(game, FLEE) };
	if (attackers[0] && own < game.ctx.data.advice.desperatePercent)
		return { ...say('desperate', attackers[0]), step: ifAllowed(game, FLEE) };
	if (fighting) return { ...say('fighting'), aside: STOP };
	const step = ifAllowed(game, fightWith(foe.id));
	if (!step) return say(foe.distance ? 'attackedFromAfar' : 'cannotStrike');
	return foe.health * 100 < own ? { ...say('winning'), step } : say('attacked');
}

/** It tells what the creature is doing, but not the answer. Only the way out is ever urged. */
export function boutAdvice(game: Game): Advice | undefined {
	const { ctx } = game;
	const bout = boutOf(ctx);
	if (!bout) return undefined;
	const move = moveTold(ctx, bout);
	const losing = isWary(ctx) || game.fact('parts_lost') > 0;
	const step = losing ? ifAllowed(game, FLEE) : undefined;
	if (move) return { text: entry(bout.rules.moves, move).tell, step, alarming: true };
	const details = { creature: kindOf(ctx, bout.foe).name, opening: bout.rules.opening };
	if (isOpen(ctx, bout))
		return { text: sentence(game, game.whyNot({ do: 'parley' }) ? 'opening' : 'openingToTalk', details) };
	return { text: sentence(game, losing ? 'losing' : 'watch', details), step, alarming: losing };
}
