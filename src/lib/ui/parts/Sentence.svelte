<script lang="ts">
	import type { Snippet } from 'svelte';

	/** A translated sentence with a link, a key or the like in it. Each `{name}` that is left in it is the snippet of that name. */
	const { text, ...parts }: { text: string; [name: string]: Snippet | string } = $props();
</script>

{#each text.split(/\{(\w+)\}/) as piece, index (index)}
	{@const part = index % 2 && Object.hasOwn(parts, piece) ? parts[piece] : undefined}
	{#if typeof part === 'function'}{@render part()}{:else}{index % 2 ? `{${piece}}` : piece}{/if}
{/each}
