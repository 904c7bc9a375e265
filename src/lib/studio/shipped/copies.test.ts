import { expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { packOf } from '../../../../tests/support/packs';
import { compile, knot, Sitting } from '../../../../tests/support/story';
import { Library } from '../../story/library';
import { asPack } from '../../story/storylet';
import { isExpectedOfCopy, pathOfCopy, silencing, standingOf } from './copies';

const plot = (name: string, when: string, text: string) =>
	knot(name, `on: rain.started; when: ${when}; priority: story; once`, text);
const shipped = compile({
	'content/maud/rain.ink':
		plot('wet', 'day >= 1', 'Old.') + knot('sip', 'on: drank; priority: story', 'Sip.'),
	'content/maud/roof.ink': plot('roof', 'day >= 1, form = human', 'Roof.')
}).files;
const path = pathOfCopy('maud/rain.ink');
const copy = plot('wet', 'day >= 1', 'New.');

function heard(text: string, ...events: ('rain.started' | 'drank')[]) {
	const { files, problems } = packOf({ [path]: text });
	expect(problems.filter((problem) => !isExpectedOfCopy(problem))).toEqual([]);
	const sitting = new Sitting('');
	sitting.game.setLibrary(new Library([...shipped, ...asPack('mine', files)]), data);
	for (const type of events) {
		sitting.emit({ type } as never);
		sitting.wait(40);
	}
	return sitting.said;
}

it("plays a copy in its original's place in the plot, and not as another writer's beside it", () => {
	expect(heard(copy, 'rain.started')).toEqual(['Roof.']);
	expect(heard(copy, 'rain.started', 'rain.started')).toEqual(['Roof.', 'New.']);
});

it('names what a copy leaves playing, and can silence it', () => {
	const { left, original } = standingOf(path, ['rain.wet'], shipped)!;
	expect([original, left.map(({ id }) => id)]).toEqual(['maud/rain.ink', ['rain.sip']]);
	expect(heard(copy, 'drank')).toEqual(['Sip.']);
	expect(heard(copy + silencing(left), 'drank')).toEqual([]);
});
