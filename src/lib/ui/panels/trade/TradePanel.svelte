<script lang="ts">
	import type { ThingView } from '$lib/world/views/things';
	import { tradeView } from '$lib/world/views/trade';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/ui/session';
	import Section from '../parts/Section.svelte';
	import Workspace from '../parts/Workspace.svelte';
	import Barter from './Barter.svelte';
	import CallOut from './CallOut.svelte';

	const session = getSession();
	const trade = $derived(tradeView(session.game.ctx));
	let chosen = $state('');
	const partner = $derived(trade.partners.find(({ id }) => id === chosen) ?? trade.partners[0]);
	const list = (things: ThingView[]): string =>
		things.map(({ quantity, name }) => `${quantity} ${name}`).join(' and ');
</script>

<Workspace>
	{#each trade.offers as { tradeId, name, youGive, youGet } (tradeId)}
		<Section title="{name}'s offer">
			<div class="card flex flex-wrap items-center gap-2 border-ember">
				<p class="w-full"><b>{list(youGet)}</b> for your <b>{list(youGive)}</b></p>
				<ActionButton command={{ do: 'trade_respond', tradeId, accept: true }} primary>Accept</ActionButton>
				<ActionButton command={{ do: 'trade_respond', tradeId, accept: false }}>Decline</ActionButton>
			</div>
		</Section>
	{/each}
	{#if trade.partners.length > 1}
		<div class="flex flex-wrap gap-2" role="group" aria-label="Trade with">
			{#each trade.partners as { id, name } (id)}
				<button type="button" class="btn" aria-pressed={id === partner?.id} onclick={() => (chosen = id)}>
					{name}
				</button>
			{/each}
		</div>
	{/if}
	{#if partner}
		{#key partner.id}<Barter {partner} />{/key}
	{:else}
		<p class="note">There is nobody here to trade with.</p>
	{/if}
	<CallOut />
</Workspace>
