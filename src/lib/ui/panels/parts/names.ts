import type { MeterName } from '$lib/character/meters/state';
import type { Rarity } from '$lib/world/items/state';
import type { Direction } from '$lib/world/map/hex';
import { msg } from '../../../kernel/wording';

// Words for what the game knows only by an id.

export const METER_NAMES: Record<MeterName, string> = {
	health: msg('health'),
	hunger: msg('hunger'),
	stamina: msg('stamina'),
	mana: msg('mana'),
	thirst: msg('thirst'),
	exhaustion: msg('exhaustion'),
	stress: msg('stress'),
	wereness: msg('wereness'),
	beaverness: msg('beaverness'),
	mightiness: msg('mightiness')
};

export const RARITY_NAMES: Record<Rarity, string> = {
	common: msg('common'),
	uncommon: msg('uncommon'),
	rare: msg('rare'),
	epic: msg('epic'),
	legendary: msg('legendary')
};

export const DIRECTION_NAMES: Record<Direction, string> = {
	east: msg('east'),
	southeast: msg('southeast'),
	southwest: msg('southwest'),
	west: msg('west'),
	northwest: msg('northwest'),
	northeast: msg('northeast'),
	here: msg('here')
};
