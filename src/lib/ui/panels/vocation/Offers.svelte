<script lang="ts">
	import type { Status } from '$lib/character/views/status';
	import { getSession } from '$lib/ui/session';
	import { describeStats } from '../character/wording';
	import Choice from './Choice.svelte';
	import { describePerk } from './wording';

	const { status }: { status: Status } = $props();
	const { data } = getSession().game.ctx;
	const offered = $derived(status.pendingClassChoice ?? status.pendingEvolutionChoice);
</script>

{#if offered}
	<section aria-labelledby="vocation-offer">
		<h3 id="vocation-offer" class="heading">What the valley might call you</h3>
		<p class="note">These two fit what you have done. You may take one.</p>
		<ul class="mt-2 grid gap-2 @lg:grid-cols-2">
			{#each offered as classId (classId)}
				{@const calling = data.classes[classId]}
				<Choice
					name={calling?.name ?? classId}
					about={calling?.about}
					gives={describeStats(calling?.stats)}
					verb="Become"
					command={{ do: status.class ? 'select_evolution' : 'select_class', classId }}
				/>
			{/each}
		</ul>
	</section>
{/if}
{#each status.pendingPerkChoices as { skillId, milestone, options } (skillId + milestone)}
	<section>
		<h3 class="heading">{data.skills[skillId]?.name} at rank {milestone}: one or the other</h3>
		<ul class="mt-2 grid gap-2 @lg:grid-cols-2">
			{#each options as perkId (perkId)}
				<Choice
					{...describePerk(data, perkId)}
					verb="Learn"
					command={{ do: 'select_perk', skillId, milestone, perkId }}
				/>
			{/each}
		</ul>
	</section>
{/each}
