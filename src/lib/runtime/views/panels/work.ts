import type { Game } from '$lib/game/game';
import { hereView } from '$lib/world/views/here';
import { inspectView, type InspectView, type TargetType } from '$lib/world/views/inspect';

/** The job in hand, with its whole seconds left. */
export function readJob({ ctx }: Game): { action: string; seconds: number } | undefined {
	const job = ctx.world.job && hereView(ctx).job;
	return job ? { action: job.action, seconds: Math.ceil(job.remaining) } : undefined;
}

export function readInspection({ ctx }: Game, type: TargetType, id: string): InspectView | null {
	return inspectView(ctx, type, id);
}
