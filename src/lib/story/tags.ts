export const MOODS = ['neutral', 'pleased', 'worried', 'cross', 'sad', 'fond', 'alarmed', 'sly'] as const;
export const VOICES = ['normal', 'whisper', 'warning', 'sing'] as const;
export const ANIMATIONS = ['enter', 'exit', 'bow', 'point', 'shiver', 'curtain', 'snow'] as const;
export const SOUNDS = ['knock', 'wind', 'bell', 'page', 'thunder', 'applause'] as const;
export const CAMERAS = ['close', 'wide'] as const;

/** Line tags that dress the picture until another takes their place. */
export const SCENERY_TAGS = ['shadow', 'set', 'prop', 'image'] as const;

export interface Tag {
	name: string;
	value: string;
}

/** Reads `name: value` or a bare `name`, whatever its letter case and spacing. */
export function parseTag(text: string): Tag {
	const colon = /[:：]/.exec(text)?.index ?? text.length;
	return {
		name: text.slice(0, colon).trim().toLowerCase(),
		value: text
			.slice(colon + 1)
			.replace(/\s+/g, ' ')
			.trim()
	};
}

/** The last value of a tag among a line's tags. */
export function tagValue(tags: readonly Tag[], name: string): string | undefined {
	return tags.findLast((tag) => tag.name === name)?.value;
}
