import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import type { TimedEvent } from '../../kernel/events';
import { localTimeOf } from '../../storage/device/wall-clock';
import { Loop } from './loop';
import { InMemory } from './saver';

const START = Date.UTC(2030, 0, 15, 12);
const chop = (game) => game.command({ do: 'harvest', itemId: 'WOOD' });

beforeEach(
	() => void vi.useFakeTimers({ now: START, toFake: ['Date', 'performance', 'setTimeout', 'clearTimeout'] })
);
afterEach(() => void vi.useRealTimers());

/** `steps` has each save and each showing, in order. */
function looping(awaySeconds = 0) {
	const game = silentGame(1, localTimeOf(START) - awaySeconds);
	const [steps, shown, crashes] = [[] as string[], [] as TimedEvent[], []];
	const surroundings = { covered: false, south: false };
	const saver = Object.assign(new InMemory(), { save: async () => void steps.push('save') });
	const loop = new Loop(game, START - awaySeconds * 1000, {
		show: (events) => (steps.push('show'), shown.push(...events)),
		crash: (error) => crashes.push(error),
		surroundings: () => surroundings
	});
	return { game, loop, saver, steps, shown, crashes, surroundings };
}

async function started() {
	const running = looping();
	await running.loop.watch(true);
	running.loop.start(running.saver);
	running.steps.length = 0;
	return running;
}

const types = (events: TimedEvent[]) => events.map(({ type }) => type);

test('a start counts the time away after its preparations, and shows it all at once, before any save', async () => {
	const { game, loop, saver, steps, shown } = looping(86_400);
	await loop.refresh();
	expect(game.fact('count.visit.started')).toBe(0);
	await loop.watch(true);
	expect([game.fact('count.visit.started'), steps]).toEqual([1, []]);
	loop.start(saver);
	expect(steps).toEqual(['show']);
	expect(types(shown)).toContain('visit.started');
});

test('a later change is stored before it is shown', async () => {
	const { loop, steps } = await started();
	await loop.answer(chop);
	expect(steps).toEqual(['save', 'show']);
});

test('a job lands by itself, at one second a second', async () => {
	const { game, loop, shown } = await started();
	await loop.change(chop);
	await vi.advanceTimersByTimeAsync(20_000);
	expect(types(shown)).toContain('work.finished');
	expect(game.ctx.clock.play).toBeCloseTo(20, -0.5);
});

test('a panel holds the survival clock, and writes nothing', async () => {
	const { game, loop, steps, surroundings } = await started();
	surroundings.covered = true;
	await loop.refresh();
	await vi.advanceTimersByTimeAsync(20_000);
	expect(game.ctx.clock.world).toBe(0);
	expect(steps).not.toContain('save');
});

test('unwatched, it saves once and sets no timer, and the time is an absence', async () => {
	const { loop, steps, shown } = await started();
	await loop.watch(false);
	expect([steps, vi.getTimerCount()]).toEqual([['save', 'show'], 0]);
	await vi.advanceTimersByTimeAsync(3_600_000);
	await loop.watch(true);
	expect(shown.find(({ type }) => type === 'player.returned')).toMatchObject({ seconds: 3600 });
});

test('a rule that throws stops it, and the half-changed game is never saved', async () => {
	const { loop, steps, crashes } = await started();
	await loop.change(() => {
		throw new Error('Broken rule.');
	});
	await loop.change(chop);
	expect([crashes.map(String), steps, vi.getTimerCount()]).toEqual([['Error: Broken rule.'], [], 0]);
});

test('a slow write holds later turns back, in their order', async () => {
	const { loop, saver } = await started();
	const order = [];
	saver.save = () => new Promise((done) => setTimeout(done, 500));
	for (const name of ['first', 'second']) void loop.change(() => (order.push(name), []));
	await vi.advanceTimersByTimeAsync(400);
	expect(order).toEqual(['first']);
	await vi.advanceTimersByTimeAsync(200);
	expect(order).toEqual(['first', 'second']);
});

test('a game on trial is shown, and is stored only once a change has had it tried', async () => {
	const { loop, saver, steps } = looping();
	await loop.watch(true);
	loop.start(saver, () => void steps.push('trial'));
	await loop.refresh(chop);
	await vi.advanceTimersByTimeAsync(20_000);
	expect(new Set(steps)).toEqual(new Set(['show']));
	steps.length = 0;
	await loop.change();
	await loop.change();
	expect(steps).toEqual(['trial', 'save', 'show', 'save', 'show']);
});

test('a game that fails its trial is never stored', async () => {
	const { loop, saver, steps, crashes } = looping();
	await loop.watch(true);
	loop.start(saver, () => {
		throw new Error('Damaged.');
	});
	await loop.change(chop);
	await loop.watch(false);
	expect([crashes.map(String), steps]).toEqual([['Error: Damaged.'], ['show']]);
});
