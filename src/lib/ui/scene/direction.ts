import type { TimedEvent } from '../../kernel/events';
import { isMood, type Mood } from './art/maud';
import { isGesture, type Gesture } from './gestures';

/** What earlier lines of the present telling have left in force. */
export interface Direction {
	prompter: boolean;
	closeUp: boolean;
	mood?: Mood;
	/** Maud has made an exit. */
	departed?: boolean;
}

export const UNDIRECTED: Direction = { prompter: false, closeUp: false };

export function direct(direction: Direction, event: TimedEvent): Direction {
	if (event.type === 'story.ended') return UNDIRECTED;
	if (event.type === 'speech') {
		if (event.actor === 'maud' && isMood(event.mood)) return { ...direction, mood: event.mood };
		return event.actor === 'prompter' ? { ...direction, prompter: true } : direction;
	}
	if (event.type !== 'cue') return direction;
	const { actor, animation, camera } = event;
	return {
		...direction,
		prompter: actor === 'prompter' ? animation !== 'exit' : direction.prompter,
		departed: actor === 'maud' && animation ? animation === 'exit' : direction.departed,
		closeUp: camera ? camera === 'close' : direction.closeUp
	};
}

function cued(animation: string, actor: string, performing: boolean): [Gesture, string][] {
	if (animation === 'curtain' && performing) return [['stageCurtain', actor]];
	// Off the stage nobody has wings to wait in, and the Prompter comes and goes by `direct`.
	const crossing = animation === 'enter' || animation === 'exit';
	if (crossing && (!performing || actor === 'prompter')) return [];
	return isGesture(animation) ? [[animation, actor]] : [];
}

/** The movements that answer an event, each with who makes it. */
export function gesturesFor(event: TimedEvent, performing: boolean): [Gesture, string][] {
	switch (event.type) {
		case 'cue':
			return cued(event.animation, event.actor, performing);
		case 'work.finished':
			return event.item === 'WOOD' ? [['fell', 'woodcutter']] : [];
		case 'form.changed':
		case 'respawned':
			return [['change', 'woodcutter']];
		case 'attacked':
			return blow('woodcutter', event.creature, event.hit);
		case 'creature.struck':
			return blow(event.creature, 'woodcutter', event.hit);
		case 'creature.threatens':
			return [['shiver', event.creature]];
		default:
			return [];
	}
}

function blow(from: string, to: string, hit: boolean): [Gesture, string][] {
	return hit
		? [
				['strike', from],
				['flinch', to]
			]
		: [['strike', from]];
}
