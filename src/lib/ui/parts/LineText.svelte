<script lang="ts">
	import { shownLine } from '$lib/language';
	import type { SaidLine } from '$lib/language/lines';
	import { directionOf } from '$lib/story/text/scripts';
	import { runsOf, type Stress } from '$lib/story/text/wording';
	import { languageOf } from './language';

	/** A line's words in the player's language, with their emphasis and in their own direction. They enter the page as text alone. */
	const { line: said, ...attributes }: { line: SaidLine; 'data-words'?: boolean } = $props();
	const line = $derived(shownLine(said));
	const ELEMENTS = { italic: 'em', bold: 'strong', underline: 'u', strike: 's' } as const;
	const dir = $derived(directionOf(line.text));
</script>

{#snippet stressed(text: string, [style, ...rest]: Stress['style'][])}
	{#if style}
		<svelte:element this={ELEMENTS[style]}>{@render stressed(text, rest)}</svelte:element>
	{:else}{text}{/if}
{/snippet}

<!-- A block, where it runs right to left, so that its rows begin at the right. -->
<span
	{...attributes}
	{dir}
	lang={languageOf(line.text) ?? line.lang}
	class={['whitespace-pre-line', dir === 'rtl' && 'block text-start']}
>
	{#each runsOf(line) as { text, styles }, index (index)}{@render stressed(text, styles)}{/each}
</span>

<style>
	/* A whisper is in italics already, so its emphasis stands upright. */
	:global(.italic) span :global(em) {
		font-style: normal;
	}

	/* These scripts have no italics. */
	span:is(:lang(zh), :lang(ja), :lang(ko)) :global(em) {
		font-style: inherit;
		text-emphasis: dot;
	}

	span:lang(zh) :global(em) {
		text-emphasis-position: under right;
	}
</style>
