import type { EventDefinitions } from '../../kernel/events';
import { ITEM_KINDS } from '../items/data';
import { RARITIES } from '../items/state';
import { JOB_ACTIONS, WORK_ACTIONS } from './state';

export const STOP_CAUSES = ['choice', 'change', 'collapse', 'blow', 'hindered'] as const;
export type StopCause = (typeof STOP_CAUSES)[number];

const item = { item: 'items' } as const;
const work = { action: WORK_ACTIONS, ...item } as const;

export const events = {
	'work.started': { about: 'A job of gathering begins.', fields: work },
	'work.finished': { about: 'A job of gathering is done.', fields: { ...work, amount: 'number' } },
	'job.stopped': {
		about: 'A job or a journey is broken off.',
		fields: { action: JOB_ACTIONS, cause: STOP_CAUSES }
	},
	'resource.exhausted': { about: 'The last of something here has been taken. It grows back.', fields: item },
	crafted: {
		about: 'Something has been made.',
		fields: { ...item, recipe: 'recipes', rarity: RARITIES, kind: ITEM_KINDS }
	},
	'recipe.learned': { about: 'A hidden recipe is learned.', fields: { recipe: 'recipes' } }
} as const satisfies EventDefinitions;
