import { own } from '../../kernel/values';
import { joint, play, pose, selectorOf, through, type Move } from '../scene/moves';

const HURRIED = 4;
const OPEN = 'translateX(-101%)';

/** Movements that happen once: a line's `animation` and `sound` tags, and answers to the player. */
const GESTURES: Record<string, Move[]> = {
	talk: [
		{
			part: joint('head'),
			frames: through('none', 'rotate(-5deg)', 'rotate(2deg)', 'none'),
			seconds: 0.7,
			times: 3
		},
		{
			part: joint('arm'),
			frames: through('none', 'rotate(-16deg)', 'rotate(-6deg)', 'rotate(-13deg)', 'none'),
			seconds: 2.1
		}
	],
	chatter: [
		{ part: "[data-joint='maud']", frames: through('none', 'rotate(-4deg)', 'none'), seconds: 1, times: 2 },
		{
			part: "[data-joint='mouth']",
			frames: through('none', 'scale(0.7, 1.9)', 'none'),
			seconds: 0.3,
			times: 7
		}
	],
	hop: [{ part: joint('whole'), frames: through('none', 'translateY(-6%)', 'none'), seconds: 0.4, times: 4 }],
	bow: [
		{ part: joint('whole'), frames: pose('skewX(-9deg) scaleY(0.93)'), seconds: 1.8 },
		{ part: joint('head'), frames: pose('rotate(32deg)'), seconds: 1.8 }
	],
	point: [{ part: joint('arm'), frames: pose('rotate(-42deg)'), seconds: 2.1 }],
	shiver: [
		{
			part: joint('whole'),
			frames: through('none', 'skewX(2.5deg)', 'skewX(-2.5deg)', 'none'),
			seconds: 0.17,
			times: 6
		}
	],
	knock: [
		{
			part: "[data-joint='door']",
			frames: through('none', 'scale(0.94, 1.01)', 'none', 'none'),
			seconds: 0.3,
			times: 3
		}
	],
	curtainUp: [{ part: '.drape', frames: through('none', 'none', OPEN), seconds: 2 }],
	curtain: [{ part: '.drape', frames: through(OPEN, OPEN, 'none', 'none', OPEN), seconds: 5.5 }],
	tug: [
		{
			part: joint('body'),
			frames: through('none', 'rotate(-17deg)', 'rotate(-13deg)', 'none'),
			seconds: 0.55
		},
		{
			part: "[data-joint='stuck']",
			frames: through('none', 'rotate(-12deg)', 'rotate(4deg)', 'rotate(-3deg)', 'none'),
			seconds: 0.55
		},
		{
			part: "[data-joint='chips']",
			frames: [{ opacity: 1 }, { opacity: 0, transform: 'translateY(-8%) scale(2.4)' }],
			seconds: 0.6
		}
	],
	wrench: [
		{ part: joint('whole'), frames: through('rotate(-14deg)', 'rotate(4deg)', 'none'), seconds: 0.9 },
		{
			part: joint('arm'),
			frames: through('rotate(30deg)', 'rotate(-70deg)', 'rotate(-60deg)', 'none'),
			seconds: 1.3
		},
		{
			part: "[data-joint='chips']",
			frames: [{ opacity: 1 }, { opacity: 0, transform: 'translateY(-20%) scale(5)' }],
			seconds: 1
		}
	]
};

/** A word that names no movement does nothing, and a gesture by someone out of sight is lost. */
export function perform(picture: Element, gesture: string, actor = ''): void {
	for (const move of own(GESTURES, gesture) ?? [])
		for (const element of picture.querySelectorAll(selectorOf(move, actor))) play(element, move);
}

/** For a reader who has gone on to the next line while the curtain is still moving. */
export function hurryCurtain(picture: Element): void {
	for (const drape of picture.querySelectorAll('.drape'))
		for (const movement of drape.getAnimations()) movement.updatePlaybackRate(HURRIED);
}
