<script lang="ts">
	import { offeredActions } from '$lib/ui/actions/offered';
	import Tile from '$lib/ui/actions/Tile.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/ui/session';

	const session = getSession();
</script>

<p class="note mb-3">Everything that makes sense here and now.</p>
<div class="tiles">
	{#each offeredActions(session.game) as action (action.id)}
		<Tile action={{ ...action, key: undefined }} onsent={closePanel} />
	{/each}
</div>
