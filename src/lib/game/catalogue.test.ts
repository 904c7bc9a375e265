import { expect, test } from 'vitest';
import { data, silentGame } from '../../../tests/support/game';
import { characterEvents } from '../character/events';
import { kernelEvents } from '../kernel/events';
import { speechEvents } from '../speech/events';
import { worldEvents } from '../world/events';
import { commands, facts, systems } from './systems';

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

test.each(['commands', 'facts', 'timers'])('no two systems claim the same name among their %s', (part) => {
	expect(repeated(systems.flatMap((system) => Object.keys(system[part] ?? {})))).toEqual([]);
});

test('no two layers claim the same event', () => {
	expect(repeated([kernelEvents, characterEvents, worldEvents, speechEvents].flatMap(Object.keys))).toEqual(
		[]
	);
});

test('every rejection has a sentence', () => {
	const reasons = Object.values(commands).flatMap(({ rejections }) => rejections);
	expect(reasons.filter((reason) => !data.rejections[reason])).toEqual([]);
});

test('every fact has a value of its kind, and reading it changes nothing', () => {
	const game = silentGame();
	const before = game.save();
	for (const [name, value] of Object.entries(game.facts())) {
		const { kind } = facts[name];
		if (Array.isArray(kind)) expect(kind, name).toContain(value);
		else expect(value, name).toBeTypeOf(kind === 'number' || kind === 'boolean' ? kind : 'string');
	}
	expect(game.save()).toEqual(before);
});

test.each([
	[{ do: 'juggle' }, 'UnknownCommand', 'There is no command called "juggle".'],
	[{ do: 'constructor' }, 'UnknownCommand', 'There is no command called "constructor".'],
	[{ do: 'choose' }, 'InvalidArguments', 'choose cannot be done that way: index is missing.'],
	[{ do: 'skip', fast: true }, 'InvalidArguments', 'skip cannot be done that way: it takes no fast.']
])('%j is rejected with its cause, and changes nothing', (command, reason, message) => {
	const game = silentGame();
	const before = game.save();
	expect(game.command(command)).toEqual([{ t: 0, type: 'rejected', command: command.do, reason, message }]);
	expect(game.save()).toEqual(before);
});
