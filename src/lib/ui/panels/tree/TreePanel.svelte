<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import { readTreeWeek } from '$lib/runtime/views/panels/tree';
	import FlipBook from './FlipBook.svelte';
	import Planting from './Planting.svelte';
	import Rings from './Rings.svelte';

	const session = getSession();
	const now = $derived(session.read(readTreeWeek));
</script>

<div class="mx-auto grid max-w-xl grid-cols-1 gap-6">
	{#if now}
		<FlipBook {now} />
		<Rings />
	{:else}
		<Planting />
	{/if}
</div>
