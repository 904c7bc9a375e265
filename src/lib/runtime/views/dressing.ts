import type { SpeechContext } from '../../speech/context';
import { hostFor } from '../../speech/director/story-host';
import { startProgress, StoryError } from '../../story/progress';
import type { Storylet } from '../../story/storylet';
import { tagValue } from '../../story/tags';
import type { HouseModel } from '../../art/house/model';

type Dressing = Pick<HouseModel, 'set' | 'shadow' | 'props'>;

/** The props of a `prop` tag. */
export function propsOf(value = ''): string[] {
	return [...new Set(value.split(',').map((word) => word.trim()))].filter(Boolean);
}

/** The first set, shadow and props that a storylet names before its first choice. Changes nothing. */
export function firstDressing(ctx: SpeechContext, storylet: Storylet): Partial<Dressing> {
	try {
		const beats = ctx.library?.preview(startProgress(storylet, 1), hostFor(ctx, {})).beats ?? [];
		const first = (name: string): string =>
			beats
				.map((beat) => (beat.kind === 'line' && tagValue(beat.tags, name)?.toLowerCase()) || '')
				.find((value) => value && value !== 'none') ?? '';
		return { set: first('set'), shadow: first('shadow'), props: propsOf(first('prop')) };
	} catch (error) {
		if (error instanceof StoryError) return {};
		throw error;
	}
}
