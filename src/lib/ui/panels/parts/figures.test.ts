import { expect, it } from 'vitest';
import { showInSpanish } from '../../../../../tests/support/shown-in';
import { figuresOf } from './figures';

const DETAILS = { weight: 0.256, work_speed: 1.1, thirst: 4, berries: 2, rarity: 'rare', steps: '1/3' };
const shown = () => figuresOf(DETAILS).map(({ label, value }) => `${label}: ${value}`);

it('names each figure, and words its value', () => {
	expect(shown()).toEqual([
		'Weight in kg: 0.26',
		'Work speed: 1.1',
		'Thirst: 4',
		'Berries: 2',
		'Rarity: rare',
		'Steps: 1/3'
	]);
	showInSpanish({
		'Weight in kg': 'Peso en kg',
		'Work speed': 'Ritmo',
		thirst: 'sed',
		berries: 'bayas',
		Rarity: 'Rareza',
		rare: 'raro',
		Steps: 'Pasos'
	});
	expect(shown()).toEqual([
		'Peso en kg: 0,26',
		'Ritmo: 1,1',
		'Sed: 4',
		'Bayas: 2',
		'Rareza: raro',
		'Pasos: 1/3'
	]);
});
