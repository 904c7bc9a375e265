import type { Game } from '$lib/game/game';
import { tales } from '$lib/speech/views';

export function readTales({ ctx }: Game): ReturnType<typeof tales> {
	return tales(ctx);
}
