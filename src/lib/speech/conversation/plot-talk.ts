import type { EventDefinitions } from '../../kernel/events';
import type { System } from '../../kernel/system';
import type { SpeechContext } from '../context';

export const plotTalkEvents = {
	'talk.finished': {
		about:
			'A `talk` of story priority has been heard to its end. `since.talk.finished` spaces such talks out, and no present or question resets it.'
	}
} as const satisfies EventDefinitions;

export const plotTalkSystem: System<SpeechContext> = {
	on: {
		'story.ended'(ctx, { storylet: id, kind, completed }) {
			const storylet = completed && kind === 'conversation' ? ctx.library?.find(id) : undefined;
			if (storylet?.priority === 'story' && storylet.on.includes('talk')) ctx.emit({ type: 'talk.finished' });
		}
	}
};
