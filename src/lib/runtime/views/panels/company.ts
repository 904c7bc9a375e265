import { productionView, type ProductionView } from '$lib/daily/productions/view';
import type { Game } from '$lib/game/game';

export { isCall } from '../../../daily/productions/progress';
export type { ProductionView };

export function readCompany({ ctx }: Game): ProductionView {
	return productionView(ctx);
}
