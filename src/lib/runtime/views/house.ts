import type { Game } from '../../game/game';
import { namesakeOf } from '../../speech/stage/casting';
import { bubbles, currentTelling } from '../../speech/views';
import { isMood, type Mood } from '../../art/puppets/maud';
import { OWN_TREE } from '../../story/presents';
import { readScene } from './scene';
import { readTimeOfYear } from './time-of-year';
import type { Direction } from './direction';
import { propsOf } from './dressing';
import { costumeOf } from '../../art/puppets/roles';
import type { HouseModel } from '../../art/house/model';

const BEATS_TO_GATHER = 3;

/** The opening holds the clock at its very start. */
export function isOpening(game: Game): boolean {
	return game.ctx.clock.world === 0 && game.fact('in_cutscene');
}

function moodOf(game: Game, direction: Direction, resting?: Mood): Mood | undefined {
	const said = bubbles(game.ctx).find(({ actor }) => actor === 'maud')?.mood ?? direction.mood;
	// The ending in which she goes is remembered a line before it is over, and she is out of sight by then.
	if (!said && game.fact('memory.ending') === 'written') return undefined;
	return isMood(said) && said !== 'neutral' ? said : (resting ?? 'neutral');
}

/** What the house shows of the telling that has the floor. */
export function readHouse(game: Game, direction: Direction): HouseModel {
	const {
		hour,
		moon,
		raining,
		terrain,
		place,
		placeName,
		seed,
		fire,
		buildings,
		shape,
		build,
		calling,
		axe,
		mood,
		company,
		camp,
		stage,
		visitor,
		newHaft
	} = readScene(game);
	const telling = currentTelling(game.ctx);
	const { set = '', shadow = '', prop = '', present = '' } = telling?.scenery ?? {};
	const lead = telling?.speaker ?? 'prompter';
	// Whoever makes an exit finishes the line first.
	const speaking = telling?.prompt && !telling.closing ? [telling.prompt.actor] : [];
	const expected = telling?.kind === 'conversation' ? (game.ctx.speech.floor?.company ?? []) : [];
	const staying = [lead, ...expected, ...direction.heard].filter((actor) => !direction.gone.includes(actor));
	const speakers = [...new Set([...staying, ...speaking])].filter(
		(actor) => actor !== 'maud' && actor !== 'woodcutter'
	);
	const written = game.ctx.library?.find(telling?.storylet ?? '')?.scene?.roles ?? [];
	const beats = game.ctx.speech.floor?.progress.beats ?? 0;
	const waiting = isOpening(game) && !telling?.prompt;
	return {
		...{ hour, moon, raining, terrain, place, placeName, seed, fire, buildings, shape, build, calling, axe },
		camp,
		stage,
		newHaft,
		visitor: telling?.scenery?.visitor ? visitor : undefined,
		timeOfYear: readTimeOfYear(game),
		mood: moodOf(game, direction, mood),
		kind: telling?.kind ?? 'cutscene',
		lead,
		speakers,
		bystanders: company.map(({ id }) => id),
		gathered: telling?.kind === 'tale' ? Math.floor(beats / BEATS_TO_GATHER) : 0,
		roles: Object.entries(telling?.cast ?? {}).map(([name, body]) => {
			const role = written.find((role) => role.name === name) ?? { name };
			return { role: namesakeOf(game.ctx.data, role) === body ? '' : costumeOf(role), body };
		}),
		set: waiting ? 'stump' : set,
		shadow,
		props: [...new Set([...propsOf(prop), ...(direction.snow ? ['snow'] : [])])],
		present: present || (game.ctx.library?.find(telling?.storylet ?? '')?.shows === OWN_TREE ? OWN_TREE : ''),
		closeUp: direction.closeUp
	};
}
