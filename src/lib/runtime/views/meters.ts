import type { MeterName } from '../../character/meters/state';
import { pressingMeters } from '../../game/advice/attention';
import type { Game } from '../../game/game';

export interface ShownMeter {
	label: string;
	value: number;
	max: number;
	text?: string;
	tone: 'ember' | 'danger' | 'moss' | 'moon';
}

const LOOKS: Partial<Record<MeterName, [label: string, tone: ShownMeter['tone']]>> = {
	hunger: ['Hunger', 'ember'],
	wereness: ['Wereness', 'moon'],
	beaverness: ['Beaverness', 'ember'],
	health: ['Health', 'moss'],
	thirst: ['Water', 'moon'],
	exhaustion: ['Rest', 'moon'],
	stress: ['Calm', 'moon'],
	stamina: ['Stamina', 'moss']
};

/** `showing` holds the labels of those that were showing. */
export function metersThatMatter(game: Game, showing: string[] = []): ShownMeter[] {
	return pressingMeters(game, (meter) => showing.includes(LOOKS[meter]?.[0] ?? meter)).map(
		({ meter, danger, ...reading }) => {
			const [label, tone] = LOOKS[meter] ?? [meter, 'moon'];
			return { label, ...reading, tone: danger ? 'danger' : tone };
		}
	);
}

/** What is doing the woodcutter harm, by name. */
export function ailments(game: Game): string[] {
	if (game.fact('dead')) return [];
	const effects = Object.entries(game.ctx.data.effects)
		.filter(([id, { harmful }]) => harmful && game.fact(`effect.${id}`))
		.map(([, { name }]) => name);
	return game.fact('bleeding') ? ['Bleeding', ...effects] : effects;
}
