<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { page as route } from '$app/state';
	import { t } from '$lib/language';
	import { bookView, type Page } from '$lib/runtime/views/panels/book';
	import { openPanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { onBack } from '$lib/ui/parts/back.svelte';
	import NotesLink from '../notes/NotesLink.svelte';
	import { readTreeWeek } from '$lib/runtime/views/panels/tree';
	import FlipBook from '../tree/FlipBook.svelte';
	import Chapter from './Chapter.svelte';
	import OpenPage from './OpenPage.svelte';
	import Plate from './Plate.svelte';

	const session = getSession();
	const { chapters, hasPlaybill } = $derived(session.read(bookView));
	const tree = $derived(session.read(readTreeWeek));
	const pages = $derived(chapters.flatMap((chapter) => chapter.pages));
	const newest = $derived(
		pages.filter(({ portrait, item }) => !portrait && !item).toSorted((a, b) => b.heardAt - a.heardAt)[0]
	);
	const isSought = ({ readings }: Page): boolean =>
		readings.some(({ storylet }) => storylet === route.state.openAt);
	let opened = $state(untrack(() => pages.find(isSought)?.id ?? ''));
	const place = $derived(pages.findIndex(({ id }) => id === opened));
	const page = $derived(pages[place]);
	let root: HTMLElement;

	const open = ({ id }: Page): void => void (opened = id);

	async function close(): Promise<void> {
		const left = opened;
		opened = '';
		await tick();
		const plate = root.querySelector<HTMLElement>(`[data-page="${CSS.escape(left)}"]`);
		plate?.scrollIntoView({ block: 'center' });
		plate?.focus();
	}

	// Back and Escape turn back to the contents before they shut the book.
	const isOpen = $derived(Boolean(page));
	$effect(() => (isOpen ? onBack(close) : undefined));
	$effect(() => {
		const dialog = root.closest('dialog');
		if (!page || !dialog) return;
		return on(dialog, 'cancel', (event) => {
			event.preventDefault();
			void close();
		});
	});
</script>

<div bind:this={root} class="grid grid-cols-1 gap-6">
	{#if page}
		{#key page.id}
			<OpenPage {page} before={pages[place - 1]} after={pages[place + 1]} onturn={open} onclose={close} />
		{/key}
	{:else}
		{#if newest}
			<button type="button" class="block text-center" onclick={() => open(newest)}>
				<Plate page={newest} class="mb-2 aspect-[2/1] max-h-[40dvh]" />
				<span class="heading block">{t('The newest page')}</span>
				<span class="text-xl leading-tight italic">{t(newest.title)}</span>
			</button>
		{/if}
		<NotesLink />
		{#if tree}
			<FlipBook now={tree} />
			<button type="button" class="btn -mt-4" onclick={() => openPanel('tree')}>{t('Read its rings')}</button>
		{/if}
		{#each chapters as chapter (chapter.id)}<Chapter {chapter} onopen={open} />{/each}
		{#if hasPlaybill}
			<button type="button" class="btn" onclick={() => openPanel('playbill')}>{t('See the playbill')}</button>
		{/if}
	{/if}
</div>
