<script lang="ts">
	import LineText from './LineText.svelte';
	import { announcements } from './announcements.svelte';

	// An open panel makes the page behind it inert, so it has an announcer of its own. Neither repeats the other.
	const before = announcements.lines.at(-1)?.id ?? -1;
</script>

<div class="sr-only" aria-live="polite" aria-relevant="additions" data-announcer>
	{#each announcements.lines.filter(({ id }) => id > before) as { id, text } (id)}<p>
			<LineText line={{ text }} />
		</p>{/each}
</div>
