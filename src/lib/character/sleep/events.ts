import type { EventDefinitions } from '../../kernel/events';

export const WAKINGS = ['rested', 'dawn', 'danger', 'need', 'choice', 'change'] as const;
export type Waking = (typeof WAKINGS)[number];

export const events = {
	slept: { about: 'The woodcutter falls asleep.' },
	woke: { about: 'The woodcutter wakes.', fields: { rested: 'boolean', cause: WAKINGS } },
	sat_down: { about: 'The woodcutter sits down to rest.' }
} as const satisfies EventDefinitions;
