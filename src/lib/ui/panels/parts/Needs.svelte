<script lang="ts">
	import type { NeedView } from '$lib/world/views/things';

	const { needs }: { needs: NeedView[] } = $props();
</script>

<ul class="flex flex-wrap gap-x-3 text-sm" aria-label="Needs">
	{#each needs as { itemId, name, quantity, carried } (itemId)}
		<li class={carried >= quantity ? 'text-moss' : 'text-danger'}>
			{quantity}
			{name} <i>(have {carried})</i>
		</li>
	{/each}
</ul>
