import { expect, it } from 'vitest';
import { Sitting } from '../../../../../tests/support/story';
import { craftingView } from '../../../world/views/making';
import { suggest } from './suggestions';

const withLogs = (count: number) => craftingView(new Sitting('').give('WOOD', count).game.ctx);

it('puts forward what one log will make, and what lacks one thing more', () => {
	const { ready, near } = suggest(withLogs(1));
	expect(ready).toEqual(['CARVED_SPOON']);
	expect(near[0]).toBe('CARVED_BIRD');
});

it('leaves out what wants more skill, and what the story already asks for', () => {
	const { ready, near } = suggest(withLogs(3), 'MALLET');
	expect(ready).toEqual(['CARVED_SPOON', 'CARVED_BIRD']);
	expect(near).not.toContain('CARVED_WHISTLE');
});
