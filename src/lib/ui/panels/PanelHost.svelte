<script lang="ts">
	import { page } from '$app/state';
	import { t } from '$lib/language';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { closePanel, openPanel } from '$lib/ui/parts/panel';
	import Announcer from '$lib/ui/parts/Announcer.svelte';
	import { getSession } from '$lib/runtime/session';
	import { isCached } from '$lib/runtime/offline/cached';
	import { fromWhen } from '$lib/ui/parts/from-when.svelte';
	import Caption from './Caption.svelte';
	import { loadAhead, loadPanel, LOW, PAIRS, PAPER, TITLES } from './catalogue';
	import './utilities.css';

	const session = getSession();
	const name = $derived(page.state.panel);
	const pair = $derived(PAIRS.find((names) => name && names.includes(name)) ?? []);
	const cutscene = $derived(session.view.cutscene);
	let dialog: HTMLDialogElement;

	$effect(() => {
		notice.clear();
		if (!name) dialog.close();
		else if (!dialog.open) dialog.showModal();
		else if (!dialog.contains(document.activeElement)) dialog.querySelector('h2')?.focus();
	});

	$effect(() => {
		if (cutscene) closePanel();
	});

	// Until the site is cached, a download ahead would hold up the story.
	const settled = fromWhen(() => !session.view.house && session.storyReady && isCached());
	$effect(() => {
		if (settled.current) void loadAhead();
	});
</script>

<!-- A click lands on the dialog itself only from its backdrop; Escape does the same by keyboard. -->
<dialog
	bind:this={dialog}
	aria-labelledby="panel-title"
	data-low={name && LOW.includes(name) ? '' : undefined}
	class="sheet mx-auto mt-auto mb-0 h-[calc(100dvh-max(56px,env(safe-area-inset-top)+12px))] max-h-none w-full max-w-3xl flex-col rounded-t-[24px] border-t border-line bg-bark text-paper backdrop:bg-black/45 open:flex portrait:data-low:max-h-[max(60dvh,30rem)] wide:mr-0 wide:h-dvh wide:w-[min(100vw-48px,42rem)] wide:max-w-none wide:rounded-none wide:border-t-0 wide:border-l wide:pr-[env(safe-area-inset-right)]"
	class:on-paper={name && PAPER.includes(name)}
	onclose={() => name && !dialog.open && closePanel()}
	onclick={({ target }) => target === dialog && closePanel()}
>
	{#if name}
		<div class="flex items-center gap-[4px] border-b border-line py-[6px] pe-[8px] ps-[16px]">
			<div class="flex min-w-0 grow flex-wrap items-center justify-between gap-x-[6px]">
				<!-- svelte-ignore a11y_autofocus (a dialog must put the focus somewhere, and its name is the place to begin) -->
				<h2
					id="panel-title"
					class="text-[min(1.5rem,9vw,9dvh)] font-bold outline-none"
					tabindex="-1"
					autofocus
				>
					{t(TITLES[name])}
				</h2>
				<div class="flex min-w-0 flex-wrap gap-x-[6px] empty:hidden">
					{#each pair.filter((other) => other !== name) as other, place (place)}
						<button
							type="button"
							class="btn gap-[6px] px-[12px] py-0 text-[min(1.0625rem,6vw,6dvh)]"
							onclick={() => openPanel(other)}
						>
							{t(TITLES[other])}<span aria-hidden="true">›</span>
						</button>
					{/each}
				</div>
			</div>
			<button type="button" class="btn btn-quiet shrink-0 p-0" aria-label={t('Close')} onclick={closePanel}>
				<Icon name="close" />
			</button>
		</div>
		{#key name}
			<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, and may hold nothing but text) -->
			<div
				data-panel
				tabindex="0"
				class="@container relative min-h-0 grow overflow-y-auto overscroll-contain p-[16px] pb-[max(16px,env(safe-area-inset-bottom))] -outline-offset-2"
			>
				{#await loadPanel(name) then Panel}
					<Panel />
				{:catch}
					<p role="alert">
						{t('This page could not be fetched. Check the connection, then reload the game.')}
					</p>
				{/await}
			</div>
		{/key}
		<Caption />
		<Announcer />
	{/if}
</dialog>

<style>
	.sheet[open] {
		animation: rise 0.22s ease-out;
	}

	@keyframes rise {
		from {
			transform: translateY(24px);
		}
	}
</style>
