import { expect, it } from 'vitest';
import { newerStatics } from './browser-support';

it('names the static members that came after a browser, and not those before', () => {
	const newer = newerStatics([{ name: 'ios', version: '16.4' }]).map((parts) => parts.join('.'));
	expect(newer).toEqual(expect.arrayContaining(['URL.canParse', 'AbortSignal.any']));
	expect(newer).not.toContain('URL.createObjectURL');
});
