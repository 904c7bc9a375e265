import { expect, test } from 'vitest';
import { data, reloaded, silentGame } from '../../../../tests/support/game';
import { erect, give, play, standAt, summon, withEditedData } from '../../../../tests/support/world';
import { stat } from '../../character';
import type { GameData } from '../../game/context';
import { entry } from '../../kernel/values';
import { NODES } from '../map/hex';
import { lookView } from '../views/look';
import { packView } from '../views/pack';

function renamePlace({ places }: GameData, from: string, to: string): void {
	places[to] = entry(places, from);
	delete places[from];
}

test('loading changes nothing when the data has not changed', () => {
	const game = silentGame();
	play(game, { do: 'travel', place: 'wardrobe' });
	play(game, { do: 'pickup', dropId: 'COSTUME_KEEPER' });
	expect(reloaded(game).save()).toEqual(game.save());
});

test('an item that leaves the data is kept aside, and returned to where it was when it comes back', () => {
	const game = silentGame();
	give(game, { CARVED_BIRD: 5, WALKING_BOOTS: 1 });
	play(game, { do: 'drop', itemId: 'CARVED_BIRD', quantity: 2 });
	play(game, { do: 'equip_item', instanceId: 'WALKING_BOOTS', slot: 'BOOTS' });
	const without = withEditedData(game, ({ items }) => [delete items.CARVED_BIRD, delete items.WALKING_BOOTS]);
	expect(packView(without.ctx).items).toMatchObject([{ itemId: 'AXE' }]);
	expect(stat(without.ctx, 'travel_speed')).toBe(1);
	const restored = withEditedData(without, (edited) => (edited.items = data.items));
	expect([restored.fact('has.CARVED_BIRD'), restored.fact('at_hand.CARVED_BIRD')]).toEqual([3, 5]);
	expect(restored.fact('wearing.WALKING_BOOTS')).toBe(true);
});

function renameItem({ items }: GameData, from: string, to: string): void {
	items[to] = { ...entry(items, from), was: [from] };
	delete items[from];
}

test('a renamed item is carried over where it lies', () => {
	const game = silentGame();
	give(game, { CARVED_BIRD: 5 });
	play(game, { do: 'drop', itemId: 'CARVED_BIRD', quantity: 2 });
	const later = withEditedData(game, (data) => renameItem(data, 'CARVED_BIRD', 'WREN'));
	expect([later.fact('has.WREN'), later.fact('at_hand.WREN')]).toEqual([3, 5]);
});

test('renamed gear stays on', () => {
	const game = silentGame();
	give(game, { WALKING_BOOTS: 1 });
	play(game, { do: 'equip_item', instanceId: 'WALKING_BOOTS', slot: 'BOOTS' });
	const later = withEditedData(game, (data) => renameItem(data, 'WALKING_BOOTS', 'CLOGS'));
	expect(later.fact('wearing.CLOGS')).toBe(true);
});

test('an item that was kept aside joins the one that takes over its id', () => {
	const game = silentGame();
	give(game, { CARVED_BIRD: 2, CARVED_SPOON: 1 });
	const without = withEditedData(game, ({ items }) => delete items.CARVED_BIRD);
	const later = withEditedData(without, ({ items }) => {
		delete items.CARVED_BIRD;
		entry(items, 'CARVED_SPOON').was = ['CARVED_BIRD'];
	});
	expect(later.fact('has.CARVED_SPOON')).toBe(3);
});

test('meters take the maximums that the data now gives', () => {
	const later = withEditedData(silentGame(), ({ character }) => {
		character.hunger.max = 120;
		character.health.base = 300;
	});
	expect([later.fact('hunger'), later.fact('health_pct')]).toEqual([120, 50]);
});

test('an item that has become gear can be worn', () => {
	const game = silentGame();
	give(game, { OLD_BOOT: 2 });
	const later = withEditedData(
		game,
		({ items }) => (entry(items, 'OLD_BOOT').gear = entry(items, 'WALKING_BOOTS').gear)
	);
	play(later, { do: 'equip_item', instanceId: 'OLD_BOOT', slot: 'BOOTS' });
	expect(later.fact('has.OLD_BOOT')).toBe(2);
});

test('a place that is removed turns wild, and keeps what was built and left there', () => {
	const game = silentGame();
	standAt(game, 'hut');
	erect(game, 'WELL');
	const later = withEditedData(game, ({ places }) => delete places.hut);
	expect(['place', 'building_here.WELL', 'at_hand.LANTERN'].map((fact) => later.fact(fact))).toEqual([
		'wild',
		true,
		1
	]);
});

test('a renamed place can be reached, and does not lay out a second story item', () => {
	const game = silentGame();
	give(game, { PIP: 1 });
	const later = withEditedData(game, (edited) => renamePlace(edited, 'smithy', 'foundry'));
	play(later, { do: 'travel', place: 'foundry' });
	expect(['place', 'building_here.FORGE', 'at_hand.PIP'].map((fact) => later.fact(fact))).toEqual([
		'foundry',
		true,
		1
	]);
});

test('a creature or a neighbour who is removed is simply gone', () => {
	const game = silentGame();
	standAt(game, 'stage');
	summon(game, 'boar');
	const later = withEditedData(game, ({ creatures, neighbours }) => [
		delete creatures.boar,
		delete neighbours.tam
	]);
	later.advance(30);
	expect(lookView(later.ctx).current.agents).toEqual([]);
});

test('the land does not move when the data would now generate another valley', () => {
	const game = silentGame();
	const later = withEditedData(game, ({ places }) => (entry(places, 'moor').distance = [1, 1]));
	expect(later.ctx.world.valley).toEqual(game.ctx.world.valley);
});

test('a fully explored valley saves in under 8 kB', () => {
	const game = silentGame();
	game.advance(200.25);
	for (const node of NODES) standAt(game, node);
	expect(JSON.stringify(game.save().world).length).toBeLessThan(8000);
});

test.each([true, false])(
	'a place gains an update’s building and things once (with a record: %s)',
	(recorded) => {
		const game = silentGame();
		standAt(game, 'stage');
		if (!recorded) delete game.ctx.world.furnished;
		const update = ({ places }: GameData) => {
			entry(places, 'stage').buildings.push('WORKBENCH');
			entry(places, 'stage').items.CARVED_BIRD = 2;
		};
		const updated = withEditedData(game, update);
		expect(updated.fact('at_hand.CARVED_BIRD')).toBe(2);
		expect(updated.ctx.world.buildings).toContainEqual(
			expect.objectContaining({ type: 'WORKBENCH', node: game.fact('node') })
		);
		play(updated, { do: 'pickup', dropId: 'CARVED_BIRD' });
		expect(reloaded(updated).fact('at_hand.CARVED_BIRD')).toBe(2);
	}
);
