<script lang="ts">
	import { onMount, untrack } from 'svelte';
	import PageLink from '$lib/ui/parts/PageLink.svelte';
	import '$lib/ui/panels/utilities.css';
	import AskToReplace from '$lib/ui/packs/AskToReplace.svelte';
	import { applyAppearance } from '$lib/ui/parts/appearance.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';
	import { fromDrop } from '$lib/runtime/packs/chosen-files';
	import OutcomeNote from '$lib/ui/packs/OutcomeNote.svelte';
	import { shortcutOf } from '$lib/ui/parts/keys';
	import CastPane from './cast/CastPane.svelte';
	import AskBeforeOpening from './packs/AskBeforeOpening.svelte';
	import CoveragePane from './panes/CoveragePane.svelte';
	import FilesPane from './panes/FilesPane.svelte';
	import NamesPane from './panes/NamesPane.svelte';
	import RehearsePane from './panes/RehearsePane.svelte';
	import WhyPane from './panes/WhyPane.svelte';
	import WritePane from './panes/WritePane.svelte';
	import { provideStudio, SIDES, Studio, VIEWS, type View } from './studio.svelte';

	/** A pause in the typing. */
	const CHECK_AFTER_MS = 250;

	const studio = provideStudio(new Studio());
	const { drafts, rehearsal } = studio;
	const PANES = { Why: WhyPane, Cast: CastPane, Coverage: CoveragePane, Names: NamesPane };
	/** The map and the stage want more room than a list does. */
	const spacious = $derived(studio.side === 'Map' || (studio.side === 'Rehearse' && studio.onStage));
	const shownIf = (shown: boolean): string => (shown ? 'flex' : 'hidden lg:flex');

	let question: AskToReplace;

	applyAppearance(studio);
	onMount(() => void studio.start().finally(() => updates.start()));

	$effect(() => {
		void drafts.folder;
		if (studio.ready) untrack(() => studio.beginAfresh());
	});

	$effect(() => {
		void drafts.files;
		const timer = setTimeout(() => studio.check(), CHECK_AFTER_MS);
		return () => clearTimeout(timer);
	});

	$effect(() => {
		const events = rehearsal.take.beats.flatMap(({ events }) => events);
		untrack(() => studio.heard.note(events, rehearsal.library));
	});

	function onkeydown(event: KeyboardEvent): void {
		if (event.defaultPrevented) return;
		if (!(event.ctrlKey || event.metaKey) || event.altKey || shortcutOf(event) !== 'F') return;
		// The browser's own search sees only the lines that the editor has drawn.
		event.preventDefault();
		studio.finding = true;
		studio.show('Write');
		document.querySelector<HTMLInputElement>('input[aria-label="Find"]')?.select();
	}

	function drop(event: DragEvent): void {
		if (!event.dataTransfer?.files.length) return;
		event.preventDefault();
		void studio.open(fromDrop(event.dataTransfer));
	}
</script>

<svelte:window
	onfocus={() => studio.ready && studio.refresh()}
	ondragover={(event) => event.preventDefault()}
	ondrop={drop}
	{onkeydown}
	onbeforeunload={(event) => (drafts.trouble || drafts.pending > 0) && event.preventDefault()}
/>

{#snippet tabs(views: readonly View[], current: View)}
	{#each views as view (view)}
		<button
			type="button"
			class="tab flex-auto lg:px-1"
			aria-pressed={view === current}
			onclick={() => studio.show(view)}
		>
			{view}
		</button>
	{/each}
{/snippet}

<div class="studio flex h-dvh flex-col">
	<header class="flex flex-wrap items-center gap-x-2 border-b border-line bg-bark px-3 py-1.5">
		<h1 class="mr-auto text-xl font-bold">
			<span class="max-sm:sr-only">Heartwood</span> <span class="font-normal text-ember italic">Studio</span>
		</h1>
		<PageLink class="btn btn-quiet text-sm">To the game</PageLink>
		<button
			type="button"
			class="btn btn-primary text-sm"
			disabled={!drafts.files.length}
			onclick={() => studio.install(question.ask)}
		>
			Add to my game
		</button>
	</header>
	<main class="flex min-h-0 flex-1 flex-col">
		{#if drafts.trouble}<p role="alert" class="border-b border-danger px-4 py-2 text-danger">
				{drafts.trouble}
			</p>{/if}
		<div
			class={[
				'flex max-h-[40%] shrink-0 items-center justify-between overflow-y-auto',
				studio.outcome && 'border-b border-line bg-raised pl-4'
			]}
		>
			<OutcomeNote outcome={studio.outcome} />
			{#if studio.outcome}<button
					type="button"
					class="btn btn-quiet shrink-0 text-sm"
					onclick={() => (studio.outcome = undefined)}
				>
					Dismiss
				</button>{/if}
		</div>
		{#if studio.ready}
			<div
				class="grid min-h-0 flex-1 grid-cols-1 grid-rows-1 lg:grid-cols-[min(15rem,24%)_minmax(0,1fr)_minmax(min(26rem,40%),var(--side))]"
				style:--side={spacious ? '44%' : '30%'}
			>
				<div
					class={[
						'flex-col overflow-y-auto border-line bg-bark lg:border-r',
						shownIf(studio.view === 'Files')
					]}
				>
					<FilesPane />
				</div>
				<div class={['min-w-0 flex-col', shownIf(studio.view === 'Write')]}>
					{#key drafts.folder}<WritePane />{/key}
				</div>
				<div
					class={['min-w-0 flex-col border-line bg-bark lg:border-l', shownIf(studio.view === studio.side)]}
				>
					<nav aria-label="Beside the editor" class="hidden flex-wrap border-b border-line lg:flex">
						{@render tabs(SIDES, studio.side)}
					</nav>
					<div class={['min-h-0 flex-1 flex-col', studio.side === 'Rehearse' ? 'flex' : 'hidden']}>
						<RehearsePane />
					</div>
					{#if studio.side === 'Map'}
						{#await import('./map/MapPane.svelte') then { default: MapPane }}
							<MapPane />
						{:catch}
							<p role="alert" class="p-4">
								The map could not be fetched. Reload the page when you are next online.
							</p>
						{/await}
					{:else if studio.side !== 'Rehearse'}
						{@const Pane = PANES[studio.side]}
						{#key Pane}<div class="min-h-0 flex-1 overflow-y-auto"><Pane /></div>{/key}
					{/if}
				</div>
			</div>
		{/if}
	</main>
	<nav
		aria-label="Parts of the studio"
		class="flex flex-wrap border-t border-line bg-bark pb-[env(safe-area-inset-bottom)] text-[0.8125rem] lg:hidden"
	>
		{@render tabs(VIEWS, studio.view)}
	</nav>
</div>

<AskBeforeOpening />
<AskToReplace bind:this={question} />

<style>
	.studio :global(.tab) {
		min-width: 44px;
		min-height: 44px;
		color: var(--color-faded);
		outline-offset: -2px;
	}

	.studio :global(.tab:hover) {
		color: var(--color-paper);
	}

	.studio :global(.tab[aria-pressed='true']) {
		color: var(--color-ember);
		box-shadow: inset 0 -2px var(--color-ember);
	}
</style>
