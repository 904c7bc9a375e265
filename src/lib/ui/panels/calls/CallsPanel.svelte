<script lang="ts">
	import { t, tIn, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { callSheetView } from '$lib/runtime/views/panels/calls';
	import { openPanel } from '$lib/ui/parts/panel';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import PresentPicture from '$lib/ui/pictures/PresentPicture.svelte';
	import Fold from '../parts/Fold.svelte';
	import Coming from './Coming.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	/** What is further off is folded away, unless that would leave fewer calls than this. */
	const SOON = { days: 21, calls: 3 };

	const session = getSession();
	const { hand, empty, signed, player, coming, requests, inHand, kept } = $derived(
		session.read(callSheetView)
	);
	const soonDays = $derived(Math.max(SOON.days, coming[SOON.calls - 1]?.days ?? Infinity));
	const later = $derived(coming.filter(({ days }) => days > soonDays));
</script>

<div class="call-sheet mx-auto grid max-w-xl grid-cols-1 gap-5" data-hand={hand}>
	<p class="written border-b-4 border-double border-line pb-2 text-center font-bold">
		{player ? t('Calls for {player}', { player: verbatim(player) }) : t('Calls for the woodcutter')}
	</p>
	{#if requests.length}
		<section aria-labelledby="calls-asked">
			<h3 id="calls-asked" class="heading mb-2">{t('Asked of you')}</h3>
			<ul class="grid grid-cols-1 gap-2">
				{#each requests as { title }, index (index)}
					<li class="written flex items-baseline gap-[10px]">
						<span class="size-[14px] shrink-0 -rotate-3 border-2 border-current" aria-hidden="true"></span>
						<span class="min-w-0">{t(title)}</span>
					</li>
				{/each}
			</ul>
		</section>
	{/if}
	<section aria-labelledby="calls-coming">
		<h3 id="calls-coming" class="heading mb-2">{tIn('call sheet', 'Coming')}</h3>
		<Coming calls={coming.filter(({ days }) => days <= soonDays)} />
		{#if !coming.length}<p class="written">{t(empty)}</p>{/if}
		{#if later.length}
			<div class="mt-3 -mb-3 text-[0.9em]">
				<Fold title={t('Later in the year')}><Coming calls={later} /></Fold>
			</div>
		{/if}
	</section>
	{#if inHand.length}
		<section aria-labelledby="calls-in-hand">
			<h3 id="calls-in-hand" class="heading mb-1">{tIn('call sheet', 'In the middle of')}</h3>
			<ul>
				{#each inHand as { title, storylet, last } (storylet)}
					<li>
						<button
							type="button"
							class="flex min-h-[44px] w-full items-center justify-between gap-2 py-1 text-start"
							onclick={() => openPanel('book', storylet)}
						>
							<span class="min-w-0">
								<span class="written block">{t(title)}</span>
								<span class="block text-[0.8em] leading-tight text-faded">
									{t('Last time: {title}', { title: last })}
								</span>
							</span>
							<span class="text-ember" aria-hidden="true">›</span>
						</button>
					</li>
				{/each}
			</ul>
		</section>
	{/if}
	{#if kept.length}
		<section aria-labelledby="calls-kept">
			<h3 id="calls-kept" class="heading mb-2">{t('Festivals kept')}</h3>
			<ul class="tiles [--least:5.4rem] gap-2" {@attach widenTiles}>
				{#each kept as { title, storylet, keepsake, shows } (storylet)}
					<li>
						<button
							type="button"
							class="grid w-full grid-cols-1 justify-items-center gap-1 text-sm leading-tight"
							onclick={() => openPanel('book', storylet)}
						>
							{#if keepsake}
								<ItemPicture item={keepsake} size={56} />
							{:else}
								<PresentPicture name={shows} size={56} />
							{/if}
							<span class="max-w-full">{t(title)}</span>
						</button>
					</li>
				{/each}
			</ul>
		</section>
	{/if}
	<p class="written text-end text-[0.85em]">{t(signed)}</p>
</div>

<style>
	/* One sheet, held at the top by a brass pin. */
	.call-sheet {
		padding: 34px 16px 16px;
		border-radius: 3px;
		background:
			radial-gradient(circle at 50% 16px, #ffd88c 2px, #c98a2b 3px 6px, #241a1c 6.5px 7px, #0000 8px),
			var(--color-raised);
		box-shadow: 0 1px 4px #241a1c66;
		font-size: min(var(--text-lg), 9vw);
		overflow-wrap: break-word;
	}

	.call-sheet :global(.written) {
		color: var(--color-moon);
		font-style: italic;
		line-height: 1.25;
	}

	/* Her successor writes in green crayon, presses hard, and cannot keep level. */
	[data-hand='successor'] :global(.written) {
		color: #1f5c2c;
		font-style: normal;
		font-weight: bold;
		letter-spacing: 0.02em;
		rotate: -0.8deg;
	}

	[data-hand='successor'] :global(li:nth-child(even) .written) {
		rotate: 0.7deg;
	}
</style>
