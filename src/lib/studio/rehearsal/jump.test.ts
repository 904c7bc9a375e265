import { expect, test } from 'vitest';
import { data, ofType } from '../../../../tests/support/game';
import { shippedStories } from '../../../tooling/shipped-content';
import { Library } from '../../story/library';
import { rehearse } from './take';

const library = new Library(shippedStories());

function heard(thread: string, storylet: string) {
	const [beat] = rehearse({ data, library }, {}, [{ kind: 'jump', thread, storylet }], 1).beats;
	return ofType(beat?.events ?? [], 'speech').map((event) => event.storylet);
}

test.each(Object.entries(data.threads))('the studio jumps to each stage of %s', (id, { stages }) => {
	const silent = stages.flatMap(({ tells }) => tells).filter((told) => !heard(id, told).includes(told));
	expect(silent).toEqual([]);
});

test('a jump to a stage that has been deleted plays nothing', () => {
	expect(heard(Object.keys(data.threads)[0]!, 'gone.away')).toEqual([]);
	expect(heard('gone', 'gone.away')).toEqual([]);
});
