<script lang="ts">
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { getSession } from '$lib/runtime/session';
	import { metersThatMatter } from '$lib/runtime/views/meters';

	const session = getSession();
	let showing: string[] = [];
	const meters = $derived.by(() => {
		const now = metersThatMatter(session.game, showing);
		showing = now.map(({ label }) => label);
		return now;
	});
</script>

<div class="grid grid-cols-3 gap-x-[12px] wide:w-full wide:max-w-lg wide:justify-self-end">
	{#each meters as meter (meter.label)}
		<div class="appear"><Meter {...meter} terse /></div>
	{/each}
</div>
