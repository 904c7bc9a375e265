export const TELLING_KINDS = [
	'remark',
	'chatter',
	'conversation',
	'tale',
	'monologue',
	'scene',
	'cutscene'
] as const;
export type TellingKind = (typeof TELLING_KINDS)[number];

export const ABORT_REASONS = [
	'fire',
	'left',
	'changed',
	'died',
	'slept',
	'danger',
	'actor',
	'stopped'
] as const;
export type AbortReason = (typeof ABORT_REASONS)[number];

export const REGARDS = ['wary', 'used', 'fond'] as const;
export type Regard = (typeof REGARDS)[number];

export const PROMISE_STATES = ['none', 'open', 'kept', 'broken'] as const;
