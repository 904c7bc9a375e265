<script lang="ts">
	import { flat } from '$lib/art/scenery/flats';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { ProductionView } from '$lib/runtime/views/panels/company';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';
	import Section from '../parts/Section.svelte';

	const { job }: { job: ProductionView['jobs'][number] } = $props();
	const session = getSession();
	const isForBeasts = $derived(job.ways.every(({ form }) => form));
</script>

<Section title={t(job.title)}>
	<p class="mb-2 leading-tight">{t(job.asks)}</p>
	<ul class="grid grid-cols-1 gap-[6px]">
		{#each job.ways as { way, label, takes, shows, fine, form } (way)}
			<li>
				<ActionButton
					command={{ do: 'do_job', job: job.job, way }}
					class="w-full flex-wrap justify-start text-start"
					explain={!form}
					ondone={closePanel}
				>
					{#if shows}
						<svg
							viewBox="-85 -140 170 148"
							class="h-[48px] shrink-0 rounded-md bg-[#ffd88c]"
							aria-hidden="true"
						>
							<StillPiece piece={flat(shows, fine)} />
						</svg>
					{/if}
					<span class="min-w-0 flex-[1_1_8rem] leading-tight">
						{t(label)}
						{#if takes}<span class="note block">{t('It takes {goods}.', { goods: takes })}</span>{/if}
						{#if form}<span class="note block">
								{t('As the {beast}.', { beast: session.data.forms[form].name })}
							</span>{/if}
					</span>
				</ActionButton>
			</li>
		{/each}
	</ul>
	{#if isForBeasts}
		<p class="note my-2">
			{t(
				'Two monster meals bring on one beast or another. An idol, which takes one to make, brings its own.'
			)}
		</p>
		<ActionButton command={{ do: 'open_hamper' }}>{t('Open the hamper')}</ActionButton>
	{/if}
</Section>
