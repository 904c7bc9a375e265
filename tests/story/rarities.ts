import { setStats } from '../../src/lib/character';
import { transform } from '../../src/lib/character/forms/forms';
import type { Game } from '../../src/lib/game/game';
import { DAY_SECONDS, parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import type { Command } from '../../src/lib/kernel/commands';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { metIn } from '../../src/lib/playtest/idle';
import { atLair, fightOut, TACTICS } from '../support/bouts';
import { data, silentGame } from '../support/game';
import { erect, play, standAt, summon, until, wild, withEditedData } from '../support/world';

/** Every blow lands on the woodcutter with all its effects, and no hiding place works. */
function luckless(): Game {
	const game = withEditedData(silentGame(), ({ valley }) => (valley.combat.inflictChance = 1));
	setStats(game.ctx.character.self, 'test', { evasion: -100, stealth: -100 });
	standAt(game, wild(game, 'forest'));
	return game;
}

/** What a bot meets only by luck, each played on purpose. The names are those of `idleOf`. */
export function playRarities(): Set<string> {
	const met = new Set<string>();
	const note = (game: Game, events: TimedEvent[]): void => {
		for (const name of events.flatMap((event) => metIn(event, game.ctx))) met.add(name);
	};
	const give = (game: Game, command: Command): void => {
		note(game, play(game, command));
		met.add(`command ${command.do}`);
	};

	for (const kind of ['thornback', 'frostling']) {
		const game = luckless();
		summon(game, kind);
		note(game, until(game, 'creature.threatens', 10));
		give(game, { do: 'hide' });
		note(game, game.advance(30));
	}

	const baited = luckless();
	give(baited, { do: 'attack', targetAgentId: summon(baited, 'boar') });
	note(baited, baited.advance(30));

	// Each blow falls on a part at random, and only some parts cause a faint or come off.
	for (const kind of Object.keys(data.encounters))
		for (const seed of [1, 2, 3, 4, 5]) {
			const game = atLair(silentGame(seed), kind);
			note(game, [...fightOut(game, TACTICS.standStill), ...game.advance(10), ...game.returnAfter(600)]);
		}

	const maimed = silentGame();
	maimed.ctx.character.self.body.severed.push('leftHand');
	note(maimed, maimed.returnAfter(600));

	const beast = silentGame();
	beast.act(({ stagehand }) => stagehand.give('IDOL_GOOSE', 1));
	give(beast, { do: 'consume', itemId: 'IDOL_GOOSE' });
	note(
		beast,
		beast.act((ctx) => transform(ctx, 'moon'))
	);

	const trapper = withEditedData(luckless(), ({ valley }) => (valley.combat.weaponInflictChance = 1));
	trapper.act(({ stagehand }) => stagehand.give('SNARE_STICK', 1));
	give(trapper, { do: 'equip_item', instanceId: 'SNARE_STICK', slot: 'MAIN_HAND' });
	trapper.command({ do: 'attack', targetAgentId: summon(trapper, 'boar') });
	// The creature's effects are read as each blow falls, before they wear off.
	for (let second = 0; second < 30; second++) note(trapper, trapper.advance(1));

	const passenger = silentGame();
	standAt(passenger, 'ferry');
	give(passenger, { do: 'ferry' });

	const flagging = silentGame();
	flagging.act(({ stagehand }) => stagehand.give('TONIC', 1));
	give(flagging, { do: 'consume', itemId: 'TONIC' });

	const carver = silentGame();
	carver.act(({ stagehand }) => stagehand.give('CARVED_SPOON', 1));
	for (const command of ['put_up', 'put_away']) give(carver, { do: command, ornament: 'spoon' });

	const planter = silentGame(1, parseLocalTime('2027-04-13'));
	give(planter, { do: 'plant', kind: 'oak', name: 'Ethel' });
	note(planter, planter.returnAfter(40 * DAY_SECONDS));

	const laden = silentGame();
	laden.act(({ stagehand }) => stagehand.give('WOOD', 47));
	give(laden, { do: 'harvest', itemId: 'WOOD' });

	const game = silentGame();
	const axe = { chestId: erect(game, 'STORAGE_CHEST'), itemId: 'AXE', quantity: 1 };
	give(game, { do: 'deposit_to_chest', ...axe });
	give(game, { do: 'withdraw_from_chest', ...axe });
	give(game, { do: 'drop', itemId: 'AXE' });
	game.returnAfter(600);
	note(game, until(game, 'rain.started', 520));
	return met;
}
