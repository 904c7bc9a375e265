import {
	awardXp,
	ingest,
	practise,
	setMeter,
	setStats,
	spawnBeing,
	type StatBlock
} from '../../src/lib/character';
import type { BodyType } from '../../src/lib/character/being/state';
import type { Beast } from '../../src/lib/character/forms/state';
import { xpToLeave } from '../../src/lib/character/levels/levels';
import type { Game } from '../../src/lib/game/game';
import type { TimedEvent } from '../../src/lib/kernel/events';
import type { Value } from '../../src/lib/kernel/values';
import { data, ofType, silentGame } from './game';

export function set(game: Game, meters: Record<string, number>) {
	return game.act((ctx) => Object.entries(meters).forEach(([name, value]) => setMeter(ctx, name, value)));
}

export function gameWith(meters: Record<string, number>, seed = 1) {
	const game = silentGame(seed);
	set(game, meters);
	return game;
}

export function become(game: Game, idol: Beast) {
	game.act((ctx) => ingest(ctx, { idol }));
	return game;
}

export function wear(game: Game, stats: StatBlock, source = 'test') {
	game.act((ctx) => setStats(ctx.character.self, source, stats));
	return game;
}

/** Answers these facts in the valley's place. */
export function pretend(game: Game, facts: Record<string, Value>) {
	const real = game.lookUp.bind(game);
	game.lookUp = (name) => facts[name] ?? real(name);
	return game;
}

/** A creature with nothing of the valley about it, standing here. */
export function dummy(game: Game, health = 100, stats?: StatBlock, body: BodyType = 'humanoid') {
	const id = game.ctx.newId('dummy');
	pretend(game, { [`creature_distance.${id}`]: 0 });
	return spawnBeing(game.ctx, id, { body, health, stats });
}

export function reachLevel(game: Game, level: number) {
	return game.act((ctx) => {
		while (ctx.character.level < level) awardXp(ctx, xpToLeave(ctx.character.level));
	});
}

/** Leaves a skill rested at this level, as though it had been used many times. */
export function setSkill(game: Game, id: string, theoretical: number, practical = theoretical) {
	game.ctx.character.skills[id] = {
		theoretical,
		practical,
		usedAt: game.ctx.clock.world - 20,
		charge: 1,
		uses: 100
	};
	return game;
}

export function slot(game: Game, skillId: string, level: number) {
	setSkill(game, skillId, level).act((ctx) => practise(ctx, skillId));
	return game.command({
		do: 'equip_skill',
		skillId,
		slotIndex: Object.keys(game.ctx.character.vocation.slots).length
	});
}

/** Earns an ability as a player does: by its skill, its slot and its perk. */
export function learn(game: Game, abilityId: string) {
	const [perkId, perk] = Object.entries(data.perks).find(([, { ability }]) => ability === abilityId)!;
	slot(game, perk.skill, perk.rank / 10);
	game.command({ do: 'select_perk', skillId: perk.skill, milestone: perk.rank, perkId });
	return game;
}

export function types(events: TimedEvent[]) {
	return events.map((event) => event.type);
}

export function refusal(events: TimedEvent[]) {
	return ofType(events, 'rejected')[0]?.reason;
}
