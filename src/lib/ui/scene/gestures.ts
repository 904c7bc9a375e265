import type { TimedEvent } from '../../kernel/events';
import { joint, play, pose, selectorOf, through, type Move } from './moves';

const shake = (left: string, right: string): Keyframe[] =>
	through('none', ...Array.from({ length: 12 }, (_, beat) => (beat % 2 ? left : right)), 'none');

/** Movements that happen once: a remark's `animation` cue, and answers to a touch or to what the game does. */
const GESTURES = {
	bow: [
		{ part: joint('whole'), frames: pose('skewX(-9deg) scaleY(0.93)'), seconds: 1.8 },
		{ part: joint('head'), frames: pose('rotate(32deg)'), seconds: 1.8 }
	],
	point: [{ part: joint('arm'), frames: pose('rotate(-42deg)'), seconds: 1.8 }],
	shiver: [{ part: joint('whole'), frames: shake('skewX(2.5deg)', 'skewX(-2.5deg)'), seconds: 1 }],
	nudge: [
		{
			part: joint('whole'),
			frames: through('none', 'scale(1.04, 0.95)', 'scale(0.98, 1.03)', 'none'),
			seconds: 0.35
		}
	],
	wobble: [
		{
			part: joint('whole'),
			frames: through('none', 'rotate(13deg)', 'rotate(-9deg)', 'rotate(4deg)', 'none'),
			seconds: 0.5
		}
	],
	rustle: [
		{ part: '.rustling', frames: through('none', 'rotate(1.4deg)', 'rotate(-0.9deg)', 'none'), seconds: 0.4 }
	],
	flare: [
		{ part: '.blaze', frames: through('none', 'scale(1.25, 1.6)', 'scale(0.95, 1.1)', 'none'), seconds: 0.8 }
	],
	fell: [
		{
			part: "[data-joint='tree']",
			frames: [
				{ transform: 'none', easing: 'cubic-bezier(0.6, 0, 0.9, 0.5)' },
				{ transform: 'rotate(86deg)', offset: 0.45, easing: 'ease-out' },
				{ transform: 'rotate(81deg)', offset: 0.5 },
				{ transform: 'rotate(86deg)', opacity: 1, offset: 0.56 },
				{ transform: 'rotate(86deg)', opacity: 0, offset: 0.7 },
				{ transform: 'scale(0.8)', opacity: 0, offset: 0.71, easing: 'ease-out' },
				{ transform: 'none', opacity: 1 }
			],
			seconds: 2.2
		}
	],
	change: [
		{
			part: '.flash',
			frames: [
				{ opacity: 0, transform: 'scale(0.2)' },
				{ opacity: 1, offset: 0.2 },
				{ opacity: 0, transform: 'scale(1.5)' }
			],
			seconds: 1.5
		},
		// A paper puppet turns edge on, and comes round as something else.
		{
			part: joint('whole'),
			frames: through('none', 'scale(-1, 1.15)', 'scale(1, 1.2)', 'scale(-1, 1.1)', 'none'),
			seconds: 1
		}
	],
	strike: [
		{
			part: joint('whole'),
			frames: through('none', 'translateX(-5%)', 'translateX(34%) rotate(5deg)', 'none'),
			seconds: 0.55
		},
		{ part: joint('arm'), frames: through('none', 'rotate(-70deg)', 'rotate(30deg)', 'none'), seconds: 0.55 }
	],
	rear: [{ part: joint('whole'), frames: pose('rotate(7deg) scaleY(1.06)'), seconds: 4 }],
	crouch: [{ part: joint('whole'), frames: pose('skewX(-12deg) scaleY(0.66)'), seconds: 3 }],
	brace: [{ part: joint('arm'), frames: pose('rotate(-62deg)'), seconds: 2 }],
	flinch: [
		{
			part: joint('whole'),
			frames: through('none', 'none', 'translateX(-8%) rotate(-7deg)', 'none'),
			seconds: 0.7
		}
	]
} satisfies Record<string, Move[]>;

export type Gesture = keyof typeof GESTURES;

/** How a roused creature shows its next blow, by what would beat it. */
const TELLS = { guard: 'rear', hide: 'crouch', strike: 'shiver' } as const;

function isGesture(word: string): word is Gesture {
	return Object.hasOwn(GESTURES, word);
}

/** The movements that answer an event, each with who makes it. */
export function gesturesFor(event: TimedEvent): [Gesture, string][] {
	switch (event.type) {
		case 'cue':
			return isGesture(event.animation) ? [[event.animation, event.actor]] : [];
		case 'work.finished':
			return event.item === 'WOOD' ? [['fell', 'woodcutter']] : [];
		case 'fire.tended':
			return [['flare', 'fire']];
		case 'ate':
		case 'drank':
		case 'trained':
			return [['nudge', 'woodcutter']];
		case 'form.changed':
		case 'respawned':
			return [['change', 'woodcutter']];
		case 'attacked':
			return blow('woodcutter', figureOf(event), event.hit);
		case 'creature.struck':
			return blow(figureOf(event), 'woodcutter', event.hit);
		case 'creature.threatens':
			return [['shiver', figureOf(event)]];
		case 'encounter.tell':
			return [[TELLS[event.beaten_by], event.creature]];
		case 'encounter.opening':
			return [['wobble', event.creature]];
		case 'rubbed':
			return [['shiver', 'maud']];
		case 'guarded':
			return [['brace', 'woodcutter']];
		case 'hid':
			return [['crouch', 'woodcutter']];
		case 'parleyed':
			return [['point', 'woodcutter']];
		default:
			return [];
	}
}

const figureOf = ({ creature, which }: { creature: string; which?: unknown }): string =>
	String(which ?? creature);

function blow(from: string, to: string, hit: boolean): [Gesture, string][] {
	const swing: [Gesture, string] = ['strike', from];
	return hit ? [swing, ['flinch', to]] : [swing];
}

/** A gesture by someone who is not in sight is lost. */
export function perform(scene: Element, gesture: Gesture, actor: string): void {
	for (const move of GESTURES[gesture]) {
		// Maud is usually part of another figure, and has no limbs to move.
		const selector =
			actor === 'maud' && move.part.startsWith('&') ? "[data-joint='maud']" : selectorOf(move, actor);
		for (const element of scene.querySelectorAll(selector)) play(element, move);
	}
}
