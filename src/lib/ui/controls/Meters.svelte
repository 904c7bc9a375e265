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

<!-- Where height is short they squeeze into one row, so that a new meter moves no button. -->
<div
	class="grid grid-cols-[repeat(auto-fill,minmax(min(6.5rem,45%),1fr))] gap-x-3.5 gap-y-1.5 wide:auto-cols-[minmax(0,7.5rem)] wide:grid-flow-col wide:grid-cols-none roomy:grid-flow-row roomy:grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))]"
	class:crowded={meters.length > 3}
>
	{#each meters as meter (meter.label)}
		<div class="appear"><Meter {...meter} terse /></div>
	{/each}
</div>

<style>
	@media (max-height: 750px) and (orientation: portrait) {
		.crowded {
			grid-template-columns: repeat(auto-fill, minmax(min(4.5rem, 45%), 1fr));
			column-gap: 8px;
		}
	}
</style>
