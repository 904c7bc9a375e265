<script lang="ts">
	import { collecting } from '$lib/authoring/file-error';
	import { baseName } from '$lib/authoring/file-names';
	import { readPicture } from '$lib/authoring/world/read-pictures';
	import type { SourceFile } from '$lib/story/source';

	const { file }: { file: SourceFile } = $props();
	const picture = $derived(collecting([], () => readPicture(file)));
	const name = $derived(baseName(file.path));
</script>

<figure class="flex min-h-0 flex-1 flex-col items-center justify-center gap-3 border-b border-line p-4">
	{#if picture}
		<!-- The light ground shows a dark cut-out. -->
		<img
			src={picture.url}
			alt={picture.description}
			class="min-h-0 max-w-full rounded-xl bg-[#e9c9a0] object-contain p-3"
		/>
		<figcaption class="text-center text-sm text-faded">
			{Math.round(picture.width)} × {Math.round(picture.height)}. End a line with
			<code class="text-xs text-moon"># image: {name}</code>, or give a character, item or place
			<code class="text-xs text-moon">picture: {name}</code>.
		</figcaption>
	{:else}
		<figcaption class="text-danger">This picture cannot be shown. The reason is below.</figcaption>
	{/if}
</figure>
