<script lang="ts">
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/ui/session';
	import { metersThatMatter } from './meters';

	const session = getSession();
	let showing: string[] = [];
	const meters = $derived.by(() => {
		const now = metersThatMatter(session.game, showing);
		showing = now.map(({ label }) => label);
		return now;
	});
</script>

<div
	class="grid grid-cols-[repeat(auto-fill,minmax(min(6.5rem,100%),1fr))] gap-x-3.5 gap-y-1.5 wide:short:auto-cols-[minmax(0,7rem)] wide:short:grid-flow-col wide:short:grid-cols-none wide:short:gap-x-2 wide:short:whitespace-nowrap"
>
	{#each meters as meter (meter.label)}
		<div class="appear"><Meter {...meter} /></div>
	{/each}
</div>
