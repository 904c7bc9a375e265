<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t, tIn } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import Meter from '$lib/ui/parts/Meter.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readPlans } from '$lib/runtime/views/panels/making';
	import Medallion from '../parts/Medallion.svelte';
	import Needs from '../parts/Needs.svelte';
	import { stepsOf } from '../parts/wording';
	import Workspace from '../parts/Workspace.svelte';

	const session = getSession();
	const plans = $derived(session.read(readPlans));
</script>

<Workspace>
	<p class="note">
		{t('Work goes on step by step while you stay and the materials last. Half-built things keep.')}
	</p>
	<ul class="grid grid-cols-1 gap-2 @lg:grid-cols-2">
		{#each plans as { type, name, use, steps, stepsDone, finished, suits, toFinish } (type)}
			<li class="card grid grid-cols-1 content-between gap-2">
				<div class="flex flex-wrap gap-3">
					<Medallion piece={lazyArt('buildings', type)} />
					<div class="min-w-0 grow basis-32">
						<h3 class="font-bold">{capitalise(t(name))}</h3>
						<p class="note leading-tight">{t(use)}</p>
					</div>
				</div>
				{#if finished}
					<p class="text-sm text-moss">{t('Standing here.')}</p>
				{:else if !suits}
					<p class="note">{t('It will not stand on this ground.')}</p>
				{:else}
					{#if stepsDone > 0}
						<Meter
							label={capitalise(t(name))}
							value={stepsDone}
							max={steps}
							text={stepsOf(stepsDone, steps)}
						/>
					{/if}
					<div class="flex flex-wrap items-center justify-between gap-2">
						<Needs needs={toFinish} />
						<ActionButton
							command={{ do: 'build', type, carryOn: true }}
							primary
							ondone={closePanel}
							aria-label={t('Build {building}', { building: name })}
						>
							{tIn('verb', 'Build')}
						</ActionButton>
					</div>
				{/if}
			</li>
		{/each}
	</ul>
</Workspace>
