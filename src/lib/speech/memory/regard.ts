import { conditionHolds } from '../../kernel/conditions';
import type { GameEvent } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { clamp } from '../../kernel/values';
import type { SpeechContext } from '../context';
import { fieldsOf, readerWith } from '../director/fields';
import { REGARDS } from './state';

export function changeRegard(ctx: SpeechContext, points: number): void {
	const { range, usedAt, fondAt, slack } = ctx.data.regard;
	const { regard } = ctx.speech;
	regard.points = clamp(regard.points + points, ...range);
	const from = regard.level;
	const reaches = (threshold: number, held: boolean): boolean =>
		regard.points >= threshold - (held ? slack : 0);
	regard.level = reaches(fondAt, from === 'fond')
		? 'fond'
		: reaches(usedAt, from !== 'wary')
			? 'used'
			: 'wary';
	if (regard.level !== from) ctx.emit({ type: 'regard.changed', from, to: regard.level });
}

function judge(ctx: SpeechContext, event: GameEvent): void {
	if (ctx.absent || ctx.clock.holds.includes('pause')) return;
	const { awardedAt } = ctx.speech.regard;
	for (const { on, when = [], points, every } of ctx.data.regard.conduct) {
		if (on !== event.type || ctx.clock.play < (awardedAt[on] ?? -Infinity) + every) continue;
		if (!conditionHolds(when, readerWith(ctx, fieldsOf(event)))) continue;
		awardedAt[on] = ctx.clock.play;
		changeRegard(ctx, points);
	}
}

export const regardSystem: System<SpeechContext> = {
	onAny: judge,
	describe: ({ speech }) => `regard ${speech.regard.level} (${speech.regard.points})`
};

export const regardFacts = {
	regard: {
		about: 'What Maud thinks of the woodcutter.',
		kind: REGARDS,
		read: ({ speech }) => speech.regard.level
	},
	regard_points: {
		about: 'Her regard as a number; the steps are in regard.yaml.',
		kind: 'number',
		read: ({ speech }) => speech.regard.points
	}
} as const satisfies Facts<SpeechContext>;
