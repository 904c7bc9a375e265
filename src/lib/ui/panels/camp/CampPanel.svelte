<script lang="ts">
	import { tick } from 'svelte';
	import { capitalise } from '$lib/kernel/wording';
	import { t, tIn, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readCamp } from '$lib/runtime/views/panels/camp';
	import { dayName } from '$lib/ui/parts/day-name';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import type { Command } from '$lib/kernel/commands';
	import Section from '../parts/Section.svelte';
	import CampPicture from './CampPicture.svelte';
	import OrnamentPicture from './OrnamentPicture.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	const session = getSession();
	const { here, ornaments, places } = $derived(session.read(readCamp));
	const putAway = $derived(ornaments.filter(({ place }) => !place));
	let chosenId = $state('');
	/** The next place that is touched gets the chosen ornament. */
	let placing = $state(false);
	const chosen = $derived(ornaments.find(({ id }) => id === chosenId));
	let root: HTMLElement;

	async function send(command: Command): Promise<void> {
		notice.clear();
		const refusal = (await session.send(command)).find((event) => event.type === 'rejected');
		if (refusal) notice.show(refusal.message);
	}

	/** The pressed button has usually gone, and the keys must go on from somewhere near. */
	async function focus(selector: string): Promise<void> {
		await tick();
		const next = root.querySelector<HTMLElement>(selector) ?? root.querySelector('button');
		next?.focus();
	}

	function recall(ornament: string): void {
		chosenId = ornament;
		if (!session.view.house) void session.send({ do: 'point', thing: 'ornament', which: ornament });
	}

	function pickUp(ornament: string): void {
		[chosenId, placing] = [ornament, true];
		root.scrollIntoView({ block: 'start' });
		void focus('[data-free]');
	}

	async function touch({ id, holds }: (typeof places)[number]): Promise<void> {
		if (!placing) return void (holds && recall(holds));
		placing = false;
		if (holds !== chosenId) await send({ do: 'put_up', ornament: chosenId, place: id });
		await focus(`[data-place="${id}"]`);
	}

	async function takeDown(ornament: string): Promise<void> {
		chosenId = '';
		await send({ do: 'put_away', ornament });
		await focus(`[data-ornament="${CSS.escape(ornament)}"]`);
	}

	function leaveIt(): void {
		placing = false;
		void focus(
			chosen?.place ? `[data-place="${chosen.place}"]` : `[data-ornament="${CSS.escape(chosenId)}"]`
		);
	}
</script>

<div bind:this={root} class="grid scroll-mt-[16px] grid-cols-1 gap-3">
	{#if here}
		<CampPicture {places} {ornaments} {placing} chosen={chosenId} ontouch={touch} />
		<div class="flex min-h-[44px] flex-wrap items-center gap-2">
			<p class="flex-[1_1_12rem] leading-tight" role="status">
				{#if chosen && placing}
					{t('Choose a place for the {ornament}.', { ornament: chosen.name })}
				{:else if chosen}
					<b>{capitalise(t(chosen.name))}.</b>
					{t(chosen.from)}
					{#if chosen.since}<span class="note block">
							{t('First put up on {date}.', { date: verbatim(dayName(chosen.since)) })}
						</span>{/if}
				{:else}
					<span class="note">{t('Touch anything here to hear where it came from, or to move it.')}</span>
				{/if}
			</p>
			{#if placing}
				<button type="button" class="btn" onclick={leaveIt}>{tIn('an ornament', 'Leave it')}</button>
			{:else if chosen?.place}
				<div class="flex flex-wrap gap-2">
					<button type="button" class="btn" onclick={() => pickUp(chosenId)}>
						{tIn('an ornament', 'Move')}
					</button>
					<button type="button" class="btn" onclick={() => takeDown(chosenId)}>{t('Put away')}</button>
				</div>
			{/if}
		</div>
	{:else}
		<p>{t('You are away from the camp. Things can be put up when you are back.')}</p>
	{/if}
	<Section title={tIn('ornaments', 'To put up')}>
		<div class="shelf" {@attach widenTiles}>
			{#each putAway as { id, name, look, since } (id)}
				<button
					type="button"
					class="btn thing"
					data-ornament={id}
					aria-disabled={!here}
					aria-pressed={placing && id === chosenId}
					onclick={() => here && pickUp(id)}
				>
					<OrnamentPicture {look} />
					<span class="max-w-full">
						{#if !since}<b class="tally top-[4px] right-[4px] bg-ember">{tIn('an ornament', 'New')}</b>{/if}
						{capitalise(t(name))}
					</span>
				</button>
			{:else}
				<p class="note col-span-full">
					{t(
						'Nothing is waiting. Carvings, posters, festival keepsakes and some presents can be put up here.'
					)}
				</p>
			{/each}
		</div>
	</Section>
</div>
