<script lang="ts">
	import { t, tIn } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { isCall, readCompany } from '$lib/runtime/views/panels/company';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import Fold from '../parts/Fold.svelte';
	import Section from '../parts/Section.svelte';
	import Job from './Job.svelte';
	import Notice from './Notice.svelte';

	const session = getSession();
	const { next, call, breakMinutes, current, jobs, scripts, past, takings } = $derived(
		session.read(readCompany)
	);
	const place = $derived(session.view.valley.scene.place);
	const revivals = $derived(scripts.filter(({ revival }) => revival));
</script>

{#snippet choice(some: typeof scripts)}
	<ul class="grid grid-cols-1 gap-2">
		{#each some as { play, title, about, revival } (play)}
			<li class="card grid grid-cols-1 gap-1">
				<b class="text-lg leading-tight">{t(title)}</b>
				<p class="leading-tight">{t(about)}</p>
				<ActionButton
					command={{ do: 'choose_play', play }}
					explain
					aria-label={t(revival ? 'Revive it: {play}' : 'Put it on: {play}', { play: title })}
					ondone={closePanel}
				>
					{tIn('a play', revival ? 'Revive it' : 'Put it on')}
				</ActionButton>
			</li>
		{/each}
	</ul>
{/snippet}

<div class="mx-auto grid max-w-xl grid-cols-1 gap-5">
	{#if current}
		<div class="on-paper rounded-sm bg-bark p-[5px] text-paper">
			<div class="border-4 border-double border-paper/70 px-[8px] py-3 text-center">
				<h3 class="text-xl leading-none font-bold tracking-wide uppercase">{t(current.title)}</h3>
				<p class="mt-1 leading-tight italic">{t(current.about)}</p>
				{#if current.star}<p class="mt-1">{t('With {star}.', { star: current.star })}</p>{/if}
			</div>
		</div>
	{/if}
	{#if next}
		<div class="grid grid-cols-1 gap-2">
			{#if next.step !== 'job'}<p class="leading-tight">{call && t(call)}</p>{/if}
			{#if breakMinutes}
				<p class="note">
					{t('The company is taking a break. If you are staying, minutes until they are back: {minutes}.', {
						minutes: breakMinutes
					})}
				</p>
			{/if}
			{#if place !== next.at}
				<ActionButton command={{ do: 'travel', place: next.at }} ondone={closePanel}>
					{t('Go there')}
				</ActionButton>
			{:else if isCall(next.step)}
				<ActionButton command={{ do: 'take_call' }} primary ondone={closePanel}>
					{tIn('theatre', 'Take the call')}
				</ActionButton>
			{/if}
		</div>
	{/if}
	{#if scripts.length > revivals.length}
		<Section title={t('Scripts in hand')}>
			{@render choice(scripts.filter(({ revival }) => !revival))}
		</Section>
	{/if}
	{#if revivals.length}
		<Fold title={t('Revive a play, with another cast')} open={scripts.length === revivals.length}>
			{@render choice(revivals)}
		</Fold>
	{/if}
	{#each jobs as job (job.job)}<Job {job} />{/each}
	{#if current?.done.length}
		<Section title={tIn('jobs', 'Done')}>
			<ul>
				{#each current.done as label, place (place)}<li>{t(label)}</li>{/each}
			</ul>
		</Section>
	{/if}
	{#if past.length}
		<Section title={t('The theatre')}>
			{#each takings.mended as name (name)}<p>{t('Mended: {thing}.', { thing: name })}</p>{/each}
			<p>{t('Purses in hand: {count}.', { count: takings.purses })}</p>
			{#if takings.next}<p class="note">
					{t('Next to mend: {thing}. Purses needed: {count}.', {
						thing: takings.next.name,
						count: takings.next.purses
					})}
				</p>{/if}
		</Section>
		<Section title={t('First nights')}>
			{#each past as opening, place (place)}<Notice {opening} open={place === 0 && !current} />{/each}
		</Section>
	{/if}
</div>
