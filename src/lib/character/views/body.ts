import { isLost, partHealth, partsOf } from '../being/body';
import { effectKey } from '../being/effects';
import type { BodyType, Severity } from '../being/state';
import type { CharacterContext } from '../context';

export interface PartView {
	id: string;
	name: string;
	health: number;
	max: number;
	lost: boolean;
	wounds: Severity[];
}

interface BodyView {
	type: BodyType;
	parts: PartView[];
	effects: { id: string; name: string; about: string; harmful: boolean; seconds: number }[];
}

export function bodyView(ctx: CharacterContext): BodyView {
	const { self } = ctx.character;
	const { body } = self;
	return {
		type: body.type,
		parts: partsOf(ctx, body).map((part) => {
			const { id, name } = part;
			const max = partHealth(ctx, self, part);
			const wounds = body.wounds.filter((wound) => wound.part === id).map(({ severity }) => severity);
			return { id, name, max, health: max * (1 - (body.harm[id] ?? 0)), lost: isLost(body, part), wounds };
		}),
		effects: Object.entries(ctx.data.effects)
			.filter(([id]) => id in self.effects)
			.map(([id, { name, about, harmful = false }]) => {
				const seconds = Math.ceil(ctx.timers.remaining('effect.ends', effectKey(self, id)) ?? 0);
				return { id, name, about, harmful, seconds };
			})
	};
}
