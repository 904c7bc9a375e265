<script lang="ts">
	import { isAbout, tableOf } from '$lib/authoring/file-names';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { downloadFile, downloadZip } from '../download';
	import FileButton from '$lib/ui/packs/FileButton.svelte';
	import PackForm from '../packs/PackForm.svelte';
	import ShareButton from '../packs/ShareButton.svelte';
	import TranslateDialog from '../packs/TranslateDialog.svelte';
	import ShippedFiles from '../shipped/ShippedFiles.svelte';
	import { DATA_STARTERS, STARTERS, THREAD_STORY } from '../starters';
	import { getStudio } from '../studio.svelte';

	const studio = getStudio();
	const { drafts } = studio;
	let deleting = $state(false);
	let translating = $state(false);
	let browsing = $state(false);
	const name = $derived(drafts.pack?.name ?? '');

	function begin(name: string, text: string): void {
		drafts.create(name, text);
		studio.goTo(drafts.path, 1);
	}

	function beginData(name: string, text: string): void {
		// A recipe needs something to make.
		if (name === 'recipes') drafts.createData('items', DATA_STARTERS.items);
		// And a thread, something to tell.
		const first = name === 'threads' && !drafts.files.some(({ path }) => tableOf(path) === name);
		if (first && !drafts.find(THREAD_STORY.path)) void drafts.put(THREAD_STORY);
		drafts.createData(name, text);
		studio.goTo(drafts.path, 1);
	}

	function remove(): void {
		deleting = false;
		void drafts.remove(drafts.path);
	}
</script>

{#snippet starter(name: string, onclick: () => void)}
	<button type="button" class="btn px-1 capitalize" aria-label="New {name}" {onclick}>{name}</button>
{/snippet}

<div class="flex min-h-full flex-col gap-5 p-3">
	<PackForm />
	<section>
		<h2 class="heading mb-1 px-1">Your files</h2>
		<ul>
			{#each drafts.files as { path } (path)}
				<li>
					<button
						type="button"
						class={['row font-bold', path === drafts.path && 'bg-raised']}
						aria-current={path === drafts.path}
						onclick={() => studio.goTo(path, 1)}
					>
						<span class="truncate">{path}</span>
						{#if studio.hasErrors(path)}<span class="text-xs font-normal text-danger">errors</span>{/if}
					</button>
					{#if path === drafts.path}
						<ul class="my-1 ml-3 border-l border-line pl-1">
							{#each studio.openEntrances as { id, name, line, from }, index (index)}
								<li>
									<button type="button" class="row text-sm" onclick={() => studio.goTo(path, line)}>
										<span class={['truncate', from && 'pl-3 text-faded']}>{name || id}</span>
										<span class="max-w-1/2 shrink-0 truncate text-xs text-faded">
											{studio.openStorylets.find((storylet) => storylet.id === id)?.on.join(', ')}
										</span>
									</button>
								</li>
							{/each}
						</ul>
					{/if}
				</li>
			{/each}
		</ul>
	</section>

	<section>
		<h2 class="heading mb-2 px-1">Begin a new</h2>
		<div class="grid grid-cols-2 gap-2 text-sm">
			{#each Object.entries(STARTERS) as [name, text] (name)}
				{@render starter(name, () => begin(name, text))}
			{/each}
			{@render starter('character', () => ((studio.dressing = ''), studio.show('Cast')))}
			{#each Object.entries(DATA_STARTERS) as [name, text] (name)}
				{@render starter(name, () => beginData(name, text))}
			{/each}
		</div>
		<div class="mt-2 grid gap-2 text-sm">
			<FileButton label="Add a picture" onchoose={(files) => studio.open(files)} />
			<button type="button" class="btn" onclick={() => studio.openExample()}>Open the example pack</button>
			<button type="button" class="btn" onclick={() => (browsing = true)}>
				Copy one of the game's files
			</button>
		</div>
	</section>

	<section class="mt-auto grid gap-2 text-sm">
		<h2 class="heading px-1">In and out</h2>
		<FileButton label="Open .ink or zip" onchoose={(files) => studio.open(files)} />
		<FileButton label="Open a folder" folder onchoose={(files) => studio.open(files)} />
		{#if drafts.open}
			{@const file = drafts.open}
			<button type="button" class="btn" onclick={() => downloadFile(file)}>Download this file</button>
			<button type="button" class="btn" onclick={() => downloadZip(name, drafts.files)}>
				Download all as a zip
			</button>
			<ShareButton />
			<button type="button" class="btn" onclick={() => (translating = true)}>Translate</button>
			{#if !isAbout(file.path)}
				<button type="button" class="btn btn-quiet text-danger" onclick={() => (deleting = true)}>
					Delete this file
				</button>
			{/if}
		{/if}
	</section>
</div>

{#if translating}<TranslateDialog onclose={() => (translating = false)} />{/if}
{#if browsing}<ShippedFiles onclose={() => (browsing = false)} />{/if}
{#if deleting}
	<Confirm
		question="Delete {drafts.path}?"
		confirm="Delete"
		onconfirm={remove}
		oncancel={() => (deleting = false)}
	>
		<p>Unless you have downloaded it, it will be gone for good.</p>
	</Confirm>
{/if}

<style>
	.row {
		display: flex;
		width: 100%;
		min-height: 44px;
		align-items: center;
		justify-content: space-between;
		gap: 0.5rem;
		padding: 0 0.6rem;
		border-radius: 0.6rem;
		text-align: left;
	}

	.row:hover {
		color: var(--color-ember);
	}

	@media (pointer: fine) {
		.row {
			min-height: 32px;
		}
	}
</style>
