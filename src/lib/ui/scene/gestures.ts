interface Move {
	/** What moves. `&` stands for the figure that makes the gesture. */
	part: string;
	frames: Keyframe[];
	seconds: number;
}

const joint = (name: string): string => `& [data-joint='${name}']`;
const through = (...transforms: string[]): Keyframe[] =>
	transforms.map((transform) => ({ transform, easing: 'ease-in-out' }));
/** Out to a pose, a moment's hold, and back. */
const pose = (held: string, rest = 'none'): Keyframe[] => through(rest, held, held, rest);
const shake = (left: string, right: string): Keyframe[] =>
	through('none', ...Array.from({ length: 12 }, (_, beat) => (beat % 2 ? left : right)), 'none');

const CURTAIN_OPEN = 'translateX(-101%)';

/** Movements that happen once: the story's `animation` cues, and answers to what the game does. */
const GESTURES = {
	enter: [
		{
			part: joint('whole'),
			frames: [{ transform: 'translateX(-40%)', opacity: 0, easing: 'ease-out' }, {}],
			seconds: 1
		}
	],
	exit: [
		{
			part: joint('whole'),
			frames: [
				{},
				{ transform: 'translateX(-60%)', opacity: 0 },
				{ transform: 'translateX(-60%)', opacity: 0 },
				{}
			],
			seconds: 3
		}
	],
	bow: [
		{ part: joint('whole'), frames: pose('skewX(-9deg) scaleY(0.93)'), seconds: 1.8 },
		{ part: joint('head'), frames: pose('rotate(32deg)'), seconds: 1.8 }
	],
	point: [{ part: joint('arm'), frames: pose('rotate(-42deg)'), seconds: 1.8 }],
	shiver: [{ part: joint('whole'), frames: shake('skewX(2.5deg)', 'skewX(-2.5deg)'), seconds: 1 }],
	curtainUp: [{ part: '.tab', frames: through('none', CURTAIN_OPEN), seconds: 1.8 }],
	curtain: [{ part: '.tab', frames: pose('none', CURTAIN_OPEN), seconds: 4.5 }],
	stageCurtain: [{ part: "[data-joint='curtain']", frames: pose('none', 'scaleX(0.16)'), seconds: 3.2 }],
	snow: [
		{
			part: '.snow',
			frames: [
				{ opacity: 0, transform: 'none' },
				{ opacity: 1 },
				{ opacity: 1 },
				{ opacity: 1 },
				{ opacity: 0, transform: 'translate(40px, 240px)' }
			],
			seconds: 9
		}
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
	flinch: [
		{
			part: joint('whole'),
			frames: through('none', 'none', 'translateX(-8%) rotate(-7deg)', 'none'),
			seconds: 0.7
		}
	]
} satisfies Record<string, Move[]>;

export type Gesture = keyof typeof GESTURES;

export function isGesture(word: string): word is Gesture {
	return Object.hasOwn(GESTURES, word);
}

/** A gesture by someone who is not in sight is lost. */
export function perform(scene: Element, gesture: Gesture, actor: string): void {
	const figure = `[data-figure='${CSS.escape(actor)}']`;
	for (const { part, frames, seconds } of GESTURES[gesture]) {
		// Maud is usually part of another figure, and has no limbs to move.
		const selector =
			actor === 'maud' && part.startsWith('&') ? "[data-joint='maud']" : part.replace('&', figure);
		for (const element of scene.querySelectorAll(selector)) element.animate(frames, seconds * 1000);
	}
}
