import { productionView, type ProductionView } from '$lib/daily/productions/view';
import type { Game } from '$lib/game/game';

export type { ProductionView };

export function readCompany({ ctx }: Game): ProductionView {
	return productionView(ctx);
}
