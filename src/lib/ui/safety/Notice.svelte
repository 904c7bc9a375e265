<script lang="ts">
	import type { Snippet } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import Banner from '$lib/ui/parts/Banner.svelte';
	import { noticesShowing } from '$lib/ui/parts/notice.svelte';

	interface Props {
		title: string;
		text: string;
		/** A warning interrupts a screen reader; news waits its turn. */
		warning?: boolean;
		/** The game is at risk or cannot go on. Any other notice waits until the house lights are up. */
		urgent?: boolean;
		dismiss: string;
		ondismiss: () => void;
		/** What the player can do about it. */
		children?: Snippet;
	}

	const { title, text, warning = false, urgent = false, dismiss, ondismiss, children }: Props = $props();
	const session = getSession();
	const waiting = $derived(!urgent && session.status === 'playing' && Boolean(session.view.house));

	function count(banner: Element): () => void {
		noticesShowing.add(banner);
		return () => noticesShowing.delete(banner);
	}
</script>

{#if !waiting}
	<Banner
		{title}
		role={warning ? 'alert' : 'status'}
		class={['w-full border-b bg-bark', warning ? 'border-danger' : 'border-ember']}
		{@attach count}
	>
		{#snippet details()}<p>{text}</p>{/snippet}
		{@render children?.()}
		<button type="button" class="btn btn-quiet" onclick={ondismiss}>{dismiss}</button>
	</Banner>
{/if}
