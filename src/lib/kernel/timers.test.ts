import { beforeEach, expect, test } from 'vitest';
import { Timers } from './timers';

let now: number;
let timers: Timers;
beforeEach(() => {
	now = 0;
	timers = new Timers([], () => now);
});

function dueAt(time: number) {
	now = time;
	const names = [];
	for (let timer; (timer = timers.takeDue());) names.push(timer.name + timer.key);
	return names;
}

test('timers fire soonest first, and in the order started when due together', () => {
	timers.restart('c', 2);
	timers.restart('a', 1);
	timers.restart('b', 1);
	expect(dueAt(0.75)).toEqual([]);
	expect(dueAt(2)).toEqual(['a', 'b', 'c']);
});

test('restarting replaces the timer of the same name and key only', () => {
	timers.restart('a', 1, { key: '1' });
	timers.restart('a', 1, { key: '2' });
	timers.restart('a', 5, { key: '1' });
	expect(dueAt(1)).toEqual(['a2']);
	expect(timers.remaining('a', '1')).toBe(4);
});

test('an interval fires once after a long gap, and keeps its beat', () => {
	timers.restart('beat', 10, { every: 10 });
	expect(dueAt(47)).toEqual(['beat']);
	expect(timers.remaining('beat')).toBe(3);
});

test('a timer of no length still waits for the next tick', () => {
	timers.restart('soon', 0);
	expect(dueAt(0)).toEqual([]);
	expect(dueAt(0.25)).toEqual(['soon']);
});
