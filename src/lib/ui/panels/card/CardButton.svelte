<script lang="ts">
	import type { Wording } from '$lib/story/text/wording';
	import Card from './Card.svelte';

	const { line }: { line: Wording } = $props();
	let open = $state(false);
</script>

<button
	type="button"
	class="-my-[9px] -mr-[10px] grid size-[44px] shrink-0 place-items-center rounded-xl text-faded hover:text-ember"
	aria-label="Make a card: {line.text}"
	title="Make a card"
	onclick={() => (open = true)}
>
	<svg
		viewBox="0 0 20 20"
		class="w-[18px] fill-none stroke-current opacity-80"
		stroke-width="1.2"
		aria-hidden="true"
	>
		<path d="M3.5 1.5h13v17h-13zM3.5 11l4-4 3 3 2-2 4 3zM7 15h6" stroke-linejoin="round" />
	</svg>
</button>
{#if open}<Card {line} onclose={() => (open = false)} />{/if}
