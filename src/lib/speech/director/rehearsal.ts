import { clauseHolds, describeClause } from '../../kernel/conditions';
import type { Storylet } from '../../story/storylet';
import { MAUD } from '../cast/cast';
import type { SpeechContext } from '../context';
import { talkOffer } from '../conversation/conversation';
import { idleOffer } from '../idle-talk/idle-talk';
import { castScene } from '../stage/casting';
import { nextScenes } from '../stage/repertoire';
import { isAskedFor, OBSTACLES, obstacleTo, type Offer } from './eligibility';
import { readerWith } from './fields';
import { begin, giveWay } from './playback';
import type { Fields, TellingKind } from './state';

// For writers: the scenario's `play` step and the studio. Run them through `Game.act`.

const KINDS: Record<string, TellingKind> = {
	tale: 'tale',
	stage: 'monologue',
	talk: 'conversation',
	chatter: 'chatter'
};

/**
 * Starts a storylet whatever its conditions, with the survival clock held until it ends.
 * `index` chooses the line of a `pick: one` table, and `from` another knot to begin at.
 * False if there is no such storylet.
 */
export function playStorylet(
	ctx: SpeechContext,
	id: string,
	{ fields = {}, index, from }: { fields?: Fields; index?: number; from?: string } = {}
): boolean {
	const storylet = ctx.library?.find(id);
	if (!storylet) return false;
	const kind = storylet.scene ? 'scene' : (storylet.on.map((on) => KINDS[on]).find(Boolean) ?? 'remark');
	const parts = storylet.scene ? castScene(ctx, storylet.scene) : [];
	const cast = Object.fromEntries(
		parts.map(({ role, actor }, index) => [role, actor ?? `mannequin-${index}`])
	);
	giveWay(ctx);
	begin(ctx, storylet, { kind, fields, cast, index, from, forced: true });
	return true;
}

/** Whether a storylet started by `playStorylet` is still playing. */
export function isRehearsing({ speech }: SpeechContext): boolean {
	return Boolean(speech.floor?.forced);
}

export interface Verdict {
	storylet: Storylet;
	/** Each clause, with the value that it found. */
	clauses: { text: string; holds: boolean; actual: string }[];
	/** The first clause or rule that rules it out; undefined for a candidate. */
	ruledOut?: string;
}

/** Every storylet that an event or occasion offers, and why each can or cannot play now. Changes nothing. */
export function explain(
	ctx: SpeechContext,
	occasion: string,
	fields: Fields = {},
	offer = offerFor(ctx, occasion, fields)
): Verdict[] {
	const read = readerWith(ctx, fields);
	return (ctx.library?.offeredOn(occasion).storylets ?? []).map((storylet) => {
		const clauses = storylet.when.map((clause) => {
			const actual = read(clause.fact);
			return {
				text: describeClause(clause),
				holds: clauseHolds(clause, actual),
				actual: String(actual ?? 'not set')
			};
		});
		const failed = clauses.find(({ holds }) => !holds);
		return {
			storylet,
			clauses,
			ruledOut: failed
				? `"${failed.text}" does not hold: it is ${failed.actual}.`
				: ruleAgainst(ctx, storylet, offer)
		};
	});
}

function offerFor(ctx: SpeechContext, occasion: string, fields: Fields): Offer {
	if (occasion === 'idle') return idleOffer(ctx);
	if (occasion === 'talk') return talkOffer(String(fields.who ?? MAUD));
	return {
		occasion,
		fields,
		request: occasion === 'tale' || occasion === 'stage' ? 'performance' : 'remark'
	};
}

function ruleAgainst(ctx: SpeechContext, storylet: Storylet, offer: Offer): string | undefined {
	if (!isAskedFor(storylet, offer)) return 'Its speaker is not here, or is not the one spoken to.';
	if (storylet.scene && !nextScenes(ctx).some(({ id }) => id === storylet.id))
		return 'It is not the next scene of its play.';
	const obstacle = obstacleTo(ctx, storylet, offer);
	return obstacle && OBSTACLES[obstacle];
}
