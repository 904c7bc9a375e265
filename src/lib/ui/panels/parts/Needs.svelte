<script lang="ts">
	import type { NeedView } from '$lib/world/views/things';
	import { t, tIn, verbatim } from '$lib/language';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import { countOf } from './wording';

	const { needs }: { needs: NeedView[] } = $props();
</script>

<ul class="flex flex-wrap gap-x-3 text-sm leading-tight" aria-label={tIn('materials', 'Needs')}>
	{#each needs as { itemId, kind, name, quantity, carried } (itemId)}
		{@const short = carried < quantity}
		{@const goods = countOf({ quantity, name })}
		<li class={['flex min-w-0 items-center gap-1', short ? 'text-danger' : 'text-faded']}>
			<span class={[short && 'opacity-60']}><ItemPicture item={itemId} {kind} size={28} /></span>
			<span class="min-w-0 lining-nums">
				{short ? t('{carried} of {goods}', { carried, goods: verbatim(goods) }) : goods}
			</span>
		</li>
	{/each}
</ul>
