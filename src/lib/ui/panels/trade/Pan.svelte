<script lang="ts">
	import type { WareView } from '$lib/world/views/trade';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';

	interface Props {
		/** The name of a ware's button. */
		fewer: (name: string) => string;
		wares: WareView[];
		chosen: Record<string, number>;
		empty: string;
		onchoose: (itemId: string, count: number) => void;
	}

	/** One side of the counter. Pressing a thing takes one of it back. */
	const { fewer, wares, chosen, empty, onchoose }: Props = $props();
</script>

<div
	class="flex min-h-[52px] min-w-0 flex-1 flex-wrap items-center justify-center rounded-b-2xl border-b-4 border-line"
>
	{#each wares.filter(({ itemId }) => chosen[itemId]) as { itemId, kind, name } (itemId)}
		{@const count = chosen[itemId] ?? 0}
		<button
			type="button"
			class="appear relative grid size-[46px] place-items-center rounded-lg"
			aria-label={fewer(name)}
			onclick={() => onchoose(itemId, count - 1)}
		>
			<ItemPicture item={itemId} {kind} size={38} />
			<b class="tally right-0 bottom-0 bg-ember">{count}</b>
		</button>
	{:else}
		<span class="note text-center leading-tight">{empty}</span>
	{/each}
</div>
