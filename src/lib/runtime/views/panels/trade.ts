import type { Game } from '$lib/game/game';
import type { Goods } from '$lib/world/items/state';
import { quoteView, tradeView } from '$lib/world/views/trade';

export function readTrade({ ctx }: Game): ReturnType<typeof tradeView> {
	return tradeView(ctx);
}

export function readQuote(
	{ ctx }: Game,
	who: string,
	offer: Goods,
	request: Goods
): ReturnType<typeof quoteView> {
	return quoteView(ctx, who, offer, request);
}
