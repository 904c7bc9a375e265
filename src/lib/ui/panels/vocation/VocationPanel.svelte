<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import { describeStats } from '$lib/runtime/views/panels/stat-wording';
	import { readVocation } from '$lib/runtime/views/panels/vocation';
	import Section from '../parts/Section.svelte';
	import Abilities from './Abilities.svelte';
	import Offers from './Offers.svelte';
	import Slots from './Slots.svelte';

	const session = getSession();
	const { classes, character } = session.data;
	const { classLevel, evolutionLevel } = character.vocation;
	const { status, lineage, creature } = $derived(session.read(readVocation));
	const callings = $derived(lineage.flatMap((id) => classes[id] ?? []));
</script>

<div class="space-y-6">
	{#if status.abilities.length > 0}<Abilities {status} {creature} />{/if}
	<Offers {status} />
	<Slots {status} />
	{#if !status.pendingClassChoice}
		<Section title="What the valley calls you">
			{#each callings as { name, about, stats } (name)}
				<p class="mt-2"><b>{name}.</b> <i>{about}</i></p>
				<p class="text-sm text-moss">{describeStats(stats)}</p>
			{:else}
				<p class="note">
					Nothing yet. At level {classLevel} it will offer two names that fit what you have done.
				</p>
			{/each}
			{#if callings.length === 1 && status.level < evolutionLevel}
				<p class="note mt-1">The name will grow at level {evolutionLevel}.</p>
			{/if}
		</Section>
	{/if}
</div>
