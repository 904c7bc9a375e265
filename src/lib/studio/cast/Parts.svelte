<script lang="ts">
	import { getStudio } from '../studio.svelte';
	import type { Character } from './characters';
	import { playsIn, recast, scenesIn, type WrittenScene } from './edits';

	const { character }: { character: Character } = $props();
	const { drafts } = getStudio();
	const scenes = $derived(scenesIn(drafts.files));

	function give(scene: WrittenScene, plays: boolean): void {
		const text = recast(drafts.find(scene.path)?.text ?? '', scene, character.name, plays);
		void drafts.put({ path: scene.path, text });
	}
</script>

<fieldset class="mt-3 min-w-0 text-sm">
	<legend class="text-faded">Plays a part as themselves in</legend>
	{#each scenes as scene, index (index)}
		<label class="flex min-h-[44px] items-center gap-2">
			<input
				type="checkbox"
				class="size-5 shrink-0"
				checked={playsIn(scene, character.name)}
				onchange={({ currentTarget }) => give(scene, currentTarget.checked)}
			/>
			{scene.title}
		</label>
	{:else}
		<p class="note">There is no scene yet. Begin a play, under Files.</p>
	{/each}
</fieldset>
