<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import { wearing, woodcutter } from '$lib/art/puppets/woodcutter';
	import { t } from '$lib/language';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { getSession } from '$lib/runtime/session';
	import { describeStats } from '$lib/runtime/views/panels/stat-wording';
	import Section from '../parts/Section.svelte';
	import Choice from './Choice.svelte';
	import { describePerk } from './wording';

	const { status }: { status: Status } = $props();
	const { data } = getSession();
	const offered = $derived(status.pendingClassChoice ?? status.pendingEvolutionChoice);
</script>

{#if offered}
	<Section title={t('What the valley might call you')}>
		<p class="note">{t('These two fit what you have done. You may take one.')}</p>
		<ul class="mt-2 grid gap-2 @lg:grid-cols-2">
			{#each offered as classId (classId)}
				{@const calling = data.classes[classId]}
				<Choice
					name={calling?.name ?? classId}
					about={calling && t(calling.about)}
					gives={describeStats(calling?.stats)}
					look={wearing(
						woodcutter('normal'),
						[calling?.from, classId].map((id) => (id ? lazyArt('callings', id) : undefined))
					)}
					kind="calling"
					command={{ do: status.class ? 'select_evolution' : 'select_class', classId }}
				/>
			{/each}
		</ul>
	</Section>
{/if}
{#each status.pendingPerkChoices as { skillId, milestone, options } (skillId + milestone)}
	<Section
		title={t('{skill} at rank {rank}: one or the other', {
			skill: data.skills[skillId]?.name,
			rank: milestone
		})}
	>
		<ul class="grid gap-2 @lg:grid-cols-2">
			{#each options as perkId (perkId)}
				<Choice
					{...describePerk(data, perkId)}
					kind="perk"
					command={{ do: 'select_perk', skillId, milestone, perkId }}
				/>
			{/each}
		</ul>
	</Section>
{/each}
