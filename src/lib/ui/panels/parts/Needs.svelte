<script lang="ts">
	import type { NeedView } from '$lib/world/views/things';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';

	const { needs }: { needs: NeedView[] } = $props();
</script>

<ul class="flex flex-wrap gap-x-3 text-sm leading-tight" aria-label="Needs">
	{#each needs as { itemId, kind, name, quantity, carried } (itemId)}
		{@const short = carried < quantity}
		<li class={['flex min-w-0 items-center gap-1', short ? 'text-danger' : 'text-faded']}>
			<span class={[short && 'opacity-60']}><ItemPicture item={itemId} {kind} size={28} /></span>
			<span class="min-w-0 lining-nums">{short ? `${carried} of ` : ''}{quantity} {name}</span>
		</li>
	{/each}
</ul>
