import type { MeterName } from '../../character/meters/state';
import { pressingMeters } from '../../game/advice/attention';
import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';

export interface ShownMeter {
	label: string;
	value: number;
	max: number;
	text?: string;
	tone: 'ember' | 'danger' | 'moss' | 'moon';
}

const LOOKS: Partial<Record<MeterName, [label: string, tone: ShownMeter['tone']]>> = {
	hunger: [msg('Hunger'), 'ember'],
	wereness: [msg('Wereness'), 'moon'],
	beaverness: [msg('Beaverness'), 'ember'],
	health: [msg('Health'), 'moss'],
	thirst: [msg('Water'), 'moon'],
	exhaustion: [msg('Rest'), 'moon'],
	stress: [msg('Calm'), 'moon'],
	stamina: [msg('Stamina'), 'moss']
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
	return game.fact('bleeding') ? [msg('Bleeding'), ...effects] : effects;
}
