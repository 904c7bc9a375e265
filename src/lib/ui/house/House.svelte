<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import { page } from '$app/state';
	import { t, tIn } from '$lib/language';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';
	import { onBack } from '$lib/ui/parts/back.svelte';

	const session = getSession();
	const { telling, cutscene } = $derived(session.view);
	/** Except at the very start it takes the place of other controls, on which a thumb may still be drumming. */
	const interrupting = untrack(() => !session.view.opening);
	/** An ending is played only once. */
	const ending = $derived(Boolean(telling?.epitaph));
	let covered = $state(false);
	let asking = $state(false);

	onMount(() => notice.clear());

	const skip = (): void => void session.send({ do: 'skip' });

	/** As the way out does, except that a cutscene cannot be taken up again, so a stray swipe must not end it. */
	function goBack(): void {
		if (session.pending?.do === 'skip' || session.pending?.do === 'dismiss') return;
		if (covered) void session.send({ do: 'dismiss' });
		else if (cutscene || ending) asking = true;
		else skip();
	}

	// The opening is over nothing, so Back leaves the site as on any page.
	const onTop = $derived(!session.view.opening && !page.state.panel);
	$effect(() => (onTop ? onBack(goBack) : undefined));

	function onkeydown(event: KeyboardEvent): void {
		if (event.key !== 'Escape' || event.repeat || !onTop || document.querySelector('dialog:modal')) return;
		// The same press would otherwise close the question that it opens.
		event.preventDefault();
		goBack();
	}
</script>

<svelte:document {onkeydown} />

<!-- This much is in the first load, so that Skip works before the picture has come. -->
<div class="absolute inset-0 z-10 overflow-hidden bg-night select-none" data-house>
	<div class="absolute inset-0" {@attach interrupting && guardTaps(ending ? 'high' : 'low')}>
		{#await import('./Auditorium.svelte') then { default: Auditorium }}<Auditorium bind:covered />{/await}
		<div
			class="pointer-events-none absolute inset-x-0 top-0 flex items-start gap-2 pt-[8px] pr-[max(8px,env(safe-area-inset-right))] pl-[calc(max(8px,env(safe-area-inset-left))+52px)]"
			hidden={covered}
		>
			<h2
				class="flex min-h-[44px] min-w-0 flex-1 items-center text-shadow-md text-shadow-night text-[min(1.1875rem,max(19px,4vmin))] leading-none italic"
			>
				{t(telling?.title || (cutscene ? 'Heartwood' : 'A word'))}
			</h2>
			<button
				type="button"
				class="btn pointer-events-auto rounded-full bg-night/80 px-[16px] py-0 text-[min(1.0625rem,26px)]"
				aria-keyshortcuts={session.settings.shortcuts ? 'S' : undefined}
				onclick={() => (ending ? (asking = true) : skip())}
				{@attach interrupting && guardTaps('high')}
			>
				{cutscene ? t('Skip') : tIn('stop listening', 'Leave')}
			</button>
		</div>
	</div>
	{#if notice.text}
		<p
			class="pointer-events-none absolute top-[60px] right-[8px] ml-[8px] rounded-xl bg-night/90 px-3 text-[min(0.9375rem,5.6vmin)] text-ember"
		>
			{notice.text}
		</p>
	{/if}
</div>
{#if asking}
	{#await import('./AskToSkip.svelte') then { default: AskToSkip }}
		<AskToSkip {ending} onskip={skip} onclose={() => (asking = false)} />
	{/await}
{/if}
