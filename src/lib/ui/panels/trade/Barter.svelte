<script lang="ts">
	import { onMount } from 'svelte';
	import { quoteView, type PartnerView, type WareView } from '$lib/world/views/trade';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { lazyArt } from '$lib/ui/scene/lazy-art.svelte';
	import { getSession } from '$lib/ui/session';
	import Medallion from '../parts/Medallion.svelte';
	import Wares from './Wares.svelte';

	type Goods = Record<string, number>;

	const { partner }: { partner: PartnerView } = $props();

	const session = getSession();
	let giving: Goods = $state({});
	let asking: Goods = $state({});

	/** What is chosen, but never more than there still is. */
	function within(chosen: Goods, wares: WareView[]): Goods {
		const counts = wares.map(
			({ itemId, quantity }) => [itemId, Math.min(quantity, chosen[itemId] ?? 0)] as const
		);
		return Object.fromEntries(counts.filter(([, count]) => count > 0));
	}

	const portrait = $derived(session.game.ctx.data.cast[partner.id]?.portrait.join(' ') ?? '');
	const offer = $derived(within(giving, partner.yours));
	const request = $derived(within(asking, partner.theirs));
	const quote = $derived(quoteView(session.game.ctx, partner.id, offer, request));
	const gift = $derived(quote.asked === 0 && Object.keys(offer).length > 0);
	const figure = (worth: number): number => Math.round(worth * 10) / 10;
	const verdict = $derived.by(() => {
		if (quote.asked === 0) return gift ? 'a gift, which earns trust' : 'choose from either list';
		return quote.offered >= quote.asked
			? `${partner.name} would agree`
			: `${Math.max(0.1, figure(quote.asked - quote.offered))} short`;
	});

	onMount(() =>
		session.onEvents((events) => {
			if (events.some(({ type }) => type === 'traded')) [giving, asking] = [{}, {}];
		})
	);
</script>

<div
	class="card -top-[16px] z-10 flex flex-wrap items-center justify-end gap-3 bg-night [@container(width>16rem)]:sticky short:static"
>
	<Medallion piece={lazyArt('cast', partner.id)} view={portrait} />
	<div class="min-w-0 grow basis-28">
		<Meter
			label="The bargain"
			value={quote.offered}
			max={quote.asked || quote.offered || 1}
			tone={quote.offered >= quote.asked ? 'moss' : 'danger'}
			text={verdict}
		/>
		<p class="note mt-1">{partner.name}'s trust: {Math.round(partner.trust)}</p>
	</div>
	<ActionButton command={{ do: 'trade_offer', recipientId: partner.id, offer, request }} primary>
		{gift ? 'Give' : 'Offer'}
	</ActionButton>
</div>
<div class="grid grid-cols-1 gap-5 @lg:grid-cols-2">
	<Wares
		title="You give"
		verb="Give"
		wares={partner.yours}
		chosen={offer}
		price={({ worth, liked, story }) =>
			story ? 'she may have views' : `worth ${figure(worth)}${liked ? ', a favourite' : ''}`}
		onchoose={(itemId, count) => (giving[itemId] = count)}
	/>
	<Wares
		title="{partner.name} gives"
		verb="Ask for"
		wares={partner.theirs}
		chosen={request}
		price={({ itemId }) =>
			`asks ${figure(quoteView(session.game.ctx, partner.id, {}, { [itemId]: 1 }).asked)}`}
		onchoose={(itemId, count) => (asking[itemId] = count)}
	/>
</div>
