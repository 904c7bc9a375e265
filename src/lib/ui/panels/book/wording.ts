import { t } from '../../../language';
import type { Scene } from '$lib/story/storylet';

export function actAndScene({ act, scene }: Pick<Scene, 'act' | 'scene'>): string {
	return t('Act {act}, scene {scene}', { act, scene });
}
