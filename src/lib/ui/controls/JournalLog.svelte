<script lang="ts">
	import { getSession } from '$lib/ui/session';

	const session = getSession();
</script>

<!-- The latest entries, for a screen reader to look back over. The announcer has read each out already. -->
<div role="log" aria-label="Journal" aria-live="off" class="sr-only">
	{#each session.recent as { id, name, text } (id)}<p>{name ? `${name}: ` : ''}{text}</p>{/each}
</div>
