<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import { wearing, woodcutter } from '$lib/art/puppets/woodcutter';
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
	<Section title="What the valley might call you">
		<p class="note">These two fit what you have done. You may take one.</p>
		<ul class="mt-2 grid gap-2 @lg:grid-cols-2">
			{#each offered as classId (classId)}
				{@const calling = data.classes[classId]}
				<Choice
					name={calling?.name ?? classId}
					about={calling?.about}
					gives={describeStats(calling?.stats)}
					look={wearing(
						woodcutter('normal'),
						[calling?.from, classId].map((id) => (id ? lazyArt('callings', id) : undefined))
					)}
					verb="Become"
					command={{ do: status.class ? 'select_evolution' : 'select_class', classId }}
				/>
			{/each}
		</ul>
	</Section>
{/if}
{#each status.pendingPerkChoices as { skillId, milestone, options } (skillId + milestone)}
	<Section title="{data.skills[skillId]?.name} at rank {milestone}: one or the other">
		<ul class="grid gap-2 @lg:grid-cols-2">
			{#each options as perkId (perkId)}
				<Choice
					{...describePerk(data, perkId)}
					verb="Learn"
					command={{ do: 'select_perk', skillId, milestone, perkId }}
				/>
			{/each}
		</ul>
	</Section>
{/each}
