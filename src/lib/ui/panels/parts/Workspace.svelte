<script lang="ts">
	import type { Snippet } from 'svelte';
	import { hereView } from '$lib/world/views/here';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { capitalised } from '$lib/ui/parts/words';
	import { getSession } from '$lib/ui/session';

	const { children }: { children: Snippet } = $props();

	const session = getSession();
	const openedAfter = session.recent.at(-1)?.id ?? -1;
	// The panel hides the scene and the journal, so what comes of an action is repeated at its foot.
	const news = $derived(session.recent.filter(({ id, speaker }) => id > openedAfter && !speaker).slice(-1));
	const job = $derived(hereView(session.game.ctx).job);

	/** A button often goes with the thing it used up. The focus then stays where the button was. */
	function keepFocus(root: HTMLElement): () => void {
		let trail: HTMLElement[] = [];
		const remember = (event: Event): void => {
			trail = event
				.composedPath()
				.filter((step) => step instanceof HTMLElement && root.contains(step)) as HTMLElement[];
		};
		const observer = new MutationObserver(() => {
			if (trail[0]?.isConnected || document.activeElement !== document.body) return;
			const nearest = trail.find((element) => element.isConnected);
			nearest?.setAttribute('tabindex', '-1');
			nearest?.focus({ preventScroll: true });
		});
		root.addEventListener('focusin', remember);
		observer.observe(root, { childList: true, subtree: true });
		return () => observer.disconnect();
	}
</script>

<div class="grid grid-cols-1 gap-5 outline-none [&_:is(button,input)]:scroll-my-28" {@attach keepFocus}>
	{@render children()}
	<div
		class={[
			'-bottom-[16px] z-10 -mx-[16px] -mb-[16px] [@container(width>16rem)]:sticky short:static',
			(news.length > 0 || job) && 'border-t border-line bg-night px-[16px] py-2'
		]}
	>
		<div class="text-sm">
			{#each news as { id, text } (id)}
				<p>{text}</p>
			{/each}
		</div>
		{#if job}
			<div class="flex flex-wrap items-center justify-between gap-2">
				<span class="note">{capitalised(job.action)}: {Math.ceil(job.remaining)} s</span>
				<ActionButton command={{ do: 'stop' }}>Stop</ActionButton>
			</div>
		{/if}
	</div>
</div>
