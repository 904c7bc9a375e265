import { expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { say, setIgnoring, shutUp } from './talker';
import { bubbles } from '../views';

const speak = (sitting, actor, texts, options?) =>
	sitting.act((ctx) =>
		say(
			ctx,
			actor,
			texts.map((text) => ({ text })),
			options
		)
	);

test('a script is spoken a line at a time, 2.5 seconds each, and its end is announced', () => {
	const sitting = speak(new Sitting(''), 'odo', ['One.', 'Two.']).wait(10);
	expect(sitting.speech.map(({ t, speaker, text }) => [t, speaker, text])).toEqual([
		[0, 'Odo', 'One.'],
		[2.5, 'Odo', 'Two.']
	]);
	expect(sitting.of('speech.ended')).toMatchObject([{ t: 5, actor: 'odo', completed: true }]);
});

test("a long line is given up to 8 seconds, times the player's setting", () => {
	const sitting = speak(new Sitting(''), 'odo', ['word '.repeat(60)]);
	sitting.game.setOptions({ readingTime: 1.5 });
	speak(sitting, 'odo', ['word '.repeat(60)]);
	expect(sitting.speech.map(({ duration }) => duration)).toEqual([8, 12]);
});

test('new speech from one talker cancels its old', () => {
	const sitting = speak(speak(new Sitting(''), 'odo', ['One.', 'Never.']).wait(1), 'odo', ['Two.']).wait(10);
	expect(sitting.said).toEqual(['One.', 'Two.']);
});

test('the callback is started after the last line, and survives a reload', () => {
	const sitting = speak(new Sitting(''), 'odo', ['One.'], { then: { timer: 'later', wait: 4 } });
	expect(sitting.reload().wait(2.5).game.ctx.playTimers.remaining('later')).toBe(4);
});

test('shutting up clears the bubble and drops the callback', () => {
	const sitting = speak(new Sitting(''), 'odo', ['One.', 'Two.'], { then: { timer: 'later', wait: 40 } });
	sitting.act((ctx) => shutUp(ctx, 'odo'));
	expect(bubbles(sitting.game.ctx)).toEqual([]);
	expect(sitting.wait(10).said).toEqual(['One.']);
	expect(sitting.game.ctx.playTimers.remaining('later')).toBeUndefined();
});

test('a talker keeps quiet until every ignore source has let go, unless forced', () => {
	const sitting = new Sitting('').act((ctx) =>
		['a', 'b'].forEach((source) => setIgnoring(ctx, 'odo', source, true))
	);
	speak(sitting, 'odo', ['Forced.'], { force: true });
	speak(
		sitting.act((ctx) => setIgnoring(ctx, 'odo', 'a', false)),
		'odo',
		['Blocked.']
	);
	speak(
		sitting.act((ctx) => setIgnoring(ctx, 'odo', 'b', false)),
		'odo',
		['Free.']
	);
	expect(sitting.said).toEqual(['Forced.', 'Free.']);
});

test.each([
	['dead', (sitting) => sitting.set('health', 0)],
	['asleep', (sitting) => sitting.time({ phase: 'night' }).do('sleep')]
])('the woodcutter says nothing when %s, unless forced', (_, arrange) => {
	const sitting = speak(arrange(new Sitting('')), 'woodcutter', ['No.']);
	expect(speak(sitting, 'woodcutter', ['Yes.'], { force: true }).said).toEqual(['Yes.']);
});

test('a forced storylet is spoken by a sleeper, without the animation', () => {
	const sitting = new Sitting(knot('snore', 'on: fire.low; speaker: Woodcutter; force', 'Timber.'));
	sitting.time({ phase: 'night' }).do('sleep').emit({ type: 'fire.low' });
	expect(sitting.speech).toMatchObject([{ text: 'Timber.', animated: false }]);
});

test("a beast's speech is garbled, and keeps its punctuation", () => {
	const sitting = new Sitting('').give('IDOL_GOOSE').do('consume', { itemId: 'IDOL_GOOSE' });
	const [text] = sitting.do('say', { message: 'Good morning, Odo!' }).said;
	expect(text).toMatch(/^(honk|hnk|gaa|ahonk|hiss) \w+, \w+!$/i);
	expect(text).not.toMatch(/good|morning|odo/i);
});

test('a long message is spoken whole, in pieces that fit a bubble', () => {
	const message = 'timber '.repeat(70).trim();
	const { said } = new Sitting('').do('say', { message }).wait(60);
	expect(said.join(' ')).toBe(message);
	expect(Math.max(...said.map((text) => text.length))).toBeLessThanOrEqual(160);
});

test("a line takes its talker's colour and offset, and tags give it a colour, voice, mood, length and pause", () => {
	const tagged = 'Two. # colour: Red # voice: whisper # mood: sly # duration: 1 # wait: 3';
	const sitting = new Sitting(knot('a', 'on: drank', 'One.', tagged, 'Three.')).do('drink');
	const { colour, offset } = sitting.game.ctx.data.cast.maud;
	expect(bubbles(sitting.game.ctx)).toMatchObject([{ actor: 'maud', colour, offset, voice: 'normal' }]);
	const [, second, third] = sitting.listen().speech;
	expect(second).toMatchObject({ colour: 'red', voice: 'whisper', mood: 'sly', duration: 1 });
	expect(third.t - second.t).toBe(4);
});

test('hurrying moves on to the next line', () => {
	const sitting = new Sitting(knot('a', 'on: drank', 'One. # wait: 9', 'Two.'))
		.do('drink')
		.do('hurry')
		.wait(0.25);
	expect(sitting.said).toEqual(['One.', 'Two.']);
});
