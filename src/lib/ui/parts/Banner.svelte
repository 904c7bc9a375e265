<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { HTMLAttributes } from 'svelte/elements';
	import { innerHeight } from 'svelte/reactivity/window';
	import { tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { guardTaps } from './tap-guard';

	interface Props extends HTMLAttributes<HTMLElement> {
		title: string;
		details?: Snippet;
		/** Its buttons. */
		children: Snippet;
	}

	const { title, details, children, class: classes, ...attributes }: Props = $props();
	/** On a shorter screen than this, at ordinary text size, the details would leave the game no room. */
	const ROOMY_PIXELS = 640;
	const session = getSession();
	let opened = $state(false);
	const folded = $derived(
		details && !opened && (innerHeight.current ?? 0) < ROOMY_PIXELS * session.settings.textScale
	);
</script>

<!-- It has a row of the page to itself, so it covers nothing. It takes no focus. -->
<section
	{...attributes}
	class={[
		'gutter flex outline-none flex-wrap items-center justify-end gap-x-[10px] gap-y-1 py-[2px] text-[min(0.9375rem,5.6vmin)] leading-[1.15] [&_.btn]:px-[12px] [&_.btn]:py-0',
		details && !folded && 'py-[8px]',
		classes
	]}
	tabindex="-1"
	{@attach guardTaps(opened ? 'medium' : 'high')}
	{@attach (banner) => void (opened && banner.focus())}
>
	<div class={['grow', details && !folded ? 'basis-80' : 'basis-16']}>
		<p class="font-bold">{title}</p>
		<div class={[folded && 'sr-only']}>{@render details?.()}</div>
	</div>
	<div class="flex flex-wrap justify-end gap-[5px]">
		{#if folded}
			<button type="button" class="btn" aria-expanded="false" onclick={() => (opened = true)}>
				{tIn('verb', 'Read')}
			</button>
		{:else}
			{@render children()}
		{/if}
	</div>
</section>
