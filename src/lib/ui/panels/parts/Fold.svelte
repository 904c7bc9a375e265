<script lang="ts">
	import type { Snippet } from 'svelte';

	/** What is shown on request. It is not drawn until then. */
	let {
		title,
		open = $bindable(false),
		children
	}: { title: string; open?: boolean; children: Snippet } = $props();
</script>

<details class="min-w-0 border-t border-line/70" bind:open>
	<summary class="min-h-[44px] content-center py-1.5 leading-tight marker:text-ember">{title}</summary>
	{#if open}<div class="grid grid-cols-1 gap-4 pt-1 pb-4">{@render children()}</div>{/if}
</details>
