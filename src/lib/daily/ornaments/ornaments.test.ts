import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { stage, Year } from '../../../../tests/support/threads';
import { standAt, withEditedData } from '../../../../tests/support/world';
import { Game } from '../../game/game';
import { openPlaces, placedOrnaments } from './ornaments';

const camp = () => new Year('{}', stage('unused')).give('CARVED_SPOON', 2).give('CARVED_BIRD');
const placed = ({ game }: Year) => Object.fromEntries(placedOrnaments(game.ctx));

describe('an ornament', () => {
	it('leaves the pack while it is up, and only once however it is moved', () => {
		const year = camp()
			.do('put_up', { ornament: 'spoon', place: 'bank' })
			.do('put_up', { ornament: 'spoon', place: 'rise' });
		expect([placed(year), year.fact('has.CARVED_SPOON')]).toEqual([{ rise: 'spoon' }, 1]);
		expect(year.of('ornament.placed').map(({ moved }) => moved)).toEqual([false, true]);
		year.do('put_away', { ornament: 'spoon' });
		expect([placed(year), year.fact('has.CARVED_SPOON')]).toEqual([{}, 2]);
		expect(year.refusal('put_away', { ornament: 'spoon' })).toBe('OrnamentNotUp');
	});

	it('changes places with one that is in the way, or sends it back to the pack', () => {
		const year = camp()
			.do('put_up', { ornament: 'spoon', place: 'bank' })
			.do('put_up', { ornament: 'bird', place: 'bank' });
		expect([placed(year), year.fact('has.CARVED_SPOON')]).toEqual([{ bank: 'bird' }, 2]);
		year
			.do('put_up', { ornament: 'spoon', place: 'rise' })
			.do('put_up', { ornament: 'spoon', place: 'bank' });
		expect(placed(year)).toEqual({ bank: 'spoon', rise: 'bird' });
	});

	it('stays in the pack if a story may ask for it', () => {
		const year = camp()
			.give('KEEPSAKE_AIRING')
			.do('put_up', { ornament: 'airing' })
			.do('put_away', { ornament: 'airing' });
		expect(year.do('put_up', { ornament: 'airing' }).fact('has.KEEPSAKE_AIRING')).toBe(1);
	});

	it('must be the player’s, and be given a place that there is, at the camp', () => {
		const year = camp();
		expect(year.refusal('put_up', { ornament: 'kite' })).toBe('NoSuchOrnament');
		expect(year.refusal('put_up', { ornament: '__proto__' })).toBe('NoSuchOrnament');
		expect(year.refusal('put_up', { ornament: 'spoon', place: 'bough_1' })).toBe('NoSuchPlaceForIt');
		standAt(year.game, 'stage');
		expect(year.refusal('put_up', { ornament: 'spoon' })).toBe('NotAtCamp');
	});

	it('is refused when every place is taken and none is named', () => {
		const year = camp();
		const keepsakes = Object.keys(data.ornaments).filter((id) =>
			data.ornaments[id].item?.startsWith('KEEPSAKE')
		);
		for (const id of keepsakes.slice(0, 6))
			year.give(data.ornaments[id].item!).do('put_up', { ornament: id });
		expect(year.refusal('put_up', { ornament: 'spoon' })).toBe('NoPlaceFree');
	});

	it('comes back with its pack, and goes to the shelf if its place has been taken', () => {
		const year = camp().do('put_up', { ornament: 'spoon', place: 'bank' });
		year.game = withEditedData(year.game, ({ ornaments }) => delete ornaments.spoon);
		expect(placed(year)).toEqual({});
		year.do('put_up', { ornament: 'bird', place: 'bank' });
		year.game = Game.load({ data }, year.game.save());
		expect([placed(year), year.fact('has.CARVED_SPOON')]).toEqual([{ bank: 'bird' }, 2]);
	});
});

it('the tree has one place when it is planted, and twelve within the year', () => {
	const year = camp();
	const ground = openPlaces(year.game.ctx).length;
	year.do('plant', { kind: 'oak', name: 'A' });
	expect(openPlaces(year.game.ctx)).toHaveLength(ground + 1);
	expect(openPlaces(year.arrive(364).game.ctx)).toHaveLength(ground + 12);
});
