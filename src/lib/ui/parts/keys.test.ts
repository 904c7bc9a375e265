import { expect, test } from 'vitest';
import { shortcutOf } from './keys';

test.each([
	['QWERTY', 'p', 'KeyP', 'P'],
	['AZERTY', 'a', 'KeyQ', 'A'],
	['AZERTY', '&', 'Digit1', '1'],
	['AZERTY', 'é', 'Digit2', '2'],
	['AZERTY', ',', 'KeyM', undefined],
	['Dvorak', '.', 'KeyE', undefined],
	['Russian', 'з', 'KeyP', 'P'],
	['Russian', 'ж', 'Semicolon', undefined],
	['Greek', 'ψ', 'KeyC', 'C'],
	['Greek', ';', 'KeyQ', 'Q'],
	['any layout', '3', 'Numpad3', '3'],
	['any layout', 'Enter', 'Enter', undefined]
])('on %s, %s from %s stands for %s', (_, key, code, shortcut) => {
	expect(shortcutOf({ key, code, shiftKey: false })).toBe(shortcut);
});

test('with Shift, a digit key is a digit only where it types one', () => {
	expect(shortcutOf({ key: '1', code: 'Digit1', shiftKey: true })).toBe('1');
	expect(shortcutOf({ key: '?', code: 'Digit7', shiftKey: true })).toBeUndefined();
});
