// Who played what is kept among the stories' own memories, under keys that begin `stage.`.
import { splitFactName, type Facts } from '../../kernel/facts';
import { own, setOwn } from '../../kernel/values';
import type { SpeechContext } from '../context';
import type { Telling } from '../director/state';
import { actorIn, withoutNumber, type Cast } from './casting';

const LATEST = 'stage.latest';
const NOBODY = 'nobody';
const STANDING_BY = 1 / 1024;

const creditKey = (storylet: string, role: string): string => `stage.${storylet}.${role.toLowerCase()}`;

export function credit({ speech }: SpeechContext, storylet: string, cast: Cast): void {
	setOwn(speech.memory, LATEST, storylet);
	for (const [role, actor] of Object.entries(cast))
		setOwn(speech.memory, creditKey(storylet, role), withoutNumber(actor));
}

/** Counts a line of a scene to the actor who says it, and a little to the others, which decides a role with no lines. */
export function countLine(telling: Telling, speaker: string): void {
	for (const [role, actor] of Object.entries(telling.cast)) {
		const said = own((telling.linesSaid ??= {}), role) ?? {};
		const who = withoutNumber(actor);
		setOwn(said, who, (own(said, who) ?? 0) + (role === speaker ? 1 : STANDING_BY));
		setOwn(telling.linesSaid, role, said);
	}
}

/** In a scene that was recast, each role goes to whoever said most of it, and on a tie to whoever began it. */
export function creditByLines(ctx: SpeechContext, { progress, linesSaid = {} }: Telling): void {
	const leading = Object.entries(linesSaid).map(([role, said]) => [
		role,
		Object.entries(said).reduce((most, other) => (other[1] > most[1] ? other : most))[0]
	]);
	credit(ctx, progress.storylet, Object.fromEntries(leading));
}

function whoPlayed({ speech }: SpeechContext, storylet: string, role: string): string {
	return String(own(speech.memory, creditKey(storylet, role)) ?? NOBODY);
}

/** The game as a story would see it, but with `playing` as it was in that scene. */
export function asCastFor(ctx: SpeechContext, storylet: string): SpeechContext {
	return {
		...ctx,
		lookUp(name) {
			const [family, role] = splitFactName(name);
			return family === 'playing' ? whoPlayed(ctx, storylet, role) : ctx.lookUp(name);
		}
	};
}

export const creditFacts = {
	playing: {
		about:
			'Who has that role in the scene being played, or else had it in the last one: a cast id, `mannequin` or `nobody`.',
		kind: 'text',
		key: 'text',
		read(ctx, role): string {
			const { floor, memory } = ctx.speech;
			if (floor?.kind === 'scene') return actorIn(floor.cast, role) ?? NOBODY;
			return whoPlayed(ctx, String(own(memory, LATEST)), role);
		}
	},
	acted: {
		about: 'In how many scenes that actor, or `mannequin`, has been given a part.',
		kind: 'number',
		range: [0, Infinity],
		key: 'text',
		read: (ctx, actor): number =>
			(ctx.library?.offeredOn('stage').storylets ?? []).filter(({ id, scene }) =>
				scene?.roles.some(({ name }) => whoPlayed(ctx, id, name) === actor)
			).length
	}
} as const satisfies Facts<SpeechContext>;
