<script lang="ts">
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { obstacle } from '$lib/ui/parts/obstacles';
	import { DAY_KINDS, dayName } from '$lib/ui/parts/day-name';

	const session = getSession();
	const day = $derived(session.view.ownDay);
</script>

<!-- A slip from her notes. It is no line of hers, so it is in no journal and on no card. -->
<div role="status" class="pointer-events-none absolute inset-x-[12px] top-[18px] z-1 flex justify-center">
	{#if day}
		<figure
			class="appear max-w-md min-w-0 -rotate-1 rounded-sm bg-paper px-[14px] py-[8px] text-[min(1.0625rem,4.6vmin)] leading-tight text-ink shadow-lg shadow-night/60"
			data-own-day
			{@attach obstacle}
		>
			<figcaption class="speaker">{dayName(day.date)}</figcaption>
			{#if day.words}
				<p class="italic" dir="auto" translate="no">{day.words}</p>
			{:else}
				<p>{t(DAY_KINDS[day.kind])}</p>
			{/if}
		</figure>
	{/if}
</div>
