<script lang="ts">
	import { getSession } from '$lib/ui/session';
	import Entry from './Entry.svelte';

	/** Laying out text is slow, so the opening frame has only the entries in view. */
	const FIRST_ENTRIES = 8;
	const session = getSession();
	const entries = $derived(session.storyReady ? session.recent : session.recent.slice(-FIRST_ENTRIES));
</script>

<!--
	The announcer reads each line out, so the log must not do so again.
	A reversed column stays scrolled to its newest entry by itself.
-->
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div
	role="log"
	aria-label="Journal"
	aria-live="off"
	tabindex="0"
	class="absolute inset-0 flex flex-col-reverse overflow-y-auto overscroll-contain mask-t-from-[calc(100%-1.75rem)] px-1 text-sm -outline-offset-2 [scrollbar-width:none] focus-visible:mask-none wide:text-base short:text-sm"
>
	<div class="mb-auto space-y-1 pt-5 pb-1 wide:space-y-1.5">
		{#each entries as entry (entry.id)}<Entry {entry} />{/each}
	</div>
</div>
