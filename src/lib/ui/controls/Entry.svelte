<script lang="ts">
	import type { JournalLine } from '$lib/game/journal/journal';

	const { entry }: { entry: JournalLine } = $props();
</script>

{#if entry.name}
	<p class="pl-4 -indent-4"><b class="speaker text-ember">{entry.name}</b> {entry.text}</p>
{:else}
	<p class="pl-4 -indent-4 text-faded italic">{entry.text}</p>
{/if}
