<script lang="ts">
	import type { ThingView } from '$lib/world/views/things';
	import { list, t } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readTrade } from '$lib/runtime/views/panels/trade';
	import Fold from '../parts/Fold.svelte';
	import Section from '../parts/Section.svelte';
	import { countOf } from '../parts/wording';
	import Workspace from '../parts/Workspace.svelte';
	import Barter from './Barter.svelte';
	import CallOut from './CallOut.svelte';

	const session = getSession();
	const trade = $derived(session.read(readTrade));
	const alone = !session.read(readTrade).partners.length;
	let chosen = $state('');
	const partner = $derived(trade.partners.find(({ id }) => id === chosen) ?? trade.partners[0]);
</script>

{#snippet pictures(things: ThingView[])}
	{#each things as { itemId, kind } (itemId)}<ItemPicture item={itemId} {kind} size={56} />{/each}
{/snippet}

<Workspace>
	{#each trade.offers as { tradeId, name, youGive, youGet } (tradeId)}
		<Section title={t("{name}'s offer", { name })}>
			<div class="card flex flex-wrap items-center justify-center gap-2 border-ember">
				<div class="flex w-full flex-wrap items-center justify-center gap-3 text-faded">
					{@render pictures(youGet)}<Icon name="trade" />{@render pictures(youGive)}
				</div>
				<p class="w-full text-center">
					<Sentence text={t('{theirs} for your {yours}')}>
						{#snippet theirs()}<b>{list(youGet.map(countOf))}</b>{/snippet}
						{#snippet yours()}<b>{list(youGive.map(countOf))}</b>{/snippet}
					</Sentence>
				</p>
				<ActionButton command={{ do: 'trade_respond', tradeId, accept: true }} primary>
					{t('Accept')}
				</ActionButton>
				<ActionButton command={{ do: 'trade_respond', tradeId, accept: false }}>{t('Decline')}</ActionButton>
			</div>
		</Section>
	{/each}
	{#if trade.partners.length > 1}
		<div class="flex flex-wrap gap-2" role="group" aria-label={t('Trade with')}>
			{#each trade.partners as { id, name } (id)}
				<button type="button" class="btn" aria-pressed={id === partner?.id} onclick={() => (chosen = id)}>
					{t(name)}
				</button>
			{/each}
		</div>
	{/if}
	{#if partner}
		{#key partner.id}<Barter {partner} />{/key}
	{:else}
		<p class="note">{t('There is nobody here to trade with.')}</p>
	{/if}
	<Fold title={t('Call out')} open={alone}><CallOut /></Fold>
</Workspace>
