<script lang="ts">
	import { directionOf } from '$lib/story/text/scripts';
	import { announcements } from './announcements.svelte';
	import { languageOf } from './language';

	// An open panel makes the page behind it inert, so it has an announcer of its own. Neither repeats the other.
	const before = announcements.lines.at(-1)?.id ?? -1;
</script>

<div class="sr-only" aria-live="polite" aria-relevant="additions" data-announcer>
	{#each announcements.lines.filter(({ id }) => id > before) as { id, text, lang } (id)}
		<p><span dir={directionOf(text)} lang={languageOf(text) ?? lang}>{text}</span></p>
	{/each}
</div>
