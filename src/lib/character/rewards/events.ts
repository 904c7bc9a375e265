import type { EventDefinitions } from '../../kernel/events';
import { REWARD_KINDS } from './state';

export const events = {
	'reward.stale': {
		about: 'One thing has been done so often lately that it teaches little. It freshens with time.',
		fields: { kind: REWARD_KINDS }
	}
} as const satisfies EventDefinitions;
