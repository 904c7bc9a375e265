<script lang="ts">
	import type { Box } from '$lib/art/paper/box';
	import { getSession } from '$lib/runtime/session';

	const { marks }: { marks: Map<string, Box> } = $props();
	const session = getSession();
</script>

<!-- Each side's health, over its head. The hint and the Health meter say the same in words. -->
{#each session.view.valley.duel as { id, health } (id)}
	{@const mark = marks.get(id)}
	{#if mark}
		<div
			class="appear pointer-events-none absolute h-[9px] w-[56px] -translate-x-1/2 overflow-hidden rounded-full border-2 border-night bg-line forced-color-adjust-none"
			style="left:{mark.x + mark.width / 2}px;top:{mark.y - 14}px"
			data-health={id}
		>
			<div
				class={['h-full origin-left transition-transform', id === 'woodcutter' ? 'bg-moss' : 'bg-danger']}
				style:scale="{health.toFixed(2)} 1"
			></div>
		</div>
	{/if}
{/each}
