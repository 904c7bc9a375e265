import type { Scene } from '$lib/story/storylet';

export function actAndScene({ act, scene }: Scene): string {
	return `Act ${act}, scene ${scene}`;
}
