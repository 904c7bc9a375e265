<script lang="ts">
	import { t } from '$lib/language';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';
	import WaitingChoices from '$lib/ui/story/WaitingChoices.svelte';

	const session = getSession();
</script>

<!-- The answers take the foreground's place, so the figures stay in view and can still be touched. -->
<div
	class="answers gutter pointer-events-auto mx-auto flex max-h-[45dvh] w-full max-w-2xl flex-col overflow-y-auto text-[min(1.0625rem,5.6vmin)] wide:max-w-5xl wide:flex-row wide:items-center"
	{@attach obstacle}
>
	<WaitingChoices />
	<button
		type="button"
		class="btn btn-quiet keyed relative shrink-0 self-center px-6 text-faded"
		aria-keyshortcuts={session.settings.shortcuts ? 'S' : undefined}
		data-borrows-focus
		onclick={() => session.send({ do: 'skip' })}
		{@attach guardTaps('high')}
	>
		{t('Not now')}
	</button>
</div>

<style>
	/* Where height is short the answers share rows. */
	@media (max-height: 750px), (orientation: landscape) {
		.answers :global([role='group']) {
			flex-flow: row wrap;
			gap: 5px;
			padding: 4px;
		}
		.answers :global([role='group'] > *) {
			flex: auto;
			gap: 6px;
			padding-block: 0;
		}
		.answers :global([role='group'] > button) {
			padding-inline: 10px 14px;
		}
	}
</style>
