<script lang="ts" module>
	import { resolve } from '$app/paths';
	import type { SourceFile } from '$lib/story/source';

	/** Kept while the page is open, so that the warning is given once. */
	let files: SourceFile[] | undefined = $state.raw();
</script>

<script lang="ts">
	import { isInk } from '$lib/authoring/file-names';
	import { modal } from '$lib/ui/parts/modal';
	import { getStudio } from '../studio.svelte';
	import { pathOfCopy } from './copies';

	const { onclose }: { onclose: () => void } = $props();
	const studio = getStudio();
	const id = $props.id();
	let dialog: HTMLDialogElement;
	let status = $state('');
	let filter = $state('');
	let reading: SourceFile | undefined = $state.raw();
	const found = $derived.by(() => {
		const wanted = filter.trim().toLowerCase().replaceAll('’', "'");
		const has = (text: string): boolean => text.toLowerCase().includes(wanted);
		return (files ?? [])
			.toSorted((a, b) => Number(isInk(b.path)) - Number(isInk(a.path)))
			.flatMap((file) => {
				const lines = wanted && has(file.text) ? file.text.split('\n') : [];
				const at = lines.findIndex(has);
				return at >= 0 || has(file.path) ? { file, line: at + 1, excerpt: lines[at] } : [];
			});
	});

	async function fetchFiles(): Promise<void> {
		status = 'Fetching…';
		try {
			files = await (await fetch(`${resolve('/')}studio/shipped.json`)).json();
		} catch {
			status =
				'They could not be fetched. They are not kept for offline use, so try again when you are online.';
		}
	}

	function open(file: SourceFile, line: number): void {
		if (!isInk(file.path)) return void (reading = file);
		const path = pathOfCopy(file.path);
		dialog.close();
		studio.outcome = undefined;
		studio.opening.offerFiles([{ path, text: file.text }]);
		if (!studio.opening.question) studio.goTo(path, line || 1);
	}
</script>

<dialog
	bind:this={dialog}
	aria-labelledby={id}
	class={[
		'm-auto max-h-[calc(100dvh-24px)] w-[min(42rem,100vw-24px)] max-w-none flex-col gap-3 rounded-2xl border border-line bg-bark p-4 text-paper backdrop:bg-black/70 open:flex',
		files && 'h-[44rem]'
	]}
	{onclose}
	{@attach modal(() => onclose())}
>
	<h2 {id} class="text-xl leading-tight font-bold">
		{reading?.path ?? (files ? "The game's files" : 'Spoilers ahead')}
	</h2>
	{#if !files}
		<p>The game's files hold the whole story, endings and all. Even their names give things away.</p>
		<p role="status" class="note">{status}</p>
	{:else if reading}
		<p class="text-sm text-faded">
			A pack adds to the game's data and cannot change it, so this file opens only to be read. An entry of the
			cast, items, recipes, places or threads can be copied into yours, under an id of its own.
		</p>
		<textarea
			readonly
			aria-label="Data file"
			class="field min-h-0 flex-1 resize-none font-mono text-xs"
			value={reading.text}
			{@attach (field) => field.focus()}></textarea>
	{:else}
		<input
			type="search"
			class="field"
			aria-label="Search the game's files"
			placeholder="A file's name, or words that you have heard"
			bind:value={filter}
			{@attach (field) => field.focus()}
		/>
		<ul class="min-h-0 flex-1 overflow-y-auto">
			{#each found as { file, line, excerpt } (file.path)}
				<li>
					<button
						type="button"
						class="block min-h-[44px] w-full border-b border-line px-2 py-1 text-left -outline-offset-2 hover:bg-raised"
						onclick={() => open(file, line)}
					>
						<b>{file.path}</b>
						{#if excerpt}<span class="block truncate text-sm text-faded">{excerpt}</span>{/if}
					</button>
				</li>
			{:else}
				<li class="note p-2">No file has those words in it.</li>
			{/each}
		</ul>
	{/if}
	<div class="flex flex-wrap justify-end gap-2">
		{#if reading}<button type="button" class="btn" onclick={() => (reading = undefined)}>
				All files
			</button>{/if}
		<button type="button" class="btn" onclick={() => dialog.close()}>Close</button>
		{#if !files}<button type="button" class="btn btn-primary" onclick={fetchFiles}>
				Show them anyway
			</button>{/if}
	</div>
</dialog>
