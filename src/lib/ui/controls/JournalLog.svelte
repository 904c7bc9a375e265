<script lang="ts">
	import { t } from '$lib/language';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/runtime/session';
	import { lastInTurn } from '$lib/runtime/session/next-task';

	const session = getSession();
</script>

<!-- The latest entries, for a screen reader to look back over. The announcer has read each out already.
	They are filled in after the first picture, which need not wait for forty lines that nobody sees. -->
<div role="log" aria-label={t('Journal')} aria-live="off" class="sr-only">
	{#await lastInTurn() then}
		{#each session.recent as line (line.id)}
			<p>{line.name ? `${t(line.name)}: ` : ''}<LineText {line} /></p>
		{/each}
	{/await}
</div>
