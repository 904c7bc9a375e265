import { expect, test } from 'vitest';
import { data, silentGame } from '../../../tests/support/game';
import { joinDeclarations } from '../kernel/mechanic';
import { commands, facts, systems } from './catalogue';

const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

test('no two systems claim the same timer', () => {
	expect(repeated(systems.flatMap(({ timers = {} }) => Object.keys(timers)))).toEqual([]);
});

test('a name that two mechanics declare is refused', () => {
	expect(() => joinDeclarations([{ hum: 1 }, undefined, { hum: 2 }])).toThrow('Two mechanics declare "hum".');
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
