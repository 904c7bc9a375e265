// The fixed lists of words that commands, events, facts and data share.

export const BUILDINGS = [
	'CAMPFIRE',
	'STORAGE_CHEST',
	'SHELTER',
	'WORKBENCH',
	'FORGE',
	'ALCHEMY_TABLE',
	'FARM_PLOT',
	'WELL',
	'WOODEN_WALL',
	'ROAD',
	'BRIDGE'
] as const;
export type BuildingType = (typeof BUILDINGS)[number];

export const SLOTS = [
	'HELMET',
	'CHEST',
	'PANTS',
	'BOOTS',
	'GLOVES',
	'AMULET',
	'RING_LEFT',
	'RING_RIGHT',
	'BRACELET_LEFT',
	'BRACELET_RIGHT',
	'MAIN_HAND',
	'OFF_HAND'
] as const;
export type Slot = (typeof SLOTS)[number];

export const ITEM_KINDS = [
	'material',
	'food',
	'meal',
	'remedy',
	'carving',
	'idol',
	'costume',
	'prop',
	'page',
	'tool',
	'weapon',
	'clothing',
	'jewel'
] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export const WORK_ACTIONS = ['chop', 'gnaw', 'pick', 'fish', 'trap', 'dig', 'mine'] as const;
export type WorkAction = (typeof WORK_ACTIONS)[number];

export const JOB_ACTIONS = [
	...WORK_ACTIONS,
	'travel',
	'flee',
	'ferry',
	'build',
	'craft',
	'search',
	'attack'
] as const;
export type JobAction = (typeof JOB_ACTIONS)[number];

export const RARITIES = ['common', 'uncommon', 'rare', 'epic', 'legendary'] as const;
export type Rarity = (typeof RARITIES)[number];

export const VOLUMES = ['WHISPER', 'NORMAL', 'SCREAM'] as const;

export const DIRECTIONS = [
	'east',
	'southeast',
	'southwest',
	'west',
	'northwest',
	'northeast',
	'here'
] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const SOUNDS = [
	'rustle',
	'howl',
	'grunt',
	'caw',
	'rattle',
	'chime',
	'murmur',
	'knock',
	'water',
	'coins',
	'oars',
	'reciting'
] as const;

export type Sound = (typeof SOUNDS)[number];

export const AXE_PLACES = ['hand', 'pack', 'chest', 'ground', 'beast'] as const;
export type AxePlace = (typeof AXE_PLACES)[number];

export const STOP_CAUSES = ['choice', 'change', 'collapse', 'blow', 'hindered'] as const;
export type StopCause = (typeof STOP_CAUSES)[number];

// Ids that the rules themselves rely on.
export const AXE = 'AXE';
export const CAMP = 'camp';
/** What `place` is wherever there is no named place. */
export const WILD = 'wild';

// The reasons that `whyUnable` gives, for each command's list of rejections.
export const CANNOT_ACT = ['Dead', 'Asleep', 'Unconscious'] as const;
export const CANNOT_HANDLE = [...CANNOT_ACT, 'BeastHasNoHands', 'NoHands'] as const;
