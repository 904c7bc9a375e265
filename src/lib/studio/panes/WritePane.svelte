<script lang="ts">
	import { counted } from '$lib/kernel/wording';
	import { isPicture } from '$lib/authoring/file-names';
	import { strangersIn } from '../cast/strangers';
	import AddToCast from '../cast/AddToCast.svelte';
	import FindBar from '../find/FindBar.svelte';
	import CopyNote from '../shipped/CopyNote.svelte';
	import PicturePreview from './PicturePreview.svelte';
	import Editor from '../editor/Editor.svelte';
	import { getStudio } from '../studio.svelte';

	const studio = getStudio();
	const { drafts } = studio;
	const { problems, storylets, lines, words } = $derived(studio.report);
	const strangers = $derived(strangersIn(studio.report, drafts.path));
	const SHOWN = 100;
	let editor: Editor | undefined = $state();

	function rename(input: HTMLInputElement): void {
		const refusal = drafts.rename(input.value);
		studio.outcome = refusal ? { message: refusal, problems: [], failed: true } : undefined;
		input.value = drafts.path;
	}
</script>

{#if drafts.open}
	<div class="flex flex-wrap items-center gap-x-3 border-b border-line pr-4 pl-2">
		<input
			aria-label="File name"
			class="min-h-[44px] min-w-0 flex-[1_1_7rem] rounded-lg bg-transparent px-2 font-bold -outline-offset-2 hover:bg-bark"
			value={drafts.path}
			autocapitalize="off"
			spellcheck="false"
			onchange={({ currentTarget }) => rename(currentTarget)}
		/>
		<p class="note">{drafts.trouble ? 'Not saved' : drafts.pending ? 'Saving…' : 'Saved on this device'}</p>
		<button
			type="button"
			class="min-h-[44px] min-w-[44px] text-sm text-ember"
			aria-expanded={studio.finding}
			onclick={() => (studio.finding = !studio.finding)}
		>
			Find
		</button>
		<button
			type="button"
			class="min-h-[44px] min-w-[44px] text-sm text-ember lg:hidden"
			onclick={() => editor?.undoEdit()}
		>
			Undo
		</button>
	</div>
	{#if studio.finding}<FindBar />{/if}
	<CopyNote />
	{#if isPicture(drafts.path)}<PicturePreview file={drafts.open} />{/if}
	<Editor bind:this={editor} />
{:else}
	<p class="note m-auto p-6 text-center">No file is open. Begin one from a starting point, under Files.</p>
{/if}
<section aria-label="Problems" class="max-h-[30%] shrink-0 overflow-y-auto border-t border-line bg-bark">
	<p role="status" class="px-4 py-1.5 text-sm text-faded">
		{#if studio.reported}
			<b class={problems.length ? 'text-danger' : 'text-moss'}>
				{problems.length ? counted(problems.length, 'problem') : 'No problems'}
			</b>
			· {counted(storylets.length, 'storylet')} · {counted(lines, 'line')} · {counted(words, 'word')}
		{:else}
			Not checked yet
		{/if}
	</p>
	{#if strangers.length}
		<div class="flex flex-wrap gap-2 px-4 pb-2">
			{#each strangers.slice(0, 6) as name (name)}<AddToCast {name} />{/each}
		</div>
	{/if}
	{#each problems.slice(0, SHOWN) as { file, line, severity, message }, index (index)}
		<button
			type="button"
			class="block min-h-[44px] w-full border-t border-line px-4 py-1 text-left text-sm -outline-offset-2 hover:bg-raised"
			onclick={() => drafts.find(file) && studio.goTo(file, line)}
		>
			<b class={severity === 'error' ? 'text-danger' : 'text-ember'}>
				{severity === 'error' ? 'Error' : 'Warning'}{file === drafts.path ? '' : ` in ${file}`}, line {line}:
			</b>
			{message}
		</button>
	{/each}
</section>
