<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import { t, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { describeStats } from '$lib/runtime/views/panels/stat-wording';
	import Section from '../parts/Section.svelte';
	import Choice from './Choice.svelte';
	import { describePerk } from './wording';

	const { status }: { status: Status } = $props();
	const { data } = getSession();
	const { forks, levelsPerSlot } = data.character.vocation;
	const filled = $derived(status.skills.slots.flatMap(({ skill }) => skill ?? []));
	const free = $derived(status.skills.slots.find(({ skill }) => !skill)?.slotIndex);
</script>

<Section
	title={t('Skills for life: {filled} of {count} slots', {
		filled: filled.length,
		count: status.skills.slotCount
	})}
>
	<p class="note">
		{t(
			'Use a skill a few times and it is offered a slot. There it gives a bonus, and a choice of perks at ranks {ranks}. Every {levels} levels bring another slot.',
			{ ranks: verbatim(forks.join(', ')), levels: levelsPerSlot }
		)}
	</p>
	<ul class="mt-2 grid gap-2 @lg:grid-cols-2">
		{#each status.skills.unslotted as { id, rank } (id)}
			{@const { name = id, about = '', slotted = {} } = data.skills[id] ?? {}}
			{#if free === undefined}
				<li class="card border-dashed text-faded">
					{t('{skill}, rank {rank}, is waiting for a slot.', { skill: name, rank })}
				</li>
			{:else}
				<Choice
					{name}
					about="{t('Rank {rank}.', { rank })} {t(about)}"
					gives={describeStats(slotted)}
					kind="skill"
					command={{ do: 'equip_skill', skillId: id, slotIndex: free }}
				/>
			{/if}
		{/each}
		{#each filled as { id, rank } (id)}
			{@const next = forks.find((fork) => fork > rank)}
			<li class="card">
				<p class="flex flex-wrap items-baseline justify-between gap-x-3">
					<b>{t(data.skills[id]?.name ?? id)}</b>
					<span class="note">
						{next ? t('rank {rank}, next perk at {next}', { rank, next }) : t('rank {rank}', { rank })}
					</span>
				</p>
				<p class="text-sm leading-tight text-moss">{describeStats(data.skills[id]?.slotted)}</p>
				{#each status.perks.filter((perk) => data.perks[perk]?.skill === id) as perk (perk)}
					{@const { name, gives } = describePerk(data, perk)}
					<p class="mt-1 text-sm leading-tight"><i>{t(name)}:</i> {gives}</p>
				{/each}
			</li>
		{/each}
	</ul>
</Section>
