<script lang="ts">
	import { onMount } from 'svelte';
	import type { PartnerView, WareView } from '$lib/world/views/trade';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readQuote } from '$lib/runtime/views/panels/trade';
	import Medallion from '../parts/Medallion.svelte';
	import Pan from './Pan.svelte';
	import Wares from './Wares.svelte';

	type Goods = Record<string, number>;

	const { partner }: { partner: PartnerView } = $props();

	const session = getSession();
	let giving: Goods = $state({});
	let asking: Goods = $state({});
	let figures = $state(false);

	/** What is chosen, but never more than there still is. */
	function within(chosen: Goods, wares: WareView[]): Goods {
		const counts = wares.map(
			({ itemId, quantity }) => [itemId, Math.min(quantity, chosen[itemId] ?? 0)] as const
		);
		return Object.fromEntries(counts.filter(([, count]) => count > 0));
	}

	const portrait = $derived(session.data.cast[partner.id]?.portrait.join(' ') ?? '');
	const offer = $derived(within(giving, partner.yours));
	const request = $derived(within(asking, partner.theirs));
	const quote = $derived(session.read(readQuote, partner.id, offer, request));
	const gift = $derived(quote.asked === 0 && Object.keys(offer).length > 0);
	const figure = (worth: number): number => Math.round(worth * 10) / 10;
	const verdict = $derived.by(() => {
		if (quote.asked === 0) return t(gift ? 'a welcome gift' : 'touch a thing');
		if (quote.offered >= quote.asked) return t('{name} would agree', { name: partner.name });
		return figures
			? tIn('trade', '{amount} short', { amount: Math.max(0.1, figure(quote.asked - quote.offered)) })
			: t('not enough yet');
	});
	const yours = $derived({
		more: (items: string) => t('Give more: {items}', { items }),
		fewer: (items: string) => t('Give fewer: {items}', { items }),
		wares: partner.yours,
		chosen: offer,
		onchoose: (itemId: string, count: number) => (giving[itemId] = count)
	});
	const theirs = $derived({
		more: (items: string) => t('Ask for more: {items}', { items }),
		fewer: (items: string) => t('Ask for fewer: {items}', { items }),
		wares: partner.theirs,
		chosen: request,
		onchoose: (itemId: string, count: number) => (asking[itemId] = count)
	});

	function worth({ worth, liked, story }: WareView): string {
		if (story) return t('may have views');
		return [liked && t('a favourite'), figures && tIn('trade', 'worth {amount}', { amount: figure(worth) })]
			.filter(Boolean)
			.join(', ');
	}

	function asks({ itemId }: WareView): string {
		return figures
			? tIn('trade', 'asks {amount}', {
					amount: figure(session.read(readQuote, partner.id, {}, { [itemId]: 1 }).asked)
				})
			: '';
	}

	onMount(() =>
		session.onEvents((events) => {
			if (events.some(({ type }) => type === 'traded')) [giving, asking] = [{}, {}];
		})
	);
</script>

<div
	class="card -top-[16px] z-10 grid grid-cols-1 gap-2 bg-night p-[10px] [@container(width>16rem)]:sticky short:static"
>
	<div class="flex flex-wrap items-center justify-end gap-x-3 gap-y-2">
		<Medallion piece={lazyArt('cast', partner.id)} view={portrait} />
		<div class="min-w-0 grow basis-28">
			<Meter
				label={t('The bargain')}
				value={quote.offered}
				max={quote.asked || quote.offered || 1}
				tone={quote.offered >= quote.asked ? 'moss' : 'danger'}
				text={verdict}
			/>
		</div>
		<ActionButton command={{ do: 'trade_offer', recipientId: partner.id, offer, request }} primary>
			{tIn('verb', gift ? 'Give' : 'Offer')}
		</ActionButton>
	</div>
	<div class="flex items-center gap-2 text-faded">
		<Pan {...theirs} empty={t('You get')} />
		<Icon name="trade" />
		<Pan {...yours} empty={t('You give')} />
	</div>
</div>
<div class="grid grid-cols-1 gap-5 @lg:grid-cols-2">
	<Wares {...theirs} title={t('{name} has', { name: partner.name })} note={asks} />
	<Wares {...yours} title={t('You have')} note={worth} />
</div>
<div class="flex flex-wrap items-center gap-x-3 gap-y-1">
	<button type="button" class="btn" aria-pressed={figures} onclick={() => (figures = !figures)}>
		{t('Show prices')}
	</button>
	{#if figures}<p class="note">
			{t("{name}'s trust: {amount}", { name: partner.name, amount: Math.round(partner.trust) })}
		</p>{/if}
</div>
