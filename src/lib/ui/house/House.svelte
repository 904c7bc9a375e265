<script lang="ts">
	import { untrack } from 'svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';

	const session = getSession();
	const { telling, cutscene } = $derived(session.view);
	/** Except at the very start it takes the place of other controls, on which a thumb may still be drumming. */
	const interrupting = untrack(() => !session.view.opening);
	let covered = $state(false);
	let asking = $state(false);

	const skip = (): void => void session.send({ do: 'skip' });
</script>

<!-- This much is in the first load, so that Skip works before the picture has come. -->
<div class="fixed inset-0 z-10 overflow-hidden bg-night select-none" data-house>
	<div class="absolute inset-0 top-[env(safe-area-inset-top)]" {@attach interrupting && guardTaps}>
		{#await import('./Auditorium.svelte') then { default: Auditorium }}<Auditorium bind:covered />{/await}
		<div
			class="pointer-events-none absolute inset-x-0 top-0 flex items-start gap-2 pt-[8px] pr-[max(8px,env(safe-area-inset-right))] pl-[calc(max(8px,env(safe-area-inset-left))+52px)]"
			hidden={covered}
		>
			<h2
				class="flex min-h-[44px] min-w-0 flex-1 items-center text-shadow-md text-shadow-night text-[min(1.1875rem,max(19px,4vmin))] leading-none italic"
			>
				{telling?.title || (cutscene ? 'Heartwood' : 'A word')}
			</h2>
			<button
				type="button"
				class="btn pointer-events-auto rounded-full bg-night/80 px-[16px] py-0 text-[min(1.0625rem,26px)]"
				aria-keyshortcuts={session.settings.shortcuts ? 'S' : undefined}
				onclick={() => (telling?.epitaph ? (asking = true) : skip())}
			>
				{cutscene ? 'Skip' : 'Leave'}
			</button>
		</div>
	</div>
</div>
{#if asking}
	{#await import('./SkipEnding.svelte') then { default: SkipEnding }}
		<SkipEnding onskip={skip} onclose={() => (asking = false)} />
	{/await}
{/if}
