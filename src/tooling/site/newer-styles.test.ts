import { expect, it } from 'vitest';
import { newerStyles } from './newer-styles';

const check = (sheet: string) => newerStyles(sheet, [{ name: 'safari', version: '16.4' }]);

it.each([
	['a::after { content: "x" / "" }', 'alternative text in content'],
	['a::backdrop { background: var(--night) }', 'inheriting --night in ::backdrop'],
	['a { field-sizing: content }', 'field-sizing'],
	['a { color: light-dark(red, blue) }', 'light-dark()'],
	['a { width: 2cap }', 'the unit cap'],
	['a:popover-open { color: red }', ':popover-open'],
	['@starting-style { a { color: red } }', '@starting-style']
])('finds what is too new in %s', (sheet, what) => {
	expect(check(sheet)).toContain(`${what} is not in safari 16.4`);
});

it.each([
	'a:has(b) { height: 100dvh; content: "a/b" }',
	'@supports (field-sizing: content) { a { field-sizing: content } }',
	'a { color: red; color: light-dark(red, blue) }',
	'::backdrop { --night: #000 } a::backdrop { background: var(--night) }'
])('passes %s', (sheet) => {
	expect(check(sheet)).toEqual([]);
});
