<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import { middleOf, spreadOut, type Marks } from '$lib/ui/parts/boxes';

	const { marks, room }: { marks: Marks; room: number } = $props();
	const session = getSession();
	const duel = $derived(session.view.valley.duel);
	const sides = $derived(duel.filter(({ id }) => marks[id]));
	const slots = $derived(
		spreadOut(
			sides.map(({ id }) => ({ middle: middleOf(marks[id]!).x, width: 58 })),
			room
		)
	);
</script>

<!-- Each side's health, over its head. The hint and the Health meter say the same in words. -->
{#each sides as { id, health }, index (id)}
	{@const { middle, width } = slots[index]!}
	<div
		class="pointer-events-none absolute h-[9px] overflow-hidden rounded-full border-2 border-night bg-line forced-color-adjust-none"
		style="left:{middle - width / 2 + 1}px;top:{marks[id]!.y - 14}px;width:{width - 2}px"
		data-health={id}
		{@attach obstacle}
	>
		<div
			class={['h-full origin-left transition-transform', id === 'woodcutter' ? 'bg-moss' : 'bg-danger']}
			style:scale="{health.toFixed(2)} 1"
		></div>
	</div>
{/each}
