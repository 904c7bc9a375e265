<script lang="ts">
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { getSession } from '$lib/ui/session';

	const session = getSession();
</script>

<!-- The latest entries, for a screen reader to look back over. The announcer has read each out already. -->
<div role="log" aria-label="Journal" aria-live="off" class="sr-only">
	{#each session.recent as line (line.id)}<p>{line.name ? `${line.name}: ` : ''}<LineText {line} /></p>{/each}
</div>
