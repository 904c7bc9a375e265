import { entry } from '../../kernel/values';
import { materialsFor, stepsLeftHere, suitsGround } from '../buildings/build';
import { stands } from '../buildings/buildings';
import { BUILDINGS, type BuildingType } from '../buildings/state';
import type { WorldContext } from '../context';
import { itemData } from '../items/bag';
import type { ItemKind } from '../items/data';
import { describeThing } from '../perception/looks';
import { hasRankFor, knowsRecipe } from '../work/recipes';
import { needsView, type NeedView } from './things';

export interface RecipeView {
	recipeId: string;
	name: string;
	kind: ItemKind;
	about: string;
	makes: number;
	needs: NeedView[];
	station: { type: BuildingType; name: string; here: boolean } | null;
	skill: string;
	rank: number;
	hasRank: boolean;
	hasMaterials: boolean;
	/** It was hidden until it was learned. */
	learned: boolean;
}

/** Every known recipe, those that still want more skill included. */
export function craftingView(ctx: WorldContext): RecipeView[] {
	const { data, world } = ctx;
	const known = Object.entries(data.recipes).filter(([id]) => knowsRecipe(ctx, id));
	return known.map(([recipeId, { name, makes, station, skill, rank, hidden, ...recipe }]) => {
		const { kind, looks } = itemData(ctx, recipeId);
		const needs = needsView(ctx, recipe.needs);
		return {
			recipeId,
			name,
			kind,
			about: describeThing(ctx, looks).lines[0] ?? '',
			makes,
			needs,
			station: station
				? { type: station, name: data.buildings[station].name, here: stands(ctx, station, world.node) }
				: null,
			skill: entry(data.skills, skill).name,
			rank,
			hasRank: hasRankFor(ctx, recipeId),
			hasMaterials: needs.every(({ carried, quantity }) => carried >= quantity),
			learned: hidden
		};
	});
}

interface PlanView {
	type: BuildingType;
	name: string;
	use: string;
	steps: number;
	stepsDone: number;
	finished: boolean;
	/** The ground here will take it. */
	suits: boolean;
	nextStep: NeedView[];
	toFinish: NeedView[];
}

/** Each kind of building, and how far along it is here. */
export function buildingPlans(ctx: WorldContext): PlanView[] {
	return BUILDINGS.map((type) => {
		const { name, use, steps } = ctx.data.buildings[type];
		const left = stepsLeftHere(ctx, type);
		return {
			type,
			name,
			use,
			steps,
			stepsDone: Math.max(0, steps - left),
			finished: left === 0,
			suits: suitsGround(ctx, type),
			nextStep: needsView(ctx, materialsFor(ctx, type, Math.min(1, left))),
			toFinish: needsView(ctx, materialsFor(ctx, type, left))
		};
	});
}
