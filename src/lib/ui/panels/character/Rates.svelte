<script lang="ts">
	import type { MeterView } from '$lib/character/views/meters';
	import { capitalise } from '$lib/kernel/wording';
	import { t, verbatim } from '$lib/language';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { signed } from '$lib/runtime/views/panels/stat-wording';
	import type { Sheet } from '$lib/runtime/views/panels/character';
	import { METER_NAMES } from '../parts/names';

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
		const amount = { value: Math.round(meter.value), most: meter.max };
		return isStill(meter)
			? t('{value} of {most}', amount)
			: t('{value} of {most}, {change} a minute', { ...amount, change: verbatim(signed(meter.rate * 60)) });
	}
</script>

<ul class="grid grid-cols-1 gap-x-8 gap-y-3 @lg:grid-cols-2">
	{#each meters as meter (meter.name)}
		<li>
			<Meter
				label={capitalise(t(METER_NAMES[meter.name]))}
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
					{t('Dying has cost {percent}% of it. Sleep and remedies bring it back.', { percent: penalty })}
				</p>
			{/if}
		</li>
	{/each}
</ul>
<p class="note">
	{t('{amount} of {needed} experience towards the next level.', {
		amount: Math.floor(status.xp),
		needed: status.xpToNext
	})}
</p>
