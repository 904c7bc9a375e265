import { SEVERITIES, type BodyType, type Severity } from '$lib/character/being/state';
import { stat, STATS } from '$lib/character/being/stats';
import { NEEDS } from '$lib/character/meters/state';
import { rewardsView } from '$lib/character/rewards/view';
import { bodyView, type PartView } from '$lib/character/views/body';
import { metersView, type MeterView } from '$lib/character/views/meters';
import { skillsView, type SkillView } from '$lib/character/views/skills';
import { statusView, type Status } from '$lib/character/views/status';
import type { Game } from '$lib/game/game';
import { packView, type CarriedView } from '$lib/world/views/pack';
import { describeCause, overdone, sourceName } from './cause-wording';
import { howYouFeel } from './feelings';
import { describeStat } from './stat-wording';

export interface Sheet {
	status: Status;
	name: string;
	feeling: string;
	worn: CarriedView[];
	/** Experience that is earned and not yet counted, and the chores that teach little just now. */
	sinkingIn: number;
	chores: string[];
	body: {
		type: BodyType;
		parts: (PartView & { bleeding?: Severity })[];
		effects: ReturnType<typeof bodyView>['effects'];
	};
	skills: SkillView[];
	meters: (MeterView & { isNeed: boolean; why: string })[];
	bonuses: { name: string; total: string; from: string }[];
}

export function readCharacter(game: Game): Sheet {
	const { ctx } = game;
	const { sinkingIn, stale } = rewardsView(ctx);
	const body = bodyView(ctx);
	return {
		status: statusView(ctx),
		name: ctx.speech.player,
		feeling: howYouFeel(game),
		worn: packView(ctx).items.filter(({ wornIn }) => wornIn),
		sinkingIn: Math.floor(sinkingIn),
		chores: stale.flatMap((one) => overdone(ctx.data, one) ?? []).slice(0, 3),
		body: {
			...body,
			parts: body.parts.map((part) => ({
				...part,
				bleeding: SEVERITIES.findLast((severity) => part.wounds.includes(severity))
			}))
		},
		skills: skillsView(ctx),
		meters: metersView(ctx).map((meter) => ({
			...meter,
			isNeed: NEEDS.some((need) => need === meter.name),
			why: meter.causes.map((cause) => describeCause(ctx.data, cause)).join(' · ')
		})),
		bonuses: STATS.flatMap((name) => {
			const sources = Object.keys(ctx.character.self.stats[name] ?? {}).map((source) =>
				sourceName(ctx.data, source)
			);
			return sources.length
				? { name, total: describeStat(name, stat(ctx, name)), from: [...new Set(sources)].join(', ') }
				: [];
		})
	};
}
