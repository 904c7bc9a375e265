<script lang="ts">
	import { t } from '$lib/language';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import CallSheetButton from './CallSheetButton.svelte';
	import Offers from './Offers.svelte';

	const session = getSession();
	const { day, phase, fullMoon, meters, ailments } = $derived(session.view.valley.status);
	const when = $derived.by(() => {
		if (fullMoon) return t('Day {day}, full moon', { day });
		if (phase === 'day') return t('Day {day}', { day });
		return t(phase === 'dusk' ? 'Day {day}, dusk' : 'Day {day}, night', { day });
	});
	const ailing = $derived(ailments.map((name) => t(name)).join(', '));
</script>

<!-- Above the picture: the place, the day and the meters. -->
<header
	class="status-bar gutter relative z-1 grid items-center gap-x-6 gap-y-0.5 bg-night py-[6px] wide:grid-cols-2 short:py-[3px]"
>
	<Offers />
	<!-- On a phone on its side an offer takes its place, since the picture has no height to spare. -->
	<div
		class="flex flex-wrap items-baseline justify-between gap-x-3 wide:justify-start short:wide:[[data-offer]+&]:sr-only"
	>
		<h2 class="text-[1.3em] leading-tight font-bold roomy:text-[1.6em]">
			{t(session.view.valley.scene.placeName)}
		</h2>
		<p class="ms-auto flex items-center gap-1.5 text-faded wide:ms-0">
			{when}
			<Icon name={phase === 'day' ? 'sun' : phase === 'dusk' ? 'dusk' : 'moon'} size={16} />
		</p>
		{#if session.view.valley.callSheetUp}<CallSheetButton />{/if}
	</div>
	<div class="grid grid-cols-3 gap-x-[12px] wide:w-full wide:max-w-lg wide:justify-self-end">
		{#each meters as meter (meter.label)}
			<div class="appear"><Meter {...meter} terse /></div>
		{/each}
	</div>
	{#if ailing}
		{#key ailing}
			<p
				class="absolute top-full start-[12px] mt-[12px] rounded-full bg-night px-2.5 font-bold text-danger"
				{@attach obstacle}
			>
				{ailing}
			</p>{/key}
	{/if}
</header>

<style>
	.status-bar {
		font-size: min(0.9375rem, 5.6vmin);
		--text-sm: 1em;
	}
	.status-bar::after {
		content: '';
		position: absolute;
		inset: calc(100% - 1px) 0 auto;
		height: 9px;
		background: radial-gradient(14px 9px at 50% 0, var(--color-night) 94%, transparent) 50% 0 / 26px 9px;
	}
</style>
