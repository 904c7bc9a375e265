<script lang="ts">
	import { isInk } from '$lib/authoring/file-names';
	import { counted } from '$lib/kernel/wording';
	import { getStudio } from '../studio.svelte';
	import { silencing, standingOf } from './copies';

	const NAMED = 4;
	const studio = getStudio();
	const { drafts, rehearsal } = studio;
	const standing = $derived.by(() => {
		const known = rehearsal.shipped.length && studio.checked.some(({ path }) => path === drafts.path);
		const ids = studio.openStorylets.map(({ id }) => id);
		return known && isInk(drafts.path) ? standingOf(drafts.path, ids, rehearsal.shipped) : undefined;
	});
	const left = $derived(standing?.left.filter(({ knot }) => knot) ?? []);

	function silence(): void {
		if (drafts.open)
			void drafts.put({ path: drafts.path, text: `${drafts.open.text.trimEnd()}\n${silencing(left)}` });
	}
</script>

{#if standing}
	<div
		role="note"
		class="flex flex-wrap items-center gap-x-3 border-b border-line bg-bark px-4 py-1.5 text-sm text-faded"
	>
		<p class="flex-[1_1_14rem]">
			{#if standing.original}
				Each storylet here plays in place of its namesake in the game's {standing.original}.
			{:else}
				The game has no file of this name, so these storylets play beside the game's, and replace none.
			{/if}
			{#if left.length}
				<b class="text-ember">
					The game's own will still play for {counted(left.length, 'storylet')} missing here:
					{left
						.slice(0, NAMED)
						.map(({ knot }) => knot)
						.join(', ')}{left.length > NAMED ? '…' : '.'}
				</b>
			{/if}
		</p>
		{#if left.length}
			<button type="button" class="btn" disabled={studio.checked !== drafts.files} onclick={silence}>
				Silence {left.length > 1 ? 'them' : 'it'}
			</button>
		{/if}
	</div>
{/if}
