<script lang="ts">
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import WaitingChoices from '$lib/ui/story/WaitingChoices.svelte';

	const session = getSession();
</script>

<!-- The answers take the foreground's place, so the figures stay in view and can still be touched. -->
<div
	class="gutter pointer-events-auto mx-auto flex max-h-[40dvh] w-full max-w-2xl flex-col overflow-y-auto text-[min(1.0625rem,6.4vmin)] short:max-w-none short:flex-row short:items-center short:[&_[role=group]]:flex-row short:[&_[role=group]>*]:flex-auto"
>
	<WaitingChoices />
	<button
		type="button"
		class="btn btn-quiet keyed relative shrink-0 self-center px-6 text-faded"
		aria-keyshortcuts={session.settings.shortcuts ? 'S' : undefined}
		data-borrows-focus
		onclick={() => session.send({ do: 'skip' })}
		{@attach guardTaps}
	>
		Not now
	</button>
</div>
