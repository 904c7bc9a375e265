<script lang="ts">
	import type { MeterView } from '$lib/character/views/meters';
	import { capitalise } from '$lib/kernel/wording';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { signed } from '$lib/runtime/views/panels/stat-wording';
	import type { Sheet } from '$lib/runtime/views/panels/character';

	const { meters, status }: Pick<Sheet, 'meters' | 'status'> = $props();
	const penalty = $derived(Math.ceil(100 * status.penalty));

	function tone({ name, value, max, isNeed }: Sheet['meters'][number]): 'danger' | 'moon' | 'moss' | 'ember' {
		if (isNeed) return value >= 75 ? 'danger' : 'ember';
		if (name === 'wereness' || name === 'mana') return 'moon';
		return value <= max / 4 ? 'danger' : 'moss';
	}

	function isStill({ rate, value, max }: MeterView): boolean {
		return rate === 0 || (rate > 0 ? value >= max : value <= 0);
	}

	function reading(meter: MeterView): string {
		const amount = `${Math.round(meter.value)} of ${meter.max}`;
		return isStill(meter) ? amount : `${amount}, ${signed(meter.rate * 60)} a minute`;
	}
</script>

<ul class="grid grid-cols-1 gap-x-8 gap-y-3 @lg:grid-cols-2">
	{#each meters as meter (meter.name)}
		<li>
			<Meter
				label={capitalise(meter.name)}
				value={meter.value}
				max={meter.max}
				tone={tone(meter)}
				text={reading(meter)}
			/>
			{#if meter.rate === 0 || !isStill(meter)}
				<p class="mt-0.5 text-xs text-faded">
					{meter.why}
				</p>
			{/if}
			{#if meter.name === 'health' && penalty > 0}
				<p class="text-xs text-danger">
					Dying has cost {penalty}% of it. Sleep and remedies bring it back.
				</p>
			{/if}
		</li>
	{/each}
</ul>
<p class="note">{Math.floor(status.xp)} of {status.xpToNext} experience towards the next level.</p>
